"""`sltrans grammar`."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sltrans.errors import SltransError

if TYPE_CHECKING:
    from sltrans.generation.two_way import TwoWayGrammar

_language = click.option("--language", type=click.Choice(["english", "japanese"]), default="english", show_default=True)
_rules = click.option("--rules", type=click.Path(path_type=Path), help="A directory of rules to lay over ours.")


@click.group()
def grammar() -> None:
    """Run a generation grammar in either direction."""


@grammar.command()
@click.argument("sentences", nargs=-1)
@click.option("--loose", is_flag=True, help="If all else fails, read fragments and nouns without an article.")
@_language
@_rules
def parse(sentences: tuple[str, ...], loose: bool, language: str, rules: Path | None) -> None:
    """Print each meaning of SENTENCES, or of the lines of standard input, as a line of JSON."""
    from sltrans.fs.codec import to_json

    two_way, failed = _load(language, rules), False
    for sentence in filter(None, map(str.strip, sentences or _input_lines())):
        meanings = two_way.parse(sentence, loose)
        for meaning in meanings:
            click.echo(json.dumps(to_json(meaning), ensure_ascii=False))
        if not meanings:
            click.echo(f"sltrans: no parse for: {sentence}", err=True)
            failed = True
    sys.exit(failed)


@grammar.command()
@click.option("--all", "every", is_flag=True, help="Print every sentence once, and not just the best for each line.")
@_language
@_rules
def generate(every: bool, language: str, rules: Path | None) -> None:
    """Read meanings as lines of JSON on standard input, and print their sentences."""
    from sltrans.fs.codec import StructureError, from_json

    two_way, failed = _load(language, rules), False
    printed: set[str] = set()
    for number, line in enumerate(_input_lines(), 1):
        if not line.strip():
            continue
        try:
            sentences = two_way.generate(from_json(json.loads(line)))
        except (json.JSONDecodeError, StructureError, RecursionError) as error:
            raise SltransError(f"line {number} of the input is not a meaning: {error}") from error
        if not sentences:
            click.echo(f"sltrans: the grammar has no sentence for line {number}", err=True)
            failed = True
        for sentence in [s for s in sentences if s not in printed] if every else sentences[:1]:
            click.echo(sentence)
            printed.add(sentence)
    sys.exit(failed)


@grammar.command("round-trip")
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--failures", is_flag=True, help="List the sentences that do not close.")
@_rules
def round_trip(files: tuple[Path, ...], failures: bool, rules: Path | None) -> None:
    """Translate FILES, parse the English, and count the turns whose meaning comes back."""
    from sltrans.files.reading import read_rows
    from sltrans.translator import Translator
    from sltrans.workbench.display import show
    from sltrans.workbench.round_trip import report, round_trips

    corpora = [list(read_rows(file)) for file in files]
    for file, rows in zip(files, corpora, strict=True):
        if bad := next((row for row in rows if row.error), None):
            raise SltransError(f"{file}:{bad.line}: {bad.error}")
    translator = Translator(rules=rules)
    turns = ([row.turn() for row in rows if row.ja.strip()] for rows in corpora)
    show(report([trip for dialogues in turns for trip in round_trips(translator, dialogues)], failures))


def _input_lines() -> list[str]:
    try:
        return sys.stdin.buffer.read().decode("utf-8-sig").splitlines()
    except UnicodeDecodeError as error:
        raise SltransError("standard input is not UTF-8") from error


def _load(language: str, rules: Path | None) -> TwoWayGrammar:
    from sltrans.generation.two_way import TwoWayGrammar
    from sltrans.pipeline import Pipeline

    pipeline = Pipeline(rules=rules)
    entries = None
    if language == "english":
        entries = [text for texts in pipeline.lexicon.english_heads().values() for text in texts]
    two_way = TwoWayGrammar(pipeline.resources, language, entries)
    for warning in two_way.generator.network.loops():
        click.echo(f"sltrans: {warning}", err=True)
    return two_way
