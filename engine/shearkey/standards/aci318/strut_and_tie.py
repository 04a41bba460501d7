"""ACI 318-19, chapter 23: struts, ties, nodes and distributed steel."""

from shearkey.calc import Calc, Override, Truth, Value, not_required, sin, where
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import DEG, ONE, POUND_INCH, FormulaUnits

MOST_YIELD = ACI318.unverified("20.2.2.4", _("A tie counts for at most 550 MPa (80,000 psi)."))
LEAST_ANGLE = Bound(25, DEG, ACI318("23.2.7", 2))
DISTRIBUTED = ACI318("Table 23.5.1", 2)
GRID_RATIO = 0.0025
_NODES = ACI318("23.9.2", 2)


def most_yield(units: FormulaUnits) -> Bound:
    return Bound(80000 if units is POUND_INCH else 550, units.stress, MOST_YIELD)


def strut_strength(*, phi: Value, beta_s: Value, f_c: Value, units: FormulaUnits) -> Bound:
    """φ f_ce, with no confinement."""
    return Bound(phi * 0.85 * beta_s * f_c, units.stress, ACI318("23.4.3", 2))


def one_direction_suffices(theta: Value) -> Override:
    return not_required(theta >= 40, _("The strut is at 40° or more, so hoops alone will do."))


def horizontal_ratio(c: Calc, *, theta: Value, lacks_grid: Truth) -> Value:
    """That of a grid; or more, where horizontal steel alone crosses a steep enough strut."""
    title = _("Least ratio of hoops alone")
    alone = c.step("rho_h,1", GRID_RATIO / sin(theta) ** 2, ONE, title, DISTRIBUTED)
    ratio = where(one_direction_suffices(theta).when & lacks_grid, alone, GRID_RATIO)
    return c.step("rho_h", ratio, ONE, _("Least ratio of horizontal steel"), DISTRIBUTED)


def widest_spacing(units: FormulaUnits) -> Bound:
    return Bound(12 if units is POUND_INCH else 300, units.length, ACI318("23.5.2", 1))


def tie_area(*, T: Value, phi: Value, f_y: Value, units: FormulaUnits) -> Bound:
    return Bound(T / (phi * f_y), units.area, ACI318("23.7.2", 2))


def beta_n_with_one_tie(c: Calc) -> Value:
    return c.step("beta_n", 0.8, ONE, _("Coefficient of a node with one tie"), _NODES)


def node_strength(
    *, phi: Value, beta_n: Value, f_c: Value, units: FormulaUnits, beta_c: "Value | None" = None
) -> Bound:
    """φ f_ce. `beta_c` is for a face that the concrete round a bearing confines."""
    factor = phi * 0.85 if beta_c is None else phi * 0.85 * beta_c
    return Bound(factor * beta_n * f_c, units.stress, _NODES)
