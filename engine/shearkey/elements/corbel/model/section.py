"""The corbel's dimensions and steel areas, as the steps that every method starts from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from shearkey.calc import Calc, Clause, Truth, Value, assumption, heading, minimum
from shearkey.elements.corbel.inputs import Corbel
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import ONE, FormulaUnits, formula_units

MATERIALS = _("Materials")
_H_ON_THE_BEARING = assumption(_("H acts at the top of the bearing."))


@dataclass(frozen=True, eq=False)
class PlacingRules:
    """How a code lets the bars lie. Each rule is given the corbel in its formula units."""

    gap_clause: Clause
    gap: Callable[[Corbel, Value], Value]
    """The clear gap beside a bar of this diameter."""
    layer_gap: Callable[[Corbel], Value]
    mandrel: Callable[[Corbel], Bound]
    tail: Callable[[Corbel], Bound]
    cover: Callable[[Calc, Corbel, Value], Bound]
    """The least to a bar of this diameter, whatever the exposure."""
    links_before_bearing: Callable[[Corbel], Truth] = lambda m: False
    """Whether the vertical stirrups all stand between the column face and the bearing."""


@dataclass(frozen=True)
class CorbelSection:
    member: Corbel
    """As entered, for its choices and counts."""
    m: Corbel
    """The same, with numbers ready for formulas in the units `u`."""
    u: FormulaUnits
    rules: PlacingRules
    d: Value
    d_bars: Value
    """The effective depth that the bars allow; `d` may have been entered instead."""
    d_prime: Value
    e: Value
    a_2: Value
    layer_pitch: Value
    centroid_drop: Value
    """From the top layer to the centroid of the tie."""
    A_s: Value
    A_w: Value
    """All legs of one stirrup."""
    A_h: Value
    f_ywk: Value


@heading(_("Section"))
def section(c: Calc, member: Corbel, rules: PlacingRules) -> CorbelSection:
    u = formula_units(member.inch_pound)
    m = c.symbols(member, u)
    top_layer = m.cover + m.outer_bar + m.bar / 2
    depth: Value = m.h - top_layer
    pitch: Value = 0.0
    drop: Value = 0.0
    if member.layers > 1:
        pitch = m.bar + rules.layer_gap(m)
        pitch = c.step("s_l", pitch, u.length, _("Pitch of the layers"), rules.gap_clause)
        title = _("From the top layer to the centroid of the tie")
        lower = [
            c.step(f"n_{layer}", count, ONE, _("Bars in layer {number}", number=layer))
            for layer, count in enumerate(member.bars_by_layer[1:], 2)
        ]
        moment = lower[0] if len(lower) == 1 else lower[0] + 2 * lower[1]
        drop = c.step("y_s", moment * pitch / m.bars, u.length, title)
        depth = depth - drop
    d_bars = c.step("d" if m.d is None else "d_max", depth, u.length, _("Depth to the tie"))
    d = d_bars if m.d is None else m.d
    d_prime = c.step("d'", m.h - d, u.length, _("From the top face to the tie"))
    e = c.step("e", d_prime + m.t, u.length, _("Height of H above the tie"), _H_ON_THE_BEARING)
    a_2 = c.step("a_2", m.L - m.a - m.l_p / 2, u.length, _("Free length beyond the bearing"))
    A_s = c.step("A_s", m.bar_area(m.bars, m.bar, u.length), u.area, _("Tie provided"))
    A_w = c.step("A_w", m.bar_area(m.legs, m.stirrup, u.length), u.area, _("Legs of one stirrup"))
    A_h = c.step("A_h", m.stitches * A_w, u.area, _("Hoops provided within 2d/3"))
    f_ywk = m.f_yk if m.f_ywk is None else m.f_ywk
    return CorbelSection(
        member, m, u, rules, d, d_bars, d_prime, e, a_2, pitch, drop, A_s, A_w, A_h, f_ywk
    )


@lru_cache(maxsize=16)
def plain_section(member: Corbel, rules: PlacingRules) -> CorbelSection:
    """For the figures and the search for V_R, which all follow each edit."""
    return section(Calc(), member, rules)


@heading(_("Section"))
def span_ratio(c: Calc, s: CorbelSection) -> Value:
    return c.step("a/d", s.m.a / s.d, ONE, _("Shear span over effective depth"))


def tie_cover(c: Calc, s: CorbelSection) -> Value:
    return c.step("c_t", s.m.cover + s.m.stirrup, s.u.length, _("Cover to the tie"))


def edge_depth(c: Calc, s: CorbelSection) -> Value:
    m = s.m
    depth = m.h - (m.h - m.h_tip) * (m.a + m.l_p / 2) / m.L
    return c.step("h_e", depth, s.u.length, _("Depth at the outer edge of the bearing"))


def shear_stress(c: Calc, s: CorbelSection, V: Value) -> Value:
    return c.step("tau_wd", V / (s.m.b * s.d), s.u.stress, _("Shear stress at the column face"))


def bearing_stress(c: Calc, s: CorbelSection, V: Value) -> Value:
    return c.step("sigma_p", V / (s.m.l_p * s.m.b_p), s.u.stress, _("Stress under the bearing"))


def bearing_spread(s: CorbelSection) -> Value:
    """How much larger than the bearing a concentric, similar area of the top face can be."""
    m = s.m
    return minimum(m.b / m.b_p, (m.l_p + 2 * s.a_2) / m.l_p, 2)


def lowest_layer(c: Calc, s: CorbelSection) -> Value:
    depth = s.d_prime
    if s.member.layers > 1:
        depth = depth + (s.m.layers - 1) * s.layer_pitch - s.centroid_drop
    return c.step("y_low", depth, s.u.length, _("From the top face to the lowest layer"))


def stitch_spacing(c: Calc, s: CorbelSection) -> Value:
    return c.step("s_h", 2 * s.d / (3 * s.m.stitches), s.u.length, _("Spacing of the hoops"))


def lower_stitch_spacing(c: Calc, s: CorbelSection) -> Value:
    count = s.m.lower_stitches
    spacing = minimum(s.d / (3 * (count + 1)), (s.d / 3 - s.m.cover) / count)
    return c.step("s_h,low", spacing, s.u.length, _("Spacing of the lower hoops"))


def link_spacing(c: Calc, s: CorbelSection) -> Value:
    m = s.m
    zone = m.a - m.l_p / 2 if s.rules.links_before_bearing(m) else m.L - m.cover
    return c.step("s_v", zone / m.links, s.u.length, _("Spacing of the vertical stirrups"))
