"""What a verdict speaks for: the state of each way to fail, and what the reader must know."""

from collections.abc import Iterator

from shearkey.calc import Status
from shearkey.member.modes import Answer
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block
from shearkey.report.inputs import changed_values
from shearkey.report.style import SMALL
from shearkey.text import _, labelled

_NOT_CHECKED = "○"


def reach(chapter: Chapter) -> Iterator[Block]:
    """The worst first. A mode that is not checked has a line of its own, with the reason."""
    style, answers = chapter.style, chapter.assessment.answers
    items: list[tuple[str, object]] = [
        (_NOT_CHECKED, labelled(answer.state, _with_reason(chapter, answer)))
        for answer in answers
        if answer.status is None
    ]
    settled = []
    for status in reversed(Status):
        if modes := [_named(chapter, each) for each in answers if each.status is status]:
            line = labelled(status.title, "; ".join(modes) + ".")
            if status.is_acceptable:
                settled.append(f"{status.sign}\u00a0{style.text(line)}")
            else:
                items.append((status.sign, line))
    items += changed_values(chapter)
    items += (("⚠", warning) for warning in chapter.assessment.result.warnings)
    yield from style.listed(items, 11)
    yield from style.run_in(settled, SMALL)


def _with_reason(chapter: Chapter, answer: Answer) -> str:
    return chapter.style.text(_("{mode}. {reason}", mode=answer.title, reason=answer.reason))


def _named(chapter: Chapter, answer: Answer) -> str:
    """The table of checks gives the reasons, but a waived mode has no check."""
    text = chapter.style.text
    if answer.reason is None or answer.reason in {check.reason for _n, check in chapter.checks}:
        return text(answer.title)
    return f"{text(answer.title)} ({text(answer.reason).rstrip('.')})"
