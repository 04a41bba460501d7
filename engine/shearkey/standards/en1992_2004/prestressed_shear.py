"""EN 1992-1-1:2004, 6.2.2(2), 6.2.3 and 9.2.1.4: shear in a prestressed member."""

from shearkey.calc import Calc, Value, assumption, clamp, maximum, minimum, sqrt, where
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.en1992_2004.truss import WebTruss
from shearkey.standards.terms.shear import PrestressedShear, ShearDesign, Titles
from shearkey.text import _
from shearkey.units import MPA, ONE, N

UNCRACKED, WHERE_UNCRACKED = EN2004("(6.4)", 2), EN2004("6.2.2(2)", 2)
END_ANCHORAGE = EN2004("9.2.1.4", 2)
WEB_STRENGTH = _("Shear stress that cracks the web")
WITH_LINKS = assumption(
    _("Where the soffit is uncracked, (6.4) is used for a member with stirrups too.")
)
_STEEPEST = assumption(
    _("The tie and the strut take the steepest angle at which the stirrups provided suffice.")
)


def web_strength(c: Calc, *, f_ctd: Value, sigma_cp: Value) -> Value:
    """The root of (6.4). `sigma_cp` is of the prestress that has been transferred."""
    root = sqrt(maximum(f_ctd**2 + sigma_cp * f_ctd, 0))
    return c.step("tau_cr", root, MPA, WEB_STRENGTH, UNCRACKED)


def alpha_cw(c: Calc, *, sigma_cp: Value, f_cd: Value) -> Value:
    r = c.step("r_cp", sigma_cp / f_cd, ONE, _("Prestress over the design strength"))
    factor = where(r <= 0.25, 1 + r, where(r <= 0.5, 1.25, maximum(2.5 * (1 - r), 0)))
    return c.national("alpha_cw", factor, ONE, _("Chord stress factor"), EN2004("(6.11N)", 2))


def by_truss(
    design: ShearDesign,
    truss: WebTruss,
    f_strut: Value,
    V_concrete: Value,
    cot_theta: "Value | None",
) -> PrestressedShear:
    """A beam's design with the concrete term of a prestressed web. `cot_theta` is the engineer's.
    The 2023 edition and the Model Code have the same truss."""
    c, w, (low, high) = design.c, design.web, design.cot_limits
    V_Rd, V_Rd_max, extra = V_concrete, design.V_Rd_max, w.V * w.d / truss.z
    if w.has_stirrups:
        if cot_theta is None:
            best = truss.best_angle(f_strut, low, high)
            acting = clamp(w.V / (w.a_w * truss.z * truss.f_ywd), low, best)
            acting = c.step("cot theta_t", acting, ONE, _("Steepest strut that will do"), _STEEPEST)
        else:
            best = clamp(cot_theta, low, high)
            best = acting = c.step("cot theta_t", best, ONE, Titles.INCLINATION, truss.clause)
        V_Rd = maximum(V_concrete, minimum(truss.stirrups(best), truss.strut(f_strut, best)))
        V_Rd_max, extra = truss.strut(f_strut, acting, "V_Rd,max,t"), 0.5 * w.V * acting
    least = design.minimum()
    if least.waiver:
        least = least._replace(waiver=least.waiver._replace(when=w.V <= V_concrete))
    return PrestressedShear(
        c.step("V_Rd", V_Rd, N, Titles.RESISTANCE, design.shear_clause),
        V_Rd_max,
        V_concrete,
        c.step("Delta F_td", extra, N, Titles.EXTRA_TENSION, END_ANCHORAGE),
        least,
        design.spacings(),
        design.shear_clause,
        design.strut_clause,
    )
