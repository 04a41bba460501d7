"""How Dumêt (2003) designed her rectangular test beams, and the older rule for end steel."""

from typing import NamedTuple

from shearkey.calc import Calc, Place, Standard, Value, exp, maximum, minimum, sqrt
from shearkey.elements.pretensioned.model.casting import BondedStrands, before_release, seating_loss
from shearkey.elements.pretensioned.model.measurement import DUMET
from shearkey.standards.aashto.transfer import SPLITTING_STEEL, SPLITTING_ZONE
from shearkey.standards.en1992_2004 import ageing, losses
from shearkey.standards.terms.prestress import (
    CREEP_COEFFICIENT,
    RELAXATION,
    SHRINKAGE_STRAIN,
    Ageing,
)
from shearkey.text import _
from shearkey.units import DAY, MM, MM2, MM2_PER_MM, MM3, MM4, MPA, NMM, ONE, PERCENT, N

_APPENDIX = DUMET("B", 1)
_MC90 = Standard("CEB-FIP MC90")("", 1)
_MARSHALL = Standard("Marshall and Mattock (1962)").unverified(
    "", _("The end steel is 0.021 P h/(fs lt), at 207 MPa, within h/5 of the end.")
)


class Rectangle(NamedTuple):
    b: Value
    h: Value
    A_p: Value
    d_p: Value


class Bed(NamedTuple):
    sigma_jack: Value
    f_pk: Value
    seating: Value
    length: Value
    hours: Value


def marshall_mattock(c: Calc, P: Value, h: Value, l_t: Value) -> tuple[Value, Value]:
    area = c.step("A_end,req", 0.021 * P * h / (207 * l_t), MM2, SPLITTING_STEEL, _MARSHALL)
    return area, c.step("l_end", h / 5, MM, SPLITTING_ZONE, _MARSHALL)


def mc90_age(c: Calc, t_0: Value, celsius: Value, cement_exponent: Value) -> Value:
    matured = t_0 * exp(13.65 - 4000 / (273 + celsius))
    t_T = c.step("t_T", matured, DAY, _("Age at release, adjusted for temperature"), _MC90)
    return ageing.adjusted_age(c, t_T, cement_exponent)


def mc90_creep(c: Calc, f_cm: Value, RH: Value, h_0: Value, age: Value, days: Value) -> Value:
    delay = minimum(1.5 * (1 + (0.012 * RH) ** 18) * h_0 + 250, 1500)
    beta_H = c.step("beta_H", delay, DAY, ageing.TIME_FACTOR, _MC90)
    humid = 1 + (1 - RH / 100) / (0.46 * (h_0 / 100) ** (1 / 3))
    phi = humid * 5.3 / (sqrt(f_cm / 10) * (0.1 + age**0.2)) * (days / (beta_H + days)) ** 0.3
    return c.step("phi", phi, ONE, CREEP_COEFFICIENT, _MC90)


def mc90_shrinkage(
    c: Calc, f_cm: Value, RH: Value, h_0: Value, beta_sc: Value, days: Value
) -> Value:
    final = 1.55 * (160 + 10 * beta_sc * (9 - f_cm / 10)) * (1 - (RH / 100) ** 3) / 1e6
    strain = final * sqrt(days / (350 * (h_0 / 100) ** 2 + days))
    return c.step("epsilon_cs", strain, ONE, SHRINKAGE_STRAIN, _MC90)


