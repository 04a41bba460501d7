"""The amounts of steel: tie, stitches, vertical stirrups, hangers and splitting bars."""

import math
from collections.abc import Sequence

from shearkey.calc import Calc, Clause, Override, Standard, Value, assumption, maximum, value_of
from shearkey.elements.corbel.model.section import CorbelSection
from shearkey.elements.corbel.modes.criterion import Criterion
from shearkey.mechanics.bars import bar_area
from shearkey.standards.en1992_2004.strut_and_tie import transverse_tension
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MM2, N

TIE = Criterion("tie", _("Tie"))
TIE_9062 = Criterion("tie", _("Tie, NBR 9062"))
TIE_6118 = Criterion("tie-6118", _("Tie, NBR 6118"))
TIE_MOMENT = Criterion("tie-moment", _("Tie, for the moment"))
PAD_STEEL = Criterion("pad-steel", _("Steel along the pad"))
MINIMUM = Criterion("minimum-steel", _("Minimum tie"), detailing=True)
MINIMUM_9062 = Criterion("minimum-steel", _("Minimum tie, NBR 9062"), detailing=True)
MINIMUM_6118 = Criterion("minimum-steel-6118", _("Minimum tie, NBR 6118"), detailing=True)
MAXIMUM = Criterion("maximum-steel", _("Maximum tie"), detailing=True)
STITCHES = Criterion("stitches", _("Hoops"))
LEAST_STITCHES = STITCHES._replace(detailing=True)
STITCHES_9062 = Criterion("stitches", _("Hoops, NBR 9062"))
STITCHES_6118 = Criterion("stitches-6118", _("Hoops, NBR 6118"), detailing=True)
DISTRIBUTED = Criterion("distributed", _("Steel across the strut"))
LINKS = Criterion("links", _("Vertical stirrups"))
LEAST_LINKS = LINKS._replace(detailing=True)
JOINT = Criterion("joint", _("Shear at the joint"))
_LOWER_STITCHES = Criterion("lower-stitches", _("Hoops, lower third"), detailing=True)
_HANGERS = Criterion("hangers", _("Hanger stirrups"))
_SPLITTING = Criterion(
    "splitting-bars", _("Splitting bars"), _("Widen the bearing, or add splitting bars.")
)

_CARRY_ALL = assumption(_("Hanger stirrups lift the whole of a hung load to the top."))
_ACROSS = assumption(
    _(
        "The cross bars or the ends of the loops, the top legs of the vertical stirrups and the "
        "splitting bars all hold the corbel together across its width."
    )
)
_WITHIN_REACH = assumption(
    _(
        "The splitting bars and the top legs of the vertical stirrups hold the corbel together "
        "across its width. Steel further than d beyond the bearing does not count."
    )
)
_EL_DEBS = Standard("El Debs")("", 1)


def report(c: Calc, *steps: Value) -> None:
    """Results for the summary, leaving out those of a model that has no solution."""
    if c.recording:
        c.output(*(step for step in steps if math.isfinite(value_of(step))))


def require_tie(c: Calc, for_loads: Bound, least: Bound) -> Bound:
    """The figure by which the methods are compared, under the clause of `for_loads`."""
    is_least = c.recording and least.value > for_loads.value
    title = _("Tie required; the minimum governs") if is_least else _("Tie required")
    required = Bound(maximum(for_loads.value, least.value), for_loads.unit, for_loads.clause)
    required = required.named(c, "A_s,req", title)
    c.steel_required(required.value, required.unit)
    report(c, required.value)
    return required


def check_tie(c: Calc, s: CorbelSection, for_loads: Bound, least: Bound) -> None:
    TIE.at_least(c, for_loads, s.A_s)
    MINIMUM.at_least(c, least, s.A_s)


def links_provided(c: Calc, s: CorbelSection) -> Value:
    return c.step("A_v", s.m.links * s.A_w, s.u.area, _("Vertical stirrups provided"))


def check_lower_stitches(c: Calc, s: CorbelSection, ratio: Bound) -> None:
    title = _("Hoops per unit height")
    per_height = c.step("a_sh,low", ratio.value * s.m.b, s.u.area_per_length, title, ratio.clause)
    required = Bound(per_height * s.d / 3, s.u.area, ratio.clause, ratio.unless)
    required = required.named(c, "A_h,low,req", _("Hoops required in the lowest d/3"))
    title = _("Hoops provided in the lowest d/3")
    provided = c.step("A_h,low", s.m.lower_stitches * s.A_w, s.u.area, title)
    _LOWER_STITCHES.at_least(c, required, provided)


def check_hangers(
    c: Calc, s: CorbelSection, V: Value, strength: Value, clause: Clause = _CARRY_ALL
) -> None:
    if s.member.hung:
        m, area = s.m, s.u.area
        needed = Bound(V / strength, area, clause).named(c, "A_sus,req", _("Hanger steel required"))
        provided = m.bar_area(m.hangers * m.legs, m.hanger, s.u.length)
        _HANGERS.at_least(c, needed, c.step("A_sus", provided, area, _("Hanger steel provided")))


def check_splitting(
    c: Calc, s: CorbelSection, V: Value, f_ywd: Value, clause: Clause, unless: Sequence[Override]
) -> None:
    m, title = s.m, _("Splitting force under the bearing")
    force = c.step("F_t", 0.3 * V * (1 - m.b_p / m.b), N, title, _EL_DEBS)
    required = c.step("A_t,req", force / f_ywd, MM2, _("Splitting steel required"))
    provided = bar_area(m.splitting_bars, m.stirrup)
    provided = c.step("A_t", provided, MM2, _("Splitting steel provided"))
    _SPLITTING.at_least(c, Bound(required, MM2, clause, unless), provided)


def check_steel_across(
    c: Calc, s: CorbelSection, V: Value, strength: Value, for_pad: Bound | None = None
) -> None:
    """`strength` is that of the weaker steel. A soft pad that spreads adds `for_pad`."""
    m, length, area = s.m, s.u.length, s.u.area
    force = transverse_tension(F=V, a=m.b_p, b=m.b, force=s.u.force)
    needed = force.named(c, "F_t", _("Splitting force under the bearing")).value / strength
    if for_pad is not None:
        needed = needed + for_pad.named(c, "A_t,pad", _("Steel for the spread of the pad")).value
    required = Bound(needed, area, force.clause).named(c, "A_t,req", _("Splitting steel required"))
    reach, end = m.a + m.l_p / 2 + s.d, m.L - m.cover
    if end <= reach:
        at_tip = m.bar_area(m.bars / 2 if s.member.has_loops else m.layers, m.bar, length)
        provided, clause = (
            at_tip + m.bar_area(m.links + m.splitting_bars, m.stirrup, length),
            _ACROSS,
        )
    else:
        links = m.links if s.rules.links_before_bearing(m) else m.links * reach / end
        provided, clause = m.bar_area(links + m.splitting_bars, m.stirrup, length), _WITHIN_REACH
    provided = c.step("A_t", provided, area, _("Splitting steel provided"), clause)
    _SPLITTING.at_least(c, required, provided)
