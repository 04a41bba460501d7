"""A torque, with the shear and the moment that act with it. They share one strut angle."""

from functools import partial

from shearkey.calc import (
    Calc,
    Override,
    Truth,
    Value,
    assumption,
    fails,
    maximum,
    minimum,
    negate,
    not_loaded,
    not_verified,
    where,
)
from shearkey.elements.beam.inputs.placement import bars
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes import TORSION
from shearkey.elements.beam.modes.bending import Bent, Pull, least_steel, tension_face
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.elements.beam.modes.shear import needs_stirrups
from shearkey.standards.terms.shear import ShearFindings
from shearkey.standards.terms.torsion import Tube, Twist
from shearkey.text import _

_WEB_ONLY = assumption(_("Only the rectangle of the web carries a torque."))
_SHARED = assumption(
    _(
        "The longitudinal steel for torsion is shared among the walls by length. What side bars "
        "do not carry goes half to the top and half to the bottom."
    )
)
_BESIDE_BENDING = assumption(
    _("Bending takes of the tension bars the share that its moment is of the resistance.")
)
_OPEN = _("This torque needs closed stirrups, with 135° hooks.")
_CORNERS = _("A torque needs a bar in each corner.")
_INCLINED = _("Torsion is checked with vertical stirrups only.")
_UNKNOWN = _("This code's rules for a torque above its threshold are not known well enough.")


def check_torsion(
    c: Calc, code: BeamCode, s: BeamSection, found: ShearFindings, b: Bent, pull: Pull
) -> Value:
    """Gives the force that the torque adds to the bars of each face."""
    if s.T is None:
        return 0.0
    beam, m = s.beam, s.m
    flange = (m.b_f, m.h_f, beam.outstands) if beam.shape == "tee" else None
    twist = Twist(s, s.T, m.cover, beam.torsion == "compatibility", flange)
    with c.only(s.T > 0), c.heading(_("Tube in torsion")):
        tube = code.tube(c, s, twist, found.design)
        c.note(_WEB_ONLY, flange is not None)
    with c.only(s.T > 0):
        minor = tube if isinstance(tube, Override) else tube.minor
        is_major: Truth = negate(minor.when) if minor else True
        if isinstance(tube, Override):
            c.state(TORSION.id, TORSION.title, tube)
            c.state("torsion-design", TORSION.title, not_verified(is_major, _UNKNOWN))
            return 0.0
        is_closed = s.has_stirrups and beam.closed_stirrups and beam.legs > 1
        title = _("Stirrups in torsion")
        c.state("torsion-closed", title, fails(is_major & (not is_closed), _OPEN, tube.clause))
        c.state(
            "torsion-angle",
            title,
            not_verified(is_major & (is_closed and beam.alpha < 90), _INCLINED),
        )
        waivers = [each for each in (minor, tube.released) if each]
        demand, capacity = tube.struts
        title, advice = _("Struts in torsion and shear"), _("Enlarge the section.")
        c.check(
            "torsion-struts",
            title,
            demand,
            capacity.value,
            capacity.unit,
            capacity.clause,
            unless=waivers,
            advice=advice,
        )
        if tube.released and tube.released.when:
            with c.only(is_major):
                _check_least_bars(c, code, s, b)
            return 0.0
        with c.only(is_major):
            A_face = _check_steel(c, s, found, tube, b, pull, is_major & (s.T > 0))
    return where(is_major & (s.T > 0), A_face * tube.f_yd, 0.0)


def _check_least_bars(c: Calc, code: BeamCode, s: BeamSection, b: Bent) -> None:
    least, title = (
        least_steel(c, code, s, tension_face(c, s, b, False)),
        _("Least bars in both faces"),
    )
    A = minimum(s.bottom.A, s.top.A)
    rule = partial(c.check, unless=[fails(_fewest_bars(s) < 2, _CORNERS)], detailing=True)
    rule("torsion-least-bars", title, least.value, A, s.units.area, least.clause)


def _fewest_bars(s: BeamSection) -> int:
    return min((bars(s.beam, top).layers or (0,))[0] for top in (False, True))