def dumet_losses(
    c: Calc,
    s: Rectangle,
    bed: Bed,
    creep: Ageing,
    n_0: Value,
    M_g: Value,
    relaxation: Value = 6.0,
    as_printed: bool = False,
) -> Value:
    """`relaxation` is the total, in per cent. `as_printed` keeps a surplus modular ratio that
    the thesis has in the denominator, which understates the loss."""
    at, mu = Place(c), bed.sigma_jack / bed.f_pk
    c.in_scope((mu >= 0.7) & (mu <= 0.8), _("It is for jacking at 70 % to 80 % of the strength."))
    early = (2 + 30 * (mu - 0.7)) * (bed.hours / 1000) ** 0.19
    psi = c.step("psi_t", early, PERCENT, RELAXATION, _APPENDIX)
    seating = seating_loss(c, creep.E_p, bed.seating, bed.length)
    sigma_1 = before_release(c, bed.sigma_jack, seating, psi * bed.sigma_jack / 100)
    A, I, e, steel = s.b * s.h, s.b * s.h**3 / 12, s.d_p - s.h / 2, (n_0 - 1) * s.A_p
    A_h = c.step("A_h", A + steel, MM2, _("Transformed area"), _APPENDIX)
    e_h = c.step("e_h", e * A / A_h, MM, _("Eccentricity"), _APPENDIX)
    I_h = c.step("I_h", I + A * (e - e_h) ** 2 + steel * e_h**2, MM4, _("Second moment of area"))
    k_h = BondedStrands(s.A_p, e_h, A_h, I_h).stiffness(Place(c, ",h"))
    title = _("Strand stress just after release")
    sigma_p0 = c.step("sigma_p0", sigma_1 * (1 - n_0 * k_h), MPA, title, _APPENDIX)
    title = _("Concrete stress at the strands")
    sigma_c = c.step("sigma_cp", k_h * sigma_p0 - M_g * e_h / I_h, MPA, title)
    k = BondedStrands(s.A_p, e, A, I / creep.n if as_printed else I).stiffness(at)
    later = (relaxation - psi) * bed.sigma_jack / 100
    loss = losses.long_term_loss(at, creep, later, sigma_c, k, _APPENDIX)
    return c.step("sigma_p,inf", sigma_p0 - loss, MPA, _("Strand stress after all losses"))


def _f_cd1(c: Calc, f_ck: Value, gamma_c: Value) -> Value:
    strength = 0.85 * (1 - f_ck / 250) * f_ck / gamma_c
    return c.step("f_cd1", strength, MPA, _("Stress of the block"), _APPENDIX)


def dumet_moment(c: Calc, s: Rectangle, f_ck: Value, f_pyd: Value, gamma_c: Value = 1.5) -> Value:
    """Bars and bond are ignored."""
    depth = s.A_p * f_pyd / (_f_cd1(c, f_ck, gamma_c) * s.b)
    x_n = c.step("x_n", depth, MM, _("Depth of the neutral axis"), _APPENDIX)
    c.in_scope(x_n < s.d_p / 2, _("It presumes that the strands yield."))
    moment = s.A_p * f_pyd * (s.d_p - x_n / 2)
    return c.step("M_u", moment, NMM, _("Bending resistance"), _APPENDIX)


def dumet_cracking(c: Calc, s: Rectangle, f_ct: Value, P: Value, M_g: Value) -> Value:
    """Net of the self-weight."""
    W = c.step("W_bot", s.b * s.h**2 / 6, MM3, _("Section modulus, soffit"))
    moment = (1.5 * f_ct + P / (s.b * s.h)) * W + P * (s.d_p - s.h / 2) - M_g
    return c.step("M_cr", moment, NMM, _("Cracking moment"), _APPENDIX)


class DumetShear(NamedTuple):
    cot_beta: Value
    V_fd: Value
    a_sw: Value
    cot_theta: Value
    strut_utilisation: Value


def dumet_shear(
    c: Calc, s: Rectangle, z: Value, f_ck: Value, f_ct: Value, f_ywd: Value, P: Value, V: Value
) -> DumetShear:
    f_cd1, title = _f_cd1(c, f_ck, 1.5), _("Inclination of the cracks")
    cot_beta = c.step("cot beta_r", 1.2 + 0.2 * P / (s.b * s.h * f_ct), ONE, title, _APPENDIX)
    friction = maximum(0.1 * (1 - cot_beta / 4) * s.b * z * 0.8 * f_cd1, 0)
    V_fd = c.step("V_fd", friction, N, _("Shear carried by friction"), _APPENDIX)
    needed = maximum(V - V_fd, 0) / (f_ywd * z * cot_beta)
    a_sw = c.step("a_sw", needed, MM2_PER_MM, _("Stirrups required"), _APPENDIX)
    cot_theta = cot_beta / (1 - V_fd / V)
    strut = V * (cot_theta + 1 / cot_theta) / (s.b * z * 0.45 * f_cd1)
    return DumetShear(cot_beta, V_fd, a_sw, cot_theta, strut)
