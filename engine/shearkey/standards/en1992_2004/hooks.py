"""Bends and hooks: 8.3, Table 8.1N, and Figures 8.1 and 8.5."""

from shearkey.calc import value_of
from shearkey.standards.en1992_2004.anchorage import en_least_mandrel, en_least_tail
from shearkey.standards.terms.bends import Hook


def en_hook(*, bar: float, angle: int, is_link: bool) -> Hook:
    mandrel = float(value_of(en_least_mandrel(bar).value))
    if not is_link:
        return Hook(mandrel, float(value_of(en_least_tail(bar).value)))
    return Hook(mandrel, max(10 * bar, 70) if angle < 135 else max(5 * bar, 50))
