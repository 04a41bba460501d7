import re
from dataclasses import replace

import pytest

from shearkey.calc.clause import Confidence
from shearkey.calc.working import clauses_of
from shearkey.figures.equation.working import steps_of
from shearkey.project.basis import DesignBasis
from shearkey.project.checking import check_member
from shearkey.project.model import TitleBlock
from shearkey.project.starters import new_member
from shearkey.units import Display
from tests.report.reading import BLOCK, Printed, beam, with_cases

DISPLAY = Display()


def as_printed(text):
    return DISPLAY.text(text).replace("\u00a0", " ")


def loaded_to(*utilisations, names=None):
    member = beam(cot_theta=2.0)
    present = check_member(member, DISPLAY).assessment.result["shear"].utilisation
    return with_cases(member, [each / present for each in utilisations], names)


@pytest.fixture(scope="module")
def corbel():
    return Printed([new_member("corbel")])


def test_a_hair_above_one_never_reads_as_a_pass():
    printed = Printed([loaded_to(1.00002)])
    assert "✗ FAIL  1.00002" in printed.text and "PASS" not in printed.text
    *_start, demand, capacity, utilisation, status = printed.row(0, "Shear resistance")
    assert float(demand.split()[0]) > float(capacity.split()[0])
    assert (utilisation, status) == ("1.00002", "✗ Fail")
    above, below = re.search(r"= (\S+) (\S+) = 1.00002 > 1 ", printed.text).groups()
    assert float(above) > float(below)
    assert all("✗ Fail  1.00002" in printed.page_text(n) for n in range(len(printed.pages)))


def test_a_member_outside_the_code_says_why_and_shows_no_pass():
    printed = Printed([beam(f_ck=100.0)])
    reason = as_printed(printed.outcomes[0].assessment.result.governing.reason)
    assert "NOT APPLICABLE" in printed.text and reason in printed.page_text(0)
    assert "✓" not in printed.text
    printed.assert_tidy()


def test_only_the_inputs_that_apply_are_listed():
    assert "Stirrup diameter" in Printed([beam()], detail="summary").text
    assert "Stirrup diameter" not in Printed([beam(has_stirrups=False)], detail="summary").text


def test_an_input_keeps_its_typed_figures_but_not_those_of_a_conversion():
    member = beam(b_w=12.3125 * 25.4, h=600.0)
    text = Printed([member], display=Display(units="us"), detail="summary").text
    assert "12.3125 in" in text and "Overall depth h 23.62 in" in text


def numbered_lines(printed):
    """Each line of working by its number, with the words on its first baseline."""
    return [
        (int(word.text), [w.text for w in page if abs(w.bottom - word.bottom) < 0.1])
        for page in printed.pages
        for word in page
        if word.text.isdigit() and abs(word.right - 68) < 0.05 and word.size == 6.8
    ]


def test_a_shared_step_is_printed_once_and_referred_to_by_its_number(corbel):
    lines = numbered_lines(corbel)
    assert [number for number, _words in lines] == list(range(1, len(lines) + 1))
    [number] = [number for number, words in lines if "Design compressive strength" in words]
    assert len(re.findall(rf"f cd = 23.33  MPa  \[{number}\]", corbel.text)) >= 2


def test_every_step_of_every_check_is_printed():
    corbel = Printed([new_member("corbel", basis=DesignBasis.usual("aci"))])  # has one to verify
    assessment = corbel.outcomes[0].assessment
    steps = [s for c in assessment.result.checks for s in steps_of(assessment.recorded(c.case), c)]
    assert len(steps) > 100
    for step in steps:
        assert step.is_input or as_printed(step.description) in corbel.text
    statements = {Confidence.OWN_CHOICE: [], Confidence.UNVERIFIED: []}
    for clause in (*clauses_of(steps), *assessment.result.noted_clauses):
        statements.get(clause.confidence, []).append(as_printed(clause.statement))
    not_covered = map(as_printed, assessment.element.not_covered)
    sections = re.split(
        r"\d+  (?:Assumptions|Verify against the standard|Not covered)", corbel.text
    )
    for section, expected in zip(sections[1:], [*statements.values(), [*not_covered]], strict=True):
        assert expected and all(statement in section for statement in expected)


