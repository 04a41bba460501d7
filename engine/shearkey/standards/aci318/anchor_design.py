"""ACI 318, 17.2 to 17.5: scope, the strengths that count, and reduction factors for anchors.

A clause that ACI 318-25 leaves alone is cited from whichever edition the site names.
"""

from dataclasses import dataclass
from functools import cache, cached_property

from shearkey.calc import Clause, Standard, Value, assumption, maximum, minimum
from shearkey.standards.aci318 import ACI318, ACI318_25
from shearkey.standards.terms.anchors import COUNTED_CONCRETE, AnchorClauses, Site, lacking
from shearkey.text import Text, _
from shearkey.units import POUND_INCH

NUMBERING = ACI318_25.unverified(
    "Chapter 17",
    _(
        "Clauses are cited by their 318-19 numbers. Those of 17.6.1 to 17.6.4, 17.7.2, 17.9.2, "
        "17.10 and 17.11 are known to be the same."
    ),
)
_SI = assumption(_("The constants are those of the SI edition of ACI 318."))
_INCH_POUND = assumption(_("The constants are those of the inch-pound edition of ACI 318."))
_LEVER_ARM = assumption(
    _("ACI 318 has no rule for a lever arm. That of EN 1992-4 is used, with ACI's futa and φ.")
)
NOMINAL = _("Nominal strength")
ROUNDING = 1e-9
"""An inch that was stored in mm does not come back exactly."""
_REDUCTION = _("Strength reduction factor")
_cited = cache(Standard.__call__)


@cache
def clauses(standard: Standard) -> AnchorClauses:
    return AnchorClauses(
        analysis=standard("17.2.1", 2),
        steel_tension=standard("17.6.1", 2),
        cone=standard("17.6.2", 2),
        pull_out=standard("17.6.3", 2),
        bond=standard("17.6.5", 2),
        blow_out=standard("17.6.4", 2),
        legs_for_cone=standard("17.5.2.1" if standard is ACI318 else "17.5.2.1.1", 2),
        steel_shear=standard("17.7.1", 2),
        bent_shear=standard("17.7.1", 2),
        lever_arm=_LEVER_ARM,
        pry_out=standard("17.7.3", 2),
        edge=standard("17.7.2", 2),
        narrow_edge=standard("17.7.2.1.2", 2),
        rows=standard("R17.7.2.1", 1),
        legs_for_edge=standard("17.5.2.1" if standard is ACI318 else "17.5.2.1.2", 2),
    )


def require_anchor(site: "AciSite") -> None:
    holds = bool(site.anchor.d <= site.constant(si=100, us=4) + ROUNDING)
    site.c.in_scope(holds, _("ACI 318 covers diameters up to 100 mm (4 in)."), site.cite("17.3.2"))
    if site.anchor.kind == "screw":
        d_a, h_ef, least = site.anchor.d, site.anchor.h_ef, site.constant(si=40, us=1.5)
        holds = bool(maximum(5 * d_a, least) - ROUNDING <= h_ef <= 10 * d_a + ROUNDING)
        reason = _("A screw anchor is embedded 5 to 10 diameters, and at least 40 mm (1.5 in).")
        site.c.in_scope(holds, reason, site.cite("17.3.4", 1))
    site.c.note(_INCH_POUND if site.inch_pound else _SI)


def lightweight(site: "AciSite", share: float = 0.8) -> Value:
    """λ_a. `share` of λ is what a post-installed anchor keeps in lightweight concrete."""
    anchor, factor = site.anchor, site.anchor.lambda_
    if factor < 1 and not (anchor.is_cast_in or anchor.kind == "undercut"):
        factor = share * factor
    return site.factor("lambda_a", factor, _("Lightweight factor"), site.cite("17.2.4.1", 1))


def counted_f_c(site: "AciSite") -> Value:
    f_c, is_cast_in = site.anchor.f_ck, site.anchor.is_cast_in
    most = site.constant(si=70, us=10_000) if is_cast_in else site.constant(si=55, us=8000)
    if f_c <= most * (1 + ROUNDING):
        return f_c
    warning = _("Above 55 MPa (8000 psi), use only a post-installed anchor that was tested for it.")
    site.c.note(warning, not is_cast_in)
    clause = site.cite("17.3.1")
    return site.stress("f'_c", minimum(f_c, most), COUNTED_CONCRETE, clause)


def counted_f_uta(site: "AciSite") -> Value:
    f_uta = minimum(site.anchor.f_uk, 1.9 * site.anchor.f_yk, site.constant(si=860, us=125_000))
    return site.stress("f_uta", f_uta, _("Tensile strength that counts"), site.cite("17.6.1.2"))


@dataclass
class AciSite(Site):
    """A value that several modes use is worked out once, for the first of them."""

    standard: Standard
    category: str
    """Of a post-installed anchor: 1, 2, 3 or unknown."""
    supplementary: bool
    splitting_bars: bool
    c_ac: "Value | None"
    """From the evaluation report."""

    lambda_a = cached_property(lightweight)
    f_c = cached_property(counted_f_c)
    f_uta = cached_property(counted_f_uta)

    @property
    def inch_pound(self) -> bool:
        return self.units is POUND_INCH

    def constant(self, *, si: float, us: float) -> float:
        return us if self.inch_pound else si

    def cite(self, number: str, sources: int = 2) -> Clause:
        return _cited(self.standard, number, sources)


def design(
    site: AciSite, symbol: str, nominal: Value, phi: float, title: Text = _REDUCTION
) -> Value:
    clause = site.cite("17.5.3" if site.standard is ACI318 else "Table 21.2.1")
    strength = site.factor("phi", phi, title, clause) * nominal
    return site.force(f"phi {symbol}", strength, _("Design strength"), site.cite("17.5"))


def design_steel(site: AciSite, symbol: str, nominal: Value, *, in_tension: bool) -> Value:
    ductile, brittle = (0.75, 0.65) if in_tension else (0.65, 0.6)
    if site.anchor.ductility == "high":
        return design(site, symbol, nominal, ductile, _("Reduction, ductile steel"))
    return design(site, symbol, nominal, brittle, _("Reduction, brittle steel"))


def phi_concrete_2019(site: AciSite, *, in_tension: bool, bars_can_help: bool) -> float:
    """17.5.3. Supplementary bars cannot help pull-out or pry-out."""
    is_helped = site.supplementary and bars_can_help
    if not in_tension or site.anchor.is_cast_in:
        return 0.75 if is_helped else 0.7
    return _by_category(site, (0.75, 0.65, 0.55) if is_helped else (0.65, 0.55, 0.45))


def phi_concrete_2025(*, in_tension: bool, redundant: bool) -> float:
    """Table 21.2.1."""
    return 0.65 if in_tension and not redundant else 0.75


def with_psi_a(site: AciSite, strength: Value, in_tension: bool = True) -> Value:
    """The factor for the anchor's reliability, which is new in 2025."""
    if site.standard is ACI318:
        return strength
    factor = 1.0 if site.supplementary else 0.95
    if in_tension and not site.anchor.is_cast_in:
        factor = _by_category(site, (1, 0.85, 0.75) if site.supplementary else (0.85, 0.75, 0.6))
    clause = ACI318_25("Table 17.5.4.1", 2)
    return strength * site.factor("psi_a", factor, _("Factor for the anchor's reliability"), clause)


def _by_category(site: AciSite, values: tuple[float, float, float]) -> float:
    if site.category == "unknown":
        raise lacking(_("Choose the anchor category under the approval values."))
    return values[int(site.category) - 1]
