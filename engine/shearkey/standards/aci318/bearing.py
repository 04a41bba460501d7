"""ACI 318-19, 22.8 and 16.2.6: bearing, and the seat of a precast member."""

from collections.abc import Sequence

from shearkey.calc import Calc, Value, assumption, maximum, minimum
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import LEAST_SEAT, Limit, Seat, compression_limit
from shearkey.text import _
from shearkey.units import IN, MM, ONE, POUND_INCH, FormulaUnits, Unit

BEARING = ACI318("22.8.3.2", 2)
_GROUT = assumption(_("Grout bears as unconfined concrete of its own strength."))


def confinement(c: Calc, spreads: Sequence[Value], *, h: Value, b: Value) -> Value:
    """√(A2/A1). `spreads` are what the edges allow; `b` is the plate's longer side."""
    k = minimum(2, *spreads, 1 + 4 * h / b)
    return c.step("beta_c", k, ONE, _("Factor for the spread of the load"), BEARING)


def design_stress(
    c: Calc, *, beta_c: Value, f_c: Value, f_grout: "Value | None", stress: Unit
) -> Value:
    phi, title = _phi(c), _("Design bearing strength")
    f = phi * 0.85 * f_c * beta_c
    if f_grout is not None:
        f = minimum(
            f, c.step("f_p,g", phi * 0.85 * f_grout, stress, _("Bearing of the grout"), _GROUT)
        )
    return c.step("f_p,max", f, stress, title, BEARING)


def _phi(c: Calc) -> Value:
    return c.step("phi_b", 0.65, ONE, _("Strength reduction factor φ"), ACI318("Table 21.2.1", 2))


def strength(c: Calc, *, beta_c: Value, f_c: Value, l_p: Value, b_p: Value, force: Unit) -> Bound:
    """Of a plate `l_p` by `b_p`. `beta_c` is √(A2/A1)."""
    most = Bound(_phi(c) * beta_c * 0.85 * f_c * l_p * b_p, force, BEARING)
    return most.named(c, "B_d", _("Design bearing strength"))


def most_confinement(c: Calc, spread: Value) -> Bound:
    """`spread` is the √(A2/A1) that the outline gives, up to 2."""
    most = Bound(spread, ONE, ACI318("22.8.3.2", 1))
    return most.named(c, "beta_c,max", _("Most that the outline gives"))


def unconfined(c: Calc, f_c: Value) -> Limit:
    """As a stress in MPa."""
    return compression_limit(c, "f_br", 0.65 * 0.85 * f_c, ACI318("22.8.3.2", 2))


def least_seat(*, l_n: Value, is_slab: bool, inch: float, length: Unit) -> Bound:
    """From the face of the support to the member's end. `inch` is the edition's 1 in or 25 mm."""
    return Bound(maximum(l_n / 180, (2 if is_slab else 3) * inch), length, ACI318("16.2.6.2", 1))


def seat(c: Calc, *, l_n: Value, is_slab: bool, inch_pound: bool) -> Seat:
    """The same as a line of the sheet, in mm."""
    least = least_seat(l_n=l_n, is_slab=is_slab, inch=IN.factor if inch_pound else 25, length=MM)
    return Seat(least.named(c, "a_min", LEAST_SEAT).value, least.clause)


def least_setback(units: FormulaUnits) -> Bound:
    """Of a pad from an unarmoured face with no chamfer."""
    return Bound(0.5 if units is POUND_INCH else 13, units.length, ACI318("16.2.6.3", 1))
