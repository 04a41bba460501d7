"""Concrete classes, steel grades and bar sizes, in MPa and mm."""

from shearkey.units import IN, KSI, PSI

_CYLINDER_AND_CUBE = (
    (12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50), (45, 55), (50, 60),
    (55, 67), (60, 75), (70, 85), (80, 95), (90, 105),
)  # fmt: skip
CONCRETE = {
    **{f"C{cylinder}/{cube}": float(cylinder) for cylinder, cube in _CYLINDER_AND_CUBE},
    **{
        f"C{strength}": float(strength) for strength in (20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90)
    },
    **{f"{psi} psi": psi * PSI.factor for psi in (3000, 4000, 5000, 6000, 8000, 10000)},
}

STEEL = {
    "B500": 500.0,
    "B400": 400.0,
    "CA-50": 500.0,
    "CA-60": 600.0,
    "CA-25": 250.0,
    "Grade 420": 420.0,
    "400W": 400.0,
    **{f"Grade {ksi}": ksi * KSI.factor for ksi in (40, 60, 80)},
}

EUROPEAN_BARS = (6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 20.0, 25.0, 28.0, 32.0, 40.0)
BRAZILIAN_BARS = (5.0, 6.3, 8.0, 10.0, 12.5, 16.0, 20.0, 25.0, 32.0, 40.0)
_US_INCHES = {3: 0.375, 4: 0.5, 5: 0.625, 6: 0.75, 7: 0.875, 8: 1, 9: 1.128, 10: 1.27, 11: 1.41}
US_BARS = {f"#{size}": inches * IN.factor for size, inches in _US_INCHES.items()}
US_AREAS = dict(zip(US_BARS, (0.11, 0.2, 0.31, 0.44, 0.6, 0.79, 1.0, 1.27, 1.56), strict=True))
"""Nominal, in in² (ASTM A615)."""
CANADIAN_BARS = {"10M": 11.3, "15M": 16.0, "20M": 19.5, "25M": 25.2, "30M": 29.9, "35M": 35.7}
BARS = {
    **{f"⌀{size:g}": size for size in sorted({*EUROPEAN_BARS, *BRAZILIAN_BARS})},
    **US_BARS,
    **CANADIAN_BARS,
}


def bar_sizes(code: str, inch_pound: bool = False) -> tuple[float, ...]:
    """The diameters that sizing may offer under a code, smallest first."""
    if inch_pound:
        return tuple(US_BARS.values())
    if code.startswith("csa"):
        return tuple(CANADIAN_BARS.values())
    return BRAZILIAN_BARS if code.startswith(("nbr", "machado")) else EUROPEAN_BARS
