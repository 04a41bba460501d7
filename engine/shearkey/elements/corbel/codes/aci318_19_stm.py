"""ACI 318-19, chapter 23: strut and tie."""

from functools import partial

from shearkey.calc import assumption, minimum
from shearkey.elements.corbel.codes.aci318_19 import Aci318
from shearkey.elements.corbel.model import truss
from shearkey.elements.corbel.model.section import bearing_stress
from shearkey.elements.corbel.modes import concrete, fit, steel
from shearkey.standards.aci318 import corbels, strut_and_tie
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import (
    COLUMN_NODE,
    LINKS_REQUIRED,
    STITCHES_REQUIRED,
    TIE_FOR_LOADS,
)
from shearkey.text import _
from shearkey.units import ONE

RESTS_ON_40_DEGREES = _(
    "The strut is only just steeper than 40°. Any flatter, it would need a grid of vertical "
    "stirrups too."
)
_CLEAR_OF_40 = 43  # a load 10 % further out takes about 3° off
_WHOLE_DEPTH = assumption(_("Horizontal distributed steel continues through the lowest d/3."))


class Aci318Truss(Aci318):
    id = "aci318-19-stm"
    title = _("ACI 318-19, strut and tie")
    short_title = _("ACI truss")
    takes_lightweight = False
    most_yield = staticmethod(strut_and_tie.most_yield)

    def design_tie(self) -> None:
        c, s, corbel, (phi, f_c, f_y, _f_yt) = self.c, self.s, self.corbel, self.given
        corbels.require_short_for_truss(c, corbel.ratio)
        # The strut that enters the node is weaker than the node itself.
        strut = strut_and_tie.strut_strength(phi=phi, beta_s=s.m.beta_s, f_c=f_c, units=s.u)
        sigma_1 = strut.named(c, "sigma_1", COLUMN_NODE).value
        self.truss = truss.solve(c, s, corbel.V, corbel.H, sigma_1)
        for_loads = strut_and_tie.tie_area(T=self.truss.T, phi=phi, f_y=f_y, units=s.u)
        self.require_tie(for_loads.named(c, "A_s,T", TIE_FOR_LOADS))
        steel.report(c, corbel.ratio, self.truss.theta_s)

    def check_modes(self) -> None:
        c, s = self.c, self.s
        self.design_tie()
        self.check_shear()
        self._check_nodes()
        concrete.STRUT_ANGLE.at_least(c, strut_and_tie.LEAST_ANGLE, self.truss.theta_s)
        steel.check_tie(c, s, self.for_loads, self.least._replace(clause=corbels.BY_TRUSS))
        self.A_n = corbels.A_n(c, self.corbel, self.given)
        self.check_stitches(corbels.TRUSS_STITCHES)
        fit.check_stitch_levels(c, s)
        self._check_distributed_steel()
        if s.member.joint != "monolithic":
            A_vf = self.friction_steel(minimum(self.given.f_y, self.given.f_yt))
            required = corbels.steel_across_joint(c, A_vf=A_vf, A_n=self.A_n, area=s.u.area)
            provided = c.step("A_j", s.A_s + s.A_h, s.u.area, _("Steel provided across the joint"))
            steel.JOINT.at_least(c, required, provided)
        concrete.check_outline(c, s, self.truss)
        self.check_detailing()
        self.check_seat()

    def _check_nodes(self) -> None:
        c, s, m, given = self.c, self.s, self.s.m, self.given
        node = partial(strut_and_tie.node_strength, phi=given.phi, f_c=given.f_c, units=s.u)
        beta_n = strut_and_tie.beta_n_with_one_tie(c)
        title = _("Strength of the node under the bearing")
        most = node(beta_n=beta_n, beta_c=m.beta_c).named(c, "sigma_p,lim", title)
        concrete.BEARING.at_most(c, bearing_stress(c, s, self.corbel.V), most)
        self.check_confinement()
        concrete.require_truss(c, self.truss)
        most = node(beta_n=minimum(m.beta_s, beta_n), beta_c=m.beta_c)
        title = _("Strength of the strut at the top node")
        concrete.check_top_node(c, s, self.truss, most.named(c, "sigma_top,lim", title))
        title = _("Strength of the node at the cross bar")
        most = node(beta_n=beta_n).named(c, "sigma_back,lim", title)
        concrete.check_back_face(c, s, self.truss, most)

    def _check_distributed_steel(self) -> None:
        """A grid; or, across a steep strut, more horizontal steel alone."""
        c, s, m, theta = self.c, self.s, self.s.m, self.truss.theta_s
        clause, zone = strut_and_tie.DISTRIBUTED, m.L - m.cover
        widest = strut_and_tie.widest_spacing(s.u)
        waived = [strut_and_tie.one_direction_suffices(theta)]
        A_v = Bound(strut_and_tie.GRID_RATIO * m.b * zone, s.u.area, clause, waived)
        A_v = A_v.named(c, "A_v,req", LINKS_REQUIRED)
        steel.LINKS.at_least(c, A_v, steel.links_provided(c, s))
        lacks_grid = (m.links * s.A_w < A_v.value) | (zone > widest.value * m.links)
        c.note(RESTS_ON_40_DEGREES, lacks_grid & (theta >= 40) & (theta < _CLEAR_OF_40))
        ratio = strut_and_tie.horizontal_ratio(c, theta=theta, lacks_grid=lacks_grid)
        A_h = Bound(ratio * m.b * 2 * s.d / 3, s.u.area, clause)
        steel.DISTRIBUTED.at_least(c, A_h.named(c, "A_h,dist", STITCHES_REQUIRED), s.A_h)
        steel.check_lower_stitches(c, s, Bound(ratio, ONE, _WHOLE_DEPTH))
        for mode, spacing in fit.stirrup_spacings(c, s):
            unless = waived if mode is fit.LINK_SPACING else []
            mode.at_most(c, spacing, widest._replace(unless=unless))
