"""The project that a function is given: a file, or members that a script has made."""

import json
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any, TypeAlias

from shearkey import elements
from shearkey.api.support import Data, File, is_same_file, one_of, speaking
from shearkey.inputs import Field, Number, Rows, fields_of, numbers_of
from shearkey.project.basis import DesignBasis, family_of
from shearkey.project.checking import validate_member
from shearkey.project.encoding import encode_project
from shearkey.project.file import Opened, open_project, project_in, save_project, set_aside
from shearkey.project.importing.members import importer_for, with_loaded
from shearkey.project.importing.options import ImportOptions
from shearkey.project.importing.reading import read_file
from shearkey.project.migrations import FORMAT_VERSION
from shearkey.project.model import SAMPLE_CASES, Member, Project, starter_under
from shearkey.project.starters import member_from
from shearkey.project.values import column_header, encode_values
from shearkey.standards.en1992_2004.annexes.countries import COUNTRIES, NO_ANNEX
from shearkey.text import Text, UserError, _, labelled
from shearkey.units import Display

Members: TypeAlias = File | Data | Sequence[Data]
Loads: TypeAlias = File | Mapping[str, Any] | Sequence[Mapping[str, Any]]
ANNEX_IDS = tuple(annex.id for annex in (NO_ANNEX, *COUNTRIES))
_BARE = re.compile(r"[-+*/().,0-9eE ]+")


def write_project(project: Project, path: Path, read: Members) -> list[Text]:
    """Returns the notices. `read` is what the project was made from."""
    file = file_of(read)
    notices = [] if file is not None and is_same_file(path, file) else set_aside(path, project)
    save_project(project, path)
    return notices


def file_of(source: Members) -> File | None:
    return source if isinstance(source, str | os.PathLike) else None


def opened(source: Members, annex: str | None = None) -> Opened:
    """With `annex` in place of the project's, and of any that a member has chosen."""
    if isinstance(source, str | os.PathLike):
        found = open_project(Path(source))
    else:
        found = Opened(_project([source] if isinstance(source, Mapping) else source), "", False)
    if annex is None:
        return found
    basis = found.project.basis.with_values({"annex": one_of(annex, ANNEX_IDS)})
    project = found.project.with_basis(basis)
    members = tuple(each.with_values({"annex": None}) for each in project.members)
    return replace(found, project=replace(project, members=members))


def chosen_members(project: Project, name: str | None) -> Sequence[Member]:
    if not project.members:
        raise UserError(_("The project has no members."))
    return project.members if name is None else [project.member(name)]


def _project(members: Sequence[Data]) -> Project:
    try:
        document = {
            "format": "shearkey",
            "format_version": FORMAT_VERSION,
            "basis": {"family": family_of(str(members[0].get("code")) if members else "")},
            "members": _named(members),
        }
        text = json.dumps(document, default=float)
    except (TypeError, ValueError, AttributeError, KeyError) as error:
        raise UserError(_("Give a file, or a list of members in the file's form.")) from error
    return project_in(text)


def _named(members: Sequence[Data]) -> list[Data]:
    """Members that were given no name are numbered."""
    taken, named = {each.get("name") for each in members}, []
    for each in members:
        name = each.get("name")
        if not name and each.get("element") in elements.ELEMENT_IDS:
            prefix = elements.element(each["element"]).prefix
            taken.add(name := next(n for i in count(1) if (n := f"{prefix}{i}") not in taken))
        named.append({**each, "name": name})
    return named


