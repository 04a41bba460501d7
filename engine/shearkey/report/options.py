"""What the user chooses about a sheet. Importing this does not bring in reportlab."""

from dataclasses import dataclass
from datetime import date

from shearkey.units import Display


@dataclass(frozen=True)
class SheetOptions:
    display: Display
    paper: str = "a4"
    """"a4" or "letter"."""
    detail: str = "full"
    """"summary" has no working, "standard" what a checker reads, and "full" every line."""
    charts: bool = False
    compare: bool = False
    research: bool = False
    evidence: bool = False
    sweep: bool = False
    separate: bool = False
    """Like members get pages of their own, as they always do in full, and share no schedule."""
    today: date | None = None
    """Printed where the title block has no date; by default, the day of printing."""
