"""Bending with axial force, the pull that shear adds to it, and the limits on the main bars."""

from functools import partial
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Calc,
    Place,
    Truth,
    Value,
    absolute,
    assumption,
    fails,
    maximum,
    minimum,
    negate,
    not_loaded,
    not_required,
    not_verified,
    value_of,
    where,
)
from shearkey.calc.expression import anywhere
from shearkey.elements.beam.inputs.details import NOT_GIVEN
from shearkey.elements.beam.model.flexure import Sections, axial_force, resistance, sections
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes import OTHER_FACE, SECOND_ORDER
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.mechanics.interaction import load_factor
from shearkey.member.code_inputs import EN_OR_FIB, NBR
from shearkey.standards.en1992_2004.beams import adjacent_spans, least_delta, least_eccentricity
from shearkey.standards.terms.beams import TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.shear import Chord
from shearkey.text import _
from shearkey.units import ONE

_COLUMN = assumption(
    _("Under more compression than a tenth of the concrete's strength, a beam is a column too.")
)
_BY_THE_SHIFT = assumption(
    _("The pull that shear adds to the bars is checked as a moment: that force times z.")
)
_UNSEEN = _(
    "The shears allow a peak between two stations that the bars would not resist. Add a station "
    "where the moment is greatest."
)
_NO_TIE = _(
    "Neither face has the bars for the moment that this shear builds up beside the section."
)
_NO_MOMENT = _("No moment acts.")
_MORE_BARS = _("Add main bars in the face that is in tension.")
_FEWER_BARS = _("Remove tension bars, add compression bars, or deepen the section.")


class Bent(NamedTuple):
    """A section's resistances under the axial force that acts."""

    sections: Sections
    x_n: Value
    M_Rd: Value
    M_Rd_other: Value
    """Against a moment of the other sign."""
    is_balanced: Truth
    is_column: Truth


def bent(c: Calc, code: BeamCode, s: BeamSection) -> Bent:
    both, found = sections(c, code, s), []
    for tag, name, title, section in (
        (",s", _("sagging"), _("Section at failure, sagging"), both.sagging),
        (",h", _("hogging"), _("Section at failure, hogging"), both.hogging),
    ):
        with c.heading(title):
            found.append(resistance(Place(c, tag, name), s, section))
    sagging, hogging = found
    return Bent(
        both,
        where(s.hogs, hogging.x_n, sagging.x_n),
        where(s.hogs, hogging.M_Rd, sagging.M_Rd),
        where(s.hogs, sagging.M_Rd, hogging.M_Rd),
        sagging.is_balanced | hogging.is_balanced,
        s.N > 0.1 * s.f_ck * s.A_drawn,
    )


def check_bending(c: Calc, code: BeamCode, s: BeamSection, b: Bent) -> None:
    u, M, clause = s.units, s.M_0, b.sections.given.block.clause
    if anywhere(value_of(b.is_column)):
        e_0 = least_eccentricity(s.h, u).named(c, "e_0", _("Least eccentricity"))
        M = where(b.is_column, maximum(M, s.N * e_0.value), M)
        M = c.step("M_d", M, u.moment, _("Design moment"), _COLUMN)
        _check_second_order(c, s, b.is_column)
    whole = _("The whole section is compressed at failure. Check it as a column.")
    unless = [
        fails(negate(b.is_balanced), _("The axial force alone is more than the section resists.")),
        not_loaded(M <= 0, _NO_MOMENT),
        not_verified(b.x_n > s.h, whole),
    ]
    advice = _("Add main bars, or deepen the section.")
    c.check("bending", _("Bending"), M, b.M_Rd, u.moment, clause, unless=unless, advice=advice)
    if anywhere(s.M_between > 0):
        sagging = value_of(where(s.hogs, b.M_Rd_other, b.M_Rd))
        is_open = (s.M_between > 0) & (s.M_between > sagging)
        c.state("bending-between", _("Bending between stations"), not_verified(is_open, _UNSEEN))
    if anywhere(axial_force(s) != 0):
        with c.only(value_of(s.N) != 0):
            _check_axial_force(c, code, s, b, M)


