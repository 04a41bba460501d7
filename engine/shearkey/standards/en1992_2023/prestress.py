"""EN 1992-1-1:2023, Table 7.1 and (7.35): the jacking stress and the losses are as in 2004."""

from shearkey.calc import assumption
from shearkey.standards.en1992_2023 import EN2023
from shearkey.text import _

JACKING, LONG_TERM = EN2023("Table 7.1", 1), EN2023("(7.35)", 1)
AS_2004 = assumption(
    _("The limits on stress after jacking, and on spacing, are those of EN 1992-1-1:2004.")
)
