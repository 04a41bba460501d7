"""What happens near a support: the control section, and point loads that bear straight on it."""

from dataclasses import dataclass

from shearkey.calc import Calc, Value, minimum, value_of
from shearkey.elements.beam.inputs import Beam, PointLoad
from shearkey.elements.beam.inputs.placement import effective_depth, faces
from shearkey.elements.beam.model.faces import face
from shearkey.standards.terms.spans import SpanRules
from shearkey.units import NEWTON_MM, FormulaUnits


@dataclass(frozen=True)
class Support:
    """Positions are in mm from the centre of support A."""

    beam: Beam
    rules: SpanRules
    name: str
    """A or B."""

    @property
    def inwards(self) -> int:
        return 1 if self.name == "A" else -1

    @property
    def face(self) -> float:
        return faces(self.beam)[self.name == "B"]

    @property
    def is_direct(self) -> bool:
        return self.beam.is_direct(self.name)

    @property
    def takes_struts(self) -> bool:
        """Whether load near it can bear straight on it."""
        return self.is_direct and self.beam.loads_on_top

    def gap(self, load: PointLoad) -> float | None:
        """The clear distance to a point load; None for one that stands over the support."""
        distance = (load.x - self.face) * self.inwards
        return max(distance - load.width / 2, 0) if distance >= 0 and load.P > 0 else None

    def a_v(self, load: PointLoad) -> float:
        """That distance, or the one from the centre of a flexible bearing."""
        if not self.beam.flexible_bearings:
            return self.gap(load) or 0.0
        return max((load.x if self.name == "A" else self.beam.L - load.x) - load.width / 2, 0)

    def has_load_within(self, distance: float) -> bool:
        gaps = map(self.gap, self.beam.point_loads)
        return any(gap is not None and gap <= distance for gap in gaps)

    def depth(self, c: Calc, m: Beam, units: FormulaUnits) -> Value:
        """d beside the support: the smaller one, if the moment may change sign there."""
        beam = self.beam
        if beam.is_cantilever:
            return face(c, beam, m, units, top=True).d
        bottom = face(c, beam, m, units, top=False).d
        hogs = beam.mode == "stations" or min(beam.M_A, beam.M_B) < 0
        return minimum(bottom, face(c, beam, m, units, top=True).d) if hogs else bottom

    def control_position(self, c: Calc, m: Beam, units: FormulaUnits) -> Value:
        distance = self.rules.control_distance(self.depth(c, m, units), m.h)
        return m.width_A / 2 + distance if self.name == "A" else m.L - m.width_B / 2 - distance

    def control(self) -> float:
        """The control section; it is at the face where the shear may not be reduced."""
        beam = self.beam
        x = float(value_of(self.control_position(Calc(), beam, NEWTON_MM)))
        reach, (left, right) = abs(x - self.face), faces(beam)
        # A line load that stops short of the control section is as good as a point load.
        near_ends = (
            (line.end or beam.L) if self.name == "A" else line.start for line in beam.line_loads
        )
        has_patch = any(0 < (end - self.face) * self.inwards <= reach for end in near_ends)
        is_barred = has_patch or self.has_load_within(reach) or reach > (right - left) / 2
        return x if self.takes_struts and not is_barred else self.face

    def reduces(self, load: PointLoad) -> bool:
        beam, rule = self.beam, self.rules.near_loads
        gap = self.gap(load)
        if not (rule and beam.reduces_near_loads and self.takes_struts) or gap is None:
            return False
        between_centres = load.x if self.name == "A" else beam.L - load.x
        d = value_of(self.depth(Calc(), beam, NEWTON_MM))
        return bool((self.a_v(load) if rule.from_faces else between_centres) < 2 * d)

    @property
    def has_overhanging_load(self) -> bool:
        """Whether a point load stands over the support, yet is wide enough to reach the span."""
        return any(
            load.P > 0 and 0 < (self.face - load.x) * self.inwards < load.width / 2
            for load in self.beam.point_loads
        )

    @property
    def has_load_nearby(self) -> bool:
        return self.has_load_within(2 * max(effective_depth(self.beam, t) for t in (False, True)))


def supports(beam: Beam, rules: SpanRules) -> tuple[Support, ...]:
    return tuple(Support(beam, rules, name) for name in beam.support_names)
