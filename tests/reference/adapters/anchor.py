"""Anchor cases. Each output is read from the working that the sheet would print."""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from shearkey.calc import Calc, Status, value_of
from shearkey.calc.result import Tally
from shearkey.calc.working import steps_behind
from shearkey.elements.anchor.codes import aci318_19, check_all, edition_for
from shearkey.elements.anchor.inputs import Anchorage, Loads, Position
from shearkey.elements.anchor.modes import failures
from shearkey.elements.anchor.modes.failures import Action
from shearkey.elements.anchor.research import cones, meira
from shearkey.inputs import numbers_of
from shearkey.mechanics import breakout_bodies
from shearkey.mechanics.anchor_plan import EDGES
from shearkey.standards.aci318.anchor_reinforcement import area_required
from shearkey.standards.en1992_4 import interaction, reinforcement
from shearkey.standards.terms.anchors import Legs
from shearkey.units import MM, MPA, N_PER_MM, ONE, N, Quantity

NUMBERS = {
    "d": "d", "h_ef": "hef", "h": "h", "f_ck": "fck fc", "f_yk": "fyk fya", "f_uk": "fuk futa",
    "A_s": "As Ase", "A_h": "Ah Abrg", "d_h": "dh", "t_h": "th", "e_h": "eh", "cover": "cover",
    "b_x": "plate_bx", "b_y": "plate_by", "t_fix": "tfix", "E_s": "Es", "E_c": "Ec",
    "lambda_": "lambda", "alpha_sus": "alpha_sus", "f_yk_re": "fyk_re fy_re",
    **{edge.name: f"edge_{edge.name}" for edge in EDGES},
}  # fmt: skip
EN_NUMBERS = {
    "gamma_c": "gamma_Mc", "gamma_pull_out": "gamma_Mp", "gamma_Ms_N": "gamma_Ms_N",
    "gamma_Ms_V": "gamma_Ms_V", "gamma_s": "gamma_Ms_re", "gamma_inst": "gamma_inst", "k_7": "k7",
    "k_8": "k8", "k_11": "k11", "psi_sus_0": "psi0_sus", "tau_Rk_ucr": "tau_Rk_ucr_C20",
    "h_min": "hmin", "c_cr_sp": "ccr_sp", "N_Rk_sp": "N0Rk_sp", "e_s": "es", "d_member": "member_d",
    "d_nom": "d_nom", "l_f": "lf",
}  # fmt: skip
ACI_NUMBERS = {
    "k_c_cr": "kc", "tau_cr": "tau_cr", "tau_uncr": "tau_uncr", "c_ac": "cac", "l_e": "le",
}  # fmt: skip
WORDS = {
    "anchor_type": "anchor_type", "cracked": "cracked", "dense_bars": "dense_reinforcement",
    "edge_bars": "edge_reinforcement", "supplementary": "supplementary_reinforcement",
    "clamped": "clamped_at_concrete", "good_bond_N": "good_bond", "shear_rows": "shear_rows",
    "deep_formula": "deep_formula", "redundant": "redundant", "compression_credit": "use_psi_cm",
}  # fmt: skip
LOADS = {"N": "N", "V_x": "Vx V", "V_y": "Vy", "M_x": "Mx", "M_y": "My", "T": "T"}
# What a case leaves out must not limit its outputs.
AMPLE = {
    "h": 10_000.0, "any_layout": True, "welded": True, "dense_bars": False, "alpha_sus": 0.0,
    "gamma_inst": 1.0, "eta": "given", "report": "given",
    "ductility": "high", "psi_c_aci": 1.0, "head_shape": "round", "f_grout": 150.0,
}  # fmt: skip
PROBE = 1000.0


def numbers(given, record, names):
    fields = numbers_of(record)
    return given.numbers(**{field: (keys, fields[field].unit) for field, keys in names.items()})


