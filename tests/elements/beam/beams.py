"""Beams for the tests: one plain section, one plain span, and seeded random spans."""

import csv
import math
import random
from dataclasses import replace
from pathlib import Path

from shearkey.elements.beam import ELEMENT
from shearkey.elements.beam.inputs import Beam, LineLoad, Loads, PointLoad, Zone
from shearkey.inputs import validate, values_of
from shearkey.member.assessment import assess
from shearkey.units import Display

CODES = [code.id for code in ELEMENT.codes]
B_W, D, A_SL, F_CK = 300, 550, 1963, 30
A_W = 2 * math.pi * 8**2 / 4 / 200
"""Two legs of 8 mm at 200 mm."""
SECTION = Beam(d_bottom=D, d_top=D, A_bottom=A_SL, A_top=A_SL)
SPAN = replace(
    SECTION,
    mode="span",
    self_weight=False,
    line_loads=(LineLoad(kind="factored", w=60),),
    bar_end_A="continuous",
    bar_end_B="continuous",
)
NO_CASES = ELEMENT.table({})


def table(name):
    """A CSV file of this folder, with its numbers read and None for an empty cell."""

    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text or None

    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as file:
        return [{key: cell(text) for key, text in row.items()} for row in csv.DictReader(file)]


def valid(beam, changes):
    inputs, problems = validate(Beam, beam.code, {**values_of(beam), **changes}, Display())
    assert not problems, problems
    return inputs


def section(code="en1992-2004", V=200e3, M=100e6, N=0.0, T=0.0, **changes):
    beam = valid(replace(SECTION, code=code), changes)
    return assess(ELEMENT, beam, ELEMENT.table({"ULS": Loads(V=V, M=M, N=N, T=T)}))


def span(beam=SPAN, **changes):
    return assess(ELEMENT, valid(replace(beam, **changes), {}), NO_CASES)


def printed(assessment, symbol):
    """A value of the recorded working, in N and mm."""
    value, unit = assessment.recorded(0)[symbol]
    return value * unit.factor


def warnings(assessment):
    return " ".join(map(Display().text, assessment.result.warnings))


def random_spans(code, count, seed):
    """On two supports, with every kind of load, end moments and unlike faces."""
    rng = random.Random(f"{code} {seed}")

    def kind():
        return rng.choice(["permanent", "variable", "factored"])

    for _ in range(count):
        L, is_slab = rng.uniform(6000, 9000), code.endswith("slab")
        start = rng.uniform(0.1, 0.5) * L
        nearest = 0.25 if code.startswith("aci") else 0.06
        yield Beam(
            code=code, mode="span", L=L, b_w=rng.choice([250, 350, 700]), h=rng.choice([500, 600]),
            width_A=rng.uniform(200, 500), width_B=rng.uniform(200, 500), f_yk=400,
            support_A=rng.choice(["direct", "direct", "indirect"]), n_bottom=6, n_top=4,
            bar_end_A="continuous", bar_end_B="continuous", hangers=8,
            is_slab=is_slab, aci_edition=rng.choice(["si", "us"]), alpha=rng.choice([90, 90, 60]),
            reduces_near_loads=rng.random() < 0.5, zones=(Zone(count=None, s=150),),
            M_A=rng.choice([0, -rng.uniform(0, 2e8)]), M_B=rng.choice([0, -rng.uniform(0, 2e8)]),
            line_loads=(
                LineLoad(kind=kind(), w=rng.uniform(10, 35)),
                LineLoad(kind=kind(), w=rng.uniform(5, 25), start=start, end=start + 0.4 * L),
            ),
            point_loads=tuple(
                PointLoad(kind=kind(), P=rng.uniform(1e4, 8e4), x=rng.uniform(nearest, 0.75) * L)
                for _ in range(rng.randrange(3))
            ),
        )  # fmt: skip


def mirrored(beam):
    L = beam.L
    return replace(
        beam, width_A=beam.width_B, width_B=beam.width_A, support_A=beam.support_B,
        support_B=beam.support_A, M_A=beam.M_B, M_B=beam.M_A, zones=beam.zones[::-1],
        line_loads=tuple(
            replace(load, start=L - (load.end or L), end=L - load.start) for load in beam.line_loads
        ),
        point_loads=tuple(replace(load, x=L - load.x) for load in beam.point_loads),
    )  # fmt: skip
