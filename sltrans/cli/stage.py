"""`sltrans stage`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from sltrans.cli import options
from sltrans.turn import STAGES


@click.command()
@click.argument("name", metavar="NAME", type=click.Choice([*STAGES[:-1], "transfer", STAGES[-1]]))
@click.option("--input-format", type=click.Choice(["text", "jsonl"]), help="By default, from the first line.")
@click.option("--keep-stages", is_flag=True, help="Keep the structures after every stage, and the rules that fired.")
@click.option("--pretty", is_flag=True, help="Print tables, trees and structures for people, and not records.")
@options.strict_option
@options.dialogue_options
@options.rule_options
@options.encoding_option
def stage(
    name: str,
    input_format: str | None,
    keep_stages: bool,
    pretty: bool,
    strict: bool,
    speakers: tuple[str, ...],
    no_speakers: bool,
    no_context: bool,
    glossary: tuple[Path, ...],
    rules: Path | None,
    encoding: str | None,
) -> None:
    """Take turns, or an earlier stage's records, from standard input as far as stage NAME.

    NAME is morph, parse, context, transfer or generate; or a phase of transfer: transfer:ift, :japanese, :idiom,
    :general, :default, :ellipsis, :english or :aspect.

    \b
    Examples:
      echo 資料を送ってください。 | sltrans stage parse
      echo 資料を送ってください。 | sltrans stage transfer:ift | sltrans stage generate
    """
    from sltrans.files.escaping import json_text
    from sltrans.files.reading import PIPE, ReadOptions
    from sltrans.files.speakers import Speakers
    from sltrans.files.staging import read_records, run_stage
    from sltrans.files.summary import Summary
    from sltrans.records import write_record
    from sltrans.translator import Result, Translator
    from sltrans.workbench.display import show
    from sltrans.workbench.pretty import turn_lines
    from sltrans.workbench.rule_files import Stamps

    declared = options.declared_speakers(speakers, no_speakers)
    translator, summary = Translator(glossary, rules), Summary()
    labels = None if declared is None else Speakers(translator, declared)
    stamps = Stamps(translator.pipeline)
    records = read_records(PIPE, ReadOptions(input_format, encoding), labels)
    for record in run_stage(translator, records, name, context=not no_context, keep=keep_stages):
        summary.add(Result.of(record.turn))
        if keep_stages:
            stamps.stamp(record)
        if pretty:
            show([*turn_lines(record.turn), ""])
        else:
            options.emit(json_text(write_record(record)))
        if record.turn.status == "error":
            options.tell(f"sltrans: {''.join(record.turn.warnings[-1:])}")
    sys.exit(summary.exit_code(strict=strict))
