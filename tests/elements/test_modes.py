"""What a verdict says of each way to fail. The first tests use a toy element."""

from dataclasses import replace

import numpy as np
import pytest

from shearkey.calc import Status, not_loaded, not_required, not_verified
from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import Elsewhere, Inputs, LoadTable, Record, elsewhere, fields_of, number
from shearkey.member.assessment import assess, evaluate
from shearkey.member.element import Code
from shearkey.member.modes import Mode, answers, mode_of
from shearkey.text import verbatim
from shearkey.units import Display, N
from tests.support.members import random_members

TITLE = verbatim("Title")
SHEAR = Mode("shear", verbatim("Shear"), ("shear-*",))
OF_THE_METHOD = {"scope", "solution", "design-code", "annex"}


class Toy(Inputs):
    elsewhere_shear: str | None = elsewhere(TITLE)


class Force(Record):
    V: float = number("V", TITLE, N, 0, (0, 100))


def outcome(check, *forces, modes=(SHEAR,), **inputs):
    def method(c, toy, loads):
        c.check("other", TITLE, 1, 2, N, None)
        check(c, loads.V)

    table = LoadTable(tuple(map(str, forces)), {"V": np.array(forces, dtype=float)})
    return evaluate(Code("toy", TITLE, method, modes=modes), Toy(**inputs), Force, table)


def statuses(result):
    return [result.case_status(case) for case in range(len(result.case_ranks))]


def test_a_mode_without_an_answer_is_not_verified_unless_it_is_waived():
    assert outcome(lambda c, V: None, 5).status is Status.NOT_VERIFIED
    waived = (replace(SHEAR, waiver=lambda toy: TITLE),)
    result = outcome(lambda c, V: None, 5, modes=waived)
    assert (result.status, result.not_checked) == (Status.PASS, ())
    assert [each.status for each in answers(waived, Toy(), result)] == [Status.NOT_REQUIRED]


@pytest.mark.parametrize("forces", [(5, 20), (20,), (5,)])
def test_a_tick_lifts_not_verified_but_never_hides_a_failure(forces):
    def check(c, V):
        c.check("shear-web", TITLE, V, 10, N, None, unless=[not_verified(True, TITLE)])

    assert not outcome(check, *forces).status.is_acceptable
    result = outcome(check, *forces, elsewhere_shear="Sheet 4")
    assert statuses(result) == [Status.PASS if V < 10 else Status.FAIL for V in forces]
    assert [Display().text(each.reason) for each in result.not_checked] == [
        "Designed elsewhere: Sheet 4"
    ]


def test_a_check_at_best_can_fail_but_cannot_pass():
    def check(c, V):
        with c.at_best():
            c.check("shear-web", TITLE, V, 10, N, None)
        SHEAR.leave(c, TITLE)

    result = outcome(check, 9)
    assert (result.status, result.utilisation) == (Status.PASS, 0.5)
    assert [check.id for check in result.checks] == ["other"]
    assert [each.id for each in result.not_checked] == ["shear"]
    assert statuses(outcome(check, 9, 11)) == [Status.PASS, Status.FAIL]


def test_the_reason_for_not_required_comes_from_a_case_that_has_the_action():
    def check(c, V):
        unless = [not_loaded(V <= 0, verbatim("idle")), not_required(True, verbatim("far"))]
        c.check("shear-web", TITLE, V, 10, N, None, unless=unless)

    assert Display().text(outcome(check, 0, 5, 0)["shear-web"].reason) == "far"
    assert Display().text(outcome(check, 0, 0)["shear-web"].reason) == "idle"


@pytest.mark.parametrize("name", ELEMENT_IDS)
def test_every_check_belongs_to_a_mode_and_every_mode_is_answered(name):
    declared = element(name)
    for code in declared.codes:
        assert code.modes
        for inputs, table in random_members(declared, code.id, 6, seed=9):
            for check in assess(declared, inputs, table).result.checks:
                assert check.id in OF_THE_METHOD or mode_of(code.modes, check.id), check.id
                assert "has no check for it" not in Display().text(check.reason), check.id


@pytest.mark.parametrize("name", ELEMENT_IDS)
def test_every_tick_belongs_to_a_mode(name):
    declared = element(name)
    ticks = {key for key, each in fields_of(declared.inputs).items() if isinstance(each, Elsewhere)}
    modes = {mode.id.replace("-", "_") for code in declared.codes for mode in code.modes}
    assert ticks <= {f"elsewhere_{mode}" for mode in modes}
