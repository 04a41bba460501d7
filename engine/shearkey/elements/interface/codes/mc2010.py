"""fib Model Code 2010, 7.3.3.6."""

import math
from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, maximum, minimum, sqrt, where
from shearkey.elements.interface.codes.edition import (
    COHESION_FACTOR,
    COHESION_LEFT,
    EQUILIBRIUM,
    Edition,
    Resistance,
    Steel,
    Uncounted,
    coefficient,
)
from shearkey.elements.interface.codes.en1992_2023 import CLAMPING_SHARE, DOWEL_FACTOR
from shearkey.elements.interface.inputs import SURFACE_NAMES
from shearkey.mechanics.friction import FRICTION, inclined_friction
from shearkey.standards.en1992_2004.materials import f_ctm
from shearkey.standards.mc2010 import MC2010, materials
from shearkey.standards.scope import Strengths
from shearkey.text import _, verbatim
from shearkey.units import MPA, ONE

ADHESION = MC2010.unverified(
    "Table 7.3-1", _("ca is 0.025 for a very smooth surface, 0.40 for rough, 0.50 for very rough.")
)
COEFFICIENTS = MC2010.unverified(
    "Table 7.3-2",
    _(
        "cr, κ1, κ2, βc and μ are 0, 0, 1.5, 0.3 and 0.5 for a very smooth surface; 0, 0.5, 1.1, "
        "0.4 and 0.6 for smooth; 0.2, 0.5, 0.9, 0.5 and 0.8 (1.0 from C35) for very rough."
    ),
)
DYNAMIC = MC2010.unverified("7.3.3.6", _("Under fatigue or dynamic load, ca is halved."))
LEAST_STEEL = MC2010.unverified(
    "7.3.3.6",
    _(
        "Where steel is required, its ratio is at least 0.20 fctm/fyk and 0.001 in beams, or "
        "0.12 fctm/fyk and 0.0005 in slabs."
    ),
)
_RANGE = assumption(_("These rules are used only from C20 on, and for bars at 45° to 90°."))
_TENSION = assumption(_("In tension there is no cohesion, and the friction term is negative."))
_DOWELS = assumption(_("Bars anchored for less than half their strength act only as dowels."))
_NEAR_EDGE = assumption(_("Bars near an edge give no dowel action."))
_STATIC_ONLY = assumption(_("Equation (7.3-51) is used only for static load."))
_RULE = MC2010("7.3.3.6", 1)
_PLAIN, _REINFORCED = MC2010("(7.3-50)", 1), MC2010("(7.3-51)", 1)


class _Row(NamedTuple):
    c_a: float
    c_r: float
    kappa_1: float
    kappa_2: float
    beta_c: float
    mu: float


_SURFACES = {
    "very-rough": _Row(0.5, 0.2, 0.5, 0.9, 0.5, 0.8),
    "rough": _Row(0.4, 0.1, 0.5, 0.9, 0.5, 0.7),
    "smooth": _Row(0.2, 0, 0.5, 1.1, 0.4, 0.6),
    "very-smooth": _Row(0.025, 0, 0, 1.5, 0.3, 0.5),
}
_CLASSES = {**{name: name for name in _SURFACES}, "keyed": "very-rough"}


