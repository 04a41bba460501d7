"""Machado and Pimenta's procedure for very short corbels, their section 5.5, and its law."""

from shearkey.calc import (
    Calc,
    Clause,
    Standard,
    Value,
    assumption,
    fails,
    maximum,
    minimum,
    not_required,
    not_verified,
    sqrt,
    where,
)
from shearkey.elements.corbel.codes import nbr6118_2023, nbr9062_2017
from shearkey.elements.corbel.inputs import Loads
from shearkey.elements.corbel.model.loads import horizontal, least_by_ratio, magnified
from shearkey.elements.corbel.model.section import (
    CorbelSection,
    bearing_spread,
    bearing_stress,
    shear_stress,
)
from shearkey.elements.corbel.modes import concrete, steel
from shearkey.elements.corbel.modes.edition import CorbelCode
from shearkey.elements.corbel.modes.fit import check_fit
from shearkey.mechanics.friction import FRICTION
from shearkey.standards.scope import Strengths
from shearkey.standards.terms import corbels
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _, verbatim
from shearkey.units import MM, MM2, MPA, ONE

PAPER = Standard("Machado & Pimenta")
UPPER_LIMIT = _("Upper limit of the shear stress")
_FLOOR = assumption(_("The friction steel gives at least 0.87 MPa, where the law's range begins."))
_SPREAD = assumption(
    _("The bearing spreads to a concentric area, and at most doubles in strength.")
)
_BALANCED = assumption(_("The balanced steel ratio is taken at aeff/d of at least 1/3."))
_UNSTITCHED = assumption(_("With no hoops, the tie carries all the friction steel."))


def friction_and_cohesion(c: Calc, f_c: Value, clause: Clause) -> tuple[Value, Value]:
    return (
        c.step("mu", 0.073 + 0.023 * f_c, ONE, FRICTION, clause),
        c.step("c_0", 2.4 + 0.016 * f_c, MPA, _("Cohesion of the shear plane"), clause),
    )


def design_pair(c: Calc, f_cd: Value) -> tuple[Value, Value]:
    """The design law is the mean one with 0.8 f_cd for f_c."""
    return friction_and_cohesion(c, 0.8 * f_cd, PAPER("(23)", 1))


def limit_share(ratio: Value, stitched: bool) -> Value:
    """`ratio` is H/V."""
    return 0.25 * (1 - 0.2 * ratio) if stitched else 0.2 * (1 - 0.4 * ratio)


def design_limit(c: Calc, ratio: Value, f_ck: Value, f_cd: Value, stitched: bool) -> Value:
    limit = minimum(limit_share(ratio, stitched) * (1 - f_ck / 250) * f_cd, 6)
    return c.step("tau_lim", limit, MPA, UPPER_LIMIT, PAPER("(23c)", 1))


