"""ACI 318, 17.7: strength in shear."""

from collections.abc import Iterator

from shearkey.calc import Value, assumption, maximum, minimum, sqrt
from shearkey.elements.anchor.codes import failures, geometry, shared
from shearkey.elements.anchor.codes.aci318 import tension
from shearkey.elements.anchor.codes.aci318.basis import NOMINAL, ROUNDING, Basis
from shearkey.elements.anchor.codes.failures import Mode, lacking, needless
from shearkey.elements.anchor.codes.geometry import Breakout, Names
from shearkey.elements.anchor.codes.shared import Sharing
from shearkey.mechanics.anchor_plan import SLACK, Anchors, Edge, least_spacing, rows_from
from shearkey.mechanics.breakout_bodies import bodies, cones
from shearkey.mechanics.plate_shear import RowShear, row_shear
from shearkey.text import Text, _

LEVER_ARM = assumption(
    _("ACI 318 has no rule for a lever arm. That of EN 1992-4 is used, with ACI's futa and φ.")
)
_OBLIQUE = assumption(
    _("The ratios towards and along an edge are combined as the root of the sum of their squares.")
)
_ONE_ROW = assumption(
    _(
        "Where shear points at an edge within 10 hef or 60 d, the steel of one row takes all of "
        "it, as its breakout does."
    )
)
_NAMES = Names("A_Vc", "A_Vco", "psi_ed,V", "psi_ec,V")
_EDGE_BARS = {"none": 1.0, "bar": 1.2, "bar-and-stirrups": 1.4}


def check(case: Basis) -> None:
    case.verify(failures.STEEL_SHEAR, case.cite("17.7.1"), _steel(case))
    case.verify(failures.PRY_OUT, case.cite("17.7.3"), _pryouts(case))
    for edge in case.plan.edges:
        modes = _breakouts(case, edge)
        case.verify(failures.EDGE[edge], case.cite("17.7.2"), modes, advice=shared.FARTHER)
    warning = _("Only welded anchors let the rear row take the shear. The front row is checked.")
    case.c.note(warning, case.member.shear_rows == "rear" and not _is_rear(case))


def _is_rear(case: Basis) -> bool:
    member = case.member
    return member.shear_rows == "rear" and (member.anchor_type == "welded-stud" or member.welded)


def counted_rows(case: Basis, edge: Edge) -> list[Anchors]:
    """Nearest first. The last of them takes the whole shear."""
    plan = case.plan
    front, *others = rows = rows_from(plan, edge)
    if _is_rear(case):
        return [rows[-1]]
    counted = [front]
    for row in others if case.member.shear_rows == "progressive" else ():
        behind = plan.distance(edge, row) - plan.distance(edge, counted[-1])
        if behind >= plan.distance(edge, front) - SLACK:
            counted.append(row)
    return counted


def row_loads(case: Basis, edge: Edge, row: Anchors, share: float = 1.0) -> RowShear:
    loads = case.in_plane.shared(share, case.plan.centroid(case.plan.in_shear))
    return row_shear(case.plan, edge, row, loads, takes_all=True)


def sharings(case: Basis) -> list[Sharing]:
    """The steel follows the assumption that is made for the breakout."""
    plan, found = case.plan, []
    for edge in plan.edges if case.has_shear else ():
        if (
            edge.sign * case.in_plane[edge.axis] > 0
            and plan.distance(edge, plan.in_shear) < case.reach
        ):
            row = row_loads(case, edge, counted_rows(case, edge)[-1])
            forces = dict(zip(row.anchors, row.on_anchors, strict=True))
            if any(forces.values()):
                found.append(Sharing([forces.get(index, 0.0) for index in plan.anchors], _ONE_ROW))
    is_twisted = case.has_shear and max(case.shears) * len(plan.in_shear) > (
        case.in_plane.resultant * (1 + ROUNDING)
    )
    return [*found, Sharing(case.shears, case.ANALYSIS)] if is_twisted or not found else found


def has_lever_arm(case: Basis) -> bool:
    return case.member.mounting == "stand-off"


def _steel(case: Basis) -> Iterator[Mode]:
    member, clause, ways = case.member, case.cite("17.7.1.2"), sharings(case)
    phi = 0.65 if case.is_ductile else 0.6
    V_sa = case.approved("V_sa")
    if V_sa is None:
        V_sa = (case.A_s if member.anchor_type == "welded-stud" else 0.6 * case.A_s) * case.f_uta
    if member.mounting == "grout":
        V_sa = (
            case.factor("k_grout", 0.8, _("Factor for the grout"), case.cite("17.7.1.2.1")) * V_sa
        )
    strength = case.design("V_sa", case.force("V_sa", V_sa, NOMINAL, clause), phi, case.steel_title)
    yield shared.on_most_sheared(case, ways, strength)
    if has_lever_arm(case):
        if member.anchor_type == "mechanical" and member.A_s is None:
            raise lacking(_("Enter the stress area of the product, for its bending."))
        M_0 = shared.bending_strength(case, case.f_uta, LEVER_ARM)
        bent = shared.with_lever_arm(case, ways, M_0, case.phi_N_sa, LEVER_ARM)
        yield bent._replace(capacity=case.design("V_sa,M", bent.capacity, phi, case.steel_title))


