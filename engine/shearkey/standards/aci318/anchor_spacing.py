"""ACI 318, 17.9: spacing, edge distance and depth that keep anchors from splitting the concrete."""

from shearkey.calc import Clause, Override, Value, maximum, minimum, not_required
from shearkey.standards.aci318.anchor_design import AciSite
from shearkey.standards.terms.anchors import Anchor
from shearkey.text import _


def distance_clause(site: AciSite) -> Clause:
    return site.cite("17.9.2", 2 if site.anchor.is_cast_in else 1)


def depth_clause(site: AciSite) -> Clause:
    return site.cite("17.9.4")


def waiver(site: AciSite) -> Override:
    """Of the spacing and the edge distance, for a cast-in anchor."""
    is_waived = site.anchor.is_cast_in and site.splitting_bars
    return not_required(is_waived, _("Bars control splitting."), site.cite("17.9.1"))


def s_min(anchor: Anchor, *, d_a: Value, torqued: bool) -> Value:
    if anchor.kind == "screw":
        return maximum(6 * d_a, 0.6 * anchor.h_ef)
    return (4 if anchor.is_cast_in and not torqued else 6) * d_a


def c_min(anchor: Anchor, *, d_a: Value) -> Value:
    """A cast-in anchor that is not torqued needs only its cover."""
    return {"torque": 8, "displacement": 10}.get(anchor.kind, 6) * d_a


def c_min_drilled(site: AciSite, *, c_min: Value, cover: Value, d_agg: "Value | None") -> Value:
    limits = [c_min, cover] if d_agg is None else [c_min, cover, 2 * d_agg]
    title = _("Least edge distance")
    return site.length("c_a,min", maximum(*limits), title, site.cite("Table 17.9.2(a)", 1))


def h_min(site: AciSite) -> Value:
    """For a mechanical anchor."""
    h_ef = site.anchor.h_ef
    depth = minimum(1.5 * h_ef, h_ef + site.constant(si=100, us=4))
    return site.length("h_min", depth, _("Least member depth"), depth_clause(site))
