"""The profile and its weld, how shear reaches the concrete, and earthquake."""

from functools import partial
from typing import Any

from shearkey.elements.anchor.inputs import hints
from shearkey.elements.anchor.inputs.conditions import (
    BEARS,
    BONDED,
    HAS_PROFILE,
    MECHANICAL,
    POST_INSTALLED,
    all_of,
    any_of,
    chosen,
)
from shearkey.elements.anchor.inputs.fastening import PLATE
from shearkey.inputs import (
    FACTORS,
    OPTIONS,
    Group,
    Inputs,
    choice,
    elsewhere,
    factor,
    number,
    preset,
    switch,
)
from shearkey.member.code_inputs import ACI, EN, When
from shearkey.standards.aci318.anchor_earthquake import RULES
from shearkey.text import Text, _, verbatim
from shearkey.units import KSI, MM, MM_SMALL, MPA, ONE, N, Unit

PROFILE = Group(_("Profile"))
PLACING = Group(_("Position of the profile"), folded=True)
TRANSFER = Group(_("Shear and earthquake"))

_ATTACHMENTS = {
    "i-section": _("I section"),
    "channel": _("Channel"),
    "box": _("Box"),
    "tube": _("Tube"),
    "flat": _("Flat bar"),
    "stiffened": _("Stiffened, designed elsewhere"),
    "not-given": _("not given"),
}
_GRADES = {
    name: {"f_y_plate": f_y * unit, "f_u_plate": f_u * unit}
    for name, f_y, f_u, unit in (
        ("S235", 235, 360, 1.0),
        ("S275", 275, 410, 1.0),
        ("S355", 355, 470, 1.0),
        ("A36", 36, 58, KSI.factor),
        ("A572 Grade 50", 50, 65, KSI.factor),
    )
}
_WELDS = {"fillet": _("Fillet, all round"), "butt": _("Full penetration")}
_AXES = {"x": verbatim("x"), "y": verbatim("y")}
_CARRIERS = {
    "anchors": _("Anchors"),
    "friction": _("Friction, where it suffices"),
    "lug": _("Shear lug"),
}
_LUGS = {"x": _("Shear along x"), "y": _("Shear along y"), "cross": _("Both, as a cross")}
_EARTHQUAKES = {"none": _("None"), "all": _("Every load case"), "marked": _("Those with 1 under E")}

_FILLET = all_of(HAS_PROFILE, chosen("weld", "fillet"))
_LUG = all_of(ACI, chosen("shear_by", "lug"))
_STEEL = any_of(HAS_PROFILE, _LUG)
_QUAKE = all_of(ACI, chosen("earthquake", "all", "marked"))
_DUCTILE = all_of(_QUAKE, chosen("quake_tension", "ductile"))
_DERIVED = _("derived")


def _size(
    symbol: str,
    label: Text,
    unit: Unit,
    default: float,
    limits: tuple[float, float],
    when: When,
    **more: Any,
) -> float:
    """A format-1 file has nothing that shows it."""
    more.setdefault("group", PROFILE)
    declared: float = number(
        symbol, label, unit, default, limits, when=when, was=float(default), **more
    )
    return declared


def _option(label: Text, options: dict[str, Text], default: str, **more: Any) -> str:
    declared: str = choice(label, options, default, was=default, **more)
    return declared


_of_lug = partial(_size, when=_LUG, group=TRANSFER)
_reported = partial(number, group=TRANSFER, blank=_("not given"), was=None, help=hints.QUAKE_VALUE)
_typed = partial(factor, blank=_DERIVED, group=OPTIONS)
_gamma = partial(factor, limits=(1, 1.5), group=FACTORS)


