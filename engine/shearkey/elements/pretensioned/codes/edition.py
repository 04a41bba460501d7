"""What a code edition must supply, and what the editions have in common."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from enum import Enum, auto
from functools import cached_property
from typing import ClassVar, NamedTuple

from shearkey.calc import Calc, Clause, Place, Value, assumption, maximum, sqrt, value_of
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.mechanics import losses
from shearkey.elements.pretensioned.mechanics.loading import Effects, Loads
from shearkey.elements.pretensioned.mechanics.losses import Ageing
from shearkey.mechanics.strain_compatibility import StrandLaw, StressBlock
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.scope import Strengths, require_steel
from shearkey.text import Text, _
from shearkey.units import MM, MPA, NMM, ONE, PERCENT

TRANSFER = _("Transfer length")
SHORT = _("Transfer length for the stresses at release")
LONG = _("Transfer length in service and at failure")
DISPERSION = _("Dispersion length")
DEVELOPMENT = _("Development length")
BOND_AT_RELEASE = _("Bond stress at release")
BOND_AT_FAILURE = _("Bond strength for anchorage")
TENDON_FACTOR = _("Factor for the kind of tendon")
MODULUS, EARLY_MODULUS = _("Modulus at 28 days"), _("Modulus at release")
COMPRESSION_LIMIT, TENSION_LIMIT = _("Limit on compression"), _("Limit on tension")
STRAND_LIMIT = _("Limit on the strand stress")
TOP_STEEL_STRESS = _("Stress allowed in the top bars")
BLOCK_STRESS, BLOCK_DEPTH = _("Stress of the block"), _("Depth factor of the block")
CRUSHING_STRAIN = _("Crushing strain")
CRACKING_STRESS = _("Cracking stress")
LEAST_SPACING, LEAST_COVER = _("Least spacing, centre to centre"), _("Least cover")
LEAST_MOMENT = _("Least bending resistance")
BAR_ANCHORAGE = _("Anchorage length of the bars")

_EN_LOSSES = assumption(
    _("Relaxation and long-term losses follow EN 1992-1-1:2004 where the code gives no method.")
)
_EN_AGEING = assumption(
    _(
        "Creep and shrinkage are estimated by EN 1992-1-1:2004. Type the values of your own code "
        "to replace them."
    )
)
_GOOD_BOND = EN2004.unverified(
    "8.4.2",
    _(
        "Bond is good within 250 mm of the soffit or, in a member deeper than 600 mm, at least "
        "300 mm below the top."
    ),
)
_AGAINST_BRITTLENESS = assumption(
    _("At the peak moment the section must resist 1.15 times its cracking moment.")
)


class Limit(NamedTuple):
    value: Value
    clause: Clause | None


class Strand(NamedTuple):
    """A row where its bond begins."""

    sigma_p0: Value
    sigma_inf: Value
    good_bond: bool = True
    is_debonded: bool = False


class Transfer(NamedTuple):
    basic: Value
    short: Value
    """For the stresses at release."""
    long: Value
    """For service and failure."""


class Development(NamedTuple):
    """The two corners of the curve of available stress."""

    l_t: Value
    l_d: Value


class ReleaseLimits(NamedTuple):
    factor: Value
    """On the prestress."""
    compression: Limit
    tension: Limit
    """What the concrete may take. Above it the top steel takes over, unless `is_absolute`."""
    steel_stress: Limit
    steel_from: Value
    """The tension above which top steel is needed."""
    is_absolute: bool = False
    at_ends: "tuple[Value, Value] | None" = None
    """Compression and tension within the transfer length, if they differ."""


class Combination(NamedTuple):
    tag: str
    name: Text
    share: "Value | None"
    """Of the variable loads; None for all of them."""

    def of(self, effects: Effects) -> Sequence[Value]:
        permanent = effects.own + effects.added
        if self.share is None:
            return [permanent + effects.variable]
        return [permanent + self.share * effects.variable if value_of(self.share) else permanent]


PERMANENT = Combination("G", _("permanent loads"), 0.0)
FULL = Combination("k", _("all loads"), None)


class Service(Enum):
    COMPRESSION = auto()
    DECOMPRESSION = auto()
    TENSION = auto()
    CRACK_WIDTH = auto()  # cracks are allowed, but their width is not calculated here


class ServiceLimit(NamedTuple):
    id: str
    kind: Service
    combination: Combination
    limit: Limit


class Shortening(NamedTuple):
    """A section's state just after release, from which its long-term loss follows."""

    sigma_1: Value
    sigma_p0: Value
    sigma_c: Value
    tendon: losses.Tendon
    k: Value


