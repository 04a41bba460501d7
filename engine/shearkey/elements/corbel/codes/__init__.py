"""The ways to check a corbel."""

from shearkey.elements.corbel import actions
from shearkey.elements.corbel.codes import (
    aci318_19,
    aci318_19_stm,
    brazil,
    en1992_2004,
    machado_pimenta,
    pci,
)
from shearkey.elements.corbel.codes.edition import Edition
from shearkey.member.element import Code
from shearkey.text import _, verbatim

# fmt: off
EDITIONS = {
    "en1992-2004-stm": Edition(
        _("EN 1992-1-1:2004, strut and tie"), verbatim("EN 2004"),
        actions.en_actions, en1992_2004.design_tie, en1992_2004.verify,
    ),
    "aci318-19-corbel": Edition(
        _("ACI 318-19, brackets and corbels"), verbatim("ACI 16.5"),
        actions.aci_actions, aci318_19.design_tie, aci318_19.verify,
    ),
    "aci318-19-stm": Edition(
        _("ACI 318-19, strut and tie"), _("ACI truss"),
        actions.aci_actions, aci318_19_stm.design_tie, aci318_19_stm.verify,
    ),
    "nbr9062-2017": Edition(
        _("NBR 9062:2017, with NBR 6118"), verbatim("NBR 9062"),
        actions.nbr_actions, brazil.tie_by_9062, brazil.verify,
    ),
    "nbr6118-2023-stm": Edition(
        _("NBR 6118:2023, strut and tie"), verbatim("NBR 6118"),
        actions.nbr_actions, brazil.tie_by_6118, brazil.verify,
    ),
    "pci-cantilever": Edition(
        _("PCI Handbook, cantilever method"), verbatim("PCI"),
        actions.aci_actions, pci.design_tie, pci.verify, is_research=True,
    ),
    "machado-pimenta-procedure": Edition(
        _("Machado and Pimenta (2000)"), verbatim("Machado–Pimenta"),
        actions.machado_pimenta_actions, machado_pimenta.design_tie, machado_pimenta.verify,
        is_research=True,
    ),
}
# fmt: on

CODES = tuple(
    Code(id, edition.title, edition.check, is_research=edition.is_research)
    for id, edition in EDITIONS.items()
)
