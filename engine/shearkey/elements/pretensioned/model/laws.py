"""What the model asks of a code: how the materials behave, lose prestress, bond and fail."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import ClassVar, NamedTuple, Self, TypeVar

from shearkey.calc import (
    Calc,
    Clause,
    Place,
    Truth,
    Value,
    assumption,
    clamp,
    heading,
    maximum,
    minimum,
    value_of,
)
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.model.loading import Effects, LoadRule
from shearkey.mechanics.strain_compatibility import StrandLaw, StressBlock
from shearkey.member.edition import Edition
from shearkey.standards.en1992_2004 import ageing, losses, service, transfer
from shearkey.standards.terms.limits import ReleaseLimits, ServiceLoads
from shearkey.standards.terms.prestress import (
    Ageing,
    Development,
    Strand,
    Tendon,
    Transfer,
)
from shearkey.text import _
from shearkey.units import MPA, ONE

MATERIALS, SECTION, LOSSES = _("Materials"), _("Section"), _("Losses of prestress")
T = TypeVar("T")
_BY_ANCHORAGE = assumption(_("Bars count in proportion to the length by which they are anchored."))
_TIE_RULE = assumption(
    _(
        "Where the design moment cracks the soffit, the lower steel must anchor M/z + 0.5 V cot θ, "
        "but no more than the peak M/z, with the lever arm of midspan."
    )
)


def exact_shortening(sigma_1: Value, n_0: Value, f_g: Value, k: Value) -> Value:
    """The strand stress just after release, so that no further shortening is to be deducted."""
    return (sigma_1 + n_0 * f_g) / (1 + n_0 * k)


class Shortening(NamedTuple):
    """A section's state just after release, from which its long-term loss follows."""

    sigma_1: Value
    """In the strands, just before release."""
    sigma_p0: Value
    sigma_c: Value
    """In the concrete at the strands, under the loads that it creeps under."""
    f_g: Value
    """The concrete's tension at the strands from the self-weight."""
    sigma_added: Value
    """And from the lasting loads that are added after release."""
    A_p: Value
    A_c: Value
    k: Value
    """Ap (1/Ac + e²/Ic)."""
    k_composite: Value
    shrinkage_of_topping: Callable[[], "Value | None"]
    """The tension that it gives at the strands."""
    h_0: Value
    ageing: Callable[[], Ageing]


