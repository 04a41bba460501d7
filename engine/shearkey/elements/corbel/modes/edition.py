"""The questions that a code must answer about a corbel."""

from abc import ABC, abstractmethod
from typing import ClassVar

from shearkey.calc import Calc, Value
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.model.section import CorbelSection, PlacingRules, section, span_ratio
from shearkey.elements.corbel.modes.capacity import capacity_step
from shearkey.member.edition import Edition
from shearkey.standards.scope import require_concrete, require_normal_weight, require_steel
from shearkey.standards.terms.corbels import Bracket
from shearkey.text import _

MOSTLY_TENSION = _("H exceeds V, so this is a tension member rather than a corbel.")
ON_STEEL = _("This method does not cover a corbel cast on steel.")
WIDER_THAN_COLUMN = _(
    "The corbel is wider than its column. Widen the column, or leave its width empty to "
    "follow the corbel."
)


class CorbelCode(Edition, ABC):
    """An instance is one run under design loads. The charts and the search for V_R ask the
    questions separately."""

    placing: ClassVar[PlacingRules]

    def __init__(self, c: Calc, s: CorbelSection, V: Value, H: Value) -> None:
        self.c, self.s, m, member = c, s, s.m, s.member
        # Not `require_materials`: the first reason found is shown, and others come between its own.
        if not self.takes_lightweight:
            require_normal_weight(c, member.lambda_)
        self.require_joint(member.joint)
        if self.concretes:
            require_concrete(c, self.concretes, member.f_ck)
        c.in_scope(H <= V, MOSTLY_TENSION)
        c.in_scope(member.fits_column, WIDER_THAN_COLUMN)
        if self.steels:
            require_steel(c, self.steels, member.f_yk, member.f_ywk or member.f_yk)
        self.corbel = Bracket(V, H, m.b, m.h, s.d, m.a, s.e, span_ratio(c, s), s.A_s, s.u)

    def require_joint(self, joint: str) -> None:
        self.c.in_scope(joint != "steel", ON_STEEL)

    @staticmethod
    @abstractmethod
    def design_loads(c: Calc, s: CorbelSection, loads: Loads) -> tuple[Value, Value]:
        """V and H, with the code's factors and its least H."""

    @abstractmethod
    def design_tie(self) -> None:
        """Just as far as the steel required. The distance to the load may be an array.

        It keeps on the instance whatever `check_modes` needs of it.
        """

    @abstractmethod
    def check_modes(self) -> None:
        """Every check, in the order in which they are listed."""

    @classmethod
    def verify(cls, c: Calc, s: CorbelSection, V: Value, H: Value) -> None:
        cls(c, s, V, H).check_modes()

    @classmethod
    def tie_required(cls, c: Calc, s: CorbelSection, loads: Loads) -> None:
        cls(c, s, *cls.design_loads(c, s, loads)).design_tie()

    @classmethod
    def check(cls, c: Calc, member: Corbel, loads: Loads) -> None:
        s = section(c, member, cls.placing)
        V, H = cls.design_loads(c, s, loads)
        # First, so that an overloaded corbel with no solution has it too.
        c.output_later(lambda: capacity_step(c, s, cls.verify, V, H))
        cls.verify(c, s, V, H)
