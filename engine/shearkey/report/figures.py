"""The sketch and the charts."""

from collections.abc import Callable, Iterator

from shearkey.figures.chart import NoChart, Plot
from shearkey.figures.chart.layout import layout_plot, preferred_height
from shearkey.figures.drawing import Circle, Drawing, Mark, Run
from shearkey.figures.fonts import DESCENT, text_width
from shearkey.figures.palette import LIGHT
from shearkey.figures.sketch.layout import layout_sketch
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block
from shearkey.report.style import SMALL, TABLE, SheetStyle

_LEAST_SKETCH, _USUAL_SKETCH, _FULL_SKETCH = 125.0, 165.0, 290.0


def _figure(draw: Callable[[float], Drawing], height: float, keep: bool) -> Block:
    return Block(draw(height), 4, keep, redraw=draw, least_height=0.6 * height)


def sketch(chapter: Chapter, room: float) -> Iterator[Block]:
    """`room` is what the first page has left for it."""
    style, views = chapter.style, chapter.assessment.element.sketch(chapter.scene)
    if not views:
        return

    def draw(height: float) -> Drawing:
        layout = layout_sketch(views, style.width, height, TABLE, LIGHT, style.display)
        return _trimmed(layout.drawing)

    height = min(max(room - 5, _LEAST_SKETCH), _FULL_SKETCH if chapter.is_full else _USUAL_SKETCH)
    yield Block(draw(height), 4, redraw=draw, least_height=_LEAST_SKETCH)


def _trimmed(drawing: Drawing) -> Drawing:
    """Without the blank above and below views that are as wide as the page allows."""
    levels = [y for mark in drawing.marks for y in _levels(mark)]
    top = max(min(levels, default=0) - 4, 0)
    trimmed = Drawing(drawing.width, min(max(levels, default=0) + 2, drawing.height) - top)
    trimmed.place(drawing, 0, -top)
    return trimmed


def _levels(mark: Mark) -> list[float]:
    if isinstance(mark, Run):
        rise = mark.size if mark.upright else text_width(mark.text, mark.size, mark.face)
        return [mark.y - rise, mark.y + DESCENT * mark.size]
    if isinstance(mark, Circle):
        return [mark.centre[1] - mark.radius, mark.centre[1] + mark.radius]
    return [y for _x, y in mark.points]


def charts(chapter: Chapter, of_research: bool = False) -> Iterator[Block]:
    blocks = [
        block
        for spec in chapter.assessment.element.charts
        if spec.is_research == of_research and spec.when(chapter.scene.inputs)
        if spec.is_printed and (chapter.options.compare or not spec.shows_other_codes)
        for block in plot_blocks(chapter.style, spec.title, spec.build(chapter.scene))
    ]
    if blocks:
        yield from (*chapter.case_note(), *blocks)


def plot_blocks(style: SheetStyle, title: object, plot: Plot) -> Iterator[Block]:
    """Nothing, if there is nothing to draw."""
    if isinstance(plot, NoChart):
        return

    def draw(height: float) -> Drawing:
        return layout_plot(plot, style.width, height, SMALL, LIGHT, style.display)

    if title:
        yield style.subheading(title)
    yield _figure(draw, preferred_height(plot, SMALL), keep=plot.note is not None)
    if plot.note:
        yield style.note(plot.note)
