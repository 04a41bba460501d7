"""Italy, from the text of the annexes."""

from shearkey.calc import Standard
from shearkey.standards.en1992_2004.annexes.annex import Annex, Subject
from shearkey.text import _

UNI_NA = Standard("UNI NA")
ITALY = Annex(
    "it",
    _("Italy"),
    _("Italian annex to UNI EN 1992-1-1:2005, decree of 31 July 2012"),
    frozenset(Subject) - {Subject.PRESTRESS, Subject.ANCHORS},
    {
        "alpha_cc": 0.85,
        "gamma_G": 1.3,
        "gamma_G2": 1.5,
        "prestress_k_5": 0.7,
        "s_across_cap": 300.0,
    },
    {"f_ck": 30.0, "f_yk": 450.0},
    allows_6_10_a_b=False,
    remark=_("In Italy the binding code is NTC 2018, which this calculation does not apply."),
)
