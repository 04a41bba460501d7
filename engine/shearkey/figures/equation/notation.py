"""Mathematical notation as a tree, and how a symbol's spelling maps to it.

"rho_l" is ρ with the subscript l, "V_Rd,c" has the subscript Rd,c, "N^0_Rk,c" has both scripts,
"f'_c" has a prime, and a space joins parts, as in "Delta F_td" or "cot theta". "inf" is ∞;
the "inf" of a lower value is spelt "inferior".
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from shearkey.units.numbers import significant

_LETTERS = {
    "αβγδεζηθκλμνξ": "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi",
    "πρστφχψωΔΣΦΨΩ": "pi rho sigma tau phi chi psi omega Delta Sigma Phi Psi Omega",
}
_GREEK = {"eps": "ε", "inf": "∞", "inferior": "inf"} | {
    name: letter
    for letters, names in _LETTERS.items()
    for letter, name in zip(letters, names.split(), strict=True)
}
_SPELLING = re.compile(r"([^_^]*)(?:\^([^_]*))?(?:_([^^]*))?(?:\^(.*))?")


@dataclass(frozen=True, slots=True)
class Glyphs:
    text: str
    italic: bool = False
    bold: bool = False


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator or separator. It is spaced, and a long line may break at it."""

    text: str


@dataclass(frozen=True, slots=True)
class Row:
    items: "tuple[Math, ...]"


@dataclass(frozen=True, slots=True)
class Scripts:
    base: "Math"
    below: "Math | None" = None
    above: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Fraction:
    numerator: "Math"
    denominator: "Math"


@dataclass(frozen=True, slots=True)
class Root:
    radicand: "Math"


@dataclass(frozen=True, slots=True)
class Fenced:
    inner: "Math"
    fences: str = "()"


Math: TypeAlias = Glyphs | Sign | Row | Scripts | Fraction | Root | Fenced


def row(*items: Math) -> Row:
    return Row(tuple(part for it in items for part in (it.items if isinstance(it, Row) else (it,))))


def _greek(spelling: str) -> str:
    letters = re.sub("[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), spelling)
    return letters.replace("''", "″").replace("'", "′")


@lru_cache(maxsize=4096)
def symbol(spelling: str) -> Math:
    parts: list[Math] = []
    for word in spelling.split():
        match = _SPELLING.fullmatch(word if "_" in word else word.replace(",", "_", 1))
        base, early, below, late = match.groups() if match else (word, None, None, None)
        letters, above = _greek(base), early or late
        part: Math = Glyphs(letters, italic=len(letters.rstrip("′″")) == 1 and letters not in "ΔΣ⌀")
        if below or above:
            part = Scripts(part, *(Glyphs(_greek(s)) if s else None for s in (below, above)))
        is_word = parts and isinstance(parts[-1], Glyphs) and len(parts[-1].text) > 1
        parts += [Glyphs("\u2009"), part] if is_word else [part]
    return parts[0] if len(parts) == 1 else Row(tuple(parts))


def equated(spelling: str, value: Math) -> Math:
    """“symbol = value”, or the value alone if there is no symbol."""
    return row(symbol(spelling), Sign("="), value) if spelling else value


def numeral(value: float, figures: int, decimal_mark: str, bold: bool = False) -> Math:
    digits, power = significant(value, figures)
    mantissa = Glyphs(digits.replace(".", decimal_mark).replace("-", "−"), bold=bold)
    if not power:
        return mantissa
    exponent = Glyphs(str(power).replace("-", "−"), bold=bold)
    return Row((mantissa, Scripts(Glyphs("×10", bold=bold), above=exponent)))


def linear(math: Math) -> str:
    """The notation on one line of plain text, as it would be keyed into a calculator."""
    match math:
        case Glyphs(text):
            return text
        case Sign(text):
            return f"{text} " if text in ",;" else f" {text} "
        case Row(items):
            return "".join(map(linear, items))
        case Scripts(base, below, above):
            lower = f"_{linear(below)}" if below else ""
            return linear(base) + lower + (f"^({linear(above)})" if above else "")
        case Fraction(numerator, denominator):
            return f"(({linear(numerator)})/({linear(denominator)}))"
        case Root(radicand):
            return f"√({linear(radicand)})"
        case Fenced(inner, fences):
            return {"||": "abs({})", "()": "({})"}[fences].format(linear(inner))
