"""EN 1992-1-1:2004, 7.1 to 7.4: limits in service, with bonded tendons."""

from shearkey.calc import Calc, Value, assumption
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms import limits
from shearkey.standards.terms.limits import (
    FULL,
    Limit,
    Movement,
    Service,
    ServiceLimit,
    ServiceLoads,
)
from shearkey.text import _

UNCRACKED = EN2004("7.1(2)", 2)
_SUSTAINED = assumption(
    _("Quasi-permanent compression is kept to 0.45 fck, up to which creep is linear (7.2(3)).")
)
_IN_SERVICE = EN2004("7.2(5)", 2)
_CRACKS = EN2004("Table 7.1N", 2)


def compression_limits(
    c: Calc, f_ck: Value, exposure: str, quasi_permanent: ServiceLoads
) -> list[ServiceLimit]:
    """`exposure` is xc1 (or X0), xc, xf or xd (or XS)."""
    creep = limits.compression_limit(c, "sigma_c,lim", 0.45 * f_ck, _SUSTAINED)
    found = [ServiceLimit(Service.SUSTAINED_COMPRESSION, quasi_permanent, creep)]
    if exposure in ("xf", "xd"):
        peak = limits.compression_limit(c, "sigma_ck,lim", 0.6 * f_ck, EN2004("7.2(2)", 1))
        found.append(ServiceLimit(Service.FULL_COMPRESSION, FULL, peak))
    return found


def strand_limit(c: Calc, f_pk: Value, k_5: Value) -> Limit:
    return limits.strand_limit(c, "sigma_p,lim", k_5 * f_pk, _IN_SERVICE)


def crack_limits(
    f_ctm: Value, exposure: str, quasi_permanent: ServiceLoads, frequent: ServiceLoads
) -> list[ServiceLimit]:
    width = ServiceLimit(Service.CRACK_WIDTH, frequent, Limit(f_ctm, _CRACKS))
    if exposure == "xc1":
        return [width]
    loads = frequent if exposure == "xd" else quasi_permanent
    return [ServiceLimit(Service.DECOMPRESSION, loads, Limit(0.0, _CRACKS)), width]


COMPRESSED_COVER = Limit(25.0, EN2004("7.3.1(5)", 2))
"""Decompression asks for so much compressed concrete around every bonded tendon."""

CURVATURE, SHRINKAGE_CURVATURE = EN2004("(7.18), (7.19)", 2), EN2004("(7.21)", 1)
EFFECTIVE_MODULUS = EN2004("(7.20)", 2)
THINNEST_TOPPING = Limit(40.0, EN2004("10.9.3(8)", 1))
_UPWARDS = assumption(_("The camber is kept to L/250, as the sag is."))


def span_ratios(has_brittle_finishes: bool) -> limits.SpanRatios:
    ratios = {
        Movement.CAMBER: Limit(250, _UPWARDS),
        Movement.SAG: Limit(250, EN2004("7.4.1(4)", 2)),
    }
    if has_brittle_finishes:
        ratios[Movement.AFTER_FINISHES] = Limit(500, EN2004("7.4.1(5)", 2))
    return ratios
