"""Checks a member: every station is surveyed, then each check is worked where it governs."""

from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import replace
from typing import TypeVar

import numpy as np

from shearkey.calc import Calc, Status, Value, not_required, not_verified, total, value_of
from shearkey.calc.checks import Check
from shearkey.calc.working import acting_override
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.ultimate import UNBALANCED, Ultimate
from shearkey.elements.pretensioned.modes import ends, laboratory, room, stresses
from shearkey.elements.pretensioned.modes.bearing import check_bearing
from shearkey.elements.pretensioned.modes.catalogue import (
    LEDGE,
    SHEAR,
    TORSION,
)
from shearkey.elements.pretensioned.modes.deflection import check_deflection
from shearkey.elements.pretensioned.modes.durability import check_durability
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.flange import check_across
from shearkey.elements.pretensioned.modes.stability import check_stability
from shearkey.elements.pretensioned.modes.station import CheckedStation, Surveyed
from shearkey.elements.pretensioned.modes.survey import (
    STATIONS,
    MemberSurvey,
    criteria,
    survey_under,
)
from shearkey.elements.pretensioned.modes.topping import check_topping
from shearkey.elements.pretensioned.modes.warnings import warn
from shearkey.inputs import Record
from shearkey.text import _
from shearkey.units import MM2, MM_SPAN, PERCENT, Quantity

Picked = TypeVar("Picked")
_SELDOM = {"top-steel-service", "bar-cutoff", "joint-steel", "joint-spacing"}
_NEED_STIRRUPS = {"web-crushing", "bearing-tie"}


def check_under(
    edition: type[PretensionedCode], c: Calc, member: Pretensioned, loads: Record
) -> None:
    code = edition(c, member)
    prestress, surveyed = Prestress(code), survey_under(edition, member, STATIONS)
    if surveyed is None:  # only bending can have stopped it
        c.solvable(False, UNBALANCED)
        return
    ultimate = Ultimate(prestress, surveyed.findings) if c.recording else surveyed.ultimate
    stresses.check_jacking(code, prestress.casting)
    found = list(_worked(code, ultimate, surveyed) if c.recording else _picked(surveyed))
    found = _waived_if_twice_as_strong(code, found)
    for each in (check for check in found if not _is_idle(check)):
        x = Quantity(surveyed.x[surveyed.governing[each.id]], MM_SPAN)
        with (
            c.at_best()
            if each.id in _NEED_STIRRUPS and not member.knows_stirrups
            else nullcontext()
        ):
            c.checks.append(replace(each, location=_("x = {x}", x=x)))
    if member.has_stirrups:
        code.check_stirrups()
    if composite := prestress.casting.composite:
        check_topping(code, composite)
    check_deflection(code, ultimate, surveyed)
    check_stability(code, ultimate)
    ends.check_end_zone(code, prestress)
    room.check_layout(code)
    room.check_bars(code)
    check_across(code)
    ends.check_sleeves(code)
    check_durability(code, surveyed)
    check_bearing(code, prestress)
    _name_the_rest(c, member)
    needed = _strand_needed(ultimate)
    c.steel_required(needed, MM2)
    if c.recording:
        c.output(*_results(ultimate), *_cross_check(code, ultimate), needed)
    laboratory.report(prestress)  # first, since the window shows only the first warning
    warn(c, surveyed)
    if c.recording:
        code.restate()


def _is_idle(check: Check) -> bool:
    """Some checks seldom act, and are not worth a line where they do not."""
    if check.id in ("release-soffit", "lifting-soffit"):
        return bool(value_of(check.demand) == 0)
    acting = acting_override(check)
    return check.id in _SELDOM and acting is not None and acting.status is Status.NOT_REQUIRED


def _waived_if_twice_as_strong(code: PretensionedCode, checks: list[Check]) -> list[Check]:
    ratios = {each.id: np.divide(value_of(each.demand), value_of(each.capacity)) for each in checks}
    is_strong = all(ratios.get(id, 1) <= 0.5 for id in ("flexure", "shear"))
    if not (code.twice_as_strong and is_strong and ratios["minimum-steel"] > 1):
        return checks
    reason = _("The member is twice as strong as it need be, in bending and in shear.")
    waiver = (not_required(True, reason, code.twice_as_strong),)
    return [replace(each, unless=waiver) if each.id == "minimum-steel" else each for each in checks]


def _name_the_rest(c: Calc, member: Pretensioned) -> None:
    if not member.knows_stirrups:
        SHEAR.leave(c, _("The stirrups are not given."))
    if member.has_ledge:
        LEDGE.leave(c, _("The program has no check for it."))
    reason = _("The member twists and bends sideways. Restrain it, and design that elsewhere.")
    c.state("torsion", TORSION.title, not_verified(member.twists, reason))


def _picked(surveyed: MemberSurvey) -> Iterator[Check]:
    """Each check as the survey found it at its governing station."""

    def pick(values: Picked, check: Check) -> Picked:
        entry = surveyed.governing[check.id]
        return values[entry] if isinstance(values, np.ndarray) and values.ndim else values

    for each in surveyed.checks:
        unless = tuple(one._replace(when=pick(one.when, each)) for one in each.unless)
        demand, capacity = pick(each.demand, each), pick(each.capacity, each)
        yield replace(each, demand=demand, capacity=capacity, unless=unless, shows=())


def _worked(code: PretensionedCode, ultimate: Ultimate, surveyed: MemberSurvey) -> Iterator[Check]:
    """The same checks, made again at those stations so that their steps are recorded."""
    entries = surveyed.governing.values()
    stations = {
        entry: CheckedStation(code, ultimate, surveyed.x[entry], Surveyed(surveyed.stations, entry))
        for entry in dict.fromkeys(entries)
    }
    for criterion, entry in zip(criteria(code, ultimate), entries, strict=True):
        criterion(stations[entry])
        yield ultimate.c.checks.pop()


def _strand_needed(ultimate: Ultimate) -> Value:
    arm = ultimate.z if ultimate.midspan_phi is None else ultimate.midspan_phi * ultimate.z
    title = _("Strand area for the peak moment alone")
    return ultimate.c.step("A_p,req", ultimate.M_peak / (arm * ultimate.sigma_max), MM2, title)


def _results(ultimate: Ultimate) -> Iterator[Value]:
    prestress, m = ultimate.prestress, ultimate.m
    for bond, development in ultimate.developments.items():
        lengths = bond.transfer.basic, prestress.dispersions[bond.row.index], development.l_d
        yield from (length for length in lengths if length is not None)
    middle = prestress.midspan
    lost = 100 * (1 - middle.sigma_inf / m.sigma_jack)
    yield middle.at.step("Delta_tot", lost, PERCENT, _("Total loss"))


def _cross_check(code: PretensionedCode, ultimate: Ultimate) -> Iterator[Value]:
    """Only where the code's formula for fps holds."""
    casting, m = ultimate.prestress.casting, ultimate.m
    if (
        casting.composite
        or any(casting.outline.changes(ultimate.block.depth_factor * ultimate.midspan.x_n))
        or not all(row.is_low for row in casting.rows)
        or not all(bars.is_low and bars.row.length is None for bars in ultimate.bars)
        or ultimate.prestress.midspan.sigma_inf < 0.5 * m.f_pk
    ):
        return
    b, d_p, A_p = casting.outline.widths[0], ultimate.d_p, ultimate.low_area
    bars = [total(each.area for each in ultimate.bars) * m.f_yk] if ultimate.bars else []
    if (f_ps := code.approximate_stress(b, d_p, A_p, total([A_p * m.f_pk, *bars]))) is not None:
        yield f_ps
