"""The questions that a code must answer about a corbel."""

from abc import ABC, abstractmethod
from typing import ClassVar

from shearkey.calc import Calc, Value, not_verified
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.model.section import (
    CorbelSection,
    PlacingRules,
    plain_section,
    section,
    span_ratio,
)
from shearkey.elements.corbel.modes import MODES
from shearkey.elements.corbel.modes.capacity import capacity_step
from shearkey.elements.corbel.modes.class_limit import ClassLimit, warn_near
from shearkey.elements.corbel.modes.seat import check_width
from shearkey.member.edition import Edition
from shearkey.member.modes import Mode
from shearkey.standards.scope import require_concrete, require_normal_weight, require_steel
from shearkey.standards.terms.corbels import Bracket
from shearkey.text import _

MOSTLY_TENSION = _("H exceeds V, so this is a tension member rather than a corbel.")
_MOSTLY_THRUST = _(
    "The inward H exceeds V, so this is a prop rather than a corbel. H is positive away from the "
    "column."
)
ON_STEEL = _("This method does not cover a corbel cast on steel.")
WIDER_THAN_COLUMN = _(
    "The corbel is wider than its column. Widen the column, or leave its width empty to "
    "follow the corbel."
)


def _doubt_model(c: Calc, member: Corbel, loads: Loads) -> None:
    """The checks still run, since a failure among them stands."""
    c.state("thrust", _("Inward force"), not_verified(-loads.H > loads.V, _MOSTLY_THRUST))
    if member.twin and member.overhangs_column:
        c.state("column-width", _("Column width"), not_verified(True, WIDER_THAN_COLUMN))


class CorbelCode(Edition, ABC):
    """An instance is one run under design loads. The charts and the search for V_R ask the
    questions separately."""

    placing: ClassVar[PlacingRules]
    modes: ClassVar[tuple[Mode[Corbel], ...]] = MODES
    unchecked: ClassVar[tuple[str, ...]] = ()
    """The ids of the modes that a research method does not check whole."""

    def __init__(self, c: Calc, s: CorbelSection, V: Value, H: Value) -> None:
        self.c, self.s, m, member = c, s, s.m, s.member
        # Not `require_materials`: the first reason found is shown, and others come between its own.
        if not self.takes_lightweight:
            require_normal_weight(c, member.lambda_)
        self.require_joint(member.face)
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

    @staticmethod
    def class_limit(s: CorbelSection) -> ClassLimit | None:
        """Where the code's rules jump as the load moves out. `s` is a plain section."""
        return None

    @staticmethod
    def check_in_service(c: Calc, s: CorbelSection, loads: Loads) -> None:
        """What rests on loads other than the design ones, and so does not limit V_R."""
        return

    @classmethod
    def check(cls, c: Calc, member: Corbel, loads: Loads) -> None:
        cls._check_as_placed(c, member, loads)
        if limit := cls.class_limit(plain_section(member, cls.placing)):
            warn_near(c, limit, cls._check_as_placed, member, loads)

    @classmethod
    def _check_as_placed(cls, c: Calc, member: Corbel, loads: Loads) -> None:
        s = section(c, member, cls.placing)
        with c.heading(_("Design loads")):
            V, H = cls.design_loads(c, s, loads)
        # First, so that an overloaded corbel with no solution has it too.
        c.output_later(lambda: capacity_step(c, s, cls.verify, V, H))
        _doubt_model(c, member, loads)
        cls.verify(c, s, V, H)
        cls.check_in_service(c, s, loads)
        check_width(c, s)
        for mode in cls.modes:
            if mode.id in cls.unchecked and not mode.waiver(member):
                mode.leave(c, _("This method does not check it in full."))
