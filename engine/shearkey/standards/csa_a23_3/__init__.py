"""CSA A23.3:19, the Canadian concrete code."""

from shearkey.calc import Standard

CSA_A23 = Standard("CSA A23.3:19")
