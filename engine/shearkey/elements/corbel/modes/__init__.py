"""The ways in which a corbel fails, and what a code must say about them."""

from collections.abc import Callable

from shearkey.elements.corbel.inputs import Corbel
from shearkey.elements.corbel.inputs.options import PADS
from shearkey.member.modes import Mode
from shearkey.standards.en1992_2004.annexes.annex import Subject
from shearkey.text import Text, _

Waiver = Callable[[Corbel], Text | None]
SUPPLIED = _("The pad is chosen, from its supplier's data, for the stress under it.")
_LIMITED = {
    "en": ("dry", "mortar", "analysed", *PADS),
    "nbr": ("dry", "mortar", "analysed", "elastomer"),
    "aci": (),
}


def _mode(id: str, title: Text, checks: str, waiver: Waiver = lambda m: None) -> Mode[Corbel]:
    return Mode(id, title, tuple(checks.split()), Subject.CORBELS, waiver)


def _unless(holds: Callable[[Corbel], bool], reason: Text) -> Waiver:
    return lambda m: reason if holds(m) else None


def _joint_waiver(m: Corbel) -> Text | None:
    if m.joint == "monolithic":
        return _("The corbel is cast with the column.")
    by_friction = m.code == "aci318-19-corbel" or m.family == "nbr"
    return _("The tie is sized for shear friction at the joint.") if by_friction else None


def _seat_waiver(m: Corbel) -> Text | None:
    if m.family == "nbr":
        return _("The corbel rules of NBR 9062 ask only for the free length beyond the bearing.")
    return _("The supported member is not precast.") if m.carried == "other" else None


def _bedding_waiver(m: Corbel) -> Text | None:
    if m.bearing in _LIMITED[m.family]:
        return None
    if m.bearing in PADS:
        return SUPPLIED
    return _("The code limits only the concrete under such a bearing.")


BEDDING = _mode("bedding", _("Contact pressure"), "contact pad", _bedding_waiver)
SEAT = _mode("seat", _("Seat and tolerances"), "seat-*", _seat_waiver)
MODES = (
    _mode("tie", _("Tie"), "tie tie-6118 tie-moment restraint minimum-steel* maximum-steel"),
    _mode("shear", _("Shear at the column face"), "shear column-width"),
    _mode(
        "strut",
        _("Strut, nodes and compression block"),
        "strut* *-node thrust node-fit back-face block ductility tip-depth",
    ),
    Mode("joint", _("Shear at the joint"), ("joint",), Subject.JOINTS, _joint_waiver),
    _mode("bearing", _("Concrete under the bearing"), "bearing confinement"),
    BEDDING,
    SEAT,
    _mode("spread", _("Spread of the load"), "width"),
    _mode("splitting", _("Splitting under the bearing"), "splitting-bars pad-steel"),
    _mode("stirrups", _("Stirrups"), "stitch* lower-* links link-* leg-spacing distributed"),
    _mode(
        "hangers",
        _("Hanger stirrups"),
        "hanger*",
        _unless(lambda m: not m.hung, _("The load bears on the top of the corbel.")),
    ),
    _mode("anchorage", _("Anchorage in the column"), "anchorage hook bend-* mandrel tail"),
    _mode(
        "tip",
        _("Anchorage at the tip"),
        "free-length cross-bar loop-anchorage loop-crushing loop-mandrel",
    ),
    _mode(
        "loop-splitting",
        _("Splitting at the loops"),
        "loop-splitting",
        _unless(
            lambda m: not (m.has_loops and m.family == "nbr"),
            _("Only NBR 9062 asks for it, and only of loops."),
        ),
    ),
    _mode(
        "placing",
        _("Fit, spacing and cover of the bars"),
        "*-fit *-cover tie-spacing tie-level bar-size maximum-stirrup-size depth-*",
    ),
)
