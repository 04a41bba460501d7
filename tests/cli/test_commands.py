import json
import re
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import shearkey
from shearkey.elements import ELEMENT_IDS
from tests.reference.runner import load_cases

TESTS = Path(__file__).parents[1]
SAMPLES = TESTS / "project" / "tables" / "samples"
MEMBERS = ["J1", "P1", "A1", "C1", "B1", "B2"]


def edit(path, name, change):
    document = json.loads(path.read_text(encoding="utf-8"))
    change(next(member for member in document["members"] if member["name"] == name))
    path.write_text(json.dumps(document), encoding="utf-8")


def test_the_example_passes(run, example):
    members = run("check", example, "--json")["members"]
    assert [member["name"] for member in members] == MEMBERS
    for member in members:
        assert member["status"] == "pass"
        assert member["utilisation"] == max(case["utilisation"] for case in member["cases"])
    assert shearkey.check(example)["members"] == members
    assert re.search(r"C1 +en1992-2004-stm +Pass +0\.\d\d", run("check", example))


def test_load_tables_as_engineers_save_them(run, example):
    def cases(path):
        [member] = run("check", example, "--member", "B1", "--loads", path, "--json", status=1)[
            "members"
        ]
        return {case["name"]: case["utilisation"] for case in member["cases"]}

    clean = cases(SAMPLES / "clean.csv")
    assert clean["ULS 4"] > 1 > clean["Viga térrea 1"]
    for path in SAMPLES.glob("same-*"):
        assert cases(path) == pytest.approx(clean, rel=1e-6)
    for path in SAMPLES.glob("refuse-*"):
        assert "olumn" in run("check", example, "--member", "B1", "--loads", path, status=2)


def test_results_export(run, example, tmp_path):
    members = run("check", example, "--json", "-o", tmp_path / "r.xlsx")["members"]
    _header, *rows = openpyxl.load_workbook(tmp_path / "r.xlsx").active.values
    cases = [
        (m["name"], c["name"], pytest.approx(c["utilisation"])) for m in members for c in m["cases"]
    ]
    assert [(row[0], row[3], row[5]) for row in rows] == cases


def test_the_sheet_has_the_same_utilisations_and_reopens(run, example, tmp_path):
    run("report", example, "-o", tmp_path / "a.pdf")
    checked = run("check", example, "--json")
    assert run("check", tmp_path / "a.pdf", "--json") == checked
    text = "".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages)
    for member in checked["members"]:
        for check in member["checks"]:
            assert check["utilisation"] is None or f"{check['utilisation']:.2f}" in text


def test_the_language_changes_words_and_no_number(run, example, tmp_path):
    run(
        "report",
        example,
        "-o",
        tmp_path / "a.pdf",
        "--member",
        "C1",
        "--lang",
        "pt-BR",
        "--units",
        "technical",
    )
    [member] = run("check", tmp_path / "a.pdf", "--json")["members"]
    assert member == run("check", example, "--member", "C1", "--json")["members"][0]
    text = PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    assert "Consolo" in text and "tf" in text
    assert f"{member['utilisation']:.2f}".replace(".", ",") in text


@pytest.mark.parametrize("name", MEMBERS)
def test_compare_gives_what_check_gives_under_each_code(example, name):
    entries = shearkey.compare(example, member=name)["members"]
    codes = shearkey.methods(entries[0]["element"])["methods"]
    assert {entry["code"] for entry in entries} >= {c["id"] for c in codes if c["kind"] == "code"}
    for entry in entries:
        edit(example, name, lambda member, code=entry["code"]: member.update(code=code))
        assert shearkey.check(example, member=name)["members"] == [entry]


def test_design_mends_an_overloaded_member(run, example, tmp_path):
    def overload(member):
        for row in member["load_cases"]["rows"]:
            row[1] *= 1.02 / utilisation

    utilisation = shearkey.check(example, member="B1")["members"][0]["utilisation"]
    edit(example, "B1", overload)
    run("check", example, status=1)
    run("design", example, "-o", tmp_path / "sized.skey")
    assert not run("check", tmp_path / "sized.skey", "--json")["notices"]


@pytest.mark.parametrize(
    ("element", "method", "figures"),
    [
        ("corbel", "machado-pimenta-ultimate", (88, 1.046, 0.139)),
        ("interface", "risso-2008", (12, 1.034, 0.161)),
    ],
)
def test_evidence(run, element, method, figures):
    found = run("evidence", element, "--method", method, "--json")
    assert (found["n"], found["mean"], found["cov"]) == pytest.approx(figures, abs=5e-4)
    assert str(figures[1]) in run("evidence", element, "--method", method)


def test_every_method_of_the_reference_cases_is_listed(run):
    listed = {(m["element"], m["id"]) for m in run("methods", "--json")["methods"]}
    assert {(e, case["method"]) for e, case in load_cases(TESTS / "reference" / "cases")} <= listed
    assert {element for element, _id in listed} == set(ELEMENT_IDS)


def test_a_bad_value_is_bad_input_and_never_a_pass(run, example, tmp_path):
    edit(example, "C1", lambda member: member["inputs"].update(b="-400 mm"))
    assert "C1: " in run("check", example, status=2)
    assert "C1" in run("report", example, "-o", tmp_path / "a.pdf", status=2)
    assert not (tmp_path / "a.pdf").exists()
    statuses = [member["status"] for member in shearkey.check(example)["members"]]
    assert statuses == ["pass", "pass", "pass", "not-verified", "pass", "pass"]


def test_bad_arguments_get_one_message(run, example, tmp_path):
    before = example.read_bytes()
    assert "no such file" in run("check", tmp_path / "none.skey", status=2)
    assert "folder" in run("check", tmp_path, status=2)
    assert "J1, P1" in run("check", example, "--member", "X", status=2)
    assert "Name the member" in run("check", example, "--loads", SAMPLES / "clean.csv", status=2)
    assert "takes no table" in run(
        "check", example, "--member", "P1", "--loads", SAMPLES / "clean.csv", status=2
    )
    assert "Choose from" in run("evidence", "beam", "--method", "x", status=2)
    assert "invalid choice" in run("methods", "pile", status=2)
    assert "Cannot write" in run("example", "-o", tmp_path / "none" / "a.skey", status=2)
    assert "another file" in run("report", example, "-o", example, status=2)
    assert example.read_bytes() == before
    with pytest.raises(shearkey.InputError, match="interface"):
        shearkey.methods("pile")
