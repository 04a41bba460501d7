"""Tables that are easy to misread. Each gives its right rows, or a message with the cause."""

import json
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from shearkey.project.file import open_project
from shearkey.project.importing.members import importer_for
from shearkey.project.importing.options import ImportOptions
from shearkey.project.importing.reading import read_file
from shearkey.text import UserError
from shearkey.units import Display

FILES = Path(__file__).parent / "misreads"
EXPECTED = json.loads((FILES / "expected.json").read_text(encoding="utf-8"))["files"]
REFUSED = {
    "sign-eberick.csv": ("sign of N", {"factor": 1, "signs": "as-printed"}),
    "sign-renamed-reactions.csv": ("reactions", {"signs": "reversed"}),
    "merged-pair.xlsx": ("no heading in column 3, column 5", None),
    "header-one-short.txt": ("Row 2 has more cells", {"columns": "V=#2 [kN],M=#3 [kNm],N=#4 [kN]"}),
    "formula-never-calculated.xlsx": ("never calculated", None),
    "formula-row-dropped.xlsx": ("never calculated", None),
    "unfactored-cases.csv": ("No row is a combination", None),
}
NOTICES = {
    "second-shear-column.csv": "V min",
    "envelope-rows.csv": "Max and Min",
    "sheet-per-combination.xlsx": "CO1, CO2",
    "table-on-later-sheet.xlsx": "not read: Notes",
    "filtered-rows.xlsx": "Hidden rows that were read: 1",
    "footer-lines.csv": "“Wall Supports”, “No results available.”",
    "corbel-zero-row.csv": "do not press on the member: U2",
}


@pytest.fixture(scope="module")
def read():
    project = open_project(FILES / "members.skey").project

    def read(path, member="B1", **options):
        importer = importer_for(project.member(member))
        reading = read_file(FILES / path, importer, ImportOptions(gather=True, **options))
        return reading.groups[""].table, " ".join(map(Display().text, reading.notices))

    return read


def refusal(read, *arguments, **options):
    with pytest.raises(UserError) as error:
        read(*arguments, **options)
    return Display().text(error.value.message)


@pytest.mark.parametrize("entry", EXPECTED, ids=lambda entry: entry["file"])
def test_the_right_rows_or_the_cause(read, entry):
    name, options = entry["file"], {}
    if name in REFUSED:
        cause, options = REFUSED[name]
        assert cause in refusal(read, name, entry["member"])
        if options is None:
            return
    table, said = read(name, entry["member"], **options)
    assert NOTICES.get(name, "") in said
    if "rows" in entry:
        columns = [column.split() for column in entry["columns"].split(",")]
        found = [table.columns[key] / (1e3 if unit == "[kN]" else 1e6) for key, unit in columns]
        rows = sorted(np.column_stack(found).tolist())
        np.testing.assert_allclose(rows, sorted(entry["rows"]), rtol=1e-3)


def test_keys_are_carried_down_into_distinct_names(read):
    assert read("names-carried-down.csv")[0].names == ("2 @ 9", "2 @ 19", "3 @ 9", "3 @ 19")


def test_hidden_rows_and_other_sheets_can_be_left_out(read):
    assert len(read("filtered-rows.xlsx")[0]) == 2
    assert len(read("filtered-rows.xlsx", skip_hidden=True)[0]) == 1
    assert read("sheet-per-combination.xlsx", sheet="CO2")[0].names == ("CO2",)
    assert "CO1, CO2" in refusal(read, "sheet-per-combination.xlsx", sheet="CO3")


ETABS = "Story,Label,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ\n,,,,,kN,kN,kN,kNm,kNm,kNm\n"
MIDAS = "Node,Load,FX (kN),FY (kN),FZ (kN),MX (kN*m),MY (kN*m),MZ (kN*m)\n"
STAAD = "Beam\tL/C\tNode\tFx kN\tFy kN\tMz kNm\n"


