"""Limits of range and checks of steel that all the methods state alike."""

import math
from collections.abc import Sequence

from shearkey.calc import Calc, Clause, Override, Value, assumption, maximum, value_of
from shearkey.elements.corbel.section import Section
from shearkey.mechanics.bars import bar_area
from shearkey.standards.scope import Strengths, require_concrete
from shearkey.text import Text, _
from shearkey.units import ONE, Quantity

TIE = _("Tie")
LEAST_TIE = _("Minimum tie")
STITCHES = _("Stitches")
BEARING = _("Concrete under the bearing")
SECTION_LIMIT = _("Shear at the column face")
STRUT = _("Strut")
STRUT_ANGLE = _("Slope of the strut")
DEEPEN = _("Make the corbel deeper, or move the load towards the column.")
TIE_REQUIRED = _("Tie required")
TIE_FOR_LOADS = _("Tie required by the loads")
TIE_FOR_MOMENT = _("Steel for the moment")
FRICTION_STEEL = _("Steel for shear friction")
TIE_BY_FLEXURE = _("Tie for flexure and H")
TIE_BY_FRICTION = _("Tie for shear friction and H")
MOSTLY_TENSION = _("H exceeds V, so this is a tension member rather than a corbel.")
NO_BLOCK = _("No compression block within the depth d can carry this moment.")
TIE_FOR_H = _("Steel for the horizontal load")
STITCHES_REQUIRED = _("Stitches required within 2d/3")
LINKS_REQUIRED = _("Vertical stirrups required")
ENLARGE = _("Make the corbel deeper or wider, or the concrete stronger.")
ENLARGE_BEARING = _("Enlarge the bearing, or make the concrete stronger.")
HANGERS_CARRY_ALL = assumption(_("Hanger stirrups lift the whole of a hung load to the top."))
_WEAKER_STIRRUPS = assumption(
    _("Stitches of weaker steel than the tie are increased in the ratio of the strengths.")
)


def within_range(c: Calc, s: Section, V: Value, H: Value, concretes: Strengths) -> None:
    require_concrete(c, concretes, s.member.f_ck)
    c.in_scope(H <= V, MOSTLY_TENSION)
    within_column(c, s)


def within_column(c: Calc, s: Section) -> None:
    reason = _(
        "The corbel is wider than its column. Widen the column, or leave its width empty to "
        "follow the corbel."
    )
    c.in_scope(s.member.fits_column, reason)


def concrete_joint_only(c: Calc, s: Section) -> None:
    c.in_scope(s.member.joint != "steel", _("This method does not cover a corbel cast on steel."))


def too_long(ratio: Value, limit: Text) -> Text:
    return _("a/d is {ratio}; this method needs {limit}.", ratio=Quantity(ratio, ONE), limit=limit)


def in_stirrup_steel(c: Calc, area: Value, f_tie: Value, f_stirrup: Value) -> Value:
    """An area worked out for the tie's steel, as an area of stirrups."""
    if f_stirrup >= f_tie:
        return area
    c.note(_WEAKER_STIRRUPS)
    return area * f_tie / f_stirrup


def flexure_or_friction(
    c: Calc, s: Section, by_flexure: Value, by_friction: Value, clause: Clause
) -> Value:
    is_friction = c.recording and by_friction > by_flexure
    title = _("Shear friction governs the tie") if is_friction else _("Flexure governs the tie")
    return c.step("A_s,T", maximum(by_flexure, by_friction), s.u.area, title, clause)


def report(c: Calc, *steps: Value) -> None:
    """Results for the summary, leaving out those of a model that has no solution."""
    if c.recording:
        c.output(*(step for step in steps if math.isfinite(value_of(step))))


def require_tie(c: Calc, s: Section, clause: Clause, for_loads: Value, least: Value) -> Value:
    """The figure by which the methods are compared."""
    is_least = c.recording and least > for_loads
    title = _("Tie required; the minimum governs") if is_least else TIE_REQUIRED
    required = c.step("A_s,req", maximum(for_loads, least), s.u.area, title, clause)
    c.steel_required(required, s.u.area)
    report(c, required)
    return required


def check_tie(
    c: Calc, s: Section, for_loads: Value, least: Value, clause: Clause, least_clause: Clause
) -> None:
    c.check("tie", TIE, for_loads, s.A_s, s.u.area, clause)
    c.check("minimum-steel", LEAST_TIE, least, s.A_s, s.u.area, least_clause, detailing=True)


def check_links(
    c: Calc,
    s: Section,
    required: Value,
    clause: Clause,
    unless: Sequence[Override] = (),
    detailing: bool = True,
    shows: Sequence[Value] = (),
) -> None:
    provided = c.step("A_v", s.m.links * s.A_w, s.u.area, _("Vertical stirrups provided"))
    title = _("Vertical stirrups")
    c.check(
        "links", title, required, provided, s.u.area, clause,
        unless=unless, detailing=detailing, shows=shows,
    )  # fmt: skip


def check_lower_stitches(
    c: Calc, s: Section, ratio: Value, clause: Clause, unless: Sequence[Override] = ()
) -> None:
    area = s.u.area
    title = _("Stitches per unit height")
    per_height = c.step("a_sh,low", ratio * s.m.b, s.u.area_per_length, title, clause)
    title = _("Stitches required in the lowest d/3")
    required = c.step("A_h,low,req", per_height * s.d / 3, area, title, clause)
    title = _("Stitches provided in the lowest d/3")
    provided = c.step("A_h,low", s.m.lower_stitches * s.A_w, area, title)
    title = _("Stitches, lower third")
    c.check(
        "lower-stitches", title, required, provided, area, clause, unless=unless, detailing=True
    )


def check_hangers(c: Calc, s: Section, V: Value, strength: Value, clause: Clause) -> None:
    if not s.member.hung:
        return
    m, area = s.m, s.u.area
    required = c.step("A_sus,req", V / strength, area, _("Hanger steel required"), clause)
    provided = bar_area(m.hangers * m.legs, m.hanger)
    provided = c.step("A_sus", provided, area, _("Hanger steel provided"))
    c.check("hangers", _("Hanger stirrups"), required, provided, area, clause)
