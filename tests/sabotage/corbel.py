from dataclasses import replace

from shearkey.elements.corbel import ELEMENT
from shearkey.member.element import Example
from tests.sabotage.plan import Idle, Plan

# Of the stirrups that a code does not ask for, a member has none.
STIRRUPS = {
    "en1992-2004-stm": {"lower_stitches": 0, "links": 4, "splitting_bars": 0, "stitches": 0},
    "aci318-19-corbel": {"lower_stitches": 0, "links": 0, "splitting_bars": 0},
    "aci318-19-stm": {"links": 0, "splitting_bars": 0, "stitches": 5, "lower_stitches": 3},
}


def members(code):
    starter = ELEMENT.starters[0]
    cases = {
        name: replace(each, V=each.V / 2, H=each.H / 2) for name, each in starter.cases.items()
    }
    plain = replace(
        starter.inputs, code=code, a=280, L=410, l_p=130, b_p=220, span=6000, bearing="laminated"
    )
    plain = replace(
        plain,
        mandrel=160,
        tail=250,
        **STIRRUPS.get(code, {"lower_stitches": 0, "splitting_bars": 3}),
    )
    if code.startswith("en"):
        plain = replace(plain, l_p=145, L=418, bars=7, links=5)
    if code.startswith("nbr"):
        plain = replace(plain, bars=5)
    hung = replace(
        plain,
        hung=True,
        hanger=16,
        hangers=3,
        carried="other",
    )
    if code == "aci318-19-corbel":
        hung = replace(hung, legs=4, stitches=3)
    looped = replace(plain, front="loops", bar=12, bars=8, layers=2, twin=True, L=470)
    named = {"plain": plain, "hung": hung, "looped": replace(looped, carried="other")}
    if code.startswith("en"):
        short = replace(plain, a=200, L=338, stitches=4, links=0)
        named |= {
            "short": short,
            "looped": replace(named["looped"], bearing="dry", links=3, l_p=160),
        }
    if code.startswith("nbr"):
        named["padded"] = replace(plain, bearing="elastomer", V_k=145e3, l_p=160, L=425)
    return [Example(name, inputs, cases) for name, inputs in named.items()]


PLAN = Plan(
    members=members,
    high=frozenset({"a", "t", "d_g", "span", "V_k", "R_sustained", "H_slip", "alpha_loop"}),
    both=frozenset({"cover"}),
    weaker={"joint": "very-smooth", "bearing": "dry"},
    idle={
        "h_col": Idle("The tie of twin corbels is not anchored in the column.", lambda m: m.twin),
        "d_g": Idle("Two loops in a layer leave room for any aggregate.", lambda m: m.has_loops),
        "bearing": Idle(
            "ACI 318 limits only the concrete, whatever bears on it.", lambda m: m.family == "aci"
        ),
        "cover": Idle(
            "Thin bars bond with the least cover, and durability is never covered.",
            lambda m: m.family != "en",
        ),
    },
)
