"""A topping: the bare member under its wet weight, its own stress, and the joint below it."""

from collections.abc import Callable
from functools import partial

from shearkey.calc import Value, assumption, maximum, minimum, negate, not_required, value_of, where
from shearkey.elements.pretensioned.model.loading import LoadRule
from shearkey.elements.pretensioned.model.prestress import Face, Station
from shearkey.elements.pretensioned.model.section import Composite
from shearkey.elements.pretensioned.model.ultimate import Ultimate
from shearkey.elements.pretensioned.modes import failure, shear
from shearkey.elements.pretensioned.modes.edition import JointAnswer, PretensionedCode
from shearkey.elements.pretensioned.modes.station import CheckedStation
from shearkey.elements.pretensioned.modes.stresses import COMPRESSIONS, MORE_CONCRETE, is_open
from shearkey.standards.terms.limits import ServiceLimit
from shearkey.text import _
from shearkey.units import MM, MPA, NMM, ONE

_WET = LoadRule("wet", _("wet topping"), lambda of: [of.own + of.variable], is_wet=True)
_WET_LIMITS = assumption(
    _("Under wet topping the member stays uncracked and below 0.6 of its strength, after losses.")
)
_ALL_SHEAR = assumption(
    _("The joint takes the whole design shear, and the topping all the compression.")
)
_AS_THE_MEMBER = assumption(
    _("The topping has the member's limits, in proportion to its strength.")
)


def wet_stress(s: Station, face: Face) -> Value:
    M = s.c.step("M_wet", s.losses.statics.moment(_WET), NMM, _("Moment, {loads}", loads=_WET.name))
    factor = s.prestress.scatter[0] if s.prestress.scatter else None
    return s.stress(face, "wet", _WET.name, s.final, factor, M)


def _wet_compression(s: CheckedStation) -> None:
    stress, most = maximum(wet_stress(s, "top"), wet_stress(s, "bot")), 0.6 * s.code.m.f_ck
    s.c.check(
        "wet-compression",
        _("Compression, wet topping"),
        stress,
        most,
        MPA,
        _WET_LIMITS,
        advice=MORE_CONCRETE,
    )


def _wet_tension(s: CheckedStation) -> Value:
    stress, advice = wet_stress(s, "bot"), _("Add strands, or prop the member.")
    s.c.check(
        "wet-tension",
        _("Tension, wet topping"),
        maximum(-stress, 0),
        s.code.f_ct,
        MPA,
        _WET_LIMITS,
        advice=advice,
    )
    return where(stress < 0, -stress, value_of(s.losses.statics.M_bare) * 1e-12 - 1)


def _over_the_prop(s: CheckedStation) -> None:
    """With the prestress of release, and the construction load or without."""
    statics, title = s.losses.statics, _("Tension over the prop")
    M = s.c.step(
        "M_prop", minimum(statics.moment(_WET), statics.M_bare), NMM, _("Moment at the prop")
    )
    stress = s.stress("top", "prop", _WET.name, s.initial, s.prestress.release.factor, M)
    unless = [not_required(s.is_before(s.code.member.length / 2), _("The prop is at midspan."))]
    s.c.check("wet-prop", title, maximum(-stress, 0), s.code.f_ct, MPA, _WET_LIMITS, unless=unless)


def _wet_bending(s: CheckedStation) -> None:
    failure.flexure(s.wet, "wet-flexure", _("Bending, wet topping"))


def _wet_shear(s: CheckedStation) -> None:
    shear.resistance(s.wet, "wet-shear", _("Shear, wet topping"))


