import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pyqtgraph as pg
import pytest
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPicture, QTextDocumentFragment
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from shearkey.elements import ELEMENT_IDS, element
from shearkey.figures.chart import Axis, Bars, Chart, Guide, Mark, NoChart, Series
from shearkey.figures.drawing import Run
from shearkey.figures.fonts import text_width
from shearkey.figures.palette import DARK, LIGHT
from shearkey.text import verbatim as v
from shearkey.units import MM, MPA, Display, N
from shearkey_gui.look.scroller import Scroller
from shearkey_gui.views.chart import ChartView, Stop
from tests.support.members import assessed

RISING = Series(v("Resistance"), [0, 1000], [0, 200e3], Mark.BOLD)
TESTS = Series(v("Tests"), [200, 800], [150e3, 50e3], Mark.POINTS, ["<b>A1, Mattock", "A2, Frenay"])
CHART = Chart(Axis(v("Depth"), MM, 0, 1000), Axis(v("Force"), N, 0, 200e3), [RISING, TESTS])


def axis_lettering(axis):
    picture = QPicture()
    with QPainter(picture) as painter:
        numbers = axis.generateDrawSpecs(painter)[2]
    yield from ((text, axis.mapRectToScene(box)) for box, _flags, text in numbers if text)
    if axis.label.isVisible():
        box, width = axis.label.boundingRect(), axis.label.document().idealWidth()
        spare = (box.width() - width) / 2 + 4
        inked = axis.label.mapRectToScene(box.adjusted(spare, 5, -spare, -5))
        yield axis.label.toPlainText().strip(), inked


def legend_lettering(view):
    words = (label.item for _sample, label in view.canvas.legend.items)
    return [(each.toPlainText(), each.sceneBoundingRect().adjusted(0, 1, 0, -1)) for each in words]


def lettering(view):
    """Every text on the chart, with its box."""
    found = legend_lettering(view)
    for run in (mark for mark in view.canvas.marks if isinstance(mark, Run)):
        width, size = text_width(run.text, run.size, run.face), run.size
        found.append((run.text, QRectF(run.x, run.y - 0.72 * size, width, 0.85 * size)))
    for pane in view.canvas.panes:
        for side in ("left", "right", "bottom"):
            found += axis_lettering(pane.getAxis(side))
    if note := view.note.text():
        box = QRectF(QPointF(), view.note.sizeHint().toSizeF())
        box.moveCenter(QRectF(view.note.geometry()).center())
        found.append((note, box))
    return found


def turn_wheel(view, place, notches, *held):
    QTest.wheelEvent(view.windowHandle(), place, QPoint(0, 120 * notches), QPoint(), *held)
    QApplication.processEvents()


def width_of(view, low, high):
    return view.position_of(high, 0).x() - view.position_of(low, 0).x()


@pytest.fixture
def zoomed(shown):
    view = shown(ChartView)
    view.show_plot(CHART, "first")
    view.whole = view.grab().toImage()
    turn_wheel(view, view.position_of(500, 100e3), 3)
    assert view.reset_button.isVisible()
    return view


def hover(view, x, y):
    QTest.mouseMove(view.windowHandle(), view.position_of(x, y).toPoint())
    return [line.replace("\u00a0", " ") for line in view.reading.lines]


def colour_at(view, x, y):
    return view.grab().toImage().pixelColor(view.position_of(x, y).toPoint()).name()


@pytest.mark.parametrize("palette", [LIGHT, DARK])
def test_a_curve_is_painted_where_the_axes_say(shown, palette):
    view = shown(ChartView, palette=palette)
    view.show_plot(replace(CHART, series=[replace(RISING, y=[130e3, 130e3])]))
    assert QColor(colour_at(view, 430, 130e3)).hue() == pytest.approx(
        QColor(palette.series[0]).hue(), abs=3
    )
    assert colour_at(view, 430, 115e3) == palette.paper


def test_axes_are_in_the_users_units_and_decimal_mark(shown):
    view = shown(ChartView, Display("pt-BR", "technical"))
    view.show_plot(replace(CHART, y=Axis(v("Force"), N, 0, 9806.65)))
    ticks = dict(lettering(view))
    assert {"Depth [cm]", "Force [tf]", "100", "0,4", "Resistance", "Tests"} <= set(ticks)
    level = view.position_of(0, 0.4 * 9806.65).y()
    assert ticks["0,4"].center().y() == pytest.approx(level, abs=2)


def test_hovering_names_a_point_and_reads_a_curve_between_its_points(shown):
    view = shown(ChartView)
    view.show_plot(CHART)
    assert hover(view, 203, 149e3) == ["<b>A1, Mattock", "Tests", "Depth: 200 mm", "Force: 150 kN"]
    label, depth, force = hover(view, 600, 120e3)
    assert label == "Resistance"
    assert float(depth.split()[1]) == pytest.approx(600, abs=6)
    assert float(force.split()[1]) == pytest.approx(0.2 * float(depth.split()[1]), abs=0.1)


