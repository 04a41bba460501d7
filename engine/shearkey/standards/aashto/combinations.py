"""AASHTO LRFD, 3.4.1: combinations of loads."""

from shearkey.calc import Value, assumption
from shearkey.standards.aashto import AASHTO
from shearkey.text import _

STRENGTH_I = AASHTO("3.4.1", 1)
AS_TYPED = assumption(
    _("All added permanent load is DW. The live load includes impact and distribution.")
)


def design_effect(
    DC: Value, DW: Value, LL: Value, gamma_DC: Value, gamma_DW: Value, gamma_LL: Value
) -> Value:
    if isinstance(DW, float) and not DW:  # a bare member has none, and prints no term for it
        return gamma_DC * DC + gamma_LL * LL
    return gamma_DC * DC + gamma_DW * DW + gamma_LL * LL
