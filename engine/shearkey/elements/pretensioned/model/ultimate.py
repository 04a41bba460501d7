"""The state at failure: development of the strands, bending, and the force in the tie."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Place,
    Value,
    assumption,
    maximum,
    minimum,
    total,
    value_of,
)
from shearkey.elements.pretensioned.inputs.layout import is_harped, is_low
from shearkey.elements.pretensioned.inputs.rows import BarRow
from shearkey.elements.pretensioned.model.casting import CastRow, Losses
from shearkey.elements.pretensioned.model.laws import MATERIALS
from shearkey.elements.pretensioned.model.loading import LoadRule, Statics
from shearkey.elements.pretensioned.model.prestress import BOND, Bond, Prestress, Station
from shearkey.mechanics.outline import Outline
from shearkey.mechanics.span import ShearAndMoment
from shearkey.mechanics.strain_compatibility import (
    Bending,
    BendingResistance,
    NeutralAxis,
    SteelLayer,
    StressBlock,
    available_stress,
)
from shearkey.standards.en1992_2004.bending import narrowed
from shearkey.standards.terms.prestress import Development
from shearkey.text import _
from shearkey.units import MM, MM2, MM_SPAN, MPA, NMM, ONE, N

_FULLY_DEVELOPED = assumption(
    _("fps is the largest strand stress at midspan, with every strand fully developed.")
)
UNBALANCED = _("The whole section in compression cannot balance the strands.")
SAME_PLACE = 1e-6


class PlainFindings(NamedTuple):
    """What a plain run over the whole member has found, for a recorded run to start from."""

    tension: float = 0.0
    """The largest at the soffit in service."""
    x_peak: float | None = None
    bow: float = 0.0
    """The integral that gives the camber from the prestress at release."""
    midspan: NeutralAxis | None = None
    narrows: bool = False
    """Whether the compressed zone narrows towards the top."""
    wet: "PlainFindings | None" = None
    """Of the bare member under its wet topping."""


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

    def __init__(self, prestress: Prestress, findings: PlainFindings, is_wet: bool = False) -> None:
        self.prestress, self.findings, self.is_wet = prestress, findings, is_wet
        self.edition, self.c, self.m = prestress.edition, prestress.c, prestress.m
        self.composite = None if is_wet else prestress.casting.composite
        self.loads = self.edition.design_loads
        if is_wet:
            self.loads = self.loads._replace(tag="wet", name=_("wet topping"), is_wet=True)
        with self.c.heading(MATERIALS):
            self.block, self.outline = self._concrete()
            f_max = self.edition.law.f_max
        with self.c.heading(BOND):
            self.bars = [self._bars(index) for index in range(len(self.m.bars))]
        with self.c.heading(_("Bare member at midspan") if is_wet else _("Failure at midspan")):
            self._at_midspan(f_max)
        with self.c.heading(BOND):
            self.developments: dict[Bond, Development] = {
                bond: self.edition.development(
                    bond.row.place,
                    bond.strand,
                    bond.transfer.long,
                    self.sigma_max,
                    findings.tension > 0,
                )
                for bond in prestress.distinct_bonds
            }

    def _concrete(self) -> tuple[StressBlock, Outline]:
        """A topping gives the block, and the member is then as much wider as it is stronger."""
        own, outline = self.edition.block, self.prestress.casting.outline
        if self.composite is None:
            return own, outline
        block = self.edition.of_topping(lambda laws: laws.block)
        title = _("Strength of the member over the topping's")
        ratio = self.c.step("k_b", own.stress / block.stress, ONE, title)
        return block, outline.topped(self.composite.bands, ratio)

    def depth(self, d: Value) -> Value:
        """From the top of any topping that acts, given that from the top of the member."""
        return d + self.composite.t if self.composite else d

    def _narrows(self) -> bool:
        depth = value_of(self.block.depth_factor) * self.solution.x_n
        bare = self.prestress.casting.outline
        return (bare.topped(self.composite.bands) if self.composite else bare).narrows_upwards(
            depth
        )

    @cached_property
    def wet(self) -> "Ultimate":
        found = self.findings.wet or PlainFindings(self.findings.tension)
        return Ultimate(self.prestress, found, is_wet=True)

    @property
    def solved_findings(self) -> PlainFindings:
        wet = self.wet.solved_findings if self.composite else None
        return self.findings._replace(midspan=self.solution, narrows=self.narrows, wet=wet)

    def _at_midspan(self, f_max: Value) -> None:
        findings, middle = self.findings, self.prestress.midspan
        self._bending = self.bending(middle, [f_max] * len(middle.rows))
        self.solution = findings.midspan or self._bending.solve().at(0)
        self.narrows = findings.narrows if findings.midspan else self._narrows()
        if self.narrows and (clause := self.edition.narrowing_clause):
            self.block = narrowed(self.c, self.block, clause)
            self._bending = replace(self._bending, block=self.block)
            self.solution = findings.midspan or self._bending.solve().at(0)
        self.c.solvable(self.solution.x_n > 0, UNBALANCED)
        self.midspan = self._bending.resistance(middle.at, self.solution)
        self.sigma_max = f_max
        if self.edition.law.f_py is not None:
            title, stress = _("Strand stress to be developed"), maximum(*self.midspan.stresses)
            self.sigma_max = self.c.step("f_ps", stress, MPA, title, _FULLY_DEVELOPED)

    def _bars(self, index: int) -> CastBars:
        member, given = self.prestress.member, self.m.bars[index]
        at = Place(self.c, f",s{index + 1}", _("bars {number}", number=index + 1))
        row = self.c.symbols(given, suffix=f",{index + 1}")
        area = at.step("A_s", member.bar_area(row.count, row.bar), MM2, _("Area"))
        d = at.step("d_s", self.depth(self.m.h - row.y), MM, _("Effective depth"))
        length = self.edition.bar_anchorage(row.bar, self.edition.has_good_bond(given.y))
        l_bd = at.step("l_a", length, MM, _("Length to anchor"))
        return CastBars(row, at, area, d, l_bd, is_low(member, given.y))

    def anchored(self, bars: CastBars, here: Losses) -> SteelLayer:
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
            SteelLayer(row.place, row.area, self.depth(here.d(row)), limit, row.is_low, prestrain)
            for row, limit in zip(here.rows, limits, strict=True)
        ]
        bars = [self.anchored(bars, here) for bars in self.bars]
        may_slip = edition.lets_strands_slip if rule == "auto" else rule == "capped"
        return Bending(self.outline, self.block, edition.law, strands, bars, may_slip)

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
        return self.c.step("d_p", self.depth(depth), MM, _("Depth of the lower strands"))

    @property
    def d_max(self) -> Value:
        return max((row.d for row in self.low_rows), key=value_of)

    @cached_property
    def z(self) -> Value:
        steel = zip(self.midspan.forces, (*self._bending.strands, *self._bending.bars), strict=True)
        low = [(force, row.d) for force, row in steel if row.is_low]
        depth = total(force * d for force, d in low) / total(force for force, _d in low)
        return self.c.step("z", depth - self.midspan.a_c, MM, _("Lever arm at midspan"))

    def phi(self, here: Losses, x_n: Value) -> "Value | None":
        if self.edition.shear_phi is None:
            return None
        at, depths = here.at, [here.d(row) for row in self.low_rows]
        d = maximum(*depths) if is_harped(self.prestress.member) else self.d_max
        strain = self.block.eps_cu * (self.depth(d) - x_n) / x_n
        eps_t = at.step("epsilon_t", strain, ONE, _("Net tensile strain"))
        return self.edition.phi(at, eps_t)

    @cached_property
    def midspan_phi(self) -> "Value | None":
        return self.phi(self.prestress.midspan, self.midspan.x_n)

    @cached_property
    def M_peak(self) -> Value:
        prestress, x = self.prestress, self.findings.x_peak
        if x is None or x == prestress.member.length / 2:
            return design_moment(self.loads, prestress.midspan.at, prestress.midspan.statics)
        at = Place(self.c, ",max", _("at the peak"))
        position = at.step("x_s", x, MM_SPAN, _("Position"))
        return design_moment(self.loads, at, Statics(prestress.casting.loading, at, position))


def design_moment(loads: LoadRule, at: Place, statics: Statics) -> Value:
    moment = maximum(statics.moment(loads), 0) if loads.is_wet else statics.moment(loads)
    return at.step("M_Ed", moment, NMM, _("Design moment"), loads.clause)


class DesignStation(Station):
    """A recorded run is given the `solution` that a plain run found there."""

    def __init__(self, ultimate: Ultimate, x: Value, solution: NeutralAxis | None = None) -> None:
        super().__init__(ultimate.prestress, x)
        self.ultimate, self._solution = ultimate, solution

    @cached_property
    def M_Ed(self) -> Value:
        return design_moment(self.ultimate.loads, self.losses.at, self.losses.statics)

    @cached_property
    def V_Ed(self) -> Value:
        shear = self.losses.statics.shear(self.ultimate.loads)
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
        here, middle = (
            self.ultimate.phi(self.losses, self.resistance.x_n),
            self.ultimate.midspan_phi,
        )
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
    def on_bare(self) -> ShearAndMoment:
        """The design actions that do not reach a composite section."""
        if self.ultimate.composite is None:
            return ShearAndMoment(self.V_Ed, self.M_Ed)
        V, M = self.losses.statics.on_bare(self.ultimate.loads)
        V = self.c.step("V_Ed,1", V, N, _("Design shear on the bare member"))
        return ShearAndMoment(
            V, self.c.step("M_Ed,1", M, NMM, _("Design moment on the bare member"))
        )

    @cached_property
    def soffit_at_failure(self) -> Value:
        """As if uncracked."""
        composite, M = self.ultimate.composite, self.on_bare.M
        later = -(self.M_Ed - M) / composite.W_bottom if composite else None
        return self.stress(
            "bot", "Ed", _("design loads"), self.final, self.edition.gamma_p, M, later
        )

    @cached_property
    def phi_v(self) -> "Value | None":
        """Sleeves count until their row is developed."""
        developments = self.ultimate.developments.items()
        ends = [bond.row.start + value_of(l.l_d) for bond, l in developments if bond.row.start]
        return self.edition.phi_in_shear(self.at, value_of(self.u) < max(ends, default=0))
