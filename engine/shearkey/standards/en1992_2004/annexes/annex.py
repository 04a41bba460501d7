"""What is known of one country's national annexes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from shearkey.text import Text


class Subject(Enum):
    """A part of the Eurocodes whose national choices are known, or not, as a whole."""

    JOINTS = auto()
    SHEAR = auto()
    BENDING = auto()
    TORSION = auto()
    CORBELS = auto()
    PRESTRESS = auto()
    ANCHORS = auto()


@dataclass(frozen=True, eq=False)
class Annex:
    """Its rules are functions in the modules beside its data."""

    id: str
    title: Text
    edition: Text
    known: frozenset[Subject]
    """Where every parameter is known. Elsewhere a member is not verified."""
    values: Mapping[str, float] = field(default_factory=dict)
    """Those that differ from the recommended ones, by their key in the design basis."""
    materials: Mapping[str, float] = field(default_factory=dict)
    """The country's usual ones, which a new basis starts with."""
    allows_6_10_a_b: bool = True
    remark: Text | None = None
