"""NBR 9062:2017, 7.3: its own loads and checks, for short and very short corbels."""

from contextlib import nullcontext

from shearkey.calc import Calc, Value, assumption, maximum
from shearkey.elements.corbel.inputs import Loads
from shearkey.elements.corbel.inputs.options import BEARINGS, JOINTS
from shearkey.elements.corbel.model.loads import check_restraint, horizontal, magnified
from shearkey.elements.corbel.model.section import (
    CorbelSection,
    bearing_stress,
    lower_stitch_spacing,
    lowest_layer,
    shear_stress,
    stitch_spacing,
)
from shearkey.elements.corbel.modes import BEDDING, concrete, fit, seat, steel
from shearkey.standards.nbr6118.corbels import GAMMA_N_IN_PLACE
from shearkey.standards.nbr6118.materials import NbrStrengths
from shearkey.standards.nbr9062 import bearings, corbels
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import TIE_FOR_LOADS, Bracket
from shearkey.text import _
from shearkey.units import MPA, N

_UNFACTORED = assumption(
    _("The characteristic load is at least the design load over 1.4, and over any γn in it.")
)


def design_loads(c: Calc, s: CorbelSection, loads: Loads) -> tuple[Value, Value]:
    m, gamma_n = s.member, GAMMA_N_IN_PLACE
    if m.production != "in-place":
        factory = m.production == "factory"
        gamma_n = corbels.gamma_n(factory=factory, permanent_dominant=m.permanent_dominant)
    V, H = magnified(c, s, loads, gamma_n)
    check_restraint(c, s, H, corbels.HORIZONTAL)
    least = corbels.least_H(c, V=V, H=H, bearing=m.bearing, name=BEARINGS[m.bearing])
    return V, horizontal(c, s, "H_d", H, least.value, least.clause)


def friction(c: Calc, s: CorbelSection) -> Value:
    return corbels.mu(c, s.member.face, JOINTS[s.member.face])


def design_tie(
    c: Calc, s: CorbelSection, corbel: Bracket, given: NbrStrengths
) -> tuple[Value, Bound, Bound]:
    """A_sv, the tie for the loads, and the least tie."""
    on_joint = s.member.joint != "monolithic"
    A_sv, for_loads = corbels.tie(c, corbel, mu=friction(c, s), f_yd=given.f_yd, on_joint=on_joint)
    return A_sv, for_loads, corbels.least_tie(c, corbel, f_ck=s.m.f_ck, f_yk=s.m.f_yk)


def check_strength(
    c: Calc, s: CorbelSection, corbel: Bracket, given: NbrStrengths
) -> tuple[Bound, Bound]:
    """Returns the tie for the loads, and the least tie."""
    m, V = s.m, corbel.V
    A_sv, for_loads, least = design_tie(c, s, corbel, given)
    tau_wd = shear_stress(c, s, V)
    concrete.SHEAR.at_most(c, tau_wd, corbels.tau_wu(c, corbel, given))
    end = m.L - m.cover - m.bar
    stress, AB = corbels.strut(c, corbel, tie_end=end, l_p=m.l_p, b_p=m.b_p, d_prime=s.d_prime)
    strength = corbels.strut_strength(c, corbel, f_cd=given.f_cd, AB=AB, hung=m.hung)
    concrete.STRUT_9062.at_most(c, stress, strength)
    advice = _("El Debs advises a shear stress of at most 0.2 fcd in a short corbel.")
    c.note(advice, corbels.is_short(corbel) & (tau_wd > 0.2 * given.f_cd))

    steel.TIE_9062.at_least(c, for_loads, s.A_s)
    if corbels.is_very_short(corbel):
        for_moment = corbels.tie_for_moment(c, corbel, given)
        steel.TIE_MOMENT.at_least(c, for_moment, s.A_s)
        greater = for_loads._replace(value=maximum(for_loads.value, for_moment.value))
        for_loads = greater.named(c, "A_s,T,9062", TIE_FOR_LOADS)
    steel.MINIMUM_9062.at_least(c, least, s.A_s)
    corbels.warn_of_heavy_tie(c, corbel, A_s=for_loads.value, f_ck=m.f_ck, f_yk=m.f_yk)
    steel.STITCHES_9062.at_least(c, corbels.stitches(c, corbel, given, A_sv), s.A_h)
    steel.check_lower_stitches(c, s, corbels.lower_stitch_ratio(corbel))
    steel.LEAST_LINKS.at_least(c, corbels.links(c, corbel), steel.links_provided(c, s))
    advice = _("El Debs advises vertical stirrups of at least 0.2 of the tie.")
    c.note(advice, m.links * s.A_w < 0.2 * s.A_s)
    steel.check_hangers(c, s, V, given.f_ywd, corbels.HANGERS)
    waived = corbels.no_splitting_across(b=m.b, b_p=m.b_p, cover=m.cover)
    steel.check_splitting(c, s, V, given.f_ywd, corbels.SPLITTING, [waived])
    return for_loads, least


