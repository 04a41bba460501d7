"""Evidence as charts, tables and sentences, for the window, the sheet and the command line."""

from collections.abc import Mapping

import numpy as np

from shearkey.calc import Array
from shearkey.figures.chart import Axis, Chart, Column, Guide, Mark, NoChart, Plot, Series, Table
from shearkey.inputs import Inputs
from shearkey.member.evidence import Specimen, Variable
from shearkey.studies.evidence import Evidence
from shearkey.text import Text, _, verbatim
from shearkey.units import ONE, PERCENT, Quantity

_NO_TESTS = NoChart(_("No test lies within this method’s range."))
_MOST_GROUPS = 6


def plottable(evidence: Evidence) -> list[Variable]:
    """The variables in which the tests differ."""
    dataset = evidence.trial.dataset
    return [
        variable
        for variable in dataset.variables
        if variable.key != dataset.measured and len(np.unique(evidence.column(variable.key))) > 1
    ]


def _points(evidence: Evidence, x: Array, y: Array) -> list[Series]:
    """A series for each group of experimenters, if they are few enough for a legend."""
    groups = np.array([each.experimenters for each in evidence.specimens])
    named = [", ".join(filter(None, (s.name, s.experimenters))) for s in evidence.specimens]
    names = np.array(named)
    teams = list(dict.fromkeys(groups.tolist()))
    if len(teams) > _MOST_GROUPS or "" in teams:
        return [Series(_("Tests"), x, y, Mark.POINTS, names.tolist())]
    return [
        Series(verbatim(team), x[theirs], y[theirs], Mark.POINTS, names[theirs].tolist())
        for team in teams
        for theirs in [groups == team]
    ]


def agreement_chart(evidence: Evidence) -> Plot:
    if not evidence.specimens:
        return _NO_TESTS
    dataset = evidence.trial.dataset
    measured = dataset.variable(dataset.measured)
    top = 1.08 * float(max(evidence.measured.max(), evidence.predicted.max()))
    equal = Series(_("Test = prediction"), [0, top], [0, top], Mark.DASHED)
    return Chart(
        Axis(_("{quantity}, predicted", quantity=measured.title), measured.unit, 0, top),
        Axis(_("Test"), measured.unit, 0, top),
        [*_points(evidence, evidence.predicted, evidence.measured), equal],
    )


def ratio_chart(evidence: Evidence, key: str, inputs: Inputs | None = None) -> Plot:
    """Test over prediction against one variable, with the engineer's member marked."""
    if not evidence.specimens:
        return _NO_TESTS
    variable = evidence.trial.dataset.variable(key)
    guides = [Guide(_("Test = prediction"), 1.0)]
    if (own := member_position(evidence, inputs).get(key)) is not None:
        guides.append(Guide(_("This member"), own, vertical=True))
    return Chart(
        Axis(variable.title, variable.unit),
        Axis(_("Test / prediction"), ONE, low=0),
        _points(evidence, evidence.column(key), evidence.ratios),
        guides,
    )


def member_position(evidence: Evidence, inputs: Inputs | None) -> Mapping[str, float]:
    with np.errstate(all="ignore"):
        located = evidence.trial.dataset.locate(inputs) if inputs else {}
    return {key: float(value) for key, value in located.items() if np.isfinite(value)}


def outside_tested_range(evidence: Evidence, inputs: Inputs) -> list[Text]:
    warnings = []
    for key, own in member_position(evidence, inputs).items():
        variable, tested = evidence.trial.dataset.variable(key), evidence.column(key)
        tested = tested[np.isfinite(tested)]
        if len(tested) and not tested.min() <= own <= tested.max():
            low, high = (Quantity(end, variable.unit) for end in (tested.min(), tested.max()))
            tests = _("tests from {low} to {high}", low=low, high=high)
            warnings.append(
                _(
                    "This member is outside the tested range. {variable}: {own}; {tests}.",
                    variable=variable.title,
                    own=Quantity(own, variable.unit),
                    tests=tests if np.ptp(tested) else _("every test had {value}", value=low),
                )
            )
    return warnings


def statistics_table(evidence: Evidence) -> Table:
    found = evidence.statistics
    share = None if found.share_below_one is None else 100 * found.share_below_one
    figures = [value and round(value, 3) for value in (found.mean, found.cov, found.minimum)]
    columns = [Column(title, ONE) for title in (_("Tests"), _("Mean"), _("CoV"), _("Minimum"))]
    columns.append(Column(_("Below 1"), PERCENT))
    return Table(_("Test / prediction"), columns, [[found.n, *figures, share and round(share, 1)]])


def remarks(evidence: Evidence) -> list[Text]:
    """Exclusions, caveats and credit: what must be read with the figures."""
    dataset = evidence.trial.dataset
    left_out = [
        _("Left out ({count}): {reason}", count=count, reason=reason)
        for reason, count in evidence.exclusions
    ]
    basis = _("Predictions use measured strengths. Such figures do not make a design safe.")
    shipped = () if evidence.is_own else (*evidence.trial.caveats, *dataset.caveats, dataset.credit)
    return [*left_out, basis, *shipped]


def specimens_table(evidence: Evidence) -> Table:
    """Every specimen with its prediction, or the reason why it was left out."""
    dataset = evidence.trial.dataset
    variables = [variable for variable in dataset.variables if not variable.derived]
    columns = [Column(_("Specimen")), Column(_("Experimenters"))]
    columns += [Column(verbatim(variable.key), variable.unit) for variable in variables]
    columns.append(Column(_("Prediction"), dataset.variable(dataset.measured).unit))
    columns += [Column(_("Test / prediction"), ONE), Column(_("Left out because"))]

    def row(each: Specimen, *results: Text | float | None) -> list[Text | float | None]:
        values = (each.values.get(variable.key) for variable in variables)
        return [verbatim(each.name), verbatim(each.experimenters), *values, *results]

    figures = evidence.predicted.tolist(), evidence.ratios.tolist()
    rows = [row(*counted, None) for counted in zip(evidence.specimens, *figures, strict=True)]
    rows += [row(each, None, None, reason) for each, reason in evidence.excluded]
    return Table(dataset.title, columns, rows)
