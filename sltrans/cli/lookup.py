"""`sltrans lookup`."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sltrans.cli import options
from sltrans.errors import SltransError

if TYPE_CHECKING:
    from sltrans.workbench.reverse import ReverseLexicon


@click.command()
@click.argument("words", nargs=-1)
@click.option(
    "--reverse", is_flag=True, help="From English words, or from a structure of `grammar parse`, to Japanese."
)
@options.rule_options
def lookup(words: tuple[str, ...], reverse: bool, glossary: tuple[Path, ...], rules: Path | None) -> None:
    """Show what each lexicon says of WORDS, or of the lines of standard input, in the order in which they win.

    \b
    Examples:
      sltrans lookup かける
      sltrans lookup --reverse "take care of"
      sltrans grammar parse "she lent him a book" | sltrans lookup --reverse
    """
    from sltrans.files.decoding import Decoder, split_lines, standard_input
    from sltrans.translator import Translator
    from sltrans.workbench.display import show
    from sltrans.workbench.lookup import lookup_lines
    from sltrans.workbench.reverse import ReverseLexicon

    if not words and sys.stdin.isatty():
        raise click.UsageError("give a word to look up")
    translator, failed = Translator(glossary, rules), False
    backwards = ReverseLexicon(translator.pipeline.lexicon, translator.pipeline.resources) if reverse else None
    asked = words or split_lines(Decoder(standard_input(), "standard input", None).text())
    for word in filter(None, map(str.strip, asked)):
        lines = list(_reversed(backwards, word) if backwards else lookup_lines(translator, word))
        show(lines)
        if not lines:
            options.tell(f"sltrans: no lexicon has {word}")
            failed = True
    sys.exit(failed)


def _reversed(lexicon: ReverseLexicon, english: str) -> Iterator[str]:
    from sltrans.fs.codec import StructureError, from_json
    from sltrans.fs.printing import format_structure
    from sltrans.workbench.display import section, table

    if not english.startswith("{"):
        yield from section(
            english, table([(x.source, " ".join(x.source.text.split())) for x in lexicon.lines(english)])
        )
        return
    try:
        structure = from_json(json.loads(english))
    except (ValueError, StructureError, RecursionError) as error:
        raise SltransError(f"this is not a structure as `grammar parse` prints it: {error}") from error
    japanese, used, missing = lexicon.japanese(structure)
    yield format_structure(japanese)
    yield from table([("", line.source, " ".join(line.source.text.split())) for line in used])
    yield from (f"! no line gives {word} with these roles" for word in missing)
    yield ""
