"""What the name of a case tells: whether it is a combination, a sum or half of an envelope."""

import re
from enum import Enum
from functools import lru_cache

from shearkey.project.tables.headers import plain_name

_SUM = re.compile(r"(totals?|totais|sum|summation|soma|somme|cog)\b(?!-)|[Σ∑]", re.IGNORECASE)
_COMBINED = re.compile(
    r"comb|lcb|\(cb|lrfd|strength|envelop|envolt|(?<![a-z])(uls|elu|enve?)(?![a-z])"
    r"|\d[.,]\d+ ?[*(]? ?(?!kn|kpa|[kp]sf|kip|k?g/|tf|c?m\b)[a-z]"  # 1.35G, but not 2.5 kPa
    r"|\w ?\+ ?(?![xyz]|e(cc?|xc)?\b|ve\b|[\d.,]+ ?(%|°|deg|[ce]\b|$))\w",  # G+Q, not Wind +X
    re.IGNORECASE,
)
_SINGLE = re.compile(
    r"(\d+ )?(dead|live|self ?weight|super ?dead|s?dl|ll|wl|wind|snow|modal|peso próprio)"
    r"( loads?)?|.*\((st|rs|th)\)",
    re.IGNORECASE,
)
_CASE_TYPE = re.compile(r"^(non)?lin|^non|static|mod(al|e)|spec|hist|buckl|load ?case", re.I)
_EXTREME = r"(?P<extreme>m[aá]x|m[ií]n)(?:im(?:um|[oa]))?\.?"
_HALVES = (
    re.compile(rf"(?P<stem>.*?)[ _(-]*{_EXTREME}\)?", re.IGNORECASE),
    re.compile(rf"{_EXTREME}[ _-]+(?P<stem>.+)", re.IGNORECASE),
)
_ONE_ACTION = re.compile(r"(?<![a-z])[nvmtfg]_?[xyz]?(e?d)?$", re.IGNORECASE)


class Kind(Enum):
    COMBINATION = "combination"
    LOAD_CASE = "load case"
    UNKNOWN = "unknown"


@lru_cache(maxsize=4096)
def is_sum(name: str) -> bool:
    return bool(_SUM.match(name))


@lru_cache(maxsize=4096)
def kind_by_name(case: str) -> Kind:
    if _SINGLE.fullmatch(case):
        return Kind.LOAD_CASE
    return Kind.COMBINATION if _COMBINED.search(case) else Kind.UNKNOWN


@lru_cache(maxsize=4096)
def kind_by_type(stated: str) -> Kind:
    is_single = "comb" not in stated.casefold() and _CASE_TYPE.search(stated)
    return Kind.LOAD_CASE if is_single else kind_by_name(stated)


@lru_cache(maxsize=4096)
def as_half(name: str) -> tuple[str, str] | None:
    """The envelope that “ULS max” would be half of, and `max` or `min`. A row that names its
    action, as “Max N” does, holds values that act together."""
    found = next(filter(None, (pattern.fullmatch(name) for pattern in _HALVES)), None)
    if not found or _ONE_ACTION.search(found["stem"]):
        return None
    return found["stem"], plain_name(found["extreme"])


def extreme_in(cell: str) -> str:
    """`max` or `min`, if the cell says that and no more."""
    half = as_half(cell)
    return half[1] if half and not half[0] else ""
