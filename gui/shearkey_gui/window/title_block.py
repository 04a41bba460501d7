"""What heads every page of the sheet."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, QByteArray, QSize, Qt
from PySide6.QtGui import QImage, QImageReader, QPixmap
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from shearkey.project.disk import cannot_read, read_bytes
from shearkey.project.model import LAST_FIRST_PAGE, TitleBlock
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled, styled
from shearkey_gui.look.files import file_to_open
from shearkey_gui.look.labels import label
from shearkey_gui.look.messages import telling

_LABELS = {
    "firm": _("Firm"),
    "project": _("Project"),
    "client": _("Client"),
    "job_number": _("Job number"),
    "revision": _("Revision"),
    "date": _("Date"),
    "designed_by": _("Designed by"),
    "checked_by": _("Checked by"),
    "approved_by": _("Approved by"),
}
_LARGEST_LOGO = QSize(900, 450)  # ample for 600 dpi on the sheet
_PREVIEW = QSize(150, 48)


def _image(data: bytes, largest: QSize) -> QImage:
    buffer = QBuffer()
    buffer.setData(QByteArray(data))
    reader = QImageReader(buffer)
    reader.setAutoTransform(True)
    size = reader.size()
    if size.width() > largest.width() or size.height() > largest.height():
        fitted = size.scaled(largest, Qt.AspectRatioMode.KeepAspectRatio)
        reader.setScaledSize(fitted.expandedTo(QSize(1, 1)))
    return reader.read()


def read_logo(path: Path) -> bytes:
    """As a PNG that is small enough to travel in every project file and sheet."""
    image, written = _image(read_bytes(path), _LARGEST_LOGO), QBuffer()
    if image.isNull() or not image.save(written, "PNG"):  # type: ignore[call-overload]
        raise cannot_read(path, _("It is not a PNG or JPEG picture."))
    return bytes(written.data().data())


class TitleBlockDialog(QDialog):
    def __init__(self, block: TitleBlock, display: Display, parent: QWidget) -> None:
        super().__init__(parent)
        self._block, self._display, text = block, display, display.text
        self.setWindowTitle(text(_("Title block")))
        self.fields = {name: styled(QLineEdit(getattr(block, name)), "entry") for name in _LABELS}
        self.fields["date"].setPlaceholderText(text(_("the day of printing")))
        form = QFormLayout()
        form.setSpacing(6)
        for name, field in self.fields.items():
            field.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 48))
            field.setAccessibleName(text(_LABELS[name]))
            form.addRow(text(_LABELS[name]), field)
        self.first_page = QSpinBox(minimum=1, maximum=LAST_FIRST_PAGE, value=block.first_page)
        self.first_page.setAccessibleName(text(_("First page number")))
        form.addRow(self.first_page.accessibleName(), filled(QHBoxLayout(), self.first_page, None))
        self._preview = label(role="muted")
        self._preview.setFixedSize(_PREVIEW)
        choose = button(text(_("Choose…")), self.choose_logo)
        self.remove_logo = button(text(_("Remove")), lambda: self._set_logo(b""))
        logo = filled(QHBoxLayout(), self._preview, None, choose, self.remove_logo, spacing=6)
        form.addRow(text(_("Logo")), logo)
        apply = button(text(_("Apply")), self.accept, "primary")
        cancel = button(text(_("Cancel")), self.reject)
        buttons = filled(QHBoxLayout(), None, apply, cancel, spacing=6)
        filled(QVBoxLayout(self), form, buttons, margins=DIALOG_MARGINS, spacing=14)
        apply.setDefault(True)
        self._set_logo(block.logo)

    @property
    def block(self) -> TitleBlock:
        words: dict[str, Any] = {name: field.text().strip() for name, field in self.fields.items()}
        return TitleBlock(**words, logo=self._block.logo, first_page=self.first_page.value())

    def choose_logo(self) -> None:
        if path := file_to_open(self, self._display, _("Pictures"), (".png", ".jpg", ".jpeg")):
            with telling(self, self._display):
                self._set_logo(read_logo(path))

    def _set_logo(self, logo: bytes) -> None:
        self._block = replace(self._block, logo=logo)
        self.remove_logo.setEnabled(bool(logo))
        self._preview.setText(self._display.text(_("none")))
        if logo:
            picture = QPixmap.fromImage(_image(logo, _PREVIEW * 2))
            picture.setDevicePixelRatio(2)
            self._preview.setPixmap(picture)
