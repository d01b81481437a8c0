"""`sltrans learn`."""

from __future__ import annotations

from pathlib import Path

import click

from sltrans.cli import options

_corpora_argument = click.argument(
    "corpora", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False, path_type=Path)
)
_output_option = click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The directory to write. To use what is learned with --rules DIR, give DIR/lexicons/learned.",
)


@click.group()
def learn() -> None:
    """Learn tables from a corpus."""


@learn.command()
@click.argument("corpus", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--least", default=3, show_default=True, type=click.IntRange(2), help="Pairs that must show a line.")
@options.rule_options
def entries(corpus: Path, least: int, glossary: tuple[Path, ...], rules: Path | None) -> None:
    """Propose lexicon lines for what we mistranslate in CORPUS: JSON Lines with the fields ja and en."""
    from sltrans.translator import Translator
    from sltrans.workbench.display import counted, show
    from sltrans.workbench.learn import read_pairs
    from sltrans.workbench.proposals import propose_lines

    lines = propose_lines(Translator(glossary, rules), read_pairs(corpus), least)
    show(lines)
    options.tell(f"{counted(len(lines), 'line')} proposed")


@learn.command()
@click.argument("corpus", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@_output_option
def tables(corpus: Path, output: Path) -> None:
    """Count glosses, word choices and trigrams in CORPUS: JSON Lines with the fields ja and en."""
    from sltrans.workbench.learn import learn_tables, read_pairs

    learn_tables(read_pairs(corpus), output)


@learn.command()
@_corpora_argument
@_output_option
@click.option("--least", default=2, show_default=True, type=click.IntRange(1), help="Dialogues that must show a fact.")
def cohesion(corpora: tuple[Path, ...], output: Path, least: int) -> None:
    """Find which nouns and predicates go together in CORPORA: files of turns with the fields ja and dialogue."""
    from sltrans.workbench.learn_cohesion import learn_cohesion

    click.echo(f"{learn_cohesion(corpora, output, least)} rows", err=True)


@learn.command()
@_corpora_argument
@_output_option
def cases(corpora: tuple[Path, ...], output: Path) -> None:
    """Count the nouns that each word takes, by particle, in CORPORA: files of turns with the field ja."""
    from sltrans.workbench.learn_cases import learn_cases

    click.echo(f"{learn_cases(corpora, output)} rows", err=True)
