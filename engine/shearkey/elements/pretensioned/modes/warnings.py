"""What the engineer should know, and the conditions of the bond rules."""

import math

import numpy as np

from shearkey.calc import Calc, not_verified, value_of
from shearkey.elements.pretensioned.inputs.problems import makers_values
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.standards.aashto.transfer import longest_sleeve
from shearkey.text import _
from shearkey.units import MM, Quantity

_LARGEST_TESTED = 15.7
_FULLEST_STRAND = 0.86
_FIVE_YEARS = 1825


def warn(c: Calc, surveyed: MemberSurvey) -> None:
    _about_inputs(c, surveyed)
    _about_lengths(c, surveyed)


def _about_inputs(c: Calc, surveyed: MemberSurvey) -> None:
    member, edition = surveyed.prestress.member, surveyed.prestress.edition
    reason = _("The bond rules were not made for strand this thick.")
    c.state(
        "bond-diameter", _("Size of the strand"), not_verified(member.d_b > _LARGEST_TESTED, reason)
    )
    c.note(
        _("The area is more than a strand of this diameter usually has. It is not π⌀²/4."),
        member.is_strand and member.A_strand > _FULLEST_STRAND * math.pi * member.d_b**2 / 4,
    )
    is_off = any(abs(typed / drawn - 1) > 0.02 for typed, drawn in makers_values(member).values())
    c.note(_("A maker's section value is over 2 % from the outline's."), is_off)
    c.note(_("The steel fibres earn no credit in any check."), member.fibres > 0)
    c.note(
        _("The final age is under five years, so creep and shrinkage are far from over."),
        member.t_final < _FIVE_YEARS,
    )
    c.note(
        _("The frequent share of the variable load is less than its sustained share."),
        not member.is_american and member.psi_1 < member.psi_2,
    )
    if edition.bond_zone_clause:
        c.note(edition.bond_zone_clause, any(row.bond == "auto" for row in member.strands))
        c.note(
            _("A row is marked as having good bond at a height where the code takes it as poor."),
            any(
                r.bond == "good" and not edition.has_good_bond(r.y_end or r.y)
                for r in member.strands
            ),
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
    longest = max(surveyed.ultimate.developments, key=lambda bond: bond.row.start)
    advised = longest_sleeve(member.L, value_of(surveyed.ultimate.developments[longest].l_d))
    reason = _(
        "The sleeves are longer than the {length} that AASHTO advises.",
        length=Quantity(advised, MM),
    )
    is_long = surveyed.code.has_end_rules and longest.row.start > advised
    c.state("sleeve-length", _("Length of the sleeves"), not_verified(is_long, reason))
