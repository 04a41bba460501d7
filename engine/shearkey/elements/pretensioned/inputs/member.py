"""The member as it is drawn, cast and loaded."""

from typing import Any

from shearkey.elements.pretensioned.inputs.rows import (
    MOST_BAR_ROWS,
    MOST_STRAND_ROWS,
    BarRow,
    PointLoad,
    StrandRow,
)
from shearkey.inputs import LOADING, Group, Inputs, Values, choice, number, preset, rows
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import EN_OR_FIB, NBR, When, under
from shearkey.text import Text, _, verbatim
from shearkey.units import (
    DAY,
    HOUR,
    IN2,
    KELVIN,
    KG_PER_M3,
    KN_PER_M3,
    KSI,
    MM,
    MM2,
    MM_SMALL,
    MM_SPAN,
    MPA,
    N_PER_MM,
    N_PER_MM3,
    ONE,
    PERCENT,
    Unit,
)

STRANDS = Group(_("Strands"))
CONCRETE_GROUP = Group(_("Concrete"))
MILD_STEEL = Group(_("Mild steel"))
PRESTRESSING_STEEL = Group(_("Prestressing steel"), folded=True)
BED = Group(_("Casting bed"), folded=True)
LONG_TERM = Group(_("Long-term losses"), folded=True)
MEASURED = Group(_("Measured concrete properties"), folded=True)

AASHTO = under("aashto")
_CALCULATED = _("calculated")
_CLASSES = {name: strength for name, strength in CONCRETE.items() if strength >= 25}


def _strand(d_b: float, area: float, f_pk: float, f_py: float, E_p: float) -> Values:
    sizes = {"d_b": d_b, "A_strand": area, "f_pk": f_pk, "f_py": f_py, "E_p": E_p}
    return {"tendon": "strand", "relaxation": "low", **sizes}


STRAND_TYPES = {
    "Y1860S7 9.3": _strand(9.3, 52, 1860, 1640, 195_000),
    "Y1860S7 12.5": _strand(12.5, 93, 1860, 1640, 195_000),
    "Y1860S7 12.7": _strand(12.7, 98.7, 1860, 1640, 195_000),
    "Y1860S7 15.2": _strand(15.2, 139, 1860, 1640, 195_000),
    "Y1860S7 15.7": _strand(15.7, 150, 1860, 1640, 195_000),
    "CP 190 RB 9.5": _strand(9.5, 54.8, 1900, 1710, 200_000),
    "CP 190 RB 12.7": _strand(12.7, 98.7, 1900, 1710, 200_000),
    "CP 190 RB 15.2": _strand(15.2, 140, 1900, 1710, 200_000),
    "A416 Grade 270 0.5 in": _strand(
        12.7, 0.153 * IN2.factor, 270 * KSI.factor, 243 * KSI.factor, 28_500 * KSI.factor
    ),
    "A416 Grade 270 0.6 in": _strand(15.24, 140, 1862, 1676, 196_500),
}


def _top_flange(member: "Beam") -> bool:
    return member.shape in ("tee", "i")


def _bottom_flange(member: "Beam") -> bool:
    return member.shape in ("i", "inverted-tee")


def _losses_calculated(member: "Beam") -> bool:
    return member.total_loss is None


def _creeps(member: "Beam") -> bool:
    return _losses_calculated(member) and not AASHTO(member)


def _flange_width(symbol: str, label: Text, default: float, when: When) -> Any:
    return number(symbol, label, MM, default, (40, 4000), when=when, help=_("Including the web."))


def _flange_thickness(symbol: str, label: Text, when: When) -> Any:
    meaning = _("For a tapered flange, the mean thickness.")
    return number(symbol, label, MM, 150, (25, 1000), when=when, help=meaning)


def _bar_size(symbol: str, label: Text, default: float, **more: Any) -> Any:
    more |= {"catalogue": BARS, "group": MILD_STEEL, "help": _("Of one bar.")}
    return number(symbol, label, MM_SMALL, default, (5, 32), **more)


def _measured(
    symbol: str, label: Text, unit: Unit, limits: tuple[float, float], **more: Any
) -> Any:
    more.setdefault("group", MEASURED)
    more.setdefault("help", _("Takes the place of the value that the code estimates."))
    return number(symbol, label, unit, None, limits, blank=_CALCULATED, **more)


