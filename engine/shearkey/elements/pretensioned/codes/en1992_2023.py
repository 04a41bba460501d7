"""EN 1992-1-1:2023. Limits that could not be confirmed for it are those of 2004."""

from functools import cached_property

from shearkey.calc import Place, Value, maximum, minimum
from shearkey.elements.pretensioned.codes.en1992_2004 import En2004
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.elements.pretensioned.modes import uncracked
from shearkey.elements.pretensioned.modes.edition import JointAnswer, PretensionedCode
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.en1992_2004.prestress import sigma_p_max
from shearkey.standards.en1992_2004.prestressed_shear import alpha_cw, by_truss
from shearkey.standards.en1992_2004.transfer import l_disp
from shearkey.standards.en1992_2023 import (
    EN2023,
    anchorage,
    bending,
    cover,
    joints,
    materials,
    prestress,
    prestressed_shear,
    transfer,
)
from shearkey.standards.en1992_2023.shear import En2023Parameters, En2023Shear
from shearkey.standards.terms.joints import shear_stress
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.prestress import Development, Strand, Transfer
from shearkey.standards.terms.shear import PrestressedShear
from shearkey.text import verbatim
from shearkey.units import NEWTON_MM


class En2023(En2004):
    id = "en1992-2023"
    title = verbatim(EN2023.name)
    steels = materials.EN2023_STEEL
    curve_clause = transfer.AVAILABLE_STRESS
    alpha_ct = 1.0
    loss_clause = prestress.LONG_TERM
    ageing_clause = PretensionedCode.ageing_clause

    def scope(self) -> None:
        super().scope()
        self.c.note(materials.NEEDS_ADOPTION)
        self.c.note(prestress.AS_2004)

    def modulus(self) -> Value:
        return materials.E_cm(self.c, self.m.f_ck)

    def early_modulus(self) -> Value:
        return materials.E_cm_t(self.c, self.beta_cc, self.E_c)

    @cached_property
    def f_ct(self) -> Value:
        return materials.f_ctm(self.c, self.m.f_ck)

    @cached_property
    def alpha_2(self) -> Value:
        return transfer.alpha_2(self.c, self.tendon)

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        m, alpha_1 = self.m, transfer.alpha_1(self.c, self.tendon)
        bond = transfer.bond(at, strand, m.f_ci)
        return transfer.l_pt(at, strand, alpha_1 * self.alpha_2, m.d_b, bond, m.gamma_c)

    def dispersion(self, at: Place, lengths: Transfer, d: Value) -> Value:
        return l_disp(at, lengths.basic, d, transfer.DISPERSION_AS_2004)

    def development(
        self, at: Place, strand: Strand, l_t: Value, sigma_max: Value, in_tension: bool
    ) -> Development:
        m, alpha_3 = self.m, transfer.alpha_3(self.c, self.m.fatigue)
        bond, rise = transfer.bond(at, strand, m.f_ck), strand.rise_to(sigma_max)
        l_bpd = transfer.l_bpd(at, l_t, self.alpha_2, alpha_3, m.d_b, rise, bond, m.gamma_c)
        return Development(l_t, l_bpd)

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        m = self.m
        return anchorage.straight_l_bd(self.c, bar, self.f_yd, m.f_ck, m.cover, good_bond)

    def jacking_limit(self) -> Limit:
        return sigma_p_max(self.c, self.tendon, self.m.k_1, self.m.k_2, prestress.JACKING)

    @cached_property
    def f_cd(self) -> Value:
        return materials.f_cd(self.c, self.m.f_ck, self.m.gamma_c, self.m.k_tc)

    @cached_property
    def block(self) -> StressBlock:
        return bending.stress_block(self.c, self.f_cd)

    @cached_property
    def f_yd(self) -> Value:
        return materials.f_yd(self.c, self.m.f_yk, self.m.gamma_s)

    def least_cover(self) -> Limit:
        return cover.tendon_cover(self.c, self.tendon, layout.least_spacing(self.member))

    def shear(self, s: WebStation) -> PrestressedShear:
        c, m, w = self.c, self.m, self.web_of(s, 0.0)
        c.note(prestressed_shear.AS_2004)
        national = m.cot_theta_max, m.k_rho, m.k_along, m.k_across, m.s_across_cap
        design = En2023Shear(
            c, w, En2023Parameters(m.gamma_c, m.gamma_s, m.gamma_V, m.k_tc, *national)
        )
        gain = maximum(self.law.f_max - s.losses.sigma_inf, self.f_yd)
        cracked = prestressed_shear.V_Rd_c(
            c,
            w,
            z=design.truss.z,
            sigma_cp=s.sigma_cp,
            e_p=s.shear_force.e,
            f_yd=gain,
            gamma_V=m.gamma_V,
        )
        V_c = uncracked.by_state(s, self.f_ctd, self.uncracked_web(s), cracked)
        f_strut = minimum(alpha_cw(c, sigma_cp=s.sigma_cp, f_cd=self.f_cd), 1) * design.f_strut
        return by_truss(design, design.truss, f_strut, V_c, m.chosen_angle)

    def joint(self, s: WebStation, b_i: Value, rho: Value) -> JointAnswer:
        c, m = self.c, self.m
        p = self.joint_plane(
            shear_stress(c, s.V_Ed, s.z_bending * b_i, NEWTON_MM, joints.BEAM_STRESS, None)
        )
        f_cd = materials.f_cd(c, p.f_ck, m.gamma_c, m.k_tc)
        values = joints.design_values(c, p, f_cd=f_cd, f_yd=self.f_yd, gamma_c=m.gamma_c)
        return JointAnswer(
            p.tau_Ed,
            joints.resistance(c, p, values, rho).value,
            joints.ANCHORED,
            spacing=joints.spacing_along(c, p, h=s.ultimate.depth(m.h)) if m.is_slab else None,
            needs_steel=p.tau_Ed > joints.plain_resistance(c, p, values, ",0").value,
        )

    def check_joint(self, rho: Value) -> None:
        joints.require_scope(self.c, self.joint_plane(0.0))
