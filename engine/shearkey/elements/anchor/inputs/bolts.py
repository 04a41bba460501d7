"""Bolt sizes and steel grades, in mm and MPa."""

from collections.abc import Mapping

from shearkey.inputs import Values
from shearkey.units import IN, KSI

# Diameter: coarse pitch and tabulated stress area.
METRIC = {
    6: (1.0, 20.1),
    8: (1.25, 36.6),
    10: (1.5, 58.0),
    12: (1.75, 84.3),
    16: (2.0, 157.0),
    20: (2.5, 245.0),
    24: (3.0, 353.0),
    27: (3.0, 459.0),
    30: (3.5, 561.0),
    33: (3.5, 694.0),
    36: (4.0, 817.0),
    42: (4.5, 1121.0),
    48: (5.0, 1473.0),
    56: (5.5, 2030.0),
    64: (6.0, 2676.0),
}
# Name: diameter in inches and coarse threads per inch.
_INCH = {
    "1/4": (0.25, 20),
    "5/16": (0.3125, 18),
    "3/8": (0.375, 16),
    "1/2": (0.5, 13),
    "5/8": (0.625, 11),
    "3/4": (0.75, 10),
    "7/8": (0.875, 9),
    "1": (1, 8),
    "1 1/8": (1.125, 7),
    "1 1/4": (1.25, 7),
    "1 1/2": (1.5, 6),
    "1 3/4": (1.75, 5),
    "2": (2, 4.5),
    "2 1/4": (2.25, 4.5),
    "2 1/2": (2.5, 4),
    "2 3/4": (2.75, 4),
    "3": (3, 4),
    "3 1/2": (3.5, 4),
    "4": (4, 4),
}
METRIC_SIZES = {f"M{d}": float(d) for d in METRIC}
INCH_SIZES = {f"{name} in": inches * IN.factor for name, (inches, _n) in _INCH.items()}
STUD_SIZES = (10.0, 13.0, 16.0, 19.0, 22.0, 25.0)
INCH_STUD_SIZES = tuple(eighths * IN.factor / 8 for eighths in range(3, 9))
_SAME_SIZE = 0.01


def metric_area(d: float) -> float | None:
    return next((area for size, (_p, area) in METRIC.items() if abs(size - d) < _SAME_SIZE), None)


def threads_per_inch(d: float) -> float | None:
    sizes = _INCH.values()
    return next((n for inches, n in sizes if abs(inches * IN.factor - d) < _SAME_SIZE), None)


def coarse_pitch(d: float) -> float:
    """That of the next metric size up, which errs towards a small area."""
    return next((pitch for size, (pitch, _area) in METRIC.items() if size >= d), 6.0)


def _grade(f_yk: float, f_uk: float, ductility: str) -> Values:
    return {"f_yk": float(f_yk), "f_uk": float(f_uk), "ductility": ductility}


GRADES: Mapping[str, Values] = {
    "4.6": _grade(240, 400, "normal"),
    "5.6": _grade(300, 500, "normal"),
    "5.8": _grade(400, 500, "low"),
    "8.8": _grade(640, 800, "normal"),
    "10.9": _grade(900, 1000, "low"),
    "F1554 Grade 36": _grade(36 * KSI.factor, 58 * KSI.factor, "high"),
    "F1554 Grade 55": _grade(55 * KSI.factor, 75 * KSI.factor, "high"),
    "F1554 Grade 105": _grade(105 * KSI.factor, 125 * KSI.factor, "high"),
}