# fmt: off
class Beam(Inputs):
    code: str = "en1992-2004"

    shape: str = choice(
        _("Shape"),
        {"rectangle": _("Rectangle"), "tee": _("T-beam"), "i": _("I-beam"),
         "inverted-tee": _("Inverted T-beam")},
        "rectangle", help=_("The precast section alone, with no topping."),
    )
    b_w: float = number(
        "b_w", _("Web width"), MM, 300, (40, 3000), help=_("For a rectangle, its width.")
    )
    h: float = number(
        "h", _("Overall depth"), MM, 600, (100, 2500), help=_("Including any flange.")
    )
    b_top: float = _flange_width("b_top", _("Top flange width"), 600, _top_flange)
    t_top: float = _flange_thickness("t_top", _("Top flange thickness"), _top_flange)
    b_bottom: float = _flange_width("b_bot", _("Bottom flange width"), 450, _bottom_flange)
    t_bottom: float = _flange_thickness("t_bot", _("Bottom flange thickness"), _bottom_flange)
    L: float = number(
        "L", _("Span"), MM_SPAN, 10_000, (1000, 50_000),
        help=_("Between the centres of the bearings."),
    )
    overhang: float = number(
        "a", _("End to bearing"), MM, 100, (25, 1000),
        help=_("From each end of the member to the centre of its bearing."),
    )
    bearing: float = number(
        "l_b", _("Bearing length"), MM, 100, (20, 1000), when=AASHTO,
        help=_("Along the member. The tie is checked at its inner edge."),
    )

    strand_type: None = preset(
        _("Strand type"), STRAND_TYPES, group=STRANDS,
        help=_("Fills in the prestressing steel. Confirm it against the supplier's certificate."),
    )
    strands: tuple[StrandRow, ...] = rows(
        _("Strand rows"), StrandRow,
        (StrandRow(count=4, y=60), StrandRow(count=2, y=110, debonded=1000)),
        (1, MOST_STRAND_ROWS), group=STRANDS, help=_("Straight strands, all of one size."),
    )
    s_p: float = number(
        "s_p", _("Strand spacing"), MM, 50, (10, 1000), group=STRANDS,
        help=_("Centre to centre across a layer. Each layer is centred in the section."),
    )
    sigma_jack: float = number(
        "sigma_pj", _("Jacking stress"), MPA, 1395, (550, 1900), group=STRANDS,
        help=_("At the jack, before the wedges seat."),
    )
    release: str = choice(
        _("Release"), {"gradual": _("Gradual"), "sudden": _("Sudden")}, "gradual", group=STRANDS,
        when=lambda m: EN_OR_FIB(m) or NBR(m),
        help=_("Gradual: let down by jacks. Sudden: cut under tension."),
    )

    f_ck: float = number(
        "f_ck", _("Concrete strength"), MPA, 45, (25, 90), catalogue=_CLASSES, group=CONCRETE_GROUP,
        help=_("Characteristic cylinder strength at 28 days; f′c under ACI and AASHTO."),
    )
    f_ci: float = number(
        "f_ci", _("Strength at release"), MPA, 30, (15, 90), group=CONCRETE_GROUP,
        help=_("Characteristic cylinder strength when the strands are released."),
    )
    d_g: float = number(
        "d_g", _("Aggregate size"), MM_SMALL, 20, (4, 40), group=CONCRETE_GROUP,
        help=_("The largest size. It limits how close the strands may lie."),
    )
    exposure: str = choice(
        _("Exposure"),
        {"xc1": verbatim("X0, XC1"), "xc": verbatim("XC2, XC3, XC4"), "xf": verbatim("XC + XF"),
         "xd": verbatim("XD, XS")},
        "xc", group=CONCRETE_GROUP, when=EN_OR_FIB, help=_("It sets the limits in service."),
    )
    exposure_nbr: str = choice(
        _("Exposure"),
        {"1": _("I: partial prestress"), "2": _("II: limited prestress"),
         "3": _("III: full prestress"), "4": _("IV: full prestress")},
        "2", group=CONCRETE_GROUP, when=NBR, help=_("It sets the limits in service."),
    )
    exposure_aashto: str = choice(
        _("Exposure"), {"moderate": _("Moderate corrosion"), "severe": _("Severe corrosion")},
        "moderate", group=CONCRETE_GROUP, when=AASHTO, help=_("It sets the limits in service."),
    )
    fibres: float = number(
        "C_f", _("Steel fibres"), KG_PER_M3, 0, (0, 160), group=CONCRETE_GROUP,
        help=_("For the record and the research methods. No design check credits fibres."),
    )

    unit_weight: float = number(
        "gamma", _("Unit weight"), N_PER_MM3, 25 * KN_PER_M3.factor, (22e-6, 30e-6), group=LOADING,
        help=_("The self-weight is added for you."),
    )
    g_2: float = number(
        "g_2", _("Added permanent load"), N_PER_MM, 6, (0, 1000), group=LOADING,
        help=_("Characteristic, over the whole span, without the self-weight."),
    )
    q: float = number(
        "q", _("Variable load"), N_PER_MM, 6, (0, 1000), group=LOADING,
        help=_("Characteristic, over the whole span."),
    )
    point_loads: tuple[PointLoad, ...] = rows(
        _("Point loads"), PointLoad, (), (0, 12), group=LOADING,
        help=_("Each is checked on both of its sides."),
    )
    psi_1: float = number(
        "psi_1", _("Frequent share"), ONE, 0.5, (0, 1), group=LOADING,
        when=lambda m: EN_OR_FIB(m) or NBR(m), help=_("Of the variable loads."),
    )
    psi_2: float = number(
        "psi_2", _("Sustained share"), ONE, 0.3, (0, 1), group=LOADING,
        when=lambda m: not AASHTO(m), help=_("The quasi-permanent part of the variable loads."),
    )
    cot_theta: float = number(
        "cot theta", _("Strut inclination"), ONE, 2.5, (1, 2.5), group=LOADING,
        help=_("From your shear design. A flatter strut asks more of the strands near the ends."),
    )

    f_yk: float = number(
        "f_yk", _("Steel of the bars"), MPA, 500, (240, 700), catalogue=STEEL, group=MILD_STEEL,
        help=_("Characteristic or specified yield strength."),
    )
    cover: float = number(
        "c", _("Cover to the bars"), MM, 30, (10, 100), group=MILD_STEEL,
        help=_("At the sides, the top and the ends of the member."),
    )
    n_top: int = number(
        "n_top", _("Top bars"), ONE, 4, (0, 40), integer=True, group=MILD_STEEL,
        help=_("They take the tension at release, and run the whole length."),
    )
    bar_top: float = _bar_size("⌀_top", _("Top bar diameter"), 12)
    n_end: int = number(
        "n_end", _("End stirrups"), ONE, 3, (0, 20), integer=True, group=MILD_STEEL,
        help=_("Against splitting: those within a quarter of the depth from each end."),
    )
    stirrup_end: float = _bar_size("⌀_end", _("End stirrup diameter"), 8)
    legs_end: int = number(
        "n_leg", _("Legs"), ONE, 2, (1, 12), integer=True, group=MILD_STEEL,
        help=_("Vertical legs of one end stirrup."),
    )
    bar_confinement: float = _bar_size("⌀_conf", _("Confinement bar"), 10, when=AASHTO)
    s_confinement: float = number(
        "s_conf", _("Confinement spacing"), MM, 150, (40, 600), group=MILD_STEEL, when=AASHTO,
        help=_("Of the bars around the bottom strands, over 1.5 d from each end."),
    )
    bars: tuple[BarRow, ...] = rows(
        _("Bars for strength"), BarRow, (), (0, MOST_BAR_ROWS), group=MILD_STEEL,
        help=_("They count in bending and in the tie, as far as they are anchored."),
    )

    tendon: str = choice(
        _("Tendon"),
        {"strand": _("Seven-wire strand"), "three-wire": _("Three-wire strand"),
         "indented-wire": _("Indented wire"), "plain-wire": _("Plain wire")},
        "strand", group=PRESTRESSING_STEEL, help=_("Not every code covers every kind."),
    )
    d_b: float = number(
        "⌀_p", _("Nominal diameter"), MM_SMALL, 12.7, (4, 18), group=PRESTRESSING_STEEL,
        help=_("Of one strand or wire."),
    )
    A_strand: float = number(
        "A_str", _("Area of one strand"), MM2, 98.7, (10, 255), group=PRESTRESSING_STEEL,
        help=_("The steel alone: for a strand, about 78 % of the circle around it."),
    )
    f_pk: float = number(
        "f_pk", _("Tensile strength"), MPA, 1860, (1400, 2200), group=PRESTRESSING_STEEL,
        help=_("fptk under NBR; fpu under ACI and AASHTO."),
    )
    f_py: float = number(
        "f_py", _("Proof stress"), MPA, 1640, (1100, 2100), group=PRESTRESSING_STEEL,
        help=_("fp0.1k under EN and fib; fpyk under NBR; fpy under ACI and AASHTO."),
    )
    E_p: float = number(
        "E_p", _("Modulus of the strand"), MPA, 195_000, (185_000, 210_000),
        group=PRESTRESSING_STEEL, help=_("From the supplier's certificate."),
    )
    relaxation: str = choice(
        _("Relaxation"), {"low": _("Low (class 2, RB)"), "normal": _("Normal (class 1, RN)")},
        "low", group=PRESTRESSING_STEEL, help=_("From the supplier's certificate."),
    )
    rho_1000: float | None = number(
        "rho_1000", _("Relaxation at 1000 h"), PERCENT, None, (1, 12), blank=_("by class"),
        group=PRESTRESSING_STEEL, when=lambda m: not NBR(m),
        help=_("In per cent, at 70 % of the strength: 2.5 if low, 8 if normal."),
    )

    bed_length: float = number(
        "L_bed", _("Bed length"), MM_SPAN, 100_000, (1000, 300_000), group=BED,
        help=_("Between the anchorages of the strands."),
    )
    seating: float = number(
        "delta_w", _("Wedge seating"), MM_SMALL, 6, (0, 15), group=BED,
        help=_("Of both anchorages together."),
    )
    bed_time: float = number(
        "t_bed", _("Time on the bed"), HOUR, 24, (6, 240), group=BED,
        help=_("From stressing to release."),
    )
    heating: float = number(
        "Delta T", _("Heat-curing rise"), KELVIN, 0, (0, 60), group=BED,
        help=_("Highest temperature of the concrete, less that at stressing."),
    )

    total_loss: float | None = _measured(
        "Delta_tot", _("Total loss"), PERCENT, (5, 45), group=LONG_TERM,
        help=_("Of the jacking stress, immediate losses included."),
    )
    humidity: float = number(
        "RH", _("Relative humidity"), PERCENT, 60, (40, 95), group=LONG_TERM,
        when=_losses_calculated, help=_("The yearly mean around the member."),
    )
    cement: str = choice(
        _("Cement"), {"S": _("S: slow"), "N": _("N: normal"), "R": _("R: rapid")}, "R",
        group=LONG_TERM, when=_creeps, help=_("The class of EN 1992-1-1:2004, by early strength."),
    )
    t_0: float = number(
        "t_0", _("Age at release"), DAY, 3, (0.5, 28), group=LONG_TERM,
        when=lambda m: _creeps(m) or NBR(m), help=_("Drying is taken to start then."),
    )
    t_final: float = number(
        "t", _("Final age"), DAY, 18_250, (29, 45_000), group=LONG_TERM, when=_creeps,
        help=_("18250 days are 50 years."),
    )
    creep: float | None = _measured(
        "phi", _("Creep coefficient"), ONE, (0, 5), group=LONG_TERM, when=_creeps
    )
    shrinkage: float | None = _measured(
        "epsilon_cs", _("Shrinkage after release"), ONE, (0, 0.001), group=LONG_TERM, when=_creeps
    )

    f_ctm_t: float | None = _measured(
        "f_ctm,t", _("Tensile strength at release"), MPA, (1, 6), when=EN_OR_FIB
    )
    E_c0: float | None = _measured("E_c0", _("Modulus at release"), MPA, (15_000, 55_000))
    E_c: float | None = _measured("E_c", _("Modulus at 28 days"), MPA, (20_000, 60_000))
    # fmt: on

    @property
    def takes_load_cases(self) -> bool:
        return False

    @property
    def length(self) -> float:
        return self.L + 2 * self.overhang

    @property
    def is_strand(self) -> bool:
        return self.tendon in ("strand", "three-wire")

    @property
    def has_top_flange(self) -> bool:
        return _top_flange(self)

    @property
    def has_bottom_flange(self) -> bool:
        return _bottom_flange(self)
