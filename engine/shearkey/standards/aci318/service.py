"""ACI 318-19, 9.2.3 and Chapter 24: limits in service on a prestressed member."""

from shearkey.calc import Value, maximum, minimum, sqrt
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms import limits
from shearkey.standards.terms.limits import (
    FULL,
    Limit,
    Movement,
    Service,
    ServiceLimit,
    ServiceLoads,
)
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, KSI, MM

_CLASSES = ACI318("24.5.2.1", 2)


def sustained(share: Value) -> ServiceLoads:
    return ServiceLoads("sus", _("sustained loads"), share)


def service_limits(u: StressUnit, f_c: Value, sustained: ServiceLoads) -> list[ServiceLimit]:
    creep = limits.compression_limit(u.c, "f_c,sus", 0.45 * f_c, ACI318("24.5.4.1", 2))
    peak = limits.compression_limit(u.c, "f_c,tot", 0.6 * f_c, ACI318("24.5.4.1", 2))
    title = _("Limit on tension of class T")
    class_t = u.step("f_t,lim", u.pick(1, 12) * sqrt(u.of(f_c)), title, _CLASSES)
    return [
        ServiceLimit(Service.SUSTAINED_COMPRESSION, sustained, creep),
        ServiceLimit(Service.FULL_COMPRESSION, FULL, peak),
        ServiceLimit(Service.CRACK_WIDTH, FULL, Limit(class_t, _CLASSES)),
    ]


CLASS_C, SKIN_STEEL = ACI318("24.3.2", 2), ACI318("9.7.2.3", 1)


def span_ratios(*, is_roof: bool, has_brittle_finishes: bool) -> limits.SpanRatios:
    table = ACI318("Table 24.2.2", 2)
    return {
        Movement.LIVE: Limit(180 if is_roof else 360, table),
        Movement.AFTER_FINISHES: Limit(480 if has_brittle_finishes else 240, table),
    }


def longest_unbraced(b: Value) -> Limit:
    return Limit(50 * b, ACI318("9.2.3.1", 1))


def class_c_stresses(u: StressUnit) -> tuple[float, float]:
    """In MPa: the rise in the strands up to which spacing is free, and the most that it may be."""
    return u.pick(140, 20 * KSI.factor), u.pick(250, 36 * KSI.factor)


def class_c_spacing(u: StressUnit, *, rise: Value, c_c: Value, has_bars: bool) -> Value:
    ratio = u.pick(280, 40 * KSI.factor) / maximum(rise, 1)
    spacing = minimum(
        u.pick(380, 15 * IN.factor) * ratio - 2.5 * c_c, u.pick(300, 12 * IN.factor) * ratio
    )
    spacing = (5 / 6 if has_bars else 2 / 3) * spacing
    return u.c.step("s_max", spacing, MM, _("Largest spacing"), CLASS_C)
