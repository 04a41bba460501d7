"""Araújo's truss, for NBR 6118, which gives strengths but no truss."""

from typing import NamedTuple

from shearkey.calc import Calc, Standard, Value, atan, cos, heading, minimum, sin, where
from shearkey.elements.corbel.model.section import CorbelSection
from shearkey.standards.terms.corbels import TIE_FOR_LOADS, Bracket
from shearkey.text import _
from shearkey.units import DEG, MM, MM2, MPA, ONE, N

_TRUSS = Standard("Araújo (2014)")("4.5", 1)


class AraujoTruss(NamedTuple):
    tan_theta: Value
    T: Value
    A_s: Value


@heading(_("Truss"))
def solve(c: Calc, s: CorbelSection, corbel: Bracket, f_yd: Value) -> AraujoTruss:
    m, steepest = s.m, where(corbel.ratio < 0.5, 1.4, 2)
    slope = minimum((s.d - s.d_prime) / (m.a + m.l_p / 2), steepest)
    tan_theta = c.step("tan theta", slope, ONE, _("Slope of the truss"), _TRUSS)
    z = c.step("z", m.a * tan_theta, MM, _("Lever arm"), _TRUSS)
    T = c.step("T", corbel.V * m.a / z + corbel.H * (1 + s.e / z), N, _("Force in the tie"), _TRUSS)
    return AraujoTruss(tan_theta, T, c.step("A_s,6118", T / f_yd, MM2, TIE_FOR_LOADS, _TRUSS))


def strut_stress(
    c: Calc, s: CorbelSection, corbel: Bracket, truss: AraujoTruss
) -> tuple[Value, Value]:
    """With the stress at the node in the column, which `node_stress` names."""
    m, V, H = s.m, corbel.V, corbel.H
    theta = c.step("theta", atan(truss.tan_theta), DEG, _("Slope of the strut"), _TRUSS)
    F_s = c.step("F_s", (V + H * s.e / m.a) / sin(theta), N, _("Force in the strut"), _TRUSS)
    width = (m.l_p + 2 * s.d_prime * minimum(1, 1 / truss.tan_theta)) * sin(theta)
    w = c.step("w", width, MM, _("Width of the strut"), _TRUSS)
    strut = c.step("sigma_strut", F_s / (w * m.b_p), MPA, _("Stress in the strut"), _TRUSS)
    return strut, (truss.T - H) * cos(theta) / (w * m.b_p)


def node_stress(c: Calc, stress: Value) -> Value:
    return c.step("sigma_node", stress, MPA, _("Stress at the node in the column"), _TRUSS)
