"""EN 1992-1-1:2004, 3.3.6, 5.10.2 and 5.10.3: the tendon's strength, and stresses up to release."""

from shearkey.calc import Calc, Clause, Value, assumption, minimum, negate, not_verified
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.limits import TOP_STEEL_STRESS, Limit, compression_limit, strand_limit
from shearkey.standards.terms.prestress import STRAND_STRENGTH, Tendon
from shearkey.text import _
from shearkey.units import MPA

_JACKING = EN2004("5.10.2.1", 2)
_JUSTIFIED = assumption(
    _("Tests or experience rule out longitudinal cracks above 0.6 fck(t) at release.")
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
    c.note(_JUSTIFIED, k_6 > 0.6)
    clause = EN2004("5.10.2.2(5)", 2)
    return compression_limit(c, "sigma_c0,lim", k_6 * f_ck_t, clause)


def top_steel_stress(c: Calc) -> Limit:
    return Limit(c.step("sigma_s", 200, MPA, TOP_STEEL_STRESS, _TOP_STEEL), _TOP_STEEL)


def require_ductility(c: Calc, tendon: Tendon) -> None:
    reason = _(
        "Ductility is established only where the tensile strength is 1.1 times the proof stress. "
        "Type the characteristic proof stress."
    )
    is_brittle = negate(tendon.f_pk >= 1.1 * tendon.f_py)
    state = not_verified(is_brittle, reason, EN2004("3.3.4(5)", 1))
    c.state("strand-ductility", _("Ductility of the strand"), state)
