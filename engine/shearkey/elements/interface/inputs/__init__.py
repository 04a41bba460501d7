"""What the engineer enters for a joint between concretes cast at different times."""

import math
from collections.abc import Iterator
from functools import partial

from shearkey.calc import value_of
from shearkey.elements.interface.inputs import hints
from shearkey.elements.interface.inputs.loads import MOST_FORCE, Loads
from shearkey.elements.interface.inputs.options import ANCHORAGES, BAR_ENDS, FEET, MEANINGS
from shearkey.inputs import Problem, choice, elsewhere, factor, number, switch
from shearkey.inputs.fields import LOADING, MATERIALS, OPTIONS, REINFORCEMENT
from shearkey.member import code_inputs
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import ACI, CSA, EN, EN_2004, EN_2023, EN_OR_FIB, FIB, NBR
from shearkey.member.factors import FollowsAnnex, MaterialFactors, NominalAreas
from shearkey.standards.terms.joints import SURFACES
from shearkey.text import _
from shearkey.units import DEG, MM, MM2_PER_M, MM_SMALL, MPA, ONE, PERCENT, N

__all__ = ["AASHTO", "COARSEST_AGGREGATE", "ROUGH_SURFACES", "Joint", "Loads"]

ROUGH_SURFACES = ("rough", "very-rough", "keyed")
COARSEST_AGGREGATE = 40.0
_THICKEST_LINK = 22.3  # mm: No. 7
_ROOMY = 55.0  # mm: a clear gap that the coarsest aggregate passes under every code

_WITH_DOWELS = code_inputs.under("en1992-2023", "mc2010")
AASHTO = code_inputs.under("aashto")
_HORIZONTAL = code_inputs.under("aci318-19-horizontal")
_INTERLOCKED = ("monolithic", "very-rough", "keyed")
_FROM_CONCRETE = _("from the concrete")


def _by_lever_arm(m: "Joint") -> bool:
    return m.is_composite and not m.by_effective_depth


def _is_topping_2023(m: "Joint") -> bool:
    return EN_2023(m) and m.slab_topping


def _in_beam(m: "Joint") -> bool:
    return m.is_composite


def _has_ends(m: "Joint") -> bool:
    return m.anchorage == "full" and m.surface != "steel" and not m.is_lattice


def _has_embedment(m: "Joint") -> bool:
    return m.anchorage != "full" or m.is_lattice or (_has_ends(m) and m.bar_end != "not-given")


def _has_dowels(m: "Joint") -> bool:
    return FIB(m) or (EN_2023(m) and m.anchorage != "full")


def _csa_linear(m: "Joint") -> bool:
    return CSA(m) and not m.by_square_root


_material, _steel = partial(number, group=MATERIALS), partial(number, group=REINFORCEMENT)
_concrete = partial(_material, catalogue=CONCRETE, help=hints.CONCRETE)
_of_chord = partial(number, group=LOADING, when=_by_lever_arm)
_of_bars = partial(switch, default=False, group=REINFORCEMENT)
_loading = partial(switch, default=False, group=LOADING)
_option = partial(switch, default=False, group=OPTIONS)
_tabulated = partial(factor, default=None, blank=_("from the surface"))
_friction = partial(_tabulated, label=_("Coefficient of friction"), limits=(0.1, 1.5))
_cohesion = partial(_tabulated, label=_("Cohesion factor"), limits=(0, 0.6))
_research = partial(number, group=code_inputs.RESEARCH)
_cover = partial(_research, unit=MM, default=None, limits=(5, 5000), blank=_("ample"))
_of_crack = partial(_research, when=lambda m: m.surface == "monolithic")


