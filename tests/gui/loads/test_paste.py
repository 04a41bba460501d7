import pytest
from PySide6.QtCore import Qt

NAME, V, M, N = range(4)
SHIFT = Qt.KeyboardModifier.ShiftModifier


def test_bare_cells_go_in_from_the_current_cell_in_the_units_shown(loads):
    host = loads("en", "technical")
    host.click(2, V)
    host.paste("10\t2,5\r\n20\t-3\r\n")
    assert host.stored("V") == pytest.approx([100e3, 400e3, 98066.5, 196133])
    assert host.stored("M")[2:] == pytest.approx([2.5 * 9806650, -3 * 9806650])
    assert host.member.loads.names[2:] == ("Wind", "Case 4")
    assert host.steps == ["Paste load cases"]


def test_one_column_of_decimal_commas_is_not_split(loads):
    host = loads("pt-BR")
    host.click(0, V)
    host.paste("180,5\n212,75\n")
    assert host.stored("V")[:2] == [180.5e3, 212.75e3]
    assert host.stored("M") == [10e6] * 3


def test_names_paste_alone_or_with_their_loads(loads):
    host = loads()
    host.click(0, NAME)
    host.paste("Térreo, 1\nRoof 2\n")
    assert host.member.loads.names == ("Térreo, 1", "Roof 2", "Wind")
    host.click(2, NAME)
    host.paste("101\t1\t2\t3\t0")
    assert (host.shown(NAME)[2], host.stored("N")) == ("101", [0, 0, 3e3])


def test_numbers_pasted_on_a_name_are_asked_about(loads):
    host = loads()
    host.click(0, NAME)
    form = host.paste("101\t20").form
    form.names.setCurrentIndex(1)
    form.rows["V"].column.setCurrentIndex(0)
    assert "zero" not in host.preview().message.text()
    host.preview().import_button.click()
    assert [host.shown(column)[0] for column in (NAME, V, M)] == ["101", "100", "20"]


def test_in_a_sorted_table_cells_go_where_they_are_seen_to_go(loads):
    host = loads()
    host.click_heading(V)
    host.click(0, N)
    host.paste("1\n2")
    assert host.stored("N") == [2e3, 0, 1e3]


@pytest.mark.parametrize("language", ["en", "pt-BR"])
def test_whole_rows_paste_back_exactly(loads, user, language):
    host = loads(language)
    host.click(0, V)
    host.paste("212755e-3")
    host.click(0, NAME)
    host.click(0, 7, SHIFT)
    user.press("Ctrl+C")
    host.click(2, NAME)
    assert host.paste() is None
    assert (host.shown(NAME)[2], host.stored("V")[2]) == ("ULS 10", 212755)


def test_the_whole_table_pastes_back_through_the_preview(loads, qtbot):
    host = loads("pt-BR", "us")
    before = host.stored("V")
    host.panel.buttons["copy"].click()
    preview = host.paste()
    preview.append.click()
    preview.import_button.click()
    assert host.stored("V") == pytest.approx(before * 2, rel=1e-11)


def test_an_ambiguous_number_is_asked_about(loads):
    host = loads()
    host.click(1, V)
    preview = host.paste("1,250")
    assert "ambiguous" in preview.message.text() and not preview.import_button.isEnabled()
    preview.form.mark.setCurrentIndex(1)
    host.preview().import_button.click()
    assert host.stored("V")[:2] == [100e3, 1250e3]


def test_text_among_numbers_is_never_taken_as_zero(loads):
    host = loads()
    host.click(0, V)
    preview = host.paste("10\t20\n#REF!\t30\n")
    assert "Row 2" in preview.message.text() and not preview.import_button.isEnabled()
    preview.reject()
    assert host.steps == []


@pytest.mark.parametrize(
    ("text", "cause"), [("1\n\n3", "Row 2"), ("", "empty"), ("1\t2\t3\t4\t5", "more columns")]
)
def test_what_cannot_be_pasted_is_explained_and_changes_nothing(loads, user, text, cause):
    host = loads()
    host.click(0, V)
    user.will_answer("OK")
    host.paste(text)
    assert cause in user.told[0]
    assert host.steps == []


def test_a_pasted_table_with_a_header_is_read_like_a_file(loads):
    host = loads()
    host.paste("N (tf);Caso;Vd (tf)\n1,5;ELU 1;12\n").import_button.click()
    assert host.member.loads.names == ("ELU 1",)
    assert host.stored("V") + host.stored("N") == pytest.approx([12 * 9806.65, 1.5 * 9806.65])


def test_a_number_in_brackets_is_negative_as_in_a_spreadsheet(loads):
    host = loads()
    host.click(0, V)
    host.paste("10\t(85.2)\n20\t3\n")
    assert host.stored("M")[:2] == pytest.approx([-85.2e6, 3e6])
