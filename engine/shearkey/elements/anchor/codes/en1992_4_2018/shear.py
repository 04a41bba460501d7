"""EN 1992-4:2018, 7.2.2: failure in shear."""

from collections.abc import Iterator

from shearkey.calc import (
    Override,
    Value,
    assumption,
    maximum,
    minimum,
    not_applicable,
    not_verified,
    sqrt,
    where,
)
from shearkey.elements.anchor.codes import failures, geometry, shared
from shearkey.elements.anchor.codes.en1992_4_2018 import tension
from shearkey.elements.anchor.codes.en1992_4_2018.basis import CHARACTERISTIC, Basis
from shearkey.elements.anchor.codes.failures import Mode, needless
from shearkey.elements.anchor.codes.geometry import Breakout, Names
from shearkey.elements.anchor.codes.shared import Sharing
from shearkey.elements.anchor.inputs.bolts import largest_hole
from shearkey.mechanics.anchor_plan import SLACK, Edge, least_spacing, rows_from
from shearkey.mechanics.breakout_bodies import bodies, cones
from shearkey.mechanics.plate_shear import RowShear, row_shear
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, Quantity

LEVER_ARM_AT_EDGE = EN1992_4.unverified(
    "7.2.2.5", _("The edge formula does not cover shear that acts with a lever arm.")
)
_OPPOSED = assumption(
    _("The factor 0.8 for two anchors under torsion is applied whenever their forces oppose.")
)
_STEEL, _LEVER_ARM = EN1992_4("7.2.2.3.1", 2), EN1992_4("7.2.2.3.2", 2)
_PRY_OUT, _EDGE = EN1992_4("7.2.2.4", 2), EN1992_4("7.2.2.5", 2)
ROWS = EN1992_4("6.2.2.2", 2)
_SQUARE_ON = _("The shear points straight at the edge")
_NAMES = Names("A_c,V", "A^0_c,V", "psi_s,V", "psi_ec,V")


def check(case: Basis) -> None:
    member = case.member
    clause = _LEVER_ARM if has_lever_arm(case) else _STEEL
    case.verify(failures.STEEL_SHEAR, clause, _steel(case))
    case.verify(failures.PRY_OUT, _PRY_OUT, _pry_outs(case))
    for edge in case.plan.edges:
        modes = _edge_failures(case, edge)
        case.verify(failures.EDGE[edge], _EDGE, modes, _edge_limits(case), shared.FARTHER)
    if case.has_shear and member.ticked("hole_clearance"):
        statement = _(
            "Holes are at most {hole} wide, and the plate bears on each anchor over half its "
            "thickness or more.",
            hole=Quantity(largest_hole(member.d), MM_SMALL),
        )
        case.c.note(assumption(statement))


def _is_sound_grout(case: Basis) -> bool:
    member = case.member
    return member.mounting == "grout" and member.f_grout >= max(30, member.f_ck)


def _is_thick_grout(case: Basis) -> bool:
    return _is_sound_grout(case) and case.member.gap > 0.5 * case.member.d + SLACK


def has_lever_arm(case: Basis) -> bool:
    """6.2.2.3."""
    member, plan, (N, M_x, M_y) = case.member, case.plan, case.axial
    if not _is_thick_grout(case):
        return bool(member.clear_gap) and not _is_sound_grout(case)
    spreads = [plan.coordinates(axis, plan.in_shear) for axis in (0, 1) if case.in_plane[axis]]
    return not (
        member.rough_bed
        and not member.cracked
        and member.gap <= min(40, 5 * member.d)
        and N <= 0
        and not (M_x or M_y or case.in_plane.T or case.has_tension)
        and all(at and at[-1] - at[0] > 10 * member.d + SLACK for at in spreads)
    )


def sharings(case: Basis) -> list[Sharing]:
    return [Sharing(case.shears, case.ANALYSIS)]


