"""Standard hooks of main bars, Table 25.3.1, and of stirrups and ties, Table 25.3.2."""

from shearkey.calc import value_of
from shearkey.standards.aci318.anchorage import aci_least_mandrel, aci_least_tail
from shearkey.standards.terms.bends import Hook

_NO_5, _NO_8, _NO_11 = 16.0, 26.0, 36.0  # mm, with their metric kin


def aci_hook(*, d_b: float, angle: int, is_link: bool, inch_pound: bool) -> Hook:
    """In mm, whichever edition's round figures apply."""
    mandrel = 10 * d_b if d_b > _NO_11 else float(value_of(aci_least_mandrel(d_b, False).value))
    tail = float(value_of(aci_least_tail(d_b, False).value))
    if is_link and d_b <= _NO_5:
        mandrel = 4 * d_b
    if angle >= 180:
        return Hook(mandrel, max(4 * d_b, 63.5 if inch_pound else 65))
    if is_link and d_b <= (_NO_8 if angle >= 135 else _NO_5):
        return Hook(mandrel, max(6 * d_b, 76.2 if inch_pound else 75))
    return Hook(mandrel, tail)
