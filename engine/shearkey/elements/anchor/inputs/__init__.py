"""An anchorage and its load cases."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from shearkey.elements.anchor.inputs import hints
from shearkey.elements.anchor.inputs.approvals import ApprovalFields
from shearkey.elements.anchor.inputs.conditions import (
    CAST_IN,
    HAS_PROFILE,
    HEADED,
    UNDERCUT,
    chosen,
)
from shearkey.elements.anchor.inputs.fastening import MOST_ANCHORS, FasteningFields, Position
from shearkey.elements.anchor.inputs.options import OptionFields
from shearkey.elements.anchor.inputs.reinforcement import ReinforcementFields
from shearkey.elements.anchor.inputs.steelwork import SteelworkFields
from shearkey.inputs import Path, Problem, Record, fields_of, number
from shearkey.mechanics.anchor_plan import EDGES, AnchorPlan, Edge, Extent, Point, circle, grid
from shearkey.mechanics.profile import Profile
from shearkey.member.code_inputs import ACI
from shearkey.member.factors import (
    FollowsAnnex,
    NominalAreas,
)
from shearkey.text import Text, _
from shearkey.units import IN, MM, NMM, ONE, N, Quantity

__all__ = ["Anchorage", "Loads", "Position"]


class Anchorage(
    OptionFields,
    ApprovalFields,
    ReinforcementFields,
    SteelworkFields,
    FasteningFields,
    NominalAreas,
    FollowsAnnex,
):
    code: str = "en1992-4-2018"

    @property
    def is_cast_in(self) -> bool:
        return CAST_IN(self)

    @property
    def inch_pound(self) -> bool:
        return ACI(self) and self.aci_edition == "us"

    @property
    def has_head(self) -> bool:
        return HEADED(self)

    @property
    def can_blow_out(self) -> bool:
        return HEADED(self) or UNDERCUT(self)

    @property
    def clear_gap(self) -> float:
        return self.gap if self.mounting in ("grout", "stand-off") else 0.0

    @property
    def head_outline(self) -> str:
        """Round, square or hexagon."""
        if self.head_shape == "standard" and self.anchor_type == "welded-stud":
            return "round"
        return self.head_shape if self.head_shape in ("round", "square") else "hexagon"

    @property
    def head_proportions(self) -> tuple[float, float]:
        """Size and thickness over d, where they are not typed. Standard nuts and studs are no
        smaller; a round or square head on a bolt is a washer to be specified."""
        if self.anchor_type == "welded-stud":
            return 1.5, 0.4
        return (1.5 if self.head_outline == "hexagon" else 2.0), 0.6

    @property
    def head_allowance(self) -> float:
        return IN.factor / 8 if self.head_shape == "heavy-hex" else 0.0

    @property
    def head(self) -> tuple[float, float]:
        """Size and thickness."""
        if not self.has_head:
            return self.d, 0.0
        size, thickness = self.head_proportions
        return self.d_h or size * self.d + self.head_allowance, self.t_h or thickness * self.d

    @property
    def plate(self) -> Extent:
        return Extent(-self.b_x / 2, self.b_x / 2, -self.b_y / 2, self.b_y / 2)

    @property
    def profile(self) -> Profile | None:
        if not HAS_PROFILE(self):
            return None
        kind, depth, centre = self.attachment, self.profile_depth, (self.profile_x, self.profile_y)
        width = {"tube": depth, "flat": self.web}.get(kind, self.profile_width)
        flange = self.flange if self.uses("flange") else self.web
        return Profile(kind, depth, width, flange, self.web, "xy".index(self.profile_axis), centre)

    @property
    def fillet_leg(self) -> float:
        if self.uses("throat"):
            return math.sqrt(2) * self.throat
        return self.weld_leg if self.uses("weld_leg") else 0.0

    @property
    def lug_axes(self) -> tuple[int, ...]:
        """Those along which a lug takes the shear."""
        return (
            {"x": (0,), "y": (1,), "cross": (0, 1)}[self.lug_direction]
            if self.uses("lug_direction")
            else ()
        )

    @property
    def lugs(self) -> list[Extent]:
        t, b = self.lug_thickness / 2, self.lug_width / 2
        return [Extent(-b, b, -t, t) if axis else Extent(-t, t, -b, b) for axis in self.lug_axes]

    def plan(self) -> AnchorPlan:
        slotted: set[int] = set()
        if self.layout == "grid":
            points = grid(self.n_x, self.n_y, self.s_x, self.s_y)
        elif self.layout == "circle":
            points = circle(self.n_circle, self.d_circle, self.first_angle)
        else:
            points = tuple((row.x, row.y) for row in self.positions)
            slotted = {index for index, row in enumerate(self.positions) if row.slotted}
        concrete = Extent(*(self._edge_at(edge, points) for edge in EDGES))
        return AnchorPlan(
            points, tuple(i for i in range(len(points)) if i not in slotted), concrete
        )

    def _edge_at(self, edge: Edge, points: Sequence[Point]) -> float:
        coordinate: float | None = getattr(self, edge.name)
        if coordinate is not None:
            return coordinate
        outer = max(edge.sign * point[edge.axis] for point in points)
        return edge.sign * (outer + (getattr(self, "c_" + edge.name) or math.inf))

    def edge_field(self, edge: Edge) -> str:
        """The input that places it."""
        return "c_" + edge.name if getattr(self, edge.name) is None else edge.name

    def edge_moved(self, edge: Edge, outwards: float) -> dict[str, float]:
        name = self.edge_field(edge)
        sign = edge.sign if name == edge.name else 1
        return {name: round(getattr(self, name) + sign * outwards, 6)}

    def uses(self, name: str) -> bool:
        return fields_of(Anchorage)[name].applies(self)

    def ticked(self, name: str) -> bool:
        """A switch that is hidden counts as off."""
        return bool(getattr(self, name)) and self.uses(name)

    def has_bars_at(self, edge: Edge) -> bool:
        return self.shear_bars != "none" and self.shear_edge in ("all", edge.key)

    def problems(self) -> Iterator[Problem]:
        if self.layout == "grid" and self.n_x * self.n_y > MOST_ANCHORS:
            yield Problem(("n_x",), _("There may be up to {most} anchors.", most=MOST_ANCHORS))
        else:
            yield from list(self._layout_problems()) or self._steelwork_problems()
        for name, is_wrong, message in self._size_rules():
            if is_wrong and self.uses(name):
                yield Problem((name,), message)

    def _size_rules(self) -> Iterator[tuple[str, bool, Text]]:
        size, thickness = self.head
        outside = _("This reaches beyond the depth of the member.")
        yield "h_ef", self.h_ef + thickness >= self.h, outside
        yield "bar_depth", (self.bar_depth or 0) > self.h, outside
        yield "lug_depth", self.lug_depth >= self.h, outside
        yield "d_member", (self.d_member or 0) > self.h, outside
        inverted = _("The yield strength exceeds the tensile strength.")
        yield "f_yk", self.f_yk > self.f_uk, inverted
        yield "f_u_plate", self.f_y_plate > self.f_u_plate, inverted
        too_large = (self.A_s or 0) > 1.005 * math.pi * self.d**2 / 4
        yield "A_s", too_large, _("This is more than the whole shank. Clear it to derive it.")
        yield "d_h", size <= self.d, _("The head must be wider than the shank.")

    def _steelwork_problems(self) -> Iterator[Problem]:
        plan, profile = self.plan(), self.profile
        room = self.plate.within(plan.concrete)
        if any(lug.within(room) != lug for lug in self.lugs):
            yield Problem(("lug_width",), _("The lug must lie under the plate, in the concrete."))
        elif any(lug.distance(point) < self.d / 2 for lug in self.lugs for point in plan.points):
            yield Problem(("lug_width",), _("The lug runs into an anchor."))
        if profile is None:
            return
        if profile.kind != "flat" and 2 * profile.flange >= profile.depth:
            yield Problem(("profile_depth",), _("The walls leave nothing between them."))
        elif profile.kind != "flat" and 2 * profile.web >= profile.width:
            yield Problem(("web",), _("The walls leave nothing between them."))
        elif max(map(self.plate.distance, profile.extent.corners)) > 1e-6:
            yield Problem(("profile_depth",), _("The profile must stand within the plate."))
        elif self.anchor_type != "welded-stud":
            nearest = min(plan.anchors, key=lambda index: profile.clearance(plan.points[index]))
            if profile.clearance(plan.points[nearest]) < self.d - 1e-6:
                message = _(
                    "The nut of anchor {number} needs {room} from its axis to the profile.",
                    number=nearest + 1,
                    room=Quantity(self.d, MM),
                )
                yield Problem(("profile_depth",), message)

    def _layout_problems(self) -> Iterator[Problem]:
        plan = self.plan()
        for index, point in enumerate(plan.points):
            touching = [p for p in plan.points[:index] if math.dist(p, point) <= self.head[0]]
            if touching:
                message = _("Anchor {number} touches another.", number=index + 1)
                yield Problem(self._spacing_field(index, touching[0][0] == point[0]), message)
                break
        for axis, name in enumerate(("b_x", "b_y")):
            needed = 2 * max(abs(point[axis]) for point in plan.points) + self.d
            if getattr(self, name) <= needed:
                size = Quantity(needed, MM)
                message = _("To hold the anchors the plate must exceed {size}.", size=size)
                yield Problem((name,), message)
        for edge in plan.edges:
            spare = plan.distance(edge, plan.anchors) - self.d / 2
            if spare <= 0:
                ((name, at),) = self.edge_moved(edge, -spare).items()
                limit = Quantity(at, MM)
                message = _(
                    "An anchor is outside the concrete: the edge must lie beyond {limit}.",
                    limit=limit,
                )
                yield Problem((name,), message)

    def _spacing_field(self, index: int, along_y: bool) -> Path:
        if self.layout == "free":
            return "positions", index, "x"
        return ("d_circle" if self.layout == "circle" else "s_y" if along_y else "s_x",)


_force = partial(number, unit=N, default=0, limits=(-1e8, 1e8))
_moment = partial(number, unit=NMM, default=0, limits=(-1e11, 1e11))
_HEADERS = {
    "N": ("N", "Nd", "Nu", "Nua", "Nsd"),
    "V_x": ("VxEd", "VEdx", "Vxd", "Vdx", "Vux", "Vuax", "Vsdx"),
    "V_y": ("VyEd", "VEdy", "Vyd", "Vdy", "Vuy", "Vuay", "Vsdy"),
    "M_x": ("MxEd", "MEdx", "Mxd", "Mdx", "Mux", "Msdx"),
    "M_y": ("MyEd", "MEdy", "Myd", "Mdy", "Muy", "Msdy"),
    "T": ("T", "Td", "Tu", "Tsd", "Mt"),
}


class Loads(Record):
    N: float = _force(
        "N_Ed",
        _("Axial force"),
        help=hints.AXIAL_FORCE,
        aliases=_HEADERS["N"],
        american=("N_ua", None),
    )
    V_x: float = _force(
        "V_x",
        _("Shear along x"),
        help=hints.V_X,
        aliases=_HEADERS["V_x"],
        american=("V_ua,x", None),
    )
    V_y: float = _force(
        "V_y",
        _("Shear along y"),
        help=hints.V_Y,
        aliases=_HEADERS["V_y"],
        american=("V_ua,y", None),
    )
    M_x: float = _moment(
        "M_x", _("Moment about x"), help=hints.M_X, aliases=_HEADERS["M_x"], american=("M_ux", None)
    )
    M_y: float = _moment(
        "M_y", _("Moment about y"), help=hints.M_Y, aliases=_HEADERS["M_y"], american=("M_uy", None)
    )
    T: float = _moment(
        "T_Ed", _("Torsion"), help=hints.TORSION, aliases=_HEADERS["T"], american=("T_u", None)
    )
    E: float = number(
        "E",
        _("Earthquake"),
        ONE,
        0,
        (0, 1),
        when=chosen("earthquake", "marked"),
        was=0.0,
        help=hints.IS_EARTHQUAKE,
    )
