"""What each research method says of the engineer's own beam."""

from collections.abc import Callable
from typing import NamedTuple

from shearkey.calc import Calc, Value, absolute, clamp, maximum, minimum, sin, sqrt, value_of, where
from shearkey.elements.beam.codes import section_on_show
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model.faces import depth, steel_area
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.research import deflection, strength
from shearkey.elements.beam.research.strength import MeasuredWeb
from shearkey.member.element import Basis, Method
from shearkey.standards.en1992_2004 import materials
from shearkey.standards.scope import require_normal_weight
from shearkey.standards.terms.shear import Titles
from shearkey.text import Text, _, verbatim
from shearkey.units import MM, MPA, NEWTON_MM, ONE

_AS_QUOTED = _("As Tostão quotes it. The original concerns columns in earthquakes.")
_NEEDS_STIRRUPS = _("It needs stirrups.")


def _web(s: BeamSection, f_c: Value) -> MeasuredWeb:
    return MeasuredWeb(s.b_w, s.d, s.A_sl, f_c, s.a_w, s.f_ywk, s.alpha)


def mean_web(c: Calc, s: BeamSection) -> MeasuredWeb:
    return _web(s, c.step("f_cm", s.f_ck + 8, MPA, _("Mean compressive strength")))


def mean_strength(c: Calc, web: MeasuredWeb) -> Value:
    """By EN 1992-1-1:2004, at the best strut angle."""
    cot_theta: Value = 2.5
    if value_of(web.a_w) > 0:
        ratio = web.b_w * materials.nu(c, web.f_c) * web.f_c / (web.a_w * web.f_yw * sin(web.alpha))
        best = clamp(sqrt(maximum(ratio - 1, 0)), 1, 2.5)
        cot_theta = c.step("cot theta", best, ONE, Titles.INCLINATION)
    return strength.en1992_2004_mean(c, web, cot_theta)


def _shear_span(c: Calc, s: BeamSection) -> Value:
    c.in_scope(s.V > 0, _("It needs a shear force."))
    return c.step("a", maximum(s.M / s.V, s.d), MM, _("Shear span: M/V, and at least d"))


def _vertical_only(c: Calc, s: BeamSection) -> None:
    is_vertical = s.beam.alpha == 90 or not s.beam.has_stirrups
    c.in_scope(is_vertical, _("It is for vertical stirrups."))


def _eurocode(c: Calc, s: BeamSection) -> Value:
    c.note(_("With fcm = fck + 8 MPa, the steel at fywk and no partial factors."))
    return mean_strength(c, mean_web(c, s))


def _aci(c: Calc, s: BeamSection) -> Value:
    _vertical_only(c, s)
    return strength.aci318_08(c, _web(s, s.f_ck), where(s.M > 0, s.V * s.d / s.M, 1.0))


def _truss_only(c: Calc, s: BeamSection) -> Value:
    c.in_scope(s.beam.has_stirrups, _NEEDS_STIRRUPS)
    _vertical_only(c, s)
    c.note(_("The stirrups alone, at 30°. It is not the resistance by NBR 6118."))
    return strength.truss_only(c, _web(s, s.f_ck))


def _rebap(c: Calc, s: BeamSection) -> Value:
    f_syd = c.step("f_syd", s.f_ywk / 1.15, MPA, _("Design yield strength"))
    c.note(_("Superseded. For assessing existing buildings in Portugal."))
    web = _web(s, s.f_ck)._replace(f_yw=f_syd)
    return strength.rebap(c, web, *strength.rebap_stresses(c, s.beam.f_ck))


def _zsutty(c: Calc, s: BeamSection) -> Value:
    c.note(_("It ignores stirrups and the size effect, so it is unsafe for large beams."))
    return strength.zsutty(c, mean_web(c, s), _shear_span(c, s))


def _cracking(c: Calc, s: BeamSection) -> Value:
    return strength.gross_cracking_moment(c, s.b_w, s.h, mean_web(c, s).f_c)


def _priestley(c: Calc, s: BeamSection) -> Value:
    c.note(_AS_QUOTED)
    return strength.priestley(c, mean_web(c, s).f_c, strength.effective_shear_area(s.b_w * s.h))


def _sezen(c: Calc, s: BeamSection) -> Value:
    c.note(_AS_QUOTED)
    c.note(_("Applied to the strength by ACI 318-08."))
    return strength.sezen_moehle(c, _aci(c, s))


