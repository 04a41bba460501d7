import json
from pathlib import Path

import pytest
from pypdf import PdfReader

import shearkey
from shearkey.project.file import open_project, save_project

EXPORTS = Path(__file__).parents[1] / "project" / "importing" / "exports"
BEARINGS = EXPORTS / "etabs-bearing-reactions.csv"


def test_a_second_import_keeps_the_geometry_and_says_which_verdicts_changed(example, tmp_path):
    table, job = tmp_path / "reactions.csv", tmp_path / "job.skey"
    table.write_bytes(BEARINGS.read_bytes())
    first = shearkey.write_import(table, example, job, like="C1", away="+X")
    assert [(m["name"], m["on_sample_loads"]) for m in first["members"]] == [
        ("21", False),
        ("22", False),
    ]
    project = open_project(job).project
    wider = project.member("21").with_values({"b": 450.0})
    save_project(project.with_member(6, wider), job)
    job.write_text(job.read_text("utf-8").replace('"name": "22"', '"name": "Grid C"'), "utf-8")

    table.write_text(BEARINGS.read_text().replace("391.16", "3911.6"))
    second = shearkey.write_import(table, job, job, like="C1", away="+X")
    changes = [notice for notice in second["notices"] if "is now" in notice]
    assert len(changes) == 1 and changes[0].startswith("Grid C: was “Pass") and "Fail" in changes[0]
    project = open_project(job).project
    assert len(project.members) == 8 and project.member("21").values["b"] == 450


def test_the_member_and_its_sheet_record_the_source(run, example, tmp_path):
    job, sheet = tmp_path / "job.skey", tmp_path / "a.pdf"
    assert "--away" in run("import", BEARINGS, example, "--like", "C1", "-o", job, status=2)
    run(
        "import",
        BEARINGS,
        example,
        "--like",
        "C1",
        "-o",
        job,
        "--away=-X",
        "--cases",
        "U1",
        "--gather",
    )
    assert open_project(job).project.member("C1").loads.names == ("21: U1", "22: U1")
    run("report", job, "--member", "C1", "-o", sheet)
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(sheet).pages).split())
    for words in (BEARINGS.name, "V = FZ [kN]; H = FX [kN]", "Wind, U2 wind"):
        assert words in text
    assert "edited since" not in text
    job.write_text(job.read_text("utf-8").replace("277", "177"), "utf-8")
    assert "edited since" in run("check", job, "--member", "C1")


def test_a_support_named_like_a_member_of_another_kind_does_not_replace_it(example, tmp_path):
    options = {"like": "A1", "factor": 1.4, "signs": "as-printed"}
    for source in (example, tmp_path / "job.skey"):
        made = shearkey.write_import(
            EXPORTS / "eberick-fundacoes.xlsx", source, tmp_path / "job.skey", **options
        )
        assert [member["name"] for member in made["members"]] == ["B1 (A)", "B2 (A)"]
    assert (
        open_project(tmp_path / "job.skey").project.members[:6]
        == open_project(example).project.members
    )


def test_the_working_holds_the_values_that_are_compared(run, example):
    [member] = run("check", example, "--member", "B1", "--working", "--json")["members"]
    check = next(each for each in member["checks"] if each["id"] == member["governing"])
    assert all(list(step) == ["symbol", "value", "unit", "clause"] for step in check["working"])
    amounts = [{"value": step["value"], "unit": step["unit"]} for step in check["working"]]
    assert check["capacity"] in amounts
    assert check["working"][-1]["symbol"] in run("check", example, "--member", "B1", "--working")
    assert "working" not in run("check", example, "--json")["members"][0]["checks"][0]


def test_research_procedures_do_not_decide_the_exit_status_of_compare(run, example, monkeypatch):
    entries = shearkey.compare(example, member="C1")["members"]
    assert {entry["status"] for entry in entries if entry["is_research"]}.isdisjoint({"pass"})
    kept = [entry for entry in entries if entry["is_research"] or entry["status"] == "pass"]
    monkeypatch.setattr("shearkey.api.members.summary", lambda *_a: {"members": kept})
    assert "Not verified" in run("compare", example, "--member", "C1")


def test_a_script_makes_members_without_a_file(tmp_path):
    cases = {"U1": {"V": "120 kN", "M": "5 tf.m"}}
    members = [shearkey.member("beam", loads=cases, b_w=width) for width in ("30 cm", "400 mm")]
    assert members[0]["inputs"]["b_w"] == "300 mm" and "b_w" not in members[0]["samples"]
    assert json.loads(json.dumps(members)) == members
    checked = shearkey.check(members)["members"]
    assert [(m["name"], m["on_sample_loads"]) for m in checked] == [("B1", False), ("B2", False)]
    assert any(c["demand"] == {"value": 120, "unit": "kN"} for c in checked[0]["checks"])
    shearkey.write_report(members, tmp_path / "a.pdf", detail="summary")
    assert shearkey.check(tmp_path / "a.pdf")["members"] == checked


@pytest.mark.parametrize("element", ["interface", "pretensioned", "anchor", "corbel", "beam"])
def test_a_member_of_samples_passes_and_says_so(element):
    [member] = shearkey.check([shearkey.member(element)])["members"]
    assert member["status"] == "pass" and member["on_sample_loads"]


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"b_w": 300}, "Give its unit"),
        ({"b_w": "3 kN"}, "wrong kind"),
        ({"b_w": "-3 mm"}, "Must be from"),
        ({"width": "3 mm"}, "b_w"),
        ({"code": "x"}, "en1992-2004"),
        ({"loads": [{"Q": "1 kN"}]}, "V, M, N"),
        ({"loads": [{"V": 120}]}, "Give its unit"),
    ],
)
def test_a_scripts_slip_is_named(given, cause):
    with pytest.raises(shearkey.InputError, match=cause):
        shearkey.member("beam", **given)


def test_a_row_that_lifts_a_corbel_stays_beside_its_verdict(example, tmp_path):
    (tmp_path / "t.csv").write_text(BEARINGS.read_text().replace("399.36", "-39"))
    [member] = shearkey.check(example, member="C1", loads=tmp_path / "t.csv", away="+X")["members"]
    assert len(member["cases"]) == 3 and member["warnings"][-1].endswith("member: U2 wind.")
