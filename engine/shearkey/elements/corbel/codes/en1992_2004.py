"""EN 1992-1-1:2004, 6.5 and annex J.3."""

from contextlib import nullcontext
from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, heading, maximum
from shearkey.elements.corbel.codes.en1992_2004_ends import TieEnds
from shearkey.elements.corbel.inputs import Loads
from shearkey.elements.corbel.inputs.options import PADS, SOFT_PADS
from shearkey.elements.corbel.model import truss
from shearkey.elements.corbel.model.loads import as_entered, horizontal, least_by_ratio
from shearkey.elements.corbel.model.section import (
    MATERIALS,
    CorbelSection,
    PlacingRules,
    bearing_stress,
)
from shearkey.elements.corbel.modes import BEDDING, SUPPLIED, concrete, fit, seat, steel
from shearkey.elements.corbel.modes.class_limit import ClassLimit
from shearkey.elements.corbel.modes.edition import CorbelCode
from shearkey.elements.corbel.modes.fit import check_fit
from shearkey.standards.en1992_2004 import (
    EN2004,
    anchorage,
    bearings,
    corbels,
    joints,
    main_bars,
    materials,
    strut_and_tie,
)
from shearkey.standards.en1992_2004.annexes.corbels import national_links, national_nu_prime
from shearkey.standards.en1992_2004.annexes.joints import design_values
from shearkey.standards.en1992_2004.annexes.strengths import f_ck_in_shear, nu_in_shear
from shearkey.standards.en1992_2004.bar_spacing import EN_GAP, en_clear_gap
from shearkey.standards.en1992_2004.cover import c_nom_for_bond
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import COLUMN_NODE, TIE_FOR_LOADS
from shearkey.standards.terms.joints import COHESION_FACTOR, Plane
from shearkey.text import _, verbatim
from shearkey.units import MM2, MPA, ONE, N

_STRUT_WIDTH = assumption(
    _("The strut is checked at its narrowest, and no node strength is raised for confinement.")
)


_AT_THE_JOINT = assumption(
    _(
        "The joint has the area b d and no cohesion, and the tie serves for both bending and "
        "friction, as under ACI 318-19 16.5."
    )
)
_SUPPLIED = assumption(SUPPLIED)


class InShear(NamedTuple):
    """An annex may give the concrete other strengths here than in the truss."""

    f_ck: Value
    f_cd: Value
    nu: Value


