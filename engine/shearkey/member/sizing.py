"""What the searches of Size it have in common."""

import math
from collections.abc import Callable, Iterable

from shearkey.calc import CheckResult, Result, Status
from shearkey.inputs import Inputs, LoadTable, numbers_of
from shearkey.member.assessment import evaluate
from shearkey.member.element import Code, InputsT, LoadsT
from shearkey.units import IN


def checker(
    codes: Iterable[Code[InputsT, LoadsT]], loads: type[LoadsT]
) -> Callable[[InputsT, LoadTable], Result]:
    """A function that checks a trial member under the code that it names."""
    by_id = {code.id: code for code in codes}
    return lambda member, table: evaluate(by_id[member.code], member, loads, table)


def obstacles(result: Result) -> list[CheckResult]:
    """The checks that fail or are out of range."""
    return [check for check in result.checks if check.status.rank > Status.NOT_VERIFIED.rank]


def is_valid(member: Inputs) -> bool:
    """Whether the form would accept a trial member."""
    return all(
        (value := getattr(member, name)) is None or field.allows(value) or not field.applies(member)
        for name, field in numbers_of(type(member)).items()
    ) and not any(member.problems())


def length_step(inch_pound: bool, metric: float, inches: float = 0.5) -> float:
    """What a proposed length is a multiple of, in mm."""
    return inches * IN.factor if inch_pound else metric


def rounded_up(length: float, step: float) -> float:
    return round(step * math.ceil(length / step - 1e-9), 6)


def rounded_down(length: float, step: float) -> float:
    return round(step * math.floor(length / step + 1e-9), 6)
