"""ACI 318: the two sets of constants, and the values that several failure modes use."""

from functools import cache, cached_property
from typing import ClassVar, NamedTuple

from shearkey.calc import Calc, Clause, Standard, Value, minimum
from shearkey.elements.anchor.codes import parts
from shearkey.elements.anchor.codes.edition import Edition
from shearkey.elements.anchor.codes.failures import Failure, lacking
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.mechanics.breakout_bodies import Body
from shearkey.standards.aci318 import ACI318
from shearkey.text import Text, _

STRENGTH_LIMIT = ACI318.unverified(
    "17.3.1",
    _("f′c counts up to 70 MPa for cast-in anchors and 55 MPa (8000 psi) for post-installed."),
)
NOMINAL = _("Nominal strength")
REDUCTION = _("Strength reduction factor")


class Constants(NamedTuple):
    k_cast_in: float
    k_post_installed: float
    k_deep: float
    deep_range: tuple[float, float]
    k_sb: float
    k_v: float
    k_v_studs: float
    k_v_most: float
    most_f_uta: float
    most_f_c: tuple[float, float]
    """Cast in, and post-installed."""
    h_pry_out: float
    tau_0: float
    most_d: float
    stud_plate: float
    stud_spacing: float
    back_cover: float


_CONSTANTS = {
    "si": Constants(
        k_cast_in=10, k_post_installed=7, k_deep=3.9, deep_range=(280, 635), k_sb=13, k_v=0.6,
        k_v_studs=0.66, k_v_most=3.7, most_f_uta=860, most_f_c=(70, 55), h_pry_out=65, tau_0=7.6,
        most_d=100, stud_plate=10, stud_spacing=65, back_cover=100,
    ),
    "us": Constants(
        k_cast_in=24, k_post_installed=17, k_deep=16, deep_range=(11, 25), k_sb=160, k_v=7,
        k_v_studs=8, k_v_most=9, most_f_uta=125_000, most_f_c=(10_000, 8000), h_pry_out=2.5,
        tau_0=1100, most_d=4, stud_plate=0.375, stud_spacing=2.5, back_cover=4,
    ),
}  # fmt: skip
ROUNDING = 1e-9
"""An inch that was stored in mm does not come back exactly."""
_cited = cache(Standard.__call__)


class Basis(Edition):
    DEMAND = "ua"
    STANDARD: ClassVar[Standard]
    PHI_CLAUSE: ClassVar[str]
    BARS_TAKE_PARALLEL_SHEAR: ClassVar[bool]

    def __init__(self, c: Calc, member: Anchorage, loads: Loads) -> None:
        super().__init__(c, member, loads)
        self.k = _CONSTANTS[member.aci_edition]

    def phi_concrete(self, failure: Failure) -> float:
        raise NotImplementedError

    def with_psi_a(self, strength: Value, in_tension: bool) -> Value:
        """The factor for the anchor's reliability, in an edition that has one."""
        return strength

    def with_psi_cm(self, strength: Value, body: Body) -> Value:
        """The factor for compression under the plate, in an edition that has one."""
        return strength

    def cite(self, number: str, sources: int = 2) -> Clause:
        return _cited(self.STANDARD, number, sources)

    def design(self, symbol: str, nominal: Value, phi: float, title: Text = REDUCTION) -> Value:
        factor = self.factor("phi", phi, title, self.cite(self.PHI_CLAUSE))
        return self.force(
            f"phi {symbol}", factor * nominal, _("Design strength"), self.cite("17.5")
        )

    def by_category(self, values: tuple[float, float, float]) -> float:
        if self.member.category == "unknown":
            raise lacking(_("Choose the anchor category under the approval values."))
        return values[int(self.member.category) - 1]

    @property
    def is_ductile(self) -> bool:
        return self.member.ductility == "high"

    @property
    def steel_title(self) -> Text:
        return _("Reduction, ductile steel") if self.is_ductile else _("Reduction, brittle steel")

    @cached_property
    def f_c(self) -> Value:
        most = self.k.most_f_c[not self.member.is_cast_in]
        if self.m.f_ck <= most * (1 + ROUNDING):
            return self.m.f_ck
        is_known = self.member.is_cast_in and self.member.inch_pound
        clause = self.cite("17.3.1") if is_known else STRENGTH_LIMIT
        title = _("Concrete strength that counts")
        return self.c.step("f'_c", minimum(self.m.f_ck, most), self.units.stress, title, clause)

    @cached_property
    def f_uta(self) -> Value:
        strength = minimum(self.m.f_uk, 1.9 * self.m.f_yk, self.k.most_f_uta)
        title = _("Tensile strength that counts")
        return self.c.step("f_uta", strength, self.units.stress, title, self.cite("17.6.1.2"))

    def lightweight(self, share: float) -> Value:
        """`share` of λ is what a post-installed anchor keeps in lightweight concrete."""
        member, factor = self.member, self.m.lambda_
        if member.lambda_ < 1 and not (member.is_cast_in or member.can_blow_out):
            factor = share * factor
        return self.factor("lambda_a", factor, _("Lightweight factor"), self.cite("17.2.4.1", 1))

    @cached_property
    def lambda_a(self) -> Value:
        return self.lightweight(0.8)

    @cached_property
    def A_brg(self) -> Value:
        if self.m.A_h or not self.member.has_head:
            return self.given("A_h")
        clause = self.cite("17.6.3.2.2")
        return parts.bearing_area(self.c, self.m, self.units, "A_brg", clause, stiff_part=False)

    @cached_property
    def phi_N_sa(self) -> Value:
        N_sa = self.approved("N_sa") or self.force(
            "N_sa", self.A_s * self.f_uta, NOMINAL, self.cite("17.6.1.2")
        )
        return self.design("N_sa", N_sa, 0.75 if self.is_ductile else 0.65, self.steel_title)
