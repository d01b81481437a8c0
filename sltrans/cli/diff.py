"""`sltrans diff`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("old", type=_FILE)
@click.argument("new", type=_FILE)
@click.option("--paths", type=click.IntRange(0), default=8, metavar="N", help="The most paths to show for a turn (8).")
@click.option("--summary", is_flag=True, help="Only group the changed turns by rule.")
def diff(old: Path, new: Path, paths: int, summary: bool) -> None:
    """Compare two files of stage records by structure. Exits with 1 if they differ.

    With records from `stage generate --keep-stages`, it names the first stage that differs, and the rule.
    """
    from sltrans.workbench import diff as comparison
    from sltrans.workbench.display import show

    before, after = comparison.read(old), comparison.read(new)
    changes = list(comparison.compare(before, after))
    for change in () if summary else changes:
        show(comparison.change_lines(change, paths))
    show(comparison.summary_lines(changes, len(after) + sum(change.new is None for change in changes)))
    sys.exit(bool(changes))
