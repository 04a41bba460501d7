"""What a code has to say about one load case."""

from abc import ABC, abstractmethod
from typing import ClassVar

from shearkey.calc import Value
from shearkey.elements.anchor.codes.case import Case
from shearkey.mechanics.breakout_bodies import Body
from shearkey.text import Text


class Edition(Case, ABC):
    id: ClassVar[str]
    title: ClassVar[Text]

    def check(self) -> None:
        self.check_modes()
        self.check_rest()

    @abstractmethod
    def check_modes(self) -> None:
        """The scope, the anchor forces and each failure mode."""

    @abstractmethod
    def check_rest(self) -> None:
        """Interaction, detailing and remarks."""

    @abstractmethod
    def cone_strength(self, body: Body) -> Value:
        """Characteristic, or nominal; with no credit for compression."""
