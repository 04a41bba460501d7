"""The member that a project starts with, and worked jobs."""

from typing import Any

from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.member import STRAND_TYPES
from shearkey.elements.pretensioned.inputs.rows import BarRow, PointLoad, StrandRow
from shearkey.inputs import Record
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.element import Example, Job
from shearkey.text import _
from shearkey.units import FT, IN, KIP_PER_FT, KSI, PCF


def _member(name: str, strand: str, **inputs: Any) -> Example[Pretensioned, Record]:
    steel: Any = STRAND_TYPES[strand]
    return Example(name, Pretensioned(**steel, **inputs), {})


STARTERS = (_member("P1", "Y1860S7 12.7"),)

# fmt: off
_INCH = IN.factor
US_STARTER = _member(
    "P1", "A416 Grade 270 0.5 in", code="aci318-19", aci_edition="us", b_w=12 * _INCH, h=24 * _INCH,
    b_top=24 * _INCH, t_top=6 * _INCH, b_bottom=18 * _INCH, t_bottom=6 * _INCH, L=32 * FT.factor,
    overhang=4 * _INCH, bearing=4 * _INCH, s_p=2 * _INCH, sigma_jack=202.5 * KSI.factor,
    strands=(StrandRow(count=4, y=2.5 * _INCH), StrandRow(count=2, y=4.5 * _INCH)),
    f_ck=CONCRETE["6000 psi"], f_ci=4.5 * KSI.factor, d_g=0.75 * _INCH,
    unit_weight=150 * PCF.factor, g_2=0.5 * KIP_PER_FT.factor, q=0.5 * KIP_PER_FT.factor,
    f_yk=STEEL["Grade 60"], cover=1.25 * _INCH, bar_top=BARS["#4"], stirrup_end=BARS["#3"],
    bar_confinement=BARS["#3"], s_confinement=6 * _INCH, bed_length=300 * FT.factor,
    seating=0.25 * _INCH,
)

_ROOF_BEAM = _member(
    "P1", "CP 190 RB 12.7", code="nbr6118-2023", shape="i", b_w=120, h=1000, b_top=400, t_top=130,
    b_bottom=400, t_bottom=160, L=18_000, overhang=150, f_ck=40, f_ci=30, sigma_jack=1450,
    strands=(StrandRow(count=6, y=50), StrandRow(count=4, y=100), StrandRow(count=2, y=950)),
    g_2=7, q=3, psi_1=0.4,
    n_top=4, bar_top=10, n_end=4, stirrup_end=10, cover=25,
)
_PURLIN = _member(
    "P2", "CP 190 RB 9.5", code="nbr6118-2023", shape="tee", b_w=100, h=300, b_top=200, t_top=60,
    L=8000, overhang=60, f_ck=40, f_ci=25, sigma_jack=1450, d_g=12.5, g_2=0.6, q=1.2,
    strands=(StrandRow(count=1, y=50), StrandRow(count=1, y=90)), psi_1=0.4, n_top=2, bar_top=8,
    n_end=1, stirrup_end=6.3, cover=20, has_draw_in=True, dial=2.1, has_profile=True,
    has_pullout=True, pullout_force=32e3, has_bond_slip=True,
)
_FLOOR_BEAM = _member(
    "P3", "CP 190 RB 12.7", code="nbr6118-2023", shape="inverted-tee", b_w=300, h=700, b_bottom=600,
    t_bottom=250, L=8500, overhang=120, f_ck=50, f_ci=35, sigma_jack=1450, g_2=26, q=16,
    strands=(
        StrandRow(count=8, y=55), StrandRow(count=2, y=55, debonded=800), StrandRow(count=2, y=105),
        StrandRow(count=2, y=640),
    ),
    point_loads=(PointLoad(kind="permanent", P=40e3, x=3000),), n_top=2, bar_top=12.5, n_end=4,
    stirrup_end=10,
)
_GIRDER = _member(
    "P1", "A416 Grade 270 0.6 in", code="aashto-lrfd", shape="i", b_w=200, h=1370, b_top=510,
    t_top=280, b_bottom=660, t_bottom=320, L=24_000, overhang=230, bearing=250, f_ck=55, f_ci=45,
    s_p=51, f_yk=420, g_2=9, q=12, humidity=70, cot_theta=1.6, stirrup_share=0.5, cover=40,
    strands=(
        StrandRow(count=8, y=60), StrandRow(count=4, y=60, debonded=1500), StrandRow(count=8, y=111)
    ),
    n_top=6, bar_top=19.05, n_end=4, stirrup_end=15.875,
    bars=(BarRow(count=4, bar=22.225, y=165, length=2500, anchored=True),),
)
# fmt: on

JOBS = (
    Job(
        "precast-warehouse",
        _("Precast warehouse: roof beam, purlin and floor beam"),
        (_ROOF_BEAM, _PURLIN, _FLOOR_BEAM),
    ),
    Job("bridge-girder", _("Bridge girder with debonded strands"), (_GIRDER,)),
)
