"""ACI 318-19 on a beam's bars and flange, in the units of either edition: 6.3.2, 9.2.3, 9.3.3,
9.6.1, 9.7, 22.2, 22.4.2, 25.4 and 25.7.1."""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Override,
    Truth,
    Value,
    assumption,
    clamp,
    maximum,
    minimum,
    not_required,
    not_verified,
    sqrt,
    value_of,
    where,
)
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.aci318 import ACI318, anchorage, bending
from shearkey.standards.terms.beams import (
    BAR_LENGTH,
    BY_A_THIRD,
    STEEL_MODULUS,
    Anchored,
    BarEnd,
    FlangeSpan,
    Flexure,
    TensionFace,
)
from shearkey.standards.terms.bending import BLOCK_DEPTH, BLOCK_STRESS, CRUSHING_STRAIN
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.shear import Web
from shearkey.text import _
from shearkey.units import ONE, POUND_INCH, FormulaUnits

BRACING, _CUT_OFF = ACI318("9.2.3.1", 1), ACI318("9.7.3.5", 1)
BOND_COVER = assumption(_("For bond, the cover to a bar is at least its diameter."))
_LENGTH, AT_SUPPORTS = ACI318("25.4.2.4", 2), ACI318("9.7.3.8", 2)
_HELD = ACI318("9.7.6.4", 2)
_SLAB_BARS = ACI318.unverified(
    "7.7.2.3", _("The main bars of a slab are at most 3 h and 450 mm (18 in) apart.")
)
_UNTIED = ACI318("25.4.3.3", 1)


def pick(units: FormulaUnits, si: float, inch_pound: float) -> float:
    return inch_pound if units is POUND_INCH else si


def flexure(c: Calc, units: FormulaUnits, *, f_c: Value, f_y: Value) -> Flexure:
    clause, unit = ACI318("22.2.2", 2), units.stress
    stress = c.step("sigma_cd", 0.85 * f_c, unit, BLOCK_STRESS, clause)
    depth = clamp(0.85 - 0.05 * (f_c - pick(units, 28, 4000)) / pick(units, 7, 1000), 0.65, 0.85)
    beta_1 = c.step("beta_1", depth, ONE, BLOCK_DEPTH, clause)
    eps_cu = c.step("epsilon_cu", 0.003, ONE, CRUSHING_STRAIN, clause)
    E_s = c.step("E_s", pick(units, 200_000, 29e6), unit, STEEL_MODULUS, ACI318("20.2.2.2", 2))
    f_y = where(f_y > pick(units, 690, 100_000), pick(units, 690, 100_000), f_y)
    return Flexure(StressBlock(stress, beta_1, eps_cu, ACI318("22.2", 2)), f_y, E_s, bending.phi)


def most_compression(w: Web, A_st: Value) -> Bound:
    f_y = minimum(w.f_yk, pick(w.units, 550, 80000))
    P_0 = 0.85 * w.f_ck * (w.A_c - A_st) + f_y * A_st
    return Bound(0.65 * 0.8 * P_0, w.units.force, ACI318("22.4.2", 1))


def deepest_axis(given: Flexure) -> Bound:
    """c/dt at which εt is εty + 0.003."""
    eps_cu = given.block.eps_cu
    return Bound(eps_cu / (eps_cu + given.f_yd / given.E_s + 0.003), ONE, ACI318("9.3.3.1", 2))


def least_steel(face: TensionFace, *, f_c: Value, f_y: Value) -> Bound:
    u = face.units
    if face.is_slab:
        return Bound(0.0018 * face.A_c, u.area, ACI318("7.6.1.1", 1))
    b = face.b_w if face.pulled_flange is None else minimum(face.pulled_flange, 2 * face.b_w)
    stress = maximum(pick(u, 0.25, 3) * sqrt(f_c), pick(u, 1.4, 200))
    waiver = not_required(face.has_a_third_more, BY_A_THIRD, ACI318("9.6.1.3", 2))
    area = stress * b * face.d / minimum(f_y, pick(u, 550, 80000))
    return Bound(area, u.area, ACI318("9.6.1.2", 2), [waiver])


