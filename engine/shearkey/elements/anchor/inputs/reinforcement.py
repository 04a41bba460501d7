"""Bars near the anchors: those that only help the concrete, and those that take its place."""

from shearkey.elements.anchor.inputs.conditions import all_of, any_of, chosen, ticked
from shearkey.inputs import REINFORCEMENT, Group, Inputs, choice, number, switch
from shearkey.member.catalogues import BARS, STEEL
from shearkey.member.code_inputs import ACI, EN
from shearkey.text import _, verbatim
from shearkey.units import MM, MM2, MM_SMALL, MPA, ONE

ANCHOR_BARS = Group(_("Anchor reinforcement"), folded=True)

_TENSION = ticked("tension_bars")
_SHEAR = chosen("shear_bars", "loops", "surface")
_SURFACE = chosen("shear_bars", "surface")
_EITHER = any_of(_TENSION, _SHEAR)
_EN_SPLITTING = all_of(EN, ticked("splitting_bars"))
ENDS = {
    "hook": _("Hook, bend or loop"),
    "tight-hook": _("Hook, side cover ≤ 3⌀"),
    "straight": _("Straight"),
}
_ENDS_HELP = _("How each leg ends inside the failure body.")
_OFFSET_HELP = _("From the anchor to its farthest leg.")

# fmt: off


class ReinforcementFields(Inputs):
    dense_bars: bool = switch(_("Dense surface bars"), True, group=REINFORCEMENT, when=EN,
        help=_("Clear this if the bars are at 150 mm or more, or at 100 mm and no thicker than "
               "10 mm."))
    edge_bars: str = choice(_("Bars along the edges"), {
        "none": _("None"), "bar": _("Edge bar"), "bar-and-stirrups": _("Edge bar and stirrups"),
    }, "none", group=REINFORCEMENT,
        help=_("A bar of at least 12 mm (ACI: No. 4) between the anchors and every edge; stirrups "
               "at 100 mm or less."))
    supplementary: bool = switch(_("Supplementary bars"), False, group=REINFORCEMENT, when=ACI,
        help=_("Bars that tie the breakout bodies to the member, in tension and in shear, without "
               "being designed for the load."))
    splitting_bars: bool = switch(_("Bars control splitting"), False, group=REINFORCEMENT,
        help=_("Bars across the splitting planes take the splitting force and keep cracks within "
               "0.3 mm."))
    A_s_sp: float = number("A_s,sp", _("Area of splitting bars"), MM2, 226, (10, 50_000),
        group=REINFORCEMENT, when=_EN_SPLITTING,
        help=_("Provided in each direction, close to the anchors."))
    f_yk_re: float = number("f_yk,re", _("Bar yield strength"), MPA, 500, (200, 700),
        catalogue=STEEL, group=REINFORCEMENT, when=any_of(_EITHER, _EN_SPLITTING),
        help=_("Of the ribbed bars near the anchors."))

    tension_bars: bool = switch(_("Bars take the tension"), False, group=ANCHOR_BARS,
        help=_("Legs beside each anchor take its whole tension, in place of the concrete cone."))
    legs_N: int = number("n_re,N", _("Tension legs per anchor"), ONE, 2, (1, 16), integer=True,
        group=ANCHOR_BARS, when=_TENSION, help=_("A leg counts for one anchor only."))
    bar_N: float = number("⌀_N", _("Tension leg diameter"), MM_SMALL, 12, (5, 40), catalogue=BARS,
        group=ANCHOR_BARS, when=_TENSION, help=_("EN 1992-4 allows up to 16 mm."))
    offset_N: float = number("a_N", _("Tension leg offset"), MM, 50, (5, 1500), group=ANCHOR_BARS,
        when=_TENSION, help=_OFFSET_HELP)
    end_N: str = choice(_("Tension leg end"), ENDS, "hook", group=ANCHOR_BARS, when=_TENSION,
        help=_ENDS_HELP)
    bar_depth: float | None = number("h_re", _("Depth of the leg ends"), MM, None, (50, 10_000),
        blank=_("to the far cover"), group=ANCHOR_BARS, when=_TENSION,
        help=_("From the concrete surface to the straight lower ends of the legs."))
    good_bond_N: bool = switch(_("Good bond, tension legs"), True, group=ANCHOR_BARS,
        when=_TENSION, help=_("Clear this for horizontal legs near the top of a deep pour."))
    lapped: bool = switch(_("Lapped with member bars"), False, group=ANCHOR_BARS,
        when=all_of(EN, _TENSION),
        help=_("If the legs are not lapped, the cone is checked again from their ends."))

    shear_bars: str = choice(_("Bars take the shear"), {
        "none": _("None"), "loops": _("Loops round the shank"), "surface": _("Surface bars"),
    }, "none", group=ANCHOR_BARS,
        help=_("Legs at each anchor of the row take its whole shear, in place of the edge."))
    shear_edge: str = choice(_("Reinforced edge"), {
        "all": _("Every edge"), "x-min": verbatim("−x"), "x-max": verbatim("+x"),
        "y-min": verbatim("−y"), "y-max": verbatim("+y"),
    }, "x-max", group=ANCHOR_BARS, when=_SHEAR,
        help=_("The legs run at right angles to this edge. Other edges rely on the concrete."))
    legs_V: int = number("n_re,V", _("Shear legs per anchor"), ONE, 2, (1, 16), integer=True,
        group=ANCHOR_BARS, when=_SHEAR, help=_("A leg counts for one anchor only."))
    bar_V: float = number("⌀_V", _("Shear leg diameter"), MM_SMALL, 12, (5, 40), catalogue=BARS,
        group=ANCHOR_BARS, when=_SHEAR, help=_("EN 1992-4 allows up to 16 mm."))
    offset_V: float = number("a_V", _("Shear leg offset"), MM, 40, (5, 1500), group=ANCHOR_BARS,
        when=_SURFACE, help=_OFFSET_HELP)
    end_V: str = choice(_("Shear leg end"), ENDS, "hook", group=ANCHOR_BARS, when=_SURFACE,
        help=_ENDS_HELP)
    length_V: float = number("l_V", _("Shear leg length behind"), MM, 600, (50, 5000),
        group=ANCHOR_BARS, when=_SHEAR,
        help=_("From the row nearest the edge, back into the member. It counts up to the cover "
               "of the opposite edge."))
    tail_V: str = choice(_("Shear leg end behind"), ENDS, "hook", group=ANCHOR_BARS, when=_SHEAR,
        help=_("How each leg ends behind the anchors."))
    good_bond_V: bool = switch(_("Good bond, shear legs"), False, group=ANCHOR_BARS, when=_SHEAR,
        help=_("Horizontal legs near the top of a deep pour have poor bond."))
    e_s: float | None = number("e_s", _("Shear above the legs"), MM, None, (0, 1000),
        blank=_("from cover and plate"), group=ANCHOR_BARS, when=all_of(EN, _SHEAR),
        help=_("From the axis of the legs to the line of the shear force."))
    d_member: float | None = number("d_m", _("Member effective depth"), MM, None, (30, 10_000),
        blank=_("from depth and cover"), group=ANCHOR_BARS, when=all_of(EN, _SHEAR),
        help=_("From the axis of the legs to the far face of the member."))

    psi_hook: float = number("psi", _("Hook length factors"), ONE, 2.0, (0.6, 2.5),
        group=ANCHOR_BARS, when=all_of(ACI, _EITHER),
        help=_("The product ψe ψr ψo ψc of ACI 318 Table 25.4.3.2: at most 2.0 for uncoated bars."))
