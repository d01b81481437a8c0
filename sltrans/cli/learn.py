"""`sltrans learn`."""

from __future__ import annotations

from pathlib import Path

import click


@click.group()
def learn() -> None:
    """Learn tables from a corpus."""


@learn.command()
@click.argument("corpus", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The directory to write. To use the tables with --rules DIR, give DIR/lexicons/learned.",
)
def tables(corpus: Path, output: Path) -> None:
    """Count glosses and English trigrams in CORPUS: JSON Lines with the fields ja and en."""
    from sltrans.workbench.learn import learn_tables, read_pairs

    learn_tables(read_pairs(corpus), output)


@learn.command()
@click.argument("corpora", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The directory to write. To use the table with --rules DIR, give DIR/lexicons/learned.",
)
@click.option("--least", default=2, show_default=True, type=click.IntRange(1), help="Dialogues that must show a fact.")
def cohesion(corpora: tuple[Path, ...], output: Path, least: int) -> None:
    """Find which nouns and predicates go together in CORPORA: files of turns with the fields ja and dialogue."""
    from sltrans.workbench.learn_cohesion import learn_cohesion

    click.echo(f"{learn_cohesion(corpora, output, least)} rows", err=True)