def _steel(case: Basis) -> Iterator[Mode]:
    """Plain shear counts with a lever arm too: over a very short one, bending would allow more."""
    is_bent = has_lever_arm(case)
    plain = _plain_shear(case, _is_thick_grout(case) and not is_bent)
    yield shared.on_most_sheared(case, sharings(case), plain)
    if not is_bent:
        return
    M_0 = case.approved("M_Rk_s") or case.for_thread(
        shared.bending_strength(case, case.m.f_uk, _LEVER_ARM)
    )
    bent = shared.with_lever_arm(case, sharings(case), M_0, case.N_Rd_s, _LEVER_ARM)
    yield bent._replace(capacity=case.design("V_Rd,s,M", bent.capacity, case.gamma_Ms_V))


def _plain_shear(case: Basis, on_thick_grout: bool) -> Value:
    """V_Rd,s without a lever arm."""
    m, member = case.m, case.member
    V_0 = case.approved("V_Rk_s")
    if V_0 is None:
        title = _("Shear over tensile strength")
        k_6 = case.factor("k_6", where(m.f_uk <= 500, 0.6, 0.5), title, _STEEL)
        V_0 = case.for_thread(k_6 * case.A_s * m.f_uk)
        V_0 = case.force(
            "V^0_Rk,s", V_0, _("Shear resistance of one anchor"), EN1992_4("(7.34)", 2)
        )
    is_group = len(case.plan.in_shear) > 1
    factor, title = 1.0, _("Ductile steel, or a single anchor")
    if is_group and m.ductility == "low":
        factor, title = 0.8, _("Factor for a group of brittle steel")
    approved = m.k_7 if is_group and not member.is_cast_in else None
    k_7 = approved or case.factor("k_7", factor, title, _STEEL)
    V_Rk = k_7 * V_0
    if member.f_ck < 20:
        V_Rk = where(m.h_ef / m.d < 5, 0.8 * V_Rk, V_Rk)
    if on_thick_grout:
        title = _("Factor for the grout")
        V_Rk = case.factor("k_grout", 1 - 0.01 * m.gap, title, EN1992_4("(7.36)", 1)) * V_Rk
    V_Rk = case.force("V_Rk,s", V_Rk, CHARACTERISTIC, EN1992_4("(7.35)", 2))
    return case.design("V_Rd,s", V_Rk, case.gamma_Ms_V)


def _pry_outs(case: Basis) -> Iterator[Mode]:
    m, member, plan = case.m, case.member, case.plan
    if m.k_8 or not member.is_cast_in:
        k_8 = case.given("k_8")
    else:
        k_8 = case.factor("k_8", where(m.h_ef < 60, 1.0, 2.0), _("Pry-out factor"), _PRY_OUT)
    if member.tension_bars or any(map(member.has_bars_at, plan.edges)):
        k_8 = case.factor("k_re", 0.75, _("Factor for anchor reinforcement"), _PRY_OUT) * k_8
    resisting = [(b, tension.cone(case, b, m.h_ef)) for b in cones(plan, case.pry, member.h_ef)]
    if member.anchor_type == "bonded":
        adhesive = tension.Adhesive(case)
        bonded = bodies(plan, case.pry, case.mm(adhesive.c_cr))
        resisting += [(body, adhesive.resistance(body)) for body in bonded]
    for body, (N_Rk, zone) in resisting:
        V_Rk = case.force("V_Rk,cp", k_8 * N_Rk, CHARACTERISTIC, EN1992_4("(7.39)", 2))
        yield Mode(case.group_shear(body), case.design("V_Rd,cp", V_Rk, case.gamma_c), zone)


def front_row(case: Basis, edge: Edge) -> RowShear:
    """Raises Unchecked if the edge is too far away, or is not loaded."""
    plan = case.plan
    if plan.distance(edge, plan.in_shear) >= case.reach:
        raise needless(failures.FAR_EDGE)
    row = row_shear(plan, edge, rows_from(plan, edge)[0], case.in_plane)
    if not row.is_loaded:
        raise needless(failures.AWAY_FROM_EDGE)
    return row


