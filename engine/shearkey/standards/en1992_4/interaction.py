"""EN 1992-4:2018, 7.2.3: tension with shear. Each sum may reach 1."""

from shearkey.calc import Calc, Value, minimum
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.terms.anchors import SUM
from shearkey.text import _
from shearkey.units import ONE

INTERACTION = EN1992_4("Table 7.3", 2)


def concrete_sum(c: Calc, beta_N: Value, beta_V: Value) -> Value:
    """Either expression may be met."""
    power, linear = beta_N**1.5 + beta_V**1.5, (beta_N + beta_V) / 1.2
    power = c.step("beta_1", power, ONE, _("Curved rule"), EN1992_4("(7.55)", 2))
    linear = c.step("beta_2", linear, ONE, _("Straight rule"), EN1992_4("(7.56)", 2))
    return c.step("beta_c", minimum(power, linear), ONE, SUM, INTERACTION)


def one_way_sum(c: Calc, beta_N: Value, beta_V: Value, k_11: "Value | None") -> Value:
    exponent = k_11 or c.step("k_11", 2 / 3, ONE, _("Interaction exponent"), EN1992_4("(7.57)", 2))
    title = _("Interaction sum, with bars for one action only")
    return c.step("beta_c", beta_N**exponent + beta_V**exponent, ONE, title, EN1992_4("(7.57)", 2))
