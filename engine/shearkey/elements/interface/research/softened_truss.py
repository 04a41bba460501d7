"""Hsu, Mau and Chen (1987): the softened truss, for concrete that starts uncracked.

Here tension is positive; x is normal to the shear plane and y runs along it.
"""

from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Calc, Standard, Value, assumption, threshold, value_of
from shearkey.calc.functions import clamp, maximum, sqrt, where
from shearkey.elements.interface.research.shear_plane import RISSO, bare, strength
from shearkey.mechanics.bars import E_S
from shearkey.text import _
from shearkey.units import MPA, ONE, Quantity

MODULUS = Standard("Hsu, Mau and Chen (1987)").unverified(
    "", _("The modulus of the concrete is 2 fc/0.002.")
)
STRUT_STRAINS = np.linspace(-1e-5, -0.0035, 350)
NO_EQUILIBRIUM = _("The truss finds no equilibrium.")
_SOFTENING_FLOOR = assumption(_("Softening never makes the strut stronger."))
_PEAK_STRAIN = 0.002
_TRIAL_STRAINS = np.geomspace(1e-7, 0.1, 240)
_STRAINS_AT_ONCE = 50  # keeps the arrays of trials within the processor's cache
_HALVINGS = 30
_BALANCED = 1e-4  # MPa


class TrussPanel(NamedTuple):
    f_c: Value
    rho_x: Value
    f_yx: Value
    rho_y: Value
    f_yy: Value
    K: Value = 1.0
    """σ_y/τ."""
    sigma_n: Value = 0.0
    """Positive in compression, as everywhere else."""
    E_s: Value = E_S


class TrussState(NamedTuple):
    eps_c: Value
    eps_t: Value
    softening: Value
    cos2: Value
    """cos² of the angle from x to the strut. A state exists only between 0 and 1."""
    tau: Value
    gamma: Value
    residual: Value
    """What equilibrium along the plane lacks, in MPa. NaN where no state exists."""


def _concrete(c: Calc, f_c: Value, eps_c: Value, eps_t: Value) -> tuple[Value, Value, Value]:
    lam = maximum(sqrt(0.7 - eps_t / eps_c), 1)
    lam = c.step("lambda", lam, ONE, _("Softening of the strut"), _SOFTENING_FLOOR)
    r = c.step("r", -eps_c / _PEAK_STRAIN, ONE, _("Strain of the strut, over 0.002"))
    rising = -f_c * (2 * r - lam * r**2)
    falling = -f_c / lam * (1 - ((r - 1 / lam) / (2 - 1 / lam)) ** 2)
    sigma_c = where(r <= 1 / lam, rising, falling)
    sigma_c = c.step("sigma_c", sigma_c, MPA, _("Stress in the strut"), RISSO("(2.20)", 1))
    E_c = c.step("E_c", 2 * f_c / _PEAK_STRAIN, MPA, _("Modulus of the concrete"), MODULUS)
    f_cr = c.step("f_cr", 0.332 * sqrt(f_c), MPA, _("Cracking stress"), RISSO("(2.22)", 1))
    cracked = f_cr / (1 + sqrt(maximum(eps_t - f_cr / E_c, 0) / 0.005))
    sigma_t = where(eps_t <= f_cr / E_c, E_c * eps_t, cracked)
    return lam, sigma_c, c.step("sigma_t", sigma_t, MPA, _("Tension across the strut"))


def state(c: Calc, panel: TrussPanel, eps_c: Value, eps_t: Value) -> TrussState:
    """Equilibrium normal to the plane gives the angle; that along it is left as the residual."""
    f_c, rho_x, f_yx, rho_y, f_yy, K, sigma_n, E_s = panel
    lam, sigma_c, sigma_t = _concrete(c, f_c, eps_c, eps_t)
    spread, span = sigma_t - sigma_c, eps_t - eps_c
    elastic = (sigma_n + sigma_t + rho_x * E_s * eps_t) / (spread + rho_x * E_s * span)
    f_sx = clamp(E_s * (eps_t - span * elastic), -f_yx, f_yx)
    f_sx = c.step("f_sx", f_sx, MPA, _("Stress in the bars"))
    cos2 = (sigma_n + sigma_t + rho_x * f_sx) / spread
    cos2 = c.step("c_2", cos2, ONE, _("cos² of the strut's angle to the normal"))
    # The root is NaN outside 0 to 1, which marks the trial as impossible.
    sin_cos = sqrt(cos2 * (1 - cos2))
    f_sy = clamp(E_s * (eps_c + span * cos2), -f_yy, f_yy)
    tau = spread * sin_cos
    residual = K * tau + sigma_c + spread * cos2 + rho_y * f_sy
    return TrussState(eps_c, eps_t, lam, cos2, tau, 2 * span * sin_cos, residual)


def solve(panel: TrussPanel, strut_strains: Array = STRUT_STRAINS) -> TrussState:
    """The state at each strut strain that has one, with the least tensile strain that balances."""
    panel, scratch = bare(panel), Calc()

    def residual(eps_c: Array, eps_t: Array) -> Array:
        return np.asarray(state(scratch, panel, eps_c, eps_t).residual)

    with np.errstate(all="ignore"):
        cuts = range(_STRAINS_AT_ONCE, len(strut_strains), _STRAINS_AT_ONCE)
        blocks = np.split(strut_strains, cuts)
        trials = np.vstack([residual(block[:, None], _TRIAL_STRAINS) for block in blocks])
        steps, cells = np.nonzero(trials[:, :-1] * trials[:, 1:] <= 0)
        eps_c, at_low = strut_strains[steps], trials[steps, cells]
        low, high = _TRIAL_STRAINS[cells], _TRIAL_STRAINS[cells + 1]
        eps_t = threshold(lambda x: residual(eps_c, x) * at_low >= 0, low, high, _HALVINGS)
        balanced = np.flatnonzero(np.abs(residual(eps_c, eps_t)) < _BALANCED)
        least = balanced[np.unique(steps[balanced], return_index=True)[1]]
        return state(scratch, panel, eps_c[least], eps_t[least])


def peak_strength(c: Calc, panel: TrussPanel) -> Value:
    found = solve(panel)
    stresses = value_of(found.tau)
    c.in_scope(len(stresses) > 0, NO_EQUILIBRIUM)
    c.note(_("For concrete that is not cracked beforehand."))
    peak = TrussState(*(value_of(part)[stresses.argmax()] for part in found))
    eps_c = c.solved("eps_c", peak.eps_c, ONE, _("Strain of the strut at the peak"), after=panel)
    residual = Quantity(value_of(peak.residual), MPA)
    eps_t = c.solved("eps_t", peak.eps_t, ONE, _("Strain across the strut"), residual=residual)
    return strength(c, state(c, panel, eps_c, eps_t).tau, "(2.14)")
