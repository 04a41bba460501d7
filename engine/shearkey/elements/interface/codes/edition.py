"""What each code says about a joint, and the parts that the codes have in common."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import ClassVar, NamedTuple

import numpy as np

from shearkey.calc import (
    Calc,
    Clause,
    Truth,
    Value,
    assumption,
    fails,
    maximum,
    minimum,
    negate,
    not_required,
    sin,
    total,
    value_of,
)
from shearkey.elements.interface.inputs import SURFACE_NAMES, SURFACES
from shearkey.elements.interface.plane import Plane
from shearkey.standards.scope import Strengths, require_normal_weight
from shearkey.text import Text, _
from shearkey.units import DEG, ONE, Quantity

TERMS = (_("Cohesion"), _("Friction from the normal stress"), _("Clamping"), _("Dowel action"))
COHESION_FACTOR = _("Cohesion factor")
COHESION_LEFT = _("Cohesion factor that applies")
UPPER_LIMIT = _("Upper limit of the shear stress")
RESISTANCE = _("Shear resistance of the joint")
SPACING = _("Spacing of rows")
_TERM_SYMBOLS = ("tau_c", "tau_n", "tau_s", "tau_d")
_NO_STEEL_NEEDED = _("The joint needs no steel for strength.")
_SPREAD_EVENLY = assumption(
    _("The legs are evenly spread across the width, the outer ones half a spacing from the edges.")
)
_SUPPORTED_ELEMENT = assumption(
    _("The supported element's least dimension is the thinner layer, or the contact width if less.")
)
EQUILIBRIUM = assumption(_("The bars alone must be able to carry any tension across the joint."))
# ACI and CSA call a surface roughened only from 5 or 6 mm on.
AMERICAN_CLASSES = {
    "very-smooth": "smooth", "smooth": "smooth", "rough": "smooth", "very-rough": "rough",
    "keyed": "rough", "monolithic": "monolithic", "steel": "steel",
}  # fmt: skip
AMERICAN_NAMES = {
    **SURFACE_NAMES,
    "smooth": _("not intentionally roughened"),
    "rough": _("intentionally roughened"),
}


class Resistance(NamedTuple):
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


class Uncounted(NamedTuple):
    """Why the bars count for nothing."""

    reason: Text
    clause: Clause
    is_beyond_code: bool = False
    """The code has no rule for them, so a joint that needs them is outside its range."""


class Steel(NamedTuple):
    """The steel that counts, and whether the joint needs any for strength."""

    area: Value
    is_needed: Truth


class Edition(ABC):
    """One code applied to one plane. What does not depend on the steel is worked out once."""

    id: ClassVar[str]
    title: ClassVar[Text]
    short_title: ClassVar[Text]
    """For the legends of charts."""
    takes_lightweight: ClassVar[bool] = False
    counts_short_bars: ClassVar[bool] = False
    """Whether bars that cannot yield on both sides count at all."""
    beams_only: ClassVar[bool] = False
    concretes: ClassVar[Strengths | None] = None
    steels: ClassVar[Strengths | None] = None

    clause: Clause
    uncounted: Uncounted | None = None
    rho_t: Value = 0.0
    """The steel that tension across the joint takes."""
    tension_clause: Clause = EQUILIBRIUM
    richest: Value = 1.0
    """The ratio of steel that gives the most resistance. Up to it, more steel never gives less."""

    def __init__(self, c: Calc, p: Plane) -> None:
        self.p = p
        if not self.takes_lightweight:
            require_normal_weight(c, p.member.lambda_)
        self.compression: Value = p.sigma_n
        self.most_compression: Value = 0.4 * p.f_ck  # 0.6 f_cd, as in EN 1992-1-1:2004
        self.prepare(c)

    @abstractmethod
    def prepare(self, c: Calc) -> None:
        """The code's range, its design strengths and its coefficients."""

    @abstractmethod
    def resistance(self, c: Calc, rho: Value) -> Resistance:
        """With the ratio `rho` of steel that counts."""

    def plain(self, c: Calc, suffix: str) -> Resistance | None:
        """The resistance with no steel, if the code has another equation for that."""
        return None

    def check_more(self, c: Calc, steel: Steel) -> None:
        """The code's other checks: least steel, spacing and the like."""
        return

    def titled(self, check: Text) -> Text:
        """The title of a check that can govern a pass. It goes wherever the verdict does."""
        if not self.p.member.shows_anchors:
            return check
        return _("{check}, anchors not counted", check=check)

    def surface_class(
        self, c: Calc, classes: Mapping[str, str], names: Mapping[str, Text], clause: Clause
    ) -> str:
        surface = self.p.member.surface
        title = SURFACES[surface]
        c.in_scope(
            surface in classes, _("This code has no class for “{name}”.", name=title), clause
        )
        statement = _(
            "The surface “{name}” is taken as this code's class “{kind}”. It must be clean, free "
            "of laitance and prepared so, and the drawings must say it.",
            name=title,
            kind=names[classes[surface]],
        )
        c.note(assumption(statement))
        return classes[surface]

    @property
    def takes_the_anchorage(self) -> bool:
        member = self.p.member
        return member.anchorage == "full" or (self.counts_short_bars and not member.has_anchors)

    def require_angle(self, c: Calc, low: float, high: float, clause: Clause) -> None:
        member, alpha = self.p.member, self.p.m.alpha
        if not self.takes_the_anchorage:
            return
        reason = _("This rule is for bars at right angles to the joint.")
        if low < high:
            least, most = Quantity(low, DEG), Quantity(high, DEG)
            reason = _("The bars must lie at {low} to {high} to the joint.", low=least, high=most)
        c.in_scope((alpha >= low) & (alpha <= high), reason, clause)
        if clause.statement and member.alpha != 90:
            c.note(clause)

    def take_tension(self, c: Calc, strength: Value, clause: Clause) -> None:
        """Set aside the steel that tension needs, at its design `strength`."""
        p = self.p
        self.tension_clause = clause
        if p.any_tension:
            ratio = maximum(-p.sigma_n, 0) / (strength * sin(p.m.alpha))
            self.rho_t = c.step("rho_t", ratio, ONE, _("Steel that the tension takes"), clause)

    def left_for_shear(self, c: Calc, rho: Value) -> Value:
        if not self.p.any_tension:
            return rho
        left = maximum(rho - self.rho_t, 0)
        return c.step("rho_ef", left, ONE, _("Steel left for shear"), self.tension_clause)

    def named_terms(
        self, c: Calc, terms: tuple["Value | None", ...], clause: Clause, suffix: str = ""
    ) -> list["Value | None"]:
        """Cohesion, friction, clamping and dowel action as steps; None where the code has none."""
        return [
            None if term is None else c.step(symbol + suffix, term, self.p.u.stress, title, clause)
            for term, symbol, title in zip(terms, _TERM_SYMBOLS, TERMS, strict=True)
        ]

    def summed(
        self,
        c: Calc,
        terms: tuple["Value | None", ...],
        cap: Value,
        clause: Clause,
        suffix: str = "",
        title: Text | None = None,
    ) -> Resistance:
        stress = self.p.u.stress
        named = self.named_terms(c, terms, clause, suffix)
        cap = c.step("tau_max" + suffix, cap, stress, UPPER_LIMIT, clause)
        value = not_negative(minimum(total(term for term in named if term is not None), cap))
        title = title or (_("Resistance of the joint with no steel") if suffix else RESISTANCE)
        value = c.step("tau_Rd" + suffix, value, stress, title, clause)
        cohesion, friction, clamping, dowel = (0.0 if term is None else term for term in named)
        return Resistance(cohesion, friction, clamping, dowel, cap, value)

    def check_least_steel(self, c: Calc, rho_min: Value, steel: Steel, clause: Clause) -> None:
        area, title = self.p.u.area, _("Least steel")
        least = c.step("A_s,min", rho_min * self.p.A_i, area, title, clause)
        unless = [
            not_required(negate(steel.is_needed), _NO_STEEL_NEEDED),
            fails(steel.area <= 0, _("This joint must have steel across it, and none counts.")),
        ]
        c.check(
            "minimum-steel", title, least, steel.area, area, clause, unless=unless, detailing=True
        )

    def check_spacing(
        self, c: Calc, s_max: Value, steel: Steel, clause: Clause, across: bool = False
    ) -> None:
        p, length = self.p, self.p.u.length
        if not p.member.legs:
            return
        id, title, symbol = "spacing-along", SPACING, "s_max"
        spacing: Value = p.m.s
        if across:
            id, title, symbol = "spacing-across", _("Spacing across the width"), "s_t,max"
            spacing = c.step("s_t", p.m.b / p.m.legs, length, title, _SPREAD_EVENLY)
        s_max = c.step(symbol, s_max, length, _("Greatest spacing"), clause)
        unless = [not_required(negate(steel.is_needed), _NO_STEEL_NEEDED)]
        c.check(id, title, spacing, s_max, length, clause, unless=unless, detailing=True)

    def check_tie_spacing(self, c: Calc, most: float, steel: Steel, clause: Clause) -> None:
        """The rule that ACI and CSA share; `most` is in the edition's units."""
        m, title = self.p.m, _("Least dimension of the supported element")
        least = minimum(m.h_new, m.h - m.h_new, m.b)
        least = c.step("t_min", least, self.p.u.length, title, _SUPPORTED_ELEMENT)
        self.check_spacing(c, minimum(4 * least, most), steel, clause)


def not_negative(value: Value) -> Value:
    """The floor is printed only where it acts."""
    return maximum(value, 0) if np.any(value_of(value) < 0) else value


def coefficient(
    c: Calc, symbol: str, own: "Value | None", tabulated: Value, title: Text, clause: Clause
) -> Value:
    """The engineer's `own` value if there is one, or else the code's."""
    return c.step(symbol, tabulated, ONE, title, clause) if own is None else own