def test_a_curve_on_the_second_axis_is_read_in_its_own_unit(shown):
    view = shown(ChartView)
    stress = Series(v("Stress"), [0, 1000], [3, 3], on_second_axis=True)
    view.show_plot(replace(CHART, series=[stress], second_y=Axis(v("τ"), MPA, 0, 4)))
    assert hover(view, 500, 150e3)[::2] == ["Stress", "τ: 3 MPa"]


def test_the_arrow_keys_read_the_chart(shown, user):
    view = shown(ChartView)
    view.show_plot(CHART)
    user.press("Down", "Right")
    assert view.reading.lines[0] == "A2, Frenay"
    assert "A2, Frenay" in view.accessibleDescription()


def test_a_guide_is_dragged_in_the_axis_unit_unless_the_chart_is_stale(shown, drag):
    view, told = shown(ChartView, Display("en", "us")), []
    view.edited.connect(told.append)
    view.drag_finished.connect(lambda: told.append("finished"))
    guide = Guide(v("Section"), 300, vertical=True, move=lambda x: {"x": round(x, -2)})
    view.show_plot(replace(CHART, guides=[guide]))
    path = [view.position_of(x, 1e5) for x in (300, 500, 510, 1015)]
    drag(view, *path)
    assert told == [{"x": 500}, {"x": 1000}, "finished"]
    view.set_stale(True)
    drag(view, *path)
    assert len(told) == 3


def test_items_are_reused_and_leave_nothing_behind(shown):
    view = shown(ChartView)
    view.show_plot(CHART)
    before, picture = list(view.canvas.panes[0].in_use), view.grab().toImage()
    view.show_plot(replace(CHART, below=CHART, series=[TESTS, RISING, replace(RISING, y=[9, 9])]))
    view.show_plot(Bars(CHART.y, [v("One")], [(v("Steel"), [5])]))
    view.show_plot(CHART)
    assert set(view.canvas.panes[0].in_use) == set(before)
    assert view.grab().toImage() == picture


def test_bars_stack_either_side_of_zero(shown):
    view = shown(ChartView)
    parts = [(v("Cohesion"), [40e3, 0]), (v("Tension"), [-20e3, 0]), (v("Steel"), [60e3, 30e3])]
    view.show_plot(Bars(Axis(v("Force"), N), [v("EN"), v("ACI")], parts))
    hues = [QColor(colour_at(view, x, 0)).hue() for x in (27e3, -13e3, 83e3)]
    assert hues == pytest.approx([QColor(each).hue() for each in LIGHT.series[:3]], abs=4)
    assert hover(view, 10e3, 0) == ["EN", "Cohesion: 40 kN", "Tension: -20 kN", "Steel: 60 kN"]


@pytest.mark.parametrize(
    "values", [[], [5], [0, 0], [math.nan] * 2, [math.inf, 1], [1e-300, 2e-300], [1e300, -1e300]]
)
def test_odd_data_is_drawn_without_a_fault(shown, user, values):
    view = shown(ChartView)
    series = [Series(v(mark.name), values, values, mark) for mark in Mark]
    guides = [Guide(v("Limit"), value, vertical) for value in values for vertical in (True, False)]
    bars = Bars(Axis(v("x")), [v("a")] * len(values), [(v("b"), values)], guides)
    for plot in (bars, Chart(Axis(v("x")), Axis(v("y"), low=0), series, guides)):
        view.show_plot(plot)
        QTest.mouseMove(view.windowHandle(), view.rect().center())
        turn_wheel(view, view.rect().center(), 1)
        user.press("Right")
        assert not view.grab().isNull()
    scale = view.layers[0].y.scale
    assert np.isfinite([scale.low, scale.high]).all() and scale.low < scale.high


def test_a_note_that_is_cut_short_is_whole_under_the_pointer(shown):
    view, note = shown(ChartView, size=(300, 150)), "These are blocks and not corbels. " * 4 + "End"
    view.show_plot(replace(CHART, note=v(note)))
    assert view.note.text().endswith("…")
    assert view.childAt(view.note.geometry().center()).toolTip() == f"<qt>{note}</qt>"


def test_no_chart_says_why(shown):
    view = shown(ChartView)
    view.show_plot(CHART)
    view.show_plot(NoChart(v("Out of range.")))
    assert [text for text, _box in lettering(view)] == ["Out of range."]
    assert not any(isinstance(i, pg.PlotItem) and i.isVisible() for i in view.canvas.items())


