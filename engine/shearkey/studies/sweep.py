"""How each check's utilisation moves with one input."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from shearkey.calc import Array, CheckResult, Status
from shearkey.figures.chart import Axis, Chart, Guide, Mark, Series
from shearkey.figures.chart.axes import round_step
from shearkey.inputs import (
    Number,
    Path,
    Rows,
    field_at,
    fields_under,
    in_form_order,
    load_columns,
    superseded,
    value_at,
)
from shearkey.member.assessment import Progress
from shearkey.project.checking import Outcome
from shearkey.project.model import Member
from shearkey.studies.compare import check_each
from shearkey.text import Text, _
from shearkey.units import MM, ONE, Display, convert

_POINTS = 24
_MOST_CURVES = 7
_HIGHEST_SHOWN = 2.5


@dataclass(frozen=True)
class Swept:
    """A numeric input, or (with `case`) one action of one load case."""

    label: Text
    field: Number
    path: Path
    present: float | None
    case: int | None = None

    def applied(self, member: Member, value: float) -> Member:
        if self.case is None:
            return member.with_value(self.path, value)
        return replace(member, loads=member.loads.with_cells({(self.case, self.path[0]): value}))


def sweepable(outcome: Outcome) -> list[Swept]:
    """Every number that a valid member's verdict can depend on."""
    return [*_inputs(outcome), *_actions(outcome)]


def first_swept(options: Sequence[Swept]) -> int:
    """What to open on: a load, the largest force by choice, to see how much more can be carried."""

    def interest(swept: Swept) -> tuple[bool, float]:
        kind, size = swept.field.unit.kind, abs(swept.present or 0)
        is_load = swept.case is not None or kind == "line load"
        return is_load and size > 0, size if is_load and kind != "moment" else 0

    return max(range(len(options)), key=lambda index: interest(options[index]), default=0)


def _inputs(outcome: Outcome) -> Iterator[Swept]:
    inputs, values = outcome.inputs, outcome.member.values
    idle = superseded(inputs)
    for name, field in in_form_order(fields_under(type(inputs), inputs.code)).items():
        if name in idle or not field.applies(inputs):
            continue
        if isinstance(field, Number):
            yield Swept(field.label, field, (name,), value_at(values, (name,)))
        elif isinstance(field, Rows):
            table = field.label
            cells = fields_under(field.row, inputs.code).items()
            columns = {k: f for k, f in cells if isinstance(f, Number) and f.applies(inputs)}
            for row, key in product(range(len(getattr(inputs, name))), columns):
                column, path = columns[key], (name, row, key)
                label = _(
                    "{table}, row {row}, {column}", table=table, row=row + 1, column=column.label
                )
                yield Swept(label, column, path, value_at(values, path))


def _actions(outcome: Outcome) -> Iterator[Swept]:
    loads = outcome.member.loads
    case = outcome.assessment.result.governing_case if outcome.assessment else 0
    for name, action in load_columns(outcome.member.element.loads, outcome.inputs).items():
        named = field_at(outcome.member.element.loads, (name,), outcome.member.code).label
        label = _("{action} in “{case}”", action=named, case=loads.names[case])
        yield Swept(label, action, (name,), float(loads.columns[name][case]), case)


def trial_values(swept: Swept, display: Display, span: tuple[float, float] | None = None) -> Array:
    """Round numbers in the unit shown: by default from half to twice the present value."""
    field, present = swept.field, swept.present
    if span is None and present:
        ends = (present / 2, present * 2 + field.integer * 2)
        span = min(ends), max(ends)
    elif span is None:
        reach = _usual_reach(field)
        span = (-reach, field.low + reach if field.low > 0 else reach)
    low, high = max(span[0], field.low), min(span[1], field.high)
    values = [] if present is None else [present]
    if len(sizes := [size for size in _listed_sizes(swept) if low <= size <= high]) > 2:
        values = [size for size in sizes if not math.isclose(size, values[0])] + values
    elif high > low:
        shown = display.unit(field.unit)
        start, end = convert(low, field.unit, shown), convert(high, field.unit, shown)
        step = round_step((end - start) / _POINTS, 0.8)
        step = max(round(step), 1) if field.integer else step
        multiples = np.arange(math.ceil(start / step - 1e-9), math.floor(end / step + 1e-9) + 1)
        values += convert(np.round(multiples * step, 10), shown, field.unit).tolist()
    return np.unique(values)


def _listed_sizes(swept: Swept) -> list[float]:
    """A bar or a bolt of a listed size is tried in the other sizes of its series."""
    is_size = swept.field.unit.base == MM.base and swept.present is not None
    return swept.field.series_of(swept.present or 0) if is_size else []


def _usual_reach(field: Number) -> float:
    """Where there is no present value to go by. The limits on loads are too wide to be of use."""
    usual = {"force": 500e3, "moment": 200e6, "line load": 50.0}
    return usual.get(field.unit.kind, field.high - field.low)


@dataclass(frozen=True, eq=False)
class Sweep:
    swept: Swept
    values: Array
    outcomes: list[Outcome]

    def nearest(self, value: float) -> float:
        """The value tried that a click at `value` means."""
        return float(self.values[np.abs(self.values - value).argmin()])

    def chart(self) -> Chart:
        curves: dict[str, tuple[CheckResult, Array]] = {}
        for index, outcome in enumerate(self.outcomes):
            for check in outcome.assessment.result.checks if outcome.assessment else ():
                if check.utilisation is not None:
                    blank = np.full(len(self.values), np.nan)
                    curves.setdefault(check.id, (check, blank))[1][index] = check.utilisation
        shown = sorted(curves.values(), key=lambda curve: -_interest(*curve))[:_MOST_CURVES]
        series = [Series(check.title, self.values, ratios) for check, ratios in shown]
        ratios = np.array([outcome.utilisation for outcome in self.outcomes], dtype=float)
        passes = np.array([outcome.status is Status.PASS for outcome in self.outcomes])
        if passes.any():
            passing = Series(_("Member passes"), self.values[passes], ratios[passes], Mark.POINTS)
            series.append(passing)
        guides = [Guide(_("Limit"), 1.0)]
        if self.swept.present is not None:
            guides.append(Guide(_("Present value"), self.swept.present, vertical=True))
        highest = max([1.0, *(float(np.nanmax(curve)) for _check, curve in shown)])
        note = _("A gap is a value that is invalid, outside the code’s range, or has no ratio.")
        return Chart(
            Axis(self.swept.label, self.swept.field.unit),
            Axis(_("Utilisation"), ONE, 0, min(highest * 1.1, _HIGHEST_SHOWN)),
            series,
            guides,
            note=note if np.isnan(ratios).any() else None,
        )


def _interest(check: CheckResult, ratios: Array) -> float:
    """Checks that come near failing, or that move, are the ones worth a curve."""
    highest, change = float(np.nanmax(ratios)), float(np.nanmax(ratios) - np.nanmin(ratios))
    return highest + change - (check.is_detailing and highest <= 1)


def sweep(
    member: Member,
    swept: Swept,
    display: Display,
    span: tuple[float, float] | None = None,
    progress: Progress | None = None,
) -> Sweep:
    values = trial_values(swept, display, span)
    members = [swept.applied(member, value) for value in values.tolist()]
    return Sweep(swept, values, check_each(members, display, progress))
