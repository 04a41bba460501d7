"""EN 1992-4:2018, 6.2.2 and 7.2.2.3 to 7.2.2.5: how shear is shared, and the resistance to it."""

from shearkey.calc import (
    Clause,
    Flags,
    Override,
    Value,
    anywhere,
    assumption,
    maximum,
    minimum,
    not_applicable,
    not_verified,
    sqrt,
    where,
)
from shearkey.mechanics.anchor_plan import SLACK, Edge, least_spacing, rows_from
from shearkey.mechanics.breakout_bodies import FaceZone
from shearkey.mechanics.plate_shear import PlateShear, RowShear, row_shear
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.en1992_4.factors import CHARACTERISTIC
from shearkey.standards.en1992_4.scope import CLAUSES, EnSite
from shearkey.standards.en1992_4.tension import by_cracking, for_thread
from shearkey.standards.terms.anchor_bodies import BodySymbols, Breakout, face_factors
from shearkey.standards.terms.anchors import (
    AWAY_FROM_EDGE,
    ONE_AT_EDGE,
    Anchor,
    Fixture,
    Site,
    needless,
)
from shearkey.text import _
from shearkey.units import MM_SMALL, Quantity

LEVER_ARM_AT_EDGE = EN1992_4("7.2.2.5(1)", 1)
_OPPOSED = assumption(
    _("The factor 0.8 for two anchors under torsion is applied whenever their forces oppose.")
)
_SQUARE_ON = _("The shear points straight at the edge")
_SYMBOLS = BodySymbols("A_c,V", "A^0_c,V", "psi_s,V", "psi_ec,V")


def widest_hole(d: float) -> float:
    """Table 6.1: that in which an anchor still takes shear."""
    return d + (1 if d < 10 else 2 if d < 27 else 3)


def hole_clearance(d: float) -> Clause:
    statement = _(
        "Holes are at most {hole} wide, and the plate bears on each anchor over half its "
        "thickness or more.",
        hole=Quantity(widest_hole(d), MM_SMALL),
    )
    return assumption(statement)


def front_row(site: Site, edge: Edge, loads: PlateShear, reach: float) -> RowShear:
    """6.2.2.2. Raises Unchecked if the edge is too far away, or is not loaded."""
    plan = site.plan
    if plan.distance(edge, plan.in_shear) >= reach:
        raise needless(_("The edge is farther than 10 hef and 60 d."))
    row = row_shear(plan, edge, rows_from(plan, edge)[0], loads)
    if not site.c.alike(row.is_loaded):
        raise needless(AWAY_FROM_EDGE)
    return row


def _is_sound_grout(anchor: Anchor, fixture: Fixture) -> bool:
    return fixture.mounting == "grout" and bool(fixture.f_grout >= maximum(30, anchor.f_ck))


def _is_thick_grout(anchor: Anchor, fixture: Fixture) -> bool:
    return _is_sound_grout(anchor, fixture) and bool(fixture.gap > 0.5 * anchor.d + SLACK)


def has_lever_arm(
    site: Site, fixture: Fixture, loads: PlateShear, *, is_lifted: bool | Flags
) -> bool:
    """6.2.2.3. A plate `is_lifted` by any tension or moment."""
    anchor, plan = site.anchor, site.plan
    if not _is_thick_grout(anchor, fixture):
        return fixture.is_raised and not _is_sound_grout(anchor, fixture)
    if not (fixture.rough_bed and not anchor.cracked and fixture.gap <= minimum(40, 5 * anchor.d)):
        return True
    is_bent = is_lifted | (loads.T != 0)
    for axis in (0, 1):
        at = plan.coordinates(axis, plan.in_shear)
        if not (at and at[-1] - at[0] > 10 * anchor.d + SLACK):
            is_bent = is_bent | (loads[axis] != 0)
    return bool(site.c.alike(is_bent))


def V0_Rk_s(site: Site, *, A_s: Value, cut_threads: bool) -> Value:
    """7.2.2.3, steel."""
    f_uk, title = site.anchor.f_uk, _("Shear over tensile strength")
    k_6 = site.factor("k_6", where(f_uk <= 500, 0.6, 0.5), title, CLAUSES.steel_shear)
    V_0 = for_thread(site, k_6 * A_s * f_uk, cut_threads)
    return site.force("V^0_Rk,s", V_0, _("Shear resistance of one anchor"), EN1992_4("(7.34)", 2))


def V_Rk_s(
    site: Site, fixture: Fixture, *, V_0: Value, k_7: "Value | None", is_bent: bool
) -> Value:
    """Without a lever arm, even where the anchor `is_bent` as well. `k_7` is an assessed value."""
    anchor, is_group = site.anchor, len(site.plan.in_shear) > 1
    factor, title = 1.0, _("Ductile steel, or a single anchor")
    if is_group and anchor.ductility == "low":
        factor, title = 0.8, _("Factor for a group of brittle steel")
    if not (k_7 and is_group):
        k_7 = site.factor("k_7", factor, title, CLAUSES.steel_shear)
    V_Rk = k_7 * V_0
    if anchor.f_ck < 20:
        V_Rk = where(anchor.h_ef / anchor.d < 5, 0.8 * V_Rk, V_Rk)
    if _is_thick_grout(anchor, fixture) and not is_bent:
        title = _("Factor for the grout")
        V_Rk = site.factor("k_grout", 1 - 0.01 * fixture.gap, title, EN1992_4("(7.36)", 1)) * V_Rk
    return site.force("V_Rk,s", V_Rk, CHARACTERISTIC, EN1992_4("(7.35)", 2))


