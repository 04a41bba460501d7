"""A script that edits the example's edges as coordinates gets the edges that it asks for."""

import json

import pytest

import shearkey
from shearkey.elements.anchor.inputs import Anchorage
from shearkey.inputs import validate
from shearkey.project.file import is_unedited_example, open_project
from shearkey.units import Display

INF = float("inf")


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    path = tmp_path_factory.mktemp("example") / "example.skey"
    shearkey.write_example(path)
    assert is_unedited_example(path)
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("changes", "concrete"),
    [
        ({}, (-INF, 350, -INF, INF)),
        ({"x_max": None}, (-INF, INF, -INF, INF)),
        ({"x_max": "500 mm", "y_min": "-300 mm"}, (-INF, 500, -300, INF)),
        ({"s_x": "260 mm"}, (-INF, 350, -INF, INF)),
    ],
)
def test_the_edges_are_where_the_script_puts_them(example, tmp_path, changes, concrete):
    document, path = json.loads(example), tmp_path / "edited.skey"
    next(each for each in document["members"] if each["name"] == "A1")["inputs"] |= changes
    path.write_text(json.dumps(document), encoding="utf-8")
    values = open_project(path).project.member("A1").values
    inputs, _problems = validate(Anchorage, "en1992-4-2018", values, Display())
    assert inputs.plan().concrete == concrete
