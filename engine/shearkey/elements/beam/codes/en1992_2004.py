"""EN 1992-1-1:2004, 6.2.2, 6.2.3 and 9.2.2."""

from shearkey.calc import (
    Calc,
    Value,
    absolute,
    assumption,
    clamp,
    floor,
    maximum,
    minimum,
    not_required,
    sin,
    where,
)
from shearkey.elements.beam.codes import edition as e
from shearkey.elements.beam.codes import truss
from shearkey.elements.beam.section import Section, stirrup_area
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.en1992_2004.materials import EN2004_CONCRETE, EN2004_STEEL
from shearkey.standards.en1992_2004.shear import C_Rd_c, V_Rd_c
from shearkey.text import _, verbatim
from shearkey.units import MM, MPA, ONE, N

_CONCRETE = EN2004("6.2.2(1)", 2)
_TRUSS = EN2004("6.2.3", 2)
_CENTRAL_STIRRUPS = EN2004.unverified(
    "(6.19)", _("Only the stirrups in the central 0.75 av carry a load that has been reduced.")
)
_NO_PRESTRESS = assumption(
    _("Axial compression does not raise αcw above 1; above 0.6 fcd it lowers it, by (6.11cN).")
)
_LEVER_ARM_IN_DOUBT = _("z = 0.9 d presumes no axial force. Confirm the lever arm, or enter it.")
_THIN_SLAB = _("A slab that relies on stirrups should be at least 200 mm deep: see 9.3.2(1).")


class En2004(truss.Eurocode):
    id = "en1992-2004"
    title = verbatim(EN2004.name)
    short_title = verbatim("EN 2004")
    concretes, steels = EN2004_CONCRETE, EN2004_STEEL
    shear_clause = EN2004("6.2", 2)
    strut_clause = EN2004("6.2.1(6)", 2)
    span = e.SpanRules(
        truss.combinations,
        lambda m, d: d,
        EN2004("6.2.1(8)", 2),
        deep_ratio=3,
        deep_clause=EN2004("5.3.1(3)", 1),
        near_loads=e.NearLoads(
            True, lambda a_v, d: clamp(a_v, 0.5 * d, 2 * d) / (2 * d), EN2004("6.2.2(6)", 1)
        ),
    )

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        s, m = section, self.m
        self.f_cd = materials.f_cd(c, m.f_ck, m.gamma_c, m.alpha_cc)
        self.V_concrete = self._concrete()
        nu = materials.nu(c, m.f_ck) if m.nu is None else m.nu
        z = (
            c.step("z", 0.9 * s.d, MM, _("Lever arm"), EN2004("6.2.3(1)", 2))
            if m.z is None
            else m.z
        )
        self.truss = truss.Truss(c, s, z, self._f_ywd(), _TRUSS)
        strength = self._alpha_cw() * self._nu_1(nu) * self.f_cd
        self.f_strut = c.step("f_cw", strength, MPA, _("Strength of the strut"), EN2004("(6.9)", 2))
        self.cot_limits = m.cot_theta_min, m.cot_theta_max
        if s.beam.has_stirrups:
            self.resist_with_stirrups()
        else:
            self.resist_without_stirrups(0.5 * m.b_w * s.d * nu * self.f_cd, EN2004("(6.5)", 2))

    def _concrete(self) -> Value:
        c, s, m = self.c, self.s, self.m
        stress = minimum(s.N / s.A_c, 0.2 * self.f_cd)
        sigma_cp = c.step("sigma_cp", stress, MPA, _("Axial stress"), _CONCRETE)
        factor = C_Rd_c(c, m.gamma_c) if m.C_Rd_c is None else m.C_Rd_c
        return V_Rd_c(
            c, b_w=m.b_w, d=s.d, A_sl=s.A_sl, f_ck=m.f_ck, sigma_cp=sigma_cp, C_Rd_c=factor,
            k_1=m.k_1, k_min=m.k_min,
        )  # fmt: skip

    def _f_ywd(self) -> Value:
        m = self.m
        if not m.low_stirrup_stress:
            return materials.f_yd(self.c, m.f_ywk, m.gamma_s, "f_ywd")
        stress = minimum(m.f_ywk / m.gamma_s, 0.8 * m.f_ywk)
        return self.c.step("f_ywd", stress, MPA, _("Design yield strength"), EN2004("6.2.3(3)", 2))

    def _nu_1(self, nu: Value) -> Value:
        m = self.m
        if m.nu_1 is not None:
            return m.nu_1
        if m.low_stirrup_stress:
            nu = where(m.f_ck <= 60, 0.6, maximum(0.9 - m.f_ck / 200, 0.5))
        return self.c.step("nu_1", nu, ONE, _("Strut strength factor"), EN2004("6.2.3(3)", 2))

    def _alpha_cw(self) -> Value:
        s = self.s
        if self.m.alpha_cw is not None:
            return self.m.alpha_cw
        self.c.note(_NO_PRESTRESS, s.N > 0)
        falling = maximum(2.5 * (1 - s.N / (s.A_c * self.f_cd)), 0)
        factor = where(s.N / s.A_c > 0.6 * self.f_cd, falling, 1.0)
        return self.c.step("alpha_cw", factor, ONE, _("Chord stress factor"), EN2004("6.2.3(3)", 2))

    def scope(self) -> None:
        beam = self.s.beam
        self.limit_axial_force(self.f_cd)
        self.limit_angle()
        if beam.z is None and beam.has_stirrups:
            self.c.note(_LEVER_ARM_IN_DOUBT, absolute(self.s.N) > 0)
        if beam.is_slab and beam.has_stirrups and beam.h < 200:
            self.c.note(_THIN_SLAB, self.s.V > self.V_concrete)

    def minimum(self) -> e.Minimum:
        clause = EN2004("9.2.2(5)", 2)
        waiver = not_required(
            self.s.V <= self.V_concrete, e.CONCRETE_SUFFICES, EN2004("6.2.1(4)", 1)
        )
        a_w = truss.least_stirrups(self.c, self.m, self.m.k_rho, clause)
        return e.Minimum(a_w, clause, waiver if self.m.is_slab else None)

    def spacings(self) -> e.Spacings:
        factors = self.m.k_along, self.m.k_across, self.m.s_across_cap
        return truss.spacings(self.c, self.s, factors, EN2004("(9.6N)", 2), EN2004("(9.8N)", 2))

    def chord(self) -> e.Chord:
        f_yd = materials.f_yd(self.c, self.m.f_yk, self.m.gamma_s)
        return self.truss.chord(self.cot_theta, f_yd, EN2004("(6.18)", 2), EN2004("9.2.1.3(2)", 2))

    def further_checks(self) -> None:
        c, s, m = self.c, self.s, self.m
        if s.a_v is None or not s.beam.has_stirrups:
            return
        title = _("Stirrups within the central 0.75 av")
        count = c.step("n_av", floor(0.75 * s.a_v / s.s), ONE, title, _CENTRAL_STIRRUPS)
        force = count * stirrup_area(m) * self.truss.f_ywd * sin(m.alpha)
        resistance = c.step("V_Rd,av", force, N, e.STIRRUP_SHARE, _CENTRAL_STIRRUPS)
        c.check(
            "near-load", _("Stirrups at a reduced load"), s.V, resistance, N, _CENTRAL_STIRRUPS,
            unless=[
                not_required(s.a_v < 0, _("No load is reduced at this section.")),
                not_required(s.V <= self.V_concrete, _("The concrete alone carries the shear.")),
            ],
            advice=_("Add stirrups between the load and the support, or do not reduce the load."),
        )  # fmt: skip
