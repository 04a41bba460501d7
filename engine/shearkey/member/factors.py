"""The factors that the design basis holds for all elements, as records to inherit from.

Each code family has fields of its own, so that a departure under one code does not follow the
member to another. An element that has no use for one declares it again with `used_only`.
"""

from typing import Any

from shearkey.calc import Value, value_of
from shearkey.inputs import OPTIONS, Inputs, Record, choice, factor, is_american, redeclared, switch
from shearkey.mechanics.bars import bar_area
from shearkey.member.catalogues import US_AREAS, US_BARS
from shearkey.member.code_inputs import (
    ACI,
    CSA,
    EN,
    EN_2004,
    EN_2023,
    EN_OR_FIB,
    LOAD_FACTORS,
    NBR,
    When,
)
from shearkey.standards.en1990.combinations import Pair, ultimate_combinations
from shearkey.standards.en1992_2004.annexes.annex import Annex
from shearkey.standards.en1992_2004.annexes.countries import ANNEXES, COUNTRIES, NO_ANNEX
from shearkey.standards.terms.combinations import Combination
from shearkey.text import Text, _
from shearkey.units import IN, MM, Unit

_CONCRETE, _STEEL = _("Partial factor, concrete"), _("Partial factor, steel")
_PERMANENT, _VARIABLE = _("Factor on permanent load"), _("Factor on variable load")


class FollowsAnnex(Inputs):
    annex: str = choice(
        _("National annex"),
        {annex.id: annex.title for annex in ANNEXES.values()},
        "none",
        group=OPTIONS,
        when=EN,
        follows="annex",
    )
    annex_gaps: str = choice(
        _("Where the annex is not known"),
        {"stop": _("Not verified"), "fill": _("Take the recommended or typed values")},
        "stop",
        group=OPTIONS,
        when=lambda inputs: inputs.national_annex in COUNTRIES,
        follows="annex_gaps",
    )

    @property
    def national_annex(self) -> Annex:
        return ANNEXES[self.annex] if EN(self) else NO_ANNEX


def _material(key: str, symbol: str, label: Text, default: float, when: When) -> float:
    limits = (1, 1.5 if symbol == "gamma_s" else 2) if default > 1 else (0.5, 1)
    clause = "2.4.2.4" if when is EN_OR_FIB else ""
    declared: float = factor(symbol, label, default, limits, when=when, follows=key, clause=clause)
    return declared


class MaterialFactors(Record):
    gamma_c: float = _material("gamma_c", "gamma_c", _CONCRETE, 1.5, EN_OR_FIB)
    gamma_s: float = _material("gamma_s", "gamma_s", _STEEL, 1.15, EN_OR_FIB)
    alpha_cc: float = factor(
        "alpha_cc",
        _("Long-term factor, compression"),
        1.0,
        (0.8, 1),
        when=EN_2004,
        follows="alpha_cc",
        clause="3.1.6(1)",
    )
    alpha_cc_shear: float | None = factor(
        "alpha_cc,v",
        _("Long-term factor in shear and torsion"),
        None,
        (0.8, 1),
        when=EN_2004,
        follows="alpha_cc_shear",
        clause="3.1.6(1)",
        blank=_("as in compression"),
    )
    alpha_ct: float = factor(
        "alpha_ct",
        _("Long-term factor, tension"),
        1.0,
        (0.7, 1),
        when=EN_2004,
        follows="alpha_ct",
        clause="3.1.6(2)",
    )
    k_tc: float = factor(
        "k_tc",
        _("Sustained-load factor"),
        0.85,
        (0.7, 1),
        when=EN_2023,
        follows="k_tc",
        clause="5.1.6(1)",
        help=_("0.85; or 1.0 if the design load comes no earlier than 3 months after casting."),
    )
    gamma_c_nbr: float = _material("gamma_c_nbr", "gamma_c", _CONCRETE, 1.4, NBR)
    gamma_s_nbr: float = _material("gamma_s_nbr", "gamma_s", _STEEL, 1.15, NBR)
    phi_aci: float = _material("phi_aci", "phi", _("Strength reduction factor"), 0.75, ACI)
    phi_c: float = _material("phi_c", "phi_c", _("Resistance factor, concrete"), 0.65, CSA)
    phi_s: float = _material("phi_s", "phi_s", _("Resistance factor, steel"), 0.85, CSA)

    @property
    def alpha_cc_in_shear(self) -> float:
        return self.alpha_cc if self.alpha_cc_shear is None else self.alpha_cc_shear