def links_round_compression_bars(w: Web, bar: Value) -> Bound:
    return Bound(minimum(16 * bar, 48 * w.stirrup, w.b_w, w.h), w.units.length, _HELD)


def bars_held(units: FormulaUnits, legs: float, gap: float) -> float:
    """One at each leg, and one between two legs if it lies near enough."""
    return 2 * legs - 1 if gap <= pick(units, 150, 6) else legs


def widest_outstand(h_f: Value, span: FlangeSpan | None, is_one_sided: bool) -> Limit:
    thicknesses, parts = (6, 12) if is_one_sided else (8, 8)
    width = thicknesses * h_f if span is None else minimum(thicknesses * h_f, span.clear / parts)
    return Limit(width, ACI318("Table 6.3.2.1", 1))


def isolated_outstand(*, b_w: Value, h_f: Value) -> Limit:
    """A thinner flange gives no area in compression."""
    return Limit(where(h_f >= 0.5 * b_w, 1.5 * b_w, 0.0), ACI318("6.3.2.2", 1))


def share_to_the_support(is_continuous: bool) -> Bound:
    return Bound(0.25 if is_continuous else 1 / 3, ONE, AT_SUPPORTS)


def check_stirrup_hooks(c: Calc, w: Web, *, cover: Value, f_yt: Value, unneeded: Override) -> None:
    """A thick stirrup needs an embedment between mid-depth and its hook."""
    u, clause = w.units, ACI318("25.7.1.3", 1)
    if w.stirrup <= pick(u, 16, 0.63) or f_yt <= pick(u, 280, 40000):
        return
    lambda_ = anchorage.aci_hook_lambda(c, bool(w.lambda_ < 1))
    length = pick(u, 0.17, 0.014) * w.stirrup * f_yt / (lambda_ * sqrt(w.f_ck))
    title = _("Embedment of the stirrups")
    needed = c.step("l_e,min", length, u.length, title, clause)
    given = c.step("l_e", w.h / 2 - cover, u.length, _("From mid-depth to the outside of the hook"))
    advice = _("Use thinner stirrups.")
    c.check(
        "stirrup-hooks",
        title,
        needed,
        given,
        u.length,
        clause,
        unless=[unneeded],
        detailing=True,
        advice=advice,
    )


class Steel(NamedTuple):
    f_c: Value
    f_y: Value
    is_lightweight: bool


def l_d(c: Calc, end: BarEnd, steel: Steel, K_tr: Value = 0.0) -> Value:
    """At f_y: excess steel earns nothing at a support."""
    u, d_b = end.units, end.bar
    c_b = minimum(end.side_cover, end.face_cover, end.gap / 2) + d_b / 2
    c_b = c.step("c_b", c_b, u.length, _("Half the spacing, or the cover to the axis"), _LENGTH)
    is_top = end.is_top and end.h - end.face_cover - d_b > pick(u, 300, 12)
    psi_t = c.step(
        "psi_t", 1.3 if is_top else 1.0, ONE, _("Factor for the bond condition"), _LENGTH
    )
    size = where(d_b <= pick(u, 19.1, 0.751), 0.8, 1.0)
    psi_s = c.step("psi_s", size, ONE, _("Factor for the size of the bar"), _LENGTH)
    grade = anchorage.psi_g_of(steel.f_y, (pick(u, 420, 60000.1), pick(u, 552, 80000.1)))
    psi_g = c.step("psi_g", grade, ONE, _("Factor for the grade"), _LENGTH)
    lambda_ = anchorage.aci_hook_lambda(c, steel.is_lightweight)
    root, confined = minimum(sqrt(steel.f_c), pick(u, 8.3, 100)), minimum((c_b + K_tr) / d_b, 2.5)
    pull = steel.f_y * psi_t * psi_s * psi_g * d_b
    length = (3 * pull / 40 if u is POUND_INCH else pull / 1.1) / (lambda_ * root * confined)
    return c.step("l_d", maximum(length, pick(u, 300, 12)), u.length, BAR_LENGTH, _LENGTH)


def K_tr(c: Calc, w: Web, *, A_tr: Value, n: Value) -> Value:
    return c.step(
        "K_tr", 40 * A_tr / (w.s * n), w.units.length, _("Index of transverse steel"), _LENGTH
    )


