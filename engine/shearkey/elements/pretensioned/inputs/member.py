"""The member as it is drawn, cast and loaded."""

from functools import partial

from shearkey.elements.pretensioned.inputs import hints
from shearkey.elements.pretensioned.inputs.rows import (
    MOST_BAR_ROWS,
    MOST_STRAND_ROWS,
    BarRow,
    PointLoad,
    StrandRow,
    harps,
)
from shearkey.elements.pretensioned.inputs.section import PrecastSection, but
from shearkey.elements.pretensioned.inputs.strands import STRAND_TYPES
from shearkey.inputs import LOADING, Group, choice, number, preset, rows, switch
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import ACI, EN_OR_FIB, NBR, under
from shearkey.text import _, verbatim
from shearkey.units import (
    DAY,
    HOUR,
    KELVIN,
    KG_PER_M3,
    KN_PER_M3,
    MM,
    MM2,
    MM_SMALL,
    MM_SPAN,
    MPA,
    N_PER_MM,
    N_PER_MM3,
    ONE,
    PERCENT,
)

STRANDS = Group(_("Strands"))
CONCRETE_GROUP = Group(_("Concrete"))
MILD_STEEL = Group(_("Mild steel"))
PRESTRESSING_STEEL = Group(_("Prestressing steel"), folded=True)
BED = Group(_("Casting bed"), folded=True)
LONG_TERM = Group(_("Long-term losses"), folded=True)
MEASURED = Group(_("Measured concrete properties"), folded=True)

AASHTO, _EN_FIB_OR_NBR = under("aashto"), under("en1992", "mc2010", "nbr")
_CLASSES = {name: strength for name, strength in CONCRETE.items() if strength >= 25}


def _confined(member: "DrawnMember") -> bool:
    return AASHTO(member) and not member.is_hollow_core


def not_aashto(member: "DrawnMember") -> bool:
    return not AASHTO(member)


_bar_size = partial(
    number, catalogue=BARS, group=MILD_STEEL, when=but("hollow-core"), help=hints.ONE_BAR
)
_measured = partial(number, blank=_("calculated"), group=MEASURED, help=hints.MEASURED)
_aged = partial(_measured, group=LONG_TERM, when=lambda m: m.ages_by_eurocode)
_of_strands = partial(number, group=STRANDS)
_concrete = partial(number, group=CONCRETE_GROUP)
_loading = partial(number, group=LOADING)
_SOLID = but("hollow-core")
_mild_steel = partial(number, group=MILD_STEEL, when=_SOLID)
_tendon = partial(number, group=PRESTRESSING_STEEL)
_bed = partial(number, group=BED)
_long_term = partial(number, group=LONG_TERM)
_exposure = partial(choice, _("Exposure"), group=CONCRETE_GROUP, help=hints.EXPOSURE)
_count = partial(_mild_steel, integer=True)

_USUAL_WEIGHT = 25 * KN_PER_M3.factor
_ROWS = (StrandRow(count=4, y=60), StrandRow(count=2, y=110, debonded=1000))
_RELEASES = {"gradual": _("Gradual"), "sudden": _("Sudden")}
_EN_EXPOSURES = {
    "xc1": verbatim("X0, XC1"),
    "xc": verbatim("XC2, XC3, XC4"),
    "xf": verbatim("XC + XF"),
    "xd": verbatim("XD, XS"),
}
_NBR_EXPOSURES = {
    "1": _("I: partial prestress"),
    "2": _("II: limited prestress"),
    "3": _("III: full prestress"),
    "4": _("IV: full prestress"),
}
_CORROSION = {"moderate": _("Moderate corrosion"), "severe": _("Severe corrosion")}
_TENDONS = {
    "strand": _("Seven-wire strand"),
    "three-wire": _("Three-wire strand"),
    "indented-wire": _("Indented wire"),
    "plain-wire": _("Plain wire"),
}
_RELAXATIONS = {"low": _("Low (class 2, RB)"), "normal": _("Normal (class 1, RN)")}
_ACI_LOSSES = {"pci": verbatim("PCI (Zia et al.)"), "eurocode": verbatim("EN 1992-1-1:2004")}
_AASHTO_LOSSES = {
    "approximate": _("Approximate"),
    "refined": _("Refined"),
    "eurocode-bed": _("Approximate; relaxation on the bed by EN 1992"),
}
_CEMENTS = {"S": _("S: slow"), "N": _("N: normal"), "R": _("R: rapid")}


