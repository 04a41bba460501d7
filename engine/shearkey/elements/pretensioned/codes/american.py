"""What ACI 318 and AASHTO LRFD share. A dimensional constant is used in its own unit."""

from abc import abstractmethod
from functools import cached_property

from shearkey.calc import Calc, Clause, Place, Standard, Value, clamp, minimum
from shearkey.elements.pretensioned.codes import edition as e
from shearkey.elements.pretensioned.codes.edition import Edition
from shearkey.mechanics.strain_compatibility import StrandLaw
from shearkey.standards.aci318.bar_spacing import aci_clear_gap
from shearkey.text import Text, _
from shearkey.units import IN, KSI, MPA, ONE, PSI, Unit

REDUCTION = _("Strength reduction factor")
CROSS_CHECK = _("Strand stress by the code's approximation, as a cross-check")
_CURVE = Standard("Devalapura and Tadros (1992)")("", 1)
GRADES = _("The bars are of Grade 40 to Grade 100 (275 to 690 MPa).")
GAP = _("The clear gap beside a bar is at least db, 4/3 of the aggregate size and 25 mm (1 in).")
_BETA_STRENGTHS = {MPA: (28, 7), PSI: (4000, 1000), KSI: (4, 1)}


def beta_1(c: Calc, f_c: Value, unit: Unit, clause: Clause) -> Value:
    start, stride = _BETA_STRENGTHS[unit]
    factor = clamp(0.85 - 0.05 * (f_c - start) / stride, 0.65, 0.85)
    return c.step("beta_1", factor, ONE, e.BLOCK_DEPTH, clause)


def transition(at: Place, eps_t: Value, low: float, high: float, clause: Clause) -> Value:
    phi = clamp(low + (high - low) * (eps_t - 0.002) / 0.003, low, high)
    return at.step("phi_p", phi, ONE, REDUCTION, clause)


class American(Edition):
    bond_zone_clause = None

    @property
    @abstractmethod
    def unit(self) -> Unit:
        """Of the stresses in the edition's formulas."""

    def scope(self) -> None:
        c, m = self.c, self.m
        c.in_scope(m.tendon == "strand", _("This code covers seven-wire strand only."))
        reason = _("The stress-strain curve used under this code is for low-relaxation strand.")
        c.in_scope(m.relaxation == "low", reason)
        self.covers_bars()
        warning = _("The stress-strain curve of Grade 270 strand is scaled to this steel.")
        c.note(warning, not 1820 <= self.member.f_pk <= 1910)

    def own(self, stress: Value) -> Value:
        return self.c.converted(stress, MPA, self.unit)

    def stress(self, symbol: str, value: Value, title: Text, clause: Clause) -> Value:
        """A formula that gives the edition's unit, brought back to MPa."""
        return self.c.converted(
            self.c.step(symbol, value, self.unit, title, clause), self.unit, MPA
        )

    @cached_property
    def f_c(self) -> Value:
        return self.own(self.m.f_ck)

    @cached_property
    def f_ci(self) -> Value:
        return self.own(self.m.f_ci)

    @cached_property
    def f_y(self) -> Value:
        return self.own(self.m.f_yk)

    @cached_property
    def f_crack(self) -> Value:
        return self.f_ct

    def has_good_bond(self, y: float) -> bool:
        return y <= 300

    @cached_property
    def law(self) -> StrandLaw:
        m, title = self.m, _("Yield stress of the strand's curve")
        f_py = self.c.step("f_py,c", minimum(m.f_py, 0.9 * m.f_pk), MPA, title, _CURVE)
        return StrandLaw(m.E_p, m.f_pk, f_py)

    @property
    def f_yd(self) -> Value:
        return self.m.f_yk

    def clear_gap(self, bar: Value) -> Value:
        return aci_clear_gap(bar, self.m.d_g, 25 if self.unit is MPA else IN.factor)

    @abstractmethod
    def approximate_stress(
        self, b: Value, d_p: Value, A_p: Value, bar_force: "Value | None" = None
    ) -> Value:
        """fps by the code's own formula, for a rectangular compression zone."""
