"""NBR 6118:2023, 14.6.4.3 and 17.2.2: the rectangular stress block, and ductility."""

from shearkey.calc import Calc, Clause, Value, minimum, where
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.en1992_2004.bending import block_shape
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms.bending import BLOCK_STRESS
from shearkey.standards.terms.limits import Limit
from shearkey.text import _
from shearkey.units import MPA, ONE

NARROWING = NBR6118.unverified(
    "17.2.2", _("The block loses 10 % where the compressed zone narrows towards the top.")
)
_ABOVE_C50 = NBR6118.unverified(
    "17.2.2", _("Above C50, αc = 0.85 (1 − (fck − 50)/200) and λ = 0.8 − (fck − 50)/400.")
)


def deepest_axis(c: Calc, f_ck: Value) -> Limit:
    """The largest x/d."""
    clause, limit = NBR6118("14.6.4.3", 1), where(f_ck <= 50, 0.45, 0.35)
    return Limit(c.step("xi_lim", limit, ONE, _("Limit for ductility"), clause), clause)


def _block_clause(f_ck: Value) -> Clause:
    return NBR6118("17.2.2", 1) if f_ck <= 50 else _ABOVE_C50


def block_stress(c: Calc, *, f_ck: Value, f_cd: Value) -> Value:
    brittleness = minimum((40 / f_ck) ** (1 / 3), 1)
    eta_c = c.step("eta_c", brittleness, ONE, _("Brittleness factor"), NBR6118("8.2.10.1", 2))
    stress = where(f_ck <= 50, 0.85, 0.85 * (1 - (f_ck - 50) / 200)) * eta_c * f_cd
    return c.step("sigma_cd", stress, MPA, BLOCK_STRESS, _block_clause(f_ck))


def stress_block(c: Calc, *, f_ck: Value, f_cd: Value) -> StressBlock:
    sigma_cd = block_stress(c, f_ck=f_ck, f_cd=f_cd)
    return StressBlock(sigma_cd, *block_shape(c, f_ck, _block_clause(f_ck)), NBR6118("17.2.2", 1))
