"""NBR 9062:2017, 7.3: short and very short corbels."""

from shearkey.calc import (
    Calc,
    Override,
    Truth,
    Value,
    assumption,
    atan,
    fails,
    maximum,
    minimum,
    negate,
    not_required,
    not_verified,
    sin,
    sqrt,
    where,
)
from shearkey.standards.nbr6118.bending import block_stress
from shearkey.standards.nbr6118.materials import NbrStrengths
from shearkey.standards.nbr9062 import NBR9062
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import (
    LEAST_TIE,
    LINKS_REQUIRED,
    NO_BLOCK,
    NO_STRUT,
    STITCHES_REQUIRED,
    TIE_FOR_LOADS,
    Bracket,
    in_stirrup_steel,
    require_span,
)
from shearkey.text import Text, _
from shearkey.units import DEG, MM, MM2, MM2_PER_MM, MPA, NMM, ONE, N

SPLITTING = NBR9062("7.3.3.3", 1)
HANGERS = NBR9062("7.3.8", 2)
FRICTION = {"monolithic": 1.4, "rough": 1.0, "smooth": 0.6}
_H_RATIO_OF_BEARING = {
    "dry": 0.8,
    "mortar": 0.5,
    "elastomer": 0.16,
    "laminated": 0.16,
    "ptfe": 0.08,
    "steel": 0.25,
    "concrete-steel": 0.4,
}
_CLASSES = NBR9062("7.3.2.2", 2)
_DETAILS = NBR9062("7.3.3", 1)
_STIRRUPS = NBR9062("7.3.3.12", 1)
_STITCHES = NBR9062("7.3.6", 2)
HORIZONTAL = NBR9062("7.3.9", 2)
_MOST = _("Most that the code allows")
_STITCH_RATIO = 0.0015
_SHORT_ON_A_JOINT = assumption(
    _("A short corbel on a joint also needs the tie that shear friction asks for.")
)
_MOMENT = assumption(
    _("Shear friction leaves out the moment, so the tie of a very short corbel carries it too.")
)
COLUMN_BARS = assumption(
    _("The column has vertical bars of at least the tie's area at the corbel's face.")
)
SHORT_FROM = 0.5
"""a/d."""
_STRUT_SPREAD = assumption(_("The strut reaches no further than d′/2 beyond the bearing."))


def gamma_n(*, factory: bool, permanent_dominant: bool) -> Bound:
    lower, higher = (1.0, 1.1) if factory else (1.1, 1.2)
    return Bound(lower if permanent_dominant else higher, ONE, NBR9062("7.3.1.1", 2))


def require_short(c: Calc, ratio: Value) -> None:
    require_span(c, ratio, ratio <= 1, "a/d ≤ 1", _CLASSES)


def is_very_short(corbel: Bracket) -> Truth:
    return corbel.ratio <= SHORT_FROM


def is_short(corbel: Bracket) -> Truth:
    return corbel.ratio > SHORT_FROM


def span_class(c: Calc, corbel: Bracket) -> Value:
    title = _("Class: very short corbel") if is_very_short(corbel) else _("Class: short corbel")
    return c.step("a/d", corbel.a / corbel.d, ONE, title, _CLASSES)


def least_free_length(*, cover: Value, bar: Value, loop_mandrel: "Value | None") -> Bound:
    """Beyond the bearing. With no loops, the tie ends at a welded cross bar."""
    if loop_mandrel is None:
        return Bound(cover + bar, MM, _DETAILS)
    beyond = maximum(where(bar < 20, 3.5 * bar, 5 * bar), bar + loop_mandrel / 2)
    return Bound(cover + beyond, MM, NBR9062("7.3.3", 2))


def tie_bar_limits(c: Calc, corbel: Bracket, *, bar: Value, loops: bool) -> tuple[Bound, Bound]:
    """The greatest diameter, and the greatest spacing."""
    share, diameters, clause = (8, 15, NBR9062("7.3.3", 2)) if loops else (6, 20, _DETAILS)
    thickest = Bound(minimum(minimum(corbel.b, corbel.h) / share, 25), MM, clause)
    widest = Bound(minimum(diameters * bar, corbel.d), MM, clause)
    return thickest.named(c, "⌀_max", _MOST), widest.named(c, "s_max", _MOST)


