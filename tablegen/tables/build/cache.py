"""Results kept between builds. Losing or damaging them only ever costs time."""

import os
import re
import sqlite3
import struct
import sys
import warnings
import zlib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

import pyarrow as pa

from tablegen.errors import TablegenWarning

_GENERATIONS = 3  # so that a few installed versions can take turns
_LARGEST_BYTES = 4e9
_HEADER = struct.Struct("<II")  # checksum and unpacked size


def cache_folder() -> Path:
    if chosen := os.environ.get("TABLEGEN_CACHE"):
        return Path(chosen)
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home(), "tablegen", "cache")
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser(usual), "tablegen")  # noqa: PTH111


class Cache:
    """Bytes by key, in one SQLite file for each `generation` of the code that makes them.

    With no `folder`, or once the folder proves unusable, it keeps nothing.
    """

    def __init__(self, folder: Path | None, kind: str, generation: str) -> None:
        self._path = folder and folder / f"{kind}-{generation[:16]}.sqlite"
        self._kind = kind
        self._database: sqlite3.Connection | None = None
        self._may_start_again = True
        self._codec = pa.Codec("zstd")

    def get(self, keys: Collection[str]) -> dict[str, bytes]:
        """Those that it has. One query, as each takes the file's lock."""
        with self._forgiving():
            if keys and (database := self._connection()):
                places = ", ".join("?" * len(keys))
                query = f"SELECT key, CAST(content AS BLOB) FROM entries WHERE key IN ({places})"
                entries = database.execute(query, tuple(keys)).fetchall()
                found = {key: self._unpack(key, entry or b"") for key, entry in entries}
                return {key: content for key, content in found.items() if content}
        return {}

    def put(self, entries: Mapping[str, bytes]) -> None:
        with self._forgiving():
            if entries and (database := self._connection()):
                packed = [(key, self._pack(key, content)) for key, content in entries.items()]
                with database:
                    database.executemany("INSERT OR REPLACE INTO entries VALUES (?, ?)", packed)

    def close(self) -> None:
        if self._database:
            with suppress(sqlite3.Error):
                self._database.close()
        self._database = None

    def _pack(self, key: str, content: bytes) -> bytes:
        packed: bytes = self._codec.compress(content, asbytes=True)
        return _HEADER.pack(_checksum(key, len(content), packed), len(content)) + packed

    def _unpack(self, key: str, entry: bytes) -> bytes | None:
        if len(entry) < _HEADER.size:
            return None
        (checksum, size), packed = _HEADER.unpack_from(entry), entry[_HEADER.size :]
        if checksum != _checksum(key, size, packed):
            return None
        content: bytes = self._codec.decompress(packed, size, asbytes=True)
        return content

    def _connection(self) -> sqlite3.Connection | None:
        if self._path and not self._database:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._path.touch()
            _prune(self._path, self._kind)
            self._database = sqlite3.connect(self._path, timeout=20)
            self._database.executescript(
                "PRAGMA page_size = 32768; PRAGMA synchronous = OFF;"
                "PRAGMA journal_mode = TRUNCATE;"
                "CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, content BLOB);"
            )
        return self._database

    @contextmanager
    def _forgiving(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, UnicodeError) as error:
            self.close()
            if self._path and self._may_start_again and _is_damage(error):
                self._may_start_again = False
                _delete(self._path)
                return
            message = f"going on without the cache in {self._path and self._path.parent}: {error}"
            warnings.warn(message, TablegenWarning, stacklevel=1)
            self._path = None


def _checksum(key: str, size: int, packed: bytes) -> int:
    return zlib.crc32(packed, zlib.crc32(f"{key} {size}".encode()))


def _is_damage(error: Exception) -> bool:
    """Rather than a busy, full or read-only disk, which a new file would not mend."""
    name = getattr(error, "sqlite_errorname", "")
    passing = ("BUSY", "LOCKED", "FULL", "READONLY", "CANTOPEN", "IOERR")
    return not isinstance(error, OSError) and not any(word in name for word in passing)


def _prune(current: Path, kind: str) -> None:
    ours = re.compile(rf"{kind}-[0-9a-f]{{16}}\.sqlite")
    with suppress(FileNotFoundError):  # another build is pruning too
        others = (p for p in current.parent.iterdir() if ours.fullmatch(p.name) and p != current)
        newest_first = sorted(others, key=lambda path: -path.stat().st_mtime)
        for path in newest_first[_GENERATIONS - 1 :]:
            _delete(path)
        if current.stat().st_size > _LARGEST_BYTES:
            _delete(current)


def _delete(path: Path) -> None:
    for each in (path, path.with_name(f"{path.name}-journal")):
        with suppress(OSError):  # Windows will not, while another build has it open
            each.unlink(missing_ok=True)
