import errno
import itertools
import json
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from cadparts.errors import InputError
from cadparts.export import folder
from cadparts.export.folder import staged


@pytest.fixture
def out(tmp_path):
    return tmp_path / "mis máquinas" / "grúa 1"


def write(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")


def build(out, mark, *names):
    with staged(out) as new:
        write(new, dict.fromkeys(names, mark) | {"manifest.json": json.dumps({"mark": mark})})


def contents(root):
    return {
        path.relative_to(root).as_posix(): path.is_file() and path.read_text(encoding="utf-8")
        for path in root.rglob("*")
    }


def test_a_rebuild_drops_its_stale_files_and_keeps_the_users(out):
    build(out, "old", "bom.csv", "parts/a.step", "plates/a.dxf")
    write(out, {"notes.txt": "mine", "parts/mine.step": "mine"})
    build(out, "new", "bom.csv")
    found = contents(out)
    manifest = json.loads(found.pop("manifest.json"))
    assert manifest == {"mark": "new", "files": ["bom.csv", "manifest.json"]}
    assert found == {
        "bom.csv": "new",
        "notes.txt": "mine",
        "parts": False,
        "parts/mine.step": "mine",
    }
    assert list(out.parent.iterdir()) == [out]


@pytest.mark.parametrize("name", ["bom.csv", "manifest.json", "bom.csv/inner"])
def test_a_file_that_no_build_wrote_is_not_overwritten(out, name):
    write(out, {name: '{"files": ["bom.csv"]}'})
    before = contents(out)
    with pytest.raises(InputError, match="no build is known to have written"):
        build(out, "new", "bom.csv")
    assert contents(out) == before


def test_an_edited_manifest_reaches_nothing_outside_the_folder(out):
    build(out, "old")
    write(out.parent, {"precious": "mine"})
    (out / "link").symlink_to(out.parent)
    names = ["../precious", str(out.parent / "precious"), "link/precious", "link", ".", "\0", 7]
    write(out, {"manifest.json": json.dumps({"files": ["manifest.json", *names]})})
    build(out, "new")
    assert (out / "link" / "precious").read_text(encoding="utf-8") == "mine"


def test_a_failed_first_build_leaves_no_folder(out):
    with pytest.raises(KeyboardInterrupt), staged(out):
        raise KeyboardInterrupt
    assert list(out.parent.iterdir()) == []


def test_a_full_disk_is_explained_and_loses_nothing(out):
    build(out, "old", "bom.csv")
    before = contents(out.parent)
    with pytest.raises(InputError, match="Free some space"), staged(out) as new:
        write(new, {"bom.csv": "half"})
        raise OSError(errno.ENOSPC, "No space left")
    assert contents(out.parent) == before


def test_a_file_where_the_folder_should_be(tmp_path):
    write(tmp_path, {"file": ""})
    for out in (tmp_path / "file", tmp_path / "file" / "below"):
        with pytest.raises(InputError, match="cannot"):
            build(out, "new")


@pytest.mark.parametrize("move", range(6))
def test_a_refusal_or_a_power_cut_at_any_move_is_undone(out, tmp_path, monkeypatch, move):
    build(out, "old", "bom.xlsx", "parts/a.step")
    before, count, replace = contents(out.parent), itertools.count(), Path.replace
    killed = tmp_path / "as a power cut would leave it"

    def refuse_once(source, target):
        if next(count) == move:
            shutil.copytree(out.parent, killed)
            raise PermissionError(errno.EACCES, "Access is denied", str(source))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refuse_once)
    with pytest.raises(InputError, match="Close it if another program has it open"):
        build(out, "new", "bom.xlsx", "plates/b.dxf")
    assert contents(out.parent) == before

    assert not {"old", "new"} <= set(contents(killed / out.name).values())
    with pytest.raises(KeyboardInterrupt), staged(killed / out.name):
        raise KeyboardInterrupt
    assert contents(killed) == before


STALLING_BUILD = """
import itertools, pathlib, sys, time
from cadparts.export.folder import staged

def stall(source, target, count=itertools.count(), replace=pathlib.Path.replace):
    if next(count) == int(sys.argv[2]):
        print(flush=True)
        time.sleep(60)
    return replace(source, target)

pathlib.Path.replace = stall
with staged(pathlib.Path(sys.argv[1])) as new:
    for name in ("bom.xlsx", "b.dxf", "manifest.json"):
        (new / name).write_text("{}")
"""


@pytest.mark.parametrize("move", [0, 2, 5])
def test_a_build_that_is_killed_outright_leaves_the_earlier_pack_whole(out, move):
    build(out, "old", "bom.xlsx", "parts/a.step")
    write(out, {"parts/mine.step": "mine"})
    before = contents(out.parent)
    command = [sys.executable, "-c", STALLING_BUILD, out, str(move)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as killed:
        assert killed.stdout.readline()
        assert (out / "manifest.json").exists() == (move == 0)
        killed.kill()
        killed.communicate()  # the guard holds the pipe until it has finished
    assert contents(out.parent) == before


@pytest.mark.parametrize("mark", ["~$bom.xlsx", ".~lock.bom.xlsx#"])
def test_a_workbook_that_a_spreadsheet_opens_is_not_replaced(out, mark):
    build(out, "old", "bom.xlsx")
    with pytest.raises(InputError, match="is open in a spreadsheet"), staged(out) as new:
        write(new, {"bom.xlsx": "new", "manifest.json": "{}"})
        write(out, {mark: ""})
    assert contents(out)["bom.xlsx"] == "old"


def test_builds_into_one_folder_take_turns(out):
    def several(mark):
        for _ in range(3):
            build(out, mark, "shared", f"parts/{mark}")
        finished.append(mark)

    finished = []
    threads = [threading.Thread(target=several, args=[mark]) for mark in "abcd"]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    found = contents(out)
    mark = json.loads(found.pop("manifest.json"))["mark"]
    assert found == {"shared": mark, "parts": False, f"parts/{mark}": mark}
    assert len(finished) == 4


def test_a_build_does_not_wait_for_ever(out, monkeypatch):
    monkeypatch.setattr(folder, "_PATIENCE", 0)
    with staged(out) as new:
        write(new, {"manifest.json": "{}"})
        with pytest.raises(InputError, match="another build"):
            build(out, "second")
    assert list(contents(out)) == ["manifest.json"]
