"""NBR 6118:2023, 17.4.2, 18.3.2.4 and 19.4.1: what prestress changes in shear."""

from shearkey.calc import Calc, Value, assumption, maximum
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.nbr6118.shear import Decompression
from shearkey.standards.terms.shear import Titles
from shearkey.text import _
from shearkey.units import NMM, ONE, N

END_ANCHORAGE = NBR6118("18.3.2.4", 1)
LONG_TRANSFER = assumption(_("In a slab's shear the prestress grows over 1.2 lbpt."))
_PEAK = NBR6118.unverified("17.4.2.2", _("MSd,max is the largest design moment of the span."))


def decompression(c: Calc, M_0: Value, M_Sd_max: Value) -> Decompression:
    c.note(_PEAK)
    M_0 = c.step("M_0", maximum(M_0, 0), NMM, _("Decompression moment"), NBR6118("17.4.2.2", 1))
    return Decompression(M_0, M_Sd_max, of_rectangle=False)


def slab_crushing(c: Calc, *, f_ck: Value, f_cd: Value, b_w: Value, d: Value) -> Value:
    clause = NBR6118("19.4.1", 1)
    nu = c.step("nu", maximum(0.7 - f_ck / 200, 0.5), ONE, _("Strut strength factor"), clause)
    return c.step("V_Rd2", 0.5 * nu * f_cd * 0.9 * d * b_w, N, Titles.CRUSHING, clause)
