"""NBR 6118:2023, 8.4.8 and 9.6.3.4: relaxation, and the long-term loss of prestress."""

from shearkey.calc import Calc, Place, Value, ln, maximum, where
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms.prestress import LONG_TERM_LOSS, RELAXATION, Ageing, Tendon
from shearkey.text import _
from shearkey.units import MPA, ONE, PERCENT

_PSI_1000 = {
    ("strand", "RB"): (1.3, 2.5, 3.5),
    ("strand", "RN"): (3.5, 7.0, 12.0),
    ("wire", "RB"): (1.0, 2.0, 3.0),
    ("wire", "RN"): (2.5, 5.0, 8.5),
}
"""In per cent, at 0.6, 0.7 and 0.8 of the tensile strength."""
_RELAXATION = NBR6118("8.4.8, 9.6.3.4.5", 1)
_EARLY_CREEP = NBR6118.unverified(
    "9.6.3.4.2",
    _("The creep term takes the modulus at release; the 2014 text took that at 28 days."),
)


def require_tabulated(c: Calc, tendon: Tendon) -> None:
    reason = _("The table of relaxation ends at 80 % of the tensile strength.")
    c.in_scope(tendon.sigma_jack <= 0.8 * tendon.f_pk, reason, NBR6118("8.4.8", 1))


def psi_1000(at: Place, tendon: Tendon, sigma_p: Value) -> Value:
    mu = at.step("mu_p", sigma_p / tendon.f_pk, ONE, _("Stress over strength"), _RELAXATION)
    steel = "strand" if tendon.is_strand else "wire", "RB" if tendon.is_low_relaxation else "RN"
    low, middle, high = _PSI_1000[steel]
    upper = middle + (high - middle) * (mu - 0.7) / 0.1
    above = where(mu <= 0.7, low + (middle - low) * (mu - 0.6) / 0.1, upper)
    psi = where(mu <= 0.6, low * maximum(mu - 0.5, 0) / 0.1, above)
    return at.step("psi_1000", psi, PERCENT, _("Relaxation at 1000 h"), _RELAXATION)


def psi(at: Place, psi_1000: Value, hours: "Value | None" = None) -> Value:
    """After so many hours, or in the end."""
    share = 2.5 * psi_1000 if hours is None else psi_1000 * (hours / 1000) ** 0.15
    return at.step("psi_t", share, PERCENT, RELAXATION, _RELAXATION)


def relaxation(at: Place, tendon: Tendon, sigma_pi: Value, hours: Value) -> Value:
    loss = psi(at, psi_1000(at, tendon, sigma_pi), hours) * sigma_pi / 100
    return at.step("Delta sigma_pr", loss, MPA, RELAXATION, NBR6118("9.6.3.4.5", 1))


def long_term_loss(
    at: Place, a: Ageing, psi: Value, sigma_p0: Value, n_0: Value, sigma_c: Value, k: Value
) -> Value:
    """`k` is Ap (1/Ac + e²/Ic)."""
    at.c.note(_EARLY_CREEP)
    clause = NBR6118("9.6.3.4.2", 1)
    chi = at.step("chi_p", -ln(1 - psi / 100), ONE, _("Creep coefficient of the steel"), clause)
    free = a.eps_cs * a.E_p + n_0 * a.phi * sigma_c + chi * sigma_p0
    loss = free / (1 + chi + (1 + 0.5 * a.phi) * a.n * k)
    return at.step("Delta sigma_p,inf", loss, MPA, LONG_TERM_LOSS, clause)
