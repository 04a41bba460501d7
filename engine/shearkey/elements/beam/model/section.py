"""One cross-section under its actions: what every code starts from."""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np

from shearkey.calc import (
    Calc,
    Numbers,
    Truth,
    Value,
    absolute,
    assumption,
    heading,
    maximum,
    minimum,
    value_of,
    where,
)
from shearkey.calc.expression import anywhere
from shearkey.calc.mapping import mapped
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model.faces import Face, bar_cover, face
from shearkey.inputs import is_american
from shearkey.standards.terms.shear import Web, WebActions
from shearkey.text import _
from shearkey.units import MM, FormulaUnits, Unit

SECTION, FORCES = _("Section"), _("Forces")
_EITHER_FACE = assumption(
    _("Where either face may be in tension, as at M = 0, the smaller d and steel area are used.")
)
_STIRRUP_INPUTS = ("has_stirrups", "f_ywk", "stirrup", "legs", "alpha")
_AS_ENTERED = ("b_w", "h", "f_ck", "d_g", "lambda_", "is_slab", "f_yk", *_STIRRUP_INPUTS)
_INDICES = {"nbr": "_Sd", "csa": "_f"}


@dataclass(frozen=True, kw_only=True)
class BeamActions(WebActions):
    sagging: Value
    """Its sign picks the tension face; at zero it may be either."""
    opposes_stirrups: "Truth | None" = None
    """With inclined stirrups in a span: whether they lean the wrong way for this shear."""
    x: "Value | None" = None
    """Where the section lies, if it is one of a span."""
    hogs: Truth
    M_other: "Value | None" = None
    """The largest moment of the other sign nearby, if that is known."""
    support: Numbers = 0.0
    """1 at the face of A, 2 at that of B."""
    R: Value = 0.0
    M_end: Value = 0.0
    M_span: Value = 0.0
    """At a support: its reaction, its moment, and the largest sagging moment of the span."""
    M_between: Numbers = 0.0
    """The sagging moment that may lie unseen between this station of a table and the next."""
    w_hung: "Value | None" = None
    P_hung: "Value | None" = None
    counted: tuple[Truth, ...] = ()
    anchored: tuple[Truth, ...] = ()
    is_cut: tuple[Truth, ...] = ()
    """Of each row of added bars: see `curtailment`."""


@dataclass(frozen=True, kw_only=True)
class BeamSection(Web, BeamActions):
    beam: Beam
    m: Beam
    """The beam's inputs, ready for formulas."""
    bottom: Face
    top: Face

    @property
    def A_drawn(self) -> Value:
        """Bending sees only the outline, so a larger typed area earns it nothing."""
        return self.A_c if self.beam.A_c is None else minimum(self.A_c, _outline_area(self.m))

    def changed(self, change: Callable[[Any], Any]) -> "BeamSection":
        """With each array or recorded value changed. What was one object stays one."""
        done: dict[int, Any] = {}

        def once(value: Any) -> Any:
            if id(value) not in done:
                done[id(value)] = change(value)
            return done[id(value)]

        return self.but(**{name: mapped(value, once) for name, value in vars(self).items()})

    def but(self, **changes: Any) -> "BeamSection":
        """`replace` is slow, and this runs in searches."""
        other = copy(self)
        vars(other).update(changes)
        return other

    def plain(self) -> "BeamSection":
        """The same section in bare numbers, for use with a plain `Calc`."""
        return self.changed(value_of).but(m=Calc().symbols(self.beam, self.units))

    def of_cases(self, chosen: Any) -> "BeamSection":
        return self.changed(lambda values: values[chosen] if np.ndim(values) else values)

    def pulled(self, of: Callable[[Face], Value], other: bool = False) -> Value:
        """Of the face that the moment puts in tension, or of the `other`."""
        hogging, sagging = (self.bottom, self.top) if other else (self.top, self.bottom)
        return where(self.hogs, of(hogging), of(sagging))

    def scaled_to(self, V: Value) -> "BeamSection":
        """Under another shear force, with M/V and N/V as they are."""
        M = self.M * V / self.V
        T = None if self.T is None else self.T * V / self.V
        return self.but(V=V, V_0=V, M=M, M_0=M, N=self.N * V / self.V, T=T)


