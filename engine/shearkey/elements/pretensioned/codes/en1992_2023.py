"""EN 1992-1-1:2023. Limits that could not be confirmed for it are those of 2004."""

from functools import cached_property

from shearkey.calc import Place, Value, assumption, maximum, minimum, sqrt
from shearkey.elements.pretensioned.codes import edition as e
from shearkey.elements.pretensioned.codes.edition import (
    Development,
    Edition,
    Limit,
    Strand,
    Transfer,
)
from shearkey.elements.pretensioned.codes.en1992_2004 import En2004
from shearkey.elements.pretensioned.inputs.layout import least_spacing
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.en1992_2023 import EN2023, materials
from shearkey.standards.en1992_2023.materials import EN2023_STEEL
from shearkey.text import _, verbatim
from shearkey.units import MM, MPA, ONE

_TRANSFER, _ANCHORAGE = EN2023("(13.4)", 1), EN2023("(13.9)", 1)
_AS_2004 = assumption(
    _("The limits on stress after jacking, and on spacing, are those of EN 1992-1-1:2004.")
)
_BLOCK = EN2023.unverified("8.1.2", _("The stress block is fcd over 0.8 x, with εcu = 0.0035."))
_COVER = EN2023.unverified(
    "13.5.1",
    _(
        "The cover against splitting is 3 diameters for strand, or 2.5 at a clear spacing of 2.5 "
        "diameters; for indented wire, 4.5 or 4."
    ),
)
_BARS = EN2023.unverified(
    "11.4.2",
    _(
        "Bars anchor in 50 ⌀ (σ/435)^1.5 (25/fck)^0.5 (⌀/20)^(1/3) (1.5 ⌀/cd)^0.5, or 1.2 "
        "times that in poor bond."
    ),
)


class En2023(En2004):
    id = "en1992-2023"
    title = verbatim(EN2023.name)
    curve_clause = EN2023("13.5", 1)
    loss_clause = EN2023("(7.35)", 1)
    ageing_clause = Edition.ageing_clause
    bar_grades = EN2023_STEEL
    length_clauses = (EN2023("(13.6)", 1), EN2023("(13.7)", 1), EN2023("(13.8)", 1))

    def scope(self) -> None:
        super().scope()
        self.c.note(materials.NEEDS_ADOPTION)
        self.c.note(_AS_2004)

    def modulus(self) -> Value:
        return self.c.step(
            "E_cm", 9500 * (self.m.f_ck + 8) ** (1 / 3), MPA, e.MODULUS, EN2023("5.1.4", 2)
        )

    def early_modulus(self) -> Value:
        modulus = self.beta_cc ** (1 / 3) * self.E_c
        return self.c.step("E_c0", modulus, MPA, e.EARLY_MODULUS, EN2023("5.1.4", 2))

    @cached_property
    def f_ct(self) -> Value:
        return materials.f_ctm(self.c, self.m.f_ck)

    @cached_property
    def alpha_2(self) -> Value:
        return self.by_tendon("alpha_2", 0.26, 0.4, _TRANSFER)

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        m, alpha_1 = self.m, self.release_factor("alpha_1", _TRANSFER)
        bond = self.bond_factor(at, "eta_1", strand, _TRANSFER) * sqrt(m.f_ci)
        length = m.gamma_c / 1.5 * (alpha_1 * self.alpha_2 * strand.sigma_p0 * m.d_b / bond)
        return self.design_values(at, at.step("l_pt", length, MM, e.TRANSFER, _TRANSFER))

    def development(
        self, at: Place, strand: Strand, transfer: Transfer, sigma_max: Value, in_tension: bool
    ) -> Development:
        m, title = self.m, _("Factor for fatigue")
        alpha_3 = self.c.step("alpha_3", 1.5 if m.fatigue else 1.0, ONE, title, _ANCHORAGE)
        bond = self.bond_factor(at, "eta_1", strand, _TRANSFER) * sqrt(m.f_ck)
        rise = maximum(sigma_max - strand.sigma_inf, 0)
        more = m.gamma_c / 1.5 * (2 * self.alpha_2 * alpha_3 * rise * m.d_b / bond)
        l_bpd = at.step("l_bpd", transfer.long + more, MM, e.DEVELOPMENT, _ANCHORAGE)
        return Development(transfer.long, l_bpd)

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        m = self.m
        # The bars' spacing is not an input, so cover beyond 1.5 diameters earns nothing.
        confinement = sqrt(1.5 * bar / minimum(m.cover, 1.5 * bar))
        size = maximum(bar / 20, 0.6) ** (1 / 3)
        basic = (50 if good_bond else 60) * bar * (self.f_yd / 435) ** 1.5 * sqrt(25 / m.f_ck)
        length = maximum(basic * size * confinement, 10 * bar)
        return self.c.step("l_bd", length, MM, e.BAR_ANCHORAGE, _BARS)

    def jacking_limit(self) -> Limit:
        limit = minimum(self.m.k_1 * self.m.f_pk, self.m.k_2 * self.m.f_py)
        return self.strand_limit("sigma_p,max", limit, EN2023("Table 7.1", 1))

    def block(self) -> StressBlock:
        c, m = self.c, self.m
        return StressBlock(
            materials.f_cd(c, m.f_ck, m.gamma_c, m.k_tc),
            c.step("lambda", 0.8, ONE, e.BLOCK_DEPTH, _BLOCK),
            c.step("epsilon_cu", 0.0035, ONE, e.CRUSHING_STRAIN, _BLOCK),
            _BLOCK,
        )

    @cached_property
    def f_yd(self) -> Value:
        return materials.f_yd(self.c, self.m.f_yk, self.m.gamma_s)

    def least_cover(self) -> Limit:
        spacing = least_spacing(self.member)
        is_close = spacing is not None and spacing < 3.5 * self.member.d_b
        cover = ((2.5 if self.m.is_strand else 4.0) + 0.5 * is_close) * self.m.d_b
        return Limit(self.c.step("c_min", cover, MM, e.LEAST_COVER, _COVER), _COVER)
