"""What the arrow keys do to a number."""

import math

from shearkey.inputs import Number
from shearkey.units import Display, convert


def stepped(field: Number, value: float, steps: int, display: Display) -> float:
    """The next size in the value's own list, or else the next round number, within range."""
    for _step in range(abs(steps)):
        direction = 1 if steps > 0 else -1
        value = _listed(field, value, direction) or _round(field, value, direction, display)
        value = min(max(value, field.low), field.high)
    return float(value)


def _listed(field: Number, value: float, direction: int) -> float | None:
    beyond = [size for size in field.series_of(value) if (size - value) * direction > 1e-6]
    return min(beyond, key=lambda size: abs(size - value), default=None)


def _round(field: Number, value: float, direction: int, display: Display) -> float:
    """One in the second significant figure, in the unit shown."""
    if field.integer:
        return round(value) + direction
    unit = display.unit(field.unit)
    shown, span = (convert(each, field.unit, unit) for each in (value, field.high - field.low))
    finest = min(span / 100, 1 if field.low < 0 else 0.1 if field.low == 0 else math.inf)
    towards_zero = 1 - 1e-6 if shown * direction < 0 else 1 + 1e-6
    size = max(min(abs(shown) * towards_zero / 10, span / 10), finest if field.low <= 0 else 1e-9)
    step = 10.0 ** math.floor(math.log10(size))
    count = math.floor(direction * shown / step + 1e-6) + 1
    return float(convert(float(f"{direction * count * step:.10g}"), unit, field.unit))
