"""The tables of forces in a file, whichever sheets and blocks they are spread over."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby

from shearkey.project.importing.keys import KEY_NAMES, Key, keys_of
from shearkey.project.importing.options import OpenQuestions
from shearkey.project.importing.programs import Program
from shearkey.project.importing.recognition import (
    recognise,
    table_title,
    vocabulary,
    with_stated_units,
)
from shearkey.project.importing.signs import suits
from shearkey.project.tables.blocks import find_blocks, joined
from shearkey.project.tables.grid import Grid, TableError, cell_text
from shearkey.project.tables.headers import Layout
from shearkey.project.tables.loads import LoadImporter, is_force
from shearkey.project.tables.workbook import Book
from shearkey.text import Text, _, first_few, labelled

_SYSTEMS = {"metric": ("kN", "m"), "imperial": ("kip", "ft")}


@dataclass(frozen=True, eq=False)
class Part:
    """Blocks that follow one another under the same headers."""

    blocks: Sequence[Layout]
    program: Program | None
    _keys: dict[int | None, list[Key]] = field(default_factory=dict)

    @cached_property
    def layout(self) -> Layout:
        return joined(self.blocks)

    def keys(self, name_column: int | None) -> list[Key]:
        name_column = None if self.program else name_column
        if name_column not in self._keys:
            self._keys[name_column] = keys_of(self.blocks, self.program, name_column)
        return self._keys[name_column]


@dataclass(frozen=True, eq=False)
class ForceTable:
    program: Program | None
    parts: Sequence[Part]
    fit: int
    """How likely it is to be the one that is wanted: 0 if nothing speaks for it."""
    notices: Sequence[Text]

    @property
    def blocks(self) -> Iterator[Layout]:
        return (block for part in self.parts for block in part.blocks)

    def keys(self, importer: LoadImporter) -> list[Key]:
        """With the cases named as the headers suggest."""
        return [key for p in self.parts for key in p.keys(importer.guess(p.layout).name_column)]

    @cached_property
    def sheets(self) -> list[str]:
        return list(dict.fromkeys(block.grid.sheet for block in self.blocks))

    def by_sheet(self) -> Iterator["ForceTable"]:
        """Nothing, if it has only one."""
        for sheet in self.sheets if len(self.sheets) > 1 else ():
            yield replace(
                self, parts=_parts([b for b in self.blocks if b.grid.sheet == sheet], self.program)
            )

    @property
    def name(self) -> str:
        return first_few(self.sheets, 3) or table_title(self.parts[0].blocks[0])


@dataclass(frozen=True)
class Found:
    tables: Sequence[ForceTable]
    """The likeliest first."""
    sheets: Sequence[str] = ("",)
    active: str = ""
    faults: Sequence[Text] = ()
    """Of the sheets that could not be read."""

    def likeliest(self) -> ForceTable:
        best = [table for table in self.tables if table.fit == self.tables[0].fit]
        shown = [table for table in best if self.active in table.sheets and not table.program]
        if len(best) > 1 and not shown:
            names = first_few(table.name for table in best)
            question = _("Several tables could hold the loads: {names}.", names=names)
            raise OpenQuestions({"sheet": question})
        return (shown or best)[0]

    def unread(self, table: ForceTable) -> list[Text]:
        others = first_few(sheet for sheet in self.sheets if sheet not in table.sheets)
        read = first_few(table.sheets)
        notices = [_("Sheets read: {names}.", names=read)] if len(self.sheets) > 1 else []
        notices += [_("Sheets not read: {names}.", names=others)] if others else []
        return [*notices, *self.faults]


def find_in_book(book: Book, importer: LoadImporter, sheet: str | None = None) -> Found:
    if sheet is not None and book.sheets != [""] and sheet not in book.sheets:
        names = first_few(book.sheets)
        raise TableError(_("There is no sheet “{name}”. Sheets: {names}", name=sheet, names=names))
    grids, faults = [], []
    wanted = [sheet] if sheet is not None and sheet in book.sheets else book.sheets
    for name in wanted:
        try:
            grids.append(book.grid(name))
        except TableError as error:
            faults.append(labelled(name, error.message) if name else error.message)
    tables = find_tables(grids, importer, _model_units(book))
    if faults and not (tables and tables[0].fit):
        raise TableError(faults[0])
    if sheet is not None and book.sheets == [""]:  # the tables of a listing go by their titles
        tables = [table for table in tables if table.name.casefold() == sheet.casefold()]
        if not tables:
            raise TableError(_("There is no table “{name}” in this file.", name=sheet))
    return Found(tables, book.sheets, book.active, faults)


def _model_units(book: Book) -> Sequence[str]:
    """A SAF workbook may state its units once."""
    if "Model" not in book.sheets or not any(s.startswith("Result") for s in book.sheets):
        return ()
    stated = {row.cell(0): cell_text(row.cell(1)) for row in book.grid("Model").rows}
    return _SYSTEMS.get(stated.get("System of units", "").casefold(), ())


def find_tables(
    grids: Sequence[Grid], importer: LoadImporter, units: Sequence[str] = ()
) -> list[ForceTable]:
    expected = [*importer.expected, *KEY_NAMES, *filter(None, vocabulary())]
    groups: dict[Hashable, list[Layout]] = defaultdict(list)
    programs: dict[Hashable, Program] = {}
    beside: dict[str, list[Layout]] = {}
    for grid in [grid for grid in grids if grid.rows] or grids[:1]:
        recognised = list(_recognised(find_blocks(grid, expected), units))
        blocks = beside[grid.sheet] = [block for _program, _title, block in recognised]
        for program, title, block in recognised:
            if program:
                groups[program, title].append(block)
                programs[program, title] = program
        if not any(program for program, _title, _block in recognised):
            loaded = [block for block in blocks if _holds_forces(block, importer)] or blocks
            groups[_likeness(loaded[0], importer)] += _own(blocks, loaded)
    tables = [_table(programs.get(key), group, beside, importer) for key, group in groups.items()]
    return sorted(tables, key=lambda table: -table.fit)


def _recognised(
    blocks: Sequence[Layout], units: Sequence[str]
) -> Iterator[tuple[Program | None, str, Layout]]:
    """A block under a mere page heading goes on with the table before it."""
    before: Layout | None = None
    last: tuple[Program | None, str, Layout] | None = None
    for block in blocks:
        program, title, mended = recognise(block), table_title(block), block
        goes_on = last and before and before.headers == block.headers and not title
        if last and goes_on:
            program, title = last[0], last[1]
        if program:
            mended = with_stated_units(block, program, units)
            if last and goes_on and not any(header.unit for header in mended.headers):
                mended = Layout(
                    block.grid, last[2].headers, block.rows, block.titles, block.closing
                )
        before, last = block, (program, title, mended)
        yield last


def _holds_forces(block: Layout, importer: LoadImporter) -> bool:
    return any(map(is_force, block.headers)) or bool(importer.guess(block).sources)


def _likeness(block: Layout, importer: LoadImporter) -> Hashable:
    """Sheets are one table if each holds this member's actions and no other forces, or else if
    they have the same headers in any order."""
    if _fit(None, block, importer) > 1:
        used = {source.column for source in importer.guess(block).sources.values()}
        if all(header.column in used for header in block.headers if is_force(header)):
            return "actions"
    return frozenset(header.name for header in block.headers)


def _own(blocks: Sequence[Layout], loaded: Sequence[Layout]) -> list[Layout]:
    """Of a sheet in no known layout, only a table whose units show that it holds no forces is
    passed over."""
    kept = set(map(id, loaded))
    return [b for b in blocks if id(b) in kept or not any(header.unit for header in b.headers)]


def _table(
    program: Program | None,
    blocks: list[Layout],
    beside: dict[str, list[Layout]],
    importer: LoadImporter,
) -> ForceTable:
    grids = list({id(block.grid): block.grid for block in blocks}.values())
    notices = list(dict.fromkeys(notice for grid in grids for notice in grid.notices))
    own = set(map(id, blocks))
    others = [b for grid in grids for b in beside[grid.sheet] if id(b) not in own and b.rows]
    if others:
        names = first_few((_called(block) for block in others), 5)
        notices.append(_("Other tables were passed over: {names}.", names=names))
    filled = [block for block in blocks if block.rows] or blocks[:1]
    return ForceTable(program, _parts(filled, program), _fit(program, filled[0], importer), notices)


def _parts(blocks: Sequence[Layout], program: Program | None) -> list[Part]:
    return [Part(list(run), program) for _same, run in groupby(blocks, lambda b: b.headers)]


def _called(block: Layout) -> str:
    heading = block.titles[-1].words if block.titles else ""
    return f"“{(heading or ' '.join(header.text for header in block.headers))[:58]}”"


def _fit(program: Program | None, block: Layout, importer: LoadImporter) -> int:
    if not block.rows:
        return 0
    if program:
        return 3 if suits(program, importer) else 1
    try:
        importer.certain(block)
    except TableError:
        return int(_holds_forces(block, importer))
    return 2
