"""What the engineer adds in words: notes on a member, and provisions that were looked up."""

from dataclasses import dataclass

from shearkey.calc import Clause
from shearkey.text import _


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