@pytest.mark.parametrize(
    ("member", "text", "cause"),
    [
        ("B1", "case,V [kN],M- [kNm]\na,1,2", "hogging"),
        ("B1", "case,V [kN],Mu(-)\n,,kNm\na,1,2", "hogging"),
        ("B1", "case,V [kN]\na,1\nb\nc,2", "Row 3, column 2 “V [kN]”: The cell is empty"),
        ("B1", "case,V [kN],M [kNm]\na,1,2\n\nb,n/a,n/a\nc,2,3", "n/a"),
        ("B1", "case,V [kN]\na,1\n\nLevel 2\ncase,Q [kN]\nb,900", "Q [kN]"),
        ("B1", "Service Factors\ncase,V [kN]\na,1", "--factor"),
        ("B1", "Case     V [kN]\nULS1    150 160\nULS2          3", "not a number"),
        ("B1", STAAD + "3\t1.4G\t11\t1\t2\t3\n8\t1.4G\t12\t1\t2\t3", "in pairs"),
        ("A1", ETABS + "Base,1,EQ,Combination,Max,1,2,3,4,5,6", "both its Max and Min"),
        ("A1", ETABS + "Base,1,SLS 1,Combination,,1,2,3,4,5,6", "for service"),
        ("A1", ETABS + "Base,1,ASD1,Combination,,1,2,3,4,5,6", "for service"),
        ("A1", ETABS + "Base,1,EX,Seismic,,1,2,3,4,5,6", "--cases"),
        ("A1", MIDAS + "1,Wind +X,1,2,3,4,5,6\n1,Live 2.5kPa,1,2,3,4,5,6", "--cases"),
        ("A1", MIDAS + "1,SLS comb,1,2,3,4,5,6\n1,WX,1,2,3,4,5,6", "for service"),
        ("A1", MIDAS.replace(",", "\t") + "1\tcLCB1\t1,200\t0\t-45,000\t0\t0\t0", "--mark"),
        ("A1", "Label,Output Case,N [kN]\n4,U1,-150", "--signs"),
        ("A1", "Node,Load,N [kN]\n4,U1,-150", "--signs"),
        ("B1", "Load,Axial (kN),V (kN),M (kNm),Shear-y (kN)\nU,450,2,3,0", "--signs"),
        ("C1", "case,V [kN]\na,400\nb,-900", "--skip-uplift"),
        (
            "B1",
            "Elem,Load,Part,Axial (kN),Shear-z (kN),Moment-y (kN*m)\n1,ENV(all),I,1,2,3",
            "(all)",
        ),
    ],
)
def test_others_of_the_same_kinds_are_refused(read, tmp_path, member, text, cause):
    (tmp_path / "t.csv").write_text(text)
    assert cause in refusal(read, tmp_path / "t.csv", member)


def test_a_stray_byte_spoils_one_letter_and_is_pointed_out(read, tmp_path):
    (tmp_path / "t.csv").write_bytes("case,V [kN]\nTérreo,1\nb".encode() + b"\xff,2")
    table, said = read(tmp_path / "t.csv")
    assert table.names[0] == "Térreo" and "could not be read" in said


def test_a_plate_on_a_wall_or_turned_takes_the_forces_in_its_own_axes(read, tmp_path):
    (tmp_path / "t.csv").write_text(ETABS + "Base,1,U1,Combination,,1,2,3,4,5,6")

    def actions(**options):
        table, _said = read(tmp_path / "t.csv", "A1", **options)
        forces = [table.columns[key][0] / 1e3 for key in ("V_x", "V_y", "N")]
        return forces + [table.columns[key][0] / 1e6 for key in ("M_x", "M_y", "T")]

    assert actions(up="+X") == [-2, -3, -1, -5, -6, -4]
    assert actions(turn=90) == [-2, 1, -3, -5, 4, -6]


def test_stations_can_be_limited(read):
    path = FILES.parent / "exports" / "etabs-beam-forces.xlsx"
    table, said = read(path, stations=(0, 1), only=["Story1 B7"])
    assert table.names == ("U1 @ 0.25", "U2 wind @ 0.25") and "their station: 2" in said


def test_cases_named_max_and_min_are_an_envelope_only_as_a_pair(read, tmp_path):
    (tmp_path / "t.csv").write_text("case,V [kN],M [kNm]\nULS max,1,2\nULS min,-5,1\nW max,3,3")
    assert read(tmp_path / "t.csv")[0].names == (
        *("ULS V↑ M↑", "ULS V↑ M↓", "ULS V↓ M↑", "ULS V↓ M↓", "W max"),
    )


