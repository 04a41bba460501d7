"""Many load cases on one column base."""

from dataclasses import replace

import numpy as np

from shearkey.elements.anchor import ELEMENT
from shearkey.inputs import LoadTable
from shearkey.member.assessment import assess
from tests.benchmarks.measuring import Row, duration, seconds

SIZES = {"N": 3e5, "V_x": 3e4, "V_y": 3e4, "M_x": 2e7, "M_y": 2e7, "T": 3e6, "E": 0}
SINGLY = 100


def random_cases(count):
    rng = np.random.default_rng(1)
    columns = {name: size * rng.uniform(-1, 1, count) for name, size in SIZES.items()}
    return LoadTable(tuple(map(str, range(count))), columns)


def timed(member, count):
    """All at once, and each by itself."""
    table = random_cases(count)
    singly = seconds(lambda: [assess(ELEMENT, member, table.only([n])) for n in range(SINGLY)])
    return seconds(lambda: assess(ELEMENT, member, table)), singly * count / SINGLY


def rows():
    for example in (ELEMENT.starters[0], ELEMENT.local_starters[0]):
        member, code = example.inputs, example.inputs.code
        ours, singly = timed(replace(member, attachment="stiffened"), 100_000)
        work, beside = f"Rigid plate, 100,000 cases, {code}", f"one by one {duration(singly)}"
        yield Row(work, duration(ours), beside, "under 5 s", ours < 5)
        ours, singly = (each / 1000 for each in timed(member, 1000))
        work, beside = f"Flexible plate, one of 1000 cases, {code}", f"alone {duration(singly)}"
        yield Row(work, duration(ours), beside, "at most 3 ms", ours <= 3e-3)
