"""The ways to check a corbel."""

from shearkey.calc import Calc
from shearkey.elements.corbel.codes.aci318_19 import Aci318
from shearkey.elements.corbel.codes.aci318_19_stm import Aci318Truss
from shearkey.elements.corbel.codes.brazil import Nbr6118, Nbr9062
from shearkey.elements.corbel.codes.en1992_2004 import En2004
from shearkey.elements.corbel.codes.machado_pimenta import MachadoPimenta
from shearkey.elements.corbel.codes.pci import Pci
from shearkey.elements.corbel.inputs import Corbel
from shearkey.elements.corbel.model.section import CorbelSection, plain_section, section
from shearkey.elements.corbel.modes.edition import CorbelCode

EDITIONS: dict[str, type[CorbelCode]] = {
    code.id: code for code in (En2004, Aci318, Aci318Truss, Nbr9062, Nbr6118, Pci, MachadoPimenta)
}
CODES = tuple(code.offered(code.check) for code in EDITIONS.values())


def section_of(member: Corbel, c: Calc | None = None) -> CorbelSection:
    """With the bars placed as the member's own code places them."""
    rules = EDITIONS[member.code].placing
    return plain_section(member, rules) if c is None else section(c, member, rules)
