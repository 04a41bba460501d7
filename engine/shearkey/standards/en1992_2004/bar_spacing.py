"""EN 1992-1-1:2004, 8.2: clear gaps between bars."""

from shearkey.calc import Value, maximum
from shearkey.standards.en1992_2004 import EN2004

EN_GAP = EN2004("8.2(2)", 1)


def en_clear_gap(bar: Value, d_g: Value) -> Value:
    return maximum(20, bar, d_g + 5)
