"""ACI 318, 17.5.2.1: anchor reinforcement, which takes the place of concrete breakout."""

from collections.abc import Iterator

from shearkey.calc import Value, maximum, minimum, sqrt, where
from shearkey.elements.anchor.codes import failures, geometry, legs, shared
from shearkey.elements.anchor.codes.aci318 import shear
from shearkey.elements.anchor.codes.aci318.basis import ROUNDING, Basis
from shearkey.elements.anchor.codes.failures import Mode, needless
from shearkey.mechanics.anchor_plan import rows_from
from shearkey.mechanics.plate_shear import RowShear
from shearkey.standards.aci318 import ACI318
from shearkey.standards.aci318.anchorage import aci_l_dh
from shearkey.text import _

SHEAR_LEG_OFFSET = ACI318.unverified(
    "R17.5.2.1", _("Surface bars count within the lesser of 0.5 ca1 and 0.3 ca2 of the anchor.")
)
STRAIGHT_LENGTH = ACI318.unverified(
    "25.4.2.3",
    _(
        "An uncoated straight bar, two diameters clear of the next, develops in fy ψt ψg db / "
        "(2.1 λ √f′c), with 1.7 above No. 19; half as much again under a cover of less than db."
    ),
)
YIELD_LIMIT = ACI318.unverified(
    "20.2.2.4", _("The yield strength of anchor reinforcement counts up to 550 MPa (80 ksi).")
)
_PHI = 0.75


def _f_y(case: Basis) -> Value:
    most = 80_000 if case.member.inch_pound else 550
    if case.m.f_yk_re <= most * (1 + ROUNDING):
        return case.m.f_yk_re
    title = _("Yield strength that counts")
    return case.c.step("f_y", minimum(case.m.f_yk_re, most), case.units.stress, title, YIELD_LIMIT)


def _strength(case: Basis, count: Value, bar: Value) -> Value:
    nominal = legs.leg_area(case, "A_s,re", count, bar) * _f_y(case)
    return case.design("N_re", nominal, _PHI)


def _development(case: Basis, end: str, bar: Value, good_bond: bool) -> Value:
    m, inch_pound = case.m, case.member.inch_pound
    if end != "straight":
        return aci_l_dh(
            case.c, d_b=bar, f_y=m.f_yk_re, f_c=m.f_ck, psi=m.psi_hook, lambda_=m.lambda_,
            inch_pound=inch_pound,
        )  # fmt: skip
    small, large, root, least = (25, 20, 100, 12) if inch_pound else (2.1, 1.7, 8.3, 300)
    divisor = small if case.mm(bar) <= 19.2 else large
    grade = 1.0 if case.member.f_yk_re <= 420 else 1.15 if case.member.f_yk_re <= 552 else 1.3
    psi_g = case.factor("psi_g", grade, _("Factor for the bar's grade"), STRAIGHT_LENGTH)
    title = _("Factor for the bond condition")
    psi_t = case.factor("psi_t", 1.0 if good_bond else 1.3, title, STRAIGHT_LENGTH)
    lambda_ = 1.0 if case.member.lambda_ == 1 else 0.75
    concrete = minimum(sqrt(m.f_ck), root)
    length = m.f_yk_re * psi_t * psi_g * bar / (divisor * lambda_ * concrete)
    length = maximum(where(m.cover >= bar, length, 1.5 * length), least)
    title = _("Development length of a straight bar")
    return case.c.step("l_d", length, case.units.length, title, STRAIGHT_LENGTH)


def check_tension(case: Basis) -> None:
    m, clause = case.m, case.cite("17.5.2.1")
    strength = _strength(case, m.legs_N, m.bar_N)
    case.verify(failures.TENSION_BARS, clause, shared.on_most_pulled(case, strength))
    if not case.has_tension:
        return
    legs.legs_required(case, area_required(case, case.anchor_tension(case.most_pulled)), clause)
    advice = case.cite("R17.5.2.1", 1)
    case.detail("tension-bars-offset", _("Tension leg offset"), m.offset_N, 0.5 * m.h_ef, advice)
    inside = legs.leg_in_body(case, m.h_ef, m.offset_N)
    case.detail(
        "tension-bars-inside",
        legs.INSIDE_CONE,
        _development(case, m.end_N, m.bar_N, m.good_bond_N),
        inside,
        clause,
    )
    beyond = legs.leg_below_cone(case, legs.leg_depth(case))
    case.detail(
        "tension-bars-outside",
        legs.BEYOND_CONE,
        _development(case, "straight", m.bar_N, m.good_bond_N),
        beyond,
        clause,
    )


def area_required(case: Basis, tension: Value) -> Value:
    return tension / (_PHI * _f_y(case))


def check_shear(case: Basis) -> None:
    m, plan, clause = case.m, case.plan, case.cite("17.5.2.1")
    edges = filter(case.member.has_bars_at, plan.edges if case.has_shear else ())
    rows = [shear.row_loads(case, edge, rows_from(plan, edge)[0]) for edge in edges]
    rows = [row for row in rows if row.towards or (row.parallel and case.BARS_TAKE_PARALLEL_SHEAR)]
    case.verify(failures.SHEAR_BARS, clause, _shear_legs(case, rows))
    if not rows:
        return
    legs.check_behind(case, rows, _development(case, m.tail_V, m.bar_V, m.good_bond_V), clause)
    if m.shear_bars != "surface":
        return
    row = min(rows, key=lambda row: plan.distance(row.edge, row.anchors))
    c_1 = geometry.edge_distance(case, row.edge, row.anchors, "c_1")
    sides = [c_2 for each in rows if (c_2 := geometry.side_distance(case, each.edge, each.anchors))]
    within = minimum(0.5 * c_1, 0.3 * min(sides)) if sides else 0.5 * c_1
    case.detail("shear-bars-offset", _("Shear leg offset"), m.offset_V, within, SHEAR_LEG_OFFSET)
    inside = legs.leg_in_body(case, c_1, m.offset_V)
    case.detail(
        "shear-bars-inside",
        legs.INSIDE_EDGE,
        _development(case, m.end_V, m.bar_V, m.good_bond_V),
        inside,
        clause,
    )


def _shear_legs(case: Basis, rows: list[RowShear]) -> Iterator[Mode]:
    if not rows:
        raise needless(legs.NO_REINFORCED_EDGE)
    strength = _strength(case, case.m.legs_V, case.m.bar_V)
    for row in rows:
        V_ua = case.shear_share("V_ua,h", row.most_on_one, legs.MOST_ON_ONE, case.cite("17.5.2.1"))
        yield Mode(V_ua, strength, legs.edge_zone(case, row))
