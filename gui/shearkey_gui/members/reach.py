"""What a verdict covers, and what it does not: the page behind the banner."""

from collections.abc import Iterable
from html import escape

from PySide6.QtWidgets import QWidget

from shearkey.calc import Status
from shearkey.figures.palette import Palette
from shearkey.inputs import fields_under, in_form_order
from shearkey.member.modes import Answer
from shearkey.project.checking import Outcome
from shearkey.project.model import SAMPLE_CASES, Project
from shearkey.project.notes import provision
from shearkey.project.verdicts import warnings_of
from shearkey.text import Text, _, listed
from shearkey.units import Display
from shearkey_gui.look.reading import ReadingDialog
from shearkey_gui.state.standing import Standing

_TABLE = "<table cellpadding=3 style='margin-bottom:14px'>"


def _samples(outcome: Outcome) -> list[Text]:
    inputs, samples = outcome.inputs, outcome.member.samples
    fields = in_form_order(fields_under(type(inputs), inputs.code))
    names = [f.label for name, f in fields.items() if name in samples and f.applies(inputs)]
    names += [_("Load cases")] if SAMPLE_CASES in samples and inputs.takes_load_cases else []
    return [listed(names)] if names else []


def reach_dialog(
    project: Project, outcome: Outcome, display: Display, palette: Palette, parent: QWidget
) -> ReadingDialog:
    """Of a member that has its result."""
    assessment, mark = outcome.assessment, Standing.of(outcome, display)
    assert assessment is not None

    def words(text: Text | None) -> str:
        return escape(display.text(text or ""))

    def section(title: Text, lines: Iterable[Text]) -> str:
        items = "".join(f"<li>{words(line)}</li>" for line in lines)
        return (
            f"<h4>{words(title)}</h4><ul style='-qt-list-indent:0; margin-left:16px'>{items}</ul>"
            * bool(items)
        )

    def row(answer: Answer) -> str:
        status = answer.status
        colour = palette.statuses[status or Status.NOT_VERIFIED]
        return (
            f"<tr><td>{words(answer.title)}</td><td style='color:{colour}; white-space:pre'>"
            f"{status.sign if status else '○'} {words(answer.state)}</td>"
            f"<td style='color:{palette.muted}'>{words(answer.reason)}</td></tr>"
        )

    rows = "".join(map(row, assessment.answers))
    to_verify = [provision(each, project.confirmation_of(each))[1] for each in assessment.to_verify]
    if any(project.confirmation_of(each) is None for each in assessment.to_verify):
        to_verify.append(
            _("Once you have looked one up, tick it under Member > Confirm provisions.")
        )
    parts = (
        f"<h3 style='color:{mark.colour(palette)}'>{escape(mark.line(display))}</h3>",
        section(_("Warnings"), warnings_of(outcome)),
        f"<h4>{words(_('Ways to fail'))}</h4>{_TABLE}{rows}</table>" * bool(rows),
        section(_("Sample values, which nobody has typed"), _samples(outcome)),
        section(_("Verify against the standard"), to_verify),
        section(_("Never covered by this program"), assessment.element.not_covered),
    )
    title = display.text(_("What the verdict on {name} covers", name=outcome.member.name))
    return ReadingDialog(title, "".join(parts), display, parent)
