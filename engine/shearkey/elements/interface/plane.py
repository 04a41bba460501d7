"""The joint under one load case, as every code sees it: its area, its concrete and its stresses."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Calc,
    Clause,
    Truth,
    Value,
    absolute,
    assumption,
    maximum,
    minimum,
    value_of,
    where,
)
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.mechanics.bars import bar_area
from shearkey.standards.aci318 import ACI318
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.en1992_2023 import EN2023
from shearkey.standards.mc2010 import MC2010
from shearkey.standards.nbr9062 import NBR9062
from shearkey.text import _
from shearkey.units import ONE, FormulaUnits, formula_units

KEYS_UNKNOWN = _("Give the area of the keys: this code counts only that.")
DEMAND = _("Shear stress at the joint")
_KEYS = EN2023("8.2.6", 2)
_LEVER_ARM = assumption(_("The lever arm is 0.9 d."))
_BORROWED_DEMAND = assumption(
    _("The stress at the joint is βV/(z b), as in EN 1992-1-1: this clause gives no rule for it.")
)
_TENSION_ON_KEYS = assumption(
    _("All the tension across the joint is put on the keys, but only their share of compression.")
)
# For each family of codes, where it defines the stress in each mode.
_DEMAND_CLAUSES: dict[tuple[str, str], Clause] = {
    ("en1992-2004", "composite"): EN2004("(6.24)", 2),
    ("en1992-2023", "composite"): EN2023("(8.75)", 2),
    ("en1992-2023", "direct"): EN2023("(8.74)", 2),
    ("mc2010", "composite"): MC2010("(7.3-49)", 2),
    ("aci318-19-horizontal-shear", "composite"): ACI318("16.4.4", 2),
    ("aci318-19-horizontal-shear", "segment"): ACI318("16.4.5", 2),
    ("nbr9062-2017", "segment"): NBR9062("6.3", 1),
}


class Plane(NamedTuple):
    member: Joint
    m: Joint
    """The member with its numbers ready for formulas, in `u`."""
    loads: Loads
    u: FormulaUnits
    f_ck: Value
    A_i: Value
    A_V: Value
    """V over τ_Ed: the codes spread one force over different areas."""
    tau_Ed: Value
    sigma_n: Value
    """Positive in compression."""

    @property
    def in_tension(self) -> Truth:
        return self.sigma_n < 0

    @property
    def any_tension(self) -> bool:
        """Whether any load case needs the lines for tension."""
        return bool(np.any(value_of(self.in_tension)))


def plane(c: Calc, member: Joint, loads: Loads) -> Plane:
    u = formula_units(member.inch_pound)
    m, loads = c.symbols(member, u), c.symbols(loads, u)
    b: Value = m.b
    sigma_n: Value = loads.sigma_n
    if member.on_keys:
        c.in_scope(member.key_share is not None, KEYS_UNKNOWN, _KEYS)
        assert m.key_share is not None
        b = c.step("b_i", m.key_share / 100 * b, u.length, _("Width that the keys give"), _KEYS)
        if np.any(value_of(sigma_n) < 0):
            on_keys = where(sigma_n < 0, sigma_n * m.b / b, sigma_n)
            title = _("Normal stress on the keys")
            sigma_n = c.step("sigma_n,i", on_keys, u.stress, title, _TENSION_ON_KEYS)
    A_i = c.step("A_i", b * m.L, u.area, _("Area of the joint"))
    V = absolute(loads.V) if np.any(value_of(loads.V) < 0) else loads.V
    clause = _DEMAND_CLAUSES.get((member.code, member.mode))
    area, share = A_i, None
    if member.is_composite:
        area, clause = b * _beam_depth(c, member, m, u), clause or _BORROWED_DEMAND
        if not member.by_effective_depth:
            share = m.beta
    stress = V / area if share is None else share * V / area
    tau_Ed = c.step("tau_Ed", stress, u.stress, DEMAND, clause)
    A_V = area if share is None else area / share
    return Plane(member, m, loads, u, _strength(c, member, m, u), A_i, A_V, tau_Ed, sigma_n)


def _strength(c: Calc, member: Joint, m: Joint, u: FormulaUnits) -> Value:
    symbol = "f'_c" if member.code.startswith(("aci", "csa")) else "f_ck"
    if not member.has_two_concretes:
        return c.step(symbol, m.f_ck, u.stress, _("Concrete strength"))
    return c.step(symbol, minimum(m.f_ck_old, m.f_ck), u.stress, _("The weaker concrete"))


def _beam_depth(c: Calc, member: Joint, m: Joint, u: FormulaUnits) -> Value:
    if not member.by_effective_depth:
        return c.step("z", 0.9 * m.d, u.length, _("Lever arm"), _LEVER_ARM) if m.z is None else m.z
    if not member.prestressed:
        return m.d
    title = _("Effective depth of the prestressed section")
    return c.step("d_ef", maximum(m.d, 0.8 * m.h), u.length, title, ACI318("16.4.4", 2))


def steel_area(c: Calc, p: Plane) -> Value:
    area = bar_area(p.m.legs, p.m.bar) * p.m.L / p.m.s
    return c.step("A_s", area, p.u.area, _("Steel across the joint, within L"))


def steel_ratio(c: Calc, p: Plane, A_s: Value) -> Value:
    return c.step("rho", A_s / p.A_i, ONE, _("Ratio of steel across the joint"))
