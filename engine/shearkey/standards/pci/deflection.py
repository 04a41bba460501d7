"""The multipliers for long-term camber and deflection, on the elastic parts."""

from typing import NamedTuple

from shearkey.standards.pci import PCI_HANDBOOK

MULTIPLIERS = PCI_HANDBOOK("5.8", 1)


class Multipliers(NamedTuple):
    prestress: float
    self_weight: float
    topping: float = 1.0
    added: float = 1.0


AT_ERECTION = Multipliers(1.80, 1.85)
FINAL = Multipliers(2.45, 2.70, added=3.0)
FINAL_WITH_TOPPING = Multipliers(2.20, 2.40, 2.30, 3.0)
