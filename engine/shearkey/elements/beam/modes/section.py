"""Every check of one section, at one strut angle."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from shearkey.calc import Calc, Numbers, assumption, threshold, value_of
from shearkey.calc.checks import Check, judge_all
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes import MODES, SHEAR, STIRRUPS
from shearkey.elements.beam.modes.bending import (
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
_WORSE_IF_FLAT = ("chord", "other-face", "torsion-struts", "torsion-bars", "torsion-other-face")
_AT_SUPPORTS = ("anchorage-", "seat-", "top-", "node-")
_ANY_ANGLE = 10.0
_HALVINGS = 9


def check_at_its_angle(
    c: Calc, code: BeamCode, s: BeamSection, wanted: Collection[str] | None = None
) -> ShearFindings:
    """Given the ids of the checks `wanted`, it may leave out others."""
    found = check_shear(c, code, s)
    if wanted is not None and all(mode_of(MODES, id) in (SHEAR, STIRRUPS) for id in wanted):
        return found
    b = bent(c, code, s)
    check_bending(c, code, s, b)
    pull = check_chord(c, code, s, b, found.chord)
    check_steel_limits(c, code, s, b)
    check_torsion(c, code, s, found, b, pull)
    check_flange(c, code, s, found.chord, b, pull)
    check_ends(c, code, s, found, b, pull)
    return found


def check_section(c: Calc, code: BeamCode, s: BeamSection) -> ShearFindings:
    """The angle that suits the stirrups best suits the main bars least."""
    checks, notes, left = len(c.checks), len(c.notes), dict(c.not_checked)
    found = check_at_its_angle(c, code, s)
    if not (code.chooses_angle and s.has_stirrups and s.beam.cot_theta is None):
        return found
    if (limit := _steeper(code, s, found, c.checks[checks:], c.recording)) is None:
        return found
    del c.checks[checks:], c.notes[notes:]
    c.not_checked = left
    return check_at_its_angle(c, code, limited(c, s, limit))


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
    code: BeamCode, s: BeamSection, found: ShearFindings, checks: list[Check], is_recorded: bool
) -> Numbers | None:
    shape = np.shape(value_of(s.V))
    bars = _use(checks, shape, _WORSE_IF_FLAT + _AT_SUPPORTS)
    if s.T is None and not np.any(bars > 1):
        return None
    stirrups, is_twisted = (
        _use(checks, shape, ids) for ids in (_WORSE_IF_STEEP, ("torsion-stirrups",))
    )
    may_help = (bars > 1) & (stirrups < 1) & (_use(checks, shape, ("bending", "axial")) <= 1)
    is_twisted = (is_twisted > 0) & (bars > stirrups)
    if not (chosen := may_help | is_twisted).any():
        return None
    few = (s.plain() if is_recorded else s).of_cases(chosen)
    low, high = (
        np.broadcast_to(value_of(cot), shape)[chosen] if shape else value_of(cot)
        for cot in (found.design.cot_limits[0], found.design.cot_theta)
    )

    def uses(cot_most: Numbers) -> tuple[Any, Any]:
        trial = Calc()
        trial.run(check_at_its_angle, code, few.but(cot_most=cot_most))
        groups = _WORSE_IF_FLAT + _AT_SUPPORTS, _WORSE_IF_STEEP
        return _use(trial.checks, np.shape(low), groups[0]), _use(
            trial.checks, np.shape(low), groups[1]
        )

    balanced = np.fmax(threshold(lambda cot: np.less_equal(*uses(cot)), low, high, _HALVINGS), low)
    helps = (np.maximum(*uses(balanced)) <= 1) | (is_twisted[chosen] if shape else is_twisted)
    limit = np.full(shape, _ANY_ANGLE)
    limit[chosen] = np.where(helps, balanced, _ANY_ANGLE)
    return limit[()] if helps.any() else None
