"""What the project's table says of a member, beside its name and its verdict."""

from collections.abc import Hashable
from typing import NamedTuple

from shearkey.inputs import Preset, fields_of
from shearkey.project.checking import Outcome
from shearkey.units import MM, Display


class Line(NamedTuple):
    size: str = ""
    steel: str = ""
    governing: str = ""
    """The check; or what is wrong with the input."""
    detail: Hashable = None


def detail_of(outcome: Outcome) -> Hashable:
    """Equal for valid members that differ in nothing but their names, notes and loads."""
    inputs = outcome.inputs
    fields = fields_of(type(inputs)).items()
    used = (n for n, f in fields if not (f.is_load or isinstance(f, Preset)) and f.applies(inputs))
    return outcome.member.element_id, inputs.code, *(getattr(inputs, name) for name in used)


def line_of(outcome: Outcome, display: Display) -> Line:
    if not outcome.is_valid:
        return Line(governing=display.text(outcome.complaints[0]))
    brief = outcome.member.element.brief(outcome.inputs)
    size = " × ".join(display.magnitude(length, MM, 5) for length in brief.size)
    governing = outcome.assessment.result.governing if outcome.assessment else None
    return Line(
        f"{size} {display.text(MM)}",
        " + ".join(map(display.text, brief.steel)),
        display.text(governing.title) if governing else "",
        detail_of(outcome),
    )
