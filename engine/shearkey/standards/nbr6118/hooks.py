"""Hooks of main bars, 9.4.2.3, and of stirrups, 9.4.6.1."""

from shearkey.calc import value_of
from shearkey.standards.nbr6118.anchorage import nbr_least_mandrel, nbr_least_tail
from shearkey.standards.terms.bends import Hook


def nbr_is_plain(f_yk: float) -> bool:
    """CA-25, whose stirrups may not end in a hook of 90°."""
    return f_yk < 400


def nbr_hook(*, bar: float, f_yk: float, angle: int, is_link: bool) -> Hook:
    mandrel = float(value_of(nbr_least_mandrel(bar, f_yk).value))
    if not is_link:
        right_angle = float(value_of(nbr_least_tail(bar).value))
        return Hook(mandrel, {180: 2 * bar, 135: 4 * bar}.get(angle, right_angle))
    end = max(10 * bar, 70) if angle < 135 else max(5 * bar, 50)
    return Hook(3 * bar if bar <= 10 else mandrel, end)
