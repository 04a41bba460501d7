"""Runs Shearkey from a checkout. It needs Python 3.11 or later and nothing else.

python packaging/run.py [FILE]     open the window, on FILE or on the example
python packaging/run.py test       lint, types, import layers and tests (more arguments: pytest's)
python packaging/run.py benchmark  measure speed and memory beside their baselines
python packaging/run.py bundle     build a program folder that needs no Python, and try it
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")

# Each library that Qt's wheels expect of Linux, with its Debian package.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
TEST_PROGRAMS = {"Xvfb": "xvfb", "xauth": "xauth", "pdftotext": "poppler-utils"}


def run(*command: str | Path) -> None:
    """Run a step in the checkout; if it fails, stop with its status."""
    status = subprocess.run(command, cwd=ROOT, check=False).returncode
    if status:
        raise SystemExit(status)


def set_up(extras: str = "") -> None:
    """Make the environment and install into it, unless that was done for this pyproject.toml."""
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"installed{extras}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == state:
        return
    print(f"Setting up {ENVIRONMENT}; this happens once.", flush=True)
    if not (PYTHON.exists() and any(PROGRAMS.glob("pip*"))):
        try:
            venv.create(ENVIRONMENT, clear=True, with_pip=True, symlinks=os.name != "nt")
        except subprocess.CalledProcessError:
            raise SystemExit(
                "This Python cannot make environments: install python3-venv."
            ) from None
    run(PYTHON, "-m", "pip", "install", "-q", "--disable-pip-version-check", "-e", f".{extras}")
    stamp.write_text(state)
    (ENVIRONMENT / "installed").write_text(state)


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages(programs: dict[str, str]) -> None:
    """As root, install what Linux lacks; otherwise print the command that does."""
    if sys.platform != "linux":
        return
    missing = [package for library, package in QT_LIBRARIES.items() if not loads(library)]
    missing += [package for program, package in programs.items() if not shutil.which(program)]
    if not missing:
        return
    install = ["apt-get", "install", "-y", "--no-install-recommends", *missing]
    if os.geteuid() == 0 and shutil.which("apt-get"):
        print(f"Installing {' '.join(missing)}", flush=True)
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        if (
            subprocess.run([*install, "-qq"], stdout=subprocess.DEVNULL, check=False).returncode
            == 0
        ):
            return
    print("Some system packages are missing. On Debian or Ubuntu, this installs them:")
    print(f"    sudo {' '.join(install)}", flush=True)


def has_display() -> bool:
    names = ("DISPLAY", "WAYLAND_DISPLAY")
    return sys.platform != "linux" or any(os.environ.get(name) for name in names)


def start(files: list[str]) -> None:
    set_up()
    install_system_packages({})
    files = [str(Path(file).resolve()) for file in files]
    if has_display():
        run(PYTHON, "-m", "shearkey_gui", *files)
        return
    folder = ROOT / "build"
    folder.mkdir(exist_ok=True)
    project = Path(files[0]) if files else folder / "example.skey"
    sheet = folder / f"{project.stem}.pdf"
    if not files:
        example = f"import shearkey; shearkey.write_example({str(project)!r})"
        run(PYTHON, "-c", example)
    report = [str(PYTHON), "-m", "shearkey", "report", str(project), "-o", str(sheet)]
    status = subprocess.run(report, check=False).returncode
    if status > 1 or not sheet.exists():
        raise SystemExit(status)
    print(f"There is no display, so the calculation sheet was written instead: {sheet}")


def test(arguments: list[str]) -> None:
    set_up("[dev]")
    install_system_packages(TEST_PROGRAMS)
    run(PROGRAMS / "ruff", "check")
    run(PROGRAMS / "ruff", "format", "--check")
    run(PROGRAMS / "lint-imports")
    # mypy takes minutes on one core, so the tests run beside it.
    with subprocess.Popen([PROGRAMS / "mypy"], cwd=ROOT) as types:
        run(PYTHON, "-m", "pytest", "-q", "-n", "auto", "--dist", "worksteal", *arguments)
    if types.returncode:
        raise SystemExit(types.returncode)


def main(arguments: list[str]) -> None:
    if sys.hexversion < 0x030B0000:
        raise SystemExit("Shearkey needs Python 3.11 or later.")
    command = arguments[0] if arguments else ""
    if command in ("-h", "--help"):
        print(__doc__)
    elif command == "test":
        test(arguments[1:])
    elif command == "benchmark":
        set_up("[benchmark]")
        install_system_packages(TEST_PROGRAMS)
        run(PYTHON, "-m", "tests.benchmarks", *arguments[1:])
    elif command == "bundle":
        set_up("[bundle]")
        install_system_packages(TEST_PROGRAMS)
        run(PYTHON, ROOT / "packaging" / "bundle.py")
    else:
        start(arguments)


if __name__ == "__main__":
    main(sys.argv[1:])
