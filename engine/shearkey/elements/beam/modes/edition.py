"""The questions that a code must answer about a beam.

A method's body here is the rule of EN 1992-1-1:2004, for the codes that share or lack it.
"""

from abc import ABC, abstractmethod
from typing import NamedTuple

from shearkey.calc import Calc, Clause, Override, Value, maximum, value_of
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import bars
from shearkey.elements.beam.model.faces import bar_cover
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes import MODES
from shearkey.member.edition import Edition
from shearkey.standards.en1992_2004 import beams, flanges
from shearkey.standards.en1992_2004.bar_spacing import EN_GAP
from shearkey.standards.en1992_2004.cover import c_nom_for_bond
from shearkey.standards.en1992_2004.stability import longest_unbraced
from shearkey.standards.terms.beams import Anchored, BarEnd, FlangeSpan, Flexure, TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.shear import ShearDesign, ShearFindings
from shearkey.standards.terms.spans import SpanRules
from shearkey.standards.terms.torsion import Tube, Twist
from shearkey.units import FormulaUnits, formula_units


class Seated(NamedTuple):
    """What a code may want to know of the support in which bars end."""

    section: BeamSection
    name: str
    width: Value
    M_Rd: Value
    is_twisted: bool
    """The bars carry a torque there."""


class BeamCode(Edition, ABC):
    modes = MODES
    span: SpanRules
    chord_clause: Clause | None = beams.CHORD
    """Of the moment with the pull that shear adds. None if the code has no such check."""
    end_force_clause: Clause = beams.END_FORCE
    hanger_clause: Clause = beams.BORROWED_HANGERS
    slenderness_clause: Clause = beams.BORROWED_SLENDERNESS
    gap_clause: Clause = EN_GAP
    chooses_angle = False
    """Whether the program picks the strut angle, and may steepen it."""

    @abstractmethod
    def combinations(self, m: Beam) -> tuple[Combination, ...]: ...

    @abstractmethod
    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        """Whatever the code's range."""

    def shear_in_scope(self, c: Calc, s: BeamSection) -> ShearDesign:
        """Stops outside the code's range, and gives its warnings."""
        beam, design = s.beam, self.shear(c, s)
        steels = (beam.f_yk, beam.f_ywk) if s.has_stirrups else (beam.f_yk,)
        self.require_materials(c, beam.lambda_, beam.f_ck, *steels)
        design.scope()
        return design

    def further_checks(self, c: Calc, s: BeamSection, found: ShearFindings) -> None:
        found.design.further_checks()

    @abstractmethod
    def flexure(self, c: Calc, m: Beam, units: FormulaUnits) -> Flexure: ...

    def most_compression(self, s: BeamSection) -> Bound | None:
        return None

    def widest_outstand(self, m: Beam, span: FlangeSpan | None) -> Limit | None:
        return flanges.widest_outstand(span) if span else None

    def holding_spacing(self, s: BeamSection, bar: Value) -> Bound:
        """The widest stirrups at which a bar counts in compression."""
        return beams.links_round_compression_bars(bar)

    def held_share(self, beam: Beam, top: bool) -> float:
        return 1.0

    @abstractmethod
    def least_steel(self, c: Calc, m: Beam, face: TensionFace) -> Bound: ...

    def slab_bar_spacing(self, s: BeamSection) -> Bound:
        return beams.slab_bar_spacing(s.h)

    def most_steel(self, s: BeamSection) -> tuple[Value, Bound] | None:
        """The steel that the code limits, and that limit."""
        return maximum(s.bottom.A, s.top.A), beams.most_steel(s.A_drawn)

    @abstractmethod
    def deepest_axis(self, c: Calc, m: Beam, given: Flexure) -> Bound | None:
        """x/d."""

    def least_cover(self, c: Calc, m: Beam, units: FormulaUnits, bar: Value) -> Bound:
        return c_nom_for_bond(c, bar=bar, d_g=m.d_g, delta_c_dev=m.delta_c_dev)

    def longest_unbraced(self, c: Calc, b: Value, h: Value) -> Value:
        return longest_unbraced(b=b, h=h).value

    @abstractmethod
    def tube(self, c: Calc, s: BeamSection, twist: Twist, design: ShearDesign) -> Tube | Override:
        """Or, where only the threshold is known, the state below it."""

    @abstractmethod
    def flange_truss(self, c: Calc, s: BeamSection, given: Flexure) -> flanges.FlangeTruss: ...

    @abstractmethod
    def anchored(self, c: Calc, m: Beam, end: BarEnd, seated: Seated | None = None) -> Anchored:
        """Without `seated`, of a bar that stops in the span."""

    @abstractmethod
    def node_strength(self, c: Calc, m: Beam, units: FormulaUnits) -> Bound: ...

    def share_to_the_support(self, beam: Beam, is_continuous: bool) -> Bound:
        return beams.share_to_the_support(beam.is_slab or beam.b_w >= 5 * beam.h)

    def development(self, beam: Beam, top: bool, bar: float) -> float:
        """In mm: the length after which a straight added bar counts in full."""
        c, units, placed = Calc(), formula_units(beam.inch_pound), bars(beam, top)
        m, length = c.symbols(beam, units), units.length.factor
        gap = min(placed.gap(row.count, row.bar) for _row, row, _inset in placed.added)
        f_yd, cover = self.flexure(c, m, units).f_yd, bar_cover(m)
        end = BarEnd(
            units, bar / length, f_yd, 0, 0, False, top, m.h, cover, cover, max(gap, 1) / length
        )
        return float(value_of(self.anchored(c, m, end).needed)) * length
