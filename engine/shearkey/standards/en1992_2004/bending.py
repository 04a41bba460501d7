"""EN 1992-1-1:2004, 3.1.7 and 6.1: the rectangular stress block."""

from shearkey.calc import Calc, Clause, Value, where
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.bending import BLOCK_DEPTH, BLOCK_STRESS, CRUSHING_STRAIN
from shearkey.text import _
from shearkey.units import MPA, ONE

_BLOCK = EN2004("3.1.7(3)", 2)


def block_shape(c: Calc, f_ck: Value, clause: Clause) -> tuple[Value, Value]:
    """The depth factor and the crushing strain, which NBR 6118 shares."""
    depth = where(f_ck <= 50, 0.8, 0.8 - (f_ck - 50) / 400)
    strain = where(f_ck <= 50, 0.0035, 0.0026 + 0.035 * ((90 - f_ck) / 100) ** 4)
    lambda_ = c.step("lambda", depth, ONE, BLOCK_DEPTH, clause)
    return lambda_, c.step("epsilon_cu", strain, ONE, CRUSHING_STRAIN, clause)


def stress_block(c: Calc, *, f_ck: Value, f_cd: Value) -> StressBlock:
    stress = where(f_ck <= 50, f_cd, (1 - (f_ck - 50) / 200) * f_cd)
    sigma_cd = c.step("sigma_cd", stress, MPA, BLOCK_STRESS, _BLOCK)
    return StressBlock(sigma_cd, *block_shape(c, f_ck, _BLOCK), EN2004("6.1", 2))


NARROWING = EN2004("3.1.7(3)", 1)


def narrowed(c: Calc, block: StressBlock, clause: Clause) -> StressBlock:
    """For a compressed zone that narrows towards the top. NBR 6118 has the same rule."""
    title = _("Stress of a block that narrows towards the top")
    return block._replace(stress=c.step("sigma_cd,n", 0.9 * block.stress, MPA, title, clause))
