"""Many load cases at once give what each gives alone, recorded."""

import random

import numpy as np
import pytest

from shearkey.elements.anchor import ELEMENT
from shearkey.inputs import LoadTable
from shearkey.member.assessment import assess
from shearkey.units import Display
from tests.elements.anchor.test_properties import CODES, random_anchorage, random_base

SIZES = {"N": 4e5, "V_x": 3e4, "V_y": 3e4, "M_x": 4e7, "M_y": 4e7, "T": 5e6}
FAMILIES, OF_EACH = 4, 5


def similar_cases(seed):
    """Families of like cases, shuffled, so that groups are large and scattered."""
    rng, count = np.random.default_rng(seed), FAMILIES * OF_EACH
    order, columns = rng.permutation(count), {}
    for name, size in SIZES.items():
        typical = rng.uniform(-size, size, FAMILIES) * (rng.random(FAMILIES) < 0.7)
        columns[name] = (np.repeat(typical, OF_EACH) * rng.uniform(0.6, 1.4, count))[order]
    columns["E"] = 1.0 * (order < OF_EACH)
    return LoadTable(tuple(map(str, range(count))), columns)


@pytest.mark.parametrize("code", CODES)
def test_arrays_and_the_recorded_run_agree(code):
    rng, text = random.Random(code + " arrays"), Display().text
    for seed in range(6):
        table = similar_cases(seed)
        member = random_base(rng, code) if seed % 3 else random_anchorage(rng, code)[0]
        assessment = assess(ELEMENT, member, table)
        result = assessment.result
        alone = [{c.id: c for c in assessment.checks_in(case)} for case in range(len(table))]
        for case, checks in enumerate(alone):
            ranks = [check.status.rank for check in checks.values()]
            assert result.case_status(case).rank == max(*ranks, 1)
            if (governing := result.case_check(case)) and result.case_utilisation(case):
                assert checks[governing.id].status is result.case_status(case)
        assert {check.id for check in result.checks} == {id for each in alone for id in each}
        for check in result.checks:
            others = [each[check.id] for each in alone if check.id in each]
            assert check.status.rank == max(other.status.rank for other in others)
            own = alone[check.case][check.id]
            assert text(check.location) == text(own.location), check.id
            numbers = check.demand or 0, check.capacity or 0
            assert numbers == pytest.approx((own.demand or 0, own.capacity or 0), rel=1e-6), (
                check.id
            )
            if check.utilisation is not None:
                peers = [each.utilisation or 0 for each in others if each.status is check.status]
                assert check.utilisation == pytest.approx(max(peers), rel=1e-6), check.id
