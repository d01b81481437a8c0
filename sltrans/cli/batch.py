"""`sltrans batch`."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import click

from sltrans.cli import options

_FORMAT = click.Choice(["text", "tsv", "csv", "jsonl", "json", "xlsx"])


@click.command()
@click.argument("source", metavar="IN", type=click.Path(exists=True, dir_okay=False, allow_dash=True))
@click.option("-o", "--output", default="-", metavar="OUT", type=click.Path(allow_dash=True), help="The file to write.")
@click.option(
    "-j", "--jobs", type=click.IntRange(0, 1024), default=0, metavar="N", help="Processes. [default: every core]"
)
@click.option("--resume", is_flag=True, help="Finish a run that was cut short.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster that has this scheduler.")
@click.option("--column", metavar="NAME", help="The column of Japanese, by name or by number from 1.")
@click.option("--speaker-column", metavar="NAME", help="The column that says who speaks.")
@click.option("--dialogue-column", metavar="NAME", help="The column that says which dialogue a turn is in.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook.")
@click.option("--input-format", type=_FORMAT, help="By default, from the extension and the content.")
@click.option("--output-format", type=_FORMAT, help="By default, from the extension, or else as the input.")
@options.encoding_option
@options.strict_option
@options.dialogue_options
@options.rule_options
def batch(source: str, output: str, glossary: tuple[Path, ...], rules: Path | None, strict: bool, **given: Any) -> None:
    """Translate a file: text, TSV, CSV, JSON Lines, JSON or xlsx; gzipped or not; - for a pipe.

    Each row is written with all its fields, and with translation, ift, status and warnings.

    \b
    Examples:
      echo 会議は三時に始まります。 > talk.txt
      sltrans batch talk.txt -o talk.csv
      sltrans batch talk.txt -o talk.jsonl.gz --jobs 2 --resume
    """
    from sltrans.files.batch import BatchOptions, journal_path, translate_file
    from sltrans.files.columns import Columns
    from sltrans.files.reading import ReadOptions
    from sltrans.files.workers import CutShort
    from sltrans.translator import Translator

    columns = Columns(given["column"], given["speaker_column"], given["dialogue_column"])
    chosen = BatchOptions(
        reading=ReadOptions(given["input_format"], given["encoding"], columns, given["sheet"]),
        speakers=options.declared_speakers(given["speakers"], given["no_speakers"]),
        context=not given["no_context"],
        **{name: given[name] for name in ("output_format", "jobs", "scheduler", "resume")},
    )
    translator = Translator(glossary, rules)
    try:
        with _progress_bar(shown=sys.stderr.isatty() and not (output == "-" and sys.stdout.isatty())) as progress:
            summary = translate_file(translator, source, output, chosen, progress)
    except (CutShort, KeyboardInterrupt) as error:
        if journal_path(output).exists():
            error.add_note(f"The turns done so far are in {output}.journal; --resume goes on from there.")
        raise
    options.tell(str(summary))
    sys.exit(summary.exit_code(strict=strict))


@contextlib.contextmanager
def _progress_bar(shown: bool) -> Iterator[Callable[[int, float | None], None] | None]:
    if not shown:
        yield None
        return
    import time

    from rich import progress
    from rich.console import Console

    columns = (progress.BarColumn(), progress.TaskProgressColumn(), progress.TimeRemainingColumn())
    # No refreshing thread: workers are forked while the bar is up.
    bar = progress.Progress(
        "{task.description}",
        *columns,
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
    )
    task, drawn = bar.add_task("Translating", total=None), 0.0

    def show(turns: int, share: float | None) -> None:
        nonlocal drawn
        if time.monotonic() - drawn > 0.1:
            drawn = time.monotonic()
            bar.update(task, description=f"{turns:,} turns", total=share and 1, completed=share, refresh=True)

    with bar:
        yield show
