"""Risso (2008): joints crossed by expansion anchors."""

from shearkey.calc import Calc, Value
from shearkey.elements.interface.research import shear_plane
from shearkey.elements.interface.research.shear_plane import RISSO, ShearPlane, expect, for_surface
from shearkey.mechanics.friction import FRICTION
from shearkey.text import _
from shearkey.units import ONE

NO_MARGIN = _(
    "This is the mean of twelve tests, with no safety margin: the lowest test gave 0.92 of it on a "
    "smooth joint and 0.83 on a rough one. It is never a code pass."
)
LIMITS = (
    NO_MARGIN,
    _(
        "The tests were monotonic, with one anchor product (7.9 to 12.7 mm, in holes 51 mm deep "
        "and 150 mm apart), fc = 30.4 MPa, ρ fy from 1.1 to 2.8 MPa, no normal stress, and joints "
        "300 and 450 mm long. Longer joints tended to be weaker."
    ),
    _(
        "fy = 500 MPa was assumed from a quoted tensile strength of 650 MPa, on the gross area of "
        "the bolt."
    ),
    _(
        "The anchors' catalogue pull-out loads (16, 27 and 30 kN) are well below As fy (25, 36 and "
        "63 kN). They cannot be relied on to yield, and 1.5 is not a true coefficient of friction."
    ),
    _(
        "Rough joints peaked at slips below 0.2 mm, then lost 20 to 80 % of the load at once in "
        "the four tests that recorded it. Smooth joints slid 2 to 6 mm before their peak."
    ),
    _("For beams strengthened by jacketing the author recommends 0.65, even on a rough surface."),
    _(
        "Formulas for cast-in bars are unsafe here: the rough joints gave 0.63 of Mattock's (1975) "
        "on average, and 0.37 at worst."
    ),
)


def strength(c: Calc, t: ShearPlane) -> Value:
    """Smooth means unbonded, and rough means bonded."""
    mu = for_surface(c, t, {"smooth": 0.65, "rough": 1.5})
    c.note(NO_MARGIN)
    holds = (t.q >= 1.1) & (t.q <= 2.82) & (t.bar >= 7.9) & (t.bar <= 12.7)
    expect(c, holds, _("ρ fy from 1.1 to 2.8 MPa, anchors of 7.9 to 12.7 mm"))
    holds = (t.f_c >= 30) & (t.f_y <= 500) & (t.sigma_n >= 0)
    expect(c, holds, _("fc ≥ 30 MPa, fy ≤ 500 MPa, no tension"))
    tau = c.step("mu", mu, ONE, FRICTION, RISSO("(4.1)", 1)) * t.q
    return shear_plane.strength(c, tau, "(4.1)")
