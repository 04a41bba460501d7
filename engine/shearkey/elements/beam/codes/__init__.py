"""The design codes as the engineer chooses them. Each checks a section or a whole span."""

from dataclasses import replace

from shearkey.calc import Calc
from shearkey.elements.beam.codes.aci318_19 import Aci2019
from shearkey.elements.beam.codes.csa_a23_3_19 import CsaGeneral, CsaSimplified
from shearkey.elements.beam.codes.en1992_2004 import En2004
from shearkey.elements.beam.codes.en1992_2023 import En2023
from shearkey.elements.beam.codes.mc2010 import LevelOne, LevelThree, LevelTwo
from shearkey.elements.beam.codes.nbr6118_2023 import ModelOne, ModelTwo, NbrSlab
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model.section import BeamSection, loaded_section
from shearkey.elements.beam.model.table import station_section, stations_in_context
from shearkey.elements.beam.modes.detailing import check_member
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.elements.beam.modes.section import check_section
from shearkey.elements.beam.modes.shear import report
from shearkey.elements.beam.modes.span import check_slenderness, check_span, governing_section
from shearkey.elements.beam.modes.table import check_rows
from shearkey.inputs import LoadTable
from shearkey.units import FormulaUnits, formula_units

_NBR, _FIB = (ModelOne(), ModelTwo(), NbrSlab()), (LevelOne(), LevelTwo(), LevelThree())
_ALL = (En2004(), En2023(), Aci2019(), *_NBR, *_FIB, CsaGeneral(), CsaSimplified())
EDITIONS: dict[str, BeamCode] = {code.id: code for code in _ALL}


def in_context(beam: Beam, table: LoadTable) -> LoadTable:
    return (
        stations_in_context(EDITIONS[beam.code], beam, table) if beam.mode == "stations" else table
    )


def check(c: Calc, beam: Beam, loads: Loads) -> None:
    code, units = EDITIONS[beam.code], formula_units(beam.inch_pound)
    if beam.mode == "span":
        check_span(c, code, beam)
        return
    if beam.mode == "stations":
        check_rows(c, beam, loads)
        check_slenderness(c, beam, code.span)
    s = section_on_show(c, beam, loads, units)
    report(c, code, s, check_section(c, code, s))
    check_member(c, code, beam, s.m, units)


def section_on_show(c: Calc, beam: Beam, loads: Loads, units: FormulaUnits) -> BeamSection:
    """The section under this load case; for a span, its governing one."""
    if beam.mode == "section":
        return loaded_section(c, beam, loads, units)
    if beam.mode == "stations":
        return station_section(c, EDITIONS[beam.code], beam, loads, units)
    return governing_section(c, EDITIONS[beam.code], beam, units)


CODES = tuple(replace(code.offered(check), in_context=in_context) for code in _ALL)
