"""Whether the bars, loops, bends and stirrups can physically be placed."""

from dataclasses import dataclass

from shearkey.calc import Calc, Clause, Value, assumption, minimum, where
from shearkey.elements.corbel.section import GAP_CLAUSES, Section, clear_gap, links_before_bearing
from shearkey.standards.aci318 import ACI318
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.nbr6118 import NBR6118
from shearkey.text import Text, _
from shearkey.units import MM, ONE

EN_BEND = EN2004.unverified("Figure 8.1", _("A bend ends in a straight length of 5⌀."))
ACI_HOOK = ACI318.unverified(
    "Table 25.3.1",
    _("A 90° hook is bent round 6 db up to No. 25 (#8) and 8 db above, and ends in 12 db."),
)
NBR_HOOK = NBR6118.unverified("9.4.2.3", _("A right-angle hook ends in a straight length of 8⌀."))
NBR_CA60_BEND = NBR6118.unverified("Table 9.1", _("CA-60 steel is bent round 6⌀."))
EN_BOND_COVER = EN2004.unverified(
    "4.4.1.2(3)", _("For bond, the cover to a bar is at least its diameter.")
)
_BOND_COVERS = {"en": EN_BOND_COVER, "nbr": NBR6118("7.4.7.5", 1)}
_BEND_CLAUSES = {"en": EN2004("Table 8.1N", 2), "aci": ACI_HOOK, "nbr": NBR6118("9.4.2.3", 1)}
_TAILS = {"en": (5, EN_BEND), "aci": (12, ACI_HOOK), "nbr": (8, NBR_HOOK)}
_NESTED = assumption(
    _("Loops of one layer nest inside each other at the least clear gap, also at the tip.")
)
_NEAR_FACE = assumption(_("The column's ties and bars are as thick as the stirrups and the tie."))
_HIGHEST_TIE = assumption(_("The tie lies inside the stirrups, its layers at the least clear gap."))
_END_OF_TIE = assumption(
    _("The tie ends at the cover from the tip, and a cross bar lies under each layer.")
)
_SLACK = 1e-6  # mm; a width in inches converts inexactly


@dataclass(frozen=True)
class Loops:
    mandrel: Value
    setback: "Value | None"
    """How far the innermost loop of a layer stops short of the outermost; None if it is alone."""


@dataclass(frozen=True)
class Bend:
    """Where the tie turns down in the column."""

    mandrel: Value
    tail: Value
    reach: Value
    """From the column face to the outside of the innermost layer's bend."""
    straight: Value
    """From the column's near bars to the start of that bend."""
    side_cover: Value


@dataclass(frozen=True)
class Tie:
    spacing: Value
    """Between the axes of neighbouring bars of the top layer, where they are closest."""
    widest_spacing: Value
    loops: Loops | None
    bend: Bend | None


def check_fit(c: Calc, s: Section) -> Tie:
    if s.member.d is not None:
        advice = _("The bars cannot lie this high. Leave the effective depth empty.")
        title = _("Effective depth entered")
        c.check(
            "depth-entered", title, s.d, s.d_bars, s.u.length, _HIGHEST_TIE,
            detailing=True, advice=advice,
        )  # fmt: skip
    tie = place_tie(c, s)
    _check_cover_at_tip(c, s)
    _check_cover_for_bond(c, s)
    _check_stirrup_spacing(c, s)
    warning = _("The bearing stands on the side cover, which may spall. Keep it inside the steel.")
    c.note(warning, s.member.b_p > s.member.b - 2 * s.member.cover + _SLACK)
    return tie


def _check_cover_for_bond(c: Calc, s: Section) -> None:
    """The bond strengths suppose it. ACI's hook has a factor for cover instead."""
    if clause := _BOND_COVERS.get(s.member.family):
        cover = c.step("c_t", s.m.cover + s.m.stirrup, MM, _("Cover to the tie"))
        title, advice = _("Cover for bond"), _("Use thinner bars, or more cover.")
        c.check("bond-cover", title, s.m.bar, cover, MM, clause, detailing=True, advice=advice)


