"""ACI 318-19, 16.5: brackets and corbels by shear friction and flexure."""

from typing import NamedTuple

from shearkey.calc import Calc, Clause, Truth, Value, assumption, clamp, minimum, sqrt
from shearkey.elements.corbel.codes import anchorage, shared
from shearkey.elements.corbel.codes.fit import check_fit
from shearkey.elements.corbel.section import Section, bearing_spread, edge_depth, span_ratio
from shearkey.standards.aci318 import ACI318, shear_friction
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.text import _, verbatim
from shearkey.units import ONE

LIGHTWEIGHT = ACI318.unverified(
    "Table 22.9.4.2",
    _("λ is 0.75, or at most 0.85, for lightweight concrete; it is kept for a smooth joint too."),
)
LIGHTWEIGHT_PSI = ACI318.unverified(
    "16.5.2.5", _("The limit for lightweight concrete is (800 − 280 a/d) psi.")
)
BALANCED_BLOCK = ACI318.unverified(
    "22.2.2",
    _(
        "Concrete crushes at a strain of 0.003, and β1 falls from 0.85 by 0.05 for each 7 MPa "
        "(1000 psi) above 28 MPa (4000 psi), to 0.65."
    ),
)
_HANGER_YIELD = assumption(
    _("Hangers count for at most 420 MPa (60,000 psi), as shear stirrups do under ACI 318.")
)
_MOST_YIELD = assumption(_("Steel counts for at most 550 MPa (80,000 psi)."))
_JOINT_AREA = assumption(_("The limit on shear at a joint is applied to the area b d."))


class Basis(NamedTuple):
    ratio: Value
    phi: Value
    f_c: Value
    f_y: Value
    f_yt: Value


class TieDesign(NamedTuple):
    given: Basis
    exists: Truth
    block: Value
    A_n: Value
    for_loads: Value
    least: Value
    required: Value


def basis(
    c: Calc, s: Section, V: Value, H: Value, most_yield: tuple[float, float], clause: Clause
) -> Basis:
    """`most_yield` is the limit on f_y in MPa and in psi."""
    shared.within_range(c, s, V, H, ACI_CONCRETE)
    stress, most = s.u.stress, most_yield[s.member.inch_pound]
    return Basis(
        span_ratio(c, s),
        c.step("phi", 0.75, ONE, _("Strength reduction factor φ"), ACI318("Table 21.2.1", 2)),
        c.step("f'_c", s.m.f_ck, stress, _("Specified compressive strength")),
        c.step("f_y", minimum(s.m.f_yk, most), stress, _("Yield strength of the tie"), clause),
        c.step("f_yt", minimum(s.f_ywk, most), stress, _("Yield strength of the stirrups"), clause),
    )


def design_tie(c: Calc, s: Section, V: Value, H: Value) -> TieDesign:
    m, d, u = s.m, s.d, s.u
    given = basis(c, s, V, H, (550, 80000), _MOST_YIELD)
    ratio, phi, f_c, f_y, _f_yt = given
    c.in_scope(ratio <= 1, shared.too_long(ratio, verbatim("a/d ≤ 1")), ACI318("16.5.1.1", 2))
    M = c.step(
        "M_u", V * m.a + H * s.e, u.moment, _("Moment at the column face"), ACI318("16.5.3", 2)
    )
    A_n = direct_tension_steel(c, s, H, given)
    A_vf = friction_steel(c, s, V, phi, f_y)
    clause, demand = ACI318("16.5.4.5", 2), 2 * M / (phi * 0.85 * f_c * m.b)
    title = _("Depth of the compression block")
    block = c.step("a_c", d - sqrt(d**2 - demand), u.length, title, clause)
    A_f = c.step("A_f", 0.85 * f_c * m.b * block / f_y, u.area, shared.TIE_FOR_MOMENT, clause)
    clause = ACI318("16.5.5.1", 2)
    by_flexure = c.step("A_s,fl", A_f + A_n, u.area, shared.TIE_BY_FLEXURE, clause)
    by_friction = c.step("A_s,fr", 2 / 3 * A_vf + A_n, u.area, shared.TIE_BY_FRICTION, clause)
    for_loads = shared.flexure_or_friction(c, s, by_flexure, by_friction, clause)
    least = least_tie(c, s, given)
    required = shared.require_tie(c, s, clause, for_loads, least)
    c.output(ratio)
    return TieDesign(given, d**2 >= demand, block, A_n, for_loads, least, required)


def verify(c: Calc, s: Section, V: Value, H: Value) -> None:
    tie = design_tie(c, s, V, H)
    check_section(c, s, V, tie.given)
    check_bearing(c, s, V, tie.given.f_c)
    c.solvable(tie.exists, shared.NO_BLOCK, ACI318("16.5.4.5", 2))
    _check_tie_yields(c, s, tie)
    shared.check_tie(c, s, tie.for_loads, tie.least, ACI318("16.5.5.1", 2), ACI318("16.5.5.1", 2))
    check_stitches(c, s, tie.given, tie.required, tie.A_n, ACI318("16.5.5.2", 2))
    check_edge_depth(c, s)
    check_detailing(c, s, V, tie.given)


