"""The rules that hold for a beam as a whole: cover, fit, curtailment and lateral buckling."""

import math
from dataclasses import replace

from shearkey.calc import Calc, Value, assumption, maximum, not_verified, value_of
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.details import NOT_GIVEN
from shearkey.elements.beam.inputs.placement import bars, extent, least_gap
from shearkey.elements.beam.model.curtailment import CURTAILED
from shearkey.elements.beam.model.faces import bar_cover
from shearkey.elements.beam.modes import BUCKLING, FIT
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.member.code_inputs import EN_OR_FIB
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MM, MM2, MM_SPAN, FormulaUnits, Quantity

_HELD = assumption(_("The compressed edge is held sideways."))
_CORNER_BARS = assumption(_("Bars that are not entered hold the corners of the stirrups."))
_SLENDER = _("The beam is too slender for the screen on lateral buckling. It needs an analysis.")


def check_member(c: Calc, code: BeamCode, beam: Beam, m: Beam, units: FormulaUnits) -> None:
    _check_cover(c, code, beam, m, units)
    _check_gaps(c, code, beam, units)
    _check_buckling(c, code, beam, m, units)
    if beam.support_names == "AB":
        _check_share(c, code, beam, units)
    c.note(CURTAILED, any(math.isfinite(x) for row in beam.added_bars for x in extent(beam, row)))
    c.note(_CORNER_BARS, beam.has_stirrups and min(beam.n_bottom, beam.n_top) < min(beam.legs, 2))
    for top in (False, True):
        _warn_of_typed_values(c, beam, top)


def _check_cover(c: Calc, code: BeamCode, beam: Beam, m: Beam, units: FormulaUnits) -> None:
    """Of the main bars, or of the stirrups if they are nearer to their limit."""
    least, given = _cover(c, code, beam, m, units)
    if EN_OR_FIB(beam) and not beam.cover_deviates and least.value > given:
        FIT.leave(c, _("The cover makes no allowance for deviation."))
        with c.at_best():
            _compare_cover(c, *_cover(c, code, beam, replace(m, delta_c_dev=0.0), units))
    else:
        _compare_cover(c, least, given)


def _cover(
    c: Calc, code: BeamCode, beam: Beam, m: Beam, units: FormulaUnits
) -> tuple[Bound, Value]:
    sizes: list[Value] = [m.bar_bottom] if beam.n_bottom or not beam.n_top else []
    sizes += [m.bar_top] if beam.n_top else []
    sizes += [row.bar / units.length.factor for row in beam.added_bars]
    least, given = code.least_cover(c, m, units, maximum(*sizes)), bar_cover(m)
    if beam.has_stirrups:
        of_stirrups = code.least_cover(c, m, units, m.stirrup)
        if of_stirrups.value / m.cover > least.value / given:
            return of_stirrups, m.cover
    return least, given


def _compare_cover(c: Calc, least: Bound, given: Value) -> None:
    given = c.step("c_bar", given, least.unit, _("Cover provided"))
    title, advice = _("Cover for bond"), _("Increase the cover, or use thinner bars.")
    c.check(
        "cover", title, least.value, given, least.unit, least.clause, detailing=True, advice=advice
    )


def _check_gaps(c: Calc, code: BeamCode, beam: Beam, units: FormulaUnits) -> None:
    """The main bars are laid out to fit, so only added ones can fail to."""
    pairs = [
        (
            least_gap(beam, row.bar),
            placed.gap(row.count, row.bar) if row.count > 1 else placed.width,
        )
        for placed in (bars(beam, False), bars(beam, True))
        for _row, row, _inset in placed.added
    ]
    if not pairs:
        return
    least, gap = min(pairs, key=lambda pair: pair[1] / pair[0])
    unit, title, clause = units.length, _("Clear gap between the bars"), code.gap_clause
    needed = c.step("a_min", least / unit.factor, unit, _("Least clear gap"), clause)
    given = c.step("a_clear", gap / unit.factor, unit, title)
    advice = _("Put fewer bars in this layer.")
    c.check("bar-gap", title, needed, given, unit, clause, detailing=True, advice=advice)


def _check_share(c: Calc, code: BeamCode, beam: Beam, units: FormulaUnits) -> None:
    """Of the span's bottom bars, enough must reach each support."""
    main = beam.bar_area(beam.n_bottom, beam.bar_bottom) if beam.A_bottom is None else beam.A_bottom
    rows = [
        (extent(beam, row), beam.bar_area(row.count, row.bar))
        for row in beam.added_bars
        if row.face == "bottom"
    ]
    if all(math.isinf(x) for ends, _area in rows for x in ends):
        return

    def area_at(x: float) -> float:
        return float(value_of(main + sum(area for (start, end), area in rows if start <= x <= end)))

    runs_on = all(beam.bar_end(name) == "continuous" for name in "AB")
    share, unit = code.share_to_the_support(beam, runs_on), units.area
    most = max(area_at(start) for (start, _end), _area in rows)
    A_span = c.step("A_span", most / unit.factor, unit, _("Most bottom steel in the span"))
    title = _("Bottom bars that reach the supports")
    given = c.step("A_end", min(area_at(-math.inf), area_at(math.inf)) / unit.factor, unit, title)
    needed = c.step(
        "A_end,min", share.value * A_span, unit, _("Least that must reach them"), share.clause
    )
    advice = _("Run more bottom bars into the supports.")
    c.check(
        "bars-to-support", title, needed, given, unit, share.clause, detailing=True, advice=advice
    )


def _check_buckling(c: Calc, code: BeamCode, beam: Beam, m: Beam, units: FormulaUnits) -> None:
    if beam.bracing == "held" or (beam.bracing == NOT_GIVEN and not beam.has_length):
        c.note(_HELD)
        return
    only_sags = beam.mode == "span" and not beam.is_cantilever and min(beam.M_A, beam.M_B) >= 0
    b = m.b_f if beam.shape == "tee" and only_sags else m.b_w
    unit, clause = units.counterpart(MM_SPAN), code.slenderness_clause
    length = m.free_length if beam.bracing == "free" else 2 * m.L if beam.is_cantilever else m.L
    most = c.step(
        "l_0t,max", code.longest_unbraced(c, b, m.h), unit, _("Longest free length"), clause
    )
    if length <= most:
        c.check(BUCKLING.id, BUCKLING.title, length, most, unit, clause, detailing=True)
    elif beam.bracing == NOT_GIVEN:
        BUCKLING.leave(c, _("It is not given whether the compressed edge is held sideways."))
    else:
        c.state(BUCKLING.id, BUCKLING.title, not_verified(length > most, _SLENDER, clause))


def _warn_of_typed_values(c: Calc, beam: Beam, top: bool) -> None:
    placed = bars(beam, top)
    area = value_of(beam.bar_area(sum(placed.layers), placed.diameter))
    depth = beam.h - placed.edge - placed.shift
    A, d = (beam.A_top, beam.d_top) if top else (beam.A_bottom, beam.d_bottom)
    differences = [
        (Quantity(typed, unit), Quantity(own, unit))
        for typed, own, unit in ((A, area, MM2), (d, depth, MM))
        if typed is not None and abs(typed - own) > 0.02 * own
    ]
    for typed, own in differences[:1]:
        if top:
            c.note(
                _(
                    "The typed {typed} is used for the top bars, which give {own}.",
                    typed=typed,
                    own=own,
                )
            )
        else:
            c.note(
                _(
                    "The typed {typed} is used for the bottom bars, which give {own}.",
                    typed=typed,
                    own=own,
                )
            )
