"""What goes on the sheet, and how. The choices that are a habit are remembered."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from shearkey.project.model import Member
from shearkey.report.options import SheetOptions
from shearkey.text import LANGUAGES, Text, _
from shearkey.units import Display
from shearkey.units.systems import UNIT_SETS
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import button, filled
from shearkey_gui.look.labels import label
from shearkey_gui.state import preferences

_PAPERS: Mapping[str, Text | str] = {"a4": "A4", "letter": _("Letter")}
_DETAILS = {
    "summary": _("Summary, for the client"),
    "standard": _("Standard, for the checker"),
    "full": _("Full, with every line"),
}
_PARTS = {
    "separate": _("Pages for each of like members"),
    "charts": _("Charts"),
    "compare": _("Comparison of codes"),
    "research": _("Research methods"),
    "sweep": _("Inputs that matter most"),
    "evidence": _("Laboratory tests"),
}
_State = Qt.CheckState


class OptionsForm(QWidget):
    changed = Signal()

    def __init__(self, members: Sequence[Member], current: str, display: Display) -> None:
        super().__init__()
        self._display, text = display, display.text
        names = [member.name for member in members]
        self._current = names.index(current) if current in names else None
        self.members = QListWidget()
        self.members.setAccessibleName(text(_("Members")))
        self.members.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for member in members:
            QListWidgetItem(f"{member.name}  ·  {text(member.element.title)}", self.members)
        self.this_member = button(text(_("This member")), lambda: self._tick(self._current))
        self.all_members = button(text(_("All members")), lambda: self._tick(None))
        self.this_member.setEnabled(self._current is not None)
        self._tick(self._current)
        self.members.itemChanged.connect(self.changed)
        shortcuts = filled(QHBoxLayout(), self.this_member, self.all_members, spacing=6)
        self._form = QFormLayout()
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._keys: dict[str, list[str]] = {}
        self.choosers: dict[str, Chooser] = {}
        units = {key: each.title for key, each in UNIT_SETS.items()}
        self._add("language", _("Language"), LANGUAGES, display.language)
        self._add("units", _("Units"), units, display.units)
        self._add("paper", _("Paper"), _PAPERS, members[0].basis.settings.paper)
        self._add("detail", _("Detail"), _DETAILS, "standard")
        first, more = (label(text(each), "heading") for each in (_("Members"), _("Also include")))
        parts = (first, self.members, shortcuts, self._form, more)
        column = filled(QVBoxLayout(self), *parts, spacing=6, grows=self.members)
        self.parts = {key: QCheckBox(text(title)) for key, title in _PARTS.items()}
        for key, box in self.parts.items():
            box.setChecked(preferences.recall(f"sheet/{key}") == "yes")
            box.toggled.connect(self.changed)
            column.addWidget(box)

    def _add(self, key: str, title: Text, options: Mapping[str, Text | str], usual: str) -> None:
        text, keys = self._display.text, list(options)
        self._keys[key], chooser = keys, Chooser(text(title))
        habit = usual if key == "paper" else preferences.one_of(f"sheet/{key}", keys, usual)
        chosen = keys.index(habit)
        chooser.offer([text(each) for each in options.values()], chosen)
        chooser.currentIndexChanged.connect(self.changed)
        self.choosers[key] = chooser
        self._form.addRow(text(title), chooser)

    def _tick(self, only: int | None) -> None:
        self.members.blockSignals(True)
        for row in range(self.members.count()):
            is_on = only in (None, row)
            self.members.item(row).setCheckState(_State.Checked if is_on else _State.Unchecked)
        self.members.setCurrentRow(only or 0)
        self.members.blockSignals(False)
        self.changed.emit()

    def offer(self, ticked: Sequence[bool], icons: Sequence[QIcon]) -> None:
        """For each member: whether it starts ticked, and how it stands."""
        before = self.chosen_members()
        self.members.blockSignals(True)
        for row, (is_on, icon) in enumerate(zip(ticked, icons, strict=True)):
            self.members.item(row).setCheckState(_State.Checked if is_on else _State.Unchecked)
            self.members.item(row).setIcon(icon)
        self.members.blockSignals(False)
        if self.chosen_members() != before:
            self.changed.emit()

    def chosen_members(self) -> list[int]:
        rows = range(self.members.count())
        return [row for row in rows if self.members.item(row).checkState() == _State.Checked]

    def _chosen(self, key: str) -> str:
        return self._keys[key][self.choosers[key].currentIndex()]

    def options(self) -> SheetOptions:
        parts = {key: box.isChecked() for key, box in self.parts.items()}
        display = Display(self._chosen("language"), self._chosen("units"))
        paper, detail = self._chosen("paper"), self._chosen("detail")
        return SheetOptions(display, paper, detail, today=None, **parts)

    def remember(self) -> None:
        """Not units and paper, which are the project's; the language only if not the window's."""
        is_other = self._chosen("language") != self._display.language
        preferences.remember("sheet/language", self._chosen("language") if is_other else "")
        preferences.remember("sheet/detail", self._chosen("detail"))
        for key, box in self.parts.items():
            preferences.remember(f"sheet/{key}", "yes" if box.isChecked() else "no")
