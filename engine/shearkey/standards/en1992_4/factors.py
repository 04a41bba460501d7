"""EN 1992-4:2018, 4.4 and Table 4.1: partial factors. A set holds the national parameters."""

from collections.abc import Callable
from typing import NamedTuple

from shearkey.calc import Calc, Clause, Value, maximum, where
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.anchors import Anchor
from shearkey.text import Text, _
from shearkey.units import ONE, N

ACCIDENTAL = EN1992_4.unverified(
    "Table 4.1",
    _(
        "Partial factors for accidental situations: steel in tension 1.05 fuk/fyk ≥ 1.25, brittle "
        "steel in shear 1.3, reinforcement 1.0, concrete 1.2."
    ),
)
CHARACTERISTIC, DESIGN_RESISTANCE = _("Characteristic resistance"), _("Design resistance")
_IN_TENSION, _IN_SHEAR = EN1992_4("7.2.1", 2), EN1992_4("7.2.2", 2)


class FactorSet(NamedTuple):
    clause: Clause
    tension_ratio: float
    tension_floor: float
    shear_floor: float
    brittle_shear: float
    bars: float
    concrete: float
    bond: float


SETS = {
    "persistent": FactorSet(EN1992_4("Table 4.1", 2), 1.2, 1.4, 1.25, 1.5, 1.15, 1.5, 1.5),
    "accidental": FactorSet(ACCIDENTAL, 1.05, 1.25, 1.25, 1.3, 1.0, 1.2, 1.2),
    "danish": FactorSet(EN1992_4("DK NA", 1), 1.2, 1.5, 1.35, 1.65, 1.2, 1.45, 1.7),
}


def _national(
    c: Calc, table: FactorSet, symbol: str, gamma: Callable[[FactorSet], Value], title: Text
) -> Value:
    recommended = gamma(SETS["persistent"]) if table is SETS["danish"] else None
    return c.national(symbol, gamma(table), ONE, title, table.clause, recommended)


def gamma_Ms_N(c: Calc, table: FactorSet, anchor: Anchor, approved: "Value | None") -> Value:
    def gamma(of: FactorSet) -> Value:
        return maximum(approved or of.tension_ratio * anchor.f_uk / anchor.f_yk, of.tension_floor)

    return _national(c, table, "gamma_Ms,N", gamma, _("Steel factor, tension"))


def gamma_Ms_V(c: Calc, table: FactorSet, anchor: Anchor, approved: "Value | None") -> Value:
    f_yk, f_uk = anchor.f_yk, anchor.f_uk

    def gamma(of: FactorSet) -> Value:
        ductile = maximum(approved or f_uk / f_yk, of.shear_floor)
        is_ductile = (f_uk <= 800) & (f_yk / f_uk <= 0.8)
        return ductile if approved else where(is_ductile, ductile, of.brittle_shear)

    return _national(c, table, "gamma_Ms,V", gamma, _("Steel factor, shear"))


def gamma_Ms_re(c: Calc, table: FactorSet) -> Value:
    return _national(c, table, "gamma_Ms,re", lambda of: of.bars, _("Partial factor, bars"))


def gamma_c(c: Calc, table: FactorSet) -> Value:
    """Also that of every concrete mode in shear."""
    return _national(c, table, "gamma_c", lambda of: of.concrete, _("Partial factor, concrete"))


def gamma_ct(c: Calc, table: FactorSet, override: "Value | None") -> Value:
    """Of EN 1992-1-1, for the concrete's tensile strength. An override only raises it."""
    gamma = maximum(override, table.bond) if override else table.bond
    return c.step("gamma_ct", gamma, ONE, _("Partial factor, bond of bars"), EN2004("2.4.2.4", 1))


def installed(c: Calc, table: FactorSet, symbol: str, gamma: Value, gamma_inst: Value) -> Value:
    title = _("Partial factor with installation")
    return c.step(symbol, gamma * gamma_inst, ONE, title, table.clause)


def R_d(c: Calc, symbol: str, R_k: Value, gamma_M: Value) -> Value:
    clause = _IN_TENSION if symbol.startswith("N") else _IN_SHEAR
    return c.step(symbol, R_k / gamma_M, N, DESIGN_RESISTANCE, clause)