def test_the_chart_copies_as_a_picture(shown, user):
    view = shown(ChartView)
    view.show_plot(CHART)
    user.press("Ctrl+C")
    assert QApplication.clipboard().pixmap().size() == view.size()
    QApplication.clipboard().clear()


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
@pytest.mark.parametrize("display", [Display("en", "us"), Display("pt-BR", "technical")])
def test_in_a_small_chart_no_lettering_is_clipped_or_collides(shown, element_id, display):
    declared, view = element(element_id), shown(ChartView, display, (430, 230))
    for start in range(len(declared.starters)):
        scene = assessed(declared, start=start).scene()
        for spec in (spec for spec in declared.charts if spec.when(scene.inputs)):
            view.show_plot(spec.build(scene))
            view.resize(430, max(230, view.least_height))
            boxes = lettering(view)
            whole = QRectF(QPointF(), view.size().toSizeF())
            assert [text for text, box in boxes if not whole.contains(box)] == [], spec.id
            clashes = [(a[0], b[0]) for a, b in combinations(boxes, 2) if a[1].intersects(b[1])]
            assert clashes == [], spec.id
            for pane in view.canvas.panes:
                assert pane.box.width() > 150, spec.id
                assert not pane.box.intersects(view.canvas.legend.sceneBoundingRect()), spec.id


def test_users_text_stays_text(shown):
    view, text = shown(ChartView), "<b>a</b> &lt; {x}"
    series = Series(v(text), [500], [1], Mark.POINTS, [text])
    axis = Axis(v(text))
    view.show_plot(Chart(axis, axis, [series], [Guide(v(text), 1.2)], note=v(text)))
    assert [each for each, _box in lettering(view)].count(text) == 5
    assert view.note.textFormat() == Qt.TextFormat.PlainText
    hover(view, 500, 1)
    assert QTextDocumentFragment.fromHtml(view.card.text()).toPlainText().count(text) == 3


def test_pointing_in_the_legend_fades_the_other_series(shown):
    view = shown(ChartView)
    view.show_plot(CHART)
    QTest.mouseMove(view.windowHandle(), dict(legend_lettering(view))["Tests"].center().toPoint())
    opacities = {label: item.opacity() for item, label in view.canvas.panes[0].in_use.items()}
    assert opacities == {"Resistance": pytest.approx(0.15), "Tests": 1}


def test_the_wheel_zooms_about_the_pointer_and_back_to_the_whole(shown):
    view = shown(ChartView)
    view.show_plot(CHART)
    place, width = view.position_of(200, 150e3), width_of(view, 0, 100)
    assert not view.reset_button.isVisible()
    turn_wheel(view, place, 4)
    assert width_of(view, 0, 100) > 3 * width
    assert (view.position_of(200, 150e3) - place).manhattanLength() < 8
    assert hover(view, 200, 150e3)[0] == "<b>A1, Mattock"
    assert "250" in dict(lettering(view)) and "1000" not in dict(lettering(view))
    for _notch in range(6):
        turn_wheel(view, view.position_of(200, 150e3), -1)
    assert view.position_of(200, 150e3) == place
    assert not view.reset_button.isVisible()


def test_a_drag_pans_and_edits_nothing(zoomed, drag, qtbot):
    start = zoomed.position_of(500, 100e3)
    with qtbot.assertNotEmitted(zoomed.edited), qtbot.assertNotEmitted(zoomed.drag_finished):
        drag(zoomed, start, start + QPointF(20, 10), start + QPointF(60, -25))
    assert (zoomed.position_of(500, 100e3) - start - QPointF(60, -25)).manhattanLength() < 4


@pytest.mark.parametrize("way", ["button", "double click", "key", "another chart", "other axes"])
def test_the_zoom_is_reset(zoomed, user, way):
    window, left = zoomed.windowHandle(), Qt.MouseButton.LeftButton
    if way == "button":
        QTest.mouseClick(window, left, pos=zoomed.reset_button.geometry().center())
    elif way == "double click":
        QTest.mouseDClick(window, left, pos=zoomed.rect().center())
    elif way == "key":
        user.press("Home")
    elif way == "another chart":
        zoomed.show_plot(CHART, "second")
    else:
        zoomed.show_plot(replace(CHART, x=Axis(v("Width"), MM)), "first")
        zoomed.show_plot(CHART, "first")
    QTest.mouseMove(window, QPoint(1, 1))
    assert zoomed.grab().toImage() == zoomed.whole


def test_a_zoom_outlasts_new_numbers(zoomed):
    place = zoomed.position_of(500, 120e3)
    longer = replace(RISING, x=[0, 2000], y=[0, 480e3])
    zoomed.show_plot(
        Chart(replace(CHART.x, high=2000), replace(CHART.y, high=None), [longer]), "first"
    )
    assert (zoomed.position_of(500, 120e3) - place).manhattanLength() < 20
    assert hover(zoomed, 500, 120e3)[0] == "Resistance"
    assert "2000" not in dict(lettering(zoomed))
    zoomed.reset_zoom()
    assert "2000" in dict(lettering(zoomed))


