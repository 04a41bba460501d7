"""The design codes."""

from functools import lru_cache

from shearkey.calc import Calc
from shearkey.elements.anchor.codes.aci318_19 import Aci2019
from shearkey.elements.anchor.codes.aci318_25 import Aci2025
from shearkey.elements.anchor.codes.edition import Edition
from shearkey.elements.anchor.codes.en1992_4_2018 import En2018
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.member.element import Code

_ALL: tuple[type[Edition], ...] = (En2018, Aci2019, Aci2025)
EDITIONS = {edition.id: edition for edition in _ALL}


def edition_for(c: Calc, member: Anchorage, loads: Loads) -> Edition:
    return EDITIONS[member.code](c, member, loads)


def check(c: Calc, member: Anchorage, loads: Loads) -> None:
    edition_for(c, member, loads).check()


@lru_cache(maxsize=32)
def checked(member: Anchorage, loads: Loads) -> Edition:
    """A plain run, with the forces and failure bodies that figures draw. It may have halted."""
    case = edition_for(Calc(), member, loads)
    case.c.run(lambda _c: case.check())
    return case


@lru_cache(maxsize=256)
def modes_of(member: Anchorage, loads: Loads) -> Edition:
    """A quicker plain run, which stops after the failure modes. It may have halted."""
    case = edition_for(Calc(), member, loads)
    case.c.run(lambda _c: case.check_modes())
    return case


CODES = tuple(Code(edition.id, edition.title, check, takes_arrays=False) for edition in _ALL)