def _check_second_order(c: Calc, s: BeamSection, is_column: Truth) -> None:
    reason = _(
        "Under this compression the member is a column too. Include second-order effects in the "
        "moments, and say so under “Stability”."
    )
    if s.beam.second_order == NOT_GIVEN:
        SECOND_ORDER.leave(c, reason)
    elif s.beam.second_order == "no":
        c.state(SECOND_ORDER.id, SECOND_ORDER.title, not_verified(is_column, reason, _COLUMN))


def _check_axial_force(c: Calc, code: BeamCode, s: BeamSection, b: Bent, M: Value) -> None:
    """Both branches of the boundary count: under tension even a small moment can be too small."""
    both, force, N = b.sections, s.units.force, value_of(s.N)
    signed = np.where(value_of(s.hogs), -1, 1) * value_of(M)
    k = load_factor(both.sagging, both.hogging, N, signed)
    title, clause = _("Factor that takes N and M together to the boundary"), both.given.block.clause
    k_NM = c.solved("k_NM", k, ONE, title, clause, after=[s.N, M, b.M_Rd])
    N_Ed = c.step("N", absolute(s.N), force, _("Design axial force"))
    N_Rd = k_NM * N_Ed
    if most := code.most_compression(s):
        cap = most.named(c, "N_max", _("Most compression that the code allows")).value
        N_Rd = where(s.N > 0, minimum(N_Rd, cap), N_Rd)
    N_Rd = c.step("N_Rd", N_Rd, force, _("Axial resistance at this eccentricity"), clause)
    advice = _("Add main bars in both faces, or enlarge the section.")
    c.check("axial", _("Axial force with bending"), N_Ed, N_Rd, force, clause, advice=advice)


class Pull(NamedTuple):
    """The moments that stand for the force in each face's bars."""

    M: Value
    M_other: Value
    """Negative where that face is compressed."""
    F_T: Value = 0.0
    """What a torque adds to the force in each face."""


def check_chord(c: Calc, code: BeamCode, s: BeamSection, b: Bent, chord: Chord) -> Pull:
    u, title = s.units, _("Tension in the main bars")
    if chord.clause is not None:
        _check_force(c, s, chord)
    if code.chord_clause is None:
        if chord.clause is None and not s.beam.has_length:
            lacks = (s.V > 0) & (chord.extra_tension * chord.z > maximum(b.M_Rd, b.M_Rd_other))
            c.state("bending-nearby", title, not_verified(lacks, _NO_TIE, _BY_THE_SHIFT))
        return Pull(s.M_0, -s.M_0)
    added = _("Moment that stands for the pull of the shear")
    M_V = c.step("Delta M", chord.extra_tension * chord.z, u.moment, added, _BY_THE_SHIFT)
    M = s.M_0 + M_V
    if s.M_peak is not None:
        M = where(s.M_peak > 0, minimum(M, s.M_peak), M)
    M = c.step("M_td", M, u.moment, _("Moment with the pull of the shear"), code.chord_clause)
    advice = _MORE_BARS
    if not (s.beam.has_length or s.beam.at_peak_moment):
        advice = _(
            "Add main bars; or, if the moment is greatest here, turn on “At the peak moment”."
        )
    idle = [not_loaded(M <= 0, _NO_MOMENT)]
    c.check("chord", title, M, b.M_Rd, u.moment, code.chord_clause, unless=idle, advice=advice)
    return Pull(M, _check_other_face(c, code, s, b, M_V) - s.M_0)


def _check_force(c: Calc, s: BeamSection, chord: Chord) -> None:
    title, unit, F_td = _("Tension in the main bars"), s.units.force, chord.force(c, s)
    A = s.pulled(lambda face: face.A) if s.counted else s.A_sl
    F_Rd = c.step("F_Rd", A * chord.f_yd, unit, _("Resistance of the main bars"), chord.clause)
    unloaded = not_loaded(F_td <= 0, _("The main bars are not in tension."))
    c.check("chord", title, F_td, F_Rd, unit, chord.clause, unless=[unloaded], advice=_MORE_BARS)


