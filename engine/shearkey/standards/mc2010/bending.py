"""fib Model Code 2010, 7.2.3.1: the rectangular stress block."""

from shearkey.calc import Calc, Value, assumption
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.en1992_2004 import bending
from shearkey.standards.mc2010 import MC2010
from shearkey.text import _

BLOCK = MC2010.unverified(
    "7.2.3.1", _("The stress block is that of EN 1992-1-1:2004, with αcc = 1.")
)
STRENGTHS = MC2010("7.2.3", 1)
AS_IN_EUROCODE = assumption(
    _(
        "The rules on steel limits, cover, anchorage, nodes, flanges, and the threshold and "
        "detailing of torsion are those of EN 1992-1-1:2004."
    )
)


def stress_block(c: Calc, *, f_ck: Value, f_cd: Value) -> StressBlock:
    """Above C90 the crushing strain stays that of C90."""
    block = bending.stress_block(c, f_ck=f_ck, f_cd=f_cd)._replace(clause=BLOCK)
    return block._replace(eps_cu=0.0026) if f_ck > 90 else block
