"""EN 1992-4:2018, 7.2.1.9 and 7.2.2.6: reinforcement that takes the concrete's place."""

from collections.abc import Iterator
from contextlib import suppress

from shearkey.calc import PI, Calc, Value, fails, maximum, minimum
from shearkey.elements.anchor.codes import failures, geometry, legs, shared
from shearkey.elements.anchor.codes.en1992_4_2018 import shear, tension
from shearkey.elements.anchor.codes.en1992_4_2018.basis import Basis
from shearkey.elements.anchor.codes.failures import Mode, Unchecked, needless
from shearkey.mechanics.plate_shear import RowShear
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.en1992_2004.anchorage import en_f_bd, en_l_bd
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, MPA, N

_TENSION, _SHEAR = EN1992_4("7.2.1.9", 2), EN1992_4("7.2.2.6", 2)
_TENSION_RULES, _SHEAR_RULES = EN1992_4("7.2.1.2", 2), EN1992_4("7.2.2.2", 2)


def check_tension(case: Basis) -> None:
    c, m = case.c, case.m
    A_s = legs.leg_area(case, "A_s,re", m.legs_N, m.bar_N)
    N_Rd = case.force("N_Rd,re", A_s * case.f_yd_re, shared.DESIGN_RESISTANCE, _TENSION)
    l_1, f_bd = legs.leg_in_body(case, m.h_ef, m.offset_N), _f_bd(case, m.good_bond_N)
    N_Rd_a = anchorage(c, m.legs_N, m.bar_N, l_1, f_bd, _alpha_1(case, m.end_N), N_Rd)
    case.verify(failures.TENSION_BARS, _TENSION, shared.on_most_pulled(case, N_Rd))
    case.verify(failures.TENSION_BARS_BOND, _TENSION, shared.on_most_pulled(case, N_Rd_a))
    depth = legs.leg_depth(case)
    if not m.lapped:
        below = tension.cones_from(case, depth, credit=False)
        advice = _("Lap the legs with the member's bars, or take them deeper.")
        case.verify(failures.CONE_BELOW_BARS, EN1992_4("7.2.1.2(2)", 1), below, advice=advice)
    if not case.has_tension:
        return
    N_Ed = case.anchor_tension(case.most_pulled)
    legs.legs_required(case, N_Ed / case.f_yd_re, _TENSION)
    case.detail(
        "tension-bars-size", _("Tension leg diameter"), m.bar_N, 16, _TENSION_RULES, MM_SMALL
    )
    case.detail(
        "tension-bars-offset", _("Tension leg offset"), m.offset_N, 0.75 * m.h_ef, _TENSION_RULES
    )
    case.detail(
        "tension-bars-inside",
        legs.INSIDE_CONE,
        _least_inside(m.end_N, m.bar_N),
        l_1,
        _TENSION_RULES,
    )
    stress = c.step("sigma_sd", N_Ed / A_s, MPA, _("Stress in the legs"), _TENSION_RULES)
    l_bd = en_l_bd(c, bar=m.bar_N, sigma_sd=stress, f_bd=f_bd)
    case.detail(
        "tension-bars-outside",
        legs.BEYOND_CONE,
        l_bd,
        legs.leg_below_cone(case, depth),
        _TENSION_RULES,
    )


def check_grade(case: Basis) -> None:
    case.detail("bars-grade", _("Bar yield strength"), case.m.f_yk_re, 600, _TENSION_RULES, MPA)


def _f_bd(case: Basis, good_bond: bool) -> Value:
    return en_f_bd(case.c, f_ck=case.m.f_ck, gamma_c=case.gamma_bond, good_bond=good_bond)


def _alpha_1(case: Basis, end: str) -> Value:
    title = _("Factor for the leg's end")
    return case.factor("alpha_1", 0.7 if end == "hook" else 1.0, title, EN1992_4("7.2.1.9", 1))


def _least_inside(end: str, bar: Value) -> Value:
    return (10 if end == "straight" else 4) * bar


def anchorage(
    c: Calc, count: Value, bar: Value, l_1: Value, f_bd: Value, alpha: Value, at_yield: Value
) -> Value:
    bond = minimum(count * l_1 * (PI * bar) * f_bd / alpha, at_yield)
    return c.step("N_Rd,a", bond, N, _("Anchorage of the legs in the body"), _TENSION)


