"""Brings an older project file up to the present format.

Any change to what a released format stores raises FORMAT_VERSION and adds a step here, which must
leave every member with the result that it had. A step passes over damage; decoding reports it.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import ALWAYS_STORED, Inputs, Record, Rows, fields_of, numbers_of
from shearkey.project.basis import DesignBasis, family_of
from shearkey.project.values import column_header, encode_values
from shearkey.text import UserError, _

Document = dict[str, Any]
FORMAT_VERSION = 2


def _dictionaries(stored: object) -> Iterator[Document]:
    return (each for each in stored if isinstance(each, dict)) if type(stored) is list else iter(())


def _add_new_inputs(record: type[Record], stored: Document) -> None:
    fields = fields_of(record)
    new: Document = {name: f.was for name, f in fields.items() if f.was is not ALWAYS_STORED}
    for name, value in encode_values(record, new).items():
        stored.setdefault(name, list(value) if isinstance(value, list) else value)
    for name, field in fields.items():
        if isinstance(field, Rows):
            for row in _dictionaries(stored.get(name)):
                _add_new_inputs(field.row, row)


def _add_new_actions(record: type[Record], table: Document) -> None:
    columns, rows = table.get("columns"), table.get("rows")
    if type(columns) is not list or type(rows) is not list:
        return
    present = {str(column).partition(" ")[0] for column in columns}
    for name, field in numbers_of(record).items():
        if isinstance(field.was, float) and name not in present:
            columns.append(column_header(name, field.unit))
            for row in rows:
                if type(row) is list:
                    row.append(field.was)


def _keep_only_departures(record: type[Inputs], stored: Document, basis: DesignBasis) -> None:
    for name, usual in encode_values(record, basis.inherited(record, "", {})).items():
        if name in stored and type(stored[name]) is not bool and stored[name] == usual:
            del stored[name]


def _from_format_1(document: Document) -> Document:
    """The basis takes the commonest code, and no annex."""
    members = [m for m in _dictionaries(document.get("members")) if m.get("element") in ELEMENT_IDS]
    families = Counter(family_of(str(member.get("code"))) for member in members)
    family = max(families, key=families.__getitem__, default="en1992-2004")
    basis = DesignBasis(family, {"aci_edition": "us"} if document.get("units") == "us" else {})
    document.setdefault("basis", {"family": basis.family, "settings": basis.entered})
    for member in members:
        declared = element(member["element"])
        if isinstance(inputs := member.get("inputs"), dict):
            _keep_only_departures(declared.inputs, inputs, basis)
            _add_new_inputs(declared.inputs, inputs)
        if isinstance(table := member.get("load_cases"), dict):
            _add_new_actions(declared.loads, table)
    return document


STEPS: dict[int, Callable[[Document], Document]] = {1: _from_format_1}
"""From each older version to the next."""


def migrated(document: Document) -> Document:
    version = document.get("format_version")
    if type(version) is not int or version < 1:
        raise UserError(_("It has no valid format version."))
    if version > FORMAT_VERSION:
        raise UserError(
            _(
                "It has format {theirs}, from Shearkey {program}; this Shearkey reads formats up "
                "to {ours}. Open it with the newer one.",
                theirs=version,
                program=str(document.get("program_version", "?"))[:20],
                ours=FORMAT_VERSION,
            )
        )
    for older in range(version, FORMAT_VERSION):
        document = STEPS[older](document)
    return document
