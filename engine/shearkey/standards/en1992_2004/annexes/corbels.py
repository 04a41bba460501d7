"""6.5.2 and J.3 under each annex. Germany has a method of its own, which is not known."""

from shearkey.calc import Calc, Value
from shearkey.standards.en1992_2004 import strut_and_tie
from shearkey.standards.en1992_2004.annexes.annex import Annex
from shearkey.standards.en1992_2004.annexes.italy import ITALY
from shearkey.standards.en1992_2004.annexes.italy.strut_and_tie import italian_nu_prime
from shearkey.standards.en1992_2004.annexes.united_kingdom import UNITED_KINGDOM
from shearkey.standards.en1992_2004.annexes.united_kingdom.corbels import CORBELS
from shearkey.standards.terms.bounds import Bound


def national_nu_prime(c: Calc, annex: Annex, f_ck: Value) -> Value:
    return strut_and_tie.nu_prime(c, f_ck, italian_nu_prime(f_ck) if annex is ITALY else None)


def national_links(annex: Annex, required: Bound) -> Bound:
    """Horizontal or vertical ones, under the clause that asks for them in that country."""
    return required._replace(clause=CORBELS) if annex is UNITED_KINGDOM else required
