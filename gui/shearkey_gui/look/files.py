"""Choosing files to read and write."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.look.messages import ask
from shearkey_gui.state import preferences

TABLES = {".csv": _("CSV file"), ".xlsx": _("Excel workbook")}
_OTHER_TABLES = (".xlsm", ".xls", ".ods", ".tsv", ".txt", ".anl")
_TABLES_FOLDER = "folders/tables"
_LONGEST_STEM = 100


def _filter(display: Display, kind: Text, suffixes: Sequence[str]) -> str:
    return f"{display.text(kind)} ({' '.join('*' + suffix for suffix in suffixes)})"


def file_to_open(
    parent: QWidget, display: Display, kind: Text, suffixes: Sequence[str], folder: str = ""
) -> Path | None:
    filters = f"{_filter(display, kind, suffixes)};;{_filter(display, _('All files'), [''])}"
    folder = folder or str(preferences.last_folder())
    name = QFileDialog.getOpenFileName(parent, display.text(_("Open")), folder, filters)[0]
    return Path(name) if name else None


def table_to_open(parent: QWidget, display: Display) -> Path | None:
    """Tables often come from another program's folder, so theirs is remembered apart."""
    folder = preferences.recall(_TABLES_FOLDER)
    if path := file_to_open(parent, display, _("Tables"), (*TABLES, *_OTHER_TABLES), folder):
        preferences.remember(_TABLES_FOLDER, str(path.parent))
    return path


def named_after(words: str) -> Path:
    """A path without a suffix, in the last folder used."""
    stem = "".join("-" if letter in '<>:"/\\|?*' else letter for letter in " ".join(words.split()))
    return preferences.last_folder() / (stem[:_LONGEST_STEM].strip(". ") or "Shearkey")


def file_to_write(
    parent: QWidget, display: Display, kinds: Mapping[str, Text], proposal: Path
) -> Path | None:
    """`kinds` are by suffix. The proposal gets the first; a typed name gets one if it has none."""
    suffixes = {_filter(display, kind, [suffix]): suffix for suffix, kind in kinds.items()}
    title, start = display.text(_("Save as")), f"{proposal}{next(iter(kinds))}"
    name, chosen = QFileDialog.getSaveFileName(parent, title, start, ";;".join(suffixes))
    if not name:
        return None
    if Path(name).suffix.lower() in kinds:
        return Path(name)
    path = Path(name + suffixes.get(chosen, next(iter(kinds))))
    question = _("{file} already exists. Replace it?", file=path.name)
    if path.exists() and not ask(parent, display, question, {"replace": _("Replace")}):
        return None
    return path
