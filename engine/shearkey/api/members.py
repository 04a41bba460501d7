"""Checking, sizing, comparing and printing the members of a project file."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from shearkey.api.support import Data, File, is_same_file, one_of, output_path, speaking
from shearkey.calc import CheckResult
from shearkey.project.checking import (
    Outcome,
    check_member,
    validate_member,
    verdict_change,
    with_verdicts,
)
from shearkey.project.disk import cannot_write, has_content
from shearkey.project.file import (
    Opened,
    is_unedited_example,
    open_project,
    save_project,
    save_sheet,
)
from shearkey.project.model import Member, Project, example_project
from shearkey.project.tables.export import result_rows, write_table
from shearkey.project.tables.loads import LoadImporter
from shearkey.project.verdicts import rests_on_sample_loads, warnings_of
from shearkey.report.options import SheetOptions
from shearkey.standards.en1992_2004.annexes.countries import COUNTRIES, NO_ANNEX
from shearkey.studies.compare import EQUAL_LOADS, compare_codes
from shearkey.studies.sizing import size_member
from shearkey.text import Text, UserError, _, labelled
from shearkey.units import UNIT_SETS, Display, Quantity, Unit

SHEET_PARTS = ("compare", "research", "evidence", "sweep")
PAPERS = ("a4", "letter")
DETAILS = ("full", "summary")
ANNEX_IDS = tuple(annex.id for annex in (NO_ANNEX, *COUNTRIES))


def check(
    file: File,
    *,
    member: str | None = None,
    loads: File | None = None,
    output: File | None = None,
    annex: str | None = None,
    lang: str = "en",
    decimal: str | None = None,
) -> Data:
    """Check every member, or one. `loads` is a table to use in place of its load cases, and
    `output` an .xlsx or .csv file to write each case's result to."""
    with speaking(lang, decimal) as display:
        members = _chosen(_opened(file, annex).project, member)
        notices: list[Text] = []
        if loads is not None:
            loaded, notices = _with_loads(members, Path(loads), display)
            members = [loaded]
        outcomes = [check_member(each, display) for each in members]
        if output is not None:
            write_table(output_path(output, file, loads), result_rows(outcomes, display), display)
        return _summary(outcomes, notices, display)


def compare(file: File, *, member: str, annex: str | None = None, lang: str = "en") -> Data:
    """One member under every code: an entry for each, as `check` would give it."""
    with speaking(lang) as display:
        chosen = _opened(file, annex).project.member(member)
        return _summary(compare_codes(chosen, display), [EQUAL_LOADS], display)


def write_example(output: File, *, lang: str = "en") -> Data:
    """Write the example project."""
    with speaking(lang) as display:
        project, path = example_project(display), output_path(output)
        if has_content(path) and not is_unedited_example(path):
            raise cannot_write(path, _("It holds work that the example would replace."))
        outcomes = [check_member(each, display) for each in project.members]
        save_project(with_verdicts(project, outcomes), path)
        return _summary(outcomes, [], display)


def write_design(
    file: File,
    output: File,
    *,
    member: str | None = None,
    annex: str | None = None,
    lang: str = "en",
) -> Data:
    """Write the project with every member, or one, sized. One that cannot be stays as it is.

    With `annex`, the project that is written has that annex in its design basis."""
    with speaking(lang) as display:
        opened = _opened(file, annex)
        project = opened.project
        path = output_path(output, file if opened.is_sheet or annex else None)
        names = {each.name for each in _chosen(project, member)}
        outcomes, notices = [], []
        if annex:
            under = _(
                "Sized under the national annex “{annex}”, which is now the design basis of "
                "every member of {file}.",
                annex=project.basis.settings.national_annex.title,
                file=path.name,
            )
            notices.append(under)
        for each in project.members:
            sized = size_member(each, display) if each.name in names else None
            best = sized.options[0] if sized and sized.options else None
            outcome = best.outcome if best else check_member(each, display)
            outcomes.append(replace(outcome, member=replace(outcome.member, saved_verdict=None)))
            remarks = (best and best.title, sized and sized.remark)
            notices += [labelled(each.name, r) for r in remarks if r]
        project = replace(project, members=tuple(outcome.member for outcome in outcomes))
        save_project(with_verdicts(project, outcomes), path)
        return _summary([o for o in outcomes if o.member.name in names], notices, display)


def write_report(
    file: File,
    output: File,
    *,
    member: str | None = None,
    lang: str = "en",
    units: str | None = None,
    paper: str | None = None,
    detail: str = "full",
    include: Collection[str] = (),
    annex: str | None = None,
) -> Data:
    """Write the calculation sheet of every member, or one; by default in the project's units."""
    from shearkey.report.sheet import render_sheet  # brings in reportlab

    with speaking(lang) as display:
        opened = _opened(file, annex)
        path = output_path(output, None if opened.is_sheet and not annex else file)
        display = replace(display, units=one_of(units or opened.project.units, UNIT_SETS))
        choices: dict[str, Any] = {one_of(part, SHEET_PARTS): True for part in include}
        choices |= {
            "paper": one_of(paper or opened.project.basis.settings.paper, PAPERS),
            "detail": one_of(detail, DETAILS),
        }
        outcomes = [check_member(each, display) for each in _chosen(opened.project, member)]
        sheet = render_sheet(opened.project, outcomes, SheetOptions(display, **choices))
        names = [outcome.member.name for outcome in outcomes]
        save_sheet(sheet.pdf, names, path, is_same_file(path, file))
        return _summary(outcomes, sheet.warnings, display)


def _opened(file: File, annex: str | None) -> Opened:
    """With `annex` in place of the project's, and of any that a member has chosen."""
    opened = open_project(Path(file))
    if annex is None:
        return opened
    basis = opened.project.basis.with_values({"annex": one_of(annex, ANNEX_IDS)})
    project = opened.project.with_basis(basis)
    members = tuple(member.with_values({"annex": None}) for member in project.members)
    return replace(opened, project=replace(project, members=members))


def _chosen(project: Project, name: str | None) -> Sequence[Member]:
    if not project.members:
        raise UserError(_("The project has no members."))
    return project.members if name is None else [project.member(name)]


def _with_loads(
    members: Sequence[Member], path: Path, display: Display
) -> tuple[Member, list[Text]]:
    if len(members) > 1:
        raise UserError(_("Name the member that the load table is for."))
    member = members[0]
    importer = LoadImporter(member.element.loads, validate_member(member, display).inputs)
    table, notices = importer.read_file(path)
    return replace(member.with_loads(table), saved_verdict=None), notices


def _summary(outcomes: Sequence[Outcome], notices: Sequence[Text], display: Display) -> Data:
    changes = filter(None, (verdict_change(outcome, display) for outcome in outcomes))
    return {
        "members": [_member(outcome, display) for outcome in outcomes],
        "notices": [display.text(notice) for notice in (*changes, *notices)],
    }


def _member(outcome: Outcome, display: Display) -> Data:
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
        "checks": [_check(each, names[each.case], display) for each in result.checks],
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


def _amount(value: float, unit: Unit) -> Data:
    """Always in SI, whatever the sheet is printed in."""
    shown = UNIT_SETS["si"].shown(unit)
    value = Quantity(value, unit).to(shown)
    return {"value": value if math.isfinite(value) else None, "unit": shown.label}
