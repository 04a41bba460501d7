"""Members for tests: an element's examples, changed on purpose or at random."""

import random
from dataclasses import replace

import numpy as np

from shearkey.inputs import (
    Choice,
    LoadTable,
    Number,
    Rows,
    Switch,
    fields_of,
    numbers_of,
    validate,
    values_of,
)
from shearkey.member.assessment import assess
from shearkey.units import Display


def examples(element):
    return [*element.starters, *(member for job in element.jobs for member in job.members)]


def assessed(element, loads=None, start=0, **changes):
    """A starting member with some inputs changed, under its own load cases or the one given."""
    example = element.starters[start]
    inputs = replace(example.inputs, **changes)
    _inputs, problems = validate(element.inputs, inputs.code, values_of(inputs), Display())
    assert not problems, [(path, Display().text(message)) for path, message in problems]
    return assess(element, inputs, element.table({"ULS": loads} if loads else example.cases))


def random_members(element, code, count, seed=0, cases=3, wildness=0.15):
    """Valid (inputs, load table) pairs. With probability `wildness` a number that changes goes
    anywhere in its range, ends included; otherwise it stays near an example's."""
    rng = random.Random(f"{element.id} {code} {seed}")
    made = 0
    for _attempt in range(200 * count):
        example = rng.choice(examples(element))
        share = rng.choice([0.05, 0.15, 0.4])
        values = _varied(element.inputs, values_of(example.inputs), rng, share, wildness)
        inputs, problems = validate(element.inputs, code, values, Display())
        if not problems:
            yield inputs, _varied_loads(element, example, rng, cases, wildness)
            made += 1
        if made == count:
            return
    raise AssertionError("hardly any random member is valid")


def _varied(declared, values, rng, share, wildness):
    values = dict(values)
    for name, field in fields_of(declared).items():
        if isinstance(field, Rows):
            values[name] = tuple(_varied(field.row, r, rng, share, wildness) for r in values[name])
        elif rng.random() > share:
            continue
        elif isinstance(field, Number):
            values[name] = _varied_number(field, values[name], rng, wildness)
        elif isinstance(field, Choice):
            values[name] = rng.choice(list(field.options))
        elif isinstance(field, Switch):
            values[name] = not values[name]
    return values


def _varied_number(field, value, rng, wildness):
    if field.blank is not None and rng.random() < 0.5:
        return None
    if rng.random() < wildness:
        value = rng.choice([field.low, field.high, 0, rng.uniform(field.low, field.high)])
    elif value:
        value *= rng.uniform(0.6, 1.5)
    else:
        value = rng.uniform(field.low, field.high) * rng.choice([1, 0.1, 0.01, 1e-3, 1e-4])
    value = min(max(float(f"{value:.4g}"), field.low), field.high)
    return round(value) if field.integer else value


def _varied_loads(element, example, rng, cases, wildness):
    bases = [rng.choice([*example.cases.values()] or [element.loads()]) for _ in range(cases)]
    columns = {
        name: np.array(
            [
                _varied_number(field, getattr(base, name), rng, wildness)
                if rng.random() < (0.5 if getattr(base, name) else wildness)
                else getattr(base, name)
                for base in bases
            ],
            dtype=float,
        )
        for name, field in numbers_of(element.loads).items()
    }
    return LoadTable(tuple(f"ULS {number + 1}" for number in range(cases)), columns)
