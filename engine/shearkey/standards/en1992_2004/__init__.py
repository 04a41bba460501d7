"""EN 1992-1-1:2004, with its corrigenda."""

from shearkey.calc import Standard

EN2004 = Standard("EN 1992-1-1:2004")
