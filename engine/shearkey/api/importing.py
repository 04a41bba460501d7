"""Load cases from a table, for one member or for many."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypedDict, Unpack

from shearkey.api.projects import Members, file_of, opened, write_project
from shearkey.api.results import summary
from shearkey.api.support import Data, File, one_of, output_path, speaking
from shearkey.project.checking import check_copies, check_member, with_verdicts
from shearkey.project.importing.members import imported_into, importer_for, verdict_changes
from shearkey.project.importing.options import AXES, SIGNS, ImportOptions
from shearkey.project.importing.reading import read_file
from shearkey.text import DECIMAL_MARKS, UserError, _


class TableOptions(TypedDict, total=False):
    """As the command line's options of the same names."""

    sheet: str | None
    up: str | None
    away: str | None
    turn: float | None
    signs: str | None
    columns: str | None
    mark: str | None
    factor: float | None
    cases: str | Collection[str] | None
    only: str | Collection[str] | None
    stations: str | Sequence[float] | None
    skip_hidden: bool
    skip_uplift: bool


def write_import(
    table: File,
    file: Members,
    output: File,
    *,
    like: str,
    gather: bool = False,
    lang: str = "en",
    **options: Unpack[TableOptions],
) -> Data:
    """Write the project with a copy of the member `like` for each support or frame in the table.

    A member that already stands for one gets its new loads. With `gather`, `like` gets them all.
    """
    with speaking(lang) as display:
        source = opened(file)
        path = output_path(output, table, file_of(file) if source.is_sheet else None)
        model = source.project.member(like)
        reading = read_file(Path(table), importer_for(model), import_options(options, gather))
        done = imported_into(source.project, model, reading)
        outcomes = {each.member.name: each for each in check_copies(done.made, display)}
        outcomes |= {new.name: check_member(new, display) for _old, new in done.refreshed}
        pairs = [(check_member(old, display), outcomes[new.name]) for old, new in done.refreshed]
        members = done.project.members
        checked = with_verdicts(done.project, [outcomes.get(each.name) for each in members]).members
        kept = (
            new if old.name in outcomes else old for old, new in zip(members, checked, strict=True)
        )
        aside = write_project(replace(done.project, members=tuple(kept)), path, file)
        signs = filter(None, [model.element.sign_convention])
        notices = [*reading.notices, *signs, *done.notices, *verdict_changes(pairs, display)]
        notices += aside
        return summary([outcomes[m.name] for m in members if m.name in outcomes], notices, display)


def import_options(given: TableOptions, gather: bool) -> ImportOptions:
    for name in given:
        one_of(name, TableOptions.__annotations__)
    signs, mark = given.get("signs"), given.get("mark")
    factor, turn = given.get("factor"), given.get("turn") or 0
    if not math.isfinite(turn):
        raise UserError(_("“{text}” is not a number.", text=str(turn)))
    return ImportOptions(
        sheet=given.get("sheet"),
        up=_axis(given.get("up")),
        away=_axis(given.get("away")),
        turn=turn,
        signs=signs and one_of(signs, SIGNS),
        columns=given.get("columns"),
        mark=mark and DECIMAL_MARKS[one_of(mark, DECIMAL_MARKS)],
        factor=factor,
        cases=_names(given.get("cases")),
        only=_names(given.get("only")),
        stations=_range(given.get("stations")),
        skip_hidden=given.get("skip_hidden", False),
        skip_uplift=given.get("skip_uplift", False),
        gather=gather,
    )


def _axis(axis: str | None) -> str | None:
    return axis and one_of(axis.upper().replace("−", "-").rjust(2, "+"), AXES)


def _names(names: str | Collection[str] | None) -> list[str] | None:
    if names is None:
        return None
    return [str(name).strip() for name in (names.split(",") if isinstance(names, str) else names)]


def _range(ends: str | Sequence[float] | None) -> tuple[float, float] | None:
    if ends is None:
        return None
    try:
        first, last = map(float, ends.split(":") if isinstance(ends, str) else ends)
    except ValueError:
        first = last = math.nan
    if not -math.inf < first <= last < math.inf:
        raise UserError(_("Give the stations as FIRST:LAST, in the table's unit."))
    return first, last
