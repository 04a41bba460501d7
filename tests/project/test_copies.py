from dataclasses import replace

import numpy as np
import pytest

from shearkey.elements import element
from shearkey.inputs import LoadTable
from shearkey.project.checking import check_copies, check_member
from shearkey.project.starters import new_member
from shearkey.units import Display

CODES = [
    (name, code.id)
    for name in ("interface", "anchor", "corbel", "beam")
    for code in element(name).codes
]


def digest(result):
    checks = {c.id: (c.status, c.case, c.reason and c.reason.template) for c in result.checks}
    warnings = {Display().text(warning) for warning in result.warnings}
    reach = {mode.id for mode in result.not_checked}, set(result.noted_clauses)
    return checks, warnings, reach, result.case_ranks.tolist(), result.governing_case


def figures(result):
    checks = sorted(result.checks, key=lambda check: check.id)
    steel = result.steel_required and result.steel_required.value
    values = (value for c in checks for value in (c.utilisation, c.demand, c.capacity))
    return np.array([steel, *values], dtype=float)


@pytest.mark.parametrize(
    ("name", "code", "values"),
    [*((*each, {}) for each in CODES), ("beam", "en1992-2004", {"mode": "stations"})],
)
def test_copies_that_are_checked_together_get_what_each_gets_alone(name, code, values):
    model, random = (
        replace(new_member(name).with_values(values), code=code),
        np.random.default_rng(2),
    )
    least = 0.1 if name == "corbel" else -1

    def loaded(count, scale, torque=0):
        columns = {
            key: samples[0] * scale * random.uniform(least, 1, count)
            for key, samples in model.loads.columns.items()
        }
        columns |= {"T": np.full(count, torque * 1e6)} if "T" in columns else {}
        columns |= {"x": random.uniform(300, 3000, count)} if "x" in columns else {}
        return model.with_loads(LoadTable(tuple(map(str, range(count))), columns))

    members = [loaded(4, 0.2), loaded(1, 1), loaded(5, 6, torque=9), loaded(2, 1e-4)]
    for member, together in zip(members, check_copies(members, Display()), strict=True):
        alone = check_member(member, Display())
        assert together.complaints == alone.complaints
        if alone.assessment:
            mine, theirs = together.assessment.result, alone.assessment.result
            assert digest(mine) == digest(theirs)
            assert figures(mine) == pytest.approx(figures(theirs), rel=1e-6, nan_ok=True)
