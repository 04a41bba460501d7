"""EN 1992-1-1:2004, 5.3.2.1 and 6.2.4: the width of a flange, and its shear along the web."""

from typing import NamedTuple

from shearkey.calc import Calc, Clause, Value, assumption, clamp, maximum, sqrt, where
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.beams import FlangeSpan
from shearkey.standards.terms.limits import Limit
from shearkey.text import _
from shearkey.units import MPA, ONE, FormulaUnits

FLANGE_SHEAR = EN2004("6.2.4", 2)
_BORROWED = assumption(
    _("Shear between web and flange is checked by the truss of EN 1992-1-1:2004, 6.2.4.")
)


class FlangeTruss(NamedTuple):
    f_strut: Value
    f_yd: Value
    v_plain: "Value | None"
    """The stress up to which the steel for bending of the slab suffices."""
    clause: Clause
    flattest: float = 2.0
    """In a compressed flange."""


def widest_outstand(span: FlangeSpan) -> Limit:
    return Limit(0.2 * (1 - 0.15 * span.continuous_ends) * span.L, EN2004("5.3.2.1", 1))


def flange_truss(*, nu: Value, f_cd: Value, f_ctd: Value, f_yd: Value) -> FlangeTruss:
    return FlangeTruss(nu * f_cd, f_yd, 0.4 * f_ctd, FLANGE_SHEAR)


def borrowed_truss(
    c: Calc, units: FormulaUnits, *, f_ck: Value, f_yd: Value, gamma_c: Value = 1.5
) -> FlangeTruss:
    """For a code that has no rule, in its own unit of stress."""
    megapascal = MPA.factor / units.stress.factor
    strength = 0.6 * (1 - f_ck / round(250 * megapascal)) * f_ck / gamma_c
    f_strut = c.step("f_cf", strength, units.stress, _("Strength of the strut"), _BORROWED)
    cracking = round(0.084 * megapascal ** (1 / 3), 4) * f_ck ** (2 / 3) / gamma_c
    title = _("Shear that needs no steel of its own")
    return FlangeTruss(
        f_strut, f_yd, c.step("v_c,f", cracking, units.stress, title, _BORROWED), _BORROWED
    )


def flattest_angle(c: Calc, truss: FlangeTruss, v: Value, most: Value) -> Value:
    """The largest cot θf at which the struts stand."""
    ratio = truss.f_strut / v
    cot_theta = where(v > 0, clamp((ratio + sqrt(maximum(ratio**2 - 4, 0))) / 2, 1, most), most)
    return c.step("cot theta_f", cot_theta, ONE, _("Strut inclination in the flange"), truss.clause)


def steel_across(*, v: Value, h_f: Value, f_yd: Value, cot_theta: Value, a_slab: Value) -> Value:
    """Per length. `a_slab` is what bending of the slab needs."""
    for_shear = v * h_f / (f_yd * cot_theta)
    return maximum(for_shear, for_shear / 2 + a_slab) if a_slab > 0 else for_shear
