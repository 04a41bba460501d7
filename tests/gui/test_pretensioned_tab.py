"""The plant's tools, worked as a user would: pasting, dragging and typing."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from pytest import approx

# It rises evenly to 400 at 600 mm, stays there to 1000 mm, and lies at 360 beyond.
PROFILE = [(x, min(x, 600) / 1.5 if x <= 1000 else 360) for x in range(0, 1501, 100)]


@pytest.fixture
def window(start_on):
    return start_on("P1")


def switch_on(window, user, tool):
    user.focus(window.field(tool))
    user.press("Space")
    assert window.member.values[tool] is True


def show_chart(window, title):
    page = window.page.studies.page
    page.chooser.setCurrentIndex(page.chooser.findText(title))
    assert page.chooser.currentText() == title
    QApplication.processEvents()
    return page.chart


def assessment(window):
    return window.results.outcome(window.member).assessment


def outputs(window):
    return {step.symbol: step.value for step in assessment(window).recorded(0).outputs}


def warnings(window):
    return " ".join(warning.template for warning in assessment(window).result.warnings)


def test_a_profile_is_pasted_and_its_plateau_dragged(window, user):
    switch_on(window, user, "has_profile")
    assert "sample" in warnings(window)
    QApplication.clipboard().setText("".join(f"{x}\t{strain:.3f}\r\n" for x, strain in PROFILE))
    user.focus(window.page.form.line("profile").editor_at(("profile", 0, "x")))
    user.press("Ctrl+V")
    assert [row["x"] for row in window.member.values["profile"]] == [x for x, _ in PROFILE]
    assert outputs(window)["l_t,s"] == approx(0.95 * 1.5 * (4 * 400 + 2 * 360) / 6, rel=1e-3)
    assert "sample" not in warnings(window)

    chart, left = show_chart(window, "Strain profile"), Qt.MouseButton.LeftButton
    start, *path = (
        chart.mapTo(window, chart.position_of(x, 150).toPoint()) for x in (1200, 1100, 1030)
    )
    QTest.mousePress(window.windowHandle(), left, pos=start)
    for place in path:
        QTest.mouseMove(window.windowHandle(), place)
        QApplication.processEvents()
    QTest.mouseRelease(window.windowHandle(), left, pos=path[-1])
    assert float(window.field("plateau_to").text()) == approx(1030, abs=15)
    assert outputs(window)["l_t,s"] == approx(0.95 * 600, rel=1e-3)
    user.press("Ctrl+Z")
    assert window.member.values["plateau_to"] == 1200
    user.press("Ctrl+Z")
    assert len(window.member.values["profile"]) == 13


def test_a_plateau_with_too_few_readings_gives_no_length_and_keeps_the_verdict(window, user):
    switch_on(window, user, "has_profile")
    user.type(window.field("plateau_to"), "750")
    assert "l_t,s" not in outputs(window) and "plateau" in warnings(window)
    assert "Pass" in window.page.verdict.text()


def test_draw_in_gives_a_length_and_too_much_is_not_verified(window, user):
    switch_on(window, user, "has_draw_in")
    user.type(window.field("dial"), "2")
    assert outputs(window)["l_t,d"] == approx(2 * 2 * 195_000 / 1374, rel=1e-3)
    assert "Pass" in window.page.verdict.text()
    user.type(window.field("dial"), "4")
    assert "Not verified" in window.page.verdict.text()


def test_a_pull_out_test_is_set_against_the_bond_slip_curve(window, user):
    switch_on(window, user, "has_pullout")
    user.type(window.field("pullout_force"), "40")
    assert outputs(window)["tau_m"] == approx(40e3 / (3.1416 * 11.21 * 190), rel=1e-3)
    switch_on(window, user, "has_bond_slip")
    chart = show_chart(window, "Bond-slip curve").plot
    assert len(chart.series) == 3
    assert [guide.value for guide in chart.guides] == [approx(outputs(window)["tau_m"])]
