"""CSA A23.3:19, 11.5."""

from shearkey.calc import Calc, Value, assumption, cos, maximum, minimum, sin, sqrt, total, where
from shearkey.elements.interface.codes.edition import (
    AMERICAN_CLASSES,
    AMERICAN_NAMES,
    EQUILIBRIUM,
    RESISTANCE,
    TERMS,
    UPPER_LIMIT,
    Edition,
    Resistance,
    Steel,
    coefficient,
)
from shearkey.mechanics.friction import FRICTION
from shearkey.standards.csa_a23_3 import CSA_A23
from shearkey.standards.csa_a23_3.materials import CSA_CONCRETE
from shearkey.text import _, verbatim
from shearkey.units import MPA, ONE

BARS = CSA_A23.unverified(
    "11.5", _("The bars lie at up to 90° to the joint, and can yield on both sides of it.")
)
SAME_CAP = CSA_A23.unverified(
    "11.5.3", _("The limit 0.25 φc f'c also holds for the square-root equation.")
)
COMPOSITE_TIES = CSA_A23.unverified(
    "17.4",
    _(
        "Ties of a composite beam give ρ fy of at least 0.06 √f'c, and are at most 600 mm and 4 "
        "times the supported element's least dimension apart. The rest of 17.4 is not checked."
    ),
)
_OPENED = assumption(_("A joint whose net normal stress is tension has no resistance."))
# c in MPa, and μ
_SURFACES = {
    "smooth": (0.25, 0.6),
    "rough": (0.5, 1.0),
    "monolithic": (1.0, 1.4),
    "steel": (0.0, 0.6),
}
_SQUARE_ROOT = CSA_A23("11.5.3", 1)
_NORMAL_STRESS = CSA_A23("11.5.4", 2)


class Csa2019(Edition):
    id = "csa-a23.3-19"
    title = verbatim(CSA_A23.name)
    short_title = verbatim("CSA")
    takes_lightweight = True
    clause = CSA_A23("11.5.1", 2)
    concretes = CSA_CONCRETE

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.p.m
        self.kind = self.surface_class(c, AMERICAN_CLASSES, AMERICAN_NAMES, self.clause)
        self.require_angle(c, 0, 90, BARS)
        title = _("Yield strength that counts in shear friction")
        self.f_y = c.step("f_y", minimum(m.f_yk, 500), MPA, title, CSA_A23("11.5", 1))
        external = where(p.in_tension, p.sigma_n, p.loads.sigma_perm)
        title = _("Factored tension, or unfactored permanent compression")
        self.sigma_N = c.step("sigma_N", external, MPA, title, CSA_A23("11.5.4", 1))
        self.compression = maximum(p.sigma_n, self.sigma_N)
        if p.member.by_square_root:
            k = 0.6 if self.kind == "monolithic" else 0.5
            self.k = c.step("k", k, ONE, _("Factor of the surface"), _SQUARE_ROOT)
        else:
            cohesion, mu = _SURFACES[self.kind]
            table = CSA_A23("11.5.1", 1 if self.kind == "steel" else 2)
            self.c = c.step("c", cohesion, MPA, TERMS[0], table) if m.c_csa is None else m.c_csa
            self.mu = coefficient(c, "mu", m.mu_csa, mu, FRICTION, table)
        self.take_tension(c, m.phi_s * self.f_y, EQUILIBRIUM)

    def resistance(self, c: Calc, rho: Value) -> Resistance:
        p, m = self.p, self.p.m
        by_root, factor = p.member.by_square_root, m.lambda_ * m.phi_c
        clause = _SQUARE_ROOT if by_root else self.clause
        clamp = rho * self.f_y * sin(m.alpha)
        title = _("Effective normal stress")
        sigma = c.step("sigma", clamp + self.sigma_N, MPA, title, _NORMAL_STRESS)
        terms: tuple[Value | None, ...]
        if by_root:
            terms = (None, None, factor * self.k * sqrt(maximum(sigma, 0) * p.f_ck), None)
        else:
            terms = (
                factor * self.c,
                factor * self.mu * self.sigma_N,
                factor * self.mu * clamp,
                None,
            )
        named = self.named_terms(c, terms, clause)
        cap = 0.25 * m.phi_c * p.f_ck
        cap = c.step("tau_max", cap, MPA, UPPER_LIMIT, SAME_CAP if by_root else clause)
        value = minimum(total(term for term in named if term is not None), cap)
        cohesion, friction, clamping, dowel = (0.0 if term is None else term for term in named)
        if p.member.alpha != 90:
            pull = m.phi_s * rho * self.f_y * cos(m.alpha)
            pull = c.step("tau_alpha", pull, MPA, _("Pull of the bars along the joint"), clause)
            value, clamping, cap = value + pull, clamping + pull, cap + pull
        if p.any_tension:
            c.note(_OPENED, sigma < 0)
            value = where(sigma < 0, 0, value)
        value = c.step("tau_Rd", value, MPA, RESISTANCE, clause)
        return Resistance(cohesion, friction, clamping, dowel, cap, value)

    def check_more(self, c: Calc, steel: Steel) -> None:
        p = self.p
        c.note(BARS, steel.area > 0)
        unused = _("CSA A23.3 counts the unfactored compression, and none is given.")
        c.note(unused, (p.sigma_n > 0) & (p.loads.sigma_perm <= 0))
        if not (p.member.is_flexural and p.member.has_two_concretes):
            return
        tied = Steel(steel.area, steel.is_needed | (self.kind != "rough"))
        ratio = least_clamping(p.f_ck) / self.f_y
        rho_min = c.step("rho_min", ratio, ONE, _("Least ratio of steel"), COMPOSITE_TIES)
        self.check_least_steel(c, rho_min, tied, COMPOSITE_TIES)
        self.check_tie_spacing(c, 600, tied, COMPOSITE_TIES)


def least_clamping(f_c: Value) -> Value:
    return 0.06 * sqrt(f_c)
