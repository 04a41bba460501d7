"""ACI 318, 17.6 and 17.5.2.2: the strength of anchors in tension."""

from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from operator import mul

from shearkey.calc import (
    PI,
    Clause,
    Value,
    assumption,
    clamp,
    maximum,
    minimum,
    not_applicable,
    sqrt,
)
from shearkey.mechanics.anchor_plan import SLACK, Anchors, Edge, clusters
from shearkey.mechanics.breakout_bodies import Body
from shearkey.mechanics.plate_tension import PlateTension
from shearkey.standards.aci318 import ACI318_25
from shearkey.standards.aci318.anchor_design import (
    NOMINAL,
    ROUNDING,
    AciSite,
    design,
    lightweight,
    with_psi_a,
)
from shearkey.standards.terms import anchor_bodies
from shearkey.standards.terms.anchor_bodies import BodySymbols, plan_factors
from shearkey.standards.terms.anchors import (
    BOND_HALF_WIDTH,
    CRACKING,
    HALF_WIDTH,
    ONE_ANCHOR,
    ONE_BLOW_OUT,
    Later,
    Resisted,
    Unchecked,
    head_area,
    lacking,
    needless,
)
from shearkey.text import _

_THIN_HEAD = assumption(
    _("A head counts only up to 6 th + d, as in EN 1992-4. ACI 318 gives no thickness for it.")
)
_SINGLY = assumption(
    _("Each anchor of a row is also checked alone for blow-out, with the factor for a corner.")
)
REFERENCE_CONCRETE = 17.2
"""MPa: 2500 psi. A report's pull-out and bond values are for this strength."""
_BREAKOUT_SYMBOLS = BodySymbols("A_Nc", "A_Nco", "psi_ed,N", "psi_ec,N")
_BOND_SYMBOLS = BodySymbols("A_Na", "A_Nao", "psi_ed,Na", "psi_ec,Na")


def N_sa(site: AciSite, *, A_se: Value) -> Value:
    """17.6.1, steel."""
    return site.force("N_sa", A_se * site.f_uta, NOMINAL, site.cite("17.6.1.2"))


def breakout_coefficient(
    site: AciSite, *, k_cr: float | None, k_uncr: float | None, reported: Later
) -> tuple[Value, float]:
    """k_c, with ψ_c,N, so that uncracked concrete is never counted twice.

    `k_cr` and `k_uncr` are the report's; `reported` insists on the one for this concrete.
    """
    cracked, title, clause = site.anchor.cracked, _("Breakout coefficient"), site.cite("17.6.2.2.1")
    cast_in, usual = site.constant(si=10, us=24), site.constant(si=7, us=17)
    if site.anchor.is_cast_in:
        return site.factor("k_c", cast_in, title, clause), 1.0 if cracked else 1.25
    if not cracked and k_uncr is None:
        return site.factor("k_c", min(k_cr or usual, usual), title, clause), 1.4
    if (k_c := reported()) > (cast_in if cracked else 1.27 * cast_in):
        raise lacking(_("The cone factor is too large for these constants. Is it in inch-pounds?"))
    return k_c, 1.0


def N_b(site: AciSite, *, k_c: Value, h_ef: Value, deep_formula: bool) -> Value:
    low, high = site.constant(si=280, us=11), site.constant(si=635, us=25)
    concrete = site.lambda_a * sqrt(site.f_c)
    if deep_formula and low - ROUNDING <= h_ef <= high + ROUNDING:
        deep = site.constant(si=3.9, us=16) * concrete * h_ef ** (5 / 3)
        return site.force("N_b", deep, ONE_ANCHOR, site.cite("17.6.2.2.3"))
    return site.force("N_b", k_c * concrete * h_ef**1.5, ONE_ANCHOR, site.cite("17.6.2.2.1"))


