"""EN 1992-1-1:2023, 8.2.6."""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Value,
    assumption,
    clamp,
    cos,
    maximum,
    minimum,
    not_required,
    not_verified,
    sin,
    sqrt,
    value_of,
    where,
)
from shearkey.elements.interface.codes.edition import (
    COHESION_FACTOR,
    COHESION_LEFT,
    Edition,
    Resistance,
    Steel,
    Uncounted,
    coefficient,
)
from shearkey.elements.interface.inputs import SURFACE_NAMES
from shearkey.mechanics.friction import FRICTION, inclined_friction
from shearkey.standards.en1992_2023 import EN2023, materials
from shearkey.standards.en1992_2023.materials import EN2023_CONCRETE, EN2023_STEEL
from shearkey.text import _, verbatim
from shearkey.units import MM, MM2_PER_M, MPA, ONE

SLAB_SPACING = EN2023.unverified(
    "8.2.6",
    _(
        "In slabs, steel that is required is at most 2.5 h and 300 mm apart along the shear, at "
        "most 5 h and 750 mm apart across it, and within 375 mm of the edge."
    ),
)
CLAMPING_SHARE = _("Share of the yield strength that clamps")
DOWEL_FACTOR = _("Dowel factor")
_NO_DOWEL_ACTION = _("Dowel factor, near an edge")
_NO_COHESION = assumption(
    _("No cohesion is counted in a cracked grouted joint, or under fatigue or dynamic load.")
)
_KEYS_IN_TENSION = assumption(_("In tension a keyed joint loses its cohesion like any other."))
_SMOOTH_ANGLE = assumption(_("On a smooth surface, bars that the slip compresses are not allowed."))
_SQUARE_DOWELS = assumption(_("Formula (8.77) is used only for bars at 90° to the joint."))
_TABLE = EN2023("Table 8.2", 2)
_RULE = EN2023("8.2.6", 2)
_ANCHORED, _SHORT, _EDGE = EN2023("(8.76)", 2), EN2023("(8.77)", 2), EN2023("(8.78)", 2)


class _Row(NamedTuple):
    c_v1: float
    mu_v: float
    c_v2: float = 0
    k_v: float = 0
    k_dowel: float = 0


_TABLE_8_2 = {
    "very-smooth": _Row(0.01, 0.5, 0, 0, 1.5),
    "smooth": _Row(0.08, 0.6, 0, 0.5, 1.1),
    "rough": _Row(0.15, 0.7, 0.08, 0.5, 0.9),
    "very-rough": _Row(0.19, 0.9, 0.15, 0.5, 0.9),
    "keyed": _Row(0.37, 0.9),
}


