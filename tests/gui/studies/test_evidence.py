import csv

import pytest
from PySide6.QtTest import QTest

from shearkey.project.tables.export import write_table
from shearkey.studies.own_tests import template_rows

EVIDENCE = 4


@pytest.fixture
def host(studies):
    host = studies("corbel")
    page = host.open(EVIDENCE)
    methods = [trial.method for trial in host.member.element.trials]
    page.method.setCurrentIndex(methods.index("machado-pimenta-ultimate"))
    host.settled()
    return host


def command(host, user, words, *answers):
    user.will_answer(*answers)
    next(each for each in host.tabs.page.menu.actions() if words in each.text()).trigger()
    return host.settled()


def rows_of(path):
    return list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_the_figures_are_the_published_ones_and_come_with_their_caveats(host):
    page = host.tabs.page
    assert page.figures.text().startswith("n = 88  ·  mean 1.046  ·  CoV 0.139")
    assert "not corbels" in page.remarks.text()


def test_hovering_names_specimen_and_experimenters(host):
    page = host.tabs.page
    strongest = int(page.evidence.measured.argmax())
    place = page.chart.position_of(page.evidence.predicted[strongest], page.evidence.measured.max())
    QTest.mouseMove(host.tabs.windowHandle(), page.chart.mapTo(host.tabs, place.toPoint()))
    specimen = page.evidence.specimens[strongest]
    assert page.chart.reading.lines[0] == f"{specimen.name}, {specimen.experimenters}"


def test_the_member_is_marked_and_told_when_it_leaves_the_tested_range(host):
    page = host.tabs.page
    page.subject.setCurrentIndex(page.subject.findText("Ratio against: Cylinder strength fc"))
    assert "Cylinder strength" not in page.warnings.text()
    host.show(host.member.with_value(("f_ck",), 80.0))
    assert [each.value for each in page.chart.layers[0].guides if each.vertical] == [80]
    assert "outside the tested range. Cylinder strength fc: 80" in page.warnings.text()


def test_a_template_is_filled_in_opened_and_exported(host, user, tmp_path):
    template, results = tmp_path / "ensaios é.csv", tmp_path / "results.csv"
    command(host, user, "template", template)
    header, first, second, _third = rows_of(template)
    with template.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, ["=mine", *first[1:]], second])
    page = command(host, user, "own tests", template)
    assert page.figures.text().startswith("n = 2 ")
    assert "ensaios é.csv" in page.remarks.text()
    command(host, user, "Export", results)
    assert [row[0] for row in rows_of(results)[1:]] == ["'=mine", second[0]]
    assert command(host, user, "published").figures.text().startswith("n = 88 ")


def test_a_bad_table_is_refused_with_its_cause_and_the_tests_on_show_stay(host, user, tmp_path):
    path = tmp_path / "tests.csv"
    path.write_text("specimen,colour\nA,1\n")
    page = command(host, user, "own tests", path, "OK")
    assert "tests.csv" in user.told[-1] and "No column is headed" in user.told[-1]
    assert page.figures.text().startswith("n = 88 ")


def test_the_table_lists_every_specimen(host):
    page = host.tabs.page
    page.subject.setCurrentIndex(page.subject.count() - 1)
    assert page.table.isVisible() and page.table.grid.rowCount() == 88


def test_own_tests_outlive_a_change_of_language_units_and_theme(start_on, tmp_path):
    def shown():
        page = window.page.studies.page
        while page.is_busy:
            page.task.wait()
        return page

    window, path = start_on("C1"), tmp_path / "mine.csv"
    window.page.studies.current_page = EVIDENCE
    shown().method.setCurrentIndex(1)
    trial = shown().evidence.trial
    write_table(path, template_rows(trial.dataset, window.display), window.display)
    shown().open_tests(path)
    assert shown().figures.text().startswith("n = 3 ")
    window.set_language("pt-BR")
    window.set_units("us")
    window.set_theme("dark")
    QTest.qWait(1)
    assert shown().evidence.trial is trial and shown().figures.text().startswith("n = 3 ")
    assert "mine.csv" in shown().remarks.text()
