"""EN 1992-4:2018, Section 1: what it covers. With the values that all of Section 7 starts from."""

from dataclasses import dataclass
from functools import cached_property

from shearkey.calc import Calc, Value, assumption, minimum, value_of
from shearkey.mechanics.anchor_plan import AnchorPlan, lines
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.scope import require_normal_weight
from shearkey.standards.terms.anchors import COUNTED_CONCRETE, Anchor, AnchorClauses, Site
from shearkey.text import _

LAYOUTS = EN1992_4.unverified(
    "1.2",
    _(
        "The standard covers rectangular groups up to 3 × 3; with hole clearance and shear near an "
        "edge, up to 2 × 2."
    ),
)
PLAIN_BOLT = assumption(
    _(
        "EN 1992-4 presumes a product specification. These resistances are computed for a plain "
        "anchor, from its size and grade."
    )
)
CLAUSES = AnchorClauses(
    analysis=EN1992_4("6.2", 2),
    steel_tension=EN1992_4("7.2.1.3", 2),
    cone=EN1992_4("7.2.1.4", 2),
    pull_out=EN1992_4("7.2.1.5", 2),
    bond=EN1992_4("7.2.1.6", 2),
    blow_out=EN1992_4("7.2.1.8", 2),
    legs_for_cone=EN1992_4("7.2.1.2", 2),
    steel_shear=EN1992_4("7.2.2.3.1", 2),
    bent_shear=EN1992_4("7.2.2.3.2", 2),
    lever_arm=EN1992_4("7.2.2.3.2", 2),
    pry_out=EN1992_4("7.2.2.4", 2),
    edge=EN1992_4("7.2.2.5", 2),
    narrow_edge=EN1992_4("7.2.2.5", 2),
    rows=EN1992_4("6.2.2.2", 2),
    legs_for_edge=EN1992_4("7.2.2.2", 2),
)


def require_anchor(c: Calc, anchor: Anchor) -> None:
    clause = EN1992_4("1.3", 2)
    c.in_scope(anchor.kind != "hooked", _("EN 1992-4 does not cover J or L bolts."), clause)
    c.in_scope(anchor.h_ef >= 40, _("The embedment must be at least 40 mm."), clause)
    c.in_scope(anchor.f_uk <= 1000, _("The tensile strength may be at most 1000 MPa."), clause)
    require_normal_weight(c, float(value_of(anchor.lambda_)), EN1992_4("Section 1", 1))


def covers_layout(plan: AnchorPlan, *, sheared_near_edge: bool, hole_clearance: bool) -> bool:
    columns, rows = (len(lines(plan.coordinates(axis, plan.anchors))) for axis in (0, 1))
    most = 2 if sheared_near_edge and hole_clearance else 3
    return columns * rows == len(plan.points) and max(columns, rows) <= most


def counted_f_ck(site: Site) -> Value:
    f_ck = site.anchor.f_ck
    if f_ck <= 60:
        return f_ck
    return site.stress("f_ck,ef", minimum(f_ck, 60), COUNTED_CONCRETE, EN1992_4("Section 7", 1))


def shell_spalling(site: "EnSite") -> Value:
    factor = minimum(0.5 + site.anchor.h_ef / 200, 1) if site.dense_bars else 1.0
    title = _("Factor for shell spalling") if site.dense_bars else _("No dense bars")
    return site.factor("psi_re,N", factor, title, EN1992_4("(7.5)", 2))


@dataclass
class EnSite(Site):
    """In N and mm. A value that several modes use is worked out once, for the first of them."""

    dense_bars: bool

    f_ck = cached_property(counted_f_ck)
    psi_re_N = cached_property(shell_spalling)
