"""What an element declares. The form, file, sheet and command line are built from this."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, Generic, TypeVar

from shearkey.calc import Calc, Result, Value
from shearkey.figures.chart import Plot, Table
from shearkey.figures.sketch import View
from shearkey.inputs import Inputs, LoadTable, Record, Values
from shearkey.member.detailing.detail import Detail
from shearkey.member.detailing.practice import Practice
from shearkey.member.evidence import Trial
from shearkey.member.modes import Mode
from shearkey.text import Text, _
from shearkey.units import Display

InputsT = TypeVar("InputsT", bound=Inputs)
T = TypeVar("T")
LoadsT = TypeVar("LoadsT", bound=Record)


class Basis(Enum):
    """What kind of value a method gives."""

    DESIGN = _("design value")
    CHARACTERISTIC = _("characteristic value")
    LOWER_BOUND = _("lower bound")
    NOMINAL = _("nominal value")
    MEAN = _("mean value")
    PART = _("part of a design check")


@dataclass(frozen=True)
class Code(Generic[InputsT, LoadsT]):
    """A way to check a whole member, which the engineer can choose."""

    id: str
    title: Text
    check: Callable[[Calc, InputsT, LoadsT], None]
    is_research: bool = False
    """Its checks are shown in full, but it never gives the member a pass."""
    modes: tuple[Mode[InputsT], ...] = ()
    """The ways to fail that it must answer."""
    quick_cases: Callable[[Values], int] = lambda values: 2000
    """How many load cases it can check between two keystrokes. The values may be invalid."""
    in_context: Callable[[InputsT, LoadTable], LoadTable] = lambda inputs, table: table
    """Where the rows of a table bear on each other: the table with further columns, which tell
    each row what it needs to know of the rest."""
    cases_at_once: Callable[[InputsT], int] = lambda inputs: 16_384
    """How many `check` is given as arrays. The work can be cancelled between runs."""


@dataclass(frozen=True)
class Method(Generic[InputsT, LoadsT]):
    """A research or superseded method, or a part that several codes share."""

    id: str
    title: Text
    basis: Basis
    estimate: Callable[[Calc, InputsT, LoadsT], Value] | None = None
    """The step that it gives for a member, shown beside the codes. It is run recorded."""

    @property
    def kind(self) -> str:
        return "part" if self.basis is Basis.PART else "research"


@dataclass(frozen=True)
class Scene(Generic[InputsT, LoadsT]):
    """What a sketch, chart or table draws from: a valid member, with one load case on show.

    The method may have halted, so `run.values` can lack any symbol.
    """

    inputs: InputsT
    loads: LoadsT
    table: LoadTable
    result: Result
    record: Callable[[], Calc]
    check: str
    """The id of the check that is selected."""

    @property
    def run(self) -> Calc:
        """The recorded run, which is made when it is first asked for."""
        return self.record()


@dataclass(frozen=True)
class ChartSpec(Generic[InputsT, LoadsT]):
    id: str
    title: Text
    build: Callable[[Scene[InputsT, LoadsT]], Plot]
    when: Callable[[InputsT], bool] = lambda inputs: True
    is_research: bool = False
    """The sheet has it only in its optional research part."""
    shows_other_codes: bool = False
    """The sheet has it only where codes are to be compared."""
    is_printed: bool = True
    """Not if it only repeats a table of the sheet."""
    is_slow: Callable[[InputsT], bool] = lambda inputs: False
    """The window then builds it in the background."""


@dataclass(frozen=True)
class OfficeRules:
    """What the design basis asks of Size it. An empty list leaves the choice to the element."""

    bars: tuple[float, ...] = ()
    spacings: tuple[float, ...] = ()
    target: float = 1.0
    """The largest utilisation of a check that the proposal can change."""
    locked: frozenset[str] = frozenset()
    """The inputs that must stay. A proposal that changes one is not offered."""

    def keeps(self, member: Inputs, trial: Inputs) -> bool:
        return all(getattr(member, name) == getattr(trial, name) for name in self.locked)

    def restored(self, member: InputsT, trial: InputsT) -> InputsT:
        return replace(trial, **{name: getattr(member, name) for name in self.locked})

    def choices(self, member: Inputs, name: str, usual: Iterable[T]) -> list[T]:
        """What a search may try for one input."""
        return [getattr(member, name)] if name in self.locked else list(usual)


NO_RULES = OfficeRules()


@dataclass(frozen=True)
class Proposal:
    """One way to make a member pass: what it is, and the inputs that change."""

    title: Text
    changes: Values


@dataclass(frozen=True)
class Sizing:
    """Proposals, best first; or none, with the reason. `remark` may also accompany proposals."""

    proposals: tuple[Proposal, ...] = ()
    remark: Text | None = None


@dataclass(frozen=True)
class Brief:
    """A member in one line of the project's table."""

    size: tuple[float, ...]
    """The lengths by which an engineer would name it, in mm."""
    steel: tuple[Text, ...]


