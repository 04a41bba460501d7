"""Cover, least distances, and what the checking engineer must know."""

from collections.abc import Sequence

from shearkey.calc import Calc, Clause, Override, Value, assumption, value_of
from shearkey.elements.anchor.model.thread_and_head import stress_area
from shearkey.elements.anchor.modes import failures
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.mechanics.anchor_plan import least_spacing
from shearkey.standards.terms.anchors import Later, Unchecked, head_area, lacking
from shearkey.text import _
from shearkey.units import MM, MM2, MM_SMALL, NEWTON_MM, Quantity

_COVER = assumption(_("A cast-in anchor needs the same cover as the reinforcement."))
_CRACKED = assumption(_("The concrete is taken as cracked."))
_UNCRACKED = _(
    "The concrete is taken as uncracked. Show that it stays so in service, restraint included."
)


def check_cover(case: AnchorCode) -> None:
    m, site = case.m, case.site
    if not m.is_cast_in:
        return
    size, t_h = case.head if m.has_head else (m.d, m.d)
    needed = site.length("h_req", m.h_ef + t_h + m.cover, _("Depth that covers the anchor"))
    case.detail(failures.COVER_BELOW, needed, m.h, _COVER)
    if (distance := site.least_edge_distance(case.plan.anchors)) is not None:
        needed = site.length("c_req", size / 2 + m.cover, _("Edge distance that covers the anchor"))
        case.detail(failures.COVER_SIDE, needed, distance, _COVER)


def check_least(
    case: AnchorCode,
    rule: failures.DetailingRule,
    least: Later,
    clause: Clause,
    waived: Sequence[Override] = (),
) -> None:
    """The spacing, the edge distance or the member's depth; `least` may raise Unchecked.

    A waiver is called on only where the limit is not met.
    """
    plan, site = case.plan, case.site
    given: Value | None = case.m.h
    if rule is failures.EDGE_DISTANCE:
        given = site.least_edge_distance(plan.anchors)
    elif rule is failures.SPACING:
        spacing = least_spacing(plan, plan.anchors)
        given = site.measured("s", spacing, _("Closest spacing")) if plan.anchors[1:] else None
    if given is None:
        return
    try:
        needed = least()
        case.detail(rule, needed, given, clause, *(waived if needed > given else ()))
    except Unchecked as unchecked:
        case.c.state(rule.id, rule.title, unchecked.override._replace(clause=clause))


def name_the_approval(case: AnchorCode, name: str) -> None:
    if case.member.is_cast_in:
        return
    if not name.strip():
        reason = _("Name the product and its approval under the approval values.")
        case.c.state("approval", _("Product approval"), lacking(reason).override)
    else:
        remark = _(
            "The values of “{approval}” hold for one size and embedment. Confirm that they are "
            "those for d = {d} and hef = {h_ef}.",
            approval=name,
            d=Quantity(case.member.d, MM_SMALL),
            h_ef=Quantity(case.member.h_ef, MM),
        )
        case.c.note(remark)


def remark(case: AnchorCode) -> None:
    """What the checking engineer must know, and the results that are no check."""
    c, member = case.c, case.member
    c.note(_CRACKED if member.cracked else _UNCRACKED)
    if member.A_s is not None:
        usual = float(value_of(stress_area(Calc(), member, member.d, NEWTON_MM)))
        warning = _(
            "The stress area typed exceeds the {area} of this diameter. Clear it to derive it.",
            area=Quantity(usual, MM2),
        )
        c.note(warning, member.A_s > 1.02 * usual)
    if member.has_head and member.A_h is not None:
        area = head_area(member.head_outline, d_h=member.head[0], d=member.d)
        warning = _(
            "The bearing area typed exceeds the {area} of this head. Enter the head's size.",
            area=Quantity(float(value_of(area)), MM2),
        )
        c.note(warning, member.A_h > 1.02 * area)
    if member.h_ef > 635:
        c.note(_("Few tests reach an embedment this deep; the cone formula is extrapolated."))
    if member.is_cast_in and member.casting_zone != "bottom" and not member.reduce_for_zone:
        c.note(_("Shallow anchors high in a pour were up to 25 % weaker in Meira's tests (2005)."))
    if c.recording and case.has_contact:
        c.output(case.C)
