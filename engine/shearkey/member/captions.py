"""What the elements' sketches, charts and tables have in common."""

import numpy as np

from shearkey.calc import Result
from shearkey.inputs import LoadTable
from shearkey.member.catalogues import US_BARS
from shearkey.text import Text, _, verbatim
from shearkey.units import MM, MM_SMALL, Quantity


def _by_diameter(diameter: float) -> Text:
    return _("⌀{diameter}", diameter=Quantity(diameter, MM_SMALL))


def bar_name(diameter: float) -> Text:
    """A US bar goes by its number, as “#4”; any other by its diameter."""
    numbers = (number for number, size in US_BARS.items() if abs(size - diameter) < 1e-3)
    return next(map(verbatim, numbers), _by_diameter(diameter))


def bars_caption(count: int, diameter: float, is_rebar: bool = True) -> Text:
    """A half-inch strand or anchor is no #4 bar, so it is not `is_rebar`."""
    name = bar_name(diameter) if is_rebar else _by_diameter(diameter)
    return _("{count} {bar}", count=count, bar=name)


def spaced(bars: Text | int, s: float) -> Text:
    """As in “7 ⌀8 @ 200 mm”."""
    return _("{stirrups} @ {s}", stirrups=bars, s=Quantity(s, MM))


def worst_cases(table: LoadTable, result: Result, most: int) -> tuple[LoadTable, Text | None]:
    """The load cases for a chart to show, and its note if any are left out."""
    ranked = np.argsort(-np.nan_to_num(result.case_utilisations), kind="stable")
    note = _("The {count} worst load cases are shown.", count=most)
    return table.only(ranked[:most].tolist()), note if len(table) > most else None
