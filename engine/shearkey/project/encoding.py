"""A project as the text of a .skey file."""

import base64
import json
from dataclasses import asdict
from typing import Any

import numpy as np

from shearkey.inputs import LoadTable, numbers_of
from shearkey.project.arithmetic import encode_arithmetic
from shearkey.project.migrations import FORMAT_VERSION
from shearkey.project.model import Member, Project
from shearkey.project.values import OneToALine, column_header, encode_values, exact_unit
from shearkey.units import convert
from shearkey.version import __version__

_on_one_line = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def encode_project(project: Project) -> bytes:
    block, basis = project.title_block, project.basis
    document = {
        "format": "shearkey",
        "format_version": FORMAT_VERSION,
        "program_version": __version__,
        "units": project.units,
        "title_block": {**asdict(block), "logo": base64.b64encode(block.logo).decode()},
        "basis": {"family": basis.family, "settings": encode_values(basis.record, basis.entered)},
        **_if_any("confirmed", OneToALine(map(asdict, project.confirmed))),
        "members": [_member(member) for member in project.members],
    }
    return (_indented(document, "") + "\n").encode("utf-8", errors="replace")


def _member(member: Member) -> dict[str, Any]:
    return {
        "name": member.name,
        "element": member.element_id,
        "code": member.code,
        "verdict": member.saved_verdict and asdict(member.saved_verdict),
        "inputs": encode_values(member.element.inputs, member.entered),
        "samples": tuple(sorted(member.samples)),
        **_if_any("notes", {key: text for key, text in vars(member.notes).items() if text}),
        **_if_any("arithmetic", encode_arithmetic(member)),
        **({"source": asdict(member.source)} if member.source else {}),
        "load_cases": _load_cases(member.element.loads, member.loads),
    }


def _if_any(key: str, content: object) -> dict[str, object]:
    return {key: content} if content else {}


def _load_cases(record: type[Any], table: LoadTable) -> dict[str, Any]:
    headers, columns = ["case"], []
    for name, field in numbers_of(record).items():
        values = table.columns[name]
        unit = exact_unit(values, field.unit)
        headers.append(column_header(name, unit))
        cells = convert(values, field.unit, unit).tolist()
        for row in np.flatnonzero(~np.isfinite(values)).tolist():
            cells[row] = {"typed": table.typed.get((row, name), "")}
        columns.append(cells)
    return {"columns": tuple(headers), "rows": OneToALine(zip(table.names, *columns, strict=True))}


def _indented(value: Any, margin: str) -> str:
    inner = margin + "  "
    if isinstance(value, dict) and value:
        lines = [f"{_on_one_line(key)}: {_indented(item, inner)}" for key, item in value.items()]
    elif isinstance(value, OneToALine) and value:
        lines = [_on_one_line(item) for item in value]
    elif isinstance(value, list) and value:
        lines = [_indented(item, inner) for item in value]
    else:
        return _on_one_line(value)
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return f"{opening}\n{inner}" + f",\n{inner}".join(lines) + f"\n{margin}{closing}"
