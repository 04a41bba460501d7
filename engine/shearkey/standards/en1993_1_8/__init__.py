"""EN 1993-1-8:2005, steel joints."""

from shearkey.calc import Standard

EN1993_1_8 = Standard("EN 1993-1-8:2005")
