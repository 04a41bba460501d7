"""Builds dist/Shearkey, a folder that needs no Python, and tries it.

python packaging/run.py bundle
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement
from pypdf import PdfReader

from shearkey_resources import resource_path

ROOT = Path(__file__).resolve().parents[1]
RECIPE = ROOT / "packaging" / "pyinstaller"
BUNDLE = ROOT / "dist" / "Shearkey"
_LICENCE_NAMES = ("licen", "copying", "notice")


def build() -> None:
    folders = ["--distpath", str(BUNDLE.parent), "--workpath", str(ROOT / "build" / "bundle")]
    options = ["--noconfirm", "--log-level", "WARN", *folders]
    spec = str(RECIPE / "shearkey.spec")
    subprocess.run([sys.executable, "-m", "PyInstaller", *options, spec], check=True)
    add_licences(BUNDLE)
    if sys.platform == "darwin":
        add_licences(BUNDLE.with_suffix(".app") / "Contents" / "Resources")
    if sys.platform == "linux":
        icon = resource_path("icons", "shearkey.png")
        for file in (icon, RECIPE / "shearkey.desktop", RECIPE / "add-to-menu.sh"):
            shutil.copy(file, BUNDLE)


def dependencies(name: str) -> Iterator[Distribution]:
    for requirement in map(Requirement, distribution(name).requires or ()):
        if requirement.marker is None or requirement.marker.evaluate({"extra": ""}):
            yield distribution(requirement.name)
            yield from dependencies(requirement.name)


def add_licences(folder: Path) -> None:
    """Qt's wheels carry no licence text, so the recipe has it."""
    licences = folder / "licences"
    shutil.copytree(RECIPE / "licences", licences / "Qt", dirs_exist_ok=True)
    for name in ("LICENSE", "NOTICE.md"):
        shutil.copy(ROOT / name, folder)
    shutil.copy(resource_path("fonts", "LICENSE.txt"), licences / "DejaVu.txt")
    for home in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (python := Path(home, "LICENSE.txt")).exists():
            shutil.copy(python, licences / "Python.txt")
    for library in dependencies("shearkey"):
        for file in library.files or ():
            inside = Path(*file.parts[1:])
            is_licence = str(inside).lower().startswith(_LICENCE_NAMES) or "sboms" in file.parts
            if file.parts[0].endswith(".dist-info") and is_licence:
                target = licences / library.name / inside
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(file.read_binary())


def smoke_test() -> None:
    """Opens every tab of the bundled window, exports its sheet, and checks and draws that."""
    with tempfile.TemporaryDirectory() as scratch:
        sheet = Path(scratch, "sheet.pdf")
        window = [str(BUNDLE / "shearkey-gui")]
        if sys.platform == "linux" and not os.environ.get("DISPLAY"):
            window = ["xvfb-run", "-a", *window]
        environment = {**os.environ, "SHEARKEY_SMOKE_TEST": str(sheet)}
        subprocess.run(window, cwd=scratch, env=environment, check=True, timeout=300)
        subprocess.run([BUNDLE / "shearkey", "check", sheet], cwd=scratch, check=True, timeout=300)
        drawing = [str(BUNDLE / "shearkey"), "drawing", str(sheet), "-o", "drawing.dxf"]
        subprocess.run(drawing, cwd=scratch, check=True, timeout=300)
        print(f"The bundled window exported {len(PdfReader(sheet).pages)} pages.")


if __name__ == "__main__":
    build()
    smoke_test()
    print(f"Built {BUNDLE}")
