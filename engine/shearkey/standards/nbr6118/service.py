"""NBR 6118:2023, Table 13.4, 17.2.4.4 and 17.3.1: limits in service, with pretensioning."""

from shearkey.calc import Calc, Value
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms import limits
from shearkey.standards.terms.limits import FULL, Limit, Service, ServiceLimit, ServiceLoads
from shearkey.text import _
from shearkey.units import MPA, ONE

BY_CLASS = NBR6118.unverified("Table 13.4", _("Classes III and IV need full prestress."))
_SHAPE_FACTORS = {"rectangle": 1.5, "tee": 1.2, "i": 1.3, "inverted-tee": 1.3}


def f_ct_f(c: Calc, f_ctm: Value, shape: str) -> Value:
    title, clause = _("Factor for the shape of the section"), NBR6118("17.3.1", 1)
    alpha = c.step("alpha", _SHAPE_FACTORS[shape], ONE, title, clause)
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
