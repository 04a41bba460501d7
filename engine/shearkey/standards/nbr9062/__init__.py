"""NBR 9062:2017, precast concrete."""

from shearkey.calc import Standard

NBR9062 = Standard("NBR 9062:2017")
