"""Torsion, ACI 318-19 22.7, 9.2.4.4, 9.6.4, 9.7.5 and 9.7.6.3, in the units of either edition."""

from shearkey.calc import Calc, Value, maximum, minimum, not_required, sqrt, where
from shearkey.standards.aci318 import ACI318
from shearkey.standards.aci318.beams import pick
from shearkey.standards.aci318.shear import AciShear
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.torsion import (
    CORE_PERIMETER,
    MINOR_TORQUE,
    Struts,
    Tube,
    Twist,
    Walls,
)
from shearkey.text import _

_THRESHOLD, _TUBE = ACI318("22.7.4", 2), ACI318("22.7.6.1", 2)
_STRUTS, _LEAST = ACI318("22.7.7.1", 2), ACI318("9.6.4", 2)


def _cracking(twist: Twist, A_cp: Value, p_cp: Value) -> Value:
    """The threshold torque, a quarter of that which cracks."""
    w, u = twist.web, twist.web.units
    root = w.lambda_ * minimum(sqrt(w.f_ck), pick(u, 8.3, 100))
    axial = sqrt(maximum(1 + w.N / (pick(u, 0.33, 4) * root * w.A_c), 0))
    return pick(u, 0.083, 1) * root * A_cp**2 / p_cp * axial


def _outline(twist: Twist) -> tuple[Value, Value]:
    """Acp and pcp, with a T's outstands unless they lower Acp²/pcp."""
    w = twist.web
    A_cp, p_cp = w.b_w * w.h, 2 * (w.b_w + w.h)
    if twist.flange is None:
        return A_cp, p_cp
    b_f, h_f, sides = twist.flange
    outstand = minimum((b_f - w.b_w) / sides, w.h - h_f, 4 * h_f)
    A, p = A_cp + sides * outstand * h_f, p_cp + 2 * sides * outstand
    return (A, p) if A**2 / p > A_cp**2 / p_cp else (A_cp, p_cp)


def hoop(c: Calc, twist: Twist) -> tuple[Value, Walls]:
    """Aoh, and the tube on the centre line of the stirrups."""
    w, u = twist.web, twist.web.units
    inset = 2 * twist.cover + w.stirrup if w.has_stirrups else 2 * twist.cover
    b_k, h_k = w.b_w - inset, w.h - inset
    A_oh = c.step("A_oh", b_k * h_k, u.area, _("Area inside the stirrups' centre line"), _TUBE)
    p_h = c.step("p_h", 2 * (b_k + h_k), u.length, CORE_PERIMETER, _TUBE)
    A_o = c.step("A_o", 0.85 * A_oh, u.area, _("Area inside the path of the shear flow"), _TUBE)
    return A_oh, Walls(A_oh / p_h, b_k, h_k, A_o, p_h)


def tube(c: Calc, twist: Twist, design: AciShear) -> Tube:
    w, u, phi, T = twist.web, twist.web.units, design.phi, twist.T
    area, perimeter = _outline(twist)
    A_cp = c.step("A_cp", area, u.area, _("Area inside the outer perimeter"), ACI318("9.2.4.4", 1))
    p_cp = c.step("p_cp", perimeter, u.length, _("Outer perimeter"), ACI318("9.2.4.4", 1))
    T_th = c.step(
        "phi T_th", phi * _cracking(twist, A_cp, p_cp), u.moment, _("Threshold torque"), _THRESHOLD
    )
    minor = not_required(T < T_th, MINOR_TORQUE, ACI318("22.7.1.1", 2))
    if twist.is_compatibility:
        title = _("Torque left after cracking")
        T = c.step(
            "T_d", where(T_th > 0, minimum(T, 4 * T_th), T), u.moment, title, ACI318("22.7.3.2", 2)
        )
    A_oh, wall = hoop(c, twist)
    stress = sqrt((w.V_0 / (w.b_w * w.d)) ** 2 + (T * wall.u_k / (1.7 * A_oh**2)) ** 2)
    stress = c.step("v_TV", stress, u.stress, _("Stress from shear and torque"), _STRUTS)
    most = design.V_concrete / (w.b_w * w.d) + phi * pick(u, 0.66, 8) * sqrt(w.f_ck)
    most_stress = Bound(most, u.stress, _STRUTS).named(c, "v_max", _("Strength of the strut"))
    f_y, f_yt = minimum(w.f_yk, pick(u, 420, 60000)), design.f_yt

    def least_bars(a_t: Value) -> Value:
        in_links = maximum(a_t, pick(u, 0.175, 25) * w.b_w / f_yt) * wall.u_k * f_yt / f_y
        return pick(u, 0.42, 5) * sqrt(w.f_ck) * A_cp / f_y - in_links

    return Tube(
        T,
        wall,
        phi * f_yt,
        phi * f_y,
        Struts(stress, most_stress),
        Bound(minimum(wall.u_k / 8, pick(u, 300, 12)), u.length, ACI318("9.7.6.3.3", 2)),
        Bound(pick(u, 300, 12), u.length, ACI318("9.7.5.1", 2)),
        _TUBE,
        minor,
        least_bars=least_bars,
        least_links=Bound(design.a_min, u.area_per_length, _LEAST),
        thinnest_bar=Bound(
            maximum(0.042 * w.s, pick(u, 9.5, 0.375)), u.length, ACI318("9.7.5.2", 2)
        ),
    )