def read_member(given, code, more_numbers, **changes):
    values = AMPLE | numbers(given, Anchorage, NUMBERS | more_numbers)
    values |= {f: word for f, key in WORDS.items() if (word := given.raw(key, None)) is not None}
    points = given.number("anchors_xy", MM, np.zeros((1, 2)))
    # The cases centre the plate and the loads on the anchors.
    centre = points.mean(axis=0)
    points = points - centre
    values |= {e.name: values[e.name] - centre[e.axis] for e in EDGES if e.name in values}
    b_x, b_y = 2 * np.abs(points).max(axis=0) + 100
    if not given.raw("ductile", True):
        values["ductility"] = "low"
    if gap := given.number("gap", MM, 0):
        values |= {"mounting": "stand-off", "gap": gap}
    if given.raw("grout_pad", False):
        values["mounting"] = "grout"
    values["restrained"] = given.number("alpha_M", ONE, 1) == 2
    positions = tuple(Position(x=x, y=y) for x, y in points.tolist())
    rod = {"d_nom": "d", "d_a": "d", "l_f": "h_ef", "l_e": "h_ef"}
    as_a_rod = {name: values.get(source) for name, source in rod.items()}
    values = {"b_x": b_x, "b_y": b_y} | as_a_rod | values | changes
    return Anchorage(code=code, layout="free", positions=positions, **values)


class Sheet:
    """A member's recorded checks. A mode that the case does not load gets a small load."""

    def __init__(self, member, loads):
        self.member, self.loads = member, loads
        self.run = cache(self._run)

    def _run(self, **changes):
        case = edition_for(Calc(recording=True), self.member, replace(self.loads, **changes))
        case.c.run(lambda _c: check_all(case))
        return case

    def loaded(self, failure):
        if failure in self.run().found:
            return self.run()
        if failure.action is Action.TENSION:
            return self.run(N=PROBE, M_x=0.0, M_y=0.0)
        edge = next((e for e in EDGES if failures.EDGE[e] is failure), EDGES[1])
        return self.run(**{"V_x": 0.0, "V_y": 0.0, "V_" + "xy"[edge.axis]: edge.sign * PROBE})

    def edge_failure(self):
        """At the edge that governs; with no shear, at the nearest."""
        plan = self.member.plan()
        nearest = min(plan.edges, key=lambda edge: plan.distance(edge, plan.anchors))
        loaded = self.run().governing(Action.SHEAR, lambda f: f in failures.EDGE.values())
        return loaded or failures.EDGE[nearest]

    def step(self, failure, symbols, pick=None):
        failure = failure or self.edge_failure()
        case = self.loaded(failure)
        mode = pick(case.tried[failure.id]) if pick else case.found[failure]
        return printed([mode.demand, mode.capacity], symbols)

    def outputs(self, table):
        return {name: partial(self.step, *where) for name, where in table.items()}

    def check(self, id):
        return next(check for check in self.run().c.checks if check.id == id)

    def largest_ratio(self, action, counts):
        failure = self.run().governing(action, counts)
        return self.run().found[failure].ratio if failure else 0.0

    def common(self, counts):
        return {
            "anchor_tension": lambda: Quantity(self.run().tension.forces, N),
            "anchor_shear": lambda: Quantity(self.run().shears, N),
            "compression": lambda: Quantity(self.run().tension.compression, N),
            "beta_N": partial(self.largest_ratio, Action.TENSION, counts),
            "beta_V": partial(self.largest_ratio, Action.SHEAR, counts),
            "steel_interaction": lambda: value_of(self.check("interaction-steel").demand),
            "concrete_interaction": lambda: value_of(self.check("interaction-concrete").demand),
            "passes": lambda: passes(self.run().c, lambda check: not check.is_detailing),
        }


def printed(values, symbols):
    """The last step behind these values that has the first of the symbols (split at |) in use."""
    steps = {step.symbol: step for step in steps_behind(values)}
    step = next(steps[symbol] for symbol in symbols.split("|") if symbol in steps)
    return Quantity(step.value, step.unit)


def passes(c, counts=lambda check: True):
    tally = Tally(1)
    tally.add(c, 0, 1)
    return not any(check.status is Status.FAIL for check in tally.result().checks if counts(check))


def whole_row(modes):
    """Of the front row's readings, leaving out its parts."""
    return failures.worst(m for m in modes if m.zone.anchors == modes[0].zone.anchors)


