"""One plot with its axes. Its items are kept and refilled, which is quicker than new ones."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from html import escape
from itertools import count

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPen

from shearkey.calc import Array
from shearkey.figures.chart import Guide, Mark
from shearkey.figures.chart.axes import scale_for
from shearkey.figures.fonts import text_width
from shearkey.figures.palette import Palette
from shearkey.units import Display
from shearkey_gui.look.painting import brush, drawing_font, pen
from shearkey_gui.views.chart.content import Layer, Look, Ruler

LINES = {Mark.DASHED: (1.4, (5.0, 3.0)), Mark.LINE: (1.5, ()), Mark.BOLD: (2.8, ())}
_STACKING = (None, *LINES, Mark.POINTS, Mark.DESIGN_POINT)  # guides lie above the bars alone
_MARGINS = (0.02, 0.04)  # of the axes, so that a point at an end is shown whole
_FARTHEST = 100  # views away; Qt takes seconds to dash a line that is millions of pixels long


def _screen_pen(colour: str, density: float, width: float, dashes: tuple[float, ...] = ()) -> QPen:
    """Its width does not follow the view's scale, nor, unless told, the screen's density."""
    made = QPen(pen(colour, width, dashes))
    made.setWidthF(width * density)
    made.setCosmetic(True)
    return made


def series_item(look: Look, paper: str, density: float) -> pg.GraphicsObject:
    if look.mark is None:
        return pg.BarGraphItem(x0=0, x1=0, height=0, pen=pen(None), brush=brush(look.colour, 0.85))
    if look.mark in LINES:
        line = _screen_pen(look.colour, density, *LINES[look.mark])
        return pg.PlotCurveItem(pen=line, antialias=True, connect="finite")
    is_design = look.mark is Mark.DESIGN_POINT
    rim = _screen_pen(paper if is_design else look.colour, density, 1)
    size, fill = 14 if is_design else 7, brush(look.colour, 1 if is_design else 0.35)
    return pg.ScatterPlotItem(symbol=look.symbol, size=size, pen=rim, brush=fill, antialias=True)


def _guide_item(is_upright: bool, can_move: bool, colour: str, density: float) -> pg.InfiniteLine:
    dashes = () if can_move else (2.0, 2.0) if is_upright else (7.0, 3.0)
    usual, hovered = (_screen_pen(colour, density, w, dashes) for w in (1 + can_move, 3))
    line = pg.InfiniteLine(angle=90 * is_upright, pen=usual, hoverPen=hovered, movable=can_move)
    if can_move:
        line.addMarker("o", 0.92, 7)
        line.setCursor(Qt.CursorShape.SplitHCursor if is_upright else Qt.CursorShape.SplitVCursor)
    return line


class _Axis(pg.AxisItem):  # type: ignore[misc]
    def __init__(self, side: str, size: int, display: Display, palette: Palette) -> None:
        super().__init__(side, pen(None), palette.muted, palette.rule, maxTickLength=0)
        self._size, self._display = size, display
        self.enableAutoSIPrefix(False)
        self.setStyle(tickFont=drawing_font(size), tickAlpha=130, autoExpandTextSpace=False)
        self.setGrid(side != "right")
        self.setCacheMode(self.CacheMode.DeviceCoordinateCache)
        self.label.setFont(drawing_font(size))

    def boundingRect(self) -> QRectF:
        """pyqtgraph leaves out a number that reaches beyond it."""
        return QRectF(super().boundingRect()).adjusted(-20, -8, 20, 8)

    def fit(self, ruler: Ruler | None, length: float, colour: str, has_words: bool = True) -> float:
        """Gives it round numbers and its title. Returns the room that it needs across."""
        size, is_level, ticks = self._size, self.orientation == "bottom", []
        if ruler:
            low, high = self.range
            least, greatest = sorted(map(ruler.value_at, self.range))
            shown = replace(ruler.axis, low=least, high=greatest)
            most = max(length / ((4 if is_level else 1.7) * size + length / 18), 3)
            found = scale_for(shown, (), most, self._display).ticks
            ticks = [(low + share * (high - low), text * has_words) for share, text in found]
        title = ruler.scale.title if ruler and has_words else ""
        self.setTicks([ticks])
        self.label.setTextWidth(
            max([length + 20, *(text_width(w, size) + 10 for w in title.split())])
        )
        self.setLabel(title and f"<center style='color: {colour}'>{escape(title)}</center>")
        widest = max((text_width(text, size) for _share, text in ticks), default=0)
        across = self.label.boundingRect().height() + (size - 2 if is_level else widest)
        return float(across) if title else 0


class Pane(pg.PlotItem):  # type: ignore[misc]
    guide_dragged = Signal(object)
    """The inputs that change."""
    guide_dropped = Signal()

    def __init__(self, size: int, display: Display, palette: Palette) -> None:
        axes = {side: _Axis(side, size, display, palette) for side in ("left", "right", "bottom")}
        super().__init__(axisItems=axes, enableMenu=False)
        self.hideButtons()
        self.layout.setContentsMargins(0, 0, 0, 0)
        self.vb.setBorder(palette.rule)
        self.vb.setZValue(1)  # above the grid
        self.vb.setLimits(xMin=-1, xMax=2, yMin=-1, yMax=2, minXRange=0.02, minYRange=0.02)
        self._colours = palette
        self._kept: dict[Hashable, pg.GraphicsObject] = {}
        self.in_use: dict[pg.GraphicsObject, str | Guide] = {}
        """Each item with its series' label, or its guide."""

    @property
    def box(self) -> QRectF:
        return QRectF(self.vb.mapRectToScene(self.vb.rect()))

    def pixels(self, x: Array | float, y: Array | float) -> Array:
        """Rows of x and y."""
        ((left, right), (low, high)), box = self.vb.viewRange(), self.box
        across = box.left() + (x - left) / (right - left) * box.width()
        return np.array([across, box.bottom() - (y - low) / (high - low) * box.height()]).T

    def show_whole(self, has_rows: bool) -> None:
        x, y = _MARGINS[0], 0 if has_rows else _MARGINS[1]
        if self.vb.viewRange() != [[-x, 1 + x], [-y, 1 + y]]:
            self.vb.setRange(xRange=(-x, 1 + x), yRange=(-y, 1 + y), padding=0)
            self.vb.setMouseEnabled(y=not has_rows)

    @property
    def is_zoomed_out(self) -> bool:
        """It has just grown to the size of the whole chart, and was not merely panned."""
        wide, high = self.vb.viewRect().size().toTuple()
        return bool(min(wide, high) > 0.99 and wide * high > 1.001 * self._area)

    def fill(self, layer: Layer, density: float) -> None:
        self.layer, before, self.in_use = layer, self.in_use, {}
        wide, high = self.vb.viewRect().size().toTuple()
        colours, far, self._area = self._colours, 2 + _FARTHEST * min(wide, high), wide * high
        for trace in layer.traces:
            item = self._take(trace.label, series_item, trace.look, colours.paper, density)
            points = np.array([trace.x, trace.y]).clip(-far, far)
            x, y = points if trace.look.mark in LINES else points[:, ~np.isnan(points.sum(axis=0))]
            if trace.starts is not None:
                item.setOpts(x0=trace.starts, x1=x, y=y, height=0.62 / len(y))
            elif not np.array_equal(item.getData(), (x, y), equal_nan=True):
                item.setData(x=x, y=y)
        for guide in layer.guides:
            if -1 < (share := self.ruler_of(guide).share(guide.value)) < 2:
                still = colours.muted if guide.vertical and not layer.categories else colours.ink
                colour = colours.accent if guide.move else still
                look = guide.vertical, bool(guide.move), colour, density
                self._take(guide, _guide_item, *look).setValue(share)
        for item in before.keys() - self.in_use.keys():
            item.hide()

    def stress(self, label: str | None) -> None:
        """Fades every series but this one."""
        for item, owner in self.in_use.items():
            item.setOpacity(1 if label in (None, owner) or isinstance(owner, Guide) else 0.15)

    def ruler_of(self, guide: Guide) -> Ruler:
        return self.layer.x if guide.vertical else self.layer.y

    def _take(
        self, owner: str | Guide, make: Callable[..., pg.GraphicsObject], *look: Hashable
    ) -> pg.GraphicsObject:
        key = next((look, n) for n in count() if self._kept.get((look, n)) not in self.in_use)
        if key not in self._kept:
            item = self._kept[key] = make(*look)
            self.vb.addItem(item, ignoreBounds=True)
            item.setZValue(_STACKING.index(look[0].mark) if isinstance(look[0], Look) else 0.5)
            if isinstance(owner, Guide):
                item.sigDragged.connect(self._dragged)
                item.sigPositionChangeFinished.connect(self.guide_dropped)
        self.in_use[self._kept[key]] = owner
        self._kept[key].show()
        return self._kept[key]

    def _dragged(self, line: pg.InfiniteLine) -> None:
        if isinstance(guide := self.in_use.get(line), Guide) and guide.move:
            share = min(max(line.value(), 0), 1)
            self.guide_dragged.emit(guide.move(self.ruler_of(guide).value_at(share)))
