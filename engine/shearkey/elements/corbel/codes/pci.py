"""The cantilever-beam method of the PCI Design Handbook, 7th edition, as a comparison."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, minimum
from shearkey.elements.corbel.codes import aci318_19, shared
from shearkey.elements.corbel.codes.aci318_19 import Basis
from shearkey.elements.corbel.publications import PCI
from shearkey.elements.corbel.section import Section
from shearkey.standards.scope import require_normal_weight
from shearkey.text import _, verbatim
from shearkey.units import ONE

EFFECTIVE_FRICTION = PCI.unverified(
    "",
    _("μe includes φ and the area b h; on a rough joint μ is 1.0 and μe at most 2.9."),
)
STEEL = PCI.unverified(
    "", _("The formulas of the cantilever-beam method for the tie and the stitches.")
)
SHEAR_LIMIT = PCI.unverified(
    "", _("The shear stress is at most 0.30 f′c (0.25 f′c on a rough joint) and 1000 psi.")
)
_MU_MOST_AND_SHARE = {"monolithic": (1.4, 3.4, 0.30), "rough": (1.0, 2.9, 0.25)}


class TieDesign(NamedTuple):
    given: Basis
    A_n: Value
    for_loads: Value
    least: Value
    required: Value


def _thousand_psi(s: Section) -> float:
    return 1000 if s.member.inch_pound else 6.895


def design_tie(c: Calc, s: Section, V: Value, H: Value) -> TieDesign:
    m, area = s.m, s.u.area
    require_normal_weight(c, s.member.lambda_)
    reason = _("This method covers only a monolithic corbel or a rough joint.")
    c.in_scope(s.member.joint in _MU_MOST_AND_SHARE, reason)
    given = aci318_19.basis(c, s, V, H, (420, 60000), PCI("", 1))
    ratio, phi, _f_c, f_y, _f_yt = given
    c.in_scope(ratio <= 1, shared.too_long(ratio, verbatim("a/d ≤ 1")))
    friction, most, _share = _MU_MOST_AND_SHARE[s.member.joint]
    mu = c.step("mu", friction, ONE, _("Coefficient of friction"), EFFECTIVE_FRICTION)
    mu_e = minimum(phi * _thousand_psi(s) * m.b * m.h * mu / V, most)
    mu_e = c.step("mu_e", mu_e, ONE, _("Effective coefficient of friction"), EFFECTIVE_FRICTION)
    A_n = aci318_19.direct_tension_steel(c, s, H, given)
    by_flexure = (V * m.a / s.d + H * m.h / s.d) / (phi * f_y)
    by_flexure = c.step("A_s,fl", by_flexure, area, shared.TIE_BY_FLEXURE, STEEL)
    by_friction = 2 * V / (3 * phi * f_y * mu_e) + A_n
    by_friction = c.step("A_s,fr", by_friction, area, shared.TIE_BY_FRICTION, STEEL)
    for_loads = shared.flexure_or_friction(c, s, by_flexure, by_friction, STEEL)
    least = aci318_19.least_tie(c, s, given)
    c.output(ratio)
    return TieDesign(
        given, A_n, for_loads, least, shared.require_tie(c, s, STEEL, for_loads, least)
    )


def verify(c: Calc, s: Section, V: Value, H: Value) -> None:
    given, A_n, for_loads, least, required = design_tie(c, s, V, H)
    force, share = s.u.force, _MU_MOST_AND_SHARE[s.member.joint][2]
    nominal = minimum(share * given.f_c, _thousand_psi(s)) * s.m.b * s.d
    nominal = c.step("V_n,max", nominal, force, _("Nominal limit on shear"), SHEAR_LIMIT)
    title = _("Most shear that the section takes")
    V_max = c.step("V_max", given.phi * nominal, force, title, SHEAR_LIMIT)
    c.check("shear", shared.SECTION_LIMIT, V, V_max, force, SHEAR_LIMIT, advice=shared.ENLARGE)
    aci318_19.check_bearing(c, s, V, given.f_c)
    shared.check_tie(c, s, for_loads, least, STEEL, STEEL)
    aci318_19.check_stitches(c, s, given, required, A_n, STEEL)
    aci318_19.check_edge_depth(c, s)
    aci318_19.check_detailing(c, s, V, given)
    c.note(_("Check the corbel under ACI 318-19 too, which may ask for more steel."))
