"""What is wrong in a form. It floats over the form, so that no field moves under the pointer."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QWidget

from shearkey.text import labelled, verbatim
from shearkey_gui.form.line import FormLine
from shearkey_gui.look.labels import label, say
from shearkey_gui.look.scroller import Scroller

_INSET, _MOST_LINES = 4, 3


class Complaints:
    def __init__(self, form: Scroller) -> None:
        self._form = form
        self.note = label(role="complaint")
        self.note.setParent(form)
        self.note.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.note.hide()

    def show(self, wrong: Sequence[FormLine]) -> None:
        """Under the line that is being typed in, if that is wrong; or else at the form's foot."""
        if not wrong:
            self.note.hide()
            return
        view, focus = self._form.viewport().geometry(), self._form.focusWidget()
        is_typing = focus is not None and focus.hasFocus() and focus is not self._form
        own = next((each for each in wrong if focus and each.isAncestorOf(focus)), None)
        own = own if is_typing else None
        named = (
            each.display.text(labelled(each.field.label, verbatim(each.problem)))
            for each in wrong[:_MOST_LINES]
        )
        say(self.note, own.problem if own else "\n".join(named))
        width = view.width() - 2 * _INSET
        height = self.note.heightForWidth(width)
        top = foot = view.bottom() - height - 2
        if own:
            top = min(max(self._top_of(own) + own.height(), view.top()), foot)
        if focus and is_typing and -focus.height() < self._top_of(focus) - top < height:
            top = self._top_of(focus) - height - 2
        self.note.setGeometry(view.left() + _INSET, top, width, height)
        self.note.raise_()
        # Room to scroll the last field clear of it. Giving that back would move the fields.
        margins = self._form.column.contentsMargins()
        margins.setBottom(max(margins.bottom(), height + 2 * _INSET))
        self._form.column.setContentsMargins(margins)

    def _top_of(self, widget: QWidget) -> int:
        return widget.mapTo(self._form, QPoint()).y()
