"""Where the member is used: its cover, its supports, how it is lifted, and how far it may sag."""

from functools import partial

from shearkey.elements.pretensioned.inputs import hints
from shearkey.elements.pretensioned.inputs.member import AASHTO, DrawnMember, not_aashto
from shearkey.inputs import Group, choice, elsewhere, factor, number, switch
from shearkey.member.code_inputs import ACI, EN_OR_FIB, NBR, cover_deviation
from shearkey.text import _, verbatim
from shearkey.units import MM, ONE

NOT_GIVEN = "not-given"
"""What a file says that is older than the input."""
DURABILITY = Group(_("Cover"), folded=True)
SUPPORTS = Group(_("Supports"), folded=True)
HANDLING = Group(_("Lifting and stability"), folded=True)
DEFLECTION = Group(_("Deflection"), folded=True)
UNSAID = {NOT_GIVEN: _("Not given")}

_DEEPEST_PURLIN = 500
_SEVERITIES = {
    "mild": verbatim("X0, XC2, XD1, XS1"),
    "middle": verbatim("XC1, XC3, XD2, XS2"),
    "severe": verbatim("XC1, XC4, XD3, XS3"),
}
_STRUCTURAL_CLASSES = {str(number): verbatim(f"S{number}") for number in range(1, 7)}
_CONTROLS = {"normal": _("Normal"), "strict": _("Strict")}
_WEATHER = {"indoors": _("Indoors"), "weather": _("In weather"), "corrosive": _("Corrosive")}
_SUPPORTS = {"concrete": _("Concrete"), "steel": _("Steel")}
_USES = {"floor": _("Floor"), "roof": _("Roof")}
_TRAFFIC = {"vehicles": _("Vehicles"), "pedestrians": _("Vehicles and pedestrians")}
_CREEP_METHODS = {"stages": _("Stage by stage"), "modulus": _("Effective modulus")}
_lifting = partial(number, group=HANDLING, when=lambda m: m.is_lifted)
_dynamic = partial(factor, group=HANDLING, when=lambda m: m.is_lifted)
_cover = partial(choice, group=DURABILITY, was=NOT_GIVEN)


