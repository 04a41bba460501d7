"""The units that formulas are written in and results are shown in."""

from dataclasses import dataclass
from typing import Any, NamedTuple


@dataclass(frozen=True, slots=True)
class Unit:
    """`factor` turns a value into `base`, a pint expression in N and mm.

    `kind` tells a unit set how to show it: a bar diameter and a span are both lengths, but an
    engineer reads one in mm and the other in m. The factors stand here as numbers so that starting
    the program does not wait for pint; a test holds them against it.
    """

    label: str
    kind: str
    base: str
    factor: float = 1.0

    def scaled(self, label: str, factor: float) -> "Unit":
        return Unit(label, self.kind, self.base, self.factor * factor)


def convert(value: Any, source: Unit, target: Unit) -> Any:
    """A number or an array, from one unit to another of the same dimension."""
    if source.base != target.base:
        raise ValueError(f"cannot convert {source.label!r} to {target.label!r}")
    if source.factor == target.factor:
        return value
    return value * source.factor / target.factor


class Quantity(NamedTuple):
    """A number, or an array of them, with its unit."""

    value: Any
    unit: Unit

    def to(self, unit: Unit) -> Any:
        return convert(self.value, self.unit, unit)


_INCH = 25.4
_FOOT = 304.8
_POUND_FORCE = 4.4482216152605
_TONNE_FORCE = 9806.65
_POUND = 0.45359237

ONE = Unit("", "number", "")
PERCENT = Unit("%", "percent", "percent")
DEG = Unit("°", "angle", "degree")
DAY = Unit("d", "days", "day")
HOUR = Unit("h", "hours", "day", 1 / 24)
KELVIN = Unit("K", "temperature", "kelvin")

MM = Unit("mm", "length", "millimetre")
MM_SMALL = Unit("mm", "small length", "millimetre")  # diameters, slips, aggregate
MM_SPAN = Unit("mm", "span", "millimetre")
MM2 = Unit("mm²", "area", "millimetre**2")
MM3 = Unit("mm³", "section modulus", "millimetre**3")
MM4 = Unit("mm⁴", "inertia", "millimetre**4")
MM2_PER_MM = Unit("mm²/mm", "area per length", "millimetre")
N = Unit("N", "force", "newton")
NMM = Unit("N·mm", "moment", "newton*millimetre")
MPA = Unit("MPa", "stress", "megapascal")
MPA_CONCRETE = Unit("MPa", "concrete strength", "megapascal")  # read in psi, not ksi
N_PER_MM = Unit("N/mm", "line load", "newton/millimetre")
N_PER_MM_STIFFNESS = Unit("N/mm", "stiffness", "newton/millimetre")
N_PER_MM3 = Unit("N/mm³", "unit weight", "newton/millimetre**3")
KG = Unit("kg", "mass", "kilogram")
KG_PER_M3 = Unit("kg/m³", "dosage", "kilogram/metre**3")

CM = MM.scaled("cm", 10)
M = MM_SPAN.scaled("m", 1000)
CM2 = MM2.scaled("cm²", 100)
CM3 = MM3.scaled("cm³", 1e3)
CM4 = MM4.scaled("cm⁴", 1e4)
MM2_PER_M = MM2_PER_MM.scaled("mm²/m", 1e-3)
CM2_PER_M = MM2_PER_MM.scaled("cm²/m", 0.1)
KN = N.scaled("kN", 1e3)
KNM = NMM.scaled("kN·m", 1e6)
KN_PER_M = N_PER_MM.scaled("kN/m", 1)
KN_PER_MM = N_PER_MM_STIFFNESS.scaled("kN/mm", 1e3)
KN_PER_M3 = N_PER_MM3.scaled("kN/m³", 1e-6)
TF = N.scaled("tf", _TONNE_FORCE)
TFM = NMM.scaled("tf·m", _TONNE_FORCE * 1e3)
TF_PER_M = N_PER_MM.scaled("tf/m", _TONNE_FORCE / 1e3)
TF_PER_CM = N_PER_MM_STIFFNESS.scaled("tf/cm", _TONNE_FORCE / 10)
TF_PER_M3 = N_PER_MM3.scaled("tf/m³", _TONNE_FORCE / 1e9)

IN = MM.scaled("in", _INCH)
IN_SMALL = MM_SMALL.scaled("in", _INCH)
FT = MM_SPAN.scaled("ft", _FOOT)
IN2 = MM2.scaled("in²", _INCH**2)
IN3 = MM3.scaled("in³", _INCH**3)
IN4 = MM4.scaled("in⁴", _INCH**4)
IN2_PER_IN = MM2_PER_MM.scaled("in²/in", _INCH)
IN2_PER_FT = MM2_PER_MM.scaled("in²/ft", _INCH**2 / _FOOT)
LBF = N.scaled("lbf", _POUND_FORCE)
KIP = N.scaled("kip", _POUND_FORCE * 1e3)
LBF_IN = NMM.scaled("lbf·in", _POUND_FORCE * _INCH)
KIP_IN = NMM.scaled("kip·in", KIP.factor * _INCH)
KIP_FT = NMM.scaled("kip·ft", KIP.factor * _FOOT)
PSI = MPA.scaled("psi", _POUND_FORCE / _INCH**2)
PSI_CONCRETE = MPA_CONCRETE.scaled("psi", PSI.factor)
KSI = MPA.scaled("ksi", KIP.factor / _INCH**2)
LBF_PER_IN = N_PER_MM.scaled("lbf/in", _POUND_FORCE / _INCH)
KIP_PER_IN = N_PER_MM.scaled("kip/in", KIP.factor / _INCH)
KIP_PER_FT = N_PER_MM.scaled("kip/ft", KIP.factor / _FOOT)
KIP_PER_IN_STIFFNESS = N_PER_MM_STIFFNESS.scaled("kip/in", KIP.factor / _INCH)
PCF = N_PER_MM3.scaled("pcf", _POUND_FORCE / _FOOT**3)
LB = KG.scaled("lb", _POUND)
LB_PER_YD3 = KG_PER_M3.scaled("lb/yd³", _POUND / (3 * _FOOT / 1000) ** 3)

NAMED_UNITS = tuple(unit for unit in list(globals().values()) if isinstance(unit, Unit))
