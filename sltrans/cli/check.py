"""`sltrans check`."""

from __future__ import annotations

import os
import sys
from pathlib import Path

import click

from sltrans.cli import options


@click.command()
@click.argument("files", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option("--brief", is_flag=True, help="One line for each fault, without the caret.")
@click.option("--jobs", type=click.IntRange(1), metavar="N", help="Processes; by default, one for each core.")
@options.rule_options
def check(
    files: tuple[Path, ...], brief: bool, jobs: int | None, glossary: tuple[Path, ...], rules: Path | None
) -> None:
    """Report every fault in these rule or lexicon FILES or folders, or in all of them.

    Runs each rule's examples, and each lexicon line in a sentence. Exits with 1 if there is a fault.

    \b
    Examples:
      sltrans check lexicons/nouns/food.lex
      sltrans check --rules my-rules my-rules
    """
    from sltrans.workbench import check as checking
    from sltrans.workbench.display import counted, show

    found = checking.check(files, glossary, rules, jobs or os.cpu_count() or 1)
    for fault in found.faults:
        show([f"{fault.source}: {fault.message}  [{' '.join(fault.source.text.split())}]" if brief else str(fault)])
    ran = f"ran {counted(found.lines, 'lexicon line')} and {counted(found.examples, 'example')}"
    options.tell(f"{counted(len(found.faults), 'fault')}; {ran if found.complete else 'mend them to run the examples'}")
    sys.exit(bool(found.faults))
