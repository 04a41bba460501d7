"""NBR 9062:2017, 7.2.1: joints in compression."""

from shearkey.calc import Calc, Value, assumption, minimum
from shearkey.standards.nbr9062 import NBR9062
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MPA

PLAIN_PAD = Bound(7, MPA, NBR9062("7.2.1.6", 2))
"""The pressure under the characteristic load."""
_DESIGN_LOAD = assumption(_("The limits of NBR 9062 7.2.1 are held against the design load."))


def most_contact_pressure(c: Calc, *, f_cd: Value, is_dry: bool) -> Bound:
    """On a dry joint, or on a mortar bed."""
    c.note(_DESIGN_LOAD)
    return Bound(minimum(0.042 * f_cd, 1) if is_dry else 5, MPA, NBR9062("7.2.1", 2))
