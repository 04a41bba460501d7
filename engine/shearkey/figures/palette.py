"""The colours of sketches, charts and verdicts: on paper, and on a light or a dark screen."""

from collections.abc import Mapping
from dataclasses import dataclass

from shearkey.calc import Status


@dataclass(frozen=True, eq=False)
class Palette:
    paper: str
    ink: str
    muted: str
    rule: str
    accent: str
    concrete: str
    other_concrete: str
    plate: str
    main_steel: str
    link_steel: str
    compression: str
    failure: str
    load: str
    series: tuple[str, ...]
    """After Okabe and Ito: told apart with any common colour blindness."""
    statuses: Mapping[Status, str]


_ON_LIGHT_AND_DARK = {
    "paper": ("#ffffff", "#1e2227"),
    "ink": ("#1b1f24", "#e6e9ed"),
    "muted": ("#59636e", "#a3adb8"),
    "rule": ("#d0d5db", "#414952"),
    "accent": ("#0b63ce", "#6cb2ff"),
    "concrete": ("#e7e6e1", "#3a3f45"),
    "other_concrete": ("#cfd3d6", "#4f575f"),
    "plate": ("#8b96a3", "#8b96a3"),
    "main_steel": ("#a3271f", "#ff8a7a"),
    "link_steel": ("#1f5f9e", "#79b8f3"),
    "compression": ("#2e8b6a", "#5fd0a5"),
    "failure": ("#e08a00", "#ffb340"),
    "load": ("#6b2fa0", "#d0a3ff"),
}


def _palette(is_dark: bool, series: str, statuses: str) -> Palette:
    colours = {role: pair[is_dark] for role, pair in _ON_LIGHT_AND_DARK.items()}
    by_status = dict(zip(Status, statuses.split(), strict=True))
    return Palette(**colours, series=tuple(series.split()), statuses=by_status)


LIGHT = _palette(
    is_dark=False,
    series="#0072b2 #d55e00 #009e73 #b3589a #c98a00 #555555 #5b3fd1 #7a4b00 #3f9fd8 #7d8f00",
    statuses="#59636e #14753a #9a5b00 #7a4fb0 #c1121f",
)
DARK = _palette(
    is_dark=True,
    series="#56b4e9 #ff8c42 #35d0a0 #e69ac8 #f0c542 #bbbbbb #a793ff #d2a566 #9fd8ff #c3d645",
    statuses="#a3adb8 #5bd68a #f2b84b #c3a1f5 #ff7b7b",
)
