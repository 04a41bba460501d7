"""EN 1992-1-1:2004, 3.3.6, 5.10.2 and 5.10.3: the tendon's strength, and stresses up to release."""

from shearkey.calc import Calc, Clause, Value, assumption, minimum
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.limits import TOP_STEEL_STRESS, Limit, compression_limit, strand_limit
from shearkey.standards.terms.prestress import STRAND_STRENGTH, Tendon
from shearkey.text import _
from shearkey.units import MPA

_JACKING = EN2004("5.10.2.1", 2)
_K_6 = EN2004.unverified(
    "5.10.2.2(5)",
    _("Compression at release may reach 0.7 fck(t) if tests or experience justify it."),
)
_LINEAR_CREEP = EN2004.unverified(
    "5.10.2.2(5)", _("Creep is non-linear where compression stays above 0.45 fck(t).")
)
_TOP_STEEL = assumption(
    _(
        "A top that cracks at release needs bars for the whole tension, working at 200 MPa. The "
        "stresses stay those of the uncracked section."
    )
)


def require_bonding_tendon(c: Calc, tendon: Tendon) -> None:
    c.in_scope(tendon.kind != "plain-wire", _("This code does not cover plain wire."))


def f_pd(c: Calc, f_p01k: Value, gamma_s: Value) -> Value:
    return c.step("f_pd", f_p01k / gamma_s, MPA, STRAND_STRENGTH, EN2004("3.3.6", 2))


def sigma_p_max(
    c: Calc, tendon: Tendon, k_1: Value, k_2: Value, clause: Clause = _JACKING
) -> Limit:
    return strand_limit(c, "sigma_p,max", minimum(k_1 * tendon.f_pk, k_2 * tendon.f_py), clause)


def sigma_pm0(c: Calc, tendon: Tendon, k_7: Value, k_8: Value) -> Limit:
    limit = minimum(k_7 * tendon.f_pk, k_8 * tendon.f_py)
    return strand_limit(c, "sigma_pm0", limit, EN2004("5.10.3", 2))


def compression_at_release(c: Calc, f_ck_t: Value, k_6: Value) -> Limit:
    clause = _K_6 if k_6 > 0.6 else EN2004("5.10.2.2(5)", 2)
    return compression_limit(c, "sigma_c0,lim", k_6 * f_ck_t, clause)


def top_steel_stress(c: Calc) -> Limit:
    return Limit(c.step("sigma_s", 200, MPA, TOP_STEEL_STRESS, _TOP_STEEL), _TOP_STEEL)


def warn_of_creep(c: Calc, sigma_c: float, f_ck_t: float) -> None:
    if sigma_c > 0.45 * f_ck_t:
        warning = _(
            "Compression at release exceeds 45 % of the strength. If it stays so, creep is "
            "non-linear and the losses are larger."
        )
        c.note(warning)
        c.note(_LINEAR_CREEP)
