"""A member whose inputs contradict each other is still drawn."""

import math

import pytest

from shearkey.elements import ELEMENT_IDS
from shearkey.figures.drawing import Path
from shearkey.figures.palette import LIGHT
from shearkey.figures.sketch.layout import layout_sketch
from shearkey.inputs import numbers_of
from shearkey.project.checking import validate_member
from shearkey.project.clashes import clash_sketch
from shearkey.project.starters import example_project
from shearkey.units import Display


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_each_number_at_each_end_of_its_range_is_valid_or_drawn(element_id):
    display, drawn, lost = Display(), 0, []
    members = (m for m in example_project(display).members if m.element_id == element_id)
    for member in members:
        for name, field in numbers_of(member.element.inputs).items():
            for value in (field.low, field.high):
                outcome = validate_member(member.with_value((name,), value), display)
                if outcome.is_valid or not field.allows(value):
                    continue
                views = clash_sketch(outcome)
                marks = layout_sketch(views, 400, 300, 10, LIGHT, display).drawing.marks
                points = (p for mark in marks if isinstance(mark, Path) for p in mark.points)
                assert all(math.isfinite(x + y) for x, y in points)
                drawn += bool(views)
                lost += [] if views else [(name, value)]
    assert drawn > 4 * len(lost), lost


def test_a_default_is_never_drawn_in_place_of_an_unusable_value():
    member = example_project(Display()).member("C1").with_value(("h",), -5.0)
    assert not clash_sketch(validate_member(member, Display()))
