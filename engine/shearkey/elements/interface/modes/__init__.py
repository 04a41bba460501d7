"""The ways in which a joint fails. A code says what it resists; `checks` compares."""

from shearkey.elements.interface.inputs import Joint
from shearkey.member.code_inputs import EN_2004, EN_2023
from shearkey.member.modes import Mode
from shearkey.standards.en1992_2004.annexes.annex import Subject
from shearkey.text import Text, _


def _no_bars(m: Joint) -> Text | None:
    return None if m.legs else _("No bars cross the joint.")


def _kept_from_crushing(m: Joint) -> Text | None:
    return None if EN_2004(m) else _("The range of the method keeps the compression low.")


def _no_edge_rule(m: Joint) -> Text | None:
    has_rule = EN_2023(m) and m.slab_topping
    return None if has_rule else _("This code asks for no steel along the edges of such a joint.")


SLIDING = Mode[Joint]("shear", _("Sliding"), ("shear",), Subject.JOINTS)
TENSION = Mode[Joint]("tension", _("Separation"), ("tension",))
CRUSHING = Mode("compression", _("Crushing"), ("compression",), Subject.JOINTS, _kept_from_crushing)
LEAST_STEEL = Mode[Joint](
    "least-steel",
    _("Least steel"),
    ("minimum-steel", "no-steel"),
    waiver=lambda m: _("This code asks for no least steel in such a joint."),
)
TIES = Mode[Joint](
    "ties",
    _("Ties across the joint"),
    ("friction-alone",),
    waiver=lambda m: _("The joint does not rest on friction from compression alone."),
)
SPACING = Mode("spacing", _("Spacing of the bars"), ("spacing-*",), waiver=_no_bars)
FIT = Mode("fit", _("Room for the bars"), ("clear-gap", "side-cover"), waiver=_no_bars)
ANCHORAGE = Mode("anchorage", _("Anchorage"), ("anchorage", "anchors", "cover"), waiver=_no_bars)
EDGES = Mode("edges", _("Lifting of the edges"), ("edge-steel",), waiver=_no_edge_rule)
MODES = (SLIDING, TENSION, CRUSHING, LEAST_STEEL, TIES, SPACING, FIT, ANCHORAGE, EDGES)
