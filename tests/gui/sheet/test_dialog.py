from dataclasses import replace

import pytest
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPageRanges
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPrintSupport import QPrinter, QPrinterInfo
from PySide6.QtTest import QTest

from shearkey.figures.palette import LIGHT
from shearkey.inputs import Unreadable
from shearkey.project.model import Project
from shearkey.project.starters import new_member
from shearkey.text import UserError
from shearkey.units import Display
from shearkey_gui.sheet.dialog import SheetDialog
from shearkey_gui.sheet.printing import makes_a_file, pages_in_order, print_pages, printer_for

BEAM = new_member("beam")
MEMBERS = (replace(BEAM, name="Theirs"), replace(BEAM, name="Mine <b>"))


@pytest.fixture
def sheet(qtbot, user):
    def make(members=MEMBERS, detail=1):
        outcomes = [None] * len(members)
        dialog = SheetDialog(Project(members), outcomes, "Mine <b>", Display(), LIGHT)
        qtbot.addWidget(dialog)
        dialog.form.choosers["detail"].setCurrentIndex(detail)
        dialog.show()
        dialog.task.wait()
        return dialog

    return make


def previewed(dialog):
    dialog.task.wait()
    document = dialog.viewer.document()
    return " ".join(document.getAllText(page).text() for page in range(document.pageCount()))


def test_what_is_exported_is_what_was_previewed(sheet, user, tmp_path):
    dialog = sheet()
    assert "Mine <b>" in previewed(dialog) and "Theirs" not in previewed(dialog)
    pdf = dialog.pdf
    user.will_answer(tmp_path / "memória 1")
    QTest.mouseClick(dialog.export_button, Qt.MouseButton.LeftButton)
    assert (tmp_path / "memória 1.pdf").read_bytes() == pdf
    assert not dialog.isVisible()


def test_the_sheet_has_its_own_language_units_and_paper_and_habits_are_kept(sheet, tmp_path):
    dialog = sheet()
    for key, index in (("language", 1), ("units", 2), ("paper", 1)):
        dialog.form.choosers[key].setCurrentIndex(index)
    assert not dialog.export_button.isEnabled()
    dialog.export_to(tmp_path / "a.pdf")
    assert "Verificações" in previewed(dialog) and "20,39" in previewed(dialog)
    assert dialog.document.pagePointSize(0).toSize() == QSize(612, 792)
    later = sheet()
    options = later.form.options()
    assert (options.display, options.paper) == (Display("pt-BR", "si"), "a4")


def test_more_members_and_parts_can_be_ticked(sheet):
    dialog = sheet()
    assert "held equal" not in previewed(dialog)
    dialog.form.all_members.click()
    dialog.form.parts["compare"].click()
    assert "Theirs" in previewed(dialog) and "held equal" in previewed(dialog)


def test_an_invalid_member_or_none_cannot_be_exported(sheet, tmp_path):
    dialog = sheet((MEMBERS[0].with_value(("h",), Unreadable("x")), MEMBERS[1]))
    dialog.form.all_members.click()
    with pytest.raises(UserError):
        dialog.export_to(tmp_path / "a.pdf")
    assert "Theirs" in dialog.message.text() and not dialog.print_button.isEnabled()
    dialog.form.this_member.click()
    QTest.keyClick(dialog.form.members, Qt.Key.Key_Space)
    assert dialog.message.text() == "Tick at least one member."
    assert not dialog.export_button.isEnabled() and not list(tmp_path.iterdir())


def test_exporting_over_a_locked_file_says_so_and_keeps_the_dialog(sheet, user, tmp_path):
    dialog, path = sheet(), tmp_path / "locked.pdf"
    path.write_bytes(b"theirs")
    path.chmod(0o444)
    user.will_answer(tmp_path / "locked", "Replace", "OK")
    dialog.export_button.click()
    assert "locked by another program" in user.told[-1]
    assert path.read_bytes() == b"theirs" and dialog.isVisible()


def test_a_character_that_the_font_lacks_is_warned_of(sheet):
    dialog = sheet((replace(BEAM, name="梁 1"),))
    assert "梁" in dialog.message.text()


def test_the_pages_asked_for_reach_the_printer(sheet, tmp_path):
    dialog, printed = sheet(detail=2), QPdfDocument()
    printer = printer_for(dialog.document)
    printer.setOutputFileName(str(tmp_path / "paper.pdf"))
    printer.setPageRanges(QPageRanges.fromString("2"))
    print_pages(dialog.document, printer)
    printed.load(str(tmp_path / "paper.pdf"))
    assert printed.pageCount() == 1 < dialog.document.pageCount()
    assert printed.pagePointSize(0).toSize() == QSize(595, 842)
    page = printed.render(0, QSize(120, 170))
    inked = [page.pixelColor(60, y) for y in range(170)]
    assert any(each.alpha() and each.lightness() < 200 for each in inked)
    assert all(each.alpha() == 255 for each in inked[1:-1])
    assert makes_a_file(printer) and printer.docName() == "Calculation sheet"


def test_order_and_copies_are_ours_to_make_where_the_printer_cannot(monkeypatch):
    printer = QPrinter()
    monkeypatch.setattr(printer, "supportsMultipleCopies", lambda: False)
    printer.setPageOrder(QPrinter.PageOrder.LastPageFirst)
    printer.setCopyCount(2)
    printer.setCollateCopies(True)
    assert pages_in_order(3, printer) == [2, 1, 0, 2, 1, 0]
    printer.setCollateCopies(False)
    assert pages_in_order(2, printer) == [1, 1, 0, 0]


def test_with_no_printer_it_points_to_export(sheet, user, monkeypatch):
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", list)
    user.will_answer("OK")
    sheet(detail=0).print_button.click()
    assert "Use Export PDF" in user.told[-1]


def test_closing_while_the_sheet_is_written_is_safe(sheet, qtbot):
    dialog = sheet()
    dialog.form.all_members.click()
    with qtbot.assertNotEmitted(dialog.task.done):
        QTest.keyClick(dialog, Qt.Key.Key_Escape)
    assert not dialog.task.is_running
