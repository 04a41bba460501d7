"""The engineer's own words and arithmetic, through a file and back."""

import io
import json
from dataclasses import replace

import pytest
from pypdf import PdfWriter

from shearkey.project.file import open_project, save_project
from shearkey.project.model import Project, TitleBlock
from shearkey.project.notes import Confirmation, Notes
from shearkey.project.starters import new_member
from shearkey.standards.en1992_2004 import EN2004
from shearkey.text import UserError, verbatim
from shearkey.units import MM, Display, N

CLAUSE = EN2004.unverified("9.9", verbatim("A statement"))


@pytest.fixture
def project():
    corbel, read = new_member("corbel"), Display().read
    corbel = corbel.with_values({"b": read("2*20 cm", MM)})
    corbel = corbel.with_loads(corbel.loads.with_cells({(1, "V"): read("1.4*250", N)}))
    corbel = replace(corbel, notes=Notes("Crane corbel", "B/4", "Model 7", "Two\nlines"))
    block = TitleBlock(client="Port", approved_by="M. Reis", first_page=101)
    return Project((corbel,), block, confirmed=(Confirmation.of(CLAUSE, "JS", "2027-03-09"),))


def test_they_survive_a_file(project, tmp_path):
    save_project(project, tmp_path / "a.skey")
    opened = open_project(tmp_path / "a.skey").project
    assert opened == project and opened.confirmation_of(CLAUSE).by == "JS"
    assert opened.confirmation_of(replace(CLAUSE, number="9.8")) is None
    assert opened.members[0].values["b"].text == "2*20 cm"
    assert opened.members[0].loads.only([1]).cell(0, "V").text == "1.4*250 kN"
    assert project.members[0] != project.members[0].with_values({"b": 400.0})


def test_a_value_that_a_script_changed_loses_its_arithmetic(project, tmp_path):
    save_project(project, path := tmp_path / "a.skey")
    document = json.loads(path.read_text())
    [stored] = document["members"]
    stored["inputs"]["b"], stored["load_cases"]["rows"][1][1] = "450 mm", 360
    stored["arithmetic"] |= dict.fromkeys(("nothing", "h.0.x", "load_cases.9.V", ""), "1+1")
    path.write_text(json.dumps(document))
    [member] = open_project(path).project.members
    assert member.values["b"] == 450 and not member.arithmetic and not member.loads.arithmetic


def test_a_protected_sheet_is_not_called_damaged(tmp_path):
    writer, written = PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    writer.encrypt("secret", algorithm="RC4-128")
    writer.write(written)
    (tmp_path / "a.pdf").write_bytes(written.getvalue())
    with pytest.raises(UserError) as refusal:
        open_project(tmp_path / "a.pdf")
    assert "is protected" in Display().text(refusal.value.message)
