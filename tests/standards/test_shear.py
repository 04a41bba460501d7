"""Each code's shear design stands alone: a web and its actions are all that it needs."""

import math
from functools import partial

import pytest

from shearkey.calc import Calc
from shearkey.elements.beam.codes import EDITIONS
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model.section import loaded_section
from shearkey.standards.aci318.shear import AciShear
from shearkey.standards.csa_a23_3.shear import GeneralShear, SimplifiedShear
from shearkey.standards.en1992_2004.shear import En2004Parameters, En2004Shear
from shearkey.standards.en1992_2023.shear import En2023Parameters, En2023Shear
from shearkey.standards.mc2010.shear import (
    LevelOneShear,
    LevelThreeShear,
    LevelTwoShear,
    ModelCodeParameters,
)
from shearkey.standards.nbr6118.shear import ModelOneShear, ModelTwoShear, NbrParameters, SlabShear
from shearkey.standards.terms.shear import Web
from shearkey.units import NEWTON_MM

V, M, BARS = 200e3, 100e6, math.pi * 25**2
ACTIONS = {"V": V, "V_0": V, "M": M, "M_0": M, "N": 0.0}
CONCRETE = {"b_w": 300, "h": 600, "d": 549.5, "A_c": 180e3, "f_ck": 30, "d_g": 16}
MAIN_BARS = {"f_yk": 500, "A_sl": BARS, "A_sc": BARS, "bar": 25}
STIRRUPS = {"f_ywk": 500, "stirrup": 8, "legs": 2, "s": 200, "a_w": 32 * math.pi / 200}
WEB = Web(has_stirrups=True, **ACTIONS, **CONCRETE, **MAIN_BARS, **STIRRUPS)

FIB, NBR = ModelCodeParameters(1.5, 1.15), NbrParameters(1.4, 1.15)
DESIGNS = {
    "en1992-2004": partial(En2004Shear, p=En2004Parameters(1.5, 1.15, 1.0)),
    "en1992-2023": partial(En2023Shear, p=En2023Parameters(1.5, 1.15, 1.4, 0.85)),
    "aci318-19": partial(AciShear, phi=0.75),
    "nbr6118-2023-model-1": partial(ModelOneShear, p=NBR),
    "nbr6118-2023-model-2": partial(ModelTwoShear, p=NBR),
    "nbr6118-2023-slab": partial(SlabShear, p=NBR),
    "mc2010-level-1": partial(LevelOneShear, p=FIB),
    "mc2010-level-2": partial(LevelTwoShear, p=FIB),
    "mc2010-level-3": partial(LevelThreeShear, p=FIB),
    "csa-a23.3-19-general": partial(GeneralShear, phi_c=0.65, phi_s=0.85),
    "csa-a23.3-19-simplified": partial(SimplifiedShear, phi_c=0.65, phi_s=0.85),
}


def figures(design):
    _design, need, least, spacings, chord, _to_provide = design.findings()
    force = chord.force(design.c, design.web)
    return design.V_Rd, design.V_Rd_max, *need, least.a_w, spacings.along, spacings.across, force


@pytest.mark.parametrize("code", EDITIONS)
def test_a_bare_web_with_the_recommended_values_is_designed_as_the_beam_is(code):
    c = Calc()
    section = loaded_section(c, Beam(code=code), Loads(V=V, M=M), NEWTON_MM)
    expected = figures(EDITIONS[code].shear(c, section))
    assert figures(DESIGNS[code](Calc(), WEB)) == pytest.approx(expected, rel=1e-12)
