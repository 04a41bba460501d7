"""The fields that only some beams need: bar ends, hangers, torsion, the flange and stability."""

from collections.abc import Callable
from functools import partial

from shearkey.elements.beam.inputs import hints
from shearkey.elements.beam.inputs.fields import SPAN, BeamFields
from shearkey.elements.beam.inputs.rows import LONGEST_SPAN
from shearkey.inputs import OPTIONS, Group, choice, elsewhere, number, switch
from shearkey.member.catalogues import BARS
from shearkey.member.code_inputs import ACI, CSA, EN, EN_2004, EN_OR_FIB
from shearkey.member.zones import SPACINGS
from shearkey.text import _
from shearkey.units import MM, MM2_PER_MM, MM_SMALL, MM_SPAN, N_PER_MM, ONE, N

NOT_GIVEN = "not-given"
HANGERS, FLANGE = Group(_("Hangers")), Group(_("Bars across the flange"))
TORSION, STABILITY = Group(_("Torsion"), folded=True), Group(_("Stability"), folded=True)

_UNSAID = _("Not given")
_BAR_ENDS = {
    "bent": _("Bent"),
    "straight": _("Straight"),
    "continuous": _("They run on"),
    NOT_GIVEN: _UNSAID,
}
_NEARBY = {"reverses": _("May change sign"), "keeps": _("Keeps its sign"), NOT_GIVEN: _UNSAID}
_TORQUES = {"equilibrium": _("Equilibrium"), "compatibility": _("Compatibility")}
_BRACINGS = {"held": _("Held sideways"), "free": _("Free"), NOT_GIVEN: _UNSAID}
_SECOND_ORDER = {"no": _("Not in the moments"), "included": _("In the moments"), NOT_GIVEN: _UNSAID}

When = Callable[["BeamDetails"], bool]


def _at(name: str) -> When:
    return lambda beam: name in beam.support_names


def _ends_in(name: str) -> When:
    return lambda beam: _at(name)(beam) and beam.bar_end(name) in ("bent", "straight")


def _hangs(beam: "BeamDetails") -> bool:
    points = beam.point_loads if beam.mode == "span" else beam.P_hung
    has_hung_points = beam.has_length and not beam.loads_on_top and bool(points)
    return has_hung_points or any(not beam.is_direct(name) for name in beam.support_names)


def _has_hangers(beam: "BeamDetails") -> bool:
    return _hangs(beam) and bool(beam.hangers)


def _twists(beam: "BeamDetails") -> bool:
    return beam.takes_load_cases


def _tee(beam: "BeamDetails") -> bool:
    return beam.shape == "tee"


def _has_flange_bars(beam: "BeamDetails") -> bool:
    return _tee(beam) and bool(beam.flange_layers)


_bar_end = partial(
    choice, options=_BAR_ENDS, default="bent", group=SPAN, was=NOT_GIVEN, help=hints.BAR_END
)
_past_the_face = partial(
    number,
    unit=MM,
    default=None,
    limits=(10, 5000),
    blank=_("automatic"),
    group=SPAN,
    was=None,
    help=hints.PAST_THE_FACE,
)
_hung_load = partial(
    number,
    default=None,
    blank=_("not given"),
    group=HANGERS,
    when=lambda b: b.mode == "stations" and not b.loads_on_top,
    was=None,
    is_load=True,
    help=hints.HUNG_LOADS,
)
_count = partial(number, unit=ONE, integer=True)
_size = partial(number, unit=MM_SMALL, limits=(5, 40), catalogue=BARS)
_option = partial(switch, default=False, group=OPTIONS, was=False)


