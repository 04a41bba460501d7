"""A verdict in words, with its reach. Every place that shows one takes them from here."""

from collections.abc import Iterator, Sequence

from shearkey.calc import Status
from shearkey.inputs import fields_of
from shearkey.project.checking import Outcome
from shearkey.project.model import SAMPLE_CASES
from shearkey.project.source import NOT_PRESSING
from shearkey.text import Text, _, first_few, verbatim
from shearkey.units import Display

SEPARATOR = " · "
ON_SAMPLE_LOADS = _("On sample loads")


def rests_on_sample_loads(outcome: Outcome) -> bool:
    inputs, samples = outcome.inputs, outcome.member.samples
    if inputs.takes_load_cases and SAMPLE_CASES in samples:
        return True
    fields = fields_of(type(inputs))
    return any(fields[n].is_load and fields[n].applies(inputs) for n in samples & fields.keys())


def warnings_of(outcome: Outcome) -> tuple[Text, ...]:
    """None of them reports an excess: that is a check's business."""
    if outcome.assessment is None:
        return ()
    warnings, source = outcome.assessment.result.warnings, outcome.member.source
    if source and source.uplift:
        return (*warnings, _("{what}: {names}.", what=NOT_PRESSING, names=first_few(source.uplift)))
    return warnings


def not_checked_titles(outcome: Outcome, display: Display) -> str:
    """As in “plate, deflection”."""
    return _run_on(_not_checked(outcome, display))


def _not_checked(outcome: Outcome, display: Display) -> list[str]:
    left = outcome.assessment.result.not_checked if outcome.assessment else ()
    return [display.text(each.title) for each in left]


def _run_on(titles: Sequence[str]) -> str:
    return ", ".join(title[0].lower() + title[1:] for title in titles)


def is_whole_pass(outcome: Outcome) -> bool:
    """Only this one is shown in green."""
    is_whole = outcome.assessment is not None and not outcome.assessment.result.not_checked
    return is_whole and outcome.status is Status.PASS and not rests_on_sample_loads(outcome)


def is_reserved_pass(outcome: Outcome) -> bool:
    return outcome.status is Status.PASS and not is_whole_pass(outcome)


def reservations(outcome: Outcome, display: Display) -> Iterator[str]:
    """What follows the status and the utilisation."""
    on_samples = outcome.assessment is not None and rests_on_sample_loads(outcome)
    return worded(_not_checked(outcome, display), on_samples, len(warnings_of(outcome)), display)


def worded(titles: Sequence[str], on_samples: bool, count: int, display: Display) -> Iterator[str]:
    """The reservations, from the modes that are not checked and the count of warnings."""
    if titles:
        yield display.text(_("Not checked: {modes}", modes=_run_on(titles)))
    if on_samples:
        yield display.text(ON_SAMPLE_LOADS)
    if count:
        yield display.text(_("1 warning") if count == 1 else _("{count} warnings", count=count))


def reach(outcome: Outcome, display: Display) -> str:
    return SEPARATOR.join(reservations(outcome, display))


def verdict_line(outcome: Outcome, display: Display) -> str:
    """As in “Pass 0.84 · Not checked: plate, deflection · 2 warnings”."""
    ratio = "" if outcome.utilisation is None else f" {display.utilisation(outcome.utilisation)}"
    verdict = display.text(outcome.status.title) + ratio
    return SEPARATOR.join([verdict, *reservations(outcome, display)])


def changed_verdicts(pairs: Sequence[tuple[Outcome, Outcome]], display: Display) -> list[Text]:
    """From each member's outcomes before and after: a count, then a line for each that differs.
    Those with another status come first, and the worst of them first of all."""
    lines = [
        (old, new, verdict_line(old, display), verdict_line(new, display)) for old, new in pairs
    ]
    differing = [each for each in lines if each[2] != each[3]]
    differing.sort(key=lambda each: (each[0].status is each[1].status, -each[1].status.rank))
    changed = sum(old.status is not new.status for old, new in pairs)
    summary = _(
        "Verdicts changed: {changed} of {total}. Other results that moved: {moved}.",
        changed=changed,
        total=len(pairs),
        moved=len(differing) - changed,
    )
    return [
        summary,
        *(verbatim(f"{new.member.name}: {a}  →  {b}") for _old, new, a, b in differing),
    ]
