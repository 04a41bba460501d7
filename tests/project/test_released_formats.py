"""What users stored with a released version opens, whole, with the results that it had.

The files in formats/ are never regenerated. A corrected formula changes a figure in the results
file, in the commit that gives the evidence.
"""

import json
from pathlib import Path

import pytest

import shearkey
from shearkey.elements import ELEMENT_IDS
from shearkey.project.file import open_project, save_project
from shearkey.project.migrations import FORMAT_VERSION

FORMATS = Path(__file__).parent / "formats"
VERSIONS = (1,)


def verdicts(entries, key):
    return {entry[key]: (entry["status"], entry["utilisation"]) for entry in entries}


def assert_holds(found, frozen):
    """A later version may add checks."""
    for name, (status, utilisation) in frozen.items():
        assert found[name][0] == status, name
        expected = None if utilisation is None else pytest.approx(utilisation, rel=1e-5, abs=1e-6)
        assert found[name][1] == expected, name


@pytest.mark.parametrize("version", VERSIONS)
def test_it_gives_the_results_that_it_had(version):
    frozen = json.loads((FORMATS / f"{version}.results.json").read_text(encoding="utf-8"))
    now = shearkey.check(FORMATS / f"{version}.skey")
    assert {member["element"] for member in now["members"]} == set(ELEMENT_IDS[:5])
    assert [member["name"] for member in now["members"]] == list(frozen)
    for member in now["members"]:
        assert_holds(
            verdicts([member], "name"), {member["name"]: frozen[member["name"]]["verdict"]}
        )
        assert_holds(verdicts(member["checks"], "id"), frozen[member["name"]]["checks"])
        assert_holds(verdicts(member["cases"], "name"), frozen[member["name"]]["cases"])


@pytest.mark.parametrize("version", VERSIONS)
def test_nothing_in_it_is_lost(version, tmp_path):
    project = open_project(FORMATS / f"{version}.skey").project
    assert project.title_block.firm == "Estruturas & Fundações <Ltda>"
    assert project.title_block.logo.startswith(b"\x89PNG")
    save_project(project, tmp_path / "again.skey")
    assert open_project(tmp_path / "again.skey").project == project
    if version == FORMAT_VERSION:
        old, new = (
            json.loads(p.read_bytes())
            for p in (FORMATS / f"{version}.skey", tmp_path / "again.skey")
        )
        assert {**new, "program_version": ""} == {**old, "program_version": ""}
