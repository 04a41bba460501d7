"""NBR 6118:2023, the Brazilian concrete code."""

from shearkey.calc import Standard

NBR6118 = Standard("NBR 6118:2023")
