"""EN 1168, hollow-core slabs."""

from shearkey.calc import Standard

EN1168 = Standard("EN 1168")
