import io
import re
from dataclasses import replace

import pytest
from PIL import Image

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import values_of
from shearkey.project.checking import check_member
from shearkey.project.file import open_project
from shearkey.project.model import Member
from shearkey.project.starters import example_project, new_member
from shearkey.project.verdicts import is_whole_pass
from shearkey.text import UserError
from shearkey.units import Display
from shearkey.version import __version__
from tests.report.reading import BLOCK, Printed, beam
from tests.support.members import random_members

EVERY_PART = {"compare": True, "research": True, "evidence": True, "sweep": True}


@pytest.fixture(scope="module")
def example():
    return Printed(example_project(Display()).members)


def first_pages(printed):
    members = [item for item in printed.reader.outline if not isinstance(item, list)]
    return [*map(printed.reader.get_destination_page_number, members[-len(printed.outcomes) :])]


def test_each_member_opens_with_its_verdict_and_every_checks_utilisation(example):
    for outcome, page in zip(example.outcomes, first_pages(example), strict=True):
        assert f"PASS  {outcome.utilisation:.2f}" in example.reader.pages[page].extract_text()
        checks = sorted(outcome.assessment.result.checks, key=lambda check: check.is_detailing)
        text = example.page_text(page) + example.page_text(page + 1)
        rows = re.findall(r"(\d\.\d\d|–) (?:✓ Pass|– Not required)", text.split("1  Checks")[1])
        expected = ["–" if c.utilisation is None else f"{c.utilisation:.2f}" for c in checks]
        assert rows[: len(checks)] == expected


def test_the_summary_and_contents_give_the_right_pages(example):
    for outcome, page in zip(example.outcomes, first_pages(example), strict=True):
        row = example.row(0, outcome.member.name)
        status = "✓ Pass" if is_whole_pass(outcome) else "(✓) Pass"
        assert row[-3:] == [f"{outcome.utilisation:.2f}", status, str(page + 1)]
    words = [word.text for word in example.body(0)]
    listed = [(t, int(words[n + 1])) for n, t in enumerate(words) if re.match(r"\d+  \w", t)]
    assert len(listed) > 7 * len(example.outcomes)
    for title, page in listed:
        assert any(w.text == title and w.size > 10 for w in example.body(page - 1)), title
    assert len(example.reader.pages[0]["/Annots"]) == len(listed) + 2 * len(example.outcomes)


def test_every_page_has_the_title_block(example):
    starts, count = first_pages(example), len(example.pages)
    for page in range(count):
        words = {word.text for word in example.pages[page] if word.top < 84}
        assert {"Stone & Sons", "Quay wall", "26-114", "B", "R. Almeida", "J. Stone"} <= words
        assert {"2027-03-09", f"{page + 1} of {count}"} <= words
        assert f"Shearkey {__version__}" in example.page_text(page)
        if begun := sum(start <= page for start in starts):
            name = example.outcomes[begun - 1].member.name
            assert any(word.startswith(f"{name} · ") for word in words)


def test_it_reopens_as_the_project_with_its_verdicts(example, tmp_path):
    (tmp_path / "a.pdf").write_bytes(example.pdf)
    opened = open_project(tmp_path / "a.pdf").project
    assert opened.title_block == BLOCK
    for member, outcome in zip(opened.members, example.outcomes, strict=True):
        assert replace(member, saved_verdict=None) == outcome.member
        assert member.saved_verdict.utilisation == pytest.approx(outcome.utilisation, abs=1e-4)


def test_fonts_are_embedded_and_nothing_is_an_image(example):
    assert len(example.fonts) >= 3
    assert all("/FontFile2" in font["/FontDescriptor"] for font in example.fonts.values())
    assert not any("/XObject" in page["/Resources"] for page in example.reader.pages)
    assert not example.warnings and "\0" not in example.text


