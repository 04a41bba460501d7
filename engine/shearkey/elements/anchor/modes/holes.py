"""The plate where an anchor meets it: its hole and nut, or the foot of a stud."""

from shearkey.calc import Value, assumption, not_loaded
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.failures import DetailingRule
from shearkey.elements.anchor.modes.shear import most_sheared
from shearkey.mechanics.anchor_plan import least_spacing
from shearkey.mechanics.profile import Profile
from shearkey.standards.en1992_4.shear import widest_hole
from shearkey.text import _

_HOLE = assumption(
    _("An anchor bears on the plate in a hole no wider than EN 1992-4 Table 6.1 allows.")
)
_NUT = assumption(_("A nut, 1.5 d across its flats, must stand clear of the fillet weld."))
_STUD = assumption(
    _("A welded stud is at most 2.5 times as thick as its plate, as in a composite beam's flange.")
)
_AT_HOLES = "plate-holes", _("Plate at the holes")
_RIM = DetailingRule("plate-rim", _("Plate beyond the holes"))
_NUT_ROOM = DetailingRule("plate-nut", _("Nut beside the weld"))
_STUD_FOOT = DetailingRule("plate-stud", _("Plate under the studs"))


def check_holes(case: AnchorCode, profile: Profile) -> None:
    m, plan, site = case.m, case.plan, case.site
    if m.anchor_type == "welded-stud":
        case.detail(_STUD_FOOT, m.d / 2.5, m.t_fix, _STUD)
        return
    on_plate = plan._replace(concrete=case.member.plate)
    title = _("From the anchors to the plate's nearest edge")
    e = site.measured("e_p", on_plate.edge_distance(plan.anchors), title)
    d_0 = site.measured("d_0", widest_hole(case.member.d), _("Diameter of the hole"), _HOLE)
    least, clause = case.least_rim(d_0)
    case.detail(_RIM, least, e, clause)
    _check_bearing(case, e, d_0)
    outside = [point for point in plan.points if not profile.encloses(point)]
    if outside and (leg := case.member.fillet_leg):
        title = _("From the nearest anchor to the profile")
        room = site.measured("c_n", min(map(profile.clearance, outside)), title)
        case.detail(_NUT_ROOM, 0.75 * m.d + site.measured("w", leg, _("Weld leg")), room, _NUT)


def _check_bearing(case: AnchorCode, e: Value, d_0: Value) -> None:
    c, plan, p = case.c, case.plan, None
    if not case.has_shear:
        c.state(*_AT_HOLES, not_loaded(True, case.no_shear))
        return
    if plan.anchors[1:]:
        p = case.site.measured("s", least_spacing(plan, plan.anchors), _("Closest spacing"))
    _index, V = most_sheared(case, case.sharings(), lambda _N, V: V / 1e6)
    strength, clause = case.hole_strength(e, p, d_0)
    advice = _("Use a larger or thicker plate.")
    c.check(*_AT_HOLES, V, strength, case.units.force, clause, advice=advice)
