"""What the engineer adds in words: notes on a member, and provisions that were looked up."""

from dataclasses import dataclass
from datetime import date

from shearkey.calc import Clause
from shearkey.text import Text, _, labelled


@dataclass(frozen=True)
class Notes:
    description: str = ""
    location: str = ""
    load_source: str = ""
    text: str = ""
    """Free, in as many lines as it takes."""


NOTE_LABELS = {
    "description": _("Description"),
    "location": _("Location"),
    "load_source": _("Source of the loads"),
    "text": _("Notes"),
}


@dataclass(frozen=True)
class Confirmation:
    """Somebody has held a provision against the standard. It lapses if the statement changes."""

    clause: str
    statement: str
    """In English."""
    by: str
    date: str

    @classmethod
    def of(cls, clause: Clause, by: str, date: str) -> "Confirmation":
        statement = clause.statement.template if clause.statement else ""
        return cls(f"{clause.standard} {clause.number}".strip(), statement, by, date)

    def is_of(self, clause: Clause) -> bool:
        return self == Confirmation.of(clause, self.by, self.date)


def provision(clause: Clause, confirmed: Confirmation | None) -> tuple[str, Text]:
    """A box, ticked or not, and what is to be verified."""
    stated = labelled(clause.reference, clause.statement)
    if confirmed is None:
        return "☐", stated
    by, day = confirmed.by, confirmed.date
    return "☑", _("{provision} Confirmed by {name}, {date}.", provision=stated, name=by, date=day)


def written_date(day: date) -> Text:
    return _("{year}-{month}-{day}", year=day.year, month=f"{day:%m}", day=f"{day:%d}")
