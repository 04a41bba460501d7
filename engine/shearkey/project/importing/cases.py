"""From rows to load cases: the corners of envelopes, and a distinct name for each."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from shearkey.project.importing.keys import Key
from shearkey.project.tables.grid import Row, TableError
from shearkey.text import _

MOST_CORNERS = 1_000_000
_CORNER = re.compile(r" \w+[↑↓]")


class Case(NamedTuple):
    key: Key
    row: Row
    values: Sequence[float]
    corner: str = ""


def with_corners(cases: Sequence[Case], actions: Sequence[str]) -> list[Case]:
    """Each action of a Max row is an extreme of its own, so the worst case may be any mixture of
    that row and its Min row."""
    waiting: dict[tuple[str, ...], list[Case]] = defaultdict(list)
    result: list[Case] = []
    for case in cases:
        if not (key := case.key).extreme:
            result.append(case)
            continue
        others = waiting[key.owner, key.case, key.at, key.step, case.row.sheet]
        if others and others[0].key.extreme != key.extreme:
            result += _corners(others.pop(0), case, actions)
        else:
            others.append(case)
        if len(result) > MOST_CORNERS:
            raise TableError(_("The envelopes have too many corners. Export the combinations."))
    for alone in (case for others in waiting.values() for case in others):
        fault = _(
            "{row}: the envelope “{name}” needs both its Max and Min rows.",
            row=alone.row.place,
            name=alone.key.case,
        )
        raise TableError(fault)
    return result


def _corners(first: Case, second: Case, actions: Sequence[str]) -> Iterator[Case]:
    choices = [
        [(a, "")] if a == b else [(max(a, b), f" {name}↑"), (min(a, b), f" {name}↓")]
        for name, a, b in zip(actions, first.values, second.values, strict=True)
    ]
    for corner in product(*choices):
        values, marks = zip(*corner, strict=True)
        yield Case(first.key, first.row, values, "".join(marks).replace("_", ""))


def without_corner(name: str) -> str:
    return _CORNER.sub("", name)


def distinct_names(cases: Sequence[Case], is_exported: bool) -> list[str]:
    """An export's always say where they act. Those of one's own table grow only if they must."""
    names = [case.key.case or str(number) for number, case in enumerate(cases, 1)]
    several = len({case.key.owner for case in cases}) > 1
    additions: list[tuple[bool, str, Callable[[Case], str]]] = [
        (is_exported, "{name} @ {more}", lambda case: case.key.at),
        (True, "{name} {more}", lambda case: case.corner.strip()),
        (is_exported and several, "{more}: {name}", lambda case: case.key.owner),
        (False, "{name} {more}", lambda case: case.key.step),
        (False, "{name} ({more})", lambda case: case.row.sheet),
    ]
    for is_always, pattern, more in additions:
        count = len(set(names))
        if is_always or count < len(names):
            longer = [
                pattern.format(name=name, more=words) if (words := more(case)) else name
                for name, case in zip(names, cases, strict=True)
            ]
            names = longer if is_always or len(set(longer)) > count else names
    return list(_numbered(names))


def _numbered(names: Sequence[str]) -> Iterator[str]:
    taken, counts = set(names), Counter[str]()
    for name in names:
        counts[name] += 1
        while counts[name] > 1 and f"{name} ({counts[name]})" in taken:
            counts[name] += 1
        yield name if counts[name] == 1 else f"{name} ({counts[name]})"