def _pryouts(case: Basis) -> Iterator[Mode]:
    member, plan, clause = case.member, case.plan, case.cite("17.7.3.1")
    is_shallow = case.m.h_ef < case.k.h_pry_out - ROUNDING
    k_cp = case.factor("k_cp", 1.0 if is_shallow else 2.0, _("Pry-out factor"), clause)
    resisting = [(b, tension.breakout(case, b)) for b in cones(plan, case.pry, member.h_ef)]
    if member.anchor_type == "bonded":
        adhesive = tension.Adhesive(case)
        bonded = bodies(plan, case.pry, case.mm(adhesive.c_Na))
        resisting += [(body, adhesive.strength(body)) for body in bonded]
    for body, (N_cpg, zone) in resisting:
        V_cpg = case.force("V_cpg", k_cp * N_cpg, NOMINAL, clause)
        strength = case.design("V_cpg", V_cpg, case.phi_concrete(failures.PRY_OUT))
        yield Mode(case.group_shear(body), strength, zone)


def _breakouts(case: Basis, edge: Edge) -> Iterator[Mode]:
    rows = counted_rows(case, edge)
    loaded = [row_loads(case, edge, row, (i + 1) / len(rows)) for i, row in enumerate(rows)]
    if case.member.has_bars_at(edge):
        if case.BARS_TAKE_PARALLEL_SHEAR or not any(row.parallel for row in loaded):
            raise needless(shared.REPLACED, case.cite("17.5.2.1"))
        case.c.note(
            _("The shear legs do not count for shear along their edge; the concrete takes it.")
        )
        loaded = [row._replace(normal=(0.0,) * len(row.anchors)) for row in loaded]
    if not any(row.is_loaded for row in loaded):
        raise needless(failures.AWAY_FROM_EDGE)
    for row in loaded:
        if row.is_loaded:
            for breakout in geometry.breakouts(case, row, case.cite("17.7.2.1.2")):
                yield _breakout(case, breakout)


def _breakout(case: Basis, breakout: Breakout) -> Mode:
    row, clause = breakout.row, case.cite("17.7.2.1")
    phi = case.phi_concrete(failures.EDGE[row.edge])
    V_n, V_t = geometry.row_forces(case, row, case.cite("R17.7.2.1", 1))
    V_b = _basic_breakout(case, row, breakout.c_1)
    face = geometry.face_factors(case, breakout, _NAMES, clause)
    factor = _EDGE_BARS[case.member.edge_bars] if case.member.cracked else 1.4
    title = _("Factor for cracking and edge bars")
    psi_c = case.factor("psi_c,V", factor, title, case.cite("17.7.2.5"))

    def strength(symbol: str, basic: Value, title: Text) -> Value:
        nominal = case.with_psi_a(basic * face.psi_h * face.psi_ec * psi_c, False)
        return case.design(symbol, case.force(symbol, nominal, title, clause), phi)

    towards = strength("V_cbg", V_b * face.area_ratio * face.psi_s, _("Breakout towards the edge"))
    if not row.parallel:
        return Mode(V_n, towards, face.zone)
    along = strength("V_cbg,t", 2 * V_b * face.area_ratio, _("Breakout along the edge"))
    if not row.towards:
        return Mode(V_t, along, face.zone)
    V_ua = case.force("V_ua,g", sqrt(V_n**2 + V_t**2), _("Shear on the row"), _OBLIQUE)
    oblique = V_ua / sqrt((V_n / towards) ** 2 + (V_t / along) ** 2)
    title = _("Design strength in the direction of the shear")
    return Mode(V_ua, case.force("phi V_cbg,a", oblique, title, _OBLIQUE), face.zone)


def _basic_breakout(case: Basis, row: RowShear, c_1: Value) -> Value:
    m, k, clause = case.m, case.k, case.cite("17.7.2.2.1")
    d = case.approved("d_a") or m.d
    lengths = [each for each in (case.approved("l_e"), m.h_ef, 8 * d) if each is not None]
    l_e = case.c.step("l_e", minimum(*lengths), case.units.length, _("Length in shear"), clause)
    k_v = k.k_v
    if _has_stud_breakout(case, row):
        k_v, clause = k.k_v_studs, case.cite("17.7.2.2", 1)
    coefficient = minimum(k_v * (l_e / d) ** 0.2 * sqrt(d), k.k_v_most)
    k_b = case.factor("k_b", coefficient, _("Breakout coefficient"), clause)
    V_b = k_b * case.lambda_a * sqrt(case.f_c) * c_1**1.5
    return case.force("V_b", V_b, _("Edge resistance of one anchor"), clause)


def _has_stud_breakout(case: Basis, row: RowShear) -> bool:
    m, k, plan = case.m, case.k, case.plan
    if not case.member.ticked("stud_breakout"):
        return False
    holds = bool(
        m.t_fix >= maximum(0.5 * m.d, k.stud_plate) - ROUNDING
        and least_spacing(plan, plan.anchors) >= case.mm(k.stud_spacing) - SLACK
        and row.anchors[0] in rows_from(plan, row.edge)[-1]
    )
    warning = _(
        "The higher stud breakout is not used: it needs a thick enough plate, studs 65 mm apart, "
        "and the rear row."
    )
    case.c.note(warning, not holds)
    return holds
