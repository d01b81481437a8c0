"""Options and output that several commands share."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from sltrans.files.escaping import printable

Command = TypeVar("Command", bound=Callable[..., Any])

_glossary = click.option(
    "--glossary",
    multiple=True,
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Your own terms: lexicon lines, or two columns. May be repeated.",
)
_rules = click.option(
    "--rules",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A directory of rules and lexicons to lay over ours.",
)
_speakers = click.option("--speakers", multiple=True, metavar="A,B", help="More labels that name a speaker in text.")
_no_speakers = click.option("--no-speakers", is_flag=True, help="Read speaker labels as text.")
_no_context = click.option("--no-context", is_flag=True, help="Translate each turn by itself.")
encoding_option = click.option("--encoding", metavar="NAME", help="The input's encoding, if detection goes wrong.")
strict_option = click.option("--strict", is_flag=True, help="Exit with 1 if any turn is partial.")


def rule_options(command: Command) -> Command:
    """Adds `glossary` and `rules`, as Translator takes them."""
    return _glossary(_rules(command))


def dialogue_options(command: Command) -> Command:
    """Adds `speakers`, `no_speakers` and `no_context`."""
    return _speakers(_no_speakers(_no_context(command)))


def declared_speakers(speakers: tuple[str, ...], no_speakers: bool) -> tuple[str, ...] | None:
    """None if no label counts."""
    if speakers and no_speakers:
        raise click.UsageError("give --speakers or --no-speakers, not both")
    return None if no_speakers else tuple(label for labels in speakers for label in re.split("[,，、]", labels))


def emit(line: str) -> None:
    """A line of results, at once, in UTF-8 whatever the locale."""
    sys.stdout.buffer.write(f"{line}\n".encode())
    sys.stdout.buffer.flush()


def tell(message: str) -> None:
    click.echo(printable(message), err=True)


def show_compiling(what: str) -> None:
    """One line on the terminal, written over as the cache compiles, and wiped when there is nothing to say."""
    sys.stderr.write(f"\r\x1b[KCompiling the cache: {what}" if what else "\r\x1b[K")
    sys.stderr.flush()