def N_cbg(
    site: AciSite,
    body: Body,
    h_ef: Value,
    coefficient: Callable[[], tuple[Value, float]],
    deep_formula: bool,
    further: Iterable[Value],
) -> Resisted:
    """17.6.2, breakout. `coefficient` gives k_c and ψ_c,N; `further` are such as ψ_cm,N."""
    clause = site.cite("17.6.2.1")
    depth = anchor_bodies.cone_depth(site, body, h_ef, site.cite("17.6.2.1.2"))
    k_c, cracking = coefficient()
    basic = N_b(site, k_c=k_c, h_ef=depth, deep_formula=deep_formula)
    reach = site.length("c_cr", 1.5 * depth, HALF_WIDTH, clause)
    shape, zone = plan_factors(site, body, reach, _BREAKOUT_SYMBOLS, clause)
    psi_c = site.factor("psi_c,N", cracking, CRACKING[site.anchor.cracked], site.cite("17.6.2.5"))
    strength = _with_splitting(site, basic * shape * psi_c, body, 1.5 * h_ef, "psi_cp,N")
    strength = reduce(mul, further, with_psi_a(site, strength))
    return site.force("N_cbg", strength, _("Nominal breakout strength"), clause), zone


def _with_splitting(site: AciSite, strength: Value, body: Body, reach: Value, symbol: str) -> Value:
    anchor = site.anchor
    if anchor.is_cast_in or anchor.cracked or site.splitting_bars:
        return strength
    factor: Value = 1.0
    if (c_a := site.least_edge_distance(body.anchors)) is not None:
        usual = {"bonded": 2, "undercut": 2.5}.get(anchor.kind, 4) * anchor.h_ef
        title = _("Splitting edge distance")
        c_ac = site.c_ac or site.length("c_ac", usual, title, site.cite("17.9.5"))
        factor = minimum(maximum(c_a, reach) / c_ac, 1)
    clause = site.cite("17.6.5.5" if symbol == "psi_cp,Na" else "17.6.2.6")
    return strength * site.factor(symbol, factor, _("Factor for splitting"), clause)


def psi_cm_N(site: AciSite, plate: PlateTension, *, z: Later) -> "Value | None":
    """New in 2025. None where its conditions are not met."""
    is_clear = site.plan.edge_distance(plate.anchors) >= 1.5 * site.mm(site.anchor.h_ef) - SLACK
    if not (is_clear and site.c.alike(plate.compression > (0.8 + 1e-9) * plate.total)):
        return None
    return anchor_bodies.compression_factor(site, z(), "psi_cm,N", ACI318_25("17.6.2.7", 2))


def bearing_area(site: AciSite, shape: str, d_h: Value, t_h: Value) -> Value:
    if d_h > 6 * t_h + site.anchor.d:
        d_h = site.length("d_h,ef", 6 * t_h + site.anchor.d, _("Head size that counts"), _THIN_HEAD)
    area = head_area(shape, d_h=d_h, d=site.anchor.d)
    return site.area("A_brg", area, _("Bearing area of head"), site.cite("17.6.3.2.2"))


def N_pn_headed(site: AciSite, *, A_brg: Value) -> Value:
    """17.6.3, pullout."""
    return _N_pn_cast_in(site, 8 * A_brg * site.f_c)


def N_pn_hooked(site: AciSite, *, e_h: Value) -> Value:
    d_a = site.anchor.d
    if e_h < 3 * d_a - ROUNDING:
        raise Unchecked(not_applicable(True, _("The hook must project at least 3 diameters.")))
    return _N_pn_cast_in(site, 0.9 * site.f_c * minimum(e_h, 4.5 * d_a) * d_a)


def _N_pn_cast_in(site: AciSite, N_p: Value) -> Value:
    cracked, clause = site.anchor.cracked, site.cite("17.6.3.3")
    psi_c = site.factor("psi_c,P", 1.0 if cracked else 1.4, CRACKING[cracked], clause)
    return site.force("N_pn", with_psi_a(site, psi_c * N_p), NOMINAL, site.cite("17.6.3.2.2"))


def N_pn_reported(site: AciSite, *, N_p: Value) -> Value:
    if site.anchor.lambda_ < 1:
        N_p = site.lambda_a * N_p
    return site.force("N_pn", with_psi_a(site, N_p), NOMINAL, site.cite("17.6.3.2.1"))


