"""The design codes, by their ids."""

from functools import partial

from shearkey.calc import Calc
from shearkey.elements.pretensioned.codes.aashto_lrfd import Aashto
from shearkey.elements.pretensioned.codes.aci318_19 import Aci2019
from shearkey.elements.pretensioned.codes.en1992_2004 import En2004
from shearkey.elements.pretensioned.codes.en1992_2023 import En2023
from shearkey.elements.pretensioned.codes.mc2010 import Mc2010
from shearkey.elements.pretensioned.codes.nbr6118_2023 import Nbr6118
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.modes.check import check_under
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.survey import STATIONS, MemberSurvey, survey_under

_ALL: tuple[type[PretensionedCode], ...] = (En2004, En2023, Nbr6118, Mc2010, Aci2019, Aashto)
EDITIONS = {edition.id: edition for edition in _ALL}
CODES = tuple(edition.offered(partial(check_under, edition)) for edition in _ALL)


def edition_for(c: Calc, member: Pretensioned) -> PretensionedCode:
    return EDITIONS[member.code](c, member)


def survey(member: Pretensioned, count: int = STATIONS) -> MemberSurvey | None:
    return survey_under(EDITIONS[member.code], member, count)
