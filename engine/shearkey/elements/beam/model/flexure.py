"""A beam's section in bending, sagging and hogging."""

from typing import NamedTuple, Protocol

import numpy as np

from shearkey.calc import Calc, Numbers, Place, Step, Truth, Value, assumption, minimum, value_of
from shearkey.calc.expression import anywhere
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import bars
from shearkey.elements.beam.model.section import SECTION, BeamSection
from shearkey.mechanics.interaction import compression_depth, neutral_axis
from shearkey.mechanics.strain_compatibility import BarLayer, BarSection
from shearkey.standards.terms.beams import FlangeSpan, Flexure
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import Limit
from shearkey.text import _
from shearkey.units import FormulaUnits, Quantity

_UNHELD = assumption(_("Bars count in compression only where stirrups keep them from buckling."))
_WIDTH_AS_ENTERED = assumption(_("The width of the flange is within the limit that the span sets."))
_UPRIGHT = assumption(_("The slab keeps a beam with a flange on one side from bending sideways."))


class FlexureCode(Protocol):
    """What bending takes from a design code."""

    def flexure(self, c: Calc, m: Beam, units: FormulaUnits) -> Flexure: ...

    def widest_outstand(self, m: Beam, span: FlangeSpan | None) -> Limit | None: ...

    def holding_spacing(self, s: BeamSection, bar: Value) -> Bound: ...

    def held_share(self, beam: Beam, top: bool) -> float: ...


class Sections(NamedTuple):
    given: Flexure
    sagging: BarSection
    hogging: BarSection
    b_eff: Value
    """The width at the top."""
    y_c: Value
    """The depth of the gross section's centroid."""


class Resistance(NamedTuple):
    x_n: Value
    M_Rd: Value
    is_balanced: Truth
    """False where the axial force alone is too much."""


def effective_width(c: Calc, code: FlexureCode, s: BeamSection) -> Value:
    beam, m, span = s.beam, s.m, None
    if beam.support_names == "AB":
        continuous = sum(_is_continuous(beam, name) for name in "AB")
        span = FlangeSpan(m.L, m.L - (m.width_A + m.width_B) / 2, continuous)
    c.note(_WIDTH_AS_ENTERED, not beam.has_length)
    c.note(_UPRIGHT, beam.outstands == 1)
    if (outstand := code.widest_outstand(m, span)) is None:
        return m.b_f
    width = minimum(m.b_f, m.b_w + beam.outstands * outstand.value)
    return c.step(
        "b_eff", width, s.units.length, _("Effective width of the flange"), outstand.clause
    )


def _is_continuous(beam: Beam, support: str) -> bool:
    """A table of stations comes from a frame."""
    return beam.mode == "stations" or (beam.M_A if support == "A" else beam.M_B) < 0


def _held(c: Calc, code: FlexureCode, s: BeamSection, top: bool) -> list[BarLayer]:
    layers, share = [], code.held_share(s.beam, top) if s.has_stirrups else 0.0
    for layer in (s.top if top else s.bottom).layers:
        held: Numbers = 0.0
        if s.has_stirrups:
            most = code.holding_spacing(s, layer.diameter)
            held = share * (value_of(s.s) <= value_of(most.value) * (1 + 1e-9))
            held = float(np.max(held)) if np.min(held) == np.max(held) else held
            c.note(most.clause)
        c.note(_UNHELD, held < 1)
        layers.append(layer._replace(held=held, rule=_UNHELD if anywhere(held < 1) else None))
    return layers


def sections(c: Calc, code: FlexureCode, s: BeamSection) -> Sections:
    m, u = s.m, s.units
    with c.heading(_("Materials")):
        given = code.flexure(c, m, u)
    widths: tuple[Value, ...] = (s.b_w,)
    thicknesses: tuple[Value, ...] = (s.h,)
    y_c = s.h / 2
    with c.heading(SECTION):
        if m.shape == "tee":
            widths, thicknesses = (effective_width(c, code, s), s.b_w), (m.h_f, s.h - m.h_f)
            outstands = (m.b_f - s.b_w) * m.h_f
            y_c = (s.b_w * s.h**2 + outstands * m.h_f) / (2 * (s.b_w * s.h + outstands))
        y_c = c.step("y_c", y_c, u.length, _("Depth of the centroid"))
    bottom, top = (_held(c, code, s, each) for each in (False, True))

    def seen_from_above(pulled: list[BarLayer], pushed: list[BarLayer]) -> tuple[BarLayer, ...]:
        return *pulled, *(layer._replace(d=s.h - layer.d) for layer in pushed)

    materials = given.f_yd, given.E_s, u, given.reduction
    sagging = BarSection(
        widths, thicknesses, s.h, y_c, given.block, seen_from_above(bottom, top), *materials
    )
    hogging = sagging._replace(
        widths=widths[::-1],
        thicknesses=thicknesses[::-1],
        y_c=s.h - y_c,
        bars=seen_from_above(top, bottom),
    )
    return Sections(given, sagging, hogging, widths[0], y_c)


def axial_force(s: BeamSection) -> Numbers:
    """A single zero for a table that has none, which spares a look-up for each row."""
    N: Numbers = value_of(s.N)
    return N if anywhere(N != 0) else 0.0


def resistance(at: Place, s: BeamSection, section: BarSection) -> Resistance:
    """Under the axial force that acts."""
    N, u, block = axial_force(s), s.units, section.block
    name, title = "x_n" + at.tag, at.described(_("Depth of the neutral axis"))
    x_n = at.c.solved(
        name, neutral_axis(section, N), u.length, title, block.clause, after=[*block[:3], s.N]
    )
    forces = section.forces(at, x_n)
    surplus = value_of(forces.N) - N
    if isinstance(x_n, Step):
        x_n.residual = Quantity(surplus, u.force)
    M_Rd = at.step(
        "phi M_n" if section.reduction else "M_Rd",
        forces.M,
        u.moment,
        _("Bending resistance"),
        block.clause,
    )
    return Resistance(x_n, M_Rd, abs(surplus) <= 1e-4 * value_of(block.stress * s.b_w * s.h))


def lever_arm(c: Calc, code: FlexureCode, s: BeamSection) -> "Value | None":
    """From the tension bars to the resultant of the compression, at failure under the axial force.
    None if there is no such force."""
    if not anywhere((N := axial_force(s)) != 0):
        return None
    both = sections(Calc(), code, s.plain() if c.recording else s)
    depths = (compression_depth(each, N) for each in (both.hogging, both.sagging))
    z = value_of(s.d) - np.where(value_of(s.hogs), *depths)[()]
    title = _("Lever arm at failure in bending, under this axial force")
    return c.solved("z_N", z, s.units.length, title, after=[s.N, s.d])


def spreads_into_the_flange(beam: Beam) -> bool:
    return bars(beam, top=True).width > bars(beam, top=False).width
