"""A shear lug under ACI 318: what it takes from the anchors, and how it fails."""

import math
from dataclasses import replace

import numpy as np

from shearkey.calc import Value, absolute, maximum, not_loaded, total, value_of
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.failures import DetailingRule
from shearkey.mechanics.anchor_plan import Edge
from shearkey.mechanics.plate_shear import PlateShear
from shearkey.standards.aci318 import shear_lugs
from shearkey.standards.aci318.anchor_design import AciSite
from shearkey.standards.aisc360 import base_plates, welds
from shearkey.text import _
from shearkey.units import ONE

_ANCHORS = DetailingRule("lug-anchors", _("Anchors with a lug"), ONE)
_EMBEDMENT = DetailingRule("lug-embedment", _("Embedment beside a lug"))
_STIFFENER = DetailingRule("lug-stiffener", _("Length of a cross's plates"))
_UNLOADED = _("No shear acts on the lug.")


class Lug:
    def __init__(self, case: AnchorCode, site: AciSite) -> None:
        self.case, self.site, self.axes, m = case, site, case.member.lug_axes, case.m
        with case.c.heading(_("Shear lug")):
            self.h_ef = shear_lugs.h_ef_sl(site, h_sl=m.lug_depth, t_sl=m.lug_thickness)
            self.A_ef = shear_lugs.A_ef_sl(site, b_sl=m.lug_width, h_ef_sl=self.h_ef)
            grout = m.gap if m.mounting == "grout" else None
            self.e = shear_lugs.eccentricity(site, grout=grout, h_ef_sl=self.h_ef)
        self.shears: tuple[Value, Value] = case.applied.V_x, case.applied.V_y

    def relieve_the_anchors(self, are_welded: bool) -> None:
        """They get the moment of its reaction in place of the shear."""
        case, loads, clause = self.case, self.case.loads, self.site.cite("17.11.1.1.9")
        if 0 in self.axes:
            loads = replace(
                loads, M_y=case.moment("M_y,sl", loads.M_y + loads.V_x * self.e, clause)
            )
        if 1 in self.axes:
            loads = replace(
                loads, M_x=case.moment("M_x,sl", loads.M_x - loads.V_y * self.e, clause)
            )
        kept = 0.0
        if are_welded:
            case.shear_causes.append(
                share := shear_lugs.welded_share(
                    self.site, A_ef=self.A_ef, n=len(case.plan.in_shear)
                )
            )
            kept = value_of(share)
        V_x, V_y = (
            V * (kept if axis in self.axes else 1) for axis, V in enumerate(case.in_plane[:2])
        )
        case.loads, case.in_plane = loads, PlateShear(V_x, V_y, case.in_plane.T)
        case.no_shear = _("The lug takes the shear.")

    def check(self, N_sa: Value) -> None:
        case, site, c, m, units = self.case, self.site, self.case.c, self.case.m, self.case.units
        parts = total(absolute(self.shears[axis]) for axis in self.axes)
        V = site.force("V_u,sl", parts, _("Shear on the lug"), shear_lugs.SHARING)
        M = c.step("M_u,sl", V * self.e, units.moment, _("Moment on the lug"), base_plates.LUG)
        idle, b, t = [not_loaded(value_of(V) == 0, _UNLOADED)], m.lug_width, m.lug_thickness
        bearing = shear_lugs.bearing(
            site,
            A_ef=self.A_ef,
            N_u=case.loads.N,
            n=len(case.tension.anchors),
            N_sa=N_sa,
            A_bp=m.b_x * m.b_y,
        )
        c.check(
            "lug-bearing",
            _("Lug, bearing"),
            V,
            bearing,
            units.force,
            site.cite("17.11.2"),
            unless=idle,
        )
        for edge in case.plan.edges:
            self._check_breakout(edge)
        bending = base_plates.lug_bending(c, units, b=b, t=t, F_y=m.f_y_plate)
        c.check(
            "lug-bending", _("Lug, bending"), M, bending, units.moment, base_plates.LUG, unless=idle
        )
        shear = base_plates.lug_shear(c, units, b=b, t=t, F_y=m.f_y_plate, F_u=m.f_u_plate)
        c.check(
            "lug-shear", _("Lug, shear"), V, shear, units.force, base_plates.LUG_SHEAR, unless=idle
        )
        q = base_plates.lug_weld_force(c, units, V=V, M=M, b=b, t=t, leg=m.lug_weld)
        weld = welds.phi_R_n(c, units, leg=m.lug_weld, F_EXX=m.F_EXX, is_across=True)
        c.check("lug-weld", _("Lug, welds"), q, weld, units.line_load, welds.FILLET, unless=idle)
        self._check_plate(M)
        self._check_detailing()

    def _check_plate(self, M: Value) -> None:
        """A plate as thick as the lug needs no more."""
        case, m = self.case, self.case.m
        if m.attachment == "stiffened" or case.member.t_fix >= case.member.lug_thickness:
            return
        M_p = base_plates.plate_at_lug(
            case.c, case.units, b=m.lug_width, t=m.t_fix, F_y=m.f_y_plate
        )
        title, advice = _("Plate at the lug"), _("Use a thicker plate.")
        idle = [not_loaded(value_of(M) == 0, _UNLOADED)]
        case.c.check(
            "lug-plate",
            title,
            M,
            M_p,
            case.units.moment,
            base_plates.AT_LUG,
            unless=idle,
            advice=advice,
        )

    def _check_breakout(self, edge: Edge) -> None:
        case, site = self.case, self.site
        id, title = f"lug-edge-{edge.key}", _("Lug, breakout {side}", side=edge.label)
        pushes = [
            maximum(self.shears[axis] if edge.sign > 0 else -self.shears[axis], 0)
            if axis == edge.axis
            else absolute(self.shears[axis])
            for axis in self.axes
        ]
        V = site.force(
            "V_u,e", total(pushes), _("Shear towards or along the edge"), shear_lugs.SHARING
        )
        strengths = [self._breakout(edge, is_along=axis != edge.axis) for axis in self.axes]
        strength = strengths[0]
        if len(strengths) > 1:
            both = V / total(push / each for push, each in zip(pushes, strengths, strict=True))
            described = _("Design strength in the direction of the shear")
            strength = site.force("phi V_cb,sl,a", both, described, shear_lugs.SHARING)
        away = not_loaded(
            value_of(V) == 0, _("No shear pushes the lug towards or along this edge.")
        )
        case.c.check(id, title, V, strength, case.units.force, site.cite("17.11.3"), unless=[away])

    def _breakout(self, edge: Edge, is_along: bool) -> Value:
        case, site, member = self.case, self.site, self.case.member
        concrete, width = case.plan.concrete, case.m.lug_thickness if is_along else case.m.lug_width
        distance = edge.sign * concrete.bounds(edge.axis)[edge.sign > 0]
        distance -= 0 if is_along else member.lug_thickness / 2
        c_a1 = site.measured(
            "c_a1", distance, _("From the lug to the edge {side}", side=edge.label)
        )
        c_a2 = [
            site.measured(
                f"c_a2,{number}", abs(at) - site.mm(width) / 2, _("From the lug to a side edge")
            )
            for number, at in enumerate(concrete.bounds(1 - edge.axis), 1)
            if math.isfinite(at)
        ]
        return shear_lugs.breakout(
            site,
            c_a1=c_a1,
            c_a2=c_a2,
            width=width,
            h_ef_sl=self.h_ef,
            edge_bars=member.edge_bars,
            is_along=is_along,
        )

    def _check_detailing(self) -> None:
        case, site, m = self.case, self.site, self.case.m
        count = site.factor("n", len(case.plan.points), _("Anchors in the group"), None)
        case.detail(_ANCHORS, shear_lugs.LEAST_ANCHORS, count, site.cite("17.11.1.1.2"))
        if len(self.axes) > 1:
            least, clause = shear_lugs.least_stiffener(site, m.lug_depth)
            case.detail(_STIFFENER, least, m.lug_width, clause)
        is_loaded = [value_of(self.shears[axis]) != 0 for axis in self.axes]
        if case.has_tension and case.c.alike(np.any(is_loaded, axis=0)):
            nearest = (
                min(map(abs, case.plan.coordinates(axis, case.tension.anchors)))
                for axis in self.axes
            )
            distance = np.max(
                [at * acts for at, acts in zip(nearest, is_loaded, strict=True)], axis=0
            )
            c_sl = site.measured("c_sl", distance, _("From the anchors in tension to the lug"))
            least, clause = shear_lugs.least_embedment(site, h_sl=m.lug_depth, c_sl=c_sl)
            case.detail(_EMBEDMENT, least, m.h_ef, clause)
        case.c.note(shear_lugs.HOLES)
