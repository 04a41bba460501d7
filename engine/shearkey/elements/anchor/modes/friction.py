"""Friction under the plate, which takes all of a load case's shear or none of it."""

import numpy as np

from shearkey.calc import absolute, anywhere, assumption, negate, not_loaded, not_required, value_of
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.mechanics.plate_shear import PlateShear
from shearkey.text import Text, _

_ALL_OR_NONE = assumption(
    _(
        "Friction under the applied compression takes all of the shear, or else the anchors do. "
        "It resists torsion at a quarter of the profile's least size."
    )
)
_CONDITIONS = _(
    "Friction is relied on: the least compression must be among the load cases. Near an edge it "
    "can spall the concrete, and it may not be all that holds a precast member."
)
_FRICTION = "friction", _("Friction")


def _hindrance(case: AnchorCode) -> Text | None:
    if case.is_earthquake:
        return _("Friction does not count in an earthquake.")
    if not case.has_contact:
        return _("The plate is lifted off the concrete.")
    if case.member.profile is None and case.c.alike(value_of(case.applied.T) != 0):
        return _("With no profile, torsion is left to the anchors.")
    return None


def try_friction(case: AnchorCode) -> None:
    c, T, profile = case.c, case.applied.T, case.member.profile
    if case.member.shear_by != "friction":
        return
    if not c.alike(np.array(case.in_plane).any(0)):
        c.state(*_FRICTION, not_loaded(True, _("There is no shear.")))
        return
    if hindrance := _hindrance(case):
        c.state(*_FRICTION, not_loaded(True, hindrance))
        return
    demand = case.V
    if profile and anywhere(value_of(T) != 0):
        least = min(profile.depth, profile.width)
        r = case.site.measured("r_f", least / 4, _("Lever arm of friction"), _ALL_OR_NONE)
        demand = case.site.force(
            "V_f", demand + absolute(T) / r, _("Shear with torsion"), _ALL_OR_NONE
        )
    capacity, clause = case.friction()
    if not c.alike(holds := demand <= capacity):
        reason = _("Friction falls short, so the anchors take all of the shear.")
        c.state(*_FRICTION, not_required(negate(holds), reason, _ALL_OR_NONE))
        return
    c.check(*_FRICTION, demand, capacity, case.units.force, clause)
    c.note(_ALL_OR_NONE)
    c.note(_CONDITIONS)
    case.in_plane = PlateShear(*np.zeros_like(np.array(case.in_plane)))
    case.no_shear = _("Friction takes the shear.")
