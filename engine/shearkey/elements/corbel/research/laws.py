"""Laws for the strength of a shear plane, from the clamping stress ρf_y across it.

Equation numbers are those of Machado and Pimenta (2000), who gather them.
"""

from typing import NamedTuple

from shearkey.calc import Calc, Standard, Value, cos, minimum, where
from shearkey.elements.corbel.codes import machado_pimenta
from shearkey.elements.corbel.codes.machado_pimenta import PAPER, UPPER_LIMIT
from shearkey.mechanics import friction
from shearkey.text import _
from shearkey.units import MM2, MPA, ONE, N

_NBR_1985 = Standard("NBR 9062:1985")
NBR_1985_LIMIT = _NBR_1985.unverified("", _("The shear stress is at most 0.30 fcd and 6 MPa."))
NBR_1985_TIE = _NBR_1985.unverified("", _("The tie is 0.8 Vd/(μ fyd) + Hd/fyd."))
NO_UPPER_LIMIT = _("The law sets no upper limit for the concrete.")
_STRENGTH = _("Shear strength by the law")
_TIE = _("Tie required")
RESISTANCE = _("Resistance of the shear plane")


def _strength(c: Calc, tau: Value, number: str) -> Value:
    return c.step("tau_0", tau, MPA, _STRENGTH, PAPER(number, 1))


def limited(c: Calc, tau: Value, limit: Value) -> Value:
    return c.step("tau_R", minimum(tau, limit), MPA, _("Shear strength, within its upper limit"))


def classic(c: Calc, rho_f_y: Value, mu: Value) -> Value:
    return _strength(c, mu * rho_f_y, "(1)")


def aci318_95_limit(c: Calc, f_c: Value) -> Value:
    return c.step("tau_lim", minimum(0.2 * f_c, 5.5), MPA, UPPER_LIMIT, PAPER("3.2", 1))


def mattock(c: Calc, rho_f_y: Value) -> Value:
    return _strength(c, 2.75 + 0.8 * rho_f_y, "3.3")


def mattock_limit(c: Calc, f_c: Value) -> Value:
    return c.step("tau_lim", 0.3 * f_c, MPA, UPPER_LIMIT)


def hermansen_cowan(c: Calc, rho_f_y: Value) -> Value:
    return _strength(c, 4 + 0.8 * rho_f_y, "3.3")


def nbr9062_1985_design(c: Calc, rho_f_yd: Value) -> Value:
    return _strength(c, 3 + 0.9 * rho_f_yd, "3.3")


def nbr9062_1985_ultimate(c: Calc, rho_f_y: Value) -> Value:
    return _strength(c, 4.2 + 0.9 * rho_f_y, "3.3")


def nbr9062_1985_limit(c: Calc, f_cd: Value) -> Value:
    return c.step("tau_lim", minimum(0.3 * f_cd, 6), MPA, UPPER_LIMIT, NBR_1985_LIMIT)


def nbr9062_1985_tie(c: Calc, V: Value, H: Value, mu: Value, f_yd: Value) -> Value:
    return c.step("A_s,req", 0.8 * V / (mu * f_yd) + H / f_yd, MM2, _TIE, NBR_1985_TIE)


def equation_17(c: Calc, rho_f_yd: Value) -> Value:
    return _strength(c, 3.5 + 0.8 * rho_f_yd, "(17)")


def walraven(c: Calc, rho_f_y: Value, f_c: Value, characteristic: bool) -> Value:
    tau = friction.walraven(rho_f_y, f_c, characteristic)
    return _strength(c, tau, "(19)" if characteristic else "(18)")


def machado_pimenta_mean(c: Calc, rho_f_y: Value, f_c: Value) -> Value:
    mu, cohesion = machado_pimenta.friction_and_cohesion(c, f_c, PAPER("(22)", 1))
    return _strength(c, mu * rho_f_y + cohesion, "(22)")


def machado_pimenta_design(c: Calc, rho_f_yd: Value, f_cd: Value) -> Value:
    mu, cohesion = machado_pimenta.design_pair(c, f_cd)
    return _strength(c, mu * rho_f_yd + cohesion, "(23)")


def machado_pimenta_mean_limit(c: Calc, ratio: Value, f_c: Value, stitched: bool) -> Value:
    """`ratio` is H/V."""
    limit = minimum(machado_pimenta.limit_share(ratio, stitched) * (1 - f_c / 250) * f_c, 8.5)
    return c.step("tau_lim", limit, MPA, UPPER_LIMIT, PAPER("(22d)" if stitched else "(22e)", 1))


class ModifiedFriction(NamedTuple):
    """Modified shear friction, for any constant friction `mu` and `cohesion`."""

    mu: Value
    cohesion: Value
    area: Value
    """b d"""
    A_s1: Value
    f_y1: Value
    A_s2: Value
    f_y2: Value

    @property
    def clamping_force(self) -> Value:
        return self.A_s1 * self.f_y1 + self.A_s2 * self.f_y2

    def with_known_H(self, c: Calc, H: Value) -> Value:
        force = self.clamping_force
        V_R = where(force > H, self.mu * (force - H) + self.cohesion * self.area, 0)
        return c.step("V_R", V_R, N, RESISTANCE, PAPER("(11)", 1))

    def with_fixed_ratio(self, c: Calc, ratio: Value) -> Value:
        """`ratio` is H/V. Once H has used up the clamping there is no resistance, so the load
        cannot pass the one that does so."""
        force = self.clamping_force
        V_R = (self.mu * force + self.cohesion * self.area) / (1 + self.mu * ratio)
        V_R = where(force > 0, where(force < ratio * V_R, force / ratio, V_R), 0)
        return c.step("V_R", V_R, N, RESISTANCE, PAPER("(16)", 1))

    def tie_required(self, c: Calc, V: Value, H: Value) -> Value:
        """`A_s1` plays no part."""
        friction = (V + self.mu * H - self.cohesion * self.area) / (self.mu * self.f_y1)
        area = friction - self.A_s2 * self.f_y2 / self.f_y1
        return c.step("A_s1,req", area, MM2, _TIE, PAPER("(12)", 1))

    def with_inclined_stitches(self, c: Calc, H: Value, beta: Value) -> Value:
        """With cos² β on the cohesion, so that horizontal stitches give equation (11) back."""
        clause, title = PAPER("(8)", 1), _("Tie left over by H")
        A_1 = c.step("A_1", self.A_s1 - H / self.f_y1, MM2, title, PAPER("(9)", 1))
        g_h = c.step("g_h", A_1 / (A_1 + self.A_s2), ONE, _("Share of horizontal steel"), clause)
        stitches = self.A_s2 * self.f_y2 * friction.inclined_friction(self.mu, 90 - beta)
        cohesion = self.cohesion * self.area * (g_h + (1 - g_h) * cos(beta) ** 2)
        V_R = where(self.clamping_force > H, self.mu * A_1 * self.f_y1 + stitches + cohesion, 0)
        return c.step("V_R", V_R, N, RESISTANCE, clause)
