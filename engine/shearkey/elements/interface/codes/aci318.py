"""ACI 318: shear friction (22.9) in the 2019 and 2025 editions, and horizontal shear (16.4)."""

from shearkey.calc import (
    Calc,
    Truth,
    Value,
    assumption,
    maximum,
    sqrt,
    value_of,
    where,
)
from shearkey.elements.interface.codes.edition import (
    AMERICAN_CLASSES,
    AMERICAN_NAMES,
    RESISTANCE,
    UPPER_LIMIT,
    Edition,
    Resistance,
    Steel,
    Uncounted,
)
from shearkey.mechanics.friction import inclined_friction
from shearkey.standards.aci318 import ACI318, ACI318_25
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.standards.aci318.shear_friction import aci_f_y, aci_mu, aci_v_max
from shearkey.text import _, verbatim
from shearkey.units import ONE, POUND_INCH, FormulaUnits

LEAST_TIES_PSI = ACI318.unverified(
    "16.4.6.1", _("In psi, the least ties give ρ fy = 0.75 √f'c, and at least 50.")
)
_TIES_IN_TENSION = assumption(_("The steel that tension takes is deducted from the ties."))
_AS_IN_2019 = assumption(
    _("Where a clause of ACI 318-19 is cited, it is taken to be unchanged in ACI 318-25.")
)
_TABLE = ACI318("Table 16.4.4.2", 2)
TWO_CONCRETES = {
    surface: kind for surface, kind in AMERICAN_CLASSES.items() if kind in ("smooth", "rough")
}
_PERMANENT = _("Only permanent compression may be counted (22.9.4.5).")


class ShearFriction2019(Edition):
    id = "aci318-19-shear-friction"
    title = _("ACI 318-19, shear friction")
    short_title = verbatim("ACI 22.9")
    takes_lightweight = True
    clause = friction_clause = ACI318("22.9.4", 2)
    classes = AMERICAN_CLASSES
    concretes = ACI_CONCRETE
    is_2025 = False

    def prepare(self, c: Calc) -> None:
        p, m, member = self.p, self.p.m, self.p.member
        self.kind = self.surface_class(c, self.classes, AMERICAN_NAMES, self.clause)
        self.f_y = aci_f_y(c, m.f_yk, p.u)
        lambda_ = m.lambda_ if member.is_lightweight else None
        self.mu = aci_mu(c, self.kind, lambda_, self.is_2025) if m.mu_aci is None else m.mu_aci
        self.v_max = aci_v_max(c, self.kind, p.f_ck, p.u, member.is_lightweight)
        self.take_tension(c, m.phi_aci * self.f_y, ACI318("22.9.4.6", 1))
        if member.alpha > 90:
            reason = _("Bars that the slip compresses give no shear friction.")
            self.uncounted = Uncounted(reason, ACI318("22.9.4.3", 2))

    def resistance(self, c: Calc, rho: Value) -> Resistance:
        return self.by_friction(c, self.left_for_shear(c, rho))

    def by_friction(self, c: Calc, rho: Value, suffix: str = "") -> Resistance:
        p, phi = self.p, self.p.m.phi_aci
        friction = phi * self.mu * (maximum(p.sigma_n, 0) if p.any_tension else p.sigma_n)
        clamping = phi * rho * self.f_y * inclined_friction(self.mu, p.m.alpha)
        terms, title = (None, friction, clamping, None), _("Resistance by shear friction")
        return self.summed(c, terms, phi * self.v_max, self.friction_clause, suffix, title)

    def check_more(self, c: Calc, steel: Steel) -> None:
        member = self.p.member
        c.note(_PERMANENT, self.p.sigma_n > 0)
        c.note(_("A composite flexural member also falls under 16.4."), member.is_flexural)


class ShearFriction2025(ShearFriction2019):
    id = "aci318-25-shear-friction"
    title = _("ACI 318-25, shear friction")
    short_title = verbatim("ACI 22.9 (2025)")
    clause = friction_clause = ACI318_25("22.9.4", 1)
    is_2025 = True

    def check_more(self, c: Calc, steel: Steel) -> None:
        super().check_more(c, steel)
        c.note(_AS_IN_2019)
        u_bars = _(
            "Inverted U-bars in a topping count as anchored if they are 22 mm (No. 7) or smaller, "
            "with the cross leg at least 5 diameters above the joint, a bar or strand in each "
            "corner, and legs at least 8 diameters apart and developed below (22.9.5.2)."
        )
        c.note(u_bars, (steel.area > 0) & self.p.member.is_flexural)


