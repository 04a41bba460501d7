"""Shear, bending and torsion of a beam under each annex."""

from shearkey.calc import Calc, Value, minimum
from shearkey.standards.en1992_2004 import beams, main_bars, materials, torsion
from shearkey.standards.en1992_2004.annexes.annex import Annex
from shearkey.standards.en1992_2004.annexes.germany import GERMANY
from shearkey.standards.en1992_2004.annexes.germany.beams import (
    REDISTRIBUTION,
    german_deepest_axis,
    german_least_steel,
    german_tube,
)
from shearkey.standards.en1992_2004.annexes.germany.shear import GermanShear
from shearkey.standards.en1992_2004.annexes.italy import ITALY
from shearkey.standards.en1992_2004.annexes.italy.shear import ItalianShear
from shearkey.standards.en1992_2004.annexes.strengths import f_ck_in_shear, nu_in_shear
from shearkey.standards.en1992_2004.annexes.united_kingdom import UK_NA, UNITED_KINGDOM
from shearkey.standards.en1992_2004.annexes.united_kingdom.shear import BritishShear
from shearkey.standards.en1992_2004.shear import En2004Parameters, En2004Shear
from shearkey.standards.terms.beams import TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.shear import Web
from shearkey.standards.terms.torsion import Tube, Twist
from shearkey.units import ONE

_SHEAR: dict[Annex, type[En2004Shear]] = {
    UNITED_KINGDOM: BritishShear,
    GERMANY: GermanShear,
    ITALY: ItalianShear,
}


def shear_under(annex: Annex, c: Calc, w: Web, p: En2004Parameters) -> En2004Shear:
    f_ck = f_ck_in_shear(c, annex, w.f_ck)
    if annex is ITALY and p.nu is None:
        p = p._replace(nu=nu_in_shear(c, annex, f_ck))
    return _SHEAR.get(annex, En2004Shear)(c, w, p, f_ck)


def least_steel_under(annex: Annex, c: Calc, face: TensionFace, f_ck: Value, f_yk: Value) -> Bound:
    f_ctm = materials.f_ctm(c, f_ck)
    if annex is GERMANY:
        return german_least_steel(face, f_ctm=f_ctm, f_yk=f_yk)
    return main_bars.A_s_min(f_ctm=f_ctm, f_yk=f_yk, b_t=face.b_t, d=face.d)


def deepest_axis_under(
    annex: Annex, c: Calc, *, delta: Value, f_ck: Value, eps_cu: Value
) -> Bound | None:
    """x/d. Only the German annex limits it where no moment is redistributed."""
    usual = beams.redistribution_factors(f_ck, eps_cu)
    if annex is GERMANY:
        limit = german_deepest_axis(f_ck)
        if delta < 1:
            factors = (0.64 if f_ck <= 50 else 0.72), 0.8
            limit = minimum(limit, beams.axis_for(c, delta, factors, usual, REDISTRIBUTION).value)
        return Bound(limit, ONE, REDISTRIBUTION)
    if delta >= 1:
        return None
    if annex is UNITED_KINGDOM:
        return beams.axis_for(c, delta, (0.4, 0.6 + 0.0014 / eps_cu), usual, UK_NA("5.5(4)", 1))
    return beams.axis_for(c, delta, usual, usual)


def tube_under(annex: Annex, c: Calc, twist: Twist, design: En2004Shear, alpha_ct: Value) -> Tube:
    p = design.p
    f_yd = materials.f_yd(c, twist.web.f_yk, p.gamma_s)
    if annex is GERMANY:
        return german_tube(c, twist, design, f_yd=f_yd)
    f_ctd = materials.f_ctd(
        c, materials.f_ctm(c, design.f_ck, "f_ctm,T"), p.gamma_c, alpha_ct, "f_ctd,T"
    )
    f_strut = design.nu * design.alpha_cw * design.f_cd
    return torsion.tube(c, twist, design, f_strut=f_strut, f_ctd=f_ctd, f_yd=f_yd)
