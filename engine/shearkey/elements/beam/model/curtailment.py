"""Where added bars that stop short count."""

from typing import Any

import numpy as np

from shearkey.calc import Array, Numbers, assumption
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import effective_depth, extent
from shearkey.elements.beam.model.statics import SpanCode
from shearkey.text import _

CURTAILED = assumption(
    _(
        "Added bars count in bending from their full anchorage length past their ends, and in the "
        "concrete's shear resistance from d further on."
    )
)


def _reaches(code: SpanCode, beam: Beam) -> list[tuple[float, float, float, float]]:
    """Of each row: its ends, its anchorage length and d."""
    found = []
    for row in beam.added_bars:
        top = row.face == "top"
        found.append(
            (*extent(beam, row), code.development(beam, top, row.bar), effective_depth(beam, top))
        )
    return found


def changes(code: SpanCode, beam: Beam) -> list[float]:
    """The places at which a row ends or begins to count."""
    return [
        x
        for start, end, l_bd, d in _reaches(code, beam)
        for inwards in (0, l_bd, l_bd + d)
        for x in (start + inwards, end - inwards)
    ]


def presence(code: SpanCode, beam: Beam, before: Numbers, after: Numbers) -> dict[str, Any]:
    """For a section that answers for the length from `before` to `after`, by the fields of
    `BeamActions`: whether each row counts in bending, whether in shear, and whether it stops."""
    rows = _reaches(code, beam)

    def runs_past(margins: list[float]) -> tuple[Any, ...]:
        pairs = zip(rows, margins, strict=True)
        return tuple((before >= row[0] + by) & (after <= row[1] - by) for row, by in pairs)

    return {
        "counted": runs_past([l_bd for _start, _end, l_bd, _d in rows]),
        "anchored": runs_past([l_bd + d for _start, _end, l_bd, d in rows]),
        "is_cut": tuple(
            ((before <= start) & (start <= after)) | ((before <= end) & (end <= after))
            for start, end, _l_bd, _d in rows
        ),
    }


def largest_nearby(x: Array, values: Array, beam: Beam) -> Array:
    """At each of these sorted places, the largest value within the longest shift of the moment
    diagram that any code gives, and one place beyond it."""
    reach = 1.7 * max(effective_depth(beam, top) for top in (False, True))
    first = np.maximum(np.searchsorted(x, x - reach, "right") - 1, 0)
    last = np.minimum(np.searchsorted(x, x + reach) + 1, len(x))
    bounds = np.column_stack([first, last]).ravel()
    largest: Array = np.maximum.reduceat(np.append(values, 0), bounds)[::2]
    return np.maximum(largest, 0)