def test_the_example_is_tidy_and_only_a_members_last_page_is_short(example):
    example.assert_tidy()
    for page in set(range(len(example.pages) - 1)) - {start - 1 for start in first_pages(example)}:
        assert max(word.bottom for word in example.body(page)) > 0.72 * example.height, page + 1


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_every_optional_part_is_tidy_in_portuguese_on_letter(element_id):
    display = Display("pt-BR", "technical")
    printed = Printed([new_member(element_id)], display=display, paper="letter", **EVERY_PART)
    printed.assert_tidy()
    assert (printed.width, printed.height) == (612, 792)
    assert "09/03/2027" in printed.page_text(0)
    assert f"{printed.outcomes[0].utilisation:.2f}".replace(".", ",") in printed.text
    for heading in ("Métodos de pesquisa", "Sensibilidade", "Ensaios de laboratório"):
        assert heading in printed.text
    assert not printed.warnings and "\0" not in printed.text


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_odd_members_print_with_their_own_verdicts(element_id):
    members = [
        Member(code.id, element_id, code.id, values_of(inputs), table)
        for code in element(element_id).codes[1::3]
        for inputs, table in random_members(element(element_id), code.id, 1, 11, wildness=0.3)
    ]
    printed = Printed(members, display=Display(units="us"))
    for outcome, page in zip(printed.outcomes, first_pages(printed), strict=True):
        verdict = Display().text(outcome.status.title).upper()
        assert re.search(rf"{re.escape(outcome.status.sign)}\)? {verdict}", printed.page_text(page))
    worst = max((outcome.status for outcome in printed.outcomes), key=lambda status: status.rank)
    assert (" PASS" in printed.page_text(0)) == (worst is Status.PASS)
    assert all(w.left > 28 and w.right < printed.width - 28 for p in printed.pages for w in p)


def test_the_same_input_gives_the_same_bytes():
    first = Printed([beam()]).pdf
    Printed([replace(beam(), name="Ωμέγα Żółć")], detail="summary")
    assert Printed([beam()]).pdf == first


def test_an_invalid_member_is_named_with_its_field():
    bad = replace(beam(b_w=-300.0), name="B7")
    assert check_member(bad, Display()).assessment is None
    with pytest.raises(UserError) as refusal:
        Printed([beam(), bad])
    assert Display().text(refusal.value.message).startswith("B7: Web width: Must be from")
    with pytest.raises(UserError):
        Printed([])


def test_progress_rises_and_can_cancel():
    shares = []
    Printed([beam(), beam()], progress=lambda done, total: shares.append(done / total))
    assert shares == sorted(shares) and shares[0] == 0 and 0.9 < shares[-1] <= 1

    def cancel(_done, _total):
        raise InterruptedError

    with pytest.raises(InterruptedError):
        Printed([beam()], progress=cancel)


def image(kind, mode, size=(300, 100)):
    file = io.BytesIO()
    Image.new(mode, size).save(file, kind)
    return file.getvalue()


@pytest.mark.parametrize(("kind", "mode"), [("PNG", "RGBA"), ("PNG", "P"), ("JPEG", "CMYK")])
def test_a_logo_is_stored_once_and_shown_on_every_page(kind, mode):
    printed = Printed([beam()], replace(BLOCK, logo=image(kind, mode)), detail="summary")
    assert not printed.warnings and printed.pdf.count(b"/Subtype /Image") == 1
    assert [[each.image.size for each in page.images] for page in printed.reader.pages] == [
        [(300, 100)]
    ] * len(printed.pages)


@pytest.mark.parametrize(
    "logo",
    [b"not an image", image("PNG", "RGB")[:60], image("GIF", "P"), image("PNG", "1", (6000, 6000))],
    ids=["text", "cut short", "another format", "huge"],
)
def test_a_bad_logo_gives_a_warning_and_a_sheet(logo):
    printed = Printed([beam()], replace(BLOCK, logo=logo), detail="summary")
    assert len(printed.warnings) == 1 and "logo" in printed.warnings[0]
    assert "Stone & Sons" in printed.page_text(0) and not printed.reader.pages[0].images
