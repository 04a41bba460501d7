"""The sketch of a member that cannot be calculated because its inputs contradict each other."""

from collections.abc import Sequence

import numpy as np

from shearkey.calc import Calc
from shearkey.calc.result import Tally
from shearkey.figures.sketch import Arrow, Item, Shape, Style, Turn, View
from shearkey.inputs import numbers_of
from shearkey.member.element import Scene
from shearkey.project.checking import Outcome
from shearkey.text import _


def clash_sketch(outcome: Outcome) -> Sequence[View]:
    """Geometry and steel alone. Nothing if a value is unusable in itself, since a default then
    stands in for it, or if the inputs describe no shape at all."""
    inputs, element = outcome.inputs, outcome.member.element
    if outcome.is_valid or outcome.problems != tuple(inputs.problems()):
        return ()
    run, tally = Calc(), Tally(1)
    run.run(Calc.in_scope, False, _("Out of date"))
    tally.add(run, 0, 1)
    unloaded = element.loads(**dict.fromkeys(numbers_of(element.loads), 0.0))
    scene = Scene(inputs, unloaded, outcome.member.loads, tally.result(), lambda: run, "")
    try:
        with np.errstate(all="raise", under="ignore"):
            views = element.sketch(scene)
    except (ArithmeticError, LookupError, ValueError):
        return ()
    return [View(view.title, list(filter(_is_given, view.items))) for view in views]


def _is_given(item: Item) -> bool:
    if isinstance(item, Arrow | Turn):
        return bool(item.field)
    return not (isinstance(item, Shape) and item.style in (Style.COMPRESSION, Style.FAILURE))
