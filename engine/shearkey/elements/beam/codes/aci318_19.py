"""ACI 318-19, 22.5, 9.6.3 and 9.7.6, in the units of either edition."""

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
from shearkey.elements.beam.codes import edition as e
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.section import Section
from shearkey.standards.aci318 import ACI318
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.text import Text, _, verbatim
from shearkey.units import ONE


class Constants(NamedTuple):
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


_EDITIONS = {
    "si": Constants(0.17, 0.66, 0.42, 0.66, 0.33, 0.083, 0.062, 0.35, 8.3, 420, 0.004, 600, 250),
    "us": Constants(2, 8, 5, 8, 4, 1, 0.75, 50, 100, 60000, 0.1, 24, 10),
}
_TABLE = ACI318("Table 22.5.5.1", 1)
_SPACING = ACI318("Table 9.7.6.2.2", 1)
_MINIMUM = ACI318("Table 9.6.3.4", 2)
_LOADS = ACI318("Table 5.3.1", 1)
_EXTENSION = ACI318.unverified(
    "9.7.3.3", _("Bars extend the greater of d and 12 diameters past where they are needed.")
)
_DEEP = ACI318("9.9.1.1", 1)
_TRUSS_AT_45 = assumption(_("The force in the main bars is that of a 45° truss with z = 0.9 d."))


def _combinations(m: Beam) -> tuple[e.Combination, ...]:
    return e.Combination(m.gamma_G_aci, m.gamma_Q_aci, _LOADS), e.Combination(1.4, None, _LOADS)