def lowest_layer(c: Calc, s: Section) -> Value:
    depth = s.d_prime
    if s.member.layers > 1:
        depth = depth + (s.m.layers - 1) * s.layer_pitch - s.centroid_drop
    return c.step("y_low", depth, s.u.length, _("From the top face to the lowest layer"))


def _check_cover_at_tip(c: Calc, s: Section) -> None:
    m, length = s.m, s.u.length
    below_axis = m.bar / 2 if s.member.has_loops else 1.5 * m.bar
    needed = lowest_layer(c, s) + below_axis + m.cover
    needed = c.step("h_end,min", needed, length, _("Depth that the end of the tie needs"))
    depth: Value = m.h_tip + (m.h - m.h_tip) * m.cover / m.L
    depth = c.step("h_end", depth, length, _("Depth where the tie ends"))
    title, advice = _("Cover under the tie"), _("Deepen the tip, or use fewer layers.")
    c.check("tip-cover", title, needed, depth, length, _END_OF_TIE, detailing=True, advice=advice)


def place_tie(c: Calc, s: Section) -> Tie:
    member, m, length, clause = s.member, s.m, s.u.length, GAP_CLAUSES[s.member.family]
    gap = c.step("s_c", clear_gap(member, m.bar, m.d_g), length, _("Least clear gap"), clause)
    title = _("Width inside the stirrups")
    inside = c.step("b_in", m.b - 2 * (m.cover + m.stirrup), length, title)
    count = member.bars_by_layer[0]
    n: Value = m.bars
    if member.layers > 1:
        n = c.step("n_1", count, ONE, _("Bars in layer {number}", number=1))
    even = (inside - m.bar) / (n - 1)
    title = _("Spacing of the tie bars")
    if member.has_loops:
        loops = _loops(c, s, n, gap)
        needed = loops.mandrel + 2 * m.bar + (n - 2) * (m.bar + gap)
        if count > 2:
            even = minimum(even, (inside - 2 * m.bar - loops.mandrel) / (n - 2))
        spacing = c.step("s", even, length, title)
        title = _("Spacing within the innermost loop")
        widest = c.step("s_0", inside - m.bar - (n - 2) * spacing, length, title)
    else:
        loops, needed = None, n * m.bar + (n - 1) * gap
        spacing = widest = c.step("s", even, length, title)
    needed = c.step("b_req", needed, length, _("Width that the top layer needs"), clause)
    advice = _("Use thicker bars or another layer, or widen the corbel.")
    title = _("Tie fits the width")
    c.check("tie-fit", title, needed, inside, length, clause, detailing=True, advice=advice)
    return Tie(spacing, widest, loops, None if member.twin else _bend(c, s))


def _loops(c: Calc, s: Section, n: Value, gap: Value) -> Loops:
    title = _("Mandrel of the loops")
    mandrel = _mandrel(c, s, s.m.loop_mandrel, "⌀_m,loop", "loop-mandrel", title)
    if s.member.bars_by_layer[0] == 2:
        return Loops(mandrel, None)
    title = _("Setback of the innermost loop")
    return Loops(mandrel, c.step("a_in", (n / 2 - 1) * (s.m.bar + gap), s.u.length, title, _NESTED))


def _bend(c: Calc, s: Section) -> Bend:
    member, m, length = s.member, s.m, s.u.length
    mandrel = _mandrel(c, s, m.mandrel, "⌀_m", "mandrel", _("Mandrel in the column"))
    diameters, clause = _TAILS[member.family]
    title = _("Leg down the column")
    tail = _at_least(c, s, m.tail, diameters * m.bar, "l_tail", "tail", title, clause)
    reach: Value = m.h_col - m.cover
    if member.layers > 1:
        reach = reach - (m.layers - 1) * s.layer_pitch
    reach = c.step("l_col", reach, length, _("Length available in the column"))
    taken = m.cover + m.stirrup + 2 * m.bar + mandrel / 2
    taken = c.step("l_m", taken, length, _("Near bars of the column, and the bend"), _NEAR_FACE)
    title, advice = _("Bend fits the column"), _("Use a smaller mandrel, or a deeper column.")
    c.check("bend-fit", title, taken, reach, length, _NEAR_FACE, detailing=True, advice=advice)
    side: Value = m.cover + m.stirrup
    if m.b_col is not None:
        side = side + (m.b_col - m.b) / 2
    side = c.step("c_s", side, length, _("Side cover of the tie in the column"))
    return Bend(mandrel, tail, reach, reach - taken, side)


