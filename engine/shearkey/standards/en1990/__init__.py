"""EN 1990, the combination of actions."""

from shearkey.calc import Standard

EN1990 = Standard("EN 1990")
