"""A station under a code: its shear design, and the tie force that follows from it."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Truth,
    Value,
    anywhere,
    assumption,
    maximum,
    minimum,
    negate,
    total,
    value_of,
    where,
)
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.model.cracks import CrackedStation
from shearkey.elements.pretensioned.model.ultimate import SAME_PLACE, Ultimate
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.standards.aashto.shear import FIRST_SECTION
from shearkey.standards.terms.shear import PrestressedShear
from shearkey.text import _
from shearkey.units import N

_HARPED_TIE = assumption(
    _("In the tie, a harped row counts by its lever arm, and only in the lower half.")
)


class Surveyed(NamedTuple):
    """The plain run in which a station was found to govern, and its place there."""

    stations: "CheckedStation"
    entry: int


class CheckedStation(CrackedStation):
    def __init__(
        self, code: PretensionedCode, ultimate: Ultimate, x: Value, found: Surveyed | None = None
    ) -> None:
        super().__init__(ultimate, x, found and found.stations.solution.at(found.entry))
        self.code, self._found, self._given_x = code, found, x
        self.edge = layout.bearing_edge(code.member)
        self.first_section = first_section(code, ultimate)

    @cached_property
    def wet(self) -> "CheckedStation":
        found = self._found and self._found._replace(stations=self._found.stations.wet)
        return CheckedStation(self.code, self.ultimate.wet, self._given_x, found)

    def is_before(self, place: float) -> Truth:
        before: Truth = value_of(self.u) < place - SAME_PLACE
        return before

    @cached_property
    def shear(self) -> PrestressedShear:
        return self.code.shear(self)

    @property
    def V_web(self) -> Value:
        """To set against the shear resistance."""
        return self.V_Ed if self.code.adds_V_p else self.V_net

    @cached_property
    def web_cracks(self) -> bool:
        """Anywhere along the member."""
        if self._found:
            return self._found.stations.web_cracks
        needs_truss = negate(self.V_web <= self.shear.V_concrete)
        return anywhere(value_of(needs_truss & negate(self.is_before(self.first_section))))

    @cached_property
    def _extra_tension(self) -> Value:
        """Under AASHTO, nearer than the first section it is that section's."""
        is_near = self.is_before(self.first_section)
        if self.code.tie_starts() is None or not anywhere(is_near):
            return self.shear.extra_tension
        self.c.note(FIRST_SECTION)
        length = self.code.member.length

        def at(x: float) -> Value:
            return CheckedStation(self.code, self.ultimate, x).shear.extra_tension

        is_left, near = value_of(self.x) <= length / 2, self.first_section
        if not isinstance(is_left, np.ndarray):
            return at(near if is_left else length - near)
        first = at(near) if is_left.all() else where(is_left, at(near), at(length - near))
        return where(is_near, first, self.shear.extra_tension)

    def _tie(self, shear: Value, from_edge: float | None) -> Value:
        z = self.ultimate.z if self.phi is None else self.phi * self.ultimate.z
        force = minimum(self.M_Ed / z + shear, self.ultimate.M_peak / z)
        if from_edge is None:
            return force
        # The peak moment does not cap the strut that leans on the bearing.
        is_beside = value_of(self.u) <= from_edge + self.prestress.member.h
        return where(is_beside, maximum(force, shear), force)

    @cached_property
    def tie_force(self) -> Value:
        m, code = self.prestress.m, self.code
        if m.knows_stirrups or m.cot_theta is None:
            shear = self._extra_tension
        else:
            shear = code.tie_share() * self.V_Ed * m.cot_theta
            shear = shear if self.phi_v is None else shear / self.phi_v
        return self.c.step(
            "F_Ed", self._tie(shear, code.tie_starts()), N, _("Force in the tie"), code.tie_clause
        )

    @cached_property
    def tie_is_required(self) -> Truth:
        is_cracked = negate(-self.soffit_at_failure <= self.edition.f_crack)
        if (edge := self.code.tie_starts()) is None:
            return is_cracked
        return is_cracked | negate(self.is_before(edge))

    @cached_property
    def end_tie_force(self) -> Value:
        """Where the web has cracked, and the soffit has not."""
        return self.c.step(
            "F_Ed,e", self._tie(self.shear.extra_tension, self.edge), N, _("Force in the tie")
        )

    @cached_property
    def has_end_tie(self) -> bool:
        m = self.code.member
        by_code = self.code.always_ties and not (m.is_slab if m.knows_stirrups else m.is_wide)
        return self.code.tie_starts() is None and (by_code or self.web_cracks)

    @cached_property
    def end_tie_is_required(self) -> Truth:
        return negate(self.tie_is_required | self.is_before(self.edge)) & self.has_end_tie

    @cached_property
    def tie_resistance(self) -> Value:
        forces, a_c, depth = [], self.ultimate.midspan.a_c, self.ultimate.depth
        for row in self.low_rows:
            force = row.area * self.available[self.prestress.bonds[row.index]]
            if row.rise is not None:
                self.c.note(_HARPED_TIE)
                force = self.while_low(
                    row, force * (depth(self.losses.d(row)) - a_c) / (depth(row.d) - a_c)
                )
            forces.append(force)
        return self.c.step(
            "F_Rd", total(forces + self.bar_forces), N, _("Force that can be anchored")
        )


def first_section(code: PretensionedCode, ultimate: Ultimate) -> float:
    """From the end. A load on a ledge, or one that lies so near, starts the check at the face."""
    member, edge = code.member, layout.bearing_edge(code.member)
    place = min(edge + code.first_section(ultimate.prestress), member.length / 2)
    is_near = any(min(load.x, member.length - load.x) <= place for load in member.point_loads)
    return edge if is_near or member.has_ledge else place


def first_where(required: Truth, ratio: Value, stress: Value) -> Value:
    """Ranks the stations that need the check first, and the others by their tension."""
    return where(value_of(required), value_of(ratio), -1e3 - value_of(stress))
