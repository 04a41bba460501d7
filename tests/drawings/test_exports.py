"""`shearkey drawing` and `shearkey schedule`, and the files that they write."""

import csv
import json
import subprocess
import sys
from itertools import pairwise

import ezdxf.path
import ezdxf.recover
import openpyxl
import pytest
from pypdf import PdfReader
from pytest import approx

import shearkey
from shearkey.cli import main


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    path = tmp_path_factory.mktemp("drawings") / "example.skey"
    shearkey.write_example(path)
    return path


def audited(path):
    document, auditor = ezdxf.recover.readfile(path)
    assert not auditor.has_errors and not auditor.has_fixes
    return document


def words(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def test_every_element_passes_the_audit_with_a_sheet_each(example, tmp_path):
    members = shearkey.write_drawing(example, tmp_path / "all.dxf")["members"]
    texts = [each.dxf.text for each in audited(tmp_path / "all.dxf").modelspace().query("TEXT")]
    assert all(any(text.startswith(f"{m['name']} · ") for text in texts) for m in members)


@pytest.mark.parametrize(
    ("options", "units", "mm"),
    [
        ({}, 4, 1),
        ({"code": "nbr9062-2017"}, 5, 10),
        ({"code": "aci318-19-corbel", "aci_edition": "us"}, 1, 25.4),
    ],
)
def test_the_dxf_is_full_size_in_the_unit_shown(tmp_path, options, units, mm):
    corbel = shearkey.member("corbel", h_col="635 mm", **options)
    tie = shearkey.write_drawing(corbel, tmp_path / "c.dxf")["bars"][0]
    document = audited(tmp_path / "c.dxf")
    assert document.units == units
    space = document.modelspace()
    assert approx(635 / mm) in [each.get_measurement() for each in space.query("DIMENSION")]
    drawn = next(each for each in space.query("LWPOLYLINE[layer=='SK-BARS']") if each.has_arc)
    points = list(ezdxf.path.make_path(drawn).flattening(0.001))
    length = mm * sum(a.distance(b) for a, b in pairwise(points))
    assert tie["length"] - 4 * tie["diameter"] - 25 < length < tie["length"] + 5


def test_the_title_block_carries_the_verdict(tmp_path):
    def drawn(**changes):
        shearkey.write_drawing(shearkey.member("corbel", **changes), tmp_path / "c.pdf")
        return words(tmp_path / "c.pdf")

    assert "NOT FOR CONSTRUCTION · Fail" in drawn(loads={"V": "2000 kN"})
    reserved = drawn(loads={"V": "300 kN"}, b_p="150 mm", elsewhere_spread="S-12")
    assert "· Not checked: " in reserved and "NOT FOR" not in reserved
    box = PdfReader(tmp_path / "c.pdf").pages[0].mediabox
    assert (box.width, box.height) == approx((1190.6, 841.9), abs=0.1)


def test_a_long_schedule_goes_on_to_further_sheets(tmp_path):
    deep = shearkey.member("corbel", h="2000 mm", L="1200 mm", stitches=30, links=14)
    bars = shearkey.write_drawing(deep, tmp_path / "c.pdf")["bars"]
    assert len(PdfReader(tmp_path / "c.pdf").pages) == 2
    assert {bar["mark"] for bar in bars} <= set(words(tmp_path / "c.pdf").split())


def test_the_spreadsheet_and_the_json_agree(example, tmp_path, capsys):
    command = ["schedule", str(example), "--member", "C1", "--members", "4", "--lang", "en"]
    assert main([*command, "-o", str(tmp_path / "c.xlsx"), "--json"]) == 0
    bars = json.loads(capsys.readouterr().out)["bars"]
    header, *rows = openpyxl.load_workbook(tmp_path / "c.xlsx").active.values
    for bar, row in zip(bars, (dict(zip(header, row, strict=True)) for row in rows), strict=False):
        listed = [row[key] for key in ("Member", "Mark", "Total no.", "Length (mm)", "Shape code")]
        assert listed == [bar[key] for key in ("member", "mark", "count", "length", "shape")]
        kg = bar["count"] * bar["length"] * 6.165e-6 * bar["diameter"] ** 2
        assert bar["mass"] == approx(kg, rel=3e-3) and row["Status"].startswith("Pass")
    assert (bars[0]["count"], rows[-1][1]) == (24, "Total")
    assert rows[-1][3] == approx(sum(bar["mass"] for bar in bars), abs=0.02)


def test_marks_can_run_on_through_the_project(example, tmp_path):
    data = shearkey.write_schedule(example, tmp_path / "a.csv", first_mark=7, convention="brazil")
    marks = [each["mark"] for each in data["bars"] + data["parts"]]
    assert marks[0].startswith("N7") and len(set(marks)) == len(marks)


def test_users_text_stays_text(tmp_path):
    corbel = shearkey.member("corbel", name="=1+1 %%c \\P γ\nEOF")
    shearkey.write_schedule(corbel, tmp_path / "c.csv")
    with (tmp_path / "c.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file))[1][0].startswith("'=1+1")
    shearkey.write_drawing(corbel, tmp_path / "c.dxf")
    texts = [each.plain_text() for each in audited(tmp_path / "c.dxf").modelspace().query("TEXT")]
    assert "=1+1 % %c \\ P gamma EOF · Corbel" in texts


@pytest.mark.parametrize("name", ["p.skey", "p.dxf", "p.pdf", "p.csv", "p.xlsx", "sheet.pdf"])
def test_no_project_is_replaced(example, tmp_path, name):
    path = tmp_path / name
    path.write_bytes(b"" if name == "sheet.pdf" else example.read_bytes())
    if name == "sheet.pdf":
        shearkey.write_report(example, path, member="J1", detail="summary")
    before = path.read_bytes()
    for write in (shearkey.write_drawing, shearkey.write_schedule):
        for source in (example, path):
            with pytest.raises(shearkey.InputError):
                write(source, path, member="J1")
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    "options", [{"members": 0}, {"hook": 45}, {"scale": 1}, {"waste": "much"}, {"colour": "red"}]
)
def test_a_bad_option_writes_nothing(example, tmp_path, options):
    with pytest.raises(shearkey.InputError):
        shearkey.write_drawing(example, tmp_path / "c.pdf", member="C1", **options)
    assert not list(tmp_path.iterdir())


def test_ezdxf_loads_on_first_use():
    script = (
        "import sys, shearkey.cli; sys.exit('ezdxf' in sys.modules or 'reportlab' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


def test_inclined_stirrups_with_an_odd_leg_are_drawn_and_longer(tmp_path):
    def longest(alpha):
        beam = shearkey.member("beam", alpha=alpha, legs=3, b_w="500 mm")
        bars = shearkey.write_drawing(beam, tmp_path / "b.pdf")["bars"]
        return max(bar["length"] for bar in bars if bar["role"] == "Stirrups, inner")

    assert longest("45°") > longest("90°") + 200
