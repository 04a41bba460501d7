"""The annexes that can be chosen."""

from shearkey.standards.en1992_2004.annexes.annex import Annex, Subject
from shearkey.standards.en1992_2004.annexes.germany import GERMANY
from shearkey.standards.en1992_2004.annexes.italy import ITALY
from shearkey.standards.en1992_2004.annexes.united_kingdom import UNITED_KINGDOM
from shearkey.text import _

NO_ANNEX = Annex(
    "none", _("None: recommended values"), _("The values that CEN recommends"), frozenset(Subject)
)
OWN_VALUES = Annex(
    "own",
    _("Our own values"),
    _("Values typed by the office; any other is the one that CEN recommends"),
    frozenset(Subject),
)
COUNTRIES = (UNITED_KINGDOM, GERMANY, ITALY)
ANNEXES = {annex.id: annex for annex in (NO_ANNEX, *COUNTRIES, OWN_VALUES)}
