"""Closed formulas for the strength of a shear plane, with bars at right angles to it."""

from shearkey.calc import Calc, Standard, Value, assumption, maximum, minimum, sqrt
from shearkey.elements.interface.research.shear_plane import (
    RISSO,
    ShearPlane,
    expect,
    for_surface,
    monolithic_only,
    strength,
)
from shearkey.mechanics import friction
from shearkey.text import _
from shearkey.units import MPA

MATTOCK_2001 = Standard("Mattock (2001)").unverified(
    "", _("The strength is at most 2.25 (ρ fy + σn), and K1 is 2.8 MPa for a rough joint.")
)
LIGHTWEIGHT_RANGE = Standard("Mattock, Li and Wang (1976)").unverified(
    "", _("The formulas hold from ρ fy = 1.38 MPa on.")
)
_TENSILE_STRENGTH = assumption(_("The cohesion is the mean tensile strength, 0.3 fc^(2/3)."))
_LARGER_RULE = assumption(_("The larger of Hofbeck's two rules is taken."))
# μ, then the upper limits: as a share of f_c, and in MPa
_SHAIKH = {
    "monolithic": (1.4, 0.3, 8.3),
    "rough": (1.0, 0.25, 6.9),
    "smooth": (0.4, 0.15, 4.1),
    "steel": (0.6, 0.2, 5.5),
}


def mohr_coulomb(c: Calc, t: ShearPlane, f_ct: "Value | None" = None) -> Value:
    monolithic_only(c, t)
    if f_ct is None:
        f_ct = c.step("f_ct", 0.3 * t.f_c ** (2 / 3), MPA, _("Tensile strength"), _TENSILE_STRENGTH)
    return strength(c, f_ct + 0.75 * t.p, "(2.2)")


def birkeland(c: Calc, t: ShearPlane) -> Value:
    mu = for_surface(c, t, {"monolithic": 1.7, "rough": 1.4, "smooth": 0.8, "steel": 0.8})
    holds = (t.f_y <= 414) & (t.rho <= 0.015) & (t.f_c >= 27) & (t.bar <= 9.6)
    expect(c, holds, _("fy ≤ 414 MPa, ρ ≤ 1.5 %, fc ≥ 27 MPa, bars up to 9.5 mm"))
    return strength(c, minimum(mu * t.p, 5.5), "(2.6)")


def mast(c: Calc, t: ShearPlane) -> Value:
    on_steel = 1.0 if t.is_flexural else 0.7
    mu = for_surface(c, t, {"monolithic": 1.4, "rough": 1.4, "smooth": 0.7, "steel": on_steel})
    return strength(c, minimum(mu * (minimum(t.q, 0.15 * t.f_c) + t.sigma_n), 5.5), "(2.6)")


def hofbeck(c: Calc, t: ShearPlane) -> Value:
    monolithic_only(c, t)
    expect(c, t.f_y <= 420, "fy ≤ 420 MPa")
    low, high = 1.4 * minimum(t.q, 0.15 * t.f_c, 4.2), minimum(t.q, 0.3 * t.f_c, 10.5)
    return strength(c, maximum(low, high), _LARGER_RULE)


def _cracked_and_clamped(c: Calc, t: ShearPlane) -> None:
    monolithic_only(c, t)
    expect(c, t.p >= 1.38, _("ρ fy + σn ≥ 1.38 MPa"))


def mattock_hawkins(c: Calc, t: ShearPlane) -> Value:
    _cracked_and_clamped(c, t)
    return strength(c, minimum(1.38 + 0.8 * t.p, 0.3 * t.f_c, 10.3), "(2.45)")


def mattock_1975(c: Calc, t: ShearPlane) -> Value:
    _cracked_and_clamped(c, t)
    return strength(c, minimum(2.8 + 0.8 * t.p, 0.3 * t.f_c), "(2.46)")


def mattock_1988(c: Calc, t: ShearPlane) -> Value:
    _cracked_and_clamped(c, t)
    return strength(c, minimum(0.467 * t.f_c**0.545 + 0.8 * t.p, 0.3 * t.f_c), "(2.47)")


def mattock_li_wang(c: Calc, t: ShearPlane) -> Value:
    monolithic_only(c, t)
    c.in_scope(t.lambda_ < 1, _("For lightweight concrete only."))
    c.note(LIGHTWEIGHT_RANGE)
    expect(c, t.q >= 1.38, _("ρ fy ≥ 1.38 MPa"))
    if t.lambda_ < 0.85:
        return strength(c, minimum(1.4 + 0.8 * t.q, 0.2 * t.f_c, 5.5), "(2.48)")
    return strength(c, minimum(1.7 + 0.8 * t.q, 0.2 * t.f_c, 6.89), "(2.49)")


def mattock_2001(c: Calc, t: ShearPlane) -> Value:
    K_1 = for_surface(c, t, {"monolithic": minimum(0.1 * t.f_c, 5.5), "rough": 2.8})
    K_1 = c.step("K_1", K_1, MPA, _("Cohesion"), RISSO("2.4.2.1", 1))
    return strength(c, minimum(K_1 + 0.8 * t.p, 2.25 * t.p, 0.3 * t.f_c, 16), MATTOCK_2001)


def shaikh(c: Calc, t: ShearPlane, phi: Value = 1.0) -> Value:
    """Nominal with φ = 1; the design form has 0.85."""
    mu, share, most = for_surface(c, t, _SHAIKH)
    expect(c, t.q >= 0.83, _("ρ fy ≥ 0.83 MPa"))
    tau = t.lambda_ * sqrt(6.9 * t.q * mu * phi)
    return strength(c, minimum(tau, share * t.f_c, most), "(2.51)")


def walraven(c: Calc, t: ShearPlane) -> Value:
    monolithic_only(c, t)
    holds = (t.f_c >= 17) & (t.f_c <= 48) & (t.q >= 1) & (t.q <= 15)
    expect(c, holds, _("fc from 17 to 48 MPa, ρ fy from 1 to 15 MPa"))
    return strength(c, friction.walraven(t.q, t.f_c), "(2.52)")


def loov_patnaik(c: Calc, t: ShearPlane) -> Value:
    k = for_surface(c, t, {"monolithic": 0.6, "rough": 0.5})
    tau = k * t.lambda_ * sqrt((0.1 + t.q) * t.f_c)
    return strength(c, minimum(tau, 0.25 * t.f_c), "(2.53)")


def is_interlocked(c: Calc, t: ShearPlane) -> bool:
    """Tsoukantas and Tassios treat a crack as a rough joint."""
    expect(c, t.f_c < 56, "fc < 56 MPa")
    return for_surface(c, t, {"smooth": False, "rough": True, "monolithic": True})


def peak_friction(is_rough: bool, f_c: Value, p: Value) -> Value:
    return 0.5 * (f_c**2 * p) ** (1 / 3) if is_rough else 0.4 * p


def tsoukantas_tassios_friction(c: Calc, t: ShearPlane) -> Value:
    is_rough = is_interlocked(c, t)
    tau = peak_friction(is_rough, t.f_c, maximum(t.p, 0))
    return strength(c, tau, "(2.34)" if is_rough else "(2.31)")