def lacks_confinement(end: BarEnd, steel: Steel, K_tr: Value) -> Override:
    is_close = end.gap + end.bar < pick(end.units, 150, 6)
    lacks = (steel.f_y >= pick(end.units, 550, 79999)) & is_close & (K_tr < 0.5 * end.bar)
    reason = _("Closely spaced bars of this grade need Ktr of at least 0.5 db.")
    return not_verified(lacks, reason, ACI318("9.7.1.4", 1))


def hook_counts(c: Calc, end: BarEnd, has_ties: bool) -> bool:
    """With little cover both ways, only if ties enclose it."""
    is_bare = (
        bool(maximum(end.side_cover, end.face_cover) < pick(end.units, 65, 2.5)) and not has_ties
    )
    c.note(_UNTIED, end.is_bent and is_bare)
    return end.is_bent and not is_bare


def developed(c: Calc, end: BarEnd, steel: Steel, *, is_hooked: bool) -> Anchored:
    """f_y at the face of the support."""
    if not is_hooked:
        return Anchored(l_d(c, end, steel), end.l_a, _LENGTH)
    d_b, inch_pound = end.bar, end.units is POUND_INCH
    psi = (
        anchorage.aci_psi_r(c, d_b=d_b, s=end.gap + d_b, confined=False)
        * anchorage.aci_psi_o(
            c, d_b=d_b, side_cover=end.side_cover, in_core=False, inch_pound=inch_pound
        )
        * anchorage.aci_psi_c(c, steel.f_c, inch_pound)
    )
    lambda_ = anchorage.aci_hook_lambda(c, steel.is_lightweight)
    l_dh = anchorage.aci_l_dh(
        c, d_b=d_b, f_y=steel.f_y, f_c=steel.f_c, psi=psi, lambda_=lambda_, inch_pound=inch_pound
    )
    return Anchored(l_dh, end.l_a, ACI318("25.4.3.1", 1))


def at_simple_support(
    c: Calc,
    end: BarEnd,
    needed: Value,
    *,
    M_n: Value,
    V_u: Value,
    width: Value,
    is_direct: bool,
    is_hooked: bool,
) -> Anchored:
    """`needed` is l_d. A standard hook beyond the support's centre takes its place."""
    u = end.units
    seat = Bound(pick(u, 150, 6), u.length, AT_SUPPORTS)
    if is_hooked:
        return Anchored(width / 2, end.l_a, AT_SUPPORTS, seat)
    arm = (1.3 * M_n if is_direct else M_n) / maximum(V_u, 1)
    title = _("Length in which the bars can develop")
    reach = c.step("l_d,max", arm + maximum(end.l_a - width / 2, 0), u.length, title, AT_SUPPORTS)
    return Anchored(needed, reach, AT_SUPPORTS, seat)


def has_double_steel(w: Web, *, A_s: Value, cut_bar: float) -> Truth:
    """Whether half of the bars that run on resist the moment; for cut bars up to No. 36 (11)."""
    force = A_s * minimum(w.f_yk, pick(w.units, 690, 100_000)) / 2
    phi_M_n = 0.9 * force * (w.d - force / (1.7 * w.f_ck * w.b_w))
    bends_only = (value_of(w.N) == 0) & (w.T is None or value_of(w.T) == 0)
    holds: Truth = (phi_M_n >= w.M_0) & bends_only & (cut_bar <= pick(w.units, 36, 1.42))
    return holds


def check_cut_off(c: Calc, w: Web, *, phi_V_n: Value, is_doubled: Truth) -> None:
    title = _("Shear where bars stop in tension")
    most = where(is_doubled, 3 * phi_V_n / 4, 2 * phi_V_n / 3)
    most = c.step("V_cut", most, w.units.force, title, _CUT_OFF)
    advice = _("Add stirrups there, or run the bars on.")
    c.check("cut-off", title, w.V, most, w.units.force, _CUT_OFF, advice=advice)


def slab_bar_spacing(h: Value, units: FormulaUnits) -> Bound:
    return Bound(minimum(3 * h, pick(units, 450, 18)), units.length, _SLAB_BARS)
