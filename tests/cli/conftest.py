import json

import pytest

from shearkey.cli import main


@pytest.fixture
def run(capsys):
    def run(*arguments, status=0):
        assert (
            main([*map(str, arguments), "--lang", "en"][: -2 if "--lang" in arguments else None])
            == status
        )
        out, err = capsys.readouterr()
        assert bool(err) == (status == 2) and err.count("\n") <= 1
        return err or (json.loads(out) if "--json" in arguments else out)

    return run


@pytest.fixture
def example(run, tmp_path):
    run("example", "-o", tmp_path / "exemplo de cálculo.skey")
    return tmp_path / "exemplo de cálculo.skey"
