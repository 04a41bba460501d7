"""Where a member's load cases came from."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass

from shearkey.inputs import LoadTable
from shearkey.text import Text, _, first_few

NOT_PRESSING = _("Not checked, since they do not press on the member")


@dataclass(frozen=True)
class LoadSource:
    file: str
    sheet: str = ""
    program: str = ""
    owners: tuple[str, ...] = ()
    """The supports or frames whose rows it took."""
    mapping: tuple[str, ...] = ()
    """As in “N = −FZ [kN]”."""
    up: str = ""
    away: str = ""
    signs: str = ""
    turn: float = 0.0
    factor: float | None = None
    stations: tuple[float, ...] = ()
    """The first and the last, if they were limited."""
    left_out: tuple[str, ...] = ()
    """The cases that were not taken."""
    uplift: tuple[str, ...] = ()
    """The cases that were left out because they do not press on the member."""
    rows_left_out: int = 0
    envelopes: tuple[str, ...] = ()
    checksum: str = ""
    """Of the loads as they were imported."""

    def description(self, loads: LoadTable) -> Iterator[Text]:
        origin = ", ".join(filter(None, (self.file, self.sheet, self.program)))
        yield _("Loads imported from {origin}.", origin=origin)
        if checksum(loads) != self.checksum:
            yield _("They have been edited since.")
        for what, names in (
            (_("Supports or frames"), first_few(self.owners, 50)),
            (_("Columns"), "; ".join(self.mapping)),
            (_("Plate turned by, in degrees"), self.turn),
            (_("Load factor"), self.factor),
            (_("Envelopes, checked at every corner"), first_few(self.envelopes)),
            (_("Cases left out"), first_few(self.left_out, 30)),
            (NOT_PRESSING, first_few(self.uplift, 30)),
            (_("Rows left out"), self.rows_left_out),
        ):
            if names:
                yield _("{what}: {names}.", what=what, names=names)
        if len(self.stations) == 2:
            yield _(
                "Stations from {first} to {last}.", first=self.stations[0], last=self.stations[1]
            )


def checksum(loads: LoadTable) -> str:
    columns = (loads.columns[key] + 0.0 for key in sorted(loads.columns))
    data = b"".join(each.astype("<f8").tobytes() for each in columns if each.any())
    return f"{zlib.crc32(data):08x}"
