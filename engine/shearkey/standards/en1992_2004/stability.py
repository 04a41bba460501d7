"""EN 1992-1-1:2004, 5.9: lateral instability of slender beams."""

from shearkey.calc import Value, where
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.limits import Limit

BOW = Limit(300, EN2004("5.9(2)", 1))
"""The length over the sideways bow."""


def longest_unbraced(*, b: Value, h: Value, is_transient: bool = False) -> Limit:
    """Zero for a section too narrow for the screen."""
    factor, narrowest = (70, 3.5) if is_transient else (50, 2.5)
    length = where(h <= narrowest * b, factor * b / (h / b) ** (1 / 3), 0.0)
    return Limit(length, EN2004("(5.40b)" if is_transient else "(5.40a)", 2))
