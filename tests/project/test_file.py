import json
import random
import subprocess
import sys
from dataclasses import replace

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import LoadTable, Unreadable, numbers_of, values_of
from shearkey.project import disk, migrations
from shearkey.project.checking import check_member, verdict_change, with_verdicts
from shearkey.project.decoding import decode_project
from shearkey.project.disk import FileError
from shearkey.project.encoding import encode_project
from shearkey.project.file import ChangedOnDisk, open_project, save_project
from shearkey.project.model import Member, Project, SavedVerdict, TitleBlock
from shearkey.project.parsing import parse_project
from shearkey.project.schema import json_schema
from shearkey.project.starters import example_project
from shearkey.text import UserError
from shearkey.units import Display
from tests.support.members import random_members

DISPLAY = Display()


@pytest.fixture(scope="module")
def example():
    project = example_project(DISPLAY)
    return with_verdicts(project, [check_member(member, DISPLAY) for member in project.members])


@pytest.fixture
def path(tmp_path, example):
    folder = tmp_path / "obra São João"
    folder.mkdir()
    save_project(example, folder / "memória de cálculo.skey")
    return folder / "memória de cálculo.skey"


def refusal(path):
    with pytest.raises(FileError) as error:
        open_project(path)
    return DISPLAY.text(error.value.message)


def edited(path, change):
    document = json.loads(path.read_text(encoding="utf-8"))
    change(document)
    path.write_text(json.dumps(document), encoding="utf-8")
    return path


def first_length(member):
    return next(n for n, f in numbers_of(member.element.inputs).items() if f.unit.kind == "length")


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_save_then_open_is_the_identity(element_id, tmp_path):
    declared, rng = element(element_id), random.Random(1)
    members = []
    for number, (inputs, table) in enumerate(random_members(declared, declared.codes[0].id, 25)):
        # Values typed in other units have all 17 digits.
        values = {
            name: value * rng.random() if isinstance(value, float) else value
            for name, value in values_of(inputs).items()
        }
        values[rng.choice(list(numbers_of(declared.inputs)))] = Unreadable('3"0,,\n')
        table = LoadTable(
            table.names, {k: v * rng.choice([1, rng.random()]) for k, v in table.columns.items()}
        )
        table = table.with_cells(
            {(1, name): Unreadable("#REF!") for name in list(table.columns)[:1]}
        )
        members.append(Member(f"<b>é {number}", element_id, inputs.code, values, table))
    project = Project(tuple(members), TitleBlock(firm="A & B 設計", logo=bytes(range(256))), "us")
    save_project(project, tmp_path / "a.skey")
    assert open_project(tmp_path / "a.skey").project == project


def test_the_file_follows_its_schema_and_has_a_line_for_each_value(path, example):
    text = path.read_text(encoding="utf-8")
    jsonschema.validate(json.loads(text), json_schema())
    member = example.members[0]
    changed = example.with_member(0, member.with_value((first_length(member),), 123.5))
    before, after = text.splitlines(), encode_project(changed).decode().splitlines()
    difference, samples = [new for old, new in zip(before, after, strict=True) if old != new]
    assert difference.strip().rstrip(",") == f'"{first_length(member)}": "123.5 mm"'
    assert '"samples"' in samples and f'"{first_length(member)}"' not in samples


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_a_file_saved_again_by_an_editor_opens(path, example, encoding):
    project = replace(example, title_block=TitleBlock(project="Edifício São João"))
    path.write_bytes(encode_project(project).decode().replace("\n", "\r\n").encode(encoding))
    assert open_project(path).project == project


SIGNED = '{"format": "shearkey", "format_version": 1, "members": '


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (lambda good: b"", "not a Shearkey project"),
        (lambda good: good[: len(good) // 2], "cut short"),
        (lambda good: good.replace(b'"units":', b'"units"'), "line 5"),
        (lambda good: good.replace(b'"units": "si"', b'"units": "si", "units": "us"'), "twice"),
        (lambda good: b'{"name": "package.json"}', "not a Shearkey project"),
        (lambda good: random.Random(0).randbytes(5000), "not a Shearkey project"),
        (lambda good: b"%PDF-1.4 nothing", "PDF is damaged"),
        (lambda good: (SIGNED + "[" * 100_000 + "]" * 100_000 + "}").encode(), "nested"),
        (lambda good: (SIGNED + "[" + "[]," * 2_000_000 + "[]]}").encode(), "more values"),
        (lambda good: (SIGNED + "[]" + ',"a":1' * 1_000_000 + "}").encode(), "more values"),
        (lambda good: good + b" " * disk.MOST_BYTES, "50 MB"),
    ],
)
def test_what_is_no_project_is_refused_with_the_cause(path, content, reason):
    path.write_bytes(content(path.read_bytes()))
    assert reason in refusal(path)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (
            lambda d: d.update(format_version=99, program_version="9.1"),
            "format 99, from Shearkey 9.1",
        ),
        (lambda d: d["members"][1].pop("code"), "members.1.code"),
        (lambda d: d["members"][0].update(element="pile"), "members.0.element"),
        (lambda d: d["members"][0]["inputs"].update(widht="3 mm"), "members.0.inputs.widht"),
        (lambda d: d["members"][0]["load_cases"]["rows"][0].pop(), "members.0.load_cases.rows.0"),
        (lambda d: d["members"][1].update(name=d["members"][0]["name"]), "occurs twice"),
        (lambda d: d.update(members=d["members"][:1] * 2001), "2000 members"),
    ],
)
def test_damage_is_reported_with_its_place(path, change, reason):
    assert reason in refusal(edited(path, change))


