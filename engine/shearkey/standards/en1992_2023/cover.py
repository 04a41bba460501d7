"""EN 1992-1-1:2023, 13.5.1: cover to pretensioned tendons."""

from shearkey.calc import Calc
from shearkey.standards.en1992_2023 import EN2023
from shearkey.standards.terms.limits import Limit, cover_limit
from shearkey.standards.terms.prestress import Tendon
from shearkey.text import _

_COVER = EN2023.unverified(
    "13.5.1",
    _(
        "The cover against splitting is 3 diameters for strand, or 2.5 at a clear spacing of 2.5 "
        "diameters; for indented wire, 4.5 or 4."
    ),
)


def tendon_cover(c: Calc, tendon: Tendon, spacing: float | None) -> Limit:
    """`spacing` is centre to centre, and None for a single tendon."""
    is_close = spacing is not None and bool(spacing < 3.5 * tendon.d_b)
    diameters = (2.5 if tendon.is_strand else 4.0) + 0.5 * is_close
    return cover_limit(c, diameters * tendon.d_b, _COVER)
