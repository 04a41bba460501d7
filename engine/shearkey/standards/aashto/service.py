"""AASHTO LRFD, 5.9.2: limits on the stress in strand and concrete, at release and in service."""

from shearkey.calc import Calc, Value, minimum, sqrt
from shearkey.standards.aashto import AASHTO
from shearkey.standards.terms import limits
from shearkey.standards.terms.limits import TENSION_LIMIT, Limit, Service, ServiceLimit
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _, verbatim


def bed_limit(c: Calc, f_pu: Value) -> Limit:
    return limits.strand_limit(c, "f_pbt,lim", 0.75 * f_pu, AASHTO("5.9.2.2", 1))


def strand_limit(c: Calc, f_py: Value) -> Limit:
    return limits.strand_limit(c, "f_pe,lim", 0.8 * f_py, AASHTO("5.9.2.2", 1))


def release_limits(
    ksi: StressUnit, *, f_ci: Value, f_y: Value, has_top_bars: bool
) -> limits.ReleaseLimits:
    root, clause = sqrt(ksi.of(f_ci)), AASHTO("5.9.2.3.1", 2)
    f_t = plain = ksi.step("f_t0,lim", minimum(0.0948 * root, 0.2), TENSION_LIMIT, clause)
    if has_top_bars:
        f_t = ksi.step("f_t0,s", 0.24 * root, _("Limit on tension with top bars"), clause)
    f_s = ksi.step("f_s", minimum(0.5 * ksi.of(f_y), 30), limits.TOP_STEEL_STRESS, clause)
    compression = limits.compression_limit(ksi.c, "f_c0,lim", 0.65 * f_ci, clause)
    tension, steel = Limit(f_t, clause), Limit(f_s, clause)
    return limits.ReleaseLimits(1.0, compression, tension, steel, plain, is_absolute=True)


def service_limits(
    ksi: StressUnit, *, f_c: Value, is_severe: bool, gamma_LL: Value
) -> list[ServiceLimit]:
    """`gamma_LL` is that of Service III."""
    root, clause = sqrt(ksi.of(f_c)), AASHTO("5.9.2.3.2", 2)
    creep = limits.compression_limit(ksi.c, "f_c,sus", 0.45 * f_c, clause)
    peak = limits.compression_limit(ksi.c, "f_c,tot", 0.6 * f_c, clause)
    if is_severe:
        allowed = minimum(0.0948 * root, 0.3)
    else:
        allowed, clause = minimum(0.19 * root, 0.6), AASHTO("5.9.2.3.2", 1)
    tension = Limit(ksi.step("f_t,lim", allowed, TENSION_LIMIT, clause), clause)
    service_iii = limits.ServiceLoads("III", verbatim("Service III"), gamma_LL)
    return [
        ServiceLimit(Service.SUSTAINED_COMPRESSION, limits.PERMANENT, creep),
        ServiceLimit(Service.FULL_COMPRESSION, limits.FULL, peak),
        ServiceLimit(Service.TENSION, service_iii, tension),
    ]


def span_ratios(has_pedestrians: bool) -> limits.SpanRatios:
    return {limits.Movement.LIVE: Limit(1000 if has_pedestrians else 800, AASHTO("2.5.2.6.2", 2))}
