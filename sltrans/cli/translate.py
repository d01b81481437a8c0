"""`sltrans translate`."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from pathlib import Path

import click

from sltrans.cli import options


@click.command()
@click.argument("text", nargs=-1)
@click.option("--json", "as_json", is_flag=True, help="Write result rows as JSON Lines.")
@click.option("--nbest", type=click.IntRange(1, 100), default=1, metavar="N", help="Give up to N translations a turn.")
@options.strict_option
@options.dialogue_options
@options.rule_options
@options.encoding_option
def translate(
    text: tuple[str, ...],
    as_json: bool,
    nbest: int,
    strict: bool,
    speakers: tuple[str, ...],
    no_speakers: bool,
    no_context: bool,
    glossary: tuple[Path, ...],
    rules: Path | None,
    encoding: str | None,
) -> None:
    """Translate each TEXT, or each line of standard input, as a turn of one dialogue.

    A turn may begin with its speaker's label. A line of --- starts a new dialogue.

    \b
    Examples:
      sltrans translate 会議は三時に始まります。
      sltrans translate "客: 部屋はありますか。" "受付: はい、あります。"
      echo 資料を送ってください。 | sltrans translate --json
    """
    from sltrans.files.escaping import json_text, one_line
    from sltrans.files.speakers import Speakers, text_rows
    from sltrans.files.summary import Summary, located
    from sltrans.translator import Result, Translator

    declared = options.declared_speakers(speakers, no_speakers)
    translator, summary = Translator(glossary, rules), Summary()
    dialogue = translator.dialogue()
    for row in text_rows(_lines(text, encoding), None if declared is None else Speakers(translator, declared)):
        if no_context:
            dialogue = translator.dialogue()
        result = located(Result.of(dialogue.advance(row.turn(), nbest=nbest)), row.line)
        summary.add(result)
        others = [other for other in result.alternatives if other != result.translation][: nbest - 1]
        if as_json:
            options.emit(json_text(row.fields | result.as_dict() | ({"alternatives": others} if nbest > 1 else {})))
            continue
        options.emit("\t".join(one_line(row.labelled(english)) for english in (result.translation, *others)))
        for warning in result.warnings if result.status != "full" else ():
            options.tell(f"sltrans: {warning if warning.startswith('line ') else f'line {row.line}: {warning}'}")
    sys.exit(summary.exit_code(strict=strict))


def _lines(arguments: tuple[str, ...], encoding: str | None) -> Iterator[str]:
    from sltrans.files.decoding import Decoder, split_lines, standard_input

    if not arguments or arguments == ("-",):
        yield from split_lines(Decoder(standard_input(), "standard input", encoding).text())
        return
    for argument in arguments:
        typed = os.fsencode(argument).decode(errors="surrogateescape") if _is_undecoded(argument) else argument
        yield from typed.replace("\r\n", "\n").removesuffix("\n").split("\n")


def _is_undecoded(argument: str) -> bool:
    """In an ASCII locale, Python leaves an argument's UTF-8 as escaped bytes."""
    return any("\udc80" <= character <= "\udcff" for character in argument)
