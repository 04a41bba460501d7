"""EN 1992-4:2018: scope, the order of the checks, and interaction."""

from functools import partial

from shearkey.calc import Calc, Value, assumption, minimum, not_verified, value_of
from shearkey.elements.anchor.codes import failures, shared
from shearkey.elements.anchor.codes.en1992_4_2018 import bars, shear, tension
from shearkey.elements.anchor.codes.en1992_4_2018.basis import Basis
from shearkey.elements.anchor.codes.failures import Action
from shearkey.mechanics.anchor_plan import lines
from shearkey.mechanics.breakout_bodies import Body
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.scope import require_normal_weight
from shearkey.text import _, verbatim
from shearkey.units import ONE

LAYOUTS = EN1992_4.unverified(
    "1.2",
    _(
        "The standard covers rectangular groups up to 3 × 3; with hole clearance and shear near an "
        "edge, up to 2 × 2."
    ),
)
_INTERACTION = EN1992_4("Table 7.3", 2)
_PLAIN_BOLT = assumption(
    _(
        "EN 1992-4 presumes a product specification. These resistances are computed for a plain "
        "anchor, from its size and grade."
    )
)


class En2018(Basis):
    id = "en1992-4-2018"
    title = verbatim(EN1992_4.name)

    def check_modes(self) -> None:
        c, member = self.c, self.member
        scope = EN1992_4("1.3", 2)
        c.in_scope(
            member.anchor_type != "hooked", _("EN 1992-4 does not cover J or L bolts."), scope
        )
        c.in_scope(self.m.h_ef >= 40, _("The embedment must be at least 40 mm."), scope)
        c.in_scope(self.m.f_uk <= 1000, _("The tensile strength may be at most 1000 MPa."), scope)
        require_normal_weight(c, member.lambda_, EN1992_4("Section 1", 1))
        self.share_loads()
        tension.check(self)
        if member.tension_bars:
            bars.check_tension(self)
        shear.check(self)
        if member.shear_bars != "none":
            bars.check_shear(self)

    def check_rest(self) -> None:
        c, member = self.c, self.member
        shared.steel_interaction(self, shear.sharings(self), _INTERACTION)
        self._concrete_interaction()
        self._detailing()
        self._layout()
        shared.name_the_approval(self, member.eta)
        c.note(_PLAIN_BOLT, member.is_cast_in and not member.eta.strip())
        shared.remark(self)

    def cone_strength(self, body: Body) -> Value:
        return tension.cone(self, body, self.m.h_ef)[0]

    def _concrete_interaction(self) -> None:
        c, member = self.c, self.member
        id, title = "interaction-concrete", shared.CONCRETE_INTERACTION
        ratios = shared.largest_ratios(self, id, title, _INTERACTION, shared.is_not_steel)
        if ratios is None:
            return
        if self.is_reinforced_one_way:
            beta = one_way_sum(c, *ratios, self.m.k_11)
        else:
            beta = concrete_sum(c, *ratios)
            bare = shared.governing(self, Action.SHEAR, lambda f: f in failures.EDGE.values())
            if member.tension_bars and bare:  # that edge has no bars, whatever the others have
                beta_V = shared.ratio(self, "beta_V", bare, _INTERACTION)
                beta = max(beta, one_way_sum(c, ratios.beta_N, beta_V, self.m.k_11), key=value_of)
        unless = shared.waiting(self, shared.is_not_steel)
        c.check(id, title, beta, 1.0, ONE, _INTERACTION, unless=unless)

    @property
    def is_reinforced_one_way(self) -> bool:
        """Shear legs at an edge that is not loaded do not count."""
        return self.member.tension_bars != (failures.SHEAR_BARS in self.found)

    def _detailing(self) -> None:
        member = self.member
        shared.check_cover(self)
        limits = {"spacing": "s_min", "edge-distance": "c_min", "member-depth": "h_min"}
        for kind, name in limits.items():
            if not member.is_cast_in or getattr(member, name):
                shared.check_least(self, kind, partial(self.given, name), EN1992_4("7.2.1.7", 2))
        if member.uses("f_yk_re"):
            bars.check_grade(self)

    def _layout(self) -> None:
        plan, member = self.plan, self.member
        columns, rows = (len(lines(plan.coordinates(axis, plan.anchors))) for axis in (0, 1))
        is_near_edge = plan.edge_distance(plan.anchors) < self.reach
        most = 2 if self.has_shear and is_near_edge and member.ticked("hole_clearance") else 3
        if columns * rows == len(plan.points) and max(columns, rows) <= most:
            return
        if member.any_layout:
            self.c.note(_("This layout is outside EN 1992-4. Its rules are applied by choice."))
            self.c.note(LAYOUTS)
        else:
            reason = _(
                "EN 1992-4 does not cover this layout. To apply its rules all the same, choose "
                "“Accept any layout” under the code options."
            )
            self.c.state("layout", _("Anchor layout"), not_verified(True, reason, LAYOUTS))


def concrete_sum(c: Calc, beta_N: Value, beta_V: Value) -> Value:
    """Either expression may be met."""
    power = c.step(
        "beta_1", beta_N**1.5 + beta_V**1.5, ONE, _("Curved rule"), EN1992_4("(7.55)", 2)
    )
    linear = c.step(
        "beta_2", (beta_N + beta_V) / 1.2, ONE, _("Straight rule"), EN1992_4("(7.56)", 2)
    )
    return c.step("beta_c", minimum(power, linear), ONE, shared.SUM, _INTERACTION)


def one_way_sum(c: Calc, beta_N: Value, beta_V: Value, k_11: "Value | None") -> Value:
    exponent = k_11 or c.step("k_11", 2 / 3, ONE, _("Interaction exponent"), EN1992_4("(7.57)", 2))
    title = _("Interaction sum, with bars for one action only")
    return c.step("beta_c", beta_N**exponent + beta_V**exponent, ONE, title, EN1992_4("(7.57)", 2))
