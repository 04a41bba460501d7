"""The verdict on the member on show: a sign, a word, its reach and the check that decides it."""

from PySide6.QtCore import QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QWidget

from shearkey.calc import Status
from shearkey.figures.palette import Palette
from shearkey.project.checking import Outcome
from shearkey.project.verdicts import warnings_of
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.look.icons import draw_badge
from shearkey_gui.look.labels import plain_tip
from shearkey_gui.look.theme import tint
from shearkey_gui.state.standing import BROKEN, INVALID, WAITING, Standing

_MARGIN = 10
_LEAST_LINES, _MOST_LINES = 2, 5
_WRAPPED = Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap


def _details(outcome: Outcome, mark: Standing, is_running: bool) -> list[Text]:
    if mark is INVALID:
        first, *more = outcome.complaints
        others = _("{count} more to put right. F8 goes to each.", count=len(more))
        return [first, others] if more else [first]
    if mark is BROKEN:
        return [_("This is a fault in the program, not in your input. The log has the details.")]
    if outcome.assessment is None:
        return [_("Calculating…") if is_running else _("Stopped. Press F5 to calculate.")]
    result = outcome.assessment.result
    if (check := result.governing) is None:
        return []
    title = check.title
    if outcome.inputs.takes_load_cases:
        case = outcome.assessment.case_names[result.governing_case]
        title = _("{check}, case “{case}”", check=title, case=case)
    if check.location:
        title = _("{check}, {location}", check=title, location=check.location)
    return [title, check.reason] if check.reason else [title]


class Verdict(QWidget):
    clicked = Signal()

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__()
        self._display, self._colours = display, palette
        self.mark, self.figure, self.detail = WAITING, "", ""
        self._reach_height = 0
        self._bold = QFont(self.font())
        self._bold.setBold(True)
        self._large = QFont(self._bold)
        self._large.setPointSizeF(1.7 * self.fontInfo().pointSizeF())
        self._head = QFontMetrics(self._large).height()
        self._link = display.text(_("What it covers")) + " ›"
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def text(self) -> str:
        """Such as "Pass 0.87"."""
        return self.mark.verdict(self._display)

    def show_outcome(self, outcome: Outcome, mark: Standing, is_running: bool) -> None:
        before, self.mark, text = (self.detail, self.mark.reach), mark, self._display.text
        has_figure = mark.utilisation is not None
        self.figure = self._display.utilisation(mark.utilisation) if has_figure else ""
        self.detail = "\n".join(map(text, _details(outcome, mark, is_running)))
        if (self.detail, mark.reach) != before:
            self._fit()
        warnings = [f"⚠ {text(each)}" for each in warnings_of(outcome)]
        self.setToolTip(plain_tip("\n".join([self.detail, *warnings])))
        self.setAccessibleName(f"{mark.line(self._display)}. {self.detail}")
        self.update()

    def _detail_place(self) -> QRect:
        return self.rect().adjusted(_MARGIN + 4, _MARGIN + self._head + 2, -_MARGIN, -4)

    def _fit(self) -> None:
        """The reach is never cut off."""
        metrics, place, reach = self.fontMetrics(), self._detail_place(), self.mark.reach
        line, detail = metrics.lineSpacing(), metrics.boundingRect(place, _WRAPPED, self.detail)
        reach_box = QFontMetrics(self._bold).boundingRect(place, _WRAPPED, reach)
        self._reach_height = reach_box.height() + 2 if reach else 0
        words = self._reach_height + min(detail.height(), _MOST_LINES * line)
        self.setFixedHeight(place.top() + max(words, _LEAST_LINES * line) + 6)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, colour = self._colours, self.mark.colour(self._colours)
        badge = QRectF(_MARGIN + 4, _MARGIN - 2, self._head, self._head)
        head = QRectF(badge.right() + 8, badge.top(), 0, self._head)
        head.setRight(self.width() - _MARGIN)
        place, mark = self._detail_place(), self.mark
        title, middle = self._display.text(mark.title), Qt.AlignmentFlag.AlignVCenter
        large = QFontMetrics(self._large).horizontalAdvance
        gap = head.adjusted(large(title) + 12, 0, -large(self.figure) - 12, 0)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint(colours, colour, 0.12))
            painter.fillRect(0, 0, 4, self.height(), QColor(colour))
            painter.setPen(QColor(colours.ink))
            painter.drawText(place.adjusted(0, self._reach_height, 0, 0), _WRAPPED, self.detail)
            if mark.status and self.fontMetrics().horizontalAdvance(self._link) <= gap.width():
                painter.setPen(QColor(colours.muted))
                painter.drawText(gap, middle | Qt.AlignmentFlag.AlignRight, self._link)
            painter.setFont(self._bold)
            painter.setPen(QColor(colours.statuses[Status.NOT_VERIFIED]))
            painter.drawText(place, _WRAPPED, mark.reach)
            draw_badge(painter, badge, mark.sign, colour, colours.paper, mark.is_reserved)
            painter.setFont(self._large)
            painter.setPen(QColor(colour))
            painter.drawText(head, middle, title)
            painter.drawText(head, middle | Qt.AlignmentFlag.AlignRight, self.figure)
