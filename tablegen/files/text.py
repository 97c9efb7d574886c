"""Reading a file as text, however it was saved."""

import codecs
import os
import re
import stat
import warnings
from pathlib import Path

from tablegen import limits
from tablegen.errors import InputError, TablegenWarning
from tablegen.files.uploads import uploaded

FilePath = str | os.PathLike[str]

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_UNDECODED = re.compile("[\udc80-\udcff]")
# No Western word has such a run. In Shift JIS, each kana starts with the byte that reads as ƒ or ‚.
_NOT_LATIN = re.compile(r"[\xc0-\xff]{4}|[\xa1-\xff]{6}|[ƒ‚].[ƒ‚]")


def read_text(path: FilePath) -> str:
    """The text of a file, with every line ending as a newline."""
    return decode(read_bytes(path), path)


def read_bytes(path: FilePath) -> bytes:
    if (content := uploaded(path)) is not None:
        return content
    try:
        if stat.S_ISDIR(Path(path).stat().st_mode):
            raise InputError(f"{path} is a folder, not a file")
        with Path(path).open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file") from None
    except InputError:
        raise
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"{path} cannot be read: {reason}") from None
    if len(content) > limits.FILE_BYTES:
        raise InputError(f"{path} is larger than the limit of {limits.FILE_BYTES / 1e6:g} MB")
    return content


def decode(content: bytes, path: FilePath) -> str:
    """Honour a byte-order mark, else try UTF-8 and then Windows-1252."""
    for encoding in _encodings(content):
        try:
            text = _western(content, path) if encoding == "cp1252" else content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # Ctrl-Z ends files from older Windows programs.
            return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    raise InputError(f"{path} is not text in UTF-8, UTF-16 or Windows-1252")


def _western(content: bytes, path: FilePath) -> str:
    """Windows-1252, or UTF-8 into which some was pasted."""
    mixed = content.decode("utf-8", "surrogateescape")
    strays = len(_UNDECODED.findall(mixed))
    if len(mixed) - len(mixed.encode("ascii", "ignore")) >= 2 * strays:
        text = _UNDECODED.sub(lambda at: bytes([ord(at[0]) & 0xFF]).decode("cp1252"), mixed)
    else:
        text = content.decode("cp1252")
    if _NOT_LATIN.search(text) and "\0" not in text:
        message = f"{path} is read as Windows-1252, which may garble its names: save it as UTF-8"
        warnings.warn(message, TablegenWarning, stacklevel=2)
    return text


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    # Without its mark, UTF-16 shows by the zero in every other byte of Latin text.
    start = content[:1000]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return (encoding,)
    return ("utf-8", "cp1252")
