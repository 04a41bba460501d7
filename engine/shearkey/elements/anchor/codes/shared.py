"""Checks and remarks that both codes have alike."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from shearkey.calc import (
    PI,
    Calc,
    Clause,
    Override,
    Value,
    assumption,
    maximum,
    not_required,
    not_verified,
    sqrt,
    value_of,
)
from shearkey.elements.anchor.codes import parts
from shearkey.elements.anchor.codes.case import Case
from shearkey.elements.anchor.codes.failures import (
    STEEL_SHEAR,
    STEEL_TENSION,
    Action,
    Failure,
    Material,
    Mode,
    Unchecked,
    lacking,
    named,
)
from shearkey.elements.anchor.codes.geometry import least_edge_distance
from shearkey.elements.anchor.research.meira import ZONE_FACTORS
from shearkey.mechanics.anchor_plan import Anchors, Edge, least_spacing
from shearkey.mechanics.breakout_bodies import FaceZone, PlanZone
from shearkey.text import Text, _
from shearkey.units import MM, MM2, MM_SMALL, MPA, NEWTON_MM, ONE, Quantity

_CASTING_ZONE = assumption(
    _("The cone is reduced for the zone of the pour, after Meira (2005). No code asks for this.")
)
_COVER = assumption(_("A cast-in anchor needs the same cover as the reinforcement."))
_PLAIN_INTERACTION = assumption(
    _("An anchor with a lever arm must also meet the steel interaction as if it had none.")
)
_CRACKED = assumption(_("The concrete is taken as cracked."))
_UNCRACKED = _(
    "The concrete is taken as uncracked. Show that it stays so in service, restraint included."
)
_COMPRESSED = _(
    "Anchors are in compression. Their buckling, and punching below them, are not checked."
)
ONE_ACTION = not_required(True, _("Tension and shear do not act together."))
REPLACED = _("Anchor reinforcement takes the whole load instead.")
STEEL_INTERACTION = _("Interaction, steel")
CONCRETE_INTERACTION = _("Interaction, concrete")
SUM = _("Interaction sum")
DESIGN_RESISTANCE = _("Design resistance")
ONE_ANCHOR = _("Resistance of one anchor, far from edges")
HALF_WIDTH = _("Half-width of the cone")
DEEPER = _("Go deeper, move away from the edges, or add anchor reinforcement.")
FARTHER = _("Move away from the edge, or add anchor reinforcement.")
LARGER_HEAD = _("Use a larger or thicker head.")


class Sharing(NamedTuple):
    """One way in which the anchors share the shear."""

    forces: Sequence[float]
    clause: Clause


def steel_in_tension(case: Case, resistance: Callable[[], Value]) -> Iterable[Mode]:
    index = max(case.plan.anchors, key=lambda i: round(abs(case.tension.forces[i]), 3))
    N_Ed, proof = case.anchor_tension(index), tuple(equilibrium(case))
    yield Mode(N_Ed, resistance(), PlanZone((index,)), proof)


def equilibrium(case: Case) -> Iterator[Value]:
    """Lines by which the iterated anchor forces can be held against the loads."""
    tension, loads, units = case.tension, case.loads, case.units
    if not (case.c.recording and tension.contact and case.has_tension):
        return
    N_g, title = case.group_tension(tension.anchors), _("Compression under the plate")
    C = case.force("C", N_g - loads.N, title, case.ANALYSIS)
    yield C
    centre, offset = case.plan.centroid(tension.anchors), case.pull.loading(tension.anchors).offset
    for axis, name in enumerate("xy"):
        if not (loads.M_y, loads.M_x)[axis]:
            continue
        at = round(centre[axis] + offset[axis], 6), round(tension.compression_at[axis], 6)
        a_N = case.length(f"{name}_N", at[0], _("Position of the tension"))
        a_C = case.length(f"{name}_C", at[1], _("Position of the compression"))
        moment = N_g * a_N - C * a_C if axis else C * a_C - N_g * a_N
        title = _("Moment resisted, equal to the load")
        yield case.c.step(f"Sigma M_{'yx'[axis]}", moment, units.moment, title, case.ANALYSIS)


def on_most_pulled(case: Case, capacity: Value) -> Iterable[Mode]:
    yield Mode(case.anchor_tension(case.most_pulled), capacity, PlanZone((case.most_pulled,)))


def most_sheared(
    case: Case, sharings: Sequence[Sharing], severity: Callable[[float, float], float]
) -> tuple[int, Value]:
    """The worst anchor in shear, given its axial force and shear in N; and that shear."""
    sharing, index = max(
        ((each, i) for each in sharings for i in case.plan.anchors if each.forces[i]),
        key=lambda at: round(severity(abs(case.tension.forces[at[1]]), at[0].forces[at[1]]), 10),
    )
    return index, case.anchor_shear(index, sharing.forces, sharing.clause)


def on_most_sheared(case: Case, sharings: Sequence[Sharing], capacity: Value) -> Mode:
    index, shear = most_sheared(case, sharings, lambda _N, V: V / 1e6)
    return Mode(shear, capacity, PlanZone((index,)))


def bending_strength(case: Case, f_u: Value, clause: Clause) -> Value:
    c, units = case.c, case.units
    title = _("Diameter of the stress area")
    d_s = c.step("d_s", sqrt(4 * case.A_s / PI), units.length, title, clause)
    W_el = c.step(
        "W_el", PI * d_s**3 / 32, units.modulus, _("Section modulus of the anchor"), clause
    )
    title = _("Bending resistance of the anchor")
    return c.step("M^0_Rk,s", 1.2 * W_el * f_u, units.moment, title, clause)


def with_lever_arm(
    case: Case, sharings: Sequence[Sharing], M_0: Value, N_Rd: Value, clause: Clause
) -> Mode:
    """Its capacity is characteristic, or nominal."""
    m, axial_limit = case.m, float(value_of(N_Rd)) * case.units.force.factor
    index, V = most_sheared(
        case, sharings, lambda N, V: V / axial_limit / max(1 - N / axial_limit, 1e-12)
    )
    arm = m.gap + m.t_fix / 2
    arm = arm if m.clamped else 0.5 * m.d + arm
    l_a = case.c.step("l_a", arm, case.units.length, _("Lever arm of the shear"), clause)
    title = _("Factor for the restraint of the plate")
    alpha_M = case.factor("alpha_M", 2.0 if m.restrained else 1.0, title, clause)
    if case.tension.forces[index]:
        M_0 = M_0 * maximum(1 - case.anchor_tension(index) / N_Rd, 0)
    title = _("Shear resistance with a lever arm")
    return Mode(V, case.force("V_Rk,s,M", alpha_M * M_0 / l_a, title, clause), PlanZone((index,)))


def waiting(case: Case, counts: Callable[[Failure], bool]) -> list[Override]:
    """An interaction is no better known than the modes that enter it."""
    return [
        not_verified(True, _("It rests on “{check}”, which is not verified.", check=failure.title))
        for failure in case.unverified
        if counts(failure)
    ][:1]


def is_any(_failure: Failure) -> bool:
    return True


def is_steel(failure: Failure) -> bool:
    return failure.material is Material.STEEL


def is_not_steel(failure: Failure) -> bool:
    return failure.material is not Material.STEEL


def governing(case: Case, action: Action, counts: Callable[[Failure], bool]) -> Failure | None:
    failures = [f for f in case.found if f.action is action and counts(f)]
    return max(failures, key=lambda f: round(case.found[f].ratio, 10), default=None)


class Ratios(NamedTuple):
    beta_N: Value
    beta_V: Value


def largest_ratios(
    case: Case, id: str, title: Text, clause: Clause, counts: Callable[[Failure], bool]
) -> Ratios | None:
    """None, with the check's state given, if there is nothing to combine."""
    pulled = any(case.tension.forces) if counts(STEEL_TENSION) else case.has_tension
    tension, shear = (governing(case, action, counts) for action in Action)
    if tension is None or shear is None:
        unknown = waiting(case, counts) if pulled and case.has_shear else []
        case.c.state(id, title, [*unknown, ONE_ACTION][0]._replace(clause=clause))
        return None
    case.zones[id] = case.found[tension].zone
    return Ratios(ratio(case, "beta_N", tension, clause), ratio(case, "beta_V", shear, clause))


