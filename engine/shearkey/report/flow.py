"""Breaks a column of drawings into pages."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from shearkey.figures.drawing import Drawing

_PAGES_RESET = 6
_TIGHTER = (0.85, 0.65)  # shares of their height at which figures are tried


class Link(NamedTuple):
    """A part of a block that leads to a bookmark."""

    target: str
    left: float
    top: float
    right: float
    bottom: float


class Bookmark(NamedTuple):
    key: str
    title: str
    level: int


@dataclass(frozen=True, slots=True)
class Block:
    """Something that is never split between pages."""

    drawing: Drawing
    gap: float = 0
    """Above it, except at the top of a page."""
    keep_with_next: bool = False
    running_head: Drawing | None = None
    """Printed above it if it begins a page: a table's header."""
    redraw: Callable[[float], Drawing] | None = None
    """For a figure: the same at a lesser height, down to `least_height`, to fill a page."""
    least_height: float = 0
    bookmark: Bookmark | None = None
    links: tuple[Link, ...] = ()

    def indented(self, left: float) -> "Block":
        def moved(drawing: Drawing) -> Drawing:
            wider = Drawing(drawing.width + left, drawing.height)
            wider.place(drawing, left, 0)
            return wider

        head = self.running_head and moved(self.running_head)
        return replace(self, drawing=moved(self.drawing), running_head=head)


class PlacedBlock(NamedTuple):
    block: Block
    top: float
    is_running_head: bool = False


def kept_together(blocks: list[Block], first: int = 2, last: int = 2) -> list[Block]:
    """With no page break among the first few, nor among the last few."""
    return [
        replace(block, keep_with_next=True)
        if index < min(first, len(blocks)) - 1 or len(blocks) - last <= index < len(blocks) - 1
        else block
        for index, block in enumerate(blocks)
    ]


def paginate(blocks: Iterable[Block], height: float) -> Iterator[list[PlacedBlock]]:
    """The figures on the last few pages shrink, if that saves the very last."""
    tail: list[list[PlacedBlock]] = []
    for page in _pages(blocks, height):
        tail.append(page)
        if len(tail) > _PAGES_RESET:
            yield tail.pop(0)
    again = [
        placed.block
        for number, page in enumerate(tail)
        for placed in page
        if not (number and placed.is_running_head)
    ]
    last, top, _is_head = tail[-1][-1]
    is_short = len(tail) > 1 and top + last.drawing.height < 0.45 * height
    for share in _TIGHTER if is_short else ():
        tighter = list(_pages((_tightened(block, share) for block in again), height))
        if len(tighter) < len(tail):
            tail = tighter
            break
    yield from tail


def _tightened(block: Block, share: float) -> Block:
    height = max(share * block.drawing.height, block.least_height)
    return replace(block, drawing=block.redraw(height)) if block.redraw else block


def _pages(blocks: Iterable[Block], height: float) -> Iterator[list[PlacedBlock]]:
    page: list[PlacedBlock] = []
    used = 0.0
    for chain in _chains(blocks, height / 1.5):
        excess = used + _height(chain) - height
        if excess > 0 and (shrunk := _shrunk(chain, excess)):
            chain = shrunk
        elif excess > 0 and page:
            yield page
            page, used = [], 0.0
            if head := chain[0].running_head:
                page, used = [PlacedBlock(Block(head), 0, True)], head.height
        for block in chain:
            top = used + block.gap if page else 0.0
            page.append(PlacedBlock(block, top))
            used = top + block.drawing.height
    if page:
        yield page


def _height(chain: list[Block]) -> float:
    return sum(block.gap + block.drawing.height for block in chain)


def _chains(blocks: Iterable[Block], tallest: float) -> Iterator[list[Block]]:
    """Runs of blocks that share a page. One that would outgrow a page is broken after all."""
    chain: list[Block] = []
    for block in blocks:
        if chain and _height([*chain, block]) > tallest:
            yield chain
            chain = []
        chain.append(block)
        if not block.keep_with_next:
            yield chain
            chain = []
    if chain:
        yield chain


def _shrunk(chain: list[Block], excess: float) -> list[Block] | None:
    for index, block in enumerate(chain):
        height = block.drawing.height - excess
        if block.redraw and height >= block.least_height:
            drawing = block.redraw(height)
            if drawing.height <= height + 1e-6:
                return [*chain[:index], replace(block, drawing=drawing), *chain[index + 1 :]]
    return None
