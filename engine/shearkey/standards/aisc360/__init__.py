"""AISC 360-22, and AISC Design Guide 1 on base connections."""

from shearkey.calc import Standard

AISC360 = Standard("AISC 360-22")
GUIDE_1 = Standard("AISC Design Guide 1")
