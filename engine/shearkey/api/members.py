"""Checking, sizing, comparing and printing the members of a project file."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any, Unpack

from shearkey.api.importing import TableOptions, import_options
from shearkey.api.projects import Members, chosen_members, file_of, opened, write_project
from shearkey.api.results import summary
from shearkey.api.support import Data, File, is_same_file, one_of, output_path, speaking
from shearkey.project.checking import (
    check_member,
    with_verdicts,
)
from shearkey.project.disk import cannot_write, has_content
from shearkey.project.file import (
    is_unedited_example,
    save_project,
    save_sheet,
)
from shearkey.project.importing.members import importer_for, with_loaded
from shearkey.project.importing.reading import read_file
from shearkey.project.starters import example_project
from shearkey.project.tables.export import result_rows, write_table
from shearkey.report.options import SheetOptions
from shearkey.studies.compare import EQUAL_LOADS, compare_codes
from shearkey.studies.sizing import size_member
from shearkey.text import Text, UserError, _, labelled
from shearkey.units import UNIT_SETS

SHEET_PARTS = ("charts", "separate", "compare", "research", "evidence", "sweep")
PAPERS = ("a4", "letter")
DETAILS = ("full", "standard", "summary")


def check(
    file: Members,
    *,
    member: str | None = None,
    loads: File | None = None,
    output: File | None = None,
    annex: str | None = None,
    lang: str = "en",
    decimal: str | None = None,
    working: bool = False,
    **options: Unpack[TableOptions],
) -> Data:
    """Check every member, or one. `loads` is a table to use in place of its load cases, and
    `output` an .xlsx or .csv file to write each case's result to."""
    with speaking(lang, decimal) as display:
        members = chosen_members(opened(file, annex).project, member)
        notices: list[Text] = []
        chosen = import_options(options, gather=True)
        if loads is not None:
            if len(members) > 1:
                raise UserError(_("Name the member that the load table is for."))
            reading = read_file(Path(loads), importer_for(members[0]), chosen)
            members, notices = [with_loaded(members[0], reading.groups[""])], list(reading.notices)
        elif chosen != import_options({}, gather=True):
            raise UserError(_("The options for a load table need --loads."))
        outcomes = [check_member(each, display) for each in members]
        if output is not None:
            write_table(
                output_path(output, file_of(file), loads), result_rows(outcomes, display), display
            )
        return summary(outcomes, notices, display, working)


def compare(file: Members, *, member: str, annex: str | None = None, lang: str = "en") -> Data:
    """One member under every code: an entry for each, as `check` would give it."""
    with speaking(lang) as display:
        chosen = opened(file, annex).project.member(member)
        return summary(compare_codes(chosen, display), [EQUAL_LOADS], display)


def write_example(output: File, *, lang: str = "en") -> Data:
    """Write the example project."""
    with speaking(lang) as display:
        project, path = example_project(display, for_scripts=True), output_path(output)
        if has_content(path) and not is_unedited_example(path):
            raise cannot_write(path, _("It holds work that the example would replace."))
        outcomes = [check_member(each, display) for each in project.members]
        save_project(with_verdicts(project, outcomes), path)
        return summary(outcomes, [], display)


def write_design(
    file: Members,
    output: File,
    *,
    member: str | None = None,
    annex: str | None = None,
    lang: str = "en",
) -> Data:
    """Write the project with every member, or one, sized. One that cannot be stays as it is.

    With `annex`, the project that is written has that annex in its design basis."""
    with speaking(lang) as display:
        source = opened(file, annex)
        project = source.project
        path = output_path(output, file_of(file) if source.is_sheet or annex else None)
        names = {each.name for each in chosen_members(project, member)}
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
        notices += write_project(with_verdicts(project, outcomes), path, file)
        return summary([o for o in outcomes if o.member.name in names], notices, display)


def write_report(
    file: Members,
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
        source = opened(file, annex)
        path = output_path(output, None if source.is_sheet and not annex else file_of(file))
        display = replace(display, units=one_of(units or source.project.units, UNIT_SETS))
        choices: dict[str, Any] = {one_of(part, SHEET_PARTS): True for part in include}
        choices |= {
            "paper": one_of(paper or source.project.basis.settings.paper, PAPERS),
            "detail": one_of(detail, DETAILS),
        }
        outcomes = [check_member(each, display) for each in chosen_members(source.project, member)]
        sheet = render_sheet(source.project, outcomes, SheetOptions(display, **choices))
        names = [outcome.member.name for outcome in outcomes]
        save_sheet(
            sheet.pdf, names, path, source.is_sheet and is_same_file(path, file_of(file) or "")
        )
        return summary(outcomes, sheet.warnings, display)
