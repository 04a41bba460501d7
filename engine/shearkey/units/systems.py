"""Sets of units: four to read results in, and three that code editions compute in."""

from dataclasses import dataclass, replace

from shearkey.text import Text, _
from shearkey.units import unit as u
from shearkey.units.unit import Unit


@dataclass(frozen=True)
class UnitSet:
    """How quantities are shown. It never changes a result."""

    id: str
    title: Text
    units: tuple[Unit, ...]

    def shown(self, unit: Unit) -> Unit:
        return next((mine for mine in self.units if mine.kind == unit.kind), unit)


# fmt: off
UNIT_SETS = {
    units.id: units
    for units in (
        UnitSet("si", _("SI (mm, kN, MPa)"), (
            u.MM, u.MM_SMALL, u.M, u.MM2, u.MM3, u.MM4, u.MM2_PER_M, u.KN, u.KNM, u.MPA,
            u.KN_PER_M, u.KN_PER_MM, u.KN_PER_M3, u.KG,
        )),
        UnitSet("si-cm", _("SI (cm, kN, MPa)"), (
            u.CM, u.MM_SMALL, u.M, u.CM2, u.CM3, u.CM4, u.CM2_PER_M, u.KN, u.KNM, u.MPA,
            u.KN_PER_M, u.KN_PER_MM, u.KN_PER_M3, u.KG,
        )),
        UnitSet("technical", _("Technical (cm, tf, MPa)"), (
            u.CM, u.MM_SMALL, u.M, u.CM2, u.CM3, u.CM4, u.CM2_PER_M, u.TF, u.TFM, u.MPA,
            u.TF_PER_M, u.TF_PER_CM, u.TF_PER_M3, u.KG,
        )),
        UnitSet("us", _("US (in, kip, ksi)"), (
            u.IN, u.IN_SMALL, u.FT, u.IN2, u.IN3, u.IN4, u.IN2_PER_FT, u.KIP, u.KIP_FT, u.KSI,
            u.KIP_PER_FT, u.KIP_PER_IN_STIFFNESS, u.PCF, u.LB, u.PSI_CONCRETE, u.LB_PER_YD3,
        )),
    )
}
# fmt: on


@dataclass(frozen=True)
class FormulaUnits:
    """The consistent units in which an edition's formulas hold."""

    length: Unit
    area: Unit
    modulus: Unit
    inertia: Unit
    area_per_length: Unit
    force: Unit
    moment: Unit
    stress: Unit
    line_load: Unit

    def counterpart(self, unit: Unit) -> Unit:
        """This system's unit for a quantity declared in `unit`, shown like it."""
        mine: list[Unit] = [mine for mine in vars(self).values() if mine.base == unit.base]
        if not mine:
            return unit
        match = next((same for same in mine if same.kind == unit.kind), mine[0])
        return match if match.kind == unit.kind else replace(match, kind=unit.kind)


NEWTON_MM = FormulaUnits(u.MM, u.MM2, u.MM3, u.MM4, u.MM2_PER_MM, u.N, u.NMM, u.MPA, u.N_PER_MM)
POUND_INCH = FormulaUnits(
    u.IN, u.IN2, u.IN3, u.IN4, u.IN2_PER_IN, u.LBF, u.LBF_IN, u.PSI, u.LBF_PER_IN
)
KIP_INCH = FormulaUnits(
    u.IN, u.IN2, u.IN3, u.IN4, u.IN2_PER_IN, u.KIP, u.KIP_IN, u.KSI, u.KIP_PER_IN
)


def formula_units(inch_pound: bool) -> FormulaUnits:
    return POUND_INCH if inch_pound else NEWTON_MM