def _check_other_face(c: Calc, code: BeamCode, s: BeamSection, b: Bent, M_V: Value) -> Value:
    """The moment relieves the face that it compresses."""
    unit, beam = s.units.moment, s.beam
    pull = M_V if s.M_other is None else minimum(M_V, s.M_0 + s.M_other)
    pull = c.step("Delta M_o", pull, unit, _("Pull of the shear on the other face"), _BY_THE_SHIFT)
    title = _("The moment, and the resistance against its reverse")
    held = c.step("M_Rd,o", s.M_0 + b.M_Rd_other, unit, title)
    is_pulled = value_of((pull > s.M_0) | (s.N < 0))
    advice = _("Add main bars in the face that bending compresses.")
    if s.M_other is None:
        advice = _(
            "Add bars in the other face; or, by a simple support, say that the moment keeps its "
            "sign."
        )
    if s.M_other is None and beam.moment_nearby == NOT_GIVEN:
        is_open = is_pulled & value_of(pull > held)
        is_pulled = is_pulled & negate(is_open)
        if anywhere(is_open):
            OTHER_FACE.leave(c, _("It is not given whether the moment may change sign nearby."))
    with c.only(is_pulled):
        c.check(OTHER_FACE.id, OTHER_FACE.title, pull, held, unit, code.chord_clause, advice=advice)
    return pull


def tension_face(c: Calc, s: BeamSection, b: Bent, hogs: Truth) -> TensionFace:
    m, u, y_c = s.m, s.units, b.sections.y_c
    W, b_t, flange = s.b_w * s.h**2 / 6, s.b_w, None
    if m.shape == "tee":
        outstands = (m.b_f - s.b_w) * m.h_f
        I = s.b_w * s.h**3 / 3 + outstands * m.h_f**2 / 3 - (s.b_w * s.h + outstands) * y_c**2
        I = c.step("I_c", I, u.inertia, _("Second moment of area"))
        W = I / where(hogs, y_c, s.h - y_c)
        b_t = where(hogs, s.b_w + (b.sections.b_eff - s.b_w) * minimum(m.h_f / y_c, 1), s.b_w)
        b_t = c.step("b_t", b_t, u.length, _("Mean width in tension"))
        flange = None if s.beam.support_names == "AB" else where(hogs, m.b_f, s.b_w)
    W = c.step("W_t", W, u.modulus, _("Section modulus of the face in tension"))
    d = where(hogs, s.top.d, s.bottom.d)
    y_s, b_c = d - where(hogs, s.h - y_c, y_c), where(hogs, s.b_w, b.sections.b_eff)
    is_slab = s.is_wide or (s.is_slab and bool(s.b_w > s.h))
    return TensionFace(
        u, s.b_w, s.h, s.A_c, d, b_t, b_c, W, y_s, s.N, s.M_0, b.M_Rd, is_slab, flange
    )


def least_steel(c: Calc, code: BeamCode, s: BeamSection, face: TensionFace) -> Bound:
    return code.least_steel(c, s.m, face).named(c, "A_s,min", _("Least tension steel"))


def check_steel_limits(c: Calc, code: BeamCode, s: BeamSection, b: Bent) -> None:
    face, area = tension_face(c, s, b, s.hogs), s.units.area
    least, A = least_steel(c, code, s, face), s.pulled(lambda each: each.A)
    bending, axial = s.M_0 / face.W, s.N / s.A_c
    A = where(-axial > bending, minimum(s.bottom.A, s.top.A), A)
    is_idle: Truth = bending <= axial
    if not s.beam.has_length:  # a shear bends the beam beside the section, one way or the other
        only_shear = value_of(s.V > 0) & (value_of(s.M_0) == 0) & (value_of(s.N) == 0)
        A = where(only_shear, maximum(s.bottom.A, s.top.A), A)
        is_idle = is_idle & negate(only_shear)
    unless = [not_loaded(is_idle, _("The main bars are not in tension.")), *least.unless]
    title = _("Least tension steel")
    c.check(
        "least-steel",
        title,
        least.value,
        A,
        area,
        least.clause,
        unless=unless,
        detailing=True,
        advice=_MORE_BARS,
    )
    if limited := code.most_steel(s):
        title, advice = _("Most main steel"), _("Enlarge the section.")
        most = limited[1].named(c, "A_s,max", title)
        c.check(
            "most-steel",
            title,
            limited[0],
            most.value,
            area,
            most.clause,
            detailing=True,
            advice=advice,
        )
    if face.is_slab:
        _check_slab_bars(c, code, s)
    _check_ductility(c, code, s, b, face.d)


