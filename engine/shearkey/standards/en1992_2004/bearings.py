"""EN 1992-1-1:2004, 10.9.5: bearings of precast members."""

from shearkey.calc import Calc, Value, clamp, sqrt
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.limits import LEAST_SEAT, Limit, compression_limit
from shearkey.text import _
from shearkey.units import MM

_NET = EN2004("Table 10.2", 1)
_ALLOWANCES = EN2004.unverified(
    "(10.6)",
    _(
        "A seat adds a2 of Table 10.3, 5 mm at the end of a floor unit or 15 mm at that of a beam, "
        "and deviations of l/1200 (10 to 30 mm) and l/2500. A beam is isolated, and adds 20 mm."
    ),
)
_BEDDED = EN2004.unverified("10.9.5.2(2)", _("On a pad or bedding, a bearing takes 0.85 fcd."))
_NET_LENGTHS = {"beam": (90, 110, 140), "rib": (55, 70, 80), "floor": (25, 30, 40)}
_SPALLING = {
    (True, True): (0, 0, 10),
    (True, False): (5, 10, 15),
    (False, True): (5, 10, 15),
    (False, False): (10, 15, 25),
}
"""a2, by whether the support is a line and whether it is of steel."""


def strength(c: Calc, f_cd: Value) -> Limit:
    return compression_limit(c, "f_Rd", 0.85 * f_cd, _BEDDED)


def seat(c: Calc, *, kind: str, ratio: Value, span: Value, on_steel: bool) -> Limit:
    """From the face of the support to the member's end. `ratio` is the bearing's σEd/fcd."""
    column, is_line = 0 if ratio <= 0.15 else 1 if ratio <= 0.4 else 2, kind == "floor"
    title = _("Least net length of the bearing")
    a_1 = c.solved("a_1", _NET_LENGTHS[kind][column], MM, title, _NET, after=[ratio])
    title = _("Ineffective edge of the support")
    a_2 = c.step("a_2", _SPALLING[is_line, on_steel][column], MM, title, _ALLOWANCES)
    a_3 = c.step("a_3", 5 if is_line else 15, MM, _("Ineffective end of the member"), _ALLOWANCES)
    length = a_1 + a_2 + a_3 + sqrt(clamp(span / 1200, 10, 30) ** 2 + (span / 2500) ** 2)
    length = length + 20 if kind == "beam" else length
    return Limit(c.step("a_min", length, MM, LEAST_SEAT, _ALLOWANCES), _NET)
