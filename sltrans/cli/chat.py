"""`sltrans chat`."""

from __future__ import annotations

import contextlib
import io
import sys
from pathlib import Path

import click

from sltrans.cli import options
from sltrans.errors import SltransError


@click.command()
@click.option("--speakers", multiple=True, metavar="A,B", help="More labels that name a speaker.")
@click.option("--no-speakers", is_flag=True, help="Read speaker labels as text.")
@options.rule_options
def chat(speakers: tuple[str, ...], no_speakers: bool, glossary: tuple[Path, ...], rules: Path | None) -> None:
    """Translate a dialogue as you type it. /help lists the commands. Nothing is saved unless you ask."""
    import tempfile

    from sltrans import cache
    from sltrans.translator import Translator
    from sltrans.workbench.chat import HELP, Session
    from sltrans.workbench.display import show

    declared = options.declared_speakers(speakers, no_speakers)
    translator = Translator(glossary, rules)
    translator.load()
    cache.stop_saving()  # The terms of a session are compiled too.
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding="utf-8", errors="surrogateescape")
    if interactive := sys.stdin.isatty():
        _edit_lines([usage.split()[0] for usage in HELP])
        options.tell("Type Japanese. ? marks a guess and ! a loss. /help lists the commands.")
    with tempfile.TemporaryDirectory() as scratch:
        session = Session(translator, Path(scratch), declared)
        while True:
            try:
                line = input(f"{session.speaker or ''}> " if interactive else "")
                if line.strip() == "/quit":
                    return
                show(session.answer(line))
            except SltransError as error:
                options.tell(f"sltrans: {error}".replace(f"{scratch}/", ""))
            except (EOFError, KeyboardInterrupt) as error:
                if interactive:
                    click.echo()
                if isinstance(error, EOFError) or not interactive:
                    return


def _edit_lines(commands: list[str]) -> None:
    """Importing readline gives `input` its editing keys and a history, which is never written to a file."""
    with contextlib.suppress(ImportError):
        import readline

        def complete(text: str, state: int) -> str | None:
            return [*(command for command in commands if text and command.startswith(text)), None][state]

        readline.set_completer(complete)
        readline.set_completer_delims(" ")
        readline.parse_and_bind("bind ^I rl_complete" if "libedit" in (readline.__doc__ or "") else "tab: complete")
