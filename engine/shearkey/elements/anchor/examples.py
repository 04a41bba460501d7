"""The starting anchorage, and the example projects."""

from dataclasses import replace
from typing import Any

from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.inputs.bolts import GRADES, INCH_SIZES
from shearkey.elements.anchor.inputs.fastening import Position
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.element import Example, Job, ultimate_cases
from shearkey.text import _
from shearkey.units import IN, KIP, KIP_FT, KSI

_NEAR_AN_EDGE = Anchorage(x_max=350, splitting_bars=True)
STARTERS = (
    Example(
        "A1",
        _NEAR_AN_EDGE,
        ultimate_cases(Loads(N=90e3, V_x=15e3), Loads(N=-20e3, V_x=25e3, M_y=-20e6)),
    ),
)

_INCH, _KIP = IN.factor, KIP.factor
_GRADE_36: Any = GRADES["F1554 Grade 36"]
_IN_INCHES = Anchorage(
    code="aci318-19", aci_edition="us", d=INCH_SIZES["3/4 in"], h_ef=8 * _INCH, e_h=3 * _INCH,
    **_GRADE_36, s_x=8 * _INCH, s_y=8 * _INCH, d_circle=12 * _INCH, f_ck=CONCRETE["4000 psi"],
    positions=tuple(Position(x=x * _INCH, y=y * _INCH) for x in (-4, 4) for y in (-4, 4)),
    h=20 * _INCH, cover=1.5 * _INCH, x_max=14 * _INCH, b_x=12 * _INCH, b_y=12 * _INCH,
    t_fix=0.75 * _INCH, gap=_INCH, f_grout=CONCRETE["8000 psi"], f_yk_re=STEEL["Grade 60"],
    bar_N=BARS["#4"], offset_N=2 * _INCH, bar_V=BARS["#4"], offset_V=1.5 * _INCH,
    length_V=24 * _INCH, E_s=29_000 * KSI.factor, E_c=3600 * KSI.factor,
)  # fmt: skip
US_STARTER = Example(
    "A1",
    _IN_INCHES,
    ultimate_cases(
        Loads(N=18 * _KIP, V_x=3 * _KIP), Loads(N=-5 * _KIP, V_x=5 * _KIP, M_y=-12 * KIP_FT.factor)
    ),
)

_COLUMN = replace(
    _NEAR_AN_EDGE, d=24, h_ef=350, h=700, s_x=340, s_y=240, b_x=460, b_y=360, t_fix=30, x_max=None,
    mounting="grout", gap=30, restrained=True, A_s_sp=314,
)  # fmt: skip
_PEDESTAL = replace(
    _COLUMN, h_ef=450, h=1200, x_min=-350, x_max=350, y_min=-300, y_max=300, mounting="flush",
    edge_bars="bar-and-stirrups", tension_bars=True, legs_N=2, bar_N=16, offset_N=90, lapped=True,
    shear_bars="loops", shear_edge="all", legs_V=2, bar_V=12, A_s_sp=452,
)  # fmt: skip
_MAST = replace(
    _NEAR_AN_EDGE, layout="circle", n_circle=8, d_circle=500, first_angle=22.5, d=30, h_ef=500,
    h=1000, b_x=640, b_y=640, t_fix=35, x_max=None, mounting="stand-off", gap=40, restrained=True,
    any_layout=True, A_s_sp=628,
)  # fmt: skip
_EMBEDDED_PLATE = replace(
    _NEAR_AN_EDGE, anchor_type="welded-stud", d=16, h_ef=150, f_yk=350, f_uk=450, h=250, s_x=150,
    s_y=150, b_x=250, b_y=250, t_fix=15, mounting="embedded", x_max=None, y_max=275,
)  # fmt: skip
_BONDED = replace(
    _NEAR_AN_EDGE, anchor_type="bonded", d=16, h_ef=160, h=250, n_x=2, n_y=1, s_x=180, b_x=280,
    b_y=160, t_fix=15, x_max=None, y_min=-200, splitting_bars=False, alpha_sus=0.5,
    eta="Example values, not a product", gamma_inst=1.2, k_cr=7.7, k_ucr=11, tau_Rk_cr=7,
    tau_Rk_ucr=14, k_8=2, c_min=50, s_min=75, h_min=200, c_cr_sp=320,
)  # fmt: skip

JOBS = (
    Job(
        "steel-hall",
        _("Anchorages of a steel hall"),
        (
            Example("Column base", _COLUMN, {
                _("Snow"): Loads(N=-310e3, V_x=38e3, M_y=-62e6),
                _("Wind uplift"): Loads(N=120e3, V_x=-30e3, M_y=34e6),
                _("Gable wind"): Loads(N=60e3, V_y=32e3, M_x=-12e6),
            }),
            Example("Braced bay pedestal", _PEDESTAL, {
                _("Brace pulls"): Loads(N=210e3, V_x=22e3),
                _("Brace pushes"): Loads(N=-380e3, V_x=-60e3),
            }),
            Example("Lighting mast", _MAST, {
                _("Wind x"): Loads(N=-14e3, V_x=12e3, M_y=-105e6, T=2e6),
                _("Wind diagonal"): Loads(N=-14e3, V_x=8.5e3, V_y=8.5e3, M_x=74e6, M_y=-74e6),
            }),
            Example("Beam seat plate", _EMBEDDED_PLATE, {
                _("Gravity"): Loads(V_y=-70e3, M_x=5.5e6),
                _("Tie force"): Loads(N=55e3, V_y=-30e3),
            }),
            Example("Canopy bracket", _BONDED, {
                _("Snow"): Loads(N=12e3, V_y=-9e3, M_x=0.6e6),
                _("Wind"): Loads(N=24e3, V_x=6e3),
            }),
        ),
    ),
)  # fmt: skip