@pytest.mark.parametrize("bad", ["abc", "-5 mm", "300", 300, "3 kN", None, [1], "missing"])
def test_a_member_with_a_bad_value_opens_marked_beside_the_good_ones(path, example, bad):
    name = first_length(example.members[0])

    def spoil(document):
        inputs = document["members"][0]["inputs"]
        inputs.pop(name) if bad == "missing" else inputs.update({name: bad})

    spoilt, *others = open_project(edited(path, spoil)).project.members
    outcome = check_member(spoilt, DISPLAY)
    assert [problem.path for problem in outcome.problems] == [(name,)]
    assert outcome.status is Status.NOT_VERIFIED
    assert tuple(others) == example.members[1:]


JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=4,
)


@settings(max_examples=200)
@given(st.randoms(use_true_random=False), JSON)
def test_the_loader_raises_only_its_own_errors(example, rng, junk):
    document = json.loads(encode_project(replace(example, members=(rng.choice(example.members),))))
    parent, key = document, rng.choice(["members"] * 20 + list(document))
    while parent[key] and isinstance(parent[key], dict | list) and rng.random() < 0.93:
        parent = parent[key]
        key = rng.choice(list(parent) if isinstance(parent, dict) else range(len(parent)))
    parent[key] = junk
    try:
        project = decode_project(parse_project(json.dumps(document)))
    except UserError as error:
        assert DISPLAY.text(error.message)
        return
    assert decode_project(parse_project(encode_project(project).decode())) == project
    for member in project.members:
        outcome = check_member(member, DISPLAY)
        assert outcome.assessment or DISPLAY.text(outcome.complaints[0])


def test_an_older_format_goes_through_each_step(monkeypatch):
    monkeypatch.setattr(migrations, "FORMAT_VERSION", 3)
    monkeypatch.setitem(migrations.STEPS, 1, lambda document: {**document, "a": 1})
    monkeypatch.setitem(migrations.STEPS, 2, lambda document: {**document, "b": document["a"] + 1})
    assert migrations.migrated({"format_version": 1})["b"] == 2


def test_opening_says_when_the_result_has_changed(example):
    member = example.members[0]
    assert verdict_change(check_member(member, DISPLAY), DISPLAY) is None
    older = replace(member, saved_verdict=SavedVerdict("fail", 1.2, "0.9"))
    notice = DISPLAY.text(verdict_change(check_member(older, DISPLAY), DISPLAY))
    assert "Shearkey 0.9 as “Fail” (1.2); now: “Pass”" in notice


def test_a_file_changed_by_somebody_else_is_not_overwritten(path):
    opened = open_project(path)
    theirs = edited(path, lambda d: d["title_block"].update(revision="B")).read_bytes()
    with pytest.raises(ChangedOnDisk):
        save_project(opened.project, path, opened.fingerprint)
    assert path.read_bytes() == theirs
    assert save_project(opened.project, path) == opened.fingerprint


def test_a_project_too_large_to_reopen_is_not_written(path, example):
    huge = replace(example, title_block=TitleBlock(logo=bytes(40 << 20)))
    with pytest.raises(FileError):
        save_project(huge, path)
    assert open_project(path).project == example


SAVE_AND_DIE = """
import os, pathlib, resource, signal, sys
from shearkey.project.disk import FileError, write_bytes
def die(*arguments): os.kill(os.getpid(), signal.SIGKILL)
if sys.argv[2] == "half-written":
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500))
elif sys.argv[2] == "before-rename":
    os.fsync = die
else:
    os.open = die
write_bytes(pathlib.Path(sys.argv[1]), b"new" * 1000)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals")
@pytest.mark.parametrize("moment", ["half-written", "before-rename", "after-rename"])
def test_a_kill_during_a_save_leaves_the_old_or_the_new_file(path, moment):
    old = path.read_bytes()
    killed = subprocess.run([sys.executable, "-B", "-c", SAVE_AND_DIE, path, moment], check=False)
    assert killed.returncode < 0
    assert path.read_bytes() == (b"new" * 1000 if moment == "after-rename" else old)


def test_a_full_disk_gives_a_message_and_leaves_the_old_file(path, example, monkeypatch):
    def full(_descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(disk.os, "fsync", full)
    with pytest.raises(FileError) as error:
        save_project(Project(), path)
    assert "disk is full" in DISPLAY.text(error.value.message)
    assert list(path.parent.iterdir()) == [path]
    assert open_project(path).project == example


def test_a_read_only_file_is_not_replaced(path, example):
    path.chmod(0o444)
    with pytest.raises(FileError) as error:
        save_project(Project(), path)
    assert "read-only" in DISPLAY.text(error.value.message)
    assert open_project(path).project == example
