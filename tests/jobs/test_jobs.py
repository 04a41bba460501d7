"""Whole members with their right answers, run through the public interface.

A job changes a member of base.skey, a format-1 project. Its numbers are model-transcribed from the
source in `origin`, or reasoned there. A job that must not pass has a `twin`: the few changes
that make the member sound, so that strictness cannot stand in for truth. `through` is the check
that has to stop it.
"""

import json
from pathlib import Path

import pytest

import shearkey

HERE = Path(__file__).parent
BASE = json.loads((HERE / "base.skey").read_text(encoding="utf-8"))
JOBS = [
    job
    for path in sorted(HERE.glob("cases/*.json"))
    for job in json.loads(path.read_text(encoding="utf-8"))
]


def checked(folder, *layers):
    member = dict(next(each for each in BASE["members"] if each["name"] == layers[0]["base"]))
    for layer in layers:
        member |= {key: layer[key] for key in ("code", "load_cases") if key in layer}
        member |= {"inputs": member["inputs"] | layer.get("inputs", {}), "verdict": None}
    path = folder / "job.skey"
    path.write_text(json.dumps(BASE | {"members": [member]}), encoding="utf-8")
    result = shearkey.check(path)["members"][0]
    assert not result["problems"]
    return result


def stopping(result):
    acceptable = ("pass", "not-required")
    return [check["id"] for check in result["checks"] if check["status"] not in acceptable]


def jobs(keep):
    return pytest.mark.parametrize("job", list(filter(keep, JOBS)), ids=lambda job: job["id"])


@jobs(lambda job: True)
def test_the_job_holds(job, tmp_path):
    result = checked(tmp_path, job)
    assert job["expect"]
    for expected in job["expect"]:
        checks = {check["id"]: check for check in result["checks"]}
        found = (checks[expected["check"]] if "check" in expected else result)[expected["field"]]
        if isinstance(found, dict):
            assert found["unit"] == expected["unit"]
            found = found["value"]
        if "tol" in expected:
            assert found == pytest.approx(expected["is"], rel=expected["tol"])
        else:
            allowed = expected["is"]
            assert found in (allowed if isinstance(allowed, list) else [allowed])


@jobs(lambda job: "twin" in job)
def test_it_is_stopped_for_its_reason_and_its_sound_twin_passes(job, tmp_path):
    assert job["through"] in stopping(checked(tmp_path, job))
    twin = checked(tmp_path, job, job["twin"])
    assert twin["status"] == "pass", stopping(twin)


@pytest.mark.parametrize("name", ["J1", "P1", "A1", "C1", "B1"])
def test_the_released_example_still_passes(name, tmp_path):
    result = checked(tmp_path, {"base": name})
    assert result["status"] == "pass", stopping(result)
    if name in ("P1", "A1"):
        assert result["not_checked"]
