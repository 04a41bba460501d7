"""Material strengths of ACI 318-19."""

import math

from shearkey.standards.aci318 import ACI318
from shearkey.standards.scope import Strengths

ACI_CONCRETE = Strengths(17, math.inf, ACI318("Table 19.2.1.1", 1))
