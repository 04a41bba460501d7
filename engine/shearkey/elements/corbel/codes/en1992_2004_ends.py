"""EN 1992-1-1:2004, J.3(4) with 8.3, 8.4 and 8.6: both ends of the tie."""

from shearkey.calc import PI, Calc, Value, assumption, clamp, maximum, minimum
from shearkey.elements.corbel.model.section import CorbelSection, tie_cover
from shearkey.elements.corbel.modes import tie_ends
from shearkey.elements.corbel.modes.fit import PlacedTie
from shearkey.standards.en1992_2004 import anchorage, materials, welded_bars
from shearkey.standards.en1992_2004.corbels import BOTH_ENDS
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MM, MM2, ONE, N

_PRESSED = assumption(_("The pressure of the bearing improves bond only along the bearing."))


class TieEnds:
    def __init__(
        self,
        c: Calc,
        s: CorbelSection,
        tie: PlacedTie,
        T: Value,
        T_j: "Value | None",
        sigma_p: Value,
        f_cd: Value,
        f_ctm: Value,
        f_yd: Value,
    ) -> None:
        """`T` is the truss's force, and `T_j` that at a joint, where friction may need more."""
        self.T, self.T_j = T, T_j
        self.c, self.s, self.tie, m = c, s, tie, s.m
        self.sigma_p, self.f_cd, self.f_ctm, self.f_yd = sigma_p, f_cd, f_ctm, f_yd
        with c.heading(_("Bond of the tie")):
            self.f_bd = anchorage.en_f_bd(
                c,
                f_ck=m.f_ck,
                gamma_c=m.gamma_c,
                good_bond=tie_ends.has_good_bond(c, s, anchorage.en_top_bars_bond_well),
                alpha_ct=m.alpha_ct,
                bar=m.bar,
                f_ctm=f_ctm,
            )
            self.sigma_sd = anchorage.en_sigma_sd(c, T=T if T_j is None else T_j, A_s=s.A_s)
            self.f_cd_in_bend = anchorage.en_f_cd_in_bend(
                c, f_ck=m.f_ck, f_cd=f_cd, alpha_cc=m.alpha_cc, gamma_c=m.gamma_c
            )

    def check(self) -> None:
        c, s, m, tie = self.c, self.s, self.s.m, self.tie
        if tie.bend is None:
            tie_ends.runs_through(c)
        else:
            with c.part("column"):
                length = self._length(m.alpha_column)
                tie_ends.check_along_bend(c, s, tie.bend, length, BOTH_ENDS, self._mandrel)
        tie_ends.check_free_length(c, s, tie, Bound(m.cover + m.bar, MM, BOTH_ENDS))
        if self.T_j is not None:
            self._relieve_by_bond(self.T_j)
        if tie.loops is None:
            with c.part("tip"):
                self._check_cross_bar()
        else:
            with c.part("loops"):
                tie_ends.check_along_loops(
                    c, s, tie.loops, self._for_loops, BOTH_ENDS, self._mandrel
                )

    def _relieve_by_bond(self, T_j: Value) -> None:
        """Friction's force is anchored from the joint, and the truss's only from the bearing."""
        c, m = self.c, self.s.m
        left = maximum(self.T, T_j - m.bars * PI * m.bar * (m.a - m.l_p / 2) * self.f_bd)
        with c.part("tip"):
            self.T = c.step("T_tip", left, N, _("Force in the tie at the bearing"), BOTH_ENDS)
            self.sigma_sd = anchorage.en_sigma_sd(c, T=self.T, A_s=self.s.A_s)

    def _length(self, alpha: Value) -> Bound:
        l_bd = anchorage.en_l_bd(
            self.c, bar=self.s.m.bar, sigma_sd=self.sigma_sd, f_bd=self.f_bd, alpha=alpha
        )
        return Bound(l_bd, MM, anchorage.EN_ANCHORED)

    def _mandrel(self, l_1: Value, a_b: Value) -> Bound:
        bar, f_cd = self.s.m.bar, self.f_cd_in_bend
        return anchorage.en_mandrel_against_crushing(
            self.c, bar=bar, sigma_sd=self.sigma_sd, f_bd=self.f_bd, f_cd=f_cd, l_1=l_1, a_b=a_b
        )

    def _mean_factor(self, alpha_2: Value, length: Value, straight: Value) -> Value:
        """α2 α5 along a `length` that starts at the inner edge of the bearing."""
        c = self.c
        if self.s.member.hung:
            return alpha_2
        alpha_25 = anchorage.en_alpha_2_5(c, alpha_2=alpha_2, p=self.sigma_p)
        pressed = clamp(straight, 0, self.s.m.l_p)
        pressed = c.step("l_u", pressed, MM, _("Length under the bearing"), _PRESSED)
        mean = length / (pressed / alpha_25 + (length - pressed) / alpha_2)
        return c.step("alpha_m", mean, ONE, _("Mean factor along the anchorage"), _PRESSED)

    def _for_loops(self, available: Value, straight: Value) -> Bound:
        c, m = self.c, self.s.m
        if m.alpha_loop is not None:
            return self._length(m.alpha_loop)
        c_d = tie_cover(c, self.s)
        alpha_1 = anchorage.en_alpha_1(c, bar=m.bar, c_d=c_d)
        alpha_2 = anchorage.en_alpha_2(c, bar=m.bar, c_d=c_d, is_straight=False)
        return self._length(alpha_1 * self._mean_factor(alpha_2, available, straight))

    def _check_cross_bar(self) -> None:
        """It anchors a part of each bar's force, and bond must take the rest."""
        c, s, m, spacing = self.c, self.s, self.s.m, self.tie.spacing
        cover = tie_cover(c, s)
        A_1 = c.step("A_s1", s.A_s / m.bars, MM2, _("Area of one bar"))
        F_btd = welded_bars.F_btd(
            c,
            bar=m.bar,
            A_s=A_1,
            cover=cover + m.bar,
            spacing=spacing,
            f_ctd=materials.f_ctd(c, self.f_ctm, m.gamma_c, m.alpha_ct, "f_ctd,t"),
            f_cd=self.f_cd,
            f_yd=self.f_yd,
            F_wd=A_1 * self.f_yd,
        )
        closest = spacing if s.member.layers == 1 else minimum(spacing, s.layer_pitch)
        c_d = minimum(cover, (closest - m.bar) / 2)
        c_d = c.step("c_d", c_d, MM, _("Cover, or half the clear gap"), anchorage.TABLE_8_2)
        title = _("Anchorage length available")
        l_b = c.step("l_b", m.l_p + s.a_2 - m.cover, MM, title, BOTH_ENDS)
        alpha_2 = anchorage.en_alpha_2(c, bar=m.bar, c_d=c_d, is_straight=True)
        bond = PI * m.bar * l_b * self.f_bd / self._mean_factor(alpha_2, l_b, l_b)
        F_b = c.step("F_b", bond, N, _("Force that bond anchors"), anchorage.EN_ANCHORED)
        most = Bound(F_btd + F_b, N, welded_bars.WELDED_BARS)
        most = most.named(c, "F_Rd", _("Force anchored in one bar"))
        tie_ends.CROSS_BAR.at_most(
            c, c.step("F_1", self.T / m.bars, N, _("Force in one bar")), most
        )
