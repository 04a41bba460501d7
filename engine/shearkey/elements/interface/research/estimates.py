"""A member as the research methods see it: specified strengths and no partial factors."""

from collections.abc import Callable
from dataclasses import replace

from shearkey.calc import Calc, Value
from shearkey.elements.interface.inputs import ROUGH_SURFACES, Joint, Loads
from shearkey.elements.interface.model import loaded, steel_area, steel_ratio
from shearkey.elements.interface.research import laws, old_codes, risso, slip, softened_truss
from shearkey.elements.interface.research.shear_plane import (
    Law,
    ShearPlane,
    expect,
    monolithic_only,
)
from shearkey.text import _
from shearkey.units import MPA, ONE

MemberLaw = Callable[[Calc, ShearPlane, Joint], Value]
"""A law that needs more of the member than its shear plane; it is given the member's symbols."""


def shear_plane(c: Calc, member: Joint, loads: Loads) -> tuple[ShearPlane, Joint]:
    joint = loaded(c, replace(member, code=""), loads)
    m, p, rho = joint.m, joint.p, steel_ratio(c, joint, steel_area(c, joint))
    q = c.step("q", rho * m.f_yk, MPA, _("Clamping stress ρfy"))
    t = ShearPlane(
        m.surface, p.f_ck, q, p.sigma_n, m.f_yk, m.bar, m.alpha, m.lambda_, m.is_flexural
    )
    return t, m


def of_plane(law: Law) -> MemberLaw:
    return lambda c, t, _m: law(c, t)


def estimate_of(
    law: MemberLaw, inclined: bool = False, lightweight: bool = False
) -> Callable[[Calc, Joint, Loads], Value]:
    """`inclined` and `lightweight` say whether the law allows for such bars and such concrete."""

    def estimate(c: Calc, member: Joint, loads: Loads) -> Value:
        t, m = shear_plane(c, member, loads)
        tau = law(c, t, m)
        expect(c, inclined or member.alpha == 90, _("bars at 90°"))
        expect(c, lightweight or not member.is_lightweight, _("normalweight concrete"))
        if member.shows_anchors and law is not with_anchors:
            c.note(_("It is for cast-in bars, and unsafe for expansion anchors."))
        elif member.legs and not member.has_anchors and law is not by_slip:
            expect(c, member.anchorage == "full", _("bars that can yield"))
        return tau

    return estimate


def with_anchors(c: Calc, t: ShearPlane, m: Joint) -> Value:
    c.in_scope(m.has_anchors, _("For joints with expansion anchors only."))
    if t.surface in ROUGH_SURFACES and not m.bonded_rough:
        t = t._replace(surface="smooth")
    return risso.strength(c, t)


def mohr_coulomb(c: Calc, t: ShearPlane, m: Joint) -> Value:
    return laws.mohr_coulomb(c, t, m.f_ct)


def loov_patnaik(c: Calc, t: ShearPlane, m: Joint) -> Value:
    """The paper has one factor for every lightweight concrete."""
    return laws.loov_patnaik(c, t._replace(lambda_=0.75) if m.is_lightweight else t)


def ns3473(c: Calc, t: ShearPlane, m: Joint) -> Value:
    is_close = not m.legs or bool(m.s <= min(4 * m.thinner_layer, 500))
    expect(c, is_close, _("rows at most 500 mm and 4 times the thinner layer apart"))
    return old_codes.ns3473(c, t)


def aci_2005(c: Calc, t: ShearPlane, m: Joint) -> Value:
    if not (m.is_flexural and m.has_two_concretes):
        c.note(_("By shear friction."))
        return old_codes.aci_2005_friction(c, t)
    c.note(_("By horizontal shear."))
    least = None
    if m.is_composite and m.prestress_strength is not None:
        least = old_codes.prestressed_ties(m.prestress_strength, m.b, m.d)
    return old_codes.aci_2005_horizontal(c, t, least)


def dowels_of(m: Joint) -> slip.Dowels:
    anchorage = None if m.anchorage == "full" else m.embedment
    return slip.Dowels(anchorage, m.side_cover, m.end_cover, m.eccentricity)


def by_slip(c: Calc, t: ShearPlane, m: Joint) -> Value:
    return slip.peak_strength(c, t, dowels_of(m))


def panel_of(c: Calc, t: ShearPlane, m: Joint) -> softened_truss.TrussPanel:
    monolithic_only(c, t)
    rho_x = c.step("rho_x", t.rho, ONE, _("Ratio of steel across the joint"))
    rho_y = m.rho_parallel / 100
    return softened_truss.TrussPanel(t.f_c, rho_x, t.f_y, rho_y, t.f_y, m.stress_ratio, t.sigma_n)


def by_softened_truss(c: Calc, t: ShearPlane, m: Joint) -> Value:
    return softened_truss.peak_strength(c, panel_of(c, t, m))