class En2004(CorbelCode):
    id = "en1992-2004-stm"
    title = _("EN 1992-1-1:2004, strut and tie")
    short_title = verbatim("EN 2004")
    concretes, steels = materials.EN2004_CONCRETE, materials.EN2004_STEEL
    placing = PlacingRules(
        gap_clause=EN_GAP,
        gap=lambda m, bar: en_clear_gap(bar, m.d_g),
        layer_gap=lambda m: en_clear_gap(m.bar, m.d_g),
        mandrel=lambda m: anchorage.en_least_mandrel(m.bar),
        tail=lambda m: anchorage.en_least_tail(m.bar),
        cover=lambda c, m, bar: c_nom_for_bond(c, bar=bar, d_g=m.d_g, delta_c_dev=m.delta_c_dev),
        links_before_bearing=lambda m: corbels.links_before_bearing(m.a, m.h),
    )

    @staticmethod
    def design_loads(c: Calc, s: CorbelSection, loads: Loads) -> tuple[Value, Value]:
        V, H = as_entered(c, s, loads)
        return V, horizontal(c, s, "H_d", H, least_by_ratio(c, s, V))

    @staticmethod
    def class_limit(s: CorbelSection) -> ClassLimit:
        return ClassLimit(corbels.LONG_FROM * s.member.h, "a = h/2")

    def design_tie(self) -> None:
        c, s, m, corbel = self.c, self.s, self.s.m, self.corbel
        corbels.require_short(c, corbel.ratio)
        with c.heading(MATERIALS):
            self.f_cd = f_cd = materials.f_cd(c, m.f_ck, m.gamma_c, m.alpha_cc)
            self.f_ctm = materials.f_ctm(c, m.f_ck)
            self.f_yd = materials.f_yd(c, m.f_yk, m.gamma_s)
            self.f_ywd = materials.f_yd(c, s.f_ywk, m.gamma_s, "f_ywd")
            self.nu = nu = national_nu_prime(c, m.national_annex, m.f_ck)
            node = strut_and_tie.node_without_tie(
                c, k_1=m.k_1_node, nu=nu, f_cd=f_cd, title=COLUMN_NODE
            )
        self.truss = truss.solve(c, s, corbel.V, corbel.H, node, corbels.STEEPEST)
        corbels.require_steep_strut(c, self.truss.tan_theta)
        for_loads = strut_and_tie.tie_area(T=self.truss.T, f_yd=self.f_yd)
        self.for_loads = for_loads.named(c, "A_s,T", TIE_FOR_LOADS)
        self.least = corbels.least_tie(c, corbel, f_ctm=self.f_ctm, f_yk=m.f_yk)
        steel.require_tie(c, self.for_loads, self.least)
        steel.report(c, corbel.ratio, self.truss.tan_theta)

    def check_modes(self) -> None:
        c, s = self.c, self.s
        self.design_tie()
        self.in_shear = self._strengths_in_shear()
        self._check_concrete()
        self._check_steel()
        T_j = None if s.member.joint == "monolithic" else self._check_joint()
        self._check_bearing()
        concrete.check_outline(c, s, self.truss)
        tie = check_fit(c, s)
        fit.check_stirrup_cover(c, s)
        fit.check_tie_spacing(c, s, tie)
        TieEnds(
            c, s, tie, self.truss.T, T_j, self.sigma_p, self.f_cd, self.f_ctm, self.f_yd
        ).check()

    @heading(MATERIALS)
    def _strengths_in_shear(self) -> InShear:
        c, m, f_cd = self.c, self.s.m, self.f_cd
        f_ck = f_ck_in_shear(c, m.national_annex, m.f_ck)
        if f_ck is not m.f_ck or m.alpha_cc_shear is not None:
            strength = m.alpha_cc_in_shear * f_ck / m.gamma_c
            title = _("Design compressive strength in shear")
            f_cd = c.step("f_cd,v", strength, MPA, title, EN2004("3.1.6(1)", 2))
        return InShear(f_ck, f_cd, nu_in_shear(c, m.national_annex, f_ck))

    def _check_concrete(self) -> None:
        c, s, corbel, nu, f_cd = self.c, self.s, self.corbel, self.nu, self.f_cd
        most = corbels.V_max(c, corbel, nu=self.in_shear.nu, f_cd=self.in_shear.f_cd)
        concrete.SHEAR.at_most(c, corbel.V, most)
        node = strut_and_tie.node_with_one_tie(c, k_2=s.m.k_2_node, nu=nu, f_cd=f_cd)
        self.sigma_p = bearing_stress(c, s, corbel.V)
        concrete.BEARING.at_most(c, self.sigma_p, node)
        concrete.require_truss(c, self.truss)
        concrete.check_top_node(c, s, self.truss, node)
        concrete.check_back_face(c, s, self.truss, node)
        strut = strut_and_tie.cracked_strut(c, nu=nu, f_cd=f_cd)
        c.note(_STRUT_WIDTH)
        concrete.STRUT.at_most(c, truss.strut_stress(c, s, self.truss), strut)

    def _check_steel(self) -> None:
        c, s, m, corbel, f_yd = self.c, self.s, self.s.m, self.corbel, self.f_yd
        steel.check_tie(c, s, self.for_loads, self.least)
        most = main_bars.A_s_max(b=m.b, h=m.h).named(c, "A_s,max", steel.MAXIMUM.title)
        steel.MAXIMUM.at_most(c, s.A_s, most)
        f_ywd, annex = self.f_ywd, m.national_annex
        A_h = corbels.stitches(c, corbel, k_1=m.k_1_links, f_yd=f_yd, f_ywd=f_ywd, provided=s.A_h)
        steel.LEAST_STITCHES.at_least(c, national_links(annex, A_h), s.A_h)
        fit.check_stitches_spread(c, s, A_h.unless)
        V_Rd_c = corbels.V_Rd_c(c, corbel, f_ck=self.in_shear.f_ck, gamma_c=m.gamma_c)
        A_v = corbels.links(c, corbel, k_2=m.k_2_links, f_ywd=f_ywd, V_Rd_c=V_Rd_c)
        provided = steel.links_provided(c, s)
        steel.LINKS.at_least(c, national_links(annex, A_v), provided, shows=[V_Rd_c])
        fit.check_links_spread(c, s, A_v.unless)
        if not m.hung:
            fit.check_legs_spread(c, s, A_v.unless)
        steel.check_hangers(c, s, corbel.V, f_ywd)

    def _check_joint(self) -> Value:
        """Returns the force that the tie's anchorages must hold, for the truss or for friction."""
        c, s, m, (V, H), f_yd = self.c, self.s, self.s.m, self.corbel[:2], self.f_yd
        area = c.step("A_i", m.b * s.d, MM2, _("Area of the shear plane"), _AT_THE_JOINT)
        sigma_n = c.step("sigma_n", -(H / area), MPA, _("Axial stress from H"), joints.SHEAR)
        plane = Plane(m.joint, m.f_ck, m.f_yk, V / area, sigma_n, is_flexural=False)
        joints.note_conditions(c, plane)
        crossing, title = s.A_s, _("Ratio of steel; the hoops do not cross the joint")
        if m.stitches_cross:
            crossing = crossing + s.A_h * self.f_ywd / f_yd
            title = _("Ratio of steel, with hoops anchored on both sides")
        rho = c.step("rho", crossing / area, ONE, title, joints.SHEAR)
        with c.part("joint"):
            given = design_values(
                c,
                plane,
                m.national_annex,
                gamma_c=m.gamma_c,
                gamma_s=m.gamma_s,
                alpha_cc=m.alpha_cc_in_shear,
                alpha_ct=m.alpha_ct,
                own_c=c.step("c_i", 0.0, ONE, COHESION_FACTOR, _AT_THE_JOINT),
            )
            v_Rdi, mu = joints.resistance(c, plane, given, rho), given.mu
        most = Bound(v_Rdi.value * area, N, joints.SHEAR)
        steel.JOINT.at_most(c, V, most.named(c, "V_Rdi", _("Shear resistance of the joint")))
        clamping = V / mu + H - s.A_h * self.f_ywd if m.stitches_cross else V / mu + H
        title = _("Force in the tie, for the truss or for friction")
        return c.step("T_j", maximum(self.truss.T, clamping), N, title, _AT_THE_JOINT)

    def _check_bearing(self) -> None:
        c, s, m, V = self.c, self.s, self.s.m, self.corbel.V
        for_pad, weaker = None, self.f_yd if self.f_yd <= self.f_ywd else self.f_ywd
        if m.bearing in SOFT_PADS:
            for_pad = bearings.steel_under_soft_pad(t=m.t, h=m.b_p, F_Ed=V, f_yd=weaker)
            along = bearings.steel_under_soft_pad(t=m.t, h=m.l_p, F_Ed=V, f_yd=self.f_yd)
            along = along.named(c, "A_l,pad", _("Steel for the spread of the pad"))
            steel.PAD_STEEL.at_least(c, along, s.A_s)
        steel.check_steel_across(c, s, V, weaker, for_pad)
        self._check_contact()

        def to_tip(span: Value, is_precast: bool) -> Bound:
            return bearings.least_edge_distance(c, cover=m.cover, span=span, is_precast=is_precast)

        def check(kind: str, span: Value) -> None:
            least = bearings.least_length(kind=kind, sigma_Ed=self.sigma_p, f_cd=self.f_cd)
            seat.LENGTH.at_least(c, least.named(c, "l_p,min", seat.LEAST), m.l_p)
            least = to_tip(span, m.carried != "not-given" and m.production != "in-place")
            seat.TO_TIP.at_least(c, least.named(c, "d_2", seat.LEAST), s.a_2)

        def suits_any(span: Value) -> bool:
            return bool((m.l_p >= bearings.LONGEST_A_1) & (s.a_2 >= to_tip(span, False).value))

        seat.check_seat(c, s, check, suits_any)

    def _check_contact(self) -> None:
        c, m = self.c, self.s.m
        seat.leave_unnamed_bearing(c, self.s)
        if m.bearing == "dry":
            most = bearings.dry_strength(self.f_cd)
        elif m.bearing == "mortar" or m.bearing in PADS:
            most = bearings.bedded_strength(f_cd=self.f_cd, f_bed=m.f_bed)
        else:
            return
        is_unknown = m.bearing == "mortar" and m.f_bed is None
        if is_unknown:
            BEDDING.leave(c, _("Enter the design strength of the bedding."))
        c.note(_SUPPLIED, m.bearing in PADS and m.f_bed is None)
        with c.at_best() if is_unknown else nullcontext():
            seat.CONTACT.at_most(c, self.sigma_p, most.named(c, "f_Rd", _("Bearing strength")))
