"""Measures speed and memory beside their baselines, and prints a Markdown table.

python packaging/run.py benchmark [window] [formulas] [projects] [refusals] [bases] [beams]
"""

import os
import subprocess
import sys
from importlib import import_module

GROUPS = ("window", "formulas", "projects", "refusals", "bases", "beams")


def main(groups):
    if groups[0] == "--rows":
        for row in import_module(f"tests.benchmarks.{groups[1]}").rows():
            print("|", " | ".join(row[:-1]), "|", "yes" if row.holds else "**no**", "|", flush=True)
        return
    if not set(groups) <= set(GROUPS):
        raise SystemExit(__doc__)
    print("| Work | Measured | Baseline | Target | Holds |\n|---|---|---|---|---|", flush=True)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
    for group in groups:  # each in a new process, so that none inherits another's memory
        command = [sys.executable, "-m", "tests.benchmarks", "--rows", group]
        if group == "window" and sys.platform == "linux" and not os.environ.get("DISPLAY"):
            command = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", *command]
        subprocess.run(command, check=True)


main(sys.argv[1:] or GROUPS)
