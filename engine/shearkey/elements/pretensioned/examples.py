"""The member that a project starts with, and worked jobs."""

from collections.abc import Mapping
from typing import Any

from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.rows import BarRow, PointLoad, StrandRow
from shearkey.elements.pretensioned.inputs.section import SECTIONS
from shearkey.elements.pretensioned.inputs.strands import STRAND_TYPES
from shearkey.inputs import Record
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.element import Example, Job
from shearkey.member.zones import Zone
from shearkey.text import _
from shearkey.units import FT, IN, KIP_PER_FT, KN_PER_M3, KSI, MM, PCF, Unit


def _member(name: str, strand: str, *topics: Mapping[str, object]) -> Example[Pretensioned, Record]:
    inputs: dict[str, Any] = {}
    for topic in (STRAND_TYPES[strand], *topics):
        inputs.update(topic)
    return Example(name, Pretensioned(**inputs), {})


def _strands(*rows: tuple[int, float] | tuple[int, float, float]) -> Mapping[str, object]:
    """The count and height of each row, and the length of its sleeves if it has any."""
    return {"strands": tuple(StrandRow(count=n, y=y, debonded=sum(more)) for n, y, *more in rows)}


def _times(unit: Unit, **values: float) -> Mapping[str, object]:
    return {name: value * unit.factor for name, value in values.items()}


def _harped(*rows: tuple[int, float, float | None]) -> Mapping[str, object]:
    """The count of each row, and in inches its height at midspan and at the ends."""
    inch = IN.factor
    strands = (StrandRow(count=n, y=y * inch, y_end=end and end * inch) for n, y, end in rows)
    return {"has_harping": True, "strands": tuple(strands)}


def _stirrups(
    bar: float, *zones: tuple[int | None, float], unit: Unit = MM
) -> Mapping[str, object]:
    return {"stirrup": bar, "zones": tuple(Zone(count=n, s=s * unit.factor) for n, s in zones)}


STARTERS = (_member("P1", "Y1860S7 12.7", {"bar_top": 16, "bearing": 200}),)

