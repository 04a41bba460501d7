"""The design codes, and the order of the checks."""

from dataclasses import replace
from functools import lru_cache

from shearkey.calc import Calc
from shearkey.elements.anchor.codes.aci318_19 import Aci2019
from shearkey.elements.anchor.codes.aci318_25 import Aci2025
from shearkey.elements.anchor.codes.en1992_4_2018 import En2018
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.modes.compression import bed_of, check_compression
from shearkey.elements.anchor.modes.detailing import check_cover
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.plate import check_plate
from shearkey.elements.anchor.modes.shear import check_shear
from shearkey.elements.anchor.modes.tension import check_tension
from shearkey.inputs import MOST_CASES

_ALL: tuple[type[AnchorCode], ...] = (En2018, Aci2019, Aci2025)
EDITIONS = {edition.id: edition for edition in _ALL}


def edition_for(c: Calc, member: Anchorage, loads: Loads) -> AnchorCode:
    return EDITIONS[member.code](c, member, loads)


def check_modes(case: AnchorCode) -> None:
    case.require_scope()
    case.share_loads(bed_of(case))
    check_tension(case)
    check_shear(case)


def check_all(case: AnchorCode) -> None:
    check_modes(case)
    case.check_interaction()
    check_compression(case)
    check_plate(case)
    check_cover(case)
    case.check_detailing()
    case.remark()


def check(c: Calc, member: Anchorage, loads: Loads) -> None:
    check_all(edition_for(c, member, loads))


@lru_cache(maxsize=32)
def checked(member: Anchorage, loads: Loads) -> AnchorCode:
    """A plain run, with the forces and failure bodies that figures draw. It may have halted."""
    case = edition_for(Calc(), member, loads)
    case.c.run(lambda _c: check_all(case))
    return case


@lru_cache(maxsize=256)
def modes_of(member: Anchorage, loads: Loads) -> AnchorCode:
    """A quicker plain run, which stops after the failure modes. It may have halted."""
    case = edition_for(Calc(), member, loads)
    case.c.run(lambda _c: check_modes(case))
    return case


CODES = tuple(
    replace(edition.offered(check), quick_cases=4, cases_at_once=lambda member: MOST_CASES)
    for edition in _ALL
)
