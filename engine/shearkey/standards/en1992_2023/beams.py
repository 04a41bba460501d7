"""EN 1992-1-1:2023 on a beam: 7.3.2, 8.2.5, 8.3, 11.4.2 and 12.2."""

from shearkey.calc import (
    Calc,
    Override,
    Value,
    assumption,
    maximum,
    minimum,
    not_required,
    sqrt,
    value_of,
)
from shearkey.mechanics.bars import E_S
from shearkey.standards.en1992_2004 import torsion
from shearkey.standards.en1992_2004.flanges import FlangeTruss
from shearkey.standards.en1992_2023 import EN2023
from shearkey.standards.terms.anchorage import DESIGN_LENGTH
from shearkey.standards.terms.beams import BarEnd, TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.shear import ShearDesign
from shearkey.standards.terms.torsion import WALL, Tube, Twist, struts_together
from shearkey.text import _
from shearkey.units import MM, MM2, NMM, ONE

CHORD, ANCHORED = EN2023("8.2.3(8)", 2), EN2023("11.4.2", 1)
AS_IN_2004 = assumption(
    _(
        "Where this code's own rule is not known, that of EN 1992-1-1:2004 is used: for the most "
        "steel, cover, bends, nodes, the flange's width, and the threshold and detailing of "
        "torsion."
    )
)
_TUBE = EN2023("8.3", 2)


def least_steel(c: Calc, face: TensionFace, *, f_ctm: Value, f_yk: Value) -> Bound:
    """It resists the cracking moment at f_yk, under the axial force that acts."""
    clause, z = EN2023("12.2(2)", 1), 0.9 * face.d
    cracking = face.W * maximum(f_ctm + face.N / face.A_c, 0)
    M_cr = c.step("M_cr", cracking, NMM, _("Cracking moment"), clause)
    return Bound(maximum(M_cr - face.N * (z - face.y_s), 0) / (z * f_yk), MM2, clause)


def has_a_reserve(face: TensionFace, ductility: str) -> Override:
    """In a statically determinate member with no axial force, it waives the least steel."""
    k_dc = {"A": 1.3, "B": 1.1, "C": 1.0}[ductility]
    reason = _("The member is statically determinate and resists kdc times the moment.")
    holds = (face.M_Rd >= k_dc * face.M) & (value_of(face.N) == 0)
    return not_required(holds, reason, EN2023("12.2", 1))


def deepest_axis(*, delta: Value, eps_cu: Value, f_yd: Value) -> Bound:
    return Bound(delta - 1 / (1 + 0.7 * eps_cu * E_S / f_yd), ONE, EN2023("(7.16)", 1))


def flange_truss(*, f_cd: Value, f_yd: Value) -> FlangeTruss:
    return FlangeTruss(0.5 * f_cd, f_yd, None, EN2023("8.2.5", 2), 3.0)


def l_bd(c: Calc, end: BarEnd, *, f_ck: Value, c_d: Value) -> Value:
    bar, k_cp = end.bar, 1.0 if end.bonds_well else 1.2
    size = maximum(bar / 20, 0.6) ** (1 / 3) * sqrt(1.5 * bar / minimum(c_d, 3.75 * bar))
    basic = 50 * k_cp * bar * (end.sigma_sd / 435) ** 1.5 * sqrt(maximum(25 / f_ck, 0.3))
    return c.step("l_bd", maximum(basic * size, 10 * bar), MM, DESIGN_LENGTH, ANCHORED)


def tube(
    c: Calc, twist: Twist, design: ShearDesign, *, f_cd: Value, f_ctd: Value, f_yd: Value
) -> Tube:
    w, cot_theta = twist.web, design.cot_theta
    wall, least = torsion.walls(c, w), minimum(w.b_w, w.h)
    if maximum(w.b_w, w.h) < 1.5 * least and twist.cover > 0.07 * least:
        # The rest of the cover of a squat section may spall.
        lost, clause = twist.cover - 0.07 * least, EN2023("8.3.4(5)", 1)
        b, h = w.b_w - 2 * lost, w.h - 2 * lost
        t_ef = c.step("t_ef", maximum(b * h / (2 * (b + h)), 2 * (w.c_1 - lost)), MM, WALL, clause)
        wall = torsion.walls_of(c, w, t_ef, t_ef + 2 * lost, clause)
    clause, eps_yd = EN2023("Annex G", 1), f_yd / E_S
    strain = eps_yd + (eps_yd + 0.001) * cot_theta**2
    eps_1 = c.step("epsilon_1", strain, ONE, _("Principal tensile strain"), clause)
    title = _("Strength reduction in torsion")
    nu = c.step("nu_T", minimum(1 / (1 + 110 * eps_1), 0.6), ONE, title, clause)
    T_max = torsion.T_Rd_max(c, wall, nu * f_cd, cot_theta, EN2023("(8.84)", 2))
    struts = struts_together(c, twist, T_max, design, EN2023("(8.86)", 2))
    minor = torsion.uncracked(c, twist, wall, f_ctd, design.V_concrete)
    return torsion.tube_of(twist, wall, design, f_yd, struts, minor)._replace(clause=_TUBE)