def _cot_theta(c: Calc, s: BeamSection) -> Value:
    c.in_scope(s.beam.has_stirrups, _NEEDS_STIRRUPS)
    _vertical_only(c, s)
    return strength.implied_cot_theta(c, _web(s, s.f_ck), s.V)


def _trends(c: Calc, s: BeamSection) -> Value:
    is_specimen = (s.beam.b_w, s.beam.h) == (100, 150)
    reason = _("It holds only for the 100 × 150 mm beams that were tested, and their stirrups.")
    c.in_scope((s.a_w <= strength.TESTED_STIRRUPS) & is_specimen, reason)
    return strength.trends(c, s.a_w)


class Response(NamedTuple):
    """A shear span, ready to be loaded."""

    stiffness: deflection.Stiffness
    a: Value
    V_end: Value
    """Where the curve stops: shear failure, or yield of the main bars."""


def response(c: Calc, web: MeasuredWeb, k: deflection.Stiffness, a: Value, f_y: Value) -> Response:
    V_shear = mean_strength(c, web) if value_of(web.a_w) > 0 else k.V_cr
    return Response(k, a, minimum(V_shear, f_y * k.yield_modulus / a))


def member_response(c: Calc, s: BeamSection) -> Response:
    beam, m = s.beam, s.m
    _vertical_only(c, s)
    c.in_scope(s.A_sl > 0, Titles.NO_TENSION_STEEL)
    if beam.takes_load_cases:
        a = _shear_span(c, s)
    else:
        a = c.step("a", m.L if beam.is_cantilever else m.L / 2, MM, _("Shear span"))
    top_is_compressed = bool(value_of(s.sagging) >= 0)
    d_2 = m.h - depth(c, beam, m, NEWTON_MM, top_is_compressed)
    web = mean_web(c, s)
    k = deflection.stiffness(c, web, m.h, steel_area(c, m, NEWTON_MM, top_is_compressed), d_2)
    return response(c, web, k, a, m.f_yk)


def _deflections(c: Calc, s: BeamSection) -> tuple[Value, Value]:
    k, a, V_end = member_response(c, s)
    c.in_scope((s.V > 0) & (s.V <= V_end), _("The shear lies outside the load-deflection curve."))
    c.note(_("Of one shear span under the design shear. It is no serviceability check."))
    bending, shear = deflection.deflections(c, k, s.V, a)
    return deflection.total_deflection(c, bending, shear), bending


def _deflection(c: Calc, s: BeamSection) -> Value:
    return _deflections(c, s)[0]


def _shear_share(c: Calc, s: BeamSection) -> Value:
    return deflection.shear_share(c, *_deflections(c, s))


def _method(
    id: str, title: Text, basis: Basis, estimate: Callable[[Calc, BeamSection], Value]
) -> Method[Beam, Loads]:
    def for_member(c: Calc, beam: Beam, loads: Loads) -> Value:
        require_normal_weight(c, beam.lambda_)
        s = section_on_show(c, beam, loads, NEWTON_MM)
        c.note(_("The axial force is ignored."), absolute(s.N) > 0)
        return estimate(c, s)

    return Method(id, title, basis, for_member)


METHODS = (
    Method[Beam, Loads]("span-shear", _("Shear along a span"), Basis.PART),
    _method("en1992-2004-mean", _("EN 1992-1-1:2004 with mean values"), Basis.MEAN, _eurocode),
    _method("aci318-08", verbatim("ACI 318-08"), Basis.NOMINAL, _aci),
    _method("nbr6118-2003-truss-only", _("NBR 6118:2003, truss only"), Basis.NOMINAL, _truss_only),
    _method("rebap", verbatim("REBAP (1983)"), Basis.DESIGN, _rebap),
    _method("zsutty", verbatim("Zsutty (1968, 1971)"), Basis.MEAN, _zsutty),
    _method("mcr-gross", _("Cracking of the gross section"), Basis.MEAN, _cracking),
    _method("priestley-1994", verbatim("Priestley et al. (1994)"), Basis.NOMINAL, _priestley),
    _method("sezen-moehle-2004", _("Sezen and Moehle (2004)"), Basis.NOMINAL, _sezen),
    _method("tostao-cot-theta", _("Tostão (2015): implied strut angle"), Basis.MEAN, _cot_theta),
    _method("tostao-trends", _("Tostão (2015): trends of the tests"), Basis.MEAN, _trends),
    _method("shear-share", _("Share of shear in the deflection"), Basis.MEAN, _shear_share),
    _method("load-deflection", _("Load and deflection"), Basis.MEAN, _deflection),
)