class MemberLaws(Edition, ABC):
    """In N and mm. Where a code gives no method, that of EN 1992-1-1:2004 answers."""

    curve_clause: ClassVar[Clause]
    """Where the curve of available stress is drawn."""
    load_clause: ClassVar[Clause]
    tie_clause: ClassVar[Clause] = _TIE_RULE
    loss_clause: ClassVar[Clause] = losses.BORROWED
    ageing_clause: ClassVar[Clause | None] = ageing.BORROWED
    bond_zone_clause: ClassVar[Clause | None] = transfer.GOOD_BOND
    """None if the code does not tell good bond from poor."""
    narrowing_clause: ClassVar[Clause | None] = None
    """Where the block is weaker in a compressed zone that narrows towards the top."""
    bar_clause: ClassVar[Clause] = _BY_ANCHORAGE
    ages_clause: ClassVar[Clause] = ageing.BETWEEN_AGES
    """Of `creep` and `shrinkage`."""
    deflects_by_multipliers: ClassVar[bool] = False
    cracked_clause: ClassVar[Clause] = service.CURVATURE
    """Where the deflection of a cracked member comes from."""
    ageing_factor: ClassVar[float] = 0.8
    creeps_under_self_weight: ClassVar[bool] = False
    doubles_debonded: ClassVar[bool] = False
    """Whether tension in service lengthens the development of debonded strands."""
    lets_strands_slip: ClassVar[bool] = False
    shear_phi: ClassVar[float | None] = None
    """For codes that work with nominal strengths."""

    def __init__(self, c: Calc, member: Pretensioned, m: Pretensioned | None = None) -> None:
        member = member.as_built()
        m = m or c.symbols(member)
        self.c, self.member, self.m = c, member, m
        is_low, is_sudden = m.relaxation == "low", m.release == "sudden"
        self.tendon = Tendon(
            m.tendon, m.d_b, m.f_pk, m.f_py, m.E_p, m.sigma_jack, is_low, is_sudden
        )

    def scope(self) -> None:
        self.require_materials(self.c, 1.0, self.member.f_ck, self.member.f_yk)
        if self.steels and self.steels.clause:
            self.c.note(self.steels.clause)

    @cached_property
    def plain(self) -> Self:
        """For trials that the sheet does not show."""
        return type(self)(Calc(), self.member) if self.c.recording else self

    def of_topping(self, work: Callable[[Self], T]) -> T:
        """What these laws say of the topping's concrete, in steps that are named so."""
        m = replace(self.m, f_ck=self.m.f_ck_topping, E_c=None)
        with self.c.renamed(",t", _("topping")):
            return work(type(self)(self.c, self.member, m))

    # Concrete

    @abstractmethod
    def modulus(self) -> Value: ...

    @abstractmethod
    def early_modulus(self) -> Value: ...

    @cached_property
    @heading(MATERIALS)
    def E_c(self) -> Value:
        return self.modulus() if self.m.E_c is None else self.m.E_c

    @cached_property
    @heading(MATERIALS)
    def n(self) -> Value:
        return self.c.step("alpha_p", self.m.E_p / self.E_c, ONE, _("Modular ratio"))

    @cached_property
    @heading(MATERIALS)
    def E_c0(self) -> Value:
        return self.early_modulus() if self.m.E_c0 is None else self.m.E_c0

    @cached_property
    @heading(MATERIALS)
    def n_0(self) -> Value:
        return self.c.step("alpha_p0", self.m.E_p / self.E_c0, ONE, _("Modular ratio at release"))

    @property
    @abstractmethod
    def f_ct_early(self) -> Value:
        """The tension that cracks the concrete at release."""

    def creep(self, drying: ageing.Drying, f_ci: float) -> float:
        """A plain number: at the end of `drying`, of a load from its start."""
        return float(value_of(ageing.creep_coefficient(Calc(), drying, drying.f_ck + 8)))

    def shrinkage(self, drying: ageing.Drying, f_ci: float) -> float:
        return float(value_of(ageing.shrinkage_strain(Calc(), drying, drying.f_ck + 8)))

    @property
    @abstractmethod
    def f_ct(self) -> Value:
        """The tensile strength for the cracking moment."""

    @cached_property
    def f_crack(self) -> Value:
        """The tension beyond which the strands must anchor the tie force."""
        return transfer.cracking_stress(self.c, self.f_ct)

    def uncracked_up_to(self) -> "Value | None":
        """The tension beyond which a compressive stress in service cannot be trusted."""
        return None

    # Prestress

    @property
    def _steel_class(self) -> int:
        return 2 if self.tendon.is_low_relaxation else 1

    @cached_property
    def _rho_1000(self) -> Value:
        typed = self.m.rho_1000
        return losses.rho_1000(self.c, self._steel_class) if typed is None else typed

    def bed_relaxation(self, at: Place, stress: Value) -> Value:
        hours: Value = self.m.bed_time
        if self.member.heating:
            hours = losses.heated_hours(self.c, hours, self.m.heating)
        return self.relaxation(at, stress, hours)

    def relaxation(self, at: Place, stress: Value, hours: Value) -> Value:
        return losses.relaxation(at, stress, self.m.f_pk, self._rho_1000, hours, self._steel_class)

    @property
    @abstractmethod
    def sustained(self) -> ServiceLoads:
        """The loads under which the concrete creeps."""

    @property
    def creeps_under(self) -> ServiceLoads:
        """For the losses."""
        return self.sustained

    def thermal_loss(self) -> Value:
        return losses.thermal_loss(self.c, self.m.E_p, self.m.heating)

    def after_release(self, at: Place, sigma_1: Value, f_g: Value, k: Value) -> Value:
        """`f_g` is the self-weight's tension at the strands."""
        return exact_shortening(sigma_1, self.n_0, f_g, k)

    def long_term_loss(self, at: Place, state: Shortening) -> Value:
        aged = state.ageing()
        stress = state.sigma_p0 + aged.n * maximum(state.sigma_added, 0)
        stress = at.step("sigma_p,qp", stress, MPA, _("Strand stress under the lasting loads"))
        relaxation = self.relaxation(at, stress, losses.FINAL_HOURS)
        aged = aged._replace(phi=losses.nonlinear_creep(at, aged.phi, state.sigma_c, self.m.f_ci))
        return losses.long_term_loss(at, aged, relaxation, state.sigma_c, state.k, self.loss_clause)

    def scatter(self, least_stress: Value) -> "tuple[Value, Value] | None":
        """The lower and upper factors on the prestress in service, if there are any."""
        return None

    @abstractmethod
    def release_limits(self) -> ReleaseLimits: ...

    # Bond

    def has_good_bond(self, y: float) -> bool:
        return transfer.has_good_bond(y, self.member.h)

    @abstractmethod
    def transfer(self, at: Place, strand: Strand) -> Transfer: ...

    def dispersion(self, at: Place, lengths: Transfer, d: Value) -> "Value | None":
        return None

    @abstractmethod
    def development(
        self, at: Place, strand: Strand, l_t: Value, sigma_max: Value, in_tension: bool
    ) -> Development: ...

    @abstractmethod
    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        """The straight length that develops `f_yd`."""

    def bar_share(
        self, from_end: "Value | None", to_cut: "Value | None", l_bd: Value, d: Value, bar: Value
    ) -> Value:
        """Of `f_yd`, given how far the bars run on towards each end that is not anchored."""
        reaches = (reach for reach in (from_end, to_cut) if reach is not None)
        return clamp(minimum(*reaches) / l_bd, 0, 1)

    # Failure

    @abstractmethod
    def factored(self, effects: Effects) -> Sequence[Value]:
        """Each combination of the ultimate state."""

    @cached_property
    def design_loads(self) -> LoadRule:
        return LoadRule("Ed", _("design loads"), self.factored, self.load_clause)

    @property
    def gamma_p(self) -> "Value | None":
        return None

    @property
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

    def shear_transfer(self, long: Value) -> Value:
        """The length over which the prestress grows, as the shear rules take it."""
        return long

    def phi_in_shear(self, at: Place, is_debonded: Truth) -> "Value | None":
        return self.shear_phi
