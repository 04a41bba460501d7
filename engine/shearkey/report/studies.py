"""The optional parts: other codes, research methods, laboratory evidence and sensitivity."""

from collections.abc import Iterator
from dataclasses import replace

from shearkey.project.checking import check_member
from shearkey.report.chapter import Chapter
from shearkey.report.figures import charts, plot_blocks
from shearkey.report.flow import Block
from shearkey.report.inputs import inputs
from shearkey.report.table import data_table
from shearkey.report.working import WorkingWriter
from shearkey.studies import compare, evidence_views
from shearkey.studies.evidence import trial_title, weigh
from shearkey.studies.sweep import Swept, sweep, sweepable
from shearkey.text import _, labelled

_SWEEPS = 3
_NUDGE = 0.05


def comparison(chapter: Chapter) -> Iterator[Block]:
    style = chapter.style
    outcomes = compare.compare_codes(chapter.outcome.member, style.display, chapter.tick)
    yield from data_table(style, compare.comparison_table(outcomes, style.display), titled=False)
    if (bars := compare.comparison_bars(outcomes)).parts:
        yield from plot_blocks(style, None, bars)


def research(chapter: Chapter) -> Iterator[Block]:
    style, found = chapter.style, compare.estimates(chapter.assessment)
    if found:
        yield from data_table(style, compare.estimates_table(found, style.display), titled=False)
    else:
        yield style.paragraph(_("No research method gives a value for this element."))
    yield from inputs(chapter, of_research=True)
    if not chapter.has_working:
        return
    writer, case = WorkingWriter(chapter), chapter.assessment.result.governing_case
    for each in found:
        if each.step is not None:
            yield from writer.values(style.text(each.method.title), case, [each.step])
    yield from charts(chapter, of_research=True)


def evidence(chapter: Chapter) -> Iterator[Block]:
    """Of the member's own code; if that has no tests, of the element's first method that has."""
    style, assessment = chapter.style, chapter.assessment
    element, given = assessment.element, assessment.inputs
    own = [trial for trial in element.trials if trial.method == given.code]
    if not own:
        yield style.paragraph(_("No tests are held for this code."), keep=bool(element.trials))
    for trial in (own or element.trials)[:1]:
        found = weigh(trial)
        statistics = evidence_views.statistics_table(found)
        title = labelled(trial_title(element, trial), trial.dataset.title)
        yield from data_table(style, replace(statistics, title=title))
        yield from plot_blocks(style, None, evidence_views.agreement_chart(found))
        located = evidence_views.member_position(found, given)
        keys = [variable.key for variable in evidence_views.plottable(found)]
        for key in sorted(keys, key=lambda key: key not in located)[:1]:
            yield from plot_blocks(style, None, evidence_views.ratio_chart(found, key, given))
        outside = evidence_views.outside_tested_range(found, given)
        yield from style.bullets([*outside, *evidence_views.remarks(found)])


def sweeps(chapter: Chapter) -> Iterator[Block]:
    """For the inputs that move the utilisation most."""
    style, member = chapter.style, chapter.outcome.member
    candidates = [
        swept
        for swept in sweepable(chapter.outcome)
        if swept.present and not swept.field.is_factor and swept.case is None
    ]
    chosen = sorted(candidates, key=lambda swept: -_influence(chapter, swept))[:_SWEEPS]
    if chosen:
        what = _("The inputs that move the utilisation most, each varied with all else held.")
        yield style.note(what, keep=True)
    for swept in chosen:
        chart = sweep(member, swept, style.display, progress=chapter.tick).chart()
        yield from plot_blocks(style, swept.label, chart)


def _influence(chapter: Chapter, swept: Swept) -> float:
    """The change in the governing case's utilisation, for each share by which the input moves."""
    chapter.tick()
    outcome, present = chapter.outcome, swept.present or 1.0
    member, before = outcome.member, outcome.utilisation
    if chapter.has_cases:
        member = replace(member, loads=member.loads.only([chapter.scene.result.governing_case]))
    step = 1.0 if swept.field.integer else _NUDGE * present
    after = check_member(swept.applied(member, present + step), chapter.style.display).utilisation
    return 0.0 if before is None or after is None else abs((after - before) * present / step)
