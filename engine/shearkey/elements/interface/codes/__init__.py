"""The design codes: which provision answers each question about a joint."""

from functools import partial

from shearkey.calc import Calc
from shearkey.elements.interface.codes import aci318
from shearkey.elements.interface.codes.aashto_lrfd import Aashto
from shearkey.elements.interface.codes.csa_a23_3_19 import Csa2019
from shearkey.elements.interface.codes.en1992_2004 import En2004
from shearkey.elements.interface.codes.en1992_2023 import En2023
from shearkey.elements.interface.codes.mc2010 import Mc2010
from shearkey.elements.interface.codes.nbr9062_2017 import Nbr2017
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.modes.checks import check
from shearkey.elements.interface.modes.edition import JointCode

_ACI = (aci318.ShearFriction2019, aci318.HorizontalShear2019, aci318.ShearFriction2025)
_ALL: tuple[type[JointCode], ...] = (En2004, En2023, Mc2010, *_ACI, Aashto, Csa2019, Nbr2017)
EDITIONS = {edition.id: edition for edition in _ALL}
CODES = tuple(edition.offered(partial(check, edition=edition)) for edition in _ALL)


def edition_for(c: Calc, member: Joint, loads: Loads) -> JointCode:
    return EDITIONS[member.code].for_design(c, member, loads)
