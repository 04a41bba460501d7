import io
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shearkey.project.checking import validate_member
from shearkey.project.importing.options import ImportOptions
from shearkey.project.importing.reading import read_file
from shearkey.project.starters import new_member
from shearkey.project.tables.blocks import find_layout
from shearkey.project.tables.grid import text_grid
from shearkey.project.tables.loads import LoadImporter
from shearkey.text import UserError
from shearkey.units import Display

SAMPLES = Path(__file__).parent / "samples"
NAMES = ("Viga térrea 1", "ULS 2", "ULS 3", "ULS 4")
V = [180.5e3, -212.75e3, 96e3, 1250.5e3]
M = [95.25e6, -140.5e6, 1210.5e6, 60e6]
N = [0, 35.5e3, -20.25e3, 0]
CLEAN = (SAMPLES / "clean.csv").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def importer():
    member = new_member("beam")
    return LoadImporter(member.element.loads, validate_member(member, Display()).inputs)


@pytest.fixture
def read(importer, tmp_path):
    def read(content):
        (tmp_path / "loads").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_all(importer, tmp_path / "loads")

    return read


def read_all(importer, path, **options):
    reading = read_file(path, importer, ImportOptions(gather=True, **options))
    return reading.groups[""].table, reading.notices


def assert_clean(table):
    assert table.names == NAMES
    np.testing.assert_allclose([table.columns[key] for key in "VMN"], [V, M, N], rtol=1e-6)


def refusal(read, content):
    with pytest.raises(UserError) as error:
        read(content)
    return Display().text(error.value.message)


def workbook(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize(
    "path", [SAMPLES / "clean.csv", *sorted(SAMPLES.glob("same-*"))], ids=lambda p: p.name
)
def test_samples_hold_the_same_cases(importer, path):
    table, notices = read_all(importer, path)
    assert_clean(table)
    assert not notices


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("refuse-no-units.csv", ["no unit", "column 2 “V”"]),
        ("refuse-text-in-number.csv", ["Row 3", "column 2", "#REF!"]),
        ("refuse-unknown-columns.csv", ["not recognised", "P [kN]", "V2 [kN]"]),
    ],
)
def test_samples_that_are_refused(read, name, words):
    message = refusal(read, (SAMPLES / name).read_bytes())
    assert all(word in message for word in words), message


@pytest.mark.parametrize(
    "header",
    [
        "CASO,VD (KN),MD (KN.M),ND (KN)", "case,V_kN,M_kNm,N_kN",
        "Load case,VEd [kN],M_Ed_kN_m,N_Ed kN",
        'name, "V, kN" ,Mu/kNm,Nu{kN}', "sep=,\ncase,Vu[kN],M [kN·m],N [kN]",
        "case,V [kN],M [kNm],N [kN]\n,-,-,-",
        "Job 12,,,\nDate,2026\n\ncase,V,M,N\nunits,[kN],(kN m),kN",
    ],
)  # fmt: skip
def test_headers_as_people_write_them(read, header):
    assert_clean(read(header + "\n" + CLEAN.split("\n", 1)[1])[0])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    ("separator", "end"), [(",", "\r\n"), (";", "\r"), ("\t", "\n"), ("|", "\n")]
)
def test_encodings_separators_and_line_ends(read, encoding, separator, end):
    assert_clean(read(CLEAN.replace(",", separator).replace("\n", end).encode(encoding))[0])


def test_a_workbook_with_a_title_and_extra_reordered_columns(read):
    rows = [["Forces"], [], ["N [kN]", "Note", "M [kNm]", "Combinação", "V [kN]", "T [kNm]"]]
    rows += [
        [n / 1e3, "x", m / 1e6, name, v / 1e3, 1]
        for name, v, m, n in zip(NAMES, V, M, N, strict=True)
    ]
    assert_clean(read(workbook(rows))[0])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("case;V [kN]\na;1.250\nb;2,5", 1250), ("case;V [kN]\na;1,250\nb;2,5", 1.25),
        ("case\tV [kN]\na\t1,250\nb\t2.5", 1250), ("case,V [kN]\na,1.250\nb,2.5", 1.25),
        ('case,V [kN]\na,"1,250"\nb,2.5', 1250), ("case;V [kN]\na;1 250,5", 1250.5),
        ("case;V [kN]\na;1.250\nb;7", None), ("case;V [kN]\na;1.250\nb;2.5", None),
        ("case,V [kN]\na,1.250", None), ("case\tV [kN]\na\t1,250\nb\t2.5\nc\t2,5", None),
        ("case\tV [kN]\n1.1\t1.250", None),
    ],
)  # fmt: skip
def test_a_thousands_mark_is_read_by_what_the_rest_shows(read, text, expected):
    if expected is None:
        assert "Row 2, column 2 “V [kN]”: “1" in refusal(read, text)
        assert "ambiguous" in refusal(read, text)
    else:
        assert read(text)[0].columns["V"][0] == expected * 1e3


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "empty"), ("case,V [kN]", "no rows"),
        ("case,V [kN],M [kNm]\na,1,2\nb,,2", "Row 3, column 2 “V [kN]”: The cell is empty"),
        ("case,V [kN],M [kNm]\na,180,5,95,25", "Row 2 has more cells"),
        ("case,V [kN],Vd [kN]\na,1,2", "could be"), ("case,V [kNm]\na,1", "wrong kind of unit"),
        ("case,V [t]\na,1", "ambiguous"), ("case,V_k\na,1", "not recognised"),
        ("case,V [kN],M [kNm],P [kN]\na,1,2,3", "P [kN]"), ("case,V [kN]\na,1e30", "Must be from"),
        ("case,V [kN]\n,tf\na,1", "two different units"), ('case,V [kN]\n"a,1\nb,2', "quotation"),
        ("case,V [kN],M [kNm]\nD,#REF!,#REF!\nb,1,2", "#REF!"),
        ("a,1,2,3\ncase,V [kN],M [kNm],N [kN]\nb,1,2,3", "Row 1 has numbers above"),
        ("case,V [kN]\n" + "a,1\n" * 100_001, "100000 rows"),
    ],
    ids=lambda value: value[:30],
)  # fmt: skip
def test_nothing_is_guessed_or_dropped(read, text, reason):
    assert reason in refusal(read, text)


