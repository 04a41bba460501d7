"""The shear that a web resists while the soffit is uncracked, as the European codes find it."""

import math

import numpy as np

from shearkey.calc import Calc, Clause, Value, minimum, value_of, where
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.standards.en1168 import webs
from shearkey.standards.en1992_2004 import prestressed_shear
from shearkey.standards.terms.shear import Titles
from shearkey.text import _
from shearkey.units import MPA, N

_UNCRACKED = _("Resistance of the uncracked web")


def _normal_stress(s: WebStation, y: Value) -> Value:
    return s.c.step("sigma_y", s.normal_stress(y), MPA, _("Normal stress at this height"))


def solid_web(s: WebStation, f_ctd: Value) -> Value:
    def strength(c: Calc, sigma: Value) -> Value:
        return prestressed_shear.web_strength(
            c, f_ctd=f_ctd if c.recording else value_of(f_ctd), sigma_cp=sigma
        )

    s.c.note(prestressed_shear.WITH_LINKS, s.prestress.m.has_stirrups)
    plane = s.weakest_plane(strength)
    V = s.shear_at(plane, strength(s.c, _normal_stress(s, plane.y)))
    return s.c.step("V_Rd,w", V, N, _UNCRACKED, prestressed_shear.UNCRACKED)


def hollow_web(
    s: WebStation, f_ctd: Value, beta: float = 0.9, clause: Clause = webs.SIMPLE
) -> Value:
    c, member = s.c, s.prestress.member
    c.note(webs.CONDITIONS)
    tau = webs.simple_strength(c, f_ctd=f_ctd, sigma_cp=s.sigma_cp, beta=beta, clause=clause)
    centre = s.plane(value_of(s.section.y_bottom), ",c")._replace(b=s.casting.precast.b_w)
    simple = c.step("V_Rd,w1", s.shear_at(centre, tau), N, _("By the simple rule"), clause)
    rise = (value_of(s.u) - layout.bearing_edge(member)) * math.tan(math.radians(webs.CRACK_ANGLE))
    plane = s.plane(np.clip(rise, 0.1 * member.h, 0.9 * member.h))
    sigma, tau_cp = _normal_stress(s, plane.y), s.transfer_shear(plane)
    tau = webs.general_strength(c, f_ctd=f_ctd, sigma_cp=sigma, tau_cp=tau_cp)
    general = c.step("V_Rd,w2", s.shear_at(plane, tau), N, _("By the general rule"), webs.GENERAL)
    least = where(rise <= 0.9 * member.h, minimum(simple, general), simple)
    return c.step("V_Rd,w", webs.for_depth(c, least, member.h), N, _UNCRACKED, clause)


def by_state(s: WebStation, f_ctd: Value, uncracked: Value, cracked: Value) -> Value:
    V = where(-s.soffit_at_failure <= f_ctd, uncracked, cracked)
    return s.c.step("V_Rd,c", V, N, Titles.CONCRETE_ALONE, prestressed_shear.WHERE_UNCRACKED)
