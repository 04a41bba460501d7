"""ACI 318: shear friction (22.9) in the 2019 and 2025 editions, and horizontal shear (16.4)."""

from shearkey.calc import Calc, Value
from shearkey.elements.interface.modes import detailing
from shearkey.elements.interface.modes.edition import CrossingSteel, JointCode
from shearkey.standards.aci318 import joints, shear_friction
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.standards.terms.joints import JointResistance, least_dimension
from shearkey.text import _, verbatim


class _Aci318(JointCode):
    f_ck_symbol = "f'_c"
    takes_lightweight = True
    concretes = ACI_CONCRETE


class ShearFriction2019(_Aci318):
    id = "aci318-19-shear-friction"
    title = _("ACI 318-19, shear friction")
    short_title = verbatim("ACI 22.9")
    is_2025 = False

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        shear_friction.require_scope(c, p, self.is_2025)
        self.values = shear_friction.design_values(
            c, p, phi=m.phi_aci, mu=m.mu_aci, edition_2025=self.is_2025
        )
        self.clause, self.rho_t = self.values.clause, self.values.rho_t
        self.uncounted = shear_friction.uncounted(p)

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return shear_friction.resistance(c, self.p, self.values, rho)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        shear_friction.note_conditions(c, self.p, steel.area, self.is_2025)


class ShearFriction2025(ShearFriction2019):
    id = "aci318-25-shear-friction"
    title = _("ACI 318-25, shear friction")
    short_title = verbatim("ACI 22.9 (2025)")
    is_2025 = True


class HorizontalShear2019(_Aci318):
    id = "aci318-19-horizontal-shear"
    title = _("ACI 318-19, horizontal shear")
    short_title = verbatim("ACI 16.4")
    clause = joints.SHEAR
    beam_stress, segment_stress = joints.SHEAR, joints.SEGMENT_STRESS
    beams_only = True

    def prepare(self, c: Calc) -> None:
        joints.require_scope(c, self.p)
        self.values = joints.design_values(c, self.p, phi=self.m.phi_aci, mu=self.m.mu_aci)
        self.rho_t = self.values.friction.rho_t

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, self.values, rho)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        p, m = self.p, self.m
        joints.note_conditions(c, p, self.values)
        ties = CrossingSteel(steel.area, joints.needs_ties(p, self.values, steel.is_needed))
        detailing.check_least_steel(c, self.joint, ties, self.values.rho_min)
        t_min = least_dimension(c, p, h_new=m.h_new, h=m.h, b=m.b)
        detailing.check_spacing(c, self.joint, ties, joints.spacing_along(c, p, t_min=t_min))
