"""What a code must answer about a pretensioned member: its laws, and the limit of each mode."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import ClassVar, Literal, NamedTuple

from shearkey.calc import Clause, Place, Truth, Value, assumption, minimum, value_of
from shearkey.elements.pretensioned.model.cracks import CrackedStation
from shearkey.elements.pretensioned.model.laws import MemberLaws
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.elements.pretensioned.modes.catalogue import MODES
from shearkey.standards.pci import lifting
from shearkey.standards.terms import bending
from shearkey.standards.terms.joints import JointLimit, Plane
from shearkey.standards.terms.limits import Limit, Seat, Service, ServiceLimit, SpanRatios
from shearkey.standards.terms.shear import PrestressedShear
from shearkey.text import _
from shearkey.units import MPA, Unit

_END_TIE = assumption(
    _("Where the web cracks, the lower steel must anchor the tie from the face of the support on.")
)
Steel = Literal["strand", "bar", "stirrup"]


class JointAnswer(NamedTuple):
    tau_Ed: Value
    tau_Rd: Value
    clause: Clause
    unit: Unit = MPA
    least_steel: JointLimit | None = None
    spacing: JointLimit | None = None
    """In mm."""
    needs_steel: Truth = True
    """Whether those two apply."""


class PretensionedCode(MemberLaws):
    """A limit that is None is one that the code does not have."""

    gap_clause: ClassVar[Clause]
    end_tie_clause: ClassVar[Clause] = _END_TIE
    has_end_rules: ClassVar[bool] = False
    """Whether the rules of AASHTO for end zones and sleeves bind. Otherwise they are advice."""
    least_moment_everywhere: ClassVar[bool] = False
    """Otherwise only at the peak moment."""
    adds_V_p: ClassVar[bool] = False
    """Whether harped strands add to the resistance. Otherwise they come off the demand."""
    limits_legs: ClassVar[bool] = True
    """Whether the spacing of the legs across the web has a limit."""
    frees_cracked_members: ClassVar[bool] = False
    """Whether the limits on compression lapse once the soffit cracks."""
    always_ties: ClassVar[bool] = False
    """Whether a beam anchors a tie at its bearing even if its web does not crack."""
    screens_lifting: ClassVar[bool] = True
    """Whether a member that is stocky enough needs no calculation of its roll."""
    sweep: ClassVar[Limit] = lifting.SWEEP
    twice_as_strong: ClassVar[Clause | None] = None
    """Where the least bending resistance is waived for such a member."""
    cut_bars_clause: ClassVar[Clause | None] = None
    """Where bars that stop in a tension zone ask for spare shear strength."""
    thinnest_topping: ClassVar[Limit | None] = None
    modes = MODES

    def jacking_limit(self) -> Limit | None:
        return None

    def bed_limit(self) -> Limit | None:
        return None

    def released_limit(self) -> Limit | None:
        return None

    def service_strand_limit(self) -> Limit | None:
        return None

    @abstractmethod
    def service_limits(self) -> Sequence[ServiceLimit]: ...

    @cached_property
    def crack_rule(self) -> ServiceLimit | None:
        """That which lets the soffit crack, if there is one."""
        return next(
            (each for each in self.service_limits() if each.kind is Service.CRACK_WIDTH), None
        )

    def cracks(self, tension: float) -> bool:
        """Whether the soffit cracks under this tension, and may."""
        return self.crack_rule is not None and tension > value_of(self.crack_rule.limit.value)

    def compressed_cover(self) -> Limit | None:
        """The compressed concrete that must lie around every strand."""
        return None

    def least_moment(
        self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value, staged: "Value | None"
    ) -> Limit:
        M_cr = bending.cracking_moment(at, W, self.f_ct, sigma_cp, staged)
        return bending.least_moment(at, M_cr)

    def deepest_axis(self) -> Limit | None:
        """The largest xn/d."""
        return None

    def approximate_stress(self, b: Value, d_p: Value, A_p: Value, force: Value) -> "Value | None":
        """fps by the code's own formula. `force` is that of all steel at its strength."""
        return None

    @abstractmethod
    def least_spacing(self) -> Limit: ...

    @abstractmethod
    def clear_gap(self, bar: Value) -> Value:
        """The least, beside a bar of this diameter."""

    def least_cover(self) -> Limit | None:
        return None

    def weakest_concrete(self) -> Limit | None:
        return None

    @property
    @abstractmethod
    def knows_exposure(self) -> bool:
        """Otherwise `durable_cover` takes the most favourable one."""

    @abstractmethod
    def durable_cover(self, steel: Steel, diameter: Value, opens: bool) -> Limit:
        """`opens` says whether the soffit has cracks that the lasting loads do not close."""

    @abstractmethod
    def bearing_strength(self) -> Limit: ...

    def least_seat(self, pressure: Value, l_b: Value) -> Seat | None:
        return None

    @abstractmethod
    def first_section(self, prestress: Prestress) -> float:
        """From the face of the support to where the shear resistance is first checked."""

    @abstractmethod
    def shear(self, s: WebStation) -> PrestressedShear: ...

    def restate(self) -> None:
        """Put a finished working into the code's own symbols and units."""

    def check_stirrups(self) -> None:
        """The rules that only this code has."""

    def tie_share(self) -> Value:
        """Of V cot θ, where the engineer has typed the angle and given no stirrups."""
        return 0.5

    def tie_starts(self) -> float | None:
        """From where the tie must be anchored even if bending does not crack the soffit."""
        return None

    @abstractmethod
    def joint(self, s: WebStation, b_i: Value, rho: Value) -> JointAnswer: ...

    def check_joint(self, rho: Value) -> None:
        """The conditions that only this code has, given the least ratio of steel."""

    def joint_plane(self, tau_Ed: Value) -> Plane:
        m = self.m
        f_ck = self.c.step("f_ck,i", minimum(m.f_ck, m.f_ck_topping), MPA, _("The weaker concrete"))
        return Plane(m.surface, f_ck, m.f_yk, tau_Ed, in_slab=m.is_slab)

    @abstractmethod
    def span_ratios(self) -> SpanRatios: ...

    @abstractmethod
    def longest_unbraced(self, b: Value, is_transient: bool) -> Limit: ...

    def crack_criteria(self, rule: ServiceLimit) -> Sequence[Callable[[CrackedStation], None]]:
        """Each states one check of a member that has cracked."""
        return ()
