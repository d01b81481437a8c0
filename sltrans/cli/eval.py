"""`sltrans eval`."""

from __future__ import annotations

from pathlib import Path

import click

from sltrans.cli import options

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("files", nargs=-1, required=True, type=_FILE)
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Save the results as JSON Lines.")
@click.option("--baseline", type=_FILE, metavar="OLD", help="List what got better and worse since these results.")
@click.option("--top", type=click.IntRange(0), default=10, metavar="N", help="The length of each list (10).")
@click.option("--failures", is_flag=True, help="List the cases that fail and the turns that are not full.")
@click.option("--unfired", is_flag=True, help="List the rules that never fired.")
@click.option("--no-context", is_flag=True, help="Translate each turn by itself.")
@options.rule_options
def eval(
    files: tuple[Path, ...],
    output: Path | None,
    baseline: Path | None,
    top: int,
    failures: bool,
    unfired: bool,
    no_context: bool,
    glossary: tuple[Path, ...],
    rules: Path | None,
) -> None:
    """Translate FILES, which have the columns ja and en, and score the result.

    \b
    Examples:
      sltrans eval corpora/hotel.jsonl -o before.jsonl
      sltrans eval corpora/hotel.jsonl --baseline before.jsonl
    """
    from sltrans.errors import SltransError
    from sltrans.files.escaping import json_text
    from sltrans.resources import signature
    from sltrans.translator import Translator
    from sltrans.workbench import scoring
    from sltrans.workbench.display import counted, show
    from sltrans.workbench.evaluation import evaluate, read_items

    if output is not None and output.exists() and any(output.samefile(file) for file in files):
        raise SltransError(f"{output} is an input; write the results to another file")
    old = scoring.read_baseline(baseline) if baseline else None
    corpora = [list(read_items(file)) for file in files]
    if not any(corpora):
        raise SltransError("there are no turns to score")
    translator = Translator(glossary, rules)
    outcomes = [outcome for items in corpora for outcome in evaluate(translator, items, context=not no_context)]
    if output is not None:
        output.write_text("".join(f"{json_text(outcome.as_row())}\n" for outcome in outcomes), "utf-8")
    settings = [*(f"--glossary {path}" for path in glossary), *["--no-context"] * no_context]
    show([", ".join([signature(rules), *settings, counted(len(outcomes), "turn")])])
    show(scoring.failures(outcomes) if failures else ())
    show(scoring.report(outcomes, top))
    show(scoring.unfired(translator.pipeline, outcomes, listed=unfired))
    show(scoring.changes(outcomes, old, top) if old else ())
