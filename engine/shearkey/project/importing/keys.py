"""What each row of a table is about: its support or frame, its case, and its place."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shearkey.project.importing.names import (
    Kind,
    as_half,
    extreme_in,
    is_sum,
    kind_by_name,
    kind_by_type,
)
from shearkey.project.importing.programs import ROBOT_ULTIMATE, Program
from shearkey.project.importing.recognition import columns, joined_columns, titled
from shearkey.project.tables.grid import Row, TableError, cell_text
from shearkey.project.tables.headers import Layout, plain_name
from shearkey.project.tables.loads import CASE_NAMES
from shearkey.text import _

OWNERS = (
    *("member", "beam", "frame", "support", "label", "elem", "element", "joint", "node"),
    *("peça", "viga", "pilar", "apoio", "consolo", "fundação", "barra", "nó"),
)
_PLACES = ("station", "section at", "part", "position", "x", "node", "seção", "posição", "nó")
_STOREYS = ("story", "storey", "level", "pavimento")
_TYPES = ("case type", "result for")
_STEPS = ("step type", "stage", "step", "step number", "step num", "combination key")
KEY_NAMES = (*OWNERS, *_PLACES, *_STOREYS, *_TYPES, *_STEPS)

_EXTREME = re.compile(r"(.+?)[ _]*\(?\b(max|min|all)\)?", re.IGNORECASE)
_ROBOT_STATE = rf"\b(?:{ROBOT_ULTIMATE}|SLS|ELS|SLE|GZG|SGU)\b"
_ROBOT_EXTREME = re.compile(rf"(.*{_ROBOT_STATE}.*?) ?([+-])")
_ROBOT_COMPONENT = re.compile(rf".*{_ROBOT_STATE}[^/]*")


class Key(NamedTuple):
    owner: str
    case: str
    kind: Kind
    at: str = ""
    extreme: str = ""
    """`max` or `min` in an envelope, or `all` for its magnitudes."""
    step: str = ""
    is_sum: bool = False
    is_end: bool = False


def keys_of(
    blocks: Sequence[Layout], program: Program | None, name_column: int | None
) -> list[Key]:
    """One for each row. `name_column` names the cases of a table of no known program."""
    keys: list[Key] = []
    for block in blocks:
        # A listing writes a joint once, even if a page breaks among its rows.
        carried = keys[-1] if keys and block.grid.separator == " " else None
        keys += _KeyColumns(block, program, name_column).read(carried)
    if program and program.support and len(program.owner.split()) > 1:
        keys = _without_storeys(keys)
    keys = _with_named_extremes(keys)
    rows = [row for block in blocks for row in block.rows]
    return _with_ends(keys, rows) if program and program.has_end_forces else keys


class _KeyColumns:
    def __init__(self, block: Layout, program: Program | None, name_column: int | None) -> None:
        self._block, self._program = block, program
        self.cases = [] if name_column is None else [name_column]
        self.owners = [*self._first(_STOREYS), *self._first(OWNERS)] if self._first(OWNERS) else []
        self.owners = [column for column in self.owners if column != name_column]
        places = [c for name in _PLACES for c in self._first([name]) if c not in self.owners]
        self.places = places[:1]
        if program:
            self.owners, self.places = self._declared(program.owner), self._declared(program.at)
            self.cases = self._declared(program.case)
        self.types = self._first(_TYPES)
        if self.cases == self.types or (not program and self._first(CASE_NAMES)):
            named = [c for name in CASE_NAMES[:4] for c in self._first([name])]
            self.cases = [c for c in dict.fromkeys([*self.cases, *named]) if c not in self.types]
        self.steps = [c for name in _STEPS for c in self._first([name])]
        self.steps += self._extremes()

    def _first(self, names: Sequence[str]) -> list[int]:
        header = self._block.first(names)
        return [header.column] if header else []

    def _declared(self, words: str) -> list[int]:
        return [each.header.column for each in columns(words, self._block.headers) or () if each]

    def _extremes(self) -> list[int]:
        """A column of Max and Min, whatever it is called."""
        taken = (*self.cases, *self.owners, *self.places, *self.steps)
        free = (h.column for h in self._block.headers if not h.unit and h.column not in taken)
        starts = {c: {plain_name(text)[:3] for text in set(self._texts([c]))} for c in free}
        return [column for column in starts if {"max", "min"} <= starts[column]][:1]

    def _texts(self, chosen: Sequence[int], separator: str = " ") -> list[str]:
        rows = self._block.rows
        if len(chosen) == 1:
            return [cell_text(row.cell(chosen[0])) for row in rows]
        return [separator.join(filter(None, (cell_text(r.cell(c)) for c in chosen))) for r in rows]

    def read(self, carried: Key | None) -> Iterator[Key]:
        """A blank key means “as above”."""
        block, program = self._block, self._program
        owners, cases, places = self._names()
        is_summation = any(is_sum(line.words) for line in block.titles[-1:])
        carries = bool(program or self.owners or self.places or self.steps)
        last = carried or Key("", "", Kind.UNKNOWN)
        last_type = ""
        types, steps = self._texts(self.types), self._texts(self.steps, "\t")
        about = zip(owners, cases, places, types, steps, strict=True)
        whole_case = ""
        for row, (owner, case, at, stated, step) in zip(block.rows, about, strict=True):
            if is_summation or is_sum(owner) or (program and not owner and is_sum(case)):
                yield Key(owner or case, case, Kind.UNKNOWN, is_sum=True)
                continue
            if not case and carries:
                case, stated = whole_case or last.case, stated or last_type
            at = at or ("" if owner else last.at)
            owner = owner or last.owner
            if program and not (owner and case):
                raise TableError(_("{row} names no support, frame or case.", row=row.place))
            whole_case, last_type = case, stated
            case, extreme, step = self._split(case, step)
            yield (last := Key(owner, case, self._kind(case, stated), at, extreme, step))

    def _names(self) -> tuple[Sequence[str], Sequence[str], Sequence[str]]:
        block, program, count = self._block, self._program, len(self._block.rows)
        if program and program.joined_keys:
            joined = [each.column for each in joined_columns(program, block)]
            parts = [_unjoined(text, program.joined_keys) for text in self._texts(joined)]
            return [p[0] for p in parts], [p[1] for p in parts], [p[2] for p in parts]
        owners = self._owners()
        cases = [text.partition("\t")[0] for text in self._texts(self.cases, "\t")]
        if program and program.owner_title:
            owners = [titled(program.owner_title, block)] * count
        if program and program.case_title:
            cases = [titled(program.case_title, block)] * count
        return owners, cases, self._texts(self.places)

    def _owners(self) -> list[str]:
        """A storey that is written once goes with each label below it."""
        if len(self.owners) < 2 or self.owners[:1] != self._first(_STOREYS):
            return self._texts(self.owners)
        storey, names = "", []
        for level, label in zip(
            self._texts(self.owners[:1]), self._texts(self.owners[1:]), strict=True
        ):
            storey = level or storey
            names.append(label and f"{storey}\t{label}".lstrip("\t"))
        is_reactions = self._program and self._program.support
        return names if is_reactions else [name.replace("\t", " ") for name in names]

    def _split(self, case: str, step: str) -> tuple[str, str, str]:
        """The case, its extreme, and what else tells its rows apart."""
        program, cells = self._program, step.split("\t")
        if step and (extreme := next(filter(None, map(extreme_in, cells)), "")):
            return case, extreme, ""
        step = " ".join(cells)
        if program and program.joined_keys and (found := _ROBOT_EXTREME.fullmatch(case)):
            return found[1], "max" if found[2] == "+" else "min", step
        found = _EXTREME.fullmatch(case) if program else None
        if found and (found[2].casefold() != "all" or case.endswith(")")):
            return found[1], found[2].casefold(), step
        return case, "", step

    def _kind(self, case: str, stated: str) -> Kind:
        program = self._program
        if stated:
            kind = kind_by_type(stated)
            return Kind.COMBINATION if kind is Kind.UNKNOWN and not program else kind
        if program and program.combination:
            return Kind.COMBINATION if re.search(program.combination, case) else Kind.LOAD_CASE
        return kind_by_name(case) if program else Kind.COMBINATION


def _unjoined(text: str, count: int) -> tuple[str, str, str]:
    """The owner, case and place in “5/ 3/ 11 (C)”. A place or a case may hold a slash itself."""
    owner, *rest = (part.strip() for part in text.split("/"))
    if not owner.isdigit() or not rest:  # the lines of sums and checks that close each case
        return f"Σ {text}", text, ""
    if count == 2:
        return owner, "/".join(rest), ""
    cut = -2 if len(rest) > 2 and _ROBOT_COMPONENT.fullmatch(rest[-2]) else -1
    return owner, "/".join(rest[cut:]), "/".join(rest[:cut])


def _without_storeys(keys: list[Key]) -> list[Key]:
    """A support goes by its label, unless that occurs on several storeys."""
    storeys = defaultdict(set)
    for owner in {key.owner for key in keys}:
        storeys[owner.rpartition("\t")[2]].add(owner)
    names = {
        owner: label if len(owners) == 1 else owner.replace("\t", " ")
        for label, owners in storeys.items()
        for owner in owners
    }
    return [Key(names[key.owner], *key[1:]) for key in keys]


def _with_named_extremes(keys: list[Key]) -> list[Key]:
    """Where no layout says so, “ULS max” is half of an envelope only if “ULS min” is there."""
    split = {case: found for case in {key.case for key in keys} if (found := as_half(case))}
    if not split:
        return keys
    halves = [
        key._replace(case=found[0] or "Max/Min", extreme=found[1])
        if (found := split.get(key.case)) and not key.extreme
        else key
        for key in keys
    ]
    counts = Counter(halves)
    return [
        half
        if counts[half._replace(extreme="max")] == counts[half._replace(extreme="min")]
        else key
        for key, half in zip(keys, halves, strict=True)
    ]


def _with_ends(keys: list[Key], rows: Sequence[Row]) -> list[Key]:
    starts: dict[str, str] = {}
    for index in range(0, len(keys), 2):
        start, end = keys[index], keys[min(index + 1, len(keys) - 1)]
        is_pair = start[:2] == end[:2] and start.at != end.at
        if not is_pair or starts.setdefault(start.owner, start.at) != start.at:
            fault = _(
                "{row}: end forces must come in pairs, the start node first, or their signs "
                "cannot be told. Export the table unsorted and unfiltered.",
                row=rows[index].place,
            )
            raise TableError(fault)
    return [key._replace(is_end=index % 2 == 1) for index, key in enumerate(keys)]
