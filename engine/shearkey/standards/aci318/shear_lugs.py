"""ACI 318, 17.11: shear lugs."""

from collections.abc import Sequence

from shearkey.calc import Clause, Value, assumption, maximum, minimum, sqrt, total, where
from shearkey.standards.aci318.anchor_design import AciSite
from shearkey.standards.aci318.anchor_shear import psi_c_V
from shearkey.standards.terms.anchor_bodies import AREA, BASIC_AREA, edge_factor
from shearkey.text import _

LEAST_ANCHORS = 4
SHARING = assumption(
    _(
        "The lug takes all the shear at right angles to its face; the anchors take the rest, and "
        "the torsion. For a cross, the ratios of the two directions are added."
    )
)
HOLES = _(
    "Give the plate a hole of at least 25 mm (1 in) beside each long side of the lug (17.11.1.2)."
)


def h_ef_sl(site: AciSite, *, h_sl: Value, t_sl: Value) -> Value:
    title = _("Depth of the lug that bears")
    return site.length("h_ef,sl", minimum(h_sl, 2 * t_sl), title, site.cite("17.11.2.1.1"))


def A_ef_sl(site: AciSite, *, b_sl: Value, h_ef_sl: Value) -> Value:
    return site.area(
        "A_ef,sl", b_sl * h_ef_sl, _("Bearing area of the lug"), site.cite("17.11.2.1.1")
    )


def eccentricity(site: AciSite, *, grout: "Value | None", h_ef_sl: Value) -> Value:
    e = h_ef_sl / 2 if grout is None else grout + h_ef_sl / 2
    return site.length(
        "e_sl", e, _("From the plate to the lug's reaction"), site.cite("17.11.1.1.9")
    )


def welded_share(site: AciSite, *, A_ef: Value, n: int) -> Value:
    """Of the shear, on all `n` anchors together."""
    bearing = 2 * site.factor("n", n, _("Anchors in the group"), None) * site.anchor.d**2
    title = _("Share of the shear that welded anchors keep")
    return site.factor("k_a", bearing / (A_ef + bearing), title, site.cite("17.11.1.1.3"))


def _design(site: AciSite, symbol: str, nominal: Value) -> Value:
    phi = site.factor("phi", 0.65, _("Strength reduction factor"), site.cite("17.11.1.1"))
    return site.force(f"phi {symbol}", phi * nominal, _("Design strength"), site.cite("17.11.1.1"))


def bearing(site: AciSite, *, A_ef: Value, N_u: Value, n: int, N_sa: Value, A_bp: Value) -> Value:
    """`N_u` is positive in tension, and `n` anchors are in tension."""
    clause, count = (
        site.cite("17.11.2"),
        site.factor("n_t", max(n, 1), _("Anchors in tension"), None),
    )
    factor = where(N_u > 0, 1 - N_u / (count * N_sa), minimum(1 + 4 * -N_u / (A_bp * site.f_c), 2))
    psi = site.factor("psi_brg,sl", factor, _("Factor for the axial force"), clause)
    nominal = site.force("V_brg,sl", 1.7 * site.f_c * A_ef * psi, _("Nominal strength"), clause)
    return _design(site, "V_brg,sl", nominal)


def breakout(
    site: AciSite,
    *,
    c_a1: Value,
    c_a2: Sequence[Value],
    width: Value,
    h_ef_sl: Value,
    edge_bars: str,
    is_along: bool,
) -> Value:
    """17.11.3. `c_a2` are from the lug's ends to those side edges that there are."""
    h, clause = site.anchor.h, site.cite("17.11.3")
    if len(c_a2) == 2 and maximum(*c_a2, h) < 1.5 * c_a1:
        title = _("Edge distance that counts in a narrow, thin member")
        c_a1 = site.length("c'_a1", maximum(*c_a2, h) / 1.5, title, site.cite("17.7.2.1.2"))
    reach = 1.5 * c_a1
    sides = [*(minimum(reach, side) for side in c_a2), *[reach] * (2 - len(c_a2))]
    area = total([width, *sides]) * minimum(h, h_ef_sl + reach) - width * h_ef_sl
    A, A_0 = (
        site.area("A_Vc", area, AREA, clause),
        site.area("A_Vco", 4.5 * c_a1**2, BASIC_AREA, clause),
    )
    basic = site.constant(si=3.7, us=9) * site.lambda_a * sqrt(site.f_c) * c_a1**1.5
    V_b = site.force("V_b", basic, _("Basic breakout strength"), site.cite("17.7.2.2.1"))
    title = _("Factor for the member's depth")
    psi_h = site.factor("psi_h,V", maximum(sqrt(reach / h), 1), title, site.cite("17.7.2.6"))
    strength = A / A_0 * psi_c_V(site, edge_bars) * psi_h * V_b
    if is_along:
        nominal = site.force(
            "V_cb,sl,t", 2 * strength, _("Breakout along the edge"), site.cite("17.11.3.2")
        )
        return _design(site, "V_cb,sl,t", nominal)
    psi_ed = edge_factor(
        site, minimum(*c_a2) if c_a2 else None, reach, "psi_ed,V", site.cite("17.7.2.4")
    )
    nominal = site.force("V_cb,sl", strength * psi_ed, _("Breakout towards the edge"), clause)
    return _design(site, "V_cb,sl", nominal)


def least_embedment(site: AciSite, *, h_sl: Value, c_sl: Value) -> tuple[Value, Clause]:
    clause, title = site.cite("17.11.1.1.8"), _("Least embedment of anchors in tension")
    return site.length("h_ef,min", 2.5 * maximum(h_sl, c_sl), title, clause), clause


def least_stiffener(site: AciSite, h_sl: Value) -> tuple[Value, Clause]:
    return 0.5 * h_sl, site.cite("17.11.2.3", 1)