class Joint(MaterialFactors, NominalAreas, FollowsAnnex):
    code: str = "en1992-2004"

    mode: str = choice(_("Meaning of V"), MEANINGS, "composite", help=hints.MODE)
    foot_of: str = choice(
        _("The joint is the foot of"),
        FEET,
        "wall",
        when=lambda m: m.may_be_a_foot,
        was="not-given",
        help=hints.FOOT_OF,
    )
    surface: str = choice(_("Surface"), SURFACES, "rough", help=hints.SURFACE)
    key_share: float | None = number(
        "r_key",
        _("Area of the keys"),
        PERCENT,
        None,
        (5, 100),
        blank=_("not given"),
        when=lambda m: m.on_keys,
        help=hints.KEY_SHARE,
    )
    b: float = number("b", _("Contact width"), MM, 300, (20, 20000), help=hints.WIDTH)
    L: float = number("L", _("Joint length"), MM, 1000, (50, 100000), help=hints.LENGTH)
    h_new: float = number(
        "h_new", _("Depth of new concrete"), MM, 150, (20, 10000), help=hints.H_NEW
    )
    h: float = number("h", _("Total depth"), MM, 700, (50, 20000), help=hints.DEPTH)
    d: float = number(
        "d", _("Effective depth"), MM, 640, (30, 20000), when=_in_beam, help=hints.EFFECTIVE_DEPTH
    )

    f_ck_old: float = _concrete(
        "f_ck,old",
        _("Old concrete"),
        MPA,
        40,
        (12, 100),
        when=lambda m: m.has_two_concretes,
        american=("f'_c,old", None),
    )
    f_ck: float = _concrete(
        "f_ck,new",
        _("New concrete"),
        MPA,
        30,
        (12, 100),
        follows="f_ck",
        american=("f'_c,new", None),
    )
    f_yk: float = _material(
        "f_yk",
        _("Steel strength"),
        MPA,
        500,
        (200, 700),
        catalogue=STEEL,
        help=hints.STEEL,
        follows="f_yk",
        american=("f_y", None),
    )
    lambda_: float = code_inputs.lightweight_factor()

    bar: float = _steel(
        "⌀", _("Bar diameter"), MM_SMALL, 10, (4, 40), catalogue=BARS, help=hints.BAR
    )
    legs: int = _steel("n", _("Legs in each row"), ONE, 2, (0, 200), integer=True, help=hints.LEGS)
    s: float = _steel("s", _("Spacing of rows"), MM, 150, (10, 5000), help=hints.SPACING)
    alpha: float = _steel("alpha", _("Angle to the joint"), DEG, 90, (10, 170), help=hints.ALPHA)
    lattice: bool = _of_bars(
        _("Lattice girders"),
        when=lambda m: EN_2004(m) and m.anchorage == "full",
        was=False,
        help=hints.LATTICE,
    )
    alpha_2: float = _steel(
        "alpha_2",
        _("Angle of the other diagonals"),
        DEG,
        90,
        (10, 170),
        when=lambda m: m.is_lattice,
        was=90.0,
    )
    anchorage: str = choice(
        _("Anchorage"), ANCHORAGES, "full", group=REINFORCEMENT, help=hints.ANCHORAGE
    )
    bar_end: str = choice(
        _("Form of the bars"),
        BAR_ENDS,
        "link",
        group=REINFORCEMENT,
        when=_has_ends,
        was="not-given",
        help=hints.BAR_END,
    )
    embedment: float = _steel(
        "l_e", _("Embedment"), MM, 100, (10, 3000), when=_has_embedment, help=hints.EMBEDMENT
    )
    poor_bond: bool = _of_bars(
        _("Top bars, or poor bond"),
        when=lambda m: _has_ends(m) and m.anchors_by_bond,
        was=False,
        help=hints.POOR_BOND,
    )
    d_g: float | None = _steel(
        "d_g",
        _("Largest aggregate"),
        MM_SMALL,
        None,
        (2, COARSEST_AGGREGATE),
        blank=_("not given"),
        when=lambda m: m.is_crowded,
        was=None,
        help=hints.AGGREGATE,
    )
    near_edge: bool = _of_bars(_("Bars near an edge"), when=_has_dowels, help=hints.NEAR_EDGE)

    z: float | None = _of_chord(
        "z", _("Lever arm"), MM, None, (20, 20000), blank=_("0.9 d"), help=hints.LEVER_ARM
    )
    beta: float = _of_chord(
        "beta", _("Share in the new concrete"), ONE, 1.0, (0.01, 1), help=hints.BETA
    )
    prestressed: bool = _loading(
        _("Prestressed member"),
        when=lambda m: _in_beam(m) and _HORIZONTAL(m),
        help=hints.PRESTRESSED,
    )
    reverses: bool = _loading(
        _("The shear can reverse"),
        when=lambda m: m.alpha != 90 or m.is_lattice,
        help=hints.REVERSES,
    )
    dynamic: bool = _loading(
        _("Fatigue or dynamic load"), when=lambda m: EN_OR_FIB(m) or NBR(m), help=hints.DYNAMIC
    )

    cracked: bool = _option(_("Cracked grouted joint"), when=EN, help=hints.CRACKED)
    diaphragm: bool = _option(_("Floor diaphragm joint"), when=EN_2004, help=hints.DIAPHRAGM)
    slab_topping: bool = _option(_("Topping on a slab"), when=_WITH_DOWELS, help=hints.SLAB_TOPPING)
    edges_held: bool = _option(_("Edges held down"), when=_is_topping_2023, help=hints.EDGES_HELD)
    a_s_edge: float | None = number(
        "a_s,edge",
        _("Steel along the edges"),
        MM2_PER_M,
        None,
        (0, 20000),
        group=OPTIONS,
        blank=_("not given"),
        when=lambda m: _is_topping_2023(m) and not m.edges_held,
        help=hints.A_S_EDGE,
    )
    plain_confirmed: bool = _option(
        _("Conditions for no steel met"), when=NBR, help=hints.PLAIN_CONFIRMED
    )
    csa_alternative: bool = _option(
        _("Square-root equation"),
        when=lambda m: CSA(m) and m.surface in _INTERLOCKED,
        help=hints.CSA_ALTERNATIVE,
    )
    aci_edition: str = code_inputs.aci_edition(ACI)

    elsewhere_anchorage: str | None = elsewhere(_("Anchorage of the bars"), lambda m: m.legs > 0)
    elsewhere_ties: str | None = elsewhere(_("Ties across the joint"))

    phi_aashto: float = factor("phi", _("Resistance factor"), 0.9, (0.5, 1), when=AASHTO)
    c_en: float | None = _cohesion("c", when=EN_2004)
    mu_en: float | None = _friction("mu", when=EN_2004)
    nu: float | None = factor(
        "nu",
        _("Strength reduction ν"),
        None,
        (0, 0.75),
        when=EN_2004,
        blank=_FROM_CONCRETE,
        clause="6.2.2(6)",
    )
    c_v1: float | None = _cohesion("c_v1", when=EN_2023)
    c_v2: float | None = _cohesion("c_v2", when=lambda m: EN_2023(m) and m.anchorage == "partial")
    mu_v: float | None = _friction("mu_v", when=EN_2023)
    c_a: float | None = _cohesion("c_a", when=FIB)
    c_r: float | None = _tabulated("c_r", _("Interlock factor"), limits=(0, 0.3), when=FIB)
    mu_fib: float | None = _friction("mu", when=FIB)
    mu_aci: float | None = _friction("mu", when=ACI, help=hints.MU_ACI)
    c_csa: float | None = _tabulated("c", _("Cohesion"), limits=(0, 1), unit=MPA, when=_csa_linear)
    mu_csa: float | None = _friction("mu", when=_csa_linear)

    bonded_rough: bool = switch(
        _("Rough value for anchors"),
        False,
        group=code_inputs.RESEARCH,
        when=lambda m: m.has_anchors and m.surface in ROUGH_SURFACES,
        help=hints.BONDED_ROUGH,
    )
    side_cover: float | None = _cover("c_1", _("Side cover of the dowels"), help=hints.SIDE_COVER)
    end_cover: float | None = _cover("c_2", _("End cover of the dowels"), help=hints.END_COVER)
    eccentricity: float = _research(
        "e", _("Eccentricity on the dowels"), MM, 0, (0, 100), help=hints.ECCENTRICITY
    )
    prestress_strength: float | None = _research(
        "F_pu",
        _("Strength of the tendons"),
        N,
        None,
        (1, MOST_FORCE),
        blank=_("none"),
        when=_in_beam,
        help=hints.PRESTRESS_STRENGTH,
    )
    f_ct: float | None = _of_crack(
        "f_ct", _("Tensile strength"), MPA, None, (0, 10), blank=_FROM_CONCRETE, help=hints.F_CT
    )
    rho_parallel: float = _of_crack(
        "rho_y", _("Steel along the plane"), PERCENT, 2, (0, 10), help=hints.RHO_PARALLEL
    )
    stress_ratio: float = _of_crack(
        "K", _("Compression along the plane"), ONE, 1, (0, 3), help=hints.STRESS_RATIO
    )

    @property
    def is_composite(self) -> bool:
        return self.mode == "composite"

    @property
    def is_flexural(self) -> bool:
        return self.mode != "direct"

    @property
    def by_effective_depth(self) -> bool:
        """ACI 318 16.4 and AASHTO spread a beam's shear by its d; every other code over b z."""
        return _HORIZONTAL(self) or AASHTO(self)

    @property
    def by_square_root(self) -> bool:
        return self.csa_alternative and self.surface in _INTERLOCKED

    @property
    def on_keys(self) -> bool:
        return EN_2023(self) and self.surface == "keyed"

    @property
    def has_two_concretes(self) -> bool:
        return self.surface not in ("monolithic", "steel")

    @property
    def has_anchors(self) -> bool:
        return self.anchorage == "expansion-anchor"

    @property
    def shows_anchors(self) -> bool:
        return self.has_anchors and self.legs > 0

    @property
    def weaker_concrete(self) -> float:
        return min(self.f_ck, self.f_ck_old) if self.has_two_concretes else self.f_ck

    @property
    def is_lightweight(self) -> bool:
        return bool(self.lambda_ < 1)

    @property
    def inch_pound(self) -> bool:
        return AASHTO(self) or (ACI(self) and self.aci_edition == "us")

    @property
    def thinner_layer(self) -> float:
        return self.h_new if self.surface == "steel" else min(self.h_new, self.h - self.h_new)

    @property
    def is_lattice(self) -> bool:
        return self.lattice and EN_2004(self) and self.anchorage == "full"

    @property
    def anchors_by_bond(self) -> bool:
        is_thick_link = self.bar_end == "link" and value_of(self.bar) > _THICKEST_LINK
        return is_thick_link or self.bar_end in ("hooked", "straight")

    @property
    def may_be_a_foot(self) -> bool:
        return ACI(self) and not self.is_flexural and self.has_two_concretes

    @property
    def bars_in_a_row(self) -> int:
        return 2 * self.legs if self.is_lattice else self.legs

    @property
    def row_area(self) -> float:
        """In mm², for a member whose numbers are plain."""
        return float(value_of(self.bar_area(self.bars_in_a_row, self.bar)))

    @property
    def flattest(self) -> float:
        """The angle of the bars that lie nearest to the joint."""
        angles = (self.alpha, self.alpha_2) if self.is_lattice else (self.alpha,)
        return max(angles, key=lambda angle: abs(value_of(angle) - 90))

    @property
    def is_crowded(self) -> bool:
        """Whether the size of the aggregate could matter."""
        pitch = self.s / (2 if self.is_lattice else 1) * math.sin(math.radians(self.flattest))
        pitch = min(pitch, self.b / self.legs) if self.legs > 1 else pitch
        return self.legs > 0 and pitch - self.bar < _ROOMY

    def problems(self) -> Iterator[Problem]:
        if self.h_new >= self.h:
            yield Problem(("h_new",), _("Must be less than the total depth."))
            return
        reach = self.embedment * math.sin(math.radians(self.flattest))
        stands_out = self.legs > 0 and _has_embedment(self) and reach > self.thinner_layer
        is_long_arm = _by_lever_arm(self) and (self.z or 0) > self.d
        is_parallel = self.is_lattice and abs(self.alpha - self.alpha_2) < 1
        rules = (
            ("alpha_2", is_parallel, _("The two diagonals of a lattice cannot be parallel.")),
            ("d", self.is_composite and self.d >= self.h, _("Must be less than the total depth.")),
            ("z", is_long_arm, _("The lever arm cannot exceed the effective depth.")),
            ("legs", self.legs * self.bar > self.b, _("These bars do not fit in the width.")),
            ("s", self.legs > 0 and self.s < self.bar, _("The rows would overlap.")),
            ("embedment", stands_out, _("The bars would stand out of the thinner layer.")),
        )
        yield from (Problem((name,), message) for name, is_wrong, message in rules if is_wrong)
