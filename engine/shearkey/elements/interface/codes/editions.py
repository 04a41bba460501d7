"""Each code's provisions, by its id, and the members that it may be used for."""

from shearkey.calc import Calc, assumption, value_of
from shearkey.elements.interface.codes import aci318
from shearkey.elements.interface.codes.csa_a23_3_19 import Csa2019
from shearkey.elements.interface.codes.edition import Edition
from shearkey.elements.interface.codes.en1992_2004 import En2004
from shearkey.elements.interface.codes.en1992_2023 import En2023
from shearkey.elements.interface.codes.mc2010 import Mc2010
from shearkey.elements.interface.codes.nbr9062_2017 import Nbr2017
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.plane import plane
from shearkey.standards.scope import require_concrete, require_steel
from shearkey.text import _
from shearkey.units import Quantity

_ALL: tuple[type[Edition], ...] = (
    En2004,
    En2023,
    Mc2010,
    aci318.ShearFriction2019,
    aci318.HorizontalShear2019,
    aci318.ShearFriction2025,
    Csa2019,
    Nbr2017,
)
EDITIONS = {edition.id: edition for edition in _ALL}
_CRUSHING = assumption(
    _("Compression across the joint is limited to 0.4 fck, or to fcd under EN 1992-1-1:2023.")
)
_BEAMS_ONLY = _(
    "This clause is for composite beams and slabs. For any other joint use shear friction; for "
    "a length of beam, let V be the change of flange force."
)


def edition_for(c: Calc, member: Joint, loads: Loads) -> Edition:
    """For design. Laboratory tests may lie outside the ranges that are required here."""
    edition = EDITIONS[member.code](c, plane(c, member, loads))
    c.in_scope(member.is_flexural or not edition.beams_only, _BEAMS_ONLY, edition.clause)
    if edition.concretes:
        require_concrete(c, edition.concretes, member.weaker_concrete)
    if edition.steels and member.legs and edition.takes_the_anchorage:
        require_steel(c, edition.steels, member.f_yk)
    _require_no_crushing(c, edition)
    return edition


def _require_no_crushing(c: Calc, edition: Edition) -> None:
    most = value_of(edition.most_compression)
    reason = _(
        "The compression is above {most}, and crushing of the concrete is not checked here.",
        most=Quantity(most, edition.p.u.stress),
    )
    c.in_scope(value_of(edition.compression) <= most, reason, _CRUSHING)
