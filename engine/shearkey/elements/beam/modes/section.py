"""Every check of one section, at one strut angle."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shearkey.calc import Array, Calc, Numbers, assumption, value_of
from shearkey.calc.checks import Check, judge_all
from shearkey.calc.mapping import mapped, of_cases
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes import MODES, SHEAR, STIRRUPS
from shearkey.elements.beam.modes.bending import (
    Bent,
    Pull,
    bent,
    check_bending,
    check_chord,
    check_steel_limits,
)
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.elements.beam.modes.ends import check_ends
from shearkey.elements.beam.modes.flange import check_flange
from shearkey.elements.beam.modes.shear import check_shear
from shearkey.elements.beam.modes.torsion import check_torsion
from shearkey.member.modes import mode_of
from shearkey.standards.terms.shear import ShearFindings
from shearkey.text import _
from shearkey.units import ONE

_STEEPENED = assumption(
    _(
        "Under a torque, or where the main bars would otherwise fail, the strut is steepened until "
        "the stirrups are used as much as the bars or the struts."
    )
)
_WORSE_IF_STEEP = ("shear", "torsion-stirrups", "hung-loads")
_WORSE_IF_FLAT = (
    "chord",
    "other-face",
    "torsion-struts",
    "torsion-bars",
    "torsion-other-face",
    "anchorage-",
    "seat-",
    "top-",
    "node-",
)
_ANY_ANGLE = 10.0
_STEPS = 512
_TRIED_AT_ONCE = 4000


def check_at_its_angle(
    c: Calc, code: BeamCode, s: BeamSection, wanted: Collection[str] | None = None
) -> ShearFindings:
    """Given the ids of the checks `wanted`, it may leave out others."""
    found = check_shear(c, code, s)
    if wanted is not None and all(mode_of(MODES, id) in (SHEAR, STIRRUPS) for id in wanted):
        return found
    _check_the_rest(c, code, s, found, bent(c, code, s))
    return found


def _check_the_rest(c: Calc, code: BeamCode, s: BeamSection, found: ShearFindings, b: Bent) -> None:
    check_bending(c, code, s, b)
    pull = _check_with_the_truss(c, code, s, found, b)
    check_steel_limits(c, code, s, b)
    check_flange(c, code, s, found.chord, b, pull)


def _check_with_the_truss(
    c: Calc, code: BeamCode, s: BeamSection, found: ShearFindings, b: Bent
) -> Pull:
    pull = check_chord(c, code, s, b, found.chord)
    F_T = check_torsion(c, code, s, found, b, pull)
    check_ends(c, code, s, found, b, pull._replace(F_T=F_T))
    return pull


def check_section(c: Calc, code: BeamCode, s: BeamSection) -> ShearFindings:
    """The angle that suits the stirrups best suits the main bars least."""
    checks, notes, left = len(c.checks), len(c.notes), dict(c.not_checked)
    found = check_shear(c, code, s)
    of_shear, b = slice(notes, len(c.notes)), bent(c, code, s)
    of_the_rest = len(c.notes)
    _check_the_rest(c, code, s, found, b)
    if not (code.chooses_angle and s.has_stirrups and s.beam.cot_theta is None):
        return found
    if (limit := _steeper(code, s, found, b, c.checks[checks:], c.recording)) is None:
        return found
    del c.checks[checks:], c.notes[of_the_rest:], c.notes[of_shear]
    c.not_checked, s = left, limited(c, s, limit)
    found = check_shear(c, code, s)
    _check_the_rest(c, code, s, found, b)
    return found


def at_its_angle(code: BeamCode, s: BeamSection) -> BeamSection:
    """A plain section with any steepening of its strut, for whatever shows that angle."""
    found = Calc().run(check_section, code, s) if code.chooses_angle else None
    return s.but(cot_most=found.design.web.cot_most) if found else s


def limited(c: Calc, s: BeamSection, cot_most: Numbers) -> BeamSection:
    if np.all(cot_most >= _ANY_ANGLE):
        return s
    title = _("Flattest strut that suits the other checks")
    return s.but(cot_most=c.solved("cot theta_s", cot_most, ONE, title, _STEEPENED))


def _use(checks: Sequence[Check], shape: tuple[int, ...], ids: tuple[str, ...]) -> Any:
    """The largest utilisation of those checks whose ids start so; zero if none has one."""
    chosen = [check for check in checks if check.id.startswith(ids)]
    ratios = judge_all(chosen, int(np.prod(shape))).utilisations
    return np.fmax.reduce(ratios, axis=0, initial=0).reshape(shape)


def _steeper(
    code: BeamCode,
    s: BeamSection,
    found: ShearFindings,
    b: Bent,
    checks: list[Check],
    is_recorded: bool,
) -> Numbers | None:
    shape = np.shape(value_of(s.V))
    bars = _use(checks, shape, _WORSE_IF_FLAT)
    if s.T is None and not np.any(bars > 1):
        return None
    stirrups, is_twisted = (
        _use(checks, shape, ids) for ids in (_WORSE_IF_STEEP, ("torsion-stirrups",))
    )
    may_help = (bars > 1) & (stirrups < 1) & value_of(s.M_0 <= b.M_Rd)
    is_twisted = (is_twisted > 0) & (bars > stirrups)
    if not (chosen := may_help | is_twisted).any():
        return None
    cases = np.flatnonzero(chosen)
    low, high = (
        np.broadcast_to(value_of(cot), shape).ravel()[cases]
        for cot in (found.design.cot_limits[0], found.design.cot_theta)
    )
    balanced, use = _balance(
        code, s.plain() if is_recorded else s, mapped(b, value_of), cases, low, high
    )
    helps = (use <= 1) | is_twisted.ravel()[cases]
    limit = np.full(chosen.size, _ANY_ANGLE)
    limit[cases] = np.where(helps, balanced, _ANY_ANGLE)
    return limit.reshape(shape)[()] if helps.any() else None


def _balance(
    code: BeamCode, s: BeamSection, b: Bent, cases: NDArray[np.intp], low: Array, high: Array
) -> tuple[Array, Array]:
    """The flattest of the angles from `low` to `high` at which the bars are used no more than the
    stirrups, or else `low`; and the larger use there. Few cases try many angles at once."""
    count = len(cases)
    parts = next((each for each in (32, 8) if each * count <= _TRIED_AT_ONCE), 2)
    step, stride, use = np.zeros(count), _STEPS, np.full(count, np.nan)
    while stride > 1:
        tried = np.arange(stride != _STEPS, min(parts, stride))[:, np.newaxis]
        stride //= min(parts, stride)
        cot_most = (low + (high - low) * (step + stride * tried) / _STEPS).ravel()
        trial, rows = Calc(), np.tile(cases, len(tried))
        there = s.of_cases(rows).but(cot_most=cot_most)
        bent_there = of_cases(b, rows)
        if found := trial.run(check_shear, code, there):
            trial.run(_check_with_the_truss, code, there, found, bent_there)
        bars, stirrups = (
            _use(trial.checks, cot_most.shape, ids).reshape(-1, count)
            for ids in (_WORSE_IF_FLAT, _WORSE_IF_STEEP)
        )
        holds = (bars <= stirrups) | (tried == 0)
        last = len(tried) - 1 - holds[::-1].argmax(axis=0), np.arange(count)
        step = np.where(holds[last], step + stride * tried[last[0], 0], step)
        use = np.where(holds[last], np.maximum(bars, stirrups)[last], use)
    return low + (high - low) * step / _STEPS, use
