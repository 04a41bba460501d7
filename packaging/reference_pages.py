"""Writes the parts of the manual that come from the program itself.

python packaging/reference_pages.py
"""

import json
import pkgutil
from collections import Counter
from collections.abc import Iterable, Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from shearkey.calc import Clause, Confidence
from shearkey.elements import ELEMENT_IDS, element
from shearkey.member.element import Element
from shearkey.project.schema import json_schema
from shearkey.studies.evidence import weigh
from shearkey.text import Text
from shearkey.units import Display

ROOT = Path(__file__).resolve().parents[1]
KINDS = ("Published", "Peer library", "Recomputed")
DISPLAY = Display()
INTRODUCTION = """\
# Validation

`python packaging/reference_pages.py` writes this page, and a test fails when it is out of date.

**Most code provisions were built from secondary sources**: summaries, worked examples and other
programs. The [README](../README.md#limits) says which standards were read in their own words.
Clause numbers are less certain than coefficients. The last table holds the provisions that no
source confirmed; a sheet names those that acted.

`tests/jobs` also runs whole members with their right verdicts, and each element's own tests hold
the printed cases of its further checks. Neither is counted below.

The reference cases in `tests/reference/cases` run through the same functions as the window.
They are of three kinds, which prove different things:

| Kind | Expected values | Agreement shows that |
|---|---|---|
| Published | printed in a thesis, paper, book or commercial report | others got the same number |
| Peer library | wholly or partly from another open program | two programs agree on those parts |
| Recomputed | a second calculation of the same formulas | they are coded as intended |

Statistics are of test over prediction, with measured strengths; CoV uses the sample deviation.
The tests are model-transcribed from scanned texts and were not compared with the original reports.
"""


def kind_of(case: dict[str, Any]) -> str:
    origin = case["origin"].lower()
    if origin.startswith(("printed", "araujo")):
        return "Published"
    # "The 80 mm is printed in ...; the resistance is recomputed" counts as the weaker kind.
    return "Recomputed" if origin.startswith(("recomputed", "the ")) else "Peer library"


def cases_of(element_id: str) -> list[dict[str, Any]]:
    path = ROOT / "tests" / "reference" / "cases" / f"{element_id}.json"
    return list(json.loads(path.read_text(encoding="utf-8")))


def table(header: Iterable[str], rows: Iterable[Iterable[object]]) -> Iterator[str]:
    titles = list(header)
    for cells in (titles, ["---"] * len(titles), *rows):
        yield "| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |"
    yield ""


def clauses_in(value: object) -> Iterator[Clause]:
    if isinstance(value, Clause):
        yield value
    elif isinstance(value, dict | tuple | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from clauses_in(item)


def unverified(package: str) -> Iterator[str]:
    """Those that the package's modules hold as constants."""
    modules = pkgutil.walk_packages(import_module(package).__path__, f"{package}.")
    constants = [vars(import_module(module.name)) for module in modules]
    found = {
        (DISPLAY.text(clause.reference), DISPLAY.text(clause.statement))
        for clause in clauses_in([{k: v for k, v in c.items() if k[:2] != "__"} for c in constants])
        if clause.confidence is Confidence.UNVERIFIED
    }
    return table(("Provision", "To verify"), sorted(found))


def statistics(declared: Element[Any, Any]) -> Iterator[str]:
    said: set[Text] = set()
    for dataset in dict.fromkeys(trial.dataset for trial in declared.trials):
        yield f"**{DISPLAY.text(dataset.title)}.** {DISPLAY.text(dataset.credit)}"
        yield from (DISPLAY.text(caveat) for caveat in dataset.caveats if caveat not in said)
        if said.intersection(dataset.caveats):
            yield "The limits stated above for these tests hold here too."
        said.update(dataset.caveats)
        yield ""
        rows = []
        for trial in (trial for trial in declared.trials if trial.dataset is dataset):
            evidence = weigh(trial)
            found = evidence.statistics
            figures = (found.mean, found.cov, found.minimum, found.share_below_one)
            variant = f", {DISPLAY.text(trial.variant)}" if trial.variant else ""
            cells = ["–" if figure is None else f"{figure:.3f}" for figure in figures]
            rows.append([f"`{trial.method}`{variant}", found.n, len(evidence.excluded), *cells])
        yield from table(("Method", "n", "Left out", "Mean", "CoV", "Least", "Share below 1"), rows)


def element_section(declared: Element[Any, Any]) -> Iterator[str]:
    counts = Counter((case["method"], kind_of(case)) for case in cases_of(declared.id))
    ids = [*(code.id for code in declared.codes), *(method.id for method in declared.methods)]
    yield from (f"## {DISPLAY.text(declared.title)}", "", "### Reference cases", "")
    rows = [[f"`{method}`", *(counts[method, kind] for kind in KINDS)] for method in ids]
    yield from table(("Method", *KINDS), rows)
    yield from ("### Laboratory tests", "", *statistics(declared))
    yield from ("### Research: to verify against the source", "")
    yield from unverified(f"shearkey.elements.{declared.id}")


def validation_page() -> str:
    totals = {name: Counter(map(kind_of, cases_of(name))) for name in ELEMENT_IDS}
    totals["all"] = sum(totals.values(), Counter())
    lines = [
        INTRODUCTION,
        *table(("Cases", *KINDS), ([name, *(n[k] for k in KINDS)] for name, n in totals.items())),
        *(line for name in ELEMENT_IDS for line in element_section(element(name))),
        "## Design codes: to verify against the standard\n",
        *unverified("shearkey.standards"),
    ]
    return "\n".join(lines)


def pages() -> dict[Path, str]:
    schema = json.dumps(json_schema(), indent=1, ensure_ascii=False) + "\n"
    docs = ROOT / "docs"
    return {docs / "validation.md": validation_page(), docs / "skey.schema.json": schema}


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, encoding="utf-8", newline="\n")
