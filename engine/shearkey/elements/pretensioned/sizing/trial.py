"""Trying a member: the full check, or only what release and the ends decide."""

from collections.abc import Callable
from dataclasses import replace

from shearkey.calc import Calc, Result, Status, maximum
from shearkey.calc.checks import judge_all
from shearkey.elements.pretensioned.codes import CODES, edition_for
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.model.prestress import Prestress, Station
from shearkey.elements.pretensioned.modes import release, stresses
from shearkey.elements.pretensioned.modes.survey import transfer_stations
from shearkey.inputs import LoadTable, Record
from shearkey.member.sizing import checker
from shearkey.text import _
from shearkey.units import MPA

_evaluate = checker(CODES, Record)


def checked(member: Pretensioned) -> Result:
    return _evaluate(member, LoadTable((), {}))


def unmet(result: Result, target: float = 1.0) -> set[str]:
    """A detailing rule may be used in full."""
    return {
        each.id
        for each in result.checks
        if each.id != "annex"
        and (
            not each.status.is_acceptable
            or (not each.is_detailing and (each.utilisation or 0) > target + 1e-9)
        )
    }


def can_be_released(member: Pretensioned, target: float = 1.0) -> bool:
    """Whether the concrete bears the prestress, given top bars. It is quicker than the check."""

    def bears(c: Calc) -> bool:
        code = edition_for(c, replace(member, n_top=2))
        prestress = Prestress(code)
        x = transfer_stations(prestress)
        stations = Station(prestress, x)
        for stage in release.stages(member):
            release.compression(stage, stations)
            release.tension(stage, stations)
        for rule in (each for each in code.service_limits() if each.is_on_compression):
            stress = maximum(*stresses.faces_in_service(stations, rule.combination))
            c.check("compression", _("Compression"), stress, rule.limit.value, MPA, None)
        judged = judge_all(c.checks, len(x))
        return bool(
            (judged.ranks < Status.FAIL.rank).all()
            and not (judged.utilisations > target + 1e-9).any()
        )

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
