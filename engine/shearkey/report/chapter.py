"""One member on its way to paper: what all the sections about it share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from shearkey.calc import CheckResult, Clause, Status, Step
from shearkey.calc.clause import Confidence
from shearkey.calc.working import steps_behind
from shearkey.inputs import numbers_of
from shearkey.member.assessment import Assessment, Progress
from shearkey.member.code_inputs import EN
from shearkey.member.element import Scene
from shearkey.project.checking import Outcome
from shearkey.project.model import Project
from shearkey.report.flow import Block
from shearkey.report.options import SheetOptions
from shearkey.report.printable import cut_to
from shearkey.report.style import SheetStyle
from shearkey.text import _

_SHORT_CASE_NAME = 12  # characters
_MOST_NAMED = 1000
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
    project: Project
    alike: Sequence["Chapter"] = ()
    """The members of its schedule, itself among them. The others have no pages of their own."""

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
    def has_working(self) -> bool:
        return self.options.detail != "summary"

    @property
    def has_results(self) -> bool:
        """The values that are no check."""
        return self.options.detail != "standard"

    def is_decisive(self, check: CheckResult) -> bool:
        return check is self.assessment.result.governing or check.status is Status.FAIL

    def has_lines(self, check: CheckResult) -> bool:
        """Whether it is in the working. Otherwise its row in the table of checks is all."""
        is_minor = check.is_detailing or check.status is Status.NOT_REQUIRED
        return self.is_full or (self.has_working and (self.is_decisive(check) or not is_minor))

    def takes_loads(self, steps: Iterable[Step]) -> bool:
        """Whether these lines may differ between load cases. A solved force hides its sources."""
        actions = set(numbers_of(self.assessment.element.loads).values())
        return any(
            step.source[1] in actions if step.source else step.formula is None and not step.clause
            for step in steps_behind(steps)
        )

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

    @cached_property
    def _has_short_case_names(self) -> bool:
        names = [self.style.text(name).strip() for name in self.assessment.case_names[:_MOST_NAMED]]
        is_short = all(0 < len(name) <= _SHORT_CASE_NAME for name in names)
        return is_short and len(set(names)) == len(self.assessment.case_names)

    def case_name(self, case: int, is_brief: bool = False) -> str:
        """With its number, or if brief by that alone, unless all names are short and distinct."""
        name = self.style.text(self.assessment.case_names[case]).strip()
        if self._has_short_case_names:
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
    def _clauses(self) -> list[Clause]:
        everyone = (self, *self.alike)
        lists = (
            one.assessment.clauses if self.has_results else one.assessment.clauses_of_checks
            for one in everyone
        )
        return list(dict.fromkeys(each for clauses in lists for each in clauses))

    @cached_property
    def assumptions(self) -> dict[Clause, int]:
        """Each with its number."""
        chosen = (each for each in self._clauses if each.confidence is Confidence.OWN_CHOICE)
        return {clause: number for number, clause in enumerate(chosen, 1)}

    @property
    def to_verify(self) -> list[Clause]:
        return [each for each in self._clauses if each.confidence is Confidence.UNVERIFIED]

    @cached_property
    def main_standard(self) -> str:
        """The one in the code's title, or nothing."""
        title = self.style.text(self.assessment.code.title)
        cited = (each.standard for each in self._clauses if each.standard)
        return next((standard for standard in cited if title.startswith(standard)), "")

    def reference(self, clause: Clause | None, is_short: bool = False) -> str:
        if clause is None:
            return ""
        if number := self.assumptions.get(clause):
            short, whole = (
                _("Assum. {number}", number=number),
                _("Assumption {number}", number=number),
            )
            return self.style.text(short if is_short else whole)
        if is_short and clause.number and clause.standard == self.main_standard:
            clause = replace(clause, standard="")
        return self.style.text(clause.reference).strip()
