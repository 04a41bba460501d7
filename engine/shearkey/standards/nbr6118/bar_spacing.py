"""NBR 6118:2023, 18.3.2.2: clear gaps between bars."""

from shearkey.calc import Value, maximum
from shearkey.standards.nbr6118 import NBR6118

NBR_GAP = NBR6118("18.3.2.2", 1)


def nbr_clear_gap(bar: Value, d_g: Value, between_layers: bool = False) -> Value:
    return maximum(20, bar, (0.5 if between_layers else 1.2) * d_g)
