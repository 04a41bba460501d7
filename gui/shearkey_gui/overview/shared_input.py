"""Giving one input, or the code, the same value in many members."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QDialog, QHBoxLayout, QVBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import Choice, Elsewhere, Number, Stored
from shearkey.inputs.validation import fault_of
from shearkey.project.checking import Outcome
from shearkey.project.editing import SharedInput, shared_inputs
from shearkey.project.model import Member
from shearkey.text import Text, _, labelled
from shearkey.units import Display
from shearkey_gui.form.editors import Editor, editor_for, in_words
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled
from shearkey_gui.look.labels import label, say
from shearkey_gui.state import preferences

_MOST_VALUES = 6
_CODE = "code"


def _codes(members: Sequence[Member]) -> list[SharedInput]:
    """One for each element, since each has its own list."""
    found: dict[str, SharedInput] = {}
    for member in members:
        if (element := member.element).id not in found:
            options = {code.id: code.title for code in element.codes}
            field = Choice(label=labelled(element.title, _("Code")), options=options, default="")
            found[element.id] = SharedInput(_CODE, field, [])
        found[element.id].members.append(member)
    return list(found.values())


class SharedInputDialog(QDialog):
    def __init__(
        self, outcomes: Sequence[Outcome], display: Display, palette: Palette, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self._display, self._colours, text = display, palette, display.text
        self._inputs = [*_codes([each.member for each in outcomes]), *shared_inputs(outcomes)]
        self._value: Stored = None
        self._total = len(outcomes)
        self.setWindowTitle(text(_("Edit an input of {count} members", count=self._total)))
        self.input = Chooser(text(_("Input")))
        names, habit = [each.name for each in self._inputs], preferences.recall("shared_input")
        first = next(names.index(name) for name in (habit, "f_ck", _CODE) if name in names)
        self.input.offer([text(self._title(each)) for each in self._inputs], first)
        self.input.currentIndexChanged.connect(self._choose)
        self.editor: Editor | None = None
        self._unit, self.present = label(role="muted", wraps=False), label(role="muted")
        self.problem = label(role="problem")
        self._row = filled(
            QHBoxLayout(), label(text(_("New value")), wraps=False), self._unit, spacing=8
        )
        self.apply = button(text(_("Apply")), self.accept, "primary")
        cancel = button(text(_("Cancel")), self.reject)
        buttons = filled(QHBoxLayout(), None, self.apply, cancel, spacing=6)
        parts = (self.input, self.present, self._row, self.problem, None, buttons)
        filled(QVBoxLayout(self), *parts, margins=DIALOG_MARGINS, spacing=10)
        self.apply.setDefault(True)
        metrics = self.fontMetrics()
        self.resize(metrics.horizontalAdvance("0" * 64), 13 * metrics.lineSpacing())
        self._choose()
        if self.editor:
            self.editor.setFocus()

    @property
    def shared(self) -> SharedInput:
        return self._inputs[self.input.currentIndex()]

    @property
    def edited(self) -> list[Member]:
        if self.shared.name == _CODE:
            return [replace(member, code=str(self._value)) for member in self.shared.members]
        return self.shared.set_to(self._value)

    def _title(self, shared: SharedInput) -> Text:
        field, count = shared.field, len(shared.members)
        title = labelled(field.group.title, field.label) if field.group.folded else field.label
        some = _("{input} (in {count} of {total})", input=title, count=count, total=self._total)
        return title if count == self._total else some

    def _choose(self) -> None:
        shared, display = self.shared, self._display
        preferences.remember("shared_input", shared.name)
        if self.editor:
            self.editor.hide()
            self.editor.deleteLater()
        self.editor = editor_for(shared.field, display, self._colours)
        self.editor.edited.connect(self._take)
        self._row.insertWidget(1, self.editor, 1)
        self.setTabOrder(self.input, self.editor)
        field = shared.field
        self._unit.setText(display.text(field.unit) if isinstance(field, Number) else "")
        is_code = shared.name == _CODE
        values = [each.code if is_code else each.values[shared.name] for each in shared.members]
        counts = Counter(in_words(field, value, display) for value in values)
        said = [f"{words} ({count})" for words, count in counts.most_common(_MOST_VALUES)]
        said += ["…"] * (len(counts) > _MOST_VALUES)
        self.present.setText(display.text(labelled(_("Now"), "; ".join(said))))
        self.editor.show_value(values[0])
        self._take(values[0])

    def _take(self, value: Stored) -> None:
        """An empty reference takes the tick away."""
        field = self.shared.field
        self._value = None if isinstance(field, Elsewhere) and value == "" else value
        fault = fault_of(field, self._value, self._display)
        say(self.problem, self._display.text(fault or ""))
        self.apply.setEnabled(fault is None)
