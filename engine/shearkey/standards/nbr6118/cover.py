"""NBR 6118:2023, Tables 7.2 and 18.2: cover and spacing of pretensioned tendons."""

from shearkey.calc import Calc, Value, maximum
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms.limits import Limit, cover_limit, spacing_limit
from shearkey.text import _

_COVER = NBR6118.unverified("Table 7.2", _("The cover is 30, 35, 45 or 55 mm in classes I to IV."))


def tendon_cover(c: Calc, exposure: int) -> Limit:
    return cover_limit(c, {1: 30, 2: 35, 3: 45, 4: 55}[exposure], _COVER)


def tendon_spacing(c: Calc, *, d_b: Value, d_g: Value) -> Limit:
    return spacing_limit(c, d_b + maximum(2 * d_b, 1.2 * d_g, 20), NBR6118("Table 18.2", 1))
