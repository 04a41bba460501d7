"""The command line's grammar. Argument names are those of the functions in `shearkey.api`."""

import argparse
from typing import NoReturn

from shearkey.api import InputError
from shearkey.api.members import DETAILS, PAPERS, SHEET_PARTS
from shearkey.api.projects import ANNEX_IDS
from shearkey.elements import ELEMENT_IDS
from shearkey.member.detailing.practice import CONVENTIONS, HOOKS
from shearkey.project.importing.options import SIGNS
from shearkey.text import DECIMAL_MARKS, LANGUAGES
from shearkey.units import UNIT_SETS
from shearkey.version import __version__


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def _table_options(command: argparse.ArgumentParser) -> None:
    add = command.add_argument_group("what a load table does not say").add_argument
    add("--sheet", metavar="NAME", help="the only sheet to read")
    add("--up", metavar="AXIS", help="as in --up=-Z: the axis that points out of the concrete")
    add("--away", metavar="AXIS", help="as in --away=+X: the axis away from a corbel's column")
    add("--turn", metavar="DEGREES", type=float, help="of the plate, anticlockwise from X")
    add("--signs", choices=SIGNS, help="whether the table's signs are Shearkey's")
    add("--columns", metavar="V=V2,M=M3,N=-P", help="the column and sign of each action")
    add("--mark", choices=DECIMAL_MARKS, help="the table's decimal mark, if it does not show it")
    add("--factor", metavar="F", type=float, help="a load factor on every force")
    add("--cases", metavar="NAME,NAME", help="default: every combination")
    add("--only", metavar="NAME,NAME", help="supports or frames; default: all")
    add("--stations", metavar="FIRST:LAST", help="in the table's unit")
    add("--skip-hidden", action="store_true", help="leave out the rows that a filter hides")
    add("--skip-uplift", action="store_true", help="leave out the rows that lift a corbel")


def _detailing_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("--member", metavar="NAME")
    add = command.add_argument_group("how the bars are scheduled").add_argument
    add("--convention", choices=CONVENTIONS, help="default: by each member's code")
    add("--members", metavar="N", type=int, help="how many of each member are made")
    add("--first-mark", metavar="N", type=int, help="marks run on from it; default: 1 in each")
    add("--hook", choices=HOOKS, help="of the stirrups, in degrees; default: 135")
    add("--grade", metavar="NAME", help="of the steel; default: from its strength")
    add("--allowance", metavar="MM", type=float, help="off a stirrup's sides, for fixing")
    add("--waste", metavar="PERCENT", type=float, help="in a column of its own")
    add("--centre-line", action="store_true", help="Brazilian lengths, less the bends")


def parser() -> argparse.ArgumentParser:
    root = _Parser(
        prog="shearkey",
        description="Checks and sizes five concrete details. The window is shearkey-gui.",
        epilog="Exit status: 0 all pass, 1 something does not pass, 2 bad input.",
    )
    root.add_argument("--version", action="version", version=f"Shearkey {__version__}")
    commands = root.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str, takes_file: bool = True) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        if takes_file:
            sub.add_argument("file", metavar="FILE", help="a .skey, or a PDF that Shearkey wrote")
            sub.add_argument("--annex", choices=ANNEX_IDS, help="in place of the project's")
        sub.add_argument("--json", action="store_true", help="print the result as JSON")
        sub.add_argument("--lang", choices=LANGUAGES, help="default: the system's")
        sub.add_argument(
            "--decimal", choices=DECIMAL_MARKS, help="default: that of --lang, or the system's"
        )
        return sub

    def output(sub: argparse.ArgumentParser, metavar: str, required: bool = True) -> None:
        sub.add_argument("-o", "--output", metavar=metavar, required=required)

    output(command("example", "write the example project", takes_file=False), "FILE")

    check = command("check", "check the members of a project")
    check.add_argument("--member", metavar="NAME")
    check.add_argument("--loads", metavar="TABLE", help="load cases from a table")
    check.add_argument("--working", action="store_true", help="give each check's steps")
    _table_options(check)
    output(check, "RESULTS.xlsx|.csv", required=False)

    bring = command("import", "make a member for each support or frame of a table", False)
    bring.add_argument("table", metavar="TABLE", help="an analysis program's export, or your own")
    bring.add_argument("file", metavar="FILE", help="a .skey, or a PDF that Shearkey wrote")
    bring.add_argument("--like", metavar="MEMBER", required=True, help="the member to copy")
    output(bring, "OUT.skey")
    bring.add_argument("--gather", action="store_true", help="put every row into MEMBER")
    _table_options(bring)

    report = command("report", "write the calculation sheet")
    output(report, "OUT.pdf")
    report.add_argument("--member", metavar="NAME")
    report.add_argument("--units", choices=UNIT_SETS, help="default: the project's")
    report.add_argument("--paper", choices=PAPERS, help="default: the project's")
    report.add_argument("--detail", choices=DETAILS, default="full")
    report.add_argument(
        "--include", choices=SHEET_PARTS, action="append", default=[], help="an optional part"
    )

    drawing = command("drawing", "write the dimensioned drawing of each member")
    output(drawing, "OUT.dxf|.pdf")
    drawing.add_argument("--drawing", metavar="NUMBER", help="for the title block")
    drawing.add_argument("--scale", metavar="N", type=int, help="default: the largest that fits")
    _detailing_options(drawing)

    schedule = command("schedule", "write the bar schedule")
    output(schedule, "OUT.xlsx|.csv")
    _detailing_options(schedule)

    design = command("design", "size the members and write the result")
    output(design, "OUT.skey")
    design.add_argument("--member", metavar="NAME")

    compare = command("compare", "check one member under every code")
    compare.add_argument("--member", metavar="NAME", required=True)

    evidence = command("evidence", "hold a method against laboratory tests", takes_file=False)
    evidence.add_argument("element", choices=ELEMENT_IDS)
    evidence.add_argument("--method", metavar="ID", required=True)
    evidence.add_argument("--tests", metavar="TABLE", help="your own tests")
    evidence.add_argument("--template", metavar="TABLE", help="write a table to fill in")
    output(evidence, "RESULTS.xlsx|.csv", required=False)

    methods = command("methods", "list the codes and methods", takes_file=False)
    methods.add_argument("element", choices=ELEMENT_IDS, nargs="?")
    return root
