"""The precast section, and the composite one that it makes with a topping."""

from functools import cached_property

import numpy as np

from shearkey.calc import Calc, Value, assumption, heading, maximum, total, value_of
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.model.laws import SECTION, MemberLaws
from shearkey.mechanics.outline import (
    GROSS,
    ElasticSection,
    FineOutline,
    Outline,
    gross_section,
    notional_size,
    section_of,
)
from shearkey.standards.en1992_2004.ageing import Drying
from shearkey.text import Text, _
from shearkey.units import MM, MM2, MM3, MM4, MPA, N_PER_MM, ONE, N

_VOIDS = assumption(_("Half of the voids' perimeter dries."))
_SHRINKS = assumption(
    _(
        "The topping dries from its top, and shrinks by more than the member has left. That is "
        "counted only where it does not help."
    )
)
_STAGES = assumption(
    _("The bare member carries its prestress, all losses and the wet topping. Stresses are added.")
)


def _bands(c: Calc, m: Pretensioned) -> Outline | None:
    """For a section of a few rectangles, whose formulas can be printed."""
    if m.shape in ("double-tee", "hollow-core", "free") or any(m.tapers):
        return None
    is_box = m.shape == "box"
    above = [(m.b_top, m.t_top)] if m.has_top_flange else []
    below = [(m.b_top if is_box else m.b_bottom, m.t_bottom)] * (m.has_bottom_flange or is_box)
    t_w: Value = m.h
    for _width, thickness in above + below:
        t_w = t_w - thickness
    if above or below:
        t_w = c.step("t_w", t_w, MM, _("Depth of the web"))
    return Outline(*zip(*above, (2 * m.b_w if is_box else m.b_w, t_w), *below, strict=True))


class Precast:
    def __init__(self, edition: MemberLaws) -> None:
        self.edition, self.c, self.m, self.member = edition, edition.c, edition.m, edition.member
        self.profile = layout.profile(self.member)
        with self.c.heading(SECTION):
            self.outline = _bands(self.c, self.m) or self.profile.outline
            self.elastic = self._elastic()

    def _elastic(self) -> ElasticSection:
        c, m, shape = self.c, self.m, self.profile
        typed = m.A_maker, m.y_maker, m.I_maker
        if not isinstance(self.outline, FineOutline) and all(each is None for each in typed):
            return gross_section(c, self.outline, m.h)
        A = m.A_maker or c.solved("A_c", shape.A, MM2, _("Gross area"), GROSS)
        y = m.y_maker or c.solved("y_bot", shape.y_bottom, MM, _("Height of the centroid"))
        I = m.I_maker or c.solved("I_c", shape.I, MM4, _("Second moment of area"))
        return section_of(c, A, I, c.step("y_top", m.h - y, MM, _("Depth of the centroid")), y)

    @cached_property
    @heading(SECTION)
    def b_w(self) -> Value:
        title = _("Sum of the webs, at their narrowest")
        return self.m.b_maker or self.c.solved("b_w,min", self.profile.narrowest, MM, title)

    @cached_property
    @heading(SECTION)
    def b_top(self) -> Value:
        if self.m.has_top_flange or self.m.is_hollow_core:
            return self.m.b_top
        width = self.profile.width_at(self.member.h)
        return self.c.solved("b_top", width, MM, _("Width of the top"))

    @cached_property
    @heading(SECTION)
    def h_0(self) -> Value:
        c, A = self.c, self.elastic.A
        if not (isinstance(self.outline, FineOutline) or self.profile.voids):
            return notional_size(c, self.outline, A, self.m.h)
        clause = _VOIDS if self.profile.voids else None
        u = c.solved("u", self.profile.drying_perimeter, MM, _("Drying perimeter"), clause)
        return c.step("h_0", 2 * A / u, MM, _("Notional size"))

    @cached_property
    def ages(self) -> list[float]:
        """At release, erection, the finishes and the end. None comes before the one before it."""
        m = self.member
        ages = np.maximum.accumulate([m.t_0, m.t_erection, m.t_finishes, m.t_final])
        return [min(float(age), m.t_final) for age in ages]

    def drying(self, t_0: float, t: float) -> Drying:
        m = self.member
        return Drying(m.f_ck, value_of(self.h_0), m.humidity, m.cement, t_0, t)

    def _scale(self, typed: float | None, whole: float) -> float:
        return typed / whole if typed is not None and self.member.ages_by_eurocode else 1.0

    def creep(self, t_0: float, t: float) -> float:
        """A typed coefficient scales that of every age."""
        law, f_ci, ages = self.edition.creep, self.member.f_ci, self.ages
        scale = self._scale(self.member.creep, law(self.drying(ages[0], ages[-1]), f_ci))
        return scale * law(self.drying(t_0, t), f_ci)

    def shrinkage(self, t: float) -> float:
        """Since release."""
        law, f_ci, ages = self.edition.shrinkage, self.member.f_ci, self.ages
        scale = self._scale(self.member.shrinkage, law(self.drying(ages[0], ages[-1]), f_ci))
        return scale * law(self.drying(ages[0], t), f_ci)

    def aged(self, symbol: str, value: float, title: Text) -> Value:
        """Creep or shrinkage between two ages, as a line of the sheet."""
        after = self.h_0, self.m.humidity
        return self.c.solved(symbol, value, ONE, title, self.edition.ages_clause, after=after)


