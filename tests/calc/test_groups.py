"""A method may branch on a load, and still be given arrays."""

import numpy as np

from shearkey.calc import Status
from shearkey.calc.groups import one_of
from shearkey.inputs import Inputs, LoadTable, Record, number
from shearkey.member.assessment import evaluate
from shearkey.member.element import Code
from shearkey.text import verbatim
from shearkey.units import ONE

PUSH, PULL, LOW, HIGH = map(verbatim, ("push", "pull", "low", "high"))


class Load(Record):
    F: float = number("F", PUSH, ONE, 0, (-99, 99))


def result_of(method, *forces):
    table = LoadTable(tuple(map(str, forces)), {"F": np.array(forces, dtype=float)})
    return evaluate(Code("code", PUSH, method), Inputs(), Load, table)


def test_scattered_groups_keep_their_rows_and_share_the_costly_work():
    worked = []

    def method(c, _inputs, loads):
        size = c.once(lambda: worked.append(1) or np.abs(loads.F))
        if c.alike(loads.F > 0):
            c.check("pull", PULL, size, 4, ONE, None, location=one_of((LOW, HIGH), 1 * (size > 2)))
        else:
            c.check("push", PUSH, size, 20 if c.alike(size > 5) else 10, ONE, None)

    result = result_of(method, 1, -2, 5, -8, 3, -4)
    assert result.case_utilisations.tolist() == [0.25, 0.2, 1.25, 0.4, 0.75, 0.4]
    pull = result["pull"]
    assert (pull.status, pull.case, pull.location) == (Status.FAIL, 2, HIGH)
    assert result["push"].case == 3  # the first of equals, in whichever order the groups ran
    assert worked == [1]


def test_a_detailing_rule_that_holds_does_not_govern():
    def method(c, _inputs, loads):
        c.check("cover", LOW, loads.F, 2, ONE, None, detailing=True)

    result = result_of(method, 1, 3)
    assert result.case_check(0) is None and result.case_check(1).id == "cover"
