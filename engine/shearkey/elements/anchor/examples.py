"""The starting anchorage, and the example projects."""

from dataclasses import replace

from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.inputs.bolts import INCH_SIZES
from shearkey.elements.anchor.inputs.fastening import Position
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.element import Example, Job, ultimate_cases
from shearkey.text import _
from shearkey.units import IN, KIP, KIP_FT, KSI

_NEAR_AN_EDGE = Anchorage(c_x_max=250, splitting_bars=True, attachment="i-section", t_fix=30)
STARTERS = (
    Example(
        "A1",
        _NEAR_AN_EDGE,
        ultimate_cases(Loads(N=90e3, V_x=15e3), Loads(N=-20e3, V_x=20e3, M_y=-20e6)),
        for_scripts={"x_max": 350.0, "c_x_max": None},
    ),
)

_INCH, _KIP = IN.factor, KIP.factor
_CORNERS = tuple(Position(x=x * _INCH, y=y * _INCH) for x in (-4, 4) for y in (-4, 4))
_US = Anchorage(code="aci318-19", aci_edition="us", d=INCH_SIZES["3/4 in"], h_ef=8 * _INCH)
_US = replace(_US, e_h=3 * _INCH, f_yk=36 * KSI.factor, f_uk=58 * KSI.factor, ductility="high")
_US = replace(_US, s_x=8 * _INCH, s_y=8 * _INCH, d_circle=12 * _INCH, positions=_CORNERS)
_US = replace(_US, f_ck=CONCRETE["4000 psi"], h=20 * _INCH, cover=1.5 * _INCH, c_x_max=10 * _INCH)
_US = replace(_US, head_shape="heavy-hex", d_agg=0.75 * _INCH)
_US = replace(_US, b_x=12 * _INCH, b_y=12 * _INCH, t_fix=_INCH, gap=_INCH)
_US = replace(_US, attachment="i-section", profile_depth=6 * _INCH, profile_width=6 * _INCH)
_US = replace(
    _US, flange=0.375 * _INCH, web=0.25 * _INCH, weld_leg=0.25 * _INCH, F_EXX=70 * KSI.factor
)
_US = replace(_US, f_y_plate=50 * KSI.factor, f_u_plate=65 * KSI.factor, lug_width=6 * _INCH)
_US = replace(_US, lug_thickness=_INCH, lug_depth=2 * _INCH, lug_weld=0.375 * _INCH)
_US = replace(_US, f_grout=CONCRETE["8000 psi"], E_s=29_000 * KSI.factor, E_c=3600 * KSI.factor)
_US = replace(_US, f_yk_re=STEEL["Grade 60"], bar_N=BARS["#4"], offset_N=2 * _INCH)
_US = replace(_US, bar_V=BARS["#4"], offset_V=1.5 * _INCH, length_V=24 * _INCH)
_IN_INCHES = Example(
    "A1",
    _US,
    ultimate_cases(
        Loads(N=18 * _KIP, V_x=3 * _KIP), Loads(N=-5 * _KIP, V_x=5 * _KIP, M_y=-12 * KIP_FT.factor)
    ),
)
_SI = replace(_NEAR_AN_EDGE, code="aci318-19", f_yk=380, f_uk=520, ductility="high", f_ck=28)
_SI = replace(
    _SI, splitting_bars=False, cover=40, f_yk_re=STEEL["Grade 420"], E_s=200_000, E_c=25_000
)
_SI = replace(_SI, f_y_plate=345, f_u_plate=450)
LOCAL_STARTERS = (_IN_INCHES, Example("A1", _SI, STARTERS[0].cases))

