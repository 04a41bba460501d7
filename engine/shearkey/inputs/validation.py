"""From stored values, which may be anything, to inputs that a method can trust."""

from dataclasses import replace
from typing import Any, TypeVar

from shearkey.inputs.fields import (
    Choice,
    Elsewhere,
    Field,
    Number,
    Path,
    Preset,
    Rows,
    Switch,
    Unreadable,
    Values,
)
from shearkey.inputs.records import Inputs, Problem, field_at, fields_under
from shearkey.text import Text, _
from shearkey.units import Display, UnreadableValue

InputsT = TypeVar("InputsT", bound=Inputs)


def validate(
    declared: type[InputsT], code: str, values: Values, display: Display
) -> tuple[InputsT, tuple[Problem, ...]]:
    """The inputs and all that is wrong with them.

    A bad value is replaced by its default, so that the inputs can still say which fields apply;
    they must not be calculated with unless there are no problems. `display` is how typed text was
    read, for saying why it failed.
    """
    faults: list[Problem] = []
    inputs = declared(code=code, **_sound_values(declared, code, values, None, faults, display))
    problems = [fault for fault in faults if _applies(inputs, fault.path)]
    return inputs, tuple(problems or inputs.problems())


def _applies(inputs: Inputs, path: Path) -> bool:
    declared = type(inputs)
    field = field_at(declared, path)
    if len(path) == 1 and isinstance(field, Number):
        # Some show only away from their default, which now stands in for the bad value.
        lowest: dict[str, Any] = {path[0]: field.low}
        return field.applies(inputs) or field.applies(replace(inputs, **lowest))
    return all(field_at(declared, part).applies(inputs) for part in ((path[0],), path))


def _sound_values(
    declared: type[Any],
    code: str,
    values: Any,
    parent: tuple[str, int] | None,
    faults: list[Problem],
    display: Display,
) -> dict[str, Any]:
    sound: dict[str, Any] = {}
    for name, field in fields_under(declared, code).items():
        if isinstance(field, Preset):
            continue
        value = values.get(name, Unreadable(""))
        if message := fault_of(field, value, display):
            faults.append(Problem((*parent, name) if parent else (name,), message))
        elif isinstance(field, Rows):
            sound[name] = tuple(
                field.row(**_sound_values(field.row, code, row, (name, index), faults, display))
                for index, row in enumerate(value)
            )
        elif isinstance(field, Number) and value is not None:
            sound[name] = int(value) if field.integer else float(value)
        else:
            sound[name] = value
    return sound


def fault_of(field: Field, value: Any, display: Display) -> Text | None:
    if isinstance(field, Number):
        return number_fault(field, value, display)
    if isinstance(field, Choice):
        sound = isinstance(value, str) and value in field.options
        return None if sound else _("Choose one from the list.")
    if isinstance(field, Switch):
        return None if isinstance(value, bool) else _("Choose yes or no.")
    if isinstance(field, Elsewhere):
        sound = value is None or (isinstance(value, str) and bool(value.strip()))
        return None if sound else _("Say where it is designed: a sheet, drawing or report.")
    if isinstance(field, Rows):
        if type(value) is tuple and field.least <= len(value) <= field.most:
            return None
        return _("Give from {least} to {most} rows.", least=field.least, most=field.most)
    return None if isinstance(value, str) else _("Enter a value.")


def number_fault(field: Number, value: Any, display: Display) -> Text | None:
    if value is None:
        return None if field.blank is not None else _("Enter a value.")
    if isinstance(value, Unreadable):
        try:
            display.read(value.text, field.unit)
        except UnreadableValue as error:
            return error.message
        return _("Type this value again, with its unit.")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return _("Enter a number.")
    if not field.allows(value):
        return field.range_text
    if field.integer and value != int(value):
        return _("Must be a whole number.")
    return None
