"""A member's sheet, and how the time grows with members and load cases."""

import tempfile
from functools import partial
from pathlib import Path

import openpyxl

import shearkey
from shearkey.project.checking import check_member
from shearkey.project.file import open_project, save_project
from shearkey.report.options import SheetOptions
from shearkey.report.sheet import render_sheet
from tests.benchmarks.measuring import Row, at_most_times, duration, faster_than, medians
from tests.benchmarks.samples import DISPLAY, EXAMPLE, with_cases, with_members
from tests.support.exports import write_reactions


def sheets():
    def sheet(member):
        return render_sheet(EXAMPLE, [check_member(member, DISPLAY)], SheetOptions(DISPLAY))

    times = medians(*(partial(sheet, member) for member in EXAMPLE.members), repeats=5)
    each = ", ".join(f"{m.name} {duration(t)}" for m, t in zip(EXAMPLE.members, times, strict=True))
    yield Row("Full sheet of one member", each, "", "at most 0.5 s", max(times) <= 0.5)


def sixty_members():
    """The baseline is the full sheet with its charts."""
    project = with_members(60)

    def sheet(**choices):
        outcomes = [check_member(member, DISPLAY) for member in project.members]
        return render_sheet(project, outcomes, SheetOptions(DISPLAY, **choices))

    works = ({"charts": True}, {"detail": "standard"}, {"detail": "standard", "separate": True})
    full, scheduled, separate = medians(*(partial(sheet, **each) for each in works), repeats=1)
    yield faster_than("Standard sheet of 60 members", scheduled, "full", full, 3)
    yield faster_than("The same, with no schedule", separate, "full", full, 2)


def growth(what, small, large, folder):
    """`small` and `large` are (count, project)."""
    paths = [folder / f"{count}.skey" for count, _project in (small, large)]
    for path, (_count, project) in zip(paths, (small, large), strict=True):
        save_project(project, path)
    report = partial(shearkey.write_report, output=folder / "sheet.pdf")
    for verb, work in (("Open", open_project), ("Check", shearkey.check), ("Report", report)):
        repeats = 1 if work is report else 5
        few, many = medians(*(partial(work, path) for path in paths), repeats=repeats)
        yield at_most_times(f"{verb} {large[0]:,} {what}", many, f"{small[0]:,} in", few, 12)


def importing(folder):
    """50 supports under 200 combinations, beside openpyxl merely reading the workbook."""
    table = write_reactions(folder / "reactions.xlsx", 50, 200)
    bases = [shearkey.member("anchor", name="A1", attachment=a) for a in ("not-given", "i-section")]
    write = partial(shearkey.write_import, table, output=folder / "bases.skey", like="A1")
    rigid, flexible, reading = medians(
        *(partial(write, base) for base in bases),
        lambda: list(openpyxl.load_workbook(table, read_only=True).active.values),
        repeats=3,
    )
    work = "Import 10,000 reactions, check the 50 bases on rigid plates, and save"
    beside = f"openpyxl reads it in {duration(reading)}; flexible plates take {duration(flexible)}"
    yield Row(work, duration(rigid), beside, "under 3 s", rigid < 3)


def rows():
    yield from sheets()
    yield from sixty_members()
    with tempfile.TemporaryDirectory() as folder:
        yield from importing(Path(folder))
        yield from growth("members", *((n, with_members(n)) for n in (20, 200)), Path(folder))
        cases = ((n, with_cases("B1", n)) for n in (10_000, 100_000))
        yield from growth("load cases", *cases, Path(folder))
