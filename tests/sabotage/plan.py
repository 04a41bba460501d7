"""What the sabotage test needs to know of an element. A cell is named as `table.column`."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple


class Idle(NamedTuple):
    """Why an input carries no load, in the members of which `when` is true."""

    reason: str
    when: Callable = lambda inputs: True


@dataclass(frozen=True)
class Plan:
    members: Callable
    """Given a code's id, examples that pass under it. Between them they show every input."""
    high: frozenset = frozenset()
    """Numbers whose weak end is the high one, such as a spacing. Any other's is the low one."""
    both: frozenset = frozenset()
    weaker: dict = field(default_factory=dict)
    """The weak value of a choice, a switch or a table."""
    modes: dict = field(default_factory=dict)
    """For an input that only an unchecked mode rests on, that mode's id."""
    idle: dict = field(default_factory=dict)

    def weak_ends(self, name, number):
        if name in self.both:
            return number.low, number.high
        return (number.high if name in self.high else number.low,)

    def carries_no_load(self, name, inputs):
        return name in self.idle and self.idle[name].when(inputs)
