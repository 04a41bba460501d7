"""The same change to every number of a nested record."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numpy as np

from shearkey.calc.expression import Condition, Expr

T = TypeVar("T")
_CHANGED = (np.ndarray, Expr, Condition)
_KEPT = frozenset({float, np.float64, str, type(None)})


def mapped(record: T, change: Callable[[Any], Any]) -> T:
    """Through tuples, named or not. Only arrays and recorded values are changed."""
    if not isinstance(record, tuple):
        return cast(T, change(record)) if isinstance(record, _CHANGED) else record
    parts = [part if type(part) in _KEPT else mapped(part, change) for part in record]
    return cast(T, tuple.__new__(type(record), parts))


def of_cases(record: T, chosen: Any) -> T:
    """With just these entries of each array."""
    return mapped(record, lambda values: values[chosen] if np.ndim(values) else values)
