"""EN 1992-1-1:2023. Limits that could not be confirmed for it are those of 2004."""

from functools import cached_property

from shearkey.calc import Place, Value
from shearkey.elements.pretensioned.codes.en1992_2004 import En2004
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.en1992_2004.prestress import sigma_p_max
from shearkey.standards.en1992_2004.transfer import l_disp
from shearkey.standards.en1992_2023 import (
    EN2023,
    anchorage,
    bending,
    cover,
    materials,
    prestress,
    transfer,
)
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.prestress import Development, Strand, Transfer
from shearkey.text import verbatim


class En2023(En2004):
    id = "en1992-2023"
    title = verbatim(EN2023.name)
    steels = materials.EN2023_STEEL
    curve_clause = transfer.AVAILABLE_STRESS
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
