"""Shear between the web of a T and its flange."""

from shearkey.calc import (
    Calc,
    Place,
    Truth,
    Value,
    assumption,
    negate,
    not_loaded,
    not_required,
    value_of,
    where,
)
from shearkey.calc.expression import anywhere
from shearkey.calc.mapping import mapped
from shearkey.elements.beam.model.flexure import axial_force, spreads_into_the_flange
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes import FLANGE
from shearkey.elements.beam.modes.bending import Bent, Pull
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.mechanics.interaction import neutral_axis
from shearkey.standards.en1992_2004.flanges import flattest_angle, steel_across
from shearkey.standards.terms.shear import Chord
from shearkey.text import _

_AT_A_SECTION = assumption(
    _("The shear along the flange is that of the section, and is not averaged over a length.")
)


def _web_suffices(c: Calc, s: BeamSection, b: Bent, pull: Pull) -> Truth:
    """For the largest moment that the flange would have to be built up for."""
    web = mapped(b.sections.sagging._replace(widths=(s.b_w,), thicknesses=(s.h,)), value_of)
    M_Rd = value_of(web.forces(Place(Calc()), neutral_axis(web, axial_force(s))).M)
    title = _("Bending resistance of the web alone")
    M_web = c.solved("M_Rd,w", M_Rd, s.units.moment, title, after=[s.N, s.b_w])
    return (M_web >= pull.M) & (M_web >= s.M_span)


def check_flange(
    c: Calc, code: BeamCode, s: BeamSection, chord: Chord, b: Bent, pull: Pull
) -> None:
    beam, m, u = s.beam, s.m, s.units
    if beam.shape != "tee":
        return
    truss = code.flange_truss(c, s, b.sections.given)
    stress = s.V_0 * (m.b_f - s.b_w) / (beam.outstands * m.b_f * chord.z * m.h_f)
    v = c.step("v_f", stress, u.stress, _("Shear between the web and one outstand"), _AT_A_SECTION)
    is_bare = s.hogs & (not spreads_into_the_flange(beam))
    unused = [
        not_loaded(is_bare, _("The flange is in tension, and its bars lie in the web.")),
        not_required(
            negate(s.hogs) & _web_suffices(c, s, b, pull),
            _("The web alone resists the moment, so the flange is not needed."),
        ),
    ]
    title, advice = _("Struts in the flange"), _("Thicken the flange.")
    v_max = c.step(
        "v_f,max", truss.f_strut / 2, u.stress, _("Shear that crushes the flange"), truss.clause
    )
    c.check("flange-struts", title, v, v_max, u.stress, truss.clause, unless=unused, advice=advice)
    unused.append(not_loaded(v <= 0, _("No shear acts along the flange.")))
    if truss.v_plain is not None:
        unused.append(
            not_required(
                v <= truss.v_plain, _("The concrete alone carries the shear."), truss.clause
            )
        )
    if beam.flange_layers is None:
        is_idle: Truth = False
        for waiver in unused:
            is_idle = is_idle | value_of(waiver.when)
        if anywhere(negate(is_idle)):
            FLANGE.leave(c, _("The bars across the flange are not given."))
        return
    cot_theta = flattest_angle(c, truss, v, where(s.hogs, 1.25, truss.flattest))
    a_slab: Value = m.slab_steel if beam.flange_layers else 0.0
    needed = steel_across(v=v, h_f=m.h_f, f_yd=truss.f_yd, cot_theta=cot_theta, a_slab=a_slab)
    unit, title = u.area_per_length, _("Bars across the flange")
    needed = c.step("a_sf,req", needed, unit, _("Needed across the flange"), truss.clause)
    given: Value = 0.0
    if beam.flange_layers:
        given = c.step(
            "a_sf",
            m.bar_area(m.flange_layers or 0, m.flange_bar, u.length) / m.flange_s,
            unit,
            title,
        )
    advice = _("Add bars across the flange.")
    c.check("flange-bars", title, needed, given, unit, truss.clause, unless=unused, advice=advice)
