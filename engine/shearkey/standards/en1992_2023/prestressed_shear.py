"""EN 1992-1-1:2023, 8.2.2(5): shear in a prestressed member without stirrups."""

from shearkey.calc import Calc, Value, assumption, maximum, minimum
from shearkey.standards.en1992_2023 import EN2023
from shearkey.standards.en1992_2023.shear import least_strength, roughness
from shearkey.standards.terms.shear import Titles, Web
from shearkey.text import _
from shearkey.units import MM, MPA, ONE, N

AS_2004 = assumption(
    _(
        "An uncracked web follows (6.4) of the 2004 edition. Prestress never strengthens the "
        "strut, and above 0.6 fcd weakens it as in that edition."
    )
)
_RULE = EN2023("(8.32)", 1)


def V_Rd_c(
    c: Calc, w: Web, *, z: Value, sigma_cp: Value, e_p: Value, f_yd: Value, gamma_V: Value
) -> Value:
    """`f_yd` is what the strands can gain beyond their prestress."""
    d_dg = roughness(c, w)
    rho_l = c.step("rho_l", w.A_sl / (w.b_w * w.d), ONE, Titles.STEEL_RATIO, EN2023("(8.28)", 2))
    basic = 0.66 / gamma_V * (100 * rho_l * w.f_ck * d_dg / w.d) ** (1 / 3)
    tau_0 = c.step("tau_Rdc,0", basic, MPA, _("Shear strength without prestress"), _RULE)
    span = maximum(w.M / maximum(w.V, 1), w.d)
    a_cs = c.step("a_cs", span, MM, _("Effective shear span"), EN2023("(8.30)", 2))
    factor = minimum(0.5 * (e_p + w.d / 3) / a_cs, 0.18) * w.A_c / (w.b_w * z)
    k_1 = c.step("k_1,v", factor, ONE, _("Factor on axial stress"), EN2023("(8.34)", 1))
    most = minimum(2.15 * (a_cs / w.d) ** (1 / 6), 2.7) * tau_0
    least = least_strength(c, w, d_dg=d_dg, f_yd=f_yd, gamma_V=gamma_V)
    tau = maximum(minimum(tau_0 + k_1 * sigma_cp, most), least)
    tau = c.step("tau_Rd,c", tau, MPA, _("Shear strength of the concrete"), _RULE)
    return c.step("V_Rd,c", tau * w.b_w * z, N, Titles.CONCRETE_ALONE, _RULE)
