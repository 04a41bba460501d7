"""What a code edition has to say about a section and about a span."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from shearkey.calc import Calc, Clause, Override, Truth, Value, assumption, maximum
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.section import Section
from shearkey.standards.scope import (
    Strengths,
    require_concrete,
    require_normal_weight,
    require_steel,
)
from shearkey.text import Text, _

CONCRETE_ALONE = _("Resistance without shear reinforcement")
CONCRETE_SHARE = _("Shear carried by the concrete")
CONCRETE_WITH = _("Concrete term with minimum stirrups")
CONCRETE_WITHOUT = _("Concrete term with less than minimum stirrups")
STIRRUP_SHARE = _("Shear carried by the stirrups")
RESISTANCE = _("Shear resistance")
CRUSHING = _("Shear that crushes the web")
MOST_SHEAR = _("Most shear that the section can take")
STRUT_ANGLE = _("Strut angle")
INCLINATION = _("Strut inclination")
REQUIRED = _("Stirrups needed for strength")
MINIMUM = _("Minimum stirrups")
ALONG = _("Largest spacing along the beam")
ACROSS = _("Largest spacing of the legs")
EXTRA_TENSION = _("Extra tension in the main bars")
SHIFT = _("Shift of the moment diagram")
STEEL_RATIO = _("Ratio of tension steel")
STRAIN = _("Longitudinal strain at mid-depth")
CONCRETE_SUFFICES = _("The concrete alone carries the shear, and this member needs no minimum.")
NO_TENSION_STEEL = _("This method needs main bars in the face that is in tension.")
NO_MOMENT = _(
    "A load case has no bending moment. By this method the resistance falls as the moment grows, "
    "so enter the moment that acts with the shear."
)
DEEP_BELOW_3H = assumption(_("A beam whose span is less than 3 h is taken as a deep beam."))

_COLUMN = assumption(_("An axial force that alone would crush the section is out of range."))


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


class Chord(NamedTuple):
    z: Value
    extra_tension: Value
    shift: Value
    f_yd: Value
    clause: Clause | None = None
    """Given where the code checks the chord as part of shear design."""
    symbol: str = "F_td"


class Combination(NamedTuple):
    gamma_G: Value
    gamma_Q: "Value | None"
    clause: Clause
    is_relieving: bool = False
    """The permanent loads are at their least, which matters only where they oppose the rest."""


class NearLoads(NamedTuple):
    """The reduction of a point load near a direct support."""

    from_faces: bool
    """Whether its distance is the clear one, or that between centres."""
    beta: Callable[[Value, Value], Value]
    """Given that distance and d."""
    clause: Clause


@dataclass(frozen=True)
class SpanRules:
    combinations: Callable[[Beam], tuple[Combination, ...]]
    control_distance: Callable[[Beam, Value], Value]
    """From the face of the support, given the inputs and d."""
    control_clause: Clause
    deep_ratio: float
    """A beam whose span is less than this many depths is a deep beam."""
    deep_clause: Clause
    deep_by_clear_span: bool = False
    deep_load_ratio: float | None = None
    """So is one with a point load within this many depths of a support's face."""
    near_loads: NearLoads | None = None
    checks_chord: bool = False
    """The peak moment then enters a check, so the sheet shows where it comes from."""


class Edition(ABC):
    """A code applied to a section. Making one works out the resistance, whatever the code's range;
    the rest is worked out when asked for."""

    id: ClassVar[str]
    title: ClassVar[Text]
    short_title: ClassVar[Text]
    """For the legends of charts."""
    takes_lightweight: ClassVar[bool] = False
    concretes: ClassVar[Strengths | None] = None
    steels: ClassVar[Strengths | None] = None
    span: ClassVar[SpanRules]
    shear_clause: ClassVar[Clause]
    strut_clause: ClassVar[Clause]

    V_Rd: Value
    V_Rd_max: Value
    """The strut's resistance, at the angle that `V_Rd` uses."""
    V_concrete: Value
    """What the concrete carries: alone, or beside the stirrups in the codes that add the two."""
    V_yield: Value
    """The shear at which the stirrups yield, with any concrete term that the code adds."""
    cot_theta: Value
    cot_limits: tuple[Value, Value] = (1.0, 1.0)
    """What the engineer may choose from."""

    def __init__(self, c: Calc, section: Section) -> None:
        self.c, self.s, self.m = c, section, section.m

    @property
    def depends_on_shear(self) -> bool:
        """Whether the resistance changes when V, M and N grow together."""
        return bool(self.s.N)

    @property
    def has_chosen_angle(self) -> bool:
        return False

    @property
    def steel_strengths(self) -> tuple[float, ...]:
        """Of the steels that the member has, in MPa."""
        beam = self.s.beam
        return (beam.f_yk, beam.f_ywk) if beam.has_stirrups else (beam.f_yk,)

    def check_scope(self) -> None:
        """Stop outside the code's range, and give its warnings."""
        c, beam = self.c, self.s.beam
        if not self.takes_lightweight:
            require_normal_weight(c, beam.lambda_)
        if self.concretes:
            require_concrete(c, self.concretes, beam.f_ck)
        if self.steels:
            require_steel(c, self.steels, *self.steel_strengths)
        self.scope()

    @abstractmethod
    def scope(self) -> None:
        """The limits and warnings that are not about the materials."""

    @abstractmethod
    def need(self) -> Need: ...

    @abstractmethod
    def minimum(self) -> Minimum: ...

    @abstractmethod
    def spacings(self) -> Spacings: ...

    @abstractmethod
    def chord(self) -> Chord: ...

    def further_checks(self) -> None:
        """Those that only this code has."""
        return

    def limit_axial_force(self, strength: Value) -> None:
        reason = _("The axial force alone crushes the section.")
        self.c.in_scope(self.s.N / self.s.A_c < strength, reason, _COLUMN)

    def warn_of_no_moment(self, matters: Truth = True) -> None:
        """A table that lacks its M column would otherwise flatter the section unnoticed."""
        if self.s.beam.takes_load_cases:
            self.c.note(NO_MOMENT, (self.s.M <= 0) & (self.s.V > 0) & matters)

    def required(self, a_w: Value, clause: Clause) -> Value:
        return self.c.step("a_sw,req", a_w, self.s.units.area_per_length, REQUIRED, clause)

    def beyond(self, V_concrete: Value) -> Value:
        """What is left for the stirrups."""
        return maximum(self.s.V - V_concrete, 0)
