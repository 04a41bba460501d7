"""The drawings and the bar schedules of a project's members."""

from dataclasses import replace
from typing import TypedDict, Unpack

from shearkey.api.projects import Members, chosen_members, file_of, opened
from shearkey.api.results import summary
from shearkey.api.support import Data, File, one_of, output_path, speaking
from shearkey.inputs import field_at, fields_of, validate, values_of
from shearkey.mechanics.bent_bars import Kind
from shearkey.member.detailing.practice import USUAL, DetailOptions
from shearkey.project.checking import check_member
from shearkey.project.model import Project
from shearkey.report.drawings.detailed import Detailed, detailed
from shearkey.report.drawings.writing import save_drawing, save_schedule
from shearkey.text import Text, UserError, labelled
from shearkey.units import Display


class Detailing(TypedDict, total=False):
    """None, or nothing, is the default."""

    convention: str | None
    members: int | None
    first_mark: int | None
    hook: int | str | None
    grade: str | None
    allowance: float | None
    waste: float | None
    centre_line: bool | None
    drawing: str | None
    scale: int | None


def write_drawing(
    file: Members,
    output: File,
    *,
    member: str | None = None,
    annex: str | None = None,
    lang: str = "en",
    decimal: str | None = None,
    **options: Unpack[Detailing],
) -> Data:
    """Write the A3 drawing of every member, or of one, as .pdf or .dxf."""
    with speaking(lang, decimal) as display:
        project, path = opened(file, annex).project, output_path(output, file_of(file))
        members = _detailed(project, member, options, display)
        said = save_drawing(
            members, project.title_block, path, replace(display, units=project.units)
        )
        return _result(members, said, display)


def write_schedule(
    file: Members,
    output: File,
    *,
    member: str | None = None,
    annex: str | None = None,
    lang: str = "en",
    decimal: str | None = None,
    **options: Unpack[Detailing],
) -> Data:
    """Write the bar schedule of every member, or of one, as .xlsx or .csv."""
    with speaking(lang, decimal) as display:
        project, path = opened(file, annex).project, output_path(output, file_of(file))
        members = _detailed(project, member, options, display)
        return _result(members, save_schedule(members, path, display), display)


def _detailed(
    project: Project, name: str | None, given: Detailing, display: Display
) -> list[Detailed]:
    values = dict(values_of(USUAL))
    for key, value in given.items():
        one_of(key, fields_of(DetailOptions))
        if isinstance(value, str | int | float):
            values[key] = str(value) if isinstance(values[key], str) else value
    options, problems = validate(DetailOptions, "", values, display)
    for path, message in problems:
        raise UserError(labelled(field_at(DetailOptions, path).label, message))
    return detailed(
        [check_member(each, display) for each in chosen_members(project, name)], options
    )


def _result(members: list[Detailed], notices: list[Text], display: Display) -> Data:
    """In mm and kg, whatever the convention. A mass is that of all the bars of its mark."""
    bars, parts = [], []
    for each in members:
        for mark in each.schedule.marks:
            entry = {
                "member": each.outcome.member.name,
                "mark": mark.name,
                "diameter": mark.bar.d,
                "count": mark.count,
                "length": mark.cut.length,
                "role": display.text(mark.bar.role),
            }
            if mark.bar.kind is Kind.PART:
                parts.append(entry)
            else:
                bars.append(entry | {"mass": round(mark.mass, 3), "shape": mark.cut.shape})
    return {"bars": bars, "parts": parts} | summary([m.outcome for m in members], notices, display)
