"""V_R: the largest design load, at a fixed H/V, that the bars provided carry."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Calc, Flags, Status, Value, assumption, value_of
from shearkey.calc.checks import judge_all
from shearkey.elements.corbel.inputs import Corbel
from shearkey.elements.corbel.model.section import CorbelSection, PlacingRules, plain_section
from shearkey.text import Text, _
from shearkey.units import ONE, N, Quantity, convert

Verify = Callable[[Calc, CorbelSection, Value, Value], None]

_MEANING = assumption(
    _(
        "VR is the largest design load, at the same H/V, that passes every check of strength and "
        "anchorage. Minimum steel and detailing are judged apart."
    )
)
# Listed with the detailing, so as not to govern a light load; but no truss stands without them.
_ALSO_LIMITING = ("strut-angle", "node-fit", "hook", "free-length")
_LIGHTEST = 1e-4
_ROUNDS = 2


class CapacitySearch(NamedTuple):
    """One entry for each H/V."""

    carried: Array
    """V_R in N; NaN if no load passes."""
    refused: Array
    """The next load tried."""
    limits: list[Text]
    """The check that refuses it."""


def capacities(verify: Verify, s: CorbelSection, ratios: Array, trials: int) -> CapacitySearch:
    """Each round tries many loads in one run, and narrows to the gap above the last to pass."""
    high = np.full(len(ratios), s.member.f_ck * s.member.b * s.member.h)
    low, found = _LIGHTEST * high, np.ones(len(ratios), dtype=bool)
    rows, spread = np.arange(len(ratios)), np.arange(trials) / (trials - 1)
    for _round in range(_ROUNDS):
        loads = low[:, None] * (high / low)[:, None] ** spread
        titles, failures = _failures(verify, s, loads.ravel(), np.repeat(ratios, trials))
        failures = failures.reshape(-1, *loads.shape)
        carried: Flags = np.logical_not(failures.any(axis=0))
        found &= carried.any(axis=1)
        last = trials - 1 - carried[:, ::-1].argmax(axis=1)
        beyond = np.minimum(last + 1, trials - 1)
        low, high = loads[rows, last], loads[rows, beyond]
    limits = [titles[index] for index in failures[:, rows, beyond].argmax(axis=0)]
    return CapacitySearch(np.where(found, low, np.nan), high, limits)


def _failures(
    verify: Verify, s: CorbelSection, loads: Array, ratios: Array
) -> tuple[list[Text], Flags]:
    """The checks that limit V_R, and for each a row that is true where a load does not pass."""
    c, V = Calc(), convert(loads, N, s.u.force)
    c.run(verify, s, V, ratios * V)
    checks = [check for check in c.checks if not check.is_detailing or check.id in _ALSO_LIMITING]
    ranks = judge_all(checks, len(loads)).ranks
    return [check.title for check in checks], ranks > Status.NOT_VERIFIED.rank


@lru_cache(maxsize=64)
def _capacity(verify: Verify, member: Corbel, rules: PlacingRules, ratio: float) -> CapacitySearch:
    return capacities(verify, plain_section(member, rules), np.array([ratio]), trials=256)


def capacity_step(c: Calc, s: CorbelSection, verify: Verify, V: Value, H: Value) -> "Value | None":
    ratio = c.step("H/V", H / V, ONE, _("Ratio of the design loads"))
    (carried,), (refused,), (limit,) = _capacity(verify, s.member, s.rules, float(value_of(ratio)))
    if not np.isfinite(carried):
        return None
    title = _("Capacity, limited by “{check}”", check=limit)
    V_R, gap = convert(carried, N, s.u.force), Quantity(refused - carried, N)
    return c.solved("V_R", V_R, s.u.force, title, _MEANING, after=[ratio], residual=gap)
