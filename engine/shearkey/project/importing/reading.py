"""The load cases of each support or frame in a table: the one importer behind paste, the import
dialog, `--loads` and `import`."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array
from shearkey.inputs import MOST_CASES, LoadTable
from shearkey.project.disk import without_sweeps
from shearkey.project.importing.cases import Case, distinct_names, with_corners
from shearkey.project.importing.finding import ForceTable, Part, find_in_book
from shearkey.project.importing.options import ImportOptions, OpenQuestions
from shearkey.project.importing.remarks import about_columns, about_signs, twin_columns
from shearkey.project.importing.selection import Selection, questions_about
from shearkey.project.importing.signs import (
    PLATE,
    assumption,
    carried_over,
    mapping_for,
    suits,
    takes,
    turned,
)
from shearkey.project.source import NOT_PRESSING, LoadSource
from shearkey.project.tables.blocks import passed_over, refuse_numbers_above
from shearkey.project.tables.cells import AmbiguousMark, fault_at
from shearkey.project.tables.grid import TOO_LARGE, TableError, naming_file
from shearkey.project.tables.headers import Layout
from shearkey.project.tables.loads import LoadImporter, LoadMapping
from shearkey.project.tables.workbook import open_book
from shearkey.text import Text, _, first_few, sentences
from shearkey.units import MPA, NMM, N


class Loaded(NamedTuple):
    table: LoadTable
    source: LoadSource


@dataclass(frozen=True)
class Reading:
    groups: Mapping[str, Loaded]
    """By support or frame. The only name is empty if they are gathered, or the table has none."""
    notices: Sequence[Text]


def read_file(path: Path, importer: LoadImporter, options: ImportOptions) -> Reading:
    book = open_book(path)
    with naming_file(path), without_sweeps():
        found = find_in_book(book, importer, options.sheet)
        table = found.likeliest()
        try:
            reading = read_table(table, importer, options, path.name)
        except TableError as error:
            if len(found.sheets) == 1:
                raise
            raise TableError(sentences([error.message, *found.unread(table)])) from error
    return replace(reading, notices=[*reading.notices, *found.unread(table)])


def read_table(
    table: ForceTable, importer: LoadImporter, options: ImportOptions, file: str
) -> Reading:
    return _Reader(table, importer, options).read(file)


class _Reader:
    def __init__(self, table: ForceTable, importer: LoadImporter, options: ImportOptions) -> None:
        self._table, self._importer, self._options = table, importer, options
        self._actions = list(importer.actions)
        bases = [action.unit.base for action in importer.actions.values()]
        self._is_force = np.isin(bases, (N.base, NMM.base))
        program = table.program
        self._program = program if program and suits(program, importer) else None
        self._about = assumption(self._program, options.up) if self._program else None
        self._notices: list[Text] = [*filter(None, [self._about]), *table.notices]
        self._rows_left_out: Counter[str] = Counter()
        self._uplift: dict[str, list[str]] = defaultdict(list)

    def read(self, file: str) -> Reading:
        table, options = self._table, self._options
        mappings = self._mappings()
        pairs = list(zip(table.parts, mappings, strict=True))
        keys = [key for part, mapping in pairs for key in part.keys(mapping.name_column)]
        selection = Selection(keys, options)
        rows = [case for part, mapping in pairs for case in self._cases(part, mapping, selection)]
        if not rows:
            raise TableError(_("No row is left to import."))
        cases = self._pressing(with_corners(rows, self._actions))
        self._refuse_out_of_range(cases, pairs)
        grouped: dict[str, list[Case]] = defaultdict(list)
        for case in cases:
            grouped["" if options.gather else case.key.owner].append(case)
        source = self._source(file, pairs, selection)
        groups = {name: self._loaded(own, source) for name, own in grouped.items()}
        self._notices += [*selection.notices(), *self._remarks(cases, groups)]
        return Reading(groups, list(dict.fromkeys(self._notices)))

    def _mappings(self) -> list[LoadMapping]:
        """Every question is asked at once."""
        table, options, importer = self._table, self._options, self._importer
        first = table.parts[0].layout
        if not first.rows:
            raise TableError(_("The table has no rows below its header."))
        if not table.program:
            for block in table.blocks:
                refuse_numbers_above(block)
        questions: dict[str, Text] = {}
        try:
            mappings = [
                carried_over(options.mapping, first, part.layout)
                if options.mapping
                else mapping_for(part.layout, table.program, importer, options)
                for part in table.parts
            ]
        except OpenQuestions as asked:
            questions |= asked.questions
            mappings = [importer.guess(part.layout) for part in table.parts]
        pairs = zip(table.parts, mappings, strict=True)
        keys = [key for part, mapping in pairs for key in part.keys(mapping.name_column)]
        if questions := questions | questions_about(table, keys, options):
            raise OpenQuestions(questions, self._about)
        return mappings

    def _cases(self, part: Part, mapping: LoadMapping, selection: Selection) -> Iterator[Case]:
        """A row is read only if it is wanted, so a fault in another does not stand in the way."""
        wanted = []
        for key, row in zip(part.keys(mapping.name_column), part.layout.rows, strict=True):
            if selection.wants(key, row):
                wanted.append((key, row))
            else:
                self._rows_left_out[key.owner] += 1
        program, is_listing = part.program, part.layout.grid.separator == " "
        if not (program and (program.owner_title or program.case_title or is_listing)):
            self._notices += passed_over(part.layout.closing)
        if not wanted:
            return
        layout = replace(part.layout, rows=[row for _key, row in wanted])
        twins = twin_columns(layout, mapping)
        self._notices += about_columns(layout, part.program, mapping, twins, self._importer)
        values = self._values(layout, mapping)
        values[np.ix_(np.array([key.is_end for key, _row in wanted]), self._is_force)] *= -1
        if not twins:
            yield from (Case(*pair, own) for pair, own in zip(wanted, values.tolist(), strict=True))
            return
        others = self._values(layout, replace(mapping, sources={**mapping.sources, **twins}))
        for (key, row), own, other in zip(wanted, values.tolist(), others.tolist(), strict=True):
            yield Case(key._replace(extreme="max"), row, own)
            yield Case(key._replace(extreme="min"), row, other)

    def _values(self, layout: Layout, mapping: LoadMapping) -> Array:
        """A row for each of the layout's, and a column for each action."""
        importer, options = self._importer, self._options
        mark = mapping.decimal_mark or options.mark
        try:
            columns = importer.read(layout, replace(mapping, decimal_mark=mark))
        except AmbiguousMark as error:
            if not (self._program and (mark := _printed_mark(layout, mapping))):
                raise OpenQuestions({"mark": error.message}) from None
            self._notices.append(_("“{mark}” was taken for the decimal mark.", mark=mark))
            columns = importer.read(layout, replace(mapping, decimal_mark=mark))
        if options.factor and any(importer.actions[k].unit.base == MPA.base for k in columns):
            raise TableError(_("A load factor is for forces alone: this table has stresses."))
        zeros = np.zeros(len(layout.rows))
        values = np.column_stack([columns.get(key, zeros) for key in self._actions])
        with np.errstate(over="ignore"):
            values[:, self._is_force] *= options.factor or 1
        return values

    def _pressing(self, cases: list[Case]) -> list[Case]:
        """Without the cases that lift a member which only bears, or do not load it."""
        for index, action in enumerate(self._importer.actions.values()):
            if action.low <= 0 or not self._is_force[index]:
                continue
            idle = [case for case in cases if case.values[index] < action.low]
            lifted = next((case for case in idle if case.values[index] < 0), None)
            if lifted and not (self._program or self._options.skip_uplift):
                question = _(
                    "{row}: “{label}” is negative. Put the sign right, or leave such rows out.",
                    row=lifted.row.place,
                    label=action.label,
                )
                raise OpenQuestions({"skip_uplift": question})
            for case in idle:
                self._uplift[case.key.owner].append(case.key.case or str(case.row.number))
            cases = [case for case in cases if not case.values[index] < action.low]
        if not cases:
            raise TableError(_("No row presses on the member. Check the signs and the axes."))
        return cases

    def _refuse_out_of_range(
        self, cases: Sequence[Case], pairs: Sequence[tuple[Part, LoadMapping]]
    ) -> None:
        values = np.array([case.values for case in cases])
        for column, (key, action) in zip(values.T, self._importer.actions.items(), strict=True):
            for index in np.flatnonzero(~action.allows(column))[:1].tolist():
                row = cases[index].row
                part, mapping = next(pair for pair in pairs if row in pair[0].layout.rows)
                header = part.layout.headers[mapping.sources[key].column]
                raise fault_at(row, header, action.range_text)

    def _source(
        self, file: str, pairs: Sequence[tuple[Part, LoadMapping]], selection: Selection
    ) -> LoadSource:
        options, program = self._options, self._table.program
        equations = (line for part, mapping in pairs for line in _equations(part.layout, mapping))
        return LoadSource(
            file,
            first_few(self._table.sheets, 5),
            program.name if program else "",
            mapping=tuple(dict.fromkeys(equations)),
            up=options.up or "",
            away=options.away or "",
            signs=options.signs or "",
            turn=float(options.turn),
            factor=options.factor and float(options.factor),
            stations=options.stations or (),
            left_out=tuple(selection.left_out),
        )

    def _loaded(self, cases: Sequence[Case], source: LoadSource) -> Loaded:
        if len(cases) > MOST_CASES:
            raise TableError(TOO_LARGE)
        values = np.array([case.values for case in cases]).T + 0.0
        columns = dict(zip(self._actions, np.ascontiguousarray(values), strict=True))
        if self._options.turn:
            if not takes(self._importer, PLATE):
                raise TableError(_("Only a plate can be turned."))
            columns = turned(columns, self._options.turn)
        table = self._importer.table(distinct_names(cases, bool(self._table.program)), columns)
        owners = list(dict.fromkeys(case.key.owner for case in cases))
        lifted = list(self._uplift) if self._options.gather else owners
        return Loaded(
            table,
            replace(
                source,
                owners=tuple(filter(None, owners)),
                uplift=tuple(dict.fromkeys(n for o in lifted for n in self._uplift.get(o, ()))),
                rows_left_out=sum(self._rows_left_out[owner] for owner in owners),
                envelopes=tuple(dict.fromkeys(c.key.case for c in cases if c.key.extreme)),
            ),
        )

    def _remarks(self, cases: Sequence[Case], groups: Mapping[str, Loaded]) -> Iterator[Text]:
        options, program = self._options, self._program
        owners = list(dict.fromkeys(case.key.owner for case in cases))
        if program and program.is_from_memory:
            yield _("This layout's signs are not all confirmed. Hold one row against the model.")
        if program or options.signs or options.columns:
            values = np.array([case.values for case in cases]).T
            yield from about_signs(
                dict(zip(self._actions, values, strict=True)), owners, self._importer
            )
        if envelopes := first_few(n for each in groups.values() for n in each.source.envelopes):
            yield _(
                "The Max and Min rows of {names} do not act together, so every mixture of them is "
                "checked. That is conservative: export the combinations instead.",
                names=envelopes,
            )
        if lifted := [f"{o} {n}".strip() for o, names in self._uplift.items() for n in names]:
            yield _("{what}: {names}.", what=NOT_PRESSING, names=first_few(lifted))
        if options.factor not in (None, 1):
            yield _(
                "Every force was multiplied by {factor}. One factor on a whole combination is "
                "unsafe for uplift, since it also raises the weight that holds the member down.",
                factor=options.factor,
            )
        if options.gather and len(owners) > 1:
            yield _("One member takes the rows of {names}.", names=first_few(owners))


def _printed_mark(layout: Layout, mapping: LoadMapping) -> str | None:
    """A program that prints three decimals prints them in every cell. Whole thousands beside a
    bare zero look the same, so there the mark must be the one that goes with the separator."""
    cells = {str(row.cell(s.column)) for row in layout.rows for s in mapping.sources.values()}
    marks = ".," if "0" not in cells else "," if layout.grid.separator == ";" else "."
    return next((m for m in marks if all(cell.count(m) == 1 for cell in cells - {"0"})), None)


def _equations(layout: Layout, mapping: LoadMapping) -> Iterator[str]:
    for key, source in mapping.sources.items():
        header = layout.headers[source.column]
        name = header.text or f"#{source.column + 1}"
        unit = f" [{source.unit}]" if source.unit not in name else ""
        yield f"{key} = {'−' * source.reversed}{name}{unit}"
