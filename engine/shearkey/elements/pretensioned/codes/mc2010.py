"""fib Model Code 2010 for bond. Losses, limits and bending follow EN 1992-1-1:2004."""

from functools import cached_property

from shearkey.calc import Place, Value, maximum
from shearkey.elements.pretensioned.codes.en1992_2004 import En2004
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.elements.pretensioned.modes import uncracked
from shearkey.elements.pretensioned.modes.edition import JointAnswer, PretensionedCode
from shearkey.standards.en1992_2004 import materials
from shearkey.standards.en1992_2004.prestressed_shear import by_truss
from shearkey.standards.mc2010 import joints, transfer
from shearkey.standards.mc2010.shear import LevelOneShear, ModelCodeParameters
from shearkey.standards.terms.joints import shear_stress
from shearkey.standards.terms.prestress import Development, Strand, Transfer, spread_over_depth
from shearkey.standards.terms.shear import PrestressedShear
from shearkey.text import _
from shearkey.units import NEWTON_MM


class Mc2010(En2004):
    id = "mc2010"
    title = _("fib Model Code 2010")
    rule = transfer.BOND
    curve_clause = rule.clause
    ageing_clause = PretensionedCode.ageing_clause
    alpha_ct = 1.0

    def scope(self) -> None:
        super().scope()
        transfer.require_seven_wires(self.c, self.tendon)
        self.c.note(transfer.OTHERWISE_EUROCODE)

    def tensile_strength(self, strength: Value, symbol: str) -> Value:
        return materials.f_ctm(self.c, strength, symbol)

    @cached_property
    def f_ct(self) -> Value:
        return self.tensile_strength(self.m.f_ck, "f_ctm")

    @cached_property
    def k_d(self) -> Value:
        return transfer.k_d(self.c, self.rule, self.tendon)

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        m, rule, tendon = self.m, self.rule, self.tendon
        f_ctm = self.tensile_strength(m.f_ci, "f_ctm,i") if m.f_ctm_t is None else m.f_ctm_t
        f_bpt = transfer.bond_stress(at, rule, tendon, strand, f_ctm, m.gamma_c, at_release=True)
        alpha_p = transfer.alpha_p(self.c, rule, tendon)
        return transfer.l_bpt(at, rule, strand, alpha_p, self.k_d, m.d_b, f_bpt)

    def dispersion(self, at: Place, lengths: Transfer, d: Value) -> Value:
        return spread_over_depth(at, self.m.h, lengths.long, transfer.LENGTHS)

    def development(
        self, at: Place, strand: Strand, l_t: Value, sigma_max: Value, in_tension: bool
    ) -> Development:
        m, rise = self.m, strand.rise_to(sigma_max)
        f_bpd = transfer.bond_stress(at, self.rule, self.tendon, strand, self.f_ct, m.gamma_c)
        return Development(l_t, transfer.l_bpd(at, l_t, self.k_d, m.d_b, rise, f_bpd))

    def uncracked_web(self, s: WebStation) -> Value:
        if self.m.is_hollow_core:
            return uncracked.hollow_web(s, self.f_ctd, 1.0, transfer.HOLLOW_CORE)
        return super().uncracked_web(s)

    def shear(self, s: WebStation) -> PrestressedShear:
        """A beam by level I, with no credit for its prestress."""
        m = self.m
        if m.is_slab or (m.is_wide and not m.knows_stirrups):
            return super().shear(s)
        design = LevelOneShear(
            self.c, self.web_of(s, 0.0), ModelCodeParameters(m.gamma_c, m.gamma_s)
        )
        V_c = design.V_concrete if design.plain_applies else 0.0
        return by_truss(design, design.truss, design.f_strut, V_c, m.chosen_angle)

    def joint(self, s: WebStation, b_i: Value, rho: Value) -> JointAnswer:
        c, m = self.c, self.m
        p = self.joint_plane(
            shear_stress(c, s.V_Ed, s.z_bending * b_i, NEWTON_MM, joints.BEAM_STRESS, None)
        )
        values = joints.design_values(c, p, gamma_c=m.gamma_c, gamma_s=m.gamma_s)
        plain = joints.plain_resistance(c, p, values, ",0").value
        tied = [joints.resistance(c, p, values, rho).value] if m.ties_the_joint else []
        least = joints.least_steel(c, p, f_ctm=values.f_ctm)
        return JointAnswer(
            p.tau_Ed,
            maximum(plain, *tied),
            joints.SHEAR,
            least_steel=least,
            needs_steel=p.tau_Ed > plain,
        )

    def check_joint(self, rho: Value) -> None:
        joints.require_scope(self.c, self.joint_plane(0.0))
