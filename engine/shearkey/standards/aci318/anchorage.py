"""ACI 318-19, 25.3 and 25.4: standard hooks, and development of hooked and straight bars."""

from shearkey.calc import Calc, Truth, Value, maximum, minimum, sqrt, where
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, MM, MPA, ONE, PSI

ACI_HOOK = ACI318("Table 25.3.1", 1)
ACI_CONFINED = ACI318("25.4.3.2", 1)
ACI_IN_CORE = ACI318("25.4.3.2", 1)
_STRAIGHT = ACI318("Table 25.4.2.3", 1)
_FACTORS = ACI318("25.4.3.2", 2)


def aci_least_mandrel(d_b: Value, inch_pound: bool) -> Bound:
    least = where(d_b <= (1.02 if inch_pound else 26), 6 * d_b, 8 * d_b)
    return Bound(least, IN if inch_pound else MM, ACI_HOOK)


def aci_least_tail(d_b: Value, inch_pound: bool) -> Bound:
    return Bound(12 * d_b, IN if inch_pound else MM, ACI_HOOK)


def aci_psi_e(c: Calc, epoxy: bool) -> Value:
    title = _("Factor for epoxy-coated bars") if epoxy else _("Factor for uncoated bars")
    return c.step("psi_e", 1.2 if epoxy else 1.0, ONE, title, _FACTORS)


def aci_psi_r(c: Calc, *, d_b: Value, s: Value, confined: bool) -> Value:
    if confined:
        return c.step("psi_r", 1.0, ONE, _("Factor for hooks confined by ties"), ACI_CONFINED)
    title = _("Factor for the spacing of the hooks")
    return c.step("psi_r", where(s >= 6 * d_b, 1.0, 1.6), ONE, title, _FACTORS)


def aci_psi_o(c: Calc, *, d_b: Value, side_cover: Value, in_core: bool, inch_pound: bool) -> Value:
    enough, clause = 6 * d_b, ACI318("25.4.3.2", 1)
    if in_core:
        enough, clause = minimum(enough, 2.5 if inch_pound else 65), ACI_IN_CORE
    factor = where(side_cover >= enough, 1.0, 1.25)
    return c.step("psi_o", factor, ONE, _("Factor for side cover"), clause)


def aci_psi_c(c: Calc, f_c: Value, inch_pound: bool) -> Value:
    factor = minimum(f_c / (15000 if inch_pound else 105) + 0.6, 1)
    return c.step("psi_c", factor, ONE, _("Factor for concrete strength"), _FACTORS)


def aci_hook_lambda(c: Calc, lightweight: bool) -> Value:
    title = _("Lightweight factor") if lightweight else _("Factor for normalweight concrete")
    return c.step("lambda_h", 0.75 if lightweight else 1.0, ONE, title, ACI318("25.4.3.2", 1))


def psi_g_of(f_y: Value, grades: tuple[float, float]) -> Value:
    return where(f_y <= grades[0], 1.0, where(f_y <= grades[1], 1.15, 1.3))


def _divisor(is_small: Truth, is_spaced: bool, inch_pound: bool) -> Value:
    """Table 25.4.2.3."""
    if inch_pound:
        return where(is_small, 25, 20) if is_spaced else where(is_small, 50 / 3, 40 / 3)
    return where(is_small, 2.1, 1.7) if is_spaced else where(is_small, 1.4, 1.1)


def aci_l_d(
    c: Calc,
    *,
    d_b: Value,
    f_y: Value,
    f_c: Value,
    gap: Value,
    is_top: bool,
    lambda_: Value,
    inch_pound: bool,
) -> Value:
    """An uncoated straight bar, in the edition's own units. `gap` is the clear
    spacing, or twice the cover if that is less."""
    psi_g = psi_g_of(f_y, (60000.1, 80000.1) if inch_pound else (420, 552))
    is_small, psi = d_b <= (0.76 if inch_pound else 19.1), 1.3 * psi_g if is_top else psi_g
    divisor = where(
        gap >= 2 * d_b, _divisor(is_small, True, inch_pound), _divisor(is_small, False, inch_pound)
    )
    l_d = f_y * psi * d_b / (divisor * lambda_ * minimum(sqrt(f_c), 100 if inch_pound else 8.3))
    l_d, title = maximum(l_d, 12 if inch_pound else 300), _("Anchorage length required")
    return c.step("l_d", l_d, IN if inch_pound else MM, title, _STRAIGHT)


def aci_l_dh(
    c: Calc, *, d_b: Value, f_y: Value, f_c: Value, psi: Value, lambda_: Value, inch_pound: bool
) -> Value:
    """A standard hook, in the edition's own units. `psi` is the product ψ_e ψ_r ψ_o ψ_c."""
    constant, least, most = (55, 6, 100) if inch_pound else (23, 150, 8.3)
    stress, length = (PSI, IN) if inch_pound else (MPA, MM)
    title = _("Root of the concrete strength, limited")
    root = c.step("f_root", minimum(sqrt(f_c), most), stress, title, ACI318("25.4.1.4", 1))
    l_dh = maximum(f_y * psi * d_b**1.5 / (constant * lambda_ * root), 8 * d_b, least)
    title = _("Development length of a standard hook")
    return c.step("l_dh", l_dh, length, title, ACI318("25.4.3.1", 2 if inch_pound else 1))


def is_top_bar(concrete_below: float) -> bool:
    return concrete_below > 300


def straight_l_d(u: StressUnit, *, d_b: Value, f_y: Value, f_c: Value, is_top: bool) -> Value:
    """In mm, by the table's row for other cases, which asks nothing of the bars' spacing."""
    constant, psi_g = _divisor(d_b <= 19.1, False, u.unit is not MPA), psi_g_of(f_y, (420, 552))
    root = minimum(sqrt(u.of(f_c)), u.pick(8.3, 100))
    length = u.of(f_y) * (1.3 if is_top else 1.0) * psi_g * d_b / (constant * root)
    length = maximum(length, u.pick(300, 12 * IN.factor))
    return u.c.step("l_d,s", length, MM, _("Anchorage length of the bars"), _STRAIGHT)