def lowest_tie(c: Calc, h: Value) -> Bound:
    return Bound(h / 5, MM, _DETAILS).named(c, "y_max", _MOST)


def least_tip_depth(c: Calc, *, h: Value, a_2: Value) -> Bound:
    return Bound(maximum(h / 2 - a_2, 0), MM, _DETAILS).named(c, "h_tip,min", _("Least depth"))


def no_splitting_across(*, b: Value, b_p: Value, cover: Value) -> Override:
    return not_required((b - b_p) / 2 <= cover, _("The bearing reaches the cover on both sides."))


def splitting_at_loops(*, a_2: Value, cover: Value, bar: Value, hung: bool) -> Override:
    clause = NBR9062("7.3.3.5", 1)
    if exempt := (a_2 >= 3 * cover) & (a_2 <= 3 * (cover + bar)) & (not hung):
        return not_required(exempt, _("The load is direct, and 3c ≤ a2 ≤ 3(c + ⌀)."), clause)
    reason = _(
        "Unless the load is direct and 3c ≤ a2 ≤ 3(c + ⌀), splitting in the plane of the loops "
        "needs a check of its own."
    )
    return not_verified(negate(exempt), reason, clause)


def thickest_stirrup(c: Calc, corbel: Bracket) -> Bound:
    return Bound(minimum(corbel.b, corbel.h) / 15, MM, _STIRRUPS).named(c, "⌀_w,max", _MOST)


def widest_stitches(c: Calc, a: Value) -> Bound:
    return Bound(minimum(100, a), MM, _STIRRUPS).named(c, "s_h,max", _MOST)


def strut(
    c: Calc, corbel: Bracket, *, tie_end: Value, l_p: Value, b_p: Value, d_prime: Value
) -> tuple[Value, Value]:
    """Its stress, and the length AB. `tie_end` is how far the tie's anchorage is from the face."""
    V, a, figure = corbel.V, corbel.a, NBR9062("7.3.4.1", 1)
    reach = minimum(tie_end - a, l_p / 2 + d_prime / 2)
    AD = c.step("l_AD", reach, MM, _("From the load to the strut's outer edge"), _STRUT_SPREAD)
    shifted = AD - corbel.e * corbel.H / V
    AB = c.step("l_AB", shifted, MM, _("The same, from the shifted load"), figure)
    theta = c.step("theta", atan(corbel.d / (a + AD)), DEG, _("Slope of the strut"), figure)
    h_bie = c.step("h_bie", 2 * AB * sin(theta), MM, _("Width of the strut"), figure)
    F_s = c.step("F_s", V / sin(theta), N, _("Force in the strut"), figure)
    return c.step("sigma_strut", F_s / (h_bie * b_p), MPA, _("Stress in the strut"), figure), AB


def strut_strength(c: Calc, corbel: Bracket, *, f_cd: Value, AB: Value, hung: bool) -> Bound:
    reason = _("The corbel is very short, so shear is checked instead.")
    unless = [not_required(is_very_short(corbel), reason), fails(AB <= 0, NO_STRUT)]
    strength = Bound(0.85 * f_cd if hung else f_cd, MPA, NBR9062("7.3.4.1", 2), unless)
    return strength.named(c, "sigma_lim", _("Strength of the strut"))


def tau_wu(c: Calc, corbel: Bracket, given: NbrStrengths) -> Bound:
    clause = NBR9062("7.3.4.2", 2)
    rho = c.step("rho", corbel.A_s / (corbel.b * corbel.d), ONE, _("Ratio of tie steel"), clause)
    title = _("Shear stress that the concrete allows")
    tau_c = c.step("tau_c", 0.27 * given.alpha_v2 * given.f_cd, MPA, title, clause)
    strength = minimum(3 + 0.9 * rho * given.f_yd, tau_c, 8)
    reason = _("The corbel is short, so its strut is checked instead.")
    waived = [not_required(is_short(corbel), reason)]
    return Bound(strength, MPA, clause, waived).named(c, "tau_wu", _("Shear strength"))


def mu(c: Calc, joint: str, name: Text) -> Value:
    title = _("Coefficient of friction: {joint}", joint=name)
    return c.step("mu", FRICTION[joint], ONE, title, NBR9062("7.3.5.4", 2))


