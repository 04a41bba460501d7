"""The member on its bed, and the losses at any section."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Calc,
    Numbers,
    Place,
    Value,
    assumption,
    maximum,
    minimum,
    total,
    value_of,
    where,
)
from shearkey.calc.place import row_place
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.layout import is_low
from shearkey.elements.pretensioned.model.laws import MemberLaws
from shearkey.elements.pretensioned.model.loading import Loading, Statics, service_rule
from shearkey.mechanics.outline import Outline, gross_section, notional_size
from shearkey.standards.en1992_2004 import ageing, materials
from shearkey.standards.en1992_2004.losses import thermal_loss
from shearkey.standards.terms.limits import ServiceLoads
from shearkey.standards.terms.prestress import Ageing, Shortening
from shearkey.text import _
from shearkey.units import MM, MM2, MPA, NMM, ONE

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

    def after_release(self, at: Place, sigma_1: Value, n_0: Value, M_g: Value, k: Value) -> Value:
        """The exact elastic solution, so no further shortening is to be deducted."""
        stress = (sigma_1 + n_0 * M_g * self.e / self.I_c) / (1 + n_0 * k)
        return at.step("sigma_p0", stress, MPA, _("Strand stress just after release"), _ONE_LOSS)


def seating_loss(c: Calc, E_p: Value, seating: Value, bed: Value) -> Value:
    return c.step("Delta sigma_w", E_p * seating / bed, MPA, _("Loss by wedge seating"))


def before_release(c: Calc, jacking: Value, *losses: Value) -> Value:
    for loss in losses:
        jacking = jacking - loss
    return c.step("sigma_p1", jacking, MPA, _("Strand stress just before release"))


@dataclass(frozen=True)
class CastRow:
    index: int
    place: Place
    area: Value
    e: Value
    d: Value
    debonded: Value
    is_low: bool
    good_bond: bool

    @property
    def start(self) -> float:
        """Where its bond begins."""
        return float(value_of(self.debonded))


class Casting:
    """All that does not vary along the member."""

    def __init__(self, edition: MemberLaws) -> None:
        self.edition = edition
        self.c, self.m, self.member = c, m, _member = edition.c, edition.m, edition.member
        self._tendons: dict[float, tuple[BondedStrands, Value]] = {}
        self.outline = outline_of(c, m)
        self.section = gross_section(c, self.outline, m.h)
        self.loading = Loading(c, m, self.section.A)
        self.rows = [self._row(index) for index in range(len(m.strands))]
        self.seating = seating_loss(c, m.E_p, m.seating, m.bed_length)
        title = _("Strand stress after seating")
        seated = c.step("sigma_pw", m.sigma_jack - self.seating, MPA, title)
        c.solvable(seated > 0, NO_PRESTRESS)
        self.relaxation = edition.bed_relaxation(Place(c, ",bed", _("on the bed")), seated)
        self.thermal = [thermal_loss(c, m.E_p, m.heating)] if self.member.heating else []
        self.sigma_1 = before_release(c, seated, self.relaxation, *self.thermal)
        c.solvable(self.sigma_1 > 0, NO_PRESTRESS)

    def _row(self, index: int) -> CastRow:
        given, at, edition = self.member.strands[index], row_place(self.c, index), self.edition
        row = self.c.symbols(given, suffix=at.tag)
        good_bond = edition.has_good_bond(given.y) if given.bond == "auto" else given.bond == "good"
        return CastRow(
            index,
            at,
            at.step("A_p", row.count * self.m.A_strand, MM2, _("Strand area")),
            at.step("e_p", self.section.y_bottom - row.y, MM, _("Eccentricity")),
            at.step("d_p", self.m.h - row.y, MM, _("Effective depth")),
            row.debonded,
            is_low(self.member, given.y),
            good_bond or edition.bond_zone_clause is None,
        )

    def bonded(self, rows: list[CastRow], u: Numbers) -> tuple[BondedStrands, Value]:
        """These rows as one tendon, and its stiffness. Sections with the same rows share them."""
        last, is_single = max(rows, key=lambda row: row.start), not isinstance(u, np.ndarray)
        if is_single and last.start in self._tendons:
            return self._tendons[last.start]
        name = _("once row {number} is bonded", number=last.index + 1) if last.start else None
        at = Place(self.c, f",b{last.index + 1}", name)
        areas = [where(u >= row.start, row.area, 0.0) for row in rows]
        A_p = at.step("A_p", total(areas), MM2, _("Area of the bonded strands"))
        moment = total(area * row.e for area, row in zip(areas, rows, strict=True))
        e = at.step("e_p", rows[0].e if len(rows) == 1 else moment / A_p, MM, _("Eccentricity"))
        tendon = BondedStrands(A_p, e, self.section.A, self.section.I)
        found = tendon, tendon.stiffness(at)
        if is_single:
            self._tendons[last.start] = found
        return found

    @cached_property
    def ageing(self) -> Ageing:
        c, m = self.c, self.m
        if not self.edition.needs_ageing:
            return Ageing(np.nan, np.nan, m.E_p, self.edition.n)
        h_0, f_cm = notional_size(c, self.outline, self.section.A, m.h), materials.f_cm(c, m.f_ck)
        drying = ageing.Drying(m.f_ck, h_0, m.humidity, m.cement, m.t_0, m.t_final)
        if self.edition.ageing_clause:
            c.note(self.edition.ageing_clause, m.creep is None or m.shrinkage is None)
        phi = ageing.creep_coefficient(c, drying, f_cm) if m.creep is None else m.creep
        eps_cs = ageing.shrinkage_strain(c, drying, f_cm) if m.shrinkage is None else m.shrinkage
        return Ageing(eps_cs, phi, m.E_p, self.edition.n)


class Losses:
    """The strand stresses at `x`, which is `u` from the nearer end."""

    def __init__(self, casting: Casting, at: Place, x: Value, u: Value) -> None:
        self.casting, self.at, self.x, self.u = casting, at, x, u
        self.statics = Statics(casting.loading, at, x)
        furthest = np.max(value_of(u))
        self.rows = [row for row in casting.rows if furthest >= row.start]
        """Those whose bond has begun."""
        self.tendon, self.k = casting.bonded(self.rows, value_of(u))
        self._moments: dict[str, Value] = {}

    def moment(self, loads: ServiceLoads) -> Value:
        if loads.tag not in self._moments:
            moment = self.statics.moment(service_rule(loads))
            title = _("Moment, {loads}", loads=loads.name)
            self._moments[loads.tag] = self.at.step(f"M_{loads.tag}", moment, NMM, title)
        return self._moments[loads.tag]

    @cached_property
    def sigma_p0(self) -> Value:
        casting, M_g = self.casting, self.statics.M_release
        return self.tendon.after_release(self.at, casting.sigma_1, casting.edition.n_0, M_g, self.k)

    @cached_property
    def sigma_inf(self) -> Value:
        casting, edition, m = self.casting, self.casting.edition, self.casting.m
        if m.total_loss is not None:
            typed = minimum(m.sigma_jack * (1 - m.total_loss / 100), self.sigma_p0)
            return self.at.step("sigma_p,inf", typed, MPA, _FINAL, _TYPED_LOSS)
        sigma_p0, tendon = self.sigma_p0, self.tendon
        is_early = edition.creeps_under_self_weight
        M = self.statics.M_release if is_early else self.moment(edition.sustained)
        stress = maximum(self.k * sigma_p0 - M * tendon.e / tendon.I_c, 0)
        title = _("Concrete stress at the strands")
        sigma_c = self.at.step("sigma_cp", stress, MPA, title, _NO_GAIN)
        added = (M - self.statics.M_release) * tendon.e / tendon.I_c
        state = Shortening(
            casting.sigma_1, sigma_p0, sigma_c, tendon.A_p, tendon.A_c, self.k, added
        )
        loss = edition.long_term_loss(self.at, state, casting.ageing)
        return self.at.step("sigma_p,inf", sigma_p0 - loss, MPA, _FINAL)


def outline_of(c: Calc, m: Pretensioned) -> Outline:
    above = [(m.b_top, m.t_top)] if m.has_top_flange else []
    below = [(m.b_bottom, m.t_bottom)] if m.has_bottom_flange else []
    t_w: Value = m.h
    for _width, thickness in above + below:
        t_w = t_w - thickness
    if above or below:
        t_w = c.step("t_w", t_w, MM, _("Depth of the web"))
    return Outline(*zip(*above, (m.b_w, t_w), *below, strict=True))