class BeamDetails(BeamFields):
    bar_end_A: str = _bar_end(_("Bars at support A"), when=_at("A"))
    past_A: float | None = _past_the_face("l_A", _("Length past the face of A"), when=_ends_in("A"))
    bar_end_B: str = _bar_end(_("Bars at support B"), when=_at("B"))
    past_B: float | None = _past_the_face("l_B", _("Length past the face of B"), when=_ends_in("B"))
    monolithic: bool = _option(
        _("Cast with its supports"),
        group=SPAN,
        when=lambda b: EN(b) and b.support_names == "AB",
        help=hints.MONOLITHIC,
    )
    hook_ties: bool = _option(
        _("Ties round the hooks"),
        group=SPAN,
        when=lambda b: ACI(b) and any(b.bar_end(name) == "bent" for name in b.support_names),
        help=hints.HOOK_TIES,
    )

    w_hung: float | None = _hung_load("w_h", _("Design hung line load"), N_PER_MM, limits=(0, 5000))
    P_hung: float | None = _hung_load("P_h", _("Design hung point load"), N, limits=(0, 2e7))
    hangers: int | None = _count(
        "n_h",
        _("Hangers"),
        default=None,
        limits=(0, 30),
        blank=_("not given"),
        group=HANGERS,
        when=_hangs,
        was=None,
        help=hints.HANGERS,
    )
    hanger: float = _size(
        "⌀_h",
        _("Hanger diameter"),
        default=10,
        group=HANGERS,
        when=_has_hangers,
        was=10.0,
        american=("d_b,h", None),
    )
    hanger_legs: int = _count(
        "n_w,h", _("Legs"), default=2, limits=(1, 12), group=HANGERS, when=_has_hangers, was=2.0
    )

    flange_layers: int | None = _count(
        "n_f",
        _("Layers of bars"),
        default=0,
        limits=(0, 2),
        blank=_("not given"),
        group=FLANGE,
        when=_tee,
        was=None,
        help=hints.FLANGE_BARS,
    )
    flange_bar: float = _size(
        "⌀_f",
        _("Diameter"),
        default=10,
        group=FLANGE,
        when=_has_flange_bars,
        was=10.0,
        american=("d_b,f", None),
    )
    flange_s: float = number(
        "s_f", _("Spacing"), MM, 200, SPACINGS, group=FLANGE, when=_has_flange_bars, was=200.0
    )
    slab_steel: float = number(
        "a_s,slab",
        _("Needed for bending of the slab"),
        MM2_PER_MM,
        0,
        (0, 10),
        group=FLANGE,
        when=_has_flange_bars,
        was=0.0,
        help=hints.SLAB_STEEL,
    )

    torsion: str = choice(
        _("Kind of torque"),
        _TORQUES,
        "equilibrium",
        group=TORSION,
        when=_twists,
        was="equilibrium",
        help=hints.TORSION,
    )
    closed_stirrups: bool = _option(
        _("Stirrups are closed"),
        group=TORSION,
        when=lambda b: _twists(b) and b.has_stirrups,
        help=hints.CLOSED,
    )
    n_side: int = _count(
        "n_side",
        _("Side bars"),
        default=0,
        limits=(0, 20),
        group=TORSION,
        when=_twists,
        was=0.0,
        help=hints.SIDE_BARS,
    )
    bar_side: float = _size(
        "⌀_side",
        _("Side bar diameter"),
        default=12,
        group=TORSION,
        when=lambda b: _twists(b) and b.n_side > 0,
        was=12.0,
        american=("d_b,side", None),
    )

    bracing: str = choice(
        _("Compressed edge"), _BRACINGS, "held", group=STABILITY, was=NOT_GIVEN, help=hints.BRACING
    )
    free_length: float = number(
        "l_0t",
        _("Length between restraints"),
        MM_SPAN,
        7000,
        (300, 2 * LONGEST_SPAN),
        group=STABILITY,
        when=lambda b: b.bracing == "free",
        was=7000.0,
    )
    second_order: str = choice(
        _("Second-order effects"),
        _SECOND_ORDER,
        "no",
        group=STABILITY,
        was=NOT_GIVEN,
        help=hints.SECOND_ORDER,
    )

    moment_nearby: str = choice(
        _("The moment nearby"),
        _NEARBY,
        "reverses",
        group=OPTIONS,
        when=lambda b: not (b.has_length or b.at_peak_moment or ACI(b) or CSA(b)),
        was=NOT_GIVEN,
        help=hints.NEARBY,
    )
    span_ratio: float | None = number(
        "r_L",
        _("Ratio of adjacent spans"),
        ONE,
        None,
        (1, 10),
        blank=_("not given"),
        group=OPTIONS,
        when=lambda b: EN_OR_FIB(b) and b.redistribution < 1,
        was=None,
        help=hints.SPAN_RATIO,
    )
    shear_at_control: bool = _option(
        _("Take the shear at the control section"),
        when=lambda b: b.mode == "stations",
        help=hints.CONTROL,
    )
    flexible_bearings: bool = _option(
        _("Flexible bearings"),
        when=lambda b: EN_2004(b) and b.mode == "span" and b.reduces_near_loads,
        help=hints.FLEXIBLE,
    )
    lateral_frame: bool = _option(
        _("Part of a lateral-load frame"),
        when=lambda b: ACI(b) and b.has_length,
        help=hints.LATERAL_FRAME,
    )

    elsewhere_torsion: str | None = elsewhere(_("Torsion"), _twists)
    elsewhere_flange: str | None = elsewhere(_("Flange shear"), _tee)
    elsewhere_anchorage: str | None = elsewhere(_("Anchorage"), _at("A"))
    elsewhere_hangers: str | None = elsewhere(
        _("Hangers"), lambda b: _hangs(b) or (b.has_length and not b.loads_on_top)
    )
    elsewhere_buckling: str | None = elsewhere(_("Lateral buckling"), lambda b: b.bracing != "held")
    elsewhere_second_order: str | None = elsewhere(
        _("Second-order effects"), lambda b: b.second_order != "included"
    )

    def bar_end(self, support: str) -> str:
        return self.bar_end_A if support == "A" else self.bar_end_B

    def is_direct(self, support: str) -> bool:
        return (self.support_A if support == "A" else self.support_B) == "direct"
