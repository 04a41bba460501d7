"""What to draw or schedule, and by which convention."""

from PySide6.QtWidgets import QDialog, QHBoxLayout, QVBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import Path, Stored, validate, values_of, with_value
from shearkey.member.detailing.practice import DetailOptions
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.form.entries import Entries
from shearkey_gui.form.form import Form
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled


class DetailDialog(QDialog):
    """`chosen` names the members that are selected, if any are."""

    def __init__(
        self,
        title: Text,
        options: DetailOptions,
        chosen: str,
        display: Display,
        palette: Palette,
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self.options, self._values, self._display = options, values_of(options), display
        text = display.text
        self.setWindowTitle(text(title))
        self.scope = Chooser(text(_("Members")))
        self.scope.offer([text(_("All members")), *([chosen] if chosen else [])], int(bool(chosen)))
        self.form = Form(DetailOptions, "detailing", _("Default"), display, palette)
        self.form.edited.connect(self.edit)
        self.export = button(text(_("Export…")), self.accept, "primary")
        cancel = button(text(_("Cancel")), self.reject)
        buttons = filled(QHBoxLayout(), None, self.export, cancel, spacing=6)
        parts = (self.scope, self.form, buttons)
        filled(QVBoxLayout(self), *parts, margins=DIALOG_MARGINS, spacing=8, grows=self.form)
        self.export.setDefault(True)
        metrics = self.fontMetrics()
        self.resize(metrics.horizontalAdvance("0" * 64), 29 * metrics.lineSpacing())
        self._show()

    @property
    def is_for_all(self) -> bool:
        return self.scope.currentIndex() == 0

    def edit(self, path: Path, value: Stored) -> None:
        self._values = with_value(self._values, path, value)
        self._show()

    def _show(self) -> None:
        self.options, problems = validate(DetailOptions, "", self._values, self._display)
        self.form.show_entries(Entries(self.options, self._values, problems, {}))
        self.export.setEnabled(not problems)
