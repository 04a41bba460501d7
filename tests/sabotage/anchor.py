"""The bases to weaken."""

from dataclasses import replace

from shearkey.elements.anchor import ELEMENT
from shearkey.elements.anchor.inputs import Loads
from shearkey.member.element import Example, ultimate_cases
from tests.sabotage.plan import Idle, Plan

# Each is proportioned so that its steel, concrete, plate and welds near their limits together.
START = replace(ELEMENT.starters[0].inputs, f_yk=240, f_uk=400, ductility="high", c_x_max=None)
START = replace(START, head_shape="round", s_x=300, s_y=300, b_x=460, b_y=460, t_fix=25)
START = replace(START, h_ef=170, h=240, A_s_sp=200, mounting="grout", gap=10)
RIGID = replace(START, attachment="stiffened", mounting="flush")
AROUND = {f"c_{side}": 400 for side in ("x_min", "x_max", "y_min", "y_max")}
TURNS, PRESSES = Loads(N=-20e3, V_x=3e3, V_y=1e3, M_x=7e6, M_y=-8e6), Loads(N=-235e3)


def members(code):
    is_aci = code.startswith("aci")
    column = replace(START, shear_by="friction", throat=6.9, weld_leg=12.4, **AROUND)
    yield Example("column", column, ultimate_cases(TURNS, Loads(N=45e3, V_x=12e3), PRESSES))
    if code != "aci318-25":  # which changes nothing that only these two show
        on_nuts = replace(RIGID, mounting="stand-off", restrained=True, h_ef=130, h=200, A_s_sp=120)
        yield Example("on nuts", on_nuts, ultimate_cases(replace(TURNS, N=15e3)))
        legs = replace(
            RIGID, h_ef=345, h=1000, c_x_max=400, edge_bars="bar", splitting_bars=not is_aci
        )
        legs = replace(
            legs, tension_bars=True, bar_N=10, shear_bars="surface", bar_V=8, offset_V=50
        )
        yield Example("with legs", legs, ultimate_cases(Loads(V_x=20e3, M_x=9e6, M_y=9e6)))
    if is_aci:
        lug = replace(START, attachment="stiffened", shear_by="lug", earthquake="all", gap=15)
        lug = replace(lug, lug_width=120, lug_thickness=16, lug_weld=3.8, **AROUND)
        lug = replace(lug, s_x=200, b_x=400, h_ef=260, h=330)
        yield Example("with a lug", lug, ultimate_cases(Loads(N=70e3, V_x=25e3, M_x=3e6), PRESSES))
    if code == "aci318-19":
        ductile = replace(RIGID, earthquake="all", quake_tension="ductile", stretch=200)
        yield Example("ductile", replace(ductile, h_ef=290, h=360), ultimate_cases(Loads(N=9e4)))
        drilled = replace(RIGID, anchor_type="bonded", earthquake="marked", quake_qualified=True)
        drilled = replace(drilled, report="R", category="1", k_c_cr=7, tau_cr=6.5, tau_uncr=12)
        drilled = replace(drilled, alpha_N_seis=0.9, alpha_V_seis=0.5, alpha_sus=0.3)
        drilled = replace(drilled, f_ck=25, h_min_aci=220, c_min_aci=100, c_x_max=144)
        drilled = replace(drilled, s_x=440, s_y=440, b_x=560, b_y=560)
        cases = ultimate_cases(Loads(N=66e3, E=1), Loads(N=92e3), Loads(V_x=28e3, E=1))
        yield Example("drilled", drilled, cases)
        wedge = replace(drilled, anchor_type="mechanical", N_sa=60e3, V_sa=30e3, V_sa_eq=24e3)
        wedge = replace(wedge, N_p_cr=40e3, N_p_eq=38e3, h=300, h_min_aci=280, d_a=20, l_e=160)
        cases = ultimate_cases(*cases.values(), Loads(V_x=28e3))
        yield Example("mechanical", wedge, cases)
    if not is_aci:
        wedge = replace(RIGID, anchor_type="mechanical", eta="E", N_Rk_s=32e3, V_Rk_s=9e3, k_8=2)
        wedge = replace(wedge, gamma_inst=1, k_cr=7.7, N_Rk_p_cr=30e3, f_ck=25, c_x_max=135)
        wedge = replace(wedge, c_min=100, s_min=100, h_ef=100, h_min=220, A_s_sp=300)
        wedge = replace(wedge, gamma_Ms_N_eta=1.5, gamma_Ms_V_eta=1.25, k_7=1, d_nom=20, l_f=100)
        yield Example("mechanical", wedge, ultimate_cases(Loads(N=70e3), Loads(V_x=25e3)))


_PROFILE = Idle("The profile is another member. Its walls only place the load on the plate.")
_MODULUS = Idle("A modulus only shares the load between the anchors and the concrete.")
_SPLITTING = Idle("Bars take the splitting force in cracked concrete.", lambda m: m.splitting_bars)
_OWN_LEGS = Idle(
    "Each anchor has its own legs, and bars take the splitting.",
    lambda m: m.tension_bars and m.splitting_bars,
)
_UNCRACKED = Idle("It acts only in uncracked concrete.", lambda m: m.cracked)
_APPROVED = Idle(
    "The steel of a product has the resistances of its approval.",
    lambda m: m.anchor_type == "mechanical",
)
_NARROW = Idle("Under EN only a width beside the walls bears.", lambda m: m.code.startswith("en"))

PLAN = Plan(
    members,
    high=frozenset(
        [
            "b_x",
            "b_y",
            "cover",
            "gap",
            "x_min",
            "y_min",
            "e_s",
            "offset_N",
            "offset_V",
            "psi_hook",
            "c_min",
            "s_min",
            "h_min",
            "c_min_aci",
            "s_min_aci",
            "h_min_aci",
            "d_agg",
            "alpha_sus",
            "tau_uncr",
            "gamma_Ms_N_eta",
            "gamma_Ms_V_eta",
        ]
    ),
    weaker={"edge_bars": "none", "quake_qualified": False},
    modes={"t_fix": "plate", "b_x": "plate", "b_y": "plate"},
    idle={
        "web": _PROFILE,
        "flange": _PROFILE,
        "E_s": _MODULUS,
        "E_c": _MODULUS,
        "c_cr_sp": _SPLITTING,
        "N_Rk_sp": _SPLITTING,
        "b_x": _NARROW,
        "b_y": _NARROW,
        "c_min": Idle("There is no edge to keep away from.", lambda m: not m.plan().edges),
        "f_u_plate": Idle(
            "A lug bends, and an anchor shears, long before a thick plate tears.",
            lambda m: m.code.startswith("aci"),
        ),
        "s_x": _OWN_LEGS,
        "s_y": _OWN_LEGS,
        "k_8": Idle(
            "The steel of a deep anchor shears long before it pries out.",
            lambda m: m.h_ef > 4 * m.d,
        ),
        "k_c_uncr": _UNCRACKED,
        **dict.fromkeys(("c_ac", "k_ucr", "N_Rk_p_ucr", "N_p_uncr"), _UNCRACKED),
        **dict.fromkeys(("d", "f_yk", "f_uk", "A_s"), _APPROVED),
        "M_Rk_s": Idle("It acts only with a lever arm.", lambda m: not m.clear_gap),
        "cover": Idle(
            "Under EN the least distances of the product hold instead.",
            lambda m: m.code.startswith("en") and not m.is_cast_in,
        ),
        "k_11": Idle("It acts only where bars take one action and not the other."),
    },
)
