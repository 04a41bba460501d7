"""The main bars of the bottom and of the top, as the formulas take them."""

from collections.abc import Sequence
from typing import NamedTuple

from shearkey.calc import Calc, Truth, Value, assumption, total, where
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import bars
from shearkey.mechanics.strain_compatibility import BarLayer
from shearkey.text import _
from shearkey.units import MM, FormulaUnits, convert

_LAYERS = assumption(
    _("Bars that do not fit in one layer form further layers, at the least clear gap allowed.")
)


class Face(NamedTuple):
    A: Value
    d: Value
    A_anchored: Value
    """What runs far enough past the section to count in the concrete's shear resistance."""
    layers: tuple[BarLayer, ...]
    """With depths from the opposite face."""


def depth(c: Calc, beam: Beam, m: Beam, units: FormulaUnits, top: bool) -> Value:
    """To the main bars."""
    typed, diameter = (m.d_top, m.bar_top) if top else (m.d_bottom, m.bar_bottom)
    if typed is not None:
        return typed
    index = "top" if top else "bot"
    d: Value = (m.h - m.cover - m.stirrup if beam.has_stirrups else m.h - m.cover) - diameter / 2
    if shift := bars(beam, top).shift:
        title = _("From the first layer of bars to their centroid")
        d -= c.step(f"e_{index}", convert(shift, MM, units.length), units.length, title, _LAYERS)
    title = _("Depth to top bars") if top else _("Depth to bottom bars")
    return c.step(f"d_{index}", d, units.length, title)


def bar_cover(m: Beam) -> Value:
    return m.cover + m.stirrup if m.has_stirrups else m.cover


def steel_area(c: Calc, m: Beam, units: FormulaUnits, top: bool) -> Value:
    """Of the main bars."""
    typed = m.A_top if top else m.A_bottom
    if typed is not None:
        return typed
    if top:
        area = m.bar_area(m.n_top, m.bar_top, units.length)
        return c.step("A_s,top", area, units.area, _("Area of top bars"))
    area = m.bar_area(m.n_bottom, m.bar_bottom, units.length)
    return c.step("A_s,bot", area, units.area, _("Area of bottom bars"))


def _main_layers(
    c: Calc, beam: Beam, m: Beam, units: FormulaUnits, top: bool, A: Value, d: Value
) -> list[BarLayer]:
    """A typed area or depth stands for all of them."""
    placed, index = bars(beam, top), "top" if top else "bot"
    name, bar = (_("top bars"), m.bar_top) if top else (_("bottom bars"), m.bar_bottom)
    typed = (beam.A_top, beam.d_top) if top else (beam.A_bottom, beam.d_bottom)
    if len(placed.layers) < 2 or typed != (None, None):
        return [BarLayer(f",{index}", name, A, d, bar)]
    layers = []
    for number, count in enumerate(placed.layers, 1):
        tag, named = f",{index}{number}", _("{bars}, layer {number}", bars=name, number=number)
        y = convert(beam.h - placed.edge - (number - 1) * placed.pitch, MM, units.length)
        at = c.step(f"d_{tag[1:]}", y, units.length, _("Depth to the {bars}", bars=named), _LAYERS)
        layers.append(BarLayer(tag, named, m.bar_area(count, bar, units.length), at, bar))
    return layers


def face(
    c: Calc,
    beam: Beam,
    m: Beam,
    units: FormulaUnits,
    top: bool,
    counted: Sequence[Truth] = (),
    anchored: Sequence[Truth] = (),
) -> Face:
    """`counted` and `anchored` say so of each row of added bars; by default all are both."""
    A, d = steel_area(c, m, units, top), depth(c, beam, m, units, top)
    layers, added = _main_layers(c, beam, m, units, top, A, d), []
    for row, given, inset in bars(beam, top).added:
        index, name = f"a{row + 1}", _("added bars {number}", number=row + 1)
        bars_of = c.symbols(given, units, f"_{index}")
        area = m.bar_area(bars_of.count, bars_of.bar, units.length)
        area = where(counted[row], area, 0.0) if counted else area
        area = c.step(f"A_{index}", area, units.area, _("Area of the {bars}", bars=name))
        y, title = convert(beam.h - inset, MM, units.length), _("Depth to the {bars}", bars=name)
        at = c.step(f"d_{index}", y, units.length, title, _LAYERS)
        layers.append(BarLayer(f",{index}", name, area, at, bars_of.bar))
        added.append((area, at, where(anchored[row], area, 0.0) if anchored else area))
    if not added:
        return Face(A, d, A, tuple(layers))
    index, (areas, depths, held) = "top" if top else "bot", zip(*added, strict=True)
    A_all = c.step(
        f"Sigma A_{index}", total([A, *areas]), units.area, _("Area of all bars of the face")
    )
    centroid = total([A * d, *(a * y for a, y in zip(areas, depths, strict=True))]) / A_all
    d_all = c.step(
        f"d_{index},m", where(A_all > 0, centroid, d), units.length, _("Depth to their centroid")
    )
    return Face(A_all, d_all, total([A, *held]), tuple(layers))
