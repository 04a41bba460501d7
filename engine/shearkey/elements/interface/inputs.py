"""What the engineer enters for a joint between concretes cast at different times."""

import math
from collections.abc import Iterator
from typing import Any

from shearkey.inputs import (
    LOADING,
    MATERIALS,
    OPTIONS,
    REINFORCEMENT,
    Inputs,
    Problem,
    Record,
    choice,
    factor,
    number,
    switch,
)
from shearkey.member import code_inputs
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import (
    ACI,
    CSA,
    EN,
    EN_2004,
    EN_2023,
    EN_OR_FIB,
    FIB,
    NBR,
    RESEARCH,
    When,
    under,
)
from shearkey.text import Text, _
from shearkey.units import DEG, MM, MM2_PER_M, MM_SMALL, MPA, ONE, PERCENT, N

SURFACES = {
    "very-smooth": _("Very smooth (formed)"),
    "smooth": _("Smooth (as cast)"),
    "rough": _("Rough (3 mm)"),
    "very-rough": _("Very rough (6 mm)"),
    "keyed": _("Keyed"),
    "monolithic": _("Monolithic"),
    "steel": _("Steel with studs"),
}
SURFACE_NAMES = {
    "very-smooth": _("very smooth"),
    "smooth": _("smooth"),
    "rough": _("rough"),
    "very-rough": _("very rough"),
    "keyed": _("keyed"),
    "monolithic": _("monolithic"),
    "steel": _("as-rolled steel"),
}
"""For use within a sentence."""
ROUGH_SURFACES = ("rough", "very-rough", "keyed")
ANCHORAGES = {
    "full": _("Full, on both sides"),
    "partial": _("Partial"),
    "dowel-only": _("Dowel only"),
    "expansion-anchor": _("Expansion anchors"),
}
MODES = {
    "composite": _("Shear of a composite beam"),
    "direct": _("Force along the joint"),
    "segment": _("Change of flange force"),
}

_WITH_DOWELS = under("en1992-2023", "mc2010")
_HORIZONTAL = under("aci318-19-horizontal")
_INTERLOCKED = ("monolithic", "very-rough", "keyed")
_MOST_FORCE = 1e9


def _by_lever_arm(m: "Joint") -> bool:
    return m.is_composite and not m.by_effective_depth


def _is_topping_2023(m: "Joint") -> bool:
    return EN_2023(m) and m.slab_topping


def _is_monolithic(m: "Joint") -> bool:
    return m.surface == "monolithic"


def _tabulated(symbol: str, label: Text, limits: tuple[float, float], when: When) -> Any:
    return factor(symbol, label, None, limits, when=when, blank=_("from the surface"))


def _friction(symbol: str, when: When) -> Any:
    return _tabulated(symbol, _("Coefficient of friction"), (0.1, 1.5), when)


def _cohesion(symbol: str, when: When) -> Any:
    return _tabulated(symbol, _("Cohesion factor"), (0, 0.6), when)