def check_shear(case: Basis) -> None:
    m, on_surface = case.m, case.member.shear_bars == "surface"
    rows = []
    for edge in filter(case.member.has_bars_at, case.plan.edges if case.has_shear else ()):
        with suppress(Unchecked):
            rows.append(shear.front_row(case, edge))
    case.verify(failures.SHEAR_BARS, _SHEAR, _shear_legs(case, rows, bond=False))
    if on_surface:
        case.verify(failures.SHEAR_BARS_BOND, _SHEAR, _shear_legs(case, rows, bond=True))
    if not rows:
        return
    case.detail("shear-bars-size", _("Shear leg diameter"), m.bar_V, 16, _SHEAR_RULES, MM_SMALL)
    legs.check_behind(case, rows, _length_behind(case), _SHEAR_RULES)
    if on_surface:
        row = min(rows, key=lambda row: case.plan.distance(row.edge, row.anchors))
        c_1 = geometry.edge_distance(case, row.edge, row.anchors, "c_1")
        case.detail(
            "shear-bars-offset", _("Shear leg offset"), m.offset_V, 0.75 * c_1, _SHEAR_RULES
        )
        case.detail(
            "shear-bars-inside",
            legs.INSIDE_EDGE,
            _least_inside(m.end_V, m.bar_V),
            legs.leg_in_body(case, c_1, m.offset_V),
            _SHEAR_RULES,
        )
        reason = _("Surface bars need a bar along the edge, designed for struts at 45°.")
        case.c.state("edge-bar", _("Edge bar"), fails(m.edge_bars == "none", reason, _SHEAR_RULES))
        case.c.note(reason, m.edge_bars != "none")


def _length_behind(case: Basis) -> Value:
    """For the legs that are worked hardest."""
    m, mode = case.m, case.found[failures.SHEAR_BARS]
    stress = case.f_yd_re * mode.demand / mode.capacity
    stress = case.c.step("sigma_sd", stress, MPA, _("Stress in the legs"), _SHEAR_RULES)
    f_bd, alpha = _f_bd(case, m.good_bond_V), _alpha_1(case, m.tail_V)
    return en_l_bd(case.c, bar=m.bar_V, sigma_sd=stress, f_bd=f_bd, alpha=alpha)


def _shear_legs(case: Basis, rows: list[RowShear], bond: bool) -> Iterator[Mode]:
    if not rows:
        raise needless(legs.NO_REINFORCED_EDGE)
    c, m = case.c, case.m
    A_s = legs.leg_area(case, "A_s,re", m.legs_V, m.bar_V)
    efficiency = 1.0 if m.shear_bars == "surface" else 0.5
    k_10 = case.factor("k_10", efficiency, _("Efficiency of the legs"), _SHEAR)
    N_Rd = case.force("N_Rd,re", k_10 * A_s * case.f_yd_re, shared.DESIGN_RESISTANCE, _SHEAR)
    for row in rows:
        c_1 = geometry.edge_distance(case, row.edge, row.anchors, "c_1")
        capacity = N_Rd
        if bond:
            l_1, alpha = legs.leg_in_body(case, c_1, m.offset_V), _alpha_1(case, m.end_V)
            f_bd = _f_bd(case, m.good_bond_V)
            capacity = anchorage(c, m.legs_V, m.bar_V, l_1, f_bd, alpha, N_Rd)
        yield Mode(_leg_force(case, row, c_1), capacity, legs.edge_zone(case, row))


def _leg_force(case: Basis, row: RowShear, c_1: Value) -> Value:
    c, m, clause = case.c, case.m, _SHEAR
    V_Ed = case.shear_share("V_Ed,h", row.most_on_one, legs.MOST_ON_ONE, shear.ROWS)
    e_s: Value | None = m.e_s
    if e_s is None:
        above = m.cover + m.bar_V / 2 + m.t_fix / 2
        above = above + m.gap if case.member.clear_gap else above
        e_s = c.step("e_s", above, MM, _("Shear above the legs"), clause)
    d = m.d_member or c.step(
        "d_m", maximum(m.h - m.cover - m.bar_V / 2, 0), MM, _("Member effective depth"), clause
    )
    z = c.step("z", 0.85 * minimum(d, 2 * m.h_ef, 2 * c_1), MM, _("Inner lever arm"), clause)
    return case.force("N_Ed,re", V_Ed * (1 + e_s / z), _("Force in the legs"), clause)
