"""AASHTO LRFD, the bridge design specifications."""

from shearkey.calc import Standard

AASHTO = Standard("AASHTO LRFD")
