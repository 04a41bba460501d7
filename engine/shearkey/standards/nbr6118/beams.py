"""NBR 6118:2023 on a beam's bars and flange: 14.6.2.2, 17.3.5.2, 17.5, 17.7, 18.2.4 and 18.3."""

from shearkey.calc import Calc, Value, maximum, minimum, where
from shearkey.standards.en1992_2004 import torsion
from shearkey.standards.nbr6118 import NBR6118, anchorage
from shearkey.standards.nbr6118.shear import ModelOneShear
from shearkey.standards.terms.beams import Anchored, BarEnd, FlangeSpan
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.torsion import WALL, Tube, Twist, struts_together
from shearkey.text import _
from shearkey.units import MM, MM2, ONE

E_S = 210_000.0
STEEL, CHORD, HANGERS = NBR6118("8.3.5", 2), NBR6118("17.4.2.2", 1), NBR6118("18.3.6", 1)
END_FORCE, LEAST_STEEL = NBR6118("18.3.2.4", 1), NBR6118("17.3.5.2", 2)
FLANGE = NBR6118.unverified(
    "14.6.2.2",
    _("Each outstand counts for 0.1 a, with a = L, 0.75 L or 0.6 L for 0, 1 or 2 continuous ends."),
)
BUCKLING = NBR6118.unverified(
    "18.2.4", _("Compressed bars need stirrups at most 12 diameters apart.")
)
_SLAB_BARS = NBR6118.unverified(
    "20.1", _("The main bars of a slab are at most 2 h and 200 mm apart.")
)
_TUBE = NBR6118("17.5.1", 1)


def most_steel(A_c: Value) -> Bound:
    """Of both faces together."""
    return Bound(0.04 * A_c, MM2, NBR6118("17.3.5.2.4", 2))


def links_round_compression_bars(bar: Value) -> Bound:
    return Bound(12 * bar, MM, BUCKLING)


def slab_bar_spacing(h: Value) -> Bound:
    return Bound(minimum(2 * h, 200), MM, _SLAB_BARS)


def widest_outstand(span: FlangeSpan) -> Limit:
    return Limit((0.1, 0.075, 0.06)[span.continuous_ends] * span.L, FLANGE)


def share_to_the_support() -> Bound:
    """The larger of the two, which holds whatever the support's moment."""
    return Bound(1 / 3, ONE, END_FORCE)


def anchored(c: Calc, end: BarEnd, *, f_ctd: Value, f_yk: Value, f_yd: Value) -> Anchored:
    bar, good_bond = end.bar, not end.is_top or end.h <= 300
    f_bd = anchorage.nbr_f_bd(c, f_ctd=f_ctd, f_yk=f_yk, good_bond=good_bond, bar=bar)
    alpha = anchorage.nbr_hook_factor(c, bar=bar, side_cover=end.side_cover) if end.is_bent else 1.0
    used = end.sigma_sd / f_yd
    needed = anchorage.nbr_l_b_nec(c, bar=bar, f_yd=f_yd, f_bd=f_bd, alpha=alpha, steel_used=used)
    if not end.is_bent:
        return Anchored(needed, end.l_a, anchorage.NBR_ANCHORED)
    hook = maximum(anchorage.nbr_least_mandrel(bar, f_yk).value / 2 + 5.5 * bar, 60)
    seat = Bound(hook, MM, NBR6118("18.3.2.4.1", 1)).named(
        c, "l_bend", _("Length that the bend takes")
    )
    return Anchored(needed, end.l_a, anchorage.NBR_ANCHORED, seat)


def tube(c: Calc, twist: Twist, design: ModelOneShear, f_yd: Value) -> Tube:
    """There is no threshold."""
    w = twist.web
    solid = w.b_w * w.h / (2 * (w.b_w + w.h))
    h_e = where(solid >= 2 * w.c_1, solid, minimum(solid, minimum(w.b_w, w.h) - 2 * w.c_1))
    h_e = c.step("h_e", h_e, MM, WALL, NBR6118("17.5.1.4.1", 1))
    wall = torsion.walls_of(c, w, h_e, maximum(h_e, 2 * w.c_1), _TUBE)
    f_strut = 0.5 * design.alpha_v2 * design.f_cd
    T_max = torsion.T_Rd_max(c, wall, f_strut, design.cot_theta, NBR6118("17.5.1.5", 1))
    struts = struts_together(c, twist, T_max, design, NBR6118("17.7.2.2", 1))
    detailing = NBR6118("18.3.4", 1)
    spacings = Bound(design.spacings().along, MM, detailing), Bound(350, MM, detailing)
    least = 0.2 * design.f_ctm / minimum(w.f_ywk, 500) * h_e * wall.u_k
    steel = design.f_ywd, minimum(f_yd, 435)
    return Tube(twist.T, wall, *steel, struts, *spacings, _TUBE, least_bars=lambda a_t: least)
