"""EN 1993-1-8:2005, 6.2.2, 6.2.5 and 6.2.6: column bases."""

from collections.abc import Sequence

from shearkey.calc import Calc, Override, Value, assumption, minimum, negate, not_verified
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.en1993_1_8 import EN1993_1_8
from shearkey.text import _
from shearkey.units import MPA, ONE

BEARING, _GROUT = EN1993_1_8("6.2.5", 2), EN1993_1_8("6.2.5(7)", 2)
_NO_GROUT = assumption(_("A plate with no grout under it takes βj = 1."))


def concentration(c: Calc, spreads: Sequence[Value], *, h: Value, b: Value) -> Value:
    """√(A_c1/A_c0). `spreads` are what the edges allow; `b` is the plate's longer side."""
    k = minimum(3, *spreads, 1 + h / b)
    return c.step("k_j", k, ONE, _("Factor for the spread of the load"), EN2004("6.7", 2))


def f_jd(c: Calc, *, k_j: Value, f_cd: Value, on_grout: bool) -> Value:
    value, clause = (2 / 3, _GROUT) if on_grout else (1.0, _NO_GROUT)
    beta_j = c.step("beta_j", value, ONE, _("Joint coefficient"), clause)
    return c.step("f_jd", beta_j * k_j * f_cd, MPA, _("Design bearing strength"), _GROUT)


def grout_conditions(*, f_grout: Value, t_grout: Value, f_ck: Value, b: Value) -> Override:
    """For β_j = 2/3. `b` is the plate's shorter side."""
    is_strong = (f_grout >= 0.2 * f_ck) & ((t_grout <= 50) | (f_grout >= f_ck))
    reason = _(
        "The grout must be no thicker than 0.2 of the plate's shorter side, and reach 0.2 fck; "
        "the whole fck if it is over 50 mm thick."
    )
    return not_verified(negate(is_strong & (t_grout <= 0.2 * b)), reason, _GROUT)
