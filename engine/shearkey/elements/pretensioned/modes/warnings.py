"""What the engineer should know, although it decides no check."""

import math

import numpy as np

from shearkey.calc import Calc, value_of
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.standards.aashto.transfer import longest_sleeve
from shearkey.standards.terms.limits import FULL, PERMANENT
from shearkey.text import _
from shearkey.units import MM, MPA, Quantity

_LARGEST_TESTED = 15.7
_FULLEST_STRAND = 0.86


def warn(c: Calc, surveyed: MemberSurvey) -> None:
    _about_inputs(c, surveyed)
    _about_lengths(c, surveyed)
    _about_stresses(c, surveyed)


def _about_inputs(c: Calc, surveyed: MemberSurvey) -> None:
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
    losses = surveyed.stations.losses
    c.note(
        _("The total loss typed is less than the immediate losses, which are used instead."),
        member.total_loss is not None and np.any(value_of(losses.sigma_inf >= losses.sigma_p0)),
    )


def _about_lengths(c: Calc, surveyed: MemberSurvey) -> None:
    member = surveyed.prestress.member
    for bond, (_l_t, l_d) in surveyed.ultimate.developments.items():
        number, start = bond.row.index + 1, bond.row.start
        warning = _("Row {number} does not develop fully before midspan.", number=number)
        c.note(warning, start + l_d > member.length / 2)
        advised = longest_sleeve(member.L, value_of(l_d))
        warning = _(
            "The sleeves of row {number} are longer than the {length} that AASHTO advises.",
            number=number,
            length=Quantity(advised, MM),
        )
        c.note(warning, surveyed.code.has_end_rules and start > advised)


def _about_stresses(c: Calc, surveyed: MemberSurvey) -> None:
    s, code, along = surveyed.stations, surveyed.code, surveyed.along
    top = along(s.at_release("top"))
    tension = Quantity(-top.min(), MPA)
    if code.warns_of_cracked_top:
        warning = _("The top cracks at release, under a tension of {stress}.", stress=tension)
        c.note(warning, np.any(-top > along(s.release_limits[1].value)))
    code.warn_at_release(c, along(s.at_release("bot")).max())
    lasting = -along(s.in_service("top", PERMANENT, upper=True)).min()
    warning = _(
        "Under permanent loads the top is in more tension than at release: {stress}. Check the top "
        "bars for it.",
        stress=Quantity(lasting, MPA),
    )
    c.note(warning, lasting > max(tension.value, code.f_crack))
    code.warn_in_service(c, -along(s.in_service("bot", FULL)).min())