class Composite:
    """Heights are from the soffit."""

    def __init__(self, precast: Precast) -> None:
        self.precast, self.c = precast, precast.c
        with self.c.heading(_("Composite section")):
            self._transform(precast.c, precast.m, precast.edition, precast.elastic)

    def _transform(
        self, c: Calc, m: Pretensioned, edition: MemberLaws, bare: ElasticSection
    ) -> None:
        self.b, self.b_joint = m.b_topping or self.precast.b_top, m.b_joint or self.precast.b_top
        haunch = [(self.b_joint, m.haunch)] if m.haunch else []
        self.bands = Outline(*zip((self.b, m.t_topping), *haunch, strict=True))
        self.t, t = self.bands.h, self.bands.h
        self.h = c.step("h_comp", m.h + t, MM, _("Depth with the topping"))
        self.area = c.step("A_t", self.bands.area_above(t), MM2, _("Area of the topping"))
        self.weight = c.step("g_t", m.unit_weight * self.area, N_PER_MM, _("Weight of the topping"))
        self.E = edition.of_topping(lambda laws: laws.modulus())
        self.n = n = c.step("n_t", self.E / edition.E_c, ONE, _("Modular ratio of the topping"))
        depth = self.bands.moment_above(t) / self.area if haunch else t / 2
        self.y_topping = y_t = c.step(
            "y_t", self.h - depth, MM, _("Height of the topping's centroid")
        )
        own = self.bands.inertia_above(t) - self.area * depth**2 if haunch else self.b * t**3 / 12
        self.A = c.step("A_comp", bare.A + n * self.area, MM2, _("Transformed area"), _STAGES)
        height = (bare.A * bare.y_bottom + n * self.area * y_t) / self.A
        self.y_bottom = y = c.step("y_comp", height, MM, _("Height of the centroid"))
        parts = bare.I, bare.A * (y - bare.y_bottom) ** 2, n * (own + self.area * (y_t - y) ** 2)
        self.I = c.step("I_comp", total(parts), MM4, _("Second moment of area"))
        self.W_bottom = c.step("W_comp", self.I / y, MM3, _("Section modulus, soffit"))

    def stress(self, M: Value, y: Value) -> Value:
        """In the member's concrete, at the height `y`."""
        return M * (y - self.y_bottom) / self.I

    @cached_property
    def outline(self) -> Outline:
        """In the member's concrete."""
        bands = Outline([self.n * width for width in self.bands.widths], self.bands.thicknesses)
        return self.precast.outline.topped(bands)

    @cached_property
    @heading(_("Composite section"))
    def shrinkage_force(self) -> Value:
        """Tension in the topping, and as much compression on the whole, at the same height."""
        precast, edition, member = self.precast, self.precast.edition, self.precast.member
        _release, cast, _finishes, end = precast.ages
        drying = Drying(
            member.f_ck_topping, 2 * member.t_topping, member.humidity, "N", 1, max(end - cast, 1)
        )
        f_ci = 0.8 * member.f_ck_topping
        eps_t = precast.aged(
            "epsilon_cs,t", edition.shrinkage(drying, f_ci), _("Shrinkage of the topping")
        )
        phi_t = precast.aged("phi_t", edition.creep(drying, f_ci), _("Creep of the topping"))
        left = precast.shrinkage(end) - precast.shrinkage(cast)
        eps_m = precast.aged("epsilon_cs,e", left, _("Shrinkage that the member has left"))
        force = maximum(eps_t - eps_m, 0) * self.E * self.area / (1 + edition.ageing_factor * phi_t)
        return self.c.step("N_sh", force, N, _("Force of the differential shrinkage"), _SHRINKS)

    def shrinkage_stress(self, y: Value) -> Value:
        force = self.shrinkage_force
        return force / self.A + self.stress(force * (self.y_topping - self.y_bottom), y)

    @cached_property
    @heading(_("Composite section"))
    def shrinkage_at_soffit(self) -> Value:
        tension = maximum(-self.shrinkage_stress(0.0), 0)
        return self.c.step("sigma_sh,bot", tension, MPA, _("Soffit tension from the shrinkage"))

    @cached_property
    @heading(_("Composite section"))
    def shrinkage_at_top(self) -> Value:
        stress = maximum(self.shrinkage_stress(self.precast.m.h), 0)
        return self.c.step("sigma_sh,top", stress, MPA, _("Top compression from the shrinkage"))
