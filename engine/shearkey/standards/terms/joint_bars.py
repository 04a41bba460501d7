"""The bars across a joint: too few, too far apart, or too short.

Bars are counted as a ratio, which holds only while they are well spread. Where a standard sets no
limit on that, the limits here are the program's own.
"""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Truth,
    Value,
    absolute,
    assumption,
    cot,
    fails,
    maximum,
    minimum,
    negate,
    not_required,
    sin,
    value_of,
    where,
)
from shearkey.standards.terms.joints import JointLimit, Plane, greatest_spacing
from shearkey.text import _
from shearkey.units import IN, MM, MPA, PSI, convert

NO_STEEL_NEEDED = _("The joint needs no steel.")
ACROSS = _("Spacing across the width")
_IN_A_BEAM = assumption(
    _(
        "This clause sets no spacing. Rows are at most as far apart as links, 0.75 d (1 + cot α), "
        "or as in a slab, 2.5 h and 300 mm (12 in), whichever allows more."
    )
)
_ALONG_A_JOINT = assumption(
    _("This clause sets no spacing. Rows are at most L, 2.5 h and 1200 mm (48 in) apart.")
)
_OVER_THE_WIDTH = assumption(_("Each leg serves a width of at most 5 h and 1200 mm (48 in)."))
_LINKS = assumption(
    _(
        "A link, loop or lattice is anchored if it holds a bar in each corner and reaches 5 "
        "diameters past the joint, or 8 if it is thicker than 16 mm (No. 5)."
    )
)

THICK_LINKS = assumption(_("Links thicker than 22 mm (No. 7) are anchored as hooked bars."))
_ZIGZAG = assumption(
    _("A lattice is no higher than its pitch and angles allow, and half of it is on each side.")
)
_PACKED = assumption(_("For the cover at the sides, the legs are as close together as allowed."))
_LEAST_LENGTH = assumption(
    _(
        "No bar yields in less than 10 diameters and 100 mm, as in EN 1992-1-1 (8.6); or, under an "
        "American code, 8 diameters and 150 mm (6 in), as in ACI 318 25.4.3.1."
    )
)
_COVER = assumption(_("For bond, the bars have a cover of one diameter and 10 mm (3/8 in)."))
TOKEN_STEEL = assumption(_("Steel with ρ fy below 0.35 MPa (50 psi) does not tie a joint."))


class CrossingSteel(NamedTuple):
    """The steel that counts, and whether the joint needs any."""

    area: Value
    is_needed: Truth

    @property
    def is_spare(self) -> Truth:
        return negate(self.is_needed)


def length(p: Plane, mm: float, inches: float) -> float:
    """A round length in the plane's own unit."""
    return inches if p.u.length.factor == IN.factor else mm


def spacing_in_a_beam(c: Calc, p: Plane, *, d: Value, h: Value) -> JointLimit:
    as_links = 0.75 * d * (1 + cot(p.alpha)) if 45 <= p.alpha < 90 else 0.75 * d
    return greatest_spacing(
        c, p, maximum(as_links, minimum(2.5 * h, length(p, 300, 12))), _IN_A_BEAM
    )


def spacing_along_a_joint(c: Calc, p: Plane, *, L: Value, h: Value) -> JointLimit:
    return greatest_spacing(c, p, minimum(L, 2.5 * h, length(p, 1200, 48)), _ALONG_A_JOINT)


def spacing_across(c: Calc, p: Plane, *, h: Value) -> JointLimit:
    return greatest_spacing(c, p, minimum(5 * h, length(p, 1200, 48)), _OVER_THE_WIDTH, "s_t,max")


def link_reach(c: Calc, p: Plane, *, bar: Value) -> JointLimit:
    reach = where(bar <= round(convert(16, MM, p.u.length), 2), 5 * bar, 8 * bar)
    return JointLimit(c.step("l_min", reach, p.u.length, _("Least embedment"), _LINKS), _LINKS)


def lattice_reach(
    c: Calc, p: Plane, *, embedment: Value, s: Value, angles: tuple[Value, Value]
) -> Value:
    """Along the flatter diagonal. The two together cannot run further than the pitch `s`."""
    height = s / absolute(cot(angles[0]) - cot(angles[1]))
    reach = minimum(embedment, height / (2 * minimum(*map(sin, angles))))
    return c.step("l_e,ef", reach, p.u.length, _("Embedment that counts"), _ZIGZAG)


def side_cover(c: Calc, p: Plane, *, b: Value, legs: Value, bar: Value, gap: Value) -> Value:
    cover = (b - bar - (legs - 1) * (bar + gap)) / 2
    return c.step("c_s", cover, p.u.length, _("Cover to the sides of the bars"), _PACKED)


def least_length(c: Calc, p: Plane, *, bar: Value, is_american: bool) -> JointLimit:
    """Of a straight, hooked or looped bar, whatever its stress and its concrete."""
    least = maximum(8 * bar, length(p, 150, 6)) if is_american else maximum(10 * bar, 100)
    least = c.step("l_min", least, p.u.length, _("Least embedment"), _LEAST_LENGTH)
    return JointLimit(least, _LEAST_LENGTH)


def least_cover(c: Calc, p: Plane, *, bar: Value) -> JointLimit:
    least = maximum(bar, length(p, 10, 0.375))
    return JointLimit(c.step("c_min", least, p.u.length, _("Least cover"), _COVER), _COVER)


def is_token(p: Plane, rho: Value) -> Truth:
    stress, unit = (0.35, MPA) if p.u.stress is MPA else (50, PSI)
    return negate(value_of(rho * p.f_yk) >= convert(stress, unit, p.u.stress))


def check_least_steel(
    c: Calc, p: Plane, steel: CrossingSteel, rho: JointLimit, A_i: Value, id: str = "minimum-steel"
) -> None:
    """`steel` lies within the area `A_i` of the joint."""
    area, title, clause = p.u.area, _("Least steel"), rho.clause
    least = c.step("A_s,min", rho.value * A_i, area, title, clause)
    unless = [
        not_required(steel.is_spare, NO_STEEL_NEEDED),
        fails(steel.area <= 0, _("This joint must have steel across it, and none counts.")),
    ]
    c.check(id, title, least, steel.area, area, clause, unless=unless, detailing=True)


def check_spacing(
    c: Calc,
    p: Plane,
    steel: CrossingSteel,
    s: Value,
    most: JointLimit,
    id: str = "spacing-along",
    is_across: bool = False,
) -> None:
    title = ACROSS if is_across else _("Spacing of rows")
    unless = [not_required(steel.is_spare, NO_STEEL_NEEDED)]
    c.check(id, title, s, most.value, p.u.length, most.clause, unless=unless, detailing=True)
