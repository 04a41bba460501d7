"""EN 1992-1-1:2004, 10.9.4.3, 10.9.4.7 and 10.9.5: bearings of precast members."""

from shearkey.calc import Calc, Value, clamp, minimum, sqrt, where
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import LEAST_SEAT, Limit, Seat, compression_limit
from shearkey.text import _
from shearkey.units import MM, MM2, MPA

_NET = EN2004("Table 10.2", 1)
_ALLOWANCES = EN2004.unverified(
    "(10.6)",
    _(
        "A seat adds a2 of Table 10.3, 5 mm at the end of a floor unit or 15 mm at that of a beam, "
        "and deviations of l/1200 (10 to 30 mm) and l/2500. A beam is isolated, and adds 20 mm."
    ),
)
_BEDDED = EN2004("10.9.5.2(2)", 1)
_NET_LENGTHS = {"beam": (90, 110, 140), "rib": (55, 70, 80), "floor": (25, 30, 40)}
LONGEST_A_1 = _NET_LENGTHS["beam"][-1]
_SPALLING = {
    (True, True): (0, 0, 10),
    (True, False): (5, 10, 15),
    (False, True): (5, 10, 15),
    (False, False): (10, 15, 25),
}
"""a2, by whether the support is a line and whether it is of steel."""


def strength(c: Calc, f_cd: Value) -> Limit:
    return compression_limit(c, "f_Rd", bedded_strength(f_cd=f_cd, f_bed=None).value, _BEDDED)


def seat(c: Calc, *, kind: str, ratio: Value, span: Value, on_steel: bool) -> Seat:
    """From the face of the support to the member's end. `ratio` is the bearing's σEd/fcd."""
    column, is_line = 0 if ratio <= 0.15 else 1 if ratio <= 0.4 else 2, kind == "floor"
    title = _("Least net length of the bearing")
    a_1 = c.solved("a_1", _NET_LENGTHS[kind][column], MM, title, _NET, after=[ratio])
    title = _("Ineffective edge of the support")
    a_2 = c.step("a_2", _SPALLING[is_line, on_steel][column], MM, title, _ALLOWANCES)
    a_3 = c.step("a_3", 5 if is_line else 15, MM, _("Ineffective end of the member"), _ALLOWANCES)
    length = a_1 + a_2 + a_3 + sqrt(_deviation(span) ** 2 + (span / 2500) ** 2)
    length = length + 20 if kind == "beam" else length
    return Seat(c.step("a_min", length, MM, LEAST_SEAT, _ALLOWANCES), _NET, net=a_1)


def _deviation(span: Value, is_precast: bool = True) -> Value:
    return clamp(span / 1200, 10, 30) if is_precast else clamp(span / 1200 + 5, 15, 40)


def dry_strength(f_cd: Value) -> Bound:
    return Bound(0.3 * f_cd, MPA, EN2004("10.9.4.3(3)", 1))


def bedded_strength(*, f_cd: Value, f_bed: "Value | None") -> Bound:
    """With no `f_bed`, the most that any bedding gives."""
    most = 0.85 * f_cd if f_bed is None else minimum(f_bed, 0.85 * f_cd)
    return Bound(most, MPA, _BEDDED)


def least_length(*, kind: str, sigma_Ed: Value, f_cd: Value) -> Bound:
    """a_1, under a floor, under a rib or purlin, or under a beam."""
    low, middle, high = _NET_LENGTHS[kind]
    least = where(sigma_Ed <= 0.15 * f_cd, low, where(sigma_Ed <= 0.4 * f_cd, middle, high))
    return Bound(least, MM, _NET)


def least_edge_distance(c: Calc, *, cover: Value, span: Value, is_precast: bool) -> Bound:
    """From the bearing to the end of a support whose bars end in loops or an anchor."""
    title = _("Allowance for the distance between supports")
    delta = c.step("Delta a_2", _deviation(span, is_precast), MM, title, EN2004("Table 10.5", 1))
    return Bound(cover + delta, MM, EN2004("10.9.4.7", 1))


def steel_under_soft_pad(*, t: Value, h: Value, F_Ed: Value, f_yd: Value) -> Bound:
    """`h` is the size of the pad along that steel."""
    return Bound(0.25 * (t / h) * F_Ed / f_yd, MM2, EN2004("(10.5)", 1))
