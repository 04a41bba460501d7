"""Whether the bars, loops, bends and stirrups can physically be placed."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shearkey.calc import Calc, Clause, Override, Value, assumption, heading, minimum
from shearkey.elements.corbel.model.section import (
    CorbelSection,
    link_spacing,
    lower_stitch_spacing,
    lowest_layer,
    stitch_spacing,
    tie_cover,
)
from shearkey.elements.corbel.modes.criterion import Criterion
from shearkey.standards.terms.bounds import Bound
from shearkey.text import Text, _
from shearkey.units import ONE


def _rule(id: str, title: Text, advice: Text | None = None) -> Criterion:
    return Criterion(id, title, advice, detailing=True)


BAR_SIZE = _rule("bar-size", _("Tie bar diameter"))
TIE_SPACING = _rule("tie-spacing", _("Spacing of the tie bars"))
TIE_LEVEL = _rule("tie-level", _("Tie in the top fifth"))
STIRRUP_SIZE = _rule("maximum-stirrup-size", _("Stirrup diameter"))
STITCH_SPACING = _rule("stitch-spacing", _("Spacing of the hoops"))
LOWER_SPACING = _rule("lower-spacing", _("Spacing of the lower hoops"))
LINK_SPACING = _rule("link-spacing", _("Spacing of the vertical stirrups"))
_LEAVE_EMPTY = _("The bars cannot lie this high. Leave the effective depth empty.")
_DEPTH_ENTERED = _rule("depth-entered", _("Effective depth entered"), _LEAVE_EMPTY)
_DEPTH_LOWERED = _rule(
    "depth-lowered", _("Tie near the top"), _("Raise the tie, or leave the effective depth empty.")
)
_LEG_SPACING = _rule("leg-spacing", _("Spacing of the legs"), _("Use stirrups with more legs."))
_BOND_COVER = _rule("bond-cover", _("Cover for bond"), _("Use thinner bars, or more cover."))
_STIRRUP_COVER = _rule("stirrup-cover", _("Cover to the stirrups"), _BOND_COVER.advice)
_HANGER_COVER = _rule("hanger-cover", _("Cover to the hangers"), _BOND_COVER.advice)
_STITCH_LEVELS = _rule("stitch-levels", _("Levels of hoops"))
_TIP_COVER = _rule("tip-cover", _("Cover under the tie"), _("Deepen the tip, or use fewer layers."))
_WIDEN = _("Use thicker bars or another layer, or widen the corbel.")
_TIE_FIT = _rule("tie-fit", _("Tie fits the width"), _WIDEN)
_SMALLER_BEND = _("Use a smaller mandrel, or a deeper column.")
_BEND_FIT = _rule("bend-fit", _("Bend fits the column"), _SMALLER_BEND)
_MANDREL = _rule("mandrel", _("Mandrel in the column"))
_LOOP_MANDREL = _rule("loop-mandrel", _("Mandrel of the loops"))
_TAIL = _rule("tail", _("Leg down the column"))
_FEWER_STIRRUPS = _("Use fewer stirrups, thicker or with more legs.")
_STIRRUP_FIT = _rule("stirrup-fit", _("Stirrups fit"), _FEWER_STIRRUPS)
_HANGER_FIT = _rule("hanger-fit", _("Hangers fit the bearing"), _FEWER_STIRRUPS)

_NESTED = assumption(
    _("Loops of one layer nest inside each other at the least clear gap, also at the tip.")
)
_NEAR_FACE = assumption(_("The column's ties and bars are as thick as the stirrups and the tie."))
_INSIDE_HOOPS = assumption(
    _("At the column's far face, the tie turns down inside the hoops and the column's ties.")
)
_HIGHEST_TIE = assumption(_("The tie lies inside the stirrups, its layers at the least clear gap."))
_END_OF_TIE = assumption(
    _("The tie ends at the cover from the tip, and a cross bar lies under each layer.")
)
_SPREAD_OUT = assumption(
    _(
        "Stirrups that are required lie at most 300 mm (12 in) apart, as under ACI 318-19 23.5.2, "
        "and horizontal ones at two levels or more."
    )
)
_AS_A_SLAB = assumption(_("The tie's bars lie at most 450 mm (18 in) apart, as in a slab."))
_NEAR_TOP = assumption(
    _("The tie lies at most h/5 below its highest place: the concrete above it is plain.")
)
_AS_IN_A_BEAM = assumption(
    _("The legs of stirrups that carry V lie at most 600 mm (24 in) apart, as in a beam.")
)
_SLACK = 1e-6  # mm; a width in inches converts inexactly


class TipLoops(NamedTuple):
    mandrel: Value
    setback: "Value | None"
    """How far the innermost loop of a layer stops short of the outermost; None if it is alone."""
    width: Value
    """Between the axes of the innermost loop."""


class ColumnBend(NamedTuple):
    """Where the tie turns down in the column."""

    mandrel: Value
    tail: Value
    reach: Value
    """From the column face to the outside of the innermost layer's bend."""
    straight: Value
    """From the column's near bars to the start of that bend."""
    side_cover: Value
    spacing: Value


