"""The checking engineer's calculator: it sees printed text only, and shares no code with the
engine's arithmetic."""

import math
import re

from shearkey.calc.working import steps_behind
from shearkey.figures.equation.notation import linear
from shearkey.figures.equation.working import closing_line, step_line
from shearkey.units import Display

KEYS = {
    "sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "min": min, "max": max, "abs": abs,
    "ceil": math.ceil, "floor": math.floor, "pi": math.pi,
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: 0.0 if x == 90 else math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: 0.0 if x == 90 else 1 / math.tan(math.radians(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "squared": lambda function: lambda x: function(x) ** 2,
}  # fmt: skip
SIGNS = {"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", "°": "", "≤": "<=", "≥": ">="}
# Half a unit in the fourth figure of the result, and as much again from the rounded operands.
TOLERANCE = 1.2e-3


def key_in(text, decimal_mark="."):
    if decimal_mark == ",":
        text = text.replace(",", ".").replace(";", ",")
    text = re.sub(r"×10\^\((−?\d+)\)", r"e\1", text)
    text = re.sub(r"\bsen(?=[(^])", "sin", text)
    text = re.sub(r"(sin|cos|tan|cot)\^\(2\)", r"squared(\1)", text)
    for sign, key in SIGNS.items():
        text = text.replace(sign, key)
    return eval(text, {"__builtins__": {}}, KEYS)


def check_line(line, decimal_mark=".", absolute=1e-12):
    """Assert that one printed line is true. Returns whether it had anything to evaluate."""
    whole = " = ".join(map(linear, line.parts))
    for condition in line.conditions:
        printed = linear(condition.in_numbers)
        assert not_a_number(printed) or key_in(printed, decimal_mark), f"{printed} in {whole}"
    if line.substituted is None or not_a_number(whole):
        return False
    stated = key_in(re.split("[\u00a0 ]", linear(line.result))[0].lstrip(">"), decimal_mark)
    keyed = key_in(linear(line.substituted), decimal_mark)
    if ">999" in whole:
        assert keyed > 999, whole
    else:
        assert math.isclose(keyed, stated, rel_tol=TOLERANCE, abs_tol=absolute), f"{keyed}: {whole}"
    return True


def not_a_number(printed):
    return "–" in printed or re.search(r"(?<![_,\w])∞", printed)


def check_steps(values, display=None):
    """Evaluate every printed line behind these recorded values. Returns how many there were."""
    display = display or Display()
    steps = steps_behind(values)
    return sum(check_line(step_line(step, display), display.decimal_mark) for step in steps)


def check_working(assessment, case=0, display=None):
    """Evaluate every line that can be printed for one load case. Returns how many there were."""
    display = display or Display()
    run = assessment.recorded(case)
    for result in assessment.checks_in(case):
        if line := closing_line(run, result, display):
            check_line(line, display.decimal_mark, absolute=0.0056)  # printed with two decimals
    sides = [side for check in run.checks for side in (check.demand, check.capacity, *check.shows)]
    return check_steps([*sides, *run.outputs], display)
