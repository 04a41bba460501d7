"""Bars near the anchors: those that only help the concrete, and those that take its place."""

from functools import partial

from shearkey.elements.anchor.inputs import hints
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
_ACI_LEGS = all_of(ACI, _EITHER)
_BY_PLATE, _BY_DEPTH = _("from cover and plate"), _("from depth and cover")
ENDS = {
    "hook": _("Hook or loop, cd > 3⌀"),
    "tight-hook": _("Hook or loop, cd ≤ 3⌀"),
    "straight": _("Straight"),
}

_EDGE_BARS = {
    "none": _("None"),
    "bar": _("Edge bar"),
    "bar-and-stirrups": _("Edge bar and stirrups"),
}
_SHEAR_BARS = {"none": _("None"), "loops": _("Loops round the shank"), "surface": _("Surface bars")}
_SHEAR_EDGES = {
    "all": _("Every edge"),
    "x-min": verbatim("−x"),
    "x-max": verbatim("+x"),
    "y-min": verbatim("−y"),
    "y-max": verbatim("+y"),
}

_bars_switch = partial(switch, group=REINFORCEMENT)
_of_splitting = partial(number, group=REINFORCEMENT, when=_EN_SPLITTING)
_legs_switch = partial(switch, group=ANCHOR_BARS)
_of_legs = partial(number, group=ANCHOR_BARS)
_leg_count = partial(_of_legs, integer=True, help=hints.LEGS)
_leg_size = partial(_of_legs, catalogue=BARS, help=hints.LEG_SIZE)
_lever = partial(_of_legs, when=_SHEAR)
_legs_choice = partial(choice, group=ANCHOR_BARS)


class ReinforcementFields(Inputs):
    dense_bars: bool = _bars_switch(_("Dense surface bars"), True, when=EN, help=hints.DENSE_BARS)
    edge_bars: str = choice(
        _("Bars along the edges"), _EDGE_BARS, "none", group=REINFORCEMENT, help=hints.EDGE_BARS
    )
    supplementary: bool = _bars_switch(
        _("Supplementary bars"), False, when=ACI, help=hints.SUPPLEMENTARY
    )
    splitting_bars: bool = _bars_switch(
        _("Bars control splitting"), False, help=hints.SPLITTING_BARS
    )
    A_s_sp: float = _of_splitting(
        "A_s,sp", _("Area of splitting bars"), MM2, 226, (10, 50_000), help=hints.SPLITTING_AREA
    )
    f_yk_re: float = number(
        "f_yk,re",
        _("Bar yield strength"),
        MPA,
        500,
        (200, 700),
        catalogue=STEEL,
        group=REINFORCEMENT,
        when=any_of(_EITHER, _EN_SPLITTING),
        help=hints.F_YK_RE,
        follows="f_yk",
        american=("f_y", None),
    )

    tension_bars: bool = _legs_switch(_("Bars take the tension"), False, help=hints.TENSION_BARS)
    legs_N: int = _leg_count("n_re,N", _("Tension legs per anchor"), ONE, 2, (1, 16), when=_TENSION)
    bar_N: float = _leg_size("⌀_N", _("Tension leg diameter"), MM_SMALL, 12, (5, 40), when=_TENSION)
    offset_N: float = _of_legs(
        "a_N", _("Tension leg offset"), MM, 50, (5, 1500), when=_TENSION, help=hints.LEG_OFFSET
    )
    end_N: str = _legs_choice(_("Tension leg end"), ENDS, "hook", when=_TENSION, help=hints.LEG_END)
    bar_depth: float | None = _of_legs(
        "h_re",
        _("Depth of the leg ends"),
        MM,
        None,
        (50, 10_000),
        blank=_("to the far cover"),
        when=_TENSION,
        help=hints.BAR_DEPTH,
    )
    good_bond_N: bool = _legs_switch(
        _("Good bond, tension legs"), True, when=_TENSION, help=hints.GOOD_BOND_N
    )
    lapped: bool = _legs_switch(
        _("Lapped with member bars"), False, when=all_of(EN, _TENSION), help=hints.LAPPED
    )

    shear_bars: str = _legs_choice(
        _("Bars take the shear"), _SHEAR_BARS, "none", help=hints.SHEAR_BARS
    )
    shear_edge: str = _legs_choice(
        _("Reinforced edge"), _SHEAR_EDGES, "x-max", when=_SHEAR, help=hints.SHEAR_EDGE
    )
    legs_V: int = _leg_count("n_re,V", _("Shear legs per anchor"), ONE, 2, (1, 16), when=_SHEAR)
    bar_V: float = _leg_size("⌀_V", _("Shear leg diameter"), MM_SMALL, 12, (5, 40), when=_SHEAR)
    offset_V: float = _of_legs(
        "a_V", _("Shear leg offset"), MM, 40, (5, 1500), when=_SURFACE, help=hints.LEG_OFFSET
    )
    end_V: str = _legs_choice(_("Shear leg end"), ENDS, "hook", when=_SURFACE, help=hints.LEG_END)
    length_V: float = _of_legs(
        "l_V", _("Shear leg length behind"), MM, 600, (50, 5000), when=_SHEAR, help=hints.LENGTH_V
    )
    tail_V: str = _legs_choice(
        _("Shear leg end behind"), ENDS, "hook", when=_SHEAR, help=hints.TAIL_V
    )
    good_bond_V: bool = _legs_switch(
        _("Good bond, shear legs"), False, when=_SHEAR, help=hints.GOOD_BOND_V
    )
    e_s: float | None = _lever(
        "e_s", _("Shear above the legs"), MM, None, (0, 1000), blank=_BY_PLATE, help=hints.E_S
    )
    d_member: float | None = _lever(
        "d_m", _("Member effective depth"), MM, None, (30, 10_000), blank=_BY_DEPTH, help=hints.D_M
    )

    psi_hook: float = _of_legs(
        "psi", _("Hook length factors"), ONE, 2.0, (0.6, 2.5), when=_ACI_LEGS, help=hints.PSI_HOOK
    )