class SitedMember(DrawnMember):
    cover_class: str = _cover(
        _("Class within the exposure"),
        _SEVERITIES | UNSAID,
        "middle",
        when=EN_OR_FIB,
        help=hints.COVER_CLASS,
    )
    structural_class: str = _cover(
        _("Structural class"),
        _STRUCTURAL_CLASSES,
        "3",
        when=lambda m: EN_OR_FIB(m) and m.cover_class != NOT_GIVEN,
        was="3",
        help=hints.STRUCTURAL_CLASS,
    )
    delta_c_dev: float = cover_deviation(lambda m: EN_OR_FIB(m) and m.cover_class != NOT_GIVEN)
    cover_control: str = _cover(_("Control of the cover"), _CONTROLS | UNSAID, "normal", when=NBR)
    weather: str = _cover(_("Exposure"), _WEATHER | UNSAID, "indoors", when=ACI)
    least_cover: float | None = number(
        "c_req",
        _("Cover required to main steel"),
        MM,
        38,
        (25, 100),
        blank=_("not given"),
        group=DURABILITY,
        when=AASHTO,
        was=None,
        help=hints.LEAST_COVER,
    )
    shares_load: bool = switch(
        _("Joined to its neighbours as a slab"),
        False,
        when=lambda m: m.is_wide and not m.is_hollow_core,
        was=False,
        help=hints.SHARES_LOAD,
    )

    support: str = choice(
        _("Supported on"), _SUPPORTS | UNSAID, "concrete", group=SUPPORTS, was=NOT_GIVEN
    )
    bearing_width: float | None = number(
        "b_b",
        _("Bearing width"),
        MM,
        None,
        (20, 4000),
        blank=_("the soffit's"),
        group=SUPPORTS,
        when=lambda m: m.support != NOT_GIVEN,
        was=None,
    )
    is_purlin: bool = switch(
        _("Seated as a purlin"),
        False,
        group=SUPPORTS,
        when=lambda m: m.support != NOT_GIVEN and not m.is_american and m.may_be_a_purlin,
        was=False,
    )
    one_sided: bool = switch(
        _("Loaded on one ledge"), False, when=lambda m: m.has_ledge and m.shape != "l", was=False
    )

    handling: str = choice(
        _("Lifted"),
        {"two-points": _("At two points")} | UNSAID,
        "two-points",
        group=HANDLING,
        was=NOT_GIVEN,
    )
    lift_point: float | None = _lifting(
        "a_l",
        _("End to lifting point"),
        MM,
        None,
        (0, 13_000),
        blank=_("0.05 of the length"),
        was=None,
    )
    storage_point: float | None = _lifting(
        "a_s",
        _("End to storage support"),
        MM,
        None,
        (0, 13_000),
        blank=_("as for lifting"),
        was=None,
    )
    loop_height: float = _lifting(
        "y_l", _("Loop height"), MM, 0, (0, 1000), was=0.0, help=hints.LOOP
    )
    dynamic_down: float = _dynamic("beta_down", _("Dynamic factor, down"), 1.3, (1, 2))
    dynamic_up: float = _dynamic("beta_up", _("Dynamic factor, up"), 0.8, (0.5, 1))
    braced: bool = switch(
        _("Top braced in service"), True, group=HANDLING, when=lambda m: m.is_lifted, was=True
    )

    use: str = choice(
        _("Use"), _USES | UNSAID, "floor", group=DEFLECTION, when=not_aashto, was=NOT_GIVEN
    )
    traffic: str = choice(
        _("Use"), _TRAFFIC | UNSAID, "vehicles", group=DEFLECTION, when=AASHTO, was=NOT_GIVEN
    )
    brittle: bool = switch(
        _("Brittle finishes or partitions"),
        False,
        group=DEFLECTION,
        when=lambda m: m.knows_use and not AASHTO(m),
        was=False,
    )
    span_ratio: float | None = number(
        "k_L",
        _("Span over deflection, at least"),
        ONE,
        None,
        (100, 2000),
        blank=_("by the code"),
        group=DEFLECTION,
        when=lambda m: m.knows_use,
        was=None,
        help=hints.SPAN_RATIO,
    )
    creep_method: str = choice(
        _("Creep of the deflection"),
        _CREEP_METHODS,
        "stages",
        group=DEFLECTION,
        when=lambda m: not m.is_american,
        was="stages",
    )

    elsewhere_shear: str | None = elsewhere(_("Shear"))
    elsewhere_deflection: str | None = elsewhere(_("Camber and deflection"))
    elsewhere_lifting: str | None = elsewhere(_("Lifting and storage"))
    elsewhere_stability: str | None = elsewhere(_("Lateral stability in service"))
    elsewhere_bearing: str | None = elsewhere(_("Bearings"))
    elsewhere_torsion: str | None = elsewhere(_("Torsion and sideways bending"), lambda m: m.twists)
    elsewhere_ledge: str | None = elsewhere(_("Ledges and hangers"), lambda m: m.has_ledge)
    elsewhere_punching: str | None = elsewhere(
        _("Punching and sharing of point loads"), lambda m: m.may_be_punched
    )

    @property
    def may_be_punched(self) -> bool:
        is_slab = self.is_wide or self.shape in ("double-tee", "box")
        return is_slab and any(load.P > 0 for load in self.point_loads)

    @property
    def is_wide(self) -> bool:
        return self.is_hollow_core or (self.shape == "rectangle" and bool(self.b_w >= 5 * self.h))

    @property
    def is_slab(self) -> bool:
        return self.is_hollow_core or (self.is_wide and self.shares_load)

    @property
    def may_be_a_purlin(self) -> bool:
        return (
            self.shape in ("rectangle", "tee", "i", "free")
            and not self.is_wide
            and bool(self.h <= _DEEPEST_PURLIN)
        )

    @property
    def seat_kind(self) -> str:
        """Where the supports are not given, the most favourable."""
        is_purlin = self.may_be_a_purlin and (self.is_purlin or self.support == NOT_GIVEN)
        return (
            "floor"
            if self.is_wide
            else "rib"
            if self.shape == "double-tee" or is_purlin
            else "beam"
        )

    @property
    def has_ledge(self) -> bool:
        if self.shape == "free":  # a step that nothing above it overhangs
            return any(
                band.upper > max(max(each.lower, each.upper) for each in self.bands[above:])
                for above, band in enumerate(self.bands[:-1], 1)
            )
        return self.shape in ("inverted-tee", "l")

    @property
    def twists(self) -> bool:
        return self.shape == "l" or (self.has_ledge and self.one_sided)

    @property
    def is_lifted(self) -> bool:
        """Whether it is known how."""
        return self.handling != NOT_GIVEN

    @property
    def knows_use(self) -> bool:
        return (self.traffic if AASHTO(self) else self.use) != NOT_GIVEN
