"""Codes with unit partial factors: the superseded ones, and the current ones against tests."""

from dataclasses import replace

import numpy as np

from shearkey.calc import Calc, Standard, Value, assumption, minimum, sqrt, value_of, where
from shearkey.elements.interface.codes import EDITIONS
from shearkey.elements.interface.codes.csa_a23_3_19 import Csa2019
from shearkey.elements.interface.codes.en1992_2004 import En2004
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.modes.steel import capacity
from shearkey.elements.interface.research.shear_plane import (
    RISSO,
    ShearPlane,
    expect,
    for_surface,
    strength,
)
from shearkey.mechanics.friction import inclined_friction
from shearkey.standards.aci318.joints import CLASSES, least_tie_stress, table_terms
from shearkey.standards.aci318.shear_friction import aci_mu
from shearkey.standards.csa_a23_3.joints import least_clamping
from shearkey.standards.terms.joints import AMERICAN_CLASSES, COHESION_FACTOR
from shearkey.text import _
from shearkey.units import MPA, NEWTON_MM, ONE

BEFORE_THE_FACTOR = Standard("NS 3473").unverified(
    "", _("The tabulated ftd seems to be a strength before the material factor.")
)
_BETWEEN_CLASSES = assumption(_("ftd is interpolated linearly between the tabulated classes."))
_UNIT_FACTORS = Joint(gamma_c=1, gamma_s=1, k_tc=1, phi_aci=1, phi_aashto=1, phi_c=1, phi_s=1)
_UNFACTORED = replace(_UNIT_FACTORS, gamma_c_nbr=1, gamma_s_nbr=1, mode="direct", key_share=100)
_FIRST_PRINTING = {"very-smooth": 0.25, "smooth": 0.35, "rough": 0.45, "keyed": 0.5}
_NS_CLASSES = (12, 20, 25, 30, 35, 45, 55, 65, 75, 95)
_NS_TENSILE = (0.9, 1.4, 1.6, 1.8, 2.0, 2.3, 2.55, 2.65, 2.7, 2.7)
# μ with no cohesion; then cohesion as a share of f_td, which goes with μ = 0.8
_NS_SURFACES = {"smooth": (0.7, None), "rough": (1.5, 0.6), "keyed": (1.8, 1.5)}


def unfactored(c: Calc, t: ShearPlane, code: str, options: Joint = _UNFACTORED) -> Value:
    """The design function of a current code, with its own limits on f_y."""
    f_c, f_y, alpha, lambda_, sigma_n = map(value_of, (t.f_c, t.f_y, t.alpha, t.lambda_, t.sigma_n))
    materials = replace(options, f_ck=f_c, f_ck_old=f_c, f_yk=f_y, lambda_=lambda_)
    member = replace(materials, code=code, surface=t.surface, alpha=alpha)
    loads = Loads(V=0, sigma_n=sigma_n, sigma_perm=max(sigma_n, 0))
    edition = EDITIONS[code](c, EDITIONS[code].load(c, member, loads))
    if concretes := edition.concretes:
        expect(c, concretes.hold(f_c), _("the code's classes of concrete"))
    rho = c.step("rho", t.rho, ONE, _("Ratio of steel across the joint"))
    return c.converted(capacity(c, edition, rho).value, edition.p.u.stress, MPA)


def csa_2004(c: Calc, t: ShearPlane, by_square_root: bool = False) -> Value:
    expect(c, t.q >= least_clamping(t.f_c), _("ρ fy ≥ 0.06 √fc"))
    tau = unfactored(c, t, Csa2019.id, replace(_UNFACTORED, csa_alternative=by_square_root))
    return strength(c, tau, "(2.57)" if by_square_root else "(2.56)")


def en1992_first_printing(c: Calc, t: ShearPlane) -> Value:
    cohesion = for_surface(c, t, _FIRST_PRINTING)
    c.note(_("These values of c were withdrawn: they are unsafe for design."))
    return strength(c, unfactored(c, t, En2004.id, replace(_UNFACTORED, c_en=cohesion)), "(2.60)")


