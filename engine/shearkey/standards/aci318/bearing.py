"""ACI 318-19, 22.8: bearing."""

from shearkey.calc import Calc, Value
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import ONE, Unit


def strength(c: Calc, *, beta_c: Value, f_c: Value, l_p: Value, b_p: Value, force: Unit) -> Bound:
    """Of a plate `l_p` by `b_p`. `beta_c` is √(A2/A1)."""
    phi = c.step("phi_b", 0.65, ONE, _("Strength reduction factor φ"), ACI318("Table 21.2.1", 2))
    most = Bound(phi * beta_c * 0.85 * f_c * l_p * b_p, force, ACI318("22.8.3.2", 2))
    return most.named(c, "B_d", _("Design bearing strength"))


def most_confinement(c: Calc, spread: Value) -> Bound:
    """`spread` is the √(A2/A1) that the outline gives, up to 2."""
    most = Bound(spread, ONE, ACI318("22.8.3.2", 1))
    return most.named(c, "beta_c,max", _("Most that the outline gives"))
