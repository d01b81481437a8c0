"""`sltrans explain`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from sltrans.cli import options


@click.command()
@click.argument("text", nargs=-1, required=True)
@click.option("--word", metavar="W", help="Follow one English word back to its Japanese.")
@click.option("--why-not", metavar="FILE:LINE", help="Say what stopped this rule or lexicon line.")
@click.option("--structures", is_flag=True, help="Print the structure after every stage that changed it.")
@click.option("--step", is_flag=True, help="The same, one stage at a time: Enter goes on, c runs to the end, q stops.")
@click.option("--html", type=click.Path(dir_okay=False, path_type=Path), help="Write a page with both trees.")
@options.dialogue_options
@options.rule_options
def explain(
    text: tuple[str, ...],
    word: str | None,
    why_not: str | None,
    structures: bool,
    step: bool,
    html: Path | None,
    speakers: tuple[str, ...],
    no_speakers: bool,
    no_context: bool,
    glossary: tuple[Path, ...],
    rules: Path | None,
) -> None:
    """Show how the last TEXT was translated. Any before it are the earlier turns of its dialogue.

    \b
    Examples:
      sltrans explain 資料を送ってください。
      sltrans explain "A: 資料は届きましたか。" "B: はい、届きました。" --word arrived
    """
    from sltrans.files.speakers import Speakers
    from sltrans.translator import Translator
    from sltrans.workbench import explain as views
    from sltrans.workbench.display import show
    from sltrans.workbench.observation import last_turn, observe

    if sum([word is not None, why_not is not None, step, html is not None]) > 1:
        raise click.UsageError("give only one of --word, --why-not, --step and --html")
    declared = options.declared_speakers(speakers, no_speakers)
    translator = Translator(glossary, rules)
    lines = [line for argument in text for line in argument.splitlines()]
    labels = None if declared is None else Speakers(translator, declared)
    dialogue, turn = last_turn(translator, lines[-1:] if no_context else lines, labels)
    if why_not is not None:
        from sltrans.workbench.why_not import why_not as obstacles

        show(obstacles(translator, dialogue, turn, why_not))
        return
    seen = observe(translator, dialogue, turn)
    if html is not None:
        from sltrans.workbench.page import page

        html.write_text(page(seen), "utf-8")
    elif word is not None:
        show(views.word_history(seen, word))
    elif step:
        pausing = True
        for stage, shown in views.steps(seen, structures=True):
            show(shown)
            if pausing and stage != "generate":
                click.echo("Enter: next stage; c: to the end; q: stop > ", nl=False, err=True)
                answer = sys.stdin.readline()
                if answer.strip() == "q":
                    break
                pausing = answer.strip() != "c" and answer != ""
    else:
        show(views.explanation(seen, structures=structures))
    sys.exit(turn.status == "error")
