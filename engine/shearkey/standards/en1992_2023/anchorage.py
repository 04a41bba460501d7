"""EN 1992-1-1:2023, 11.4: anchorage of bars in tension."""

from shearkey.calc import Calc, Value, maximum, minimum, sqrt
from shearkey.standards.en1992_2023 import EN2023
from shearkey.text import _
from shearkey.units import MM

_STRAIGHT = EN2023.unverified(
    "11.4.2",
    _(
        "Bars anchor in 50 ⌀ (σ/435)^1.5 (25/fck)^0.5 (⌀/20)^(1/3) (1.5 ⌀/cd)^0.5, or 1.2 "
        "times that in poor bond."
    ),
)


def straight_l_bd(
    c: Calc, bar: Value, sigma_sd: Value, f_ck: Value, c_d: Value, good_bond: bool
) -> Value:
    """The bars' spacing is not given, so cover beyond 1.5 diameters earns nothing."""
    confinement = sqrt(1.5 * bar / minimum(c_d, 1.5 * bar))
    size = maximum(bar / 20, 0.6) ** (1 / 3)
    basic = (50 if good_bond else 60) * bar * (sigma_sd / 435) ** 1.5 * sqrt(25 / f_ck)
    length = maximum(basic * size * confinement, 10 * bar)
    return c.step("l_bd", length, MM, _("Anchorage length of the bars"), _STRAIGHT)
