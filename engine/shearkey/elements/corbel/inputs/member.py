"""The fields of a corbel."""

from collections.abc import Iterator
from functools import partial

from shearkey.calc import value_of
from shearkey.elements.corbel.inputs import hints, options
from shearkey.elements.corbel.inputs.loads import MOST_FORCE
from shearkey.elements.corbel.inputs.outline import Outline, is_bent_in_column
from shearkey.elements.corbel.inputs.parameters import Parameters
from shearkey.elements.corbel.inputs.seat import Seat, carries_precast, is_by_code
from shearkey.inputs import (
    FACTORS,
    LOADING,
    MATERIALS,
    OPTIONS,
    REINFORCEMENT,
    Group,
    Problem,
    choice,
    elsewhere,
    factor,
    number,
    preset,
    switch,
)
from shearkey.member import code_inputs
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import EN, NBR, STIRRUPS, under
from shearkey.member.factors import (
    FollowsAnnex,
    MaterialFactors,
    NominalAreas,
    used_only,
)
from shearkey.text import Text, _
from shearkey.units import MM, MM_SMALL, MPA, ONE, N

ANCHORAGE = Group(_("Anchorage of the tie"), folded=True)

_FAMILIES = {"en": ("en1992",), "aci": ("aci", "pci"), "nbr": ("nbr", "machado")}
_AMERICAN = under(*_FAMILIES["aci"])
_BRAZILIAN = under(*_FAMILIES["nbr"])


def _is_aci_hook(corbel: "Corbel") -> bool:
    return _AMERICAN(corbel) and not corbel.twin


def _has_pad(corbel: "Corbel") -> bool:
    return _AMERICAN(corbel) and corbel.R_sustained is not None


def _needs_gamma_n(corbel: "Corbel") -> bool:
    return _BRAZILIAN(corbel) and not corbel.gamma_n_included


def _is_precast(corbel: "Corbel") -> bool:
    return NBR(corbel) and not corbel.gamma_n_included and corbel.production != "in-place"


_material = partial(number, group=MATERIALS)
_of_tie = partial(number, group=REINFORCEMENT)
_tie_count = partial(_of_tie, integer=True)
_stirrup_size = partial(number, group=STIRRUPS, catalogue=BARS)
_stirrup_count = partial(number, group=STIRRUPS, integer=True)
_loading = partial(switch, default=False, group=LOADING)
_pad_force = partial(
    number, unit=N, default=None, limits=(0, MOST_FORCE), group=LOADING, is_load=True
)
_of_bend = partial(number, group=ANCHORAGE, blank=_("the code's least"))
_mandrel = partial(_of_bend, unit=MM_SMALL, default=None, limits=(20, 1500))
_alpha = partial(factor, default=1.0, limits=(0.49, 1), group=ANCHORAGE)
_of_hook = partial(switch, default=False, group=ANCHORAGE, when=_is_aci_hook)
_option = partial(factor, group=OPTIONS)


