"""ACI 318 chapter 17: its scope, and the order of the checks."""

from shearkey.calc import Value, assumption
from shearkey.elements.anchor.codes import shared
from shearkey.elements.anchor.codes.aci318 import bars, detailing, shear, tension
from shearkey.elements.anchor.codes.aci318.basis import ROUNDING, Basis
from shearkey.mechanics.breakout_bodies import Body
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.standards.scope import require_concrete
from shearkey.text import _

_CONSTANTS = {
    "si": assumption(_("The constants are those of the SI edition of ACI 318.")),
    "us": assumption(_("The constants are those of the inch-pound edition of ACI 318.")),
}


class Chapter17(Basis):
    def interaction(self) -> None:
        raise NotImplementedError

    def cone_strength(self, body: Body) -> Value:
        return tension.breakout(self, body)[0]

    def check_modes(self) -> None:
        member = self.member
        require_concrete(self.c, ACI_CONCRETE, member.f_ck)
        reason = _("ACI 318 covers diameters up to 100 mm (4 in).")
        self.c.in_scope(bool(self.m.d <= self.k.most_d + ROUNDING), reason, self.cite("17.3", 1))
        self.c.note(_CONSTANTS[member.aci_edition])
        self.share_loads()
        tension.check(self)
        if member.tension_bars:
            bars.check_tension(self)
        shear.check(self)
        if member.shear_bars != "none":
            bars.check_shear(self)

    def check_rest(self) -> None:
        self.interaction()
        detailing.check(self)
        shared.name_the_approval(self, self.member.report)
        shared.remark(self)
