"""Limits on stress at release and in service, and on cover and spacing."""

from enum import Enum, auto
from typing import NamedTuple

from shearkey.calc import Calc, Clause, Value
from shearkey.text import Text, _
from shearkey.units import MM, MPA

TENSION_LIMIT, TOP_STEEL_STRESS = _("Limit on tension"), _("Stress allowed in the top bars")
LEAST_SEAT = _("Least seat, from the face of the support to the end")
CRACKING_STRESS = _("Cracking stress")


class Limit(NamedTuple):
    value: Value
    clause: Clause | None


class Seat(NamedTuple):
    value: Value
    """The least, from the face of the support to the member's end."""
    clause: Clause
    net: "Value | None" = None
    """The least length in contact."""


def strand_limit(c: Calc, symbol: str, stress: Value, clause: Clause) -> Limit:
    return Limit(c.step(symbol, stress, MPA, _("Limit on the strand stress"), clause), clause)


def compression_limit(c: Calc, symbol: str, stress: Value, clause: Clause) -> Limit:
    return Limit(c.step(symbol, stress, MPA, _("Limit on compression"), clause), clause)


def cover_limit(c: Calc, cover: Value, clause: Clause) -> Limit:
    return Limit(c.step("c_min", cover, MM, _("Least cover"), clause), clause)


def spacing_limit(c: Calc, spacing: Value, clause: Clause) -> Limit:
    return Limit(c.step("s_min", spacing, MM, _("Least spacing, centre to centre"), clause), clause)


class ReleaseLimits(NamedTuple):
    factor: Value
    """On the prestress."""
    compression: Limit
    tension: Limit
    """What the concrete may take. Above it the top steel takes over, unless `is_absolute`."""
    steel_stress: Limit
    steel_from: Value
    """The tension above which top steel is needed."""
    is_absolute: bool = False
    at_ends: "tuple[Value, Value] | None" = None
    """Compression and tension within the transfer length, if they differ."""


class ServiceLoads(NamedTuple):
    tag: str
    name: Text
    share: "Value | None"
    """Of the variable loads; None for all of them."""


PERMANENT = ServiceLoads("G", _("permanent loads"), 0.0)
FULL = ServiceLoads("k", _("all loads"), None)


def quasi_permanent(psi_2: Value) -> ServiceLoads:
    return ServiceLoads("qp", _("quasi-permanent loads"), psi_2)


def frequent(psi_1: Value) -> ServiceLoads:
    return ServiceLoads("fr", _("frequent loads"), psi_1)


class Service(Enum):
    SUSTAINED_COMPRESSION = auto()
    FULL_COMPRESSION = auto()
    DECOMPRESSION = auto()
    TENSION = auto()
    CRACK_WIDTH = auto()  # beyond the limit the section cracks, and the width is checked


class ServiceLimit(NamedTuple):
    kind: Service
    combination: ServiceLoads
    limit: Limit

    @property
    def is_on_compression(self) -> bool:
        return self.kind in (Service.SUSTAINED_COMPRESSION, Service.FULL_COMPRESSION)


class Movement(Enum):
    """Its value is the id of its check."""

    CAMBER_AT_RELEASE = "camber-release"
    CAMBER = "camber"
    SAG = "deflection-final"
    AFTER_FINISHES = "deflection-finishes"
    LIVE = "deflection-live"


SpanRatios = dict[Movement, Limit]
"""The least span over deflection."""
