"""EN 1992-1-1:2023, 8.2 and 12."""

from shearkey.calc import (
    Calc,
    Value,
    absolute,
    assumption,
    maximum,
    minimum,
    not_required,
    sqrt,
    where,
)
from shearkey.elements.beam.codes import edition as e
from shearkey.elements.beam.codes import truss
from shearkey.elements.beam.section import Section
from shearkey.standards.en1992_2023 import EN2023, materials
from shearkey.standards.en1992_2023.materials import EN2023_CONCRETE, EN2023_STEEL
from shearkey.text import _, verbatim
from shearkey.units import MM, MM_SMALL, MPA, ONE, N

_TRUSS = EN2023("8.2.3", 2)
_DETAILING = EN2023("Table 12.1", 2)
_CONTROL = EN2023.unverified(
    "8.2.1", _("The control section is at d from the face of the support.")
)
_NO_FLATTER = assumption(_("Axial compression is not used to flatten the strut further."))
_MINIMUM_CUTS = {"B": 0.9, "C": 0.8}


class En2023(truss.Eurocode):
    id = "en1992-2023"
    title = verbatim(EN2023.name)
    short_title = verbatim("EN 2023")
    concretes, steels = EN2023_CONCRETE, EN2023_STEEL
    shear_clause = EN2023("8.2", 2)
    strut_clause = EN2023("(8.44)", 2)
    span = e.SpanRules(truss.combinations, lambda m, d: d, _CONTROL, 3, e.DEEP_BELOW_3H)

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        s, m = section, self.m
        self.f_cd = materials.f_cd(c, m.f_ck, m.gamma_c, m.k_tc)
        self.f_yd = materials.f_yd(c, m.f_yk, m.gamma_s)
        z = c.step("z", 0.9 * s.d, MM, _("Lever arm"), EN2023("8.2.1(3)", 2))
        c.step("tau_Ed", s.V / (m.b_w * z), MPA, _("Design shear stress"), EN2023("(8.18)", 2))
        resistance = self._tau_Rd_c() * m.b_w * z
        self.V_concrete = c.step("V_Rd,c", resistance, N, e.CONCRETE_ALONE, EN2023("8.2.2", 2))
        self.truss = truss.Truss(c, s, z, materials.f_yd(c, m.f_ywk, m.gamma_s, "f_ywd"), _TRUSS)
        nu = c.step("nu", 0.5, ONE, _("Strut strength factor"), _TRUSS)
        self.f_strut = nu * self.f_cd
        self.cot_limits = 1.0, self._flattest()
        if s.beam.has_stirrups:
            self.resist_with_stirrups()
        else:
            self.resist_without_stirrups(0.5 * m.b_w * z * self.f_strut, truss.STEEPEST_STRUT)

    def _tau_Rd_c(self) -> Value:
        c, s, m = self.c, self.s, self.m
        size = minimum(16 + where(m.f_ck > 60, m.d_g * (60 / m.f_ck) ** 2, m.d_g), 40)
        d_dg = c.step("d_dg", size, MM_SMALL, _("Roughness of the crack"), EN2023("8.2.1(4)", 2))
        least = 11 / m.gamma_V * sqrt(m.f_ck / self.f_yd * (d_dg / s.d))
        least = c.step("tau_Rdc,min", least, MPA, _("Least shear strength"), EN2023("(8.20)", 2))
        rho_l = c.step("rho_l", s.A_sl / (m.b_w * s.d), ONE, e.STEEL_RATIO, EN2023("(8.28)", 2))
        tau = 0.66 / m.gamma_V * (100 * rho_l * m.f_ck * d_dg / self._acting_depth()) ** (1 / 3)
        title = _("Shear strength of the concrete")
        return c.step("tau_Rd,c", maximum(tau, least), MPA, title, EN2023("(8.27)", 2))

    def _acting_depth(self) -> Value:
        """What stands for d in (8.27), once shear span and axial force are allowed for."""
        c, s = self.c, self.s
        title = _("Effective shear span")
        a_cs = c.step("a_cs", maximum(s.M / s.V, s.d), MM, title, EN2023("(8.30)", 2))
        depth = s.d
        if self.m.uses_shear_span:
            a_v = c.step(
                "a_v", sqrt(a_cs * s.d / 4), MM, _("Mechanical shear span"), EN2023("(8.29)", 2)
            )
            depth = where((s.V > 0) & (a_cs < 4 * s.d), a_v, s.d)
        factor = maximum(1 - s.N / s.V * (s.d / (3 * a_cs)), 0.1)
        k_vp = c.step("k_vp", factor, ONE, _("Factor for the axial force"), EN2023("(8.31)", 2))
        depth = where(s.V > 0, where(absolute(s.N) > 0, k_vp * depth, depth), s.d)
        return c.step("d_e", depth, MM, _("Depth in the size effect"), EN2023("8.2.2", 2))

    def _flattest(self) -> Value:
        s, m = self.s, self.m
        in_tension = maximum(m.cot_theta_max - 0.1 * absolute(s.N) / s.V, 1)
        limit = where((s.N < 0) & (s.V > 0), in_tension, m.cot_theta_max)
        if m.ductility == "A":
            limit = maximum(0.8 * limit, 1)
        return self.c.step(
            "cot theta_min", limit, ONE, _("Flattest strut permitted"), EN2023("(8.41)", 2)
        )

    @property
    def depends_on_shear(self) -> bool:
        return False  # it depends on M/V and N/V only

    def scope(self) -> None:
        c, s = self.c, self.s
        self.limit_axial_force(self.f_cd)
        self.limit_angle()
        c.note(materials.NEEDS_ADOPTION)
        self.warn_of_no_moment((s.N > 0) | self.m.uses_shear_span)
        c.note(
            _("τRdc,min does not fall with axial tension. Do not rely on it: provide stirrups."),
            s.N < 0,
        )
        if s.beam.has_stirrups:
            c.note(_NO_FLATTER, s.N > 0)
            warning = _(
                "The axial stress exceeds 3 MPa. A deep compression zone needs the further rule of "
                "8.2.3(11), which is not checked."
            )
            c.note(warning, s.N / s.A_c > 3)

    def minimum(self) -> e.Minimum:
        s, m, clause = self.s, self.m, EN2023("(12.4)", 2)
        cut = _MINIMUM_CUTS.get(m.ductility) if m.cuts_minimum else None
        a_w = truss.least_stirrups(self.c, m, cut * m.k_rho if cut else m.k_rho, clause)
        waived = (s.V <= self.V_concrete) & (s.d <= 500)
        waiver = not_required(waived, e.CONCRETE_SUFFICES, EN2023("8.2.1(2)", 1))
        return e.Minimum(a_w, clause, waiver if m.is_slab else None)

    def spacings(self) -> e.Spacings:
        factors = self.m.k_along, self.m.k_across, self.m.s_across_cap
        return truss.spacings(self.c, self.s, factors, _DETAILING, _DETAILING)

    def chord(self) -> e.Chord:
        return self.truss.chord(self.cot_theta, self.f_yd, EN2023("(8.50)", 2), EN2023("12.3.2", 1))
