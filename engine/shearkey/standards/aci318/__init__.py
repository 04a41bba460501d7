"""ACI 318-19, and what ACI 318-25 changes."""

from shearkey.calc import Standard

ACI318 = Standard("ACI 318-19")
ACI318_25 = Standard("ACI 318-25")
