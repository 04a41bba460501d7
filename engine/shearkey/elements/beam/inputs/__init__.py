"""What the engineer enters for a beam, as one section or as a whole span."""

from collections.abc import Iterator
from typing import Any

from shearkey.elements.beam.inputs.problems import beam_problems
from shearkey.elements.beam.inputs.rows import (
    LARGEST_FORCE,
    LARGEST_MOMENT,
    LONGEST_SPAN,
    SPACINGS,
    LineLoad,
    Loads,
    PointLoad,
    Zone,
)
from shearkey.inputs import (
    LOADING,
    MATERIALS,
    OPTIONS,
    REINFORCEMENT,
    Group,
    Inputs,
    Problem,
    choice,
    factor,
    number,
    rows,
    switch,
)
from shearkey.member import code_inputs
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import (
    ACI,
    CSA,
    EN,
    EN_2004,
    EN_2023,
    EN_OR_FIB,
    NBR,
    STIRRUPS,
    When,
    national,
    under,
)
from shearkey.text import Text, _
from shearkey.units import DEG, MM, MM2, MM_SMALL, MM_SPAN, MPA, NMM, ONE, N

__all__ = ["SPACINGS", "Beam", "LineLoad", "Loads", "PointLoad", "Zone"]

SPAN = Group(_("Span and supports"))
TYPED = Group(_("Section values, if not automatic"), folded=True)

_AUTOMATIC = _("automatic")
_SUPPORTS = {"direct": _("Direct"), "indirect": _("Indirect")}


def _span(beam: "Beam") -> bool:
    return beam.mode == "span"


def _span_under(code: When) -> When:
    return lambda beam: _span(beam) and code(beam)


def _two_supports(beam: "Beam") -> bool:
    return _span(beam) and not beam.is_cantilever


def _stirrups(beam: "Beam") -> bool:
    return beam.has_stirrups


def _tee(beam: "Beam") -> bool:
    return beam.shape == "tee"


def _support(label: Text, when: When) -> Any:
    meaning = _("Direct: the reaction compresses the beam. Indirect: it hangs from another beam.")
    return choice(label, _SUPPORTS, "direct", group=SPAN, when=when, help=meaning)


def _support_width(symbol: str, label: Text, when: When) -> Any:
    meaning = _("Length of the bearing or column along the beam.")
    return number(symbol, label, MM, 300, (20, 3000), group=SPAN, when=when, help=meaning)


def _end_moment(symbol: str, label: Text) -> Any:
    meaning = _("Factored, at the centre of the support, from a frame. Hogging is negative.")
    limits = (-LARGEST_MOMENT, LARGEST_MOMENT)
    return number(symbol, label, NMM, 0, limits, group=LOADING, when=_two_supports, help=meaning)


def _bar_count(symbol: str, label: Text, default: int) -> Any:
    meaning = _("Count only bars that are anchored beyond the section, or that run the whole span.")
    return number(
        symbol, label, ONE, default, (0, 60), integer=True, group=REINFORCEMENT, help=meaning
    )


def _bar_size(symbol: str, label: Text, default: float) -> Any:
    meaning = _("Bars that do not fit in one layer go into the next.")
    return number(
        symbol, label, MM_SMALL, default, (5, 50), catalogue=BARS, group=REINFORCEMENT, help=meaning
    )


def _yield_strength(symbol: str, label: Text) -> Any:
    meaning = _("Characteristic or specified yield strength.")
    return number(
        symbol, label, MPA, 500, (220, 700), catalogue=STEEL, group=MATERIALS, help=meaning
    )


def _depth(symbol: str, label: Text) -> Any:
    meaning = _("From the compressed face to the centroid of these bars.")
    return number(symbol, label, MM, None, (50, 3000), blank=_AUTOMATIC, group=TYPED, help=meaning)


def _steel_area(symbol: str, label: Text) -> Any:
    meaning = _("Takes the place of the area of the bars, as for mixed sizes.")
    return number(symbol, label, MM2, None, (0, 2e5), blank=_AUTOMATIC, group=TYPED, help=meaning)


