"""A plain interface joint for hand calculations: 300 × 1000 mm, C30 on C40, 500 MPa steel."""

import math

from shearkey.elements.interface import ELEMENT
from shearkey.elements.interface.inputs import Loads
from shearkey.units import MPA, Display, convert
from tests.support.members import assessed

AREA = 300_000
F_CTD = 0.7 * 0.3 * 30 ** (2 / 3) / 1.5
F_YD = 500 / 1.15
EN04, EN23, FIB = "en1992-2004", "en1992-2023", "mc2010"
FRICTION, HORIZONTAL = "aci318-19-shear-friction", "aci318-19-horizontal-shear"
CSA, NBR, AASHTO = "csa-a23.3-19", "nbr9062-2017", "aashto-lrfd"


def joint(code=EN04, rho=0.004, tau=0.5, sigma_n=0.0, sigma_perm=0.0, **changes):
    """The joint with two ⌀10 legs spaced to give `rho`, under the stress `tau` along it."""
    steel = {"s": 2 * math.pi * 25 / (300 * rho)} if rho else {"legs": 0}
    mode = "segment" if code == HORIZONTAL else "direct"
    fields = {"code": code, "mode": mode, "surface": "very-rough", **steel, **changes}
    if fields["mode"] == "direct" and "h_new" not in fields:
        fields = {"h_new": 200, "embedment": 155, **fields}
    fields.setdefault("embedment", min(100, fields.get("h_new", 150) - 10))
    loads = Loads(V=tau * AREA, sigma_n=sigma_n, sigma_perm=sigma_perm)
    return assessed(ELEMENT, loads, **fields)


def stress(assessment, symbol="tau_Rd"):
    value, unit = assessment.recorded(0)[symbol]
    return convert(value, unit, MPA)


def resistance(*arguments, **changes):
    return stress(joint(*arguments, **changes))


def words(*texts):
    return " ".join(map(Display().text, texts))
