"""What the engineer enters for a corbel."""

from collections.abc import Iterator

from shearkey.inputs import (
    FACTORS,
    LOADING,
    MATERIALS,
    OPTIONS,
    REINFORCEMENT,
    Group,
    Inputs,
    Problem,
    Record,
    choice,
    factor,
    number,
    preset,
    switch,
)
from shearkey.member import code_inputs
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import EN, NBR, RESEARCH, STIRRUPS, under
from shearkey.text import Text, _, verbatim
from shearkey.units import DEG, MM, MM_SMALL, MPA, ONE, N, Quantity

ANCHORAGE = Group(_("Anchorage of the tie"), folded=True)

_FAMILIES = {"en": ("en1992",), "aci": ("aci", "pci"), "nbr": ("nbr", "machado")}
_AMERICAN = under(*_FAMILIES["aci"])
_BRAZILIAN = under(*_FAMILIES["nbr"])
_THE_CODES_LEAST = _("the code's least")
_MOST_FORCE = 1e8

JOINTS = {
    "monolithic": _("Monolithic"),
    "rough": _("Rough joint"),
    "smooth": _("Smooth joint"),
    "steel": _("Steel with studs"),
}
BEARINGS = {
    "elastomer": _("Elastomeric pad"),
    "ptfe": _("PTFE pad"),
    "steel": _("Unwelded steel plates"),
    "concrete-steel": _("Concrete on steel plate"),
    "mortar": _("Mortar bed"),
    "dry": _("Dry joint"),
    "restrained": _("Welded or grouted"),
    "analysed": _("H from analysis"),
}
PRODUCTION = {
    "in-place": _("Cast in place"),
    "precast": _("Precast"),
    "factory": _("Factory-made"),
}
PLOTTED_LAWS = {
    "machado-pimenta-ultimate": _("Machado–Pimenta, mean"),
    "machado-pimenta-design": _("Machado–Pimenta, design"),
    "walraven-1987-mean": _("Walraven, mean"),
    "walraven-1987-characteristic": _("Walraven, 5 % fractile"),
    "shear-friction-classic": _("Classical shear friction"),
    "aci318-95": verbatim("ACI 318-95"),
    "mattock-1976": verbatim("Mattock (1976)"),
    "hermansen-cowan-1974": verbatim("Hermansen–Cowan (1974)"),
    "nbr9062-1985": verbatim("NBR 9062:1985"),
}


def family_of(code: str) -> str:
    """Whose rules of detailing apply: "en", "aci" or "nbr"."""
    return next(family for family, prefixes in _FAMILIES.items() if code.startswith(prefixes))


def _is_bent_in_column(corbel: "Corbel") -> bool:
    return not corbel.twin


def _is_aci_hook(corbel: "Corbel") -> bool:
    return _AMERICAN(corbel) and not corbel.twin


