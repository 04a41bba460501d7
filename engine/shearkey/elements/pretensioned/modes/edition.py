"""What a code must answer about a pretensioned member: its laws, and the limit of each mode."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import ClassVar, Literal, Self

from shearkey.calc import Calc, Clause, Place, Value
from shearkey.elements.pretensioned.model.laws import MemberLaws
from shearkey.elements.pretensioned.modes.catalogue import MODES
from shearkey.standards.terms import bending
from shearkey.standards.terms.limits import Limit, ServiceLimit

Steel = Literal["strand", "bar", "stirrup"]


class PretensionedCode(MemberLaws):
    """A limit that is None is one that the code does not have."""

    gap_clause: ClassVar[Clause]
    has_end_rules: ClassVar[bool] = False
    """Whether the rules of AASHTO for end zones and sleeves bind. Otherwise they are advice."""
    least_moment_everywhere: ClassVar[bool] = False
    """Otherwise only at the peak moment."""
    modes = MODES

    @cached_property
    def plain(self) -> Self:
        """For trials that the sheet does not show."""
        return type(self)(Calc(), self.member) if self.c.recording else self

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

    def compressed_cover(self) -> Limit | None:
        """The compressed concrete that must lie around every strand."""
        return None

    def least_moment(self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value) -> Limit:
        return bending.least_moment(at, bending.cracking_moment(at, W, self.f_ct, sigma_cp))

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

    def least_seat(self, pressure: Value, l_b: Value) -> Limit | None:
        return None
