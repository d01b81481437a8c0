"""A file in, a file out: streamed, in parallel, and resumable."""

from __future__ import annotations

import contextlib
import gzip
import hashlib
import io
import itertools
import os
import shutil
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import IO, NamedTuple, cast

from sltrans.errors import SltransError
from sltrans.files import writing
from sltrans.files.dialogues import Recall
from sltrans.files.journal import Journal
from sltrans.files.reading import FORMATS, PIPE, Reader, ReadOptions, format_of, open_input
from sltrans.files.rows import Row
from sltrans.files.speakers import Speakers
from sltrans.files.summary import Summary, located
from sltrans.files.workers import CutShort, LocalWorkers, Pending, Workers, core_count
from sltrans.translator import Result, Translator

# Rows. A larger parcel replays fewer turns, and a smaller one shares the last of the work better.
_FIRST_PARCEL, _PARCEL, _LARGEST_PARCEL = 8, 48, 160
_GROWTH = 25  # past _PARCEL, a parcel is one in this many of the rows sent
_SMALL_FILE = 1 << 18

Progress = Callable[[int, float | None], None]  # the turns done, and their share of the file if that is known


class BatchOptions(NamedTuple):
    reading: ReadOptions = ReadOptions()
    output_format: str | None = None  # by default, from the extension
    speakers: tuple[str, ...] | None = ()  # declared labels; None if no label counts
    context: bool = True
    jobs: int = 0  # 0 for every core
    scheduler: str | None = None
    resume: bool = False


def translate_file(
    translator: Translator,
    source: Path | str,
    target: Path | str,
    options: BatchOptions | None = None,
    progress: Progress | None = None,
) -> Summary:
    """`target` appears only when it is complete. Until then its results are in a journal beside it."""
    options, summary = options or BatchOptions(), Summary()
    _check_target(source, target, translator, options)
    translator.load()
    with contextlib.ExitStack() as stack:
        stream = stack.enter_context(open_input(source))
        signature = _signature(stream, translator, options)
        size = os.path.getsize(source) if str(source) != PIPE and stream.seekable() else 0
        reader = Reader(stream, source, options.reading)
        rows = reader.rows(None if options.speakers is None else Speakers(translator, options.speakers))
        rows = itertools.chain(list(itertools.islice(rows, 1)), rows)  # A file is refused before anything is written.
        workers = stack.enter_context(contextlib.closing(_workers(translator, options)))
        out, journal = stack.enter_context(_output(target, signature, options.resume))

        def counted() -> Iterator[tuple[Row, Result]]:
            for done, (row, result) in enumerate(translate_rows(rows, workers, options.context, journal), 1):
                if row.is_turn():
                    summary.add(result)
                if progress and done % 16 == 0:
                    # Reading runs a block ahead, which is most of a small file.
                    progress(done, stream.tell() / size if size > _SMALL_FILE and reader.format != "xlsx" else None)
                yield row, result

        _write(out, counted(), options.output_format or format_of(target) or reader.format, reader, journal is not None)
    return summary


