"""The fields of a beam's form."""

from functools import partial

from shearkey.elements.beam.inputs import hints
from shearkey.elements.beam.inputs.rows import (
    FORCES,
    LONGEST_SPAN,
    MOMENTS,
    AddedBars,
    LineLoad,
    PointLoad,
)
from shearkey.inputs import (
    LOADING,
    MATERIALS,
    OPTIONS,
    REINFORCEMENT,
    Group,
    Inputs,
    Values,
    choice,
    number,
    rows,
    switch,
    values_of,
)
from shearkey.member import code_inputs
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import (
    ACI,
    EN_2004,
    EN_2023,
    EN_OR_FIB,
    NBR,
    STIRRUPS,
    When,
    under,
)
from shearkey.member.zones import SPACINGS, Zone
from shearkey.text import _
from shearkey.units import DEG, MM, MM2, MM_SMALL, MM_SPAN, MPA, NMM, ONE, N

SPAN = Group(_("Span and supports"))
TYPED = Group(_("Section values, if not automatic"), folded=True)

_AUTOMATIC = _("automatic")
_MODES = {"section": _("One section"), "span": _("Whole span"), "stations": _("Stations")}
_SHAPES = {"rectangle": _("Rectangle"), "tee": _("T-beam")}
_FLANGES = {"both": _("Slab on both sides"), "one": _("On one side"), "isolated": _("Isolated T")}
_SYSTEMS = {"simple": _("Two supports"), "cantilever": _("Cantilever")}
_DUCTILITIES = {"A": _("Class A"), "B": _("Class B"), "C": _("Class C")}
_SUPPORTS = {"direct": _("Direct"), "indirect": _("Indirect")}
_FORMER_SAMPLES = tuple(map(values_of, (LineLoad(w=25), LineLoad(kind="variable", w=15))))
_REDUCING = under("en1992-2004", "nbr6118-2023-model")
_MODEL_II, _NBR_SLAB = under("nbr6118-2023-model-2"), under("nbr6118-2023-slab")

_material, _of_stirrups = partial(number, group=MATERIALS), partial(number, group=STIRRUPS)
_option, _loading = partial(switch, group=OPTIONS), partial(switch, group=LOADING)
_typed = partial(number, blank=_AUTOMATIC, group=TYPED)
_moment = partial(number, unit=NMM, default=0, limits=(0, MOMENTS[1]), group=OPTIONS)


def _span(beam: "BeamFields") -> bool:
    return beam.mode == "span"


def _long(beam: "BeamFields") -> bool:
    return beam.has_length


def _ends_at_b(beam: "BeamFields") -> bool:
    return beam.has_length and not beam.is_cantilever


def _with_the_mode(values: Values, mode: str) -> Values:
    """One spacing carries over both ways. The loads that format 1 gave every section go."""
    zones = values["zones"]
    only_zone = zones[0] if isinstance(zones, tuple) and len(zones) == 1 else None
    if isinstance(only_zone, str):  # of unreadable text
        return {}
    if (values["mode"] == "section") == (mode == "section"):
        return {}
    if mode == "section":
        return {"s": only_zone["s"]} if only_zone else {}
    changes: Values = {"zones": ({"count": None, "s": values["s"]},)} if only_zone else {}
    return {**changes, "line_loads": ()} if values["line_loads"] == _FORMER_SAMPLES else changes


def _span_under(code: When) -> When:
    return lambda beam: _span(beam) and code(beam)


def _two_supports(beam: "BeamFields") -> bool:
    return _span(beam) and not beam.is_cantilever


def _stirrups(beam: "BeamFields") -> bool:
    return beam.has_stirrups


def _tee(beam: "BeamFields") -> bool:
    return beam.shape == "tee"


def _spaced(beam: "BeamFields") -> bool:
    return beam.has_stirrups and not beam.has_length


def _zoned(beam: "BeamFields") -> bool:
    return beam.has_stirrups and beam.has_length


def _may_be_slab(beam: "BeamFields") -> bool:
    return not beam.code.startswith("nbr6118-2023-model")


_support = partial(choice, options=_SUPPORTS, default="direct", group=SPAN, help=hints.SUPPORT)
_support_width = partial(
    number, unit=MM, default=300, limits=(20, 3000), group=SPAN, help=hints.SUPPORT_WIDTH
)
_end_moment = partial(
    _moment, limits=MOMENTS, group=LOADING, when=_two_supports, is_load=True, help=hints.END_MOMENT
)
_bars = partial(number, group=REINFORCEMENT)
_bar_count = partial(_bars, unit=ONE, default=4, limits=(0, 60), integer=True, help=hints.BARS)
_bar_size = partial(
    _bars, unit=MM_SMALL, default=25, limits=(5, 50), catalogue=BARS, help=hints.BAR_SIZE
)
_yield_strength = partial(
    _material,
    unit=MPA,
    default=500,
    limits=(220, 700),
    catalogue=STEEL,
    follows="f_yk",
    help=hints.STEEL,
)
_depth = partial(_typed, unit=MM, default=None, limits=(50, 3000), help=hints.BAR_DEPTH)
_steel_area = partial(_typed, unit=MM2, default=None, limits=(0, 2e5), help=hints.BAR_AREA)


