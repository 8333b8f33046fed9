"""One way through the program: a folder imports only from itself and those before it."""

import ast
import importlib
import re
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
LAYERS = [
    "errors",
    "units",
    "catalog",
    "inputs",
    "sizing",
    "calculators",
    "parts",
    "machine",
    "structure",
    "checks",
    "fabrication",
    "export",
    "jobs",
    "cli",
    "design cad __init__ __main__",
]
INNER_LAYERS = {
    "parts": ["__init__", "shapes", "kinds", "generators"],
    "export/drawing": [
        "marks layout tables dxf pdf",
        "projection",
        "annotation",
        "weldment",
        "sheets",
        "assembly",
        "__init__",
    ],
}
# Of a machine's geometry and its report, neither may import the other.
MACHINE_FLOW = {
    "spec": {"spec"},
    "sizing": {"spec", "sizing"},
    "geometry": {"spec", "sizing", "geometry"},
    "report": {"spec", "sizing", "report"},
    "__init__": {"spec", "sizing", "geometry", "report"},
}
MOST_FILES = 20
SOURCES = sorted((ROOT / "cadparts").rglob("*.py"))
MACHINES = sorted(each.parent.name for each in (ROOT / "assemblies").glob("*/__init__.py"))


def imported(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "imports are absolute"
            yield from (f"{node.module}.{each.name}" for each in node.names)


def files_in(folder):
    """Each file's first name below the folder, its path and its source."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        first = path.relative_to(ROOT / folder).parts[0].removesuffix(".py")
        yield first, str(path.relative_to(ROOT)), path.read_text(encoding="utf-8")


def inside(package, source):
    """The first name below the package, of each import from it."""
    names = (name for name in imported(source) if name.startswith(f"{package}."))
    return [name.removeprefix(f"{package}.").split(".")[0] for name in names]


def against_the_flow(package, layers, layer, source):
    place = {name: n for n, names in enumerate(layers) for name in names.split()}
    return [name for name in inside(package, source) if place.get(name, len(layers)) > place[layer]]


def not_public(source):
    def is_public(name):
        module, _, last = name.rpartition(".")
        if name in ("cadparts", "cadparts.cad", "cadparts.design"):
            return True
        face = re.fullmatch(r"cadparts(\.(cad|design)(\.[a-z]+)?)?", module)
        return face and last in importlib.import_module(module).__all__

    ours = (name for name in imported(source) if name.split(".")[0] == "cadparts")
    return [name for name in ours if not is_public(name)]


@pytest.mark.parametrize(("inner", "layers"), [("", LAYERS), *INNER_LAYERS.items()])
def test_imports_go_one_way(inner, layers):
    folder = f"cadparts/{inner}".rstrip("/")
    faults = {
        path: against_the_flow(folder.replace("/", "."), layers, layer, source)
        for layer, path, source in files_in(folder)
    }
    assert {path: found for path, found in faults.items() if found} == {}


@pytest.mark.parametrize("line", ["from cadparts.parts import kinds", "from cadparts import cad"])
def test_an_import_against_the_flow_is_noticed(line):
    assert against_the_flow("cadparts", LAYERS, "sizing", f"def late():\n    {line}")


def test_the_toolkit_imports_no_machine():
    assert [path for _, path, source in files_in("cadparts") if inside("assemblies", source)] == []


def test_only_the_public_face_lies_loose():
    loose = {path.name for path in (ROOT / "cadparts").glob("*.py")}
    assert loose == {"__init__.py", "__main__.py", "errors.py"}
    assert list((ROOT / "tests").glob("test_*.py")) == []


def test_no_folder_is_a_heap():
    paths = (p for top in ("cadparts", "assemblies", "tests") for p in (ROOT / top).rglob("*.py"))
    counts = Counter(path.parent for path in paths if path.name != "__init__.py")
    assert {folder: count for folder, count in counts.items() if count > MOST_FILES} == {}


@pytest.mark.parametrize("machine", MACHINES)
def test_a_machine_goes_from_spec_to_sizing_to_geometry_and_report(machine):
    for layer, path, source in files_in(f"assemblies/{machine}"):
        assert set(inside("assemblies", source)) <= {machine}, path
        assert set(inside(f"assemblies.{machine}", source)) <= MACHINE_FLOW[layer], path
        assert layer in ("geometry", "__init__") or "cad" not in inside("cadparts", source), path


@pytest.mark.parametrize("folder", ["examples", *(f"assemblies/{name}" for name in MACHINES)])
def test_a_machine_imports_only_public_names(folder):
    faults = {path: not_public(source) for _, path, source in files_in(folder)}
    assert {path: found for path, found in faults.items() if found} == {}


@pytest.mark.parametrize(
    "line", ["from cadparts.sizing.check import Check", "from cadparts.design import find_spec"]
)
def test_a_private_import_is_noticed(line):
    assert not_public(line)


def test_no_check_or_writer_names_a_machine():
    names = re.compile("|".join(name.replace("_", ".") for name in MACHINES), re.IGNORECASE)
    general = {"structure", "checks", "export", "fabrication"}
    paths = [path for path in SOURCES if general & set(path.relative_to(ROOT).parts)]
    assert [path.name for path in paths if names.search(path.read_text(encoding="utf-8"))] == []
