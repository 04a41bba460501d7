"""The design codes as the engineer chooses them. Each checks a section or a whole span."""

from shearkey.calc import Calc
from shearkey.elements.beam.codes.checks import check_section, report
from shearkey.elements.beam.codes.editions import EDITIONS
from shearkey.elements.beam.codes.span.verdict import check_span, governing_section
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.section import Section, loaded_section
from shearkey.member.element import Code
from shearkey.units import FormulaUnits, formula_units


def check(c: Calc, beam: Beam, loads: Loads) -> None:
    if beam.takes_load_cases:
        report(c, check_section(c, loaded_section(c, beam, loads, formula_units(beam.inch_pound))))
    else:
        check_span(c, beam)


def section_on_show(c: Calc, beam: Beam, loads: Loads, units: FormulaUnits) -> Section:
    """The section under this load case; for a span, its governing one."""
    if beam.takes_load_cases:
        return loaded_section(c, beam, loads, units)
    return governing_section(c, beam, units)


CODES = tuple(Code(edition.id, edition.title, check) for edition in EDITIONS.values())
