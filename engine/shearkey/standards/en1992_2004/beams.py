"""EN 1992-1-1:2004 on a beam's bars: 5.5, 5.9, 6.1(4), 9.2.1 and 9.2.5."""

from shearkey.calc import (
    PI,
    Calc,
    Clause,
    Value,
    assumption,
    maximum,
    minimum,
)
from shearkey.standards.en1992_2004 import EN2004, anchorage, main_bars
from shearkey.standards.terms.beams import Anchored, BarEnd
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MM, MM2, ONE, FormulaUnits

HANGERS, HUNG_LOADS = EN2004("9.2.5", 2), EN2004("6.2.1(9)", 1)
BORROWED_HANGERS = assumption(
    _("Hangers carry the whole reaction or hung load, besides the shear.")
)
CHORD, END_FORCE = EN2004("6.2.3(7)", 2), EN2004("(9.3)", 2)
END_FIXITY = EN2004("9.2.1.2(1)", 1)
SLENDERNESS = EN2004("5.9(3)", 1)
BORROWED_SLENDERNESS = assumption(
    _("Lateral buckling is screened by the limits of EN 1992-1-1:2004, 5.9(3).")
)
_REDISTRIBUTION = EN2004("5.5(4)", 1)
_SLAB_BARS = EN2004.unverified(
    "9.3.1.1(3)", _("The main bars of a slab are at most 3 h and 400 mm apart.")
)
_LARGE_BARS = EN2004("8.8(3)", 1)


def least_eccentricity(h: Value, units: FormulaUnits) -> Bound:
    return Bound(
        maximum(h / 30, round(20 / units.length.factor, 1)), units.length, EN2004("6.1(4)", 1)
    )


def redistribution_factors(f_ck: Value, eps_cu: Value) -> tuple[Value, Value]:
    """The recommended k1 and k2, or k3 and k4."""
    return 0.44 if f_ck <= 50 else 0.54, 1.25 * (0.6 + 0.0014 / eps_cu)


def axis_for(
    c: Calc,
    delta: Value,
    factors: tuple[Value, Value],
    recommended: tuple[Value, Value],
    clause: Clause = _REDISTRIBUTION,
) -> Bound:
    """The largest x/d at which moments may be redistributed to `delta` times the elastic ones."""
    title = _("Factor of redistribution")
    k_1 = c.national("k_delta,1", factors[0], ONE, title, clause, recommended[0])
    k_2 = c.national("k_delta,2", factors[1], ONE, title, clause, recommended[1])
    return Bound((delta - k_1) / k_2, ONE, clause)


def least_delta(ductility: str) -> Bound:
    return Bound(0.8 if ductility == "A" else 0.7, ONE, _REDISTRIBUTION)


def adjacent_spans() -> Bound:
    """The longer over the shorter."""
    return Bound(2.0, ONE, _REDISTRIBUTION)


def slab_bar_spacing(h: Value) -> Bound:
    """The recommended value, away from concentrated loads and the largest moment."""
    return Bound(minimum(3 * h, 400), MM, _SLAB_BARS)


def most_steel(A_c: Value) -> Bound:
    """In either face."""
    return Bound(0.04 * A_c, MM2, main_bars.MOST_STEEL)


def links_round_compression_bars(bar: Value) -> Bound:
    return Bound(15 * bar, MM, EN2004("9.2.1.2(3)", 1))


def share_to_the_support(is_slab: bool) -> Bound:
    if is_slab:
        return Bound(0.5, ONE, EN2004("9.3.1.2(1)", 1))
    return Bound(0.25, ONE, EN2004("9.2.1.4(1)", 1))


def takes_a_bend(c: Calc, end: BarEnd) -> bool:
    c.note(_LARGE_BARS, end.is_bent & (end.bar > 32))
    return end.is_bent and bool(end.bar <= 32)


def c_d(c: Calc, end: BarEnd, is_bent: bool) -> Value:
    covers = (end.side_cover,) if is_bent else (end.side_cover, end.face_cover)
    title = _("Least cover or half gap")
    return c.step("c_d", minimum(end.gap / 2, *covers), MM, title, EN2004("Figure 8.3", 2))


def l_bd(c: Calc, end: BarEnd, f_bd: Value, is_bent: bool) -> Value:
    bar, cover = end.bar, c_d(c, end, is_bent)
    alpha_2 = anchorage.en_alpha_2(c, bar=bar, c_d=cover, is_straight=not is_bent)
    alpha = anchorage.en_alpha_2_5(c, alpha_2=alpha_2, p=end.p)
    if is_bent:
        alpha = anchorage.en_alpha_1(c, bar=bar, c_d=cover) * alpha
    return anchorage.en_l_bd(c, bar=bar, sigma_sd=end.sigma_sd, f_bd=f_bd, alpha=alpha)


def round_a_bend(
    c: Calc, end: BarEnd, needed: Value, clause: Clause, *, f_bd: Value, f_cd: Value
) -> Anchored:
    """The bar counts along its axis. Its mandrel is the least that does not crush the concrete,
    where bond relieves it over the straight length before the bend."""
    bar, crushing = end.bar, EN2004("(8.1)", 1)
    a_b = minimum(end.gap + bar, 2 * end.side_cover + bar) / 2
    a_b = c.step("a_bend", a_b, MM, _("Half the spacing, or the cover to the axis"), crushing)
    title = _("Mandrel needed for each unit of bonded length")
    k = c.step("k_m", PI * bar * f_bd * (1 / a_b + 1 / (2 * bar)) / f_cd, ONE, title, crushing)
    left = end.sigma_sd * bar / (4 * f_bd) - (end.l_a - bar)
    mandrel = maximum(anchorage.en_least_mandrel(bar).value, k * left / maximum(1 - k / 2, 0.01))
    mandrel = c.step("⌀_m", mandrel, MM, _("Mandrel required"), EN2004("8.3", 1))
    seat = c.step("l_bend", mandrel / 2 + bar, MM, _("Length that the bend takes"))
    round_it = maximum(end.l_a - seat, 0) + PI * (mandrel + bar) / 4
    round_it = c.step("l_arc", round_it, MM, _("Length to the end of the bend"))
    upstand = seat + maximum(needed - round_it, 5 * bar)
    upstand = c.step("h_up", upstand, MM, _("Upstand needed"), anchorage.EN_BEND)
    return Anchored(upstand, end.rise, clause, Bound(seat, MM, EN2004("8.3", 1)))


def anchored(
    c: Calc, end: BarEnd, *, f_ck: Value, f_cd: Value, gamma_c: Value, alpha_ct: Value = 1.0
) -> Anchored:
    """`f_cd` is that inside a bend."""
    f_bd = anchorage.en_f_bd(
        c, f_ck=f_ck, gamma_c=gamma_c, good_bond=end.bonds_well, alpha_ct=alpha_ct, bar=end.bar
    )
    is_bent = takes_a_bend(c, end)
    needed = l_bd(c, end, f_bd, is_bent)
    if is_bent:
        return round_a_bend(c, end, needed, anchorage.EN_ANCHORED, f_bd=f_bd, f_cd=f_cd)
    return Anchored(needed, end.l_a, anchorage.EN_ANCHORED)
