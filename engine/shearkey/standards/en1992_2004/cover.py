"""EN 1992-1-1:2004, 4.4.1 and 8.10.1.2: cover, and the spacing of pretensioned tendons."""

from shearkey.calc import Calc, Value, assumption, maximum
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import Limit, cover_limit, spacing_limit
from shearkey.standards.terms.prestress import Tendon
from shearkey.text import _
from shearkey.units import MM

_COVER = EN2004("4.4.1.2(3)", 1)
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


_DURABILITY = {
    "X0": (10, 10),
    "XC1": (15, 25),
    "XC2": (25, 35),
    "XC3": (25, 35),
    "XC4": (30, 40),
    "XD1": (35, 45),
    "XD2": (40, 50),
    "XD3": (45, 55),
}
"""For bars and for tendons, in structural class S4. XS1 to XS3 are as XD1 to XD3."""


def c_nom(
    c: Calc, *, bond: Value, exposure: str, structural: int, is_tendon: bool, delta_c_dev: Value
) -> Limit:
    """`bond` is the least cover for bond, and `structural` the class from 1 to 6."""
    steps = structural - 4 if exposure != "X0" else max(structural - 4, 0)
    tabulated = max(_DURABILITY[exposure][is_tendon] + 5 * steps, 10)
    title = _("Least cover in {exposure}, class S{number}", exposure=exposure, number=structural)
    table = EN2004("Table 4.5N" if is_tendon else "Table 4.4N", 1)
    durable = c.national("c_min,dur", tabulated, MM, title, table)
    clause = EN2004("4.4.1.1(2)", 2)
    nominal = maximum(bond, durable) + delta_c_dev
    return Limit(c.step("c_nom", nominal, MM, _("Least nominal cover"), clause), clause)
