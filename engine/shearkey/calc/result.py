"""The verdict on a member: each check's worst load case, and each load case's worst check."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shearkey.calc.calculation import Calc, NotChecked
from shearkey.calc.checks import (
    NO_NUMBER,
    NO_RESISTANCE,
    STATUSES,
    Check,
    Judgement,
    Status,
    judge_all,
)
from shearkey.calc.clause import Clause
from shearkey.calc.expression import Array, value_of
from shearkey.calc.groups import Alternatives, Rows
from shearkey.text import Text
from shearkey.units import Quantity, Unit


@dataclass(frozen=True)
class CheckResult:
    """A check in its governing load case. A number that does not exist is None."""

    id: str
    title: Text
    status: Status
    utilisation: float | None
    demand: float | None
    capacity: float | None
    unit: Unit
    clause: Clause | None
    reason: Text | None
    location: Text | None
    is_detailing: bool
    case: int


@dataclass(frozen=True, eq=False)
class Result:
    checks: tuple[CheckResult, ...]
    case_ranks: NDArray[np.int_]
    case_utilisations: Array
    """NaN where there is none; infinite for a failure with no ratio."""
    case_checks: NDArray[np.int_]
    """Index into `checks` of the one that governs each case, or -1."""
    governing_case: int
    warnings: tuple[Text, ...]
    not_checked: tuple[NotChecked, ...]
    noted_clauses: tuple[Clause, ...]
    steel_required: Quantity | None
    """The most that any case needs; infinite if no amount suffices."""

    @property
    def status(self) -> Status:
        return self.case_status(self.governing_case)

    @property
    def utilisation(self) -> float | None:
        """The largest of any case; None if there is none, or a failure has no ratio."""
        return _finite(np.fmax.reduce(self.case_utilisations))

    @property
    def governing(self) -> CheckResult | None:
        return self.case_check(self.governing_case)

    def case_status(self, case: int) -> Status:
        return STATUSES[int(self.case_ranks[case])]

    def case_utilisation(self, case: int) -> float | None:
        return _finite(self.case_utilisations[case])

    def case_check(self, case: int) -> CheckResult | None:
        index = int(self.case_checks[case])
        return self.checks[index] if index >= 0 else None

    def __getitem__(self, check_id: str) -> CheckResult:
        return {check.id: check for check in self.checks}[check_id]


class Tally:
    """Gathers runs over some of the load cases into a Result."""

    def __init__(self, cases: int) -> None:
        self._worst: dict[str, tuple[tuple[int, float, int], CheckResult]] = {}
        self._positions: dict[str, int] = {}
        self._ranks = np.full(cases, -1)
        self._utilisations = np.full(cases, np.nan)
        self._checks = np.full(cases, -1)
        self._notes: dict[object, Text | Clause] = {}
        self._not_checked: dict[str, NotChecked] = {}
        self._steel: Quantity | None = None

    def add(self, run: Calc, first: int, count: int) -> None:
        self.add_rows(run, np.arange(first, first + count))

    def add_rows(self, run: Calc, cases: Rows) -> None:
        """Each load case is added once."""
        judgement = judge_all(run.checks, len(cases)) if run.checks else None
        self.add_part(run, judgement, np.arange(len(cases)), cases)

    def add_part(self, run: Calc, judgement: Judgement | None, part: Rows, cases: Rows) -> None:
        """`part` is where these cases stand among those of the run and its judgement."""

        def own(values: Any) -> Any:
            return np.atleast_1d(values[part] if np.ndim(values) else values)

        if judgement:
            judgement = Judgement(*(values[:, part] for values in judgement))
            self._keep_worst_cases(run.checks, judgement, part, cases)
            self._keep_worst_checks(run.checks, judgement, cases)
        self._not_checked = run.not_checked | self._not_checked
        for content, when in run.notes:
            if not (applies := own(when)).any():
                continue
            if isinstance(content, Text):
                first = int(part[np.argmax(applies)])
                self._notes.setdefault(content.template, in_case(content, first))
            else:
                self._notes[content] = content
        if run.steel is not None:
            steel = own(run.steel.value)
            needed = float(np.max(np.where(np.isnan(steel), np.inf, steel)))
            if self._steel is None or needed > self._steel.value:
                self._steel = Quantity(needed, run.steel.unit)

    def _keep_worst_cases(
        self, checks: list[Check], judgement: Judgement, part: Rows, cases: Rows
    ) -> None:
        worst = (each.tolist() for each in _worst(judgement.ranks, judgement.utilisations))
        for row, (check, case, rank, ratio) in enumerate(zip(checks, *worst, strict=True)):
            if rank < 0:
                continue
            if rank == Status.NOT_REQUIRED.rank:
                case, ratio = _most_telling(check, judgement.overridden_by[row])
            self._positions.setdefault(check.id, len(self._positions))
            number = int(cases[case])
            severity = rank, ratio, -number
            if check.id not in self._worst or severity > self._worst[check.id][0]:
                found = Judgement(*(values[row, case] for values in judgement))
                self._worst[check.id] = (
                    severity,
                    _check_result(check, found, int(part[case]), number),
                )

    def _keep_worst_checks(self, checks: list[Check], judgement: Judgement, cases: Rows) -> None:
        is_detailing = np.array([[check.is_detailing] for check in checks])
        is_aside = is_detailing & (judgement.ranks != Status.FAIL.rank)
        utilisations = np.where(is_aside, np.nan, judgement.utilisations)
        rows, ranks, ratios = _worst(judgement.ranks.T, utilisations.T)
        positions = np.array([self._positions.get(check.id, -1) for check in checks])
        is_idle = (ranks < 0) | ((ranks == Status.PASS.rank) & (ratios < 0))  # only detailing
        self._ranks[cases], self._checks[cases] = ranks, np.where(is_idle, -1, positions[rows])
        self._utilisations[cases] = np.fmax.reduce(utilisations)

    def result(self) -> Result:
        # A case for which nothing was checked has not been verified.
        ranks = np.maximum(self._ranks, Status.PASS.rank)
        ranks[self._ranks < 0] = Status.NOT_VERIFIED.rank
        notes = self._notes.values()
        return Result(
            checks=tuple(check for _severity, check in self._worst.values()),
            case_ranks=ranks,
            case_utilisations=self._utilisations,
            case_checks=self._checks,
            governing_case=int(_worst(ranks, self._utilisations)[0]),
            warnings=tuple(note for note in notes if isinstance(note, Text)),
            not_checked=tuple(self._not_checked.values()),
            noted_clauses=tuple(note for note in notes if isinstance(note, Clause)),
            steel_required=self._steel if self._steel and self._steel.value >= 0 else None,
        )


def _worst(ranks: Any, utilisations: Any) -> tuple[Any, Any, Any]:
    """Along the last axis: where the worst is, its rank, and its ratio or -1."""
    rank = ranks.max(axis=-1)
    ratios = np.where(ranks == rank[..., None], np.fmax(utilisations, -1), -2)
    return ratios.argmax(axis=-1), rank, ratios.max(axis=-1)


def _most_telling(check: Check, overridden_by: NDArray[np.int_]) -> tuple[int, float]:
    """Of a check that is never required: the case to take the reason from, and its weight."""
    weights = np.array([*(-1.0 if each.is_idle else 0.0 for each in check.unless), -2.0])
    case = int(weights[overridden_by].argmax())
    return case, float(weights[overridden_by[case]])


def _check_result(check: Check, judgement: Judgement, case: int, number: int) -> CheckResult:
    """`judgement` is that of this check in this case alone."""
    status = STATUSES[int(judgement.ranks)]
    demand, capacity = _finite(_at(check.demand, case)), _finite(_at(check.capacity, case))
    utilisation = _finite(judgement.utilisations)
    reason, clause = None, check.clause
    if (index := int(judgement.overridden_by)) >= 0:
        reason, clause = check.unless[index].reason, check.unless[index].clause or clause
        if utilisation is None:
            demand = capacity = None
    elif status is Status.FAIL and utilisation is None:
        reason = NO_RESISTANCE if capacity is not None and capacity <= 0 else NO_NUMBER
    elif status is Status.FAIL:
        reason = check.advice
    return CheckResult(
        check.id, in_case(check.title, case), status, utilisation, demand, capacity, check.unit,
        clause, reason and in_case(reason, case), check.location and in_case(check.location, case),
        check.is_detailing, number,
    )  # fmt: skip


def in_case(text: Text, case: int = 0) -> Text:
    """A text whose values may be arrays or expressions, with one load case's numbers."""

    def settled(value: object) -> object:
        if isinstance(value, Text):
            return in_case(value, case)
        if isinstance(value, Quantity):
            return Quantity(_at(value.value, case), value.unit)
        return _at(value, case)

    if text.values and isinstance(among := text.values[0][1], Alternatives):
        return in_case(among.texts[among.chosen[case]], case)
    return Text(text.template, tuple((name, settled(value)) for name, value in text.values))


def _at(value: Any, case: int) -> Any:
    value = value_of(value)
    if isinstance(value, np.ndarray):
        return value[case] if value.ndim else value[()]
    return value


def _finite(value: Any) -> float | None:
    return float(value) if math.isfinite(value) else None