# fmt: off
class Joint(Inputs):
    code: str = "en1992-2004"

    mode: str = choice(_("Meaning of V"), MODES, "composite",
        help=_("Composite beam: the shear across the beam, at this section. Along the joint: the "
               "force that acts on the length L. Flange force: the change, over L, of the "
               "longitudinal force in the new concrete."))
    surface: str = choice(_("Surface"), SURFACES, "rough",
        help=_("Very smooth: cast against steel, plastic or prepared timber. Smooth: slipformed, "
               "extruded, or left after vibration. Rough: 3 mm from peak to valley, at most 40 mm "
               "apart. Very rough: 6 mm, at most 30 mm apart. Keyed: keys to the code's figure, at "
               "least 6 mm deep. Monolithic: a crack that could form in one pour."))
    key_share: float | None = number("r_key", _("Area of the keys"), PERCENT, None, (5, 100),
        blank=_("not given"), when=lambda m: m.on_keys,
        help=_("As a share of the contact area. EN 1992-1-1:2023 counts only the keys."))
    b: float = number("b", _("Contact width"), MM, 300, (20, 20000),
        help=_("Net of bearing strips and of planks that rest on the beam; not the flange width."))
    L: float = number("L", _("Joint length"), MM, 1000, (50, 100000),
        help=_("In the direction of the shear. Areas of steel are totals within this length."))
    h_new: float = number("h_new", _("Depth of new concrete"), MM, 150, (20, 10000),
        help=_("The topping, deck or jacket. At the foot of a wall, the height to be drawn."))
    h: float = number("h", _("Total depth"), MM, 700, (50, 20000),
        help=_("Of the old and the new concrete together."))
    d: float = number("d", _("Effective depth"), MM, 640, (30, 20000),
        when=lambda m: m.is_composite, help=_("Of the whole composite section."))

    f_ck_old: float = number("f_ck,old", _("Old concrete"), MPA, 40, (12, 100),
        group=MATERIALS, catalogue=CONCRETE, when=lambda m: m.has_two_concretes,
        help=_("Characteristic or specified cylinder strength. The lower of the two is used."))
    f_ck: float = number("f_ck,new", _("New concrete"), MPA, 30, (12, 100),
        group=MATERIALS, catalogue=CONCRETE,
        help=_("Characteristic or specified cylinder strength. The lower of the two is used."))
    f_yk: float = number("f_yk", _("Steel strength"), MPA, 500, (200, 700),
        group=MATERIALS, catalogue=STEEL,
        help=_("Characteristic or specified yield strength. Each code applies its own limit."))
    lambda_: float = code_inputs.lightweight_factor()

    bar: float = number("⌀", _("Bar diameter"), MM_SMALL, 10, (4, 40),
        group=REINFORCEMENT, catalogue=BARS,
        help=_("Of the links, bars or anchors that cross the joint."))
    legs: int = number("n", _("Legs in each row"), ONE, 2, (0, 200),
        group=REINFORCEMENT, integer=True,
        help=_("Across the width b; an ordinary link has two. Enter 0 for a joint with no steel."))
    s: float = number("s", _("Spacing of rows"), MM, 150, (10, 5000), group=REINFORCEMENT,
        help=_("Along the joint."))
    alpha: float = number("alpha", _("Angle to the joint"), DEG, 90, (10, 170),
        group=REINFORCEMENT,
        help=_("Below 90°, a positive shear stretches the bars; above 90°, it compresses them."))
    anchorage: str = choice(_("Anchorage"), ANCHORAGES, "full", group=REINFORCEMENT,
        help=_("Full: the bars can yield on both sides of the joint. Partial: they reach at least "
               "half of that stress. Dowel only: less than half. You declare it; it is not "
               "checked here."))
    embedment: float = number("l_e", _("Embedment"), MM, 100, (10, 3000),
        group=REINFORCEMENT, when=lambda m: m.anchorage != "full",
        help=_("Along the bar, on the side where it is shorter."))
    near_edge: bool = switch(_("Bars near an edge"), False, group=REINFORCEMENT,
        when=lambda m: FIB(m) or (EN_2023(m) and m.anchorage != "full"),
        help=_("A bar is closer than 10 diameters to an edge in the direction of the shear, so "
               "dowel action is not counted."))

    z: float | None = number("z", _("Lever arm"), MM, None, (20, 20000),
        group=LOADING, when=_by_lever_arm, blank=_("0.9 d"),
        help=_("Of the whole composite section."))
    beta: float = number("beta", _("Share in the new concrete"), ONE, 1.0, (0.01, 1),
        group=LOADING, when=_by_lever_arm,
        help=_("The longitudinal force in the new concrete, over the whole force of that chord."))
    prestressed: bool = switch(_("Prestressed member"), False,
        group=LOADING, when=lambda m: m.is_composite and m.by_effective_depth,
        help=_("d need then not be less than 0.8 h."))
    reverses: bool = switch(_("The shear can reverse"), False,
        group=LOADING, when=lambda m: m.alpha != 90, help=_("Inclined bars then do not count."))
    dynamic: bool = switch(_("Fatigue or dynamic load"), False,
        group=LOADING, when=under("en1992", "mc2010", "nbr"),
        help=_("Cohesion is reduced or not counted. The fatigue life is not checked."))

    cracked: bool = switch(_("Cracked grouted joint"), False, group=OPTIONS, when=EN,
        help=_("A grouted joint between slab or wall units that may crack significantly."))
    diaphragm: bool = switch(_("Floor diaphragm joint"), False, group=OPTIONS, when=EN_2004,
        help=_("A concreted or grouted joint between precast floor units."))
    slab_topping: bool = switch(_("Topping on a slab"), False, group=OPTIONS, when=_WITH_DOWELS,
        help=_("The rules for slabs apply: least steel, spacing, and steel along the edges."))
    edges_held: bool = switch(_("Edges held down"), False, group=OPTIONS, when=_is_topping_2023,
        help=_("Permanent load, such as a wall, keeps the edges of the topping from lifting."))
    a_s_edge: float | None = number("a_s,edge", _("Steel along the edges"), MM2_PER_M, None,
        (0, 20000), group=OPTIONS, blank=_("not given"),
        when=lambda m: _is_topping_2023(m) and not m.edges_held,
        help=_("Well anchored across the joint, for each length of edge."))
    plain_confirmed: bool = switch(_("Conditions for no steel met"), False,
        group=OPTIONS, when=NBR,
        help=_("You confirm the conditions of NBR 9062 for a joint with no steel. The check lists "
               "them."))
    csa_alternative: bool = switch(_("Square-root equation"), False, group=OPTIONS,
        when=lambda m: CSA(m) and m.surface in _INTERLOCKED,
        help=_("The alternative of 11.5.3, in place of cohesion plus friction."))
    aci_edition: str = code_inputs.aci_edition(ACI)

    gamma_c: float = code_inputs.concrete_factor(1.5, EN_OR_FIB)
    gamma_s: float = code_inputs.steel_factor(1.15, EN_OR_FIB)
    alpha_cc: float = code_inputs.long_term_factor(EN_2004)
    alpha_ct: float = code_inputs.long_term_tension_factor(EN_2004)
    c_en: float | None = _cohesion("c", EN_2004)
    mu_en: float | None = _friction("mu", EN_2004)
    nu: float | None = factor("nu", _("Strength reduction ν"), None, (0.1, 0.75),
        when=EN_2004, blank=_("from the concrete"))
    k_tc: float = code_inputs.loading_age_factor(EN_2023)
    c_v1: float | None = _cohesion("c_v1", EN_2023)
    c_v2: float | None = _cohesion("c_v2", lambda m: EN_2023(m) and m.anchorage == "partial")
    mu_v: float | None = _friction("mu_v", EN_2023)
    c_a: float | None = _cohesion("c_a", FIB)
    c_r: float | None = _tabulated("c_r", _("Interlock factor"), (0, 0.3), FIB)
    mu_fib: float | None = _friction("mu", FIB)
    phi_aci: float = code_inputs.aci_shear_factor()
    mu_aci: float | None = factor("mu", _("Coefficient of friction"), None, (0.1, 1.5), when=ACI,
        blank=_("from the surface"), help=_("A value given here is not multiplied by λ."))
    phi_c: float = code_inputs.csa_concrete_factor()
    phi_s: float = code_inputs.csa_steel_factor()
    c_csa: float | None = factor("c", _("Cohesion"), None, (0, 1), MPA,
        when=lambda m: CSA(m) and not m.by_square_root, blank=_("from the surface"))
    mu_csa: float | None = _friction("mu", lambda m: CSA(m) and not m.by_square_root)
    gamma_c_nbr: float = code_inputs.concrete_factor(1.4, NBR)
    gamma_s_nbr: float = code_inputs.steel_factor(1.15, NBR)

    bonded_rough: bool = switch(_("Rough value for anchors"), False, group=RESEARCH,
        when=lambda m: m.has_anchors and m.surface in ROUGH_SURFACES,
        help=_("Take Risso's 1.5 for a rough, bonded joint. For jacketed beams the author "
               "recommends 0.65 even if the surface is rough."))
    side_cover: float | None = number("c_1", _("Side cover of the dowels"), MM, None, (5, 5000),
        group=RESEARCH, blank=_("ample"),
        help=_("For the slip curve. Below 3 diameters it weakens dowel action."))
    end_cover: float | None = number("c_2", _("End cover of the dowels"), MM, None, (5, 5000),
        group=RESEARCH, blank=_("ample"),
        help=_("For the slip curve, in the direction of the shear. Below 5 diameters there is no "
               "dowel action."))
    eccentricity: float = number("e", _("Eccentricity on the dowels"), MM, 0, (0, 100),
        group=RESEARCH, help=_("For the slip curve: from the concrete's face to the load."))
    prestress_strength: float | None = number("F_pu", _("Strength of the tendons"), N, None,
        (1, _MOST_FORCE), group=RESEARCH, blank=_("none"), when=lambda m: m.is_composite,
        help=_("Aps fpu, for the least ties of ACI 318M-05. Give it only if the prestress exceeds "
               "40 % of the strength of the tension steel."))
    f_ct: float | None = number("f_ct", _("Tensile strength"), MPA, None, (0, 10),
        group=RESEARCH, blank=_("from the concrete"), when=_is_monolithic,
        help=_("The cohesion of the Mohr–Coulomb line."))
    rho_parallel: float = number("rho_y", _("Steel along the plane"), PERCENT, 2, (0, 10),
        group=RESEARCH, when=_is_monolithic,
        help=_("For the softened truss: the ratio within the cracked zone, 50 to 75 mm wide."))
    stress_ratio: float = number("K", _("Compression along the plane"), ONE, 1, (0, 3),
        group=RESEARCH, when=_is_monolithic,
        help=_("For the softened truss, as a multiple of the shear stress: the length of the plane "
               "over the width of the loaded section. It is 0 in pure shear."))
    # fmt: on

    @property
    def is_composite(self) -> bool:
        return self.mode == "composite"

    @property
    def is_flexural(self) -> bool:
        return self.mode != "direct"

    @property
    def by_effective_depth(self) -> bool:
        """ACI 318 16.4 spreads a beam's shear over b d; every other code over b z."""
        return _HORIZONTAL(self)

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
        return ACI(self) and self.aci_edition == "us"

    @property
    def thinner_layer(self) -> float:
        return self.h_new if self.surface == "steel" else min(self.h_new, self.h - self.h_new)

    def has_room(self, diameters: float) -> bool:
        """Whether bars declared fully anchored have so much depth on each side of the joint."""
        is_declared = self.anchorage == "full" and self.has_two_concretes
        return not is_declared or self.thinner_layer >= diameters * self.bar

    def problems(self) -> Iterator[Problem]:
        if self.h_new >= self.h:
            yield Problem(("h_new",), _("Must be less than the total depth."))
            return
        reach = self.embedment * math.sin(math.radians(self.alpha))
        rules = (
            ("d", self.is_composite and self.d >= self.h, _("Must be less than the total depth.")),
            (
                "z",
                _by_lever_arm(self) and (self.z or 0) > self.d,
                _("The lever arm cannot exceed the effective depth."),
            ),
            ("legs", self.legs * self.bar > self.b, _("These bars do not fit in the width.")),
            ("s", self.legs > 0 and self.s < self.bar, _("The rows would overlap.")),
            (
                "embedment",
                self.legs > 0 and self.anchorage != "full" and reach > self.thinner_layer,
                _("The bars would stand out of the thinner layer."),
            ),
        )
        yield from (Problem((name,), message) for name, is_wrong, message in rules if is_wrong)


# fmt: off
class Loads(Record):
    V: float = number("V", _("Shear force"), N, 200e3, (-_MOST_FORCE, _MOST_FORCE), required=True,
        aliases=("VEd", "Vd", "Vu", "Vf", "Vsd", "shear", "cortante", "dF", "Fmd"),
        help=_("Design value. “Meaning of V” says which force this is. Use the total shear, "
               "also in unpropped construction."))
    sigma_n: float = number("sigma_n", _("Normal stress"), MPA, 0, (-5, 60),
        aliases=("sigma", "σn", "σ", "tensão normal"),
        help=_("Compression is positive. Give the least compression that is sure to act with this "
               "shear, from permanent loads alone; or the greatest factored tension."))
    sigma_perm: float = number("sigma_g", _("Unfactored compression"), MPA, 0, (0, 60), when=CSA,
        aliases=("σg",),
        help=_("From permanent loads. CSA A23.3 counts this in place of the factored compression."))
# fmt: on
