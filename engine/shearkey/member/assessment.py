"""Runs a code over a member's load cases."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Generic

import numpy as np

from shearkey.calc import Calc, CheckResult, Clause, Confidence, Result, Status, Step, not_verified
from shearkey.calc.checks import judge_all
from shearkey.calc.groups import Rows, Unlike, in_cases
from shearkey.calc.result import Tally
from shearkey.calc.working import clauses_of, steps_behind
from shearkey.figures.equation.working import steps_of
from shearkey.inputs import LoadTable
from shearkey.member.element import Code, Element, InputsT, LoadsT, Scene
from shearkey.member.modes import Answer, answers, settle
from shearkey.text import _

Progress = Callable[[int, int], None]
"""Told how much of how much is done. It cancels the work by raising."""

WHOLE_MEMBER = "envelope"
"""The name of the only case of a member whose loads are among its inputs."""
_RESEARCH = not_verified(True, _("A research method informs; only a design code gives a pass."))


def part_of(progress: Progress | None, done: int, parts: int) -> Progress | None:
    """Reports the progress of one of several equal parts as that of the whole."""
    if progress is None:
        return None
    return lambda step, steps: progress(1000 * done + 1000 * step // steps, 1000 * parts)


def run_code(
    code: Code[InputsT, LoadsT],
    inputs: InputsT,
    loads: LoadsT,
    recording: bool = False,
    kept: object = None,
) -> Calc:
    c = Calc(recording, code.id, kept)
    if code.is_research:
        c.state("design-code", _("Check under a design code"), _RESEARCH)
    c.run(code.check, inputs, loads)
    settle(c, code.modes, inputs)
    return c


def evaluate(
    code: Code[InputsT, LoadsT],
    inputs: InputsT,
    loads: type[LoadsT],
    table: LoadTable,
    progress: Progress | None = None,
) -> Result:
    """The plain run of every load case, for valid inputs."""
    tally = Tally(len(table) if inputs.takes_load_cases else 1)
    for run, rows in _runs(code, inputs, loads, code.in_context(inputs, table), progress):
        tally.add_rows(run, rows)
    return tally.result()


def evaluate_together(
    code: Code[InputsT, LoadsT], inputs: InputsT, loads: type[LoadsT], tables: Sequence[LoadTable]
) -> list[Result]:
    """What `evaluate` gives for each table. They share the runs, whose number is the cost."""
    tables = [code.in_context(inputs, table) for table in tables]
    columns = {key: np.concatenate([t.columns[key] for t in tables]) for key in tables[0].columns}
    whole = LoadTable(tuple(name for table in tables for name in table.names), columns)
    owners = np.repeat(np.arange(len(tables)), list(map(len, tables)))
    numbers = np.concatenate([np.arange(len(table)) for table in tables])
    tallies = [Tally(len(table)) for table in tables]
    for run, rows in _runs(code, inputs, loads, whole, None):
        judgement = judge_all(run.checks, len(rows)) if run.checks else None
        for owner in np.unique(owners[rows]):
            part = np.flatnonzero(owners[rows] == owner)
            tallies[owner].add_part(run, judgement, part, numbers[rows[part]])
    return [tally.result() for tally in tallies]


def _runs(
    code: Code[InputsT, LoadsT],
    inputs: InputsT,
    loads: type[LoadsT],
    table: LoadTable,
    progress: Progress | None,
) -> Iterator[tuple[Calc, Rows]]:
    cases = len(table) if inputs.takes_load_cases else 1
    stride, done = code.cases_at_once(inputs), 0
    pending: list[tuple[Rows, object]] = [
        (np.arange(first, min(first + stride, cases)), None)
        for first in reversed(range(0, cases, stride))
    ]
    while pending:
        if progress:
            progress(done, cases)
        rows, kept = pending.pop()
        actions = table.case(loads, _plain(rows)) if inputs.takes_load_cases else loads()
        try:
            yield run_code(code, inputs, actions, kept=kept), rows
            done += len(rows)
        except Unlike as unlike:
            groups = reversed(unlike.groups())
            pending += [(rows[each], in_cases(unlike.kept, _plain(each))) for each in groups]


def _plain(rows: Rows) -> int | Rows:
    """One case runs quicker as floats."""
    return int(rows[0]) if len(rows) == 1 else rows


def has_no_failure(result: Result) -> bool:
    """What sizing can bring about. A check that waits for missing data is not its business."""
    return result.status.rank <= Status.NOT_VERIFIED.rank


@dataclass(frozen=True, eq=False)
class Assessment(Generic[InputsT, LoadsT]):
    """A valid member with its result. Working is recorded only for the cases asked for."""

    element: Element[InputsT, LoadsT]
    inputs: InputsT
    table: LoadTable
    result: Result
    _recorded: dict[int, tuple[Calc, Result]] = field(default_factory=dict, repr=False)

    @property
    def code(self) -> Code[InputsT, LoadsT]:
        return self.element.code(self.inputs.code)

    @property
    def case_names(self) -> tuple[str, ...]:
        return self.table.names if self.inputs.takes_load_cases else (WHOLE_MEMBER,)

    @property
    def answers(self) -> list[Answer]:
        return list(answers(self.code.modes, self.inputs, self.result))

    @cached_property
    def steps(self) -> dict[str, list[Step]]:
        """Behind each check in its governing case, by the check's id. It records those cases."""
        return {each.id: steps_of(self.recorded(each.case), each) for each in self.result.checks}

    @cached_property
    def clauses_of_checks(self) -> list[Clause]:
        """Those that acted on the verdict."""
        clauses: list[Clause | None] = []
        for check in sorted(self.result.checks, key=lambda check: check.is_detailing):
            clauses += [*clauses_of(self.steps[check.id]), check.clause]
        return list(filter(None, dict.fromkeys([*clauses, *self.result.noted_clauses])))

    @cached_property
    def clauses(self) -> list[Clause]:
        """Those of the further results too."""
        further = clauses_of(steps_behind(self.scene().run.outputs))
        return list(dict.fromkeys([*self.clauses_of_checks, *further]))

    @property
    def to_verify(self) -> list[Clause]:
        """The provisions that acted, and that no source confirmed."""
        return [each for each in self.clauses if each.confidence is Confidence.UNVERIFIED]

    @cached_property
    def _rows(self) -> LoadTable:
        return self.code.in_context(self.inputs, self.table)

    def loads(self, case: int) -> LoadsT:
        declared = self.element.loads
        return self._rows.case(declared, case) if self.inputs.takes_load_cases else declared()

    def recorded(self, case: int) -> Calc:
        return self._record(case)[0]

    def checks_in(self, case: int) -> tuple[CheckResult, ...]:
        """The checks of one load case alone. Their `case` is 0."""
        return self._record(case)[1].checks

    def _record(self, case: int) -> tuple[Calc, Result]:
        if case not in self._recorded:
            run, tally = run_code(self.code, self.inputs, self.loads(case), True), Tally(1)
            tally.add(run, 0, 1)
            self._recorded.setdefault(case, (run, tally.result()))  # another thread may be first
        return self._recorded[case]

    def scene(self, case: int | None = None, check: str | None = None) -> Scene[InputsT, LoadsT]:
        """By default, the governing case and its governing check."""
        case = self.result.governing_case if case is None else case
        governing = self.result.case_check(case)
        check = check or (governing.id if governing else "")
        record = partial(self.recorded, case)
        return Scene(self.inputs, self.loads(case), self.table, self.result, record, check)


def assess(
    element: Element[InputsT, LoadsT],
    inputs: InputsT,
    table: LoadTable,
    progress: Progress | None = None,
) -> Assessment[InputsT, LoadsT]:
    result = evaluate(element.code(inputs.code), inputs, element.loads, table, progress)
    return Assessment(element, inputs, table, result)
