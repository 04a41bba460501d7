"""EN 1992-4:2018: partial factors, and the values that several failure modes use."""

from functools import cached_property
from typing import NamedTuple

from shearkey.calc import Clause, Value, maximum, minimum, where
from shearkey.elements.anchor.codes import parts
from shearkey.elements.anchor.codes.edition import Edition
from shearkey.elements.anchor.codes.shared import DESIGN_RESISTANCE
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.en1992_2004 import EN2004
from shearkey.text import Text, _
from shearkey.units import MPA

ACCIDENTAL = EN1992_4.unverified(
    "Table 4.1",
    _(
        "Partial factors for accidental situations: steel in tension 1.05 fuk/fyk ≥ 1.25, brittle "
        "steel in shear 1.3, reinforcement 1.0, concrete 1.2."
    ),
)
CUT_THREADS = EN1992_4.unverified(
    "7.2.1.3", _("Cut threads take 0.85 of the steel resistance, as in EN 1993-1-8 3.6.1(3).")
)
_BOND = EN2004("2.4.2.4", 1)
CHARACTERISTIC = _("Characteristic resistance")


class FactorSet(NamedTuple):
    clause: Clause
    tension_ratio: float
    tension_floor: float
    shear_floor: float
    brittle_shear: float
    bars: float
    concrete: float
    bond: float


_SETS = {
    "persistent": FactorSet(EN1992_4("Table 4.1", 2), 1.2, 1.4, 1.25, 1.5, 1.15, 1.5, 1.5),
    "accidental": FactorSet(ACCIDENTAL, 1.05, 1.25, 1.25, 1.3, 1.0, 1.2, 1.2),
    "danish": FactorSet(EN1992_4("DK NA", 1), 1.2, 1.5, 1.35, 1.65, 1.2, 1.45, 1.7),
}


class Basis(Edition):
    DEMAND = "Ed"
    ANALYSIS = EN1992_4("6.2", 2)

    @property
    def factors(self) -> FactorSet:
        return _SETS[self.member.factor_set]

    def _partial(self, symbol: str, value: Value, title: Text) -> Value:
        return self.factor(symbol, value, title, self.factors.clause)

    @cached_property
    def gamma_Ms_N(self) -> Value:
        m, table = self.m, self.factors
        if m.gamma_Ms_N:
            return m.gamma_Ms_N
        factor = self.approved("gamma_Ms_N_eta") or table.tension_ratio * m.f_uk / m.f_yk
        title = _("Steel factor, tension")
        return self._partial("gamma_Ms,N", maximum(factor, table.tension_floor), title)

    @cached_property
    def gamma_Ms_V(self) -> Value:
        m, table = self.m, self.factors
        if m.gamma_Ms_V:
            return m.gamma_Ms_V
        if approved := self.approved("gamma_Ms_V_eta"):
            factor = maximum(approved, table.shear_floor)
        else:
            ductile = (m.f_uk <= 800) & (m.f_yk / m.f_uk <= 0.8)
            factor = where(
                ductile, maximum(m.f_uk / m.f_yk, table.shear_floor), table.brittle_shear
            )
        return self._partial("gamma_Ms,V", factor, _("Steel factor, shear"))

    @cached_property
    def gamma_c(self) -> Value:
        """Also that of every concrete mode in shear."""
        title = _("Partial factor, concrete")
        return self.m.gamma_c or self._partial("gamma_c", self.factors.concrete, title)

    @cached_property
    def gamma_bond(self) -> Value:
        """Of EN 1992-1-1, for the concrete's tensile strength. An override only raises it."""
        factor, typed = self.factors.bond, self.m.gamma_c
        title = _("Partial factor, bond of bars")
        return self.factor("gamma_ct", maximum(typed, factor) if typed else factor, title, _BOND)

    def _installed(self, symbol: str, factor: Value) -> Value:
        if self.member.is_cast_in:
            return factor
        title = _("Partial factor with installation")
        return self._partial(symbol, factor * self.given("gamma_inst"), title)

    @cached_property
    def gamma_Mc(self) -> Value:
        return self._installed("gamma_Mc", self.gamma_c)

    @cached_property
    def gamma_Mp(self) -> Value:
        return self._installed("gamma_Mp", self.m.gamma_pull_out or self.gamma_c)

    @cached_property
    def f_yd_re(self) -> Value:
        m, title = self.m, _("Partial factor, bars")
        gamma = m.gamma_s or self._partial("gamma_Ms,re", self.factors.bars, title)
        title = _("Design yield strength")
        return self.c.step("f_yd,re", m.f_yk_re / gamma, MPA, title, EN1992_4("7.2.1.9", 2))

    @cached_property
    def f_ck(self) -> Value:
        if self.member.f_ck <= 60:
            return self.m.f_ck
        title = _("Concrete strength that counts")
        return self.c.step(
            "f_ck,ef", minimum(self.m.f_ck, 60), MPA, title, EN1992_4("Section 7", 1)
        )

    def by_cracking(self, symbol: str, cracked: float, uncracked: float, clause: Clause) -> Value:
        if self.member.cracked:
            return self.factor(symbol, cracked, _("Factor for cracked concrete"), clause)
        return self.factor(symbol, uncracked, _("Factor for uncracked concrete"), clause)

    @cached_property
    def k_1(self) -> Value:
        if self.member.is_cast_in:
            return self.by_cracking("k_1", 8.9, 12.7, EN1992_4("7.2.1.4", 2))
        return self.given("k_cr" if self.member.cracked else "k_ucr")

    @cached_property
    def psi_re_N(self) -> Value:
        factor = minimum(0.5 + self.m.h_ef / 200, 1) if self.member.dense_bars else 1.0
        title = _("Factor for shell spalling") if self.member.dense_bars else _("No dense bars")
        return self.factor("psi_re,N", factor, title, EN1992_4("(7.5)", 2))

    @cached_property
    def A_h(self) -> Value:
        if self.m.A_h or not self.member.has_head:
            return self.given("A_h")
        return parts.bearing_area(
            self.c, self.m, self.units, "A_h", EN1992_4("(7.12)", 2), stiff_part=True
        )

    def for_thread(self, resistance: Value) -> Value:
        if not self.member.ticked("cut_threads"):
            return resistance
        return self.factor("k_th", 0.85, _("Factor for cut threads"), CUT_THREADS) * resistance

    def design(self, symbol: str, resistance: Value, gamma: Value) -> Value:
        clause = EN1992_4("7.2.1" if symbol.startswith("N") else "7.2.2", 2)
        return self.force(symbol, resistance / gamma, DESIGN_RESISTANCE, clause)

    @cached_property
    def N_Rd_s(self) -> Value:
        N_Rk = self.approved("N_Rk_s") or self.force(
            "N_Rk,s",
            self.for_thread(self.A_s * self.m.f_uk),
            CHARACTERISTIC,
            EN1992_4("7.2.1.3", 2),
        )
        return self.design("N_Rd,s", N_Rk, self.gamma_Ms_N)