class Mc2010(Edition):
    id = "mc2010"
    title = verbatim("fib Model Code 2010")
    short_title = verbatim("MC2010")
    counts_short_bars = True
    clause = _RULE
    concretes = Strengths(20, math.inf, _RANGE)

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.p.m
        kind = self.surface_class(c, _CLASSES, SURFACE_NAMES, self.clause)
        self.require_angle(c, 45, 90, _RANGE)
        self.f_cd = materials.f_cd(c, p.f_ck, m.gamma_c, self.clause)
        self.f_yd = materials.f_yd(c, m.f_yk, m.gamma_s, self.clause)
        self.f_ctm = f_ctm(c, p.f_ck)
        title = _("Design tensile strength")
        self.f_ctd = c.step("f_ctd", 0.7 * self.f_ctm / m.gamma_c, MPA, title, self.clause)
        title = _("Strength reduction for concrete cracked in shear")
        nu = minimum(0.55 * (30 / p.f_ck) ** (1 / 3), 0.55)
        self.nu = c.step("nu", nu, ONE, title, self.clause)
        self._coefficients(c, kind)
        self.take_tension(c, self.f_yd, EQUILIBRIUM)
        if p.member.dynamic:
            reason = _("The equation for a joint with steel is for static load only.")
            self.uncounted = Uncounted(reason, _STATIC_ONLY, is_beyond_code=True)

    def _coefficients(self, c: Calc, kind: str) -> None:
        p, row = self.p, _SURFACES[kind]
        table = _RULE if kind == "rough" else COEFFICIENTS
        source = _RULE if kind == "smooth" else ADHESION
        c_a = coefficient(c, "c_a", p.m.c_a, row.c_a, COHESION_FACTOR, source)
        if p.member.dynamic:
            c_a = c.step("c_a,dyn", c_a / 2, ONE, _("Cohesion factor, dynamic load"), DYNAMIC)
        self.c_a = self._unless_in_tension(c, "c_a,ef", c_a)
        c_r = coefficient(c, "c_r", p.m.c_r, row.c_r, _("Interlock factor"), table)
        self.c_r = self._unless_in_tension(c, "c_r,ef", c_r)
        mu = where(p.f_ck >= 35, 1.0, row.mu) if kind == "very-rough" else row.mu
        source = _RULE if kind == "smooth" else table
        self.mu = coefficient(c, "mu", p.m.mu_fib, mu, FRICTION, source)
        self.kappa_1 = c.step("kappa_1", row.kappa_1, ONE, CLAMPING_SHARE, table)
        kappa_2, source = (0, _NEAR_EDGE) if p.member.near_edge else (row.kappa_2, table)
        self.kappa_2 = c.step("kappa_2", kappa_2, ONE, DOWEL_FACTOR, source)
        self.beta_c = c.step("beta_c", row.beta_c, ONE, _("Strut factor"), table)

    def _unless_in_tension(self, c: Calc, symbol: str, factor: Value) -> Value:
        if not self.p.any_tension:
            return factor
        return c.step(symbol, where(self.p.in_tension, 0, factor), ONE, COHESION_LEFT, _TENSION)

    def plain(self, c: Calc, suffix: str) -> Resistance:
        terms = (self.c_a * self.f_ctd, self.mu * self.p.sigma_n, None, None)
        return self.summed(c, terms, 0.5 * self.nu * self.f_cd, _PLAIN, suffix)

    def resistance(self, c: Calc, rho: Value) -> Resistance:
        p = self.p
        dowel = self.kappa_2 * rho * sqrt(self.f_yd * self.f_cd)
        cap = self.beta_c * self.nu * self.f_cd
        if p.member.anchorage == "dowel-only":
            c.note(_DOWELS)
            return self.summed(c, (None, None, None, dowel), cap, _REINFORCED)
        clamping = self.kappa_1 * rho * self.f_yd * inclined_friction(self.mu, p.m.alpha)
        terms = (self.c_r * p.f_ck ** (1 / 3), self.mu * p.sigma_n, clamping, dowel)
        return self.summed(c, terms, cap, _REINFORCED)

    def check_more(self, c: Calc, steel: Steel) -> None:
        if self.uncounted:
            return
        share, least = (0.12, 0.0005) if self.p.member.slab_topping else (0.2, 0.001)
        ratio = maximum(share * self.f_ctm / self.p.m.f_yk, least)
        rho_min = c.step("rho_min", ratio, ONE, _("Least ratio of steel"), LEAST_STEEL)
        self.check_least_steel(c, rho_min, steel, LEAST_STEEL)
