"""No input can be weakened unnoticed.

A passing member is loaded until it is near its limit. Each input in turn then goes as far towards
the weak end of its range as the form allows. The member must stop passing, or name the input's mode
as not checked, or the element's plan must say why that input carries no load.
"""

import random
from dataclasses import replace
from importlib import import_module

import pytest

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import (
    LoadTable,
    Number,
    Rows,
    fields_of,
    validate,
    value_at,
    values_of,
    with_value,
)
from shearkey.member.assessment import assess
from shearkey.units import Display

NEAR = 0.97
CODES = [(name, c.id) for name in ELEMENT_IDS for c in element(name).codes if not c.is_research]


class Subject:
    """A member's values and load cases, which may or may not be valid."""

    def __init__(self, declared, code, values, table):
        self.declared, self.code, self.values, self.table = declared, code, values, table
        self.inputs, self.problems = validate(declared.inputs, code, values, Display())

    def changed(self, path, value):
        return Subject(self.declared, self.code, with_value(self.values, path, value), self.table)

    def result(self):
        return assess(self.declared, self.inputs, self.table).result

    def passes(self):
        return not self.problems and self.result().status is Status.PASS

    def numbers(self):
        """The path, the plan's name and the field of each number that describes the member."""
        for name, field in fields_of(self.declared.inputs).items():
            if not field.applies(self.inputs) or field.group.is_research:
                continue
            places = [((name,), name, field)]
            if isinstance(field, Rows):
                cells, rows = fields_of(field.row).items(), range(len(self.values[name]))
                places = [((name, n, key), f"{name}.{key}", f) for n in rows for key, f in cells]
            for path, label, each in places:
                is_amount = isinstance(each, Number) and not each.is_factor
                if is_amount and each.applies(self.inputs):
                    yield path, label, each

    def loaded(self, factor):
        values, fields = self.values, fields_of(self.declared.inputs)
        for path, _name, field in self.numbers():
            is_force = field.unit.base.startswith("newton")
            if fields[path[0]].is_load and is_force and (value := value_at(values, path)):
                values = with_value(values, path, value * factor)
        columns = {name: column * factor for name, column in self.table.columns.items()}
        return Subject(self.declared, self.code, values, LoadTable(self.table.names, columns))


def furthest(holds, good, bad, steps):
    if holds(bad):
        return bad
    for _step in range(steps):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def near_its_limit(subject, rng):
    """With its lengths and strengths shaken a little, if it passes so too."""
    shaken = subject
    for path, _name, field in subject.numbers():
        value = value_at(subject.values, path)
        # One that left the end of its range could only be weakened by the width of the shake.
        is_free = value and field.low < value < field.high
        if is_free and not field.integer and not field.catalogue and rng.random() < 0.2:
            shaken = shaken.changed(path, value * rng.uniform(0.97, 1.03))
    subject = shaken if shaken.passes() else subject
    assert subject.passes(), subject.problems or subject.result().governing
    return subject.loaded(NEAR * furthest(lambda k: subject.loaded(k).passes(), 1, 9, 9))


def weakened(subject, path, field, end):
    def at(value):
        return subject.changed(path, round(value) if field.integer else value)

    start = value_at(subject.values, path)
    if start is None:  # a blank has no value to start from: take the middle of the range
        start = (field.low + field.high) / 2
    return at(furthest(lambda value: not at(value).problems, start, end, 10))


@pytest.mark.parametrize(("name", "code"), CODES)
def test_no_input_can_be_weakened_unnoticed(name, code):
    declared, plan = element(name), import_module(f"tests.sabotage.{name}").PLAN
    rng, unnoticed, tried = random.Random(f"{name} {code}"), [], 0
    for example in plan.members(code):
        values = values_of(replace(example.inputs, code=code))
        subject = near_its_limit(
            Subject(declared, code, values, declared.table(example.cases)), rng
        )
        trials = [
            (label, weakened(subject, path, field, end))
            for path, label, field in subject.numbers()
            for end in plan.weak_ends(label, field)
        ]
        fields = fields_of(declared.inputs)
        trials += [
            (label, subject.changed((label,), weaker))
            for label, weaker in plan.weaker.items()
            if fields[label].applies(subject.inputs)
        ]
        for label, trial in trials:
            if trial.values == subject.values or plan.carries_no_load(label, subject.inputs):
                continue
            tried += 1
            if trial.passes():
                left = {each.id for each in trial.result().not_checked}
                if plan.modes.get(label) not in left:
                    unnoticed.append((example.name, label))
    assert not unnoticed, "; ".join(f"{member}: {label}" for member, label in unnoticed)
    assert tried >= 8


@pytest.mark.parametrize("name", ELEMENT_IDS)
def test_a_plan_names_only_inputs_that_exist(name):
    plan, fields = import_module(f"tests.sabotage.{name}").PLAN, fields_of(element(name).inputs)
    tables = {key: each.row for key, each in fields.items() if isinstance(each, Rows)}
    known = {*fields, *(f"{key}.{cell}" for key, row in tables.items() for cell in fields_of(row))}
    assert {*plan.high, *plan.both, *plan.weaker, *plan.modes, *plan.idle} <= known
    assert all(len(idle.reason) > 20 for idle in plan.idle.values())