def translate_rows(
    rows: Iterable[Row], workers: Workers, context: bool = True, journal: Journal | None = None
) -> Iterator[tuple[Row, Result]]:
    """Each row with its result, in order. Those that the journal has are not translated again."""
    recall, rows = Recall(), iter(rows)
    for result, row in zip(journal.results() if journal else (), rows, strict=False):
        recall.earlier(row.turn())
        yield row, result
    in_hand: deque[tuple[list[Row], Pending]] = deque()
    size, sent = _FIRST_PARCEL, 0
    while True:
        while len(in_hand) < workers.capacity and (parcel := list(itertools.islice(rows, size))):
            turns = [row.turn() for row in parcel]
            in_hand.append((parcel, workers.submit([(t, recall.earlier(t) if context else ()) for t in turns])))
            sent += size
            size = min(size + _FIRST_PARCEL, max(_PARCEL, sent // _GROWTH), _LARGEST_PARCEL)
        if not in_hand:
            return
        parcel, wait = in_hand.popleft()
        results = [located(result, row.line) for row, result in zip(parcel, wait(), strict=True)]
        if journal:
            journal.add(results)
        yield from zip(parcel, results, strict=True)


def journal_path(target: Path | str) -> Path:
    return Path(f"{os.path.realpath(target)}.journal")


def _is_stream(target: Path | str) -> bool:
    """A pipe or a device is written to, never replaced."""
    return str(target) in (PIPE, "/dev/stdout") or (os.path.exists(target) and not os.path.isfile(target))


def _check_target(source: Path | str, target: Path | str, translator: Translator, options: BatchOptions) -> None:
    if os.path.isdir(target):
        raise SltransError(f"the output {target} is a directory; name a file")
    if _is_stream(target):
        if options.resume:
            raise SltransError("--resume needs an output file")
        if str(target) == PIPE and sys.stdout.isatty() and (options.output_format or format_of(source)) == "xlsx":
            raise SltransError("a workbook cannot be shown on a terminal; give -o FILE or --output-format")
    elif not (options.output_format or format_of(target)) and Path(str(target).removesuffix(".gz")).suffix:
        raise SltransError(f"cannot tell a format from the name {target}; give --output-format {'|'.join(FORMATS)}")
    written = [1] if str(target) == PIPE else [target, journal_path(target), journal_path(target).with_suffix(".part")]
    for read, write in itertools.product([0 if str(source) == PIPE else source, *translator.glossaries], written):
        with contextlib.suppress(OSError):
            if os.path.isfile(read) and os.path.samestat(os.stat(read), os.stat(write)):
                raise SltransError(f"the output would be written over the input {read or source}; name another file")


def _signature(stream: io.BufferedReader, translator: Translator, options: BatchOptions) -> dict[str, str]:
    content = "a pipe"
    if stream.seekable():
        start, content = stream.tell(), hashlib.file_digest(stream, "sha256").hexdigest()
        stream.seek(start)
    elif options.resume:
        raise SltransError("--resume needs an input file, since a pipe cannot be checked for changes")
    given = repr((options.reading, options.speakers, options.context))
    return {"input": content, "rules": translator.version, "options": given}


def _workers(translator: Translator, options: BatchOptions) -> Workers:
    if options.scheduler is None:
        return LocalWorkers(translator, options.jobs or core_count())
    from sltrans.files.cluster import ClusterWorkers

    return ClusterWorkers(translator, options.scheduler)


@contextlib.contextmanager
def _output(target: Path | str, signature: dict[str, str], resume: bool) -> Iterator[tuple[IO[bytes], Journal | None]]:
    try:
        if str(target) == PIPE:
            yield sys.stdout.buffer, None
            sys.stdout.buffer.flush()
        elif _is_stream(target):
            with open(target, "ab") as device:
                yield device, None
        else:
            journal = Journal(journal_path(target), signature, resume=resume)
            packed = str(target).lower().endswith(".gz")
            with contextlib.closing(journal), _replacing(journal.path.with_suffix(""), packed) as out:
                yield out, journal
            journal.path.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise CutShort(f"cannot write {target}: {error.strerror}") from error


@contextlib.contextmanager
def _replacing(target: Path, packed: bool) -> Iterator[IO[bytes]]:
    part = Path(f"{target}.part")
    try:
        with open(part, "wb") as file:
            if target.exists():
                shutil.copymode(target, part)
            with gzip.GzipFile("", "wb", 6, file, mtime=0) if packed else contextlib.nullcontext(file) as out:
                yield cast(IO[bytes], out)
            file.flush()
            os.fsync(file.fileno())
        part.replace(target)
    finally:
        part.unlink(missing_ok=True)


def _write(out: IO[bytes], rows: writing.Translated, format: str, reader: Reader, to_file: bool) -> None:
    table = writing.as_table(rows, uniform=reader.format not in ("json", "jsonl"))
    if format == "xlsx":
        from sltrans.files.workbook import write_workbook

        write_workbook(out, table)
    elif format in ("csv", "tsv"):
        from_excel = reader.format == "xlsx" or reader.decoder.encoding not in (None, "utf-8")
        writing.write_delimited(out, table, "," if format == "csv" else "\t", mark=to_file and from_excel)
    else:
        {"text": writing.write_text, "json": writing.write_json, "jsonl": writing.write_json_lines}[format](out, rows)
