import pytest

from shearkey.calc import Calc, maximum, sqrt
from shearkey.elements import ELEMENT_IDS, element
from shearkey.figures.drawing import Path, Rect, Run
from shearkey.figures.equation.layout import line_drawing
from shearkey.figures.equation.working import step_line
from shearkey.figures.fonts import lacking, text_width, wrapped
from shearkey.figures.palette import LIGHT
from shearkey.figures.sketch import Dimension, Handle, Side, Style, View, rectangle
from shearkey.figures.sketch.layout import layout_sketch
from shearkey.text import verbatim
from shearkey.units import ONE, Display
from tests.support.members import assessed

TITLE = verbatim("Title")


def text_boxes(drawing):
    for run in drawing.marks:
        if isinstance(run, Run) and run.text.strip():
            length, rise = text_width(run.text, run.size, run.face), 0.7 * run.size
            if run.upright:
                yield run.x, run.y - rise, run.x + length, run.y
            else:
                yield run.x - rise, run.y - length, run.x, run.y


def overlapping(drawing):
    boxes = list(text_boxes(drawing))
    return [
        (a, b)
        for index, a in enumerate(boxes)
        for b in boxes[:index]
        if min(a[2], b[2]) - max(a[0], b[0]) > 0.5 and min(a[3], b[3]) - max(a[1], b[1]) > 0.5
    ]


def assert_inside(drawing):
    for left, top, right, bottom in text_boxes(drawing):
        assert left > -1 and top > -1 and right < drawing.width + 1 and bottom < drawing.height + 1


@pytest.mark.parametrize("width", [200, 300, 500])
def test_a_long_equation_wraps_inside_fractions_roots_and_brackets(width):
    c = Calc(recording=True)
    a = c.step("alpha_cc", 1234.5, ONE, TITLE)
    long = a * a + a * a * a + a * 2 * a * a + a * a * a * a
    line = step_line(c.step("x", maximum(sqrt(long), 1) / long + long, ONE, TITLE), Display())
    drawing = line_drawing(line, 10, width, LIGHT, Display())
    assert_inside(drawing)
    assert not overlapping(drawing)
    assert sum(isinstance(m, Run) and m.text.startswith("123") for m in drawing.marks) == 36


def test_text_wraps_and_unknown_characters_are_found():
    lines = wrapped("a few words " + "x" * 60, 10, 80)
    assert "".join(lines).replace(" ", "") == "afewwords" + "x" * 60
    assert all(text_width(line, 10) <= 80 for line in lines)
    assert lacking("ação ≤ √ ⌀ ✓ 設") == {"設"}


def test_a_sketch_is_to_scale_and_its_dimensions_keep_apart():
    handle = Handle((400, 100), lambda point: {})
    dimensions = [Dimension((x, 0), (x + 10, 0), Side.BELOW, "s", "s") for x in (0, 10, 20)]
    view = View(TITLE, [rectangle(0, 0, 400, 100, Style.CONCRETE), *dimensions, handle])
    layout = layout_sketch([view], 300, 200, 10, LIGHT, Display(), focus="s")
    corners = next(mark for mark in layout.drawing.marks if isinstance(mark, Path)).points
    assert corners[1][0] - corners[0][0] == pytest.approx(4 * (corners[0][1] - corners[3][1]))
    assert layout.handles[0].position == corners[2]
    assert layout.handles[0].to_model(corners[0]) == pytest.approx((0, 0), abs=1e-9)
    assert any(isinstance(m, Run) and m.colour == LIGHT.accent for m in layout.drawing.marks)
    assert_inside(layout.drawing)
    assert not overlapping(layout.drawing)


@pytest.mark.parametrize("display", [Display(), Display("pt-BR", "technical"), Display(units="us")])
@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_no_caption_of_a_starting_member_is_clipped_or_covered(element_id, display):
    declared = element(element_id)
    for start in range(len(declared.starters)):
        views = declared.sketch(assessed(declared, start=start).scene())
        drawing = layout_sketch(views, 520, 300, 10, LIGHT, display).drawing
        assert_inside(drawing)
        assert not overlapping(drawing)


def test_a_dimensions_text_keeps_off_its_own_and_longer_dimensions_extension_lines():
    spans = ((0, 20, "s"), (0, 400, "L"))
    dimensions = [Dimension((a, 0), (b, 0), Side.BELOW, name, name) for a, b, name in spans]
    view = View(TITLE, [rectangle(0, 0, 400, 100, Style.CONCRETE), *dimensions])
    layout = layout_sketch([view], 300, 200, 10, LIGHT, Display())
    lines = [m.points for m in layout.drawing.marks if isinstance(m, Path) and len(m.points) == 2]
    assert len(lines) == 10
    for (x0, y0), (x1, y1) in lines:
        reach = Rect(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
        assert not any(reach.overlaps(each.place) for each in layout.views[0].letterings)
