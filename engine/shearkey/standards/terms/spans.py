"""What a code says of shear near the supports of a span, and of a span too deep for sections."""

from collections.abc import Callable
from typing import NamedTuple

from shearkey.calc import Clause, Value, assumption
from shearkey.text import _

DEEP_BELOW_3H = assumption(_("A beam whose span is less than 3 h is taken as a deep beam."))


class NearLoads(NamedTuple):
    """The reduction of a point load within 2 d of a direct support."""

    beta: Callable[[Value, Value], Value]
    """Given its distance and d."""
    clause: Clause
    from_faces: bool
    """Whether that distance is the clear one, or that between centres."""


class SpanRules(NamedTuple):
    control_distance: Callable[[Value, Value], Value]
    """From the face of the support, given d and h."""
    control_clause: Clause
    deep_ratio: float
    """A beam whose span is less than this many depths is a deep beam."""
    deep_clause: Clause
    deep_by_clear_span: bool = False
    """Otherwise by the effective span, which reaches h/2 at most into a support."""
    deep_load_ratio: float | None = None
    """So is one with a point load within this many depths of a support's face."""
    near_loads: NearLoads | None = None
    checks_chord: bool = False
    """The peak moment then enters a check, so the sheet shows where it comes from."""
