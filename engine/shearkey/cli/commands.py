"""Runs a command and turns its result into output and an exit status."""

import io
import json
import os
import sys
from collections.abc import Callable, Iterator, Sequence

from shearkey import api
from shearkey.api.support import Data
from shearkey.cli.arguments import parser
from shearkey.cli.printing import bar_lines, evidence_lines, member_lines, method_lines
from shearkey.text import DECIMAL_MARKS, system_decimal_mark, system_language
from shearkey.units import Display

_COMMANDS: dict[str, tuple[Callable[..., Data], Callable[[Data, Display], Iterator[str]]]] = {
    "example": (api.write_example, member_lines),
    "check": (api.check, member_lines),
    "import": (api.write_import, member_lines),
    "report": (api.write_report, member_lines),
    "drawing": (api.write_drawing, bar_lines),
    "schedule": (api.write_schedule, bar_lines),
    "design": (api.write_design, member_lines),
    "compare": (api.compare, member_lines),
    "evidence": (api.evidence, evidence_lines),
    "methods": (api.methods, method_lines),
}
_TABLE_WRITERS = (api.check, api.evidence, api.write_drawing, api.write_schedule)
ALL_PASS, SOMETHING_DOES_NOT_PASS, BAD_INPUT = 0, 1, 2


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows console may lack Greek letters
            stream.reconfigure(errors="backslashreplace")
    try:
        arguments = vars(parser().parse_args(argv))
        (run, lines), as_json = _COMMANDS[arguments.pop("command")], arguments.pop("json")
        display = _display(arguments.pop("lang"), arguments.pop("decimal"))
        if run in _TABLE_WRITERS:
            arguments["decimal"] = "comma" if display.decimal_mark == "," else "point"
        data = run(**arguments, lang=display.language)
    except api.InputError as error:
        print(f"shearkey: {error}", file=sys.stderr)
        return BAD_INPUT
    if as_json:
        _say(json.dumps(data, indent=2, allow_nan=False))
    else:
        _say("\n".join([*lines(data, display), *data.get("notices", ())]))
    members = data.get("members", ())
    # A comparison lists research procedures too, and they never pass.
    return _exit_status([m for m in members if not (run is api.compare and m["is_research"])])


def _display(lang: str | None, decimal: str | None) -> Display:
    """A script that names its language gets the same numbers on every computer."""
    mark = DECIMAL_MARKS[decimal] if decimal else "" if lang else system_decimal_mark()
    return Display(lang or system_language(), chosen_mark=mark)


def _say(text: str) -> None:
    try:
        print(text, flush=True)
    except BrokenPipeError:  # as with `| head`; Python would complain again on exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _exit_status(members: Sequence[Data]) -> int:
    problems = [f"{member['name']}: {text}" for member in members for text in member["problems"]]
    if problems:
        print(f"shearkey: {' '.join(list(dict.fromkeys(problems))[:5])}", file=sys.stderr)
        return BAD_INPUT
    passed = all(member["status"] == "pass" for member in members)
    return ALL_PASS if passed else SOMETHING_DOES_NOT_PASS
