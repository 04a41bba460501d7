"""What a project holds. Every part is immutable: an edit makes a new one, so undo is trivial."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any

from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import (
    Inputs,
    LoadTable,
    Number,
    Path,
    Rows,
    Stored,
    Values,
    fields_of,
    values_of,
    with_value,
)
from shearkey.member.element import Element, Example, Job
from shearkey.text import UserError, _
from shearkey.units import Display

MOST_MEMBERS = 2000
SAMPLE_CASES = "load_cases"


@dataclass(frozen=True)
class TitleBlock:
    firm: str = ""
    project: str = ""
    job_number: str = ""
    revision: str = ""
    date: str = ""
    """As the engineer wrote it. If empty, the sheet has the day of printing."""
    designed_by: str = ""
    checked_by: str = ""
    logo: bytes = b""
    """A PNG or JPEG file."""


@dataclass(frozen=True)
class SavedVerdict:
    status: str
    utilisation: float | None
    program_version: str


@dataclass(frozen=True)
class Member:
    """As entered, so its values may be bad; `check_member` finds out."""

    name: str
    element_id: str
    code: str
    values: Values
    loads: LoadTable
    saved_verdict: SavedVerdict | None = None
    samples: frozenset[str] = frozenset()
    """The fields whose values nobody has typed, and SAMPLE_CASES if that goes for the loads."""

    @property
    def element(self) -> Element[Any, Any]:
        return element(self.element_id)

    def with_value(self, path: Path, value: Stored) -> "Member":
        return self.with_values({path[0]: with_value(self.values, path, value)[path[0]]})

    def with_values(self, changes: Values) -> "Member":
        samples = self.samples.difference(changes)
        return replace(self, values={**self.values, **changes}, samples=samples)

    def with_loads(self, loads: LoadTable) -> "Member":
        return replace(self, loads=loads, samples=self.samples - {SAMPLE_CASES})


@dataclass(frozen=True)
class Project:
    members: tuple[Member, ...] = ()
    title_block: TitleBlock = field(default_factory=TitleBlock)
    units: str = "si"

    def member(self, name: str) -> Member:
        for member in self.members:
            if member.name == name:
                return member
        names = ", ".join(member.name for member in self.members[:20])
        raise UserError(_("There is no member “{name}”. Members: {names}", name=name, names=names))

    def with_member(self, index: int, member: Member) -> "Project":
        return replace(self, members=(*self.members[:index], member, *self.members[index + 1 :]))


def sample_fields(inputs: Inputs) -> Iterator[str]:
    """What an example says of the member itself, as against a code's factors and blanks."""
    for name, each in fields_of(type(inputs)).items():
        is_amount = isinstance(each, Rows) or (isinstance(each, Number) and not each.is_factor)
        if is_amount and getattr(inputs, name) and not each.group.is_research:
            yield name


def member_from(
    declared: Element[Any, Any], example: Example[Any, Any], display: Display
) -> Member:
    inputs = example.inputs
    loads = declared.table(example.cases, display)
    samples = frozenset([*sample_fields(inputs), *([SAMPLE_CASES] if loads else [])])
    return Member(example.name, declared.id, inputs.code, values_of(inputs), loads, None, samples)


def unused_name(prefix: str, members: Iterable[Member]) -> str:
    taken = {member.name for member in members}
    return next(name for number in count(1) if (name := f"{prefix}{number}") not in taken)


def new_member(
    element_id: str, others: Iterable[Member] = (), display: Display | None = None
) -> Member:
    """A realistic member that passes, in round values of the units shown, under a free name."""
    declared, display = element(element_id), display or Display()
    starter = declared.us_starter if display.units == "us" else declared.starters[0]
    return replace(
        member_from(declared, starter, display), name=unused_name(declared.prefix, others)
    )


def example_project(display: Display) -> Project:
    elements = map(element, ELEMENT_IDS)
    members = tuple(
        member_from(each, starter, display) for each in elements for starter in each.starters
    )
    return Project(members, TitleBlock(project=display.text(_("Example project"))), display.units)


def job_project(declared: Element[Any, Any], job: Job[Any, Any], display: Display) -> Project:
    members = tuple(member_from(declared, example, display) for example in job.members)
    return Project(members, TitleBlock(project=display.text(job.title)), display.units)
