"""Least radii and end projections (Table 2), and the shapes with their lengths (Table 3).

The rules are as programs and fabricators quote them. Dimensions are outside ones, in mm.
"""

import math
from collections.abc import Callable, Sequence

DIMENSION_STEP, LENGTH_STEP = 5.0, 25.0
OTHER_SHAPE = "99"

_LENGTHS: dict[str, Callable[..., float]] = {
    "00": lambda r, d, A: A,
    "11": lambda r, d, A, B: A + B - 0.5 * r - d,
    "12": lambda R, d, A, B: A + B - 0.43 * R - 1.2 * d,
    "13": lambda r, d, A, B, C: A + 0.57 * B + C - 1.6 * d,
    "21": lambda r, d, A, B, C: A + B + C - r - 2 * d,
    "31": lambda r, d, A, B, C, D: A + B + C + D - 1.5 * r - 3 * d,
    "41": lambda r, d, A, B, C, D, E: A + B + C + D + E - 2 * r - 4 * d,
    "51": lambda r, d, A, B, C: 2 * (A + B + C) - 2.5 * r - 5 * d,
    "52": lambda r, d, A, B, C: 2 * (A + B) + 2 * C - 1.5 * r - 3 * d,
    "63": lambda r, d, A, B, C: 2 * A + 3 * B + 2 * C - 3 * r - 6 * d,
}
_BY_TURNS = {
    (): "00",
    (90,): "11",
    (90, 90): "21",
    (90, 90, 90): "31",
    (90, 90, 90, 90): "41",
    (90, 90, 90, 90, 90): "51",
    (135, 90, 90, 90, 135): "52",
}
CLOSED_LINKS = ("51", "52")


def scheduling_radius(d: float) -> float:
    return 2 * d if d <= 16 else 3.5 * d


def straight_end(d: float, angle: int, is_link: bool) -> float:
    return max((10 if is_link and angle < 150 else 5) * d, 90)


def shape_length(code: str, dimensions: Sequence[float], *, r: float, d: float) -> float:
    """Along the centre-line, before rounding. `dimensions` are A, B and so on."""
    return _LENGTHS[code](r, d, *dimensions)


def shape_by_form(turns: tuple[int, ...] | None, straights: Sequence[float]) -> str:
    """The code that a bar's bends suggest, whatever their radius."""
    code = OTHER_SHAPE if turns is None else _BY_TURNS.get(turns, OTHER_SHAPE)
    if code in CLOSED_LINKS:
        pairs = zip(straights[:3], (straights[5], *straights[3:5]), strict=True)
        return code if all(math.isclose(a, b, abs_tol=0.01) for a, b in pairs) else OTHER_SHAPE
    return "13" if code == "21" and straights[1] < 0.01 else code


def shape_within_limits(
    code: str, straights: Sequence[float], mandrels: Sequence[float], d: float
) -> str:
    """A bar that breaks the limits of its shape is scheduled as 99, with a sketch."""
    if code in ("00", OTHER_SHAPE):
        return code
    excess = [mandrel / 2 - scheduling_radius(d) for mandrel in mandrels]
    has_ends = min(straights[0], straights[-1]) >= straight_end(d, 90, False) - 0.01
    if not has_ends or min(excess) < -0.01:
        return OTHER_SHAPE
    if code == "13":
        return code if mandrels[0] <= 400 else OTHER_SHAPE
    if max(excess) > 0.01:
        return "12" if code == "11" else OTHER_SHAPE
    return code if all(leg >= 4 * d for leg in straights[1:-1]) else OTHER_SHAPE
