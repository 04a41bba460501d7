"""EN 1992-1-1:2023, the second generation of Eurocode 2."""

from shearkey.calc import Standard

EN2023 = Standard("EN 1992-1-1:2023")
