"""EN 1992-1-1:2023, 8.1.2: the rectangular stress block."""

from shearkey.calc import Calc, Value
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.en1992_2023 import EN2023
from shearkey.standards.terms.bending import BLOCK_DEPTH, CRUSHING_STRAIN
from shearkey.text import _
from shearkey.units import ONE

_BLOCK = EN2023.unverified("8.1.2", _("The stress block is fcd over 0.8 x, with εcu = 0.0035."))


def stress_block(c: Calc, f_cd: Value) -> StressBlock:
    lambda_ = c.step("lambda", 0.8, ONE, BLOCK_DEPTH, _BLOCK)
    eps_cu = c.step("epsilon_cu", 0.0035, ONE, CRUSHING_STRAIN, _BLOCK)
    return StressBlock(f_cd, lambda_, eps_cu, _BLOCK)
