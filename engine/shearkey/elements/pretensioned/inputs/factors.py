"""What each code lets the engineer choose."""

from dataclasses import replace
from functools import partial
from typing import Any, Self

from shearkey.elements.pretensioned.inputs import hints
from shearkey.elements.pretensioned.inputs.member import AASHTO, not_aashto
from shearkey.elements.pretensioned.inputs.rows import harps
from shearkey.elements.pretensioned.inputs.web import ReinforcedMember
from shearkey.inputs import OPTIONS, choice, factor, number, switch
from shearkey.member import code_inputs
from shearkey.member.code_inputs import (
    ACI,
    EN_2023,
    EN_OR_FIB,
    LOAD_FACTORS,
    NATIONAL,
    NBR,
    When,
    under,
)
from shearkey.text import Text, _
from shearkey.units import N_PER_MM3, ONE

_EN_2004_OR_FIB = under("en1992-2004", "mc2010")
_ON_PRESTRESS = _("Partial factor, prestress")
_SLIP_RULES = {
    "auto": _("Usual for the code"),
    "no-slip": _("No strand may slip"),
    "capped": _("Each row at its own limit"),
}
_switch = partial(switch, group=OPTIONS)


def _load_factor(symbol: str, label: Text, default: float, when: When) -> Any:
    return factor(symbol, label, default, (1, 2), group=LOAD_FACTORS, when=when)


def _national(
    key: str,
    label: Text,
    default: float,
    limits: tuple[float, float],
    clause: str,
    meaning: Text = hints.NATIONAL,
) -> Any:
    return factor(
        "r_inferior" if key == "r_inf" else key,
        label,
        default,
        limits,
        group=NATIONAL,
        when=EN_OR_FIB,
        follows=f"prestress_{key}",
        clause=clause,
        help=meaning,
    )


class FactoredMember(ReinforcedMember):
    aci_edition: str = code_inputs.aci_edition(ACI)
    slip_rule: str = choice(
        _("Partly developed strands"), _SLIP_RULES, "auto", group=OPTIONS, help=hints.SLIP_RULE
    )
    checks_splitting: bool = _switch(
        _("Check the end stirrups"),
        True,
        when=lambda m: not_aashto(m) and not m.is_hollow_core,
        help=hints.CHECKS_SPLITTING,
    )
    fatigue: bool = _switch(_("Subject to fatigue"), False, when=EN_2023, help=hints.FATIGUE)
    stirrup_share: float = number(
        "eta_Vs",
        _("Shear taken by stirrups"),
        ONE,
        0,
        (0, 1),
        group=OPTIONS,
        when=lambda m: AASHTO(m) and not m.knows_stirrups,
        help=hints.STIRRUP_SHARE,
    )

    gamma_p: float = factor(
        "gamma_p", _ON_PRESTRESS, 1.0, (0.8, 1), when=EN_OR_FIB, follows="gamma_p", clause="2.4.2.2"
    )
    gamma_p_nbr: float = factor(
        "gamma_p", _ON_PRESTRESS, 0.9, (0.8, 1), when=NBR, follows="gamma_p_nbr"
    )
    alpha_E: float = factor(
        "alpha_E", _("Aggregate factor"), 1.0, (0.7, 1.2), when=NBR, help=hints.ALPHA_E
    )

    k_5: float = _national("k_5", _("Strands in service, times fpk"), 0.75, (0.6, 0.8), "7.2(5)")
    w_c: float | None = number(
        "w_c",
        _("Unit weight for the modulus"),
        N_PER_MM3,
        None,
        (21e-6, 24.4e-6),
        blank=_("0.145 kcf"),
        group=OPTIONS,
        when=AASHTO,
        was=None,
        help=hints.W_C,
    )

    gamma_V: float = factor(
        "gamma_V",
        _("Partial factor, shear"),
        1.4,
        (1, 2),
        when=EN_2023,
        follows="gamma_V",
        clause="Table 4.3",
    )

    gamma_D_aci: float = _load_factor("gamma_D", _("On permanent load alone"), 1.4, ACI)
    gamma_DC: float = _load_factor("gamma_DC", _("On self-weight"), 1.25, AASHTO)
    gamma_DW: float = _load_factor("gamma_DW", _("On added permanent load"), 1.5, AASHTO)
    gamma_LL: float = _load_factor("gamma_LL", _("Factor on variable load"), 1.75, AASHTO)
    gamma_LL_service: float = factor(
        "gamma_III", _("On live load, Service III"), 0.8, (0.8, 1), group=LOAD_FACTORS, when=AASHTO
    )

    r_sup: float = _national("r_sup", _("Upper factor on prestress"), 1.05, (1, 1.2), "5.10.9")
    r_inf: float = _national("r_inf", _("Lower factor on prestress"), 0.95, (0.8, 1), "5.10.9")
    k_1: float = _national("k_1", _("Jacking limit, times fpk"), 0.8, (0.6, 0.9), "5.10.2.1")
    k_2: float = _national("k_2", _("Jacking limit, times fp0.1k"), 0.9, (0.7, 0.95), "5.10.2.1")
    k_6: float = _national(
        "k_6", _("Compression at release"), 0.6, (0.45, 0.7), "5.10.2.2(5)", hints.K_6
    )
    k_7: float = _national("k_7", _("After release, times fpk"), 0.75, (0.6, 0.85), "5.10.3(2)")
    k_8: float = _national("k_8", _("After release, times fp0.1k"), 0.85, (0.7, 0.9), "5.10.3(2)")

    @property
    def inch_pound(self) -> bool:
        return AASHTO(self) or (ACI(self) and self.aci_edition == "us")

    def as_built(self) -> Self:
        """Without the steel that the form hides for this product."""
        built = self
        if self.is_hollow_core:
            built = replace(built, n_top=0, n_end=0, bars=(), f_yk=500, cover=0)
        if not harps(self) and any(row.y_end is not None for row in self.strands):
            built = replace(built, strands=tuple(replace(row, y_end=None) for row in self.strands))
        return built
