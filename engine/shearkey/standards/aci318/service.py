"""ACI 318-19, 24.5.2 and 24.5.4: limits in service on a prestressed member."""

from shearkey.calc import Value, sqrt
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms import limits
from shearkey.standards.terms.limits import FULL, Limit, Service, ServiceLimit, ServiceLoads
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _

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
