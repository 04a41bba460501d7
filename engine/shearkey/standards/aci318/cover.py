"""ACI 318-19, 25.2.1 and 25.2.4: spacing of pretensioned strand, and of the bars beside it."""

from shearkey.calc import Value, maximum, minimum
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.limits import Limit, spacing_limit
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, PSI

GAP = _("The clear gap beside a bar is at least db, 4/3 of the aggregate size and 25 mm (1 in).")
BESIDE_A_BAR = ACI318.unverified("25.2.1", GAP)
_SPACING = ACI318.unverified(
    "25.2.4",
    _(
        "Strands lie 4 diameters apart; from f′ci = 28 MPa, 45 mm will do for 12.7 mm strand and "
        "50 mm for 15.2 mm. The clear spacing is at least 4/3 of the aggregate."
    ),
)


def tendon_spacing(u: StressUnit, *, d_b: Value, d_g: Value, f_ci: Value) -> Limit:
    spacing: Value = 4 * d_b
    if f_ci >= u.pick(28, 4000 * PSI.factor) - 1e-6 and d_b <= 15.3:
        closer = u.pick(45, 1.75 * IN.factor) if d_b <= 12.7 else u.pick(50, 2 * IN.factor)
        spacing = minimum(spacing, closer)
    return spacing_limit(u.c, maximum(spacing, d_b + 4 * d_g / 3), _SPACING)
