"""NBR 6118:2023, 9.6.1, 12.3.1 and 17.2.4.3: the tendon's strength, and stresses up to release."""

from shearkey.calc import Calc, Value, minimum, where
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms import limits
from shearkey.standards.terms.limits import TENSION_LIMIT, TOP_STEEL_STRESS, Limit, ReleaseLimits
from shearkey.standards.terms.prestress import STRAND_STRENGTH, Tendon
from shearkey.text import _
from shearkey.units import MPA, ONE

_STEEL = NBR6118.unverified(
    "9.6.1.2",
    _(
        "The limits of 2014 on the proof stress are kept: 0.85 (RB) or 0.90 (RN) at the jack, "
        "0.82 or 0.87 after release."
    ),
)


def jacking_limit(c: Calc, tendon: Tendon) -> Limit:
    limit = minimum(0.77 * tendon.f_pk, (0.85 if tendon.is_low_relaxation else 0.9) * tendon.f_py)
    return limits.strand_limit(c, "sigma_pi,lim", limit, _STEEL)


def released_limit(c: Calc, tendon: Tendon) -> Limit:
    limit = minimum(0.74 * tendon.f_pk, (0.82 if tendon.is_low_relaxation else 0.87) * tendon.f_py)
    return limits.strand_limit(c, "sigma_p0,lim", limit, _STEEL)


def scatter(c: Calc, *, sigma_pi: Value, sigma_p_inf: Value) -> "tuple[Value, Value] | None":
    """The lower and upper factors on the prestress, where the losses are large."""
    is_large, clause = sigma_p_inf < 0.65 * sigma_pi, NBR6118("9.6.1.3", 1)
    if not is_large:
        return None
    lower, upper = where(is_large, 0.95, 1.0), where(is_large, 1.05, 1.0)
    r_inf = c.step("r_inferior", lower, ONE, _("Lower factor on prestress"), clause)
    return r_inf, c.step("r_sup", upper, ONE, _("Upper factor on prestress"), clause)


def f_pyd(c: Calc, f_pyk: Value, gamma_s: Value) -> Value:
    return c.step("f_pyd", f_pyk / gamma_s, MPA, STRAND_STRENGTH, NBR6118("12.3.1", 2))


def release_limits(c: Calc, *, f_ckj: Value, f_ctmj: Value, f_yk: Value) -> ReleaseLimits:
    clause, bars = NBR6118("17.2.4.3.2", 2), NBR6118("17.2.4.3.2", 1)
    crushing = where(f_ckj <= 50, 0.7 * f_ckj, 0.7 * (1 - (f_ckj - 50) / 200) * f_ckj)
    tension = c.step("sigma_t0,lim", 1.2 * f_ctmj, MPA, TENSION_LIMIT, clause)
    # As for anchorage, the grade tells the surface: only CA-50 is ribbed.
    stress = where((f_yk >= 400) & (f_yk < 600), 250, 150)
    return ReleaseLimits(
        c.step("gamma_p0", 1.1, ONE, _("Factor on the prestress at release"), clause),
        limits.compression_limit(c, "sigma_c0,lim", crushing, clause),
        Limit(tension, clause),
        Limit(c.step("sigma_s", stress, MPA, TOP_STEEL_STRESS, bars), bars),
        steel_from=0.0,
        is_absolute=True,
    )