# fmt: off
class Beam(Inputs):
    code: str = "en1992-2004"

    mode: str = choice(
        _("Check"), {"section": _("One section"), "span": _("Whole span")}, "section",
        help=_("A section takes load cases; a span works out its own forces from its loads."),
    )
    shape: str = choice(
        _("Shape"), {"rectangle": _("Rectangle"), "tee": _("T-beam")}, "rectangle",
        help=_("A flange adds to the gross area only. It carries no shear."),
    )
    b_w: float = number(
        "b_w", _("Web width"), MM, 300, (50, 3000), help=_("The least width between the chords.")
    )
    h: float = number(
        "h", _("Overall depth"), MM, 600, (100, 3000), help=_("Including any flange.")
    )
    b_f: float = number(
        "b_f", _("Flange width"), MM, 900, (50, 6000), when=_tee, help=_("Including the web.")
    )
    h_f: float = number(
        "h_f", _("Flange thickness"), MM, 120, (30, 1000), when=_tee,
        help=_("The flange is at the top."),
    )
    cover: float = number(
        "c", _("Cover"), MM, 30, (10, 100), help=_("To the stirrups, or to the bars if none.")
    )

    system: str = choice(
        _("Static system"), {"simple": _("Two supports"), "cantilever": _("Cantilever")}, "simple",
        group=SPAN, when=_span, help=_("A cantilever is fixed at support A, on the left."),
    )
    L: float = number(
        "L", _("Span"), MM_SPAN, 7000, (300, LONGEST_SPAN), group=SPAN, when=_span,
        help=_("Between the centres of the supports, or from that of A to the free end."),
    )
    width_A: float = _support_width("t_A", _("Width of support A"), _span)
    support_A: str = _support(_("Support A"), _span)
    width_B: float = _support_width("t_B", _("Width of support B"), _two_supports)
    support_B: str = _support(_("Support B"), _two_supports)

    f_ck: float = number(
        "f_ck", _("Concrete strength"), MPA, 30, (12, 120), catalogue=CONCRETE, group=MATERIALS,
        help=_("Characteristic cylinder strength; f′c under ACI and CSA."),
    )
    f_yk: float = _yield_strength("f_yk", _("Steel of the main bars"))
    f_ywk: float = _yield_strength("f_ywk", _("Steel of the stirrups"))
    ductility: str = choice(
        _("Stirrup ductility"), {"A": _("Class A"), "B": _("Class B"), "C": _("Class C")}, "B",
        group=MATERIALS, when=EN_2023, help=_("Class A stirrups need a steeper strut."),
    )
    d_g: float = number(
        "d_g", _("Aggregate size"), MM_SMALL, 16, (0, 40), group=MATERIALS,
        when=under("en1992-2023", "mc2010", "csa"),
        help=_("Largest size; Dlower in EN 1992-1-1:2023. Enter 0 for lightweight aggregate."),
    )
    lambda_: float = code_inputs.lightweight_factor()

    n_bottom: int = _bar_count("n_bot", _("Bottom bars"), 4)
    bar_bottom: float = _bar_size("⌀_bot", _("Bottom bar diameter"), 25)
    n_top: int = _bar_count("n_top", _("Top bars"), 4)
    bar_top: float = _bar_size("⌀_top", _("Top bar diameter"), 25)

    has_stirrups: bool = switch(
        _("With stirrups"), True, group=STIRRUPS, help=_("Turn it off for a slab that has none.")
    )
    stirrup: float = number(
        "⌀_w", _("Stirrup diameter"), MM_SMALL, 8, (4, 25), catalogue=BARS, group=STIRRUPS,
        when=_stirrups, help=_("One size along the whole beam."),
    )
    legs: int = number(
        "n_w", _("Legs"), ONE, 2, (1, 12), integer=True, group=STIRRUPS, when=_stirrups,
        help=_("Evenly spaced across the web. A closed stirrup has two."),
    )
    s: float = number(
        "s", _("Stirrup spacing"), MM, 200, SPACINGS, group=STIRRUPS,
        when=lambda b: b.has_stirrups and not _span(b), help=_("Centre to centre, along the beam."),
    )
    zones: tuple[Zone, ...] = rows(
        _("Stirrup zones"), Zone, (Zone(count=None),), (1, 9), group=STIRRUPS,
        when=lambda b: b.has_stirrups and _span(b), help=_("In order, starting at support A."),
    )
    alpha: float = number(
        "alpha", _("Stirrup angle"), DEG, 90, (45, 90), group=STIRRUPS,
        help=_("To the axis of the beam. Inclined stirrups must lean across the cracks."),
    )
    cot_theta: float | None = number(
        "cot theta", _("Strut inclination"), ONE, None, (1, 3), blank=_AUTOMATIC, group=STIRRUPS,
        when=EN_OR_FIB, help=_("Left empty, it is the permitted one that resists most."),
    )
    theta_nbr: float = number(
        "theta", _("Strut angle"), DEG, 30, (30, 45), group=STIRRUPS,
        when=under("nbr6118-2023-model-2"),
        help=_("A flatter strut needs fewer stirrups, but crushes sooner."),
    )

    self_weight: bool = switch(
        _("Add self-weight"), True, group=LOADING, when=_span,
        help=_("The gross area at 25 kN/m³, as a permanent load."),
    )
    line_loads: tuple[LineLoad, ...] = rows(
        _("Line loads"), LineLoad, (LineLoad(w=25), LineLoad(kind="variable", w=15)), (0, 12),
        group=LOADING, when=_span, help=_("Uniform over the whole span, or over a part of it."),
    )
    point_loads: tuple[PointLoad, ...] = rows(
        _("Point loads"), PointLoad, (), (0, 20), group=LOADING, when=_span,
        help=_("Each is checked on both of its sides."),
    )
    M_A: float = _end_moment("M_A", _("End moment at A"))
    M_B: float = _end_moment("M_B", _("End moment at B"))
    N_span: float = number(
        "N_Ed", _("Axial force"), N, 0, (-LARGEST_FORCE, LARGEST_FORCE), group=LOADING, when=_span,
        help=_("Design axial force. Compression is positive."),
    )
    patterned: bool = switch(
        _("Pattern variable loads"), True, group=LOADING, when=_two_supports,
        help=_("Put the variable loads only where they add to the shear."),
    )
    loads_on_top: bool = switch(
        _("Loads act on top"), True, group=LOADING, when=_span,
        help=_("Turn it off if loads hang from the bottom of the beam."),
    )

    d_bottom: float | None = _depth("d_bot", _("Depth to bottom bars"))
    d_top: float | None = _depth("d_top", _("Depth to top bars"))
    A_bottom: float | None = _steel_area("A_s,bot", _("Area of bottom bars"))
    A_top: float | None = _steel_area("A_s,top", _("Area of top bars"))
    A_c: float | None = number(
        "A_c", _("Gross area"), MM2, None, (5000, 3e7), blank=_AUTOMATIC, group=TYPED,
        help=_("For the axial stress and the self-weight."),
    )
    z: float | None = number(
        "z", _("Lever arm"), MM, None, (30, 3000), blank=_AUTOMATIC, group=TYPED, when=EN_2004,
        help=_("Left empty, it is 0.9 d, which presumes no axial force."),
    )

    aci_edition: str = code_inputs.aci_edition(ACI)
    is_slab: bool = switch(
        _("Slab or minor member"), False, group=OPTIONS,
        when=lambda b: not b.code.startswith("nbr6118-2023-model") and not CSA(b),
        help=_(
            "Minimum stirrups are then needed only where the concrete is not enough. Under ACI, "
            "only for slabs and the members of Table 9.6.3.1."
        ),
    )
    at_peak_moment: bool = switch(
        _("At the peak moment"), False, group=OPTIONS, when=lambda b: not _span(b),
        help=_(
            "Over a direct support or under a direct load, shear adds no tension to the bars. It "
            "must hold in every load case."
        ),
    )
    reduces_near_loads: bool = switch(
        _("Reduce loads near supports"), False, group=OPTIONS,
        when=lambda b: _span(b) and b.code.startswith(("en1992-2004", "nbr6118-2023-model")),
        help=_("Part of a point load within 2 d of a direct support goes straight into it."),
    )
    low_stirrup_stress: bool = switch(
        _("Stirrups at 0.8 fywk"), False, group=OPTIONS, when=EN_2004,
        help=_("A lower stress in the stirrups permits a higher one in the strut."),
    )
    uses_shear_span: bool = switch(
        _("Use the shear span av"), False, group=OPTIONS, when=EN_2023,
        help=_("Raises the resistance of the concrete where M/V is less than 4 d."),
    )
    cuts_minimum: bool = switch(
        _("Lower minimum if ductile"), False, group=OPTIONS, when=EN_2023,
        help=_("10 % less for class B stirrups, 20 % less for class C."),
    )
    bars_curtailed: bool = switch(
        _("Half the bars stop short"), False, group=OPTIONS, when=under("nbr6118-2023-slab"),
        help=_("Half or more of the bottom bars do not reach the support, so k = 1."),
    )
    M_0: float = number(
        "M_0", _("Decompression moment"), NMM, 0, (0, LARGEST_MOMENT), group=OPTIONS, when=NBR,
        help=_("N W/Ac with the least N, unfactored. It raises Vc wherever there is compression."),
    )
    M_Sd_max: float = number(
        "M_Sd,max", _("Largest design moment"), NMM, 0, (0, LARGEST_MOMENT), group=OPTIONS,
        when=lambda b: NBR(b) and b.M_0 > 0, help=_("In the length of beam being checked."),
    )

    gamma_c: float = code_inputs.concrete_factor(1.5, EN_OR_FIB)
    gamma_s: float = code_inputs.steel_factor(1.15, EN_OR_FIB)
    gamma_V: float = factor(
        "gamma_V", _("Partial factor, shear"), 1.4, (1, 2), when=EN_2023,
        help=_("For concrete with no stirrups: 1.4, or 1.15 in accidental situations."),
    )
    alpha_cc: float = code_inputs.long_term_factor(EN_2004)
    k_tc: float = code_inputs.loading_age_factor(EN_2023)
    gamma_c_nbr: float = code_inputs.concrete_factor(1.4, NBR)
    gamma_s_nbr: float = code_inputs.steel_factor(1.15, NBR)
    phi_aci: float = code_inputs.aci_shear_factor()
    phi_c: float = code_inputs.csa_concrete_factor()
    phi_s: float = code_inputs.csa_steel_factor()

    gamma_G: float = code_inputs.permanent_load_factor(1.35, _span_under(EN_OR_FIB))
    gamma_Q: float = code_inputs.variable_load_factor(1.5, _span_under(EN_OR_FIB))
    gamma_G_nbr: float = code_inputs.permanent_load_factor(1.4, _span_under(NBR))
    gamma_Q_nbr: float = code_inputs.variable_load_factor(1.4, _span_under(NBR))
    gamma_G_aci: float = code_inputs.permanent_load_factor(1.2, _span_under(ACI))
    gamma_Q_aci: float = code_inputs.variable_load_factor(1.6, _span_under(ACI))
    gamma_G_csa: float = code_inputs.permanent_load_factor(1.25, _span_under(CSA))
    gamma_Q_csa: float = code_inputs.variable_load_factor(1.5, _span_under(CSA))

    C_Rd_c: float | None = national("C_Rd,c", _("Factor of VRd,c"), None, (0.05, 0.2), EN_2004)
    k_1: float = national("k_1", _("Factor on axial stress"), 0.15, (0.05, 0.3), EN_2004)
    k_min: float = national("k_min", _("Factor of vmin"), 0.035, (0, 0.06), EN_2004)
    nu: float | None = national("nu", _("Web strength factor"), None, (0.2, 0.8), EN_2004)
    nu_1: float | None = national("nu_1", _("Strut strength factor"), None, (0.2, 0.8), EN_2004)
    alpha_cw: float | None = national(
        "alpha_cw", _("Chord stress factor"), None, (0.1, 1.25), EN_2004
    )
    cot_theta_min: float = national("cot theta_low", _("Lowest cot θ"), 1.0, (1, 2), EN_2004)
    cot_theta_max: float = national("cot theta_lim", _("Highest cot θ"), 2.5, (1, 3), EN)
    k_rho: float = national("k_rho", _("Factor of minimum stirrups"), 0.08, (0.04, 0.2), EN)
    k_along: float = national("k_sl", _("Spacing along, times d"), 0.75, (0.25, 1), EN)
    k_across: float = national("k_st", _("Spacing across, times d"), 0.75, (0.25, 1.5), EN)
    s_across_cap: float = national(
        "s_t,lim", _("Spacing across, at most"), 600, (200, 800), EN, MM
    )
    # fmt: on

    @property
    def takes_load_cases(self) -> bool:
        return self.mode == "section"

    @property
    def inch_pound(self) -> bool:
        return ACI(self) and self.aci_edition == "us"

    @property
    def is_cantilever(self) -> bool:
        return self.system == "cantilever"

    def problems(self) -> Iterator[Problem]:
        return beam_problems(self)
