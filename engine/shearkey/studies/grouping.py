"""“Size it” for many members: each by itself, or a few details that several of them share.

A detail is sought on one member under the group's hardest load cases. It is offered only once every
member of the group has been checked with it, whole.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import pairwise

from shearkey.inputs import LoadTable
from shearkey.member.assessment import Progress, has_no_failure
from shearkey.project.checking import Outcome, check_member
from shearkey.project.model import Member
from shearkey.project.register import detail_of
from shearkey.studies.ease import outline, steel
from shearkey.studies.sizing import Option, Options, size_member
from shearkey.text import Text, _
from shearkey.units import Display

# In each round. The best proposal is sought again under more cases before a lesser one is taken.
_OPTIONS_TRIED = (1, 1, 1, None, None, None)
_UNSHARED = _("No detail was found that it can share with others.")
_AS_THEY_ARE = _("No change")
_HIGHEST_RATIO = 10.0


@dataclass(frozen=True)
class Detail:
    title: Text
    members: tuple[Member, ...]
    sized: tuple[Outcome, ...]
    """One for each member. None of them fails."""


@dataclass
class Plan:
    details: list[Detail] = field(default_factory=list)
    left: list[tuple[Member, Text]] = field(default_factory=list)
    """Those that stay as they are, each with the reason."""
    changeable: set[str] = field(default_factory=set)


def _ratio(outcome: Outcome) -> float:
    ratio = outcome.utilisation
    return _HIGHEST_RATIO if ratio is None else min(ratio, _HIGHEST_RATIO)


def _holds(outcome: Outcome, limit: float) -> bool:
    is_sound = outcome.assessment is not None and has_no_failure(outcome.assessment.result)
    return is_sound and (outcome.utilisation or 0) <= limit + 1e-9


def _hardest_cases(outcomes: Sequence[Outcome]) -> Iterator[LoadTable]:
    """For each check, the case that strains it most in any of the members."""
    worst: dict[str, tuple[tuple[int, float], int, int]] = {}
    for at, outcome in enumerate(outcomes):
        for check in outcome.assessment.result.checks if outcome.assessment else ():
            found = (check.status.rank, check.utilisation or 0), at, check.case
            worst[check.id] = max(worst.get(check.id, found), found)
    for at, case in sorted({found[1:] for found in worst.values()}):
        yield outcomes[at].member.loads.only([case])


def bands(ratios: Sequence[float], most: int) -> list[slice]:
    """Cuts rising ratios where that brings the members nearest to the highest of their band."""
    cuts = [0, len(ratios)]
    while len(cuts) <= most:
        gain, cut = max(
            (
                ((cut - start) * (ratios[end - 1] - ratios[cut - 1]), cut)
                for start, end in pairwise(cuts)
                for cut in range(start + 1, end)
            ),
            default=(0.0, 0),
        )
        if gain <= 0:
            break
        cuts = sorted([*cuts, cut])
    return [slice(start, end) for start, end in pairwise(cuts)]


class _Planner:
    def __init__(
        self, total: int, display: Display, locked: frozenset[str], progress: Progress | None
    ) -> None:
        self.plan, self._total = Plan(), total
        self._display, self._locked, self._progress = display, locked, progress

    def _tell(self, _step: int = 0, _steps: int = 0) -> None:
        if self._progress:
            placed = sum(len(detail.members) for detail in self.plan.details)
            self._progress(placed + len(self.plan.left), self._total)

    def check(self, member: Member) -> Outcome:
        self._tell()
        return check_member(member, self._display, self._tell)

    def _size(self, member: Member) -> Options:
        self._tell()
        found = size_member(member, self._display, self._tell, self._locked)
        self.plan.changeable |= found.changeable
        return found

    def _keep(self, detail: Detail) -> None:
        """Details that came out alike are one."""
        details = self.plan.details
        for at, other in enumerate(details):
            if detail_of(other.sized[0]) == detail_of(detail.sized[0]):
                members, sized = other.members + detail.members, other.sized + detail.sized
                details[at] = Detail(other.title, members, sized)
                return
        details.append(detail)

    def alone(self, outcome: Outcome) -> Detail | None:
        member, found = outcome.member, self._size(outcome.member)
        for option in found.options[:1]:
            return Detail(option.title, (member,), (option.outcome,))
        if _holds(outcome, member.basis.rules.target):
            return Detail(_AS_THEY_ARE, (member,), (outcome,))
        self.plan.left.append((member, found.remark or _UNSHARED))
        return None

    def each(self, outcomes: Sequence[Outcome]) -> None:
        for detail in filter(None, map(self.alone, outcomes)):
            self._keep(detail)

    def _tried(self, option: Option, found: Options, members: Sequence[Member]) -> list[Outcome]:
        """Up to the first that it does not suit, which is then the last."""
        lead, limit, sized = option.outcome, self._limit(option), []
        # A proposal names only what it changes in its own member; the others need the rest too.
        rest = (found.changeable - outline(lead.inputs)) | steel(lead.inputs)
        names = (option.changes.keys() | rest) - self._locked
        values = {name: lead.member.values[name] for name in names}
        for member in members:
            differing = {
                n: v for n, v in values.items() if n in option.changes or member.values[n] != v
            }
            sized.append(self.check(member.with_values(differing)))
            if not _holds(sized[-1], limit):
                break
        return sized

    @staticmethod
    def _limit(option: Option) -> float:
        """A check that no proposal can change may lie above the target."""
        return max(option.outcome.member.basis.rules.target, option.outcome.utilisation or 0)

    def common(self, outcomes: Sequence[Outcome]) -> Detail | None:
        members = [each.member for each in sorted(outcomes, key=_ratio, reverse=True)]
        has_cases = outcomes[0].inputs.takes_load_cases
        lead, cases = members[0], list(_hardest_cases(outcomes)) if has_cases else []
        for tries in _OPTIONS_TRIED:
            loads = reduce(LoadTable.extended, cases) if cases else lead.loads
            found, unsuited = self._size(replace(lead, loads=loads)), []
            for option in found.options[:tries]:
                sized = self._tried(option, found, members)
                if _holds(sized[-1], self._limit(option)):
                    return Detail(option.title, tuple(members), tuple(sized))
                unsuited.append(sized[-1])
                members.insert(0, members.pop(len(sized) - 1))
            if not found.options:
                break
            lead = members[0]
            cases += _hardest_cases(unsuited) if has_cases else ()
        target = lead.basis.rules.target
        if len(set(map(detail_of, outcomes))) == 1 and all(_holds(o, target) for o in outcomes):
            return Detail(_AS_THEY_ARE, tuple(o.member for o in outcomes), tuple(outcomes))
        return None

    def share(self, outcomes: list[Outcome]) -> None:
        """`outcomes` rise. Members that nothing suits even alone are set aside, hardest first."""
        while outcomes:
            if detail := self.common(outcomes):
                self._keep(detail)
                return
            count = len(outcomes)
            while outcomes and self.alone(outcomes[-1]) is None:
                outcomes = outcomes[:-1]
            if len(outcomes) == count:
                self.plan.left += [(each.member, _UNSHARED) for each in outcomes]
                return

    def types(self, outcomes: list[Outcome], most: int) -> None:
        ratios = {each.member.name: _ratio(each) for each in outcomes}
        # Utilisations compare only under one and the same detail.
        is_mixed = most > 1 and len(set(map(detail_of, outcomes))) > 1
        if is_mixed and (detail := self.common(outcomes)):
            ratios = {each.member.name: _ratio(each) for each in detail.sized}
        rising = sorted(outcomes, key=lambda each: ratios[each.member.name])
        for band in bands(sorted(ratios.values()), most):
            self.share(rising[band])


def size_members(
    members: Sequence[Member | Outcome],
    types: int | None,
    display: Display,
    progress: Progress | None = None,
    locked: frozenset[str] = frozenset(),
) -> Plan:
    """At most `types` details for each element and code; with None, each member gets its own.

    An outcome stands for a member that has been checked already.
    """
    planner = _Planner(len(members), display, locked, progress)
    kinds: dict[object, list[Outcome]] = {}
    for each in members:
        outcome = each if isinstance(each, Outcome) else planner.check(each)
        if outcome.is_valid:
            kind = outcome.member.element_id, outcome.member.code, outcome.inputs.takes_load_cases
            kinds.setdefault(kind, []).append(outcome)
        else:
            planner.plan.left.append((outcome.member, outcome.complaints[0]))
    for alike in kinds.values():
        if types is None:
            planner.each(alike)
        else:
            planner.types(alike, types)
    return planner.plan
