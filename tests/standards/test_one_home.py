"""A design code is cited where its provision is written."""

import re
from pathlib import Path

import shearkey

ENGINE = Path(shearkey.__file__).parent
STANDARDS = ENGINE / "standards"


def test_design_codes_are_cited_under_standards():
    declared = " ".join(path.read_text("utf-8") for path in STANDARDS.rglob("__init__.py"))
    names = "|".join(re.findall(r"(\w+) = Standard\(", declared))
    citation = re.compile(rf"\b(?:{names})(?:\.unverified)?\(")
    counts = {path: len(citation.findall(path.read_text("utf-8"))) for path in ENGINE.rglob("*.py")}
    at_home = sum(count for path, count in counts.items() if STANDARDS in path.parents)
    assert at_home >= 0.95 * sum(counts.values()) > 300