_COLUMN = replace(_NEAR_AN_EDGE, d=24, h_ef=350, h=700, s_x=340, s_y=240, c_x_max=None, A_s_sp=314)
_COLUMN = replace(_COLUMN, b_x=460, b_y=360, t_fix=30, mounting="grout", gap=30, restrained=True)
_COLUMN = replace(
    _COLUMN, profile_depth=240, profile_width=240, flange=17, web=10, throat=7, t_fix=35
)
_COLUMN = replace(_COLUMN, shear_by="friction")
_COLUMN_LOADS = {
    _("Snow"): Loads(N=-310e3, V_x=38e3, M_y=-62e6),
    _("Wind uplift"): Loads(N=120e3, V_x=-30e3, M_y=34e6),
    _("Gable wind"): Loads(N=60e3, V_y=32e3, M_x=-12e6),
}
_PEDESTAL = replace(_COLUMN, h_ef=450, h=1200, c_x_min=180, c_x_max=180, c_y_min=180, c_y_max=180)
_PEDESTAL = replace(_PEDESTAL, mounting="flush", edge_bars="bar-and-stirrups", A_s_sp=452)
_PEDESTAL = replace(_PEDESTAL, tension_bars=True, legs_N=2, bar_N=16, offset_N=90, lapped=True)
_PEDESTAL = replace(_PEDESTAL, shear_bars="loops", shear_edge="all", legs_V=2, bar_V=12)
_PEDESTAL = replace(_PEDESTAL, shear_by="anchors")
_BRACE_LOADS = {
    _("Brace pulls"): Loads(N=210e3, V_x=22e3),
    _("Brace pushes"): Loads(N=-380e3, V_x=-60e3),
}
_MAST = replace(_NEAR_AN_EDGE, layout="circle", n_circle=8, d_circle=500, first_angle=22.5)
_MAST = replace(_MAST, d=30, h_ef=500, h=1000, c_x_max=None, any_layout=True, A_s_sp=628)
_MAST = replace(_MAST, b_x=640, b_y=640, t_fix=35, mounting="stand-off", gap=40, restrained=True)
_MAST = replace(_MAST, attachment="tube", profile_depth=355.6, web=10, weld="butt")
_MAST_LOADS = {
    _("Wind x"): Loads(N=-14e3, V_x=12e3, M_y=-105e6, T=2e6),
    _("Wind diagonal"): Loads(N=-14e3, V_x=8.5e3, V_y=8.5e3, M_x=74e6, M_y=-74e6),
}
_SEAT = replace(_NEAR_AN_EDGE, anchor_type="welded-stud", d=16, h_ef=150, f_yk=350, f_uk=450)
_SEAT = replace(_SEAT, s_x=150, s_y=150, h=250, c_x_max=None, c_y_max=200)
_SEAT = replace(_SEAT, b_x=250, b_y=250, t_fix=15, mounting="embedded")
_SEAT = replace(_SEAT, attachment="flat", profile_axis="y", profile_depth=200, web=12, t_fix=20)
_SEAT_LOADS = {_("Gravity"): Loads(V_y=-70e3, M_x=5.5e6), _("Tie force"): Loads(N=55e3, V_y=-30e3)}
_CANOPY = Anchorage(anchor_type="bonded", d=16, h_ef=160, n_x=2, n_y=1, s_x=180, alpha_sus=0.5)
_CANOPY = replace(_CANOPY, h=250, c_y_min=200, b_x=280, b_y=160, t_fix=15)
_CANOPY = replace(_CANOPY, eta="Example values, not a product", gamma_inst=1.2, k_cr=7.7, k_ucr=11)
_CANOPY = replace(_CANOPY, tau_Rk_cr=7, tau_Rk_ucr=14, k_8=2)
_CANOPY = replace(_CANOPY, c_min=50, s_min=75, h_min=200, c_cr_sp=320)
_CANOPY = replace(_CANOPY, attachment="box", profile_depth=100, profile_width=100, web=5, throat=4)
_CANOPY_LOADS = {_("Snow"): Loads(N=12e3, V_y=-9e3, M_x=0.6e6), _("Wind"): Loads(N=24e3, V_x=6e3)}

_HALL = (
    Example("Column base", _COLUMN, _COLUMN_LOADS),
    Example("Braced bay pedestal", _PEDESTAL, _BRACE_LOADS),
    Example("Lighting mast", _MAST, _MAST_LOADS),
    Example("Beam seat plate", _SEAT, _SEAT_LOADS),
    Example("Canopy bracket", _CANOPY, _CANOPY_LOADS),
)
JOBS = (Job("steel-hall", _("Anchorages of a steel hall"), _HALL),)
