"""EN 1992-1-1:2004, 4.4.1 and 8.10.1.2: cover, and the spacing of pretensioned tendons."""

from shearkey.calc import Calc, Value, assumption, maximum
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import Limit, cover_limit, spacing_limit
from shearkey.standards.terms.prestress import Tendon
from shearkey.text import _
from shearkey.units import MM

_COVER = EN2004.unverified(
    "4.4.1.2(3)", _("The cover for bond is 1.5 diameters for strand and 2.5 for indented wire.")
)
_SPACING = assumption(
    _("The larger clear spacing of EN 1992-1-1:2004, Figure 8.14, is asked in both directions.")
)


def c_nom_for_bond(c: Calc, *, bar: Value, d_g: Value, delta_c_dev: Value) -> Bound:
    """The least nominal cover to a single bar. Durability may ask for more."""
    least = maximum(bar + 5 if d_g > 32 else bar, 10)
    c_min = c.step("c_min,b", least, MM, _("Least cover for bond"), EN2004("Table 4.2", 2))
    nominal = Bound(c_min + delta_c_dev, MM, EN2004("4.4.1.1(2)", 2))
    return nominal.named(c, "c_nom,b", _("Nominal cover that bond needs"))


def tendon_cover(c: Calc, tendon: Tendon) -> Limit:
    return cover_limit(c, (1.5 if tendon.is_strand else 2.5) * tendon.d_b, _COVER)


def tendon_spacing(c: Calc, *, d_b: Value, d_g: Value) -> Limit:
    least = spacing_limit(c, d_b + maximum(2 * d_b, d_g + 5, 20), _SPACING)
    return Limit(least.value, EN2004("8.10.1.2", 1))