def first(modes):
    return modes[0]


def eurocode(given):
    if (beta_N := given.number("beta_N", ONE, None)) is not None:
        return en_interaction(beta_N, given.number("beta_V"), given.number("k11", ONE, None))
    k_1, tau = given.number("k1", ONE, None), given.number("tau_Rk", MPA, None)
    member = read_member(given, "en1992-4-2018", EN_NUMBERS, k_cr=k_1, k_ucr=k_1, tau_Rk_cr=tau)
    # The cases give the bond strength in the member's own concrete.
    tested = member.tau_Rk_ucr or tau
    member = replace(
        member, tau_Rk_ucr=tested, psi_c=1 if member.cracked or not tau else tau / tested
    )
    loads = Loads(**numbers(given, Loads, LOADS))
    if legs := given.number("n_legs", ONE, None):
        return en_reinforcement(given, member, loads, legs)
    sheet = Sheet(member, loads)
    pull_out = failures.BOND if member.anchor_type == "bonded" else failures.PULL_OUT
    cone = {
        "N0Rk_c": "N^0_Rk,c", "Ac_N": "A_c,N", "A0c_N": "A^0_c,N", "psi_re_N": "psi_re,N",
        "psi_s_N": "psi_s,N", "hef_reduced": "h'_ef|h_ef", "NRk_c": "N_Rk,c",
    }  # fmt: skip
    by_failure = {
        failures.STEEL_TENSION: {"NRk_s": "N_Rk,s", "NRd_s": "N_Rd,s", "gamma_Ms_N": "gamma_Ms,N"},
        failures.CONE: cone | {"NRd_c": "N_Rd,c", "psi_M_N": "psi_M,N"},
        pull_out: {
            "Ah": "A_h", "NRk_p": "N_Rk,p", "NRd_p": "N_Rd,p", "psi_sus": "psi_sus",
            "scr_Np": "s_cr,Np", "psi_g_Np": "psi_g,Np",
        },
        failures.SPLITTING: {"psi_h_sp": "psi_h,sp", "NRk_sp": "N_Rk,sp", "NRd_sp": "N_Rd,sp"},
        failures.BLOW_OUT: {"Ac_Nb": "A_c,Nb", "NRk_cb": "N_Rk,cb", "NRd_cb": "N_Rd,cb"},
        failures.PRY_OUT: {"VRk_cp": "V_Rk,cp", "VRd_cp": "V_Rd,cp"},
    }  # fmt: skip
    table = {n: (f, symbol) for f, names in by_failure.items() for n, symbol in names.items()}
    steel = {"VRk_s": "V_Rk,s", "VRd_s": "V_Rd,s", "gamma_Ms_V": "gamma_Ms,V"}
    table |= {n: (failures.STEEL_SHEAR, symbol, first) for n, symbol in steel.items()}
    bent = {"la": "l_a", "M0Rk_s": "M^0_Rk,s", "VRk_s_M": "V_Rk,s,M", "VRd_s_M": "V_Rd,s,M"}
    table |= {
        name: (failures.STEEL_SHEAR, symbol, lambda m: m[-1]) for name, symbol in bent.items()
    }
    table |= at_edges({
        "V0Rk_c": "V^0_Rk,c", "A0c_V": "A^0_c,V", "Ac_V": "A_c,V", "c1_reduced": "c'_1|c_1",
        "VRk_c": "V_Rk,c", "VRd_c": "V_Rd,c", "VEd": "V_Ed,g|V_⊥",
    }, whole_row)  # fmt: skip
    outputs = sheet.outputs(table) | sheet.common(failures.is_not_steel)
    offset = tuple(given.number(f"eN_{axis}", MM, 0.0) for axis in "xy")
    return outputs | (eccentric_cone(member, offset, cone) if any(offset) else {})


def at_edges(symbols, pick):
    places = {"": None} | {f"_edge_{edge.name}": failures.EDGE[edge] for edge in EDGES}
    return {
        name + suffix: (failure, symbol, pick)
        for name, symbol in symbols.items()
        for suffix, failure in places.items()
    }


