"""The starting joint, and the example projects."""

from dataclasses import replace

from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.element import Example, Job, ultimate_cases
from shearkey.text import Text, _, verbatim
from shearkey.units import IN, KIP

_DECK_ON_BEAM = Joint(surface="very-rough", embedment=120)
STARTERS = (Example("J1", _DECK_ON_BEAM, ultimate_cases(Loads(V=220e3), Loads(V=170e3))),)

_INCH, _KIP = IN.factor, KIP.factor
_US_MATERIALS = replace(
    _DECK_ON_BEAM, f_ck_old=CONCRETE["6000 psi"], f_ck=CONCRETE["4000 psi"], f_yk=STEEL["Grade 60"]
)
_US_SECTION = replace(
    _US_MATERIALS, b=12 * _INCH, L=36 * _INCH, h_new=6 * _INCH, h=28 * _INCH, d=25.5 * _INCH
)
_US_TIES = replace(_US_SECTION, bar=BARS["#3"], s=8 * _INCH, embedment=4 * _INCH)
_IN_INCHES = replace(_US_TIES, code="aci318-19-horizontal-shear", aci_edition="us")
US_STARTER = Example("J1", _IN_INCHES, ultimate_cases(Loads(V=65 * _KIP), Loads(V=50 * _KIP)))
_IN_SI = replace(_DECK_ON_BEAM, code="aci318-19-horizontal-shear", f_ck=28, f_yk=420, s=200)
_ON_GIRDER = replace(_IN_INCHES, code="aashto-lrfd", aci_edition="si", bar=BARS["#4"], s=12 * _INCH)
_CANADIAN = replace(_DECK_ON_BEAM, code="csa-a23.3-19", f_yk=400, bar=BARS["10M"], s=200)
_BRAZILIAN = replace(_DECK_ON_BEAM, code="nbr9062-2017", s=125)
LOCAL_STARTERS = (
    US_STARTER,
    Example("J1", _IN_SI, ultimate_cases(Loads(V=300e3), Loads(V=230e3))),
    Example("J1", _ON_GIRDER, ultimate_cases(Loads(V=85 * _KIP), Loads(V=65 * _KIP))),
    Example("J1", _CANADIAN, ultimate_cases(Loads(V=170e3), Loads(V=130e3))),
    Example("J1", _BRAZILIAN, ultimate_cases(Loads(V=250e3), Loads(V=200e3))),
)

_MAIN_BEAM = Joint(b=400, h_new=200, h=900, d=830, f_ck_old=50, bar=12, s=125, beta=0.9)
_TOPPING = Joint(surface="smooth", b=1200, h_new=60, h=260, d=220, f_ck_old=50, f_ck=25, legs=0)
_FOOT = Joint(mode="direct", b=250, L=4000, h_new=900, h=1500, f_ck_old=30, f_ck=35)
_WALL = replace(_FOOT, bar=12, s=200, bar_end="straight", embedment=500)
_OLD_SLAB = Joint(surface="very-rough", b=1000, h_new=120, h=370, d=325, f_ck_old=25)
_DOWELLED = replace(_OLD_SLAB, bar=10, legs=5, s=200, anchorage="partial", embedment=90)
_OVERLAY = replace(_DOWELLED, code="en1992-2023", slab_topping=True, a_s_edge=760)
_OLD_BEAM = Joint(surface="very-rough", mode="segment", b=150, L=2000, h_new=100, h=500)
_JACKET = replace(_OLD_BEAM, code="nbr9062-2017", f_ck_old=25, bar=10, legs=2, s=200, embedment=75)
_BOLTED = replace(_JACKET, anchorage="expansion-anchor", bar=9.5, legs=1, s=150, embedment=51)


def _shears(*kilonewtons: float) -> dict[Text, Loads]:
    return ultimate_cases(*(Loads(V=1e3 * V) for V in kilonewtons))


JOBS = (
    Job(
        "precast-floor",
        _("Joints of a precast floor and its core wall"),
        (
            Example("J1 beam, end", _MAIN_BEAM, _shears(620, 540, -480)),
            Example("J2 beam, middle", replace(_MAIN_BEAM, bar=10, s=200), _shears(330, -290)),
            Example("J3 topping", _TOPPING, _shears(52, 44)),
            Example(
                "J4 wall foot",
                _WALL,
                {
                    verbatim("0.9 G + W"): Loads(V=2100e3, sigma_n=1.4, sigma_perm=1.55),
                    _("G + W, uplift"): Loads(V=900e3, sigma_n=-0.3),
                },
            ),
        ),
    ),
    Job(
        "strengthening",
        _("Strengthening with an overlay and a jacket"),
        (
            Example("J1 overlay", _OVERLAY, _shears(290, 240)),
            Example("J2 jacket", _JACKET, _shears(720, 610)),
            Example(
                "J3 anchors, not counted", replace(_BOLTED, code="en1992-2004"), _shears(120, 95)
            ),
        ),
    ),
)
