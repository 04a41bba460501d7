"""Which value of a line of working is at a point of its drawing."""

import math
from collections.abc import Sequence

from shearkey.calc import Step
from shearkey.figures.drawing import Drawing, Run
from shearkey.figures.equation.notation import symbol
from shearkey.figures.equation.typeset import typeset
from shearkey.figures.fonts import ASCENT, DESCENT, text_width
from shearkey.units.numbers import significant

_REACH = 1.5  # beyond a run's own box


def step_at(drawing: Drawing, x: float, y: float, steps: Sequence[Step]) -> Step | None:
    """The one of `steps` whose symbol or number is there. A longer symbol wins over its start."""
    runs = [mark for mark in drawing.marks if isinstance(mark, Run)]
    texts = [run.text for run in runs]
    for hit in (index for index, run in enumerate(runs) if _covers(run, x, y)):
        for spelt, step in sorted(((_runs_of(s), s) for s in steps), key=lambda p: -len(p[0])):
            starts = range(max(hit - len(spelt) + 1, 0), hit + 1)
            if any(texts[start : start + len(spelt)] == spelt for start in starts):
                return step
        for step in steps:
            if _is_value_of(step, texts[hit]):
                return step
    return None


def _covers(run: Run, x: float, y: float) -> bool:
    right = run.x + text_width(run.text, run.size, run.face)
    is_level = run.y - ASCENT * run.size - _REACH <= y <= run.y + DESCENT * run.size + _REACH
    return is_level and run.x - _REACH <= x <= right + _REACH


def _runs_of(step: Step) -> list[str]:
    return [m.text for m in typeset(symbol(step.symbol), 10, "").marks if isinstance(m, Run)]


def _is_value_of(step: Step, text: str) -> bool:
    try:
        number = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        return False
    return math.isclose(number * 10.0 ** significant(step.value)[1], step.value, rel_tol=6e-4)
