"""A copy of unsaved work, kept so that it outlives a crash or a power cut.

Each window holds a lock beside its copy. A copy whose lock is free was left by a window that died.
"""

import json
import logging
import secrets
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from shearkey.project.disk import read_bytes, write_bytes
from shearkey.project.encoding import encode_project
from shearkey.project.file import SUFFIX, open_project
from shearkey.project.model import Project
from shearkey.text import UserError, _
from shearkey_gui.state import preferences
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.tasks import Task

_DELAY_MS = 1000


class RecoveryCopy:
    """A project, and a note of the file that it is a changed version of."""

    def __init__(self, file: Path) -> None:
        self.file, self._note = file, file.with_suffix(".origin")
        self._lock = QLockFile(str(file.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # stale only when its process has gone, however old

    def claim(self) -> bool:
        with suppress(OSError):  # writing will say so
            self.file.parent.mkdir(parents=True, exist_ok=True)
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    @property
    def written(self) -> datetime:
        try:
            return datetime.fromtimestamp(self.file.stat().st_mtime)
        except OSError:
            return datetime.min

    def origin(self) -> tuple[Path | None, str | None]:
        """The file and its fingerprint. Without both, the work comes back untitled."""
        with suppress(UserError, ValueError, TypeError):
            path, fingerprint = json.loads(read_bytes(self._note))
            if isinstance(path, str) and isinstance(fingerprint, str):
                return Path(path), fingerprint
        return None, None

    def write(self, project: Project, path: Path | None, fingerprint: str | None) -> None:
        write_bytes(self._note, json.dumps([path and str(path), fingerprint]).encode())
        write_bytes(self.file, encode_project(project))

    def delete(self) -> None:
        with suppress(OSError):
            self.file.unlink(missing_ok=True)
            self._note.unlink(missing_ok=True)


class Recovery(QObject):
    failed = Signal(object)
    """With the Text that tells the user so."""

    def __init__(self, document: ProjectDocument, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._folder = preferences.data_folder() / "recovery"
        self._copy = RecoveryCopy(self._folder / f"{secrets.token_hex(8)}{SUFFIX}")
        self._is_kept = False
        self._writing: Task | None = None
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.keep_now)
        document.changed.connect(self._follow)
        document.file_changed.connect(self._follow)

    def abandoned(self) -> list[RecoveryCopy]:
        """Copies that no running window holds, newest first. Release those not restored."""
        copies = [
            RecoveryCopy(file)
            for file in self._folder.glob(f"*{SUFFIX}")
            if file != self._copy.file
        ]
        return sorted(
            filter(RecoveryCopy.claim, copies), key=lambda copy: copy.written, reverse=True
        )

    def restore(self, copy: RecoveryCopy) -> None:
        """Load the copy and carry on in it, so that the work is never in memory alone."""
        project = open_project(copy.file).project
        self._discard()
        self._copy.release()
        self._copy, self._is_kept = copy, True
        self._document.load(project, *copy.origin(), is_modified=True)

    def keep_now(self) -> None:
        if self._writing and self._writing.is_running:
            self._timer.start()
        elif self._document.is_modified:
            document, copy = self._document, self._copy
            work = (document.project, document.path, document.fingerprint)
            copy.claim()
            self._is_kept = True
            self._writing = Task(lambda _progress: copy.write(*work), self)
            self._writing.failed.connect(self._report)
            self._writing.start()

    def close(self) -> None:
        """The work has been saved, or given up on purpose."""
        self._discard()
        self._copy.release()

    def _follow(self) -> None:
        if not self._document.is_modified:
            self._discard()
        elif not self._timer.isActive():
            self._timer.start()

    def _discard(self) -> None:
        self._timer.stop()
        if self._writing:
            self._writing.wait()  # or the copy would come back after it was deleted
        if self._is_kept:
            self._is_kept = False
            self._copy.delete()

    def _report(self, error: Exception) -> None:
        logging.getLogger("shearkey").error("No recovery copy", exc_info=error)
        folder = str(self._folder)
        self.failed.emit(
            _("A recovery copy cannot be kept in {folder}. Save your work often.", folder=folder)
        )
