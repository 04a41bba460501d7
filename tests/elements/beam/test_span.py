"""Statics, control sections and the verdict of a whole span."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.calc.checks import judge
from shearkey.elements.beam import ELEMENT
from shearkey.elements.beam.codes import EDITIONS
from shearkey.elements.beam.inputs import LineLoad, PointLoad, Zone
from shearkey.elements.beam.model.stations import stations
from shearkey.elements.beam.model.stirrups import stretches
from shearkey.elements.beam.modes.survey import survey
from tests.elements.beam.beams import (
    A_W,
    CODES,
    SPAN,
    D,
    mirrored,
    printed,
    random_spans,
    span,
    warnings,
)

AT_FACE, AT_D = 60 * (3500 - 150), 60 * (3500 - 150 - D)
CLOSE_ZONES = (Zone(count=None, s=100),)


def load_at(x, P=100e3, **more):
    return (PointLoad(kind="factored", P=P, x=x, **more),)


def sliced(beam):
    """Every load as small point loads: (place, size, kind)."""
    for load in beam.line_loads:
        edges = np.linspace(load.start, load.end or beam.L, 3001)
        yield (edges[1:] + edges[:-1]) / 2, load.w * np.diff(edges), load.kind
    for load in beam.point_loads:
        yield np.array([load.x]), np.array([load.P]), load.kind


@pytest.mark.parametrize("system", ["simple", "cantilever"])
def test_the_envelope_is_that_of_influence_lines(system):
    for beam in random_spans("en1992-2004", 4, seed=1):
        beam = replace(beam, system=system, self_weight=False)
        places, is_simple = stations(EDITIONS[beam.code], beam), system == "simple"
        chosen = ~np.isin(places.x, [load.x for load in beam.point_loads])
        x, L = places.x[chosen, np.newaxis], beam.L
        shears = dict.fromkeys(("permanent", "factored", "up", "down"), 0)
        M = (beam.M_A * (1 - x / L) + beam.M_B * x / L)[:, 0] * is_simple
        for a, P, kind in sliced(beam):
            V = P * ((a > x) - a / L * is_simple)
            arm = np.minimum(a, x) - (a * x / L if is_simple else a)
            M = M + (P * arm).sum(1) * {"permanent": 1.35, "variable": 1.5, "factored": 1}[kind]
            if kind == "variable":
                shears["up"] += 1.5 * V.clip(min=0).sum(1)
                shears["down"] += 1.5 * V.clip(max=0).sum(1)
            else:
                shears[kind] += V.sum(1)
        fixed = shears["factored"] + (beam.M_B - beam.M_A) / L * is_simple
        worst = [
            fixed + g * shears["permanent"] + shears[q] for g in (1.35, 1) for q in ("up", "down")
        ]
        assert np.abs(places.V[:, chosen]).max(0) == approx(np.abs(worst).max(0), abs=150)
        assert places.M[0, chosen] == approx(M, abs=1e3)


@pytest.mark.parametrize("code", CODES)
def test_the_printed_station_is_the_worst_of_all(code):
    for beam in random_spans(code, 3, seed=2):
        surveyed, checks = survey(EDITIONS[beam.code], beam), span(beam).checks_in(0)
        everywhere = {
            check.id: np.fmax.reduce(judge(check, surveyed.stations.V.size).utilisations)
            for check in surveyed.run.checks
        }
        found = {check.id: check.utilisation or np.nan for check in checks if check.id != "cover"}
        assert found == approx(everywhere, rel=1e-9, nan_ok=True)


@pytest.mark.parametrize("code", CODES)
def test_a_mirrored_span_has_the_same_verdict(code):
    for beam in random_spans(code, 3, seed=3):
        beam = replace(beam, zones=(Zone(count=9, s=100), Zone(count=None, s=250)))
        one, other = (
            {
                (c.id[:-2] + ends[c.id[-2:]] if c.id[-2:] in ends else c.id): c.utilisation or 0
                for c in span(each).result.checks
            }
            for each, ends in ((beam, {}), (mirrored(beam), {"-a": "-b", "-b": "-a"}))
        )
        assert one == approx(other, rel=1e-9)


@pytest.mark.parametrize(
    ("code", "distance"),
    [("en1992-2004", D), ("aci318-19", D), ("nbr6118-2023-model-1", D / 2),
     ("csa-a23.3-19-general", 0.9 * D)],
)  # fmt: skip
def test_the_control_section_is_measured_from_the_face(code, distance):
    places = stations(EDITIONS[code], replace(SPAN, code=code))
    assert np.abs(places.V_design).max() == approx(60 * (3500 - 150 - distance))


def test_the_strut_takes_the_unreduced_shear():
    result = span().result
    assert (result["shear"].demand, result["strut"].demand) == approx((AT_D, AT_FACE))


@pytest.mark.parametrize(
    ("changes", "extra"),
    [
        ({"support_B": "indirect"}, 0),
        ({"loads_on_top": False}, 0),
        ({"point_loads": load_at(690, P=7e3)}, 7000 - 690),
        ({"point_loads": load_at(790, P=7e3, width=200)}, 7000 - 790),
    ],
)
def test_without_a_strut_to_the_support_the_face_governs(changes, extra):
    assert span(**changes).result["shear"].demand == approx(AT_FACE + extra)


@pytest.mark.parametrize(("patterned", "V"), [(True, 1.5 * 20 * 7000 / 8), (False, 0)])
def test_patterning_puts_shear_at_mid_span(patterned, V):
    beam = replace(SPAN, line_loads=(LineLoad(kind="variable", w=20),), patterned=patterned)
    places = stations(EDITIONS[beam.code], beam)
    assert np.abs(places.V[:, np.isclose(places.x, 3500)]).max() == approx(V)


@pytest.mark.parametrize(
    ("code", "w"),
    [("en1992-2004", 1.35 * 44.5 + 1.5 * 2), ("nbr6118-2023-model-1", 1.4 * 46.5),
     ("aci318-19", 1.4 * 44.5), ("csa-a23.3-19-general", 1.4 * 44.5)],
)  # fmt: skip
def test_combinations_with_self_weight_and_little_variable_load(code, w):
    loads = (LineLoad(w=40), LineLoad(kind="variable", w=2))
    places = stations(
        EDITIONS[code],
        replace(SPAN, code=code, self_weight=True, line_loads=loads, patterned=False),
    )
    assert places.V.max() == approx(w * 3350)


@pytest.mark.parametrize(
    ("code", "beta"), [("en1992-2004", 450 / (2 * D)), ("nbr6118-2023-model-1", 600 / (2 * D))]
)
def test_a_load_near_a_support_is_reduced_for_the_stirrups_only(code, beta):
    near = {"code": code, "line_loads": (), "point_loads": load_at(600, P=350e3)}
    V, result = 350e3 * 6400 / 7000, span(**near, reduces_near_loads=True).result
    assert (result["shear"].demand, result["strut"].demand) == approx((beta * V, V))
    assert span(**near).result["shear"].demand == approx(V)
    hung = span(**near, reduces_near_loads=True, support_A="indirect")
    assert hung.result["shear"].demand == approx(V)


def test_the_extra_tension_is_given_for_the_largest_shear_and_is_not_reduced():
    zones = (Zone(count=7, s=100), Zone(count=None, s=300), Zone(count=7, s=100))
    outputs = {
        step.symbol: step.value for step in span(zones=zones, cot_theta=2).recorded(0).outputs
    }
    assert (outputs["x"], outputs["Delta F_td"]) == approx((150, AT_FACE))


def test_only_the_central_stirrups_carry_a_reduced_load():
    near = span(line_loads=(), point_loads=load_at(600, P=350e3), reduces_near_loads=True)
    check = near.result["near-load"]  # one stirrup is sure to lie within 0.75 × 450 mm
    assert (check.capacity, check.status) == (approx(A_W * 200 * 500 / 1.15), Status.FAIL)
    assert "strut-and-tie" in warnings(near)


@pytest.mark.parametrize(
    "changes",
    [{"L": 1790}, {"code": "nbr6118-2023-model-1", "L": 1190}, {"code": "aci318-19", "L": 2700},
     {"code": "aci318-19", "point_loads": load_at(1340, P=1e3)}],
)  # fmt: skip
def test_a_deep_beam_does_not_pass(changes):
    assert span(**changes).result.status is Status.NOT_APPLICABLE


def test_a_zone_that_ends_too_soon_fails_at_its_end():
    zones = (Zone(count=4, s=200), Zone(count=None, s=350), Zone(count=9, s=200))
    check = span(zones=zones).result["shear"]
    assert check.demand == approx(60 * (3500 - 1000))
    assert check.capacity == approx(A_W * 200 / 350 * 0.9 * D * 500 / 1.15 * 2.5)


def test_a_zone_that_fails_only_on_spacing_shows_it_in_the_table():
    zones = (Zone(count=10, s=200), Zone(count=None, s=450), Zone(count=10, s=200))
    checked = span(zones=zones, stirrup=10)
    ratios = [row[5] for row in ELEMENT.tables(checked.scene())[0].rows]
    assert ratios[0] == ratios[2] < 1
    assert ratios[1] == approx(450 / (0.75 * D))


def test_the_weaker_face_is_checked_right_up_to_the_point_of_contraflexure():
    slab = {"has_stirrups": False, "is_slab": True, "A_bottom": 400, "M_A": -2e8, "M_B": -2e8}
    V_there = 60 * np.sqrt(3500**2 - 2 * 2e8 / 60)
    assert V_there <= span(**slab).result["shear"].demand < 1.02 * V_there


def test_the_main_bars_answer_for_the_moment_over_the_centre_of_a_support():
    balcony = span(code="csa-a23.3-19-general", system="cantilever", L=2500)
    assert printed(balcony, "M_max") == approx(60 * 2500**2 / 2)
    assert printed(balcony, "x_M") == 0


def test_stirrups_are_set_out_from_both_faces_and_never_too_far_apart():
    zones = (Zone(count=5, s=80), Zone(count=None, s=300), Zone(count=3, s=150))
    placed = stretches(replace(SPAN, zones=zones))
    x = np.concatenate([stretch.stirrups for stretch in placed])
    assert (x[0], x[-1]) == approx((150 + 40, 6850 - 50))
    assert np.diff(x) == approx([80] * 5 + [5760 / 20] * 20 + [150] * 3)


@pytest.mark.parametrize(
    ("alpha", "P", "status"),
    [(45, 300e3, Status.NOT_VERIFIED), (45, 150e3, Status.PASS), (90, 300e3, Status.PASS)],
)
def test_inclined_stirrups_do_not_pass_for_a_shear_that_reverses(alpha, P, status):
    loads = tuple(PointLoad(kind="variable", P=P, x=x) for x in (2500, 4500))
    checked = span(line_loads=(), point_loads=loads, alpha=alpha, stirrup=10, zones=CLOSE_ZONES)
    reversals = [check.status for check in checked.result.checks if check.id == "reversal"]
    assert reversals == ([] if status is Status.PASS else [status])
    assert checked.result["shear"].status is Status.PASS


@pytest.mark.parametrize(("width", "status"), [(600, Status.NOT_VERIFIED), (100, Status.PASS)])
def test_a_load_that_overhangs_its_support_is_not_verified(width, status):
    assert span(point_loads=load_at(100, width=width)).result.status is status
