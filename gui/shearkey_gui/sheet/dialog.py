"""The sheet's options beside its preview. What is exported is the very bytes previewed."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, QMargins, Signal
from PySide6.QtGui import QColor, QKeySequence, QPalette
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPdfWidgets import QPdfView
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QVBoxLayout,
    QWidget,
)

from shearkey.figures.palette import Palette
from shearkey.member.assessment import Progress, part_of
from shearkey.project.checking import Outcome, check_member
from shearkey.project.file import save_sheet
from shearkey.project.model import Project
from shearkey.text import Text, UserError, _
from shearkey.units import Display
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled, flat_button
from shearkey_gui.look.files import file_to_write, named_after
from shearkey_gui.look.labels import label, say
from shearkey_gui.look.messages import tell, telling
from shearkey_gui.look.task_bar import TaskBar
from shearkey_gui.sheet.options import OptionsForm
from shearkey_gui.state import preferences
from shearkey_gui.tasks import Task
from shearkey_gui.views.base import ResultView

if TYPE_CHECKING:
    from shearkey.report.sheet import Sheet

_ZOOM_STEP = 1.25
_MOST_WARNINGS = 3


class SheetDialog(QDialog):
    exported = Signal(object)
    """The Path that was written."""

    def __init__(
        self,
        project: Project,
        outcomes: Sequence[Outcome | None],
        current_member_name: str,
        display: Display,
        palette: Palette,
        parent: QWidget | None = None,
    ) -> None:
        """`outcomes` has one for each member of the project, or None if it is not known yet."""
        super().__init__(parent)
        self._project, self._outcomes = project, list(outcomes)
        self._display = display
        self.pdf: bytes | None = None
        self.task: Task | None = None
        self._refusal = _("The sheet is not ready.")
        self.setWindowTitle(display.text(_("Calculation sheet")))
        self.form = OptionsForm(project.members, current_member_name, display)
        self.form.setFixedWidth(self.fontMetrics().averageCharWidth() * 44)
        self.form.changed.connect(self._render)
        self.document: QPdfDocument | None = None
        self.viewer = QPdfView(pageMode=QPdfView.PageMode.MultiPage)
        self.viewer.setZoomMode(QPdfView.ZoomMode.FitToWidth)
        self.viewer.setDocumentMargins(QMargins(14, 10, 14, 10))
        self.viewer.setPageSpacing(10)
        self.viewer.setAccessibleName(display.text(_("Preview")))
        desk = self.viewer.palette()
        desk.setColor(QPalette.ColorRole.Dark, QColor(palette.rule))
        self.viewer.setPalette(desk)
        self.viewer.pageNavigator().currentPageChanged.connect(self._count_pages)
        self._preview = ResultView(display, palette)
        filled(QVBoxLayout(self._preview), self.viewer)
        self.message, self.pages, self._bar = label(), label(wraps=False), TaskBar(display)
        self._bar.appeared.connect(self._veil_preview)
        self._bar.cancel_button.clicked.connect(self._given_up)
        parts = (self._preview, self.message, self._buttons())
        right = filled(QVBoxLayout(), *parts, spacing=8, grows=self._preview)
        filled(QHBoxLayout(self), self.form, right, margins=DIALOG_MARGINS, spacing=12, grows=right)
        room = self.screen().availableSize()
        self.resize(min(1180, room.width() - 60), min(960, room.height() - 70))
        self._render()

    def _buttons(self) -> QHBoxLayout:
        text, keys = self._display.text, QKeySequence.StandardKey
        self.zoom_out = flat_button("−", text(_("Zoom out")), lambda: self._zoom(1 / _ZOOM_STEP))
        self.zoom_in = flat_button("+", text(_("Zoom in")), lambda: self._zoom(_ZOOM_STEP))
        fit = flat_button("↔", text(_("Fit the width")), self._fit_width)
        self.zoom_out.setShortcut(keys.ZoomOut)
        self.zoom_in.setShortcut(keys.ZoomIn)
        self.export_button = button(text(_("Export PDF…")), self._export, "primary")
        self.export_button.setDefault(True)
        self.print_button = button(text(_("Print…")), self._print)
        self.print_button.setShortcut(keys.Print)
        close = button(text(_("Close")), self.reject)
        row = filled(QHBoxLayout(), self.zoom_out, self.zoom_in, fit, self.pages)
        row.addWidget(self._bar, 100)
        return filled(row, None, self.export_button, self.print_button, close, spacing=8)

    def _render(self) -> None:
        if self.task:
            self.task.cancel()
        self._offer(None)
        project, known, options = self._project, self._outcomes, self.form.options()
        chosen, display = self.form.chosen_members(), self._display
        if not chosen:
            self._refuse(_("Tick at least one member."))
            return

        def work(progress: Progress) -> "Sheet":
            from shearkey.report.sheet import render_sheet

            outcomes = []
            for done, index in enumerate(chosen):
                outcome = known[index]
                if outcome is None or outcome.assessment is None:
                    within = part_of(progress, done, len(chosen))
                    outcome = known[index] = check_member(project.members[index], display, within)
                outcomes.append(outcome)
            return render_sheet(project, outcomes, options, progress)

        self._refusal = _("The sheet is not ready.")
        self.task = Task(work, self)
        self._bar.watch(self.task, _("Writing the sheet"))
        self.task.start_for(self._rendered, self._failed)

    def _offer(self, pdf: bytes | None) -> None:
        self.pdf = pdf
        for tool in (self.export_button, self.print_button):
            tool.setEnabled(pdf is not None)

    def _veil_preview(self) -> None:
        self._preview.set_stale(self.document is not None)

    def _rendered(self, sheet: "Sheet") -> None:
        self._offer(sheet.pdf)
        self._preview.set_stale(False)
        self._load(sheet.pdf)
        warnings = [f"⚠ {self._display.text(each)}" for each in sheet.warnings[:_MOST_WARNINGS]]
        more = ["…"] * (len(sheet.warnings) > _MOST_WARNINGS)
        say(self.message, "\n".join(warnings + more), "caution")

    def _load(self, pdf: bytes) -> None:
        before, scrolled = self.document, self.viewer.verticalScrollBar().value()
        self.document = QPdfDocument(self)
        # The document reads from the buffer for as long as it lives, so it must own it.
        buffer = QBuffer(self.document)
        buffer.setData(QByteArray(pdf))
        buffer.open(QIODevice.OpenModeFlag.ReadOnly)
        self.document.load(buffer)
        self.viewer.setDocument(self.document)
        self.viewer.verticalScrollBar().setValue(scrolled)
        self._count_pages()
        if before:
            before.deleteLater()

    def _count_pages(self) -> None:
        page = self.viewer.pageNavigator().currentPage() + 1
        count = self.document.pageCount() if self.document else 0
        words = _("Page {page} of {pages}", page=min(page, count), pages=count)
        self.pages.setText(self._display.text(words))

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, UserError):
            self._veil_preview()
            raise error
        self._refuse(error.message)

    def _given_up(self) -> None:
        self._refuse(_("The sheet was not finished. Change an option to start again."))

    def _refuse(self, reason: Text) -> None:
        self._refusal = reason
        self._veil_preview()
        say(self.message, self._display.text(reason), "problem")

    def _zoom(self, factor: float) -> None:
        viewer = self.viewer
        zoom = viewer.zoomFactor()
        if self.document and viewer.zoomMode() != QPdfView.ZoomMode.Custom:
            dots = self.document.pagePointSize(0).width() * self.logicalDpiX() / 72
            zoom = viewer.viewport().width() / dots
        viewer.setZoomMode(QPdfView.ZoomMode.Custom)
        viewer.setZoomFactor(min(max(zoom * factor, 0.25), 4))

    def _fit_width(self) -> None:
        self.viewer.setZoomMode(QPdfView.ZoomMode.FitToWidth)

    def export_to(self, path: Path) -> None:
        """Waits for the sheet if it is being written. Raises UserError if there is none, or if
        the file cannot be written."""
        if self.task:
            self.task.wait()
        if self.pdf is None:
            raise UserError(self._refusal)
        names = [self._project.members[index].name for index in self.form.chosen_members()]
        save_sheet(self.pdf, names, path, path.absolute() in preferences.recent_files())
        self.form.remember()
        self.exported.emit(path)

    def _export(self) -> None:
        members, block = self.form.chosen_members(), self._project.title_block
        name = self._project.members[members[0]].name if len(members) == 1 else ""
        stem = " ".join(filter(None, (block.job_number or block.project, name)))
        if path := file_to_write(self, self._display, {".pdf": _("PDF file")}, named_after(stem)):
            with telling(self, self._display):
                self.export_to(path)
                self.accept()

    def _print(self) -> None:
        from shearkey_gui.sheet.printing import chosen_printer, makes_a_file, print_with_progress

        with telling(self, self._display):
            printer = self.document and chosen_printer(self.document, self)
            if printer and makes_a_file(printer):
                why = _(
                    "A PDF printer would lose the sheet’s text and its project. Export it instead."
                )
                tell(self, self._display, why)
                self._export()
            elif printer and self.document:
                print_with_progress(self.document, printer, self._display, self)
                self.form.remember()

    def done(self, result: int) -> None:
        if self.task:
            self.task.cancel()
        super().done(result)
