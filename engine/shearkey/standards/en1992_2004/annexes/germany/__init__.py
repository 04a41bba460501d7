"""Germany, from secondary sources. Only its rules for shear are known whole."""

from shearkey.calc import Standard
from shearkey.standards.en1992_2004.annexes.annex import Annex, Subject
from shearkey.text import _

DIN_NA = Standard("DIN NA")
GERMANY = Annex(
    "de",
    _("Germany"),
    _("DIN EN 1992-1-1/NA, the German annex to the edition of 2004"),
    frozenset({Subject.SHEAR}),
    {"alpha_cc": 0.85, "alpha_ct": 0.85, "shear_k_1": 0.12, "cot_theta_max": 3.0},
    {"f_ck": 30.0, "f_yk": 500.0},
    allows_6_10_a_b=False,
)