def check_detailing(c: Calc, s: CorbelSection, corbel: Bracket, tie: fit.PlacedTie) -> None:
    m = s.m
    thickest, widest = corbels.tie_bar_limits(c, corbel, bar=m.bar, loops=m.has_loops)
    fit.BAR_SIZE.at_most(c, m.bar, thickest)
    fit.TIE_SPACING.at_most(c, tie.loops.width if tie.loops else tie.spacing, widest)
    fit.TIE_LEVEL.at_most(c, lowest_layer(c, s), corbels.lowest_tie(c, m.h))
    concrete.TIP_DEPTH.at_least(c, corbels.least_tip_depth(c, h=m.h, a_2=s.a_2), m.h_tip)
    fit.STIRRUP_SIZE.at_most(c, m.stirrup, corbels.thickest_stirrup(c, corbel))
    if s.member.stitches:
        fit.STITCH_SPACING.at_most(c, stitch_spacing(c, s), corbels.widest_stitches(c, m.a))
    if s.member.lower_stitches and corbels.is_very_short(corbel):
        fit.LOWER_SPACING.at_most(c, lower_stitch_spacing(c, s), corbels.widest_stitches(c, m.a))
    if m.has_loops:
        state = corbels.splitting_at_loops(a_2=s.a_2, cover=m.cover, bar=m.bar, hung=m.hung)
        c.state("loop-splitting", _("Splitting at the loops"), state)
    fit.check_stitch_levels(c, s)
    fit.check_links_spread(c, s)
    fit.check_stirrup_cover(c, s)
    c.note(corbels.COLUMN_BARS)


def check_contact(c: Calc, s: CorbelSection, V: Value, f_cd: Value) -> None:
    seat.leave_unnamed_bearing(c, s)
    if s.member.bearing in ("dry", "mortar"):
        most = bearings.most_contact_pressure(c, f_cd=f_cd, is_dry=s.member.bearing == "dry")
        most = most.named(c, "sigma_c,max", _("Most that the code allows"))
        seat.CONTACT.at_most(c, bearing_stress(c, s, V), most)


def check_pad(c: Calc, s: CorbelSection, loads: Loads) -> None:
    if s.member.bearing != "elastomer":
        return
    m = s.m
    least = c.symbols(loads).V / (1.4 * 1.2 if m.gamma_n_included else 1.4)
    load = least if m.V_k is None else maximum(m.V_k, least)
    load = c.step("V_pad", load, N, _("Characteristic load on the pad"), _UNFACTORED)
    stress = c.step("sigma_k", load / (m.l_p * m.b_p), MPA, seat.PAD.title)
    if m.V_k is None:
        BEDDING.leave(c, _("Enter the characteristic load on the pad."))
    with c.at_best() if m.V_k is None else nullcontext():
        seat.PAD.at_most(c, stress, bearings.PLAIN_PAD)
