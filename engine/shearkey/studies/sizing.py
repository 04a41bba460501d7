"""“Size it”: an element's proposals, each confirmed by the ordinary check before it is offered."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from shearkey.inputs import Values, fields_of
from shearkey.member.assessment import Progress, has_no_failure
from shearkey.member.element import OfficeRules, Sizing
from shearkey.member.schedule.marks import schedule_of
from shearkey.project.checking import Outcome, validate_member
from shearkey.project.model import Member
from shearkey.studies.compare import check_each
from shearkey.studies.ease import efforts, oddities, round_spacings
from shearkey.text import Text, _, sentences
from shearkey.units import Display

_MOST_OFFERED = 6


@dataclass(frozen=True)
class Option:
    title: Text
    outcome: Outcome
    """Its `member` is the sized one."""
    changes: Values


@dataclass(frozen=True)
class Options:
    options: tuple[Option, ...]
    remark: Text | None
    """Always there if there are no options."""
    changeable: frozenset[str] = frozenset()
    """The inputs that the search would change, if they were not locked."""


def _searches(entered: Outcome, rules: OfficeRules) -> Iterator[Sizing]:
    """An office with no list of spacings is offered round ones as well."""
    member, inputs = entered.member, entered.inputs
    yield (first := member.element.size(inputs, member.loads, rules))
    layouts = (validate_member(member.with_values(p.changes), Display()) for p in first.proposals)
    if not rules.spacings and any(oddities(each.inputs, rules) for each in layouts):
        rounded = replace(rules, spacings=round_spacings(inputs.inch_pound))
        yield member.element.size(inputs, member.loads, rounded)


def size_member(
    member: Member,
    display: Display,
    progress: Progress | None = None,
    locked: frozenset[str] = frozenset(),
) -> Options:
    """The easiest to build comes first."""
    entered = validate_member(member, display)
    if not entered.is_valid:
        return Options((), entered.complaints[0])
    rules = replace(member.basis.rules, locked=locked.intersection(fields_of(type(entered.inputs))))
    searches, proposals, changeable = list(_searches(entered, rules)), [], set[str]()
    for proposal in (each for search in searches for each in search.proposals):
        changed = {name for name, value in proposal.changes.items() if member.values[name] != value}
        changeable |= changed
        if not changed & locked and proposal not in proposals:
            proposals.append(proposal)
    outcomes = check_each([member.with_values(p.changes) for p in proposals], display, progress)
    options = [
        Option(proposal.title, outcome, proposal.changes)
        for proposal, outcome in zip(proposals, outcomes, strict=True)
        if outcome.assessment and has_no_failure(outcome.assessment.result)
    ]
    effort = efforts(entered.inputs, [option.outcome.inputs for option in options], rules)
    ranked = [options[at] for at in sorted(range(len(options)), key=effort.__getitem__)]
    remark = searches[0].remark
    if not options and rules.locked:
        remark = _("No proposal keeps the locked inputs as they are.")
    elif not options:
        remark = remark or _("No layout that was tried passes.")
    buildable = tuple(islice((each for each in ranked if not _faults(each)), _MOST_OFFERED))
    if ranked and not buildable:
        remark = sentences([*([remark] if remark else []), *_faults(ranked[0])[:2]])
    return Options(buildable or tuple(ranked[:_MOST_OFFERED]), remark, frozenset(changeable))


def _faults(option: Option) -> list[Text]:
    """Bars that collide or cannot be bent. Such a layout is offered only for want of another."""
    sized = option.outcome.assessment
    return schedule_of(sized.element, sized.inputs, sized.result).faults if sized else []