def _compression(rule: ServiceLimit, composite: Composite, s: CheckedStation) -> None:
    loads, m = rule.combination, s.code.m
    stress = composite.stress(s.losses.moment(loads) - s.losses.statics.M_bare, composite.h)
    if (cracks := is_open(s, loads)) is not None:
        state = s.cracked(loads)
        stress = where(cracks, maximum(stress, -state.tension(0.0)), stress)
    title = _("Stress in the topping, {loads}", loads=loads.name)
    stress = s.c.step(f"sigma_t,top,{loads.tag}", composite.n * maximum(stress, 0), MPA, title)
    most = rule.limit.value * m.f_ck_topping / m.f_ck
    s.c.check(f"topping-{COMPRESSIONS[rule.kind][0]}", title, stress, most, MPA, _AS_THE_MEMBER)


def _joint(composite: Composite, s: CheckedStation) -> tuple[JointAnswer, Value]:
    rho: Value = 0.0
    if s.code.member.ties_the_joint:
        rho = s.c.step(
            "rho_i", s.a_w / composite.b_joint, ONE, _("Ratio of steel across the joint")
        )
    s.c.note(_ALL_SHEAR)
    return s.code.joint(s, composite.b_joint, rho), rho


def _joint_shear(composite: Composite, s: CheckedStation) -> None:
    found, _rho = _joint(composite, s)
    s.c.check(
        "joint-shear",
        _("Shear at the joint"),
        found.tau_Ed,
        found.tau_Rd,
        found.unit,
        found.clause,
        unless=[not_required(s.is_before(s.edge), _("The load goes straight to the support."))],
        advice=_("Roughen the surface, or anchor more stirrups in the topping."),
    )


def _joint_steel(composite: Composite, s: CheckedStation) -> None:
    found, rho = _joint(composite, s)
    least, clause = found.least_steel or (0.0, found.clause)
    is_free = s.is_before(s.edge) | negate(found.needs_steel & (found.least_steel is not None))
    unless = [not_required(is_free, _("The joint needs no steel."))]
    s.c.check(
        "joint-steel",
        _("Least steel across the joint"),
        least,
        rho,
        ONE,
        clause,
        unless=unless,
        detailing=True,
    )


def _joint_spacing(composite: Composite, s: CheckedStation) -> None:
    found, _rho = _joint(composite, s)
    most, clause = found.spacing or (0.0, found.clause)
    is_free = s.is_before(s.edge) | negate(found.needs_steel & (found.spacing is not None))
    unless = [not_required(is_free, _("The spacing of the stirrups decides."))]
    s.c.check(
        "joint-spacing",
        _("Spacing of the ties"),
        s.s,
        most,
        MM,
        clause,
        unless=unless,
        detailing=True,
    )


def criteria(
    code: PretensionedCode, ultimate: Ultimate
) -> list[Callable[[CheckedStation], "Value | None"]]:
    if (composite := ultimate.composite) is None:
        return []
    member, pressed = (
        code.member,
        (rule for rule in code.service_limits() if rule.is_on_compression),
    )
    return [
        _wet_compression,
        _wet_tension,
        *([_over_the_prop] if member.propped else []),
        _wet_bending,
        *(partial(_compression, rule, composite) for rule in pressed),
        *stirrup_criteria(code, ultimate),
    ]


def stirrup_criteria(
    code: PretensionedCode, ultimate: Ultimate
) -> list[Callable[[CheckedStation], None]]:
    """Those that the stirrups can change."""
    if (composite := ultimate.composite) is None:
        return []
    return [
        *([_wet_shear] if code.member.knows_stirrups else []),
        partial(_joint_shear, composite),
        partial(_joint_steel, composite),
        *([partial(_joint_spacing, composite)] if code.member.ties_the_joint else []),
    ]


def check_topping(code: PretensionedCode, composite: Composite) -> None:
    m = code.m
    if least := code.thinnest_topping:
        title = _("Thickness of the topping")
        code.c.check(
            "joint-topping", title, least.value, m.t_topping, MM, least.clause, detailing=True
        )
    a_w = (
        m.bar_area(m.legs, m.stirrup) / max(zone.s for zone in m.zones) if m.ties_the_joint else 0.0
    )
    code.check_joint(a_w / composite.b_joint)
