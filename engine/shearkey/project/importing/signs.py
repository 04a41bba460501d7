"""Which column gives each action, and with what sign. A sign is known or asked, never presumed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from shearkey.calc import Array
from shearkey.project.importing.keys import OWNERS
from shearkey.project.importing.options import ImportOptions, OpenQuestions
from shearkey.project.importing.programs import Program
from shearkey.project.importing.recognition import Column, columns, table_title
from shearkey.project.tables.cells import Source
from shearkey.project.tables.grid import TableError
from shearkey.project.tables.headers import Header, Layout, read_header
from shearkey.project.tables.loads import (
    LoadImporter,
    LoadMapping,
    UnknownColumns,
    refuse_unheaded,
)
from shearkey.text import Text, _, first_few, sentences

PLATE = ("V_x", "V_y", "N", "M_x", "M_y", "T")
"""The force and the moment on a plate, with z out of the concrete."""
BEARING = ("V", "H")
SECTION = ("V", "M", "N", "T")
STATION = "x"
_REACTIONS = re.compile(r"reaction|rea[cç][aãoõ]|r[ée]acci|auflager|funda[cç][aã]o", re.IGNORECASE)
_HOGGING = re.compile(r"^\w+ ?(\([-−–]\)|[-−–⁻])(?!\w)")
_ASSIGNMENT = re.compile(r"\s*(\w+)\s*=\s*([+-]?)\s*(.+?)\s*")
_PROGRAM_AXIS = re.compile(r"[fvm][xyz23]|(shear|moment|mom|force)[xyz]")
_EBERICK_ORDER = ["combinacao", "n", "mx", "my", "vx", "vy"]


def takes(importer: LoadImporter, actions: Sequence[str]) -> bool:
    return importer.actions.keys() >= set(actions)


def suits(program: Program, importer: LoadImporter) -> bool:
    if program.frame:
        return takes(importer, SECTION[:3])
    return takes(importer, PLATE) or takes(importer, BEARING)


def assumption(program: Program, up: str | None) -> Text:
    """The sentence that says what the table was taken for."""
    if program.support and (up := up or program.up):
        return _(
            "Read as {program}: {holds}; {up} is up.",
            program=program.name,
            holds=program.holds,
            up=up,
        )
    return _("Read as {program}: {holds}.", program=program.name, holds=program.holds)


def mapping_for(
    layout: Layout, program: Program | None, importer: LoadImporter, options: ImportOptions
) -> LoadMapping:
    """Raises TableError if anything about it is in doubt."""
    named, name_column = _assignments(options.columns or "", layout, importer)
    if program and suits(program, importer):
        refuse_unheaded(layout)
        sources = _declared(layout, program, importer, options)
    else:
        try:
            mapping = importer.guess(layout) if named else importer.certain(layout)
        except UnknownColumns as error:
            said = [_unsuited(program)] if program else []
            raise OpenQuestions({"columns": sentences([*said, error.message])}) from None
        name_column = mapping.name_column if name_column is None else name_column
        taken = {source.column for source in named.values() if source}
        sources = {
            k: s for k, s in mapping.sources.items() if k not in named and s.column not in taken
        }
        doubt = foreignness(layout, program, importer)
        unsure = [k for k in sources if sign_matters(k, importer)]
        if doubt and unsure and options.signs is None:
            question = _(
                "{doubt} Say what the sign of {names} is.", doubt=doubt, names=", ".join(unsure)
            )
            raise OpenQuestions({"signs": question})
        if options.signs == "reversed":
            sources = {k: replace(s, reversed=k != STATION) for k, s in sources.items()}
    chosen = {key: source for key, source in {**sources, **named}.items() if source}
    for key, action in importer.actions.items():
        if action.required and key not in chosen:
            raise OpenQuestions({"columns": _("No column gives “{label}”.", label=action.label)})
    return LoadMapping(chosen, name_column)


def _unsuited(program: Program) -> Text:
    return _(
        "This is a table of {program} ({holds}), which suits another kind of member.",
        program=program.name,
        holds=program.holds,
    )


def sign_matters(key: str, importer: LoadImporter) -> bool:
    """A section's shear counts by its size, and an action that is never negative shows its own."""
    return importer.actions[key].low < 0 and key != "V"


def foreignness(layout: Layout, program: Program | None, importer: LoadImporter) -> Text | None:
    """Why the table's signs need not be ours, although its headers may be."""
    for header in layout.headers:
        if _HOGGING.search(header.text):
            return _("{column} may hold hogging moments as magnitudes.", column=header.title)
    above = " ".join([*(row.words for row in layout.titles), layout.grid.sheet])
    if _REACTIONS.search(above) and not takes(importer, SECTION[:3]):
        return _(
            "The title speaks of reactions or foundations, whose signs may oppose the actions."
        )
    if program or table_title(layout) or _has_marks_of_a_program(layout, importer):
        return _("This looks like an analysis program's table, with reactions or signs of its own.")
    return None


def _has_marks_of_a_program(layout: Layout, importer: LoadImporter) -> bool:
    """What is left of an export whose force columns were given our names."""
    try:
        importer.certain(layout)
    except UnknownColumns:
        return True
    except TableError:
        pass
    used = {source.column for source in importer.guess(layout).sources.values()}
    return bool(
        any(_PROGRAM_AXIS.fullmatch(h.name) for h in layout.headers if h.column not in used)
        or (layout.first(OWNERS) and layout.first(["output case", "case type", "result for"]))
        or (layout.first(["node", "joint", "nó"]) and not takes(importer, SECTION[:3]))
        or [header.name for header in layout.headers[:6]] == _EBERICK_ORDER
    )


