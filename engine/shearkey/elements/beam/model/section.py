"""One cross-section under its actions: what every code starts from."""

from copy import copy
from dataclasses import dataclass, replace

from shearkey.calc import Calc, Truth, Value, absolute, assumption, minimum, value_of, where
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.inputs.placement import bars
from shearkey.mechanics.bars import bar_area
from shearkey.standards.terms.shear import Web, WebActions
from shearkey.text import _
from shearkey.units import MM, FormulaUnits, convert

_LAYERS = assumption(
    _("Bars that do not fit in one layer form further layers, one diameter or 20 mm apart.")
)
_EITHER_FACE = assumption(
    _("Where either face may be in tension, as at M = 0, the smaller d and steel area are used.")
)
_STIRRUP_INPUTS = ("has_stirrups", "f_ywk", "stirrup", "legs", "alpha")
_AS_ENTERED = ("b_w", "h", "f_ck", "d_g", "lambda_", "is_slab", "f_yk", *_STIRRUP_INPUTS)
_INDICES = {"aci": "_u", "nbr": "_Sd", "csa": "_f"}


@dataclass(frozen=True, kw_only=True)
class BeamActions(WebActions):
    sagging: Value
    """Its sign picks the tension face; at zero it may be either."""
    opposes_stirrups: "Truth | None" = None
    """With inclined stirrups in a span: whether they lean the wrong way for this shear."""
    x: "Value | None" = None
    """Where the section lies, if it is one of a span."""


@dataclass(frozen=True, kw_only=True)
class BeamSection(Web, BeamActions):
    beam: Beam
    m: Beam
    """The beam's inputs, ready for formulas."""

    def plain(self) -> "BeamSection":
        """The same section in bare numbers, for use with a plain `Calc`."""
        numbers = {name: value_of(value) for name, value in vars(self).items()}
        return replace(BeamSection(**numbers), m=Calc().symbols(self.beam, self.units))

    def scaled_to(self, V: Value) -> "BeamSection":
        """Under another shear force, with M/V and N/V as they are."""
        scaled, M = copy(self), self.M * V / self.V  # `replace` is slow, and this runs in a search
        vars(scaled).update(V=V, V_0=V, M=M, M_0=M, N=self.N * V / self.V)
        return scaled


def magnitudes(c: Calc, m: Beam, units: FormulaUnits, V: Value, M: Value) -> tuple[Value, Value]:
    """The sizes of a shear force and a moment, under the code's own symbols."""
    index = _INDICES.get(m.code[:3], "")
    return (
        c.step(f"V{index}", absolute(V), units.force, _("Design shear force")),
        c.step(f"M{index}", absolute(M), units.moment, _("Moment acting with it")),
    )


def loaded_section(c: Calc, beam: Beam, loads: Loads, units: FormulaUnits) -> BeamSection:
    m, f = c.symbols(beam, units), c.symbols(loads, units)
    V, M = magnitudes(c, m, units, f.V, f.M)
    M_peak = M if beam.at_peak_moment else None
    actions = BeamActions(
        V=V, M=M, N=f.N, sagging=f.M, V_0=V, M_0=M, M_peak=M_peak, M_is_typed=True
    )
    return section(c, beam, m, units, actions, m.s)


def section(
    c: Calc, beam: Beam, m: Beam, units: FormulaUnits, actions: BeamActions, s: Value
) -> BeamSection:
    """The section with its tension face picked, and stirrups at the spacing `s`."""

    def tension_face(bottom: Value, top: Value) -> Value:
        hogging = where(actions.sagging < 0, top, minimum(bottom, top))
        return where(actions.sagging > 0, bottom, hogging)

    depths = [depth(c, beam, m, units, top) for top in (False, True)]
    d = c.step("d", tension_face(*depths), units.length, _("Effective depth"))
    areas = [steel_area(c, m, units, top) for top in (False, True)]
    A_sl = c.step("A_sl", tension_face(*areas), units.area, _("Area of the tension bars"))
    if any(value_of(bottom) != value_of(top) for bottom, top in (depths, areas)):
        c.note(_EITHER_FACE, value_of(actions.sagging) == 0)
    provided: Value = 0.0
    if beam.has_stirrups:
        A_sw = c.step("A_sw", stirrup_area(m), units.area, _("Area of all legs of a stirrup"))
        provided = A_sw / s
    return BeamSection(
        **vars(actions),
        **{name: getattr(m, name) for name in _AS_ENTERED},
        beam=beam,
        m=m,
        units=units,
        d=d,
        A_sl=A_sl,
        A_sc=tension_face(*reversed(areas)),
        bar=tension_face(m.bar_bottom, m.bar_top),
        A_c=gross_area(c, m, units),
        s=s,
        a_w=c.step("a_sw", provided, units.area_per_length, _("Stirrups provided, Asw/s")),
    )


def stirrup_area(m: Beam) -> Value:
    return bar_area(m.legs, m.stirrup)


def depth(c: Calc, beam: Beam, m: Beam, units: FormulaUnits, top: bool) -> Value:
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


def steel_area(c: Calc, m: Beam, units: FormulaUnits, top: bool) -> Value:
    typed = m.A_top if top else m.A_bottom
    if typed is not None:
        return typed
    if top:
        return c.step("A_s,top", bar_area(m.n_top, m.bar_top), units.area, _("Area of top bars"))
    area = bar_area(m.n_bottom, m.bar_bottom)
    return c.step("A_s,bot", area, units.area, _("Area of bottom bars"))


def gross_area(c: Calc, m: Beam, units: FormulaUnits) -> Value:
    if m.A_c is not None:
        return m.A_c
    web = m.b_w * m.h
    area = web + (m.b_f - m.b_w) * m.h_f if m.shape == "tee" else web
    return c.step("A_c", area, units.area, _("Gross area"))