class En2023(Edition):
    id = "en1992-2023"
    title = verbatim(EN2023.name)
    short_title = verbatim("EN 2023")
    counts_short_bars = True
    concretes, steels = EN2023_CONCRETE, EN2023_STEEL

    def prepare(self, c: Calc) -> None:
        p, m, member = self.p, self.p.m, self.p.member
        self.kind = self.surface_class(
            c, {name: name for name in _TABLE_8_2}, SURFACE_NAMES, _TABLE
        )
        c.note(materials.NEEDS_ADOPTION)
        self.is_short = member.anchorage in ("partial", "dowel-only")
        if self.is_short and self.kind == "keyed":
            reason = _("The code has no rule for bars that cannot yield in a keyed joint.")
            self.uncounted, self.is_short = Uncounted(reason, _TABLE, is_beyond_code=True), False
        elif self.is_short:
            self.require_angle(c, 90, 90, _SQUARE_DOWELS)
        else:
            most = 90 if self.kind in ("very-smooth", "smooth") else 135
            is_doubtful = self.kind == "smooth" and member.alpha > 90
            self.require_angle(c, 35, most, _SMOOTH_ANGLE if is_doubtful else _RULE)
        self.clause = _SHORT if self.is_short else _ANCHORED
        self.f_cd = self.most_compression = materials.f_cd(c, p.f_ck, m.gamma_c, m.k_tc)
        self.f_yd = materials.f_yd(c, m.f_yk, m.gamma_s)
        row = _TABLE_8_2[self.kind]
        c_v1 = coefficient(c, "c_v1", m.c_v1, row.c_v1, COHESION_FACTOR, _TABLE)
        self.c_v1 = self._cohesion_left(c, "c_v1", c_v1)
        self.mu_v = coefficient(c, "mu_v", m.mu_v, row.mu_v, FRICTION, _TABLE)
        counted = clamp(p.sigma_n, 0, 0.6 * self.f_cd)
        self.sigma = c.step("sigma_n,ef", counted, MPA, _("Compression that counts"), _RULE)
        c.note(_("Compression above 0.6 fcd is not counted."), p.sigma_n > 0.6 * self.f_cd)
        c.note(_KEYS_IN_TENSION, p.in_tension & (self.kind == "keyed"))
        self.take_tension(c, self.f_yd, EN2023("8.2.6", 1))
        if self.is_short:
            self._prepare_short_bars(c, row)
        elif member.alpha > 90:
            self.richest = self._ratio_at_the_cap()

    def _cohesion_left(self, c: Calc, symbol: str, factor: Value) -> Value:
        p = self.p
        if p.member.cracked or p.member.dynamic:
            return c.step(f"{symbol},ef", 0.0, ONE, COHESION_LEFT, _NO_COHESION)
        if p.any_tension:
            left = where(p.in_tension, 0, factor)
            return c.step(f"{symbol},ef", left, ONE, COHESION_LEFT, _RULE)
        return factor

    def _prepare_short_bars(self, c: Calc, row: _Row) -> None:
        member = self.p.member
        k_dowel, title = (0, _NO_DOWEL_ACTION) if member.near_edge else (row.k_dowel, DOWEL_FACTOR)
        self.k_dowel = c.step("k_dowel", k_dowel, ONE, title, _RULE if member.near_edge else _TABLE)
        self.k_v = c.step("k_v", row.k_v, ONE, CLAMPING_SHARE, _TABLE)
        c_v2 = coefficient(c, "c_v2", self.p.m.c_v2, row.c_v2, COHESION_FACTOR, _TABLE)
        if member.slab_topping and self.kind in ("rough", "very-rough"):
            c_v2 = c.step("c_v2,top", 1.2 * c_v2, ONE, _("Cohesion factor, topping"), _RULE)
        self.c_v2 = self._cohesion_left(c, "c_v2", c_v2)

    def _ratio_at_the_cap(self) -> Value:
        """Bars that the slip compresses lower the cap, so beyond it more steel gives less."""
        p = self.p
        gain = self.f_yd * self.mu_v * sin(p.m.alpha)
        room = 0.3 * self.f_cd - self._adhesion(self.c_v1) - self.mu_v * self.sigma
        helps = inclined_friction(self.mu_v, p.m.alpha) > 0
        ratio: Value = value_of(self.rho_t + where(helps, maximum(room, 0) / gain, 0))
        return ratio

    def _adhesion(self, factor: Value) -> Value:
        return factor * sqrt(self.p.f_ck) / self.p.m.gamma_c

    def plain(self, c: Calc, suffix: str) -> Resistance | None:
        if not self.is_short:
            return None
        terms = (self._adhesion(self.c_v1), self.mu_v * self.sigma, None, None)
        return self.summed(c, terms, 0.3 * self.f_cd, _ANCHORED, suffix)

    def resistance(self, c: Calc, rho: Value) -> Resistance:
        rho, alpha, friction = self.left_for_shear(c, rho), self.p.m.alpha, self.mu_v * self.sigma
        if not self.is_short:
            clamping = rho * self.f_yd * inclined_friction(self.mu_v, alpha)
            cap = 0.3 * self.f_cd + rho * self.f_yd * cos(alpha)
            return self.summed(
                c, (self._adhesion(self.c_v1), friction, clamping, None), cap, _ANCHORED
            )
        dowel = self.k_dowel * rho * sqrt(self.f_yd * self.f_cd)
        if self.p.member.anchorage == "dowel-only":
            return self.summed(c, (None, None, None, dowel), 0.25 * self.f_cd, EN2023("(8.77)", 1))
        clamping = self.k_v * rho * self.f_yd * self.mu_v
        terms = (self._adhesion(self.c_v2), friction, clamping, dowel)
        return self.summed(c, terms, 0.25 * self.f_cd, _SHORT)

    def check_more(self, c: Calc, steel: Steel) -> None:
        p, m = self.p, self.p.m
        if not p.member.slab_topping:
            return
        self.check_spacing(c, minimum(2.5 * m.h, 300), steel, SLAB_SPACING)
        self.check_spacing(c, minimum(5 * m.h, 750), steel, SLAB_SPACING, across=True)
        title = _("Steel along the edges")
        if p.member.edges_held:
            c.state("edge-steel", title, not_required(True, _("The edges are held down."), _EDGE))
            return
        t_min = c.step(
            "t_min", minimum(m.h_new, m.h - m.h_new), MM, _("Depth of the thinner layer")
        )
        least = least_edge_steel(c, t_min, p.f_ck, m.f_yk)
        c.output(least)
        unless = [not_verified(m.a_s_edge is None, _("Give the steel along the edges."))]
        given = 0.0 if m.a_s_edge is None else m.a_s_edge
        c.check(
            "edge-steel", title, least, given, MM2_PER_M, _EDGE, unless=unless, detailing=True,
            advice=_("Provide more steel along the edges."),
        )  # fmt: skip


def least_edge_steel(c: Calc, t_min: Value, f_ck: Value, f_yk: Value) -> Value:
    least = 1000 * t_min * materials.f_ctm(c, f_ck) / f_yk
    return c.step("a_s,min", least, MM2_PER_M, _("Least steel along the edges"), _EDGE)
