"""The members that a project starts with, and a worked job."""

from shearkey.elements.beam.inputs import Beam, LineLoad, Loads, PointLoad, Zone
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.element import Example, Job, ultimate_cases
from shearkey.text import _
from shearkey.units import FT, IN, KIP, KIP_FT

_SPARE_CASE = ultimate_cases(Loads(V=200e3, M=100e6))  # for when a span is turned into a section

STARTERS = (
    Example("B1", Beam(), ultimate_cases(Loads(V=200e3, M=100e6), Loads(V=-165e3, M=-180e6))),
    Example(
        "B2",
        Beam(
            mode="span",
            cover=35,
            n_bottom=3,
            bar_bottom=32,
            n_top=2,
            bar_top=16,
            line_loads=(LineLoad(w=30), LineLoad(kind="variable", w=20)),
            zones=(Zone(count=7, s=200), Zone(count=None, s=300), Zone(count=7, s=200)),
        ),
        _SPARE_CASE,
    ),
)

_INCH, _KIP, _KIP_FT = IN.factor, KIP.factor, KIP_FT.factor
_IN_INCHES = Beam(
    code="aci318-19",
    aci_edition="us",
    b_w=12 * _INCH,
    h=24 * _INCH,
    b_f=36 * _INCH,
    h_f=5 * _INCH,
    cover=1.5 * _INCH,
    L=24 * FT.factor,
    width_A=12 * _INCH,
    width_B=12 * _INCH,
    f_ck=CONCRETE["4000 psi"],
    f_yk=STEEL["Grade 60"],
    f_ywk=STEEL["Grade 60"],
    d_g=0.75 * _INCH,
    bar_bottom=BARS["#8"],
    bar_top=BARS["#8"],
    stirrup=BARS["#3"],
    s=8 * _INCH,
    zones=(Zone(count=None, s=8 * _INCH),),
)
_US_STARTER = Example(
    "B1",
    _IN_INCHES,
    ultimate_cases(Loads(V=45 * _KIP, M=75 * _KIP_FT), Loads(V=-38 * _KIP, M=-130 * _KIP_FT)),
)

_ACI_IN_SI = Beam(code="aci318-19", cover=40, f_ck=28, f_yk=420, f_ywk=420, d_g=20, stirrup=10)
_BRAZILIAN = Beam(
    code="nbr6118-2023-model-1",
    b_w=200,
    h=500,
    L=5000,
    d_g=19,
    n_bottom=3,
    bar_bottom=16,
    n_top=3,
    bar_top=16,
    stirrup=6.3,
    s=150,
    zones=(Zone(count=None, s=150),),
)
_CANADIAN = Beam(
    code="csa-a23.3-19-general",
    f_yk=400,
    f_ywk=400,
    d_g=20,
    bar_bottom=BARS["25M"],
    bar_top=BARS["25M"],
    stirrup=BARS["10M"],
    s=250,
    zones=(Zone(count=None, s=250),),
)
LOCAL_STARTERS = (
    _US_STARTER,
    Example("B1", _ACI_IN_SI, STARTERS[0].cases),
    Example("B1", _BRAZILIAN, ultimate_cases(Loads(V=120e3, M=30e6), Loads(V=-90e3, M=-55e6))),
    Example("B1", Beam(code="mc2010-level-2", stirrup=10), STARTERS[0].cases),
    Example("B1", _CANADIAN, STARTERS[0].cases),
)

_TRANSFER_BEAM = Beam(
    mode="span",
    shape="tee",
    b_w=400,
    h=800,
    b_f=1200,
    h_f=180,
    L=8000,
    width_A=400,
    width_B=400,
    f_ck=35,
    cover=35,
    bar_end_A="continuous",
    bar_end_B="continuous",
    flange_layers=2,
    n_bottom=5,
    bar_bottom=32,
    n_top=6,
    stirrup=10,
    M_A=-420e6,
    M_B=-260e6,
    line_loads=(LineLoad(w=22), LineLoad(kind="variable", w=14)),
    point_loads=(PointLoad(P=180e3, x=2800), PointLoad(kind="variable", P=90e3, x=2800)),
    zones=(Zone(count=15, s=175), Zone(count=None, s=300)),
)
_BALCONY_BEAM = Beam(
    mode="span",
    system="cantilever",
    bar_end_A="continuous",
    b_w=250,
    h=450,
    L=2400,
    n_bottom=2,
    bar_bottom=12,
    n_top=4,
    bar_top=20,
    line_loads=(LineLoad(w=16), LineLoad(kind="variable", w=10)),
    point_loads=(PointLoad(P=15e3, x=2400),),
    zones=(Zone(count=None, s=250),),
)
_SLAB_STRIP = Beam(
    b_w=1000,
    h=220,
    cover=25,
    n_bottom=7,
    bar_bottom=12,
    n_top=8,
    bar_top=12,
    has_stirrups=False,
    is_slab=True,
)
_SLAB_CASES = ultimate_cases(Loads(V=62e3, M=12e6), Loads(V=-78e3, M=-48e6))

JOBS = (
    Job(
        "office-floor",
        _("Office floor: transfer beam, cantilever and slab"),
        (
            Example("B1", _TRANSFER_BEAM, _SPARE_CASE),
            Example("B2", _BALCONY_BEAM, _SPARE_CASE),
            Example("B3", _SLAB_STRIP, _SLAB_CASES),
        ),
    ),
)
