"""What the engineer enters for a corbel."""

from collections.abc import Iterator
from functools import partial

from shearkey.elements.corbel.inputs import hints
from shearkey.inputs import (
    FACTORS,
    LOADING,
    MATERIALS,
    OPTIONS,
    REINFORCEMENT,
    Group,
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
from shearkey.member.factors import (
    FollowsAnnex,
    MaterialFactors,
    NominalAreas,
    used_only,
)
from shearkey.text import Text, _, verbatim
from shearkey.units import DEG, MM, MM_SMALL, MPA, ONE, N, Quantity

ANCHORAGE = Group(_("Anchorage of the tie"), folded=True)

_FAMILIES = {"en": ("en1992",), "aci": ("aci", "pci"), "nbr": ("nbr", "machado")}
_AMERICAN = under(*_FAMILIES["aci"])
_BRAZILIAN = under(*_FAMILIES["nbr"])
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
_FRONTS = {"welded": _("Welded cross bar"), "loops": _("Horizontal loops")}
_BONDS = {"by-depth": _("From the depth"), "good": _("Good bond"), "poor": _("Poor bond")}
_CEN = {"gamma_c": 1.5, "gamma_s": 1.15, "alpha_cc": 1.0}
_CEN |= {"k_1_node": 1.0, "k_2_node": 0.85, "k_1_links": 0.25, "k_2_links": 0.5}
_NATIONAL = {"CEN": _CEN, "UK": _CEN | {"alpha_cc": 0.85, "k_1_links": 0.5}}
_BRAZILIAN_FACTORS = {
    "NBR 6118": {"gamma_c_nbr": 1.4, "gamma_s_nbr": 1.15},
    "NBR 9062 8.1": {"gamma_c_nbr": 1.3, "gamma_s_nbr": 1.1},
}


def _is_bent_in_column(corbel: "Corbel") -> bool:
    return not corbel.twin


def _is_aci_hook(corbel: "Corbel") -> bool:
    return _AMERICAN(corbel) and not corbel.twin


def _has_pad(corbel: "Corbel") -> bool:
    return _AMERICAN(corbel) and corbel.R_sustained is not None


def _needs_gamma_n(corbel: "Corbel") -> bool:
    return _BRAZILIAN(corbel) and not corbel.gamma_n_included


def _is_precast(corbel: "Corbel") -> bool:
    return NBR(corbel) and not corbel.gamma_n_included and corbel.production != "in-place"


_material, _research = partial(number, group=MATERIALS), partial(number, group=RESEARCH)
_of_tie = partial(number, group=REINFORCEMENT)
_tie_count = partial(_of_tie, integer=True)
_stirrup_size = partial(number, group=STIRRUPS, catalogue=BARS)
_stirrup_count = partial(number, group=STIRRUPS, integer=True)
_loading = partial(switch, default=False, group=LOADING)
_pad_force = partial(number, unit=N, default=None, limits=(0, _MOST_FORCE), group=LOADING)
_of_bend = partial(number, group=ANCHORAGE, blank=_("the code's least"))
_mandrel = partial(_of_bend, unit=MM_SMALL, default=None, limits=(20, 1500))
_alpha = partial(factor, default=1.0, limits=(0.49, 1), group=ANCHORAGE)
_of_hook = partial(switch, default=False, group=ANCHORAGE, when=_is_aci_hook)
_option = partial(factor, group=OPTIONS)


class Corbel(MaterialFactors, NominalAreas, FollowsAnnex):
    phi_aci: float = used_only("phi_aci")
    gamma_c_nbr: float = used_only("gamma_c_nbr", _BRAZILIAN)
    gamma_s_nbr: float = used_only("gamma_s_nbr", _BRAZILIAN)
    code: str = "en1992-2004-stm"

    b: float = number("b", _("Width"), MM, 400, (100, 3000), help=hints.WIDTH)
    h: float = number("h", _("Depth at the column"), MM, 500, (100, 3000), help=hints.DEPTH)
    h_tip: float = number("h_tip", _("Depth at the tip"), MM, 300, (50, 3000), help=hints.TIP_DEPTH)
    L: float = number("L", _("Projection"), MM, 400, (50, 3000), help=hints.PROJECTION)
    a: float = number("a", _("Distance to the load"), MM, 200, (10, 3000), help=hints.DISTANCE)
    l_p: float = number("l_p", _("Bearing length"), MM, 150, (10, 2000), help=hints.BEARING_LENGTH)
    b_p: float = number("b_p", _("Bearing width"), MM, 300, (10, 3000), help=hints.BEARING_WIDTH)
    t: float = number("t", _("Bearing thickness"), MM, 10, (0, 150), help=hints.BEARING_THICKNESS)
    cover: float = number("c", _("Cover"), MM, 30, (15, 100), help=hints.COVER)
    h_col: float = number("h_col", _("Column depth"), MM, 400, (100, 5000), help=hints.COLUMN_DEPTH)
    b_col: float | None = number(
        "b_col",
        _("Column width"),
        MM,
        None,
        (100, 10000),
        blank=_("as the corbel"),
        when=_is_bent_in_column,
        help=hints.COLUMN_WIDTH,
    )
    twin: bool = switch(_("Twin corbels"), False, help=hints.TWIN)
    joint: str = choice(_("Column face"), JOINTS, "monolithic", help=hints.JOINT)

    f_ck: float = _material(
        "f_ck", _("Concrete strength"), MPA, 35, (12, 100), catalogue=CONCRETE, help=hints.CONCRETE
    )
    f_yk: float = _material(
        "f_yk", _("Steel of the tie"), MPA, 500, (250, 600), catalogue=STEEL, help=hints.STEEL
    )
    f_ywk: float | None = _material(
        "f_ywk",
        _("Steel of the stirrups"),
        MPA,
        None,
        (250, 600),
        catalogue=STEEL,
        blank=_("as the tie"),
        help=hints.STEEL,
    )
    d_g: float = _material("d_g", _("Aggregate size"), MM_SMALL, 19, (8, 40), help=hints.AGGREGATE)
    lambda_: float = code_inputs.lightweight_factor()

    bar: float = _of_tie(
        "⌀", _("Tie bar diameter"), MM_SMALL, 16, (8, 32.3), catalogue=BARS, help=hints.BAR
    )
    bars: int = _tie_count("n", _("Number of tie bars"), ONE, 5, (2, 60), help=hints.BARS)
    layers: int = _tie_count("n_l", _("Layers of tie bars"), ONE, 1, (1, 3), help=hints.LAYERS)
    front: str = choice(_("At the tip"), _FRONTS, "welded", group=REINFORCEMENT, help=hints.FRONT)
    d: float | None = _of_tie(
        "d",
        _("Effective depth"),
        MM,
        None,
        (40, 3000),
        blank=_("from the bars"),
        help=hints.EFFECTIVE_DEPTH,
    )

    stirrup: float = _stirrup_size(
        "⌀_w", _("Stirrup diameter"), MM_SMALL, 8, (5, 16), help=hints.STIRRUP
    )
    legs: int = _stirrup_count("n_w", _("Legs of each stirrup"), ONE, 2, (2, 6), help=hints.LEGS)
    stitches: int = _stirrup_count("n_h", _("Stitches"), ONE, 4, (0, 60), help=hints.STITCHES)
    lower_stitches: int = _stirrup_count(
        "n_h,low", _("Stitches, lower third"), ONE, 2, (0, 30), help=hints.LOWER_STITCHES
    )
    links: int = _stirrup_count("n_v", _("Vertical stirrups"), ONE, 3, (0, 60), help=hints.LINKS)
    splitting_bars: int = _stirrup_count(
        "n_t", _("Splitting bars"), ONE, 0, (0, 30), when=NBR, help=hints.SPLITTING_BARS
    )
    hanger: float = _stirrup_size(
        "⌀_sus",
        _("Hanger diameter"),
        MM_SMALL,
        10,
        (5, 25),
        when=lambda m: m.hung,
        help=hints.HANGER,
    )
    hangers: int = _stirrup_count(
        "n_sus", _("Hanger stirrups"), ONE, 0, (0, 60), when=lambda m: m.hung, help=hints.HANGERS
    )

    hung: bool = _loading(_("Indirect (hung) load"), help=hints.HUNG)
    least_H_ratio: float = factor(
        "k_H",
        _("Least H/V"),
        0.2,
        (0, 1),
        group=LOADING,
        when=lambda m: not NBR(m),
        help=hints.LEAST_H_RATIO,
    )
    R_sustained: float | None = _pad_force(
        "R_sus",
        _("Sustained reaction on pad"),
        when=_AMERICAN,
        blank=_("no pad"),
        help=hints.R_SUSTAINED,
    )
    H_slip: float | None = _pad_force(
        "H_slip",
        _("Force at which it slips"),
        blank=_("not known"),
        when=_has_pad,
        help=hints.H_SLIP,
    )
    bearing: str = choice(
        _("Type of bearing"), BEARINGS, "elastomer", group=LOADING, when=NBR, help=hints.BEARING
    )
    gamma_n_included: bool = _loading(
        _("Loads include γn"), when=_BRAZILIAN, help=hints.GAMMA_N_INCLUDED
    )
    production: str = choice(
        _("Production"),
        PRODUCTION,
        "in-place",
        group=LOADING,
        when=_needs_gamma_n,
        help=hints.PRODUCTION,
    )
    permanent_dominant: bool = _loading(
        _("Permanent load dominant"), when=_is_precast, help=hints.PERMANENT_DOMINANT
    )

    mandrel: float | None = _mandrel(
        "⌀_m", _("Mandrel in the column"), when=_is_bent_in_column, help=hints.MANDREL
    )
    tail: float | None = _of_bend(
        "l_tail",
        _("Leg down the column"),
        MM,
        None,
        (0, 3000),
        when=_is_bent_in_column,
        help=hints.TAIL,
    )
    loop_mandrel: float | None = _mandrel(
        "⌀_m,loop",
        _("Mandrel of the loops"),
        when=lambda m: m.front == "loops",
        help=hints.LOOP_MANDREL,
    )
    bond: str = choice(
        _("Bond of the tie"),
        _BONDS,
        "by-depth",
        group=ANCHORAGE,
        when=lambda m: not _AMERICAN(m),
        help=hints.BOND,
    )
    alpha_column: float = _alpha(
        "alpha_col",
        _("Factor α in the column"),
        when=lambda m: EN(m) and not m.twin,
        help=hints.ALPHA,
    )
    alpha_loop: float = _alpha(
        "alpha_loop",
        _("Factor α at the loops"),
        when=lambda m: EN(m) and m.front == "loops",
        help=hints.ALPHA,
    )
    epoxy: bool = _of_hook(_("Epoxy-coated bars"), help=hints.EPOXY)
    hooks_confined: bool = _of_hook(_("Hooks confined by ties"), help=hints.HOOKS_CONFINED)
    hooks_in_core: bool = _of_hook(_("Hooks in the column core"), help=hints.HOOKS_IN_CORE)

    aci_edition: str = code_inputs.aci_edition(_AMERICAN)
    beta_c: float = _option(
        "beta_c", _("Confinement of the bearing"), 1.0, (1, 2), when=_AMERICAN, help=hints.BETA_C
    )
    beta_s: float = _option(
        "beta_s",
        _("Strut coefficient"),
        0.75,
        (0.4, 0.75),
        when=under("aci318-19-stm"),
        help=hints.BETA_S,
    )

    national_values: None = preset(
        _("National values"), _NATIONAL, group=FACTORS, when=EN, help=hints.NATIONAL_VALUES
    )
    k_1_node: float = factor(
        "k_1", _("Node without a tie"), 1.0, (0.5, 1.2), when=EN, help=hints.K_1_NODE
    )
    k_2_node: float = factor(
        "k_2", _("Node with one tie"), 0.85, (0.5, 1), when=EN, help=hints.K_2_NODE
    )
    k_1_links: float = factor(
        "k_1,J", _("Share for stitches"), 0.25, (0.1, 1), when=EN, help=hints.K_1_LINKS
    )
    k_2_links: float = factor(
        "k_2,J", _("Share for vertical links"), 0.5, (0.1, 1), when=EN, help=hints.K_2_LINKS
    )
    brazilian_values: None = preset(
        _("Partial factors"),
        _BRAZILIAN_FACTORS,
        group=FACTORS,
        when=_BRAZILIAN,
        help=hints.BRAZILIAN_VALUES,
    )

    friction: float = _research(
        "mu", _("Friction, modified law"), ONE, 0.8, (0.1, 2), help=hints.MODIFIED_LAW
    )
    cohesion: float = _research(
        "c_0", _("Cohesion, modified law"), MPA, 2.75, (0, 10), help=hints.MODIFIED_LAW
    )
    stitch_angle: float = _research(
        "beta", _("Slope of the stitches"), DEG, 0, (0, 90), help=hints.STITCH_ANGLE
    )
    plotted_law: str = choice(
        _("Law to plot against tests"),
        PLOTTED_LAWS,
        "machado-pimenta-ultimate",
        group=RESEARCH,
        help=hints.PLOTTED_LAW,
    )

    @property
    def family(self) -> str:
        """Whose rules of detailing apply: "en", "aci" or "nbr"."""
        return next(name for name, prefixes in _FAMILIES.items() if self.code.startswith(prefixes))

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
        outside = _("The tie would lie below the concrete at the tip.")
        return (
            ("b", self.b < 2 * edge, _("Too narrow for the cover, a stirrup and two tie bars.")),
            ("bars", self.has_loops and self.bars % 2 == 1, _("Loops need an even number.")),
            ("layers", self.bars < 2 * self.layers, _("Each layer needs at least two bars.")),
            ("h_tip", lowest > self.h_tip, outside),
            ("d", entered and below_top <= 0, _("Must be less than the depth at the column.")),
            ("d", entered and below_top > self.h_tip, outside),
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
