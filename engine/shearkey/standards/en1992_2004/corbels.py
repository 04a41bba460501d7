"""EN 1992-1-1:2004, annex J.3: corbels, and what they take from 6.2.2 and 9.2.1.1."""

from shearkey.calc import Calc, Truth, Value, assumption, negate, not_loaded, not_required
from shearkey.standards.en1992_2004 import EN2004, main_bars, shear
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import (
    LEAST_TIE,
    LINKS_REQUIRED,
    MOST_SHEAR,
    STITCHES_REQUIRED,
    Bracket,
    in_stirrup_steel,
    require_span,
)
from shearkey.text import _
from shearkey.units import MM2, MPA, ONE, N, Quantity

SHORT_ENOUGH = EN2004("J.3(1)", 1)
BOTH_ENDS = EN2004("J.3(4)", 1)
FACE_LIMIT = EN2004("6.2.2(6)", 1)
_AS_A_BEAM = assumption(_("The minimum tie is that of a beam, EN 1992-1-1 9.2.1.1."))
_LINKS = assumption(
    _(
        "Hoops are sized from the tie provided and lie within 2d/3. At a = h/2 both kinds of "
        "link are needed. VRd,c is not raised for a load near the support."
    )
)
STEEPEST = 2.5
"""tan θ, J.3(1)."""
LONG_FROM = 0.5
"""a/h, beyond which the links are vertical."""


def require_short(c: Calc, ratio: Value) -> None:
    require_span(c, ratio, ratio < 1, "a < z", SHORT_ENOUGH)


def require_steep_strut(c: Calc, tan_theta: Value) -> None:
    reason = _(
        "The strut is flatter than 45° (tan θ = {slope}). Deepen the corbel, or design it as a "
        "cantilever beam.",
        slope=Quantity(tan_theta, ONE),
    )
    # A truss that does not exist has no slope; it goes on, to fail later.
    c.in_scope(negate(tan_theta < 1), reason, EN2004("J.3(1)", 1))


def least_tie(c: Calc, corbel: Bracket, *, f_ctm: Value, f_yk: Value) -> Bound:
    least = main_bars.A_s_min(f_ctm=f_ctm, f_yk=f_yk, b_t=corbel.b, d=corbel.d)
    return least._replace(value=c.step("A_s,min", least.value, MM2, LEAST_TIE, _AS_A_BEAM))


def V_max(c: Calc, corbel: Bracket, *, nu: Value, f_cd: Value) -> Bound:
    most = 0.5 * corbel.b * corbel.d * nu * f_cd
    return Bound(most, N, FACE_LIMIT).named(c, "V_max", MOST_SHEAR)


def stitches(
    c: Calc, corbel: Bracket, *, k_1: Value, f_yd: Value, f_ywd: Value, provided: Value
) -> Bound:
    c.note(_LINKS)
    clause, is_long = EN2004("J.3(2)", 1), corbel.a > LONG_FROM * corbel.h
    A_h = in_stirrup_steel(c, k_1 * corbel.A_s, f_yd, f_ywd)
    A_h = c.step("A_h,req", A_h, MM2, STITCHES_REQUIRED, clause)
    advice = _("Hoops of {area} are advisable, although not required.", area=Quantity(A_h, MM2))
    c.note(advice, is_long & (provided < A_h))
    waived = not_required(is_long, _("The load is further than h/2 from the column."))
    return Bound(A_h, MM2, clause, [waived])


def V_Rd_c(c: Calc, corbel: Bracket, *, f_ck: Value, gamma_c: Value) -> Value:
    b, stress = corbel.b, -(corbel.H / (corbel.b * corbel.h))
    sigma_cp = c.step("sigma_cp", stress, MPA, _("Axial stress from H"), EN2004("6.2.2(1)", 1))
    factor = shear.C_Rd_c(c, gamma_c)
    return shear.V_Rd_c(
        c, b_w=b, d=corbel.d, A_sl=corbel.A_s, f_ck=f_ck, sigma_cp=sigma_cp, C_Rd_c=factor
    )


def links(c: Calc, corbel: Bracket, *, k_2: Value, f_ywd: Value, V_Rd_c: Value) -> Bound:
    waivers = [
        not_required(
            corbel.a < LONG_FROM * corbel.h, _("The load is nearer than h/2 to the column.")
        ),
        not_loaded(corbel.V <= V_Rd_c, _("VEd does not exceed VRd,c.")),
    ]
    required = Bound(k_2 * corbel.V / f_ywd, MM2, EN2004("J.3(3)", 1), waivers)
    return required.named(c, "A_v,req", LINKS_REQUIRED)


def links_before_bearing(a: Value, h: Value) -> Truth:
    """Whether the links of J.3(3) act, and so stand between the column face and the bearing."""
    return a >= LONG_FROM * h
