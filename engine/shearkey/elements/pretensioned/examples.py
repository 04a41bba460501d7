"""The member that a project starts with, and worked jobs."""

from collections.abc import Mapping
from typing import Any

from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.member import STRAND_TYPES
from shearkey.elements.pretensioned.inputs.rows import BarRow, PointLoad, StrandRow
from shearkey.inputs import Record
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.element import Example, Job
from shearkey.text import _
from shearkey.units import FT, IN, KIP_PER_FT, KSI, PCF, Unit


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


STARTERS = (_member("P1", "Y1860S7 12.7"),)
US_STARTER = _member(
    "P1",
    "A416 Grade 270 0.5 in",
    {"code": "aci318-19", "aci_edition": "us", "f_ck": CONCRETE["6000 psi"]},
    _times(IN, b_w=12, h=24, b_top=24, t_top=6, b_bottom=18, t_bottom=6, overhang=4, bearing=4),
    _times(IN, s_p=2, d_g=0.75, cover=1.25, s_confinement=6, seating=0.25),
    _times(FT, L=32, bed_length=300),
    _times(KSI, sigma_jack=202.5, f_ci=4.5),
    _times(KIP_PER_FT, g_2=0.5, q=0.5),
    _strands((4, 2.5 * IN.factor), (2, 4.5 * IN.factor)),
    {"unit_weight": 150 * PCF.factor, "f_yk": STEEL["Grade 60"]},
    {"bar_top": BARS["#4"], "stirrup_end": BARS["#3"], "bar_confinement": BARS["#3"]},
)

_BRAZILIAN = {"code": "nbr6118-2023", "sigma_jack": 1450}
_ROOF_BEAM = _member(
    "P1",
    "CP 190 RB 12.7",
    {**_BRAZILIAN, "f_ck": 40, "f_ci": 30, "shape": "i", "b_w": 120, "h": 1000},
    {"b_top": 400, "t_top": 130, "b_bottom": 400, "t_bottom": 160},
    {"L": 18_000, "overhang": 150, "g_2": 7, "q": 3, "psi_1": 0.4},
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
    {"L": 8500, "overhang": 120, "bearing": 200, "g_2": 26, "q": 16},
    {"point_loads": (PointLoad(kind="permanent", P=40e3, x=3000),)},
    _strands((8, 55), (2, 55, 800), (2, 105), (2, 640)),
    {"n_top": 2, "bar_top": 12.5, "n_end": 4, "stirrup_end": 10},
)
_GIRDER = _member(
    "P1",
    "A416 Grade 270 0.6 in",
    {"code": "aashto-lrfd", "f_ck": 55, "f_ci": 45, "humidity": 70, "shape": "i", "s_p": 51},
    {"b_w": 200, "h": 1370, "b_top": 510, "t_top": 280, "b_bottom": 660, "t_bottom": 320},
    {"L": 24_000, "overhang": 230, "bearing": 250},
    {"g_2": 9, "q": 12, "cot_theta": 1.6, "stirrup_share": 0.5},
    _strands((8, 60), (4, 60, 1500), (8, 111)),
    {"f_yk": 420, "cover": 40, "n_top": 6, "bar_top": 19.05, "n_end": 4, "stirrup_end": 15.875},
    {"bars": (BarRow(count=4, bar=22.225, y=165, length=2500, anchored=True),)},
)

JOBS = (
    Job(
        "precast-warehouse",
        _("Precast warehouse: roof beam, purlin and floor beam"),
        (_ROOF_BEAM, _PURLIN, _FLOOR_BEAM),
    ),
    Job("bridge-girder", _("Bridge girder with debonded strands"), (_GIRDER,)),
)
