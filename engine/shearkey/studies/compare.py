"""One member under every code, and beside the research methods."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from shearkey.calc import Calc, Status, Step
from shearkey.calc.checks import NO_NUMBER, RESERVED_PASS
from shearkey.calc.result import in_case
from shearkey.figures.chart import Axis, Bars, Column, Guide, Table
from shearkey.member.assessment import Assessment, Progress, part_of
from shearkey.member.element import Method
from shearkey.project.checking import Outcome, check_member
from shearkey.project.model import Member
from shearkey.project.verdicts import is_reserved_pass, reach
from shearkey.text import Text, _, labelled, verbatim
from shearkey.units import ONE, Display, Quantity

EQUAL_LOADS = _(
    "Design loads that were typed are held equal under every code, although the codes’ load "
    "factors differ."
)
NOT_FOR_DESIGN = _("Research and superseded methods inform; they never decide the verdict.")
_LONGEST_BAR = 3.0


def compare_codes(
    member: Member, display: Display, progress: Progress | None = None
) -> list[Outcome]:
    """What switching the member to each code gives."""
    members = [replace(member, code=code.id, saved_verdict=None) for code in member.element.codes]
    return check_each(members, display, progress)


def check_each(
    members: Sequence[Member], display: Display, progress: Progress | None
) -> list[Outcome]:
    parts = enumerate(members)
    return [check_member(each, display, part_of(progress, n, len(members))) for n, each in parts]


def _code_title(outcome: Outcome) -> Text:
    return outcome.member.element.code(outcome.member.code).title


def _governing(outcome: Outcome) -> Text | None:
    """The check that governs, or why the code gives no answer."""
    if outcome.assessment is None:
        return outcome.complaints[0]
    result = outcome.assessment.result
    check = result.governing
    if check is None or check.reason is None:
        return check.title if check else None
    if check.status is Status.FAIL and check.utilisation is not None:
        return check.title
    return labelled(check.title, check.reason)


def _ratio(outcome: Outcome) -> float | None:
    return None if outcome.status is Status.NOT_APPLICABLE else outcome.utilisation


def _need(outcome: Outcome) -> Quantity | None:
    if outcome.assessment is None or outcome.status is Status.NOT_APPLICABLE:
        return None
    return outcome.assessment.result.steel_required


def comparison_table(outcomes: Sequence[Outcome], display: Display) -> Table:
    unit = next((need.unit for need in map(_need, outcomes) if need), None)
    columns = [Column(_("Code")), Column(_("Status")), Column(_("Utilisation"))]
    columns += [Column(_("Steel required"), unit)] if unit else []
    rows, has_reach = [], any(reach(outcome, display) for outcome in outcomes)
    for outcome in outcomes:
        need, ratio = _need(outcome), verbatim(display.utilisation(_ratio(outcome)))
        steel: list[Text | float | None] = [None] if unit else []
        if need and unit:
            steel = [need.to(unit) if math.isfinite(need.value) else _("none suffices")]
        title = _code_title(outcome)
        status = RESERVED_PASS if is_reserved_pass(outcome) else outcome.status.title
        rows.append([title, status, ratio, *steel, _governing(outcome)])
        rows[-1] += [verbatim(reach(outcome, display))] if has_reach else []
    columns.append(Column(_("Governing check")))
    columns += [Column(_("Reservations"))] if has_reach else []
    return Table(_("Codes side by side"), columns, rows, EQUAL_LOADS)


def _and_then(first: Text, second: Text) -> Text:
    return _("{first} {second}", first=first, second=second)


def comparison_bars(outcomes: Sequence[Outcome]) -> Bars:
    ratios = [_ratio(outcome) or 0.0 for outcome in outcomes]
    titles = [RESERVED_PASS if is_reserved_pass(o) else o.status.title for o in outcomes]
    lengths = [(title, min(r, _LONGEST_BAR)) for title, r in zip(titles, ratios, strict=True)]
    parts = [
        (title, [length if own == title else 0.0 for own, length in lengths])
        for title in (
            Status.PASS.title,
            RESERVED_PASS,
            Status.FAIL.title,
            Status.NOT_VERIFIED.title,
        )
    ]
    cut = _("Bars are cut off at {limit}.", limit=_LONGEST_BAR)
    notes = [cut] if max(ratios) > _LONGEST_BAR else []
    notes += [
        labelled(_code_title(outcome), _governing(outcome))
        for outcome in outcomes
        if _ratio(outcome) is None and _governing(outcome)
    ]
    return Bars(
        Axis(_("Utilisation"), ONE, low=0),
        [_code_title(outcome) for outcome in outcomes],
        [(label, values) for label, values in parts if any(values)],
        [Guide(_("Limit"), 1.0)],
        reduce(_and_then, notes) if notes else None,
    )


@dataclass(frozen=True)
class Estimate:
    method: Method[Any, Any]
    step: Step | None
    remarks: tuple[Text, ...]
    """Why there is no value; or the limits that the value comes with."""


def estimates(assessment: Assessment[Any, Any], case: int | None = None) -> list[Estimate]:
    """What each research method says of the member, by default in its governing case."""
    loads = assessment.loads(assessment.result.governing_case if case is None else case)
    found = []
    for method in assessment.element.methods:
        if method.estimate is None:
            continue
        c = Calc(recording=True)
        step = c.run(method.estimate, assessment.inputs, loads)
        remarks = [note.content for note in c.notes if isinstance(note.content, Text)]
        if not isinstance(step, Step) or not math.isfinite(step.value):
            step, remarks = None, [c.halt.reason if c.halt else NO_NUMBER]
        found.append(Estimate(method, step, tuple(map(in_case, remarks))))
    return found


def estimates_table(found: Sequence[Estimate], display: Display) -> Table:
    rows = []
    for each in found:
        method, step, quantity, value = each.method, each.step, None, None
        if step is not None:
            quantity, value = step.description, verbatim(display.quantity(step.value, step.unit))
        remarks = verbatim(" ".join(map(display.text, each.remarks)))
        rows.append([method.title, method.basis.value, quantity, value, remarks])
    titles = (_("Method"), _("Kind of value"), _("Quantity"), _("Value"), _("Remarks"))
    return Table(_("Research methods"), [Column(title) for title in titles], rows, NOT_FOR_DESIGN)