def ratio(case: Case, symbol: str, failure: Failure, clause: Clause) -> Value:
    mode, title = case.found[failure], _("Largest ratio: {check}", check=failure.title)
    return case.factor(symbol, mode.demand / mode.capacity, title, clause)


def steel_interaction(case: Case, sharings: Sequence[Sharing], clause: Clause) -> None:
    """Anchor by anchor, against plain shear: bending over a lever arm has its own allowance."""
    id = "interaction-steel"
    if largest_ratios(case, id, STEEL_INTERACTION, clause, is_steel) is None:
        return
    plain, *bent = case.tried[STEEL_SHEAR.id]
    if bent:
        case.c.note(_PLAIN_INTERACTION)
    N_Rd, V_Rd = case.found[STEEL_TENSION].capacity, plain.capacity
    N_0, V_0 = (max(value_of(limit), 1e-9) * case.units.force.factor for limit in (N_Rd, V_Rd))
    index, V = most_sheared(case, sharings, lambda N, V: (N / N_0) ** 2 + (V / V_0) ** 2)
    terms = (case.anchor_tension(index) / N_Rd) ** 2 + (V / V_Rd) ** 2
    unsheared = case.found[STEEL_TENSION]
    if unsheared.ratio**2 > value_of(terms) * (1 + 1e-9):
        index, terms = unsheared.zone.anchors[0], (unsheared.demand / N_Rd) ** 2
    case.zones[id] = PlanZone((index,))
    beta = case.factor("beta_s", terms, SUM, clause)
    case.c.check(id, STEEL_INTERACTION, beta, 1.0, ONE, clause, location=named((index,)))


def for_casting_zone(case: Case, cone: Value) -> Value:
    if not case.member.ticked("reduce_for_zone"):
        return cone
    factor = ZONE_FACTORS[case.member.casting_zone]
    return cone * case.factor(
        "psi_pos", factor, _("Factor for the zone of the pour"), _CASTING_ZONE
    )


