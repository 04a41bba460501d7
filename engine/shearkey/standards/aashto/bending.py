"""AASHTO LRFD, 5.5.4.2, 5.6 and 5.7.3.5: φ, bending, and the force in the longitudinal steel."""

from shearkey.calc import Calc, Place, Truth, Value, clamp, maximum, minimum, sqrt, where
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.aashto import AASHTO
from shearkey.standards.aci318.bending import beta_1, transition
from shearkey.standards.terms import bending
from shearkey.standards.terms.limits import CRACKING_STRESS, Limit
from shearkey.standards.terms.prestress import TENDON_FACTOR, Tendon
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import KSI, MM, MPA, NMM, ONE

SHEAR_PHI = 0.9
_ABOVE_10_KSI = AASHTO.unverified(
    "5.6.2.2", _("The stress block's 0.85 falls by 0.02 for each ksi above 10 ksi, to 0.75.")
)
_MINIMUM = AASHTO("5.6.3.3", 1)
TIE = AASHTO("5.7.3.5", 2)
TIE_CAP = AASHTO.unverified(
    "5.7.3.5",
    _("The tie need not exceed the peak Mu/(φ dv), but keeps its shear term by the bearing."),
)


def phi(at: Place, eps_t: Value) -> Value:
    """Of a prestressed section."""
    return transition(at, eps_t, 0.002, 0.75, 1.0, AASHTO("5.5.4.2", 1))


def stress_block(ksi: StressUnit, f_c: Value) -> StressBlock:
    strength, clause = ksi.of(f_c), AASHTO("5.6.2.2", 1)
    alpha_1 = where(strength <= 10, 0.85, clamp(0.85 - 0.02 * (strength - 10), 0.75, 0.85))
    source = _ABOVE_10_KSI if f_c > 10 * KSI.factor else clause
    stress = ksi.c.step("sigma_cd", alpha_1 * f_c, MPA, bending.BLOCK_STRESS, source)
    depth = beta_1(ksi, f_c, clause)
    strain = ksi.c.step("epsilon_cu", 0.003, ONE, bending.CRUSHING_STRAIN, clause)
    return StressBlock(stress, depth, strain, AASHTO("5.6.3.2", 1))


def f_ps(
    c: Calc, tendon: Tendon, block: StressBlock, force: Value, b: Value, d_p: Value, A_ps: Value
) -> Value:
    """For a rectangular compression zone. `force` is Aps fpu + As fy."""
    f_pu, clause = tendon.f_pk, AASHTO("5.6.3.1.1", 1)
    k = c.step("k", 2 * (1.04 - tendon.f_py / f_pu), ONE, TENDON_FACTOR, clause)
    depth = force / (block.stress * block.depth_factor * b + k * A_ps * f_pu / d_p)
    x_n = c.step("x_n,app", depth, MM, _("Depth of the neutral axis"), clause)
    stress = c.step("f_ps,app", f_pu * (1 - k * x_n / d_p), MPA, bending.CROSS_CHECK, clause)
    moment = A_ps * stress * (d_p - block.depth_factor * x_n / 2)
    c.step("M_n,app", moment, NMM, _("Bending resistance"), clause)
    return stress


def f_r(ksi: StressUnit, f_c: Value) -> Value:
    return ksi.step("f_r", 0.24 * sqrt(ksi.of(f_c)), CRACKING_STRESS, _MINIMUM)


def least_moment(
    at: Place, *, S: Value, f_r: Value, f_cpe: Value, M_u: Value, staged: "Value | None"
) -> Limit:
    """`staged` is Mdnc (Sc/Snc − 1)."""
    M_cr = (1.6 * f_r + 1.1 * maximum(f_cpe, 0)) * S
    moment = minimum(1.33 * M_u, M_cr if staged is None else maximum(M_cr - staged, f_r * S))
    return Limit(at.step("M_min", moment, NMM, bending.LEAST_MOMENT, _MINIMUM), _MINIMUM)


def tie_share(stirrup_share: Value) -> Value:
    """Of Vu cot θ/φ, where the stirrups take this share of Vu/φ."""
    return 1 - 0.5 * stirrup_share


def shear_phi(at: Place, is_debonded: Truth) -> Value:
    factor = where(is_debonded, 0.85, SHEAR_PHI)
    return at.step("phi_v", factor, ONE, _("Resistance factor in shear"), AASHTO("5.5.4.2", 2))
