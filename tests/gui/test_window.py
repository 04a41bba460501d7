import os
import re
import shutil
import subprocess
import sys

import pytest
from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtGui import QAction, QColor, QImage
from PySide6.QtWidgets import QApplication, QLabel, QMenu

from shearkey.elements import ELEMENT_IDS, element
from shearkey.figures.palette import DARK
from shearkey.project.file import open_project

START_LOOK_AND_QUIT = """
from PySide6.QtCore import QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QGraphicsView
from shearkey_gui.app import create_application, main
application = create_application()
def look():
    (window,) = [each for each in application.topLevelWidgets() if each.isVisible()]
    assert QTest.qWaitForWindowExposed(window, 60_000)
    print(application.platformName(), window.windowTitle(), window.page.verdict.text())
    while not window.findChildren(QGraphicsView):  # the chart follows the first paint
        QTest.qWait(10)
    window.select("C1")
    window.activateWindow()
    window.field("h").setFocus()
    assert QTest.qWaitForWindowActive(window, 60_000)
    QTest.keySequence(window.field("h"), QKeySequence("Ctrl+D"))  # under X11, also "delete"
    print(window.member.name)
    window.trigger("undo")
    window.close()
QTimer.singleShot(0, look)
QTimer.singleShot(120_000, lambda: application.exit(3))
raise SystemExit(main([]))
"""


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs Xvfb")
def test_the_real_window_starts_on_the_example_and_quits_cleanly():
    command = ["xvfb-run", "-a", sys.executable, "-c", START_LOOK_AND_QUIT]
    settings = {**os.environ, "QT_QPA_PLATFORM": "xcb"}
    ran = subprocess.run(
        command, env=settings, capture_output=True, encoding="utf-8", check=True, timeout=180
    )
    assert re.fullmatch(r"xcb Example project\[\*\] – Shearkey Pass 0\.\d\d\nC2\n", ran.stdout)
    assert "Traceback" not in ran.stderr


def test_many_signals_and_texts_lose_no_reference(qapp):
    """PySide6 6.12.0 gave up a reference to None or True on each call, and in time aborted."""

    class Sender(QObject):
        sent = Signal(int)

    sender, label = Sender(), QLabel()
    sender.sent.connect(lambda number: label.setText(str(number)))
    before = sys.getrefcount(None), sys.getrefcount(True)
    for number in range(20_000):
        sender.sent.emit(number)
    assert label.text() == "19999"
    assert sys.getrefcount(None) > before[0] - 100 and sys.getrefcount(True) > before[1] - 100


def test_a_job_by_keyboard_alone(window, user, tmp_path):
    user.will_answer("Create")
    user.press("Ctrl+1", "Ctrl+N", "Ctrl+5")
    assert window.workspace.add_button.hasFocus()
    user.press("Return", "Tab", "Tab", "2", "5", "0", "Tab", "5", "5", "0")
    assert (window.member.values["b_w"], window.member.values["h"]) == (250, 550)
    assert "Including any flange" in window.status.line.text()

    user.press("Shift+Tab", "Shift+Tab", "Down", "Tab", "Tab", "Tab")
    assert window.field("b_f").hasFocus(), "a field that has just appeared is in its place"
    user.press("x", "Tab", "F8")
    assert window.field("b_f").hasFocus()
    user.press("8", "0", "0")

    stops = []
    for _pane in range(7):
        user.press("F6")
        stops.append(QApplication.focusWidget())
    assert len(set(stops)) == 7 and stops[-1] is window.field("mode")
    assert {window.page.loads.grid, window.page.checks.table, window.page.members} < set(stops)

    user.will_answer(tmp_path / "job")
    user.press("Ctrl+S")
    assert open_project(tmp_path / "job.skey").project.member("B1").values["b_f"] == 800


