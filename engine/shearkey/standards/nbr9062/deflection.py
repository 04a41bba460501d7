"""NBR 9062, Table 9: the camber of precast floors."""

from shearkey.standards.nbr9062 import NBR9062
from shearkey.standards.terms.limits import Limit, Movement, SpanRatios


def floor_ratios(L: float) -> SpanRatios:
    table = NBR9062("Table 9", 1)
    ratios = {Movement.CAMBER_AT_RELEASE: Limit(300, table), Movement.CAMBER: Limit(250, table)}
    return ratios if L <= 15_000 else {}