def pry_out_factor(site: Site, *, k_8: "Value | None", has_legs: bool) -> Value:
    """7.2.2.4, pry-out. A cast-in anchor does without an assessed `k_8`."""
    h_ef, clause = site.anchor.h_ef, CLAUSES.pry_out
    k_8 = k_8 or site.factor("k_8", where(h_ef < 60, 1.0, 2.0), _("Pry-out factor"), clause)
    if not has_legs:
        return k_8
    return site.factor("k_re", 0.75, _("Factor for anchor reinforcement"), clause) * k_8


def V_Rk_cp(site: Site, *, k_8: Value, N_Rk: Value) -> Value:
    return site.force("V_Rk,cp", k_8 * N_Rk, CHARACTERISTIC, EN1992_4("(7.39)", 2))


def edge_limits(site: Site, fixture: Fixture, *, d_nom: float, is_bent: bool) -> list[Override]:
    """7.2.2.5, the concrete edge."""
    is_close = least_spacing(site.plan, site.plan.in_shear) < 4 * d_nom - SLACK
    is_deep = fixture.mounting == "embedded" and bool(fixture.t_fix >= 0.25 * site.anchor.h_ef)
    bent = _("The edge formula does not cover a lever arm. Add anchor reinforcement for shear.")
    return [
        not_applicable(d_nom > 60, _("The edge formula holds for diameters up to 60 mm.")),
        not_applicable(is_close, _("The edge formula needs a spacing of at least 4 diameters.")),
        not_applicable(
            is_deep, _("The edge formula needs an embedded plate thinner than 0.25 hef.")
        ),
        not_verified(is_bent, bent, LEVER_ARM_AT_EDGE),
    ]


def V_Ed_g(site: Site, row: RowShear, V_n: Value, V_t: Value) -> tuple[Value, Value]:
    """The shear on a row, from its parts towards and along the edge; and ψ_α,V."""
    if not anywhere(row.parallel):
        return V_n, 1.0
    V_Ed = site.force("V_Ed,g", sqrt(V_n**2 + V_t**2), _("Shear on the row"), CLAUSES.rows)
    return V_Ed, 1 / sqrt((V_n / V_Ed) ** 2 + (0.5 * V_t / V_Ed) ** 2)


def V0_Rk_c(site: EnSite, *, c_1: Value, d: Value, l_f: "Value | None") -> Value:
    h_ef, clause = site.anchor.h_ef, EN1992_4("(7.41)", 2)
    length = h_ef if l_f is None else minimum(l_f, h_ef)
    limited = minimum(length, where(d <= 24, 12 * d, maximum(8 * d, 300)))
    l_f = site.length("l_f,ef", limited, _("Length in shear"), clause)
    alpha = site.factor("alpha", 0.1 * (l_f / c_1) ** 0.5, _("Exponent"), EN1992_4("(7.42)", 2))
    beta = site.factor("beta", 0.1 * (d / c_1) ** 0.2, _("Exponent"), EN1992_4("(7.43)", 2))
    k_9 = by_cracking(site, "k_9", 1.7, 2.4, clause)
    V_0 = k_9 * d**alpha * l_f**beta * sqrt(site.f_ck) * c_1**1.5
    return site.force("V^0_Rk,c", V_0, ONE_AT_EDGE, clause)


def V_Rk_c(
    site: Site, breakout: Breakout, *, V_0: Value, psi_alpha: Value, edge_bars: str, cover: Value
) -> tuple[Value, FaceZone]:
    row, clause = breakout.row, CLAUSES.edge
    face = face_factors(site, breakout, _SYMBOLS, clause)
    title = _("Factor for the direction of the shear") if anywhere(row.parallel) else _SQUARE_ON
    psi_alpha = site.factor("psi_alpha,V", psi_alpha, title, clause)
    V_Rk = V_0 * face.area_ratio * face.psi_s * face.psi_h * face.psi_ec * psi_alpha
    V_Rk = V_Rk * _psi_re_V(site, row, edge_bars, cover)
    if len(row.anchors) == 2 and anywhere(row.is_opposed):
        V_Rk = V_Rk * site.factor(
            "psi_T", where(row.is_opposed, 0.8, 1.0), _("Factor for opposed forces"), _OPPOSED
        )
    return site.force("V_Rk,c", V_Rk, CHARACTERISTIC, EN1992_4("(7.40)", 2)), face.zone


def _psi_re_V(site: Site, row: RowShear, edge_bars: str, cover: Value) -> Value:
    counts = (
        site.anchor.cracked
        and edge_bars == "bar-and-stirrups"
        and site.anchor.h_ef >= 2.5 * cover
        and 2 * site.plan.distance(row.edge, row.anchors) >= 100  # the stirrups' spacing
    )
    title = _("Factor for edge reinforcement") if counts else _("No credit for edge reinforcement")
    return site.factor("psi_re,V", 1.4 if counts else 1.0, title, CLAUSES.edge)
