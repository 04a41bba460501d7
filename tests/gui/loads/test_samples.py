from dataclasses import replace

from PySide6.QtCore import QLocale, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from shearkey.inputs import fields_under
from shearkey.project.model import SAMPLE_CASES
from shearkey.project.starters import new_member
from shearkey_gui.state import preferences


def on_samples(loads):
    host = loads()
    host.show(new_member("beam"))
    assert len(host.member.loads) > 1 and "Sample loads" in host.panel.message.text()
    return host


def type_into(host, row, column, text):
    host.click(row, column)
    QTest.keyClicks(host.grid, text[0])
    QTest.keyClicks(QApplication.focusWidget(), text[1:])


def test_the_first_typed_load_drops_the_samples_and_escape_brings_them_back(loads):
    host = on_samples(loads)
    before = host.member
    type_into(host, 1, 1, "125")
    assert (host.stored("V"), host.stored("M")) == ([125e3], [0])
    assert SAMPLE_CASES not in host.member.samples
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Escape)
    assert host.member == before


def test_the_first_pasted_load_drops_the_samples(loads):
    host = on_samples(loads)
    host.click(1, 1)
    host.paste("10\t20")
    assert (host.stored("V"), host.stored("M")) == ([10e3], [20e6])


def test_samples_that_are_copied_or_renamed_stay_marked(loads):
    host = on_samples(loads)
    host.panel.add_case()
    type_into(host, 0, 0, "Mine")
    assert host.member.loads.names[0] == "Mine" and SAMPLE_CASES in host.member.samples


def test_headings_are_design_values_in_the_notation_of_the_code(loads):
    host = loads()
    host.show(replace(host.member, code="aci318-19"))
    assert host.model.action_in(1) is fields_under(host.member.element.loads, "aci318-19")["V"]
    assert "Design (factored)" in host.panel.title.text()


def test_the_decimal_mark_is_the_systems_whatever_the_language(qtbot, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("de_DE"))
    force = new_member("beam").element.loads
    V = fields_under(force, "")["V"]
    preferences.remember("language", "en")
    assert preferences.display().editable(220125, V.unit) == "220,125"
    assert not isinstance(V.typed("1.250", preferences.display()), float)
    preferences.remember("decimal", "point")
    display = preferences.display()
    assert not isinstance(V.typed("1.250", display), float)
    assert V.typed(display.editable(220125, V.unit), display) == 220125
