"""Outcomes as the plain data that `--json` prints."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from shearkey.api.support import Data
from shearkey.calc import CheckResult
from shearkey.member.assessment import Assessment
from shearkey.project.checking import Outcome, verdict_change
from shearkey.project.verdicts import rests_on_sample_loads, warnings_of
from shearkey.text import Text, sentences
from shearkey.units import UNIT_SETS, Display, Quantity, Unit


def summary(
    outcomes: Sequence[Outcome], notices: Sequence[Text], display: Display, working: bool = False
) -> Data:
    changes = filter(None, (verdict_change(outcome, display) for outcome in outcomes))
    return {
        "members": [_member(outcome, display, working) for outcome in outcomes],
        "notices": [display.text(notice) for notice in (*changes, *notices)],
    }


def _member(outcome: Outcome, display: Display, working: bool) -> Data:
    member, assessment = outcome.member, outcome.assessment
    data: Data = {
        "name": member.name,
        "element": member.element_id,
        "code": member.code,
        "annex": outcome.annex.id,
        "status": outcome.status.value,
        "utilisation": outcome.utilisation,
        "governing": None,
        "steel_required": None,
        "problems": [display.text(complaint) for complaint in outcome.complaints],
        "warnings": [display.text(warning) for warning in warnings_of(outcome)],
        "not_checked": [],
        "on_sample_loads": rests_on_sample_loads(outcome),
        "is_research": member.element.code(member.code).is_research,
        "source": member.source
        and display.text(sentences(member.source.description(member.loads))),
        "checks": [],
        "cases": [],
    }
    if assessment is None:
        return data
    result, names = assessment.result, assessment.case_names
    return data | {
        "governing": result.governing and result.governing.id,
        "steel_required": result.steel_required and _amount(*result.steel_required),
        "not_checked": [
            {"id": id, "title": display.text(title), "reason": display.text(reason)}
            for id, title, reason in result.not_checked
        ],
        "checks": [
            _check(each, names[each.case], display)
            | ({"working": list(_working(assessment, each, display))} if working else {})
            for each in result.checks
        ],
        "cases": [
            {
                "name": name,
                "status": result.case_status(case).value,
                "utilisation": result.case_utilisation(case),
            }
            for case, name in enumerate(names)
        ],
    }


def _check(result: CheckResult, case_name: str, display: Display) -> Data:
    return {
        "id": result.id,
        "title": display.text(result.title),
        "status": result.status.value,
        "utilisation": result.utilisation,
        "case": case_name,
        "demand": None if result.demand is None else _amount(result.demand, result.unit),
        "capacity": None if result.capacity is None else _amount(result.capacity, result.unit),
        "clause": result.clause and display.text(result.clause.reference),
        "reason": result.reason and display.text(result.reason),
    }


def _working(
    assessment: Assessment[Any, Any], result: CheckResult, display: Display
) -> Iterator[Data]:
    for step in assessment.steps[result.id]:
        clause = step.clause and display.text(step.clause.reference)
        yield {"symbol": step.symbol, **_amount(float(step.value), step.unit), "clause": clause}


def _amount(value: float, unit: Unit) -> Data:
    """Always in SI, whatever the sheet is printed in."""
    shown = UNIT_SETS["si"].shown(unit)
    value = Quantity(value, unit).to(shown)
    return {"value": value if math.isfinite(value) else None, "unit": shown.label}