class BeamFields(Inputs):
    code: str = "en1992-2004"

    mode: str = choice(_("Check"), _MODES, "section", _with_the_mode, help=hints.MODE)
    shape: str = choice(_("Shape"), _SHAPES, "rectangle", help=hints.SHAPE)
    b_w: float = number("b_w", _("Web width"), MM, 300, (50, 3000), help=hints.WEB_WIDTH)
    h: float = number("h", _("Overall depth"), MM, 600, (100, 3000), help=hints.DEPTH)
    b_f: float = number(
        "b_f", _("Flange width"), MM, 900, (50, 6000), when=_tee, help=hints.FLANGE_WIDTH
    )
    h_f: float = number(
        "h_f", _("Flange thickness"), MM, 120, (30, 1000), when=_tee, help=hints.FLANGE
    )
    flange_kind: str = choice(
        _("Flange"), _FLANGES, "both", when=_tee, was="both", help=hints.FLANGE_KIND
    )
    cover: float = number(
        "c",
        _("Cover"),
        MM,
        30,
        (10, 100),
        follows="cover",
        american=("c_c", None),
        help=hints.COVER,
    )

    system: str = choice(
        _("Static system"), _SYSTEMS, "simple", group=SPAN, when=_long, help=hints.SYSTEM
    )
    L: float = number(
        "L", _("Span"), MM_SPAN, 7000, (300, LONGEST_SPAN), group=SPAN, when=_long, help=hints.SPAN
    )
    width_A: float = _support_width("t_A", _("Width of support A"), when=_long)
    support_A: str = _support(_("Support A"), when=_long)
    width_B: float = _support_width("t_B", _("Width of support B"), when=_ends_at_b)
    support_B: str = _support(_("Support B"), when=_ends_at_b)

    f_ck: float = _material(
        "f_ck",
        _("Concrete strength"),
        MPA,
        30,
        (12, 120),
        catalogue=CONCRETE,
        follows="f_ck",
        american=("f'_c", None),
        help=hints.CONCRETE,
    )
    f_yk: float = _yield_strength("f_yk", _("Steel of the main bars"), american=("f_y", None))
    f_ywk: float = _yield_strength("f_ywk", _("Steel of the stirrups"), american=("f_yt,0", None))
    ductility: str = choice(
        _("Ductility of the steel"),
        _DUCTILITIES,
        "B",
        group=MATERIALS,
        when=lambda b: EN_2023(b) or (EN_OR_FIB(b) and b.redistribution < 1),
        help=hints.DUCTILITY,
    )
    d_g: float = _material(
        "d_g",
        _("Aggregate size"),
        MM_SMALL,
        16,
        (0, 40),
        american=("d_agg", None),
        help=hints.AGGREGATE,
    )
    lambda_: float = code_inputs.lightweight_factor()

    n_bottom: int = _bar_count("n_bot", _("Bottom bars"))
    bar_bottom: float = _bar_size("⌀_bot", _("Bottom bar diameter"), american=("d_b,bot", None))
    n_top: int = _bar_count("n_top", _("Top bars"))
    bar_top: float = _bar_size("⌀_top", _("Top bar diameter"), american=("d_b,top", None))
    added_bars: tuple[AddedBars, ...] = rows(
        _("Added bars"), AddedBars, (), (0, 8), group=REINFORCEMENT, was=(), help=hints.ADDED_BARS
    )

    has_stirrups: bool = switch(_("With stirrups"), True, group=STIRRUPS, help=hints.STIRRUPS)
    stirrup: float = _of_stirrups(
        "⌀_w",
        _("Stirrup diameter"),
        MM_SMALL,
        8,
        (4, 25),
        catalogue=BARS,
        when=_stirrups,
        american=("d_b,w", None),
        help=hints.STIRRUP,
    )
    legs: int = _of_stirrups(
        "n_w", _("Legs"), ONE, 2, (1, 12), integer=True, when=_stirrups, help=hints.LEGS
    )
    s: float = _of_stirrups(
        "s", _("Stirrup spacing"), MM, 200, SPACINGS, when=_spaced, help=hints.SPACING
    )
    zones: tuple[Zone, ...] = rows(
        _("Stirrup zones"),
        Zone,
        (Zone(count=None),),
        (1, 9),
        group=STIRRUPS,
        when=_zoned,
        help=hints.ZONES,
    )
    alpha: float = _of_stirrups("alpha", _("Stirrup angle"), DEG, 90, (45, 90), help=hints.ALPHA)
    cot_theta: float | None = _of_stirrups(
        "cot theta",
        _("Strut inclination"),
        ONE,
        None,
        (1, 3),
        blank=_AUTOMATIC,
        when=EN_OR_FIB,
        help=hints.COT_THETA,
    )
    theta_nbr: float = _of_stirrups(
        "theta", _("Strut angle"), DEG, 30, (30, 45), when=_MODEL_II, help=hints.THETA
    )

    self_weight: bool = _loading(_("Add self-weight"), True, when=_span, help=hints.SELF_WEIGHT)
    line_loads: tuple[LineLoad, ...] = rows(
        _("Line loads"),
        LineLoad,
        (),
        (0, 12),
        group=LOADING,
        is_load=True,
        when=_span,
        help=hints.LINE_LOADS,
    )
    point_loads: tuple[PointLoad, ...] = rows(
        _("Point loads"),
        PointLoad,
        (),
        (0, 20),
        group=LOADING,
        is_load=True,
        when=_span,
        help=hints.POINT_LOADS,
    )
    self_weight_only: bool = _loading(
        _("It carries only itself"),
        False,
        when=lambda b: _span(b) and not b.has_loads,
        was=True,
        help=hints.ONLY_SELF_WEIGHT,
    )
    M_A: float = _end_moment("M_A", _("Design end moment at A"))
    M_B: float = _end_moment("M_B", _("Design end moment at B"))
    N_span: float = number(
        "N_Ed",
        _("Design axial force"),
        N,
        0,
        FORCES,
        group=LOADING,
        is_load=True,
        american=("N_u", _("Factored axial force")),
        when=_span,
        help=hints.AXIAL,
    )
    patterned: bool = _loading(
        _("Pattern variable loads"), True, when=_two_supports, help=hints.PATTERNED
    )
    loads_on_top: bool = _loading(_("Loads act on top"), True, when=_long, help=hints.ON_TOP)

    d_bottom: float | None = _depth("d_bot", _("Depth to bottom bars"))
    d_top: float | None = _depth("d_top", _("Depth to top bars"))
    A_bottom: float | None = _steel_area(
        "A_s,bot", _("Area of bottom bars"), overrides=("n_bottom",)
    )
    A_top: float | None = _steel_area("A_s,top", _("Area of top bars"), overrides=("n_top",))
    A_c: float | None = _typed(
        "A_c", _("Gross area"), MM2, None, (5000, 3e7), american=("A_g", None), help=hints.AREA
    )
    z: float | None = _typed(
        "z", _("Lever arm"), MM, None, (30, 3000), when=EN_2004, help=hints.LEVER_ARM
    )

    aci_edition: str = code_inputs.aci_edition(ACI)
    is_slab: bool = _option(_("Slab or minor member"), False, when=_may_be_slab, help=hints.SLAB)
    at_peak_moment: bool = _option(
        _("At the peak moment"), False, when=lambda b: not b.has_length, help=hints.PEAK
    )
    reduces_near_loads: bool = _option(
        _("Reduce loads near supports"), False, when=_span_under(_REDUCING), help=hints.NEAR_LOADS
    )
    low_stirrup_stress: bool = _option(
        _("Stirrups at 0.8 fywk"), False, when=EN_2004, help=hints.LOW_STRESS
    )
    uses_shear_span: bool = _option(
        _("Use the shear span av"), False, when=EN_2023, help=hints.SHEAR_SPAN
    )
    cuts_minimum: bool = _option(
        _("Lower minimum if ductile"), False, when=EN_2023, help=hints.DUCTILE
    )
    bars_curtailed: bool = _option(
        _("Half the bars stop short"), False, when=_NBR_SLAB, help=hints.CURTAILED
    )
    redistribution: float = number(
        "delta",
        _("Ratio of redistribution"),
        ONE,
        1.0,
        (0.7, 1),
        group=OPTIONS,
        when=EN_OR_FIB,
        was=1.0,
        help=hints.REDISTRIBUTION,
    )
    M_0: float = _moment("M_0", _("Decompression moment"), when=NBR, help=hints.M_0)
    M_Sd_max: float = _moment(
        "M_Sd,max",
        _("Largest design moment"),
        when=lambda b: NBR(b) and b.M_0 > 0,
        help=hints.M_SD_MAX,
    )

    @property
    def takes_load_cases(self) -> bool:
        return self.mode != "span"

    @property
    def inch_pound(self) -> bool:
        return ACI(self) and self.aci_edition == "us"

    @property
    def is_cantilever(self) -> bool:
        return self.has_length and self.system == "cantilever"

    @property
    def outstands(self) -> int:
        return 1 if self.flange_kind == "one" else 2

    @property
    def has_length(self) -> bool:
        return self.mode != "section"

    @property
    def has_loads(self) -> bool:
        has_end_moments = not self.is_cantilever and bool(self.M_A or self.M_B)
        return bool(self.line_loads or self.point_loads) or has_end_moments

    @property
    def support_names(self) -> str:
        return "" if not self.has_length else "A" if self.is_cantilever else "AB"
