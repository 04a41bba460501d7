"""At a support: anchorage of the main bars, the bearing and its node; and hangers."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shearkey.calc import (
    Calc,
    Value,
    assumption,
    maximum,
    minimum,
    negate,
    not_loaded,
    not_required,
    not_verified,
    sin,
    value_of,
    where,
)
from shearkey.calc.expression import anywhere
from shearkey.elements.beam.inputs.details import NOT_GIVEN
from shearkey.elements.beam.inputs.placement import bars, extent
from shearkey.elements.beam.model.faces import bar_cover
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes import ANCHORAGE, HANGERS
from shearkey.elements.beam.modes.bending import Bent, Pull, least_steel, tension_face
from shearkey.elements.beam.modes.edition import BeamCode, Seated
from shearkey.elements.beam.modes.shear import needs_stirrups
from shearkey.member.code_inputs import EN
from shearkey.standards.en1992_2004.beams import END_FIXITY
from shearkey.standards.terms.beams import Anchored, BarEnd
from shearkey.standards.terms.shear import ShearFindings
from shearkey.text import Text, _
from shearkey.units import Quantity

_HALF_THE_BEARING = assumption(_("Where the bars run on, this span bears on half of the support."))
_NODE = assumption(
    _("The node at an end support is twice as high as the bottom bars' centroid lies above it.")
)


@dataclass(frozen=True)
class _End:
    c: Calc
    code: BeamCode
    s: BeamSection
    found: ShearFindings
    b: Bent
    pull: Pull
    name: str
    is_twisted: bool

    @property
    def kind(self) -> str:
        return self.s.beam.bar_end(self.name)

    @property
    def width(self) -> Value:
        return self.s.m.width_A if self.name == "A" else self.s.m.width_B

    @property
    def typed_length(self) -> "Value | None":
        typed = self.s.m.past_A if self.name == "A" else self.s.m.past_B
        return typed if self.kind in ("bent", "straight") else None

    @cached_property
    def l_a(self) -> Value:
        if self.typed_length is not None:
            return self.typed_length
        title = _("Length of the bars past the face")
        return self.c.step("l_a", self.width - self.s.m.cover, self.s.units.length, title)

    @cached_property
    def force(self) -> Value:
        """In the bottom bars."""
        s, chord = self.s, self.found.chord
        force = self._with_torque(chord.extra_tension + maximum(-s.N, 0))
        force = where(value_of(s.M_end) != 0, maximum(force + s.M_end / chord.z, 0), force)
        title = _("Force that the bottom bars anchor")
        return self.c.step("F_E", force, s.units.force, title, self.code.end_force_clause)

    def _with_torque(self, force: Value) -> Value:
        return force if self.s.T is None else force + self.pull.F_T

    def title(self, what: Text) -> Text:
        return _("{check} at {support}", check=what, support=self.name)

    def anchored(self, c: Calc, top: bool, is_bent: bool) -> Anchored:
        s, m, u = self.s, self.s.m, self.s.units
        face, placed = s.top if top else s.bottom, bars(s.beam, top)
        layers = [
            (placed.layers[0] if placed.layers else 1, placed.diameter, face.layers[0].diameter)
        ]
        for (_row, row, _inset), layer in zip(
            placed.added, face.layers[-len(placed.added) :], strict=False
        ):
            if np.isinf(extent(s.beam, row)[self.name == "B"]):
                layers.append((row.count, row.bar, layer.diameter))
        gap = max(min(placed.gap(count, size) for count, size, _bar in layers), 1) / u.length.factor
        gap_step = c.step("a_clear", gap, u.length, _("Clear gap between the bars"))
        force = self.force
        if top:
            force = self._with_torque(self.pull.M / self.found.chord.z + maximum(-s.N, 0) / 2)
        stress = minimum(where(face.A > 0, force / face.A, 0.0), self.b.sections.given.f_yd)
        sigma_sd = c.step("sigma_sd", stress, u.stress, _("Stress in the bars"))
        p: Value = 0.0
        if s.beam.is_direct(self.name) and not top:
            p = c.step("p", s.R / (s.b_w * self.width), u.stress, _("Pressure of the support"))
        bar, cover = max(layers, key=lambda each: each[1])[2], bar_cover(m)
        rise = s.h - m.cover - cover
        end = BarEnd(u, bar, sigma_sd, self.l_a, rise, is_bent, top, s.h, cover, cover, gap_step, p)
        M_Rd = where(s.hogs, self.b.M_Rd_other, self.b.M_Rd)
        return self.code.anchored(
            c, m, end, Seated(s, self.name, self.width, M_Rd, self.is_twisted)
        )

    def check_bars(self, top: bool, is_bent: bool) -> None:
        c, unit, prefix = self.c, self.s.units.length, "top-" if top else ""
        needed, provided, clause, seat = self.anchored(c, top, is_bent)
        title = self.title(
            _("Anchorage of the top bars") if top else _("Anchorage of the bottom bars")
        )
        advice = _("Use more and thinner bars, bend them, or widen the support.")
        c.check(
            f"{prefix}anchorage-{self.name.lower()}",
            title,
            needed,
            provided,
            unit,
            clause,
            detailing=True,
            advice=advice,
        )
        if seat:
            title = self.title(_("Room for the top bars") if top else _("Room for the bottom bars"))
            advice = _("Use thinner bars, or widen the support.")
            c.check(
                f"{prefix}seat-{self.name.lower()}",
                title,
                seat.value,
                self.l_a,
                unit,
                seat.clause,
                detailing=True,
                advice=advice,
            )

    def check_anchorage(self) -> None:
        c, s = self.c, self.s
        if self.kind == "continuous":
            runs_on = not_required(True, _("The bars run on past the support."))
            c.state(f"anchorage-{self.name.lower()}", self.title(_("Anchorage")), runs_on)
        elif self.kind == NOT_GIVEN:
            ANCHORAGE.leave(c, _("How the main bars end at the supports is not given."))
            self._try_the_best_end()
        else:
            if not s.beam.is_cantilever:
                self.check_bars(False, self.kind == "bent")
            with c.only(s.hogs):
                self.check_bars(True, self.kind == "bent")

    def _try_the_best_end(self) -> None:
        """An end with a moment may be continuous. A pinned one fails if neither shape can do."""
        c, s = self.c, self.s
        if s.beam.is_cantilever:
            return
        with c.only(False):
            needed, provided, _clause, seat = self.anchored(c, False, is_bent=False)
        will_do = (needed <= provided) & (seat.value <= self.l_a if seat else True)
        with c.only((value_of(s.M_end) == 0) & negate(value_of(will_do))), c.at_best():
            self.check_bars(False, is_bent=True)

    def check_bearing(self) -> None:
        c, s, u = self.c, self.s, self.s.units
        strength = self.code.node_strength(c, s.m, u)
        length, clause = self.width, None
        if self.kind == "continuous":
            length, clause = self.width / 2, _HALF_THE_BEARING
        elif self.typed_length is not None:
            length = minimum(self.width, self.l_a + s.m.cover)
        stress = c.step(
            "sigma_b", s.R / (s.b_w * length), u.stress, _("Pressure of the support"), clause
        )
        title, advice = self.title(_("Bearing")), _("Widen the support.")
        c.check(
            f"bearing-{self.name.lower()}",
            title,
            stress,
            strength.value,
            u.stress,
            strength.clause,
            advice=advice,
        )
        if self.kind == "continuous" or s.beam.is_cantilever:
            return
        with c.only(s.R > 0):
            height = c.step("u_n", 2 * (s.h - s.bottom.d), u.length, _("Height of the node"), _NODE)
            stress = (s.R**2 + self.force**2) / (s.b_w * (length * s.R + height * self.force))
            stress = c.step(
                "sigma_n", stress, u.stress, _("Stress on the strut's face of the node")
            )
            title = self.title(_("Node"))
            c.check(
                f"node-{self.name.lower()}",
                title,
                stress,
                strength.value,
                u.stress,
                strength.clause,
                advice=advice,
            )

    def check_fixity(self) -> None:
        c, s, title = self.c, self.s, self.title(_("Top bars of a monolithic end"))
        least = least_steel(c, self.code, s, tension_face(c, s, self.b, True))
        needed = maximum(
            0.15 * s.M_span / (0.9 * s.top.d * self.b.sections.given.f_yd), least.value
        )
        needed = c.step("A_fix", needed, s.units.area, _("Top bars for partial fixity"), END_FIXITY)
        advice = _("Add top bars.")
        c.check(
            f"fixity-{self.name.lower()}",
            title,
            needed,
            s.top.A,
            s.units.area,
            END_FIXITY,
            detailing=True,
            advice=advice,
        )


def check_ends(
    c: Calc, code: BeamCode, s: BeamSection, found: ShearFindings, b: Bent, pull: Pull
) -> None:
    beam = s.beam
    for number, name in enumerate(beam.support_names, 1):
        if not anywhere(is_here := s.support == number):
            continue
        end = _End(c, code, s, found, b, pull, name, is_twisted=False)
        with c.only(is_here):
            with c.only(negate(is_twisted := value_of(pull.F_T) > 0)):
                end.check_anchorage()
            if anywhere(is_twisted):
                with c.only(is_twisted):
                    replace(end, is_twisted=True).check_anchorage()
            if beam.is_direct(name):
                end.check_bearing()
            else:
                _check_hangers(
                    c, code, s, found, f"hangers-{name.lower()}", end.title(HANGERS.title), s.R
                )
            if EN(beam) and beam.monolithic and not beam.is_cantilever:
                end.check_fixity()
    if beam.has_length and not beam.loads_on_top:
        _check_hung_loads(c, code, s, found)


def _check_hangers(
    c: Calc,
    code: BeamCode,
    s: BeamSection,
    found: ShearFindings,
    id: str,
    title: Text,
    force: Value,
) -> None:
    m, unit, clause = s.m, s.units.area, code.hanger_clause
    needed = c.step("A_h,req", force / found.design.f_link, unit, _("Hanger steel needed"), clause)
    if s.beam.hangers is None:
        reason = _(
            "Hangers must carry {force}, with {area} of steel. Enter them, or say where they are "
            "designed.",
            force=Quantity(np.max(value_of(force)), s.units.force),
            area=Quantity(np.max(value_of(needed)), unit),
        )
        c.state(id, title, not_verified(True, reason, clause))
        return
    given: Value = 0.0
    if m.hangers:
        area = m.bar_area(m.hangers * m.hanger_legs, m.hanger, s.units.length)
        given = c.step("A_h", area, unit, _("Hanger steel provided"))
    c.check(id, title, needed, given, unit, clause, advice=_("Add hangers."))


def _check_hung_loads(c: Calc, code: BeamCode, s: BeamSection, found: ShearFindings) -> None:
    title, unit, design = _("Stirrups under hung loads"), s.units.area_per_length, found.design
    if s.w_hung is None or s.P_hung is None:
        reason = _(
            "A table of forces does not say what hangs from the beam. Enter the hung loads, or say "
            "where their steel is designed."
        )
        c.state("hung-loads", title, not_verified(True, reason))
        return
    if anywhere(has_point := value_of(s.P_hung) > 0):
        with c.only(has_point):
            _check_hangers(c, code, s, found, "hangers", _("Hangers at a point load"), s.P_hung)
    a_v = c.step(
        "a_v,w", design.stirrups_used(found.need), unit, _("Stirrups for the shear at this angle")
    )
    needed = a_v + s.w_hung / (design.f_link * sin(s.alpha))
    needed = c.step(
        "a_sw,h", needed, unit, _("Stirrups needed with the hung load"), code.hanger_clause
    )
    needs_stirrups(c, s, needed, s.w_hung > 0)
    idle = [not_loaded(s.w_hung <= 0, _("No line load hangs here."))]
    advice = _("Use thicker or closer stirrups.")
    c.check(
        "hung-loads", title, needed, s.a_w, unit, code.hanger_clause, unless=idle, advice=advice
    )
