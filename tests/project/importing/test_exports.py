"""Each program's layout, against rows that were worked out apart from the importer."""

import json
from pathlib import Path

import numpy as np
import pytest

from shearkey.project.importing.members import importer_for, with_loaded
from shearkey.project.importing.options import ImportOptions
from shearkey.project.importing.reading import read_file
from shearkey.project.starters import new_member
from shearkey.text import UserError
from shearkey.units import Display

EXPORTS = Path(__file__).parent / "exports"
EXPECTED = json.loads((EXPORTS / "expected.json").read_text(encoding="utf-8"))["files"]
OPTIONS = {
    "vertical": "up",
    "away_from_column": "away",
    "use_cases": "cases",
    "factor": "factor",
    "shears_and_moments": "signs",
}
ASKED_INSTEAD = {"profis-loads.xlsx": {"columns": "T=Mz", "signs": "as-printed"}}


def answers(entry):
    given = {OPTIONS[key]: value for key, value in entry.get("answers", {}).items()}
    given |= {"signs": "as-printed"} if "signs" in given else {}
    return given | ASKED_INSTEAD.get(entry["file"], {})


def read(entry, **options):
    importer = importer_for(new_member(entry["element"]))
    return read_file(EXPORTS / entry["file"], importer, ImportOptions(**options))


def refusal(entry, **options):
    with pytest.raises(UserError) as error:
        read(entry, **options)
    return Display().text(error.value.message)


def entries(keep):
    return pytest.mark.parametrize("entry", list(filter(keep, EXPECTED)), ids=lambda e: e["file"])


@entries(lambda entry: "refuse" not in entry)
def test_each_member_gets_its_rows(entry):
    reading = read(entry, **answers(entry))
    assert list(reading.groups) == list(entry["members"])
    named = 2 if "at" in entry["columns"] else 1
    actions = entry["columns"][named:]
    for name, rows in entry["members"].items():
        table = reading.groups[name].table
        assert len(set(table.names)) == len(table) == len(rows)
        found = np.column_stack(
            [table.columns[a] / (1e6 if a[0] in "MT" else 1e3) for a in actions]
        )
        unmatched = set(range(len(table)))
        for row in rows:
            unmatched.remove(
                next(
                    index
                    for index in sorted(unmatched)
                    if all(words in table.names[index] for words in row[:named])
                    and np.allclose(found[index], row[named:], rtol=1e-3, atol=1e-3)
                )
            )
    said = " ".join(map(Display().text, reading.notices))
    for words in (
        *entry.get("left_out", ()),
        *entry.get("envelopes", ()),
        *entry.get("sheets", ()),
    ):
        assert words.replace("the summation block", "SUMMATION") in said


@entries(answers)
def test_what_the_table_leaves_open_is_asked_by_its_option(entry):
    for option in answers(entry):
        others = {key: value for key, value in answers(entry).items() if key != option}
        assert f"--{option}" in refusal(entry, **others)


@entries(lambda entry: "refuse" in entry)
def test_values_that_are_not_factored_stop_an_import(entry):
    message = refusal(entry)
    assert "No row is a combination" in message or "Service Factors" in message


def test_a_beam_checked_at_stations_takes_them_from_the_table():
    importer = importer_for(new_member("beam").with_values({"mode": "stations"}))
    reading = read_file(EXPORTS / "etabs-beam-forces.xlsx", importer, ImportOptions(factor=2))
    assert reading.groups["Story1 B7"].table.columns["x"].tolist() == [250, 5750] * 2
    with pytest.raises(UserError, match="columns"):
        read_file(EXPORTS / "midas-beam-forces.csv", importer, ImportOptions())


def test_a_case_stays_marked_as_an_earthquake_when_it_is_imported_again():
    base = new_member("anchor").with_values({"earthquake": "marked"})
    path = EXPORTS / "etabs-joint-reactions.xlsx"
    reading = read_file(path, importer_for(base), ImportOptions())
    assert any("Earthquake" in Display().text(notice) for notice in reading.notices)
    base = with_loaded(base, reading.groups["4"])
    base = base.with_loads(base.loads.with_cells({(2, "E"): 1.0}))
    assert with_loaded(base, reading.groups["4"]).loads.columns["E"].tolist() == [0, 0, *[1] * 8]
