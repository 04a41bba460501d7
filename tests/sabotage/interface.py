"""The joint: a beam, the foot of a wall, a lattice slab and a dowelled topping."""

from dataclasses import replace

from shearkey.elements.interface import ELEMENT
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.member.element import Example, ultimate_cases
from tests.sabotage.plan import Idle, Plan

BEAM = ELEMENT.starters[0].inputs
WALL = Joint(mode="direct", surface="very-rough", h_new=1200, h=2400, bar=12)
WALL = replace(WALL, bar_end="straight", embedment=1100)
CROWDED = replace(BEAM, bar=8, s=50, d_g=20)
SLAB = Joint(b=600, h_new=100, h=220, d=190, bar=7, s=200, embedment=70)
LATTICE = replace(SLAB, lattice=True, alpha=50, alpha_2=90)
TOPPING = replace(SLAB, legs=4, anchorage="partial", slab_topping=True, a_s_edge=700)
KEYED = replace(BEAM, surface="keyed", key_share=50)


def members(code):
    joints = {"beam": (BEAM, 100e3), "crowded": (CROWDED, 150e3)}
    if "horizontal" not in code:
        joints["wall"] = WALL, 250e3
    if code == "en1992-2004":
        joints["lattice"] = LATTICE, 70e3
    if code == "en1992-2023":
        joints |= {"topping": (TOPPING, 50e3), "keyed": (KEYED, 100e3)}
    return [Example(name, m, ultimate_cases(Loads(V=V))) for name, (m, V) in joints.items()]


def _in_a_beam(m):
    return m.is_composite


PLAN = Plan(
    members,
    high=frozenset({"s", "d_g", "beta"}),
    both=frozenset({"alpha", "alpha_2", "bar", "legs"}),
    weaker={"surface": "very-smooth", "anchorage": "expansion-anchor", "bar_end": "straight"},
    modes={"embedment": "anchorage", "h_new": "anchorage"},
    idle={
        "lambda_": Idle(
            "For a slab on a roughened girder, 5.7.4.4 lowers only the upper limit.",
            lambda m: m.code == "aashto-lrfd" and m.is_flexural,
        ),
        "L": Idle("A beam is checked at a section; L only totals the steel.", _in_a_beam),
        "h": Idle("A beam's shear is spread over d, which h must exceed.", _in_a_beam),
    },
)
