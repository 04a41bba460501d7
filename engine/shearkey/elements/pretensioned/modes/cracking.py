"""A soffit that cracks in service: the rules from which each code picks its own."""

from collections.abc import Callable

from shearkey.calc import (
    Override,
    Value,
    minimum,
    not_required,
    not_verified,
    value_of,
)
from shearkey.elements.pretensioned.model.cracks import CrackedStation
from shearkey.standards.aci318 import service
from shearkey.standards.en1992_2004 import cracks
from shearkey.standards.terms.limits import FULL, Limit, ServiceLoads
from shearkey.standards.terms.prestress import Crack, Tendon
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, MPA, N

_MORE_STEEL = _("Add strands, or bars near the soffit.")


def _closed(s: CrackedStation, loads: ServiceLoads, strength: Value) -> Override:
    """A crack that all loads have made opens as soon as the soffit is decompressed."""
    is_closed = (-s.in_service("bot", FULL) <= strength) | (s.in_service("bot", loads) >= 0)
    return not_required(is_closed, _("No crack is open under these loads."))


def width(
    formula: Callable[[Crack], Value],
    most: Limit,
    loads: ServiceLoads,
    strength: Value,
    s: CrackedStation,
) -> None:
    w_k, unless = formula(s.crack(loads)), [_closed(s, loads, strength)]
    s.c.check(
        "crack-width",
        _("Crack width"),
        w_k,
        most.value,
        MM_SMALL,
        most.clause,
        unless=unless,
        advice=_MORE_STEEL,
    )


def least_steel(tendon: Tendon, s: CrackedStation) -> None:
    c, m, f_ct = s.c, s.prestress.m, s.edition.f_ct
    shape, sigma_c = s.casting.precast.profile, s.final.P / s.section.A
    y = value_of((s.casting.composite or s.section).y_bottom * f_ct / (f_ct + sigma_c))
    A_ct = s.area_below(y)
    is_flange = shape.width_at(0) > 1.001 * shape.narrowest
    force = cracks.cracking_force(
        c, f_ctm=f_ct, sigma_c=sigma_c, h=m.h, A_ct=A_ct, is_flange=is_flange
    )
    _A_c, A_s, A_p = s.steel_within(cracks.NEAR_THE_FACE)
    xi = cracks.xi_1(c, tendon, s.largest_bar)[0]
    held = A_s * m.f_yk + xi * A_p * minimum(m.f_yk, m.f_py - s.losses.sigma_inf)
    held = c.step("F_s,cr", held, N, _("Force that the steel can take over"), cracks.LEAST_STEEL)
    title, unless = _("Least steel against cracks"), [_closed(s, FULL, f_ct)]
    c.check(
        "crack-steel",
        title,
        force,
        held,
        N,
        cracks.LEAST_STEEL,
        unless=unless,
        detailing=True,
        advice=_MORE_STEEL,
    )


def class_c_stress(u: StressUnit, strength: Value, s: CrackedStation) -> None:
    title, unless = _("Rise of stress at a crack"), [_closed(s, FULL, strength)]
    most = service.class_c_stresses(u)[1]
    s.c.check(
        "crack-stress",
        title,
        s.crack(FULL).stress,
        most,
        MPA,
        service.CLASS_C,
        unless=unless,
        advice=_MORE_STEEL,
    )


def class_c_spacing(u: StressUnit, strength: Value, s: CrackedStation) -> None:
    crack, title = s.crack(FULL), _("Spacing of the steel at a crack")
    most = service.class_c_spacing(
        u, rise=crack.stress, c_c=crack.cover, has_bars=crack.bar is not None
    )
    is_low = not_required(
        crack.stress < service.class_c_stresses(u)[0], _("The stress rises little.")
    )
    unless = [_closed(s, FULL, strength), is_low]
    s.c.check(
        "crack-spacing",
        title,
        crack.spacing,
        most,
        MM,
        service.CLASS_C,
        unless=unless,
        detailing=True,
    )


def skin_steel(s: CrackedStation) -> None:
    """For a member that is deep enough to need it."""
    reason = _("A class C member this deep needs skin steel, which is not checked.")
    s.c.state("skin-steel", _("Skin steel"), not_verified(True, reason, service.SKIN_STEEL))
