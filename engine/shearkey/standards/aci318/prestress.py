"""ACI 318-19, 20.3.2 and 24.5.3: the stress in the strand, and the stresses at release."""

from shearkey.calc import Calc, Standard, Value, minimum, sqrt, value_of
from shearkey.mechanics.strain_compatibility import StrandLaw
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms import limits
from shearkey.standards.terms.bending import CROSS_CHECK
from shearkey.standards.terms.limits import TENSION_LIMIT, TOP_STEEL_STRESS, Limit, ReleaseLimits
from shearkey.standards.terms.prestress import TENDON_FACTOR, Tendon
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import MPA, ONE

_CURVE = Standard("Devalapura and Tadros (1992)")("", 1)


def require_usual_strand(c: Calc, tendon: Tendon) -> None:
    c.in_scope(tendon.kind == "strand", _("This code covers seven-wire strand only."))
    reason = _("The stress-strain curve used under this code is for low-relaxation strand.")
    c.in_scope(tendon.is_low_relaxation, reason)


def warn_of_other_grades(c: Calc, f_pu: float) -> None:
    warning = _("The stress-strain curve of Grade 270 strand is scaled to this steel.")
    c.note(warning, not 1820 <= f_pu <= 1910)


def strand_law(c: Calc, tendon: Tendon) -> StrandLaw:
    """For strain compatibility, under AASHTO LRFD too."""
    stress, title = minimum(tendon.f_py, 0.9 * tendon.f_pk), _("Yield stress of the strand's curve")
    return StrandLaw(tendon.E_p, tendon.f_pk, c.step("f_py,c", stress, MPA, title, _CURVE))


def f_ps(
    c: Calc, tendon: Tendon, force: Value, b: Value, d_p: Value, f_c: Value, beta_1: Value
) -> Value:
    """For a rectangular compression zone. `force` is Aps fpu + As fy."""
    ratio, clause = round(value_of(tendon.f_py / tendon.f_pk), 3), ACI318("20.3.2.3.1", 2)
    by_grade = 0.28 if ratio >= 0.9 else 0.4 if ratio >= 0.85 else 0.55
    gamma_p = c.step("gamma_p", by_grade, ONE, TENDON_FACTOR, clause)
    stress = tendon.f_pk * (1 - gamma_p / beta_1 * (force / (b * d_p * f_c)))
    return c.step("f_ps,app", stress, MPA, CROSS_CHECK, clause)


def jacking_limit(c: Calc, tendon: Tendon) -> Limit:
    limit = minimum(0.94 * tendon.f_py, 0.8 * tendon.f_pk)
    return limits.strand_limit(c, "f_pj,lim", limit, ACI318("20.3.2.5.1", 1))


def release_limits(u: StressUnit, *, f_ci: Value, f_y: Value) -> ReleaseLimits:
    clause, bars, root = ACI318("24.5.3", 2), ACI318("R24.5.3.2", 1), sqrt(u.of(f_ci))
    f_t = u.step("f_t0,lim", u.pick(0.25, 3) * root, TENSION_LIMIT, clause)
    allowed = minimum(0.6 * u.of(f_y), u.pick(210, 30000))
    compression = limits.compression_limit(u.c, "f_c0,lim", 0.6 * f_ci, clause)
    f_s = Limit(u.step("f_s", allowed, TOP_STEEL_STRESS, bars), bars)
    at_ends = (
        u.c.step("f_c0,end", 0.7 * f_ci, MPA, _("Limit on compression at the ends"), clause),
        u.step("f_t0,end", u.pick(0.5, 6) * root, _("Limit on tension at the ends"), clause),
    )
    return ReleaseLimits(1.0, compression, Limit(f_t, clause), f_s, f_t, at_ends=at_ends)
