"""The sheet that a checker reads."""

import io
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS, element
from shearkey.figures.equation.working import closing_line, step_line
from shearkey.project.checking import check_member
from shearkey.project.notes import Confirmation, Notes
from shearkey.project.starters import example_project, new_member
from shearkey.report.options import SheetOptions
from shearkey.report.sheet import render_sheet
from shearkey.units import MM, Display, N
from tests.report.reading import BLOCK, Printed, beam, with_cases
from tests.support.calculator import check_line

DISPLAY = Display()
EXAMPLE = example_project(DISPLAY)
MOST_PAGES = {"J1": 2, "B1": 3, "C1": 3, "B2": 4, "A1": 4, "P1": 6}
OTHER_CODES = re.compile(r"ACI\b|AASHTO|CSA|NBR|MC ?2010|Model Code|2023")


def standard(*members, **options):
    return Printed(members, detail="standard", **options)


def words(text):
    return DISPLAY.text(text).replace("\u00a0", " ")


def section(printed, title):
    return re.split(r"\d+  [A-Z]", printed.text.split(f"  {title} ", 1)[1])[0]


@pytest.mark.parametrize("name", MOST_PAGES)
def test_the_example_keeps_to_its_pages_and_the_first_stands_alone(name):
    printed = standard(EXAMPLE.member(name))
    assert len(printed.pages) <= MOST_PAGES[name]
    printed.assert_tidy()
    assessment = printed.outcomes[0].assessment
    first = set(re.findall(r"\w+", printed.page_text(0)))
    for check in assessment.result.checks:
        assert set(re.findall(r"\w+", words(check.title))) <= first, check.id
    working = printed.text.split("  Working ")[1]
    for step in assessment.steps[assessment.result.governing.id]:
        is_shown = words(step.description) in working.replace("\u00a0", " ")
        assert step.is_input or is_shown or "Likewise" in working, step.symbol


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_what_is_never_covered_names_no_code(element_id):
    assert not OTHER_CODES.search(" ".join(map(words, element(element_id).not_covered)))


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_every_line_is_true_with_slashes_too(element_id):
    member, count = new_member(element_id), 0
    for code in element(element_id).codes:
        assessment = check_member(replace(member, code=code.id), DISPLAY).assessment
        for check in assessment.result.checks if assessment else ():
            if line := closing_line(assessment.recorded(check.case), check, DISPLAY, is_flat=True):
                check_line(line, absolute=0.0056)
        steps = {id(s): s for each in assessment.steps.values() for s in each} if assessment else {}
        count += sum(check_line(step_line(s, DISPLAY, is_flat=True)) for s in steps.values())
    assert count > 50


def test_every_failing_check_has_its_whole_working():
    printed = standard(with_cases(new_member("corbel"), [2.1]))
    checks = printed.outcomes[0].assessment.result.checks
    failing = [words(check.title) for check in checks if check.status is Status.FAIL]
    assert len(failing) > 2
    assert all(re.search(rf"Check \d+: {title}", printed.text) for title in failing)


def test_what_checks_share_stands_under_its_heading_before_them():
    text = standard(new_member("corbel")).text.split("  Working ")[1]
    places = [text.index(each) for each in ("Materials", "Design compressive strength", "Check ")]
    assert places == sorted(places)


def test_the_engineers_words_and_arithmetic_are_printed():
    member = beam(b_w=DISPLAY.read("2*15 cm", MM))
    member = member.with_loads(member.loads.with_cells({(0, "V"): DISPLAY.read("1.4*27.5", N)}))
    notes = Notes("Edge <b>beam</b>", "Grid B/4", "Model 7, run 3", "First.\n\n" + "Long. " * 400)
    block = replace(BLOCK, client="Port of Sines", approved_by="M. Reis", first_page=101)
    printed = standard(replace(member, notes=notes), block=block)
    assert "Edge <b>beam</b> · Location: Grid B/4" in printed.page_text(0)
    assert "Source of the loads: Model 7, run 3" in printed.text
    assert printed.text.count("Long.") == 400 and not printed.warnings
    assert "2 × 15 cm = 300" in printed.text and "1.4 × 27.5 = 38.5" in printed.text
    for page in range(count := len(printed.pages)):
        head = {word.text for word in printed.pages[page] if word.top < 81}
        assert {"Port of Sines", "M. Reis", f"{101 + page} ({page + 1}/{count})"} <= head
    assert "Approved by: M. Reis" in printed.text
    printed.assert_tidy()


def test_a_confirmed_provision_says_by_whom_and_leaves_the_count():
    member = new_member("pretensioned")
    clauses = check_member(member, DISPLAY).assessment.to_verify
    ticks = tuple(Confirmation.of(each, "J. Stone", "9 March") for each in clauses)
    before, after = (Printed([member], detail="summary", confirmed=c).text for c in ((), ticks))
    assert f"to verify against the standard: {len(clauses)}" in before and "☑" not in before
    assert after.count("Confirmed by J. Stone, 9 March.") == len(clauses)
    assert "to verify against" not in after and "☐" not in after


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_charts_come_by_choice_and_show_no_other_code(element_id):
    member = new_member(element_id)
    assert not OTHER_CODES.search(
        section(Printed([member], detail="summary", charts=True), "Charts")
    )


def test_other_codes_are_charted_when_they_are_compared():
    assert "  Charts" not in Printed([beam()]).text
    assert "by each code" in Printed([beam()], detail="summary", charts=True, compare=True).text


def test_like_members_share_a_schedule_and_one_that_fails_stands_alone():
    members = [
        replace(with_cases(new_member("corbel").with_values({"b": b}), [share]), name=name)
        for name, b, share in (
            ("Ca", 400.0, 0.9),
            ("Cb", 400.0, 1),
            ("Cc", 420.0, 0.8),
            ("Cd", 400.0, 3),
        )
    ]
    printed = standard(*members)
    titles = [each.title for each in printed.reader.outline if not isinstance(each, list)]
    assert titles == ["Summary", "Cb · Corbel", "Cd · Corbel"]
    schedule = section(printed, "Like members")
    for outcome in printed.outcomes[:3]:
        name, width = outcome.member.name, outcome.member.values["b"]
        assert re.search(rf"{name} {width:.0f} LC1: [^✓]*{outcome.utilisation:.2f} ", schedule)
        assert printed.row(0, name)[-1] == "2"
    assert "Cd" not in schedule
    printed.assert_tidy()
    assert "Like members" not in standard(*members[:2], separate=True).text


def test_a_part_of_the_project_is_called_so():
    outcome = check_member(EXAMPLE.member("J1"), DISPLAY)
    pdf = render_sheet(EXAMPLE, [outcome], SheetOptions(DISPLAY, detail="summary")).pdf
    assert "(1 of the project’s 6 members)" in PdfReader(io.BytesIO(pdf)).pages[-1].extract_text()


def test_a_sheet_has_its_own_date_and_identity():
    one, other = (Printed([beam(h=h)], detail="summary").reader for h in (600.0, 650.0))
    assert one.metadata.creation_date.date().isoformat() == "2027-03-09"
    assert one.trailer["/ID"][0] != other.trailer["/ID"][0]
