"""What the user has chosen in an element's studies."""

from dataclasses import dataclass, field
from typing import NamedTuple

from shearkey.member.evidence import Dataset, Specimen, Trial
from shearkey.text import Text


class OwnTests(NamedTuple):
    file: str
    specimens: list[Specimen]
    assumed: list[Text]


@dataclass
class Choices:
    """It outlives the pages, which are built anew for another language, unit set or theme."""

    page: int = 0
    chart: str = ""
    swept: tuple[object, ...] = ()
    trial: Trial | None = None
    own_tests: dict[Dataset, OwnTests] = field(default_factory=dict)
