"""6.2.5 under each annex: `design_values`, and then `resistance` of the standard's own module."""

from shearkey.calc import Calc, Value, assumption
from shearkey.standards.en1992_2004 import joints, materials
from shearkey.standards.en1992_2004.annexes.annex import Annex
from shearkey.standards.en1992_2004.annexes.germany import GERMANY
from shearkey.standards.en1992_2004.annexes.germany.joints import (
    LEVER_ARM,
    clamping_factor,
    cohesion_factor,
    nu,
)
from shearkey.standards.en1992_2004.annexes.strengths import f_ck_in_shear, nu_in_shear
from shearkey.standards.terms.joints import Own, Plane
from shearkey.text import _

_AS_IN_SHEAR = assumption(_("The UK's limit of C50/60 in shear is applied to the joint too."))


def design_values(
    c: Calc,
    p: Plane,
    annex: Annex,
    *,
    gamma_c: Value,
    gamma_s: Value,
    alpha_cc: Value,
    alpha_ct: Value,
    own_c: Own = None,
    own_mu: Own = None,
    own_nu: Own = None,
    diaphragm: bool = False,
) -> joints.JointValues:
    """`alpha_cc` is that for shear."""
    p = p._replace(f_ck=f_ck_in_shear(c, annex, p.f_ck, _AS_IN_SHEAR))
    f_cd = materials.f_cd(c, p.f_ck, gamma_c, alpha_cc)
    f_ctd = materials.f_ctd(c, materials.f_ctm(c, p.f_ck), gamma_c, alpha_ct)
    f_yd = materials.f_yd(c, p.f_yk, gamma_s)
    k_mu = None
    if annex is GERMANY:
        c.note(LEVER_ARM, p.is_flexural)
        own_c = cohesion_factor(c, p) if own_c is None or p.dynamic else own_c
        k_mu = clamping_factor(c)
    cohesion, mu = joints.cohesion_factor(c, p, own_c), joints.mu(c, p, own_mu)
    own_nu = _nu(c, p, annex) if own_nu is None else own_nu
    cap = joints.upper_limit(c, p, f_cd=f_cd, nu=own_nu, diaphragm=diaphragm)
    return joints.JointValues(cohesion, mu, f_cd, f_ctd, f_yd, cap, k_mu)


def _nu(c: Calc, p: Plane, annex: Annex) -> Own:
    return nu(c, p) if annex is GERMANY else nu_in_shear(c, annex, p.f_ck)
