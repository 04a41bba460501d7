"""ACI 318-19, 25.4.8: transfer and development of strand; 9.7.4.2: the bars beside it."""

from shearkey.calc import Clause, Place, Value, assumption, maximum, minimum, where
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.prestress import DEVELOPMENT, SHORT, TRANSFER, Development, Transfer
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, MM

LENGTHS, AVAILABLE_STRESS = ACI318("25.4.8.1", 2), ACI318("25.4.8.3", 2)
_SHORT = assumption(_("The stresses at release take a transfer length of at most 50 diameters."))
_DOUBLED = assumption(_("Where the development length is doubled, so is the transfer length."))


def l_tr(at: Place, u: StressUnit, f_se: Value, d_b: Value, clause: Clause = LENGTHS) -> Transfer:
    length = at.step("l_tr", u.of(f_se) / u.pick(21, 3000) * d_b, MM, TRANSFER, clause)
    return Transfer(length, at.step("l_tr0", minimum(length, 50 * d_b), MM, SHORT, _SHORT), length)


def l_d(
    at: Place, u: StressUnit, l_tr: Value, f_ps: Value, f_se: Value, d_b: Value, clause: Clause
) -> Development:
    length = l_tr + maximum(u.of(f_ps) - u.of(f_se), 0) / u.pick(7, 1000) * d_b
    return Development(l_tr, at.step("l_d", length, MM, DEVELOPMENT, clause))


def doubled(at: Place, lengths: Development) -> Development:
    title = _("Doubled: the strand is debonded and the soffit is in tension in service")
    l_t = at.step("l_tr2", 2 * lengths.l_t, MM, title, _DOUBLED)
    return Development(l_t, at.step("l_d2", 2 * lengths.l_d, MM, title, ACI318("25.4.8.1(b)", 1)))


ADDED_BARS = ACI318("9.7.3.3, 25.4.10", 1)


def share_at_support(reach: Value, l_d: Value) -> Value:
    """Of a bar's strength. No shortened anchorage is allowed at a simple support."""
    return where(reach >= l_d, 1.0, 0.0)


def share_at_cut(u: StressUnit, reach: Value, l_d: Value, d: Value, d_b: Value) -> Value:
    """A bar counts only where it runs on by the code's extension."""
    extension = maximum(d, 12 * d_b, u.pick(300, 12 * IN.factor))
    return where(reach >= extension, minimum(reach / l_d, 1), 0.0)
