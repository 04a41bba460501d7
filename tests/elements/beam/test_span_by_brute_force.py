"""A whole span against plain statics: every on-or-off pattern, and stirrups where they stand."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from shearkey.elements.beam.inputs import LineLoad, Zone
from shearkey.elements.beam.model.stirrups import stretches
from tests.elements.beam.beams import A_W, SPAN, D, random_spans, span

# Load factors, control distance over d, and the stirrups' resistance over (Asw/s) d.
RULES = {
    "en1992-2004": ([(1.35, 1.5), (1.0, 1.5)], 1.0, 0.9 * 500 / 1.15 * 2),
    "aci318-19": ([(1.2, 1.6), (1.4, 0.0)], 1.0, 0.75 * 420),
    "nbr6118-2023-model-1": ([(1.4, 1.4), (1.0, 1.4)], 0.5, 0.9 * 500 / 1.15),
    "csa-a23.3-19-simplified": ([(1.25, 1.5), (1.4, 0.0)], 0.9, 0.85 * 500 * 0.9 * 1.428148),
}
# The concrete term that is added to the stirrups, over bw d.
ADDED = {
    "en1992-2004": 0.0,
    "aci318-19": 0.75 * 0.17 * 30**0.5,
    "nbr6118-2023-model-1": 0.6 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.4,
    "csa-a23.3-19-simplified": 0.65 * 0.18 * 30**0.5 * 0.9,
}
ZONES = (Zone(count=9, s=110), Zone(count=4, s=160), Zone(count=None, s=250), Zone(count=8, s=140))


def largest_shear(beam, x):
    """From the reaction at A, with each variable load on or off on either side of x."""
    loads = [(point.kind, point.P, point.x) for point in beam.point_loads]
    for line in beam.line_loads:
        ends = line.start, line.end or beam.L
        for a, b in itertools.pairwise(sorted({*ends, min(max(x, ends[0]), ends[1])})):
            loads.append((line.kind, line.w * (b - a), (a + b) / 2))
    shears = []
    for gamma_G, gamma_Q in RULES[beam.code][0]:
        options = {"permanent": [gamma_G], "variable": [0, gamma_Q], "factored": [1]}
        for factors in itertools.product(*(options[kind] for kind, _P, _a in loads)):
            acting = [(f * P, a) for f, (_kind, P, a) in zip(factors, loads, strict=True)]
            R_A = (sum(P * (beam.L - a) for P, a in acting) + beam.M_B - beam.M_A) / beam.L
            shears.append(abs(R_A - sum(P for P, a in acting if a < x)))
    return max(shears)


def checked_range(beam):
    """Between the control sections, or from a face where the shear may not be reduced."""
    reach = RULES[beam.code][1] * D
    for face, inwards, support in (
        (beam.width_A / 2, 1, beam.support_A),
        (beam.L - beam.width_B / 2, -1, beam.support_B),
    ):
        is_loaded = any(0 <= (point.x - face) * inwards <= reach for point in beam.point_loads)
        yield face + inwards * reach * (support == "direct" and not is_loaded)


def utilisation(beam):
    """The worst of every gap between two stirrups, taken at both of its ends."""
    zones, (first, last) = stretches(beam), checked_range(beam)
    stirrups = [x for zone in zones for x in zone.stirrups]
    stirrups[0], stirrups[-1] = beam.width_A / 2, beam.L - beam.width_B / 2
    ratios = []
    for start, end in itertools.pairwise(stirrups):
        s = next(zone.s for zone in zones if (start + end) / 2 < zone.end)
        resistance = (A_W * 200 / s * RULES[beam.code][2] + ADDED[beam.code] * beam.b_w) * D
        places = np.clip([start, end], first, last)
        ratios.append(max(largest_shear(beam, x) for x in places) / resistance)
    return max(ratios)


@pytest.mark.parametrize("code", RULES)
def test_the_utilisation_is_that_of_the_worst_gap_and_pattern(code):
    for drawn in random_spans(code, 6, seed=8):
        beam = replace(
            drawn, b_w=300, h=600, d_bottom=D, d_top=D, A_bottom=1963, A_top=1963, alpha=90,
            cot_theta=2, aci_edition="si", self_weight=False, reduces_near_loads=False, zones=ZONES,
        )  # fmt: skip
        assert span(beam).result["shear"].utilisation == approx(utilisation(beam), rel=1e-6)


def test_permanent_load_that_relieves_the_shear_of_end_moments_counts_once():
    zones = (Zone(count=35, s=100), Zone(count=None, s=200))
    sway = replace(SPAN, line_loads=(LineLoad(w=40),), M_A=-7e8, M_B=7e8, zones=zones, cot_theta=2)
    check = span(sway).result["shear"]  # the wide zone starts 200 mm past mid-span
    assert check.demand == approx(14e8 / 7000 - 1.0 * 40 * 200)
