"""Words that are painted over the plots."""

from collections.abc import Iterator, Sequence

import numpy as np

from shearkey.figures.chart.panel import PlotArea
from shearkey.figures.drawing import Face, Mark, Rect, Run
from shearkey.figures.fonts import text_width, wrapped
from shearkey.figures.palette import Palette
from shearkey.units import Display
from shearkey_gui.views.chart.pane import LINES, Pane

LEADING = 1.2
_ALONG = np.linspace(0, 1, 100)
_AROUND = ((0, 7), (0, -7), (7, 0), (-7, 0))  # pixels; a marker is more than its middle


def cut_to(text: str, size: float, width: float, most_lines: int) -> list[str]:
    """Wrapped, with an ellipsis if it needs more lines than these."""
    lines = wrapped(text, size, max(width, 2 * size))
    if len(lines) <= most_lines:
        return lines
    last = " ".join(lines[most_lines - 1 : most_lines + 1])
    while last and text_width(last + "…", size) > width:
        last = last[:-1]
    return [*lines[: most_lines - 1], last.rstrip() + "…"]


def bar_labels(
    pane: Pane, names: Sequence[Sequence[str]], stressed: int | None, size: float, palette: Palette
) -> Iterator[Mark]:
    layer, area, zero = pane.layer, pane.box, pane.layer.x.share(0)
    for row, (name, caption) in enumerate(zip(names, layer.captions, strict=True)):
        face = Face.BOLD if row == stressed else Face.REGULAR
        end = max([zero, *(part.x[row] for part in layer.traces)])
        (x, y), wide = pane.pixels(end, layer.y.share(row)), text_width(caption, size, face)
        x = min(max(x + 5, area.left()), area.right() + 0.7 * size - wide)
        for number, line in enumerate(name):
            left = area.left() - 3 - text_width(line, size, face)
            baseline = y + size * (0.36 + LEADING * (number - (len(name) - 1) / 2))
            yield Run(left, baseline, line, size, palette.ink, face)
        yield Rect(x, y - size / 2, x + wide, y + size / 2).filled(palette.paper, 0.9)
        yield Run(x, y + 0.36 * size, caption, size, palette.ink, face)


def guide_labels(
    pane: Pane, above: Pane, headroom: float, size: float, display: Display, palette: Palette
) -> Iterator[Mark]:
    """A guide that runs on from the pane `above` is not named again."""
    area = pane.box
    left, top, right, bottom = area.left(), area.top() - headroom, area.right(), area.bottom()
    if pane.layer.categories:  # bars leave no room for words
        left, bottom = 0, top + 1.6 * size
    guides, ink = [], [np.empty((0, 2))]
    for guide in pane.layer.guides:
        share = pane.ruler_of(guide).share(guide.value)
        x, y = pane.pixels(share, share)
        share = (x - left) / (right - left) if guide.vertical else (bottom - y) / (bottom - top)
        is_shown = 0 <= share <= 1 and (guide.vertical or y >= area.top())
        is_named = pane is not above and guide.vertical and guide in above.layer.guides
        if guide.label and is_shown and not is_named:
            sign = ("↔ " if guide.vertical else "↕ ") if guide.move else ""
            room = (max(share, 1 - share) if guide.vertical else 1) * (right - left) - size
            label = cut_to(sign + display.text(guide.label), size, room, 1)[0]
            guides.append((share, guide.vertical, label))
    for trace in pane.layer.traces if guides and not pane.layer.categories else ():
        x, y = trace.x, trace.y
        if trace.look.mark in LINES and len(x) > 1:
            between = _ALONG * (len(x) - 1)
            x, y = (np.interp(between, np.arange(len(x)), each) for each in (x, y))
        ink += [pane.pixels(x, y) + step for step in ([0] if trace.look.mark in LINES else _AROUND)]
    panel = PlotArea(Rect(left, top, right, bottom), size, palette)
    return panel.guide_labels(guides, np.concatenate(ink), ())
