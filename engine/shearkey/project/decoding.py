"""A parsed .skey file as a project.

Damage to the structure refuses the file, with the place. A bad value only marks its field.
"""

import base64
import re
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
from pydantic import ValidationError

from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import (
    LoadTable,
    Values,
    numbers_of,
    values_of,
)
from shearkey.project.arithmetic import with_arithmetic
from shearkey.project.basis import FAMILIES, DesignBasis
from shearkey.project.migrations import migrated
from shearkey.project.model import SAMPLE_CASES, Member, Project, SavedVerdict, TitleBlock
from shearkey.project.notes import Confirmation, Notes
from shearkey.project.parsing import TOO_MANY, damaged
from shearkey.project.schema import BasisPart, LoadCasesPart, MemberPart, ProjectFile, SourcePart
from shearkey.project.source import LoadSource
from shearkey.project.values import as_typed, decode_values, whole_record
from shearkey.text import UserError, _
from shearkey.units import Display, UnreadableValue
from shearkey.units.registry import unit_factor

_HEADER = re.compile(r"(\w+) \[(.*)\]")


def decode_project(document: dict[str, Any]) -> Project:
    try:
        file = ProjectFile.model_validate(migrated(document))
    except ValidationError as error:
        raise _first_fault(error) from error
    block = file.title_block.model_dump()
    block["first_page"] = int(block["first_page"])
    try:
        block["logo"] = base64.b64decode(block["logo"], validate=True)
    except ValueError as error:
        raise damaged("title_block.logo", _("this is not what belongs there.")) from error
    basis = _basis(file.basis)
    members = tuple(
        _member(part, f"members.{index}", basis) for index, part in enumerate(file.members)
    )
    names: set[str] = set()
    for index, member in enumerate(members):
        if member.name in names:
            raise damaged(f"members.{index}.name", _("“{name}” occurs twice.", name=member.name))
        names.add(member.name)
    confirmed = tuple(Confirmation(**each.model_dump()) for each in file.confirmed)
    return Project(members, TitleBlock(**block), file.units, basis, confirmed)


def _basis(part: BasisPart) -> DesignBasis:
    if part.family not in FAMILIES:
        raise damaged("basis.family", _("this name is unknown."))
    record = DesignBasis(part.family, part.settings).record
    basis = DesignBasis(part.family, decode_values(record, part.settings, "basis.settings"))
    for path, message in basis.validated(Display())[1]:
        raise damaged(f"basis.settings.{path[0]}", message)
    return basis


def _first_fault(error: ValidationError) -> UserError:
    first = error.errors(include_url=False, include_input=False)[0]
    if first["type"] == "too_long":
        return UserError(TOO_MANY)
    faults = {"missing": _("this is missing."), "extra_forbidden": _("this name is unknown.")}
    fault = faults.get(first["type"], _("this is not what belongs there."))
    return damaged(".".join(map(str, first["loc"])), fault)


def _member(part: MemberPart, place: str, basis: DesignBasis) -> Member:
    if part.element not in ELEMENT_IDS:
        raise damaged(f"{place}.element", _("this name is unknown."))
    declared = element(part.element)
    if all(code.id != part.code for code in declared.codes):
        raise damaged(f"{place}.code", _("this name is unknown."))
    member = Member(
        part.name,
        part.element,
        part.code,
        whole_record(declared.inputs, part.inputs, f"{place}.inputs"),
        _load_table(declared.loads, part.load_cases, f"{place}.load_cases"),
        SavedVerdict(**part.verdict.model_dump()) if part.verdict else None,
        basis=basis,
        notes=Notes(**part.notes.model_dump()),
        source=_source(part.source) if part.source else None,
    )
    if part.arithmetic:
        member = with_arithmetic(member, part.arithmetic)
    return replace(member, samples=frozenset(n for n in part.samples if _is_sample(member, n)))


def _source(part: SourcePart) -> LoadSource:
    stored: dict[str, Any] = {k: tuple(v) if isinstance(v, list) else v for k, v in part}
    return replace(LoadSource(**stored), rows_left_out=int(part.rows_left_out))


def _is_sample(member: Member, name: str) -> bool:
    """A script may have changed the value and left its mark."""
    declared = member.element
    if name == SAMPLE_CASES:
        tables = (declared.table(each.cases) for each in declared.examples)
        return any(member.loads.is_among(each) for each in tables)
    value = member.values.get(name)
    return value is not None and any(each[name] == value for each in _example_values(declared.id))


@cache
def _example_values(element_id: str) -> list[Values]:
    examples = element(element_id).examples
    scripted = (each.scripted for each in examples if each.for_scripts)
    return [values_of(each.inputs) for each in (*examples, *scripted)]


def _load_table(record: type[Any], part: LoadCasesPart, place: str) -> LoadTable:
    actions = numbers_of(record)
    headers = [match for header in part.columns[1:] if (match := _HEADER.fullmatch(header))]
    if sorted(h[1] for h in headers) != sorted(actions) or len(part.columns) != len(actions) + 1:
        wanted = _("the columns must be {names}.", names=", ".join(["case", *actions]))
        raise damaged(f"{place}.columns", wanted)
    for index, row in enumerate(part.rows):
        if type(row) is not list or len(row) != len(part.columns) or type(row[0]) is not str:
            raise damaged(f"{place}.rows.{index}", _("this is not what belongs there."))
    columns, typed = {}, {}
    for position, header in enumerate(headers, 1):
        name = header[1]
        try:
            factor = unit_factor(header[2], actions[name].unit)
        except UnreadableValue as error:
            raise damaged(f"{place}.columns.{position}", error.message) from error
        cells = [row[position] for row in part.rows]
        with np.errstate(all="ignore"):
            values = np.array([c if type(c) is float else np.nan for c in cells]) * factor
        for index in np.flatnonzero(~np.isfinite(values)).tolist():
            values[index], typed[index, name] = np.nan, as_typed(cells[index]).text
        columns[name] = values
    return LoadTable(tuple(row[0] for row in part.rows), columns, typed)
