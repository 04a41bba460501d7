"""ACI 318-19, 9.6.2, 21.2 and 22.2: the least strength in bending, φ, and the stress block."""

from shearkey.calc import Clause, Place, Value, clamp, minimum, sqrt, where
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.bending import (
    BLOCK_DEPTH,
    BLOCK_STRESS,
    CRUSHING_STRAIN,
    LEAST_MOMENT,
)
from shearkey.standards.terms.limits import CRACKING_STRESS, Limit
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import KSI, MPA, NMM, ONE, PSI, Unit

SHEAR_PHI = 0.75
_REDUCTION = _("Strength reduction factor")
_MINIMUM = ACI318("9.6.2.1", 2)


def f_r(u: StressUnit, f_c: Value) -> Value:
    return u.step(
        "f_r", u.pick(0.62, 7.5) * sqrt(u.of(f_c)), CRACKING_STRESS, ACI318("19.2.3.1", 2)
    )


def least_moment(at: Place, M_cr: Value) -> Limit:
    return Limit(at.step("M_min", 1.2 * M_cr, NMM, LEAST_MOMENT, _MINIMUM), _MINIMUM)


def transition(
    at: Place, eps_t: Value, eps_ty: Value, low: float, high: float, clause: Clause
) -> Value:
    """From compression-controlled to tension-controlled."""
    factor = clamp(low + (high - low) * (eps_t - eps_ty) / 0.003, low, high)
    return at.step("phi_p", factor, ONE, _REDUCTION, clause)


def phi(at: Place, eps_t: Value, eps_ty: Value = 0.002) -> Value:
    """The default `eps_ty` is that of strand and of Grade 60."""
    return transition(at, eps_t, eps_ty, 0.65, 0.9, ACI318("Table 21.2.2", 1))


def phi_near_end(at: Place, phi: Value, s: Value, l_tr: Value, l_d: Value) -> Value:
    """At `s` from the end of the longest sleeve."""
    rising = 0.75 + (phi - 0.75) * clamp((s - l_tr) / (l_d - l_tr), 0, 1)
    factor = where(s >= l_d, phi, minimum(where(s <= l_tr, 0.75, rising), phi))
    return at.step("phi_x", factor, ONE, _REDUCTION, ACI318("Table 21.2.3", 2))


def block_depth_factor(f_c: Value, unit: Unit) -> Value:
    """β1, for f'c in `unit`."""
    start, stride = {MPA: (28, 7), PSI: (4000, 1000), KSI: (4, 1)}[unit]
    return clamp(0.85 - 0.05 * (f_c - start) / stride, 0.65, 0.85)


def beta_1(u: StressUnit, f_c: Value, clause: Clause) -> Value:
    return u.c.step("beta_1", block_depth_factor(u.of(f_c), u.unit), ONE, BLOCK_DEPTH, clause)


def stress_block(u: StressUnit, f_c: Value) -> StressBlock:
    clause = ACI318("22.2.2", 2)
    stress = u.c.step("sigma_cd", 0.85 * f_c, MPA, BLOCK_STRESS, clause)
    strain = u.c.step("epsilon_cu", 0.003, ONE, CRUSHING_STRAIN, clause)
    return StressBlock(stress, beta_1(u, f_c, clause), strain, ACI318("22.2", 2))


TWICE_AS_STRONG = ACI318("9.6.2.2", 2)
