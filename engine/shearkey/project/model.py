"""What a project holds. Every part is immutable: an edit makes a new one, so undo is trivial."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from typing import Any

from shearkey.calc import Clause
from shearkey.elements import element
from shearkey.inputs import (
    Choice,
    LoadTable,
    Path,
    Stored,
    Unreadable,
    Values,
    fields_of,
    with_value,
)
from shearkey.member.element import Element, Example
from shearkey.project.basis import FAMILIES, DesignBasis
from shearkey.project.notes import Confirmation, Notes
from shearkey.project.source import LoadSource
from shearkey.text import UserError, _
from shearkey.units import Arithmetic

MOST_MEMBERS = 2000
LAST_FIRST_PAGE = 99_999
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
    client: str = ""
    approved_by: str = ""
    first_page: int = 1
    """Where the sheet is part of a longer document."""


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
    entered: Values
    """Without what it takes from the basis."""
    loads: LoadTable
    saved_verdict: SavedVerdict | None = None
    samples: frozenset[str] = frozenset()
    """The fields whose values nobody has typed, and SAMPLE_CASES if that goes for the loads."""
    basis: DesignBasis = field(default_factory=DesignBasis)
    """The project's."""
    notes: Notes = field(default_factory=Notes)
    arithmetic: dict[Path, str] = field(init=False, repr=False)
    """Of the inputs that were typed so. It tells `2*150` from `300` when members are compared."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "arithmetic", dict(_arithmetic_in(self.entered)))

    source: LoadSource | None = None

    @property
    def element(self) -> Element[Any, Any]:
        return element(self.element_id)

    @cached_property
    def inherited(self) -> Values:
        """What it has, or would have, by following the basis."""
        return self.basis.inherited(self.element.inputs, self.code, self.entered)

    @cached_property
    def values(self) -> Values:
        return {**self.inherited, **self.entered}

    @property
    def departures(self) -> list[str]:
        """The fields in which it differs from the basis or, failing that, from the code."""
        return [name for name, value in self.inherited.items() if self.values[name] != value]

    def with_value(self, path: Path, value: Stored) -> "Member":
        changes = {path[0]: with_value(self.values, path, value)[path[0]]}
        declared = fields_of(self.element.inputs).get(path[0])
        if isinstance(declared, Choice) and declared.brings:
            changes |= declared.brings(self.values, str(value))
        return self.with_values(changes)

    def with_values(self, changes: Values) -> "Member":
        """Given the basis's value, or none, a field follows the basis again."""
        others = {name: value for name, value in self.entered.items() if name not in changes}
        annex = {"annex": changes["annex"]} if "annex" in changes else {}
        usual = self.basis.inherited(self.element.inputs, self.code, others | annex)
        own = {n: v for n, v in changes.items() if n not in usual or v not in (None, usual[n])}
        return replace(self, entered=others | own, samples=self.samples.difference(changes))

    def following(self, basis: DesignBasis) -> "Member":
        """Under another basis. What was typed stays; so does a material that it no longer gives."""
        code = self.code
        if basis.family != self.basis.family and self.follows_the_code:
            code = starter_under(self.element, basis).inputs.code
        given = basis.inherited(self.element.inputs, code, self.entered)
        kept = {name: value for name, value in self.inherited.items() if name not in given}
        entered = kept | {
            n: v for n, v in self.entered.items() if n not in given.keys() & self.samples
        }
        return replace(
            self, code=code, entered=entered, samples=self.samples.difference(given), basis=basis
        )

    @property
    def follows_the_code(self) -> bool:
        usual = starter_under(self.element, self.basis).inputs.code
        prefixes = FAMILIES[self.basis.family].prefixes
        return self.code.startswith(next(each for each in prefixes if usual.startswith(each)))

    def with_loads(self, loads: LoadTable, are_samples: bool = False) -> "Member":
        """Samples that are only renamed, copied or thinned out are samples still."""
        if are_samples or (SAMPLE_CASES in self.samples and loads.is_among(self.loads)):
            return replace(self, loads=loads, samples=self.samples | {SAMPLE_CASES})
        return replace(self, loads=loads, samples=self.samples - {SAMPLE_CASES})


def _arithmetic_in(values: Values) -> Iterator[tuple[Path, str]]:
    for name, value in values.items():
        if type(value) is Arithmetic:
            yield (name,), value.text
        elif isinstance(value, tuple) and not isinstance(value, Unreadable):
            for index, row in enumerate(value):
                yield from (((name, index, path[0]), text) for path, text in _arithmetic_in(row))


@dataclass(frozen=True)
class Project:
    members: tuple[Member, ...] = ()
    title_block: TitleBlock = field(default_factory=TitleBlock)
    units: str = "si"
    basis: DesignBasis = field(default_factory=DesignBasis)
    confirmed: tuple[Confirmation, ...] = ()

    def confirmation_of(self, clause: Clause) -> Confirmation | None:
        return next((each for each in self.confirmed if each.is_of(clause)), None)

    def with_basis(self, basis: DesignBasis) -> "Project":
        members = (replace(each.following(basis), saved_verdict=None) for each in self.members)
        return replace(self, basis=basis, members=tuple(members))

    def member(self, name: str) -> Member:
        for member in self.members:
            if member.name == name:
                return member
        names = ", ".join(member.name for member in self.members[:20])
        raise UserError(_("There is no member “{name}”. Members: {names}", name=name, names=names))

    def with_member(self, index: int, member: Member) -> "Project":
        return replace(self, members=(*self.members[:index], member, *self.members[index + 1 :]))


def starter_under(declared: Element[Any, Any], basis: DesignBasis) -> Example[Any, Any]:
    inch_pound = basis.entered.get("aci_edition") == "us"
    return declared.starter(FAMILIES[basis.family].prefixes, inch_pound)


def unused_name(prefix: str, members: Iterable[Member]) -> str:
    taken = {member.name for member in members}
    return next(name for number in count(1) if (name := f"{prefix}{number}") not in taken)