def member(
    element: str,
    *,
    name: str = "",
    code: str | None = None,
    loads: Loads | None = None,
    lang: str = "en",
    **inputs: object,
) -> Data:
    """A member in the file's form. What is not given is a new member's sample value.

    Amounts carry their units, as in `b_w="300 mm"`. `loads` is a table's path, or the load cases,
    as in `{"ULS 1": {"V": "200 kN"}}`.
    """
    with speaking(lang) as display:
        declared = elements.element(one_of(element, elements.ELEMENT_IDS))
        code = one_of(code or declared.starters[0].inputs.code, [c.id for c in declared.codes])
        basis = DesignBasis.usual(family_of(code), inch_pound=inputs.get("aci_edition") == "us")
        start = member_from(declared, starter_under(declared, basis), display, DesignBasis())
        data = _encoded(replace(start, code=code))
        data["inputs"] |= _stored(declared.inputs, inputs)
        typed = {*inputs, *([] if loads is None else [SAMPLE_CASES])}
        data["samples"] = [each for each in data["samples"] if each not in typed]
        if isinstance(loads, str | os.PathLike):
            made = _project([data]).members[0]
            reading = read_file(Path(loads), importer_for(made), ImportOptions(gather=True))
            data = _encoded(with_loaded(made, reading.groups[""]))
        elif loads is not None:
            data["load_cases"] = _load_cases(declared.loads, loads)
        for complaint in validate_member(_project([data]).members[0], display).complaints:
            raise UserError(complaint)
        return data | {"name": name}


def _encoded(made: Member) -> Data:
    data: Data = json.loads(encode_project(Project((made,))))["members"][0]
    return data


def _stored(record: type[Any], given: Mapping[str, object]) -> Data:
    fields = fields_of(record)
    return {key: _value(record, key, fields[one_of(key, fields)], v) for key, v in given.items()}


def _value(record: type[Any], key: str, field: Field, value: object) -> object:
    if isinstance(field, Rows) and isinstance(value, list | tuple):
        optional = {
            name: None if isinstance(each, Number) else each.default
            for name, each in fields_of(field.row).items()
            if not isinstance(each, Number) or each.blank
        }
        return [
            encode_values(field.row, optional) | _stored(field.row, row)
            if isinstance(row, Mapping)
            else row
            for row in value
        ]
    if isinstance(field, Number) and value is not None:
        return encode_values(record, {key: _amount(key, field, value)})[key]
    return value


def _amount(key: str, field: Number, value: object) -> float:
    """Zero is the only number that means the same in every unit."""
    text = str(value).strip()
    try:
        if field.unit.label and _BARE.fullmatch(text) and re.search("[1-9]", text):
            raise UserError(
                _("Give its unit, as in “{value} {unit}”.", value=text, unit=field.unit)
            )
        amount = field.read(text, Display())
    except UserError as error:
        raise UserError(labelled(key, error.message)) from error
    if amount is None:
        raise UserError(labelled(key, _("Enter a value.")))
    return amount


def _load_cases(record: type[Any], loads: Mapping[str, Any] | Sequence[Mapping[str, Any]]) -> Data:
    """An action that a case does not give is zero."""
    actions = numbers_of(record)
    if isinstance(loads, Mapping) and loads.keys() == {"columns", "rows"}:
        return _with_every_action(actions, loads)
    if isinstance(loads, Mapping):
        is_one = not any(isinstance(case, Mapping) for case in loads.values())
        loads = (
            [loads]
            if is_one
            else [{"case": n, **c} if isinstance(c, Mapping) else c for n, c in loads.items()]
        )
    if not isinstance(loads, Sequence) or not all(isinstance(case, Mapping) for case in loads):
        raise UserError(_("Give each load case as a dictionary of its actions."))
    rows = []
    for number, case in enumerate(loads, 1):
        for key in case:
            one_of(key, ["case", *actions])
        amounts = [_amount(key, action, case.get(key, 0)) for key, action in actions.items()]
        rows.append([str(case.get("case", number)), *amounts])
    headers = [column_header(key, action.unit) for key, action in actions.items()]
    return {"columns": ["case", *headers], "rows": rows}


def _with_every_action(actions: Mapping[str, Number], table: Mapping[str, Any]) -> Data:
    given = {str(column).partition(" ")[0] for column in table["columns"]}
    lacking = [column_header(key, each.unit) for key, each in actions.items() if key not in given]
    rows = [[*row, *[0.0] * len(lacking)] for row in table["rows"]]
    return {"columns": [*table["columns"], *lacking], "rows": rows}
