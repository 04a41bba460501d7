"""EN 1992-1-1:2004 with its corrigenda, 6.2.5."""

import math

import numpy as np

from shearkey.calc import Calc, Value, fails, minimum, not_required, value_of, where
from shearkey.elements.interface.codes.edition import (
    COHESION_FACTOR,
    COHESION_LEFT,
    EQUILIBRIUM,
    Edition,
    Resistance,
    Steel,
    coefficient,
)
from shearkey.elements.interface.inputs import SURFACE_NAMES
from shearkey.mechanics.friction import FRICTION, inclined_friction
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.en1992_2004.materials import EN2004_CONCRETE, EN2004_STEEL
from shearkey.text import _, verbatim
from shearkey.units import MPA, ONE

CRACKED = EN2004.unverified(
    "6.2.5(4)", _("In a grouted joint that may crack, c is 0, or 0.5 if the joint is indented.")
)
DIAPHRAGM = EN2004.unverified(
    "10.9.3(12)",
    _(
        "Between precast floor units the mean shear stress is at most 0.10 MPa on a very smooth "
        "surface, and 0.15 MPa on a smooth or rough one."
    ),
)
LINKS_COUNT = EN2004.unverified(
    "6.2.5(3)",
    _(
        "Shear links count if they are anchored on both sides, the steel may be stepped along the "
        "span, and the clause sets no least steel."
    ),
)
KEY_SHAPE = EN2004.unverified(
    "Figure 6.9",
    _("Keys are at least 5 mm deep and at most 10 depths long, with flanks within 30° of square."),
)
CLASSES = {
    "very-smooth": "very-smooth", "smooth": "smooth", "rough": "rough", "very-rough": "rough",
    "keyed": "keyed",
}  # fmt: skip
_NAMES = {**SURFACE_NAMES, "keyed": _("indented")}
# c, the number of sources that confirm it, and μ
_SURFACES = {
    "very-smooth": (0.025, 1, 0.5),
    "smooth": (0.2, 2, 0.6),
    "rough": (0.4, 1, 0.7),
    "keyed": (0.5, 2, 0.9),
}
_RULE = EN2004("6.2.5(1)", 2)
_TABLE = EN2004("6.2.5(2)", 2)


class En2004(Edition):
    id = "en1992-2004"
    title = verbatim(EN2004.name)
    short_title = verbatim("EN 2004")
    clause = EN2004("(6.25)", 2)
    concretes, steels = EN2004_CONCRETE, EN2004_STEEL

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.p.m
        self.kind = self.surface_class(c, CLASSES, _NAMES, _TABLE)
        self.most_compression = math.inf  # it has a check of its own
        self.require_angle(c, 45, 90, _RULE)
        self.f_cd = materials.f_cd(c, p.f_ck, m.gamma_c, m.alpha_cc)
        self.f_ctd = materials.f_ctd(c, materials.f_ctm(c, p.f_ck), m.gamma_c, m.alpha_ct)
        self.f_yd = materials.f_yd(c, m.f_yk, m.gamma_s)
        self.cohesion = self._cohesion(c)
        self.mu = coefficient(c, "mu", m.mu_en, _SURFACES[self.kind][2], FRICTION, _TABLE)
        self.cap = 0.5 * (materials.nu(c, p.f_ck) if m.nu is None else m.nu) * self.f_cd
        if p.member.diaphragm and self.kind != "keyed":
            most = 0.1 if self.kind == "very-smooth" else 0.15
            most_step = c.step("tau_dia", most, MPA, _("Limit in a floor diaphragm"), DIAPHRAGM)
            self.cap = minimum(self.cap, most_step)
        self.take_tension(c, self.f_yd, EQUILIBRIUM)

    def _cohesion(self, c: Calc) -> Value:
        p = self.p
        tabulated, sources, _mu = _SURFACES[self.kind]
        factor = coefficient(
            c, "c", p.m.c_en, tabulated, COHESION_FACTOR, EN2004("6.2.5(2)", sources)
        )
        if p.member.cracked:
            left = minimum(factor, 0.5) if self.kind == "keyed" else 0.0
            factor = c.step("c_cr", left, ONE, _("Cohesion factor, cracked joint"), CRACKED)
        if p.member.dynamic:
            title = _("Cohesion factor, dynamic load")
            factor = c.step("c_dyn", factor / 2, ONE, title, EN2004("6.2.5(5)", 2))
        if p.any_tension:
            factor = c.step("c_ef", where(p.in_tension, 0, factor), ONE, COHESION_LEFT, _RULE)
        return factor

    def resistance(self, c: Calc, rho: Value) -> Resistance:
        clamping = rho * self.f_yd * inclined_friction(self.mu, self.p.m.alpha)
        terms = (self.cohesion * self.f_ctd, self.mu * self.p.sigma_n, clamping, None)
        return self.summed(c, terms, self.cap, self.clause)

    def check_more(self, c: Calc, steel: Steel) -> None:
        p = self.p
        c.note(KEY_SHAPE, self.kind == "keyed")
        c.note(LINKS_COUNT, (steel.area > 0) & p.member.is_flexural)
        most = c.step("sigma_n,max", 0.6 * self.f_cd, MPA, _("Limit on the compression"), _RULE)
        unless = [
            not_required(p.sigma_n <= 0, _("There is no compression across the joint.")),
            fails(p.sigma_n >= most, _("The compression must stay below 0.6 fcd.")),
        ]
        title = _("Compression across the joint")
        if np.any(value_of(p.sigma_n) > 0):
            title = self.titled(title)
        c.check("compression", title, p.sigma_n, most, MPA, _RULE, unless=unless)
