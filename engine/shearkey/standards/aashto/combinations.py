"""AASHTO LRFD, 3.4.1: combinations of loads."""

from shearkey.calc import Value
from shearkey.standards.aashto import AASHTO
from shearkey.text import _

STRENGTH_I = AASHTO.unverified(
    "3.4.1",
    _(
        "Strength I is 1.25 DC + 1.5 DW + 1.75 LL, and Service III takes 0.8 LL. All added "
        "permanent load is taken as DW; the live load must include impact and distribution."
    ),
)


def design_effect(
    DC: Value, DW: Value, LL: Value, gamma_DC: Value, gamma_DW: Value, gamma_LL: Value
) -> Value:
    return gamma_DC * DC + gamma_DW * DW + gamma_LL * LL
