"""The shape of a project file, and its JSON Schema."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, SkipValidation

from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import MOST_CASES, Choice, Elsewhere, Number, Preset, Rows, Switch, fields_of
from shearkey.project.basis import FAMILIES, all_settings
from shearkey.project.model import LAST_FIRST_PAGE, MOST_MEMBERS
from shearkey.units import Display


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)


class TitleBlockPart(_Part):
    firm: str = ""
    project: str = ""
    job_number: str = ""
    revision: str = ""
    date: str = ""
    designed_by: str = ""
    checked_by: str = ""
    logo: str = Field(default="", description="A PNG or JPEG file in base64.")
    client: str = ""
    approved_by: str = ""
    first_page: float = Field(default=1, ge=1, le=LAST_FIRST_PAGE, multiple_of=1)


class NotesPart(_Part):
    description: str = ""
    location: str = ""
    load_source: str = ""
    text: str = ""


class ConfirmationPart(_Part):
    clause: str
    statement: str
    by: str = Field(min_length=1)
    date: str = Field(min_length=1)


class VerdictPart(_Part):
    status: Literal["pass", "fail", "not-applicable", "not-verified"]
    utilisation: float | None
    program_version: str


class LoadCasesPart(_Part):
    columns: list[str] = Field(description='"case", then each action as "name [unit]".')
    rows: list[SkipValidation[list[Any]]] = Field(max_length=MOST_CASES)  # or each is copied


class SourcePart(_Part):
    """Where the load cases were imported from, and how."""

    file: str
    sheet: str = ""
    program: str = ""
    owners: list[str] = []
    mapping: list[str] = []
    up: str = ""
    away: str = ""
    signs: str = ""
    turn: float = 0.0
    factor: float | None = None
    stations: list[float] = []
    left_out: list[str] = []
    uplift: list[str] = []
    rows_left_out: float = 0
    envelopes: list[str] = []
    checksum: str = ""


class MemberPart(_Part):
    name: str
    element: str
    code: str
    verdict: VerdictPart | None = None
    inputs: dict[str, Any]
    samples: list[str] = Field(default=[], description="The inputs that nobody has typed.")
    notes: NotesPart = NotesPart()
    arithmetic: dict[str, str] = Field(
        default={},
        description='What was typed for a value, by its place: "h", "zones.0.s" or '
        '"load_cases.0.V". It is dropped if it no longer gives that value.',
    )
    source: SourcePart | None = None
    load_cases: LoadCasesPart


class BasisPart(_Part):
    family: str = "en1992-2004"
    settings: dict[str, Any] = {}


class ProjectFile(_Part):
    format: Literal["shearkey"]
    format_version: int
    program_version: str = ""
    units: Literal["si", "si-cm", "technical", "us"] = "si"
    title_block: TitleBlockPart = TitleBlockPart()
    basis: BasisPart = BasisPart()
    confirmed: list[ConfirmationPart] = Field(default=[], max_length=10_000, fail_fast=True)
    members: list[MemberPart] = Field(max_length=MOST_MEMBERS, fail_fast=True)


def json_schema() -> dict[str, Any]:
    schema = ProjectFile.model_json_schema()
    schema["$schema"] = "https://json-schema.org/draft/2020-12/schema"
    schema["$defs"]["Typed"] = {
        "description": "Text that was typed where a number belongs.",
        "type": "object",
        "properties": {"typed": {"type": "string"}},
        "required": ["typed"],
    }
    schema["$defs"]["BasisPart"]["properties"] = {
        "family": {"enum": list(FAMILIES)},
        "settings": _record_schema(all_settings()) | {"required": []},
    }
    schema["$defs"]["MemberPart"]["oneOf"] = [
        {
            "properties": {
                "element": {"const": declared.id},
                "code": {"enum": [code.id for code in declared.codes]},
                "inputs": _record_schema(declared.inputs),
            }
        }
        for declared in map(element, ELEMENT_IDS)
    ]
    return schema


def _record_schema(record: type[Any]) -> dict[str, Any]:
    properties: dict[str, Any] = {}
    for name, field in fields_of(record).items():
        described: dict[str, Any] = {"title": Display().text(field.label)}
        if isinstance(field, Number):
            kind = "string" if field.unit.label else "number"
            described["anyOf"] = [{"type": [kind, "null"]}, {"$ref": "#/$defs/Typed"}]
            if field.unit.label:
                described["description"] = f"A number and a unit like {field.unit.label}."
        elif isinstance(field, Choice):
            described["enum"] = list(field.options)
        elif isinstance(field, Rows):
            described |= {"type": "array", "items": _record_schema(field.row)}
        elif isinstance(field, Elsewhere):
            described["type"] = ["string", "null"]
        else:
            described["type"] = "boolean" if isinstance(field, Switch) else "string"
        if not isinstance(field, Preset):
            properties[name] = described
    return {
        "type": "object",
        "properties": properties,
        "required": [name for name in properties if not fields_of(record)[name].is_inherited],
        "additionalProperties": False,
    }