@dataclass(frozen=True)
class Example(Generic[InputsT, LoadsT]):
    name: str
    inputs: InputsT
    cases: Mapping[Text, LoadsT]
    for_scripts: Mapping[str, Any] = field(default_factory=dict)
    """The same member in the inputs of format 1, which scripts edit in the file that
    `shearkey example` writes."""

    @property
    def scripted(self) -> "Example[InputsT, LoadsT]":
        return replace(self, inputs=replace(self.inputs, **self.for_scripts))


def ultimate_cases(*cases: LoadsT) -> dict[Text, LoadsT]:
    return {_("ULS {number}", number=number): case for number, case in enumerate(cases, 1)}


@dataclass(frozen=True)
class Job(Generic[InputsT, LoadsT]):
    """A realistic project for File > Examples."""

    id: str
    title: Text
    members: tuple[Example[InputsT, LoadsT], ...]


@dataclass(frozen=True, eq=False)
class Element(Generic[InputsT, LoadsT]):
    id: str
    title: Text
    prefix: str
    """New members are named with this and a number."""
    inputs: type[InputsT]
    loads: type[LoadsT]
    codes: tuple[Code[InputsT, LoadsT], ...]
    methods: tuple[Method[InputsT, LoadsT], ...]
    starters: tuple[Example[InputsT, LoadsT], ...]
    """The members of the example project. They pass, and a new member starts as the first."""
    local_starters: tuple[Example[InputsT, LoadsT], ...]
    """What a new member starts as under the other codes, in that country's round values, bars and
    materials. They pass. The first is that of ACI 318 in inches."""
    jobs: tuple[Job[InputsT, LoadsT], ...]
    size: Callable[[InputsT, LoadTable, OfficeRules], Sizing]
    sketch: Callable[[Scene[InputsT, LoadsT]], Sequence[View]]
    brief: Callable[[InputsT], Brief]
    charts: tuple[ChartSpec[InputsT, LoadsT], ...]
    tables: Callable[[Scene[InputsT, LoadsT]], Sequence[Table]]
    """Reinforcement to provide, losses and the like."""
    trials: tuple[Trial, ...]
    not_covered: tuple[Text, ...]
    """What the program never covers, such as fire. A way to fail under static load is a mode."""
    sign_convention: Text | None = None
    """Shown with the load cases, and when a table is imported."""
    detail: Callable[[InputsT, Practice, Result], Detail] = lambda inputs, practice, result: Detail(
        (), ()
    )
    """Its bars, and the views of its drawing. A check may have set a mandrel or a length."""

    @property
    def examples(self) -> list[Example[InputsT, LoadsT]]:
        return [
            *self.starters,
            *self.local_starters,
            *(m for job in self.jobs for m in job.members),
        ]

    def starter(self, prefixes: Sequence[str], inch_pound: bool) -> Example[InputsT, LoadsT]:
        """Under the first of these code families that the element has."""
        ids = (code.id for prefix in prefixes for code in self.codes if code.id.startswith(prefix))
        code = next(ids)
        prefix = next(each for each in prefixes if code.startswith(each))
        offered = (self.starters[0], *self.local_starters)
        local = [each for each in offered if each.inputs.code.startswith(prefix)]
        if local:
            return max(local, key=lambda each: each.inputs.inch_pound == inch_pound)
        return replace(offered[0], inputs=replace(offered[0].inputs, code=code))

    def code(self, code_id: str) -> Code[InputsT, LoadsT]:
        return {code.id: code for code in self.codes}[code_id]

    def table(
        self, cases: Mapping[str, LoadsT] | Mapping[Text, LoadsT], display: Display | None = None
    ) -> LoadTable:
        """The cases are named in the language of `display`, or else in English."""
        text = (display or Display()).text
        return LoadTable.of(self.loads, {text(name): case for name, case in cases.items()})