class SteelworkFields(Inputs):
    plate_grade: None = preset(
        _("Plate grade"), _GRADES, group=PLATE, when=_STEEL, help=hints.PLATE_GRADE
    )
    f_y_plate: float = _size(
        "f_y,p",
        _("Plate yield strength"),
        MPA,
        355,
        (170, 700),
        _STEEL,
        group=PLATE,
        help=hints.PLATE_GRADE,
        american=("F_y", None),
    )
    f_u_plate: float = _size(
        "f_u,p",
        _("Plate tensile strength"),
        MPA,
        470,
        (300, 800),
        _STEEL,
        group=PLATE,
        help=hints.PLATE_F_U,
        american=("F_u", None),
    )

    attachment: str = _option(
        _("Profile"), _ATTACHMENTS, "not-given", group=PROFILE, help=hints.ATTACHMENT
    )
    profile_depth: float = _size(
        "h_p", _("Depth or diameter"), MM, 140, (20, 6000), HAS_PROFILE, american=("d", None)
    )
    profile_width: float = _size(
        "b_f", _("Width"), MM, 140, (20, 6000), chosen("attachment", "i-section", "channel", "box")
    )
    flange: float = _size(
        "t_f",
        _("Flange thickness"),
        MM_SMALL,
        12,
        (2, 150),
        chosen("attachment", "i-section", "channel"),
    )
    web: float = _size("t_w", _("Web or wall thickness"), MM_SMALL, 7, (2, 150), HAS_PROFILE)
    weld: str = _option(
        _("Weld"), _WELDS, "fillet", group=PROFILE, when=HAS_PROFILE, help=hints.WELD
    )
    throat: float = _size("a_w", _("Weld throat"), MM_SMALL, 5, (3, 40), all_of(EN, _FILLET))
    weld_leg: float = _size("w", _("Weld leg"), MM_SMALL, 8, (3, 60), all_of(ACI, _FILLET))
    F_EXX: float = _size(
        "F_EXX", _("Electrode strength"), MPA, 480, (400, 830), any_of(all_of(ACI, _FILLET), _LUG)
    )
    profile_axis: str = _option(
        _("Depth lies along"), _AXES, "x", group=PLACING, when=HAS_PROFILE, help=hints.PROFILE_AXIS
    )
    profile_x: float = _size(
        "x_p",
        _("Position along x"),
        MM,
        0,
        (-5000, 5000),
        HAS_PROFILE,
        group=PLACING,
        help=hints.OFFSET,
    )
    profile_y: float = _size(
        "y_p",
        _("Position along y"),
        MM,
        0,
        (-5000, 5000),
        HAS_PROFILE,
        group=PLACING,
        help=hints.OFFSET,
    )

    shear_by: str = _option(
        _("Shear is carried by"), _CARRIERS, "anchors", group=TRANSFER, help=hints.SHEAR_BY
    )
    mu: float | None = _typed(
        "mu",
        _("Friction coefficient"),
        None,
        (0.05, 0.6),
        when=chosen("shear_by", "friction"),
        help=hints.MU,
    )
    lug_direction: str = _option(
        _("Lug resists"), _LUGS, "x", group=TRANSFER, when=_LUG, help=hints.LUG
    )
    lug_width: float = _of_lug("b_sl", _("Lug width"), MM, 200, (30, 3000))
    lug_thickness: float = _of_lug("t_sl", _("Lug thickness"), MM_SMALL, 25, (6, 150))
    lug_depth: float = _of_lug(
        "h_sl", _("Lug depth in the concrete"), MM, 50, (10, 1000), help=hints.LUG_DEPTH
    )
    lug_weld: float = _of_lug("w_sl", _("Leg of the lug's welds"), MM_SMALL, 8, (3, 60))

    earthquake: str = _option(
        _("Earthquake cases"), _EARTHQUAKES, "none", group=TRANSFER, help=hints.EARTHQUAKE
    )
    quake_tension: str = _option(
        _("Tension is designed for"),
        RULES,
        "overstrength",
        group=TRANSFER,
        when=_QUAKE,
        help=hints.QUAKE_RULE,
    )
    quake_shear: str = _option(
        _("Shear is designed for"),
        {key: title for key, title in RULES.items() if key != "ductile"},
        "overstrength",
        group=TRANSFER,
        when=_QUAKE,
        help=hints.QUAKE_RULE,
    )
    stretch: float | None = number(
        "l_s",
        _("Stretch length"),
        MM,
        None,
        (10, 5000),
        group=TRANSFER,
        when=_DUCTILE,
        blank=_("not given"),
        was=None,
        help=hints.STRETCH,
    )
    fully_threaded: bool = switch(
        _("Threaded throughout, or upset"), False, group=TRANSFER, when=_DUCTILE, was=False
    )
    quake_qualified: bool = switch(
        _("Qualified for earthquake"),
        False,
        group=TRANSFER,
        when=all_of(_QUAKE, POST_INSTALLED),
        was=False,
    )
    N_p_eq: float | None = _reported(
        "N_p,eq", _("Pull-out, earthquake"), N, None, (100, 1e7), when=all_of(_QUAKE, MECHANICAL)
    )
    V_sa_eq: float | None = _reported(
        "V_sa,eq",
        _("Steel in shear, earthquake"),
        N,
        None,
        (100, 1e7),
        when=all_of(_QUAKE, MECHANICAL),
    )
    alpha_N_seis: float | None = _reported(
        "alpha_N,seis",
        _("Bond factor, earthquake"),
        ONE,
        None,
        (0.1, 1),
        when=all_of(_QUAKE, BONDED),
    )
    alpha_V_seis: float | None = _reported(
        "alpha_V,seis",
        _("Shear factor, earthquake"),
        ONE,
        None,
        (0.1, 1),
        when=all_of(_QUAKE, BONDED),
    )

    k_j: float | None = _typed(
        "k_j",
        _("Factor for the spread of the load"),
        None,
        (1, 3),
        when=BEARS,
        help=hints.K_J,
        american=("beta_c,0", None),
    )
    f_j: float | None = _typed(
        "f_jd",
        _("Design bearing strength"),
        None,
        (1, 150),
        MPA,
        when=BEARS,
        overrides=("k_j", "alpha_cc"),
        help=hints.F_J,
        american=("f_p,max", None),
    )
    spring_length: float | None = _typed(
        "L_b",
        _("Length of the springs"),
        None,
        (20, 5000),
        MM,
        when=HAS_PROFILE,
        help=hints.SPRINGS,
    )
    gamma_M0: float = _gamma(
        "gamma_M0",
        _("Partial factor, plate"),
        1.0,
        when=all_of(EN, HAS_PROFILE),
        follows="gamma_M0",
        clause="EN 1993-1-1 6.1",
    )
    gamma_M2: float = _gamma(
        "gamma_M2",
        _("Partial factor, weld and holes"),
        1.25,
        when=all_of(EN, HAS_PROFILE),
        follows="gamma_M2",
        clause="EN 1993-1-8 2.2",
    )

    elsewhere_plate: str | None = elsewhere(_("Plate"))
    elsewhere_weld: str | None = elsewhere(_("Weld"))
