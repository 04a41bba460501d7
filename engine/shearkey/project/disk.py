"""Reading and writing whole files, with messages instead of tracebacks."""

import codecs
import errno
import gc
import os
import secrets
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import Enum
from pathlib import Path

from shearkey.text import Text, UserError, _

MOST_BYTES = 50 * 1024 * 1024
_ABANDONED_AFTER = 60  # s
_PAUSES = (0.05, 0.15, 0.3, 0.5, 1)  # s
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class FileError(UserError):
    """A file could not be read or written. Whatever was there is as it was."""


class Kind(Enum):
    """What a file holds, by the suffix that it usually has."""

    PROJECT = ".skey"
    PDF = ".pdf"
    WORKBOOK = ".xlsx"
    CSV = ".csv"
    DXF = ".dxf"


def _cause(error: OSError | ValueError) -> Text:
    causes = {
        errno.ENOENT: _("There is no such file or folder."),
        errno.ENOSPC: _("The disk is full."),
        errno.EDQUOT: _("The disk is full."),
        errno.EISDIR: _("That is a folder."),
        errno.EROFS: _("The folder is read-only."),
    }
    if isinstance(error, PermissionError) or getattr(error, "errno", 0) == errno.EBUSY:
        return _("It is read-only, or locked by another program that has it open.")
    other = _("The system reports: {reason}.", reason=getattr(error, "strerror", None) or error)
    return causes.get(getattr(error, "errno", None) or 0, other)


def cannot_read(path: Path, cause: Text) -> FileError:
    return FileError(_("Cannot read {file}. {cause}", file=path.name, cause=cause))


def cannot_write(path: Path, cause: Text) -> FileError:
    return FileError(_("Cannot write {file}. {cause}", file=path.name, cause=cause))


def has_content(path: Path) -> bool:
    try:
        return path.is_file() and path.stat().st_size > 0
    except OSError:  # a folder that may not be entered
        return False


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = b"" if (size := os.fstat(file.fileno()).st_size) > most else file.read(most + 1)
    except (OSError, ValueError) as error:
        raise cannot_read(path, _cause(error)) from error
    if max(size, len(data)) > most:
        raise cannot_read(path, _("It is larger than the limit of {size} MB.", size=most >> 20))
    return data


@contextmanager
def without_sweeps() -> Iterator[None]:
    """The collector's sweeps over a million new rows would take longer than parsing them."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


def decode_text(data: bytes) -> str:
    """UTF-8, -16 or -32 as an editor or Excel saves it; failing that, Windows' Western page."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and data[:200].count(0) > len(data[:200]) // 8:
        odd, even = data[1:200:2].count(0), data[:200:2].count(0)
        encoding = "utf-16-le" if odd > even else "utf-16-be"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        text = data.decode(encoding, errors="replace")
    faults = text.count("\ufffd")
    accents = len(text) - len(text.encode("ascii", errors="ignore")) - faults
    is_western = encoding == "utf-8-sig" and accents < faults  # and not a stray byte
    return data.decode("cp1252", errors="replace") if is_western else text


def write_bytes(path: Path, data: bytes, kind: Kind | None = None) -> None:
    """Leaves the old file or the new one, whole, even if the process is killed meanwhile. Given
    the data's kind, it refuses to go over a file of another."""
    try:
        if kind and has_content(path) and not holds(path, kind):
            cause = _("A file of another kind has that name, and would be lost. Choose another.")
            raise cannot_write(path, cause)
        _replace(Path(os.path.realpath(path)), data)
    except (OSError, ValueError) as error:
        raise cannot_write(path, _cause(error)) from error


def holds(path: Path, kind: Kind) -> bool:
    try:
        return has_content(path) and _suffix_by_content(path) == kind.value
    except OSError as error:
        raise cannot_write(path, _cause(error)) from error


def _suffix_by_content(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(4096)
    if start.startswith(b"%PDF-"):
        return Kind.PDF.value
    if start.startswith(b"PK\x03\x04"):
        return Kind.WORKBOOK.value
    is_json = decode_text(start).lstrip("\ufeffï»¿ \t\r\n").startswith("{")
    return Kind.PROJECT.value if is_json else Path(os.path.realpath(path)).suffix.lower()


def _replace(target: Path, data: bytes) -> None:
    existing = target.stat() if target.exists() else None
    if existing and not stat.S_ISREG(existing.st_mode):
        raise OSError(errno.EISDIR if target.is_dir() else errno.EACCES, "not a plain file")
    # A rename would go over a read-only file without asking.
    if existing and not (existing.st_mode & 0o222 and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, "read-only")
    temporary = target.with_name(f".shearkey-{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if existing:
            with suppress(OSError):  # some network drives have no modes
                temporary.chmod(stat.S_IMODE(existing.st_mode))
            if sys.platform != "win32":  # or a colleague's save would lock its author out
                with suppress(OSError):
                    os.chown(temporary, -1, existing.st_gid)
        _rename(temporary, target)
    finally:
        with suppress(OSError):
            temporary.unlink(missing_ok=True)
    with suppress(OSError):
        for left in target.parent.glob(".shearkey-????????????.tmp"):  # by a save that was killed
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER:
                left.unlink()
    with suppress(OSError):  # Windows cannot open a folder
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _rename(temporary: Path, target: Path) -> None:
    """On Windows a scanner or a sync client holds a file for a moment."""
    for pause in _PAUSES if sys.platform == "win32" else ():
        with suppress(PermissionError):
            temporary.replace(target)
            return
        time.sleep(pause)
    temporary.replace(target)
