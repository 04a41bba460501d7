"""Peak bond stress and the bond-slip law. They were fitted to ribbed bars, not to strand."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import PI, Array, Calc, Clause, Standard, Value, maximum, minimum, sqrt, value_of
from shearkey.elements.pretensioned.model.measurement import DUMET
from shearkey.text import _
from shearkey.units import IN, MM, MM_SMALL, MPA, ONE, PSI

ORANGUN = Standard("Orangun, Jirsa and Breen (1977)")
ELIGEHAUSEN = Standard("Eligehausen (1979)")
KEMP = Standard("Kemp and Wilhelm (1979)")
DARWIN = Standard("Darwin et al. (1992)")
HARAJLI_1994 = Standard("Harajli (1994)")
HARAJLI_1995 = Standard("Harajli, Hout and Jalkh (1995)")
KRSTULOVIC = Standard("Krstulovic-Opara et al. (1994)")
ACI318_63 = Standard("ACI 318-63")

THICKEST_COVER = 5.25
"""In diameters. No splitting formula was fitted beyond it."""
_PEAK = _("Peak bond stress")
_PLAIN_RESIDUAL = 0.1  # MPa


class Prism(NamedTuple):
    """A bar or strand bonded over `length`. `cover` is also at most half the clear spacing."""

    d_b: Value
    cover: Value
    length: Value
    f_c: Value
    f_ct: Value


def _in_roots(c: Calc, factor: Value, f_c: Value, source: Standard) -> Value:
    stress = factor * sqrt(c.converted(f_c, MPA, PSI))
    return c.converted(c.step("tau_u", stress, PSI, _PEAK, source("", 1)), PSI, MPA)


def stirrup_index(c: Calc, A_tr: Value, f_yt: Value, s: Value, d_b: Value, design: bool) -> Value:
    index = A_tr * c.converted(f_yt, MPA, PSI) / ((600 if design else 500) * s * d_b)
    title = _("Confinement by stirrups")
    return c.step("K_tr", minimum(index, 2.5 if design else 3), ONE, title, ORANGUN("", 1))


def _splitting(p: Prism, cover_ratio: Value) -> Value:
    return 1.2 + 3 * cover_ratio + 50 * p.d_b / p.length


def orangun(c: Calc, p: Prism, K_tr: "Value | None" = None) -> Value:
    factor = _splitting(p, minimum(p.cover / p.d_b, 2.5))
    return _in_roots(c, factor if K_tr is None else factor + K_tr, p.f_c, ORANGUN)


def orangun_fit(c: Calc, p: Prism) -> Value:
    return _in_roots(c, 1.22 + 3.23 * p.cover / p.d_b + 53 * p.d_b / p.length, p.f_c, ORANGUN)


def orangun_length(c: Calc, p: Prism, K_tr: Value = 0.0, modifier: Value = 1.0) -> Value:
    """For Grade 60 bars. `modifier` is the product of those for grade, position and spacing."""
    confinement = 1 + 2.5 * minimum(p.cover / p.d_b, 2.5) + K_tr
    length = modifier * 10200 * p.d_b / (0.8 * sqrt(c.converted(p.f_c, MPA, PSI)) * confinement)
    return c.step("l_d", length, MM, _("Anchorage length of the bars"), ORANGUN("", 1))


def eligehausen(c: Calc, p: Prism) -> Value:
    return c.step("tau_u", 1.5 * sqrt(p.cover / p.d_b) * p.f_ct, MPA, _PEAK, ELIGEHAUSEN("", 1))


def kemp_wilhelm(c: Calc, p: Prism) -> Value:
    """With no stirrups."""
    return _in_roots(c, 1.64 + 2.9 * p.cover / p.d_b, p.f_c, KEMP)


def darwin(c: Calc, p: Prism, cover_ratio: Value = 1.0) -> Value:
    """`cover_ratio` is the thickest cover over the thinnest."""
    splitting = 2.12 * (p.cover / p.d_b + 0.5) * (0.92 + 0.08 * cover_ratio)
    return _in_roots(c, splitting + 75 * p.d_b / p.length, p.f_c, DARWIN)


def harajli_1994(
    c: Calc, p: Prism, dosage: Value, aspect: Value, K_tr: "Value | None" = None
) -> Value:
    fibres = dosage / 7850 * aspect
    is_fitted = (p.d_b >= 8) & (p.d_b <= 30) & (p.cover <= THICKEST_COVER * p.d_b)
    reason = _("Outside the diameters, covers or dosages to which it was fitted.")
    c.in_scope(is_fitted & (fibres <= 1.2 + 1e-9), reason)
    index = fibres * p.cover * p.length / p.d_b**2
    K_f = c.step("K_f", index, ONE, _("Fibre index"), HARAJLI_1994("", 1))
    factor = _splitting(p, p.cover / p.d_b) + maximum(K_f - 50, 0) / 25
    return _in_roots(c, factor if K_tr is None else factor + K_tr, p.f_c, HARAJLI_1994)


def krstulovic_opara(c: Calc, p: Prism, toughness: Value) -> Value:
    """`toughness` is the equivalent flexural strength of JSCE-SF4."""
    ratio = p.cover / p.d_b
    stress = (0.5 + 0.89 * ratio) * p.f_ct + (1.2 + 0.83 * ratio) * toughness ** (1 / 3)
    return c.step("tau_u", stress, MPA, _PEAK, KRSTULOVIC("", 1))


def aci318_63(c: Calc, p: Prism) -> Value:
    stress = 9.5 * sqrt(c.converted(p.f_c, MPA, PSI)) / c.converted(p.d_b, MM_SMALL, IN)
    return c.converted(
        c.step("tau_u", minimum(stress, 800), PSI, _PEAK, ACI318_63("", 1)), PSI, MPA
    )


def uniform_bond_length(c: Calc, area: Value, perimeter: Value, rise: Value, tau: Value) -> Value:
    title = _("Length at uniform bond stress")
    return c.step("l_u", area * rise / (perimeter * tau), MM, title, DUMET("(2.2)", 1))


def flexural_bond_stress(c: Calc, V: Value, d_b: Value, z: Value) -> Value:
    return c.step("tau_f", V / (PI * d_b * z), MPA, _("Flexural bond stress"), DUMET("(2.3)", 1))


class BondSlip(NamedTuple):
    u_1: Value
    u_f: Value
    u_s: Value
    u_ps: Value
    u_fr: Value
    S_1: Value
    S_2: Value
    S_3: Value
    S_s: Value

    def confined(self, slips: Array) -> Array:
        """Pull-out between the ribs."""
        law = BondSlip(*map(value_of, self))
        return law._rising_then(slips, [(law.S_1, law.u_1), (law.S_2, law.u_1), (law.S_3, law.u_f)])

    def splitting(self, slips: Array, with_fibres: bool) -> Array:
        u_1, _u_f, u_s, u_ps, u_fr, S_1, _S_2, S_3, S_s = map(value_of, self)
        if u_s >= u_1:
            return self.confined(slips)
        tail = [(S_1, _PLAIN_RESIDUAL)]
        if with_fibres and u_ps > _PLAIN_RESIDUAL:
            fallen = (u_s - u_ps) / (u_s - _PLAIN_RESIDUAL)
            tail = [(S_s + fallen * (S_1 - S_s), u_ps), (S_3, u_fr)]
        return self._rising_then(slips, [(S_s, u_s), *tail])

    def _rising_then(self, slips: Array, corners: list[tuple[Value, Value]]) -> Array:
        x, u = np.array(corners, dtype=float).T
        rising = value_of(self.u_1) * (slips / value_of(self.S_1)) ** 0.3
        return np.where(slips < x[0], rising, np.interp(slips, x, u))


def harajli_1995(c: Calc, p: Prism, c_0: Value, sigma_ps: Value) -> BondSlip:
    """`c_0` is the rib spacing, and `sigma_ps` the tension left in cracked fibre concrete."""
    clause: Clause = HARAJLI_1995("", 1)
    u_1 = _in_roots(c, 31, p.f_c, HARAJLI_1995)
    u_s = c.step(
        "u_s", 2 * p.f_ct * p.cover / (PI * p.d_b), MPA, _("Bond stress at splitting"), clause
    )
    u_ps, u_f, S_1 = 2 * sigma_ps * p.cover / (PI * p.d_b), 0.35 * u_1, 0.15 * c_0
    S_s = S_1 * (u_s / u_1) ** (1 / 0.3)
    return BondSlip(u_1, u_f, u_s, u_ps, minimum(0.3 * u_ps, u_f), S_1, 0.35 * c_0, c_0, S_s)