def test_the_keys_zoom_about_the_point_that_is_read(shown, user):
    view = shown(ChartView)
    view.show_plot(CHART)
    place, width = view.position_of(200, 150e3), width_of(view, 0, 100)
    user.press("Down", "+", "+")
    assert width_of(view, 0, 100) == pytest.approx(2.25 * width, rel=0.05)
    assert (view.position_of(200, 150e3) - place).manhattanLength() < 8
    user.press("-", "-")
    assert not view.reset_button.isVisible()


def test_the_plot_below_and_the_second_axis_follow_a_zoom(shown):
    view = shown(ChartView, size=(480, 400))
    stress = Series(v("Stress"), [0, 1000], [3, 3], on_second_axis=True)
    view.show_plot(replace(CHART, series=[stress], second_y=Axis(v("τ"), MPA, 0, 4), below=CHART))
    upper, lower = view.canvas.panes
    turn_wheel(view, view.position_of(500, 140e3), 3)
    assert hover(view, 500, 150e3)[::2] == ["Stress", "τ: 3 MPa"]
    turn_wheel(view, lower.box.center(), 1)
    assert upper.vb.viewRect().width() < 0.4
    assert lower.pixels(0.6, 0)[0] == pytest.approx(upper.pixels(0.6, 0)[0])


def test_a_guide_is_dragged_in_a_zoomed_chart(zoomed, drag):
    told, guide = [], Guide(v("Section"), 450, vertical=True, move=lambda x: {"x": round(x, -1)})
    zoomed.edited.connect(told.append)
    zoomed.show_plot(replace(CHART, guides=[guide]), "first")
    drag(zoomed, *(zoomed.position_of(x, 1e5) for x in (450, 560)))
    assert told == [{"x": 560}]
    assert zoomed.reset_button.isVisible()


def test_a_double_click_or_a_drag_in_a_zoomed_chart_takes_no_value(zoomed, drag, qtbot):
    window, left, taken = zoomed.windowHandle(), Qt.MouseButton.LeftButton, []
    zoomed.show_plot(CHART, "first", [Stop(x, [str(x)]) for x in (400, 500, 600)])
    zoomed.picked.connect(taken.append)
    with qtbot.waitSignal(zoomed.picked):
        QTest.mouseClick(window, left, pos=zoomed.position_of(590, 1e5).toPoint())
    drag(zoomed, *(zoomed.position_of(x, 1e5) for x in (500, 450)))
    QTest.mouseDClick(window, left, pos=zoomed.rect().center())
    QTest.qWait(QApplication.doubleClickInterval() + 50)
    assert taken == [2]
    assert not zoomed.reset_button.isVisible()


def test_with_no_zoom_to_undo_the_wheel_scrolls_the_page(qtbot):
    page, view = Scroller(), ChartView(Display(), LIGHT)
    qtbot.addWidget(page)
    page.column.addWidget(view)
    view.setFixedHeight(600)
    view.show_plot(CHART)
    page.resize(480, 300)
    page.show()
    scrolled = []
    for notches in (-1, 1, 1, -1, -1):
        turn_wheel(page, page.rect().center(), notches)
        scrolled.append((page.verticalScrollBar().value() > 0, view.reset_button.isVisible()))
    assert scrolled == [(1, 0), (0, 0), (0, 1), (0, 0), (1, 0)]
    turn_wheel(page, page.rect().center(), 1, Qt.KeyboardModifier.ControlModifier)
    assert view.reset_button.isVisible()


def test_empty_space_reads_as_nothing_and_a_cut_bar_as_its_true_value(shown):
    view = shown(ChartView)
    view.show_plot(CHART)
    assert hover(view, 500, 100e3)[0] == "Resistance"
    QTest.mouseMove(view.windowHandle(), view.position_of(600, 20e3).toPoint())
    assert view.reading is None
    view.show_plot(Bars(Axis(v("Ratio")), [v("Cone")], [(v("Fail"), [2.0])], totals=[2.11]))
    assert view.layers[0].captions == ["2.11"]


def test_a_reversed_axis_grows_downwards_with_its_numbers(shown):
    view = shown(ChartView)
    view.show_plot(replace(CHART, y=replace(CHART.y, is_reversed=True)))
    numbers = dict(axis_lettering(view.canvas.panes[0].getAxis("left")))
    assert view.position_of(0, 200e3).y() > view.position_of(0, 0).y()
    assert numbers["200"].center().y() == pytest.approx(view.position_of(0, 200e3).y(), abs=2)
