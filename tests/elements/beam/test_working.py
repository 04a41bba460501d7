"""What the beam's working prints."""

import re

from shearkey.project.checking import check_member
from shearkey.project.starters import example_project
from shearkey.units import Display
from tests.report.reading import Printed


def test_bars_that_do_not_count_cite_the_reason_and_are_not_multiplied_by_zero():
    display = Display()
    span = example_project(display).member("B2")
    steps = {step.symbol: step for step in check_member(span, display).assessment.steps["bending"]}
    assert steps["F_s,top,s"].value == 0 and steps["F_s,bot,s"].clause is None
    assert "buckling" in display.text(steps["F_s,top,s"].clause.statement)
    assert not re.search(r"=\s+0\s*·", Printed([span], detail="standard").text)
