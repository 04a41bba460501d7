"""The starting corbel, and the example projects."""

from dataclasses import replace

from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.element import Example, Job, ultimate_cases
from shearkey.text import _, verbatim
from shearkey.units import IN, KIP

_INCH, _KIP = IN.factor, KIP.factor

_ON_A_COLUMN = Corbel(h_col=650, bars=6, stitches=6, links=4, splitting_bars=2)
STARTERS = (Example("C1", _ON_A_COLUMN, ultimate_cases(Loads(V=400e3), Loads(V=320e3, H=110e3))),)

# Section 6 of the paper: 1.4 × 780 kN with H = 0.3 V, before γn. It gives no column, so that, the
# lower stitches and the vertical stirrups are added here.
_PAPER = Corbel(code="machado-pimenta-procedure", production="factory", f_ck=20, d=820)
_PAPER = replace(_PAPER, b=550, h=900, h_tip=600, L=545, a=270, l_p=350, b_p=500, t=30)
_PAPER = replace(_PAPER, bar=20, bars=8, layers=2, legs=4, stitches=5)
_PAPER = replace(_PAPER, h_col=1000, b_col=700, lower_stitches=2, links=4)
_PAPER_LOADS = {verbatim("1.4 (G + Q)"): Loads(V=1092e3, H=327.6e3)}
_NINE_BARS = replace(_PAPER, bars=9)
_BY_TODAYS_CODE = replace(_NINE_BARS, code="nbr9062-2017", stitches=6, bearing="analysed")
_WORKED = (
    Example("C1 (8 ⌀20)", _PAPER, _PAPER_LOADS),
    Example("C2 (9 ⌀20)", _NINE_BARS, _PAPER_LOADS),
    Example("C3 (NBR 9062)", _BY_TODAYS_CODE, _PAPER_LOADS),
)

_PRECAST = Corbel(code="nbr9062-2017", production="factory", f_ck=40, h_col=600, b_col=500)
_FLOOR = replace(_PRECAST, h=550, h_tip=350, a=190, l_p=180, b_p=340)
_FLOOR = replace(_FLOOR, bar=16, bars=6, stitches=5, links=4, V_k=372e3)
_ROOF = replace(_PRECAST, b=250, h=400, h_tip=250, L=380, a=200, b_p=190, h_col=500)
_ROOF = replace(_ROOF, bar=12.5, bars=4, layers=2, front="loops")
_ROOF = replace(_ROOF, stirrup=6.3, stitches=4, lower_stitches=0, links=3, V_k=108e3)
_INNER = replace(_PRECAST, twin=True, b=500, h=650, h_tip=400, L=450, a=230, l_p=200, b_p=440)
_INNER = replace(_INNER, bar=20, bars=6, stirrup=10, stitches=5, links=4, V_k=615e3)
_GRAVITY, _WIND = verbatim("1.4 (G + Q)"), verbatim("1.4 (G + W) + 0.98 Q")
_UPLIFT = verbatim("G + 1.4 W")
_WAREHOUSE = (
    Example("C1", _FLOOR, {_GRAVITY: Loads(V=520e3), _WIND: Loads(V=450e3, H=120e3)}),
    Example("C2", _ROOF, {_GRAVITY: Loads(V=150e3), _UPLIFT: Loads(V=70e3, H=45e3)}),
    Example("C3", _INNER, {_GRAVITY: Loads(V=860e3), _WIND: Loads(V=740e3, H=170e3)}),
)

_PARKING = Corbel(code="aci318-19-corbel", aci_edition="us", R_sustained=52 * _KIP)
_PARKING = replace(_PARKING, b=16 * _INCH, h=20 * _INCH, h_tip=12 * _INCH, L=12 * _INCH)
_PARKING = replace(_PARKING, a=6 * _INCH, l_p=6 * _INCH, b_p=12 * _INCH, t=0.5 * _INCH)
_PARKING = replace(_PARKING, cover=1.5 * _INCH, h_col=24 * _INCH, b_col=24 * _INCH)
_PARKING = replace(_PARKING, f_ck=CONCRETE["5000 psi"], f_yk=STEEL["Grade 60"], d_g=0.75 * _INCH)
_PARKING = replace(
    _PARKING, bar=BARS["#6"], bars=4, stirrup=BARS["#3"], stitches=4, lower_stitches=0, links=0
)
_US_STARTER = Example(
    "C1",
    replace(_PARKING, hanger=BARS["#3"]),
    ultimate_cases(Loads(V=90 * _KIP), Loads(V=75 * _KIP, H=25 * _KIP)),
)
_IN_SI = replace(_ON_A_COLUMN, code="aci318-19-corbel", f_yk=420, cover=40, h_col=600, b_col=600)
_IN_SI = replace(_IN_SI, bar=20, bars=4, stirrup=10, stitches=4)
_IN_SI = replace(_IN_SI, lower_stitches=0, links=0, splitting_bars=0)
_IN_BRAZIL = replace(_ON_A_COLUMN, code="nbr9062-2017", f_ck=40, a=180, stitches=5, V_k=290e3)
LOCAL_STARTERS = (
    _US_STARTER,
    Example("C1", _IN_SI, STARTERS[0].cases),
    Example("C1", _IN_BRAZIL, STARTERS[0].cases),
)
_LONG = replace(_PARKING, code="aci318-19-stm", R_sustained=24 * _KIP)
_LONG = replace(_LONG, h_tip=16 * _INCH, L=26 * _INCH, a=20 * _INCH)
_LONG = replace(_LONG, bar=BARS["#7"], stirrup=BARS["#4"], stitches=3, lower_stitches=1, links=4)
_DEAD, _LIVE = verbatim("1.4 D"), verbatim("1.2 D + 1.6 L")
_GARAGE = (
    Example("C1", _PARKING, {_DEAD: Loads(V=73 * _KIP), _LIVE: Loads(V=104 * _KIP, H=22 * _KIP)}),
    Example("C2", _LONG, {_DEAD: Loads(V=34 * _KIP), _LIVE: Loads(V=58 * _KIP, H=12 * _KIP)}),
)

JOBS = (
    Job("machado-pimenta", _("Machado and Pimenta's worked corbel"), _WORKED),
    Job("precast-warehouse", _("Corbels of a precast warehouse"), _WAREHOUSE),
    Job("parking-structure", _("Corbels of a parking structure"), _GARAGE),
)
