"""Cells from a printed listing, whose columns are lined up with spaces."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

_NUMBER = r"[-+−]?(?:\d[\d.,]*\d|[.,]?\d+|\d\.)(?:[eE][-+]?\d+)?"
_NUMBERS = re.compile(rf"(?<!\S){_NUMBER}(?!\S)")
_SET_APART = re.compile(rf"\S  +{_NUMBER}(?!\S)")
_PAGE = re.compile(r"\b(page|p[áa]g(ina)?)\b", re.IGNORECASE)
_KEYS_LEFT_BLANK = 2
_WIDEST = 1000
_LINES_SEARCHED = 20_000


def is_listing(text: str) -> bool:
    lines = [line for line in text.splitlines()[:_LINES_SEARCHED] if line.strip()]
    if not lines or max(map(len, lines)) > _WIDEST:
        return False
    if 2 * sum(any(mark in line for mark in "\t;|") for line in lines) > len(lines):
        return False
    if 2 * sum(bool(re.search(r",(?!\d)|(?<!\d),", line)) for line in lines) >= len(lines):
        return False
    return any(map(_is_data, lines))


def is_ruled(line: str) -> bool:
    return not line.strip(" \f-–=_")


def _is_data(line: str) -> bool:
    count = len(_NUMBERS.findall(line))
    if not count or _PAGE.search(line) or line.lstrip().casefold().startswith("table:"):
        return False
    return count > 2 or 2 * count > len(line.split()) > 1 or bool(_SET_APART.search(line))


def listing_rows(text: str) -> list[Sequence[str]]:
    """A row for each line. A line outside the tables is one cell."""
    lines = [line[:_WIDEST].expandtabs().rstrip() for line in re.split(r"\r\n|\r|\n", text)]
    rows: list[Sequence[str]] = [[] if is_ruled(line) else [line] for line in lines]
    head: list[int] = []
    above: list[int] = []
    fewest = 0
    filled = [index for index, row in enumerate(rows) if row]
    for is_data, run in groupby(filled, lambda index: _is_data(lines[index])):
        indices = list(run)
        if not is_data:
            above = indices
            continue
        counts = [len(_NUMBERS.findall(lines[index])) for index in indices]
        if (max(counts) > 1 or not head) and (own := _head(lines, above, counts[0])):
            head, fewest = own, min(counts)
        elif max(counts) < fewest - _KEYS_LEFT_BLANK:
            continue  # no rows of the last table, such as follow a page break, but prose
        table = [*head, *indices]
        for index, cells in zip(table, _cut([lines[i] for i in table], len(head)), strict=True):
            if len(rows[index]) == 1:
                rows[index] = cells
    return rows


def _head(lines: Sequence[str], above: Sequence[int], numbers: int) -> list[int]:
    """The header, and the line of units if there is one."""
    last = [index for index in above[-2:] if not _NUMBERS.search(lines[index])]
    if len(last) == 2 and last[1] == last[0] + 1 and len(re.findall(r"\S  ", lines[last[0]])) > 1:
        return last
    return [i for i in last[-1:] if i == above[-1] and len(lines[i].split()) >= numbers - 1]


def _cut(lines: Sequence[str], heads: int) -> list[list[str]]:
    for gap in (r"\s{2,}", r"\s+(?![\[(])"):
        cells = [re.split(gap, line.strip()) for line in lines]
        if len({len(row) for row in cells}) == 1 and len(cells[0]) > 1:
            break
    else:
        spans = list(_columns(lines, heads))
        cells = [[line[start:end].strip() for start, end in spans] for line in lines]
    # Two numbers in one cell must not read as one with a thousands space.
    return [[cell.replace(" ", "  ") for cell in row] for row in cells]


def _columns(lines: Sequence[str], heads: int) -> Iterator[tuple[int, int]]:
    """What lies between the gaps that run through every line."""

    def inked(part: Sequence[str]) -> set[int]:
        return {at for line in set(part) for at, letter in enumerate(line) if letter != " "}

    head, body = inked(lines[:heads]), inked(lines[heads:])
    both = head | body
    mask = "".join("x" if at in both else " " for at in range(max(both) + 1))

    def is_whole(start: int, end: int) -> bool:
        return not (head.isdisjoint(range(start, end)) or body.isdisjoint(range(start, end)))

    (start, end), *others = (found.span() for found in re.finditer("x+", mask))
    for left, right in others:
        if left > end + 1 or not heads or (is_whole(start, end) and is_whole(left, right)):
            yield start, end
            start = left
        end = right
    yield start, end
