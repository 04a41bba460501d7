"""The strip at the foot of the window, and the notice at its head."""

from html import escape

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QHBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.look.controls import button, filled
from shearkey_gui.look.labels import OneLine, label
from shearkey_gui.look.messages import run_dialog
from shearkey_gui.look.reading import ReadingDialog
from shearkey_gui.look.task_bar import TaskBar

_MESSAGE_MS = 5000
_NOTICES_SHOWN = 3


class StatusStrip(QWidget):
    """What the focused field means, what has just been done, and the progress of slow work."""

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__()
        self._display, self._colours = display, palette
        self.line = OneLine()
        self.tasks = TaskBar(display)
        self.tasks.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 64))
        filled(QHBoxLayout(self), self.line, self.tasks, margins=(8, 0, 0, 0), grows=self.line)
        self.setFixedHeight(max(self.fontMetrics().height() + 8, self.tasks.sizeHint().height()))
        self._message_timer = QTimer(self, singleShot=True, interval=_MESSAGE_MS)
        self._message_timer.timeout.connect(self._explain)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._focus_moved)

    def say(self, message: Text) -> None:
        self.line.say(self._display.text(message), self._colours.ink)
        self._message_timer.start()

    def _focus_moved(self, old: QWidget | None, new: QWidget | None) -> None:
        """The focus that comes back from a dialog must not wipe out the news of what it did."""
        if not self._message_timer.isActive() or (old and new and old.window() is new.window()):
            self._explain()

    def _explain(self) -> None:
        focus: QWidget | None = self.window().focusWidget()
        while focus and not focus.accessibleDescription():  # a cell is explained by its table
            focus = focus.parentWidget()
        self.line.say(focus.accessibleDescription() if focus else "", self._colours.muted)


class Notices(QWidget):
    """What the engineer must not miss. It stays until it is closed."""

    def __init__(self, display: Display, messages: list[Text]) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self._display, self.messages = display, messages
        self.words = label()
        self.close_button = button(display.text(_("Close")), self.clear)
        self.all_button = button(display.text(_("Show all")), self._show_all)
        parts = (self.words, self.all_button, self.close_button)
        filled(QHBoxLayout(self), *parts, margins=(10, 4, 8, 4), spacing=10, grows=self.words)
        self._show()

    def add(self, message: Text) -> None:
        if message not in self.messages:
            self.messages.append(message)
            self._show()

    def add_first(self, messages: list[Text]) -> None:
        self.messages[:0] = messages
        self._show()

    def remove(self, messages: list[Text]) -> None:
        gone = set(map(id, messages))
        self.messages[:] = [each for each in self.messages if id(each) not in gone]
        self._show()

    def _show_all(self) -> None:
        lines = "<br>".join(escape(self._display.text(each)) for each in self.messages)
        run_dialog(ReadingDialog("Shearkey", lines, self._display, self))

    def clear(self) -> None:
        self.messages.clear()
        self._show()

    def _show(self) -> None:
        lines = [self._display.text(each) for each in self.messages[:_NOTICES_SHOWN]]
        self.all_button.setVisible(len(self.messages) > _NOTICES_SHOWN)
        if (more := len(self.messages) - _NOTICES_SHOWN) > 0:
            lines[_NOTICES_SHOWN:] = [self._display.text(_("… and {count} more", count=more))]
        self.words.setText("\n".join(lines))
        if self.parentWidget() or not lines:
            self.setVisible(bool(lines))
