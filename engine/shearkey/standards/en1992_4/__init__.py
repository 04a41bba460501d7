"""EN 1992-4:2018, fastenings in concrete."""

from shearkey.calc import Standard

EN1992_4 = Standard("EN 1992-4:2018")
