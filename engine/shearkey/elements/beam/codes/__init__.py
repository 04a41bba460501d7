"""The design codes as the engineer chooses them. Each checks a section or a whole span."""

from shearkey.calc import Calc, not_verified
from shearkey.elements.beam.codes.aci318_19 import Aci2019
from shearkey.elements.beam.codes.csa_a23_3_19 import CsaGeneral, CsaSimplified
from shearkey.elements.beam.codes.en1992_2004 import En2004
from shearkey.elements.beam.codes.en1992_2023 import En2023
from shearkey.elements.beam.codes.mc2010 import LevelOne, LevelThree, LevelTwo
from shearkey.elements.beam.codes.nbr6118_2023 import ModelOne, ModelTwo, NbrSlab
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model.section import BeamSection, loaded_section
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.elements.beam.modes.section import check_section, report
from shearkey.elements.beam.modes.span import check_span, governing_section
from shearkey.text import _
from shearkey.units import FormulaUnits, formula_units

_NBR, _FIB = (ModelOne(), ModelTwo(), NbrSlab()), (LevelOne(), LevelTwo(), LevelThree())
_ALL = (En2004(), En2023(), Aci2019(), *_NBR, *_FIB, CsaGeneral(), CsaSimplified())
EDITIONS: dict[str, BeamCode] = {code.id: code for code in _ALL}


def check(c: Calc, beam: Beam, loads: Loads) -> None:
    code = EDITIONS[beam.code]
    if beam.takes_load_cases:
        reason = _("This method has no check for it.")
        c.state("torsion", _("Torque"), not_verified(abs(loads.T) > 0, reason))
        c.state("stations", _("Stations"), not_verified(beam.mode == "stations", reason))
        s = loaded_section(c, beam, loads, formula_units(beam.inch_pound))
        report(c, code, s, check_section(c, code, s))
    else:
        check_span(c, code, beam)


def section_on_show(c: Calc, beam: Beam, loads: Loads, units: FormulaUnits) -> BeamSection:
    """The section under this load case; for a span, its governing one."""
    if beam.takes_load_cases:
        return loaded_section(c, beam, loads, units)
    return governing_section(c, EDITIONS[beam.code], beam, units)


CODES = tuple(code.offered(check) for code in _ALL)