class DrawnMember(PrecastSection):
    L: float = number("L", _("Span"), MM_SPAN, 10_000, (1000, 50_000), help=hints.SPAN)
    overhang: float = number("a", _("End to bearing"), MM, 100, (25, 1000), help=hints.OVERHANG)
    bearing: float = number("l_b", _("Bearing length"), MM, 100, (20, 1000), help=hints.BEARING)

    strand_type: None = preset(
        _("Strand type"), STRAND_TYPES, group=STRANDS, help=hints.STRAND_TYPE
    )
    strands: tuple[StrandRow, ...] = rows(
        _("Strand rows"), StrandRow, _ROWS, (1, MOST_STRAND_ROWS), group=STRANDS, help=hints.STRANDS
    )
    has_harping: bool = switch(
        _("Harped strands"), False, group=STRANDS, when=_SOLID, was=False, help=hints.HARPING
    )
    harp_point: float = _of_strands(
        "k_h", _("Harp point, of the length"), ONE, 0.4, (0.2, 0.5), when=harps, was=0.4
    )
    s_p: float = _of_strands("s_p", _("Strand spacing"), MM, 50, (10, 1000), help=hints.S_P)
    sigma_jack: float = _of_strands(
        "sigma_pj",
        _("Jacking stress"),
        MPA,
        1395,
        (550, 1900),
        help=hints.SIGMA_JACK,
        american=("f_pj", None),
    )
    release: str = choice(
        _("Release"), _RELEASES, "gradual", group=STRANDS, when=_EN_FIB_OR_NBR, help=hints.RELEASE
    )

    f_ck: float = _concrete(
        "f_ck",
        _("Concrete strength"),
        MPA,
        45,
        (25, 90),
        catalogue=_CLASSES,
        help=hints.F_CK,
        american=("f'_c", None),
    )
    f_ci: float = _concrete(
        "f_ci",
        _("Strength at release"),
        MPA,
        30,
        (15, 90),
        help=hints.F_CI,
        american=("f'_ci", None),
    )
    d_g: float = _concrete("d_g", _("Aggregate size"), MM_SMALL, 20, (4, 40), help=hints.D_G)
    exposure: str = _exposure(_EN_EXPOSURES, "xc", when=EN_OR_FIB)
    exposure_nbr: str = _exposure(_NBR_EXPOSURES, "2", when=NBR)
    exposure_aashto: str = _exposure(_CORROSION, "moderate", when=AASHTO)
    fibres: float = _concrete(
        "C_f", _("Steel fibres"), KG_PER_M3, 0, (0, 160), group=MEASURED, help=hints.FIBRES
    )

    unit_weight: float = _loading(
        "gamma", _("Unit weight"), N_PER_MM3, _USUAL_WEIGHT, (22e-6, 30e-6), help=hints.WEIGHT
    )
    g_2: float = _loading(
        "g_2",
        _("Added permanent load"),
        N_PER_MM,
        6,
        (0, 1000),
        help=hints.ADDED_LOAD,
        is_load=True,
        american=("w_SD", _("Superimposed dead load")),
    )
    q: float = _loading(
        "q",
        _("Variable load"),
        N_PER_MM,
        6,
        (0, 1000),
        help=hints.VARIABLE_LOAD,
        is_load=True,
        american=("w_L", _("Live load")),
    )
    point_loads: tuple[PointLoad, ...] = rows(
        _("Point loads"),
        PointLoad,
        (),
        (0, 12),
        group=LOADING,
        help=hints.POINT_LOADS,
        is_load=True,
    )
    psi_1: float = _loading(
        "psi_1", _("Frequent share"), ONE, 0.5, (0, 1), when=_EN_FIB_OR_NBR, help=hints.PSI_1
    )
    psi_2: float = _loading(
        "psi_2",
        _("Sustained share"),
        ONE,
        0.3,
        (0, 1),
        when=not_aashto,
        help=hints.PSI_2,
        american=("k_sus", _("Sustained share of the live load")),
    )

    f_yk: float = _mild_steel(
        "f_yk",
        _("Steel of the bars"),
        MPA,
        500,
        (240, 700),
        catalogue=STEEL,
        help=hints.F_YK,
        american=("f_y", None),
        follows="f_yk",
    )
    cover: float = _mild_steel("c", _("Cover to the bars"), MM, 30, (10, 100), help=hints.COVER)
    n_top: int = _count("n_top", _("Top bars"), ONE, 4, (0, 40), help=hints.N_TOP)
    bar_top: float = _bar_size("⌀_top", _("Top bar diameter"), MM_SMALL, 12, (5, 32))
    n_end: int = _count("n_end", _("End stirrups"), ONE, 3, (0, 20), help=hints.N_END)
    stirrup_end: float = _bar_size("⌀_end", _("End stirrup diameter"), MM_SMALL, 8, (5, 32))
    legs_end: int = _count("n_leg", _("Legs"), ONE, 2, (1, 12), help=hints.LEGS_END)
    bar_confinement: float = _bar_size(
        "⌀_conf", _("Confinement bar"), MM_SMALL, 10, (5, 32), when=_confined
    )
    s_confinement: float = _mild_steel(
        "s_conf",
        _("Confinement spacing"),
        MM,
        150,
        (40, 600),
        when=_confined,
        help=hints.CONFINEMENT,
    )
    bars: tuple[BarRow, ...] = rows(
        _("Bars for strength"),
        BarRow,
        (),
        (0, MOST_BAR_ROWS),
        group=MILD_STEEL,
        when=_SOLID,
        help=hints.BARS,
    )

    tendon: str = choice(
        _("Tendon"), _TENDONS, "strand", group=PRESTRESSING_STEEL, help=hints.TENDON
    )
    d_b: float = _tendon(
        "⌀_p",
        _("Nominal diameter"),
        MM_SMALL,
        12.7,
        (4, 18),
        help=hints.D_B,
        american=("d_b", None),
    )
    A_strand: float = _tendon(
        "A_str", _("Area of one strand"), MM2, 98.7, (10, 255), help=hints.A_STRAND
    )
    f_pk: float = _tendon(
        "f_pk",
        _("Tensile strength"),
        MPA,
        1860,
        (1400, 2200),
        help=hints.F_PK,
        american=("f_pu", None),
    )
    f_py: float = _tendon(
        "f_py",
        _("Proof stress"),
        MPA,
        1640,
        (1100, 2100),
        help=hints.F_PY,
        american=("f_py", _("Yield strength")),
    )
    E_p: float = _tendon(
        "E_p", _("Modulus of the strand"), MPA, 195_000, (185_000, 210_000), help=hints.CERTIFICATE
    )
    relaxation: str = choice(
        _("Relaxation"), _RELAXATIONS, "low", group=PRESTRESSING_STEEL, help=hints.CERTIFICATE
    )
    rho_1000: float | None = _tendon(
        "rho_1000",
        _("Relaxation at 1000 h"),
        PERCENT,
        None,
        (1, 12),
        blank=_("by class"),
        when=lambda m: m.relaxes_by_eurocode,
        help=hints.RHO_1000,
    )

    bed_length: float = _bed(
        "L_bed", _("Bed length"), MM_SPAN, 100_000, (1000, 300_000), help=hints.BED_LENGTH
    )
    seating: float = _bed("delta_w", _("Wedge seating"), MM_SMALL, 6, (0, 15), help=hints.SEATING)
    bed_time: float = _bed("t_bed", _("Time on the bed"), HOUR, 24, (6, 240), help=hints.BED_TIME)
    heating: float = _bed("Delta T", _("Heat-curing rise"), KELVIN, 0, (0, 60), help=hints.HEATING)

    losses_aci: str = choice(
        _("Method for the losses"), _ACI_LOSSES, "pci", group=LONG_TERM, when=ACI, was="eurocode"
    )
    losses_aashto: str = choice(
        _("Method for the losses"),
        _AASHTO_LOSSES,
        "approximate",
        group=LONG_TERM,
        when=AASHTO,
        was="eurocode-bed",
    )
    total_loss: float | None = _measured(
        "Delta_tot", _("Total loss"), PERCENT, None, (5, 45), group=LONG_TERM, help=hints.TOTAL_LOSS
    )
    humidity: float = _long_term(
        "RH",
        _("Relative humidity"),
        PERCENT,
        60,
        (40, 95),
        help=hints.HUMIDITY,
    )
    cement: str = choice(
        _("Cement"),
        _CEMENTS,
        "R",
        group=LONG_TERM,
        when=lambda m: m.ages_by_eurocode,
        help=hints.CEMENT,
    )
    t_0: float = _long_term("t_0", _("Age at release"), DAY, 3, (0.5, 28), help=hints.T_0)
    t_erection: float = _long_term(
        "t_e", _("Age at erection and topping"), DAY, 30, (1, 365), was=30.0
    )
    t_finishes: float = _long_term(
        "t_f", _("Age at the finishes"), DAY, 60, (1, 365), was=60.0, help=hints.T_FINISHES
    )
    t_final: float = _long_term("t", _("Final age"), DAY, 18_250, (29, 45_000), help=hints.T_FINAL)
    creep: float | None = _aged("phi", _("Creep coefficient"), ONE, None, (0, 5))
    shrinkage: float | None = _aged(
        "epsilon_cs", _("Shrinkage after release"), ONE, None, (0, 0.001)
    )

    f_ctm_t: float | None = _measured(
        "f_ctm,t", _("Tensile strength at release"), MPA, None, (1, 6), when=EN_OR_FIB
    )
    E_c0: float | None = _measured("E_c0", _("Modulus at release"), MPA, None, (15_000, 55_000))
    E_c: float | None = _measured("E_c", _("Modulus at 28 days"), MPA, None, (20_000, 60_000))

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
    def is_american(self) -> bool:
        return ACI(self) or AASHTO(self)

    @property
    def ages_by_eurocode(self) -> bool:
        """Whether creep and shrinkage are those of EN 1992-1-1:2004."""
        return not self.is_american or (ACI(self) and self.losses_aci == "eurocode")

    @property
    def relaxes_by_eurocode(self) -> bool:
        if AASHTO(self):
            return self.losses_aashto == "eurocode-bed"
        return self.ages_by_eurocode and not NBR(self)
