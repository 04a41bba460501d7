"""Beams that show every input between them: a T, a twisted web, a hung span and some stations."""

from dataclasses import replace

from shearkey.elements.beam import ELEMENT
from shearkey.elements.beam.inputs import AddedBars, Beam, LineLoad, Loads, PointLoad, Zone
from shearkey.member.assessment import assess
from shearkey.member.element import Example, ultimate_cases
from tests.sabotage.plan import Idle, Plan

_MILD = Beam(f_yk=400, f_ywk=400, cover=35, stirrup=10, s=150, d_g=20)
_TEE = replace(
    _MILD,
    shape="tee",
    b_f=1200,
    h_f=100,
    n_bottom=6,
    bar_bottom=32,
    n_top=2,
    bar_top=12,
    flange_layers=2,
    flange_s=150,
    at_peak_moment=True,
)
_HEAVY = replace(_TEE, shape="rectangle", n_bottom=3)
_TWISTED = replace(
    _MILD, b_w=350, n_bottom=5, closed_stirrups=True, n_side=1, bracing="free", free_length=6000
)
_SPAN = replace(
    _MILD,
    mode="span",
    L=4600,
    n_top=2,
    bar_top=16,
    bar_bottom=20,
    stirrup=8,
    width_A=600,
    width_B=600,
    support_B="indirect",
    hangers=7,
    line_loads=(LineLoad(w=25),),
    point_loads=(PointLoad(kind="variable", P=20e3, x=2300),),
    added_bars=(AddedBars(count=3, bar=20, start=200, end=4400),),
)
_FRAME = replace(
    _MILD,
    mode="stations",
    L=6000,
    stirrup=8,
    n_bottom=3,
    bar_bottom=20,
    n_top=3,
    bar_top=20,
    bar_end_A="continuous",
    bar_end_B="continuous",
    zones=(Zone(count=None, s=250),),
)
_STATIONS = ultimate_cases(
    *(
        Loads(x=x, V=40 * (3000 - x), M=20 * x * (6000 - x) - 90e6)
        for x in (150, 1500, 3000, 4500, 5850)
    )
)


def _well_used(name, beam, signs, T=0.0):
    """Under a shear and a moment that each take about three quarters of the resistance."""
    cases = []
    for sign in signs:
        loads, share = Loads(V=250e3, M=sign * 250e6), 0.35 if T else 0.7
        for _attempt in range(3):  # some resistances fall as the actions grow
            result = assess(ELEMENT, beam, ELEMENT.table({"": loads})).result
            V, M = (result[id].capacity for id in ("shear", "bending"))
            loads = Loads(V=share * V, M=sign * share * M)
        cases.append(replace(loads, T=T))
    return Example(name, beam, ultimate_cases(*cases))


def members(code):
    named = {"code": code, "is_slab": code.endswith("slab")}
    found = [_well_used("T", replace(_TEE, **named), [1])]
    if not code.startswith("csa"):
        found.append(_well_used("twisted", replace(_TWISTED, **named), [1, -1], T=20e6))
    if code.endswith(("2004", "318-19", "model-1", "general")):
        zones = (Zone(count=None, s=225 if code.startswith("nbr") else 200),)
        found.append(Example("span", replace(_SPAN, zones=zones), {}))
    if code == "en1992-2004":
        found.append(Example("stations", _FRAME, _STATIONS))
        hung = replace(_FRAME, loads_on_top=False, w_hung=10, P_hung=100e3, hangers=3)
        found.append(Example("hung stations", hung, _STATIONS))
        found.append(_well_used("heavy", replace(_HEAVY, redistribution=0.95, span_ratio=1.5), [1]))
    return found


def _only_sags(beam):
    return beam.mode == "span" or beam.at_peak_moment


_COMPRESSED = Idle("The top bars of a beam that only sags just hold the stirrups.", _only_sags)
_LOADS = ("line_loads.w", "point_loads.P", "slab_steel", "w_hung", "P_hung")
_LENGTHS = ("s", "zones.s", "flange_s", "free_length", "L", "added_bars.start")

PLAN = Plan(
    members,
    high=frozenset({*_LOADS, *_LENGTHS, "span_ratio"}),
    both=frozenset({"N_span", "M_A", "M_B"}),
    weaker={
        "has_stirrups": False,
        "closed_stirrups": False,
        "added_bars": (),
        "support_A": "indirect",
        "loads_on_top": False,
    },
    idle={
        **dict.fromkeys(("n_top", "bar_top", "A_top"), _COMPRESSED),
        "d_g": Idle("Fine aggregate weakens only a web with less than the minimum stirrups."),
        "A_c": Idle("It enters only the self-weight and the stress of an axial force."),
        "alpha": Idle(
            "Inclined stirrups resist more shear.", lambda beam: not beam.closed_stirrups
        ),
        "bar_side": Idle("What side bars do not carry is checked in the top and bottom bars."),
        "point_loads.x": Idle("A load that stands over a support goes straight into it."),
        "support_A": Idle("The hangers given serve this support too.", lambda beam: beam.hangers),
    },
)
