"""What AASHTO LRFD shares with ACI 318."""

from abc import abstractmethod
from functools import cached_property

from shearkey.calc import Value, assumption, value_of
from shearkey.calc.restating import restate
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.mechanics.strain_compatibility import StrandLaw
from shearkey.standards.aashto.losses import AGEING, Curing
from shearkey.standards.aci318 import (
    anchorage,
    prestress,
    service,
)
from shearkey.standards.aci318.bar_spacing import aci_clear_gap
from shearkey.standards.en1992_2004.ageing import Drying
from shearkey.standards.en1992_2004.losses import thermal_loss
from shearkey.standards.terms.limits import (
    Limit,
)
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, KIP_INCH, KSI, POUND_INCH

_FULLY_CRACKED = assumption(
    _("Where the soffit cracks, its curvature is that of the cracked section.")
)
_HEAT = assumption(_("Heat curing costs 0.5 Ep αc ΔT, with αc = 10⁻⁵ per kelvin."))

_SYMBOLS = {
    "M_Ed": "M_u",
    "V_Ed": "V_u",
    "R_Ed": "R_u",
    "w_Ed": "w_u",
    "F_Ed": "T_u",
    "F_Rd": "T_n",
    "M_R": "M_n",
    "A_p": "A_ps",
    "E_c0": "E_ci",
    "a_sw": "a_v",
    "tau_Ed": "v_u",
    "tau_Rd": "phi v_n",
    "sigma_p,inf": "f_se",
    "sigma_p0": "f_pt",
    "sigma_p1": "f_pbt",
    "f_ck": "f'_c",
}


def _symbol(symbol: str) -> str:
    for old, new in _SYMBOLS.items():
        if symbol == old or symbol.startswith(old + ","):
            return new + symbol.removeprefix(old)
    return symbol.replace("sigma_", "f_").replace(",Ed", ",u")


class American(PretensionedCode):
    bond_zone_clause = None
    adds_V_p = True
    ages_clause = AGEING
    ageing_factor = 0.7
    cracked_clause = _FULLY_CRACKED

    @property
    @abstractmethod
    def u(self) -> StressUnit: ...

    def scope(self) -> None:
        prestress.require_usual_strand(self.c, self.tendon)
        super().scope()
        prestress.warn_of_other_grades(self.c, self.member.f_pk)

    @cached_property
    def f_crack(self) -> Value:
        return self.f_ct

    def restate(self) -> None:
        """Formulas that are borrowed from the Eurocode hold only in its units."""
        m = self.member
        is_own = m.inch_pound and not m.ages_by_eurocode
        restate(
            self.c, (KIP_INCH if self.u.unit is KSI else POUND_INCH) if is_own else None, _symbol
        )

    def curing(self, drying: Drying, f_ci: float) -> Curing:
        return Curing(f_ci / KSI.factor, drying.h_0 / 2, drying.RH)

    def creep(self, drying: Drying, f_ci: float) -> float:
        return float(value_of(self.curing(drying, f_ci).psi(drying.t, drying.t_0)))

    def shrinkage(self, drying: Drying, f_ci: float) -> float:
        return float(value_of(self.curing(drying, f_ci).epsilon_sh(drying.t - drying.t_0)))

    def thermal_loss(self) -> Value:
        return thermal_loss(self.c, self.m.E_p, self.m.heating, _HEAT)

    def longest_unbraced(self, b: Value, is_transient: bool) -> Limit:
        return service.longest_unbraced(b)

    def has_good_bond(self, y: float) -> bool:
        return not anchorage.is_top_bar(y)

    @cached_property
    def law(self) -> StrandLaw:
        return prestress.strand_law(self.c, self.tendon)

    @property
    def f_yd(self) -> Value:
        return self.m.f_yk

    def clear_gap(self, bar: Value) -> Value:
        return aci_clear_gap(bar, self.m.d_g, self.u.pick(25, IN.factor))
