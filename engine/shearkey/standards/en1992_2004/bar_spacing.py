"""EN 1992-1-1:2004, 8.2: clear gaps between bars."""

from shearkey.calc import Value, maximum
from shearkey.standards.en1992_2004 import EN2004
from shearkey.text import _

EN_GAP = EN2004.unverified(
    "8.2(2)", _("The clear gap between bars is at least ⌀, dg + 5 mm and 20 mm.")
)


def en_clear_gap(bar: Value, d_g: Value) -> Value:
    return maximum(20, bar, d_g + 5)
