"""The length of a bent bar: 3.7.4.2, Figure 10 and Table 1. Lengths are in mm."""

from shearkey.units import IN

_HOOKS_OF_135 = {3: 4.25, 4: 4.5, 5: 5.5, 6: 8, 7: 9, 8: 10.5}  # A or G in inches, by bar number


def hook_allowance(*, d_b: float, mandrel: float, end: float, angle: float) -> float:
    """What a hook of more than 90° adds to the out-to-out dimensions; `angle` is in radians.

    It is the tabulated value for a US stirrup, unless the hook itself needs more."""
    developed = end + (mandrel + d_b) / 2 * angle - (mandrel / 2 + d_b)
    eighths = 8 * d_b / IN.factor
    tabulated = _HOOKS_OF_135.get(round(eighths), 0) if abs(eighths - round(eighths)) < 1e-3 else 0
    return max(developed, tabulated * IN.factor)
