"""ACI 318, 17.7: how anchors share shear, and their strength in it."""

import numpy as np

from shearkey.calc import Array, Value, anywhere, assumption, maximum, minimum, sqrt
from shearkey.mechanics.anchor_plan import (
    SLACK,
    AnchorPlan,
    Anchors,
    Edge,
    least_spacing,
    rows_from,
)
from shearkey.mechanics.plate_shear import PlateShear, RowShear, elastic_eccentricity, row_shear
from shearkey.standards.aci318.anchor_design import (
    NOMINAL,
    ROUNDING,
    AciSite,
    clauses,
    design,
    with_psi_a,
)
from shearkey.standards.terms.anchor_bodies import BodySymbols, Breakout, face_factors
from shearkey.standards.terms.anchors import ONE_AT_EDGE, Mode, Sharing
from shearkey.text import Text, _

_OBLIQUE = assumption(
    _("The ratios towards and along an edge are combined as the root of the sum of their squares.")
)
_ONE_ROW = assumption(
    _(
        "Where shear points at an edge within 10 hef or 60 d, the steel of one row takes all of "
        "it, as its breakout does."
    )
)
THICK_GROUT = assumption(
    _(
        "On grout thicker than both 75 mm (3 in) and three diameters, the shear also acts with a "
        "lever arm. ACI 318 gives its factor of 0.8 no limit."
    )
)
_SYMBOLS = BodySymbols("A_Vc", "A_Vco", "psi_ed,V", "psi_ec,V")
_EDGE_BARS = {"none": 1.0, "bar": 1.2, "bar-and-stirrups": 1.4}


def is_thick_grout(*, gap: float, d: float) -> bool:
    """In mm."""
    return gap > max(76.2, 3 * d) + SLACK


def counted_rows(plan: AnchorPlan, edge: Edge, rule: str) -> list[Anchors]:
    """R17.7.2.1, by the rule front, progressive or rear. The last row takes the whole shear."""
    front, *others = rows = rows_from(plan, edge)
    if rule == "rear":
        return [rows[-1]]
    counted = [front]
    for row in others if rule == "progressive" else ():
        behind = plan.distance(edge, row) - plan.distance(edge, counted[-1])
        if behind >= plan.distance(edge, front) - SLACK:
            counted.append(row)
    return counted


def row_loads(
    plan: AnchorPlan, edge: Edge, row: Anchors, loads: PlateShear, share: float = 1.0
) -> RowShear:
    shared = loads.shared(share, plan.centroid(plan.in_shear))
    return row_shear(plan, edge, row, shared, takes_all=True)


def loaded_rows(
    plan: AnchorPlan, edge: Edge, loads: PlateShear, rule: str, elastic: Array
) -> list[RowShear]:
    """17.7.2.3.2 takes e'_V from all the anchors that are loaded towards the edge."""
    rows, e_V = counted_rows(plan, edge, rule), elastic_eccentricity(plan, edge, elastic)
    loaded = (row_loads(plan, edge, row, loads, (i + 1) / len(rows)) for i, row in enumerate(rows))
    return [row._replace(least_eccentricity=e_V) if row.anchors[1:] else row for row in loaded]


def sharings(
    site: AciSite, loads: PlateShear, elastic: Array, rule: str, reach: float
) -> list[Sharing]:
    """The steel follows the assumption that is made for the breakout. A sharing has no forces in
    the load cases where it does not apply."""
    plan, found, has_row = site.plan, [], np.zeros(elastic.shape[1:], dtype=bool)
    for edge in plan.edges:
        points_at = edge.sign * loads[edge.axis] > 0
        if anywhere(points_at) and plan.distance(edge, plan.in_shear) < reach:
            row = row_loads(plan, edge, counted_rows(plan, edge, rule)[-1], loads)
            forces = np.zeros_like(elastic)
            forces[list(row.anchors)] = row.on_anchors * points_at
            found.append(Sharing(forces, _ONE_ROW))
            has_row = has_row | forces.any(0)
    is_twisted = elastic.max(0) * len(plan.in_shear) > loads.resultant * (1 + ROUNDING)
    return [*found, Sharing(elastic * (is_twisted | ~has_row), clauses(site.standard).analysis)]


def V_sa_plain(site: AciSite, *, A_se: Value) -> Value:
    """17.7.1, steel: for an anchor with no reported value."""
    return (A_se if site.anchor.kind == "welded-stud" else 0.6 * A_se) * site.f_uta


