"""The example project, and large ones made from it."""

from dataclasses import replace
from itertools import cycle

import numpy as np

from shearkey.inputs import LoadTable
from shearkey.project.starters import example_project
from shearkey.units import Display

DISPLAY = Display()
EXAMPLE = example_project(DISPLAY)


def with_members(count):
    pairs = zip(range(count), cycle(EXAMPLE.members[:5]))
    return replace(EXAMPLE, members=tuple(replace(m, name=f"M{n}") for n, m in pairs))


def with_cases(name, count):
    member = EXAMPLE.member(name)
    factors = np.random.default_rng(0).uniform(0.2, 1, count)
    columns = {key: values[0] * factors for key, values in member.loads.columns.items()}
    loads = LoadTable(tuple(f"ULS {number}" for number in range(count)), columns)
    return replace(EXAMPLE, members=(replace(member, loads=loads),))
