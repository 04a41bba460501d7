"""What the choices offer."""

from shearkey.text import _

ANCHORAGES = {
    "full": _("Full, on both sides"),
    "partial": _("Partial"),
    "dowel-only": _("Dowel only"),
    "expansion-anchor": _("Expansion anchors"),
}
BAR_ENDS = {
    "link": _("Links or loops"),
    "hooked": _("Hooked bars"),
    "straight": _("Straight bars"),
    "not-given": _("Not given"),
}
FEET = {
    "wall": _("A wall cast in place"),
    "column": _("A column cast in place"),
    "other": _("Neither"),
    "not-given": _("Not given"),
}
MEANINGS = {
    "composite": _("Shear of a composite beam"),
    "direct": _("Force along the joint"),
    "segment": _("Change of flange force"),
}
