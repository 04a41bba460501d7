"""What the elements share: the spelling of stored names, and the range of a code's materials."""

import re
from dataclasses import replace

import pytest

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import Choice, Rows, fields_of
from shearkey.member.assessment import assess
from shearkey.units import Display
from tests.support.members import random_members

# A capital alone is a class that a standard names so; a method's id may hold a full stop.
KEY = re.compile(r"[A-Z]|[a-z0-9.]+(-[a-z0-9.]+)*")
LIGHTWEIGHT_CODES = ("aci", "aashto", "csa")


def scope_of(declared, code, **changes):
    """Why the starting member, so changed, is outside a code's range; empty if it is not."""
    example = declared.starters[0]
    inputs = replace(example.inputs, code=code, **changes)
    checks = assess(declared, inputs, declared.table(example.cases)).result.checks
    outside = (check for check in checks if check.status is Status.NOT_APPLICABLE)
    return " ".join(Display().text(check.reason) for check in outside)


def codes(element_ids, keep):
    return [(name, c.id) for name in element_ids for c in element(name).codes if keep(c.id)]


@pytest.mark.parametrize("name", ELEMENT_IDS)
def test_option_keys_and_check_ids_are_spelt_alike(name):
    declared = element(name)
    fields = list(fields_of(declared.inputs).values())
    fields += [cell for f in fields if isinstance(f, Rows) for cell in fields_of(f.row).values()]
    keys = {key for field in fields if isinstance(field, Choice) for key in field.options}
    for code in declared.codes:
        for inputs, table in random_members(declared, code.id, 2, cases=1):
            keys |= {check.id for check in assess(declared, inputs, table).result.checks}
    assert [key for key in keys if not KEY.fullmatch(key)] == []


REINFORCED = ("interface", "anchor", "corbel", "beam")


@pytest.mark.parametrize(
    ("name", "code"), codes(REINFORCED, lambda id: not id.startswith(LIGHTWEIGHT_CODES))
)
def test_lightweight_concrete_is_never_checked_as_normal(name, code):
    assert "lightweight" in scope_of(element(name), code, lambda_=0.85)


@pytest.mark.parametrize(("name", "code"), codes(REINFORCED, lambda id: id.startswith("aci")))
def test_aci_needs_17_mpa_in_every_element(name, code):
    assert "at least 17" in scope_of(element(name), code, f_ck=16.9)
    assert "at least 17" not in scope_of(element(name), code, f_ck=17)


@pytest.mark.parametrize(
    ("name", "code"), codes(REINFORCED, lambda id: id.startswith("en1992-2004"))
)
def test_the_eurocode_needs_steel_of_400_mpa_in_every_element(name, code):
    assert "steel strengths from 400" in scope_of(element(name), code, f_yk=399)
    assert "steel strengths" not in scope_of(element(name), code, f_yk=400)