class MachadoPimenta(CorbelCode):
    id = "machado-pimenta-procedure"
    title = _("Machado and Pimenta (2000)")
    short_title = verbatim("Machado–Pimenta")
    is_research = True
    unchecked = ("strut", "bedding", "splitting", "loop-splitting")
    concretes = Strengths(15, 50)
    placing = nbr6118_2023.PLACING

    @staticmethod
    def design_loads(c: Calc, s: CorbelSection, loads: Loads) -> tuple[Value, Value]:
        in_factory, elsewhere = (1.2, 1.3) if s.member.stitches else (1.5, 1.6)
        gamma_n = in_factory if s.member.production == "factory" else elsewhere
        V, H = magnified(c, s, loads, Bound(gamma_n, ONE, PAPER("5 d)", 1)))
        return V, horizontal(c, s, "H_d", H, least_by_ratio(c, s, V), PAPER("(29)", 1))

    def design_tie(self) -> None:
        c, s, m, d = self.c, self.s, self.s.m, self.s.d
        V, H, ratio = self.corbel.V, self.corbel.H, self.corbel.ratio
        corbels.require_span(c, ratio, ratio < 1 / 3, "a/d < 1/3", PAPER("5.5", 1))
        self.given = given = nbr6118_2023.strengths(c, s)
        A_sav = self._friction_steel()
        self.A_sh = c.step("A_sh", H / given.f_yd, MM2, corbels.TIE_FOR_H, PAPER("(29)", 1))
        title = _("Distance to the load, shifted by H")
        self.a_eff = c.step("a_eff", m.a + s.e * maximum(H / V, 0.2), MM, title, PAPER("(30)", 1))
        f_star = 0.85 * given.alpha_v2 * given.f_cd
        f_star = c.step("f^*_cd", f_star, MPA, corbels.COLUMN_NODE, PAPER("(33)", 1))
        load = c.step("m", V / (m.b * d * f_star), ONE, _("Relative load"), PAPER("(33)", 1))
        self.radicand = 1 - load**2 - 2 * load * self.a_eff / d
        title = _("Mechanical steel ratio")
        self.omega = c.step("omega", 1 - sqrt(self.radicand), ONE, title, PAPER("(32)", 1))
        A_sf = self.omega * m.b * d * f_star / given.f_yd
        A_sf = c.step("A_sf", A_sf, MM2, corbels.TIE_FOR_MOMENT, PAPER("(34)", 1))
        by_flexure = Bound(A_sf + self.A_sh, MM2, PAPER("(35)", 1))
        if s.member.stitches:
            by_friction = Bound(2 / 3 * A_sav + self.A_sh, MM2, by_flexure.clause)
        else:
            by_friction = Bound(A_sav + self.A_sh, MM2, _UNSTITCHED)
        self.for_loads = corbels.flexure_or_friction(c, by_flexure, by_friction)
        least = Bound(0.04 * m.f_ck / m.f_yk * m.b * d, MM2, PAPER("(37)", 1))
        self.least = least.named(c, "A_s,min", corbels.LEAST_TIE)
        self.required = steel.require_tie(c, self.for_loads, self.least)
        c.output(ratio)

    def _friction_steel(self) -> Value:
        c, s, V, f_yd = self.c, self.s, self.corbel.V, self.given.f_yd
        if s.member.joint != "monolithic":
            area = V / (nbr9062_2017.friction(c, s) * f_yd)
            return c.step("A_sav", area, MM2, corbels.FRICTION_STEEL, PAPER("(1)", 1))
        mu, cohesion = design_pair(c, self.given.f_cd)
        area = (V - cohesion * s.m.b * s.d) / (mu * f_yd)
        area = c.step("A_sav,0", area, MM2, corbels.FRICTION_STEEL, PAPER("(28)", 1))
        title = _("The same, within the range of the law")
        return c.step("A_sav", maximum(area, 0.87 * s.m.b * s.d / f_yd), MM2, title, _FLOOR)

    def check_modes(self) -> None:
        self.design_tie()
        c, s, m, V, given = self.c, self.s, self.s.m, self.corbel.V, self.given
        limit = design_limit(c, self.corbel.H / V, m.f_ck, given.f_cd, s.member.stitches > 0)
        clause, title = PAPER("(23c)", 1), _("Least effective depth for shear")
        concrete.SHEAR.at_most(c, shear_stress(c, s, V), Bound(limit, MPA, clause))
        c.output(c.step("d_min", V / (m.b * limit), MM, title, clause))
        limit = 0.6 * given.alpha_v2 * given.f_cd * bearing_spread(s)
        limit = c.step("sigma_p,lim", limit, MPA, _("Strength under the bearing"), _SPREAD)
        concrete.BEARING.at_most(c, bearing_stress(c, s, V), Bound(limit, MPA, PAPER("6 c)", 1)))
        c.solvable(self.radicand >= 0, corbels.NO_BLOCK, PAPER("(32)", 1))
        concrete.DUCTILITY.at_most(c, self.omega, self._ductile_ratio())
        steel.check_tie(c, s, self.for_loads, self.least)
        self._check_stitches()
        steel.check_hangers(c, s, V, given.f_ywd)
        nbr6118_2023.check_anchorage(c, s, check_fit(c, s), self.required, given)

    def _ductile_ratio(self) -> Bound:
        c, s, m, d, clause = self.c, self.s, self.s.m, self.s.d, PAPER("5.5", 1)
        r = c.step("r", maximum(self.a_eff / d, 1 / 3), ONE, _("Span ratio for balance"), _BALANCED)
        balanced = 1.5 * (1 - r) * 5.86 / m.f_ck**0.75 + 0.5 * (3 * r - 1) * 3.11 / m.f_ck**0.72
        omega_bal = c.step("omega_bal", balanced, ONE, _("Balanced steel ratio"), clause)
        spread = minimum(0.5 * s.d_prime, s.a_2 - m.bar - m.cover)
        spread = c.step("s_p", spread, MM, _("Spread beyond the bearing"), clause)
        u = c.step("u", self.a_eff + m.l_p / 2 + spread, MM, _("Reach of the strut"), clause)
        crushing = (m.l_p + 2 * spread) * u / (d**2 + u**2)
        title = _("Ratio at which the strut crushes")
        omega_c = c.step("omega_lim,c", crushing, ONE, title, clause)
        reason = _("The balanced ratio is given only for CA-50 steel.")
        unless = [fails(spread < 0, corbels.NO_STRUT), not_verified(s.member.f_yk != 500, reason)]
        most = Bound(0.75 * minimum(omega_bal, omega_c), ONE, clause, unless)
        return most.named(c, "omega_max", _("Largest ratio for a ductile failure"))

    def _check_stitches(self) -> None:
        c, s, f_yd, f_ywd = self.c, self.s, self.given.f_yd, self.given.f_ywd
        reason = _("A corbel up to 300 mm deep may go without hoops, though it is discouraged.")
        waived = [not_required((s.m.h <= 300) & (s.member.stitches == 0), reason)]
        area = corbels.in_stirrup_steel(c, (self.required.value - self.A_sh) / 2, f_yd, f_ywd)
        A_h = Bound(area, MM2, PAPER("(36)", 1), waived)
        steel.STITCHES.at_least(c, A_h.named(c, "A_h,req", corbels.STITCHES_REQUIRED), s.A_h)
        ratio = where(s.f_ywk >= 500, 0.0015, 0.0025)
        steel.check_lower_stitches(c, s, Bound(ratio, ONE, PAPER("(38), (39)", 1), waived))