def test_a_number_in_a_title_is_pointed_out(read, tmp_path):
    (tmp_path / "t.csv").write_text("Job,1234,Rev,2\ncase,V [kN],M [kNm],N [kN]\nU,1,2,3")
    assert "“Job 1234 Rev 2”" in read(tmp_path / "t.csv")[1]


def test_each_element_finds_its_table_in_a_whole_listing_across_its_pages(read):
    listing = FILES.parent / "exports" / "staad-whole-listing.anl"
    table, _said = read(listing, "A1", up="+Y", cases=["201"])
    assert table.names == ("1: 201", "1004: 201")
    assert table.columns["N"] == pytest.approx([-151.54 * 4448.2216, -94.14 * 4448.2216])
    table, _said = read(listing, cases=["201"])
    assert [table.columns[key].tolist() for key in "MN"] == [[19e6, -38.3e6], [74e3, 74e3]]


def test_an_ods_that_claims_a_billion_cells_is_refused(read, tmp_path):
    with (
        zipfile.ZipFile(FILES / "workbook.ods") as source,
        zipfile.ZipFile(tmp_path / "t.ods", "w") as target,
    ):
        for name in source.namelist():
            data = source.read(name)
            for tag, many in ((b"row", b"rows"), (b"cell", b"columns")):
                start = b"<table:table-%s " % tag
                data = data.replace(
                    start, b'%stable:number-%s-repeated="30000" ' % (start, many), 1
                )
            target.writestr(name, data)
    assert "too large" in refusal(read, tmp_path / "t.ods")


ROBOT = "Node/Case,FX (kN),FY (kN),FZ (kN),MX (kNm),MY (kNm),MZ (kNm)\n"
OWN = "Case,Tipo,Vx [kN],Vy [kN],N [kN],Mx [kNm],My [kNm],T [kNm]\n"


@pytest.mark.parametrize(
    ("header", "upper", "lower"),
    [
        (MIDAS, "1,ENV_Max", "1,ENV_Min"),
        (MIDAS.replace("Load,", "Load,Stage,Step,"), "1,cLCB1,Min/Max,max", "1,cLCB1,Min/Max,min"),
        (MIDAS.replace("Load,", "Load,Step,Bound,"), "1,cLCB1,3,Max", "1,cLCB1,3,Min"),
        (ROBOT, "1/ SLU+", "1/ SLU-"),
        (OWN, "ULS Maximum,", "ULS Minimum,"),
        (OWN, "Max ULS,", "Min ULS,"),
        (OWN, "EnvMax,", "EnvMin,"),
        (OWN, "ELU,Máx", "ELU,Mín"),
    ],
)
def test_an_envelope_has_its_corners_however_it_is_marked(read, tmp_path, header, upper, lower):
    text = f"{header}{upper},45,0,70,0,0,0\n{lower},-45,0,-70,0,0,0"
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    columns = read(tmp_path / "t.csv", "A1")[0].columns
    corners = zip(columns["V_x"] / 1e3, columns["N"] / 1e3, strict=True)
    assert sorted(corners) == [(-45, -70), (-45, 70), (45, -70), (45, 70)]


def test_every_sheet_of_loads_is_read_whatever_its_columns(read, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["case", "V [kN]", "M [kNm]"])
    book.active.append(["U1", 10, 20])
    other = book.create_sheet("Wind")
    other.append(["case", "N [kN]", "M [kNm]", "V [kN]"])
    other.append(["U2", 5, 30, 500])
    book.save(tmp_path / "t.xlsx")
    columns = read(tmp_path / "t.xlsx")[0].columns
    assert [columns[key].tolist() for key in "VN"] == [[10e3, 500e3], [0, 5e3]]


@pytest.mark.parametrize("up", ["-Z", "+Y"])
def test_no_axis_turns_a_compression_into_another_force(read, up):
    path = FILES.parent / "exports" / "eberick-fundacoes.xlsx"
    assert "positive in compression whatever" in refusal(read, path, "A1", up=up, factor=1.4)


def test_a_support_without_a_combination_is_named(read, tmp_path):
    rows = "Base,1,U1,Combination,,1,2,3,4,5,6\nBase,27,Dead,LinStatic,,1,2,3,4,5,6"
    (tmp_path / "t.csv").write_text(ETABS + rows)
    assert "Supports or frames left out: 27" in read(tmp_path / "t.csv", "A1")[1]
