"""“Size it”: an element's proposals, each confirmed by the ordinary check before it is offered."""

from dataclasses import dataclass

from shearkey.member.assessment import Progress, has_no_failure
from shearkey.project.checking import Outcome, validate_member
from shearkey.project.model import Member
from shearkey.studies.compare import check_each
from shearkey.text import Text, _
from shearkey.units import Display


@dataclass(frozen=True)
class Option:
    title: Text
    outcome: Outcome
    """Its `member` is the sized one."""


@dataclass(frozen=True)
class Options:
    options: tuple[Option, ...]
    remark: Text | None
    """Always there if there are no options."""


def size_member(member: Member, display: Display, progress: Progress | None = None) -> Options:
    entered = validate_member(member, display)
    if not entered.is_valid:
        return Options((), entered.complaints[0])
    sizing = member.element.size(entered.inputs, member.loads, member.basis.rules)
    members = [member.with_values(proposal.changes) for proposal in sizing.proposals]
    outcomes = check_each(members, display, progress)
    options = [
        Option(proposal.title, outcome)
        for proposal, outcome in zip(sizing.proposals, outcomes, strict=True)
        if outcome.assessment and has_no_failure(outcome.assessment.result)
    ]
    nothing = None if options else _("No layout that was tried passes.")
    return Options(tuple(options), sizing.remark or nothing)