class PlacedTie(NamedTuple):
    spacing: Value
    """Between the axes of neighbouring bars of the top layer, where they are closest."""
    loops: TipLoops | None
    bend: ColumnBend | None


def check_fit(c: Calc, s: CorbelSection) -> PlacedTie:
    if s.member.d is not None:
        _DEPTH_ENTERED.at_most(c, s.d, Bound(s.d_bars, s.u.length, _HIGHEST_TIE))
        drop = c.step("Delta d", s.d_bars - s.d, s.u.length, _("Lowering of the tie"))
        _DEPTH_LOWERED.at_most(c, drop, Bound(s.m.h / 5, s.u.length, _NEAR_TOP))
    tie = place_tie(c, s)
    _check_cover_at_tip(c, s)
    with c.part("tie"):
        _BOND_COVER.at_least(c, s.rules.cover(c, s.m, s.m.bar), tie_cover(c, s))
    _check_stirrups(c, s)
    if s.member.hung:
        check_legs_spread(c, s)
    warning = _("The bearing stands on the side cover, which may spall. Keep it inside the steel.")
    c.note(warning, s.member.b_p > s.member.b - 2 * s.member.cover + _SLACK)
    return tie


def check_stirrup_cover(c: Calc, s: CorbelSection) -> None:
    with c.part("stirrup"):
        _STIRRUP_COVER.at_least(c, s.rules.cover(c, s.m, s.m.stirrup), s.m.cover)
    if s.member.hung and s.member.hangers:
        with c.part("hanger"):
            _HANGER_COVER.at_least(c, s.rules.cover(c, s.m, s.m.hanger), s.m.cover)


def _widest(s: CorbelSection, mm: int, inches: int, clause: Clause) -> Bound:
    return Bound(inches if s.member.inch_pound else mm, s.u.length, clause)


def check_tie_spacing(c: Calc, s: CorbelSection, tie: PlacedTie) -> None:
    """For a code that sets no limit of its own."""
    TIE_SPACING.at_most(
        c, tie.loops.width if tie.loops else tie.spacing, _widest(s, 450, 18, _AS_A_SLAB)
    )


def check_stitch_levels(c: Calc, s: CorbelSection, unless: Sequence[Override] = ()) -> None:
    if s.member.stitches:
        _STITCH_LEVELS.at_least(c, Bound(2, ONE, _SPREAD_OUT, unless), s.m.stitches)


def check_stitches_spread(c: Calc, s: CorbelSection, unless: Sequence[Override] = ()) -> None:
    """For a code that sets no spacing. With none at all, it is their area that fails."""
    check_stitch_levels(c, s, unless)
    if s.member.stitches:
        widest = _widest(s, 300, 12, _SPREAD_OUT)._replace(unless=unless)
        STITCH_SPACING.at_most(c, stitch_spacing(c, s), widest)


def check_links_spread(c: Calc, s: CorbelSection, unless: Sequence[Override] = ()) -> None:
    if s.member.links:
        widest = _widest(s, 300, 12, _SPREAD_OUT)._replace(unless=unless)
        LINK_SPACING.at_most(c, link_spacing(c, s), widest)


def check_legs_spread(c: Calc, s: CorbelSection, unless: Sequence[Override] = ()) -> None:
    widest = _widest(s, 600, 24, _AS_IN_A_BEAM)._replace(unless=unless)
    _LEG_SPACING.at_most(c, _leg_spacing(c, s), widest)


def _leg_spacing(c: Calc, s: CorbelSection) -> Value:
    m = s.m
    spacing = (m.b - 2 * m.cover - m.stirrup) / (m.legs - 1)
    return c.step("s_w", spacing, s.u.length, _LEG_SPACING.title)


def _check_cover_at_tip(c: Calc, s: CorbelSection) -> None:
    m, length = s.m, s.u.length
    below_axis = m.bar / 2 if s.member.has_loops else 1.5 * m.bar
    needed = lowest_layer(c, s) + below_axis + m.cover
    needed = c.step("h_end,min", needed, length, _("Depth that the end of the tie needs"))
    depth: Value = m.h_tip + (m.h - m.h_tip) * m.cover / m.L
    depth = c.step("h_end", depth, length, _("Depth where the tie ends"))
    _TIP_COVER.at_least(c, Bound(needed, length, _END_OF_TIE), depth)


