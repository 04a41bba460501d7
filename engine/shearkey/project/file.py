"""Opening and saving projects."""

import hashlib
import io
import logging
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from shearkey.project.disk import (
    MOST_BYTES,
    FileError,
    Kind,
    cannot_read,
    cannot_write,
    decode_text,
    has_content,
    holds,
    read_bytes,
    without_sweeps,
    write_bytes,
)
from shearkey.project.encoding import encode_project
from shearkey.project.model import MOST_MEMBERS, Project
from shearkey.project.parsing import is_oversized, parse_project
from shearkey.project.starters import example_project
from shearkey.text import LANGUAGES, Text, UserError, _
from shearkey.units import Display

SUFFIX = ".skey"
ATTACHMENT = "project.skey"
"""The name under which a calculation sheet carries its project."""
_MOST_PDF_BYTES = 200 * 1024 * 1024
_EARLIER_EXAMPLES = (  # fingerprints of the example as format 1 had it, in each language
    "a77a6c1f56d6c29ec7c273f90d8ebc44a0ab6b3da176254c9042971d4d8db965",
    "db2c4b11b44c3190c0b0681a7a76a30778325cabc5f6c7e51bb46ab93cba3c0a",
)


class ChangedOnDisk(FileError):
    """Somebody else has saved the file since we opened it."""


@dataclass(frozen=True)
class Opened:
    project: Project
    fingerprint: str
    """Pass it to `save_project`, to notice a change by somebody else."""
    is_sheet: bool
    """It came out of a PDF, which a save must not go over."""


def open_project(path: Path) -> Opened:
    data = read_bytes(path, _MOST_PDF_BYTES if path.suffix.lower() == ".pdf" else MOST_BYTES)
    is_sheet = data.startswith(b"%PDF-")
    try:
        project = project_in(decode_text(_attachment(data) if is_sheet else data))
    except UserError as error:
        raise cannot_read(path, error.message) from error
    return Opened(project, _fingerprint(data), is_sheet)


def project_in(text: str) -> Project:
    with without_sweeps():
        try:
            document = parse_project(text)
            from shearkey.project.decoding import decode_project  # brings in pydantic

            return decode_project(document)
        except UserError as error:
            # Without its traceback, which holds the parsed rows, lest they be swept after all.
            message, document = error.message, {}
    raise UserError(message)


def set_aside(path: Path, successor: Project) -> list[Text]:
    """Before a command writes over a project that it has not read: keeps a copy of one that has
    other members, or imported ones with other inputs, and says where."""
    if not holds(path, Kind.PROJECT):
        return []
    inputs = {member.name: member.entered for member in successor.members}
    with suppress(UserError):  # one that is damaged, or of a later format, is kept as well
        if all(
            each.name in inputs and (not each.source or each.entered == inputs[each.name])
            for each in open_project(path).project.members
        ):
            return []
    names = (path.with_name(f"{path.stem}.{number}.bak{path.suffix}") for number in count(1))
    copy = next(name for name in names if not name.exists())
    write_bytes(copy, read_bytes(path))
    return [_("{file} held other work, which is kept as {copy}.", file=path.name, copy=copy.name)]


def save_project(project: Project, path: Path, expected: str | None = None) -> str:
    """Save atomically, and return the new fingerprint.

    With `expected`, raises ChangedOnDisk instead of going over a file that has another.
    """
    data = encode_project(project)
    _refuse_what_would_not_open(project, data, path)
    if expected and has_content(path) and _fingerprint(read_bytes(path)) != expected:
        raise ChangedOnDisk(_("{file} has been changed since it was opened.", file=path.name))
    write_bytes(path, data, Kind.PROJECT)
    return _fingerprint(data)


def save_sheet(pdf: bytes, names: Collection[str], path: Path, is_source: bool) -> None:
    """A sheet of the named members. One that was opened as a project may be its only copy."""
    if is_source and has_content(path):
        held: list[str] = []
        with suppress(FileError):
            if (old := open_project(path)).is_sheet:
                held = [member.name for member in old.project.members]
        if len(names) < len(held):
            lost = ", ".join([name for name in held if name not in names][:10])
            cause = _("It is the project that was opened, and would lose {names}.", names=lost)
            raise cannot_write(path, cause)
    write_bytes(path, pdf, Kind.PDF)


def is_unedited_example(path: Path) -> bool:
    def content(project: Project) -> bytes:
        members = tuple(replace(member, saved_verdict=None) for member in project.members)
        return encode_project(replace(project, members=members))

    try:
        opened = open_project(path)
    except FileError:
        return False
    examples = (
        content(example_project(Display(language), for_scripts))
        for for_scripts in (True, False)
        for language in LANGUAGES
    )
    return opened.fingerprint in _EARLIER_EXAMPLES or content(opened.project) in examples


def _refuse_what_would_not_open(project: Project, data: bytes, path: Path) -> None:
    if len(data) > MOST_BYTES or len(project.members) > MOST_MEMBERS or is_oversized(data.decode()):
        cause = _("It holds more values than one project may. Split the project.")
        raise cannot_write(path, cause)


def _fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _attachment(pdf: bytes) -> bytes:
    from pypdf import PdfReader
    from pypdf.errors import DependencyError, FileNotDecryptedError

    if b"%%EOF" not in pdf[-2048:]:
        raise UserError(_("The PDF is damaged or cut short."))
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        attached = PdfReader(io.BytesIO(pdf)).attachments.get(ATTACHMENT)
    except (DependencyError, FileNotDecryptedError) as error:
        protected = _("The PDF is protected. Open the copy that was exported, or the project file.")
        raise UserError(protected) from error
    except Exception as error:  # pypdf meets damage with almost any type of exception
        raise UserError(_("The PDF is damaged or cut short.")) from error
    if not attached:
        raise UserError(_("This PDF carries no Shearkey project."))
    if len(attached[0]) > MOST_BYTES:
        raise UserError(_("It is larger than the limit of {size} MB.", size=MOST_BYTES >> 20))
    return attached[0]
