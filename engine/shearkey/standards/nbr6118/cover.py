"""NBR 6118:2023, Tables 7.2 and 18.2: cover and spacing of pretensioned tendons."""

from shearkey.calc import Calc, Value, maximum
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms.limits import Limit, cover_limit, spacing_limit
from shearkey.text import _
from shearkey.units import MPA


def tendon_spacing(c: Calc, *, d_b: Value, d_g: Value) -> Limit:
    return spacing_limit(c, d_b + maximum(2 * d_b, 1.2 * d_g, 20), NBR6118("Table 18.2", 1))


_PRECAST_COVERS = {
    (True, False): (30, 35, 45, 55),
    (True, True): (25, 30, 40, 50),
    (False, False): (25, 30, 40, 50),
    (False, True): (20, 25, 35, 45),
}
"""In classes I to IV, by whether the steel is a tendon and whether it lies in a slab."""
_STRICT = NBR6118.unverified("7.4.7.4", _("Under strict control the covers are 5 mm less."))


def nominal_cover(
    c: Calc, *, exposure: int, is_tendon: bool, in_slab: bool, is_strict: bool
) -> Limit:
    tabulated = _PRECAST_COVERS[is_tendon, in_slab][exposure - 1]
    c.note(_STRICT, is_strict)
    return cover_limit(c, tabulated - 5 * is_strict, NBR6118("Table 7.2", 1))


def weakest_prestressed_concrete(c: Calc, exposure: int) -> Limit:
    clause, title = NBR6118("Table 7.1", 1), _("Least strength for this exposure")
    return Limit(c.step("f_ck,min", 20 + 5 * exposure, MPA, title, clause), clause)
