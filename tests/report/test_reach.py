"""What a verdict covers, and where the values behind it came from."""

import re
from dataclasses import replace

import pytest

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS
from shearkey.inputs import Elsewhere, fields_of
from shearkey.project.basis import DesignBasis
from shearkey.project.starters import new_member
from shearkey.project.verdicts import reservations
from shearkey.units import Display
from tests.report.reading import Printed, beam


def summary(*members, **options):
    return Printed(members, detail="summary", **options)


def parameter(printed, label):
    """Used, recommended and origin."""
    [page] = [n for n in range(len(printed.pages)) if "Origin" in printed.page_text(n)][:1]
    return printed.row(page, label)[-3:]


def test_a_pass_on_sample_loads_says_so_wherever_it_shows():
    whole, sample = replace(beam(), name="Typed", samples=frozenset()), new_member("beam")
    printed = summary(whole, sample)
    reach = " · ".join(reservations(printed.outcomes[1], Display()))
    assert "On sample loads" in reach and reach in printed.page_text(0)
    assert "(✓) PASS" in printed.page_text(0) and "with reservations: 1" in printed.page_text(0)
    alone = summary(sample)
    assert "(✓) PASS" in alone.text and "◇ a sample value" in alone.text
    assert all(reach in alone.page_text(page) for page in range(len(alone.pages)))
    typed = summary(whole).text
    assert "✓ PASS" in typed and "(✓)" not in typed and "◇" not in typed


def test_a_mode_designed_elsewhere_is_named_with_its_reference():
    ticked = [
        (member.with_values({name: "Sheet S-12"}), name)
        for member in map(new_member, ELEMENT_IDS)
        for name, field in fields_of(member.element.inputs).items()
        if isinstance(field, Elsewhere) and field.applies(member.element.starters[0].inputs)
    ]
    printed = summary(ticked[0][0])
    [left] = printed.outcomes[0].assessment.result.not_checked
    title, first = Display().text(left.title), printed.page_text(0)
    assert printed.outcomes[0].status is Status.PASS and "(✓) PASS" in first
    assert f"Not checked: {title}. Designed elsewhere: Sheet S-12" in first
    assert all(Display().text(a.title) in first for a in printed.outcomes[0].assessment.answers)


def test_a_departure_is_marked_with_the_value_of_the_basis():
    printed = summary(beam(gamma_c=1.2))
    assert "Departures from the design basis: Partial factor, concrete = 1.2." in printed.text
    assert "(basis: 1.5)" in printed.text
    assert parameter(printed, "Partial factor, steel") == ["1.15", "1.15", "Recommended value"]
    assert "1.2 1.5 ▲ This member" in printed.text
    printed.assert_tidy()


def test_an_annex_is_named_and_its_own_values_are_no_departure():
    printed = summary(new_member("corbel", basis=DesignBasis.usual("en1992-2004", "it")))
    assert "▲" not in printed.text and "NTC 2018" in printed.page_text(0)
    assert all("decree of 31 July 2012" in printed.page_text(n) for n in range(len(printed.pages)))
    assert parameter(printed, "Long-term factor, compression") == ["0.85", "1", "Annex: Italy"]


def test_the_values_of_the_office_go_by_their_name():
    own = DesignBasis(entered={"annex": "own", "annex_name": "Nordic", "gamma_c": 1.45})
    printed = summary(new_member("corbel", basis=own))
    assert "Our own values: Nordic" in printed.page_text(0) and "▲" not in printed.text
    assert "Factors set in the design basis: Partial factor, concrete = 1.45." in printed.text
    assert parameter(printed, "Partial factor, concrete") == ["1.45", "1.5", "Nordic"]


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_a_new_american_member_has_no_departure_and_no_annex(element_id):
    member = new_member(element_id, basis=DesignBasis.usual("aci", inch_pound=True))
    text = summary(member, display=Display(units="us")).text
    assert not re.search("▲|no national annex|National parameters", text)
