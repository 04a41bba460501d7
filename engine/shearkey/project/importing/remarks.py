"""What the engineer should know of the columns that an import did not use, and of its signs."""

import re
from collections.abc import Collection, Iterator, Mapping

import numpy as np

from shearkey.calc import Array
from shearkey.project.importing.keys import KEY_NAMES
from shearkey.project.importing.programs import Program
from shearkey.project.importing.recognition import columns
from shearkey.project.importing.signs import PLATE, takes
from shearkey.project.tables.cells import Source
from shearkey.project.tables.headers import Header, Layout, plain_name
from shearkey.project.tables.loads import LoadImporter, LoadMapping, is_force, is_usual
from shearkey.text import Text, _, first_few, listed
from shearkey.units.numbers import number_readings

_EXTREME = re.compile("max|min")


def twin_columns(layout: Layout, mapping: LoadMapping) -> dict[str, Source]:
    """A `V min` beside the `V` or `V max` that is mapped holds the action's other extreme."""
    used, twins = {source.column for source in mapping.sources.values()}, {}
    for key, source in mapping.sources.items():
        stem = _EXTREME.sub("", layout.headers[source.column].name)
        named = [h for h in layout.headers if h.column not in used and _EXTREME.search(h.name)]
        found = [header for header in named if _EXTREME.sub("", header.name) == stem]
        if len(found) == 1:
            twins[key] = Source(found[0].column, found[0].unit or source.unit, source.reversed)
    return twins


def about_columns(
    layout: Layout,
    program: Program | None,
    mapping: LoadMapping,
    twins: Mapping[str, Source],
    importer: LoadImporter,
) -> Iterator[Text]:
    for key, action in importer.actions.items():
        if key not in mapping.sources and is_usual(action):
            yield _("There is no column for “{label}”: it is taken as zero.", label=action.label)
    for key, twin in twins.items():
        yield _(
            "The other extreme of {action} was taken from {column}.",
            action=key,
            column=layout.headers[twin.column].title,
        )
    used = {mapping.name_column, *(s.column for s in (*mapping.sources.values(), *twins.values()))}
    unused = [header for header in layout.headers if header.column not in used]
    forces = list(filter(is_force, unused))
    sizes = [
        _("{column}, up to {size} {unit}", column=header.title, size=size, unit=header.unit)
        for header in forces
        if (size := _largest(layout, header)) or not program
    ]
    if sizes:
        yield _("Forces that are not checked: {columns}.", columns=listed(sizes[:10], "; "))
    if program and program.frame and (frame := columns(program.frame, layout.headers)):
        major, minor = frame[0], frame[-1]
        if major and minor and _largest(layout, minor.header) > _largest(layout, major.header):
            yield _("The minor-axis shear exceeds the major one. Is the section turned?")
    keys = set(map(plain_name, KEY_NAMES))
    others = [h for h in unused if not program and h not in forces and h.name not in keys]
    if others := [h for h in others if h.text or layout.has_numbers(h)]:
        names = first_few(header.text or str(header.column + 1) for header in others)
        yield _("{what}: {names}.", what=_("Columns not read"), names=names)


def _largest(layout: Layout, header: Header) -> float:
    cells = {row.cell(header.column) for row in layout.rows}
    readings = ([c] if isinstance(c, float) else number_readings(c).values() for c in cells)
    return max((min(map(abs, each)) for each in readings if each), default=0.0)


def about_signs(
    values: Mapping[str, Array], owners: Collection[str], importer: LoadImporter
) -> Iterator[Text]:
    """Of a table whose signs are not ours."""
    if takes(importer, PLATE):
        axial = values["N"]
        shear = np.hypot(values["V_x"], values["V_y"])
        if 2 * np.count_nonzero(axial > 0) > len(axial):
            yield _("Most cases pull on the plate, which is unusual for a base. Check the signs.")
        if np.median(shear) > np.median(np.abs(axial)):
            yield _("The shear mostly exceeds the axial force. Check which axis is up.")
    if marked := [owner for owner in owners if "*" in owner]:
        yield _(
            "{what}: {names}.",
            what=_("Turned supports, read in their own axes"),
            names=first_few(marked),
        )
