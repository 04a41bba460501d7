"""Units, and reading and showing values. The engine itself computes in N, mm and MPa."""

from shearkey.units.arithmetic import Arithmetic as Arithmetic
from shearkey.units.display import Display as Display
from shearkey.units.numbers import UnreadableValue as UnreadableValue
from shearkey.units.systems import KIP_INCH as KIP_INCH
from shearkey.units.systems import NEWTON_MM as NEWTON_MM
from shearkey.units.systems import POUND_INCH as POUND_INCH
from shearkey.units.systems import UNIT_SETS as UNIT_SETS
from shearkey.units.systems import FormulaUnits as FormulaUnits
from shearkey.units.systems import formula_units as formula_units
from shearkey.units.unit import *  # noqa: F403 (every named unit, Unit, Quantity and convert)