def _edge_limits(case: Basis) -> list[Override]:
    member, plan = case.member, case.plan
    d = member.d if member.is_cast_in else member.d_nom or member.d
    return [
        not_applicable(d > 60, _("The edge formula holds for diameters up to 60 mm.")),
        not_applicable(
            least_spacing(plan, plan.in_shear) < 4 * d - SLACK,
            _("The edge formula needs a spacing of at least 4 diameters."),
        ),
        not_applicable(
            member.mounting == "embedded" and member.t_fix >= 0.25 * member.h_ef,
            _("The edge formula needs an embedded plate thinner than 0.25 hef."),
        ),
        not_verified(
            has_lever_arm(case),
            _("The edge formula does not cover a lever arm. Add anchor reinforcement for shear."),
            LEVER_ARM_AT_EDGE,
        ),
    ]


def _edge_failures(case: Basis, edge: Edge) -> Iterator[Mode]:
    if case.member.has_bars_at(edge):
        raise needless(shared.REPLACED, EN1992_4("7.2.2.2", 2))
    row = front_row(case, edge)
    for breakout in geometry.breakouts(case, row, _EDGE):
        yield _edge_failure(case, breakout)


def _edge_failure(case: Basis, breakout: Breakout) -> Mode:
    row = breakout.row
    V_n, V_t = geometry.row_forces(case, row, ROWS)
    V_Ed = V_n
    direction: Value = 1.0
    if row.parallel:
        V_Ed = case.force("V_Ed,g", sqrt(V_n**2 + V_t**2), _("Shear on the row"), ROWS)
        direction = 1 / sqrt((V_n / V_Ed) ** 2 + (0.5 * V_t / V_Ed) ** 2)
    V_0 = _basic_edge(case, breakout.c_1)
    face = geometry.face_factors(case, breakout, _NAMES, _EDGE)
    title = _("Factor for the direction of the shear") if row.parallel else _SQUARE_ON
    psi_alpha = case.factor("psi_alpha,V", direction, title, _EDGE)
    V_Rk = V_0 * face.area_ratio * face.psi_s * face.psi_h * face.psi_ec * psi_alpha
    V_Rk = V_Rk * _psi_re_V(case, row)
    if len(row.anchors) == 2 and row.is_opposed:
        V_Rk = V_Rk * case.factor("psi_T", 0.8, _("Factor for opposed forces"), _OPPOSED)
    V_Rk = case.force("V_Rk,c", V_Rk, CHARACTERISTIC, EN1992_4("(7.40)", 2))
    return Mode(V_Ed, case.design("V_Rd,c", V_Rk, case.gamma_c), face.zone)


def _basic_edge(case: Basis, c_1: Value) -> Value:
    m, clause = case.m, EN1992_4("(7.41)", 2)
    d = case.approved("d_nom") or m.d
    length = case.approved("l_f")
    length = m.h_ef if length is None else minimum(length, m.h_ef)
    limited = minimum(length, where(d <= 24, 12 * d, maximum(8 * d, 300)))
    l_f = case.c.step("l_f,ef", limited, MM, _("Length in shear"), clause)
    alpha = case.factor("alpha", 0.1 * (l_f / c_1) ** 0.5, _("Exponent"), EN1992_4("(7.42)", 2))
    beta = case.factor("beta", 0.1 * (d / c_1) ** 0.2, _("Exponent"), EN1992_4("(7.43)", 2))
    k_9 = case.by_cracking("k_9", 1.7, 2.4, clause)
    V_0 = k_9 * d**alpha * l_f**beta * sqrt(case.f_ck) * c_1**1.5
    return case.force("V^0_Rk,c", V_0, _("Edge resistance of one anchor"), clause)


def _psi_re_V(case: Basis, row: RowShear) -> Value:
    member = case.member
    counts = (
        member.cracked
        and member.edge_bars == "bar-and-stirrups"
        and member.h_ef >= 2.5 * member.cover
        and 2 * case.plan.distance(row.edge, row.anchors) >= 100  # the stirrups' spacing
    )
    title = _("Factor for edge reinforcement") if counts else _("No credit for edge reinforcement")
    return case.factor("psi_re,V", 1.4 if counts else 1.0, title, _EDGE)
