"""The plant's and laboratory's measurements, set against the member."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Calc, Value, not_verified, value_of
from shearkey.calc.calculation import Halt
from shearkey.elements.pretensioned.inputs import SAMPLE_PROFILE, Pretensioned
from shearkey.elements.pretensioned.model import measurement
from shearkey.elements.pretensioned.model.measurement import Plateau
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.text import Text, _
from shearkey.units import MM, MM_SMALL, ONE, Quantity

UNIFORM_BOND = 2.0
NO_DRAW_IN = _("The corrections leave no draw-in. Check the reading and the free length.")


class DrawIn(NamedTuple):
    slip: Value
    l_t: Value


def allowed_draw_in(prestress: Prestress) -> Value:
    """At which a strand bonded to the end would have the code's transfer length."""
    m, l_t = prestress.m, prestress.end_bond.transfer.basic
    alpha = m.alpha_draw_in if m.has_draw_in else UNIFORM_BOND
    return measurement.allowed_draw_in(prestress.c, l_t, m.E_p, prestress.casting.sigma_1, alpha)


def measured_draw_in(prestress: Prestress) -> DrawIn:
    c, m, sigma_1 = prestress.c, prestress.m, prestress.casting.sigma_1
    eps_p = c.step("epsilon_p1", sigma_1 / m.E_p, ONE, _("Strand strain just before release"))
    slip = measurement.draw_in(c, m.dial, eps_p, m.free_length, m.face_movement)
    return DrawIn(slip, measurement.length_from_draw_in(c, slip, m.E_p, sigma_1, m.alpha_draw_in))


def readings(member: Pretensioned) -> tuple[Array, Array]:
    """Smoothed, if the engineer asks for it."""
    pairs = [(each.x, each.strain) for each in member.profile]
    x, strains = np.array(pairs, float).reshape(-1, 2).T
    return x, measurement.smoothed(strains) if member.smooth else strains


def plateau(c: Calc, member: Pretensioned) -> Plateau:
    x, strains = readings(member)
    return measurement.length_from_profile(c, x, strains, member.plateau_from, member.plateau_to)


def plateau_or_reason(member: Pretensioned) -> Plateau | Text:
    """Readings that give no length must not stop the design checks."""
    try:
        return plateau(Calc(), member)
    except Halt as halt:
        return halt.reason


def pullout_stress(c: Calc, m: Pretensioned) -> Value:
    return measurement.pullout_stress(c, m.pullout_force, m.A_strand, m.pullout_length)


def report(prestress: Prestress) -> None:
    c, member = prestress.c, prestress.member
    if member.has_draw_in:
        (slip, l_t), allowed = measured_draw_in(prestress), allowed_draw_in(prestress)
        warning = _(
            "The draw-in of {slip} exceeds the {allowed} allowed: bond is poorer than the checks "
            "presume.",
            slip=Quantity(value_of(slip), MM_SMALL),
            allowed=Quantity(value_of(allowed), MM_SMALL),
        )
        c.state("bond-draw-in", _("Draw-in"), not_verified(slip > allowed, warning))
        c.note(NO_DRAW_IN, slip <= 0)
        c.output(allowed, *([slip, l_t] if slip > 0 else []))
    if member.has_profile:
        _report_profile(prestress)
    if member.has_pullout:
        c.output(pullout_stress(c, prestress.m))


def _report_profile(prestress: Prestress) -> None:
    c, found = prestress.c, plateau_or_reason(prestress.member)
    if isinstance(found, Text):
        c.note(found)
        return
    is_sample = prestress.member.profile == SAMPLE_PROFILE
    c.note(_("The strain readings are the program's sample. Paste your own."), is_sample)
    design = value_of(prestress.end_bond.transfer.long)
    warning = _(
        "The strains show a transfer length of {measured}, longer than the {design} of the checks.",
        measured=Quantity(found.l_t, MM),
        design=Quantity(design, MM),
    )
    is_long = found.l_t > design and not is_sample
    c.state("bond-strains", _("Transfer length from strains"), not_verified(is_long, warning))
    c.output(plateau(c, prestress.member).l_t)
