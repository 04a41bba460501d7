"""Finding where along a member each check governs.

All stations are checked at once, as arrays; only the worst are then worked with their steps.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np

from shearkey.calc import Array, Numbers, Status, Value, value_of
from shearkey.calc.checks import Check, judge

_BESIDE = 1e-3  # mm: the other side of a jump
_CLOSE = 0.1  # mm: no station is put between two that lie so close
_SETTLED = 0.004
_MOST_PASSES = 3
_RANK = 4e6  # what a worse status adds to a station's severity
_PEAKS = 3
_CLOSER = np.linspace(0, 1, 41)[1:-1]


def severity(check: Check, count: int, nearness: Numbers | None = None) -> Array:
    """Orders the stations for one check. One that does not pass comes before any that does.

    `nearness` takes the utilisation's place, for a check whose ratio says little.
    """
    ranks, utilisations, _overrides = judge(check, count)
    if nearness is None:
        nearness = np.where(np.isnan(utilisations), -1, utilisations)
    # Rounded, so that the first of equal stations is taken whatever the last digits are.
    bounded = np.maximum(np.fmin(nearness, 1e6), -1e6).round(9)  # NaN is the worst
    return np.where(ranks < 0, -_RANK, bounded + _RANK * np.maximum(ranks - Status.PASS.rank, 0))


def governing(
    severities: Iterable[Array], worked: Sequence[int] = (), tolerance: float = 0.0
) -> Iterator[int]:
    """The worst station of each check. Of those that are equally bad, one that the sheet works
    out anyway. A worse status is never equal, since it adds `_RANK`."""
    for values in severities:
        worst = int(values.argmax())
        least = values[worst] - tolerance * min(abs(values[worst]), 1)
        entry = next((each for each in worked if values[each] >= least), worst)
        worked = [*worked, entry]
        yield entry


def refined(x: Array, severities_at: Callable[[Array], list[Array]]) -> tuple[Array, list[Array]]:
    """The stations with more beside each check's peaks, until those settle, and severities."""
    severities = severities_at(x)
    for attempt in range(_MOST_PASSES - 1):
        unsettled = [each for each in severities if not attempt or _is_steep(x, each)]
        if not unsettled:
            break
        x = np.unique(np.concatenate([x, *(around_peaks(x, each) for each in unsettled)]))
        severities = severities_at(x)
    return x, severities


def both_sides(*places: Value) -> list[float]:
    return [value_of(place) + offset for place in places for offset in (-_BESIDE, 0, _BESIDE)]


def around_peaks(x: Array, values: Array) -> Array:
    """More stations beside the highest local peaks: a kink or a jump may lie between two."""
    padded = np.concatenate([[-np.inf], values, [-np.inf]])
    peaks = np.flatnonzero((values > padded[:-2]) & (values >= padded[2:]))
    highest = peaks[np.argsort(-values[peaks], kind="stable")[:_PEAKS]]
    starts = np.concatenate([highest - 1, highest])
    starts = starts[(starts >= 0) & (starts < len(x) - 1)]
    gaps = x[starts + 1] - x[starts]
    wide = gaps > _CLOSE
    return np.ravel(x[starts][wide, None] + gaps[wide, None] * _CLOSER)


def _is_steep(x: Array, values: Array) -> bool:
    """Whether a markedly higher value could still hide beside the highest. A jump hides none."""
    entry = int(values.argmax())
    beside = slice(max(entry - 1, 0), entry + 2)
    drops, size = values[entry] - values[beside], abs(values[entry]) % _RANK
    is_far = np.abs(x[beside] - x[entry]) > _CLOSE
    return bool(np.any(is_far & (drops > _SETTLED * size) & (drops < size / 2)))