def test_the_working_of_a_check_is_that_of_its_own_governing_case():
    printed = Printed([loaded_to(0.3, 0.9, 0.6)])
    assert "Governing load case: LC2 (of 3)" in printed.text
    working = printed.text.split("Check 1: Shear resistance", 1)[1]
    assert working.startswith(" Load case: LC2") and "= 0.90 ≤ 1" in working


def test_a_summary_drops_the_working_and_keeps_what_to_verify(corbel):
    summary = Printed([new_member("corbel")], detail="summary")
    assert "Working" not in summary.text and "Charts" not in summary.text
    assert len(summary.pages) < len(corbel.pages) / 2

    def notes(printed):
        return re.sub(r"\d+  ", "", printed.text.split("  Assumptions")[1])

    assert notes(summary) == notes(corbel)


@pytest.mark.parametrize("count", [50, 130, 3000])
def test_every_load_case_has_its_utilisation(count):
    member = loaded_to(*(0.6 + (37 * case % count) / count / 2 for case in range(count)))
    printed = Printed([member])
    result = printed.outcomes[0].assessment.result
    row = r"\b(\d+) LC\1 [^✓✗]*? (\d\.\d+) ([✓✗])"
    if count > 1000:
        row = r"\b(\d+) (\d\.\d+) ([✓✗]) LC\1\b"
    found = {int(number): (figure, sign) for number, figure, sign in re.findall(row, printed.text)}
    assert found == {
        case + 1: (
            DISPLAY.utilisation(result.case_utilisation(case)),
            result.case_status(case).sign,
        )
        for case in range(count)
    }
    assert len(printed.pages) < 12 + count / 250
    if count == 130:
        printed.assert_tidy()
        pages = [printed.page_text(page) for page in range(len(printed.pages))]
        assert all("Governing check" in page for page in pages if re.search(r"\d+ LC\d+ \d", page))


def test_a_long_list_leads_with_its_worst_cases():
    printed = Printed([loaded_to(*[0.5] * 70, 1.3, 1.1)], detail="summary")
    listing = printed.text.split("Of 72 load cases (Fail: 2; Pass: 70)")[1]
    assert re.findall(r"LC\d+", listing)[:2] == ["LC71", "LC72"]


@pytest.mark.parametrize("words", ["<b>A&B</b> &amp;", r") Tj (\ {name} %s", "=1+1 Ação Ø"])
def test_users_text_stays_text(words):
    member = replace(loaded_to(0.5, 0.6, names=[words, "B"]), name=words)
    printed = Printed([member], replace(BLOCK, project=words), detail="summary")
    assert printed.reader.pages[0].extract_text().count(words) >= 3
    assert f"1 {words}" in printed.text and not printed.warnings
    assert printed.reader.metadata.title == words
    assert printed.reader.outline[0].title.startswith(words)


def test_what_the_font_lacks_gives_a_warning_and_a_visible_gap():
    name = "梁 1\tA\nB\x00\u202eC\ud800 e\u0301 😀 אב"
    printed = Printed([replace(beam(), name=name)], detail="summary")
    assert "\ufffd 1 A B C\ufffd é \ufffd \ufffd\ufffd · " in printed.text
    [warning] = printed.warnings
    assert all(letter in warning for letter in ("梁", "😀", "א", "U+D800"))


@pytest.mark.parametrize("long", ["W" * 5000, "a long name " * 60], ids=["one word", "many"])
def test_long_text_stays_in_its_place_and_in_the_attachment(long, tmp_path):
    member = replace(loaded_to(0.5, 0.9, 0.9, names=[long, long, ""]), name=long)
    printed = Printed([member, beam()], TitleBlock(*[long] * 7))
    printed.assert_tidy()
    assert "cut short" in printed.warnings[0]
    assert "Governing load case: #2 " in printed.text
    assert long in printed.reader.attachments["project.skey"][0].decode()
