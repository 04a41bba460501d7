"""Results as text for a terminal."""

from collections.abc import Iterator, Sequence

from shearkey.api.support import Data
from shearkey.calc import Status
from shearkey.elements import element
from shearkey.project.verdicts import SEPARATOR, worded
from shearkey.text import _
from shearkey.units import KG, Display

_MOST_CASES_LISTED = 20


def _columns(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()


def _verdict(entry: Data, display: Display) -> list[str]:
    return [display.text(Status(entry["status"]).title), display.utilisation(entry["utilisation"])]


def member_lines(data: Data, display: Display) -> Iterator[str]:
    """A line for each member; for a single one, its checks and worst load cases too."""
    members = data["members"]
    yield from _columns(
        [[m["name"], m["code"], *_verdict(m, display), _remarks(m, display)] for m in members]
    )
    for member in members if len(members) > 1 else ():
        for check in member["checks"]:
            yield from _working_lines(check, display, f"{member['name']}: ")
    if len(members) != 1 or not members[0]["checks"]:
        return
    yield ""
    yield from _columns(
        [
            ["", check["title"], *_verdict(check, display), check["case"], check["reason"] or ""]
            for check in members[0]["checks"]
        ]
    )
    for check in members[0]["checks"]:
        yield from _working_lines(check, display)
    if members[0]["source"]:
        signs = element(members[0]["element"]).sign_convention
        yield from ("", f"  {members[0]['source']} {display.text(signs or '')}".rstrip())
    for mode in members[0]["not_checked"]:
        yield f"  ? {mode['title']}: {display.text(_('Not checked'))}. {mode['reason']}"
    yield from (f"  ! {warning}" for warning in members[0]["warnings"])
    cases = members[0]["cases"]
    if len(cases) > _MOST_CASES_LISTED:
        cases = sorted(cases, key=lambda c: (-Status(c["status"]).rank, -(c["utilisation"] or 0)))
    if len(cases) > 1:
        yield ""
        yield from _columns(
            [["", case["name"], *_verdict(case, display)] for case in cases[:_MOST_CASES_LISTED]]
        )
    if len(cases) > _MOST_CASES_LISTED:
        more = len(cases) - _MOST_CASES_LISTED
        yield "  " + display.text(_("… and {count} load cases that are no worse", count=more))


def bar_lines(data: Data, display: Display) -> Iterator[str]:
    """A line for each member, with the mass of its steel."""

    def mass(name: str) -> str:
        return display.quantity(sum(b["mass"] for b in data["bars"] if b["member"] == name), KG)

    members = data["members"]
    return _columns(
        [[m["name"], mass(m["name"]), *_verdict(m, display), _remarks(m, display)] for m in members]
    )


def _working_lines(check: Data, display: Display, member: str = "") -> Iterator[str]:
    def amount(step: Data) -> str:
        return f"= {display.text(step['value'])} {step['unit']}"

    if steps := check.get("working"):
        yield from ("", f"  {member}{check['title']}")
        yield from _columns([["  ", s["symbol"], amount(s), s["clause"] or ""] for s in steps])


def _remarks(member: Data, display: Display) -> str:
    titles = [mode["title"] for mode in member["not_checked"]]
    reach = worded(titles, member["on_sample_loads"], len(member["warnings"]), display)
    return SEPARATOR.join(filter(None, (_governing(member), *reach)))


def _governing(member: Data) -> str:
    for check in member["checks"]:
        if check["id"] == member["governing"]:
            unexplained = check["utilisation"] is None or check["status"] == "not-verified"
            return ": ".join(filter(None, (check["title"], unexplained and check["reason"])))
    return ""


def evidence_lines(data: Data, display: Display) -> Iterator[str]:
    def figure(key: str, scale: float = 1) -> str:
        return "–" if data[key] is None else display.number(round(scale * data[key], 3))

    yield f"{data['title']}: {display.text(_('Test / prediction'))}"
    yield from _columns(
        [
            ["", display.text(_("Tests")), str(data["n"])],
            ["", display.text(_("Mean")), figure("mean")],
            ["", display.text(_("CoV")), figure("cov")],
            ["", display.text(_("Minimum")), figure("minimum")],
            ["", display.text(_("Below 1")), figure("share_below_one", 100) + " %"],
        ]
    )


def method_lines(data: Data, _display: Display) -> Iterator[str]:
    return _columns([[m["element"], m["id"], m["kind"], m["title"]] for m in data["methods"]])
