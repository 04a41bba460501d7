"""How a table with given headers was mapped last time."""

import hashlib
import json
from dataclasses import asdict

from shearkey.project.importing.signs import foreignness
from shearkey.project.tables.cells import Source
from shearkey.project.tables.headers import Layout
from shearkey.project.tables.loads import LoadImporter, LoadMapping
from shearkey_gui.state import preferences


def _key(importer: LoadImporter, layout: Layout) -> str:
    """With the units, so that a factor is never carried over to a table in other ones;
    nor a sign from a table of one's own to an export."""
    headers = [(header.text, header.unit) for header in layout.headers]
    doubt = foreignness(layout, None, importer) is not None
    subject = json.dumps([importer.record.__name__, list(importer.actions), headers, doubt])
    return f"load-mappings/{hashlib.sha256(subject.encode()).hexdigest()[:24]}"


def remember(importer: LoadImporter, layout: Layout, mapping: LoadMapping) -> None:
    """All but the decimal mark, which each table must show for itself."""
    if layout.has_header:
        sources = {key: asdict(source) for key, source in mapping.sources.items()}
        preferences.remember(_key(importer, layout), json.dumps([sources, mapping.name_column]))


def recall(importer: LoadImporter, layout: Layout) -> LoadMapping | None:
    columns = range(len(layout.headers))
    try:
        stored, name_column = json.loads(preferences.recall(_key(importer, layout)))
        sources = {
            key: Source(columns.index(each["column"]), str(each["unit"]), each["reversed"] is True)
            for key, each in stored.items()
            if key in importer.actions
        }
        return LoadMapping(sources, None if name_column is None else columns.index(name_column))
    except (ValueError, TypeError, KeyError, AttributeError):
        return None