def test_a_missing_action_is_zero_and_the_user_is_told(read):
    table, notices = read("case,V [kN],M [kNm]\na,1,2")
    assert table.columns["N"].tolist() == [0]
    assert "taken as zero" in Display().text(notices[0])


def test_an_analysis_programs_axes_can_be_mapped(importer):
    path = SAMPLES / "refuse-unknown-columns.csv"
    table, _notices = read_all(importer, path, columns="V=V2, M=M3, N=-P")
    assert [table.columns[key][0] for key in "VMN"] == [180.5e3, 95.25e6, 35.5e3]


def test_bare_numbers_take_the_units_shown(importer):
    layout = find_layout(text_grid("ELU 1\t10\t2,5\t0"), importer.expected)
    columns = importer.read(layout, importer.positional(layout, Display(units="technical")))
    assert [columns[key][0] for key in "VM"] == pytest.approx([98066.5, 24516625])


@pytest.mark.parametrize(
    ("end", "start", "filler", "count"),
    [
        (b"</sheetData>", b"", b"<row><c><v>1</v></c></row>", 200_000),
        (b"</sheetData>", b"", b"<row/>", 1_100_000),
        (b"</row></sheetData>", b"</row><row>", b"<c/>", 400_000),
        (b"</cellXfs>", b"", b"<xf/>", 400_000),
    ],
)
def test_an_oversized_workbook_is_refused(read, end, start, filler, count):
    good, data = workbook([["case", "V [kN]"], ["a", 1]]), io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(good)) as source,
        zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(end, start + filler * count + end))
    assert "too large" in refusal(read, data.getvalue())


def test_a_damaged_workbook_is_refused(read):
    assert "damaged" in refusal(read, workbook([["case", "V [kN]"], ["a", 1]])[:-100])


def test_names_are_tidied_and_a_row_of_sums_is_pointed_out(read):
    assert_clean(read(CLEAN.replace("é", "e\u0301").replace("ULS 2", "ULS\x002"))[0])
    table, notices = read(CLEAN + "Total,1314.25,1225.25,15.25\n")
    assert len(table) == 5
    assert "named like sums: Total" in Display().text(notices[0])


PIECES = [
    "case",
    "V [kN]",
    "M",
    "N_kN",
    "kN",
    "1",
    "2,5",
    "1.250",
    "1e999",
    ",",
    ";",
    "\t",
    "\n",
    '"',
    "\0",
    " ",
]


@settings(max_examples=300)
@given(
    st.binary()
    | st.lists(st.sampled_from(PIECES), max_size=25).map(lambda p: ("V [kN]" + "".join(p)).encode())
)
def test_the_importer_raises_only_its_own_errors(importer, tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "junk"
    path.write_bytes(content)
    try:
        table, _notices = read_all(importer, path)
    except UserError as error:
        assert Display().text(error.message)
    else:
        assert len(table) and np.isfinite(table.columns["V"]).all()


def rewritten(data, old, new):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(result, "w") as target:
        assert any(old in source.read(name) for name in source.namelist())
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return result.getvalue()


def test_a_formula_counts_only_if_a_spreadsheet_has_calculated_it(read):
    bare = workbook([["V [kN]"], [100], ["=1.35*400+1.5*300"], [120]])
    stored = rewritten(bare, b"<v />", b"<v>990</v>")
    for data in (bare, stored):
        assert "Row 3" in refusal(read, data) and "never calculated" in refusal(read, data)
    table, notices = read(rewritten(stored, b'fullCalcOnLoad="1"', b'calcMode="manual"'))
    assert table.columns["V"].tolist() == [100e3, 990e3, 120e3]
    assert "out of date" in Display().text(notices[0])


def test_an_error_in_a_workbook_is_not_a_blank_row(read):
    assert "#REF!" in refusal(read, workbook([["V [kN]"], [100], ["#REF!"], [120]]))
