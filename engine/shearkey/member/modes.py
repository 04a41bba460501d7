"""The ways in which a member can fail or be rejected, and what a verdict says of each.

For a given member a mode is checked, not required, not verified, or named as not checked. One that
a method leaves without an answer is not verified, so that silence cannot become a pass.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from shearkey.calc import Calc, Result, Status, not_verified
from shearkey.calc.calculation import NotChecked
from shearkey.calc.checks import only_from
from shearkey.inputs import Inputs, fields_of
from shearkey.member.code_inputs import EN_2004
from shearkey.member.factors import FollowsAnnex
from shearkey.standards.en1992_2004.annexes.annex import Subject
from shearkey.standards.en1992_2004.annexes.countries import COUNTRIES
from shearkey.text import Text, _, listed

InputsT = TypeVar("InputsT", bound=Inputs)

NOT_CHECKED = _("Not checked")
_UNANSWERED = _("This method has no check for it.")


@dataclass(frozen=True, eq=False)
class Mode(Generic[InputsT]):
    id: str
    title: Text
    """Short, since it may stand beside the verdict."""
    checks: tuple[str, ...]
    """The ids of the checks that answer it. `*` stands for anything."""
    subject: Subject | None = None
    """The part of a national annex that its checks rest on, if any."""
    waiver: Callable[[InputsT], Text | None] = lambda inputs: None
    """Why such a member cannot fail in this way, if it cannot."""

    def leave(self, c: Calc, reason: Text) -> None:
        """Name it as not checked. Try what can be tried under `Calc.at_best` first."""
        c.not_checked[self.id] = NotChecked(self.id, self.title, reason)

    def reference(self, inputs: InputsT) -> str | None:
        """Where the engineer says that it is designed."""
        name = "elsewhere_" + self.id.replace("-", "_")
        said: str | None = getattr(inputs, name, None)
        return said if said and fields_of(type(inputs))[name].applies(inputs) else None


@cache
def mode_of(modes: tuple[Mode[InputsT], ...], check_id: str) -> Mode[InputsT] | None:
    """None for a check on the method itself, such as its range."""
    return next((m for m in modes if any(fnmatchcase(check_id, each) for each in m.checks)), None)


def settle(c: Calc, modes: tuple[Mode[InputsT], ...], inputs: InputsT) -> None:
    """After a run: apply the engineer's ticks, and leave no mode without an answer."""
    ticked = {mode: said for mode in modes if (said := mode.reference(inputs))}
    for mode, said in ticked.items():
        mode.leave(c, _("Designed elsewhere: {reference}", reference=said))
    if ticked:  # a tick never hides a failure that was calculated
        kept = (
            only_from(check, Status.FAIL) if mode_of(modes, check.id) in ticked else check
            for check in c.checks
        )
        c.checks[:] = filter(None, kept)
    if c.halt:
        return
    answered = {mode_of(modes, check.id) for check in c.checks}
    for mode in modes:
        if not (mode in answered or mode.id in c.not_checked or mode.waiver(inputs)):
            c.state(mode.id, mode.title, not_verified(True, _UNANSWERED))
    if isinstance(inputs, FollowsAnnex) and inputs.national_annex in COUNTRIES:
        _mind_the_gaps(c, modes, inputs)


def _mind_the_gaps(c: Calc, modes: tuple[Mode[InputsT], ...], inputs: FollowsAnnex) -> None:
    """A recommended value never stands in silently under a country's name."""
    annex, gaps, acts = inputs.national_annex, [], np.False_
    known = annex.known if EN_2004(inputs) else frozenset()
    for check in c.checks:
        mode = mode_of(modes, check.id)
        is_gap = mode is not None and mode.subject is not None and mode.subject not in known
        if mode and is_gap and (needed := only_from(check, Status.PASS)):
            gaps.append(mode.title)
            acts = acts | needed.reached
    named = {"annex": annex.title, "modes": listed(dict.fromkeys(gaps))}
    if inputs.annex_gaps == "fill":
        warning = _(
            "{annex}: the annex is not known whole for this code and these checks: {modes}. By the "
            "designer's choice, recommended or typed values fill its gaps.",
            **named,
        )
        c.note(warning, acts)
    else:
        reason = _(
            "{annex}: the annex is not known whole for this code and these checks: {modes}. Type "
            "its values, or accept the recommended ones under “Where the annex is not known”.",
            **named,
        )
        c.state("annex", _("National annex"), not_verified(acts, reason))


class Answer(NamedTuple):
    """What became of one mode. `status` is None if it is not checked."""

    title: Text
    status: Status | None
    reason: Text | None

    @property
    def state(self) -> Text:
        return self.status.title if self.status else NOT_CHECKED


def answers(modes: tuple[Mode[InputsT], ...], inputs: InputsT, result: Result) -> Iterator[Answer]:
    left = {each.id: each.reason for each in result.not_checked}
    for mode in modes:
        own = [c for c in result.checks if c.id == mode.id or mode_of(modes, c.id) is mode]
        worst = max(own, key=lambda check: check.status.rank, default=None)
        if mode.id in left and (worst is None or worst.status.is_acceptable):
            yield Answer(mode.title, None, left[mode.id])
        elif worst:
            yield Answer(mode.title, worst.status, worst.reason)
        elif waiver := mode.waiver(inputs):
            yield Answer(mode.title, Status.NOT_REQUIRED, waiver)
        else:  # the method stopped before it
            yield Answer(mode.title, Status.NOT_VERIFIED, None)
