"""What the engineer enters for a corbel."""

from shearkey.elements.corbel.inputs.loads import Loads
from shearkey.elements.corbel.inputs.member import Corbel

__all__ = ["Corbel", "Loads"]
