"""The user's own tests, read by the same importer as load cases."""

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from shearkey.member.evidence import Dataset, Specimen, Trait
from shearkey.project.tables.blocks import find_layout, passed_over
from shearkey.project.tables.cells import Source, fault_at, read_columns
from shearkey.project.tables.export import Cells, heading
from shearkey.project.tables.grid import Grid, Row, TableError, cell_text, naming_file
from shearkey.project.tables.headers import Header, plain_name
from shearkey.project.tables.workbook import read_grid
from shearkey.text import Text, UserError, _
from shearkey.units import Display

_SPECIMEN_NAMES = ("specimen", "name", "test", "corpo de prova", "ensaio", "nome", "id", "nr", "no")
_EXPERIMENTER_NAMES = ("experimenters", "authors", "source", "autores", "pesquisadores", "fonte")


def read_tests(path: Path, dataset: Dataset) -> tuple[list[Specimen], list[Text]]:
    """The specimens, and what was assumed for values that the table lacks."""
    with naming_file(path):
        return _specimens(read_grid(path), dataset)


def _specimens(grid: Grid, dataset: Dataset) -> tuple[list[Specimen], list[Text]]:
    variables = [variable for variable in dataset.variables if not variable.derived]
    layout = find_layout(grid, [name for v in variables for name in (v.key, *v.aliases)])
    sources = {}
    for variable in variables:
        if found := layout.find((variable.key, *variable.aliases), variable.title):
            sources[variable.key] = Source(found[0].column, found[1])
        elif variable.assumed is None:
            key, label = variable.key, variable.title
            raise TableError(_("No column is headed {name} (“{label}”).", name=key, label=label))
    units = {variable.key: variable.unit for variable in variables}
    optional = {variable.key: variable.assumed for variable in variables if variable.assumed}
    columns = read_columns(layout, sources, units, may_be_blank=list(optional))
    traits = {trait: layout.first([trait.key]) for trait in dataset.traits}
    name, team = layout.first(_SPECIMEN_NAMES), layout.first(_EXPERIMENTER_NAMES)
    assumed = {
        trait.key: _("Assumed: {column} is “{value}”.", column=trait.key, value=trait.options[0])
        for trait, header in traits.items()
        if header is None
    }
    specimens = []
    for index, row in enumerate(layout.rows):
        values = {k: cells[index] for k, cells in columns.items() if not math.isnan(cells[index])}
        for key, stand_in in optional.items():
            if key not in values:
                with np.errstate(all="ignore"):
                    values[key] = np.float64(stand_in.value(values))
                rule = stand_in.statement
                assumed[key] = _("Assumed for {column}: {rule}", column=key, rule=rule)
        specimens.append(
            Specimen(
                cell_text(row.cell(name.column)) if name else str(index + 1),
                cell_text(row.cell(team.column)) if team else "",
                values,
                {trait.key: _trait(trait, header, row) for trait, header in traits.items()},
            )
        )
    return specimens, [*grid.notices, *passed_over(layout.closing), *assumed.values()]


def _trait(trait: Trait, header: Header | None, row: Row) -> str:
    if header is None:
        return trait.options[0]
    options = {plain_name(option): option for option in trait.options}
    if (given := plain_name(cell_text(row.cell(header.column)))) not in options:
        raise fault_at(row, header, _("Write one of: {options}.", options=", ".join(trait.options)))
    return options[given]


def template_rows(dataset: Dataset, display: Display) -> Iterator[Cells]:
    """The header that `read_tests` takes, over a few shipped tests to show how it is filled."""
    variables = [variable for variable in dataset.variables if not variable.derived]
    headings = [heading(variable.key, variable.unit, display) for variable in variables]
    yield ["specimen", "experimenters", *headings, *(trait.key for trait in dataset.traits)]
    for each in _samples(dataset):
        values = (display.converted(each.values.get(v.key, math.nan), v.unit) for v in variables)
        traits = (each.traits[trait.key] for trait in dataset.traits)
        yield [each.name, each.experimenters, *values, *traits]


def is_blank_template(path: Path, dataset: Dataset) -> bool:
    """Whether a table holds what `template_rows` gives, and nobody's own tests."""
    try:
        found = read_tests(path, dataset)[0]
    except UserError:
        return False
    shipped = _samples(dataset)
    return len(found) == len(shipped) and all(
        mine.name == theirs.name
        and all(
            math.isclose(value, theirs.values.get(key, value)) for key, value in mine.values.items()
        )
        for mine, theirs in zip(found, shipped, strict=True)
    )


def _samples(dataset: Dataset) -> list[Specimen]:
    return [specimen for specimen in dataset.read() if not specimen.excluded][:3]
