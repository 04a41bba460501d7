"""How a member stands: the word, sign and colour of its verdict, wherever the window shows one."""

from collections.abc import Iterable
from typing import NamedTuple

from shearkey.calc import Status
from shearkey.figures.palette import Palette
from shearkey.project.checking import Outcome
from shearkey.project.verdicts import SEPARATOR, is_reserved_pass, reach
from shearkey.text import Text, _
from shearkey.units import Display


class Standing(NamedTuple):
    """Only a current result has a `status`."""

    title: Text
    sign: str
    rank: float
    status: Status | None = None
    utilisation: float | None = None
    reach: str = ""
    is_reserved: bool = False
    """It passes, but not whole: it is drawn as a ring, and never in green."""

    @classmethod
    def of(cls, outcome: Outcome, display: Display) -> "Standing":
        if outcome.assessment is None:
            return INVALID
        status, is_reserved = outcome.status, is_reserved_pass(outcome)
        rank, words = status.rank + is_reserved / 4, reach(outcome, display)
        return cls(status.title, status.sign, rank, status, outcome.utilisation, words, is_reserved)

    def colour(self, palette: Palette) -> str:
        if self.status:
            return palette.accent if self.is_reserved else palette.statuses[self.status]
        return palette.muted if self == WAITING else palette.statuses[Status.NOT_VERIFIED]

    def verdict(self, display: Display) -> str:
        """Such as "Pass 0.87"."""
        ratio = "" if self.utilisation is None else f" {display.utilisation(self.utilisation)}"
        return display.text(self.title) + ratio

    def line(self, display: Display) -> str:
        return SEPARATOR.join(filter(None, (self.verdict(display), self.reach)))


WAITING = Standing(_("Not calculated yet"), "…", Status.PASS.rank + 0.5)
INVALID = Standing(_("Check the input"), "!", Status.FAIL.rank + 1)
BROKEN = Standing(_("Could not be calculated"), "!", Status.FAIL.rank + 1)


def worst(marks: Iterable[Standing]) -> Standing | None:
    return max(marks, key=lambda mark: mark.rank, default=None)
