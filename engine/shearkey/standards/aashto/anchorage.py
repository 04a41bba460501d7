"""AASHTO LRFD, 5.10.8.2: development of bars in tension."""

from shearkey.calc import Calc, Value, maximum, sqrt
from shearkey.standards.aashto import AASHTO
from shearkey.standards.terms.anchorage import DESIGN_LENGTH
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, MM

HOOKED = AASHTO.unverified(
    "5.10.8.2.4", _("In ksi, a standard hook develops in 38 db (fy/60)/(λ √f′c), 8 db and 6 in.")
)
_STRAIGHT = AASHTO("5.10.8.2.1", 1)


def _straight(d_b: Value, f_y: Value, root_f_c: Value, is_top: bool) -> Value:
    basic = 2.4 * d_b * f_y / root_f_c
    return 1.3 * basic if is_top else basic


def development_length(
    c: Calc, *, d_b: Value, f_y: Value, f_c: Value, lambda_: Value, hooked: bool, is_top: bool
) -> Bound:
    """In inches, from ksi."""
    root = lambda_ * sqrt(f_c)
    if hooked:
        least = Bound(maximum(38 * d_b * f_y / (60 * root), 8 * d_b, 6), IN, HOOKED)
    else:
        least = Bound(maximum(_straight(d_b, f_y, root, is_top), 12), IN, _STRAIGHT)
    return least.named(c, "l_d", DESIGN_LENGTH)


def l_d(ksi: StressUnit, *, d_b: Value, f_y: Value, f_c: Value, is_top: bool) -> Value:
    length = maximum(_straight(d_b, ksi.of(f_y), sqrt(ksi.of(f_c)), is_top), 12 * IN.factor)
    return ksi.c.step("l_d,s", length, MM, _("Anchorage length of the bars"), _STRAIGHT)
