"""From a member as entered to its verdict, or to what stands in the way of one."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from shearkey.calc import Status
from shearkey.inputs import (
    Inputs,
    LoadProblem,
    Problem,
    field_at,
    validate,
    validate_loads,
)
from shearkey.member.assessment import Assessment, Progress, assess, evaluate_together
from shearkey.member.factors import FollowsAnnex
from shearkey.project.model import Member, Project, SavedVerdict
from shearkey.standards.en1992_2004.annexes.annex import Annex
from shearkey.standards.en1992_2004.annexes.countries import NO_ANNEX
from shearkey.text import Text, _, labelled
from shearkey.units import Display
from shearkey.version import __version__


@dataclass(frozen=True, eq=False)
class Outcome:
    member: Member
    inputs: Inputs
    """With defaults in place of bad values: good for telling which fields apply, and no more."""
    problems: tuple[Problem, ...]
    load_problems: tuple[LoadProblem, ...]
    assessment: Assessment[Any, Any] | None = None
    """None if anything is wrong with the input."""

    @property
    def is_valid(self) -> bool:
        return not self.problems and not self.load_problems

    @property
    def annex(self) -> Annex:
        return self.inputs.national_annex if isinstance(self.inputs, FollowsAnnex) else NO_ANNEX

    @property
    def status(self) -> Status:
        return self.assessment.result.status if self.assessment else Status.NOT_VERIFIED

    @property
    def utilisation(self) -> float | None:
        return self.assessment.result.utilisation if self.assessment else None

    @property
    def complaints(self) -> list[Text]:
        """Each problem with the name of its field, for where the field is not in view."""
        return [*map(self._about_field, self.problems), *map(self._about_case, self.load_problems)]

    def _about_field(self, problem: Problem) -> Text:
        path, declared = problem.path, self.member.element.inputs
        label = field_at(declared, path, self.member.code).label
        if len(path) == 3:
            table = field_at(declared, (path[0],), self.member.code).label
            label = _("{table}, row {row}, {column}", table=table, row=path[1] + 1, column=label)
        return labelled(label, problem.message)

    def _about_case(self, problem: LoadProblem) -> Text:
        if problem.row is None:
            return problem.message
        place = _(
            "Load case {row} ({name}), {column}",
            row=problem.row + 1,
            name=self.member.loads.names[problem.row],
            column=field_at(self.member.element.loads, (problem.column,), self.member.code).label,
        )
        return labelled(place, problem.message)


def validate_member(member: Member, display: Display) -> Outcome:
    """The problems alone, which is quick however many load cases there are."""
    declared = member.element
    inputs, problems = validate(declared.inputs, member.code, member.values, display)
    load_problems = validate_loads(declared.loads, inputs, member.loads, display)
    return Outcome(member, inputs, problems, load_problems)


def check_member(member: Member, display: Display, progress: Progress | None = None) -> Outcome:
    outcome = validate_member(member, display)
    if not outcome.is_valid:
        return outcome
    assessment = assess(member.element, outcome.inputs, member.loads, progress)
    return replace(outcome, assessment=assessment)


def check_copies(members: Sequence[Member], display: Display) -> list[Outcome]:
    """What `check_member` gives for each of some members that differ in their load cases alone."""
    outcomes = [validate_member(member, display) for member in members]
    if not outcomes or not all(outcome.is_valid for outcome in outcomes):
        return [check_member(member, display) for member in members]
    declared, inputs = members[0].element, outcomes[0].inputs
    tables = [member.loads for member in members]
    results = evaluate_together(declared.code(inputs.code), inputs, declared.loads, tables)
    return [
        replace(outcome, assessment=Assessment(declared, inputs, outcome.member.loads, result))
        for outcome, result in zip(outcomes, results, strict=True)
    ]


def with_verdicts(project: Project, outcomes: Iterable[Outcome | None]) -> Project:
    """The project as it is saved: one outcome for each member, None if it is not known yet."""

    def verdict(outcome: Outcome | None) -> SavedVerdict | None:
        if outcome is None or outcome.assessment is None:
            return None
        ratio = outcome.utilisation
        return SavedVerdict(outcome.status.value, ratio and round(ratio, 4), __version__)

    pairs = zip(project.members, outcomes, strict=True)
    return replace(project, members=tuple(replace(m, saved_verdict=verdict(o)) for m, o in pairs))


def verdict_change(outcome: Outcome, display: Display) -> Text | None:
    """What to tell the engineer if a member just opened no longer gives its saved result."""
    saved, ratio = outcome.member.saved_verdict, outcome.utilisation
    if saved is None:
        return None
    if ratio is None or saved.utilisation is None:
        same_ratio = ratio is saved.utilisation
    else:
        same_ratio = math.isclose(ratio, saved.utilisation, rel_tol=1e-6, abs_tol=1e-4)
    if same_ratio and saved.status == outcome.status.value:
        return None
    return _(
        "{name} was saved by Shearkey {version} as “{before}” ({old}); now: “{after}” ({new}).",
        name=outcome.member.name,
        version=saved.program_version,
        before=Status(saved.status).title,
        old=display.number(saved.utilisation) if saved.utilisation is not None else None,
        after=outcome.status.title,
        new=display.number(ratio) if ratio is not None else None,
    )
