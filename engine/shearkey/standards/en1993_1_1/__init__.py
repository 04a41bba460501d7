"""EN 1993-1-1:2005, steel structures."""

from shearkey.calc import Standard

EN1993_1_1 = Standard("EN 1993-1-1:2005")
