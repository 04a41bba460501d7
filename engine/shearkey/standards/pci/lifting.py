"""The roll stability of a hanging beam, after Mast (1989, 1993)."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, absolute, assumption, maximum, minimum, sqrt, where
from shearkey.standards.pci import PCI_STABILITY
from shearkey.standards.terms.limits import Limit
from shearkey.text import _
from shearkey.units import MM, ONE

HANGING = PCI_STABILITY("3.3", 2)
AGAINST_CRACKING, AGAINST_FAILURE = 1.0, 1.5
SWEEP = Limit(1920, assumption(_("The member has a sweep of L/1920, half of the plant tolerance.")))
PLACING_ERROR = 6.35
_VERTICAL = assumption(_("The slings are vertical, and the loops 6 mm (0.25 in) off the axis."))


class Hanging(NamedTuple):
    e_i: Value
    y_r: Value
    z_0: Value

    @property
    def tilt(self) -> Value:
        return self.e_i / (self.y_r - self.z_0)

    def safety_against_cracking(
        self, c: Calc, *, spare: Value, M: Value, I_y: Value, b_top: Value
    ) -> Value:
        """`spare` is the tension that the top can still take."""
        angle = minimum(maximum(spare, 0) * I_y / (b_top / 2 * maximum(absolute(M), 1)), 0.4)
        theta = c.step("theta_cr", angle, ONE, _("Tilt that cracks the top"), HANGING)
        factor = self.y_r * theta / (self.z_0 * theta + self.e_i)
        return c.step("FS_cr", factor, ONE, _("Safety against cracking"), HANGING)

    def safety_against_failure(self, c: Calc) -> Value:
        angle = minimum(sqrt(self.e_i / (2.5 * self.z_0)), 0.4)
        theta = c.step("theta_f", angle, ONE, _("Tilt at which it resists most"), HANGING)
        factor = self.y_r * theta / (self.z_0 * (1 + 2.5 * theta) * theta + self.e_i)
        return c.step("FS_f", factor, ONE, _("Safety against rolling over"), HANGING)


def hanging(
    c: Calc, *, L: Value, a: Value, w: Value, EI_y: Value, y_top: Value, camber: Value, sweep: Value
) -> Hanging:
    """`y_top` runs from the centroid to the loops, and `L` is the whole length."""
    l_1 = c.step("l_1", L - 2 * a, MM, _("Distance between the loops"))
    F = c.step("F_o", (l_1 / L) ** 2 - 1 / 3, ONE, _("Offset factor"), HANGING)
    e_i = c.step(
        "e_i", absolute(F) * sweep + PLACING_ERROR, MM, _("Initial eccentricity"), _VERTICAL
    )
    height = where(F * camber > 0, y_top - F * camber, y_top)
    y_r = c.step("y_r", height, MM, _("Height of the roll axis"), HANGING)
    bow = w * (l_1**5 / 10 - a**2 * l_1**3 + 3 * a**4 * l_1 + 1.2 * a**5) / (12 * EI_y * L)
    title = _("Sideways deflection of the centre of mass")
    return Hanging(e_i, y_r, c.step("z_0", bow, MM, title, HANGING))
