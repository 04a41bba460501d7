"""A field's symbol as Qt's rich text."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from shearkey.figures.equation.notation import Glyphs, Math, Row, Scripts, linear, symbol
from shearkey_gui.look.controls import styled


def _markup(math: Math) -> str:
    match math:
        case Glyphs(text, italic):
            return f"<i>{escape(text)}</i>" if italic else escape(text)
        case Row(items):
            return "".join(map(_markup, items))
        case Scripts(base, below, above):
            scripts = (("sup", above), ("sub", below))
            return _markup(base) + "".join(f"<{t}>{_markup(m)}</{t}>" for t, m in scripts if m)
    return escape(linear(math))


def symbol_label(spelling: str, unit: str = "") -> QLabel:
    text = _markup(symbol(spelling)) + (f" [{escape(unit)}]" if unit else "")
    return styled(QLabel(text, textFormat=Qt.TextFormat.RichText), "muted")
