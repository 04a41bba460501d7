"""One member on its way to paper: what all the sections about it share."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from shearkey.calc import CheckResult, Clause, Step
from shearkey.calc.clause import Confidence
from shearkey.inputs import numbers_of
from shearkey.member.assessment import Assessment, Progress
from shearkey.member.code_inputs import EN
from shearkey.member.element import Scene
from shearkey.project.checking import Outcome
from shearkey.report.flow import Block
from shearkey.report.options import SheetOptions
from shearkey.report.printable import cut_to
from shearkey.report.style import SheetStyle
from shearkey.text import _

_SHORT_CASE_NAME = 12  # characters
_LONGEST_CASE_NAME = 24  # ems


@dataclass(frozen=True, eq=False)
class Chapter:
    outcome: Outcome
    assessment: Assessment[Any, Any]
    key: str
    """Of its bookmark."""
    style: SheetStyle
    options: SheetOptions
    progress: Progress | None

    def tick(self, *_progress: int) -> None:
        """Gives whoever waits a chance to cancel."""
        if self.progress:
            self.progress(0, 1)

    @property
    def name(self) -> str:
        return self.style.text(self.outcome.member.name)

    @property
    def title(self) -> str:
        return f"{self.name} · {self.style.text(self.assessment.element.title)}"

    @property
    def is_full(self) -> bool:
        return self.options.detail == "full"

    @property
    def has_cases(self) -> bool:
        return bool(self.assessment.inputs.takes_load_cases)

    @cached_property
    def scene(self) -> Scene[Any, Any]:
        return self.assessment.scene()

    @cached_property
    def checks(self) -> list[tuple[int, CheckResult]]:
        """Numbered, with the detailing rules last."""
        ordered = sorted(self.assessment.result.checks, key=lambda check: check.is_detailing)
        return list(enumerate(ordered, 1))

    def check_key(self, number: int) -> str:
        return f"{self.key}c{number}"

    def case_name(self, case: int, is_brief: bool = False) -> str:
        """With its number, or if brief by that alone, unless the name is short and unique."""
        names = self.assessment.case_names
        name = self.style.text(names[case]).strip()
        if 0 < len(name) <= _SHORT_CASE_NAME and names.count(names[case]) == 1:
            return name
        name = "" if is_brief else cut_to(name, 1, _LONGEST_CASE_NAME)
        return f"#{case + 1} {name}".strip()

    def case_caption(self, case: int) -> str:
        """Empty where there is only one load case."""
        if len(self.assessment.case_names) == 1:
            return ""
        return self.style.text(_("Load case: {case}", case=self.case_name(case)))

    def case_note(self) -> list[Block]:
        """To stand above whatever shows the governing case alone."""
        caption = self.case_caption(self.assessment.result.governing_case)
        return [self.style.note(caption, keep=True)] if caption else []

    @cached_property
    def steps_by_symbol(self) -> dict[str, list[Step]]:
        """Every step behind a check, inputs included."""
        steps = {id(step): step for each in self.assessment.steps.values() for step in each}
        found: dict[str, list[Step]] = {}
        for step in steps.values():
            found.setdefault(step.symbol, []).append(step)
        return found

    @cached_property
    def national_steps(self) -> list[Step]:
        """The nationally determined parameters that acted."""
        if not EN(self.assessment.inputs):
            return []
        steps = (step for each in self.steps_by_symbol.values() for step in each)
        found = (s for s in steps if s.recommended is not None or (s.source and s.source[1].clause))
        return sorted(found, key=lambda step: step.order)

    @cached_property
    def national_inputs(self) -> set[str]:
        """The fields that those steps show, or whose blank a rule has filled."""
        symbols, inputs = {step.symbol for step in self.national_steps}, self.assessment.inputs
        return {step.source[0] for step in self.national_steps if step.source} | {
            name
            for name, field in numbers_of(type(inputs)).items()
            if field.clause and field.symbol in symbols and getattr(inputs, name) is None
        }

    @cached_property
    def assumptions(self) -> dict[Clause, int]:
        """Each with its number."""
        clauses = self.assessment.clauses
        chosen = (each for each in clauses if each.confidence is Confidence.OWN_CHOICE)
        return {clause: number for number, clause in enumerate(chosen, 1)}

    def reference(self, clause: Clause | None) -> str:
        if clause and (number := self.assumptions.get(clause)):
            return self.style.text(_("Assumption {number}", number=number))
        return self.style.text(clause.reference) if clause else ""
