"""ACI 318-19, 20.5.1, 25.2.1 and 25.2.4: cover and spacing in a pretensioned member."""

from shearkey.calc import Value, maximum, minimum
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import Limit, cover_limit, spacing_limit
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, MM, PSI, Unit

GAP = _("The clear gap beside a bar is at least db, 4/3 of the aggregate size and 25 mm (1 in).")
BESIDE_A_BAR = ACI318("25.2.1", 1)
_SPACING = ACI318("Table 25.2.4", 1)
_PLANT_MADE = ACI318.unverified(
    "Table 20.5.1.3.3",
    _(
        "Indoors, plant-made slabs need 20 mm (3/4 in) of cover to strand and 16 mm (5/8 in) to "
        "bars; beams need db, at least 16 mm (5/8 in), and 10 mm (3/8 in) to stirrups. In weather "
        "it is 30 mm (1 1/4 in), or 40 mm (1 1/2 in) above No. 16 (#5) bars."
    ),
)


def tendon_spacing(u: StressUnit, *, d_b: Value, d_g: Value, f_ci: Value) -> Limit:
    spacing: Value = 4 * d_b
    if f_ci >= u.pick(28, 4000 * PSI.factor) - 1e-6 and (12.65 < d_b < 12.75 or 15.1 < d_b < 15.3):
        closer = u.pick(45, 1.75 * IN.factor) if d_b < 13 else u.pick(50, 2 * IN.factor)
        spacing = minimum(spacing, closer)
    return spacing_limit(u.c, maximum(spacing, d_b + 4 * d_g / 3), _SPACING)


def least_bar_cover(d_b: Value, floor: float, length: Unit) -> Bound:
    """To the main bar of a plant-made beam indoors; any other needs more. `floor` is the
    edition's 16 mm or 5/8 in."""
    return Bound(maximum(d_b, floor), length, _PLANT_MADE)


def plant_cover(
    u: StressUnit, *, steel: str, d_b: Value, in_slab: bool, in_weather: bool, is_raised: bool
) -> Limit:
    """To a strand, a bar or a stirrup. Class T or C in a corrosive place `is_raised`."""
    cover: Value
    if in_weather:
        cover = u.pick(30, 1.25 * IN.factor) if d_b <= 16 else u.pick(40, 1.5 * IN.factor)
    elif in_slab:
        cover = u.pick(20, 0.75 * IN.factor) if steel == "strand" else u.pick(16, 0.625 * IN.factor)
    elif steel == "stirrup":
        cover = u.pick(10, 0.375 * IN.factor)
    else:
        cover = least_bar_cover(d_b, u.pick(16, 0.625 * IN.factor), MM).value
    limit = cover_limit(u.c, cover, _PLANT_MADE)
    if is_raised and steel == "strand":
        return cover_limit(u.c, 1.5 * limit.value, ACI318("20.5.1.4.2", 1))
    return limit
