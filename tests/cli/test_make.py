import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from programs import require

from cadparts.cli.make import build_arguments

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        ("", []),
        ("capacity=2000  lift_height=3m ", ["capacity=2000", "lift_height=3m"]),
        ("capacity=2 t shop.stock=inch", ["capacity=2 t", "shop.stock=inch"]),
        ("capacity = 2 t flow = 40", ["capacity=2 t", "flow=40"]),
        ("lift_height=8' 4\" title=Joe's lift", ["lift_height=8' 4\"", "title=Joe's lift"]),
        ("title='a b=c' flow=40", ["title='a b=c'", "flow=40"]),
        ("flow=40 'capacity=2 t'", ["flow=40", "capacity=2 t"]),
        ("--force", ["--force"]),
    ],
)
def test_set_is_split_before_each_key(text, settings):
    options = [f"--set={setting}" for setting in settings]
    assert build_arguments("m", "my spec.toml", text) == [
        *("build", *options),
        *("--", "m", "my spec.toml"),
    ]


def test_shop_names_the_shops_file():
    assert build_arguments("m", "", "", "our.toml") == ["build", "--shop=our.toml", "--", "m"]


@pytest.fixture
def make(tmp_path):
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)
    shutil.copytree(ROOT / "scripts", tmp_path / "scripts")
    command = [require("make"), "--silent"]
    return lambda *words: subprocess.run(
        [*command, *words],
        cwd=tmp_path,
        env={"PATH": os.environ["PATH"]},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


def script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    path.chmod(0o755)


def test_users_text_passes_through_make_unchanged(make, tmp_path):
    report = "import json, os; print(json.dumps([*map(os.getenv, ['SET', 'SPEC', 'SHOP'])]))"
    script(tmp_path / ".venv/bin/python", f'#!/bin/sh\nexec "{sys.executable}" -c "{report}"')
    (tmp_path / ".venv/ready").touch()
    text = 'title=$(shell touch hit) `touch hit`; touch hit # "Joe\'s" $5'
    done = make("forklift", f"SET={text}", f"SPEC={text}", f"SHOP={text}")
    assert json.loads(done.stdout) == [text] * 3
    assert not (tmp_path / "hit").exists()


def test_an_unsuitable_python_gets_one_line(make):
    done = make("forklift", "PYTHON=false")
    assert done.stderr.startswith("cadparts needs Python 3.11 to 3.14")
    assert done.returncode != 0
