"""What the program remembers between runs, apart from projects."""

import os
import re
from collections.abc import Collection
from pathlib import Path

from PySide6.QtCore import QByteArray, QLocale, QSettings, QStandardPaths

from shearkey.text import DECIMAL_MARKS, LANGUAGES, system_language
from shearkey.units import UNIT_SETS, Display

THEMES = ("system", "light", "dark")
_MOST_RECENT_FILES = 10


def locate_settings() -> None:
    """SHEARKEY_HOME, if set, holds all that is kept: for a portable copy, and for tests."""
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    if home := os.environ.get("SHEARKEY_HOME"):
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, home)


def data_folder() -> Path:
    usual = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation)
    return Path(os.environ.get("SHEARKEY_HOME") or usual)


def remember(key: str, value: object) -> None:
    QSettings().setValue(key, value)


def recall(key: str) -> str:
    """Empty unless text is kept there."""
    value = QSettings().value(key)
    return value if isinstance(value, str) else ""


def forget(key: str) -> None:
    QSettings().remove(key)


def one_of(key: str, allowed: Collection[str], default: str) -> str:
    return value if (value := recall(key)) in allowed else default


def language() -> str:
    return one_of("language", LANGUAGES, system_language())


def units() -> str:
    """For new projects. An open one has its own."""
    return one_of("units", UNIT_SETS, "si")


def decimal() -> str:
    return one_of("decimal", DECIMAL_MARKS, "system")


def display() -> Display:
    system = QLocale.system()
    is_stated = system.language() != QLocale.Language.C and system.decimalPoint() in (".", ",")
    return Display(
        language(),
        units(),
        chosen_mark=DECIMAL_MARKS.get(decimal(), ""),
        system_mark=system.decimalPoint() if is_stated else "",
    )


def theme() -> str:
    return one_of("theme", THEMES, "system")


def layout(key: str) -> QByteArray:
    value = QSettings().value(key)
    return value if isinstance(value, QByteArray) else QByteArray()


def recent_files() -> list[Path]:
    names = QSettings().value("recent_files")
    # An INI file gives a list of one back as a string.
    listed = names if isinstance(names, list) else [names]
    return [Path(name) for name in listed if name and isinstance(name, str)]


def add_recent_file(path: Path) -> None:
    paths = [path, *(other for other in recent_files() if other != path)]
    remember("recent_files", [str(each) for each in paths[:_MOST_RECENT_FILES]])


def last_folder() -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = [*(path.parent for path in recent_files()[:1]), Path(documents)]
    return next((folder for folder in folders if folder.is_dir()), Path.home())


def numbers(key: str, count: int) -> list[int] | None:
    words = recall(key).split()
    are_numbers = all(re.fullmatch("-?[0-9]{1,6}", word) for word in words)
    return [int(word) for word in words] if are_numbers and len(words) == count else None
