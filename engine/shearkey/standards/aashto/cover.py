"""AASHTO LRFD, 5.9.4.1, 5.10.1 and 5.10.3.1: spacing and cover in a pretensioned member."""

from shearkey.calc import Calc, Value, maximum
from shearkey.standards.aashto import AASHTO
from shearkey.standards.aci318.cover import GAP
from shearkey.standards.terms.limits import Limit, cover_limit, spacing_limit
from shearkey.text import _
from shearkey.units import IN

BESIDE_A_BAR = AASHTO.unverified("5.10.3.1.2", GAP)
_SPACING = AASHTO.unverified(
    "5.9.4.1",
    _(
        "Strands lie 1.5 in apart for 0.375 in, 1.75 in up to 0.5 in, and 2 in above; the clear "
        "spacing is at least 1.33 times the aggregate."
    ),
)


def tendon_spacing(c: Calc, *, d_b: Value, d_g: Value) -> Limit:
    inches = 1.5 if d_b <= 9.6 else 1.75 if d_b <= 12.7 else 2.0
    return spacing_limit(c, maximum(inches * IN.factor, d_b + 1.33 * d_g), _SPACING)


LEAST_COVER = 25.0
_TYPED = AASHTO.unverified(
    "5.10.1", _("Main steel has the cover typed. Stirrups may have 0.5 in less, but at least 1 in.")
)


def cover(c: Calc, *, to_main_steel: Value, is_stirrup: bool) -> Limit:
    to_stirrups = maximum(to_main_steel - 0.5 * IN.factor, LEAST_COVER)
    return cover_limit(c, to_stirrups if is_stirrup else to_main_steel, _TYPED)
