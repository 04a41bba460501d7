"""Statics, symmetry and areas, on seeded random anchorages."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
import shapely

from shearkey.calc import Status
from shearkey.elements.anchor import ELEMENT
from shearkey.elements.anchor.codes import checked
from shearkey.elements.anchor.inputs import Anchorage, Loads, Position
from shearkey.mechanics import projected_areas
from shearkey.mechanics.anchor_plan import circle, grid, rows_from
from shearkey.mechanics.plate_shear import row_shear
from shearkey.member.assessment import assess
from shearkey.units import Display
from tests.elements.anchor.anchorages import Checked
from tests.support.calculator import check_working

CODES = [code.id for code in ELEMENT.codes]
APPROVED = {
    "eta": "E", "gamma_inst": 1.2, "k_cr": 7.7, "k_ucr": 11, "tau_Rk_cr": 7, "tau_Rk_ucr": 14,
    "k_8": 2, "h_min": 150, "c_cr_sp": 300, "report": "R", "category": "1", "k_c_cr": 7,
    "tau_cr": 7, "tau_uncr": 14,
}  # fmt: skip


def random_points(rng):
    kind = rng.randrange(3)
    if kind == 0:
        return grid(rng.randint(1, 4), rng.randint(1, 3), *rng.choices([90, 200, 700], k=2))
    if kind == 1:
        return circle(rng.randint(3, 10), rng.choice([300, 600]), rng.choice([0, 15, 45]))
    return rng.sample(
        [(x, y) for x in range(-300, 301, 100) for y in (-210, -70, 0, 140)], rng.randint(2, 7)
    )


def random_anchorage(rng, code=CODES[0]):
    points = random_points(rng)
    low, high = np.min(points, axis=0).tolist(), np.max(points, axis=0).tolist()
    outer = {
        "x_min": (low[0], -1),
        "x_max": (high[0], 1),
        "y_min": (low[1], -1),
        "y_max": (high[1], 1),
    }
    edges = {
        n: at + sign * rng.uniform(60, 400) for n, (at, sign) in outer.items() if rng.random() < 0.6
    }
    b_x, b_y = (2 * np.abs(points).max(axis=0) + 100).tolist()
    h_ef = rng.choice([90, 170, 310])
    member = Anchorage(
        code=code, layout="free", b_x=b_x, b_y=b_y, h_ef=h_ef, h=h_ef + rng.choice([60, 400]),
        positions=tuple(Position(x=x, y=y, slotted=rng.random() < 0.05) for x, y in points),
        anchor_type=rng.choice(["headed", "welded-stud", "bonded"]), cracked=rng.random() < 0.7,
        mounting=rng.choice(["flush", "flush", "grout", "stand-off"]), compression_credit=True,
        shear_rows=rng.choice(["front", "progressive", "rear"]), tension_bars=rng.random() < 0.2,
        shear_bars=rng.choice(["none", "none", "none", "loops", "surface"]), shear_edge="all",
        aci_edition=rng.choice(["si", "us"]), **edges, **APPROVED,
    )  # fmt: skip
    sizes = {"N": 1e5, "V_x": 3e4, "V_y": 3e4, "M_x": 2e7, "M_y": 2e7, "T": 5e6}
    return member, Loads(**{n: rng.uniform(-s, s) for n, s in sizes.items() if rng.random() < 0.7})


def random_base(rng, code):
    """With a profile, and anything that may go with one."""
    member = random_anchorage(rng, code)[0]
    is_aci = code != CODES[0]
    changes = {
        "attachment": rng.choice(["i-section", "channel", "box", "tube", "flat"]),
        "profile_axis": rng.choice("xy"),
        "profile_depth": 70,
        "profile_width": 50,
        "profile_x": rng.choice([0, 12]),
        "t_fix": rng.choice([12, 25, 50]),
        "shear_by": rng.choice(["anchors", "friction", "lug" if is_aci else "friction"]),
        "lug_direction": rng.choice(["x", "y", "cross"]),
        "lug_width": 60,
        "earthquake": rng.choice(["none", "marked"]),
        "quake_tension": rng.choice(["ductile", "overstrength"]),
    }
    member = replace(member, **changes)
    return random_base(rng, code) if any(member.problems()) else member


def solved_cases(seed, count):
    rng = random.Random(seed)
    cases = [checked(*random_anchorage(rng)) for _ in range(count)]
    solved = [case for case in cases if not case.c.halt]
    assert len(solved) > 0.8 * count
    return solved


def test_anchor_forces_balance_the_loads():
    for case in solved_cases(1, 200):
        tension, (x, y) = case.tension, np.array(case.plan.points).T
        F, C, (x_c, y_c) = np.array(tension.forces), tension.compression, tension.compression_at
        N, M_x, M_y = case.axial
        assert F.sum() - C == pytest.approx(N, abs=1)
        assert (F @ y - C * y_c, C * x_c - F @ x) == pytest.approx((M_x, M_y), abs=1e3)
        V_x, V_y = np.array(case.shear).T
        assert (V_x.sum(), V_y.sum(), x @ V_y - y @ V_x) == pytest.approx(case.in_plane, abs=1e-3)
        assert case.member.mounting == "stand-off" or F.min() >= 0


def test_pressure_under_the_plate_follows_the_plane_of_the_anchor_strains():
    """The contact is integrated again on a mesh, from the anchor forces alone."""
    compared = 0
    for case in solved_cases(2, 150):
        pulled = case.tension.anchors
        basis = np.array([(1, *case.plan.points[index]) for index in pulled])
        if case.tension.compression < 2e4 or len(pulled) < 3 or np.linalg.matrix_rank(basis) < 3:
            continue
        strains = np.array(case.tension.forces)[list(pulled)] / (210_000 * case.A_s)
        a, b, c = np.linalg.lstsq(basis, strains)[0]
        x_0, x_1, y_0, y_1 = case.member.plate.within(case.plan.concrete)
        middles = (np.arange(400) + 0.5) / 400
        x, y = np.meshgrid(x_0 + (x_1 - x_0) * middles, y_0 + (y_1 - y_0) * middles)
        force = 30_000 * np.maximum(-(a + b * x + c * y), 0).mean() * (x_1 - x_0) * (y_1 - y_0)
        assert force == pytest.approx(case.tension.compression, rel=0.01)
        compared += 1
    assert compared > 10


def test_the_front_row_takes_all_the_shear_at_right_angles_to_its_edge():
    for case in solved_cases(3, 60):
        for edge in case.plan.edges if case.has_shear else ():
            row = row_shear(case.plan, edge, rows_from(case.plan, edge)[0], case.in_plane)
            assert sum(row.normal) == pytest.approx(edge.sign * case.in_plane[edge.axis], abs=1e-3)


def opposite(edge):
    return None if edge is None else -edge


def turned(member, loads, _rng):
    positions = tuple(replace(p, x=-p.y, y=p.x) for p in member.positions)
    edges = {
        "x_min": opposite(member.y_max),
        "x_max": opposite(member.y_min),
        "y_min": member.x_min,
        "y_max": member.x_max,
    }
    return (
        replace(member, positions=positions, b_x=member.b_y, b_y=member.b_x, **edges),
        replace(loads, V_x=-loads.V_y, V_y=loads.V_x, M_x=-loads.M_y, M_y=loads.M_x),
        {"x_min": "y_min", "x_max": "y_max", "y_min": "x_max", "y_max": "x_min"},
    )


def mirrored(member, loads, _rng):
    positions = tuple(replace(p, x=-p.x) for p in member.positions)
    return (
        replace(
            member, positions=positions, x_min=opposite(member.x_max), x_max=opposite(member.x_min)
        ),
        replace(loads, V_x=-loads.V_x, M_y=-loads.M_y, T=-loads.T),
        {"x_min": "x_max", "x_max": "x_min"},
    )


def reordered(member, loads, rng):
    return (
        replace(member, positions=tuple(rng.sample(member.positions, len(member.positions)))),
        loads,
        {},
    )


def assessment_of(member, loads):
    return assess(ELEMENT, member, ELEMENT.table({"ULS": loads}))


@pytest.mark.parametrize("code", CODES)
def test_turning_mirroring_or_reordering_changes_no_utilisation(code):
    rng = random.Random(code)
    for _ in range(30):
        member, loads = random_anchorage(rng, code)
        before = assessment_of(member, loads).result
        for change in (turned, mirrored, reordered):
            *changed, edges = change(member, loads, rng)
            after = assessment_of(*changed).result
            assert len(after.checks) == len(before.checks)
            for check in before.checks:
                edge = check.id.removeprefix("edge-").replace("-", "_")
                twin = after[f"edge-{edges[edge]}".replace("_", "-") if edge in edges else check.id]
                assert twin.status is check.status, (change.__name__, check.id)
                assert (twin.utilisation or 0) == pytest.approx(check.utilisation or 0, rel=1e-5), (
                    change.__name__,
                    check.id,
                )


@pytest.mark.parametrize("code", CODES)
def test_printed_lines_hold_for_irregular_anchorages(code):
    rng = random.Random(code + " lines")
    assert sum(check_working(assessment_of(*random_anchorage(rng, code))) for _ in range(15)) > 300


def test_areas_agree_with_shapely():
    rng = random.Random(4)
    for _ in range(150):
        plan, r = random_anchorage(rng)[0].plan(), rng.uniform(40, 450)
        x_0, x_1, y_0, y_1 = np.clip(plan.concrete, -1e4, 1e4)
        concrete = shapely.box(x_0, y_0, x_1, y_1)
        squares = [shapely.box(x - r, y - r, x + r, y + r) & concrete for x, y in plan.points]
        union = shapely.union_all(squares).area
        assert projected_areas.union_area(plan, plan.anchors, r) == pytest.approx(union, rel=1e-9)
        drawn = projected_areas.joined(
            projected_areas.union_outlines(projected_areas.squares(plan, plan.anchors, r))
        )
        assert sum(map(projected_areas.signed_area, drawn)) == pytest.approx(union, rel=1e-9)
        if len(plan.in_shear) > 1:
            sites = shapely.MultiPoint([plan.points[index] for index in plan.in_shear])
            cells = shapely.voronoi_polygons(sites, extend_to=concrete, ordered=True).geoms
            for index, cell in zip(plan.in_shear, cells, strict=True):
                own = projected_areas.signed_area(projected_areas.own_cell(plan, index, r))
                assert own == pytest.approx((cell & squares[index]).area, rel=1e-6)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("impossible", "words"),
    [
        ({"n_x": 1, "mounting": "stand-off", "M_y": 1e6}, "cannot be in equilibrium"),
        ({"n_x": 1, "n_y": 1, "mounting": "stand-off", "N": 1e4, "M_x": 1e3}, "equilibrium"),
        ({"at": [(50, 0)], "mounting": "stand-off", "N": 1e4}, "cannot be in equilibrium"),
        ({"n_x": 1, "n_y": 1, "T": 1e5}, "torsion needs two"),
        ({"layout": "free", "positions": (Position(slotted=True),), "V_x": 1e3}, "not in a slot"),
    ],
)
def test_a_plate_without_equilibrium_fails_with_a_message(code, impossible, words):
    member = Checked(code, **impossible)
    assert member.result.status is Status.FAIL
    assert words in Display().text(member.result.governing.reason)
    assert not any(math.isnan(check.utilisation or 0) for check in member.result.checks)
    assert all(view.items for view in ELEMENT.sketch(member.assessment.scene()))