class Aci2019(e.Edition):
    id = "aci318-19"
    title = verbatim(ACI318.name)
    short_title = verbatim("ACI 318")
    takes_lightweight = True
    concretes = ACI_CONCRETE
    shear_clause = ACI318("22.5.1.1", 2)
    strut_clause = ACI318("22.5.1.2", 2)
    span = e.SpanRules(
        _combinations, lambda m, d: d, ACI318("9.4.3.2", 2), 4, _DEEP,
        deep_by_clear_span=True, deep_load_ratio=2,
    )  # fmt: skip

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        s, m, u = section, self.m, section.units
        k = self.k = _EDITIONS[m.aci_edition]
        self.f_c = c.step("f'_c", m.f_ck, u.stress, _("Specified compressive strength"))
        title = _("Yield strength that the stirrups count for")
        self.f_yt = c.step(
            "f_yt", minimum(m.f_ywk, k.most_f_yt), u.stress, title, ACI318("20.2.2.4", 2)
        )
        least = maximum(k.minimum_root * sqrt(self.f_c), k.minimum_stress) * m.b_w / self.f_yt
        self.a_min = c.step("a_sw,min", least, u.area_per_length, e.MINIMUM, _MINIMUM)
        self.V_c_with, self.V_c_without = self._concrete()
        V_c = where(s.a_w >= self.a_min, self.V_c_with, self.V_c_without)
        V_c = c.step("V_c", V_c, u.force, e.CONCRETE_SHARE, _TABLE)
        V_s = s.a_w * self.f_yt * s.d * (sin(m.alpha) + cos(m.alpha))
        V_s = c.step("V_s", V_s, u.force, e.STIRRUP_SHARE, ACI318("22.5.8.5", 1))
        most = k.most_v_s * sqrt(self.f_c) * m.b_w * s.d
        title = _("Most that the stirrups may count for")
        self.V_s_max = c.step("V_s,max", most, u.force, title, self.strut_clause)
        V_n = V_c + minimum(V_s, self.V_s_max)
        self.V_Rd = c.step("phi V_n", m.phi_aci * V_n, u.force, e.RESISTANCE, self.shear_clause)
        crushing = m.phi_aci * (V_c + self.V_s_max)
        self.V_Rd_max = c.step("phi V_n,max", crushing, u.force, e.CRUSHING, self.strut_clause)
        title = _("Design shear carried by the concrete")
        self.V_concrete = c.step("phi V_c", m.phi_aci * V_c, u.force, title, _TABLE)
        phi_V_s = c.step("phi V_s", m.phi_aci * V_s, u.force, e.STIRRUP_SHARE)
        self.V_yield, self.cot_theta = self.V_concrete + phi_V_s, 1.0
        left = maximum(s.V / m.phi_aci - self.V_c_with, 0)
        title = _("Shear left for the stirrups")
        self.V_s_req = c.step("V_s,req", left, u.force, title, ACI318("22.5.8.1", 2))

    def _concrete(self) -> tuple[Value, Value]:
        """Vc with at least the minimum stirrups, and with less."""
        c, s, m, k, u = self.c, self.s, self.m, self.k, self.s.units
        rho_w = c.step("rho_w", s.A_sl / (m.b_w * s.d), ONE, e.STEEL_RATIO, _TABLE)
        axial = minimum(s.N / (6 * s.A_c), 0.05 * self.f_c)
        axial = c.step(
            "v_N", axial, u.stress, _("Term for the axial force"), ACI318("22.5.5.1.2", 1)
        )
        size = minimum(sqrt(2 / (1 + k.size * s.d)), 1)
        lambda_s = c.step("lambda_s", size, ONE, _("Size factor"), ACI318("22.5.5.1.3", 2))

        def force(symbol: str, stress: Value, root: Value, title: Text) -> Value:
            V_c = clamp(stress, 0, k.most_v_c * m.lambda_ * root) * m.b_w * s.d
            return c.step(symbol, V_c, u.force, title, _TABLE)

        capped = minimum(sqrt(self.f_c), k.most_root)
        root = capped if m.is_slab else sqrt(self.f_c)  # 22.5.3.2 lifts the cap for beams only
        v_c = maximum(k.row_a, k.rows_b_c * rho_w ** (1 / 3)) * m.lambda_ * root + axial
        v_ab = c.step("v_c,ab", v_c, u.stress, _("Rows (a) and (b): with minimum stirrups"), _TABLE)
        v_c = k.rows_b_c * lambda_s * m.lambda_ * rho_w ** (1 / 3) * capped + axial
        v_c = c.step("v_c,c", v_c, u.stress, _("Row (c): less than minimum stirrups"), _TABLE)
        V_c_with = force("V_c,ab", v_ab, root, e.CONCRETE_WITH)
        return V_c_with, force("V_c,c", v_c, capped, e.CONCRETE_WITHOUT)

    def scope(self) -> None:
        self.limit_axial_force(0.65 * 0.85 * self.f_c)

    def need(self) -> e.Need:
        s, m = self.s, self.m
        a_w = self.V_s_req / (self.f_yt * s.d * (sin(m.alpha) + cos(m.alpha)))
        limit = m.phi_aci * (self.V_c_with + self.V_s_max)
        limit = self.c.step("phi V_n,lim", limit, s.units.force, e.MOST_SHEAR, self.strut_clause)
        return e.Need(self.required(a_w, ACI318("22.5.8.5", 1)), limit)

    def minimum(self) -> e.Minimum:
        s, m, clause = self.s, self.m, ACI318("9.6.3.1", 1)
        waived = s.V <= m.phi_aci * self.V_c_without
        if not m.is_slab:
            V = m.phi_aci * self.k.needs_minimum * m.lambda_ * sqrt(self.f_c) * m.b_w * s.d
            title = _("Shear above which a beam needs stirrups")
            trigger = self.c.step("V_min", V, s.units.force, title, clause)
            waived = waived & ((s.V <= trigger) | (m.h <= self.k.shallow * (1 + 1e-12)))
        return e.Minimum(self.a_min, _MINIMUM, not_required(waived, e.CONCRETE_SUFFICES, clause))

    def spacings(self) -> e.Spacings:
        c, s, cap, length = self.c, self.s, self.k.most_spacing, self.s.units.length
        is_low = self.V_s_req <= self.k.close_spacing * sqrt(self.f_c) * self.m.b_w * s.d
        along = where(is_low, minimum(s.d / 2, cap), minimum(s.d / 4, cap / 2))
        across = where(is_low, minimum(s.d, cap), minimum(s.d / 2, cap / 2))
        return e.Spacings(
            c.step("s_l,max", along, length, e.ALONG, _SPACING),
            c.step("s_t,max", across, length, e.ACROSS, _SPACING),
            _SPACING,
            _SPACING,
        )

    def chord(self) -> e.Chord:
        c, s, u = self.c, self.s, self.s.units
        extra = 0.5 * s.V_0 * (1 - cot(self.m.alpha)) if s.beam.has_stirrups else s.V_0
        return e.Chord(
            c.step("z", 0.9 * s.d, u.length, _("Lever arm"), _TRUSS_AT_45),
            c.step("Delta F_td", extra, u.force, e.EXTRA_TENSION, _TRUSS_AT_45),
            c.step("a_l", maximum(s.d, 12 * s.bar), u.length, e.SHIFT, _EXTENSION),
            0.9 * self.m.f_yk,
        )
