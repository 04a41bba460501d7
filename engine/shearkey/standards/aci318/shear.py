"""One-way shear, ACI 318-19 22.5, 9.6.3 and 9.7.6, in the units of either edition."""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Value,
    assumption,
    clamp,
    cos,
    cot,
    maximum,
    minimum,
    not_required,
    sin,
    sqrt,
    where,
)
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.shear import Chord, Minimum, Need, ShearDesign, Spacings, Titles, Web
from shearkey.standards.terms.spans import SpanRules
from shearkey.text import Text, _
from shearkey.units import ONE, POUND_INCH


class ShearConstants(NamedTuple):
    row_a: float
    rows_b_c: float
    most_v_c: float
    most_v_s: float
    close_spacing: float
    needs_minimum: float
    minimum_root: float
    minimum_stress: float
    most_root: float
    most_f_yt: float
    size: float
    most_spacing: float
    shallow: float


SI = ShearConstants(0.17, 0.66, 0.42, 0.66, 0.33, 0.083, 0.062, 0.35, 8.3, 420, 0.004, 600, 250)
INCH_POUND = ShearConstants(2, 8, 5, 8, 4, 1, 0.75, 50, 100, 60000, 0.1, 24, 10)
_TABLE = ACI318("Table 22.5.5.1", 1)
_SPACING = ACI318("Table 9.7.6.2.2", 1)
_MINIMUM = ACI318("Table 9.6.3.4", 2)
_CONTROL = ACI318("9.4.3.2", 2)
_STIRRUPS = ACI318("22.5.8.5", 1)
_EXTENSION = ACI318("9.7.3.3", 1)
_DEEP = ACI318("9.9.1.1", 1)
_TRUSS_AT_45 = assumption(_("The force in the main bars is that of a 45° truss with z = 0.9 d."))

SPAN = SpanRules(lambda d, h: d, _CONTROL, 4, _DEEP, deep_by_clear_span=True, deep_load_ratio=2)


def concrete_terms(c: Calc, w: Web, k: ShearConstants, f_c: Value) -> tuple[Value, Value]:
    """Vc with at least the minimum stirrups, and with less."""
    unit = w.units.stress
    rho_w = c.step("rho_w", w.A_sl / (w.b_w * w.d), ONE, Titles.STEEL_RATIO, _TABLE)
    axial = minimum(w.N / (6 * w.A_c), 0.05 * f_c)
    axial = c.step("v_N", axial, unit, _("Term for the axial force"), ACI318("22.5.5.1.2", 1))
    size = minimum(sqrt(2 / (1 + k.size * w.d)), 1)
    lambda_s = c.step("lambda_s", size, ONE, _("Size factor"), ACI318("22.5.5.1.3", 2))

    def force(symbol: str, stress: Value, root: Value, title: Text) -> Value:
        V_c = clamp(stress, 0, k.most_v_c * w.lambda_ * root) * w.b_w * w.d
        return c.step(symbol, V_c, w.units.force, title, _TABLE)

    capped = minimum(sqrt(f_c), k.most_root)
    root = capped if w.is_slab else sqrt(f_c)  # 22.5.3.2 lifts the cap for beams only
    v_c = maximum(k.row_a, k.rows_b_c * rho_w ** (1 / 3)) * w.lambda_ * root + axial
    v_ab = c.step("v_c,ab", v_c, unit, _("Rows (a) and (b): with minimum stirrups"), _TABLE)
    v_c = k.rows_b_c * lambda_s * w.lambda_ * rho_w ** (1 / 3) * capped + axial
    v_c = c.step("v_c,c", v_c, unit, _("Row (c): less than minimum stirrups"), _TABLE)
    V_c_with = force("V_c,ab", v_ab, root, Titles.CONCRETE_WITH)
    return V_c_with, force("V_c,c", v_c, capped, Titles.CONCRETE_WITHOUT)


