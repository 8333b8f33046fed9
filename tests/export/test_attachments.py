"""A machine's own text files."""

import json
from dataclasses import replace

import pytest

from cadparts.errors import DesignError
from cadparts.export import manifest, viewer
from cadparts.sizing.notes import Notes


def attaching(pack, name, outputs=("report", "viewer")):
    pack = replace(pack, outputs=outputs)
    vars(pack)["notes"] = Notes(attachments={name: "Piñón := 1;\n"})
    return pack


def listed(folder):
    return json.loads((folder / "manifest.json").read_text(encoding="utf-8"))["attachments"]


def test_an_attachment_is_written_listed_and_linked(toy_pack, tmp_path):
    pack = attaching(toy_pack, "plc/main.st")
    viewer.write(pack, tmp_path)
    manifest.write(pack, tmp_path)
    assert (tmp_path / "plc" / "main.st").read_bytes() == "Piñón := 1;\n".encode()
    assert listed(tmp_path) == ["plc/main.st"]
    assert 'href="plc/main.st"' in (tmp_path / "index.html").read_text(encoding="utf-8")


def test_it_comes_only_with_the_report(toy_pack, tmp_path):
    manifest.write(attaching(toy_pack, "plc/main.st", ("step",)), tmp_path)
    assert listed(tmp_path) == []
    assert not (tmp_path / "plc").exists()


@pytest.mark.parametrize("name", ["../out.txt", "a/../b", "c:\\x", "", "spec.toml", "bom.csv"])
def test_it_cannot_leave_the_folder_or_replace_a_file(toy_pack, tmp_path, name):
    (tmp_path / "bom.csv").write_text("kept", encoding="utf-8")
    with pytest.raises(DesignError, match="attachment"):
        manifest.write(attaching(toy_pack, name), tmp_path)
    assert (tmp_path / "bom.csv").read_text(encoding="utf-8") == "kept"
