"""Load cases that take different ways through a method are run apart, each group as arrays."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from shearkey.text import Text

T = TypeVar("T")
Rows = NDArray[np.int_]


class Unlike(Exception):
    """The load cases of a run differ in something that the method branches on."""

    def __init__(self, keys: NDArray[Any], kept: object) -> None:
        self.keys, self.kept = keys, kept

    def groups(self) -> list[Rows]:
        order = np.argsort(self.keys, kind="stable")
        ordered = self.keys[order]
        groups = np.split(order, np.flatnonzero(ordered[1:] != ordered[:-1]) + 1)
        return sorted(groups, key=lambda rows: int(rows[0]))


def in_cases(kept: T, rows: int | Rows) -> T:
    """An array, or named tuples of arrays, cut along the last axis."""
    if isinstance(kept, np.ndarray):
        return cast(T, kept[..., rows][()])
    if isinstance(kept, tuple):
        return type(kept)(*(in_cases(part, rows) for part in kept))
    return kept


class Alternatives(NamedTuple):
    texts: Sequence[Text]
    chosen: Rows


def one_of(texts: Sequence[Text], chosen: int | Rows) -> Text:
    """A check's location, where it differs from one load case to the next."""
    if isinstance(chosen, np.ndarray):
        return Text("{one}", (("one", Alternatives(texts, chosen)),))
    return texts[chosen]
