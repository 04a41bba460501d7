"""What every design code says of itself, whichever element it is applied to."""

from collections.abc import Callable
from typing import Any, ClassVar

from shearkey.calc import Calc
from shearkey.member.element import Code, InputsT, LoadsT
from shearkey.member.modes import Mode
from shearkey.standards.scope import (
    Strengths,
    require_concrete,
    require_normal_weight,
    require_steel,
)
from shearkey.text import Text


class Edition:
    """An element's `modes` extends this with the questions that a code must answer about such a
    member, and each file of its `codes` answers them with provisions."""

    id: ClassVar[str]
    title: ClassVar[Text]
    short_title: ClassVar[Text]
    """For the legends of charts."""
    modes: ClassVar[tuple[Mode[Any], ...]] = ()
    is_research: ClassVar[bool] = False
    takes_lightweight: ClassVar[bool] = False
    concretes: ClassVar[Strengths | None] = None
    steels: ClassVar[Strengths | None] = None

    @classmethod
    def offered(cls, check: Callable[[Calc, InputsT, LoadsT], None]) -> Code[InputsT, LoadsT]:
        """As the engineer can choose it."""
        return Code(cls.id, cls.title, check, cls.is_research, cls.modes)

    @classmethod
    def require_materials(cls, c: Calc, lambda_: float, f_ck: float, *f_yk: float) -> None:
        """Stop outside the code's range. Strengths are in MPa, one `f_yk` for each steel."""
        if not cls.takes_lightweight:
            require_normal_weight(c, lambda_)
        if cls.concretes:
            require_concrete(c, cls.concretes, f_ck)
        if cls.steels:
            require_steel(c, cls.steels, *f_yk)
