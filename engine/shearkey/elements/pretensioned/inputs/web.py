"""The stirrups along the member, and the topping that is cast on it."""

from functools import partial

from shearkey.elements.pretensioned.inputs import hints
from shearkey.elements.pretensioned.inputs.section import but
from shearkey.elements.pretensioned.inputs.site import NOT_GIVEN, UNSAID, SitedMember
from shearkey.inputs import OPTIONS, Group, choice, elsewhere, number, rows, switch
from shearkey.member.catalogues import BARS, CONCRETE
from shearkey.member.code_inputs import NBR, STIRRUPS
from shearkey.member.zones import Zone
from shearkey.standards.terms.joints import SURFACES
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, MPA, N_PER_MM, ONE

TOPPING = Group(_("Topping"))
_STIRRUPS = {"zones": _("In zones"), "none": _("None")} | UNSAID
_SURFACES = {name: SURFACES[name] for name in ("very-smooth", "smooth", "rough", "very-rough")}
_CLASSES = {name: strength for name, strength in CONCRETE.items() if 20 <= strength <= 60}


def _has_stirrups(member: "ReinforcedMember") -> bool:
    return member.has_stirrups


def _is_topped(member: "ReinforcedMember") -> bool:
    return member.has_topping


_stirrup = partial(number, group=STIRRUPS, when=_has_stirrups)
_topping = partial(number, group=TOPPING, when=_is_topped)
_top_width = partial(_topping, blank=_("the member's"), was=None)
_topping_switch = partial(switch, group=TOPPING, was=False)


class ReinforcedMember(SitedMember):
    stirrups: str = choice(
        _("Stirrups"), _STIRRUPS, "zones", group=STIRRUPS, when=but("hollow-core"), was=NOT_GIVEN
    )
    stirrup: float = _stirrup(
        "⌀_w", _("Stirrup diameter"), MM_SMALL, 8, (4, 16), catalogue=BARS, was=8.0
    )
    legs: int = _stirrup("n_w", _("Legs"), ONE, 2, (1, 12), integer=True, was=2, help=hints.LEGS)
    zones: tuple[Zone, ...] = rows(
        _("Stirrup zones"),
        Zone,
        (Zone(count=None),),
        (0, 6),
        group=STIRRUPS,
        when=_has_stirrups,
        was=(),
        help=hints.ZONES,
    )
    cot_theta: float | None = number(
        "cot theta",
        _("Strut inclination"),
        ONE,
        None,
        (1, 2.5),
        blank=_("automatic"),
        group=OPTIONS,
        when=lambda m: m.takes_an_angle,
        help=hints.COT_THETA,
    )

    has_topping: bool = _topping_switch(_("Cast-in-place topping"), False)
    t_topping: float = _topping("h_t", _("Thickness"), MM, 50, (30, 300), was=50.0)
    b_topping: float | None = _top_width("b_t", _("Width"), MM, None, (40, 6000))
    haunch: float = _topping("h_h", _("Haunch"), MM, 0, (0, 300), was=0.0, help=hints.HAUNCH)
    f_ck_topping: float = _topping(
        "f_ck,t",
        _("Concrete strength"),
        MPA,
        30,
        (20, 60),
        catalogue=_CLASSES,
        was=30.0,
        american=("f'_c,t", None),
    )
    surface: str = choice(
        _("Surface"), _SURFACES, "rough", group=TOPPING, when=_is_topped, was="rough"
    )
    b_joint: float | None = _top_width("b_i", _("Width of the joint"), MM, None, (20, 4000))
    stirrups_anchored: bool = _topping_switch(
        _("Stirrups anchored in the topping"),
        False,
        when=lambda m: m.has_topping and m.has_stirrups,
    )
    propped: bool = _topping_switch(
        _("Propped at midspan"), False, when=_is_topped, help=hints.PROPPED
    )
    g_bare: float = _topping(
        "g_b",
        _("Permanent load on the bare member"),
        N_PER_MM,
        0,
        (0, 1000),
        was=0.0,
        is_load=True,
        help=hints.G_BARE,
    )
    q_wet: float | None = _topping(
        "q_c",
        _("Construction load"),
        N_PER_MM,
        None,
        (0, 1000),
        blank=_("1 kN/m²"),
        was=None,
        is_load=True,
    )
    plain_confirmed: bool = switch(
        _("Conditions for no steel met"),
        False,
        group=OPTIONS,
        when=lambda m: m.has_topping and NBR(m),
        was=False,
        help=hints.PLAIN_CONFIRMED,
    )
    elsewhere_joint: str | None = elsewhere(_("Joint with the topping"), _is_topped)
    elsewhere_across: str | None = elsewhere(
        _("Steel across the flange"),
        lambda m: not m.is_hollow_core and (m.has_top_flange or m.has_topping or m.shape == "free"),
    )

    @property
    def has_stirrups(self) -> bool:
        return self.stirrups == "zones" and not self.is_hollow_core

    @property
    def knows_stirrups(self) -> bool:
        return self.stirrups != NOT_GIVEN or self.is_hollow_core

    @property
    def takes_an_angle(self) -> bool:
        """The American codes have their own, once the stirrups are known."""
        return not self.knows_stirrups or (self.has_stirrups and not self.is_american)

    @property
    def chosen_angle(self) -> float | None:
        """cot θ for the shear design. Without stirrups it is only that of the tie."""
        return self.cot_theta if self.has_stirrups else None

    @property
    def ties_the_joint(self) -> bool:
        return self.has_topping and self.has_stirrups and self.stirrups_anchored
