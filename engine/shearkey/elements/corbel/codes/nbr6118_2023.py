"""NBR 6118:2023: the strengths and bars of every Brazilian method, and its own checks, 22.5."""

from shearkey.calc import Calc, Value, heading
from shearkey.elements.corbel.model import araujo_truss
from shearkey.elements.corbel.model.section import (
    MATERIALS,
    CorbelSection,
    PlacingRules,
    bearing_stress,
)
from shearkey.elements.corbel.modes import concrete, steel, tie_ends
from shearkey.elements.corbel.modes.fit import PlacedTie
from shearkey.standards.nbr6118 import anchorage, corbels, materials, strut_and_tie
from shearkey.standards.nbr6118.bar_spacing import NBR_GAP, nbr_clear_gap
from shearkey.standards.nbr6118.materials import NbrStrengths
from shearkey.standards.nbr9062.corbels import least_free_length
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import COLUMN_NODE, Bracket
from shearkey.text import _
from shearkey.units import MM, MM2

PLACING = PlacingRules(
    gap_clause=NBR_GAP,
    gap=lambda m, bar: nbr_clear_gap(bar, m.d_g),
    layer_gap=lambda m: nbr_clear_gap(m.bar, m.d_g, between_layers=True),
    mandrel=lambda m: anchorage.nbr_least_mandrel(m.bar, m.f_yk),
    tail=lambda m: anchorage.nbr_least_tail(m.bar),
    cover=lambda c, m, bar: Bound(bar, MM, anchorage.NBR_BOND_COVER),
)


@heading(MATERIALS)
def strengths(c: Calc, s: CorbelSection) -> NbrStrengths:
    m = s.m
    return NbrStrengths(
        m.f_ck,
        materials.f_cd(c, m.f_ck, m.gamma_c_nbr),
        materials.f_ctm(c, m.f_ck),
        materials.alpha_v2(c, m.f_ck),
        materials.f_yd_in_shear(c, m.f_yk, m.gamma_s_nbr),
        materials.f_yd_in_shear(c, s.f_ywk, m.gamma_s_nbr, "f_ywd"),
    )


def check_strength(
    c: Calc, s: CorbelSection, corbel: Bracket, given: NbrStrengths, always_truss: bool
) -> tuple[Bound, "Value | None"]:
    """Returns the least tie, and that of the truss where there is one."""
    alpha_v2, f_cd = given.alpha_v2, given.f_cd
    least = corbels.least_tie(c, corbel, given)
    c.note(corbels.SAME_IN_2023)
    f_cd3 = strut_and_tie.f_cd3(c, alpha_v2, f_cd, _("Strength of the node under the bearing"))
    bearing = bearing_stress(c, s, corbel.V)
    concrete.BEARING.at_most(c, bearing, f_cd3)
    steel.MINIMUM_6118.at_least(c, least, s.A_s)
    steel.STITCHES_6118.at_least(c, corbels.stitches(c, corbel, given), s.A_h)
    if not (always_truss or corbels.needs_truss(corbel.ratio)):
        return least, None

    truss = araujo_truss.solve(c, s, corbel, given.f_yd)
    concrete.STRUT_ANGLE.at_least(c, strut_and_tie.LEAST_SLOPE, truss.tan_theta)
    strut, node = araujo_truss.strut_stress(c, s, corbel, truss)
    f_cd2 = strut_and_tie.f_cd2(c, alpha_v2, f_cd, _("Strength of the strut"))
    concrete.STRUT_6118.at_most(c, strut, f_cd2)
    node = araujo_truss.node_stress(c, node)
    f_cd1 = strut_and_tie.f_cd1(c, alpha_v2, f_cd, COLUMN_NODE)
    concrete.COLUMN_FACE_NODE.at_most(c, node, f_cd1)
    steel.TIE_6118.at_least(c, Bound(truss.A_s, MM2, corbels.TIE), s.A_s)
    c.note(corbels.YIELDS_FIRST)
    return least, truss.A_s


def check_anchorage(
    c: Calc, s: CorbelSection, tie: PlacedTie, required: Bound, given: NbrStrengths
) -> None:
    m = s.m
    if tie.bend or (tie.loops and m.f_yk >= 600):
        unfit = anchorage.nbr_unfit_for_right_angle(bar=m.bar, f_yk=m.f_yk)
        c.state("bend-steel", _("Steel fit for its bends"), unfit)
    if tie.bend is None:
        tie_ends.runs_through(c)
    else:
        f_ctd = materials.f_ctd(c, given.f_ctm, m.gamma_c_nbr)
        good = tie_ends.has_good_bond(c, s, corbels.tie_bonds_well)
        f_bd = anchorage.nbr_f_bd(c, f_ctd=f_ctd, f_yk=m.f_yk, good_bond=good, bar=m.bar)
        alpha = anchorage.nbr_hook_factor(c, bar=m.bar, side_cover=tie.bend.side_cover)
        needed = anchorage.nbr_l_b_nec(
            c, bar=m.bar, f_yd=given.f_yd, f_bd=f_bd, alpha=alpha, steel_used=required.value / s.A_s
        )
        tie_ends.IN_PLAN.at_least(c, Bound(needed, MM, anchorage.NBR_ANCHORED), tie.bend.reach)
    mandrel = tie.loops.mandrel if tie.loops else None
    least = least_free_length(cover=m.cover, bar=m.bar, loop_mandrel=mandrel)
    tie_ends.check_free_length(c, s, tie, least)
