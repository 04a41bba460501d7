"""The German rules for joints, 6.2.5: ν belongs to the surface, and the bars clamp with 1.2 μ."""

from shearkey.calc import Calc, Value, assumption, minimum, value_of
from shearkey.standards.en1992_2004 import joints, materials
from shearkey.standards.en1992_2004.annexes.germany import DIN_NA
from shearkey.standards.terms.joints import Plane
from shearkey.text import _
from shearkey.units import ONE

HIGH_STRENGTH = DIN_NA.unverified("6.2.5", _("Above C50, ν is multiplied by 1.1 − fck/500."))
LEVER_ARM = DIN_NA.unverified(
    "6.2.5", _("The lever arm of a joint may be limited as in 6.2.3(1). If so, type it.")
)
_VERY_SMOOTH = _(
    "The German annex gives a very smooth joint c = 0 and ν = 0. What friction it keeps is not "
    "known, so it is given no resistance."
)
NO_RESISTANCE = assumption(_VERY_SMOOTH)
_NU = {"very-smooth": 0.0, "smooth": 0.2, "rough": 0.5, "keyed": 0.7}


def nu(c: Calc, p: Plane) -> Value:
    kind = joints.CLASSES[p.surface]
    factor: Value = _NU[kind]
    clause = DIN_NA("6.2.5", 2 if kind == "keyed" else 1)
    if kind == "very-smooth":
        clause = NO_RESISTANCE
        c.note(_VERY_SMOOTH)
    elif p.f_ck > 50:
        factor, clause = factor * minimum(1.1 - p.f_ck / 500, 1), HIGH_STRENGTH
    title = _("Strength reduction for this surface")
    return c.national("nu", factor, ONE, title, clause, materials.nu(Calc(), value_of(p.f_ck)))


def cohesion_factor(c: Calc, p: Plane) -> "Value | None":
    """None where it is the recommended one."""
    if not (p.dynamic or p.surface == "very-smooth"):
        return None
    recommended = joints.cohesion_factor(Calc(), p._replace(sigma_n=0.0))
    return c.national("c", 0.0, ONE, _("Cohesion factor"), DIN_NA("6.2.5", 1), recommended)


def clamping_factor(c: Calc) -> Value:
    """On the μ of the bars alone, never on that of the normal stress."""
    return c.national("k_mu", 1.2, ONE, _("Factor on the clamping"), DIN_NA("6.2.5", 2), 1.0)