def eccentric_cone(member, offset, symbols):
    case = edition_for(Calc(recording=True), member, Loads())
    pull = case.pull._replace(
        anchors=case.plan.anchors, loading=lambda _a: breakout_bodies.Resultant(1, offset)
    )
    bodies = breakout_bodies.cones(case.plan, pull, member.h_ef)
    N_Rk = min(case.cone_of(body, case.m.h_ef)[0] for body in bodies)
    outputs = {name: partial(printed, [N_Rk], symbol) for name, symbol in symbols.items()}
    return outputs | {"NRd_c": Quantity(case.design(failures.CONE, N_Rk).value, N)}


def en_interaction(beta_N, beta_V, k_11):
    c = Calc()
    either = interaction.concrete_sum(c, beta_N, beta_V)
    one_way = interaction.one_way_sum(c, beta_N, beta_V, k_11)
    each_passes = max(beta_N, beta_V) <= 1
    return {
        "power_sum": c["beta_1"],
        "linear_sum_over_1p2": c["beta_2"],
        "k11_sum": one_way,
        "passes_without_reinforcement": bool(each_passes and either <= 1),
        "passes_with_one_way_reinforcement": bool(one_way <= 1),
    }


def en_reinforcement(given, member, loads, legs):
    bar = given.number("bar", MM)
    if k_10 := given.number("k10", ONE, None):
        kind = "loops" if k_10 == 0.5 else "surface"
        member = replace(
            member, shear_bars=kind, legs_V=legs, bar_V=bar, x_max=given.number("c1", MM)
        )
        symbols = {"z": "z", "NEd_re": "N_Ed,re", "NRd_re": "N_Rd,re"}
        return Sheet(member, loads).outputs(
            {n: (failures.SHEAR_BARS, s) for n, s in symbols.items()}
        )
    sheet = Sheet(replace(member, tension_bars=True, legs_N=legs, bar_N=bar), loads)
    N_Rd, f_bd = (sheet.step(failures.TENSION_BARS_BOND, s) for s in ("N_Rd,re", "f_bd"))
    alpha = given.number("alpha1", ONE, 1) * given.number("alpha2", ONE, 1)
    l_1 = given.number("l1", MM, np.nan)
    N_Rd_a = reinforcement.N_Rd_a(
        Calc(),
        Legs(legs, bar, True, None),
        l_1=l_1,
        f_bd=f_bd.value,
        alpha=alpha,
        N_Rd_re=N_Rd.value,
    )
    return {"fbd": f_bd, "NRd_re": N_Rd, "NRd_a": Quantity(N_Rd_a, N)}


def aci(code, given):
    if (beta_N := given.number("beta_N", ONE, None)) is not None:
        return aci_interaction(beta_N, given.number("beta_V"))
    edition = {"SI": "si", "inch-pound": "us"}[given.raw("constants", "SI")]
    category = str(given.raw("category", 1))
    member = read_member(given, code, ACI_NUMBERS, aci_edition=edition, category=category)
    if given.number("psi_c_N", ONE, None) == 1:
        member = replace(member, k_c_uncr=member.k_c_cr)
    sheet = Sheet(member, loads := Loads(**numbers(given, Loads, LOADS)))
    by_failure = {
        failures.STEEL_TENSION: ("N_sa",), failures.CONE: ("N_b", "N_cbg", "A_Nc", "A_Nco"),
        failures.PULL_OUT: ("N_pn",), failures.BOND: ("c_Na", "N_ba", "N_ag"),
        failures.STEEL_SHEAR: ("V_sa",), failures.PRY_OUT: ("V_cpg",),
    }  # fmt: skip
    table = {
        symbol.replace("_", "").replace(" ", ""): (failure, symbol)
        for failure, symbols in by_failure.items()
        for nominal in symbols
        for symbol in (nominal, f"phi {nominal}")
    }
    cone = {"hef_reduced": "h'_ef|h_ef", "z": "z", "psi_cm_N": "psi_cm,N"}
    table |= {name: (failures.CONE, symbol) for name, symbol in cone.items()}
    for name, symbol in {"Nsb": "N_sb", "phiNsb": "phi N_sb"}.items():
        table[name] = failures.BLOW_OUT, symbol, partial(of_size, lambda count: count == 1)
        table[name + "g"] = failures.BLOW_OUT, symbol + "g", partial(of_size, lambda n: n > 1)
    table |= at_edges({
        "AVc": "A_Vc", "AVco": "A_Vco", "Vb": "V_b", "c1_reduced": "c'_1|c_1",
        "Vcbg": "V_cbg|V_cbg,t", "phiVcbg": "phi V_cbg|phi V_cbg,t",
    }, whole_row)  # fmt: skip
    outputs = sheet.outputs(table) | sheet.common(failures.is_any)
    for name, symbols in {"demand": "V_ua,g|V_⊥|V_∥", "Vcbg": "V_cbg|V_cbg,t"}.items():
        outputs[f"row_{name}"] = partial(of_rows, sheet, symbols, slice(None))
        outputs |= {f"row{i + 1}_{name}": partial(of_rows, sheet, symbols, i) for i in range(12)}
    case = edition_for(Calc(), member, loads)
    area = area_required(case.site, N_ua=case.loads.N, f_y=case.m.f_yk_re)
    return outputs | {
        "side_face_applies": lambda: failures.BLOW_OUT in sheet.loaded(failures.BLOW_OUT).found,
        "psi_cm_N": lambda: or_one(outputs["psi_cm_N"]),
        "sustained_limit": lambda: printed([sheet.check("sustained-bond").capacity], "N_sus"),
        "As_required": Quantity(area, case.units.area),
    }


