"""The member on its bed, and the losses at any section."""

from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Calc,
    Place,
    Value,
    assumption,
    heading,
    maximum,
    minimum,
    sqrt,
    total,
    value_of,
    where,
)
from shearkey.calc.place import row_place
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.layout import is_harped, is_low
from shearkey.elements.pretensioned.model.laws import LOSSES, MemberLaws, Shortening
from shearkey.elements.pretensioned.model.loading import Loading, Statics, service_rule
from shearkey.elements.pretensioned.model.section import Composite, Precast
from shearkey.standards.en1992_2004 import ageing, materials
from shearkey.standards.terms.limits import ServiceLoads
from shearkey.standards.terms.prestress import Ageing
from shearkey.text import _
from shearkey.units import MM, MM2, MM_SPAN, MPA, NMM, ONE

NO_PRESTRESS = _("The losses leave no prestress.")
_NO_GAIN = assumption(_("Where the concrete at the strands is in tension, its creep is ignored."))
_TYPED_LOSS = assumption(_("The total loss is the engineer's, and the same at every section."))
_ONE_LOSS = assumption(
    _("At each section one loss applies to all strands whose bond has begun, as if fully stressed.")
)
_FINAL = _("Strand stress after all losses")


class BondedStrands(NamedTuple):
    """Those of one section, in the gross concrete."""

    A_p: Value
    e: Value
    A_c: Value
    I_c: Value

    def stiffness(self, at: Place) -> Value:
        k = self.A_p * (1 / self.A_c + self.e**2 / self.I_c)
        return at.step("k_p", k, ONE, _("Stiffness ratio"))


def seating_loss(c: Calc, E_p: Value, seating: Value, bed: Value) -> Value:
    return c.step("Delta sigma_w", E_p * seating / bed, MPA, _("Loss by wedge seating"))


def before_release(c: Calc, jacking: Value, *losses: Value) -> Value:
    for loss in losses:
        jacking = jacking - loss
    return c.step("sigma_p1", jacking, MPA, _("Strand stress just before release"))


@dataclass(frozen=True)
class CastRow:
    """Its `e`, `d` and `is_low` are those at midspan."""

    index: int
    place: Place
    area: Value
    e: Value
    d: Value
    debonded: Value
    is_low: bool
    good_bond: bool
    rise: "Value | None"
    """Of a harped row, from the harp point to the end."""

    @property
    def start(self) -> float:
        """Where its bond begins."""
        return float(value_of(self.debonded))


class Casting:
    """All that does not vary along the member."""

    def __init__(self, edition: MemberLaws) -> None:
        self.edition = edition
        self.c, self.m, self.member = c, m, member = edition.c, edition.m, edition.member
        self._tendons: dict[float, tuple[BondedStrands, Value]] = {}
        self.precast = Precast(edition)
        self.outline, self.section = self.precast.outline, self.precast.elastic
        self.composite = composite = Composite(self.precast) if member.has_topping else None
        with c.heading(_("Loads")):
            self.loading = Loading(
                c, m, self.section.A, (composite.weight, composite.b) if composite else None
            )
        with c.heading(_("Strands")):
            self.rows = [self._row(index) for index in range(len(m.strands))]
        self._stress_on_the_bed(c, m)

    @heading(LOSSES)
    def _stress_on_the_bed(self, c: Calc, m: Pretensioned) -> None:
        self.seating = seating_loss(c, m.E_p, m.seating, m.bed_length)
        title = _("Strand stress after seating")
        seated = c.step("sigma_pw", m.sigma_jack - self.seating, MPA, title)
        c.solvable(seated > 0, NO_PRESTRESS)
        self.relaxation = self.edition.bed_relaxation(Place(c, ",bed", _("on the bed")), seated)
        self.thermal = [self.edition.thermal_loss()] if self.member.heating else []
        relaxed = [self.relaxation] if self.relaxation else []
        self.sigma_1 = before_release(c, seated, *relaxed, *self.thermal)
        c.solvable(self.sigma_1 > 0, NO_PRESTRESS)

    def _row(self, index: int) -> CastRow:
        given, at, edition = self.member.strands[index], row_place(self.c, index), self.edition
        row, good_bond = self.c.symbols(given, suffix=at.tag), given.bond == "good"
        if given.bond == "auto":  # a slip-formed unit has poor bond unless good bond is shown
            good_bond = edition.has_good_bond(given.y_end or given.y) and not self.m.is_hollow_core
        return CastRow(
            index,
            at,
            at.step("A_p", row.count * self.m.A_strand, MM2, _("Strand area")),
            at.step("e_p", self.section.y_bottom - row.y, MM, _("Eccentricity")),
            at.step("d_p", self.m.h - row.y, MM, _("Effective depth")),
            row.debonded,
            is_low(self.member, given.y),
            good_bond or edition.bond_zone_clause is None,
            None
            if row.y_end is None
            else at.step("Delta y", row.y_end - row.y, MM, _("Rise to the end")),
        )

    @cached_property
    @heading(_("Strands"))
    def x_harp(self) -> Value:
        place = self.m.harp_point * self.loading.length
        return self.c.step("x_h", place, MM_SPAN, _("From the end to the harp point"))

    def slope(self, row: CastRow) -> Value:
        """Its sine."""
        return 0.0 if row.rise is None else row.rise / sqrt(row.rise**2 + self.x_harp**2)

    def bonded(self, here: "Losses") -> tuple[BondedStrands, Value]:
        """Its rows as one tendon, and its stiffness. Sections with the same rows share them."""
        rows, u = here.rows, value_of(here.u)
        last = max(rows, key=lambda row: row.start)
        is_shared = not (isinstance(u, np.ndarray) or is_harped(self.member))
        if is_shared and last.start in self._tendons:
            return self._tendons[last.start]
        name = _("once row {number} is bonded", number=last.index + 1) if last.start else None
        at = Place(self.c, f",b{last.index + 1}", name) if is_shared else here.at
        areas = [where(u >= row.start, row.area, 0.0) for row in rows]
        A_p = at.step("A_p", total(areas), MM2, _("Area of the bonded strands"))
        moment = total(area * here.e(row) for area, row in zip(areas, rows, strict=True))
        e = at.step(
            "e_p", here.e(rows[0]) if len(rows) == 1 else moment / A_p, MM, _("Eccentricity")
        )
        tendon = BondedStrands(A_p, e, self.section.A, self.section.I)
        found = tendon, tendon.stiffness(at)
        if is_shared:
            self._tendons[last.start] = found
        return found

    @cached_property
    @heading(_("Creep and shrinkage"))
    def ageing(self) -> Ageing:
        c, m = self.c, self.m
        f_cm = materials.f_cm(c, m.f_ck)
        drying = ageing.Drying(m.f_ck, self.precast.h_0, m.humidity, m.cement, m.t_0, m.t_final)
        if self.edition.ageing_clause:
            c.note(self.edition.ageing_clause, m.creep is None or m.shrinkage is None)
        phi = ageing.creep_coefficient(c, drying, f_cm) if m.creep is None else m.creep
        eps_cs = ageing.shrinkage_strain(c, drying, f_cm) if m.shrinkage is None else m.shrinkage
        return Ageing(eps_cs, phi, m.E_p, self.edition.n)


