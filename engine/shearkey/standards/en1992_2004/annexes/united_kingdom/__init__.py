"""The United Kingdom, from secondary sources. The amendment of 2014 was not seen."""

from shearkey.calc import Standard
from shearkey.standards.en1992_2004.annexes.annex import Annex, Subject
from shearkey.text import _

UK_NA = Standard("UK NA")
UNITED_KINGDOM = Annex(
    "uk",
    _("United Kingdom"),
    _("UK National Annex to BS EN 1992-1-1:2004, as amended in 2009"),
    frozenset(Subject) - {Subject.PRESTRESS, Subject.ANCHORS},
    {"alpha_cc": 0.85, "alpha_cc_shear": 1.0, "xi": 0.925, "gamma_p": 0.9, "corbel_k_1": 0.5},
    {"f_ck": 32.0, "f_yk": 500.0},
)