class Edition(ABC):
    """A member's materials and limits under one code, in N and mm."""

    id: ClassVar[str]
    title: ClassVar[Text]
    curve_clause: ClassVar[Clause]
    """Where the curve of available stress is drawn."""
    load_clause: ClassVar[Clause]
    bar_grades: ClassVar[Strengths]
    gap_clause: ClassVar[Clause]
    tie_clause: ClassVar[Clause | None] = None
    loss_clause: ClassVar[Clause] = _EN_LOSSES
    ageing_clause: ClassVar[Clause | None] = _EN_AGEING
    bond_zone_clause: ClassVar[Clause | None] = _GOOD_BOND
    """None if the code does not tell good bond from poor."""
    lets_strands_slip: ClassVar[bool] = False
    creeps_under_self_weight: ClassVar[bool] = False
    shear_phi: ClassVar[float | None] = None
    """For codes that work with nominal strengths."""

    def __init__(self, c: Calc, member: Pretensioned) -> None:
        self.c, self.member, self.m = c, member, c.symbols(member)

    @abstractmethod
    def scope(self) -> None: ...

    def covers_bars(self) -> None:
        require_steel(self.c, self.bar_grades, self.member.f_yk)
        if self.bar_grades.clause:
            self.c.note(self.bar_grades.clause)

    # Concrete

    @abstractmethod
    def modulus(self) -> Value: ...

    @abstractmethod
    def early_modulus(self) -> Value: ...

    @cached_property
    def E_c(self) -> Value:
        return self.modulus() if self.m.E_c is None else self.m.E_c

    @cached_property
    def n(self) -> Value:
        return self.c.step("alpha_p", self.m.E_p / self.E_c, ONE, _("Modular ratio"))

    @cached_property
    def n_0(self) -> Value:
        E_c0 = self.early_modulus() if self.m.E_c0 is None else self.m.E_c0
        return self.c.step("alpha_p0", self.m.E_p / E_c0, ONE, _("Modular ratio at release"))

    @property
    @abstractmethod
    def f_ct(self) -> Value:
        """The tensile strength for the cracking moment."""

    @cached_property
    def f_crack(self) -> Value:
        """The tension beyond which the strands must anchor the tie force."""
        clause = EN2004("8.10.2.3(1)", 1)
        return self.c.step("f_ctk", 0.7 * self.f_ct, MPA, CRACKING_STRESS, clause)

    # Losses

    @cached_property
    def _rho_1000(self) -> Value:
        if self.m.rho_1000 is not None:
            return self.m.rho_1000
        usual = losses.RELAXATION_CLASSES[self._steel_class][2]
        title = _("Relaxation at 1000 h")
        return self.c.step("rho_1000", usual, PERCENT, title, EN2004("3.3.2", 2))

    @property
    def _steel_class(self) -> int:
        return 2 if self.m.relaxation == "low" else 1

    def relaxation(self, at: Place, stress: Value, hours: Value) -> Value:
        m = self.m
        return losses.en_relaxation(at, stress, m.f_pk, self._rho_1000, hours, self._steel_class)

    def long_term_loss(self, at: Place, state: Shortening, ageing: Ageing) -> Value:
        relaxation = self.relaxation(at, state.sigma_p0, losses.FINAL_HOURS)
        return losses.en_loss(at, ageing, relaxation, state.sigma_c, state.k, self.loss_clause)

    def scatter(self, least_stress: Value) -> "tuple[Value, Value] | None":
        """The lower and upper factors on the prestress in service, if there are any."""
        return None

    # Bond

    def has_good_bond(self, y: float) -> bool:
        h = self.member.h
        return y <= 250 or (h > 600 and h - y >= 300)

    def bond_step(
        self, at: Place, strand: Strand, symbol: str, stress: Value, title: Text, clause: Clause
    ) -> Value:
        """All rows with good bond share one line of the sheet."""
        return (Place(self.c) if strand.good_bond else at).step(symbol, stress, MPA, title, clause)

    def bond_factor(self, at: Place, symbol: str, strand: Strand, clause: Clause) -> Value:
        title = _("Factor for the bond condition")
        at = Place(self.c, "", _("good bond")) if strand.good_bond else at
        return at.step(symbol, 1.0 if strand.good_bond else 0.7, ONE, title, clause)

    def release_factor(self, symbol: str, clause: Clause) -> Value:
        factor = 1.25 if self.m.release == "sudden" else 1.0
        return self.c.step(symbol, factor, ONE, _("Factor for the way of release"), clause)

    def by_tendon(self, symbol: str, strand: float, wire: float, clause: Clause) -> Value:
        return self.c.step(symbol, strand if self.m.is_strand else wire, ONE, TENDON_FACTOR, clause)

    @abstractmethod
    def transfer(self, at: Place, strand: Strand) -> Transfer: ...

    def dispersion(self, at: Place, transfer: Transfer, d: Value) -> "Value | None":
        return None

    def spread_over_depth(self, at: Place, l_t: Value, clause: Clause) -> Value:
        length = maximum(sqrt(self.m.h**2 + (0.6 * l_t) ** 2), l_t)
        return at.step("l_disp", length, MM, DISPERSION, clause)

    def doubles_debonded(self) -> bool:
        """Whether tension in service lengthens the development of debonded strands."""
        return False

    @abstractmethod
    def development(
        self, at: Place, strand: Strand, transfer: Transfer, sigma_max: Value, in_tension: bool
    ) -> Development: ...

    @abstractmethod
    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        """The straight length that develops `f_yd`."""

    # Limits on stress

    @abstractmethod
    def jacking_limit(self) -> Limit | None: ...

    def bed_limit(self) -> Limit | None:
        return None

    def released_limit(self) -> Limit | None:
        return None

    def service_strand_limit(self) -> Limit | None:
        return None

    def strand_limit(self, symbol: str, value: Value, clause: Clause) -> Limit:
        return Limit(self.c.step(symbol, value, MPA, STRAND_LIMIT, clause), clause)

    def compression_limit(self, symbol: str, value: Value, clause: Clause) -> Limit:
        return Limit(self.c.step(symbol, value, MPA, COMPRESSION_LIMIT, clause), clause)

    @abstractmethod
    def release_limits(self) -> ReleaseLimits: ...

    @property
    def sustained(self) -> Combination:
        return Combination("qp", _("quasi-permanent loads"), self.m.psi_2)

    @property
    def frequent(self) -> Combination:
        return Combination("fr", _("frequent loads"), self.m.psi_1)

    @abstractmethod
    def service_limits(self) -> Sequence[ServiceLimit]: ...

    def uncracked_up_to(self) -> "Value | None":
        """The tension beyond which a compressive stress in service cannot be trusted."""
        return None

    # Failure

    @abstractmethod
    def factored(self, effects: Effects) -> Sequence[Value]:
        """Each combination of the ultimate state."""

    @cached_property
    def design_loads(self) -> Loads:
        return Loads("Ed", _("design loads"), self.factored, self.load_clause)

    @property
    def gamma_p(self) -> "Value | None":
        return None

    @abstractmethod
    def block(self) -> StressBlock: ...

    @property
    @abstractmethod
    def law(self) -> StrandLaw: ...

    @property
    @abstractmethod
    def f_yd(self) -> Value: ...

    def phi(self, at: Place, eps_t: Value) -> "Value | None":
        """The reduction of a nominal bending strength."""
        return None

    def phi_near_end(self, at: Place, phi: Value, s: Value, l_t: Value, l_d: Value) -> Value:
        """`s` runs from the end of the longest sleeve."""
        return phi

    def cracking_moment(self, at: Place, W: Value, sigma_cp: Value) -> Value:
        return at.step("M_cr", W * (self.f_ct + sigma_cp), NMM, _("Cracking moment"))

    def least_moment(self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value) -> Limit:
        M_cr, clause = self.cracking_moment(at, W, sigma_cp), _AGAINST_BRITTLENESS
        return Limit(at.step("M_min", 1.15 * M_cr, NMM, LEAST_MOMENT, clause), clause)

    def deepest_axis(self) -> Limit | None:
        """The largest xn/d."""
        return None

    # Detailing

    @abstractmethod
    def least_spacing(self) -> Limit: ...

    @abstractmethod
    def clear_gap(self, bar: Value) -> Value:
        """The least, beside a bar of this diameter."""

    def least_cover(self) -> Limit | None:
        return None
