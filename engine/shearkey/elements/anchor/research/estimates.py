"""What each research method gives for one anchor of a member, at its nearest edge."""

import math
from collections.abc import Callable
from functools import partial

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.model.thread_and_head import head
from shearkey.elements.anchor.research import cones, meira
from shearkey.elements.anchor.research.cones import Pin
from shearkey.member.element import Basis, Method
from shearkey.text import Text, _, verbatim
from shearkey.units import MM, NEWTON_MM, N, Quantity

Estimate = Callable[[Calc, Anchorage, Loads], Value]
_WITH_CRACKS = ("ceb-233-1997", "aci318-02")
_WITHOUT_SIZE_EFFECT = (
    "aci349-76",
    "pci-manual-1977",
    "pci-handbook-1978",
    "trw-nelson-1974",
    "tva-vac-1984",
)
_HEADED_ONLY = _("The method is for cast-in anchors with a head.")
_UNCRACKED = _("For uncracked concrete.")


def _near_edges(member: Anchorage) -> int:
    plan = member.plan()
    return sum(plan.distance(edge, plan.anchors) < 1.5 * member.h_ef for edge in plan.edges)


def _pin(c: Calc, member: Anchorage, needs_head: bool = True) -> tuple[Pin, Anchorage]:
    """With the member's symbols."""
    c.in_scope(member.has_head or not needs_head, _HEADED_ONLY)
    m, plan = c.symbols(member), member.plan()
    distance = plan.edge_distance(plan.anchors)
    title = _("Distance to the nearest edge")
    edge = None if math.isinf(distance) else c.solved("c", distance, MM, title)
    c.note(_("Only the nearest edge counts."), _near_edges(member) > 1)
    d_h = head(c, m, NEWTON_MM)[0] if member.has_head else m.d
    return Pin(m.h_ef, m.f_ck, d_h, edge, member.cracked), m


def _by_law(id: str, c: Calc, member: Anchorage, _loads: Loads) -> Value:
    c.note(_UNCRACKED, member.cracked and id not in _WITH_CRACKS)
    warning = _("It has no size effect, and overestimates an anchor this deep.")
    c.note(warning, id in _WITHOUT_SIZE_EFFECT and member.h_ef > 200)
    return cones.LAWS[id](c, _pin(c, member)[0])


def _row(member: Anchorage) -> tuple[int, float]:
    """The number of anchors and their spacing, if they are one row of a grid."""
    if member.layout != "grid" or min(member.n_x, member.n_y) > 1:
        return 1, 0.0
    return (member.n_x, member.s_x) if member.n_x > 1 else (member.n_y, member.s_y)


def _note_group(c: Calc, load: Value) -> None:
    c.note(_("The whole row, loaded at its centre: {load}.", load=Quantity(value_of(load), N)))


def _psi(c: Calc, member: Anchorage, _loads: Loads) -> Value:
    c.note(_UNCRACKED, member.cracked)
    pin, _m = _pin(c, member, needs_head=member.is_cast_in)
    one, (count, spacing) = cones.psi_method(c, pin, not member.is_cast_in), _row(member)
    if count == 2:
        _note_group(c, cones.psi_pair(c, one, pin.h_ef, spacing, 0.0))
    return one


def _bode_roik(c: Calc, member: Anchorage, _loads: Loads) -> Value:
    c.note(_UNCRACKED, member.cracked)
    pin, _m = _pin(c, member)
    one, (count, spacing) = cones.bode_roik(c, pin, _near_edges(member) > 1), _row(member)
    if count > 1:
        _note_group(c, cones.bode_roik_row(c, one, pin.h_ef, spacing, count))
    return one


def _meira(c: Calc, member: Anchorage, _loads: Loads) -> Value:
    pin, m = _pin(c, member)
    c.in_scope(meira.is_in_range(member.h_ef, member.casting_zone, member.horizontal), meira.RANGE)
    c.note(_UNCRACKED, member.cracked)
    c.note(_("Fitted to 20 mm bars with 50 mm square heads, in plain concrete of 20 MPa."))
    near = member.plan().edge_distance(member.plan().anchors) < 0.5 * member.h_ef
    c.note(_("No test was nearer to an edge than 0.5 hef."), near)
    return meira.cone_load(c, pin, meira.Shank(m.d, m.f_yk, m.l_b), member.casting_zone)


def _fracture(c: Calc, member: Anchorage, _loads: Loads) -> Value:
    c.in_scope(member.has_head, _HEADED_ONLY)
    c.note(_("Far from edges, in uncracked concrete. The formula is unconfirmed."))
    m = c.symbols(member)
    return cones.eligehausen_sawade(c, m.h_ef, m.E_c, m.G_f)


def _method(
    id: str, title: Text, basis: Basis, estimate: Estimate | None = None
) -> Method[Anchorage, Loads]:
    return Method(id, title, basis, estimate or partial(_by_law, id))


METHODS = (
    _method("meira-2005", verbatim("Meira (2005)"), Basis.MEAN, _meira),
    _method("psi-1987", _("ψ method (1987)"), Basis.MEAN, _psi),
    _method("ccd-1995", verbatim("CCD (1995)"), Basis.MEAN),
    _method("ceb-233-1997", _("CEB Bulletin 233 (1997)"), Basis.CHARACTERISTIC),
    _method("aci318-02", verbatim("ACI 318-02"), Basis.CHARACTERISTIC),
    _method("de-vries-1999", verbatim("De Vries (1999)"), Basis.LOWER_BOUND),
    _method("bode-roik-1987", _("Bode and Roik (1987)"), Basis.MEAN, _bode_roik),
    _method("aci349-76", verbatim("ACI 349-76"), Basis.NOMINAL),
    _method("pci-manual-1977", verbatim("PCI Manual (1977)"), Basis.NOMINAL),
    _method("pci-handbook-1978", verbatim("PCI Handbook (1978)"), Basis.NOMINAL),
    _method("trw-nelson-1974", verbatim("TRW Nelson (1974)"), Basis.NOMINAL),
    _method("tva-vac-1984", _("TVA variable cone (1984)"), Basis.NOMINAL),
    _method("eligehausen-sawade-1989", _("Eligehausen and Sawade (1989)"), Basis.MEAN, _fracture),
)
