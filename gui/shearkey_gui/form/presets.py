"""A list that fills several fields at once, with the entries that the user has saved."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from PySide6.QtWidgets import QInputDialog, QWidget

from shearkey.inputs import Preset, Problem, Values
from shearkey.text import UserError, _
from shearkey_gui.form.editors import describe
from shearkey_gui.form.entries import Entries
from shearkey_gui.form.line import FormLine, LineSetting
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import icon_button
from shearkey_gui.look.messages import ask, telling
from shearkey_gui.state.presets import SavedPresets


class PresetLine(FormLine):
    def __init__(self, name: str, field: Preset, setting: LineSetting, saved: SavedPresets) -> None:
        super().__init__(name, field, setting)
        self._declared, self._saved = field, saved
        self._values: Values = {}
        self._options: Mapping[str, Values] = field.options
        self._chosen = ""
        self.list = Chooser("")
        describe(self.list, field, self.display)
        self.list.activated.connect(self._choose)
        self.buttons: list[QWidget] = []
        if field.saves:
            text, accent = self.display.text, self.colours.accent
            self.buttons = [
                icon_button("add", accent, text(_("Save these values")), self._save),
                icon_button("delete", accent, text(_("Delete this entry")), self._delete),
            ]
        self._read_saved()
        self.lay_out_beside_name(self.list, *self.buttons)

    def show_entries(self, entries: Entries, problems: Sequence[Problem]) -> None:
        self._values = entries.values
        self._show_match()

    def focusable(self) -> Sequence[QWidget]:
        return [self.list, *self.buttons]

    def _read_saved(self) -> None:
        try:
            own = self._saved.entries() if self._declared.saves else {}
        except UserError as error:
            own = {}
            self.say_problem(self.display.text(error.message))
        self._options = {**self._declared.options, **own}
        self._show_match()

    def _show_match(self) -> None:
        """Of two entries with the same values, the one that was picked."""
        names = list(self._options)
        picked = {name: each for name, each in self._options.items() if name == self._chosen}
        in_turn = replace(self._declared, options={**picked, **self._options})
        self._chosen = in_turn.matching(self._values) or ""
        entries = [self.display.text(_("As entered")), *names]
        self.list.offer(entries, names.index(self._chosen) + 1 if self._chosen else 0)
        if self.buttons:
            self.buttons[1].setEnabled(self._chosen not in ("", *self._declared.options))

    def _choose(self, index: int) -> None:
        if index:
            self._chosen = list(self._options)[index - 1]
            self.filled_in.emit(self._options[self._chosen])
        self._show_match()

    def _save(self) -> None:
        prompt = self.display.text(_("Save these values under the name:"))
        typed, accepted = QInputDialog.getText(self, "Shearkey", prompt)
        name = " ".join(typed.split())[:80]
        question = _("“{name}” is in the list already. Replace it?", name=name)
        if not accepted or not name:
            return
        if name not in self._options or ask(self, self.display, question, {"yes": _("Replace")}):
            with telling(self, self.display):
                self._saved.save(name, {key: self._values[key] for key in self._declared.saves})
                self._chosen = name
            self._read_saved()

    def _delete(self) -> None:
        question = _("Delete “{name}” from the list? Members keep their values.", name=self._chosen)
        if ask(self, self.display, question, {"yes": _("Delete")}):
            with telling(self, self.display):
                self._saved.delete(self._chosen)
            self.list.setFocus()
            self._read_saved()
