"""NBR 6118:2023, 22.5. It gives strengths but no truss; the one here is Araújo's."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, atan, cos, maximum, minimum, sin, sqrt, where
from shearkey.elements.corbel.codes import shared
from shearkey.elements.corbel.codes.nbr9062_2017 import Basis
from shearkey.elements.corbel.publications import ARAUJO
from shearkey.elements.corbel.section import Section, bearing_stress
from shearkey.standards.nbr6118 import NBR6118
from shearkey.text import _
from shearkey.units import DEG, MM, MM2, MPA, NMM, ONE, N

SAME_IN_2023 = NBR6118.unverified(
    "22.5", _("The corbel rules of 2023 read as in the 2026 edition.")
)
_TRUSS = ARAUJO("4.5", 1)
_STRENGTHS = NBR6118("22.3.2", 1)
_STITCHES = assumption(
    _("NBR 6118's stitches are 0.4 of the tie provided, for short and very short corbels alike.")
)


class Truss(NamedTuple):
    tan_theta: Value
    T: Value
    for_loads: Value


def design_tie(c: Calc, s: Section, V: Value, H: Value, given: Basis) -> Truss:
    m = s.m
    steepest = where(given.ratio < 0.5, 1.4, 2)
    slope = minimum((s.d - s.d_prime) / (m.a + m.l_p / 2), steepest)
    tan_theta = c.step("tan theta", slope, ONE, _("Slope of the truss"), _TRUSS)
    z = c.step("z", m.a * tan_theta, MM, _("Lever arm"), _TRUSS)
    T = c.step("T", V * m.a / z + H * (1 + s.e / z), N, _("Force in the tie"), _TRUSS)
    for_loads = c.step("A_s,6118", T / given.f_yd, MM2, shared.TIE_FOR_LOADS, _TRUSS)
    return Truss(tan_theta, T, for_loads)


def least_tie(c: Calc, s: Section, given: Basis) -> Value:
    m, clause = s.m, NBR6118("17.3.5.2", 1)
    moment = 0.8 * (m.b * m.h**2 / 6) * 1.3 * given.f_ctm
    M = c.step("M_d,min", moment, NMM, _("Least design moment"), clause)
    block = 0.85 * given.f_cd * minimum(1, (40 / m.f_ck) ** (1 / 3))
    block = where(m.f_ck <= 50, block, block * (1 - (m.f_ck - 50) / 200))
    sigma = c.step("sigma_cd", block, MPA, _("Stress in the compression block"), clause)
    depth = s.d - sqrt(s.d**2 - 2 * M / (sigma * m.b))
    y = c.step("y_min", depth, MM, _("Depth of the compression block"), clause)
    least = maximum(sigma * m.b * y / given.f_yd, 0.0015 * m.b * m.h)
    return c.step("A_s,min,6118", least, MM2, shared.LEAST_TIE, NBR6118("22.5.1.4.1", 2))


def check_every_corbel(c: Calc, s: Section, V: Value, given: Basis, least: Value) -> Value:
    """Bearing, minimum tie and stitches. Returns the bearing's utilisation."""
    c.note(SAME_IN_2023)
    title = _("Strength of the node under the bearing")
    f_cd3 = c.step("f_cd3", 0.72 * given.alpha_v2 * given.f_cd, MPA, title, _STRENGTHS)
    stress = bearing_stress(c, s, V)
    c.check(
        "bearing", shared.BEARING, stress, f_cd3, MPA, _STRENGTHS, advice=shared.ENLARGE_BEARING
    )
    title = _("Minimum tie, NBR 6118")
    c.check(
        "minimum-steel-6118", title, least, s.A_s, MM2, NBR6118("22.5.1.4.1", 2), detailing=True
    )
    A_h = shared.in_stirrup_steel(c, 0.4 * s.A_s, given.f_yd, given.f_ywd)
    A_h = c.step("A_h,req", A_h, MM2, shared.STITCHES_REQUIRED, _STITCHES)
    title = _("Stitches, NBR 6118")
    c.check("stitches-6118", title, A_h, s.A_h, MM2, NBR6118("22.5.1.4.3", 2), detailing=True)
    return stress / f_cd3


def check_truss(
    c: Calc, s: Section, V: Value, H: Value, given: Basis, truss: Truss, bearing_use: Value
) -> None:
    m, tan_theta = s.m, truss.tan_theta
    c.check(
        "strut-angle", shared.STRUT_ANGLE, 0.57, tan_theta, ONE, NBR6118("22.3.1", 2),
        detailing=True, advice=shared.DEEPEN,
    )  # fmt: skip
    theta = c.step("theta", atan(tan_theta), DEG, _("Slope of the strut"), _TRUSS)
    F_s = c.step("F_s", (V + H * s.e / m.a) / sin(theta), N, _("Force in the strut"), _TRUSS)
    width = (m.l_p + 2 * s.d_prime * minimum(1, 1 / tan_theta)) * sin(theta)
    w = c.step("w", width, MM, _("Width of the strut"), _TRUSS)
    strut = c.step("sigma_strut", F_s / (w * m.b_p), MPA, _("Stress in the strut"), _TRUSS)
    title = _("Strength of the strut")
    f_cd2 = c.step("f_cd2", 0.6 * given.alpha_v2 * given.f_cd, MPA, title, _STRENGTHS)
    title = _("Strut, NBR 6118")
    c.check("strut-6118", title, strut, f_cd2, MPA, _STRENGTHS, advice=shared.ENLARGE_BEARING)
    node = (truss.T - H) * cos(theta) / (w * m.b_p)
    node = c.step("sigma_node", node, MPA, _("Stress at the node in the column"), _TRUSS)
    title = _("Strength of the node in the column")
    f_cd1 = c.step("f_cd1", 0.85 * given.alpha_v2 * given.f_cd, MPA, title, NBR6118("22.3.2", 2))
    title = _("Node in the column")
    c.check("column-node", title, node, f_cd1, MPA, NBR6118("22.3.2", 2), advice=shared.ENLARGE)
    c.check("tie-6118", _("Tie, NBR 6118"), truss.for_loads, s.A_s, MM2, NBR6118("22.5.1.2", 2))
    concrete_use = maximum(strut / f_cd2, node / f_cd1, bearing_use)
    warning = _(
        "The concrete would crush before the tie yields; NBR 6118 22.5.1.2 wants the reverse."
    )
    c.note(warning, truss.for_loads / s.A_s < concrete_use)
