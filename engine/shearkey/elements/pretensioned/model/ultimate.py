"""The state at failure: development of the strands, bending, and the force in the tie."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Place,
    Truth,
    Value,
    assumption,
    maximum,
    minimum,
    negate,
    total,
    value_of,
    where,
)
from shearkey.elements.pretensioned.inputs.layout import is_low
from shearkey.elements.pretensioned.inputs.rows import BarRow
from shearkey.elements.pretensioned.model.casting import CastRow, Losses
from shearkey.elements.pretensioned.model.loading import Statics
from shearkey.elements.pretensioned.model.prestress import Bond, Prestress, Station
from shearkey.mechanics.strain_compatibility import (
    Bending,
    BendingResistance,
    NeutralAxis,
    SteelLayer,
    available_stress,
)
from shearkey.standards.en1992_2004.bending import narrowed
from shearkey.standards.terms.prestress import Development
from shearkey.text import _
from shearkey.units import MM, MM2, MM_SPAN, MPA, NMM, ONE, N

_FULLY_DEVELOPED = assumption(
    _("fps is the largest strand stress at midspan, with every strand fully developed.")
)
SAME_PLACE = 1e-6


class PlainFindings(NamedTuple):
    """What a plain run over the whole member has found, for a recorded run to start from."""

    in_tension: bool = False
    """Whether the soffit is ever in tension in service."""
    x_peak: float | None = None
    midspan: NeutralAxis | None = None
    narrows: bool = False
    """Whether the compressed zone narrows towards the top."""


@dataclass(frozen=True)
class CastBars:
    row: BarRow
    place: Place
    area: Value
    d: Value
    l_bd: Value
    is_low: bool


class Ultimate:
    """All that does not vary along the member."""

    def __init__(self, prestress: Prestress, findings: PlainFindings) -> None:
        self.prestress, self.findings = prestress, findings
        self.edition, self.c, self.m = prestress.edition, prestress.c, prestress.m
        self.block = self.edition.block
        self.bars = [self._bars(index) for index in range(len(self.m.bars))]
        middle, f_max = prestress.midspan, self.edition.law.f_max
        self._bending = self.bending(middle, [f_max] * len(middle.rows))
        self.solution = findings.midspan or self._bending.solve().at(0)
        depth = value_of(self.block.depth_factor) * self.solution.x_n
        self.narrows = findings.narrows or (
            not findings.midspan and prestress.casting.outline.narrows_upwards(depth)
        )
        if self.narrows and (clause := self.edition.narrowing_clause):
            self.block = narrowed(self.c, self.block, clause)
            self._bending = replace(self._bending, block=self.block)
            self.solution = findings.midspan or self._bending.solve().at(0)
        reason = _("The whole section in compression cannot balance the strands.")
        self.c.solvable(self.solution.x_n > 0, reason)
        self.midspan = self._bending.resistance(middle.at, self.solution)
        self.sigma_max = f_max
        if self.edition.law.f_py is not None:
            title, stress = _("Strand stress to be developed"), maximum(*self.midspan.stresses)
            self.sigma_max = self.c.step("f_ps", stress, MPA, title, _FULLY_DEVELOPED)
        self.developments: dict[Bond, Development] = {
            bond: self.edition.development(
                bond.row.place, bond.strand, bond.transfer.long, self.sigma_max, findings.in_tension
            )
            for bond in prestress.distinct_bonds
        }

    def _bars(self, index: int) -> CastBars:
        member, given = self.prestress.member, self.m.bars[index]
        at = Place(self.c, f",s{index + 1}", _("bars {number}", number=index + 1))
        row = self.c.symbols(given, suffix=f",{index + 1}")
        area = at.step("A_s", member.bar_area(row.count, row.bar), MM2, _("Area"))
        d = at.step("d_s", self.m.h - row.y, MM, _("Effective depth"))
        length = self.edition.bar_anchorage(row.bar, self.edition.has_good_bond(given.y))
        l_bd = at.step("l_a", length, MM, _("Length to anchor"))
        return CastBars(row, at, area, d, l_bd, is_low(member, given.y))

    def _anchored(self, bars: CastBars, here: Losses) -> SteelLayer:
        row, u, stress = bars.row, here.u, self.edition.f_yd
        from_end = None if row.anchored else u - self.m.cover
        to_cut = None if row.length is None else row.length - u
        if from_end is not None or to_cut is not None:
            stress = stress * self.edition.bar_share(from_end, to_cut, bars.l_bd, bars.d, row.bar)
        at = here.at.within(bars.place)
        limit = at.step(
            "sigma_av", stress, MPA, _("Stress that can be anchored"), self.edition.bar_clause
        )
        return SteelLayer(bars.place, bars.area, bars.d, limit, bars.is_low)

    def bending(self, here: Losses, limits: list[Value]) -> Bending:
        """`limits` go with the rows whose bond has begun."""
        edition, rule = self.edition, self.m.slip_rule
        stress = here.sigma_inf if edition.gamma_p is None else edition.gamma_p * here.sigma_inf
        prestrain = here.at.step("epsilon_p,inf", stress / self.m.E_p, ONE, _("Prestrain"))
        strands = [
            SteelLayer(row.place, row.area, row.d, limit, row.is_low, prestrain)
            for row, limit in zip(here.rows, limits, strict=True)
        ]
        bars = [self._anchored(bars, here) for bars in self.bars]
        may_slip = edition.lets_strands_slip if rule == "auto" else rule == "capped"
        return Bending(
            self.prestress.casting.outline, self.block, edition.law, strands, bars, may_slip
        )

    @cached_property
    def low_rows(self) -> list[CastRow]:
        return [row for row in self.prestress.casting.rows if row.is_low]

    @cached_property
    def low_area(self) -> Value:
        area = total(row.area for row in self.low_rows)
        return self.c.step("A_p,low", area, MM2, _("Area of the lower strands"))

    @cached_property
    def d_p(self) -> Value:
        depth = total(row.area * row.d for row in self.low_rows) / self.low_area
        return self.c.step("d_p", depth, MM, _("Depth of the lower strands"))

    @property
    def d_max(self) -> Value:
        return max((row.d for row in self.low_rows), key=value_of)

    @cached_property
    def z(self) -> Value:
        steel = zip(self.midspan.forces, (*self._bending.strands, *self._bending.bars), strict=True)
        low = [(force, row.d) for force, row in steel if row.is_low]
        depth = total(force * d for force, d in low) / total(force for force, _d in low)
        return self.c.step("z", depth - self.midspan.a_c, MM, _("Lever arm at midspan"))

    def phi(self, at: Place, x_n: Value) -> "Value | None":
        if self.edition.shear_phi is None:
            return None
        strain = self.block.eps_cu * (self.d_max - x_n) / x_n
        eps_t = at.step("epsilon_t", strain, ONE, _("Net tensile strain"))
        return self.edition.phi(at, eps_t)

    @cached_property
    def midspan_phi(self) -> "Value | None":
        return self.phi(self.prestress.midspan.at, self.midspan.x_n)

    @cached_property
    def M_peak(self) -> Value:
        prestress, x = self.prestress, self.findings.x_peak
        if x is None or x == prestress.member.length / 2:
            return design_moment(prestress, prestress.midspan.at, prestress.midspan.statics)
        at = Place(self.c, ",max", _("at the peak"))
        position = at.step("x_s", x, MM_SPAN, _("Position"))
        return design_moment(prestress, at, Statics(prestress.casting.loading, at, position))


def design_moment(prestress: Prestress, at: Place, statics: Statics) -> Value:
    edition = prestress.edition
    moment = statics.moment(edition.design_loads)
    return at.step("M_Ed", moment, NMM, _("Design moment"), edition.design_loads.clause)


class DesignStation(Station):
    """A recorded run is given the `solution` that a plain run found there."""

    def __init__(self, ultimate: Ultimate, x: Value, solution: NeutralAxis | None = None) -> None:
        super().__init__(ultimate.prestress, x)
        self.ultimate, self._solution = ultimate, solution

    @cached_property
    def M_Ed(self) -> Value:
        return design_moment(self.prestress, self.losses.at, self.losses.statics)

    @cached_property
    def V_Ed(self) -> Value:
        shear = self.losses.statics.shear(self.edition.design_loads)
        return self.c.step(
            "V_Ed", shear, N, _("Design shear force"), self.edition.design_loads.clause
        )

    @cached_property
    def available(self) -> dict[Bond, Value]:
        found = {}
        for bond in dict.fromkeys(self.prestress.bonds[row.index] for row in self.losses.rows):
            row, (l_t, l_d) = bond.row, self.ultimate.developments[bond]
            s = self.u
            if row.start:
                s = row.place.step("s_b", maximum(self.embedment(row), 0), MM, _("Bonded length"))
            stress = available_stress(s, l_t, l_d, bond.strand.sigma_inf, self.ultimate.sigma_max)
            title = _("Stress that can be anchored")
            found[bond] = row.place.step("sigma_av", stress, MPA, title, self.edition.curve_clause)
        return found

    @cached_property
    def bending(self) -> Bending:
        limits = [self.available[self.prestress.bonds[row.index]] for row in self.losses.rows]
        return self.ultimate.bending(self.losses, limits)

    @cached_property
    def solution(self) -> NeutralAxis:
        if (found := self._solution) is not None:
            # The survey numbers every row; here those still in their sleeves are left out.
            rows = self.losses.rows
            places = {row.index: place for place, row in enumerate(rows) if row.is_low}
            first = min(places.values(), default=-1)
            return found._replace(leader=places.get(int(found.leader), first))
        solved = self.bending.solve()
        return solved if isinstance(self.x, np.ndarray) else solved.at(0)

    @cached_property
    def resistance(self) -> BendingResistance:
        if self.losses is self.prestress.midspan and self._is_developed:
            return self.ultimate.midspan  # so that the sheet works it out once
        return self.bending.resistance(self.at, self.solution)

    @property
    def _is_developed(self) -> bool:
        full = value_of(self.ultimate.sigma_max)
        return all(value_of(stress) >= full for stress in self.available.values())

    @cached_property
    def phi(self) -> "Value | None":
        """A section that fails by slip is no more ductile than the same one fully developed."""
        here, middle = self.ultimate.phi(self.at, self.resistance.x_n), self.ultimate.midspan_phi
        if here is None or middle is None:
            return None
        last = max(self.prestress.bonds, key=lambda bond: bond.row.start)
        l_d = self.ultimate.developments[last].l_d
        phi = self.c.step("phi_f", minimum(here, middle), ONE, _("Strength reduction factor"))
        return self.edition.phi_near_end(
            self.at, phi, self.embedment(last.row), last.transfer.long, l_d
        )

    @cached_property
    def M_Rd(self) -> Value:
        M_R = self.resistance.M_R
        if self.phi is None:
            return M_R
        return self.c.step("phi M_n", self.phi * M_R, NMM, _("Design bending resistance"))

    @cached_property
    def soffit_at_failure(self) -> Value:
        """As if uncracked."""
        stage = _("design loads")
        return self.stress("bot", "Ed", stage, self.final, self.edition.gamma_p, self.M_Ed)

    @cached_property
    def phi_v(self) -> "Value | None":
        """Sleeves count until their row is developed."""
        developments = self.ultimate.developments.items()
        ends = [bond.row.start + value_of(l.l_d) for bond, l in developments if bond.row.start]
        return self.edition.phi_in_shear(self.at, value_of(self.u) < max(ends, default=0))

    @cached_property
    def tie_force(self) -> Value:
        m, edition, z = self.prestress.m, self.edition, self.ultimate.z
        V, phi, phi_v = self.V_Ed, self.phi, self.phi_v
        shear = edition.tie_share() * V * m.cot_theta
        if phi is not None and phi_v is not None:
            z, shear = phi * z, shear / phi_v
        force = minimum(self.M_Ed / z + shear, self.ultimate.M_peak / z)
        if (edge := edition.tie_starts()) is not None:
            # The peak moment does not cap the strut that leans on the bearing.
            is_beside = value_of(self.u) <= edge + self.prestress.member.h
            force = where(is_beside, maximum(force, shear), force)
        return self.c.step("F_Ed", force, N, _("Force in the tie"), edition.tie_clause)

    @cached_property
    def tie_is_required(self) -> Truth:
        is_cracked = negate(-self.soffit_at_failure <= self.edition.f_crack)
        if (edge := self.edition.tie_starts()) is None:
            return is_cracked
        is_beyond: Truth = value_of(self.u) >= edge - SAME_PLACE
        return is_cracked | is_beyond

    @property
    def bar_forces(self) -> list[Value]:
        return [bars.area * bars.limit for bars in self.bending.bars if bars.is_low]

    @cached_property
    def tie_resistance(self) -> Value:
        strands = [row.area * row.limit for row in self.bending.strands if row.is_low]
        force = total(strands + self.bar_forces)
        return self.c.step("F_Rd", force, N, _("Force that can be anchored"))
