"""What each law gives for a member: the resistance of the column face to V, flexure left aside.

H is the one entered, and it uses up clamping force as in Machado and Pimenta's equation (11).
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from shearkey.calc import Calc, Truth, Value, maximum
from shearkey.elements.corbel.codes import machado_pimenta, nbr9062_2017, section_of
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.inputs.options import PLOTTED_LAWS
from shearkey.elements.corbel.model.section import CorbelSection, span_ratio
from shearkey.elements.corbel.modes.edition import MOSTLY_TENSION, ON_STEEL, WIDER_THAN_COLUMN
from shearkey.elements.corbel.research import laws
from shearkey.mechanics.friction import inclined_friction
from shearkey.member.element import Basis, Method
from shearkey.standards.nbr6118 import materials
from shearkey.standards.scope import require_normal_weight
from shearkey.standards.terms.corbels import require_span
from shearkey.text import _
from shearkey.units import DEG, MM2, MPA, N, Quantity

GAMMA_C, GAMMA_S = 1.4, 1.15  # the factors with which the paper writes its design laws


class ColumnFace(NamedTuple):
    """The shear plane, with either characteristic or design yield strengths."""

    s: CorbelSection
    V: Value
    H: Value
    ratio: Value
    f_y1: Value
    f_y2: Value
    rho_f_y: Value
    area: Value


def face(c: Calc, member: Corbel, loads: Loads, design: bool, joints: bool = False) -> ColumnFace:
    s = section_of(replace(member, aci_edition="si"), c)
    require_normal_weight(c, s.member.lambda_)
    c.in_scope(member.joint != "steel", ON_STEEL)
    c.in_scope(member.fits_column, WIDER_THAN_COLUMN)
    c.in_scope(joints or member.joint == "monolithic", _("This law is for monolithic concrete."))
    slenderness = span_ratio(c, s)
    require_span(c, slenderness, slenderness <= 0.5, "a/d ≤ 1/2")
    f = c.symbols(loads)
    H = c.step("H_out", maximum(f.H, 0), N, _("Outward horizontal load"))
    c.in_scope(H <= f.V, MOSTLY_TENSION)
    f_y1: Value = s.m.f_yk
    f_y2 = s.f_ywk
    if design:
        f_y1 = materials.f_yd_in_shear(c, f_y1, GAMMA_S)
        f_y2 = materials.f_yd_in_shear(c, f_y2, GAMMA_S, "f_ywd")
    area = c.step("A_c", s.m.b * s.d, MM2, _("Area of the shear plane"))
    clamping = (s.A_s * f_y1 + s.A_h * f_y2 - H) / area
    rho_f_y = c.step("rho f_y", clamping, MPA, _("Clamping stress, net of H"))
    c.in_scope(rho_f_y > 0, _("H uses up all the steel, so nothing clamps the shear plane."))
    return ColumnFace(s, f.V, H, H / f.V, f_y1, f_y2, rho_f_y, area)


def _resistance(c: Calc, plane: ColumnFace, tau: Value, limit: "Value | None" = None) -> Value:
    if limit is not None:
        uncapped = Quantity(tau * plane.area, N)
        c.note(_("Its upper limit governs; without it, {value}.", value=uncapped), tau > limit)
        tau = laws.limited(c, tau, limit)
    return c.step("V_R", tau * plane.area, N, laws.RESISTANCE)


def _range(c: Calc, name: str, value: Value, low: float, high: float) -> None:
    shown = {"value": Quantity(value, MPA), "low": Quantity(low, MPA), "high": Quantity(high, MPA)}
    reason = _("{name} is {value}; the law covers {low} to {high}.", name=name, **shown)
    c.in_scope((value >= low) & (value <= high), reason)


def _f_cd(c: Calc, plane: ColumnFace) -> Value:
    return materials.f_cd(c, plane.s.m.f_ck, GAMMA_C)


def _classic(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=True, joints=True)
    c.note(laws.NO_UPPER_LIMIT)
    return _resistance(c, plane, laws.classic(c, plane.rho_f_y, nbr9062_2017.friction(c, plane.s)))


def _inclined(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=True, joints=True)
    s, mu = plane.s, nbr9062_2017.friction(c, plane.s)
    alpha = c.step("alpha", 90 - s.m.stitch_angle, DEG, _("Angle of the hoops to the plane"))
    stitches = inclined_friction(mu, alpha) * s.A_h * plane.f_y2
    c.note(laws.NO_UPPER_LIMIT)
    return c.step("V_R", mu * (s.A_s * plane.f_y1 - plane.H) + stitches, N, laws.RESISTANCE)


def _modified_plane(
    c: Calc, member: Corbel, loads: Loads
) -> tuple[laws.ModifiedFriction, ColumnFace]:
    plane = face(c, member, loads, design=False, joints=True)
    s = plane.s
    c.note(laws.NO_UPPER_LIMIT)
    steel = (s.A_s, plane.f_y1, s.A_h, plane.f_y2)
    return laws.ModifiedFriction(s.m.friction, s.m.cohesion, plane.area, *steel), plane


def _modified(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane, at = _modified_plane(c, member, loads)
    in_proportion = Quantity(plane.with_fixed_ratio(c, at.ratio), N)
    c.note(_("With H growing in step with V, {value}.", value=in_proportion), at.H > 0)
    tie = plane.tie_required(c, at.V, at.H)
    # Where cohesion alone carries V, the equation would count on a negative clamping force.
    _note_tie(c, tie, (at.V > plane.cohesion * plane.area) & (tie > 0))
    return plane.with_known_H(c, at.H)


def _note_tie(c: Calc, area: Value, when: Truth = True) -> None:
    c.note(_("For this load it asks for a tie of {area}.", area=Quantity(area, MM2)), when)


def _modified_inclined(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane, at = _modified_plane(c, member, loads)
    c.in_scope(plane.A_s1 * plane.f_y1 >= at.H, _("H uses up the whole tie."))
    return plane.with_inclined_stitches(c, at.H, c.symbols(member).stitch_angle)


def _aci318_95(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=False, joints=True)
    tau = laws.classic(c, plane.rho_f_y, nbr9062_2017.friction(c, plane.s))
    c.note(_("For design it was multiplied by φ = 0.85."))
    return _resistance(c, plane, tau, laws.aci318_95_limit(c, plane.s.m.f_ck))


def _mattock(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=False)
    f_c, least = plane.s.m.f_ck, Quantity(1.4, MPA)
    _range(c, "fc", f_c, 17, 31)
    c.in_scope(plane.rho_f_y >= least.value, _("The law needs ρfy of {least}.", least=least))
    return _resistance(c, plane, laws.mattock(c, plane.rho_f_y), laws.mattock_limit(c, f_c))


def _hermansen_cowan(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=False)
    _range(c, "fc", plane.s.m.f_ck, 0, 30)
    c.note(laws.NO_UPPER_LIMIT)
    return _resistance(c, plane, laws.hermansen_cowan(c, plane.rho_f_y))


def _nbr9062_1985(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=True)
    mu = nbr9062_2017.friction(c, plane.s)
    _note_tie(c, laws.nbr9062_1985_tie(c, plane.V, plane.H, mu, plane.f_y1))
    tau = laws.nbr9062_1985_design(c, plane.rho_f_y)
    return _resistance(c, plane, tau, laws.nbr9062_1985_limit(c, _f_cd(c, plane)))


def _equation_17(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=True)
    _range(c, "fck", plane.s.m.f_ck, 0, 30)
    c.note(_("Printed as a design law, but many tests fall below it. Never design with it."))
    return _resistance(c, plane, laws.equation_17(c, plane.rho_f_y))


def _walraven(characteristic: bool) -> Callable[[Calc, Corbel, Loads], Value]:
    def estimate(c: Calc, member: Corbel, loads: Loads) -> Value:
        plane = face(c, member, loads, design=False)
        _range(c, "fc", plane.s.m.f_ck, 17.5, 65)
        _range(c, "ρfy", plane.rho_f_y, 0.7, 10)
        return _resistance(
            c, plane, laws.walraven(c, plane.rho_f_y, plane.s.m.f_ck, characteristic)
        )

    return estimate


def _machado_pimenta_mean(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=False)
    f_c = plane.s.m.f_ck
    _range(c, "fc", f_c, 15, 50)
    _range(c, "ρfy", plane.rho_f_y, 1, 10)
    limit = laws.machado_pimenta_mean_limit(c, plane.ratio, f_c, member.stitches > 0)
    return _resistance(c, plane, laws.machado_pimenta_mean(c, plane.rho_f_y, f_c), limit)


def _machado_pimenta_design(c: Calc, member: Corbel, loads: Loads) -> Value:
    plane = face(c, member, loads, design=True)
    f_ck, f_cd = plane.s.m.f_ck, _f_cd(c, plane)
    _range(c, "fck", f_ck, 15, 50)
    _range(c, "ρfyd", plane.rho_f_y, 0.87, 8.7)
    c.note(_("Set it against a load that includes γn, from 1.2 to 1.6."))
    limit = machado_pimenta.design_limit(c, plane.ratio, f_ck, f_cd, member.stitches > 0)
    return _resistance(c, plane, laws.machado_pimenta_design(c, plane.rho_f_y, f_cd), limit)


def _plotted(
    id: str, basis: Basis, estimate: Callable[[Calc, Corbel, Loads], Value]
) -> Method[Corbel, Loads]:
    return Method(id, PLOTTED_LAWS[id], basis, estimate)


_INCLINED = _("Classical shear friction, inclined hoops")
_MODIFIED_INCLINED = _("Modified shear friction, inclined hoops")
_EQUATION_17 = _("Machado–Pimenta, constant parameters (17)")
METHODS: tuple[Method[Corbel, Loads], ...] = (
    _plotted("machado-pimenta-ultimate", Basis.MEAN, _machado_pimenta_mean),
    _plotted("machado-pimenta-design", Basis.DESIGN, _machado_pimenta_design),
    _plotted("walraven-1987-mean", Basis.MEAN, _walraven(characteristic=False)),
    _plotted("walraven-1987-characteristic", Basis.CHARACTERISTIC, _walraven(characteristic=True)),
    _plotted("shear-friction-classic", Basis.DESIGN, _classic),
    Method("shear-friction-inclined", _INCLINED, Basis.DESIGN, _inclined),
    Method("shear-friction-modified", _("Modified shear friction"), Basis.NOMINAL, _modified),
    Method(
        "shear-friction-modified-inclined", _MODIFIED_INCLINED, Basis.NOMINAL, _modified_inclined
    ),
    _plotted("aci318-95", Basis.NOMINAL, _aci318_95),
    _plotted("mattock-1976", Basis.LOWER_BOUND, _mattock),
    _plotted("hermansen-cowan-1974", Basis.NOMINAL, _hermansen_cowan),
    _plotted("nbr9062-1985", Basis.DESIGN, _nbr9062_1985),
    Method("constant-parameter-eq17", _EQUATION_17, Basis.NOMINAL, _equation_17),
    Method("bar-choice", _("Choice and placing of the tie bars"), Basis.PART),
    Method("en1992-2004-anchorage", _("EN 1992-1-1:2004, anchorage"), Basis.PART),
    Method("aci318-19-restraint", _("ACI 318-19, restraint of a bearing pad"), Basis.PART),
    Method("aci318-19-hook", _("ACI 318-19, standard hook"), Basis.PART),
    Method("nbr9062-2017-actions", _("NBR 9062:2017, γn and horizontal load"), Basis.PART),
    Method("nbr6118-2023-anchorage", _("NBR 6118:2023, anchorage"), Basis.PART),
)