def test_language_units_and_theme_change_nothing_but_the_look(start, start_on, user, tmp_path):
    window = start_on("B1", "B2")
    window.select("B2")
    user.type(window.field("h"), "625")
    members, figure = window.document.project.members, window.page.verdict.figure
    for action in ("language:pt-BR", "units:technical", "theme:dark"):
        window.trigger(action)
    assert (window.member.name, window.field("h").text()) == ("B2", "62,5")
    assert window.page.verdict.text() == f"Atende {figure.replace('.', ',')}"
    assert window.menus.actions()[0].text() == "&Arquivo"
    QApplication.processEvents()
    assert window.field("h").grab().toImage().pixelColor(8, 8) == QColor(DARK.paper)
    assert window.document.project.members == members

    window.files.save_as(tmp_path / "a.skey")
    window.trigger("undo")
    assert window.field("h").text() == "625"
    again = start(tmp_path / "a.skey")
    assert (again.display.language, again.display.units) == ("pt-BR", "technical")
    assert again.colours is DARK


@pytest.mark.parametrize("language", ["en", "pt-BR"])
def test_it_fits_a_small_screen_and_no_key_does_two_things(language, start):
    QSettings().setValue("language", language)
    window = start()
    for element_id in ELEMENT_IDS:
        window.show_tab(element_id)
        QApplication.processEvents()
        assert window.width() == 1366 and window.height() == 730
        assert window.page.form.horizontalScrollBar().maximum() == 0
        assert (
            window.page.loads.grid.horizontalScrollBar().maximum() == 0
            or window.page.loads.isHidden()
        )
        assert window.page.code.whole_width() <= window.page.code.width()
    tabs = window.workspace.tabs
    assert tabs.tabRect(tabs.count() - 1).right() < tabs.width()

    ours = [key.toString() for each in window.menus.named.values() for key in each.shortcuts()]
    actions = window.workspace.findChildren(QAction)
    theirs = {key.toString() for each in actions for key in each.shortcuts()}
    assert len(set(ours)) == len(ours) and not theirs & set(ours)
    for menu in (window.menus, *window.menus.findChildren(QMenu)):
        letters = re.findall(r"&(\w)", " ".join(each.text() for each in menu.actions()).lower())
        assert len(set(letters)) == len(letters)


def test_each_element_has_an_example_and_a_help_page(window, user):
    for declared in map(element, ELEMENT_IDS):
        job = declared.jobs[0]
        window.trigger(f"example:{declared.id}:{job.id}")
        assert window.workspace.element_id == declared.id
        assert len(window.workspace.members) == len(job.members)
        window.trigger("help")
        assert window.manual.browser.source().fileName() == f"{declared.id}.md"
        assert len(window.manual.browser.toPlainText()) > 500
    user.will_answer("OK")
    window.trigger("about")
    assert "MIT licence" in user.told[0]


def test_recent_files_open_newest_first(window, user, tmp_path):
    for name in ("R&D.skey", "b.skey"):
        window.files.save_as(tmp_path / name)
    window.menus.list_recent()
    newer, older, _first = window.menus.recent.actions()
    assert newer.text().startswith("b.skey") and older.text().startswith("R&&D.skey")
    older.trigger()
    assert window.document.path == tmp_path / "R&D.skey"


def test_the_title_block_takes_a_logo_and_is_one_undo_step(window, user, tmp_path):
    def fill_in(dialog):
        dialog.fields["firm"].setText("Silva & Filhos")
        dialog.choose_logo()
        assert "not a PNG or JPEG" in user.told[-1] and not dialog.block.logo
        dialog.choose_logo()
        dialog.accept()

    picture = QImage(1800, 300, QImage.Format.Format_RGB32)
    picture.fill(QColor("red"))
    picture.save(str(tmp_path / "logo.jpg"))
    (tmp_path / "text.png").write_text("no picture")
    user.will_answer(fill_in, tmp_path / "text.png", "OK", tmp_path / "logo.jpg")
    window.trigger("title-block")
    block = window.document.project.title_block
    assert block.firm == "Silva & Filhos"
    assert QImage.fromData(block.logo).size().toTuple() == (900, 150)
    window.trigger("undo")
    assert window.document.project.title_block.logo == b""