def or_one(factor):
    """A factor that the sheet leaves out where it does not apply."""
    try:
        return factor()
    except StopIteration:
        return 1.0


def of_size(is_wanted, modes):
    return failures.worst(mode for mode in modes if is_wanted(len(mode.zone.anchors)))


def of_rows(sheet, symbols, which):
    failure = sheet.edge_failure()
    modes, rows = sheet.loaded(failure).tried[failure.id], []
    while modes:
        rows.append(whole_row(modes))
        modes = [mode for mode in modes if mode.zone.anchors[0] not in rows[-1].zone.anchors]
    forces = [printed([row.demand, row.capacity], symbols).to(N) for row in rows]
    return Quantity(forces[which], N)


def aci_interaction(beta_N, beta_V):
    c = Calc()
    aci318_19.check_sum(c, beta_N, beta_V, [])
    return {"power_sum": c["beta_R"], "passes": bool(passes(c) and max(beta_N, beta_V) <= 1)}


def read_pin(given):
    given.number("d", MM, None)
    return cones.Pin(
        given.number("hef", MM), given.number("fc", MPA), given.number("dh", MM, np.nan),
        given.number("c1", MM, None), given.raw("cracked", False),
    )  # fmt: skip


def by_law(id, given):
    c, pin = Calc(), read_pin(given)
    load, count = cones.LAWS[id](c, pin), given.number("n", ONE, 1)
    if id == "psi-1987" and count == 2:
        load = cones.psi_pair(c, load, pin.h_ef, given.number("s", MM), given.number("eN", MM, 0))
    elif id == "bode-roik-1987" and count > 1:
        load = cones.bode_roik_row(c, load, pin.h_ef, given.number("s", MM), count)
    return {"Nu": Quantity(load, N)}


def by_meira(given):
    shank = meira.Shank(given.number("d", MM), given.number("fy", MPA), given.number("lb", MM, 0))
    load = meira.cone_load(Calc(), read_pin(given), shank, given.raw("casting_position", "bottom"))
    return {"Nu": Quantity(load, N)}


def by_fracture_energy(given):
    inputs = given.number("hef", MM), given.number("Ec", MPA), given.number("Gf", N_PER_MM)
    return {"Nu": Quantity(cones.eligehausen_sawade(Calc(), *inputs), N)}


METHODS = {
    "en1992-4-2018": eurocode,
    **{code: partial(aci, code) for code in ("aci318-19", "aci318-25")},
    **{id: partial(by_law, id) for id in cones.LAWS},
    "meira-2005": by_meira,
    "eligehausen-sawade-1989": by_fracture_energy,
}
