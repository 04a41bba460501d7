"""What a code must say about a joint."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import ClassVar

from shearkey.calc import Calc, Clause, Truth, Value, assumption, value_of
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.model import LoadedJoint, loaded
from shearkey.elements.interface.modes import MODES
from shearkey.member.edition import Edition
from shearkey.standards.en1992_2004.bar_spacing import en_clear_gap
from shearkey.standards.scope import require_normal_weight
from shearkey.standards.terms import joint_bars
from shearkey.standards.terms.joint_bars import CrossingSteel
from shearkey.standards.terms.joints import EQUILIBRIUM, JointLimit, JointResistance, Uncounted
from shearkey.text import Text, _
from shearkey.units import Quantity

_CRUSHING = assumption(
    _("Compression across the joint is limited to 0.4 fck, or to fcd under EN 1992-1-1:2023.")
)
_BEAMS_ONLY = _(
    "This clause is for composite beams and slabs. For any other joint use shear friction; for "
    "a length of beam, let V be the change of flange force."
)


class JointCode(Edition, ABC):
    """One code applied to one joint. What does not depend on the steel is worked out once."""

    modes = MODES
    # Where the code defines the shear stress, for each meaning of V.
    beam_stress: ClassVar[Clause | None] = None
    direct_stress: ClassVar[Clause | None] = None
    segment_stress: ClassVar[Clause | None] = None
    f_ck_symbol: ClassVar[str] = "f_ck"
    notation: ClassVar[Mapping[str, str]] = {}
    counts_short_bars: ClassVar[bool] = False
    """Whether bars that cannot yield on both sides count at all."""
    beams_only: ClassVar[bool] = False
    is_american: ClassVar[bool] = False
    against_friction: ClassVar[Clause] = joint_bars.TOKEN_STEEL
    """What keeps a joint from resting on friction alone."""
    gap_clause: ClassVar[Clause] = assumption(
        _("The clear gap between bars is that of EN 1992-1-1:2004 8.2(2).")
    )

    clause: Clause
    uncounted: Uncounted | None = None
    rho_t = JointLimit(0.0, EQUILIBRIUM)
    """The steel that tension across the joint takes."""
    richest: Value = 1.0
    """The ratio of steel that gives the most resistance. Up to it, more steel never gives less."""

    def __init__(self, c: Calc, joint: LoadedJoint) -> None:
        self.joint, self.member, self.m, self.p = joint, joint.member, joint.m, joint.p
        if not self.takes_lightweight:
            require_normal_weight(c, self.member.lambda_)
        self.compression: Value = self.p.sigma_n
        self.most_compression: Value = 0.4 * self.p.f_ck  # 0.6 f_cd, as in EN 1992-1-1:2004
        with c.heading(_("Materials and coefficients")):
            self.prepare(c)

    @classmethod
    def load(cls, c: Calc, member: Joint, loads: Loads) -> LoadedJoint:
        along = cls.segment_stress if member.is_flexural else cls.direct_stress
        clause = cls.beam_stress if member.is_composite else along
        return loaded(c, member, loads, clause, cls.f_ck_symbol)

    @classmethod
    def for_design(cls, c: Calc, member: Joint, loads: Loads) -> "JointCode":
        """Laboratory tests may lie outside the ranges that are required here."""
        c.notation = cls.notation
        code = cls(c, cls.load(c, member, loads))
        c.in_scope(member.is_flexural or not cls.beams_only, _BEAMS_ONLY, code.clause)
        steels = [member.f_yk] if member.legs and code.takes_the_anchorage else []
        cls.require_materials(c, member.lambda_, member.weaker_concrete, *steels)
        most = value_of(code.most_compression)
        reason = _(
            "The compression is above {most}, and crushing of the concrete is not checked here.",
            most=Quantity(most, code.p.u.stress),
        )
        c.in_scope(value_of(code.compression) <= most, reason, _CRUSHING)
        return code

    @abstractmethod
    def prepare(self, c: Calc) -> None:
        """The code's range, its design strengths and its coefficients."""

    @abstractmethod
    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        """With the ratio `rho` of steel that counts."""

    def plain(self, c: Calc, suffix: str) -> JointResistance | None:
        """The resistance with no steel, if the code has another equation for that."""
        return None

    def needs_steel(self, for_strength: Truth) -> Truth:
        """Whether the rules for least steel, spacing and anchorage apply."""
        return for_strength

    def least_steel(self, c: Calc) -> JointLimit | None:
        return None

    def spacing_along(self, c: Calc) -> JointLimit:
        p, m = self.p, self.m
        if m.is_composite:
            return joint_bars.spacing_in_a_beam(c, p, d=m.d, h=m.h)
        if m.is_flexural:
            return joint_bars.spacing_in_a_beam(c, p, d=0.9 * m.h, h=m.h)
        return joint_bars.spacing_along_a_joint(c, p, L=m.L, h=m.h)

    def spacing_across(self, c: Calc) -> JointLimit:
        return joint_bars.spacing_across(c, self.p, h=self.m.h)

    def clear_gap(self, d_g: Value) -> Value:
        return en_clear_gap(self.m.bar, d_g)

    @abstractmethod
    def development(self, c: Calc, hooked: bool, gap: Value) -> JointLimit:
        """The length in which a bar reaches its design strength. `gap` is the least clear
        spacing; the side cover is at least half of it."""

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        """The code's own conditions and further checks, if it has any."""

    @property
    def takes_the_anchorage(self) -> bool:
        return self.p.bars_count(self.counts_short_bars)

    def titled(self, check: Text) -> Text:
        """The title of a check that can govern a pass. It goes wherever the verdict does."""
        if not self.member.shows_anchors:
            return check
        return _("{check}, anchors not counted", check=check)
