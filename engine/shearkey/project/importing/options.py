"""What a table cannot say, and the engineer must."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from shearkey.project.tables.grid import TableError
from shearkey.project.tables.loads import LoadMapping
from shearkey.text import Text, _, labelled, sentences

AXES = ("+Z", "+Y", "-Z", "-Y", "+X", "-X")
SIGNS = ("as-printed", "reversed")
_FACTORS = (1, 10)
_SPELT = {
    "sheet": "--sheet NAME",
    "up": "--up=+Y|+Z|-Z",
    "away": "--away=+X|-X|+Y|-Y",
    "cases": "--cases NAME,NAME",
    "factor": "--factor F",
    "signs": "--signs as-printed|reversed",
    "columns": "--columns V=V2,M=M3,N=-P",
    "mark": "--mark point|comma",
    "skip_uplift": "--skip-uplift",
}


@dataclass(frozen=True)
class ImportOptions:
    sheet: str | None = None
    up: str | None = None
    """The model's axis that points out of the concrete."""
    away: str | None = None
    """Its axis that points away from the column."""
    turn: float = 0
    """From the model's X to the plate's x, in degrees anticlockwise."""
    signs: str | None = None
    columns: str | None = None
    """As in `V=V2,M=M3,N=-P`."""
    mapping: LoadMapping | None = None
    """Of the table's first block, in place of all that goes before."""
    mark: str | None = None
    factor: float | None = None
    cases: Collection[str] | None = None
    only: Collection[str] | None = None
    """The supports or frames."""
    stations: tuple[float, float] | None = None
    skip_hidden: bool = False
    skip_uplift: bool = False
    gather: bool = False

    def __post_init__(self) -> None:
        low, high = _FACTORS
        if self.factor is not None and not low <= self.factor <= high:
            limits = _("Must be from {low} to {high}.", low=low, high=high)
            raise TableError(labelled(_("Load factor"), limits))


class OpenQuestions(TableError):
    """By the option that answers each. The message spells them as the command line does."""

    def __init__(self, questions: Mapping[str, Text], about: Text | None = None) -> None:
        self.questions = questions
        asked = (
            _("{question} Use {option}.", question=question, option=_SPELT[option])
            for option, question in questions.items()
        )
        super().__init__(sentences([*filter(None, [about]), *asked]))
