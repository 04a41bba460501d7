"""A corbel of round numbers, b = 400 and d = 450, whose results are easy to follow."""

from shearkey.elements.corbel import ELEMENT
from shearkey.elements.corbel.inputs import Corbel, Loads
from tests.support.members import assessed

EN, ACI, ACI_TRUSS = "en1992-2004-stm", "aci318-19-corbel", "aci318-19-stm"
NBR, NBR_TRUSS, PCI = "nbr9062-2017", "nbr6118-2023-stm", "pci-cantilever"
PAPER = "machado-pimenta-procedure"
FINAL_LOADS = {"gamma_n_included": True, "bearing": "analysed"}
_WORKED = {"d": 450, "bars": 5, "links": 3, "h_col": 550, "b_col": 500, "stitches": 5}
_WORKED |= {"mandrel": 160, "tail": 250}
# a/d = 0.496, where no strut is checked. Just beyond 0.5 both codes' struts fail.
AT_THE_LIMIT = Corbel(
    code=NBR,
    b=300,
    h=500,
    h_tip=280,
    L=350,
    a=225,
    b_p=200,
    h_col=700,
    f_ck=40,
    bars=5,
    stitches=5,
    splitting_bars=3,
    bearing="laminated",
)


def corbel(code, V=400e3, H=0.0, **changes):
    """h = 500, a = 200, t = 10, C35, 500 MPa steel, five bars of 16 mm."""
    return assessed(ELEMENT, Loads(V=V, H=H), code=code, **{**_WORKED, **changes})


def check(check_id, code, **changes):
    return corbel(code, **changes).result[check_id]


def step(symbol, code, **changes):
    return corbel(code, **changes).recorded(0)[symbol].value
