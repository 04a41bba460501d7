"""What the standards' rules for bending a bar have in common."""

from typing import NamedTuple


class Hook(NamedTuple):
    """The least that a standard allows, in mm."""

    mandrel: float
    end: float
    """Straight, beyond the bend."""
