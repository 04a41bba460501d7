"""The edge between the engine's errors and arguments and a caller's."""

import os
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeAlias

from shearkey.project.disk import cannot_write
from shearkey.text import DECIMAL_MARKS, LANGUAGES, UserError, _
from shearkey.units import Display

File: TypeAlias = str | os.PathLike[str]
Data: TypeAlias = dict[str, Any]


class InputError(Exception):
    """A file, name or value that cannot be used. The message says which, and why."""


@contextmanager
def speaking(lang: str, decimal: str | None = None) -> Iterator[Display]:
    """Inside, the engine's errors become an InputError in this language."""
    display = Display(lang if lang in LANGUAGES else "en")
    try:
        one_of(lang, LANGUAGES)
        if decimal is not None:
            display = replace(display, chosen_mark=DECIMAL_MARKS[one_of(decimal, DECIMAL_MARKS)])
        yield display
    except UserError as error:
        raise InputError(display.text(error.message)) from None


def one_of(value: str, allowed: Collection[str]) -> str:
    if value not in allowed:
        known = ", ".join(allowed)
        raise UserError(_("“{value}” is not one of: {known}", value=value, known=known))
    return value


def is_same_file(first: File, second: File) -> bool:
    try:
        return Path(first).samefile(second)
    except (OSError, ValueError):
        return Path(first).absolute() == Path(second).absolute()


def output_path(output: File, *sources: File | None) -> Path:
    path = Path(output)
    if os.fspath(output).endswith(("/", os.sep)):
        raise cannot_write(path, _("That is a folder."))
    if any(is_same_file(path, source) for source in sources if source is not None):
        raise UserError(_("{file} is being read; write to another file.", file=path.name))
    return path
