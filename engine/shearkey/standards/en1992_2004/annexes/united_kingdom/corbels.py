"""PD 6687-1, B.4, which takes the place of annex J. Its k1 of 0.5 is among the annex's values."""

from shearkey.calc import Standard

CORBELS = Standard("PD 6687-1")("B.4", 2)