class Corbel(Parameters, Seat, Outline, MaterialFactors, NominalAreas, FollowsAnnex):
    phi_aci: float = used_only("phi_aci", _AMERICAN)
    gamma_c_nbr: float = used_only("gamma_c_nbr", _BRAZILIAN)
    gamma_s_nbr: float = used_only("gamma_s_nbr", _BRAZILIAN)
    code: str = "en1992-2004-stm"

    f_ck: float = _material(
        "f_ck",
        _("Concrete strength"),
        MPA,
        35,
        (12, 100),
        catalogue=CONCRETE,
        follows="f_ck",
        american=("f'_c", None),
        help=hints.CONCRETE,
    )
    f_yk: float = _material(
        "f_yk",
        _("Steel of the tie"),
        MPA,
        500,
        (250, 600),
        catalogue=STEEL,
        follows="f_yk",
        american=("f_y", None),
        help=hints.STEEL,
    )
    f_ywk: float | None = _material(
        "f_ywk",
        _("Steel of the stirrups"),
        MPA,
        None,
        (250, 600),
        catalogue=STEEL,
        blank=_("as the tie"),
        american=("f_yt", None),
        help=hints.STEEL,
    )
    d_g: float = _material("d_g", _("Aggregate size"), MM_SMALL, 19, (8, 40), help=hints.AGGREGATE)
    lambda_: float = code_inputs.lightweight_factor()

    bar: float = _of_tie(
        "⌀",
        _("Tie bar diameter"),
        MM_SMALL,
        16,
        (8, 32.3),
        catalogue=BARS,
        american=("d_b", None),
        help=hints.BAR,
    )
    bars: int = _tie_count("n", _("Number of tie bars"), ONE, 5, (2, 60), help=hints.BARS)
    layers: int = _tie_count("n_l", _("Layers of tie bars"), ONE, 1, (1, 3), help=hints.LAYERS)
    front: str = choice(
        _("At the tip"), options.FRONTS, "welded", group=REINFORCEMENT, help=hints.FRONT
    )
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
    stitches: int = _stirrup_count("n_h", _("Hoops"), ONE, 4, (0, 60), help=hints.STITCHES)
    lower_stitches: int = _stirrup_count(
        "n_h,low", _("Hoops, lower third"), ONE, 2, (0, 30), help=hints.LOWER_STITCHES
    )
    links: int = _stirrup_count("n_v", _("Vertical stirrups"), ONE, 3, (0, 60), help=hints.LINKS)
    splitting_bars: int = _stirrup_count(
        "n_t",
        _("Splitting bars"),
        ONE,
        0,
        (0, 30),
        when=lambda m: not m.code.startswith("machado"),
        help=hints.SPLITTING_BARS,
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
    gamma_n_included: bool = _loading(
        _("Loads include γn"), when=_BRAZILIAN, help=hints.GAMMA_N_INCLUDED
    )
    production: str = choice(
        _("Production"),
        options.PRODUCTION,
        "in-place",
        group=LOADING,
        when=lambda m: _needs_gamma_n(m) or (EN(m) and carries_precast(m)),
        help=hints.PRODUCTION,
    )
    permanent_dominant: bool = _loading(
        _("Permanent load dominant"), when=_is_precast, help=hints.PERMANENT_DOMINANT
    )

    mandrel: float | None = _mandrel(
        "⌀_m", _("Mandrel in the column"), when=is_bent_in_column, help=hints.MANDREL
    )
    tail: float | None = _of_bend(
        "l_tail",
        _("Leg down the column"),
        MM,
        None,
        (0, 3000),
        when=is_bent_in_column,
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
        options.BONDS,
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
    alpha_loop: float | None = number(
        "alpha_loop",
        _("Factor α at the loops"),
        ONE,
        None,
        (0.49, 1),
        group=ANCHORAGE,
        blank=_("from Table 8.2"),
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

    brazilian_values: None = preset(
        _("Partial factors"),
        options.BRAZILIAN_FACTORS,
        group=FACTORS,
        when=_BRAZILIAN,
        help=hints.BRAZILIAN_VALUES,
    )

    elsewhere_spread: str | None = elsewhere(_("Spread of the load"), is_by_code)
    elsewhere_loop_splitting: str | None = elsewhere(
        _("Splitting at the loops"), lambda m: NBR(m) and m.front == "loops"
    )

    @property
    def family(self) -> str:
        """Whose rules of detailing apply: "en", "aci" or "nbr"."""
        return next(name for name, prefixes in _FAMILIES.items() if self.code.startswith(prefixes))

    @property
    def inch_pound(self) -> bool:
        return _AMERICAN(self) and self.aci_edition == "us"

    @property
    def face(self) -> str:
        """The joint, in the fewer classes of the American and Brazilian codes."""
        return {"keyed": "rough", "very-smooth": "smooth"}.get(self.joint, self.joint)

    @property
    def is_lightweight(self) -> bool:
        return bool(self.lambda_ < 1)

    @property
    def fits_column(self) -> bool:
        return self.twin or not self.overhangs_column

    @property
    def overhangs_column(self) -> bool:
        return self.b_col is not None and self.b_col < self.b

    @property
    def has_loops(self) -> bool:
        return self.front == "loops"

    @property
    def hanger_count(self) -> int:
        return self.hangers if self.hung else 0

    @property
    def has_stirrups(self) -> bool:
        """Vertical ones, of either kind."""
        return bool(self.links or self.hanger_count)

    @property
    def outer_bar(self) -> float:
        """The thickest of the stirrups that pass over the tie."""
        is_thicker = (
            self.hung and value_of(self.hangers) and value_of(self.hanger - self.stirrup) > 0
        )
        return self.hanger if is_thicker else self.stirrup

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
