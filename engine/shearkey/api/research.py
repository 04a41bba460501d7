"""The methods that there are, and how they did against tests."""

from pathlib import Path

from shearkey import elements
from shearkey.api.support import Data, File, one_of, output_path, speaking
from shearkey.project.disk import cannot_write, has_content
from shearkey.project.tables.export import table_rows, write_table
from shearkey.studies.evidence import trial_title, trials_of, weigh
from shearkey.studies.evidence_views import remarks, specimens_table
from shearkey.studies.own_tests import is_blank_template, read_tests, template_rows
from shearkey.text import Text, _


def methods(element: str | None = None, *, lang: str = "en") -> Data:
    """The codes and other methods of one element, or of all."""
    with speaking(lang) as display:
        ids = elements.ELEMENT_IDS if element is None else [one_of(element, elements.ELEMENT_IDS)]
        listed = []
        for declared in map(elements.element, ids):
            tested = {trial.method for trial in declared.trials}
            kinds = [
                *((c.id, c.title, "research" if c.is_research else "code") for c in declared.codes),
                *((m.id, m.title, m.kind) for m in declared.methods),
            ]
            listed += [
                {
                    "element": declared.id,
                    "id": method_id,
                    "title": display.text(title),
                    "kind": kind,
                    "has_tests": method_id in tested,
                }
                for method_id, title, kind in kinds
            ]
        return {"methods": listed}


def evidence(
    element: str,
    *,
    method: str,
    tests: File | None = None,
    output: File | None = None,
    template: File | None = None,
    lang: str = "en",
    decimal: str | None = None,
) -> Data:
    """Statistics of test over prediction, on the shipped tests or on the table `tests`.

    `output` gets each specimen's result, and `template` a table to fill in for `tests`.
    """
    with speaking(lang, decimal) as display:
        declared = elements.element(one_of(element, elements.ELEMENT_IDS))
        trial = trials_of(declared, method)[0]
        if template is not None:
            path = output_path(template, tests, output)
            if has_content(path) and not is_blank_template(path, trial.dataset):
                raise cannot_write(path, _("It holds work that the template would replace."))
            write_table(path, template_rows(trial.dataset, display), display)
        own = None
        assumed: list[Text] = []
        if tests is not None:
            own, assumed = read_tests(Path(tests), trial.dataset)
        found = weigh(trial, own)
        if output is not None:
            rows = table_rows(specimens_table(found), display)
            write_table(output_path(output, tests), rows, display)
        return {
            "element": element,
            "method": method,
            "title": display.text(trial_title(declared, trial)),
            **vars(found.statistics),
            "excluded": len(found.excluded),
            "notices": [display.text(text) for text in (*assumed, *remarks(found))],
        }
