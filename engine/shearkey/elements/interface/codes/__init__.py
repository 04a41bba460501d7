"""The design codes. Each edition says what a joint resists; `checks` compares."""

from shearkey.elements.interface.codes.checks import check
from shearkey.elements.interface.codes.editions import EDITIONS
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.member.element import Code

CODES: tuple[Code[Joint, Loads], ...] = tuple(
    Code(edition.id, edition.title, check) for edition in EDITIONS.values()
)
