"""Meira's proposal: the head's cone, reduced for the zone of the pour, plus the bond of the bar."""

from typing import NamedTuple

from shearkey.calc import PI, Calc, Value, maximum, minimum
from shearkey.elements.anchor.modes.edition import ZONE_FACTORS
from shearkey.elements.anchor.research.cones import CONE_LOAD, MEIRA, Pin, cone_radius, edge_ratio
from shearkey.text import _
from shearkey.units import MM, MPA, ONE, N

RANGE = _("The method holds up to 125 mm; up to 75 mm in the middle zone or cast horizontally.")
_HEAD, _BOND = MEIRA("(5.1)", 1), MEIRA("(5.3)", 1)


class Shank(NamedTuple):
    d: Value
    f_y: Value
    l_b: Value
    """The ribbed length that is bonded; 0 for a smooth or debonded shank."""


def is_in_range(h_ef: float, zone: str, horizontal: bool = False) -> bool:
    return h_ef <= (75 if zone == "middle" or horizontal else 125)


def cone_load(c: Calc, pin: Pin, shank: Shank, zone: str) -> Value:
    R, x = cone_radius(c, 1.5 * pin.h_ef + pin.d_h / 2, _HEAD), edge_ratio(c, pin, _HEAD)
    title = _("Factor for the zone of the pour")
    psi_pos = c.step("psi_pos", ZONE_FACTORS[zone], ONE, title, MEIRA("Table 5.9", 1))
    head = 17 * pin.B
    if pin.c is not None:
        head = head * ((minimum(pin.c, R) + R) / (2 * R)) * (0.6 + 0.4 * x)
    load = c.step("F_h", head * psi_pos, N, _("Load on the head"), _HEAD)
    if shank.l_b > 0:
        load = load + _bond(c, pin, shank, load, 0.7 if zone == "top" else 1.0)
    # Eq. 5.4 prints a product; Table 5.9 and every printed number add.
    return c.step("N_u", load, N, CONE_LOAD, MEIRA("Table 5.9", 1))


def _bond(c: Calc, pin: Pin, shank: Shank, F_h: Value, condition: float) -> Value:
    eta_2 = c.step("eta_2", condition, ONE, _("Factor for the bond condition"), _BOND)
    strength = 2.25 * eta_2 * 0.21 * pin.f_c ** (2 / 3)
    f_b = c.step("f_b", strength, MPA, _("Bond strength in this concrete"), _BOND)
    l_req = c.step(
        "l_b,req", shank.d * shank.f_y / (4 * f_b), MM, _("Basic anchorage length"), _BOND
    )
    F_y = c.step("F_y", shank.f_y * (PI * shank.d**2 / 4), N, _("Yield force of the bar"), _BOND)
    force = maximum(0.9 - F_h / F_y, 0) * F_y * minimum(shank.l_b, pin.h_ef) / l_req
    return c.step("F_b", force, N, _("Load carried by bond"), _BOND)
