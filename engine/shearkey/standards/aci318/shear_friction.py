"""ACI 318, 22.9: shear across a plane that steel clamps.

A `joint` is "monolithic", "rough" (roughened to about 6 mm), "smooth" or "steel".
"""

from shearkey.calc import Calc, Value, minimum
from shearkey.mechanics.friction import FRICTION
from shearkey.standards.aci318 import ACI318, ACI318_25
from shearkey.text import _
from shearkey.units import ONE, POUND_INCH, FormulaUnits

ACI_FRICTION = {"monolithic": 1.4, "rough": 1.0, "smooth": 0.6, "steel": 0.7}


def aci_mu(
    c: Calc, joint: str, lambda_: "Value | None" = None, edition_2025: bool = False
) -> Value:
    """`lambda_` is None for normalweight concrete."""
    mu: Value = ACI_FRICTION[joint]
    if lambda_ is not None and not (edition_2025 and joint == "smooth"):
        mu = mu * minimum(lambda_, 0.85)
    clause = ACI318_25("Table 22.9.4.2", 1) if edition_2025 else ACI318("Table 22.9.4.2", 2)
    return c.step("mu", mu, ONE, FRICTION, clause)


def aci_f_y(c: Calc, f_y: Value, units: FormulaUnits, symbol: str = "f_y") -> Value:
    counted = minimum(f_y, 60000 if units is POUND_INCH else 420)
    title = _("Yield strength that counts in shear friction")
    return c.step(symbol, counted, units.stress, title, ACI318("Table 20.2.2.4(a)", 2))


def aci_v_max(
    c: Calc, joint: str, f_c: Value, units: FormulaUnits, lightweight: bool = False
) -> Value:
    """The nominal limit on the shear stress. The two editions' constants are rounded apart."""
    base, most, plain = (480, 1600, 800) if units is POUND_INCH else (3.3, 11, 5.5)
    if joint in ("monolithic", "rough") and not lightweight:
        limit = minimum(0.2 * f_c, base + 0.08 * f_c, most)
    else:
        limit = minimum(0.2 * f_c, plain)
    title = _("Nominal limit on the shear stress")
    return c.step("v_max", limit, units.stress, title, ACI318("Table 22.9.4.4", 2))
