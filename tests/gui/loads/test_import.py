from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtTest import QTest

SAMPLES = Path(__file__).parents[2] / "project" / "tables" / "samples"
NAMES = ("Viga térrea 1", "ULS 2", "ULS 3", "ULS 4")
FORCES = [180.5e3, -212.75e3, 96e3, 1250.5e3]


def opened(host, name):
    host.panel.import_file(SAMPLES / name)
    return host.preview()


def pick(host, key, words):
    column = host.preview().form.rows[key].column
    column.setCurrentIndex(column.findText(words, Qt.MatchFlag.MatchContains))
    return host.preview()


def map_analysis_axes(host):
    preview = opened(host, "refuse-unknown-columns.csv")
    for key, words in (("V", "V2"), ("M", "M3"), ("N", "P [")):
        assert not preview.import_button.isEnabled()
        pick(host, key, words)
    for key, sign in (("M", 0), ("N", 1)):
        assert "Choose the sign" in host.preview().message.text()
        preview.form.rows[key].sign.setCurrentIndex(sign)
    host.preview().import_button.click()


@pytest.mark.parametrize("name", ["clean.csv", *(path.name for path in SAMPLES.glob("same-*"))])
def test_a_table_as_people_save_it_is_one_step_after_one_key(loads, name):
    host = loads()
    QTest.keyClick(opened(host, name), Qt.Key.Key_Return)
    assert host.member.loads.names == NAMES
    assert host.stored("V") == pytest.approx(FORCES, rel=1e-4)
    assert host.steps == ["Import load cases"]


def test_a_missing_unit_is_asked_for_and_never_guessed(loads):
    host = loads()
    preview = opened(host, "refuse-no-units.csv")
    for key, unit in (("V", "tf"), ("M", "kN.m"), ("N", "kN")):
        assert "Choose the unit" in preview.message.text()
        QTest.keyClicks(preview.form.rows[key].unit, unit)
    assert host.preview().cases.cases.index(0, 1).data() == "1770"
    preview.import_button.click()
    assert host.stored("V")[0] == pytest.approx(180.5 * 9806.65)


def test_text_in_a_number_blocks_the_import(loads):
    host = loads()
    preview = opened(host, "refuse-text-in-number.csv")
    assert "Row 3, column 2" in preview.message.text()
    QTest.keyClick(preview, Qt.Key.Key_Return)
    QTest.keyClick(preview, Qt.Key.Key_Escape)
    assert host.steps == []


def test_an_analysis_programs_axes_are_mapped_once_and_remembered(loads):
    host = loads()
    map_analysis_axes(host)
    assert [host.stored(key) for key in "VMN"] == [[180.5e3], [95.25e6], [35.5e3]]
    later = loads()
    preview = opened(later, "refuse-unknown-columns.csv")
    assert "as you chose" in preview.message.text()
    preview.import_button.click()
    assert later.member.loads == host.member.loads


def test_a_mapping_is_not_carried_over_to_other_units_or_from_damaged_settings(loads, tmp_path):
    host, other = loads(), tmp_path / "kips.csv"
    map_analysis_axes(host)
    other.write_text((SAMPLES / "refuse-unknown-columns.csv").read_text().replace("kN]", "kip]"))
    assert opened(host, other).reading is None
    for key in QSettings().allKeys():
        QSettings().setValue(key, '[{"V": {"column": 99, "unit": "kN", "reversed": false}}, 0]')
    assert opened(host, "refuse-unknown-columns.csv").reading is None


def test_one_column_cannot_serve_two_actions_nor_a_unit_of_the_wrong_kind(loads):
    host = loads()
    opened(host, "clean.csv")
    assert "Two actions" in pick(host, "N", "V [").message.text()
    pick(host, "M", "None")
    assert "wrong kind of unit" in pick(host, "N", "M [").message.text()
    assert "Choose the column" in pick(host, "V", "None").message.text()


def test_an_import_never_lands_in_another_member(loads):
    host = loads()
    preview = opened(host, "clean.csv")
    host.show(replace(host.member, name="B7"))
    assert not preview.isVisible()
    assert host.steps == []


def test_a_file_that_is_no_table_is_refused_by_name(loads, user, tmp_path):
    host, path = loads(), tmp_path / "cargas é.xlsx"
    path.write_bytes(b"PK\x03\x04 not a workbook")
    user.will_answer(path, "OK")
    host.panel.buttons["import"].click()
    assert host.preview() is None
    assert "cargas é.xlsx" in user.told[-1] and "damaged" in user.told[-1]
