"""The formulas for the losses of prestress."""

from typing import NamedTuple

from shearkey.calc import Calc, Clause, Place, Value, assumption, exp, ln, maximum, where
from shearkey.standards.aashto import AASHTO
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.nbr6118 import NBR6118
from shearkey.text import _
from shearkey.units import KSI, MPA, ONE, PERCENT

FINAL_HOURS = 500_000
LONG_TERM_LOSS, RELAXATION = _("Long-term loss"), _("Relaxation")
RELAXATION_CLASSES = {1: (5.39, 6.7, 8.0), 2: (0.66, 9.1, 2.5), 3: (1.98, 8.0, 4.0)}
"""The two constants of each class of EN 1992-1-1, and its usual ρ1000."""
NBR_PSI_1000 = {
    ("strand", "low"): (1.3, 2.5, 3.5),
    ("strand", "normal"): (3.5, 7.0, 12.0),
    ("wire", "low"): (1.0, 2.0, 3.0),
    ("wire", "normal"): (2.5, 5.0, 8.5),
}
"""In per cent, at 0.6, 0.7 and 0.8 of the tensile strength."""

_THERMAL = EN2004.unverified(
    "10.5.2", _("Heat curing costs 0.5 Ep αc ΔT, with αc = 10⁻⁵ per kelvin.")
)
_ONE_LOSS = assumption(
    _("At each section one loss applies to all strands whose bond has begun, as if fully stressed.")
)
_NBR_RELAXATION = NBR6118("8.4.8, 9.6.3.4.5", 1)
_AASHTO_LOSS = AASHTO("5.9.3.3", 2)


class Tendon(NamedTuple):
    """The strands of one section, in the gross concrete."""

    A_p: Value
    e: Value
    A_c: Value
    I_c: Value

    def stiffness(self, at: Place) -> Value:
        k = self.A_p * (1 / self.A_c + self.e**2 / self.I_c)
        return at.step("k_p", k, ONE, _("Stiffness ratio"))


class Ageing(NamedTuple):
    """What the concrete does after release, and the moduli that pass it on to the steel."""

    eps_cs: Value
    phi: Value
    E_p: Value
    n: Value


def seating_loss(c: Calc, E_p: Value, seating: Value, bed: Value) -> Value:
    return c.step("Delta sigma_w", E_p * seating / bed, MPA, _("Loss by wedge seating"))


def thermal_loss(c: Calc, E_p: Value, heating: Value) -> Value:
    loss = 0.5 * E_p * heating / 1e5
    return c.step("Delta sigma_T", loss, MPA, _("Loss by heat curing"), _THERMAL)


def before_release(c: Calc, jacking: Value, *losses: Value) -> Value:
    for loss in losses:
        jacking = jacking - loss
    return c.step("sigma_p1", jacking, MPA, _("Strand stress just before release"))


def after_release(at: Place, sigma_1: Value, n_0: Value, M_g: Value, t: Tendon, k: Value) -> Value:
    """The exact elastic solution, so no further shortening is to be deducted."""
    stress = (sigma_1 + n_0 * M_g * t.e / t.I_c) / (1 + n_0 * k)
    return at.step("sigma_p0", stress, MPA, _("Strand stress just after release"), _ONE_LOSS)


def en_relaxation(
    at: Place, stress: Value, f_pk: Value, rho_1000: Value, hours: Value, steel_class: int
) -> Value:
    a, b, _usual = RELAXATION_CLASSES[steel_class]
    mu = at.step("mu_p", stress / f_pk, ONE, _("Stress over strength"), EN2004("3.3.2", 2))
    loss = a * stress * rho_1000 * exp(b * mu) * (hours / 1000) ** (0.75 * (1 - mu)) * 1e-5
    return at.step("Delta sigma_pr", loss, MPA, RELAXATION, EN2004("3.3.2", 2))


def nbr_psi_1000(at: Place, stress: Value, f_pk: Value, steel: tuple[str, str]) -> Value:
    """The table ends at 0.8 fptk; the edition refuses a strand that is stressed further."""
    mu = at.step("mu_p", stress / f_pk, ONE, _("Stress over strength"), _NBR_RELAXATION)
    low, middle, high = NBR_PSI_1000[steel]
    upper = where(
        mu <= 0.7,
        low + (middle - low) * (mu - 0.6) / 0.1,
        middle + (high - middle) * (mu - 0.7) / 0.1,
    )
    psi = where(mu <= 0.6, low * maximum(mu - 0.5, 0) / 0.1, upper)
    return at.step("psi_1000", psi, PERCENT, _("Relaxation at 1000 h"), _NBR_RELAXATION)


def nbr_psi(at: Place, psi_1000: Value, hours: "Value | None" = None) -> Value:
    """After so many hours, or in the end."""
    psi = 2.5 * psi_1000 if hours is None else psi_1000 * (hours / 1000) ** 0.15
    return at.step("psi_t", psi, PERCENT, RELAXATION, _NBR_RELAXATION)


def en_loss(
    at: Place, a: Ageing, relaxation: Value, sigma_c: Value, k: Value, clause: Clause
) -> Value:
    free = a.eps_cs * a.E_p + 0.8 * relaxation + a.n * a.phi * sigma_c
    loss = free / (1 + a.n * k * (1 + 0.8 * a.phi))
    return at.step("Delta sigma_p,inf", loss, MPA, LONG_TERM_LOSS, clause)


def nbr_loss(
    at: Place, a: Ageing, psi: Value, sigma_p0: Value, n_0: Value, sigma_c: Value, k: Value
) -> Value:
    clause = NBR6118("9.6.3.4.2", 1)
    chi = at.step("chi_p", -ln(1 - psi / 100), ONE, _("Creep coefficient of the steel"), clause)
    free = a.eps_cs * a.E_p + n_0 * a.phi * sigma_c + chi * sigma_p0
    loss = free / (1 + chi + (1 + 0.5 * a.phi) * a.n * k)
    return at.step("Delta sigma_p,inf", loss, MPA, LONG_TERM_LOSS, clause)


def aashto_climate(c: Calc, RH: Value, f_ci: Value) -> Value:
    """γh γst, from `f_ci` in ksi."""
    title = _("Factors for humidity and strength at release")
    return c.step("gamma_h,st", (1.7 - 0.01 * RH) * 5 / (1 + f_ci), ONE, title, _AASHTO_LOSS)


def aashto_loss(at: Place, f_pi: Value, A_p: Value, A_c: Value, climate: Value) -> Value:
    """From `f_pi` in ksi, for low-relaxation strand."""
    loss = 10 * f_pi * A_p / A_c * climate + 12 * climate + 2.4
    return at.c.converted(
        at.step("Delta sigma_p,inf", loss, KSI, LONG_TERM_LOSS, _AASHTO_LOSS), KSI, MPA
    )
