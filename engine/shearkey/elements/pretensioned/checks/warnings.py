"""What the engineer should know, although it decides no check."""

import math
from typing import Any

import numpy as np

from shearkey.calc import Calc, value_of
from shearkey.elements.pretensioned.analysis.survey import Survey
from shearkey.elements.pretensioned.codes.edition import FULL, PERMANENT
from shearkey.elements.pretensioned.inputs.member import AASHTO
from shearkey.member.code_inputs import ACI, EN_OR_FIB
from shearkey.standards.en1992_2004 import EN2004
from shearkey.text import _
from shearkey.units import MM, MPA, Quantity

_LINEAR_CREEP = EN2004.unverified(
    "5.10.2.2(5)", _("Creep is non-linear where compression stays above 0.45 fck(t).")
)
_LARGEST_TESTED = 15.7
_FULLEST_STRAND = 0.86


def warn(c: Calc, surveyed: Survey) -> None:
    _about_inputs(c, surveyed)
    _about_lengths(c, surveyed)
    _about_stresses(c, surveyed)


def _about_inputs(c: Calc, surveyed: Survey) -> None:
    member, edition = surveyed.prestress.member, surveyed.prestress.edition
    c.note(_("The bond rules were not made for strand this thick."), member.d_b > _LARGEST_TESTED)
    c.note(
        _("The area is more than a strand of this diameter usually has. It is not π⌀²/4."),
        member.is_strand and member.A_strand > _FULLEST_STRAND * math.pi * member.d_b**2 / 4,
    )
    c.note(_("The steel fibres earn no credit in any check."), member.fibres > 0)
    if edition.bond_zone_clause:
        c.note(edition.bond_zone_clause, any(row.bond == "auto" for row in member.strands))
        c.note(
            _("A row is marked as having good bond at a height where the code takes it as poor."),
            any(r.bond == "good" and not edition.has_good_bond(r.y) for r in member.strands),
        )
    losses: Any = surveyed.stations.losses
    c.note(
        _("The total loss typed is less than the immediate losses, which are used instead."),
        member.total_loss is not None and np.any(losses.sigma_inf >= losses.sigma_p0),
    )


def _about_lengths(c: Calc, surveyed: Survey) -> None:
    member = surveyed.prestress.member
    for bond, (_l_t, l_d) in surveyed.ultimate.developments.items():
        number, start = bond.row.index + 1, bond.row.start
        warning = _("Row {number} does not develop fully before midspan.", number=number)
        c.note(warning, start + l_d > member.length / 2)
        advised = max(min(0.2 * member.L, 0.5 * member.L - value_of(l_d)), 0)
        warning = _(
            "The sleeves of row {number} are longer than the {length} that AASHTO advises.",
            number=number,
            length=Quantity(advised, MM),
        )
        c.note(warning, AASHTO(member) and start > advised)


def _about_stresses(c: Calc, surveyed: Survey) -> None:
    s: Any = surveyed.stations
    member, edition, top = s.prestress.member, s.edition, s.at_release("top")
    tension = Quantity(-top.min(), MPA)
    if EN_OR_FIB(member):
        warning = _("The top cracks at release, under a tension of {stress}.", stress=tension)
        c.note(warning, np.any(-top > s.release_limits[1]))
        creeps = s.at_release("bot").max() > 0.45 * member.f_ci
        warning = _(
            "Compression at release exceeds 45 % of the strength. If it stays so, creep is "
            "non-linear and the losses are larger."
        )
        c.note(warning, creeps)
        c.note(_LINEAR_CREEP, creeps)
    lasting = -s.in_service("top", PERMANENT, upper=True).min()
    warning = _(
        "Under permanent loads the top is in more tension than at release: {stress}. Check the top "
        "bars for it.",
        stress=Quantity(lasting, MPA),
    )
    c.note(warning, lasting > max(tension.value, edition.f_crack))
    if ACI(member):
        warning = _("The member is beyond class U: its deflection is that of a cracked section.")
        c.note(warning, -s.in_service("bot", FULL).min() > edition.f_ct)
