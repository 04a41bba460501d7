"""Material strengths of CSA A23.3:19."""

from shearkey.standards.csa_a23_3 import CSA_A23
from shearkey.standards.scope import Strengths
from shearkey.text import _

CSA_CONCRETE = Strengths(
    20, 80, CSA_A23.unverified("8.6.1.1", _("The rules hold for f′c from 20 to 80 MPa."))
)
