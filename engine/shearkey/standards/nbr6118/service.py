"""NBR 6118:2023, 13.3, 13.4, 15.10, 17.2.4.4 and 17.3: limits in service, with pretensioning."""

from shearkey.calc import Calc, Value, minimum
from shearkey.mechanics.bars import E_S
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms import limits
from shearkey.standards.terms.limits import (
    FULL,
    Limit,
    Movement,
    Service,
    ServiceLimit,
    ServiceLoads,
)
from shearkey.standards.terms.prestress import Crack
from shearkey.text import _
from shearkey.units import MM_SMALL, MPA, ONE

BY_CLASS = NBR6118.unverified("Table 13.4", _("Classes III and IV need full prestress."))
_SHAPE_FACTORS = {"rectangle": 1.5, "i": 1.3, "inverted-tee": 1.3, "l": 1.3}
"""Any other shape has that of a T, which is the least."""
WIDTH, WIDEST = NBR6118("17.3.3.2", 2), 0.2
_STRAND_BOND = NBR6118.unverified("17.3.3.2", _("In the crack width, η1 is 1.2 for strand."))


def f_ct_f(c: Calc, f_ctm: Value, shape: str) -> Value:
    title, clause = _("Factor for the shape of the section"), NBR6118("17.3.1", 1)
    alpha = c.step("alpha", _SHAPE_FACTORS.get(shape, 1.2), ONE, title, clause)
    return c.step("f_ct,f", 0.7 * alpha * f_ctm, MPA, limits.CRACKING_STRESS, clause)


def service_limits(
    c: Calc,
    f_ck: Value,
    f_ct_f: Value,
    exposure: int,
    lasting: ServiceLoads,
    frequent: ServiceLoads,
) -> list[ServiceLimit]:
    """`exposure` is the class, from 1 to 4, and `lasting` the quasi-permanent loads."""
    clause, levels = NBR6118("17.2.4.4", 2), NBR6118("Table 13.4", 2)
    creep = limits.compression_limit(c, "sigma_c,lim", 0.45 * f_ck, clause)
    peak = limits.compression_limit(c, "sigma_ck,lim", 0.6 * f_ck, clause)
    closed, uncracked = (frequent, FULL) if exposure >= 3 else (lasting, frequent)
    found = [
        ServiceLimit(Service.SUSTAINED_COMPRESSION, lasting, creep),
        ServiceLimit(Service.FULL_COMPRESSION, uncracked, peak),
    ]
    if exposure == 1:
        return [*found, ServiceLimit(Service.CRACK_WIDTH, uncracked, Limit(f_ct_f, levels))]
    found.append(ServiceLimit(Service.DECOMPRESSION, closed, Limit(0.0, levels)))
    return [*found, ServiceLimit(Service.TENSION, uncracked, Limit(f_ct_f, levels))]


def w_k(c: Calc, k: Crack, *, d_b: Value, A_strand: Value) -> Value:
    """At the lowest strands."""
    around = (k.cover + 8 * d_b) * minimum(k.spacing, 15 * d_b)
    rho = c.step("rho_r", A_strand / around, ONE, _("Steel ratio around one strand"), WIDTH)
    eta_1 = c.step("eta_1,w", 1.2, ONE, _("Factor for the bond"), _STRAND_BOND)
    width = d_b / (12.5 * eta_1) * k.stress / E_S * minimum(3 * k.stress / k.f_ct, 4 / rho + 45)
    return c.step("w_k", width, MM_SMALL, _("Crack width"), WIDTH)


def span_ratios(under_walls: bool) -> limits.SpanRatios:
    table = NBR6118("Table 13.3", 2)
    ratios = {Movement.CAMBER: Limit(250, table), Movement.SAG: Limit(250, table)}
    return ratios | ({Movement.AFTER_FINISHES: Limit(500, table)} if under_walls else {})


def longest_unbraced(b: Value) -> Limit:
    return Limit(50 * b, NBR6118("15.10", 1))
