"""NBR 6118:2023: models I and II for beams, and slabs."""

from shearkey.calc import Calc
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.standards.nbr6118 import shear
from shearkey.standards.nbr6118.combinations import ultimate_combinations
from shearkey.standards.nbr6118.materials import NBR_CONCRETE
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.text import _, verbatim


class ModelOne(BeamCode):
    id = "nbr6118-2023-model-1"
    title, short_title = _("NBR 6118:2023, model I"), verbatim("NBR 6118 I")
    concretes = NBR_CONCRETE
    span, method = shear.SPAN, shear.ModelOneShear

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return ultimate_combinations(m.gamma_G_nbr, m.gamma_Q_nbr)

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        m, is_rectangle = s.m, s.beam.shape == "rectangle" and s.beam.A_c is None
        moments = shear.Decompression(m.M_0, m.M_Sd_max, is_rectangle) if m.M_0 > 0 else None
        choices = m.theta_nbr, moments, m.bars_curtailed
        return self.method(c, s, shear.NbrParameters(m.gamma_c_nbr, m.gamma_s_nbr, *choices))


class ModelTwo(ModelOne):
    id = "nbr6118-2023-model-2"
    title, short_title = _("NBR 6118:2023, model II"), verbatim("NBR 6118 II")
    method = shear.ModelTwoShear


class NbrSlab(ModelOne):
    id = "nbr6118-2023-slab"
    title, short_title = _("NBR 6118:2023, slabs"), _("NBR slabs")
    span, method = shear.SLAB_SPAN, shear.SlabShear