def V_sa(site: AciSite, strength: Value, *, on_grout: bool) -> Value:
    if on_grout:
        title = _("Factor for the grout")
        strength = site.factor("k_grout", 0.8, title, site.cite("17.7.1.2.1")) * strength
    return site.force("V_sa", strength, NOMINAL, site.cite("17.7.1.2"))


def has_stud_breakout(site: AciSite, row: RowShear, *, t_fix: Value) -> bool:
    """The conditions for the higher V_b of welded studs."""
    plan = site.plan
    holds = bool(
        t_fix >= maximum(0.5 * site.anchor.d, site.constant(si=10, us=0.375)) - ROUNDING
        and least_spacing(plan, plan.anchors) >= site.mm(site.constant(si=65, us=2.5)) - SLACK
        and row.anchors[0] in rows_from(plan, row.edge)[-1]
    )
    warning = _(
        "The higher stud breakout is not used: it needs a thick enough plate, studs 65 mm apart, "
        "and the rear row."
    )
    site.c.note(warning, not holds)
    return holds


def V_b(site: AciSite, *, c_a1: Value, d_a: Value, l_e: "Value | None", studs: bool) -> Value:
    k_v, clause = site.constant(si=0.6, us=7), site.cite("17.7.2.2.1")
    lengths = [each for each in (l_e, site.anchor.h_ef, 8 * d_a) if each is not None]
    l_e = site.length("l_e", minimum(*lengths), _("Length in shear"), clause)
    if studs:
        k_v, clause = site.constant(si=0.66, us=8), site.cite("17.7.2.2.2")
    coefficient = minimum(k_v * (l_e / d_a) ** 0.2 * sqrt(d_a), site.constant(si=3.7, us=9))
    k_b = site.factor("k_b", coefficient, _("Breakout coefficient"), clause)
    return site.force("V_b", k_b * site.lambda_a * sqrt(site.f_c) * c_a1**1.5, ONE_AT_EDGE, clause)


def psi_c_V(site: AciSite, bars: str) -> Value:
    factor = _EDGE_BARS[bars] if site.anchor.cracked else 1.4
    return site.factor(
        "psi_c,V", factor, _("Factor for cracking and edge bars"), site.cite("17.7.2.5")
    )


def edge_breakout(
    site: AciSite, breakout: Breakout, V_n: Value, V_t: Value, V_b: Value, bars: str, phi: float
) -> Mode:
    """17.7.2: a row's shear towards and along an edge with `bars`, against its design strength."""
    row, clause = breakout.row, site.cite("17.7.2.1")
    face = face_factors(site, breakout, _SYMBOLS, clause)
    psi_c = psi_c_V(site, bars)

    def strength(symbol: str, basic: Value, title: Text) -> Value:
        nominal = with_psi_a(site, basic * face.psi_h * face.psi_ec * psi_c, in_tension=False)
        return design(site, symbol, site.force(symbol, nominal, title, clause), phi)

    towards = strength("V_cbg", V_b * face.area_ratio * face.psi_s, _("Breakout towards the edge"))
    if not anywhere(row.parallel):
        return Mode(V_n, towards, face.zone)
    along = strength("V_cbg,t", 2 * V_b * face.area_ratio, _("Breakout along the edge"))
    if not anywhere(row.towards):
        return Mode(V_t, along, face.zone)
    V_ua = site.force("V_ua,g", sqrt(V_n**2 + V_t**2), _("Shear on the row"), _OBLIQUE)
    oblique = V_ua / sqrt((V_n / towards) ** 2 + (V_t / along) ** 2)
    title = _("Design strength in the direction of the shear")
    return Mode(V_ua, site.force("phi V_cbg,a", oblique, title, _OBLIQUE), face.zone)


def k_cp(site: AciSite) -> Value:
    """17.7.3, pryout."""
    factor = 1.0 if site.anchor.h_ef < site.constant(si=65, us=2.5) - ROUNDING else 2.0
    return site.factor("k_cp", factor, _("Pry-out factor"), site.cite("17.7.3.1"))


def V_cpg(site: AciSite, *, k_cp: Value, N_cpg: Value) -> Value:
    return site.force("V_cpg", k_cp * N_cpg, NOMINAL, site.cite("17.7.3.1"))