def _check_tie_yields(c: Calc, s: Section, tie: TieDesign) -> None:
    """A_f supposes that it does. A large H on a shallow ledge can make the block too deep."""
    f_c, f_y, length = tie.given.f_c, tie.given.f_y, s.u.length
    knee, interval, E_s = (4000, 1000, 29e6) if s.member.inch_pound else (28, 7, 2e5)
    beta_1 = clamp(0.85 - 0.05 * (f_c - knee) / interval, 0.65, 0.85)
    beta_1 = c.step("beta_1", beta_1, ONE, _("Depth factor of the block"), BALANCED_BLOCK)
    deepest = beta_1 * s.d * 0.003 / (0.003 + f_y / E_s)
    title = _("Deepest block at which the tie yields")
    deepest = c.step("a_c,max", deepest, length, title, BALANCED_BLOCK)
    title = _("Compression block")
    c.check("block", title, tie.block, deepest, length, BALANCED_BLOCK, advice=shared.ENLARGE)


def direct_tension_steel(c: Calc, s: Section, H: Value, given: Basis) -> Value:
    return c.step(
        "A_n", H / (given.phi * given.f_y), s.u.area, shared.TIE_FOR_H, ACI318("16.5.4.3", 2)
    )


def least_tie(c: Calc, s: Section, given: Basis) -> Value:
    least = 0.04 * given.f_c / given.f_y * s.m.b * s.d
    return c.step("A_s,min", least, s.u.area, shared.LEAST_TIE, ACI318("16.5.5.1", 2))


def friction_steel(c: Calc, s: Section, V: Value, phi: Value, f_y: Value) -> Value:
    member = s.member
    c.note(LIGHTWEIGHT, member.is_lightweight)
    mu = shear_friction.aci_mu(c, member.joint, s.m.lambda_ if member.is_lightweight else None)
    area = V / (phi * mu * shear_friction.aci_f_y(c, f_y, s.u, "f_y,fr"))
    return c.step("A_vf", area, s.u.area, shared.FRICTION_STEEL, ACI318("16.5.4.4", 2))


def check_section(c: Calc, s: Section, V: Value, given: Basis) -> None:
    force, clause = s.u.force, ACI318("16.5.2.5" if s.member.is_lightweight else "16.5.2.4", 2)
    nominal = _most_shear_stress(c, s, given) * s.m.b * s.d
    nominal = c.step("V_n,max", nominal, force, _("Nominal limit on shear"), clause)
    title = _("Most shear that the section takes")
    V_max = c.step("V_max", given.phi * nominal, force, title, clause)
    c.check("shear", shared.SECTION_LIMIT, V, V_max, force, clause, advice=shared.ENLARGE)


def _most_shear_stress(c: Calc, s: Section, given: Basis) -> Value:
    member, f_c, ratio, stress = s.member, given.f_c, given.ratio, s.u.stress
    c.note(_JOINT_AREA, member.joint != "monolithic")
    if not member.is_lightweight:
        return shear_friction.aci_v_max(c, member.joint, f_c, s.u)
    # The two terms also keep within the limits for a smooth joint, 0.2 f'c and 5.5 MPa.
    if member.inch_pound:
        ceiling, clause = 800 - 280 * ratio, LIGHTWEIGHT_PSI
    else:
        ceiling, clause = 5.5 - 1.9 * ratio, ACI318("16.5.2.5", 2)
    limit = minimum((0.2 - 0.07 * ratio) * f_c, ceiling)
    return c.step("v_max", limit, stress, _("Nominal limit on the shear stress"), clause)


def check_bearing(c: Calc, s: Section, V: Value, f_c: Value) -> None:
    m, force, clause = s.m, s.u.force, ACI318("22.8.3.2", 2)
    phi = c.step("phi_b", 0.65, ONE, _("Strength reduction factor φ"), ACI318("Table 21.2.1", 2))
    strength = phi * m.beta_c * 0.85 * f_c * m.l_p * m.b_p
    strength = c.step("B_d", strength, force, _("Design bearing strength"), clause)
    c.check("bearing", shared.BEARING, V, strength, force, clause, advice=shared.ENLARGE_BEARING)
    check_confinement(c, s)


def check_confinement(c: Calc, s: Section) -> None:
    if s.member.beta_c > 1:
        clause, title = ACI318("22.8.3.2", 1), _("Confinement of the bearing")
        most = c.step(
            "beta_c,max", bearing_spread(s), ONE, _("Most that the outline gives"), clause
        )
        c.check("confinement", title, s.m.beta_c, most, ONE, clause, detailing=True)


def check_stitches(
    c: Calc, s: Section, given: Basis, A_s_req: Value, A_n: Value, clause: Clause
) -> None:
    A_h = shared.in_stirrup_steel(c, 0.5 * (A_s_req - A_n), given.f_y, given.f_yt)
    A_h = c.step("A_h,req", A_h, s.u.area, shared.STITCHES_REQUIRED, clause)
    c.check("stitches", shared.STITCHES, A_h, s.A_h, s.u.area, clause)


def check_edge_depth(c: Calc, s: Section) -> None:
    length, clause = s.u.length, ACI318("16.5.2.2", 2)
    least = c.step("h_e,min", 0.5 * s.d, length, _("Least depth"), clause)
    title = _("Depth under the bearing")
    c.check("tip-depth", title, least, edge_depth(c, s), length, clause, detailing=True)


def check_detailing(c: Calc, s: Section, V: Value, given: Basis) -> None:
    if s.member.hung:
        f_y = minimum(s.f_ywk, 60000 if s.member.inch_pound else 420)
        f_y = c.step("f_y,sus", f_y, s.u.stress, _("Yield strength of the hangers"), _HANGER_YIELD)
        shared.check_hangers(c, s, V, given.phi * f_y, shared.HANGERS_CARRY_ALL)
    anchorage.check_aci(c, s, check_fit(c, s), given.f_c)
