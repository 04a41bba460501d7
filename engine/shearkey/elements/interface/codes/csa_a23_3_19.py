"""CSA A23.3:19, 11.5 and 17.4."""

from shearkey.calc import Calc, Value, maximum
from shearkey.elements.interface.modes import detailing
from shearkey.elements.interface.modes.edition import CrossingSteel, JointCode
from shearkey.standards.csa_a23_3 import CSA_A23, joints
from shearkey.standards.csa_a23_3.materials import CSA_CONCRETE
from shearkey.standards.terms.joints import JointResistance, least_dimension, tension_ratio
from shearkey.text import verbatim


class Csa2019(JointCode):
    id = "csa-a23.3-19"
    title = verbatim(CSA_A23.name)
    short_title = verbatim("CSA")
    clause = joints.SHEAR
    f_ck_symbol = "f'_c"
    takes_lightweight = True
    concretes = CSA_CONCRETE

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        joints.require_scope(c, p)
        self.values = joints.design_values(
            c,
            p,
            phi_c=m.phi_c,
            phi_s=m.phi_s,
            sigma_g=self.joint.loads.sigma_perm,
            by_square_root=m.by_square_root,
            cohesion=m.c_csa,
            mu=m.mu_csa,
        )
        self.compression = maximum(p.sigma_n, self.values.sigma_N)
        self.rho_t = tension_ratio(c, p, m.phi_s * self.values.f_y)

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, self.values, rho)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        joint, p, m = self.joint, self.p, self.m
        joints.note_conditions(c, p, steel.area, joint.loads.sigma_perm)
        if not (m.is_flexural and m.has_two_concretes):
            return
        ties = CrossingSteel(steel.area, joints.needs_ties(p, steel.is_needed))
        detailing.check_least_steel(c, joint, ties, joints.least_steel(c, p, f_y=self.values.f_y))
        t_min = least_dimension(c, p, h_new=m.h_new, h=m.h, b=m.b)
        detailing.check_spacing(c, joint, ties, joints.spacing_along(c, p, t_min=t_min))
