"""Bytes to lines of text: gzip, encodings and line endings. A pipe is never read further than it must be."""

from __future__ import annotations

import codecs
import gzip
import io
import itertools
import re
import sys
import zlib
from collections.abc import Iterator

from sltrans.errors import SltransError
from sltrans.files.escaping import UNDECODED

MAX_RECORD = 16 * 1024 * 1024
FENCE = re.compile(r"\s*```\w*\s*")  # a Markdown fence around pasted data
_BLOCK = 1 << 16
_LONGEST_WITHOUT_KANA = 400  # bytes; Chinese and Korean decode as EUC-JP without a fault
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as .xlsx or CSV",
    b"PK\x03\x04": "a zip archive or an Office file; unpack it, or save it as text",
    b"%PDF-": "a PDF file; save its text",
    b"\xfd7zXZ": "compressed with xz; unpack it, or use gzip",
    b"\x28\xb5\x2f\xfd": "compressed with zstd; unpack it, or use gzip",
    b"BZh91AY": "compressed with bzip2; unpack it, or use gzip",
}
_JIS_SHIFT = re.compile(rb"\x1b\$[@B]")
_USUAL = re.compile("[\t\n\r -~\u3000-\u30ff\uff01-\uff5e]")
_UNUSUAL = re.compile("[\x00-\x08\x80-\x9f\ue000-\uf8ff\uff61-\uff9f]")
_KANA = re.compile("[\u3041-\u30ff]")

codecs.register_error("sltrans", lambda error: (UNDECODED, getattr(error, "end", 0)))


class Overlong(str):
    """The beginning of a line that is longer than MAX_RECORD."""


class Decoder:
    def __init__(self, stream: io.BufferedReader, name: str, encoding: str | None = None) -> None:
        self._stream, self.name = stream, name
        self.encoding = _known(encoding) if encoding else None  # None while there has been only ASCII

    def text(self) -> Iterator[str]:
        """Pieces of the text, with every line ending made a line feed."""
        endings = io.IncrementalNewlineDecoder(None, translate=True)
        for piece in self._decoded():
            yield endings.decode(piece)
        yield endings.decode("", final=True)

    def _decoded(self) -> Iterator[str]:
        blocks = self._blocks()
        block = next(blocks, b"")
        for magic, what in _NOT_TEXT.items():
            if block.startswith(magic):
                raise SltransError(f"cannot read {self.name}: it is {what}")
        self.encoding = self.encoding or _by_opening(block)
        while self.encoding is None and block:
            if block.isascii() and not _JIS_SHIFT.search(block):
                yield block.decode("ascii")
                block = next(blocks, b"")
            else:
                block += b"" if block.endswith((b"\n", b"\r")) else next(blocks, b"")
                self.encoding = _by_content(block, self.name)
        decoder = codecs.getincrementaldecoder(self.encoding or "ascii")("sltrans")
        try:
            for data in itertools.chain([block], blocks):
                yield decoder.decode(data)
            yield decoder.decode(b"", final=True)
        except UnicodeError as error:
            raise SltransError(f"cannot read {self.name} as {self.encoding}: {error}") from error

    def _blocks(self) -> Iterator[bytes]:
        try:
            packed = self._stream.peek(2).startswith(b"\x1f\x8b")
            read = gzip.GzipFile(fileobj=self._stream).read if packed else self._stream.read1
            while block := read(_BLOCK):
                yield block
        except (EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise SltransError(f"cannot read {self.name}: its gzip data is damaged or cut short") from error
        except OSError as error:
            raise SltransError(f"cannot read {self.name}: {error.strerror}") from error


def standard_input() -> io.BufferedReader:
    if sys.stdin is None:
        raise SltransError("standard input is closed")
    stream = sys.stdin.buffer
    return stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(io.BytesIO(stream.read()))


def split_lines(pieces: Iterator[str]) -> Iterator[str]:
    """Lines without their endings or byte-order marks, which joined files have in the middle."""
    held: list[str] = []
    size = 0
    for piece in pieces:
        for number, part in enumerate(piece.split("\n")):
            if number:
                yield _line(held, size)
                held, size = [], 0
            if size <= MAX_RECORD:
                held.append(part)
                size += len(part.encode(errors="replace"))
    if size:
        yield _line(held, size)


def decode(data: bytes, name: str) -> str:
    """A whole small file."""
    return "".join(Decoder(io.BufferedReader(io.BytesIO(data)), name).text())


def _line(parts: list[str], size: int) -> str:
    line = "".join(parts).lstrip("\ufeff")
    return Overlong(line[:80]) if size > MAX_RECORD else line


def _known(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, UnicodeError) as error:
        raise SltransError(f"unknown encoding {encoding}; try utf-8, utf-16, cp932 or euc-jp") from error
    name = codecs.lookup(encoding).name
    return {"utf-8": "utf-8-sig", "shift_jis": "cp932"}.get(name, name)


def _by_opening(block: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if block.startswith(mark):
            return encoding
    if b"\0" not in block:
        return None

    def usual_share(encoding: str) -> float:
        text = block[:4096].decode(encoding, "replace")
        return (len(_USUAL.findall(text)) - 4 * text.count("\0")) / len(text)

    best = max(("utf-8", "utf-16-le", "utf-16-be"), key=usual_share)
    return best if best != "utf-8" and usual_share(best) > 0.3 else None


def _by_content(block: bytes, name: str) -> str:
    """UTF-8 if it mostly fits, as it seldom does by chance; else the one that reads most like Japanese."""
    if block.isascii():
        return "iso2022_jp_ext"
    texts = {
        encoding: codecs.getincrementaldecoder(encoding)("sltrans").decode(block)
        for encoding in ("utf-8", "cp932", "euc_jp", "euc_jis_2004")
    }

    def damage(encoding: str) -> float:
        text = texts[encoding]
        return text.count(UNDECODED) / max(1, len(text) - len(text.encode("ascii", "ignore")))

    def likeness(encoding: str) -> int:
        text = texts[encoding]
        return len(_KANA.findall(text)) - len(_UNUSUAL.findall(text)) - 5 * text.count(UNDECODED)

    if damage("utf-8") < 0.2:
        return "utf-8"
    best = max(texts, key=likeness)
    foreign = len(block) - len(block.decode("ascii", "ignore")) > _LONGEST_WITHOUT_KANA and likeness(best) <= 0
    if foreign or damage(best) > (0.5 if best == "utf-8" else 0.1):
        raise SltransError(
            f"cannot read {name}: it is not UTF-8, UTF-16, CP932 or EUC-JP; convert it, or give --encoding"
        )
    return best
