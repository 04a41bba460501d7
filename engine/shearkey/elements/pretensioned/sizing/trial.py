"""Trying a member: the full check, or only what release and the ends decide."""

from collections.abc import Callable
from dataclasses import replace

from shearkey.calc import Calc, Result, Status
from shearkey.calc.checks import judge_all
from shearkey.elements.pretensioned.codes import CODES, edition_for
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.model.prestress import Prestress, Station
from shearkey.elements.pretensioned.modes import stresses
from shearkey.elements.pretensioned.modes.survey import transfer_stations
from shearkey.inputs import LoadTable, Record
from shearkey.member.sizing import checker

_evaluate = checker(CODES, Record)


def checked(member: Pretensioned) -> Result:
    return _evaluate(member, LoadTable((), {}))


def unmet(result: Result) -> set[str]:
    return {each.id for each in result.checks if not each.status.is_acceptable}


def can_be_released(member: Pretensioned) -> bool:
    """Whether the concrete bears the prestress, given top bars. It is quicker than the check."""

    def bears(c: Calc) -> bool:
        code = edition_for(c, replace(member, n_top=2))
        prestress = Prestress(code)
        x = transfer_stations(prestress)
        stations = Station(prestress, x)
        stresses.release_compression(stations)
        stresses.release_tension(stations)
        for rule in code.service_limits():
            if rule.is_on_compression:
                stresses.compression(rule, stations)
        return bool((judge_all(c.checks, len(x)).ranks < Status.FAIL.rank).all())

    return bool(Calc().run(bears))


def least(holds: Callable[[int], bool], low: int, high: int) -> int | None:
    """The least whole number from `low` to `high` that holds, if all above it do."""
    if low > high or holds(low):
        return low if low <= high else None
    if not holds(high):
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high
