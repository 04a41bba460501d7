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
from shearkey.elements.anchor.modes.friction import try_friction
from shearkey.elements.anchor.modes.plate import check_plate
from shearkey.elements.anchor.modes.shear import check_shear
from shearkey.elements.anchor.modes.tension import check_tension
from shearkey.elements.anchor.modes.weld import check_weld
from shearkey.inputs import MOST_CASES, Values

_ALL: tuple[type[AnchorCode], ...] = (En2018, Aci2019, Aci2025)
EDITIONS = {edition.id: edition for edition in _ALL}


def edition_for(c: Calc, member: Anchorage, loads: Loads) -> AnchorCode:
    return EDITIONS[member.code](c, member, loads)


def check_modes(case: AnchorCode) -> None:
    case.require_scope()
    case.take_lug()
    case.share_axial_loads(bed_of(case))
    try_friction(case)
    case.share_shear()
    check_tension(case)
    check_shear(case)


def check_all(case: AnchorCode) -> None:
    check_modes(case)
    case.check_interaction()
    check_compression(case)
    check_plate(case)
    check_weld(case)
    case.check_own_modes()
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


def quick_cases(values: Values) -> int:
    """Only the small mesh of four anchors round straight walls is worked between keystrokes."""
    if values["attachment"] in ("not-given", "stiffened"):
        return 8
    is_small = values["layout"] == "grid" and all(values[n] in (1, 2) for n in ("n_x", "n_y"))
    return 3 if is_small and values["attachment"] != "tube" else 0


def _cases_at_once(member: Anchorage) -> int:
    """A flexible plate solves them one by one, so that a long run could not be cancelled."""
    return 128 if member.profile else MOST_CASES


CODES = tuple(
    replace(edition.offered(check), quick_cases=quick_cases, cases_at_once=_cases_at_once)
    for edition in _ALL
)