def _check_slab_bars(c: Calc, code: BeamCode, s: BeamSection) -> None:
    """A typed area says nothing of the spacing."""
    beam, title = s.beam, _("Spacing of the slab's bars")
    counts: dict[str, Value] = {"bottom": s.m.n_bottom, "top": s.m.n_top}
    for index, row in enumerate(beam.added_bars):
        counts[row.face] += where(s.counted[index], row.count, 0) if s.counted else row.count
    is_placed = np.where(value_of(s.hogs), beam.A_top is None, beam.A_bottom is None)[()]
    applies = is_placed & value_of(s.M_0 > 0)
    if NBR(beam) and beam.has_length:  # its limit is for the regions of the largest moments
        applies = applies & value_of(where(s.hogs, s.support, s.M_0 - 0.9 * s.M_span) > 0)
    if not anywhere(applies):
        return
    with c.only(applies):
        count = maximum(where(s.hogs, counts["top"], counts["bottom"]), 1)
        pitch = c.step("s_slab", s.b_w / count, s.units.length, title)
        most = code.slab_bar_spacing(s).named(c, "s_slab,max", _("Widest spacing allowed"))
        rule = partial(c.check, detailing=True, advice=_("Use more and thinner bars."))
        rule("slab-bars", title, pitch, most.value, most.unit, most.clause)


def _check_ductility(c: Calc, code: BeamCode, s: BeamSection, b: Bent, d: Value) -> None:
    given, title = b.sections.given, _("Ductility")
    if given.reduction:  # such a code goes by the outermost bars
        d = s.pulled(lambda face: face.layers[0].d)
    xi = c.step("xi", b.x_n / d, ONE, _("Relative depth of the neutral axis"))
    if (limit := code.deepest_axis(c, s.m, given)) is None:
        warning = _(
            "The neutral axis is deep, so failure in bending would give little warning. The code "
            "sets no limit for an elastic analysis."
        )
        c.note(warning, (xi > (0.45 if s.f_ck <= 50 else 0.35)) & (s.M_0 > 0) & negate(b.is_column))
        return
    limit = limit.named(c, "xi_max", _("Limit for ductility"))
    unless = [
        not_loaded(s.M_0 <= 0, _NO_MOMENT),
        not_required(
            s.N > 0.1 * s.f_ck * s.A_c, _("The limit is for members with little axial force.")
        ),
    ]
    c.check(
        "ductility",
        title,
        xi,
        limit.value,
        ONE,
        limit.clause,
        unless=unless,
        detailing=True,
        advice=_FEWER_BARS,
    )
    if EN_OR_FIB(s.beam) and s.beam.redistribution < 1:
        title = _("Least ratio of redistribution")
        least = least_delta(s.beam.ductility).named(c, "delta_min", title)
        c.check(
            "redistribution",
            title,
            least.value,
            s.m.redistribution,
            ONE,
            least.clause,
            detailing=True,
        )
        _check_adjacent_spans(c, s)


def _check_adjacent_spans(c: Calc, s: BeamSection) -> None:
    title, most = _("Ratio of adjacent spans"), adjacent_spans()
    if s.m.span_ratio is None:
        reason = _("Redistribution needs spans of like length. Enter the ratio of adjacent spans.")
        c.state("adjacent-spans", title, not_verified(True, reason, most.clause))
        return
    limit = most.named(c, "r_L,max", _("Largest ratio that allows redistribution")).value
    c.check("adjacent-spans", title, s.m.span_ratio, limit, ONE, most.clause, detailing=True)
