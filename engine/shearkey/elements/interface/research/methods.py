"""Every research method and superseded code, with its title and the kind of value that it gives."""

from typing import NamedTuple

from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.research import estimates, laws, old_codes
from shearkey.elements.interface.research.estimates import MemberLaw, estimate_of, of_plane
from shearkey.elements.interface.research.shear_plane import Law
from shearkey.member.element import Basis, Method
from shearkey.text import Text, _, verbatim


class ListedLaw(NamedTuple):
    title: Text
    basis: Basis
    law: MemberLaw
    takes_inclined_bars: bool = False
    takes_lightweight: bool = False


def _closed(
    name: str, basis: Basis, law: Law, inclined: bool = False, light: bool = False
) -> ListedLaw:
    """A law that needs only the shear plane, and whose name is not translated."""
    return ListedLaw(verbatim(name), basis, of_plane(law), inclined, light)


_MEAN, _LOWER, _NOMINAL = Basis.MEAN, Basis.LOWER_BOUND, Basis.NOMINAL

FORMULAS = {
    "risso-2008": ListedLaw(verbatim("Risso (2008)"), _MEAN, estimates.with_anchors),
    "mohr-coulomb": ListedLaw(verbatim("Mohr–Coulomb"), _MEAN, estimates.mohr_coulomb),
    "birkeland-1966": _closed("Birkeland (1966)", _LOWER, laws.birkeland),
    "mast-1968": _closed("Mast (1968)", _LOWER, laws.mast),
    "hofbeck-1969": _closed("Hofbeck et al. (1969)", _LOWER, laws.hofbeck),
    "mattock-hawkins-1972": _closed("Mattock–Hawkins (1972)", _LOWER, laws.mattock_hawkins),
    "mattock-1975": _closed("Mattock (1975)", _MEAN, laws.mattock_1975),
    "mattock-li-wang-1976": _closed(
        "Mattock–Li–Wang (1976)", _MEAN, laws.mattock_li_wang, light=True
    ),
    "mattock-1988": _closed("Mattock (1988)", _MEAN, laws.mattock_1988),
    "mattock-2001": _closed("Mattock (2001)", _LOWER, laws.mattock_2001),
    "shaikh-1978": _closed("Shaikh (1978)", _NOMINAL, laws.shaikh, light=True),
    "walraven-1987": _closed("Walraven et al. (1987)", _MEAN, laws.walraven),
    "loov-patnaik-1994": ListedLaw(
        verbatim("Loov–Patnaik (1994)"), _LOWER, estimates.loov_patnaik, takes_lightweight=True
    ),
    "tsoukantas-tassios-friction": ListedLaw(
        _("Tsoukantas–Tassios, friction"), _MEAN, of_plane(laws.tsoukantas_tassios_friction)
    ),
}
OLD_CODES = {
    "mc90": _closed("CEB-FIP MC90", _NOMINAL, old_codes.mc90),
    "csa-a23.3-04": _closed(
        "CSA A23.3-04", _NOMINAL, old_codes.csa_2004, inclined=True, light=True
    ),
    "ns3473-2004": ListedLaw(verbatim("NS 3473 (2004)"), _NOMINAL, estimates.ns3473, True),
    "en1992-2004-uncorrected": ListedLaw(
        _("EN 1992-1-1:2004, first printing"),
        _NOMINAL,
        of_plane(old_codes.en1992_first_printing),
        True,
    ),
    "aci318m-05": ListedLaw(verbatim("ACI 318M-05"), _NOMINAL, estimates.aci_2005, True, True),
}
_CURVES = {
    "tsoukantas-tassios-1989": ListedLaw(
        _("Tsoukantas–Tassios, slip curve"), _MEAN, estimates.by_slip
    ),
    "hsu-mau-chen-1987": ListedLaw(
        _("Hsu–Mau–Chen, softened truss"), _MEAN, estimates.by_softened_truss
    ),
}
_ALL = FORMULAS | OLD_CODES | _CURVES

METHODS: tuple[Method[Joint, Loads], ...] = (
    Method("demand", _("Shear stress at the joint"), Basis.PART),
    *(
        Method(id, title, basis, estimate_of(law, inclined, lightweight))
        for id, (title, basis, law, inclined, lightweight) in _ALL.items()
    ),
)
