"""A splitter that keeps its proportions, alike in every tab and from one run to the next."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QSplitter, QWidget

from shearkey_gui.state import preferences

_KEYS = "dividers"


def reset_dividers(window: QWidget) -> None:
    preferences.forget(_KEYS)
    for divider in window.findChildren(Divider):
        divider.share_out()


class Divider(QSplitter):
    def __init__(self, name: str, way: Qt.Orientation, *parts: tuple[QWidget, int]) -> None:
        """Each part has its share of the room; or, if negative, its size in pixels."""
        super().__init__(way, handleWidth=1, childrenCollapsible=False)
        self.setObjectName("divider")
        self._name, self._way, self._usual = name, way, [size for _widget, size in parts]
        for widget, size in parts:
            self.addWidget(widget)
            self.setStretchFactor(self.count() - 1, max(size, 0))
        self._enough: int | None = None
        self.splitterMoved.connect(self._remember)

    @property
    def _is_turned(self) -> bool:
        return self.orientation() != self._way

    @property
    def _key(self) -> str:
        return f"{_KEYS}/{self._name}{'-turned' * self._is_turned}"

    def turn(self, is_turned: bool) -> None:
        """From across to down, or the other way. Each way keeps its own proportions."""
        if is_turned != self._is_turned:
            (other,) = set(Qt.Orientation) - {self.orientation()}
            self.setOrientation(other)
            self.share_out()

    def prefer(self, *sizes: int) -> None:
        """Other proportions, unless the user has moved a handle."""
        if list(sizes) != self._usual:
            self._usual = list(sizes)
            self.share_out()

    def limit_first(self, size: int) -> None:
        """The first part needs no more than this. Unless the user has moved a handle, the last
        part gets the rest of its share."""
        if size != self._enough:
            self._enough = size
            self.share_out()

    def share_out(self) -> None:
        chosen = preferences.numbers(self._key, len(self._usual))
        wanted = chosen or self._usual
        is_across = self.orientation() == Qt.Orientation.Horizontal
        room = (self.width() if is_across else self.height()) + sum(min(s, 0) for s in wanted)
        shares = sum(max(size, 0) for size in wanted) or 1
        sizes = [-size if size < 0 else max(room * size // shares, 1) for size in wanted]
        enough = None if chosen or self._is_turned else self._enough
        if enough is not None and sizes[0] > enough:
            sizes[0], sizes[-1] = enough, sizes[0] + sizes[-1] - enough
        self.setSizes(sizes)

    def showEvent(self, event: QShowEvent) -> None:
        self.share_out()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.share_out()

    def _remember(self) -> None:
        sizes = zip(self.sizes(), self._usual, strict=True)
        signed = (max(size, 1) * (-1 if usual < 0 else 1) for size, usual in sizes)
        preferences.remember(self._key, " ".join(map(str, signed)))
