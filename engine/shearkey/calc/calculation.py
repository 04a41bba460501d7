"""What a method writes its steps and checks to."""

import copy
import math
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ContextDecorator, contextmanager
from functools import wraps
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np

from shearkey.calc.checks import Check, Override, Status, only_from
from shearkey.calc.clause import Clause
from shearkey.calc.expression import Expr, Step, Truth, Value, anywhere, value_of
from shearkey.calc.functions import negate
from shearkey.calc.groups import Unlike
from shearkey.inputs import Number, Record, fields_under, numbers_of
from shearkey.text import Text, _
from shearkey.units import NEWTON_MM, ONE, FormulaUnits, Quantity, Unit, convert

RecordT = TypeVar("RecordT", bound=Record)
T = TypeVar("T")
Work = TypeVar("Work", bound=Callable[..., Any])
_ONE_THREAD = threading.RLock()


class Note(NamedTuple):
    """A warning, or a clause that acted without a line of its own."""

    content: Text | Clause
    when: Any


class NotChecked(NamedTuple):
    """A way to fail that the verdict does not speak for."""

    id: str
    title: Text
    reason: Text


class Halt(Exception):
    """The method cannot go on for this load case. `Calc.run` catches it."""

    def __init__(self, status: Status, reason: Text) -> None:
        super().__init__(reason)
        self.status, self.reason = status, reason


class _Heading(ContextDecorator):
    def __init__(self, open_headings: list[Text], title: Text) -> None:
        self._open, self._title = open_headings, title

    def __enter__(self) -> None:
        self._open.append(self._title)

    def __exit__(self, *_exception: object) -> None:
        self._open.pop()