def for_this_concrete(case: Case, tested: Value, name: str, reference: float) -> Value:
    """An approval's pull-out or bond value, which holds for concrete of `reference` MPa."""
    factor: Value | None = getattr(case.m, name)
    if factor is None and case.member.f_ck >= reference:
        return tested
    # No approval gives more than the root of the strengths, so it was left from other concrete.
    if case.given(name) > 1.03 * max(case.member.f_ck / reference, 1) ** 0.5:
        raise lacking(_("The concrete class factor is too large for this concrete."))
    return case.given(name) * tested


def blow_out_zone(case: Case, edge: Edge, anchors: Anchors, reach: float) -> FaceZone:
    head = case.member.h_ef
    return FaceZone(anchors, reach, edge, max(head - reach, 0), min(head + reach, case.member.h))


def check_cover(case: Case) -> None:
    c, m, length = case.c, case.m, case.units.length
    if not m.is_cast_in:
        return
    size, t_h = parts.head(c, m, case.units) if m.has_head else (m.d, m.d)
    needed = c.step("h_req", m.h_ef + t_h + m.cover, length, _("Depth that covers the anchor"))
    case.detail("cover-below", _("Cover below the anchor"), needed, m.h, _COVER)
    if (distance := least_edge_distance(case, case.plan.anchors)) is not None:
        title = _("Edge distance that covers the anchor")
        needed = c.step("c_req", size / 2 + m.cover, length, title)
        case.detail("cover-side", _("Cover beside the anchor"), needed, distance, _COVER)


def check_least(
    case: Case,
    kind: str,
    least: Callable[[], Value],
    clause: Clause,
    waived: Sequence[Override] = (),
) -> None:
    """`kind` is "spacing", "edge-distance" or "member-depth"; `least` may raise Unchecked.

    A waiver is called on only where the limit is not met.
    """
    plan, title = case.plan, _LEAST[kind]
    given: Value | None = case.m.h
    if kind == "edge-distance":
        given = least_edge_distance(case, plan.anchors)
    elif kind == "spacing":
        spacing = least_spacing(plan, plan.anchors)
        given = case.length("s", spacing, _("Closest spacing")) if plan.anchors[1:] else None
    if given is None:
        return
    try:
        needed = least()
        case.detail(kind, title, needed, given, clause, unless=waived if needed > given else ())
    except Unchecked as unchecked:
        case.c.state(kind, title, unchecked.override._replace(clause=clause))


_LEAST = {
    "spacing": _("Least anchor spacing"),
    "edge-distance": _("Least edge distance"),
    "member-depth": _("Least member depth"),
}


def name_the_approval(case: Case, name: str) -> None:
    if case.member.is_cast_in:
        return
    if not name.strip():
        reason = _("Name the product and its approval under the approval values.")
        case.c.state("approval", _("Product approval"), lacking(reason).override)
    else:
        remark = _(
            "The values of “{approval}” hold for one size and embedment. Confirm that they are "
            "those for d = {d} and hef = {h_ef}.",
            approval=name,
            d=Quantity(case.member.d, MM_SMALL),
            h_ef=Quantity(case.member.h_ef, MM),
        )
        case.c.note(remark)


def remark(case: Case) -> None:
    """What the checking engineer must know, and the results that are no check."""
    c, member, tension = case.c, case.member, case.tension
    c.note(_CRACKED if member.cracked else _UNCRACKED)
    if member.A_s is not None:
        usual = float(value_of(parts.stress_area(Calc(), member, member.d, NEWTON_MM)))
        warning = _(
            "The stress area typed exceeds the {area} of this diameter. Clear it to derive it.",
            area=Quantity(usual, MM2),
        )
        c.note(warning, member.A_s > 1.02 * usual)
    if member.has_head and member.A_h is not None:
        area = parts.bearing_area(Calc(), member, NEWTON_MM, "A_h", case.ANALYSIS, stiff_part=False)
        warning = _(
            "The bearing area typed exceeds the {area} of this head. Enter the head's size.",
            area=Quantity(float(value_of(area)), MM2),
        )
        c.note(warning, member.A_h > 1.02 * area)
    if member.h_ef > 635:
        c.note(_("Few tests reach an embedment this deep; the cone formula is extrapolated."))
    if member.is_cast_in and member.casting_zone != "bottom" and not member.reduce_for_zone:
        c.note(_("Shallow anchors high in a pour were up to 25 % weaker in Meira's tests (2005)."))
    if min(tension.forces) < 0:
        c.note(_COMPRESSED)
    if tension.peak_pressure > member.f_ck / 1.5:
        peak = Quantity(tension.peak_pressure, MPA)
        c.note(
            _("The pressure under the plate reaches {pressure}. Check the bearing.", pressure=peak)
        )
    if c.recording and tension.contact:
        units = case.units
        c.output(
            case.plate_result(
                "C", tension.compression, units.force, _("Compression under the plate")
            ),
            case.plate_result("sigma_c", tension.peak_pressure, units.stress, _("Peak pressure")),
        )
