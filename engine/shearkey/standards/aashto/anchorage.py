"""AASHTO LRFD, 5.10.8.2: development of bars in tension."""

from shearkey.calc import Value, maximum, sqrt
from shearkey.standards.aashto import AASHTO
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, MM

_STRAIGHT = AASHTO("5.10.8.2.1", 1)


def l_d(ksi: StressUnit, *, d_b: Value, f_y: Value, f_c: Value, is_top: bool) -> Value:
    basic = 2.4 * d_b * ksi.of(f_y) / sqrt(ksi.of(f_c))
    length = maximum(1.3 * basic if is_top else basic, 12 * IN.factor)
    return ksi.c.step("l_d,s", length, MM, _("Anchorage length of the bars"), _STRAIGHT)
