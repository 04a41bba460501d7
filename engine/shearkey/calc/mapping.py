"""The same change to every number of a nested record."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numpy as np

from shearkey.calc.expression import Condition, Expr

T = TypeVar("T")


def mapped(record: T, change: Callable[[Any], Any]) -> T:
    """Through tuples, named or not. Only arrays and recorded values are changed."""
    if isinstance(record, np.ndarray | Expr | Condition):
        return cast(T, change(record))
    if not isinstance(record, tuple):
        return record
    parts = [mapped(part, change) for part in record]
    return cast(T, type(record)(*parts) if hasattr(record, "_fields") else tuple(parts))
