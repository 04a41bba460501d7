"""Shear across a joint between concretes cast at different times."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from shearkey.calc import (
    Calc,
    Clause,
    Truth,
    Value,
    assumption,
    maximum,
    minimum,
    sin,
    total,
    value_of,
    where,
)
from shearkey.calc.expression import anywhere
from shearkey.text import Text, _
from shearkey.units import DEG, NEWTON_MM, ONE, FormulaUnits, Quantity

SURFACES = {
    "very-smooth": _("Very smooth (formed)"),
    "smooth": _("Smooth (as cast)"),
    "rough": _("Rough (3 mm)"),
    "very-rough": _("Very rough (6 mm)"),
    "keyed": _("Keyed"),
    "monolithic": _("Monolithic"),
    "steel": _("Steel with studs"),
}
SURFACE_NAMES = {
    "very-smooth": _("very smooth"),
    "smooth": _("smooth"),
    "rough": _("rough"),
    "very-rough": _("very rough"),
    "keyed": _("keyed"),
    "monolithic": _("monolithic"),
    "steel": _("as-rolled steel"),
}
"""For use within a sentence."""
# ACI and CSA call a surface roughened only from 5 or 6 mm on.
AMERICAN_CLASSES = {
    **{name: name for name in SURFACES},
    "very-smooth": "smooth",
    "rough": "smooth",
    "very-rough": "rough",
    "keyed": "rough",
}
AMERICAN_NAMES = {
    **SURFACE_NAMES,
    "smooth": _("not intentionally roughened"),
    "rough": _("intentionally roughened"),
}
SHORT_BARS = ("partial", "dowel-only")

DEMAND = _("Shear stress at the joint")
TERMS = (_("Cohesion"), _("Friction from the normal stress"), _("Clamping"), _("Dowel action"))
COHESION_FACTOR = _("Cohesion factor")
COHESION_LEFT = _("Cohesion factor that applies")
CLAMPING_SHARE = _("Share of the yield strength that clamps")
DOWEL_FACTOR = _("Dowel factor")
UPPER_LIMIT = _("Upper limit of the shear stress")
RESISTANCE = _("Shear resistance of the joint")
_TERM_SYMBOLS = ("tau_c", "tau_n", "tau_s", "tau_d")
BORROWED_STRESS = assumption(
    _("The stress at the joint is βV/(z b), as in EN 1992-1-1: this clause gives no rule for it.")
)
EQUILIBRIUM = assumption(_("The bars alone must be able to carry any tension across the joint."))
_SUPPORTED_ELEMENT = assumption(
    _("The supported element's least dimension is the thinner layer, or the contact width if less.")
)

Own: TypeAlias = "Value | None"
"""A value of the engineer's own, or of a national annex; None for the standard's."""
JointTerms = tuple["Value | None", ...]
"""Cohesion, friction, clamping and dowel action; None where a standard has none."""


class Plane(NamedTuple):
    """A joint and the stresses on it, in the units `u`. The stresses may be arrays of cases."""

    surface: str
    """One of `SURFACES`. Each standard finds its own class for it."""
    f_ck: Value
    """Of the weaker concrete."""
    f_yk: Value
    tau_Ed: Value
    sigma_n: Value = 0.0
    """Positive in compression."""
    alpha: Value = 90.0
    lambda_: Value = 1.0
    u: FormulaUnits = NEWTON_MM
    anchorage: str = "full"
    """Or one of `SHORT_BARS`, which cannot yield on both sides. No standard counts any other."""
    near_edge: bool = False
    dynamic: bool = False
    cracked: bool = False
    is_flexural: bool = True
    in_slab: bool = False

    @property
    def in_tension(self) -> Truth:
        return self.sigma_n < 0

    @property
    def any_tension(self) -> bool:
        """Whether any load case needs the lines for tension."""
        return anywhere(value_of(self.sigma_n) < 0)

    def bars_count(self, short_bars_too: bool) -> bool:
        return self.anchorage == "full" or (short_bars_too and self.anchorage in SHORT_BARS)


class JointResistance(NamedTuple):
    """Design stresses. `value` is the sum of the four terms, within `cap` and never negative."""

    cohesion: Value
    friction: Value
    clamping: Value
    dowel: Value
    cap: Value
    value: Value

    @property
    def terms(self) -> tuple[Value, ...]:
        return self[:4]


class JointLimit(NamedTuple):
    """A least ratio of steel or a greatest spacing, with the clause that its check cites."""

    value: Value
    clause: Clause


class Uncounted(NamedTuple):
    """Why the bars count for nothing."""

    reason: Text
    clause: Clause
    is_beyond_code: bool = False
    """The code has no rule for them, so a joint that needs them is outside its range."""


def shear_stress(
    c: Calc, V: Value, area: Value, u: FormulaUnits, clause: Clause | None, beta: "Value | None"
) -> Value:
    """V/A along a joint; βV/(z b) in a beam whose new concrete takes the share `beta`."""
    return c.step("tau_Ed", V / area if beta is None else beta * V / area, u.stress, DEMAND, clause)


def require_surface(
    c: Calc, p: Plane, classes: Mapping[str, str], names: Mapping[str, Text], clause: Clause
) -> None:
    title = SURFACES[p.surface]
    c.in_scope(p.surface in classes, _("This code has no class for “{name}”.", name=title), clause)
    statement = _(
        "The surface “{name}” is taken as this code's class “{kind}”. It must be clean, free "
        "of laitance and prepared so, and the drawings must say it.",
        name=title,
        kind=names[classes[p.surface]],
    )
    c.note(assumption(statement))


def require_angle(
    c: Calc, p: Plane, low: float, high: float, clause: Clause, short_bars_too: bool = False
) -> None:
    """Bars that do not count may lie at any angle."""
    if not p.bars_count(short_bars_too):
        return
    reason = _("This rule is for bars at right angles to the joint.")
    if low < high:
        least, most = Quantity(low, DEG), Quantity(high, DEG)
        reason = _("The bars must lie at {low} to {high} to the joint.", low=least, high=most)
    c.in_scope((p.alpha >= low) & (p.alpha <= high), reason, clause)
    if clause.statement and p.alpha != 90:
        c.note(clause)


def coefficient(
    c: Calc, symbol: str, own: Own, tabulated: Value, title: Text, clause: Clause
) -> Value:
    return c.step(symbol, tabulated, ONE, title, clause) if own is None else own


def unless_in_tension(c: Calc, p: Plane, symbol: str, cohesion: Value, clause: Clause) -> Value:
    if not p.any_tension:
        return cohesion
    return c.step(symbol, where(p.in_tension, 0, cohesion), ONE, COHESION_LEFT, clause)


def tension_ratio(c: Calc, p: Plane, strength: Value, clause: Clause = EQUILIBRIUM) -> JointLimit:
    """The steel that tension across the joint takes, at its design `strength`."""
    if not p.any_tension:
        return JointLimit(0.0, clause)
    ratio = maximum(-p.sigma_n, 0) / (strength * sin(p.alpha))
    ratio = c.step("rho_t", ratio, ONE, _("Steel that the tension takes"), clause)
    return JointLimit(ratio, clause)


def left_for_shear(c: Calc, p: Plane, rho: Value, rho_t: JointLimit) -> Value:
    if not p.any_tension:
        return rho
    left = maximum(rho - rho_t.value, 0)
    return c.step("rho_ef", left, ONE, _("Steel left for shear"), rho_t.clause)


def capped_sum(
    c: Calc, p: Plane, terms: JointTerms, cap: Value, clauses: tuple[Clause, Clause], suffix: str
) -> JointResistance:
    """The terms and the cap as steps, under a clause each. The caller names the sum."""
    named = [
        None if term is None else c.step(symbol + suffix, term, p.u.stress, title, clauses[0])
        for term, symbol, title in zip(terms, _TERM_SYMBOLS, TERMS, strict=True)
    ]
    cap = c.step("tau_max" + suffix, cap, p.u.stress, UPPER_LIMIT, clauses[1])
    value = minimum(total(term for term in named if term is not None), cap)
    cohesion, friction, clamping, dowel = (0.0 if term is None else term for term in named)
    return JointResistance(cohesion, friction, clamping, dowel, cap, value)


def summed(
    c: Calc,
    p: Plane,
    terms: JointTerms,
    cap: Value,
    clause: Clause,
    suffix: str = "",
    title: Text | None = None,
) -> JointResistance:
    found = capped_sum(c, p, terms, cap, (clause, clause), suffix)
    title = title or (_("Resistance of the joint with no steel") if suffix else RESISTANCE)
    value = c.step("tau_Rd" + suffix, not_negative(found.value), p.u.stress, title, clause)
    return JointResistance(*found[:5], value)


def not_negative(value: Value) -> Value:
    """The floor is printed only where it acts."""
    return maximum(value, 0) if anywhere(value_of(value) < 0) else value


def least_ratio(c: Calc, ratio: Value, clause: Clause) -> JointLimit:
    return JointLimit(c.step("rho_min", ratio, ONE, _("Least ratio of steel"), clause), clause)


def greatest_spacing(
    c: Calc, p: Plane, spacing: Value, clause: Clause, symbol: str = "s_max"
) -> JointLimit:
    return JointLimit(c.step(symbol, spacing, p.u.length, _("Greatest spacing"), clause), clause)


def least_dimension(c: Calc, p: Plane, *, h_new: Value, h: Value, b: Value) -> Value:
    """Of the supported element, by which ACI and CSA space the ties."""
    title = _("Least dimension of the supported element")
    return c.step("t_min", minimum(h_new, h - h_new, b), p.u.length, title, _SUPPORTED_ELEMENT)
