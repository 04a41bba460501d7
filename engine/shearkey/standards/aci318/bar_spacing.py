"""ACI 318-19, 25.2: clear gaps between bars."""

from shearkey.calc import Value, maximum
from shearkey.standards.aci318 import ACI318

ACI_GAP = ACI318("25.2", 1)


def aci_clear_gap(bar: Value, d_g: Value, inch: float) -> Value:
    """Within a layer. `inch` is the edition's 1 in or 25 mm, in the unit of `bar`."""
    return maximum(inch, bar, 4 * d_g / 3)


def aci_inch(inch_pound: bool) -> float:
    """The edition's 1 in or 25 mm, which is also the clear gap between layers."""
    return 1 if inch_pound else 25
