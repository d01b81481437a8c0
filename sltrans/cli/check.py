"""`sltrans check`."""

from __future__ import annotations

import sys
from pathlib import Path

import click


@click.command()
@click.argument("files", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
def check(files: tuple[Path, ...]) -> None:
    """Report every fault in these lexicon FILES, or in all of ours."""
    from sltrans.workbench.check import check_lexicon

    faults = check_lexicon(files)
    for fault in faults:
        click.echo(str(fault))
    click.echo(f"{len(faults)} faults", err=True)
    sys.exit(bool(faults))