def _forms(family: When) -> When:
    """Typed or imported forces are factored already."""
    return lambda inputs: family(inputs) and not inputs.takes_load_cases


def _load(key: str, label: Text, default: float, family: When) -> float:
    clause = "EN 1990 Table A1.2(B)" if family is EN_OR_FIB else ""
    symbol, when = key[:7], _forms(family)
    declared: float = factor(
        symbol, label, default, (1, 2), group=LOAD_FACTORS, when=when, follows=key, clause=clause
    )
    return declared


def _may_take_the_pair(inputs: "LoadFactors") -> bool:
    is_allowed = not isinstance(inputs, FollowsAnnex) or inputs.national_annex.allows_6_10_a_b
    return _forms(EN)(inputs) and is_allowed


def _takes_the_pair(inputs: "LoadFactors") -> bool:
    return _may_take_the_pair(inputs) and inputs.combination == "pair"


class LoadFactors(Inputs):
    combination: str = choice(
        _("Combination of EN 1990"),
        {"single": _("(6.10)"), "pair": _("The worse of (6.10a) and (6.10b)")},
        "single",
        group=LOAD_FACTORS,
        when=_may_take_the_pair,
        follows="combination",
    )
    gamma_G: float = _load("gamma_G", _PERMANENT, 1.35, EN_OR_FIB)
    gamma_G2: float | None = factor(
        "gamma_G2",
        _("Factor on added permanent load"),
        None,
        (1, 2),
        group=LOAD_FACTORS,
        when=_forms(EN),
        follows="gamma_G2",
        clause="EN 1990 Table A1.2(B)",
        blank=_("as on the self-weight"),
    )
    gamma_Q: float = _load("gamma_Q", _VARIABLE, 1.5, EN_OR_FIB)
    xi: float = factor(
        "xi",
        _("Reduction of permanent load in (6.10b)"),
        0.85,
        (0.85, 1),
        group=LOAD_FACTORS,
        when=_takes_the_pair,
        follows="xi",
        clause="EN 1990 Table A1.2(B)",
    )
    psi_0: float = factor(
        "psi_0",
        _("Combination factor of the variable load"),
        0.7,
        (0, 1),
        group=LOAD_FACTORS,
        when=_takes_the_pair,
        follows="psi_0",
        clause="EN 1990 Table A1.1",
        help=_("0.7 for dwellings and offices; 1.0 for storage."),
    )
    gamma_G_nbr: float = _load("gamma_G_nbr", _PERMANENT, 1.4, NBR)
    gamma_Q_nbr: float = _load("gamma_Q_nbr", _VARIABLE, 1.4, NBR)
    gamma_G_aci: float = _load("gamma_G_aci", _PERMANENT, 1.2, ACI)
    gamma_Q_aci: float = _load("gamma_Q_aci", _VARIABLE, 1.6, ACI)
    gamma_G_csa: float = _load("gamma_G_csa", _PERMANENT, 1.25, CSA)
    gamma_Q_csa: float = _load("gamma_Q_csa", _VARIABLE, 1.5, CSA)

    def en1990_combinations(self) -> tuple[Combination, ...]:
        """Call it on `Calc.symbols` of the inputs, for the sheet to show the factors."""
        pair = Pair(self.psi_0, self.xi) if _takes_the_pair(self) else None
        added = self.gamma_G2 if EN(self) else None
        return ultimate_combinations(self.gamma_G, self.gamma_Q, added, pair)


def used_only(name: str, when: When = lambda inputs: False) -> Any:
    """A material factor declared again, for an element that uses it otherwise, or never."""
    return redeclared(MaterialFactors, name, when=when)


class NominalAreas(Inputs):
    nominal_areas: bool = switch(
        _("Nominal areas of US bars"),
        True,
        group=OPTIONS,
        when=lambda inputs: is_american(inputs.code),
        was=False,
        help=_("A #4 bar counts as 0.20 in², as tabulated, and not as 0.196 in²."),
    )

    def bar_area(self, count: Value, diameter: Value, length: Unit = MM) -> Value:
        """`diameter` is in `length`, and the area in its square."""
        if self.nominal_areas and is_american(self.code):
            in_mm = value_of(diameter) * length.factor
            for name, size in US_BARS.items():
                if abs(size - in_mm) < 1e-3:
                    return count * round(US_AREAS[name] * (IN.factor / length.factor) ** 2, 4)
        return bar_area(count, diameter)