# fmt: off
class Corbel(Inputs):
    code: str = "en1992-2004-stm"

    b: float = number("b", _("Width"), MM, 400, (100, 3000),
        help=_("Width of the corbel; for a ledge, of the strip considered."))
    h: float = number("h", _("Depth at the column"), MM, 500, (100, 3000),
        help=_("Overall depth at the column face."))
    h_tip: float = number("h_tip", _("Depth at the tip"), MM, 300, (50, 3000),
        help=_("Depth at the free end. The soffit runs straight from there to the column."))
    L: float = number("L", _("Projection"), MM, 400, (50, 3000),
        help=_("From the column face to the free end."))
    a: float = number("a", _("Distance to the load"), MM, 200, (10, 3000),
        help=_("From the column face to the line of V, erection tolerance included."))
    l_p: float = number("l_p", _("Bearing length"), MM, 150, (10, 2000),
        help=_("Of the pad or plate, along the projection."))
    b_p: float = number("b_p", _("Bearing width"), MM, 300, (10, 3000),
        help=_("Of the pad or plate, across the corbel."))
    t: float = number("t", _("Bearing thickness"), MM, 10, (0, 150),
        help=_("Height above the concrete at which H acts."))
    cover: float = number("c", _("Cover"), MM, 30, (15, 100),
        help=_("To the outside of the stirrups."))
    h_col: float = number("h_col", _("Column depth"), MM, 400, (100, 5000),
        help=_("In the direction of the corbel. The tie is anchored within it."))
    b_col: float | None = number("b_col", _("Column width"), MM, None, (100, 10000),
        blank=_("as the corbel"), when=_is_bent_in_column,
        help=_("A wider column, with the corbel at its middle, gives the hooks more side cover."))
    twin: bool = switch(_("Twin corbels"), False,
        help=_("A like corbel stands on the opposite face, and one tie runs through both."))
    joint: str = choice(_("Column face"), JOINTS, "monolithic",
        help=_("Cast with the column, or against hardened concrete or steel. Rough means ridges of "
               "6 mm (ACI), or 5 mm in every 30 mm (NBR)."))

    f_ck: float = number("f_ck", _("Concrete strength"), MPA, 35, (12, 100),
        group=MATERIALS, catalogue=CONCRETE,
        help=_("Characteristic or specified cylinder strength; at a joint, the lower of the two."))
    f_yk: float = number("f_yk", _("Steel of the tie"), MPA, 500, (250, 600),
        group=MATERIALS, catalogue=STEEL, help=_("Characteristic or specified yield strength."))
    f_ywk: float | None = number("f_ywk", _("Steel of the stirrups"), MPA, None, (250, 600),
        group=MATERIALS, catalogue=STEEL, blank=_("as the tie"),
        help=_("Characteristic or specified yield strength."))
    d_g: float = number("d_g", _("Aggregate size"), MM_SMALL, 19, (8, 40), group=MATERIALS,
        help=_("The largest size. It sets the clear gap between bars."))
    lambda_: float = code_inputs.lightweight_factor()

    bar: float = number("⌀", _("Tie bar diameter"), MM_SMALL, 16, (8, 32.3),
        group=REINFORCEMENT, catalogue=BARS, help=_("The main bars, at the top of the corbel."))
    bars: int = number("n", _("Number of tie bars"), ONE, 5, (2, 60),
        group=REINFORCEMENT, integer=True, help=_("In all layers. A loop counts as two bars."))
    layers: int = number("n_l", _("Layers of tie bars"), ONE, 1, (1, 3),
        group=REINFORCEMENT, integer=True,
        help=_("The bars are shared evenly between layers at the least clear gap."))
    front: str = choice(_("At the tip"),
        {"welded": _("Welded cross bar"), "loops": _("Horizontal loops")}, "welded",
        group=REINFORCEMENT,
        help=_("A cross bar at least as thick as the tie, welded for its full strength; or loops, "
               "nested one inside another."))
    d: float | None = number("d", _("Effective depth"), MM, None, (40, 3000),
        group=REINFORCEMENT, blank=_("from the bars"),
        help=_("At the column face. Enter it only to place the tie lower than the bars allow."))

    stirrup: float = number("⌀_w", _("Stirrup diameter"), MM_SMALL, 8, (5, 16),
        group=STIRRUPS, catalogue=BARS, help=_("Of the stitches and the vertical stirrups."))
    legs: int = number("n_w", _("Legs of each stirrup"), ONE, 2, (2, 6),
        group=STIRRUPS, integer=True, help=_("At each level or section. All are closed stirrups."))
    stitches: int = number("n_h", _("Stitches"), ONE, 4, (0, 60), group=STIRRUPS, integer=True,
        help=_("Levels of horizontal stirrups, spread evenly over 2d/3 below the tie."))
    lower_stitches: int = number("n_h,low", _("Stitches, lower third"), ONE, 2, (0, 30),
        group=STIRRUPS, integer=True, help=_("Levels of horizontal stirrups in the lowest d/3."))
    links: int = number("n_v", _("Vertical stirrups"), ONE, 3, (0, 60),
        group=STIRRUPS, integer=True,
        help=_("Spread over the projection; under EN 1992 with a ≥ h/2, between the column face "
               "and the bearing."))
    splitting_bars: int = number("n_t", _("Splitting bars"), ONE, 0, (0, 30),
        group=STIRRUPS, integer=True, when=NBR,
        help=_("Bars of the stirrup diameter across the corbel, under a narrow bearing."))
    hanger: float = number("⌀_sus", _("Hanger diameter"), MM_SMALL, 10, (5, 25),
        group=STIRRUPS, catalogue=BARS, when=lambda m: m.hung,
        help=_("Of the stirrups that lift a hung load to the top."))
    hangers: int = number("n_sus", _("Hanger stirrups"), ONE, 0, (0, 60),
        group=STIRRUPS, integer=True, when=lambda m: m.hung,
        help=_("Within the bearing length, in addition to the vertical stirrups."))

    hung: bool = switch(_("Indirect (hung) load"), False, group=LOADING,
        help=_("The load enters low in the corbel instead of bearing on its top."))
    least_H_ratio: float = factor("k_H", _("Least H/V"), 0.2, (0, 1),
        group=LOADING, when=lambda m: not NBR(m),
        help=_("H is raised to this share of V. Lower it only for a bearing detailed or analysed "
               "for less."))
    R_sustained: float | None = number("R_sus", _("Sustained reaction on pad"), N, None,
        (0, _MOST_FORCE), group=LOADING, when=_AMERICAN, blank=_("no pad"),
        help=_("Unfactored. On a bearing pad H is at least 0.2 × 1.6 times this."))
    H_slip: float | None = number("H_slip", _("Force at which it slips"), N, None,
        (0, _MOST_FORCE), group=LOADING, blank=_("not known"),
        when=lambda m: _AMERICAN(m) and m.R_sustained is not None,
        help=_("The most that the pad can transmit, unfactored, as found by tests."))
    bearing: str = choice(_("Type of bearing"), BEARINGS, "elastomer", group=LOADING, when=NBR,
        help=_("It sets the least H/V. A welded or grouted bearing needs H from an analysis."))
    gamma_n_included: bool = switch(_("Loads include γn"), False, group=LOADING, when=_BRAZILIAN,
        help=_("Otherwise V and H are multiplied by the additional factor γn."))
    production: str = choice(_("Production"), PRODUCTION, "in-place",
        group=LOADING, when=lambda m: _BRAZILIAN(m) and not m.gamma_n_included,
        help=_("It sets the additional factor γn."))
    permanent_dominant: bool = switch(_("Permanent load dominant"), False, group=LOADING,
        when=lambda m: NBR(m) and not m.gamma_n_included and m.production != "in-place",
        help=_("It lowers γn by 0.1 for precast work."))

    mandrel: float | None = number("⌀_m", _("Mandrel in the column"), MM_SMALL, None, (20, 1500),
        group=ANCHORAGE, blank=_THE_CODES_LEAST, when=_is_bent_in_column,
        help=_("Inside diameter of the bend where the tie turns down at the far face."))
    tail: float | None = number("l_tail", _("Leg down the column"), MM, None, (0, 3000),
        group=ANCHORAGE, blank=_THE_CODES_LEAST, when=_is_bent_in_column,
        help=_("Straight length after the bend."))
    loop_mandrel: float | None = number("⌀_m,loop", _("Mandrel of the loops"), MM_SMALL, None,
        (20, 1500), group=ANCHORAGE, blank=_THE_CODES_LEAST, when=lambda m: m.front == "loops",
        help=_("Inside diameter of the bends at the tip."))
    bond: str = choice(_("Bond of the tie"),
        {"by-depth": _("From the depth"), "good": _("Good bond"), "poor": _("Poor bond")},
        "by-depth", group=ANCHORAGE, when=lambda m: not _AMERICAN(m),
        help=_("From the depth: poor when the corbel is deeper than 250 mm."))
    alpha_column: float = factor("alpha_col", _("Factor α in the column"), 1.0, (0.49, 1),
        group=ANCHORAGE, when=lambda m: EN(m) and not m.twin,
        help=_("The product α1 α2 α3 α4 α5 of EN 1992-1-1 Table 8.2."))
    alpha_loop: float = factor("alpha_loop", _("Factor α at the loops"), 1.0, (0.49, 1),
        group=ANCHORAGE, when=lambda m: EN(m) and m.front == "loops",
        help=_("The product α1 α2 α3 α4 α5 of EN 1992-1-1 Table 8.2."))
    epoxy: bool = switch(_("Epoxy-coated bars"), False, group=ANCHORAGE, when=_is_aci_hook,
        help=_("Coating lengthens the hook by 20 %."))
    hooks_confined: bool = switch(_("Hooks confined by ties"), False,
        group=ANCHORAGE, when=_is_aci_hook,
        help=_("Column ties round the hooks have at least 0.4 of the hooked bars' area."))
    hooks_in_core: bool = switch(_("Hooks in the column core"), False,
        group=ANCHORAGE, when=_is_aci_hook,
        help=_("The hooks end inside the column's bars and ties."))

    aci_edition: str = code_inputs.aci_edition(_AMERICAN)
    beta_c: float = factor("beta_c", _("Confinement of the bearing"), 1.0, (1, 2),
        group=OPTIONS, when=_AMERICAN,
        help=_("√(A2/A1). Above 1 only where concrete surrounds the bearing on all sides."))
    beta_s: float = factor("beta_s", _("Strut coefficient"), 0.75, (0.4, 0.75),
        group=OPTIONS, when=under("aci318-19-stm"),
        help=_("0.75 for an interior strut crossed by distributed steel, which is checked."))

    national_values: None = preset(_("National values"),
        {"CEN": {"gamma_c": 1.5, "gamma_s": 1.15, "alpha_cc": 1.0, "k_1_node": 1.0,
                 "k_2_node": 0.85, "k_1_links": 0.25, "k_2_links": 0.5},
         "UK": {"gamma_c": 1.5, "gamma_s": 1.15, "alpha_cc": 0.85, "k_1_node": 1.0,
                "k_2_node": 0.85, "k_1_links": 0.5, "k_2_links": 0.5}},
        group=FACTORS, when=EN, help=_("Fills in the factors below; CEN is the recommended set."))
    gamma_c: float = code_inputs.concrete_factor(1.5, EN)
    gamma_s: float = code_inputs.steel_factor(1.15, EN)
    alpha_cc: float = code_inputs.long_term_factor(EN)
    alpha_ct: float = code_inputs.long_term_tension_factor(EN)
    k_1_node: float = factor("k_1", _("Node without a tie"), 1.0, (0.5, 1.2), when=EN,
        help=_("k1 of 6.5.4(4), for the node in the column."))
    k_2_node: float = factor("k_2", _("Node with one tie"), 0.85, (0.5, 1), when=EN,
        help=_("k2 of 6.5.4(4), for the node under the bearing."))
    k_1_links: float = factor("k_1,J", _("Share for stitches"), 0.25, (0.1, 1), when=EN,
        help=_("k1 of J.3(2): the horizontal links as a share of the tie."))
    k_2_links: float = factor("k_2,J", _("Share for vertical links"), 0.5, (0.1, 1), when=EN,
        help=_("k2 of J.3(3): the share of V that the vertical links carry."))
    brazilian_values: None = preset(_("Partial factors"),
        {"NBR 6118": {"gamma_c_nbr": 1.4, "gamma_s_nbr": 1.15},
         "NBR 9062 8.1": {"gamma_c_nbr": 1.3, "gamma_s_nbr": 1.1}},
        group=FACTORS, when=_BRAZILIAN,
        help=_("The lower factors of NBR 9062 8.1 are only for factory quality control."))
    gamma_c_nbr: float = code_inputs.concrete_factor(1.4, _BRAZILIAN)
    gamma_s_nbr: float = code_inputs.steel_factor(1.15, _BRAZILIAN)

    friction: float = number("mu", _("Friction, modified law"), ONE, 0.8, (0.1, 2), group=RESEARCH,
        help=_("For the estimates by modified shear friction. No code uses it."))
    cohesion: float = number("c_0", _("Cohesion, modified law"), MPA, 2.75, (0, 10), group=RESEARCH,
        help=_("For the estimates by modified shear friction. No code uses it."))
    stitch_angle: float = number("beta", _("Slope of the stitches"), DEG, 0, (0, 90),
        group=RESEARCH,
        help=_("To the horizontal, in the sense that slip stretches them. Only the two estimates "
               "for inclined steel use it; the codes take the stitches as horizontal."))
    plotted_law: str = choice(_("Law to plot against tests"), PLOTTED_LAWS,
        "machado-pimenta-ultimate", group=RESEARCH,
        help=_("For the chart of test over prediction."))
    # fmt: on

    @property
    def family(self) -> str:
        return family_of(self.code)

    @property
    def inch_pound(self) -> bool:
        return _AMERICAN(self) and self.aci_edition == "us"

    @property
    def is_lightweight(self) -> bool:
        return bool(self.lambda_ < 1)

    @property
    def fits_column(self) -> bool:
        return self.twin or self.b_col is None or self.b_col >= self.b

    @property
    def has_loops(self) -> bool:
        return self.front == "loops"

    @property
    def bars_by_layer(self) -> tuple[int, ...]:
        """From the top down. Both bars of a loop lie in one layer."""
        together = 2 if self.has_loops else 1
        each, spare = divmod(self.bars // together, self.layers)
        return tuple(together * (each + (layer < spare)) for layer in range(self.layers))

    def problems(self) -> Iterator[Problem]:
        for name, is_wrong, message in (*self._outline_rules(), *self._tie_rules()):
            if is_wrong:
                yield Problem((name,), message)

    def _outline_rules(self) -> tuple[tuple[str, bool, Text], ...]:
        reach = self.a + self.l_p / 2
        overhang = _("The bearing passes the tip: give at least {L}.", L=Quantity(reach, MM))
        return (
            ("h_tip", self.h_tip > self.h, _("The tip cannot be deeper than the root.")),
            ("b_p", self.b_p > self.b, _("The bearing is wider than the corbel.")),
            ("a", self.a < self.l_p / 2, _("The bearing would reach into the column.")),
            ("L", self.L < reach - 1e-6, overhang),
            ("L", self.L <= self.cover, _("The cover takes up the whole projection.")),
            ("h_col", self.h_col <= 2 * self.cover, _("The cover takes up the whole column.")),
        )

    def _tie_rules(self) -> tuple[tuple[str, bool, Text], ...]:
        edge = self.cover + self.stirrup + self.bar
        # The widest gap of any code, so that a change of code keeps the member valid.
        lowest = edge + (self.layers - 1) * (self.bar + max(25.4, self.bar, self.d_g + 5))
        entered = self.d is not None
        below_top = self.h - (self.d or 0)
        return (
            ("b", self.b < 2 * edge, _("Too narrow for the cover, a stirrup and two tie bars.")),
            ("bars", self.has_loops and self.bars % 2 == 1, _("Loops need an even number.")),
            ("layers", self.bars < 2 * self.layers, _("Each layer needs at least two bars.")),
            ("h_tip", lowest > self.h_tip, _("The tie would lie below the concrete at the tip.")),
            ("d", entered and below_top <= 0, _("Must be less than the depth at the column.")),
            (
                "d",
                entered and below_top > self.h_tip,
                _("The tie would lie below the concrete at the tip."),
            ),
        )


class Loads(Record):
    V: float = number(
        "V",
        _("Vertical load"),
        N,
        400e3,
        (1, _MOST_FORCE),
        aliases=("Vd", "VEd", "Vu", "Vsd", "Fd", "FEd", "Vertical", "Reaction", "Reação"),
        required=True,
        help=_("Design value, downward."),
    )
    H: float = number(
        "H",
        _("Horizontal load"),
        N,
        0,
        (-_MOST_FORCE, _MOST_FORCE),
        aliases=("Hd", "HEd", "Hu", "Hsd", "Nuc", "Horizontal"),
        help=_("Design value, positive away from the column. The code's least H still applies."),
    )
