"""“Size it”, for a section and for a span."""

import math
from dataclasses import replace

import numpy as np
import pytest

from shearkey.calc import Status
from shearkey.elements.beam import ELEMENT
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model import stations
from shearkey.elements.beam.model.stirrups import stirrup_mass
from shearkey.elements.beam.modes.survey import survey
from shearkey.elements.beam.research.charts import one_per_edition
from shearkey.inputs import LoadTable
from shearkey.member.assessment import assess
from shearkey.member.element import OfficeRules
from tests.elements.beam.beams import (
    CODES,
    NO_CASES,
    SECTION,
    SPAN,
    mirrored,
    random_spans,
    section,
    valid,
)


def sized(beam, table=NO_CASES):
    return [valid(beam, proposal.changes) for proposal in ELEMENT.size(beam, table).proposals]


def status(beam, table=NO_CASES):
    return assess(ELEMENT, beam, table).result.status


@pytest.mark.parametrize("code", one_per_edition("nbr6118-2023-model-2"))
def test_mirrored_loads_give_mirrored_zones_that_pass_between_the_stations(code, monkeypatch):
    (beam,) = random_spans(code, 1, seed=5)
    layouts, images = sized(beam), sized(mirrored(beam))
    assert layouts
    assert [(b.stirrup, b.legs, b.zones) for b in layouts] == [
        (b.stirrup, b.legs, b.zones[::-1]) for b in images
    ]
    with monkeypatch.context() as finer:
        finer.setattr(stations, "_EVEN_STATIONS", 1502)
        survey.cache_clear()
        statuses = {status(layout) for layout in layouts}
    survey.cache_clear()
    assert statuses == {Status.PASS}


@pytest.mark.parametrize("code", CODES)
def test_a_wide_beam_gets_enough_legs_and_the_widest_spacing_that_passes(code):
    wide = section(code, V=700e3, b_w=1000, A_bottom=6000, f_yk=400, is_slab=True)
    layouts, step = sized(wide.inputs, wide.table), 10 if code.startswith("nbr") else 25
    assert len(layouts) > 1
    for beam in layouts:
        assert beam.legs > 2 and beam.s >= 75 and beam.s % step == 0
        assert status(beam, wide.table) is Status.PASS
        assert status(replace(beam, s=beam.s + step), wide.table) is Status.FAIL
    masses = [stirrup_mass(beam) / beam.s for beam in layouts]
    assert masses == sorted(masses)


def test_a_plain_two_legged_stirrup_is_among_the_proposals():
    checked = section(b_w=450)
    assert 2 in [beam.legs for beam in sized(checked.inputs, checked.table)]


def test_the_inch_pound_edition_gets_its_own_bars_and_half_inches():
    checked = section("aci318-19", aci_edition="us")
    lightest = sized(checked.inputs, checked.table)[0]
    assert lightest.stirrup == pytest.approx(3 / 8 * 25.4)
    assert lightest.s == pytest.approx(10.5 * 25.4)  # d/2 is 10.8 in


def test_a_case_with_less_shear_can_be_the_one_that_sizes():
    V, N = np.linspace(150e3, 200e3, 40), np.zeros(40)
    N[0] = -1e6
    table = LoadTable(tuple(map(str, range(40))), {"V": V, "M": np.full(40, 1e7), "N": N})
    layouts = sized(replace(SECTION, code="aci318-19"), table)
    results = [assess(ELEMENT, beam, table).result for beam in layouts]
    assert {(result.status, result.governing_case) for result in results} == {(Status.PASS, 0)}


def test_a_slab_that_needs_no_stirrups_is_offered_none_first():
    slab = section(V=50e3, is_slab=True, cover=35)
    assert not sized(slab.inputs, slab.table)[0].has_stirrups


def test_the_mass_of_a_stirrup_includes_its_hooks():
    length = 2 * (232 + 532) + 2 * 80
    assert stirrup_mass(SECTION) == pytest.approx(length * 16 * math.pi * 7850e-9)


def test_it_chooses_main_bars_torsion_steel_and_flange_bars():
    light = replace(
        Beam(), shape="tee", b_w=350, n_bottom=2, bar_bottom=12, n_top=2, bar_top=12, cover=35
    )
    table = ELEMENT.table({"1": Loads(V=200e3, M=620e6, T=25e6), "2": Loads(V=200e3, M=-250e6)})
    layouts = sized(light, table)
    assert layouts and {status(beam, table) for beam in layouts} == {Status.PASS}
    best = layouts[0]
    assert best.closed_stirrups and best.n_side == 1
    assert status(replace(best, n_bottom=best.n_bottom - 2), table) is Status.FAIL


def test_it_chooses_hangers():
    layouts = sized(replace(SPAN, support_A="indirect"))
    assert layouts and {status(beam) for beam in layouts} == {Status.PASS}
    assert status(replace(layouts[0], hangers=layouts[0].hangers - 1)) is Status.FAIL


def test_it_zones_the_stirrups_of_a_table_of_stations():
    x = np.linspace(0, 7000, 29)
    table = ELEMENT.table(
        {str(at): Loads(x=at, V=65 * (3500 - at), M=25 * at * (7000 - at)) for at in x}
    )
    layouts = sized(replace(SPAN, mode="stations"), table)
    assert len(layouts[0].zones) > 1
    assert {status(beam, table) for beam in layouts} == {Status.PASS}


def test_it_obeys_the_offices_rules():
    rules = OfficeRules(bars=(10, 16, 25), spacings=(100, 150, 250), target=0.8)
    table = ELEMENT.table({"1": Loads(V=260e3, M=250e6)})
    proposals = ELEMENT.size(Beam(), table, rules).proposals
    assert proposals
    for beam in (valid(Beam(), proposal.changes) for proposal in proposals):
        assert {beam.stirrup, beam.bar_bottom, beam.bar_top} <= {
            10,
            16,
            25,
        } and beam.s in rules.spacings
        result = assess(ELEMENT, beam, table).result
        assert max(result[id].utilisation for id in ("shear", "bending", "chord")) <= 0.8
