"""A pack that was built earlier, as its manifest describes it."""

import json
import re
from collections import Counter
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from cadparts.errors import InputError, shown
from cadparts.inputs.text_file import users_path

FORMAT = 1
MANIFEST, SPEC = "manifest.json", "spec.toml"
FIRST_REVISION = "A"
_MOST_BYTES = 50_000_000

_Number = Annotated[str, Field(pattern=r"^[\w.-]{1,40}$")]
_Letter = Annotated[str, Field(pattern=r"^([A-Z]{1,3})?$")]  # it goes into the name of a file


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Issued(_Record):
    """What a number stood for. An early pack has neither a `revision` nor a `fingerprint`."""

    number: _Number
    revision: _Letter = ""
    fingerprint: str = ""


class Entry(Issued):
    """A part, or a weldment with the count of each of its `parts`. The `mass` is of one."""

    name: str
    kind: str = "weldment"
    quantity: Annotated[int, Field(ge=0)]
    mass: float
    material: str | None = None
    stock: str = ""
    order: str = ""
    roles: tuple[str, ...] = ()
    parts: dict[str, int] = Field(default_factory=dict)
    files: dict[str, str] = Field(default_factory=dict)


class Figure(_Record):
    value: Any
    unit: str


class StoredPack(_Record):
    """`kept` names the sizes that its spec pins only because an earlier pack had them."""

    folder: Path
    machine: str
    number: _Number
    title: str
    passed: bool
    spec: dict[str, Figure]
    results: dict[str, Figure]
    parts: Annotated[list[Entry], Field(min_length=1)]
    weldments: list[Entry]
    withdrawn: list[Issued] = Field(default_factory=list)
    kept: list[str] = Field(default_factory=list)
    kerf: float | None = None
    files: list[str]

    @property
    def revision(self) -> str:
        """Of the whole machine."""
        return str(self.spec["revision"].value) if "revision" in self.spec else FIRST_REVISION

    def revision_of(self, entry: Issued) -> str:
        return entry.revision or first_letter(self.revision)

    def file_of(self, entry: Entry, kind: str) -> Path | None:
        name = entry.files.get(kind)
        return self.folder / name if name and name in self.files else None


def first_letter(machine_revision: str) -> str:
    """The revision of a part that has no past: the machine's, if that is a letter."""
    return machine_revision if re.fullmatch("[A-Z]{1,2}", machine_revision) else FIRST_REVISION


def read_pack(given: str | Path) -> StoredPack:
    """From its folder, or its manifest. Every file that it lists must be there."""
    path = users_path(given)
    folder = path.parent if path.name.lower() == MANIFEST else path
    if not folder.is_dir():
        hint = "unpack it first" if folder.suffix.lower() == ".zip" else "give a build's folder"
        fault = "is not a folder" if folder.exists() else "does not exist"
        raise InputError(f"the pack {folder} {fault}: {hint}")
    pack = pack_of(folder, _manifest(folder))
    root = folder.resolve()
    for name in pack.files:
        if "\0" in name or not (root / name).resolve().is_relative_to(root):
            raise InputError(f"{folder / MANIFEST} lists a file outside the pack: {shown(name)}")
    if lost := [name for name in dict.fromkeys([SPEC, *pack.files]) if not (root / name).is_file()]:
        more = f" and {len(lost) - 3} more" if len(lost) > 3 else ""
        raise InputError(f"the pack {folder} is not whole: it lacks {', '.join(lost[:3])}{more}")
    return pack


def pack_of(folder: Path, manifest: dict[str, Any]) -> StoredPack:
    try:
        pack = StoredPack.model_validate(manifest | {"folder": folder})
    except ValidationError as error:
        first = error.errors()[0]
        place = shown(".".join(map(str, first["loc"])))
        raise InputError(f"{folder / MANIFEST} is damaged at {place}: {first['msg']}") from None
    numbers = Counter(each.number for each in (*pack.parts, *pack.weldments))
    if twice := [number for number, count in numbers.items() if count > 1]:
        raise InputError(f"{folder / MANIFEST} is damaged: it lists {twice[0]} twice")
    return pack


def _manifest(folder: Path) -> dict[str, Any]:
    path = folder / MANIFEST
    if not path.is_file():
        within = sorted(each.parent for each in folder.glob(f"*/{MANIFEST}"))
        hint = f". Did you mean {within[0]}?" if within else ""
        raise InputError(f"{folder} is not a pack, or not a whole one: it has no {MANIFEST}{hint}")
    if path.stat().st_size > _MOST_BYTES:
        raise InputError(f"{path} is larger than the limit of 50 MB")
    try:
        found = json.loads(path.read_bytes(), parse_constant=lambda _: None)  # NaN is no figure
    except (ValueError, RecursionError):
        raise InputError(f"{path} is damaged or cut short: it is not JSON") from None
    if not (isinstance(found, dict) and type(found.get("format")) is int and "machine" in found):
        raise InputError(f"{path} was not written by cadparts")
    if found["format"] > FORMAT:
        raise InputError(f"{path} is of format {found['format']}: it needs a later cadparts")
    return found