class HorizontalShear2019(ShearFriction2019):
    id = "aci318-19-horizontal-shear"
    title = _("ACI 318-19, horizontal shear")
    short_title = verbatim("ACI 16.4")
    clause = ACI318("16.4.4", 2)
    classes = TWO_CONCRETES
    beams_only = True

    def prepare(self, c: Calc) -> None:
        super().prepare(c)
        p = self.p
        self.require_angle(c, 90, 90, self.clause)
        c.note(_TIES_IN_TENSION, p.in_tension)
        self.least_clause = LEAST_TIES_PSI if p.member.inch_pound else ACI318("16.4.6.1", 2)
        ratio = least_tie_stress(p.f_ck, p.u) / self.f_y
        self.rho_min = c.step("rho_min", ratio, ONE, _("Least ratio of steel"), self.least_clause)
        most = p.m.phi_aci * (500 if p.member.inch_pound else 3.5)
        title = _("Stress above which shear friction applies")
        self.most = c.step("tau_lim", most, p.u.stress, title, ACI318("16.4.4.1", 2))

    def resistance(self, c: Calc, rho: Value) -> Resistance:
        p, stress = self.p, self.p.u.stress
        left = self.left_for_shear(c, rho)
        friction = self.by_friction(c, left, ",sf")
        is_tied = left >= self.rho_min
        is_rough = self.kind == "rough"
        parts = table_terms(is_rough, is_tied, left * self.f_y, p.m.lambda_, p.u)
        if p.any_tension:
            held = (p.sigma_n >= 0) | ((rho >= self.rho_min) & (rho >= self.rho_t))
            parts = (where(held, parts[0], 0), parts[1])
        terms = (p.m.phi_aci * parts[0], None, p.m.phi_aci * parts[1], None)
        title = _("Resistance by Table 16.4.4.2")
        most = self.most if is_rough else p.m.phi_aci * _plain_strength(p.u)
        table = self.summed(c, terms, most, _TABLE, ",h", title)
        is_high = p.tau_Ed > self.most
        # On the bare truth value the terms stay the named steps that the results list.
        shares = [where(value_of(is_high), *pair) for pair in zip(friction, table, strict=True)]
        cap, value = (
            where(is_high, friction.cap, table.cap),
            where(is_high, friction.value, table.value),
        )
        cap = c.step("tau_max", cap, stress, UPPER_LIMIT, self.clause)
        value = c.step("tau_Rd", value, stress, RESISTANCE, ACI318("16.4.4.1", 2))
        if c.recording and not is_rough and not is_high and p.tau_Ed > value:
            c.output(friction.value)
        return Resistance(shares[0], shares[1], shares[2], shares[3], cap, value)

    def check_more(self, c: Calc, steel: Steel) -> None:
        p = self.p
        is_smooth = self.kind != "rough"
        most_plain = p.m.phi_aci * _plain_strength(p.u)
        advice = _(
            "Table 16.4.4.2 gives an unroughened joint no more, whatever the ties. Shear friction "
            "(22.9) is a separate route, listed with the results: choose that code to design by it."
        )
        c.note(advice, (p.tau_Ed > most_plain) & (p.tau_Ed <= self.most) & is_smooth)
        c.note(_PERMANENT, (p.sigma_n > 0) & (p.tau_Ed > self.most))
        tied = Steel(steel.area, steel.is_needed | p.in_tension | (p.tau_Ed > self.most))
        self.check_least_steel(c, self.rho_min, tied, self.least_clause)
        self.check_tie_spacing(c, 24 if p.member.inch_pound else 600, tied, ACI318("16.4.7.2", 1))


def least_tie_stress(f_c: Value, units: FormulaUnits) -> Value:
    """ρ f_y of the least ties."""
    factor, least = (0.75, 50) if units is POUND_INCH else (0.062, 0.35)
    return maximum(factor * sqrt(f_c), least)


def _plain_strength(units: FormulaUnits) -> float:
    return 80 if units is POUND_INCH else 0.55


def table_terms(
    is_rough: bool, is_tied: Truth, rho_f_y: Value, lambda_: Value, units: FormulaUnits
) -> tuple[Value, Value]:
    """The nominal shares of the concrete and of the ties in Table 16.4.4.2, before its limit."""
    plain = _plain_strength(units)
    if not is_rough:
        return where(is_tied, plain, 0), 0.0
    base = 260 if units is POUND_INCH else 1.8
    return where(is_tied, lambda_ * base, plain), where(is_tied, lambda_ * 0.6 * rho_f_y, 0)
