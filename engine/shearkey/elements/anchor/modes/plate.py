"""The plate in bending, and its weld."""

import numpy as np

from shearkey.calc import PI, Value, assumption, maximum, not_verified
from shearkey.elements.anchor.model.load_case import first_largest
from shearkey.elements.anchor.modes.catalogue import PLATE, WELD
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.mechanics.anchor_plan import EDGES
from shearkey.text import Text, _

_SCREEN = assumption(
    _(
        "With no profile, the plate is tried at its best: a full fan of yield lines round an "
        "anchor, and a profile that reaches the outer anchors."
    )
)
_NO_PROFILE = _("The profile on the plate is not given.")


def check_plate(case: AnchorCode) -> None:
    _screen(
        case,
        case.site.stress(
            "f_y,p", 355 / case.units.stress.factor, _("Plate yield strength"), _SCREEN
        ),
    )
    PLATE.leave(case.c, _NO_PROFILE)
    WELD.leave(case.c, _NO_PROFILE)


def _screen(case: AnchorCode, f_y: Value) -> None:
    t, site = case.m.t_fix, case.site

    def try_out(id: str, title: Text, demand: Value, capacity: Value) -> None:
        ratio = site.factor(
            "u_p", demand / capacity, _("Demand over the plate's resistance"), _SCREEN
        )
        reason = _("The plate is too thin to be taken as rigid. Enter the profile.")
        case.c.state(id, title, not_verified(ratio > 1, reason, _SCREEN))

    if case.has_axial_force:
        fan = site.force("N_fan", PI * f_y * t**2, _("Resistance of a fan of yield lines"), _SCREEN)
        pulled = case.anchor_tension(first_largest(np.abs(case.tension.forces), 3))
        try_out("plate-tension", _("Plate at the anchors"), pulled, fan)
    if not case.has_contact:
        return
    demands = []
    for edge in EDGES:
        outer = max(edge.sign * point[edge.axis] for point in case.plan.points)
        arm = np.maximum(edge.sign * case.tension.compression_at[edge.axis] - outer, 0)
        if arm.any():
            title = _("From the outer anchors to the compression, {side}", side=edge.label)
            width = (case.m.b_y, case.m.b_x)[edge.axis]
            demands.append(case.C * site.measured(f"x_{edge.label}", arm, title) / width)
    if demands:
        try_out(
            "plate-compression", _("Plate over the concrete"), maximum(*demands), f_y * t**2 / 4
        )