def _mandrel(
    c: Calc, s: Section, entered: "Value | None", symbol: str, id: str, title: Text
) -> Value:
    bar, family = s.m.bar, s.member.family
    clause = _BEND_CLAUSES[family]
    if family == "en":
        least = where(bar <= 16, 4 * bar, 7 * bar)
    elif family == "aci":
        least = where(bar <= (1.02 if s.member.inch_pound else 26), 6 * bar, 8 * bar)
    elif s.member.f_yk >= 600:
        least, clause = where(bar < 20, 6 * bar, 8 * bar), NBR_CA60_BEND
    else:
        least = where(bar < 20, 5 * bar, 8 * bar)
    return _at_least(c, s, entered, least, symbol, id, title, clause)


def _at_least(
    c: Calc,
    s: Section,
    entered: "Value | None",
    least: Value,
    symbol: str,
    id: str,
    title: Text,
    clause: Clause,
) -> Value:
    """A length that is the code's least unless it was entered, and is then checked."""
    if entered is None:
        c.note(clause)  # the schedule uses the length even where no check does
        return c.step(symbol, least, s.u.length, title, clause)
    least = c.step(f"{symbol},min", least, s.u.length, _("Least that the code allows"), clause)
    c.check(id, title, least, entered, s.u.length, clause, detailing=True)
    return entered


def stitch_spacing(c: Calc, s: Section) -> Value:
    return c.step("s_h", 2 * s.d / (3 * s.m.stitches), s.u.length, _("Spacing of the stitches"))


def lower_stitch_spacing(c: Calc, s: Section) -> Value:
    count = s.m.lower_stitches
    spacing = minimum(s.d / (3 * (count + 1)), (s.d / 3 - s.m.cover) / count)
    return c.step("s_h,low", spacing, s.u.length, _("Spacing of the lower stitches"))


def link_spacing(c: Calc, s: Section) -> Value:
    m = s.m
    zone = m.a - m.l_p / 2 if links_before_bearing(s.member) else m.L - m.cover
    return c.step("s_v", zone / m.links, s.u.length, _("Spacing of the vertical stirrups"))


def _check_stirrup_spacing(c: Calc, s: Section) -> None:
    member, m, length, clause = s.member, s.m, s.u.length, GAP_CLAUSES[s.member.family]
    across = (m.b - 2 * m.cover - m.stirrup) / (m.legs - 1)
    spacings = [c.step("s_w", across, length, _("Spacing of the legs"))]
    for count, spacing in (
        (member.stitches, stitch_spacing),
        (member.lower_stitches, lower_stitch_spacing),
        (member.links, link_spacing),
    ):
        if count:
            spacings.append(spacing(c, s))
    least = m.stirrup + clear_gap(member, m.stirrup, m.d_g)
    least = c.step("s_req", least, length, _("Least spacing of stirrups"), clause)
    advice = _("Use fewer stirrups, thicker or with more legs.")
    closest = c.step("s_w,min", minimum(*spacings), length, _("Closest spacing provided"))
    title = _("Stirrups fit")
    c.check("stirrup-fit", title, least, closest, length, clause, detailing=True, advice=advice)
    if member.hung and member.hangers:
        needed = m.hangers * m.hanger + (m.hangers - 1) * clear_gap(member, m.hanger, m.d_g)
        needed = c.step("l_sus", needed, length, _("Length that the hangers need"), clause)
        title = _("Hangers fit the bearing")
        c.check("hanger-fit", title, needed, m.l_p, length, clause, detailing=True, advice=advice)