def blowout_rows(site: AciSite, pulled: Anchors) -> Iterator[tuple[Edge, Anchors]]:
    """17.6.4, side-face blowout: each row that can, and each of its anchors alone."""
    found = list(anchor_bodies.near_edges(site, pulled, 0.4 * site.mm(site.anchor.h_ef) - SLACK))
    if not found:
        raise needless(_("No anchor in tension is nearer to an edge than 0.4 hef."))
    for edge, near in found:
        gap = 6 * site.plan.distance(edge, near) - SLACK
        rows = [row for row in clusters(site.plan, edge, near, gap) if len(row) > 1]
        site.c.note(_SINGLY, bool(rows))
        for anchors in (*rows, *((index,) for index in near)):
            yield edge, anchors


def N_sbg(
    site: AciSite, edge: Edge, row: Anchors, symbol: str, A_brg: Value
) -> tuple[Value, float]:
    """With the half-width of the body, in mm."""
    c_1, clause = site.edge_distance(edge, row), site.cite("17.6.4.1")
    N_0 = site.constant(si=13, us=160) * c_1 * sqrt(A_brg) * site.lambda_a * sqrt(site.f_c)
    N_sb = site.force("N_sb,0", N_0, ONE_BLOW_OUT, clause)
    at = site.plan.coordinates(1 - edge.axis, row)
    if at[-1] - at[0] > SLACK:
        s = site.measured("s", at[-1] - at[0], _("Between the outer anchors of the row"))
        N_sb, clause = (1 + s / (6 * c_1)) * N_sb, site.cite("17.6.4.2")
    elif (c_2 := site.side_distance(edge, row)) is not None:
        N_sb, clause = (1 + clamp(c_2 / c_1, 1, 3)) / 4 * N_sb, site.cite("17.6.4.1.1")
    return site.force(symbol, with_psi_a(site, N_sb), NOMINAL, clause), 3 * site.mm(c_1)


def note_adhesive(site: AciSite) -> None:
    warning = _(
        "Set adhesive anchors in concrete at least 21 days old, and horizontally or upwards only "
        "if they are qualified for it (ACI 318 17.2.2, 17.2.3)."
    )
    site.c.note(warning)


def require_uniform_bond(site: AciSite) -> None:
    d_a, h_ef = site.mm(site.anchor.d), site.mm(site.anchor.h_ef)
    if not 4 * d_a - SLACK <= h_ef <= 20 * d_a + SLACK:
        reason = _("The embedment must be from 4 to 20 diameters.")
        raise Unchecked(not_applicable(True, reason, site.cite("17.3.3")))


def adhesive(site: AciSite, *, tau: Value, tau_uncr: Value) -> tuple[Value, Value]:
    """17.6.5, bond: N_ba and c_Na, which every group starts from."""
    d_a = site.anchor.d
    N_ba = lightweight(site, 0.6) * tau * (PI * d_a) * site.anchor.h_ef
    N_ba = site.force("N_ba", N_ba, ONE_ANCHOR, site.cite("17.6.5.2"))
    reach = 10 * d_a * sqrt(tau_uncr / site.constant(si=7.6, us=1100))
    return N_ba, site.length("c_Na", reach, BOND_HALF_WIDTH, site.cite("17.6.5.1.2", 1))


def N_ag(site: AciSite, body: Body, *, N_ba: Value, c_Na: Value) -> Resisted:
    clause = site.cite("17.6.5.1")
    shape, zone = plan_factors(site, body, c_Na, _BOND_SYMBOLS, clause)
    strength = with_psi_a(site, _with_splitting(site, N_ba * shape, body, c_Na, "psi_cp,Na"))
    return site.force("N_ag", strength, _("Nominal bond strength"), clause), zone


def sustained_clause(site: AciSite) -> Clause:
    return site.cite("17.5.2.2", 1)


def sustained(
    site: AciSite, *, N_ba: Value, phi: float, alpha_sus: Value, N_ua: Later
) -> tuple[Value, Value]:
    """17.5.2.2: the sustained tension on one adhesive anchor, and its limit."""
    phi_N_ba, clause = design(site, "N_ba", with_psi_a(site, N_ba), phi), sustained_clause(site)
    N_ua_s = site.force("N_ua,s", alpha_sus * N_ua(), _("Sustained tension"), clause)
    return N_ua_s, site.force("N_sus", 0.55 * phi_N_ba, _("Limit of the sustained tension"), clause)
