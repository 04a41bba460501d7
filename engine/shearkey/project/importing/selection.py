"""Which rows of a table are design load cases that the engineer wants."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from shearkey.project.importing.finding import ForceTable
from shearkey.project.importing.keys import Key
from shearkey.project.importing.names import Kind, is_sum, kind_by_name
from shearkey.project.importing.options import ImportOptions
from shearkey.project.tables.grid import Row, TableError
from shearkey.text import Text, _, first_few
from shearkey.units.numbers import number_readings

_UNFACTORED_TITLE = re.compile(
    r"service (factors|loads)|unfactored|characteristic (load|value|force)"
    r"|(valores|esforços|cargas) característic",
    re.IGNORECASE,
)
_SERVICE = re.compile(r"(?<![a-z])(sls|els|serv|asd(?![a-z]))", re.IGNORECASE)


def case_kinds(keys: Iterable[Key]) -> dict[str, Kind]:
    """A name that a load case shares with a combination counts as the combination's."""
    kinds: dict[str, Kind] = {}
    for key in keys:
        if not key.is_sum and kinds.get(key.case) is not Kind.COMBINATION:
            kinds[key.case] = key.kind
    return kinds


def usual_cases(kinds: Mapping[str, Kind]) -> list[str]:
    """Beside combinations, a case of unknown kind can only add to what is checked."""
    has_combination = Kind.COMBINATION in kinds.values()
    return [name for name, kind in kinds.items() if has_combination and kind is not Kind.LOAD_CASE]


def why_unfactored(table: ForceTable, cases: Collection[str]) -> Text | None:
    titles = [row.words for block in table.blocks for row in block.titles] + table.sheets
    if said := next(filter(None, map(_UNFACTORED_TITLE.search, titles)), None):
        return _("The title says “{words}”: these are no design values.", words=said[0])
    if table.program and table.program.is_characteristic:
        return _("{program} gives characteristic values.", program=table.program.name)
    if table.program and cases and all(map(_SERVICE.search, cases)):
        return _("Every combination is named like one for service: these are no design values.")
    return None


def questions_about(
    table: ForceTable, keys: Sequence[Key], options: ImportOptions
) -> dict[str, Text]:
    kinds, questions = case_kinds(keys), {}
    cases = usual_cases(kinds) if options.cases is None else options.cases
    if not cases and kinds:
        names = first_few(kinds)
        questions["cases"] = (
            _("Nothing marks the combinations among {names}. Choose them.", names=names)
            if Kind.UNKNOWN in kinds.values()
            else _(
                "No row is a combination: {names} are unfactored load cases. Export the "
                "combinations, or choose the cases that hold design values.",
                names=names,
            )
        )
        if options.cases is not None and usual_cases(kinds):
            questions["cases"] = _("Choose at least one combination.")
    chosen = _named(cases, kinds)
    combinations = [name for name in chosen if kinds[name] is Kind.COMBINATION]
    if options.factor is None and (why := why_unfactored(table, combinations or chosen)):
        questions["factor"] = _(
            "{why} Export factored combinations, or give a load factor.", why=why
        )
    return questions


class Selection:
    """Tells of each row whether it is wanted, and afterwards what was left out."""

    def __init__(self, keys: Sequence[Key], options: ImportOptions) -> None:
        self._options, self._kinds = options, case_kinds(keys)
        self._owners = list(dict.fromkeys(key.owner for key in keys if not key.is_sum))
        cases = usual_cases(self._kinds) if options.cases is None else options.cases
        self._cases = _named(cases, self._kinds)
        self._only = _named(self._owners if options.only is None else options.only, self._owners)
        self._signed = {key.case for key in keys if key.extreme == "max"}
        self._sums: list[str] = []
        self._with_rows: set[str] = set()
        self._hidden = self._outside = self._unsigned = 0
        self.left_out = [name for name in self._kinds if name not in self._cases]

    def wants(self, key: Key, row: Row) -> bool:
        options = self._options
        if key.is_sum:
            self._sums.append(key.owner)
            return False
        if key.case not in self._cases or key.owner not in self._only:
            return False
        if key.extreme == "all":
            if key.case not in self._signed:
                fault = _(
                    "“{name}(all)” has magnitudes without signs. Export its max and min.",
                    name=key.case,
                )
                raise TableError(fault)
            self._unsigned += 1
            return False
        self._hidden += row.is_hidden
        if options.stations and not _is_within(key.at, *options.stations, row):
            self._outside += 1
            return False
        if row.is_hidden and options.skip_hidden:
            return False
        self._with_rows.add(key.owner)
        return True

    def notices(self) -> Iterator[Text]:
        kinds, options = self._kinds, self._options
        single = [name for name in self.left_out if kinds[name] is Kind.LOAD_CASE]
        chosen = [name for name in kinds if name in self._cases]
        unfactored = [name for name in chosen if kinds[name] is Kind.LOAD_CASE]
        if all(kind_by_name(name) is Kind.LOAD_CASE for name in chosen):
            unfactored = chosen
        unknown = [n for n in chosen if kinds[n] is Kind.UNKNOWN and options.cases is None]
        without_rows = [owner for owner in self._owners if owner not in self._with_rows]
        for words, names in (
            (_("Left out, since they are load cases and no combinations"), single),
            (_("Left out, as you chose"), [name for name in self.left_out if name not in single]),
            (_("Supports or frames left out"), list(filter(None, without_rows))),
            (_("Left out as sums"), self._sums),
            (_("Checked one by one, although they seem to be unfactored load cases"), unfactored),
            (_("Checked, although nothing marks them as combinations"), unknown),
            (_("Read as load cases, although named like sums"), list(filter(is_sum, chosen))),
        ):
            if names:
                yield _("{what}: {names}.", what=words, names=first_few(names))
        for words, count in (
            (
                _("Hidden rows left out")
                if options.skip_hidden
                else _("Hidden rows that were read"),
                self._hidden,
            ),
            (_("Rows left out for their station"), self._outside),
            (_("Rows of unsigned magnitudes left out, beside their max and min"), self._unsigned),
        ):
            if count:
                yield _("{what}: {names}.", what=words, names=count)


def _named(chosen: Collection[str], known: Collection[str]) -> set[str]:
    """A number stands for a name that starts with it, as 201 for “201 1.35G+1.5Q”."""
    found = set(chosen).intersection(known)
    for name in sorted(set(chosen) - found):
        numbered = {each for each in known if name.isdigit() and each.startswith(f"{name} ")}
        if not numbered:
            names = first_few(known, 20)
            raise TableError(
                _("The table has no “{name}”. It has: {names}", name=name, names=names)
            )
        found |= numbered
    return found


def _is_within(at: str, first: float, last: float, row: Row) -> bool:
    if not (readings := number_readings(at)):
        raise TableError(_("{row} has no station to choose it by.", row=row.place))
    return first <= min(readings.values(), key=abs) <= last
