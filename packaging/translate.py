"""Brings each language's catalogue up to date with the source, and compiles it.

    python packaging/translate.py

New texts appear in the .po file with an empty translation; fill them in and run this again.
"""

import ast
import io
import sys
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parents[1]
TRANSLATIONS = ROOT / "resources" / "shearkey_resources" / "translations"


def templates_in(source: Path) -> Iterator[str]:
    for node in ast.walk(ast.parse(source.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "_":
            template = node.args[0]
            if not (isinstance(template, ast.Constant) and isinstance(template.value, str)):
                raise SystemExit(f"{source}:{node.lineno}: _() needs a literal template")
            yield template.value


def templates() -> set[str]:
    sources = [*ROOT.glob("engine/**/*.py"), *ROOT.glob("gui/**/*.py")]
    return {template for source in sources for template in templates_in(source)}


def translations(po: Path) -> dict[str, str]:
    with po.open("rb") as file:
        return {str(m.id): str(m.string) for m in read_po(file) if m.id and m.string}


def write(po: Path, words: dict[str, str]) -> None:
    """Sorted, so that moving code moves nothing here."""
    catalogue = Catalog(locale=po.stem, fuzzy=False, header_comment="")
    for template in sorted(words):
        catalogue.add(template, words[template]).flags.clear()
    text, compiled = io.BytesIO(), io.BytesIO()
    write_po(text, catalogue, width=0, omit_header=True)
    header = b'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n\n'
    po.write_bytes(header + text.getvalue().rstrip() + b"\n")
    # A fixed date, so that the compiled file changes only when a translation does.
    catalogue.creation_date = catalogue.revision_date = datetime(2000, 1, 1, tzinfo=UTC)
    write_mo(compiled, catalogue)
    po.with_suffix(".mo").write_bytes(compiled.getvalue())


def main() -> bool:
    """Whether any text still needs translating."""
    wanted, is_unfinished = templates(), False
    for po in sorted(TRANSLATIONS.glob("*.po")):
        known = translations(po)
        write(po, {template: known.get(template, "") for template in wanted})
        for template in sorted(wanted - known.keys()):
            print(f"{po.name} lacks: {template}")
            is_unfinished = True
    return is_unfinished


if __name__ == "__main__":
    sys.exit(main())
