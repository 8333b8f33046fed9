"""One way through the program: a module imports only from its own layer and those before it."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LAYERS = [
    "errors unit_names units keys key_set shop spec spec_text text_file toml_file",
    "catalog",
    "quotation spec_file",
    "sizing",
    "summary registry design auditing",
    "parts",
    "machine",
    "fabrication",
    "checks",
    "export",
    "cad pipeline run sweep",
    "cli __init__ __main__",
]
LAYER_OF = {name: place for place, names in enumerate(LAYERS) for name in names.split()}
SOURCES = sorted((ROOT / "cadparts").rglob("*.py"))
MACHINES = sorted(each.parent.name for each in (ROOT / "assemblies").glob("*/__init__.py"))


def imported(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "imports are absolute"
            yield from (f"{node.module}.{each.name}" for each in node.names)


def against_the_flow(layer, source):
    def is_later(package, inner="", *_):
        return package == "assemblies" or (
            package == "cadparts" and LAYER_OF.get(inner, len(LAYERS)) > LAYER_OF[layer]
        )

    return [name for name in imported(source) if is_later(*name.split("."))]


def test_imports_go_one_way():
    layers = {path: path.relative_to(ROOT / "cadparts").parts[0] for path in SOURCES}
    faults = {
        path.name: against_the_flow(layer.removesuffix(".py"), path.read_text(encoding="utf-8"))
        for path, layer in layers.items()
    }
    assert {name: found for name, found in faults.items() if found} == {}


@pytest.mark.parametrize("line", ["from cadparts.parts import part", "import assemblies.forklift"])
def test_an_import_against_the_flow_is_noticed(line):
    assert against_the_flow("sizing", f"def late():\n    {line}")


@pytest.mark.parametrize("machine", MACHINES)
def test_a_machine_imports_no_other_machine_and_no_writer(machine):
    for path in (ROOT / "assemblies" / machine).rglob("*.py"):
        for name in imported(path.read_text(encoding="utf-8")):
            assert not re.match(rf"assemblies\.(?!{machine}\b)|cadparts\.(export|cli)", name), path


def test_no_check_or_writer_names_a_machine():
    names = re.compile("|".join(name.replace("_", ".") for name in MACHINES), re.IGNORECASE)
    general = [path for path in SOURCES if {"checks", "export", "fabrication"} & set(path.parts)]
    assert [path.name for path in general if names.search(path.read_text(encoding="utf-8"))] == []
