"""A page of text to read, and to copy from."""

from PySide6.QtWidgets import QDialog, QHBoxLayout, QTextBrowser, QVBoxLayout, QWidget

from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled


class ReadingDialog(QDialog):
    def __init__(self, title: str, markup: str, display: Display, parent: QWidget) -> None:
        """Users' text in `markup` must be escaped."""
        super().__init__(parent)
        self.setWindowTitle(title)
        self.page = QTextBrowser(openLinks=False)
        self.page.setAccessibleName(title)
        self.page.document().setDocumentMargin(12)
        self.page.setHtml(markup)
        close = button(display.text(_("Close")), self.reject, "primary")
        parts = (self.page, filled(QHBoxLayout(), None, close))
        filled(QVBoxLayout(self), *parts, margins=DIALOG_MARGINS, spacing=10)
        metrics = self.fontMetrics()
        self.resize(metrics.horizontalAdvance("0" * 104), 38 * metrics.lineSpacing())