def mc90(c: Calc, t: ShearPlane, gamma_c: Value = 1.0) -> Value:
    classes = {"very-smooth": (0.1, 0.6), "smooth": (0.2, 0.6), "rough": (0.4, 0.9)}
    beta, mu = for_surface(c, t, classes)
    expect(c, (t.rho >= 0.001) | (t.q <= 0), _("ρ ≥ 0.1 %"))
    f_c, f_ct = t.f_c, 0.3 * t.f_c ** (2 / 3)
    if gamma_c != 1:
        f_c, f_ct = f_c / gamma_c, f_ct / gamma_c
    f_ct = c.step("f_ctd", f_ct, MPA, _("Tensile strength"), RISSO("(2.54)", 1))
    tau = where(t.q > 0, beta * f_ct + mu * t.p, beta * f_ct)
    return strength(c, minimum(tau, 0.25 * f_c), "(2.54)")


def ns3473(c: Calc, t: ShearPlane, with_cohesion: bool = True) -> Value:
    """The lower of its two combinations; or, as Risso tabulates it, that with friction alone."""
    mu, share = for_surface(c, t, _NS_SURFACES)
    expect(c, (t.rho > 0.001) | (t.sigma_n > 0.4), _("ρ > 0.1 % or σn > 0.4 MPa"))
    expect(c, (t.alpha >= 45) & (t.alpha <= 90), "45° ≤ α ≤ 90°")
    combinations = [t.q * inclined_friction(mu, t.alpha) + mu * t.sigma_n]
    if share and with_cohesion:
        c.note(BEFORE_THE_FACTOR)
        f_td = np.interp(value_of(t.f_c), _NS_CLASSES, _NS_TENSILE)
        f_td = c.solved("f_td", f_td, MPA, _("Tensile strength"), _BETWEEN_CLASSES, after=[t.f_c])
        factor = c.step("k", where(t.sigma_n < 0, 0, share), ONE, COHESION_FACTOR)
        combinations.append(factor * f_td + t.q * inclined_friction(0.8, t.alpha) + 0.8 * t.sigma_n)
    return strength(c, minimum(*combinations, 0.3 * t.f_c), "(2.59)")


def aci_2005_friction(c: Calc, t: ShearPlane) -> Value:
    mu = aci_mu(c, AMERICAN_CLASSES[t.surface], t.lambda_ if t.lambda_ < 1 else None)
    expect(c, t.f_y <= 420, "fy ≤ 420 MPa")
    tau = t.q * inclined_friction(mu, t.alpha)
    return strength(c, minimum(tau, 0.2 * t.f_c, 5.5), "(2.65)")


def aci_2005_horizontal(c: Calc, t: ShearPlane, by_prestress: "Value | None" = None) -> Value:
    """`by_prestress` is the least ρ f_y of `prestressed_ties`, where that rule applies."""
    classes = {name: kind == "rough" for name, kind in CLASSES.items()}
    is_rough = for_surface(c, t, classes)
    expect(c, t.f_y <= 420, "fy ≤ 420 MPa")
    least = least_tie_stress(t.f_c, NEWTON_MM)
    least = least if by_prestress is None else minimum(least, by_prestress)
    least = c.step("q_min", least, MPA, _("Clamping stress of the least ties"), RISSO("(2.66)", 1))
    concrete, ties = table_terms(is_rough, t.q >= least, t.q, t.lambda_, NEWTON_MM)
    return strength(c, minimum(concrete + ties, 3.5), "(2.63)")


def prestressed_ties(F_pu: Value, b: Value, d: Value) -> Value:
    """Equation (2.67), as ρ f_y. `F_pu` is A_ps f_pu."""
    return F_pu * sqrt(d / b) / (80 * d * b)
