"""The Precast/Prestressed Concrete Institute's methods, which the American codes refer to."""

from shearkey.calc import Standard

PCI_HANDBOOK = Standard("PCI Design Handbook")
PCI_STABILITY = Standard("PCI Lateral Stability (2016)")
