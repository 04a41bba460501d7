"""Text for users. It stays untranslated until shown, so one result serves every language."""

import gettext
import locale
import os
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from shearkey_resources import resource_path

LANGUAGES = {"en": "English", "pt-BR": "Português (Brasil)"}
DECIMAL_MARKS = {"point": ".", "comma": ","}
_COMMA_LANGUAGES = ("de", "es", "fr", "it", "nl", "pl", "pt")


class Text(NamedTuple):
    """An English template and the values for its `{names}`. `Display.text` renders it."""

    template: str
    values: tuple[tuple[str, object], ...] = ()


def _(template: str, /, **values: object) -> Text:
    """Mark a template for translation. A value is a str, number, Quantity or another Text."""
    return Text(template, tuple(values.items()))


def verbatim(words: str) -> Text:
    """Words that are the same in every language: a user's name for something, a standard."""
    return Text("{words}", (("words", words),))


def labelled(label: object, content: object) -> Text:
    """As in “Depth: enter a value.”"""
    return _("{label}: {content}", label=label, content=content)


def listed(texts: Iterable[Text], separator: str = ", ") -> Text:
    """One after another, with commas."""
    numbered = tuple((f"item{number}", text) for number, text in enumerate(texts))
    return Text(separator.join(f"{{{name}}}" for name, _text in numbered), numbered)


def sentences(texts: Iterable[Text]) -> Text:
    return listed(texts, " ")


def first_few(names: Iterable[str], most: int = 10) -> str:
    """With commas, and the count of the rest."""
    distinct = [name[:60] for name in dict.fromkeys(names)]
    return ", ".join(distinct[:most]) + (f" … (+{len(distinct) - most})" if distinct[most:] else "")


class UserError(Exception):
    """Something that the user can put right, with the message that says how."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message


def system_language() -> str:
    names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return "pt-BR" if name.lower().startswith(("pt", "portuguese")) else "en"


def system_decimal_mark() -> str:
    """Empty if the system does not say."""
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        name = locale.setlocale(locale.LC_NUMERIC, "")
        mark = locale.localeconv()["decimal_point"]
    except locale.Error:  # the locale is named, but not installed
        names = (os.environ.get(name) for name in ("LC_ALL", "LC_NUMERIC", "LANG"))
        return "," if next(filter(None, names), "")[:2] in _COMMA_LANGUAGES else ""
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)
    return mark if name.split(".")[0] not in ("C", "POSIX") and mark in (".", ",") else ""


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    if language == "en":
        return gettext.NullTranslations()
    with resource_path("translations", f"{language.replace('-', '_')}.mo").open("rb") as file:
        return gettext.GNUTranslations(file)


@cache
def _translated(template: str, language: str) -> str:
    # gettext answers the empty string with the catalogue's header.
    return _catalogue(language).gettext(template) if template else ""


def translate(template: str, language: str, values: Mapping[str, str]) -> str:
    return _translated(template, language).format_map(values)
