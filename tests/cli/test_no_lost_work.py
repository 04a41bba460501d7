import os

import pytest

import shearkey
from shearkey.project.file import open_project, save_project

EVIDENCE = ("evidence", "interface", "--method", "risso-2008")


def refused(run, path, *arguments):
    before = path.read_bytes()
    message = run(*arguments, status=2)
    assert path.read_bytes() == before
    return message


def test_the_example_goes_only_over_an_unedited_example(run, example):
    run("example", "-o", example, "--lang", "pt-BR")
    run("example", "-o", example)
    text = example.read_text(encoding="utf-8")
    for changed in (text.replace('"C1"', '"C7"'), text[:-40]):
        example.write_text(changed, encoding="utf-8")
        assert "holds work" in refused(run, example, "example", "-o", example)


def test_a_sheet_that_is_read_keeps_its_members(run, example, tmp_path):
    sheet, brief = tmp_path / "all.pdf", ("--detail", "summary")
    run("report", example, "-o", sheet, *brief)
    assert "J1" in refused(run, sheet, "report", sheet, "-o", sheet, "--member", "C1", *brief)
    refused(run, sheet, "report", sheet, "-o", sheet, "--annex", "uk")
    assert "another kind" in refused(run, sheet, "design", example, "-o", sheet, "--member", "J1")
    run("report", example, "-o", sheet, "--member", "C1", *brief)
    run("report", sheet, "-o", sheet, *brief)


@pytest.mark.parametrize("name", ["job.skey", "job.csv", "job.xlsx", "job.pdf"])
def test_no_other_kind_of_file_goes_over_a_project(run, example, tmp_path, name):
    other = tmp_path / name
    other.write_bytes(example.read_bytes())
    for command in ("report", "check"):
        refused(run, other, command, example, "--member", "C1", "-o", other)
    for option in ("-o", "--template"):
        refused(run, other, *EVIDENCE, option, other)


def test_a_template_goes_only_over_an_unedited_template(run, tmp_path):
    table = tmp_path / "mine.csv"
    run(*EVIDENCE, "--template", table)
    run(*EVIDENCE, "--template", table)
    table.write_bytes(table.read_bytes() + b"X" + table.read_bytes().splitlines()[-1])
    assert "holds work" in refused(run, table, *EVIDENCE, "--template", table)


def test_design_under_an_annex_leaves_its_input_and_says_what_it_was_sized_under(example, tmp_path):
    before, sized = example.read_bytes(), tmp_path / "sized.skey"
    with pytest.raises(shearkey.InputError, match="another file"):
        shearkey.write_design(example, example, annex="uk")
    result = shearkey.write_design(example, sized, member="J1", annex="uk")
    assert "United Kingdom" in result["notices"][0]
    assert example.read_bytes() == before
    assert open_project(sized).project.basis.entered["annex"] == "uk"
    assert shearkey.check(sized, member="J1")["members"] == result["members"]


def test_a_folder_is_no_name_and_a_killed_save_is_cleared_away(run, tmp_path):
    assert "folder" in run("example", "-o", f"{tmp_path}/new/", status=2)
    old, fresh = (tmp_path / f".shearkey-{digit * 12}.tmp" for digit in "01")
    old.touch()
    fresh.touch()
    os.utime(old, (0, 0))
    run("example", "-o", tmp_path / "a.skey")
    assert {path.name for path in tmp_path.iterdir()} == {"a.skey", fresh.name}


def test_another_project_named_as_the_output_is_kept_if_it_holds_other_work(example, tmp_path):
    table, job = tmp_path / "loads.csv", tmp_path / "job.skey"
    table.write_text("support,case,V [kN]\nK7,U1,100")
    for source in (example, example, job):
        shearkey.write_import(table, source, job, like="C1")
    assert not list(tmp_path.glob("*.bak.*"))
    project = open_project(job).project
    wider = project.member("K7").with_values({"b": 450.0})
    save_project(project.with_member(len(project.members) - 1, wider), job)
    before = job.read_bytes()
    assert "job.1.bak.skey" in shearkey.write_import(table, example, job, like="C1")["notices"][-1]
    assert "job.2.bak.skey" in shearkey.write_design(example, job, member="J1")["notices"][-1]
    assert (tmp_path / "job.1.bak.skey").read_bytes() == before
    assert open_project(tmp_path / "job.2.bak.skey").project.member("K7")
