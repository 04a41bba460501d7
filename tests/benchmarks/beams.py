"""Bending with axial force beside concreteproperties, and many load cases beside version 1.0.0.

The second needs SHEARKEY_RELEASED, the folder of a checkout of that version. Times are CPU times.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from shearkey.elements.beam import ELEMENT
from shearkey.inputs import LoadTable
from shearkey.member.assessment import assess
from tests.benchmarks.measuring import at_most_times, faster_than
from tests.elements.beam.beams import table

ROOT = Path(__file__).parents[2]
LARGEST = {"V": 250e3, "M": 250e6, "N": 200e3}
TIMED = """
import sys, time, shearkey
def once():
    start = time.process_time()
    shearkey.check(sys.argv[1])
    return time.process_time() - start
print(min(once() for _round in range(3)))
"""


def columns(count):
    rng = np.random.default_rng(0)
    return {name: rng.uniform(-most, most, count) for name, most in LARGEST.items()}


def bending(count=10_000):
    """Every check of the beam, against the time frozen with concreteproperties' results."""
    cases = LoadTable(tuple(map(str, range(count))), columns(count))
    start = time.process_time()
    assess(ELEMENT, ELEMENT.starters[0].inputs, cases)
    ours = (time.process_time() - start) / count
    theirs = statistics.median(row["seconds"] for row in table("concreteproperties-0.7.0.csv"))
    work = "Bending with axial force, for each load case"
    return faster_than(work, ours, "concreteproperties 0.7.0", theirs, 100)


def checking_time(checkout, path):
    folders = os.pathsep.join(str(Path(checkout, each)) for each in ("engine", "resources"))
    command, env = [sys.executable, "-c", TIMED, str(path)], os.environ | {"PYTHONPATH": folders}
    return float(subprocess.run(command, env=env, capture_output=True, check=True).stdout)


def many_cases(released, count=100_000):
    project = json.loads((ROOT / "tests/jobs/base.skey").read_text(encoding="utf-8"))
    beam = next(member for member in project["members"] if member["name"] == "B1")
    forces = (np.column_stack([*columns(count).values()]) / [1e3, 1e6, 1e3]).round(2).tolist()
    beam["load_cases"]["rows"] = [[f"ULS {number}", *row] for number, row in enumerate(forces)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "beam.skey")
        path.write_text(json.dumps(project | {"members": [beam]}), encoding="utf-8")
        ours, theirs = (checking_time(each, path) for each in (ROOT, released))
    return at_most_times("Check a beam's 100,000 load cases", ours, "version 1.0.0", theirs, 3)


def rows():
    yield bending()
    if released := os.environ.get("SHEARKEY_RELEASED"):
        yield many_cases(released)
