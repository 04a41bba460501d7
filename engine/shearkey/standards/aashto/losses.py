"""AASHTO LRFD, 5.9.3.3: the approximate long-term loss of low-relaxation strand."""

from shearkey.calc import Calc, Place, Value, assumption
from shearkey.standards.aashto import AASHTO
from shearkey.standards.terms.prestress import LONG_TERM_LOSS
from shearkey.text import _
from shearkey.units import KSI, MPA, ONE

_LOSS = AASHTO("5.9.3.3", 2)
_ORDINARY = assumption(
    _("The approximate losses presume an ordinary girder in average conditions.")
)


def climate(c: Calc, H: Value, f_ci: Value) -> Value:
    """γh γst, from `f_ci` in ksi."""
    c.note(_ORDINARY)
    title = _("Factors for humidity and strength at release")
    return c.step("gamma_h,st", (1.7 - 0.01 * H) * 5 / (1 + f_ci), ONE, title, _LOSS)


def long_term_loss(at: Place, f_pi: Value, A_ps: Value, A_g: Value, climate: Value) -> Value:
    """In MPa, from `f_pi` in ksi."""
    loss = 10 * f_pi * A_ps / A_g * climate + 12 * climate + 2.4
    return at.c.converted(at.step("Delta sigma_p,inf", loss, KSI, LONG_TERM_LOSS, _LOSS), KSI, MPA)
