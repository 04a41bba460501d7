"""The corbel's dimensions and steel areas, as the steps that every method starts from."""

from dataclasses import dataclass
from functools import lru_cache

from shearkey.calc import Calc, Value, assumption, minimum
from shearkey.elements.corbel.inputs import Corbel
from shearkey.mechanics.bars import bar_area
from shearkey.standards.aci318.bar_spacing import ACI_GAP, aci_clear_gap
from shearkey.standards.en1992_2004.bar_spacing import EN_GAP, en_clear_gap
from shearkey.standards.nbr6118.bar_spacing import NBR_GAP, nbr_clear_gap
from shearkey.text import _
from shearkey.units import ONE, FormulaUnits, formula_units

GAP_CLAUSES = {"en": EN_GAP, "aci": ACI_GAP, "nbr": NBR_GAP}
_H_ON_THE_BEARING = assumption(_("H acts at the top of the bearing."))


@dataclass(frozen=True)
class Section:
    member: Corbel
    """As entered, for its choices and counts."""
    m: Corbel
    """The same, with numbers ready for formulas in the units `u`."""
    u: FormulaUnits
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


def clear_gap(member: Corbel, bar: Value, d_g: Value, between_layers: bool = False) -> Value:
    if member.family == "en":
        return en_clear_gap(bar, d_g)
    if member.family == "nbr":
        return nbr_clear_gap(bar, d_g, between_layers)
    inch = 1 if member.inch_pound else 25
    return inch if between_layers else aci_clear_gap(bar, d_g, inch)


def section(c: Calc, member: Corbel) -> Section:
    u = formula_units(member.inch_pound)
    m = c.symbols(member, u)
    top_layer = m.cover + m.stirrup + m.bar / 2
    depth: Value = m.h - top_layer
    pitch: Value = 0.0
    drop: Value = 0.0
    if member.layers > 1:
        pitch = m.bar + clear_gap(member, m.bar, m.d_g, between_layers=True)
        pitch = c.step("s_l", pitch, u.length, _("Pitch of the layers"), GAP_CLAUSES[member.family])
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
    A_s = c.step("A_s", bar_area(m.bars, m.bar), u.area, _("Tie provided"))
    A_w = c.step("A_w", bar_area(m.legs, m.stirrup), u.area, _("Legs of one stirrup"))
    A_h = c.step("A_h", m.stitches * A_w, u.area, _("Stitches provided within 2d/3"))
    f_ywk = m.f_yk if m.f_ywk is None else m.f_ywk
    return Section(member, m, u, d, d_bars, d_prime, e, a_2, pitch, drop, A_s, A_w, A_h, f_ywk)


@lru_cache(maxsize=16)
def plain_section(member: Corbel) -> Section:
    """For the figures and the search for V_R, which all follow each edit."""
    return section(Calc(), member)


def span_ratio(c: Calc, s: Section) -> Value:
    return c.step("a/d", s.m.a / s.d, ONE, _("Shear span over effective depth"))


def edge_depth(c: Calc, s: Section) -> Value:
    m = s.m
    depth = m.h - (m.h - m.h_tip) * (m.a + m.l_p / 2) / m.L
    return c.step("h_e", depth, s.u.length, _("Depth at the outer edge of the bearing"))


def shear_stress(c: Calc, s: Section, V: Value) -> Value:
    return c.step("tau_wd", V / (s.m.b * s.d), s.u.stress, _("Shear stress at the column face"))


def bearing_stress(c: Calc, s: Section, V: Value) -> Value:
    return c.step("sigma_p", V / (s.m.l_p * s.m.b_p), s.u.stress, _("Stress under the bearing"))


def bearing_spread(s: Section) -> Value:
    """How much larger than the bearing a concentric, similar area of the top face can be."""
    m = s.m
    return minimum(m.b / m.b_p, (m.l_p + 2 * s.a_2) / m.l_p, 2)


def links_before_bearing(member: Corbel) -> bool:
    """Whether the vertical stirrups all stand between the column face and the bearing."""
    return member.family == "en" and member.a >= member.h / 2
