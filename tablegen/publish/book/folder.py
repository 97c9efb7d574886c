"""Replacing published files. Only files that tablegen wrote, unchanged since, are ever lost."""

import hashlib
import json
import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

from filelock import FileLock

from tablegen.errors import InputError, TablesError
from tablegen.processes import usable_cores
from tablegen.tables.store.reading import WORK_FOLDER

_RECORD = Path(WORK_FOLDER, "published.json")
_LOCK = Path(WORK_FOLDER, "publish.lock")
ENTRY_PAGE = "index.html"
_OWN_NAME = re.compile(r"(\w[\w-]*/)*\w[\w.-]*")


class Stage:
    """Where files wait until all are complete. Names are relative, with / between folders."""

    def __init__(self, root: Path) -> None:
        self.root = root

    def write(self, name: str, content: bytes) -> None:
        self._place(name).write_bytes(content)

    def write_text(self, name: str, pieces: Iterable[str], encoding: str = "utf-8") -> None:
        with self._place(name).open("w", encoding=encoding, newline="") as file:
            file.writelines(pieces)

    def names(self) -> list[str]:
        files = (path for path in self.root.rglob("*") if path.is_file())
        return sorted(path.relative_to(self.root).as_posix() for path in files)

    def _place(self, name: str) -> Path:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        return path


class Destination:
    """A folder of handbooks, with the record of what tablegen has put there."""

    def __init__(self, folder: Path, stage: Stage) -> None:
        self.folder, self.stage = folder, stage
        # By name: each digest that the file may have, with the edition that it then belongs to.
        self._record = _read_record(folder / _RECORD)

    def kept(self, edition: str) -> list[str]:
        """The files of this edition that are already there."""
        return [
            n
            for n, known in self._record.items()
            if edition in known.values() and known.get(_digest(self.folder / n)) == edition
        ]

    def require_replaceable(self, names: Iterable[str]) -> None:
        for name in names:
            path = self.folder / name
            if os.path.lexists(path) and not self._is_ours(name):
                how = (
                    "has changed since tablegen wrote it"
                    if name in self._record
                    else "was not written by tablegen"
                )
                raise InputError(
                    f"{path} {how}, and would be replaced: move it, or publish into another folder"
                )
            if path.is_file() and not _can_write(path):
                raise InputError(f"{path} is read-only, or open in another program: close it")
            if blocked := next((p for p in path.parents if p.is_file()), None):
                raise InputError(f"{blocked} is a file, where a folder is needed: move it")

    def replace(self, edition: str, is_superseded: Callable[[str], bool]) -> list[str]:
        """Move the staged files in, each in one step, and remove those that they supersede."""
        names = sorted(self.stage.names(), key=lambda name: name == ENTRY_PAGE)  # after its data
        with ThreadPoolExecutor(usable_cores()) as threads:
            digests = threads.map(_digest, [self.stage.root / name for name in names])
        new = {name: {each: edition} for name, each in zip(names, digests, strict=True)}
        stale = {name for name in self._record if name not in new and is_superseded(name)}
        to_remove = sorted(filter(self._is_ours, stale))
        self.require_replaceable([*names, *to_remove])
        # Recorded first, so that both old and new are known as ours if this is cut short.
        self._save({**self._record, **{n: self._record.get(n, {}) | new[n] for n in names}})
        for name in names:
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.stage.root / name).replace(self.folder / name)
        for name in to_remove:
            (self.folder / name).unlink()
            with suppress(OSError):  # at the first folder that is not empty
                for parent in PurePosixPath(name).parents[:-1]:
                    (self.folder / parent).rmdir()
        self._save({n: known for n, known in self._record.items() if n not in stale} | new)
        return names

    def _is_ours(self, name: str) -> bool:
        return _digest(self.folder / name) in self._record.get(name, {})

    def _save(self, record: dict[str, dict[str, str]]) -> None:
        self.stage.write("record", json.dumps(record, indent=0, sort_keys=True).encode())
        (self.stage.root / "record").replace(self.folder / _RECORD)
        self._record = record


@contextmanager
def destination(folder: Path) -> Iterator[Destination]:
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, not a folder")
    stage = folder / WORK_FOLDER / "publishing"
    try:
        stage.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(folder / _LOCK):
            shutil.rmtree(stage, ignore_errors=True)  # what a killed run left
            stage.mkdir()
            try:
                yield Destination(folder, Stage(stage))
            finally:
                shutil.rmtree(stage, ignore_errors=True)
    except OSError as error:
        raise TablesError(f"the handbooks could not be written into {folder}: {error}") from error


def _can_write(path: Path) -> bool:
    """Windows will not replace a file that a PDF reader or Excel holds open."""
    try:
        path.open("r+b").close()
    except PermissionError:
        return False
    return True


def _digest(path: Path) -> str:
    if path.is_symlink() or not path.is_file():
        return "none"
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _read_record(path: Path) -> dict[str, dict[str, str]]:
    """A damaged record claims nothing, and no record claims a file outside its folder."""
    try:
        record = json.loads(path.read_text(encoding="utf-8"))
        return {name: dict(known) for name, known in record.items() if _OWN_NAME.fullmatch(name)}
    except (FileNotFoundError, ValueError, TypeError, AttributeError):
        return {}
