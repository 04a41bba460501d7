"""Numbers as people write them: significant figures out, a small strict grammar in."""

import math
import re

from shearkey.text import UserError, _

_MINUS_SIGNS = str.maketrans("−–‒", "---")
_GROUPING_SPACES = " \u00a0\u202f\u2009'’"
_NUMBER = re.compile(rf"([+-]?)([0-9.,][0-9.,{_GROUPING_SPACES}]*)(?:[eE]([+-]?[0-9]{{1,3}}))?")
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:([.,])(?:[0-9]{1,2}|[0-9]{4,20}))?")
_LONGEST = 64
_PLAIN_RANGE = (1e-4, 1e7)


class UnreadableValue(UserError):
    """Typed text that is not a value of the kind asked for."""


def significant(value: float, figures: int = 4) -> tuple[str, int]:
    """Digits and a power of ten (0 if none is needed). Whole digits are never rounded away."""
    if not math.isfinite(value):
        return ("–" if math.isnan(value) else "∞" if value > 0 else "-∞"), 0
    if value == 0:
        return "0", 0
    mantissa, power = f"{value:.{figures - 1}e}".split("e")
    if _PLAIN_RANGE[0] <= abs(value) < _PLAIN_RANGE[1]:
        return _trimmed(f"{value:.{max(figures - 1 - int(power), 0)}f}"), 0
    return _trimmed(mantissa), int(power)


def _trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def format_number(value: float, figures: int = 4, decimal_mark: str = ".") -> str:
    """Text that `read_number` takes back."""
    digits, power = significant(value, figures)
    return digits.replace(".", decimal_mark) + (f"e{power}" if power else "")


def format_utilisation(value: float | None, decimal_mark: str = ".") -> str:
    """Two decimals, or as many as it takes for a failure not to read as 1.00."""
    if value is None or not math.isfinite(value):
        return "–"
    if value >= 1000:
        return ">999"
    decimals = 2
    while value > 1 + 1e-9 and round(value, decimals) <= 1:
        decimals += 1
    return f"{value:.{decimals}f}".replace(".", decimal_mark)


def number_readings(text: str) -> dict[str, float]:
    """What `text` means under each decimal mark for which it is a well-formed number."""
    if plain := _PLAIN.fullmatch(text):  # nearly every cell of a long table
        return dict.fromkeys(plain[1] or ".,", float(text.replace(",", ".")) + 0.0)
    match = _NUMBER.fullmatch(text.strip().translate(_MINUS_SIGNS)[: _LONGEST + 1])
    if not match or len(text) > _LONGEST:
        return {}
    sign, digits, power = match.groups()
    readings = {}
    for mark, grouping in ((".", ","), (",", ".")):
        whole, _mark, fraction = digits.partition(mark)
        groups = re.split(f"[{grouping}{_GROUPING_SPACES}]", whole)
        grouped_well = len(groups) == 1 or (
            re.fullmatch("[1-9][0-9]{0,2}", groups[0]) and all(len(g) == 3 for g in groups[1:])
        )
        if grouped_well and ("".join(groups) + fraction).isdigit():
            value = float(f"{sign}{''.join(groups) or 0}.{fraction or 0}e{power or 0}")
            if math.isfinite(value):
                readings[mark] = value + 0.0  # no negative zero
    return readings


def unmistakable(text: str) -> str:
    """With a fourth decimal where three could be taken for thousands."""
    return text + "0" if len(set(number_readings(text).values())) > 1 else text


def read_number(text: str, decimal_mark: str = ".") -> float:
    """Either decimal mark is taken, unless it could be grouping thousands and is not this one."""
    readings = number_readings(text)
    if not readings:
        raise UnreadableValue(_("“{text}” is not a number.", text=text[:_LONGEST]))
    if len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    if decimal_mark and decimal_mark in text:
        return readings[decimal_mark]
    small, large = sorted(readings.values(), key=abs)
    plain = format_number(small, 15, decimal_mark or ("," if "," in text else "."))
    raise UnreadableValue(
        _(
            "“{text}” is ambiguous: write {small} or {large}.",
            text=text,
            small=plain if decimal_mark else unmistakable(plain),
            large=large,
        )
    )
