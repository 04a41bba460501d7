"""The elements. Each is a folder that declares an `ELEMENT`; nothing outside it names it."""

from importlib import import_module
from typing import Any

from shearkey.member.element import Element

ELEMENT_IDS = ("interface", "pretensioned", "anchor", "corbel", "beam")


def element(element_id: str) -> Element[Any, Any]:
    if element_id not in ELEMENT_IDS:
        raise KeyError(element_id)
    declared: Element[Any, Any] = import_module(f"{__name__}.{element_id}").ELEMENT
    return declared
