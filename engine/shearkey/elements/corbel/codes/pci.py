"""The cantilever-beam method of the PCI Design Handbook, 7th edition, as a comparison."""

from shearkey.calc import Standard, minimum
from shearkey.elements.corbel.codes.aci318_19 import Aci318
from shearkey.elements.corbel.modes import concrete, fit, steel
from shearkey.standards.aci318 import corbels
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import flexure_or_friction, require_span
from shearkey.text import _, verbatim
from shearkey.units import ONE, POUND_INCH, FormulaUnits

PCI = Standard("PCI Handbook 7")
EFFECTIVE_FRICTION = PCI.unverified(
    "", _("μe includes φ and the area b h; on a rough joint μ is 1.0 and μe at most 2.9.")
)
STEEL = PCI.unverified(
    "", _("The formulas of the cantilever-beam method for the tie and the hoops.")
)
SHEAR_LIMIT = PCI.unverified(
    "", _("The shear stress is at most 0.30 f′c (0.25 f′c on a rough joint) and 1000 psi.")
)
_MU_MOST_AND_SHARE = {"monolithic": (1.4, 3.4, 0.30), "rough": (1.0, 2.9, 0.25)}


def _thousand_psi(units: FormulaUnits) -> float:
    return 1000 if units is POUND_INCH else 6.895


class Pci(Aci318):
    id = "pci-cantilever"
    title = _("PCI Handbook, cantilever method")
    short_title = verbatim("PCI")
    is_research = True
    unchecked = ("joint", "seat")
    takes_lightweight = False

    @staticmethod
    def most_yield(units: FormulaUnits) -> Bound:
        return Bound(60000 if units is POUND_INCH else 420, units.stress, PCI("", 1))

    def require_joint(self, joint: str) -> None:
        reason = _("This method covers only a monolithic corbel or a rough joint.")
        self.c.in_scope(joint in _MU_MOST_AND_SHARE, reason)

    def design_tie(self) -> None:
        c, s, m, phi, f_y = self.c, self.s, self.s.m, self.given.phi, self.given.f_y
        V, H, ratio = self.corbel.V, self.corbel.H, self.corbel.ratio
        require_span(c, ratio, ratio <= 1, "a/d ≤ 1")
        friction, most, _share = _MU_MOST_AND_SHARE[m.face]
        mu = c.step("mu", friction, ONE, _("Coefficient of friction"), EFFECTIVE_FRICTION)
        mu_e = minimum(phi * _thousand_psi(s.u) * m.b * m.h * mu / V, most)
        mu_e = c.step("mu_e", mu_e, ONE, _("Effective coefficient of friction"), EFFECTIVE_FRICTION)
        self.A_n = corbels.A_n(c, self.corbel, self.given)
        by_flexure = Bound((V * m.a / s.d + H * m.h / s.d) / (phi * f_y), s.u.area, STEEL)
        by_friction = Bound(2 * V / (3 * phi * f_y * mu_e) + self.A_n, s.u.area, STEEL)
        c.output(ratio)
        self.require_tie(flexure_or_friction(c, by_flexure, by_friction))

    def check_modes(self) -> None:
        c, s = self.c, self.s
        self.design_tie()
        v_max = minimum(_MU_MOST_AND_SHARE[s.m.face][2] * self.given.f_c, _thousand_psi(s.u))
        V_max = corbels.V_max_from_stress(c, self.corbel, self.given.phi, v_max, SHEAR_LIMIT)
        concrete.SHEAR.at_most(c, self.corbel.V, V_max)
        self.check_bearing()
        steel.check_tie(c, s, self.for_loads, self.least._replace(clause=STEEL))
        self.check_stitches(STEEL)
        fit.check_stitches_spread(c, s)
        self.check_edge_depth()
        self.check_detailing()
        c.note(_("Check the corbel under ACI 318-19 too, which may ask for more steel."))
