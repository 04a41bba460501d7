"""ABNT NBR 9062:2017, 6.3."""

from shearkey.calc import (
    Calc,
    Value,
    assumption,
    clamp,
    fails,
    minimum,
    not_required,
    not_verified,
)
from shearkey.elements.interface.codes.edition import Edition, Resistance, Steel
from shearkey.elements.interface.inputs import SURFACE_NAMES
from shearkey.standards.nbr6118 import materials
from shearkey.standards.nbr6118.materials import NBR_CONCRETE
from shearkey.standards.nbr9062 import NBR9062
from shearkey.text import _, verbatim
from shearkey.units import MPA, ONE

_CONDITIONS = _(
    "A joint may have no steel only if: the contact is wide (a slab, or the top of a T or TT "
    "flange); it is roughened to 5 mm in every 30 mm; no tension or alternating stress crosses it; "
    "the web steel carries all the shear, with no share for the concrete; and the surface is "
    "brushed free of laitance and soaked before casting."
)
NO_STEEL = NBR9062.unverified("6.3", _CONDITIONS)
OTHER_SURFACES = NBR9062.unverified(
    "6.3", _("A surface with less than 5 mm of roughness in every 30 mm needs evidence from tests.")
)
_NORMAL_STRESS = assumption(
    _("Compression across the joint is not counted, and tension is outside the method.")
)
_UP_TO_C50 = assumption(_("Above C50, the tensile strength of C50 is used."))
_BEYOND_BEAMS = assumption(_("The rule for composite members is used for this joint too."))
_TOO_LIGHT = _(
    "Up to 0.2 % the steel adds nothing, so the joint rests on bond alone: see that it meets the "
    "code's conditions for a joint with no steel."
)
_FULL_FORCE = assumption(
    _("L runs from zero to maximum moment, and V is the whole force above the joint at the latter.")
)


class Nbr2017(Edition):
    id = "nbr9062-2017"
    title = verbatim(NBR9062.name)
    short_title = verbatim("NBR 9062")
    clause = NBR9062("6.3", 1)
    concretes = NBR_CONCRETE

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.p.m
        classes = {"very-rough": "rough", "keyed": "rough"}
        self.surface_class(c, classes, SURFACE_NAMES, OTHER_SURFACES)
        self.require_angle(c, 90, 90, self.clause)
        c.in_scope(p.sigma_n >= 0, _("The code has no rule for tension here."), _NORMAL_STRESS)
        self.f_cd = materials.f_cd(c, p.f_ck, m.gamma_c_nbr)
        f_ck = p.f_ck
        if f_ck > 50:
            f_ck = c.step("f_ck,t", minimum(f_ck, 50), MPA, _("Strength for tension"), _UP_TO_C50)
        self.f_ctd = materials.f_ctd(c, materials.f_ctm(c, f_ck), m.gamma_c_nbr)
        self.f_yd = materials.f_yd_in_shear(c, m.f_yk, m.gamma_s_nbr)

    def resistance(self, c: Calc, rho: Value) -> Resistance:
        clause = self.clause
        between = clamp((rho - 0.002) / 0.003, 0, 1)
        between = c.step("k_rho", between, ONE, _("Position between 0.2 % and 0.5 %"), clause)
        beta_s = c.step("beta_s", 0.9 * between, ONE, _("Factor on the steel"), clause)
        beta_c = c.step("beta_c", 0.3 + 0.3 * between, ONE, _("Factor on the concrete"), clause)
        terms = (beta_c * self.f_ctd, None, beta_s * rho * self.f_yd, None)
        return self.summed(c, terms, 0.25 * self.f_cd, clause)

    def check_more(self, c: Calc, steel: Steel) -> None:
        member = self.p.member
        c.note(_NORMAL_STRESS, self.p.sigma_n > 0)
        c.note(_FULL_FORCE, member.mode == "segment")
        c.note(_BEYOND_BEAMS, not member.is_flexural)
        c.note(_TOO_LIGHT, (steel.area > 0) & (steel.area <= 0.002 * self.p.A_i))
        is_plain = steel.area <= 0
        if member.dynamic:
            reason = _("Under alternating stress the joint must have steel.")
            state = fails(is_plain, reason, NO_STEEL)
        elif member.plain_confirmed:
            state = not_required(is_plain, _("The designer confirms that they are met."), NO_STEEL)
        else:
            reason = _("{conditions} Confirm this under Code options.", conditions=_CONDITIONS)
            state = not_verified(is_plain, reason, NO_STEEL)
        c.state("no-steel", _("Conditions for a joint with no steel"), state)
        c.note(NO_STEEL, is_plain)