@heading(_("Placing of the tie"))
def place_tie(c: Calc, s: CorbelSection) -> PlacedTie:
    member, m, length, clause = s.member, s.m, s.u.length, s.rules.gap_clause
    gap = c.step("s_c", s.rules.gap(m, m.bar), length, _("Least clear gap"), clause)
    inside = c.step(
        "b_in", m.b - 2 * (m.cover + m.outer_bar), length, _("Width inside the stirrups")
    )
    count = member.bars_by_layer[0]
    n: Value = m.bars
    if member.layers > 1:
        n = c.step("n_1", count, ONE, _("Bars in layer {number}", number=1))
    even = (inside - m.bar) / (n - 1)
    if member.has_loops:
        mandrel = _at_least(c, _LOOP_MANDREL, "⌀_m,loop", m.loop_mandrel, s.rules.mandrel(m))
        needed, setback = mandrel + 2 * m.bar + (n - 2) * (m.bar + gap), None
        if count > 2:
            title = _("Setback of the innermost loop")
            setback = c.step("a_in", (n / 2 - 1) * (m.bar + gap), length, title, _NESTED)
            even = minimum(even, (inside - 2 * m.bar - mandrel) / (n - 2))
        spacing = c.step("s", even, length, TIE_SPACING.title)
        title = _("Spacing within the innermost loop")
        width = c.step("s_0", inside - m.bar - (n - 2) * spacing, length, title)
        loops = TipLoops(mandrel, setback, width)
    else:
        loops, needed = None, n * m.bar + (n - 1) * gap
        spacing = c.step("s", even, length, TIE_SPACING.title)
    title = _("Width that the top layer needs")
    _TIE_FIT.at_least(c, Bound(needed, length, clause).named(c, "b_req", title), inside)
    return PlacedTie(spacing, loops, None if member.twin else _bend(c, s, spacing))


def _bend(c: Calc, s: CorbelSection, spacing: Value) -> ColumnBend:
    m, length = s.m, s.u.length
    mandrel = _at_least(c, _MANDREL, "⌀_m", m.mandrel, s.rules.mandrel(m))
    tail = _at_least(c, _TAIL, "l_tail", m.tail, s.rules.tail(m))
    reach: Value = m.h_col - m.cover - m.stirrup
    if s.member.layers > 1:
        reach = reach - (m.layers - 1) * s.layer_pitch
    reach = c.step("l_col", reach, length, _("Length available in the column"), _INSIDE_HOOPS)
    taken = Bound(m.cover + m.stirrup + 2 * m.bar + mandrel / 2, length, _NEAR_FACE)
    taken = taken.named(c, "l_m", _("Near bars of the column, and the bend"))
    _BEND_FIT.at_least(c, taken, reach)
    side: Value = m.cover + m.stirrup
    if m.b_col is not None:
        side = side + (m.b_col - m.b) / 2
    side = c.step("c_s", side, length, _("Side cover of the tie in the column"))
    return ColumnBend(mandrel, tail, reach, reach - taken.value, side, spacing)


def _at_least(c: Calc, mode: Criterion, symbol: str, entered: float | None, least: Bound) -> Value:
    """A length that is the code's least unless it was entered, and is then checked."""
    if entered is None:
        return least.named(c, symbol, mode.title).value
    mode.at_least(c, least.named(c, f"{symbol},min", _("Least that the code allows")), entered)
    return entered


def stirrup_spacings(c: Calc, s: CorbelSection) -> Iterator[tuple[Criterion, Value]]:
    """Of each kind that the corbel has, with the mode of its being too wide."""
    if s.member.stitches:
        yield STITCH_SPACING, stitch_spacing(c, s)
    if s.member.lower_stitches:
        yield LOWER_SPACING, lower_stitch_spacing(c, s)
    if s.member.links:
        yield LINK_SPACING, link_spacing(c, s)


def _check_stirrups(c: Calc, s: CorbelSection) -> None:
    m, length, clause = s.m, s.u.length, s.rules.gap_clause
    across = _leg_spacing(c, s)
    closest = minimum(across, *(spacing for _mode, spacing in stirrup_spacings(c, s)))
    least = Bound(m.stirrup + s.rules.gap(m, m.stirrup), length, clause)
    least = least.named(c, "s_req", _("Least spacing of stirrups"))
    closest = c.step("s_w,min", closest, length, _("Closest spacing provided"))
    _STIRRUP_FIT.at_least(c, least, closest)
    if s.member.hung and s.member.hangers:
        needed = m.hangers * m.hanger + (m.hangers - 1) * s.rules.gap(m, m.hanger)
        title = _("Length that the hangers need")
        _HANGER_FIT.at_least(c, Bound(needed, length, clause).named(c, "l_sus", title), m.l_p)