class AciShear(ShearDesign):
    shear_clause, strut_clause = ACI318("22.5.1.1", 2), ACI318("22.5.1.2", 2)

    def __init__(self, c: Calc, w: Web, *, phi: Value) -> None:
        self.c, self.web, self.phi, u = c, w, phi, w.units
        k = self.k = INCH_POUND if u is POUND_INCH else SI
        self.f_c = w.f_ck
        f_yt, title = minimum(w.f_ywk, k.most_f_yt), _("Yield strength that the stirrups count for")
        self.f_yt = c.step("f_yt", f_yt, u.stress, title, ACI318("20.2.2.4", 2))
        self.f_link = phi * self.f_yt
        least = maximum(k.minimum_root * sqrt(self.f_c), k.minimum_stress) * w.b_w / self.f_yt
        self.a_min = c.step("a_sw,min", least, u.area_per_length, Titles.MINIMUM, _MINIMUM)
        self.V_c_with, self.V_c_without = concrete_terms(c, w, k, self.f_c)
        V_c = where(w.a_w >= self.a_min, self.V_c_with, self.V_c_without)
        V_c = c.step("V_c", V_c, u.force, Titles.CONCRETE_SHARE, _TABLE)
        V_s = w.a_w * self.f_yt * w.d * (sin(w.alpha) + cos(w.alpha))
        V_s = c.step("V_s", V_s, u.force, Titles.STIRRUP_SHARE, _STIRRUPS)
        most = k.most_v_s * sqrt(self.f_c) * w.b_w * w.d
        title = _("Most that the stirrups may count for")
        self.V_s_max = c.step("V_s,max", most, u.force, title, self.strut_clause)
        V_n = V_c + minimum(V_s, self.V_s_max)
        self.V_Rd = c.step("phi V_n", phi * V_n, u.force, Titles.RESISTANCE, self.shear_clause)
        crushing = phi * (V_c + self.V_s_max)
        self.V_Rd_max = c.step("phi V_n,max", crushing, u.force, Titles.CRUSHING, self.strut_clause)
        title = _("Design shear carried by the concrete")
        self.V_concrete = c.step("phi V_c", phi * V_c, u.force, title, _TABLE)
        self.V_yield = self.V_concrete + c.step("phi V_s", phi * V_s, u.force, Titles.STIRRUP_SHARE)
        left, title = maximum(w.V / phi - self.V_c_with, 0), _("Shear left for the stirrups")
        self.V_s_req = c.step("V_s,req", left, u.force, title, ACI318("22.5.8.1", 2))

    def scope(self) -> None:
        self.limit_axial_force(0.65 * 0.85 * self.f_c)

    def need(self) -> Need:
        c, w = self.c, self.web
        a_w = self.V_s_req / (self.f_yt * w.d * (sin(w.alpha) + cos(w.alpha)))
        limit = self.phi * (self.V_c_with + self.V_s_max)
        limit = c.step("phi V_n,lim", limit, w.units.force, Titles.MOST_SHEAR, self.strut_clause)
        return Need(self.required(a_w, _STIRRUPS), limit)

    def minimum(self) -> Minimum:
        w, clause = self.web, ACI318("7.6.3.1" if self.web.is_slab else "9.6.3.1", 1)
        waived = w.V <= self.phi * self.V_c_without
        if not w.is_slab:
            V = self.phi * self.k.needs_minimum * w.lambda_ * sqrt(self.f_c) * w.b_w * w.d
            title = _("Shear above which a beam needs stirrups")
            trigger = self.c.step("V_min", V, w.units.force, title, clause)
            waived = waived & ((w.V <= trigger) | (w.h <= self.k.shallow * (1 + 1e-12)))
        return Minimum(self.a_min, _MINIMUM, not_required(waived, Titles.CONCRETE_SUFFICES, clause))

    def spacings(self) -> Spacings:
        w, cap = self.web, self.k.most_spacing
        is_low = self.V_s_req <= self.k.close_spacing * sqrt(self.f_c) * w.b_w * w.d
        along = where(is_low, minimum(w.d / 2, cap), minimum(w.d / 4, cap / 2))
        across = where(is_low, minimum(w.d, cap), minimum(w.d / 2, cap / 2))
        return Spacings(along, across, _SPACING, _SPACING).named(self.c, w)

    def chord(self) -> Chord:
        c, w, u = self.c, self.web, self.web.units
        z = c.step("z", 0.9 * w.d, u.length, _("Lever arm"), _TRUSS_AT_45)
        extra = 0.5 * w.V_0 * (1 - cot(w.alpha)) if w.has_stirrups else w.V_0
        extra = c.step("Delta F_td", extra, u.force, Titles.EXTRA_TENSION, _TRUSS_AT_45)
        a_l = c.step("a_l", maximum(w.d, 12 * w.bar), u.length, Titles.SHIFT, _EXTENSION)
        return Chord(z, extra, a_l, 0.9 * w.f_yk)
