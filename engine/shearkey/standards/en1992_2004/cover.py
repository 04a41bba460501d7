"""EN 1992-1-1:2004, 4.4.1.2 and 8.10.1.2: cover and spacing of pretensioned tendons."""

from shearkey.calc import Calc, Value, assumption, maximum
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.limits import Limit, cover_limit, spacing_limit
from shearkey.standards.terms.prestress import Tendon
from shearkey.text import _

_COVER = EN2004.unverified(
    "4.4.1.2(3)", _("The cover for bond is 1.5 diameters for strand and 2.5 for indented wire.")
)
_SPACING = assumption(
    _("The larger clear spacing of EN 1992-1-1:2004, Figure 8.14, is asked in both directions.")
)


def tendon_cover(c: Calc, tendon: Tendon) -> Limit:
    return cover_limit(c, (1.5 if tendon.is_strand else 2.5) * tendon.d_b, _COVER)


def tendon_spacing(c: Calc, *, d_b: Value, d_g: Value) -> Limit:
    least = spacing_limit(c, d_b + maximum(2 * d_b, d_g + 5, 20), _SPACING)
    return Limit(least.value, EN2004("8.10.1.2", 1))
