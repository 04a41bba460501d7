"""The checks of a joint, the same under every code."""

from dataclasses import replace

import numpy as np

from shearkey.calc import Calc, Numbers, Status, Truth, Value, negate, total, value_of
from shearkey.calc.checks import Override, fails, not_loaded, not_verified
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.model import LoadedJoint, steel_area, steel_ratio
from shearkey.elements.interface.modes import TIES
from shearkey.elements.interface.modes.detailing import check_bars
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.elements.interface.modes.steel import (
    JointCapacity,
    capacity,
    counted_area,
    counting,
    required_ratio,
    surplus,
)
from shearkey.standards.en1992_2023.joints import KEYS_UNKNOWN
from shearkey.standards.terms.joint_bars import CrossingSteel, is_token
from shearkey.text import _
from shearkey.units import ONE, Quantity

SHEAR = _("Shear at the joint")
NO_AMOUNT = _("No amount of steel suffices: widen the joint, roughen it or use stronger concrete.")
SEE_ANCHOR_TAB = _(
    "Check the anchors themselves in the Anchor bolt tab, with the product's approval (EOTA TR "
    "066, EN 1992-4, ACI 318 chapter 17)."
)
_ROUNDING = 1 + 1e-9
_BALANCED = 1e-4


def check(c: Calc, member: Joint, loads: Loads, edition: type[JointCode]) -> None:
    if member.on_keys and member.key_share is None:
        c.state("shear", SHEAR, not_verified(True, KEYS_UNKNOWN))
        return
    code = edition.for_design(c, member, loads)
    joint = code.joint
    A_s = counted_area(c, code, steel_area(c, joint))
    found = capacity(c, code, steel_ratio(c, joint, A_s))
    unrecorded = edition.for_design(Calc(), member, loads) if c.recording else code
    rho_req = required_ratio(unrecorded)
    _check_shear(c, code, found, rho_req)
    _check_tension(c, code, A_s)
    as_ties = _check_ties(c, unrecorded, loads, value_of(A_s / joint.A_i))
    steel = CrossingSteel(A_s, code.needs_steel(negate(rho_req <= 0) | as_ties))
    code.check_more(c, steel)
    check_bars(c, code, steel)
    _warn(c, code, found)
    c.steel_required(rho_req * value_of(joint.A_i), joint.p.u.area)
    if c.recording:
        _report(c, code, found)
        if np.isfinite(ratio := float(rho_req)):
            c.output(required_area(c, code, ratio, surplus(unrecorded, ratio)))


def _check_shear(c: Calc, code: JointCode, found: JointCapacity, rho_req: Numbers) -> None:
    p, (left_out, why) = code.p, counting(code)
    demand, resistance = value_of(p.tau_Ed), value_of(found.value)
    exceeded = demand > resistance * _ROUNDING
    if_left_out = Status.NOT_APPLICABLE if why.is_beyond_code and code.member.legs else Status.FAIL
    advice = _("Provide more steel across the joint.")
    if code.member.alpha > 90:
        advice = _("The slip compresses these bars: lean them the other way.")
    unless = [
        not_loaded((demand <= 0) & (resistance <= 0), _("There is no shear at the joint.")),
        Override(if_left_out, exceeded & value_of(left_out), why.reason),
        fails(exceeded & np.isnan(rho_req), NO_AMOUNT),
        fails(exceeded & (resistance <= 0), advice),
    ]
    title, stress, clause = code.titled(SHEAR), p.u.stress, code.clause
    c.check("shear", title, p.tau_Ed, found.value, stress, clause, unless=unless, advice=advice)


def _check_tension(c: Calc, code: JointCode, A_s: Value) -> None:
    p, clause, title = code.p, code.rho_t.clause, _("Tension across the joint")
    no_tension = not_loaded(p.sigma_n >= 0, _("There is no tension across the joint."), code.clause)
    if not p.any_tension:
        c.state("tension", title, no_tension)
        return
    needed = code.rho_t.value * code.joint.A_i
    needed = c.step("A_s,t", needed, p.u.area, _("Steel required for the tension"), clause)
    short = _("These bars cannot yield: verify that their anchorage carries the tension.")
    unless = [
        no_tension,
        fails(A_s <= 0, _("Tension needs steel across the joint, and none counts.")),
        not_verified(p.anchorage != "full", short),
    ]
    c.check("tension", title, needed, A_s, p.u.area, clause, unless=unless)


def _check_ties(c: Calc, code: JointCode, loads: Loads, rho: Numbers) -> Truth:
    """A joint that would slide without its compression. `code` is plain.

    Returns where only the bars keep it from being refused: they must then be spread and anchored.
    """
    is_pressed = value_of(code.compression) > 0
    if not np.any(is_pressed):
        return False
    scratch, edition = Calc(), type(code)
    unloaded = replace(loads, sigma_n=np.minimum(loads.sigma_n, 0), sigma_perm=0.0)
    bare = edition(scratch, edition.load(scratch, code.member, unloaded))
    bond = capacity(scratch, bare, 0.0).value
    wants_ties = is_pressed & negate(bond >= code.p.tau_Ed) & (code.is_american | negate(bond > 0))
    slides = negate(capacity(scratch, bare, rho).value >= code.p.tau_Ed)
    leans = is_pressed & is_token(code.p, rho) & slides
    is_refused = leans & wants_ties
    reason = _(
        "The joint rests on friction from its compression, with next to no steel. Provide steel "
        "across it, or say where its ties are designed."
    )
    title = _("Friction alone")
    c.state("friction-alone", title, not_verified(is_refused, reason, code.against_friction))
    if np.any(value_of(leans & negate(is_refused))):
        TIES.leave(c, reason)
    return False if TIES.reference(code.member) else wants_ties & negate(leans)


def _warn(c: Calc, code: JointCode, found: JointCapacity) -> None:
    member, (left_out, why) = code.member, counting(code)
    stated = found.stated
    is_capped = total(map(value_of, stated.terms)) > value_of(stated.cap)
    c.note(_("The upper limit governs the resistance."), is_capped)
    if not member.legs:
        return
    c.note(why.reason, left_out)
    c.note(SEE_ANCHOR_TAB, member.shows_anchors)


def resisting_force(c: Calc, joint: LoadedJoint, tau_Rd: Value) -> Value:
    title = _("Resistance along the length L")
    return c.step("V_Rd", tau_Rd * joint.A_i, joint.p.u.force, title)


def required_area(c: Calc, code: JointCode, rho_req: float, spare: float = 0.0) -> Value:
    """`spare` is what the joint then resists beyond the demand."""
    p, residual = code.p, None
    if rho_req <= 0:
        title = _("The joint holds with no steel")
    elif abs(spare) > _BALANCED * value_of(p.tau_Ed):
        title = _("Ratio set by the tension, or by a step in the code")
    else:
        title = _("Ratio at which the resistance meets the demand")
        residual = Quantity(spare, p.u.stress)
    ratio = c.solved(
        "rho_req", rho_req, ONE, title, code.clause, after=[p.tau_Ed], residual=residual
    )
    title = _("Steel required for strength, within L")
    return c.step("A_s,req", ratio * code.joint.A_i, p.u.area, title)


def _report(c: Calc, code: JointCode, found: JointCapacity) -> None:
    p, stated = code.p, found.stated
    c.output(*stated.terms, stated.cap, stated.value)
    if found.plain:
        c.output(found.plain.value)
    c.output(resisting_force(c, code.joint, found.value))
    if code.member.is_composite:
        title = _("Shear of the beam that the joint can take")
        c.output(c.step("V_Rd,beam", found.value * code.joint.A_V, p.u.force, title))
