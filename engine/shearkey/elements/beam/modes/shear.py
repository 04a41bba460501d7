"""The checks of a section in shear, which are the same list under every code."""

import math
from functools import partial

import numpy as np

from shearkey.calc import (
    Calc,
    Numbers,
    Truth,
    Value,
    assumption,
    fails,
    not_verified,
    threshold,
    value_of,
)
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.standards.terms.shear import Minimum, ShearFindings, Spacings, Titles
from shearkey.text import _
from shearkey.units import MM2_PER_MM, Quantity, convert

MUST_GROW = _("The web crushes, whatever the stirrups: enlarge the section.")
MUST_STEEPEN = _("The web crushes at this strut angle: steepen the strut or enlarge the section.")
_ONE_LEG = assumption(_("The spacing of a single leg is taken as the width of the web."))
_ONE_WAY = _(
    "Inclined stirrups resist shear in one direction only. Where the shear can reverse, use "
    "vertical ones."
)
_REVERSED = _(
    "The shear reverses here and exceeds what the concrete carries. Inclined stirrups lean the "
    "wrong way for it: use vertical ones."
)
_THICKER = _("Use thicker or closer stirrups.")
_HALVINGS = 32


def check_shear(c: Calc, code: BeamCode, s: BeamSection) -> ShearFindings:
    design = code.shear_in_scope(c, s)
    found = design.findings()
    _check_strength(c, s, found)
    _check_minimum(c, s, found.least)
    if s.has_stirrups:
        _check_spacings(c, s, found.spacings)
        c.note(_ONE_WAY, s.beam.alpha < 90)
    if s.opposes_stirrups is not None:
        is_reversed = s.opposes_stirrups & (s.V > design.V_concrete)
        c.state("reversal", _("Reversed shear"), not_verified(is_reversed, _REVERSED))
    code.further_checks(c, s, found)
    c.steel_required(convert(found.to_provide, s.units.area_per_length, MM2_PER_MM), MM2_PER_MM)
    return found


def needs_stirrups(c: Calc, s: BeamSection, a_w: Value, when: Truth = True) -> None:
    """Raises the figure by which codes are compared, for a torque or a hung load."""
    assert c.steel is not None
    more = convert(value_of(a_w), s.units.area_per_length, MM2_PER_MM)
    raised = np.where(value_of(when), np.maximum(c.steel.value, more), c.steel.value)
    c.steel = Quantity(np.where(np.isneginf(c.steel.value), -np.inf, raised), MM2_PER_MM)


def report(c: Calc, code: BeamCode, s: BeamSection, found: ShearFindings) -> None:
    """The results that are no check."""
    if not c.recording:
        return
    design = found.design
    if s.x is not None:
        c.output(s.x)
    c.output(design.V_concrete)
    if s.V_0 <= found.need.V_limit:
        c.output(found.need.a_w)
    c.output(found.chord.extra_tension, found.chord.shift)
    if design.depends_on_shear and s.V > 0 and s.T is None:
        c.output_later(lambda: _capacity_step(c, code, s))


def _capacity_step(c: Calc, code: BeamCode, s: BeamSection) -> "Value | None":
    if not math.isfinite(V_cap := float(capacity(code, s.plain()))):
        return None
    residual = Quantity(abs(resistance(code, s.plain().scaled_to(V_cap)) - V_cap), s.units.force)
    title = _("Capacity, with M/V and N/V held")
    return c.solved("V_cap", V_cap, s.units.force, title, residual=residual)


def resistance(code: BeamCode, s: BeamSection) -> Numbers:
    """Of a plain section, under its own actions."""
    design = code.shear(Calc(), s)
    least: Numbers = np.minimum(value_of(design.V_Rd), value_of(design.V_Rd_max))
    return least


def capacity(code: BeamCode, s: BeamSection) -> Numbers:
    """The shear that a plain section fails at, when V, M and N grow together."""
    if not code.shear(Calc(), s).depends_on_shear:
        return resistance(code, s)
    beyond_any = np.float64(value_of(s.f_ck * s.b_w * s.h))
    V_cap: Numbers = threshold(
        lambda V: V <= resistance(code, s.scaled_to(V)), beyond_any * 1e-9, beyond_any, _HALVINGS
    )
    return V_cap


def _check_strength(c: Calc, s: BeamSection, found: ShearFindings) -> None:
    design, force = found.design, s.units.force
    # The second condition leaves a strut that is exactly full to the comparison itself.
    is_crushed = (s.V_0 > found.need.V_limit) & value_of(s.V_0 > design.V_Rd_max * (1 + 1e-9))
    too_small = fails(is_crushed, MUST_STEEPEN if design.has_chosen_angle else MUST_GROW)
    clause, advice = design.shear_clause, _("Add stirrups, or enlarge the section.")
    c.check("shear", Titles.RESISTANCE, s.V, design.V_Rd, force, clause, advice=advice)
    title, V_max, clause = _("Web crushing"), design.V_Rd_max, design.strut_clause
    advice = _("More stirrups would raise this limit.")
    c.check("strut", title, s.V_0, V_max, force, clause, unless=[too_small], advice=advice)


def _check_minimum(c: Calc, s: BeamSection, least: Minimum) -> None:
    missing = fails(not s.has_stirrups, _("This member needs at least the minimum stirrups."))
    unless = [least.waiver, missing] if least.waiver else [missing]
    rule = partial(c.check, unless=unless, detailing=True, advice=_THICKER)
    rule("minimum-steel", Titles.MINIMUM, least.a_w, s.a_w, s.units.area_per_length, least.clause)


def _check_spacings(c: Calc, s: BeamSection, limits: Spacings) -> None:
    rule, length = partial(c.check, detailing=True), s.units.length
    title, advice = _("Spacing along the beam"), _("Put the stirrups closer together.")
    rule("spacing-along", title, s.s, limits.along, length, limits.clause_along, advice=advice)
    title, advice = _("Spacing of the legs"), _("Add legs.")
    if s.legs > 1:
        s_t = c.step("s_t", (s.b_w - 2 * s.m.cover - s.stirrup) / (s.legs - 1), length, title)
    else:
        s_t = c.step("s_t", s.b_w, length, title, _ONE_LEG)
    rule("spacing-across", title, s_t, limits.across, length, limits.clause_across, advice=advice)
