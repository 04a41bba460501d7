"""A table's load cases into a project: new members for new supports, new loads for the others."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shearkey.inputs import numbers_of
from shearkey.project.checking import Outcome, validate_member
from shearkey.project.importing.cases import without_corner
from shearkey.project.importing.reading import Loaded, Reading
from shearkey.project.model import MOST_MEMBERS, SAMPLE_CASES, Member, Project
from shearkey.project.source import checksum
from shearkey.project.tables.loads import LoadImporter
from shearkey.project.verdicts import verdict_line
from shearkey.text import Text, UserError, _, first_few, labelled
from shearkey.units import Display

_LONGEST_NAME = 70


@dataclass(frozen=True)
class Imported:
    project: Project
    made: Sequence[Member]
    refreshed: Sequence[tuple[Member, Member]]
    """Each as it was, and as it is."""
    notices: Sequence[Text]


def importer_for(member: Member) -> LoadImporter:
    return LoadImporter(member.element.loads, validate_member(member, Display()).inputs)


def with_loaded(member: Member, loaded: Loaded) -> Member:
    """A mark that the table does not give, such as that of an earthquake, stays on its case."""
    table, old, columns = loaded.table, member.loads, dict(loaded.table.columns)
    given = {line.partition(" ")[0] for line in loaded.source.mapping}
    for key, action in numbers_of(member.element.loads).items():
        if not action.unit.label and key not in given and SAMPLE_CASES not in member.samples:
            pairs = zip(
                np.nan_to_num(old.columns[key]), map(without_corner, old.names), strict=True
            )
            marks = {name: mark for mark, name in sorted(pairs)}
            columns[key] = np.array([marks.get(without_corner(name), 0.0) for name in table.names])
    table = replace(table, columns=columns)
    return replace(
        member,
        loads=table,
        source=replace(loaded.source, checksum=checksum(table)),
        samples=member.samples - {SAMPLE_CASES},
        saved_verdict=None,
    )


def _amounts(member: Member) -> set[str]:
    return {key for key, action in importer_for(member).actions.items() if action.unit.label}


def imported_into(project: Project, like: Member, reading: Reading) -> Imported:
    """A member keeps all but its loads. One that was renamed or copied is found by its source."""
    actions = _amounts(like)
    members = {member.name: member for member in project.members}
    peers = [member for member in project.members if member.element_id == like.element_id]
    file = next(iter(reading.groups.values())).source.file
    from_file: dict[tuple[str, ...], list[Member]] = {}
    for member in peers:
        if member.source and member.source.file == file:
            from_file.setdefault(member.source.owners, []).append(member)

    def fits(member: Member) -> bool:
        return member.element_id == like.element_id and _amounts(member) == actions

    model = replace(like, notes=replace(like.notes, location="", load_source=""))
    made, refreshed = [], []
    touched: set[str] = set()
    for owner, loaded in reading.groups.items():
        targets = list(filter(fits, from_file.get((owner,), ()))) if owner else [like]
        if not targets:
            name = next(
                name
                for name in _names_for(owner, like)
                if name not in touched
                and (name not in members or (fits(members[name]) and _is_free(members[name], file)))
            )
            targets = [members[name]] if name in members else []
            if not targets:
                made.append(with_loaded(replace(model, name=name), loaded))
                members[name] = made[-1]
                touched.add(name)
        for target in targets:
            members[target.name] = with_loaded(target, loaded)
            refreshed.append((target, members[target.name]))
            touched.add(target.name)
    if len(members) > MOST_MEMBERS:
        raise UserError(_("A project holds at most {most} members.", most=MOST_MEMBERS))
    earlier = [m.name for group in from_file.values() for m in group if m.name not in touched]
    notices = [
        _("{what}: {names}.", what=what, names=first_few(names))
        for what, names in (
            (_("New members"), [member.name for member in made]),
            (_("New loads, with everything else kept"), [new.name for _old, new in refreshed]),
            (
                _("Not refreshed, and still on their earlier loads"),
                [] if "" in reading.groups else earlier,
            ),
        )
        if names
    ]
    return Imported(replace(project, members=tuple(members.values())), made, refreshed, notices)


def _is_free(member: Member, file: str) -> bool:
    """Not one that stands for another support of the same table."""
    return member.source is None or member.source.file != file


def _names_for(owner: str, like: Member) -> Iterator[str]:
    yield (name := owner[:_LONGEST_NAME])
    yield f"{name} ({like.element.prefix})"
    for number in range(2, MOST_MEMBERS + 2):
        yield f"{name} ({like.element.prefix}{number})"


def verdict_changes(pairs: Sequence[tuple[Outcome, Outcome]], display: Display) -> list[Text]:
    """Of members before and after an import. A verdict on samples was none to change."""
    pairs = [pair for pair in pairs if SAMPLE_CASES not in pair[0].member.samples]
    changes = [
        labelled(
            new.member.name,
            _(
                "was “{before}”, is now “{after}”.",
                before=verdict_line(old, display),
                after=verdict_line(new, display),
            ),
        )
        for old, new in pairs
        if old.status is not new.status
    ]
    return changes or ([_("No verdict has changed.")] if pairs else [])
