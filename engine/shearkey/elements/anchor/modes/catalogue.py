"""Every way in which a base can fail or be rejected under static load."""

from collections.abc import Callable

from shearkey.elements.anchor.inputs import Anchorage
from shearkey.member.code_inputs import ACI
from shearkey.member.modes import Mode
from shearkey.standards.en1992_2004.annexes.annex import Subject
from shearkey.text import Text, _

Waiver = Callable[[Anchorage], Text | None]


def _unless(holds: Callable[[Anchorage], object], reason: Text) -> Waiver:
    return lambda member: None if holds(member) else reason


def _mode(
    id: str, title: Text, *checks: str, waiver: Waiver = lambda member: None
) -> Mode[Anchorage]:
    return Mode(id, title, checks or (id,), Subject.ANCHORS, waiver)


_ON_NUTS = _unless(lambda m: m.mounting == "stand-off", _("The concrete takes the compression."))
_BEARS = _unless(lambda m: m.mounting != "stand-off", _("The plate does not touch the concrete."))
_CAN_SPLIT = _unless(
    lambda m: not (ACI(m) and m.is_cast_in), _("A single cast-in anchor needs only its cover.")
)
_HEADED = _unless(lambda m: m.can_blow_out, _("The anchor has no head."))
_AT_EDGE = _unless(lambda m: m.plan().edges, _("The concrete has no edge."))
_CAST_IN = _unless(lambda m: m.is_cast_in, _("The least distances of the product hold instead."))
_FILLET = _unless(
    lambda m: not m.profile or m.weld == "fillet",
    _("A full-penetration weld is as strong as the profile."),
)
_BY_FRICTION = _unless(lambda m: m.shear_by == "friction", _("Friction is not relied on."))
_BY_LUG = _unless(lambda m: m.shear_by == "lug", _("There is no lug."))
_DUCTILE = _unless(lambda m: m.uses("stretch"), _("No load case relies on the anchors to yield."))

PUSH_THROUGH = _mode("push-through", _("Punching below the anchors"), waiver=_ON_NUTS)
PLATE = _mode("plate", _("Plate"), "plate*")
WELD = _mode("weld", _("Weld"), waiver=_FILLET)
EARTHQUAKE = _mode("ductility", _("Ductility in an earthquake"), "ductil*", waiver=_DUCTILE)
MODES = (
    _mode("steel", _("Anchor steel"), "steel-*", "interaction-steel"),
    _mode("buckling", _("Buckling of the anchors"), waiver=_ON_NUTS),
    PUSH_THROUGH,
    _mode("cone", _("Breakout in tension"), "cone*", "tension-bars*", "bars-grade"),
    _mode("pull-out", _("Pull-out or bond"), "pull-out", "bond", "sustained-bond", "approval"),
    _mode(
        "splitting",
        _("Splitting"),
        "splitting*",
        "spacing",
        "edge-distance",
        "member-depth",
        waiver=_CAN_SPLIT,
    ),
    _mode("blow-out", _("Side-face blow-out"), waiver=_HEADED),
    _mode("pry-out", _("Pry-out")),
    _mode("edge", _("Breakout at an edge"), "edge-*", "shear-bars*", waiver=_AT_EDGE),
    _mode("interaction", _("Tension with shear"), "interaction", "interaction-concrete"),
    Mode("cover", _("Cover"), ("cover-*",), waiver=_CAST_IN),
    _mode("bearing", _("Bearing under the plate"), waiver=_BEARS),
    PLATE,
    WELD,
    _mode("friction", _("Friction"), waiver=_BY_FRICTION),
    _mode("lug", _("Shear lug"), "lug-*", waiver=_BY_LUG),
    EARTHQUAKE,
)
