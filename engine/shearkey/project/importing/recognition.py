"""Whose layout a table has, and where its columns are."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from shearkey.project.importing.programs import PROGRAMS, Program
from shearkey.project.tables.headers import Header, Layout, plain_name

_TABLE_TITLE = re.compile(r"table: *(.*)", re.IGNORECASE)
_LISTED_UNITS = re.compile(r"\bUNITS?(?: ARE)?[ -]+([A-Z]+) +([A-Z]+)")
_LISTED_FORCES = {"KN": "kN", "KNS": "kN", "KIP": "kip", "KIPS": "kip", "POUN": "lbf", "KG": "kgf"}
_LISTED_FORCES |= {"MTON": "tf", "NEWT": "N", "MNS": "MN", "DNS": "daN"}
_LISTED_LENGTHS = {"METE": "m", "FEET": "ft", "INCH": "in", "CM": "cm", "MMS": "mm", "MM": "mm"}


class Column(NamedTuple):
    header: Header
    sign: int


def vocabulary() -> Iterator[str]:
    for each in PROGRAMS:
        yield from re.split(
            r"[ |]", f"{each.owner} {each.case} {each.at} {each.support} {each.frame}".strip()
        )


@cache
def _names(word: str) -> set[str]:
    return {plain_name(name) for name in word.split("|")}


@lru_cache(maxsize=1024)
def columns(declared: str, headers: tuple[Header, ...]) -> tuple[Column | None, ...] | None:
    """One for each word of a declaration; or None, if one that must be there is not, or twice."""
    found = []
    for word in declared.split():
        named = [h for h in headers if h.unit_if_named(_names(word)) is not None]
        if len(named) > 1 or not (named or word.endswith("?")):
            return None
        found.append(Column(named[0], -1 if word[0] == "-" else 1) if named else None)
    return tuple(found)


def titled(pattern: str, block: Layout) -> str:
    """What a pattern finds in the nearest title, or else in the sheet's name."""
    lines = [*(row.words for row in reversed(block.titles)), block.grid.sheet]
    return next((found[1] for line in lines if (found := re.search(pattern, line, re.I))), "")


def table_title(block: Layout) -> str:
    return titled(_TABLE_TITLE.pattern, block)


def recognise(block: Layout) -> Program | None:
    return next((program for program in PROGRAMS if _fits(program, block)), None)


def _fits(program: Program, block: Layout) -> bool:
    declared = (program.owner, program.case, program.at, program.support, program.frame)
    if columns(" ".join(declared), block.headers) is None:
        return False
    if program.joined_keys:
        return len(joined_columns(program, block)) == 1
    if program.table and (title := table_title(block)):
        return bool(re.match(program.table, title, re.IGNORECASE))
    return all(titled(each, block) for each in (program.owner_title, program.case_title) if each)


def joined_columns(program: Program, block: Layout) -> list[Header]:
    """Those headed like “Member/Node/Case”, in any language."""
    keys = ((header, header.text.split("/")) for header in block.headers if not header.unit)
    return [
        h for h, parts in keys if len(parts) == program.joined_keys and min(map(len, parts)) > 1
    ]


def with_stated_units(block: Layout, program: Program, default: Sequence[str]) -> Layout:
    """With the units that a title gives, or else the force and length of `default`, for the
    columns that have none; and with the program's own names for units put into ours."""
    stated = (_LISTED_UNITS.search(row.words) for row in reversed(block.titles))
    if found := next(filter(None, stated), None):
        default = (_LISTED_FORCES.get(found[1], found[1]), _LISTED_LENGTHS.get(found[2], found[2]))
    implied: dict[int, str] = {}
    if default:
        force, length = default
        moment = f"{force}.{length}"
        kinds = (
            [force] * 3 + [moment] * 3
            if program.support
            else [force, moment, force, moment, force, length]
        )
        words = program.support or f"{program.frame} {program.at if program.has_stations else ''}"
        pairs = zip(columns(words, block.headers) or (), kinds, strict=False)
        implied = {column.header.column: unit for column, unit in pairs if column}

    def mended(header: Header) -> Header:
        unit = program.units.get(header.unit, header.unit) or implied.get(header.column, "")
        return replace(header, readings=tuple((name, unit) for name, _unit in header.readings))

    return replace(block, headers=tuple(map(mended, block.headers)))
