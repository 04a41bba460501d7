"""Shear across a plane that steel clamps."""

from shearkey.calc import Value, cos, sin
from shearkey.text import _

FRICTION = _("Coefficient of friction")


def inclined_friction(mu: Value, alpha: Value) -> Value:
    """What replaces μ for steel at `alpha` to the plane; below 90° the slip stretches it."""
    return mu * sin(alpha) + cos(alpha)


def walraven(rho_f_y: Value, f_c: Value, characteristic: bool = False) -> Value:
    """Walraven, Frénay and Pruijssers (1987), in MPa.

    The paper's 0.822 and 0.159 go with the cube strength; these go with f_c = 0.85 of it.
    """
    return (0.72 if characteristic else 0.878) * f_c**0.406 * rho_f_y ** (0.167 * f_c**0.303)
