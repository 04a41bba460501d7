"""The joint under one load case, as every code sees it: its area, its concrete and its stresses."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import Calc, Clause, Value, absolute, assumption, heading, minimum, value_of
from shearkey.elements.interface.inputs import AASHTO, Joint, Loads
from shearkey.standards.aashto.joints import d_v
from shearkey.standards.aci318.joints import prestressed_depth
from shearkey.standards.en1992_2023.joints import on_keys
from shearkey.standards.terms.joint_bars import ACROSS
from shearkey.standards.terms.joints import BORROWED_STRESS, Plane, shear_stress
from shearkey.text import _
from shearkey.units import KIP_INCH, ONE, FormulaUnits, formula_units

_STEEL = _("Steel across the joint")
_SPREAD_EVENLY = assumption(
    _("The legs are evenly spread across the width, the outer ones half a spacing from the edges.")
)
_LEVER_ARM = assumption(_("The lever arm is 0.9 d."))


class LoadedJoint(NamedTuple):
    member: Joint
    m: Joint
    """The member with its numbers ready for formulas."""
    loads: Loads
    p: Plane
    A_i: Value
    A_V: Value
    """V over τ_Ed: the codes spread one force over different areas."""

    @property
    def demand(self) -> float:
        """τ_Ed of a single load case, in MPa."""
        return float(value_of(self.p.tau_Ed)) * self.p.u.stress.factor


@heading(_("The joint and its stresses"))
def loaded(
    c: Calc, member: Joint, loads: Loads, clause: Clause | None = None, f_ck_symbol: str = "f_ck"
) -> LoadedJoint:
    """`clause` is where the code defines the shear stress, if it does."""
    u = KIP_INCH if AASHTO(member) else formula_units(member.inch_pound)
    m, loads = c.symbols(member, u), c.symbols(loads, u)
    b: Value = m.b
    sigma_n: Value = loads.sigma_n
    if member.on_keys:
        b, sigma_n = on_keys(c, b=b, percent=m.key_share, sigma_n=sigma_n)
    A_i = c.step("A_i", b * m.L, u.area, _("Area of the joint"))
    V = absolute(loads.V) if np.any(value_of(loads.V) < 0) else loads.V
    area, beta = A_i, None
    if member.is_composite:
        area, clause = b * _beam_depth(c, m, u), clause or BORROWED_STRESS
        beta = None if member.by_effective_depth else m.beta
    p = Plane(
        tau_Ed=shear_stress(c, V, area, u, clause, beta),
        sigma_n=sigma_n,
        surface=member.surface,
        f_ck=_strength(c, m, u, f_ck_symbol),
        f_yk=m.f_yk,
        alpha=m.alpha,
        lambda_=m.lambda_,
        u=u,
        anchorage=member.anchorage,
        near_edge=member.near_edge,
        dynamic=member.dynamic,
        cracked=member.cracked,
        is_flexural=member.is_flexural,
        in_slab=member.slab_topping,
    )
    return LoadedJoint(member, m, loads, p, A_i, area if beta is None else area / beta)


def _strength(c: Calc, m: Joint, u: FormulaUnits, symbol: str) -> Value:
    if not m.has_two_concretes:
        return c.step(symbol, m.f_ck, u.stress, _("Concrete strength"))
    return c.step(symbol, minimum(m.f_ck_old, m.f_ck), u.stress, _("The weaker concrete"))


def _beam_depth(c: Calc, m: Joint, u: FormulaUnits) -> Value:
    if AASHTO(m):
        return d_v(c, u, d=m.d, h_slab=m.h_new)
    if m.by_effective_depth:
        return prestressed_depth(c, u, d=m.d, h=m.h) if m.prestressed else m.d
    return c.step("z", 0.9 * m.d, u.length, _("Lever arm"), _LEVER_ARM) if m.z is None else m.z


@heading(_STEEL)
def steel_area(c: Calc, joint: LoadedJoint) -> Value:
    m = joint.m
    area = m.bar_area(m.bars_in_a_row, m.bar, joint.p.u.length) * m.L / m.s
    return c.step("A_s", area, joint.p.u.area, _("Steel across the joint, within L"))


@heading(_STEEL)
def steel_ratio(c: Calc, joint: LoadedJoint, A_s: Value) -> Value:
    return c.step("rho", A_s / joint.A_i, ONE, _("Ratio of steel across the joint"))


def leg_spacing(c: Calc, joint: LoadedJoint) -> Value:
    return c.step("s_t", joint.m.b / joint.m.legs, joint.p.u.length, ACROSS, _SPREAD_EVENLY)