def magnitudes(c: Calc, m: Beam, units: FormulaUnits, V: Value, M: Value) -> tuple[Value, Value]:
    """The sizes of a shear force and a moment, under the code's own symbols."""
    index = _INDICES.get(m.code[:3], "")
    return (
        c.step(f"V{index}", absolute(V), units.force, _("Design shear force")),
        c.step(f"M{index}", absolute(M), units.moment, _("Design moment")),
    )


def torque(c: Calc, units: FormulaUnits, T: Value) -> "Value | None":
    if not anywhere(value_of(T) != 0):
        return None
    return c.step("T", absolute(T), units.moment, _("Design torque"))


def loaded_section(c: Calc, beam: Beam, loads: Loads, units: FormulaUnits) -> BeamSection:
    m, f = c.symbols(beam, units), c.symbols(loads, units)
    with c.heading(FORCES):
        V, M = magnitudes(c, m, units, f.V, f.M)
        web = WebActions(V=V, M=M, N=f.N, V_0=V, M_0=M, M_is_typed=True, T=torque(c, units, f.T))
    keeps_its_sign = beam.at_peak_moment or beam.moment_nearby == "keeps"
    given: dict[str, Any] = vars(web) | {"M_peak": M if beam.at_peak_moment else None}
    actions = BeamActions(
        **given, sagging=f.M, hogs=f.M < 0, M_other=0.0 if keeps_its_sign else None
    )
    return section(c, beam, m, units, actions, m.s)


@heading(SECTION)
def section(
    c: Calc, beam: Beam, m: Beam, units: FormulaUnits, actions: BeamActions, s: Value
) -> BeamSection:
    """The section with its tension face picked, and stirrups at the spacing `s`."""

    def tension_face(bottom: Value, top: Value) -> Value:
        hogging = where(actions.sagging < 0, top, minimum(bottom, top))
        if c.recording and value_of(actions.sagging) < 0:  # one reason is enough for the sheet
            return hogging
        return where(actions.sagging > 0, bottom, hogging)

    bottom, top = (
        face(c, beam, m, units, t, actions.counted, actions.anchored) for t in (False, True)
    )
    depths, areas = (bottom.d, top.d), (bottom.A_anchored, top.A_anchored)
    d = c.step("d", tension_face(*depths), units.length, _("Effective depth"))
    A_sl = c.step("A_sl", tension_face(*areas), units.area, _("Area of the tension bars"))
    if any(anywhere(value_of(one) != value_of(other)) for one, other in (depths, areas)):
        c.note(_EITHER_FACE, value_of(actions.sagging) == 0)
    provided: Value = 0.0
    if beam.has_stirrups:
        A_sw = c.step(
            "A_sw", stirrup_area(m, units.length), units.area, _("Area of all legs of a stirrup")
        )
        provided = A_sw / s
    return BeamSection(
        **vars(actions),
        **{name: getattr(m, name) for name in _AS_ENTERED},
        beam=beam,
        m=m,
        units=units,
        bottom=bottom,
        top=top,
        c_1=bar_cover(m) + maximum(m.bar_bottom, m.bar_top) / 2,
        d=d,
        A_sl=A_sl,
        A_sc=tension_face(*reversed(areas)),
        bar=tension_face(m.bar_bottom, m.bar_top),
        A_c=gross_area(c, m, units),
        s=s,
        a_w=c.step("a_sw", provided, units.area_per_length, _("Stirrups provided, Asw/s")),
    )


def stirrup_area(m: Beam, length: Unit = MM) -> Value:
    return m.bar_area(m.legs, m.stirrup, length)


def gross_area(c: Calc, m: Beam, units: FormulaUnits) -> Value:
    if m.A_c is not None:
        return m.A_c
    symbol = "A_g" if is_american(m.code) else "A_c"
    return c.step(symbol, _outline_area(m), units.area, _("Gross area"))


def _outline_area(m: Beam) -> Value:
    web = m.b_w * m.h
    return web + (m.b_f - m.b_w) * m.h_f if m.shape == "tee" else web
