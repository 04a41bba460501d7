"""ACI 318-19, 25.2: clear gaps between bars."""

from shearkey.calc import Value, maximum
from shearkey.standards.aci318 import ACI318
from shearkey.text import _

ACI_GAP = ACI318.unverified(
    "25.2",
    _(
        "The clear gap between bars is at least db, 4/3 of the aggregate size and 25 mm (1 in); "
        "between layers, 25 mm (1 in)."
    ),
)


def aci_clear_gap(bar: Value, d_g: Value, inch: float) -> Value:
    """Within a layer. `inch` is the edition's 1 in or 25 mm, in the unit of `bar`."""
    return maximum(inch, bar, 4 * d_g / 3)


def aci_inch(inch_pound: bool) -> float:
    """The edition's 1 in or 25 mm, which is also the clear gap between layers."""
    return 1 if inch_pound else 25