def tie(c: Calc, corbel: Bracket, *, mu: Value, f_yd: Value, on_joint: bool) -> tuple[Value, Bound]:
    """A_sv, for V alone, and the whole tie."""
    by_friction = 0.8 * corbel.V / (mu * f_yd)
    by_truss = (0.1 + corbel.ratio) * corbel.V / f_yd
    if on_joint:
        by_truss = maximum(by_truss, by_friction)
        c.note(_SHORT_ON_A_JOINT, is_short(corbel))
    clause, title = NBR9062("7.3.5", 2), _("Steel for the vertical load")
    A_sv = c.step("A_sv", where(is_very_short(corbel), by_friction, by_truss), MM2, title, clause)
    return A_sv, Bound(A_sv + corbel.H / f_yd, MM2, clause).named(c, "A_s,9062", TIE_FOR_LOADS)


def tie_for_moment(c: Calc, corbel: Bracket, given: NbrStrengths) -> Bound:
    b, d, moment = corbel.b, corbel.d, corbel.V * corbel.a + corbel.H * corbel.e
    M_d = c.step("M_d", moment, NMM, _("Moment at the column face"), _MOMENT)
    demand = 2 * M_d / (block_stress(c, f_ck=given.f_ck, f_cd=given.f_cd) * b)
    z = c.step("z", (d + sqrt(d**2 - demand)) / 2, MM, _("Lever arm"), _MOMENT)
    area = Bound((M_d / z + corbel.H) / given.f_yd, MM2, _MOMENT, [fails(d**2 < demand, NO_BLOCK)])
    return area.named(c, "A_s,M", _("Tie for flexure and H"))


def least_tie(c: Calc, corbel: Bracket, *, f_ck: Value, f_yk: Value) -> Bound:
    least = 0.04 * f_ck / f_yk * corbel.b * corbel.d
    return Bound(least, MM2, NBR9062("7.3.5.2", 2)).named(c, "A_s,min,9062", LEAST_TIE)


def warn_of_heavy_tie(c: Calc, corbel: Bracket, *, A_s: Value, f_ck: Value, f_yk: Value) -> None:
    warning = _("The tie required has ω above 0.15, the limit of earlier editions of NBR 9062.")
    c.note(warning, A_s * f_yk > 0.15 * corbel.b * corbel.d * f_ck)


def stitches(c: Calc, corbel: Bracket, given: NbrStrengths, A_sv: Value) -> Bound:
    d = corbel.d
    share = where(is_very_short(corbel), 0.5 * A_sv / d, 0.4 * A_sv / d)
    a_sh = maximum(in_stirrup_steel(c, share, given.f_yd, given.f_ywd), _STITCH_RATIO * corbel.b)
    a_sh = c.step("a_sh", a_sh, MM2_PER_MM, _("Hoops per unit height"), _STITCHES)
    return Bound(a_sh * 2 * d / 3, MM2, _STITCHES).named(c, "A_h,req", STITCHES_REQUIRED)


def lower_stitch_ratio(corbel: Bracket) -> Bound:
    waived = not_required(is_short(corbel), _("Only a very short corbel needs them."))
    return Bound(_STITCH_RATIO, ONE, _STITCHES, [waived])


def links(c: Calc, corbel: Bracket) -> Bound:
    least = Bound(0.0015 * corbel.b * corbel.h, MM2, NBR9062("7.3.7", 2))
    return least.named(c, "A_v,req", LINKS_REQUIRED)


def least_H(c: Calc, *, V: Value, H: Value, bearing: str, name: Text) -> Bound:
    """Nothing for a bearing that the clause does not list: its H comes from an analysis."""
    if bearing not in _H_RATIO_OF_BEARING:
        warning = _("H is taken from your analysis. It is below the 0.16 V of an elastomeric pad.")
        c.note(warning, H < _H_RATIO_OF_BEARING["elastomer"] * V)
        return Bound(0, N, HORIZONTAL)
    title = _("Least H/V: {bearing}", bearing=name)
    k_H = c.step("k_H", _H_RATIO_OF_BEARING[bearing], ONE, title, HORIZONTAL)
    return Bound(k_H * V, N, HORIZONTAL)