class Losses:
    """The strand stresses at `x`, which is `u` from the nearer end."""

    def __init__(self, casting: Casting, at: Place, x: Value, u: Value) -> None:
        self.casting, self.c, self.at, self.x, self.u = casting, casting.c, at, x, u
        self.statics = Statics(casting.loading, at, x)
        furthest = np.max(value_of(u))
        self.rows = [row for row in casting.rows if furthest >= row.start]
        """Those whose bond has begun."""
        self._moments: dict[str, Value] = {}
        self._rises: dict[int, Value] = {}
        self.tendon, self.k = casting.bonded(self)

    def _rise(self, row: CastRow, rise: Value) -> Value:
        if row.index not in self._rises:
            here, at = (
                rise * maximum(1 - self.u / self.casting.x_harp, 0),
                self.at.within(row.place),
            )
            self._rises[row.index] = at.step("Delta y_x", here, MM, _("Rise at this section"))
        return self._rises[row.index]

    def e(self, row: CastRow) -> Value:
        return row.e if row.rise is None else row.e - self._rise(row, row.rise)

    def d(self, row: CastRow) -> Value:
        """From the top of the precast member."""
        return row.d if row.rise is None else row.d - self._rise(row, row.rise)

    def moment(self, loads: ServiceLoads) -> Value:
        if loads.tag not in self._moments:
            moment = self.statics.moment(service_rule(loads))
            title = _("Moment, {loads}", loads=loads.name)
            self._moments[loads.tag] = self.at.step(f"M_{loads.tag}", moment, NMM, title)
        return self._moments[loads.tag]

    @property
    def y_strands(self) -> Value:
        return self.casting.section.y_bottom - self.tendon.e

    def tension_at_strands(self, loads: ServiceLoads) -> Value:
        """In the concrete, stage by stage."""
        M, composite, tendon = self.moment(loads), self.casting.composite, self.tendon
        if composite is None:
            return M * tendon.e / tendon.I_c
        M_1 = self.statics.M_bare
        return M_1 * tendon.e / tendon.I_c - composite.stress(M - M_1, self.y_strands)

    @cached_property
    def f_g(self) -> Value:
        return self.statics.M_release * self.tendon.e / self.tendon.I_c

    @cached_property
    def sigma_p0(self) -> Value:
        with self._heading:
            stress = self.casting.edition.after_release(
                self.at, self.casting.sigma_1, self.f_g, self.k
            )
            return self.at.step(
                "sigma_p0", stress, MPA, _("Strand stress just after release"), _ONE_LOSS
            )

    @property
    def _heading(self) -> AbstractContextManager[None]:
        """A section that only one check needs has its losses with that check."""
        return self.c.heading(LOSSES) if self.at.name else nullcontext()

    @cached_property
    def sigma_inf(self) -> Value:
        m = self.casting.m
        with self._heading:
            if m.total_loss is not None:
                typed = minimum(m.sigma_jack * (1 - m.total_loss / 100), self.sigma_p0)
                return self.at.step("sigma_p,inf", typed, MPA, _FINAL, _TYPED_LOSS)
            loss = self.casting.edition.long_term_loss(self.at, self._shortening())
            return self.at.step("sigma_p,inf", self.sigma_p0 - loss, MPA, _FINAL)

    def _shortening(self) -> Shortening:
        casting, edition, tendon, k = self.casting, self.casting.edition, self.tendon, self.k
        lasting, composite = self.tension_at_strands(edition.creeps_under), casting.composite
        stress = k * self.sigma_p0 - (self.f_g if edition.creeps_under_self_weight else lasting)
        title = _("Concrete stress at the strands")
        if composite:
            k = tendon.A_p * (
                1 / composite.A + (composite.y_bottom - self.y_strands) ** 2 / composite.I
            )
        return Shortening(
            casting.sigma_1,
            self.sigma_p0,
            self.at.step("sigma_cp", maximum(stress, 0), MPA, title, _NO_GAIN),
            self.f_g,
            lasting - self.f_g,
            tendon.A_p,
            tendon.A_c,
            self.k,
            k,
            lambda: -composite.shrinkage_stress(self.y_strands) if composite else None,
            casting.precast.h_0,
            lambda: casting.ageing,
        )