def _declared(
    layout: Layout, program: Program, importer: LoadImporter, options: ImportOptions
) -> dict[str, Source]:
    found = columns(program.support or program.frame, layout.headers) or ()
    if program.support:
        chosen = _on_support(found, program, importer, options)
    else:
        chosen = dict(zip(SECTION, found, strict=False))
        if program.has_stations and (stations := columns(program.at, layout.headers)):
            chosen[STATION] = stations[0]
    return {
        key: Source(column.header.column, column.header.unit, column.sign < 0)
        for key in importer.actions
        if (column := chosen.get(key))
    }


def _on_support(
    found: Sequence[Column | None], program: Program, importer: LoadImporter, options: ImportOptions
) -> dict[str, Column | None]:
    up, away, is_plate = options.up or program.up, options.away, takes(importer, PLATE)
    questions = {}
    if not up:
        questions["up"] = _("The table does not say which axis is up.")
    if program.has_unstated_axes and up != program.up:
        questions["up"] = _(
            "Its vertical force is positive in compression whatever the model's axes: {up} is up.",
            up=program.up,
        )
    if not is_plate and (not away or away[1:] == up[1:]):
        questions["away"] = _("Say which level axis points away from the column.")
    if program.has_unstated_axes and not (options.signs or options.up):
        questions["signs"] = _(
            "The table does not state its axes. Say whether its shears and moments are actions "
            "as printed, or are to be reversed."
        )
    if questions:
        raise OpenQuestions(questions)
    if program.has_unstated_axes and options.signs == "reversed":
        found = [c and c._replace(sign=c.sign if i == 2 else -c.sign) for i, c in enumerate(found)]
    z = _vector(up)
    if not is_plate:
        return {"V": _along(found[:3], -z), "H": _along(found[:3], _vector(away or ""))}
    x = _vector("+Y" if up[1] == "X" else "+X")
    axes = (x, np.cross(z, x), z)
    along = [_along(vector, axis) for vector in (found[:3], found[3:]) for axis in axes]
    return dict(zip(PLATE, along, strict=True))


def _vector(axis: str) -> Array:
    return np.array([float(axis[0] + "1") * (letter == axis[1]) for letter in "XYZ"])


def _along(components: Sequence[Column | None], direction: Array) -> Column | None:
    index = int(np.argmax(np.abs(direction)))
    column = components[index]
    return column and column._replace(sign=column.sign * int(direction[index]))


def turned(values: Mapping[str, Array], degrees: float) -> dict[str, Array]:
    """Into the axes of a plate that is turned anticlockwise."""
    cos, sin = np.cos(np.radians(degrees)).round(15), np.sin(np.radians(degrees)).round(15)
    result = dict(values)
    for x, y in (PLATE[:2], PLATE[3:5]):
        result[x], result[y] = cos * values[x] + sin * values[y], cos * values[y] - sin * values[x]
    return result


def _assignments(
    text: str, layout: Layout, importer: LoadImporter
) -> tuple[dict[str, Source | None], int | None]:
    """`V=V2,M=-M3 [kNm],N=0,case=#1`, and the column that names the cases."""
    sources: dict[str, Source | None] = {}
    name_column = None
    for item in filter(str.strip, text.split(",")):
        found = _ASSIGNMENT.fullmatch(item)
        if not found or found[1] not in (*importer.actions, "case"):
            known = ", ".join([*importer.actions, "case"])
            raise TableError(
                _("“{item}” is not ACTION=COLUMN, with one of: {known}.", item=item, known=known)
            )
        key, sign, words = found.groups()
        if words == "0":
            sources[key] = None
            continue
        header, unit = _column_called(words, layout)
        if key == "case":
            name_column = header.column
        else:
            sources[key] = Source(header.column, unit, sign == "-")
    return sources, name_column


def _column_called(words: str, layout: Layout) -> tuple[Header, str]:
    wanted = read_header(0, words)
    if words.startswith("#"):
        found = [each for each in layout.headers if str(each.column + 1) == wanted.name]
    else:
        found = [h for h in layout.headers if h.unit_if_named([wanted.name]) is not None]
    if len(found) != 1:
        names = first_few((header.text for header in layout.headers), 20)
        raise TableError(
            _("No single column is headed “{name}”. Columns: {names}", name=words, names=names)
        )
    return found[0], wanted.unit or found[0].unit


def carried_over(mapping: LoadMapping, first: Layout, other: Layout) -> LoadMapping:
    """A mapping that was chosen for the first block, for one with other columns or units."""
    if other.headers == first.headers:
        return mapping
    places = {header.name: header for header in other.headers}
    sources = {}
    for key, source in mapping.sources.items():
        theirs = first.headers[source.column]
        if not theirs.name or (header := places.get(theirs.name)) is None:
            raise TableError(_("{row} starts a table with other columns.", row=other.rows[0].place))
        unit = source.unit if header.unit == theirs.unit else header.unit
        sources[key] = Source(header.column, unit, source.reversed)
    named = (
        None if mapping.name_column is None else places.get(first.headers[mapping.name_column].name)
    )
    return replace(mapping, sources=sources, name_column=named.column if named else None)