_US_MATERIALS = {
    "unit_weight": 150 * PCF.factor,
    "f_yk": STEEL["Grade 60"],
    "bar_top": BARS["#5"],
    "stirrup_end": BARS["#3"],
    "bar_confinement": BARS["#3"],
    **_times(IN, s_p=2, d_g=0.75, cover=1.25, s_confinement=6, seating=0.25, least_cover=1.5),
    **_times(FT, bed_length=300),
    **_times(KSI, sigma_jack=202.5),
    **_stirrups(BARS["#3"], (None, 12), unit=IN),
}
_US_BEAM = _member(
    "P1",
    "A416 Grade 270 0.5 in",
    {**_US_MATERIALS, "code": "aci318-19", "aci_edition": "us", "f_ck": CONCRETE["6000 psi"]},
    _times(IN, b_w=12, h=24, b_top=24, t_top=6, b_bottom=18, t_bottom=6, overhang=4, bearing=4),
    _times(FT, L=32),
    _times(KSI, f_ci=4.5),
    _times(KIP_PER_FT, g_2=0.5, q=0.5),
    _strands((4, 2.5 * IN.factor), (2, 4.5 * IN.factor)),
)
_COMPOSITE_GIRDER = _member(
    "P1",
    "A416 Grade 270 0.6 in",
    {**_US_MATERIALS, **SECTIONS["AASHTO IV"], "code": "aashto-lrfd", "humidity": 70},
    {"has_topping": True, "surface": "very-rough", "stirrups_anchored": True},
    _times(IN, overhang=12, bearing=12, t_topping=8, b_topping=96, haunch=1),
    _times(FT, L=90),
    _times(KSI, f_ck=8, f_ci=6, f_ck_topping=4),
    _times(KIP_PER_FT, g_2=0.35, q=1.3),
    _harped((10, 2.5, None), (10, 4.5, None), (2, 6.5, 46), (2, 8.5, 48)),
    _stirrups(BARS["#4"], (12, 6), (None, 18), unit=IN),
    {"n_top": 4, "bar_top": BARS["#6"], "n_end": 4, "stirrup_end": BARS["#5"]},
)
_BRAZILIAN = {"code": "nbr6118-2023", "sigma_jack": 1450, **_stirrups(6.3, (None, 125))}
LOCAL_STARTERS = (
    _US_BEAM,
    _member(
        "P1",
        "A416 Grade 270 0.5 in",
        {
            "code": "aci318-19",
            "f_ck": 42,
            "f_yk": 420,
            "bar_top": 16,
            "unit_weight": 24 * KN_PER_M3.factor,
        },
        {"A_strand": 99, "f_pk": 1860, "f_py": 1675, "E_p": 196_500, "stirrup_end": 10},
        _stirrups(10, (None, 300)),
        _strands((4, 60), (2, 110)),
    ),
    _member(
        "P1",
        "CP 190 RB 12.7",
        {**_BRAZILIAN, "f_ck": 40, "f_ci": 30, "d_g": 19, "bar_top": 16, "psi_1": 0.4},
        {"overhang": 200, "bearing": 200, "g_2": 5, "q": 5},
        _strands((4, 60), (1, 110), (2, 500)),
    ),
    _member(
        "P1", "Y1860S7 12.7", {"code": "mc2010", "bar_top": 16, "overhang": 300, "bearing": 200}
    ),
    _COMPOSITE_GIRDER,
)
_HOLLOW_CORE = _member(
    "P1",
    "Y1860S7 9.3",
    {**SECTIONS["HC 1245 × 200 (generic)"], "exposure": "xc1", "d_g": 14, "sigma_jack": 1250},
    {"L": 7000, "overhang": 50, "f_ck": 50, "f_ci": 35, "g_2": 1.9, "q": 3.1, "has_topping": True},
    _strands((7, 36)),
)
_DOUBLE_TEE = _member(
    "P1",
    "A416 Grade 270 0.5 in",
    {
        **_US_MATERIALS,
        **SECTIONS["PCI 10DT24"],
        "code": "aci318-19",
        "aci_edition": "us",
        "use": "roof",
    },
    _times(IN, overhang=4, bearing=6, cover=0.75),
    _times(FT, L=50),
    _times(KSI, f_ck=6, f_ci=4.5),
    _times(KIP_PER_FT, g_2=0.1, q=0.3),
    _harped((2, 2, None), (2, 4, None), (2, 6, 10), (2, 8, 14)),
    {"n_top": 6, "bar_top": BARS["#3"], "n_end": 3},
)
_ROOF_BEAM = _member(
    "P1",
    "CP 190 RB 12.7",
    {**_BRAZILIAN, "f_ck": 40, "f_ci": 30, "shape": "i", "b_w": 120, "h": 1000},
    {"b_top": 400, "t_top": 130, "b_bottom": 400, "t_bottom": 160},
    {"L": 18_000, "overhang": 200, "bearing": 200, "g_2": 7, "q": 3, "psi_1": 0.4},
    _strands((6, 50), (4, 100), (2, 950)),
    {
        "n_top": 4,
        "bar_top": 10,
        "n_end": 4,
        "stirrup_end": 10,
        "cover": 25,
        "cover_control": "strict",
    },
)
_PURLIN = _member(
    "P2",
    "CP 190 RB 9.5",
    {**_BRAZILIAN, "f_ck": 40, "f_ci": 25, "d_g": 12.5},
    {"shape": "tee", "b_w": 100, "h": 300, "b_top": 200, "t_top": 60},
    {"L": 8000, "overhang": 90, "bearing": 160, "g_2": 0.6, "q": 1.2, "psi_1": 0.4},
    _strands((1, 50), (1, 90)),
    {
        "n_top": 2,
        "bar_top": 8,
        "n_end": 1,
        "stirrup_end": 6.3,
        "cover": 25,
        "cover_control": "strict",
    },
    {"has_draw_in": True, "dial": 2.1, "has_profile": True},
    {"has_pullout": True, "pullout_force": 32e3, "has_bond_slip": True},
)
_FLOOR_BEAM = _member(
    "P3",
    "CP 190 RB 12.7",
    {**_BRAZILIAN, "f_ck": 50, "f_ci": 35},
    {"shape": "inverted-tee", "b_w": 300, "h": 700, "b_bottom": 600, "t_bottom": 250},
    {"L": 8500, "overhang": 200, "bearing": 300, **_stirrups(8, (None, 150)), "g_2": 26, "q": 16},
    {"point_loads": (PointLoad(kind="permanent", P=40e3, x=3000),)},
    _strands((8, 55), (2, 55, 800), (2, 105), (2, 640)),
    {"n_top": 2, "bar_top": 12.5, "n_end": 4, "stirrup_end": 10},
)
_GIRDER = _member(
    "P1",
    "A416 Grade 270 0.6 in",
    {"code": "aashto-lrfd", "f_ck": 55, "f_ci": 45, "humidity": 70, "shape": "i", "s_p": 51},
    {"b_w": 200, "h": 1370, "b_top": 510, "t_top": 280, "b_bottom": 660, "t_bottom": 320},
    {"L": 24_000, "overhang": 230, "bearing": 250, "lift_point": 600, "losses_aashto": "refined"},
    {"g_2": 9, "q": 12, **_stirrups(12.7, (None, 300))},
    _strands((8, 60), (4, 60, 1500), (8, 111), (4, 1260)),
    {"f_yk": 420, "cover": 40, "n_top": 6, "bar_top": 19.05, "n_end": 4, "stirrup_end": 15.875},
    {"bars": (BarRow(count=4, bar=22.225, y=165, length=2500, anchored=True),)},
)

JOBS = (
    Job(
        "precast-warehouse",
        _("Precast warehouse: roof beam, purlin and floor beam"),
        (_ROOF_BEAM, _PURLIN, _FLOOR_BEAM),
    ),
    Job("hollow-core-floor", _("Hollow-core floor with a topping"), (_HOLLOW_CORE,)),
    Job("double-tee", _("Double T for a roof"), (_DOUBLE_TEE,)),
    Job("composite-girder", _("Composite bridge girder with harped strands"), (_COMPOSITE_GIRDER,)),
    Job("bridge-girder", _("Bridge girder with debonded strands"), (_GIRDER,)),
)
