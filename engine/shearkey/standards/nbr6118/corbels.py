"""NBR 6118:2023, 22.2 and 22.5: corbels. It gives strengths and steel, but no truss."""

from shearkey.calc import Calc, Truth, Value, assumption
from shearkey.standards.en1992_2004.anchorage import en_top_bars_bond_well
from shearkey.standards.nbr6118 import NBR6118, main_bars
from shearkey.standards.nbr6118.materials import NbrStrengths
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import LEAST_TIE, STITCHES_REQUIRED, Bracket, in_stirrup_steel
from shearkey.text import _
from shearkey.units import MM2, ONE

GAMMA_N_IN_PLACE = Bound(
    1.2, ONE, assumption(_("γn is 1.2 for a corbel cast in place (NBR 6118 22.2)."))
)
SAME_IN_2023 = NBR6118.unverified(
    "22.5", _("The corbel rules of 2023 read as in the 2026 edition.")
)
CORBELS = NBR6118("22.5.1", 2)
TIE = NBR6118("22.5.1.2", 2)
YIELDS_FIRST = NBR6118.unverified(
    "22.5.1.2",
    _(
        "The tie that is counted must yield before the concrete crushes. Only the tie required is "
        "counted, so this holds when the strut and the nodes pass."
    ),
)
_POOR_BOND = assumption(_("The tie is in poor bond when the corbel is deeper than 250 mm."))
_STITCHES = assumption(
    _("NBR 6118's hoops are 0.4 of the tie provided, for short and very short corbels alike.")
)


def needs_truss(ratio: Value) -> Truth:
    return ratio >= 0.5


def least_tie(c: Calc, corbel: Bracket, given: NbrStrengths) -> Bound:
    least = main_bars.A_s_min(c, given, b=corbel.b, h=corbel.h, d=corbel.d)
    return Bound(least, MM2, NBR6118("22.5.1.4.1", 2)).named(c, "A_s,min,6118", LEAST_TIE)


def stitches(c: Calc, corbel: Bracket, given: NbrStrengths) -> Bound:
    A_h = in_stirrup_steel(c, 0.4 * corbel.A_s, given.f_yd, given.f_ywd)
    A_h = c.step("A_h,req", A_h, MM2, STITCHES_REQUIRED, _STITCHES)
    return Bound(A_h, MM2, NBR6118("22.5.1.4.3", 2))


def tie_bonds_well(c: Calc, h: Value) -> Truth:
    return en_top_bars_bond_well(c, h, _POOR_BOND)
