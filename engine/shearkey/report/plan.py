"""Which lines of working are printed, under what heading, and with what number."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from shearkey.calc import CheckResult, Step
from shearkey.calc.expression import Operation
from shearkey.calc.place import unplaced
from shearkey.calc.working import steps_behind
from shearkey.figures.equation.outline import formula_key, under_headings
from shearkey.figures.equation.working import operands_of, operands_of_check
from shearkey.report.chapter import Chapter
from shearkey.text import _


@dataclass
class Item:
    """One numbered line: a step written out, or a row of steps whose formulas came before."""

    steps: list[Step]
    place: str | None = None
    """None for a step that is written out."""
    number: int = 0


@dataclass
class Part:
    """A heading, or a check, with its lines."""

    title: str
    case: int
    steps: Sequence[Step]
    check: tuple[int, CheckResult] | None = None
    is_brief: bool = False
    """It opens with its result, and has no heading of its own."""
    items: list[Item] = field(default_factory=list)


class Plan:
    """A line is printed once: load cases share one that reads the same and rests on the same."""

    def __init__(self, chapter: Chapter) -> None:
        self._chapter = chapter
        self._items: dict[Hashable, Item] = {}
        self._keys: dict[int, tuple[Step, int]] = {}  # holds each step, so its id is not reused
        self._identities: dict[Hashable, int] = {}
        self._written: dict[Hashable, Item] = {}
        self._needed_by: dict[int, int] = {}
        self._count = 0

    def number(self, step: Step) -> int:
        """Of its line; 0 if it has none."""
        item = None if step.is_input else self._items.get(self._key(step))
        return item.number if item else 0

    def model(self, step: Step) -> int:
        """The number of the line that has this step's formula written out."""
        return self._written[formula_key(step)].number

    def checks(self) -> list[Part]:
        """What checks share comes first, under its headings."""
        chapter, parts = self._chapter, list[Part]()
        for number, check in chapter.checks:
            is_whole = chapter.is_full or chapter.is_decisive(check)
            if chapter.has_lines(check):
                steps = chapter.assessment.steps[check.id] if is_whole else self._closing(check)
                is_brief = not is_whole or (check.is_detailing and not chapter.is_decisive(check))
                parts.append(Part("", check.case, steps, (number, check), is_brief))
        parts.sort(key=lambda part: part.is_brief)
        whole = [part for part in parts if chapter.is_full or not part.is_brief]
        return self._filled([*self._shared(whole), *parts])

    def values(self, title: str, case: int, values: Iterable[Step]) -> list[Part]:
        """The working behind some results, as far as it has not been printed."""
        return self._filled([Part(title, case, steps_behind(values))])

    def _closing(self, check: CheckResult) -> list[Step]:
        run = self._chapter.assessment.recorded(check.case)
        sides = operands_of_check(run, check, sides_only=True)
        return sorted((s for side in sides for s in _with_source(side)), key=lambda s: s.order)

    def _shared(self, parts: Sequence[Part]) -> list[Part]:
        cases: dict[int, dict[int, Step]] = {}
        for part in parts:
            cases.setdefault(part.case, {}).update((id(step), step) for step in part.steps)
            if part.check:
                self._needed_by = (
                    dict.fromkeys(map(id, part.steps), part.check[0]) | self._needed_by
                )
        return [
            Part(self._chapter.style.text(heading), case, group)
            for case, steps in cases.items()
            for heading, group in under_headings(sorted(steps.values(), key=lambda s: s.order))
            if heading
        ]

    def _filled(self, parts: list[Part]) -> list[Part]:
        for part in parts:
            self._fill(part)
            for item in part.items:
                self._count += 1
                item.number = self._count
        return [part for part in parts if part.items or part.check]

    def _fill(self, part: Part) -> None:
        closing = set(map(id, self._closing(part.check[1]))) if part.check else set()
        rows: dict[str, Item] = {}
        for step in part.steps:
            if step.is_input or self._key(step) in self._items:
                continue
            formula = formula_key(step)
            is_repeated = formula in self._written and id(step) not in closing
            if is_repeated and (place := self._place(step, part)):
                if place not in rows:
                    rows[place] = Item([], place)
                    part.items.append(rows[place])
                item = rows[place]
                item.steps.append(step)
            else:
                part.items.append(item := Item([step]))
                self._written.setdefault(formula, item)
                rows = {}  # what rests on this line must come after it
            self._items[self._key(step)] = item

    def _place(self, step: Step, part: Part) -> str:
        """Empty if nothing would tell its row from the line with the formula."""
        text = self._chapter.style.text
        place = ", ".join(map(text, unplaced(step.description)[1]))
        if not place and part.check:
            place = text(part.check[1].location or "")
        elif not place and self._chapter.is_full and (number := self._needed_by.get(id(step))):
            place = text(_("for check {number}", number=number))
        return place and text(_("Likewise, {place}", place=place))

    def _key(self, step: Step) -> int:
        if id(step) not in self._keys:
            identity = (
                step.symbol,
                float(step.value),
                step.is_input or formula_key(step),
                *map(self._key, operands_of(step)),
            )
            key = self._identities.setdefault(identity, len(self._identities))
            self._keys[id(step)] = step, key
        return self._keys[id(step)][1]


def _with_source(step: Step) -> list[Step]:
    """A line that only picks one of its operands says little without that operand's line."""
    formula = step.formula
    is_choice = isinstance(formula, Operation) and formula.name in ("min", "max")
    picked = (each for each in operands_of(step) if is_choice and each.value == step.value)
    source = next(picked, None)
    return [step, *_with_source(source)] if source is not None else [step]
