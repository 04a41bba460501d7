"""Prints sheets, and reads back from the PDF itself where each piece of text stands."""

import io
import re
from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np
from pypdf import PdfReader

from shearkey.inputs import LoadTable
from shearkey.project.checking import check_member
from shearkey.project.model import Project, TitleBlock
from shearkey.project.starters import new_member
from shearkey.report.options import SheetOptions
from shearkey.report.sheet import render_sheet
from shearkey.units import Display

BLOCK = TitleBlock("Stone & Sons", "Quay wall", "26-114", "B", "", "R. Almeida", "J. Stone")
TODAY = date(2027, 3, 9)
MARGIN = 28  # 10 mm, which every office printer reaches
_SHOWN = re.compile(r"BT (0 1 -1 0 )?(\S+) (\S+) T[dm] (.*?) ET")
_CHUNK = re.compile(r"(/\S+) (\S+) Tf <(\w*)> Tj")


class Word(NamedTuple):
    """In points from the top left corner."""

    text: str
    size: float
    bold: bool
    left: float
    top: float
    right: float
    bottom: float


class Printed:
    def __init__(self, members, block=BLOCK, display=None, progress=None, confirmed=(), **options):
        display = display or Display()
        self.project = Project(tuple(members), block, confirmed=confirmed)
        self.outcomes = [check_member(member, display) for member in members]
        options = SheetOptions(display, today=TODAY, **options)
        sheet = render_sheet(self.project, self.outcomes, options, progress)
        self.pdf, self.warnings = sheet.pdf, [display.text(each) for each in sheet.warnings]
        self.reader = PdfReader(io.BytesIO(sheet.pdf), strict=True)
        self.width, self.height = map(float, self.reader.pages[0].mediabox[2:])

    @cached_property
    def fonts(self):
        listed = self.reader.pages[0]["/Resources"]["/Font"]
        return {name: listed[name] for name in listed}

    @cached_property
    def pages(self):
        """Each page's words, in the order in which they are painted."""
        fonts = {}
        for name, font in self.fonts.items():
            pairs = re.findall(r"<(\w\w)> <(\w{4})>", font["/ToUnicode"].get_data().decode())
            letters = {int(code, 16): chr(int(letter, 16)) for code, letter in pairs}
            fonts[name] = letters, [*map(float, font["/Widths"])], "Bold" in font["/BaseFont"]
        streams = (page["/Contents"].get_data().decode() for page in self.reader.pages)
        return [[self._word(fonts, *shown) for shown in _SHOWN.findall(s)] for s in streams]

    def _word(self, fonts, turned, x, y, chunks):
        text, length, size, bold = "", 0, 0, False
        for name, size, codes in _CHUNK.findall(chunks):
            letters, widths, bold = fonts[name]
            text += "".join(letters[code] for code in bytes.fromhex(codes))
            length += sum(widths[code] for code in bytes.fromhex(codes)) * float(size) / 1000
        x, y, rise = float(x), self.height - float(y), 0.7 * float(size)
        box = (x - rise, y - length, x, y) if turned else (x, y - rise, x + length, y)
        return Word(text, float(size), bold, *box)

    def body(self, page):
        """Without the title block and the foot."""
        return [word for word in self.pages[page] if 81 < word.top < self.height - 44]

    def page_text(self, page):
        return " ".join(word.text for word in self.pages[page])

    @cached_property
    def text(self):
        words = (word.text for page in range(len(self.pages)) for word in self.body(page))
        return " ".join(word for word in words if not word.endswith(", continued"))

    def row(self, page, start):
        """The words on the first baseline of a page that holds this one."""
        words = self.body(page)
        level = next(word.bottom for word in words if word.text == start)
        return [word.text for word in words if abs(word.bottom - level) < 0.1]

    def assert_tidy(self):
        for number, page in enumerate(self.pages, 1):
            words = [word for word in page if word.text.strip()]
            left, top, right, bottom = np.array([word[3:] for word in words]).T
            outside = (np.minimum(left, top) < MARGIN) | (right > self.width - 35.5)
            outside |= bottom > self.height - MARGIN
            assert not outside.any(), (number, words[outside.argmax()])
            wide = np.minimum.outer(right, right) - np.maximum.outer(left, left) > 0.5
            deep = np.minimum.outer(bottom, bottom) - np.maximum.outer(top, top) > 0.5
            clashes = [(words[a], words[b]) for a, b in np.argwhere(np.triu(wide & deep, 1))]
            assert not clashes, (number, clashes[0])
            last = max(self.body(number - 1), key=lambda word: word.bottom)
            is_heading = last.bold and last.size > 7.5 and last.left < 60
            assert not is_heading, (number, last)


def with_cases(member, shares, names=None):
    """Under these multiples of its first load case."""
    names = names or [f"LC{number + 1}" for number in range(len(shares))]
    columns = {name: v[0] * np.array(shares, float) for name, v in member.loads.columns.items()}
    return replace(member, loads=LoadTable(tuple(names), columns))


def beam(**changes):
    """A section under one load case, whose shear utilisation is in proportion to the load."""
    return with_cases(new_member("beam").with_values(changes), [1])
