"""AASHTO LRFD, 5.7.2 and 5.7.3: shear in a prestressed member, by the general procedure."""

import math
from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Value,
    absolute,
    assumption,
    clamp,
    cot,
    maximum,
    minimum,
    not_required,
    sqrt,
    where,
)
from shearkey.mechanics.bars import E_S
from shearkey.standards.aashto import AASHTO
from shearkey.standards.aashto.bending import TIE
from shearkey.standards.terms.shear import Minimum, PrestressedShear, Spacings, Titles, Web
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import DEG, IN, MM, MM2_PER_MM, ONE, N

_GENERAL, _NOMINAL = AASHTO("5.7.3.4.2", 2), AASHTO("5.7.3.3", 2)
_MINIMUM, _SPACING = AASHTO("5.7.2.5", 1), AASHTO("5.7.2.6", 1)
CRITICAL_SECTION = assumption(
    _("The first section is 0.72 h from the face, the least that dv can be.")
)
UNDEVELOPED = AASHTO.unverified(
    "5.7.3.4.2",
    _("fpo grows over the transfer length, and steel counts in proportion to its development."),
)
FIRST_SECTION = AASHTO.unverified(
    "5.7.3.5", _("At the bearing the tie takes Vu, Vs, Vp and θ of the first section.")
)


class TensionSide(NamedTuple):
    """What lies in the lower half of the depth."""

    A_ps: Value
    A_s: Value
    A_ps_f_po: Value
    A_ct: Value
    E_p: Value
    E_c: Value


def d_v(c: Calc, *, z: Value, d_e: Value, h: Value) -> Value:
    depth = maximum(z, 0.9 * d_e, 0.72 * h)
    return c.step("d_v", depth, MM, _("Effective shear depth"), AASHTO("5.7.2.8", 1))


def epsilon_s(c: Calc, *, M_u: Value, V_net: Value, d_v: Value, side: TensionSide) -> Value:
    pull = maximum(M_u / d_v, V_net) + V_net - side.A_ps_f_po
    pull = c.step("F_eps", pull, N, _("Force that strains the tension side"), _GENERAL)
    steel = E_S * side.A_s + side.E_p * side.A_ps
    strain = where(pull < 0, pull / (steel + side.E_c * side.A_ct), pull / steel)
    return c.step(
        "epsilon_s", clamp(strain, -0.0004, 0.006), ONE, _("Strain in the tension steel"), _GENERAL
    )


def resistance(
    ksi: StressUnit, w: Web, *, V_p: Value, phi: Value, side: TensionSide
) -> PrestressedShear:
    """`w.d` is dv, and `w.V` is Vu."""
    c, web = ksi.c, w.b_w * w.d
    v_c = ksi.step("r_c", 0.0316 * sqrt(ksi.of(w.f_ck)), _("√f′c as a stress"), _NOMINAL)
    title = _("Yield strength that the stirrups count for")
    f_y = ksi.step("f_yt", minimum(ksi.of(w.f_ywk), 75), title, _NOMINAL)
    a_min = c.step("a_sw,min", v_c * w.b_w / f_y, MM2_PER_MM, Titles.MINIMUM, _MINIMUM)
    eps = epsilon_s(c, M_u=w.M, V_net=absolute(w.V - V_p), d_v=w.d, side=side)
    s_xe = clamp(1.38 * w.d / (w.d_g + 0.63 * IN.factor), 12, 80)
    s_xe = c.step("s_xe", s_xe, ONE, _("Crack spacing, in inches"), _GENERAL)
    beta = 4.8 / (1 + 750 * eps)
    beta = where(w.a_w >= a_min, beta, beta * 51 / (39 + s_xe))
    beta = c.step("beta", beta, ONE, _("Factor of the concrete term"), _GENERAL)
    theta = c.step("theta", 29 + 3500 * eps, DEG, Titles.INCLINATION, _GENERAL)
    V_c = c.step("V_c", beta * v_c * web, N, Titles.CONCRETE_SHARE, _NOMINAL)
    V_s = c.step("V_s", w.a_w * f_y * w.d * cot(theta), N, Titles.STIRRUP_SHARE, _NOMINAL)
    most = 0.25 * w.f_ck * web
    extra = maximum(absolute(w.V / phi - V_p) - 0.5 * minimum(V_s, w.V / phi), 0) * cot(theta)
    is_low = absolute(w.V - phi * V_p) / (phi * web) < 0.125 * w.f_ck
    along = where(is_low, minimum(0.8 * w.d, 24 * IN.factor), minimum(0.4 * w.d, 12 * IN.factor))
    waived = w.V <= (1 if w.is_slab else 0.5) * phi * (V_c + V_p)
    waiver = not_required(waived, Titles.CONCRETE_SUFFICES, AASHTO("5.7.2.3", 1))
    title = _("Largest spacing along the beam")
    return PrestressedShear(
        c.step("phi V_n", phi * (minimum(V_c + V_s, most) + V_p), N, Titles.RESISTANCE, _NOMINAL),
        c.step("phi V_n,max", phi * (most + V_p), N, Titles.CRUSHING, _NOMINAL),
        phi * (V_c + V_p),
        c.step("Delta F_td", extra, N, Titles.EXTRA_TENSION, TIE),
        Minimum(a_min, _MINIMUM, waiver),
        Spacings(c.step("s_l,max", along, MM, title, _SPACING), math.inf, _SPACING, _SPACING),
        _NOMINAL,
        _NOMINAL,
    )
