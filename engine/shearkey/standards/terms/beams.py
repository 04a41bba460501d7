"""What the provisions on a beam's main bars and flange take and give."""

from collections.abc import Callable
from typing import NamedTuple

from shearkey.calc import Clause, Place, Truth, Value, maximum
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import FormulaUnits

YIELD_STRENGTH, STEEL_MODULUS = _("Design yield strength"), _("Modulus of the reinforcement")
BY_A_THIRD = _("The section resists a third more than the moment, which waives the minimum.")
BAR_LENGTH = _("Anchorage length of the bars")


class Flexure(NamedTuple):
    """A code's materials in bending."""

    block: StressBlock
    f_yd: Value
    E_s: Value
    reduction: Callable[[Place, Value, Value], Value] | None = None


class TensionFace(NamedTuple):
    """The gross section, seen from the face that the moment puts in tension."""

    units: FormulaUnits
    b_w: Value
    h: Value
    A_c: Value
    d: Value
    b_t: Value
    """The mean width in tension."""
    b_c: Value
    """The width of the compressed face."""
    W: Value
    y_s: Value
    """From the centroid to the bars."""
    N: Value
    M: Value
    M_Rd: Value
    is_slab: bool
    pulled_flange: "Value | None"
    """The width in tension, where a flange may be pulled and the member may be determinate."""

    @property
    def has_a_third_more(self) -> Truth:
        """Than the moment, and than any axial tension, which takes its share of the bars."""
        return self.M_Rd >= (4 * self.M + maximum(-self.N, 0) * (self.d - self.y_s)) / 3


class FlangeSpan(NamedTuple):
    L: Value
    clear: Value
    continuous_ends: int


class BarEnd(NamedTuple):
    """Bars that end in a support. Lengths count from its face, and covers reach to the bar."""

    units: FormulaUnits
    bar: Value
    sigma_sd: Value
    l_a: Value
    """The length available, in plan."""
    rise: Value
    """The height that a bend may take."""
    is_bent: bool
    is_top: bool
    h: Value
    side_cover: Value
    face_cover: Value
    gap: Value
    """Clear, between the bars."""
    p: Value = 0.0
    """The pressure of a direct support."""

    @property
    def bonds_well(self) -> Truth:
        return not self.is_top or self.h <= 250


class Anchored(NamedTuple):
    needed: Value
    provided: Value
    clause: Clause
    seat: Bound | None = None
    """The length behind the face that the bend, or the code, asks for besides."""
