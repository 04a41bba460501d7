import csv
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader

import shearkey
from shearkey.cli import main
from shearkey.project.file import open_project, save_project

OLD = Path(__file__).parents[1] / "jobs" / "base.skey"


def rows_of(path, separator=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=separator))


def test_sample_loads_are_named_until_they_are_replaced(run, example, tmp_path):
    assert "On sample loads" in run("check", example, "--member", "B1", "-o", tmp_path / "r.csv")
    row = rows_of(tmp_path / "r.csv")[0]
    assert list(row)[4:8] == ["Status", "Utilisation", "Governing check", "Not checked"]
    assert row["On sample loads"] == "Yes"
    (tmp_path / "own.csv").write_text("case,V [kN],M [kNm]\nU1,50,20")
    [member] = shearkey.check(example, member="B1", loads=tmp_path / "own.csv")["members"]
    assert member["on_sample_loads"] is False


def test_what_is_not_checked_reads_the_same_in_text_table_and_json(run, tmp_path):
    [member] = shearkey.check(OLD, member="A1")["members"]
    text = run("check", OLD, "--member", "A1", "-o", tmp_path / "r.csv")
    row = rows_of(tmp_path / "r.csv")[0]
    assert bool(row["Not checked"]) == bool(member["not_checked"])
    assert row["Not checked"] in text.splitlines()[0]
    for mode in member["not_checked"]:
        assert mode["title"][1:] in row["Not checked"] and mode["reason"] in text
    assert row["Warnings"] == " ".join(member["warnings"])


def test_an_annex_is_tried_without_changing_the_file(example):
    before = example.read_bytes()
    for annex, applied in ((None, "none"), ("de", "de")):
        assert shearkey.check(example, member="J1", annex=annex)["members"][0]["annex"] == applied
    compared = shearkey.compare(example, member="J1", annex="uk")["members"]
    annexes = {member["code"]: member["annex"] for member in compared}
    assert (annexes["en1992-2004"], annexes["aci318-19-shear-friction"]) == ("uk", "none")
    assert example.read_bytes() == before
    with pytest.raises(shearkey.InputError, match="none, uk"):
        shearkey.check(example, annex="fr")


def test_the_sheet_takes_centimetres_and_the_paper_of_the_basis(run, example, tmp_path):
    project, sheet = open_project(example).project, tmp_path / "a.pdf"
    save_project(replace(project, basis=project.basis.with_values({"paper": "letter"})), example)
    for options, width in (((), 612), (("--paper", "a4"), 595)):
        run("report", example, "-o", sheet, "--member", "C1", "--units", "si-cm", *options)
        pages = PdfReader(sheet).pages
        assert round(pages[0].mediabox.width) == width
    text = "".join(page.extract_text() for page in pages)
    assert "cm²" in text and "kN" in text


@pytest.mark.parametrize(
    ("options", "separator"),
    [((), ";"), (("--lang", "en"), ","), (("--lang", "pt-BR", "--decimal", "point"), ",")],
)
def test_the_decimal_mark_is_the_systems_unless_one_is_asked_for(
    example, tmp_path, monkeypatch, capsys, options, separator
):
    monkeypatch.setenv("LC_ALL", "de_DE.UTF-8")
    main(["check", str(example), "--member", "C1", "-o", str(tmp_path / "r.csv"), *options])
    start = "0," if separator == ";" else "0."
    assert list(rows_of(tmp_path / "r.csv", separator)[0].values())[5].startswith(start)
    assert f" {start}" in capsys.readouterr().out.splitlines()[0]
