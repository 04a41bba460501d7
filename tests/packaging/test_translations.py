import re
import runpy
import string
from pathlib import Path

import pytest

from shearkey.figures.fonts import lacking
from shearkey.text import LANGUAGES, _translated

TOOL = runpy.run_path(str(Path(__file__).parents[2] / "packaging" / "translate.py"))


def names_in(template):
    return {name for _text, name, _format, _conversion in string.Formatter().parse(template)} - {
        None
    }


@pytest.mark.parametrize("language", [language for language in LANGUAGES if language != "en"])
def test_every_text_is_translated_and_compiled(language):
    written = TOOL["translations"](TOOL["TRANSLATIONS"] / f"{language.replace('-', '_')}.po")
    assert TOOL["templates"]() == set(written), "run packaging/translate.py, and fill it in"
    for template, words in written.items():
        assert _translated(template, language) == words, "not compiled"
        assert names_in(words) == names_in(template), template
        assert not lacking(template + words), template
        assert not re.search(r"\b(the|with|and|must)\b", re.sub("{.*?}", "", words)), words
