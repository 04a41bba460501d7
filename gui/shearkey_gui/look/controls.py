"""Buttons, actions and layouts, made the same way throughout."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QBoxLayout, QLayout, QPushButton, QStackedWidget, QToolButton, QWidget

from shearkey_gui.look.icons import line_icon
from shearkey_gui.look.labels import label, plain_tip

DIALOG_MARGINS = (12, 12, 12, 12)
LayoutT = TypeVar("LayoutT", bound=QBoxLayout)
WidgetT = TypeVar("WidgetT", bound=QWidget)


def filled(
    layout: LayoutT,
    *items: QWidget | QLayout | None,
    margins: tuple[int, int, int, int] = (0, 0, 0, 0),
    spacing: int = 0,
    grows: QWidget | QLayout | None = None,
) -> LayoutT:
    """The layout with these items in it. None is a stretch."""
    layout.setContentsMargins(*margins)
    layout.setSpacing(spacing)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QWidget):
            layout.addWidget(item, int(item is grows))
        else:
            layout.addLayout(item, int(item is grows))
    return layout


def styled(widget: WidgetT, role: str) -> WidgetT:
    """`role` picks its look in the style sheet."""
    widget.setObjectName(role)
    return widget


def pane() -> QWidget:
    return styled(QWidget(), "pane")


def rule() -> QWidget:
    line = styled(QWidget(), "rule")
    line.setFixedHeight(1)
    return line


def button(text: str, clicked: Callable[[], object], role: str = "") -> QPushButton:
    made = styled(QPushButton(text), role)
    made.setAutoDefault(True)  # so that Enter presses it while it has the focus
    made.clicked.connect(clicked)
    return made


def flat_button(text: str, meaning: str, clicked: Callable[[], object]) -> QToolButton:
    made = styled(QToolButton(), "flat")
    made.setText(text)
    made.setToolTip(plain_tip(meaning))
    made.setAccessibleName(meaning)
    made.clicked.connect(clicked)
    return made


def icon_button(icon: str, colour: str, meaning: str, clicked: Callable[[], object]) -> QToolButton:
    made = flat_button("", meaning, clicked)
    made.setIcon(line_icon(icon, colour))
    return made


def local_action(
    widget: QWidget, text: str, keys: QKeySequence.StandardKey | str, act: Callable[[], object]
) -> QAction:
    """In the widget's context menu, with a shortcut that works while it has the focus."""
    action = QAction(text, widget)
    action.setShortcut(QKeySequence(keys))
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    action.triggered.connect(act)
    widget.addAction(action)
    widget.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
    return action


def set_flag(widget: QWidget, name: str, value: bool) -> None:
    """A property that the style sheet looks at."""
    if bool(widget.property(name)) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.update()


def covered(content: QWidget, words: str) -> QStackedWidget:
    """The content, and behind it a blank page to show in its place."""
    stack, blank = QStackedWidget(), label(words, "blank")
    blank.setAlignment(Qt.AlignmentFlag.AlignCenter)
    stack.addWidget(content)
    stack.addWidget(blank)
    return stack
