"""A web in shear, and what every code's shear design says about it."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np

from shearkey.calc import (
    Array,
    Calc,
    Clause,
    Override,
    Truth,
    Value,
    assumption,
    maximum,
    minimum,
    value_of,
    where,
)
from shearkey.text import _
from shearkey.units import NEWTON_MM, FormulaUnits

_COLUMN = assumption(_("An axial force that alone would crush the section is out of range."))
_NO_MOMENT = _(
    "A load case has no bending moment. By this method the resistance falls as the moment grows, "
    "so enter the moment that acts with the shear."
)


class Titles:
    """Of the lines, and the reasons, that several codes have."""

    CONCRETE_ALONE = _("Resistance without shear reinforcement")
    CONCRETE_SHARE = _("Shear carried by the concrete")
    CONCRETE_WITH = _("Concrete term with minimum stirrups")
    CONCRETE_WITHOUT = _("Concrete term with less than minimum stirrups")
    STIRRUP_SHARE = _("Shear carried by the stirrups")
    RESISTANCE = _("Shear resistance")
    CRUSHING = _("Shear that crushes the web")
    MOST_SHEAR = _("Most shear that the section can take")
    INCLINATION = _("Strut inclination")
    MINIMUM = _("Minimum stirrups")
    EXTRA_TENSION = _("Extra tension in the main bars")
    SHIFT = _("Shift of the moment diagram")
    STEEL_RATIO = _("Ratio of tension steel")
    CONCRETE_SUFFICES = _("The concrete alone carries the shear, and this member needs no minimum.")
    NO_TENSION_STEEL = _("This method needs main bars in the face that is in tension.")


@dataclass(frozen=True, kw_only=True)
class WebActions:
    """Magnitudes, but for `N`, which is positive in compression."""

    V: Value
    M: Value
    N: Value
    V_0: Value
    """Near a support `V` and `M` may be reduced, or be those of the control section. `V_0` and
    `M_0` never are. Where nothing is reduced, `V_0` is the very same object as `V`."""
    M_0: Value
    M_peak: "Value | None" = None
    """The moment that bounds the force in the tension chord."""
    a_v: "Value | None" = None
    """Clear distance from the support to a point load that was reduced; negative if none."""
    M_is_typed: bool = False
    """A moment of zero may then be an omission."""
    T: "Value | None" = None
    """The torque, if any load case has one."""
    cot_most: "Value | None" = None
    """A limit on the automatic cot θ, where another check needs a steeper strut."""

    @property
    def is_reduced(self) -> bool:
        return self.V_0 is not self.V


@dataclass(frozen=True, kw_only=True)
class Web(WebActions):
    """A section under its actions, in `units`. Only ACI 318 takes any but N and mm."""

    units: FormulaUnits = NEWTON_MM
    b_w: Value
    h: Value
    d: Value
    A_c: Value
    f_ck: Value
    d_g: Value
    lambda_: Value = 1.0
    is_slab: bool = False
    f_yk: Value
    A_sl: Value
    bar: Value
    """The diameter of the tension bars."""
    A_sc: Value
    """The bars of the other face."""
    has_stirrups: bool
    f_ywk: Value
    stirrup: Value
    legs: Value
    s: Value
    a_w: Value
    """Stirrup area per length; zero if there are none."""
    alpha: Value = 90.0
    c_1: Value = 0.0
    """From the surface to the centre of a corner bar. Only a torque needs it."""

    @property
    def is_wide(self) -> bool:
        """A slab by its proportions."""
        return bool(self.b_w >= 5 * self.h)


class Need(NamedTuple):
    a_w: Value
    """For strength alone, without the minimum. It means nothing above `V_limit`."""
    V_limit: Value
    """The most that the web takes, whatever the stirrups."""


class Minimum(NamedTuple):
    a_w: Value
    clause: Clause
    waiver: Override | None = None


class Spacings(NamedTuple):
    along: Value
    across: Value
    clause_along: Clause
    clause_across: Clause

    def named(self, c: Calc, w: Web) -> "Spacings":
        """With each limit as a line of the sheet."""
        title, unit = _("Largest spacing along the beam"), w.units.length
        along = c.step("s_l,max", self.along, unit, title, self.clause_along)
        title = _("Largest spacing of the legs")
        across = c.step("s_t,max", self.across, unit, title, self.clause_across)
        return self._replace(along=along, across=across)


class Chord(NamedTuple):
    z: Value
    extra_tension: Value
    shift: Value
    f_yd: Value
    clause: Clause | None = None
    """Given where the code checks the chord as part of shear design."""
    symbol: str = "F_td"

    def force(self, c: Calc, w: Web) -> Value:
        force = w.M_0 / self.z + self.extra_tension
        if w.M_peak is not None:
            force = where(w.M_peak > 0, minimum(force, w.M_peak / self.z), force)
        title = _("Tension in the main bars")
        return c.step(self.symbol, maximum(force - w.N / 2, 0), w.units.force, title, self.clause)


class ShearDesign(ABC):
    """A code's shear provisions applied to a web. Making one works out the resistance, whatever
    the code's range; the rest is worked out when asked for."""

    shear_clause: ClassVar[Clause]
    strut_clause: ClassVar[Clause]

    c: Calc
    web: Web
    V_Rd: Value
    V_Rd_max: Value
    """The strut's resistance, at the angle that `V_Rd` uses."""
    V_concrete: Value
    """What the concrete carries: alone, or beside the stirrups in the codes that add the two."""
    V_yield: Value
    """The shear at which the stirrups yield, with any concrete term that the code adds."""
    cot_theta: Value = 1.0
    cot_limits: tuple[Value, Value] = (1.0, 1.0)
    """What the engineer may choose from."""
    has_chosen_angle = False
    f_link: Value
    """The design stress of the stirrups, with any resistance factor."""

    @property
    def depends_on_shear(self) -> bool:
        """Whether the resistance changes when V, M and N grow together."""
        return bool(self.web.N)

    @abstractmethod
    def scope(self) -> None:
        """Stop outside the method's range, and give its warnings."""

    @abstractmethod
    def need(self) -> Need: ...

    @abstractmethod
    def minimum(self) -> Minimum: ...

    @abstractmethod
    def spacings(self) -> Spacings: ...

    @abstractmethod
    def chord(self) -> Chord: ...

    def stirrups_used(self, need: Need) -> Value:
        """What the shear takes of the stirrups at the angle that acts. The rest is free for a
        torque or a hung load."""
        return need.a_w

    def further_checks(self) -> None:
        """Those that only this code has."""
        return

    def findings(self) -> "ShearFindings":
        need, least = self.need(), self.minimum()
        is_waived = value_of(least.waiver.when) if least.waiver else False
        a_w = np.maximum(value_of(need.a_w), np.where(is_waived, 0, value_of(least.a_w)))
        a_w = np.where(value_of(self.web.V_0 <= need.V_limit), a_w, np.inf)
        return ShearFindings(self, need, least, self.spacings(), self.chord(), a_w)

    def limit_axial_force(self, strength: Value) -> None:
        reason = _("The axial force alone crushes the section.")
        self.c.in_scope(self.web.N / self.web.A_c < strength, reason, _COLUMN)

    def warn_of_no_moment(self, matters: Truth = True) -> None:
        """A table that lacks its M column would otherwise flatter the section unnoticed."""
        if self.web.M_is_typed:
            self.c.note(_NO_MOMENT, (self.web.M <= 0) & (self.web.V > 0) & matters)

    def required(self, a_w: Value, clause: Clause) -> Value:
        title = _("Stirrups needed for strength")
        return self.c.step("a_sw,req", a_w, self.web.units.area_per_length, title, clause)


class ShearFindings(NamedTuple):
    """All that a code says about a web, in or out of its range."""

    design: ShearDesign
    need: Need
    least: Minimum
    spacings: Spacings
    chord: Chord
    to_provide: Array
    """The stirrups that strength and the minimum ask for; infinite if none suffice."""


class PrestressedShear(NamedTuple):
    """What a code says about the web of a prestressed member."""

    V_Rd: Value
    V_Rd_max: Value
    V_concrete: Value
    """Above it, stirrups are needed by calculation."""
    extra_tension: Value
    """What the shear adds to the force in the tie."""
    least: Minimum
    spacings: Spacings
    clause: Clause
    strut_clause: Clause