def _check_steel(
    c: Calc, s: BeamSection, found: ShearFindings, tube: Tube, b: Bent, pull: Pull, acts: Truth
) -> Value:
    u, wall, design, clause = s.units, tube.walls, found.design, tube.clause
    a_t = tube.T / (2 * wall.A_k * tube.f_ywd * design.cot_theta)
    a_t = c.step("a_t", a_t, u.area_per_length, _("One leg needed for the torque"), clause)
    if s.has_stirrups:
        needs_stirrups(c, s, s.legs * _check_stirrups(c, s, found, tube, a_t), acts)
    A_l = tube.T * wall.u_k * design.cot_theta / (2 * wall.A_k * tube.f_yd)
    if tube.least_bars:
        A_l = maximum(A_l, tube.least_bars(a_t))
    A_l = c.step("A_l", A_l, u.area, _("Longitudinal steel needed for the torque"), clause)
    sides: Value = 0.0
    if s.beam.n_side:
        given = 2 * s.m.bar_area(s.m.n_side, s.m.bar_side, u.length)
        share = minimum(given, A_l * wall.h_k / (wall.b_k + wall.h_k))
        sides = c.step("A_l,side", share, u.area, _("What the side bars carry of it"), _SHARED)
    A_face = c.step(
        "A_l,face", (A_l - sides) / 2, u.area, _("What the top and the bottom each carry"), _SHARED
    )
    _check_bars(c, s, found, b, pull, A_face)
    _check_layout(c, s, tube)
    return A_face


def _check_stirrups(c: Calc, s: BeamSection, found: ShearFindings, tube: Tube, a_t: Value) -> Value:
    """Only the outer legs carry the torque. Gives what one needs."""
    unit, title = s.units.area_per_length, _("Stirrups for the shear at this angle")
    a_v = c.step("a_v,w", found.design.stirrups_used(found.need), unit, title)
    needed = a_t + a_v / s.legs
    if tube.least_links:
        needed = maximum(needed, tube.least_links.value / s.legs)
    needed = c.step("a_leg,req", needed, unit, _("Needed in an outer leg"), tube.clause)
    given = c.step("a_leg", s.a_w / s.legs, unit, _("Provided in an outer leg"))
    title, advice = _("Stirrups in torsion and shear"), _("Use thicker or closer stirrups.")
    c.check("torsion-stirrups", title, needed, given, unit, tube.clause, advice=advice)
    title = _("Spacing of the stirrups in torsion")
    most = tube.spacing.named(c, "s_T,max", title)
    advice = _("Put the stirrups closer together.")
    c.check(
        "torsion-spacing",
        title,
        s.s,
        most.value,
        most.unit,
        most.clause,
        detailing=True,
        advice=advice,
    )
    return needed


def _check_bars(
    c: Calc, s: BeamSection, found: ShearFindings, b: Bent, pull: Pull, A_face: Value
) -> None:
    area, f_yd = s.units.area, found.chord.f_yd
    A, A_other = s.pulled(lambda face: face.A), s.pulled(lambda face: face.A, other=True)
    A_N = c.step(
        "A_N", maximum(-s.N, 0) / (2 * f_yd), area, _("What axial tension takes of each face")
    )
    in_bending = where(b.M_Rd > 0, maximum(A - A_N, 0) * pull.M / b.M_Rd, 0.0)
    title, advice = _("Bars in torsion and bending"), _("Add main bars or side bars.")
    needed = c.step("A_t,req", A_face + A_N + in_bending, area, title, _BESIDE_BENDING)
    c.check("torsion-bars", title, needed, A, area, _SHARED, advice=advice)
    title = _("Bars in torsion, other face")
    needed = maximum(A_face + A_N + pull.M_other / (found.chord.z * f_yd), 0)
    needed = c.step("A_o,req", needed, area, title, _SHARED)
    idle = [not_loaded(needed <= 0, _("The compression of bending outweighs the torque's pull."))]
    c.check("torsion-other-face", title, needed, A_other, area, _SHARED, unless=idle, advice=advice)


def _check_layout(c: Calc, s: BeamSection, tube: Tube) -> None:
    beam, m, length = s.beam, s.m, s.units.length
    rule = partial(c.check, detailing=True)
    fewest = _fewest_bars(s)
    across = (s.b_w - 2 * s.c_1) / max(fewest - 1, 1)
    title = _("Spacing of the bars round the section")
    widest = c.step("s_bars", maximum(across, (s.h - 2 * s.c_1) / (m.n_side + 1)), length, title)
    bare = fails(fewest < 2, _CORNERS)
    most, advice = tube.bar_spacing, _("Add main bars or side bars.")
    rule(
        "torsion-bar-spacing",
        title,
        widest,
        most.value,
        length,
        most.clause,
        unless=[bare],
        advice=advice,
    )
    if tube.thinnest_bar and s.has_stirrups:
        title = _("Least bar diameter in torsion")
        least = tube.thinnest_bar.named(c, "d_b,min", title)
        thinnest = minimum(m.bar_bottom, m.bar_top, *([m.bar_side] if beam.n_side else []))
        rule("torsion-bar-size", title, least.value, thinnest, length, least.clause)