class Calc:
    """One run of a method. Plain, it passes floats and arrays through; recorded, it keeps steps."""

    def __init__(self, recording: bool = False, code: str = "", kept: Any = None) -> None:
        """`code` sets the notation of the inputs."""
        self.recording, self.code, self._kept = recording, code, kept
        self.notation: Mapping[str, str] = {}
        """How this code writes a step's symbol. `values` keeps the method's own."""
        self.values: dict[str, Quantity] = {}
        self.checks: list[Check] = []
        self.notes: list[Note] = []
        self.not_checked: dict[str, NotChecked] = {}
        self._outputs: list[Step | Callable[[], Value | None]] = []
        self.steel: Quantity | None = None
        self.halt: Halt | None = None
        self._reached: Any = True
        self._prefix = ""
        self._renaming: tuple[str, Text] | None = None
        self._steps = 0
        self._headings: list[Text] = []

    def run(self, method: Callable[..., T], *arguments: Any) -> T | None:
        """Call `method(self, *arguments)`. None if it halted; `halt` then says why."""
        try:
            with np.errstate(all="ignore"):
                return method(self, *arguments)
        except Halt as halt:
            self.halt = halt
            return None

    def alike(self, key: Any) -> Any:
        """A truth value or whole number to branch on, where `where` will not do. If the load cases
        differ in it, the run is given up, and each group of them is run by itself."""
        key = value_of(key)
        if not isinstance(key, np.ndarray):
            return key
        if (key != key[0]).any():
            raise Unlike(key, self._kept)
        return key[0]

    def once(self, work: Callable[[], T]) -> T:
        """The one costly result that the runs of those groups take over: arrays, or named tuples
        of them, with the load cases along the last axis."""
        if self._kept is None:
            self._kept = work()
        kept: T = self._kept
        return kept

    def __getitem__(self, symbol: str) -> Quantity:
        """The latest value given to a symbol (`part.symbol` inside a part)."""
        if symbol not in self.values:
            self._work_out_the_rest()
        return self.values[symbol]

    def symbols(
        self, record: RecordT, units: FormulaUnits = NEWTON_MM, suffix: str = ""
    ) -> RecordT:
        """A copy of a record whose numbers are ready for formulas, in `units`.

        Rows of a table are left alone: pass each with a `suffix` such as ",2".
        """
        ready = copy.copy(record)
        for name, field in numbers_of(type(record)).items():
            value = value_of(getattr(record, name))
            if value is None:
                continue
            unit = field.unit if units is NEWTON_MM else units.counterpart(field.unit)
            value = np.float64(convert(value, field.unit, unit))
            if self.recording:
                shown = fields_under(type(record), self.code)[name]
                assert isinstance(shown, Number)
                value = self._step(shown.symbol + suffix, value, unit, shown.label, None)
                value.source = name, field
            object.__setattr__(ready, name, value)
        return ready

    def step(
        self, symbol: str, value: Value, unit: Unit, description: Text, clause: Clause | None = None
    ) -> Value:
        """Name a value: a formula, or a plain number such as a tabulated coefficient.

        `unit` is the one that the formula gives. `symbol` is written as "rho_l" or "V_Rd,c".
        """
        if self.recording:
            value = self._step(self.notation.get(symbol, symbol), value, unit, description, clause)
        elif not isinstance(value, np.ndarray):
            value = np.float64(value)  # type: ignore[arg-type]
        self.values[self._prefix + symbol] = Quantity(value_of(value), unit)
        return value

    def national(
        self,
        symbol: str,
        value: Value,
        unit: Unit,
        description: Text,
        clause: Clause,
        recommended: "Value | None" = None,
    ) -> Value:
        """A step that a national annex may set, for the sheet's table of those that acted.

        Give `recommended` where an annex has replaced it.
        """
        step = self.step(symbol, value, unit, description, clause)
        if isinstance(step, Step):
            step.recommended = value_of(value if recommended is None else recommended)
        return step

    def solved(
        self,
        symbol: str,
        value: Any,
        unit: Unit,
        description: Text,
        clause: Clause | None = None,
        *,
        after: Sequence[Value] = (),
        residual: Quantity | None = None,
    ) -> Value:
        """Name a number found by iteration or geometry, from the steps listed in `after`."""
        step = self.step(symbol, value_of(value), unit, description, clause)
        if isinstance(step, Step):
            step.after = tuple(earlier for earlier in after if isinstance(earlier, Expr))
            step.residual = residual
        return step

    def converted(self, value: Value, source: Unit, target: Unit) -> Value:
        """A named value in another unit, for a formula that is written for that unit."""
        if source.factor == target.factor:
            return value
        ratio = convert(1.0, source, target)
        result: Value = value * ratio if ratio > 1 else value / (1 / ratio)
        if isinstance(value, Step):
            return self._step(value.symbol, result, target, value.description, None)
        return result

    def _step(
        self, symbol: str, value: Any, unit: Unit, description: Text, clause: Clause | None
    ) -> Step:
        self._steps += 1
        if self._renaming:
            symbol += self._renaming[0]
            description = _("{quantity}, {place}", quantity=description, place=self._renaming[1])
        step = Step(symbol, value, unit, description, clause, self._steps)
        if self._headings:
            step.heading = self._headings[-1]
        return step

    def heading(self, title: Text) -> "_Heading":
        """Steps made inside stand under `title` in the working; the innermost heading wins.

        It is for what checks share: section, materials, losses. A step under no heading stands
        with the first check that needs it.
        """
        return _Heading(self._headings, title)

    @contextmanager
    def part(self, name: str) -> Iterator[None]:
        """Keep the values of one edge or row apart from the others', as `c["name.symbol"]`."""
        outer, self._prefix = self._prefix, f"{self._prefix}{name}."
        try:
            yield
        finally:
            self._prefix = outer

    @contextmanager
    def renamed(self, tag: str, name: Text) -> Iterator[None]:
        """For provisions applied to a second material: its steps carry `tag` and `name`."""
        outer, self._renaming = self._renaming, (tag, name)
        try:
            with self.part(tag):
                yield
        finally:
            self._renaming = outer

    def check(
        self,
        id: str,
        title: Text,
        demand: Value,
        capacity: Value,
        unit: Unit,
        clause: Clause | None,
        *,
        unless: Sequence[Override] = (),
        detailing: bool = False,
        location: Text | None = None,
        advice: Text | None = None,
        shows: Sequence[Value] = (),
    ) -> None:
        """Require 0 ≤ demand ≤ capacity, with a capacity above zero.

        The first of `unless` that holds takes the comparison's place. A `detailing` check counts
        towards the member's utilisation only when it fails. `advice` is shown on failure. The
        working is every step that demand and capacity rest on, and those in `shows`.
        """
        for side in (demand, capacity):
            if isinstance(side, Step) and side.unit.factor != unit.factor:
                raise ValueError(f"{side.symbol} is in {side.unit.label}, not {unit.label}")
        self.checks.append(
            Check(
                id, title, demand, capacity, unit, clause, tuple(unless), detailing, location,
                advice, tuple(shows), self._reached,
            )
        )  # fmt: skip

    def state(self, id: str, title: Text, override: Override) -> None:
        """A check with nothing to compare. It is listed only in the cases where it acts."""
        reached = self._reached & value_of(override.when)
        if anywhere(reached):
            nothing = math.nan
            self.checks.append(
                Check(
                    id, title, nothing, nothing, ONE, override.clause, (override,), reached=reached
                )
            )

    @contextmanager
    def at_best(self) -> Iterator[None]:
        """For checks made with the most favourable value of an input that is missing. They prove
        nothing by passing, so each is listed only in the cases where it does not."""
        first = len(self.checks)
        try:
            yield
        finally:
            kept = (only_from(check, Status.NOT_VERIFIED) for check in self.checks[first:])
            self.checks[first:] = filter(None, kept)

    @contextmanager
    def only(self, when: Truth) -> Iterator[None]:
        """Checks and notes made inside concern just these load cases, and are dropped if none."""
        outer, first = self._reached, len(self.checks)
        self._reached = outer & value_of(when)
        try:
            yield
        finally:
            if not anywhere(self._reached):
                del self.checks[first:]
            self._reached = outer

    def pass_over(self, id: str, title: Text, override: Override) -> None:
        """Go on only where `override` does not act."""
        self._stop(id, title, override)

    def in_scope(self, holds: Truth, reason: Text, clause: Clause | None = None) -> None:
        """Go on only where `holds`; any other load case is not applicable, with this reason."""
        outside = Override(Status.NOT_APPLICABLE, negate(holds), reason, clause)
        self._stop("scope", _("Range of the method"), outside)

    def solvable(self, holds: Truth, reason: Text, clause: Clause | None = None) -> None:
        """Go on only where `holds`; any other load case fails, with this reason."""
        self._stop(
            "solution", _("Equilibrium"), Override(Status.FAIL, negate(holds), reason, clause)
        )

    def _stop(self, id: str, title: Text, override: Override) -> None:
        self.state(id, title, override)
        stopped = value_of(override.when)
        if anywhere(stopped):
            self._reached = self._reached & ~np.asarray(stopped)
            if not anywhere(self._reached):
                raise Halt(override.status, override.reason)

    def note(self, content: Text | Clause, when: Truth = True) -> None:
        """Put a warning on the sheet; or, for a clause, list it as one that acted."""
        acts = self._reached & value_of(when)
        if anywhere(acts):
            self.notes.append(Note(content, acts))

    def output(self, *steps: Value) -> None:
        """Results that are no check, such as a capacity. Only a recorded run keeps them."""
        self._outputs += [step for step in steps if isinstance(step, Step)]

    def output_later(self, work: "Callable[[], Value | None]") -> None:
        """A costly one, worked out only if somebody looks."""
        if self.recording:
            self._outputs.append(self.heading(self._headings[-1])(work) if self._headings else work)

    @property
    def outputs(self) -> list[Step]:
        return self._work_out_the_rest()

    def _work_out_the_rest(self) -> list[Step]:
        with _ONE_THREAD, np.errstate(all="ignore"):  # the window and a sheet may share a run
            worked = (each if isinstance(each, Step) else each() for each in self._outputs)
            steps = [step for step in worked if isinstance(step, Step)]
            self._outputs = [*steps]
        return steps

    def steel_required(self, amount: Value, unit: Unit) -> None:
        """The figure by which codes are compared. NaN or infinity: no amount suffices."""
        self.steel = Quantity(np.where(self._reached, value_of(amount), -np.inf), unit)


def heading(title: Text) -> Callable[[Work], Work]:
    """`Calc.heading` round a function whose first argument is the Calc, or round a method of an
    object that keeps it as `c`. Put it below `@cached_property`."""

    def decorate(work: Work) -> Work:
        @wraps(work)
        def headed(first: Any, /, *arguments: Any, **keywords: Any) -> Any:
            c: Calc = first if isinstance(first, Calc) else first.c
            if not c.recording:
                return work(first, *arguments, **keywords)
            with c.heading(title):
                return work(first, *arguments, **keywords)

        return cast(Work, headed)

    return decorate
