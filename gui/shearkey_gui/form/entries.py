"""What a form shows: the inputs of a member, or the settings of a design basis."""

from dataclasses import dataclass
from functools import cached_property

from shearkey.inputs import Inputs, Problem, Values, superseded
from shearkey.project.checking import Outcome


@dataclass(frozen=True, eq=False)
class Entries:
    inputs: Inputs
    values: Values
    problems: tuple[Problem, ...]
    followed: Values
    """The values of the fields that follow something, unless they depart from it."""
    samples: frozenset[str] = frozenset()

    @classmethod
    def of(cls, outcome: Outcome) -> "Entries":
        member = outcome.member
        return cls(
            outcome.inputs, member.values, outcome.problems, member.inherited, member.samples
        )

    @cached_property
    def superseded(self) -> dict[str, str]:
        return superseded(self.inputs)

    def departs(self, name: str) -> bool:
        return name in self.followed and self.values.get(name) != self.followed[name]
