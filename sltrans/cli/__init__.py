"""The command line. A command's module is imported only when it runs, which keeps start-up short."""

from __future__ import annotations

import atexit
import gc
import importlib
import os
import sys
from typing import Any, NoReturn

import click

from sltrans.cli.options import show_compiling, tell
from sltrans.errors import SltransError

# Each is the function of that name in the module of that name.
COMMANDS = (
    "translate",
    "batch",
    "stage",
    "explain",
    "eval",
    "chat",
    "diff",
    "lookup",
    "check",
    "grammar",
    "learn",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(importlib.import_module(f"sltrans.cli.{cmd_name}"), cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        """Every failure ends here, as a message and an exit code."""
        if sys.stderr.isatty():
            from sltrans import cache

            cache.watch_compiling(show_compiling)
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except BrokenPipeError:
            _drop_output()
            sys.exit(141)
        except KeyboardInterrupt as error:
            _stop("interrupted", error, 130)
        except Exception as error:
            if os.environ.get("SLTRANS_DEBUG", "") not in ("", "0"):
                raise
            if isinstance(error, SltransError):
                _stop(str(error), error, 2)
            if isinstance(error, OSError):
                _drop_output()
                _stop(f"{error.filename or 'input or output'}: {error.strerror or error}", error, 2)
            _stop(f"internal error: {type(error).__name__}: {error} (SLTRANS_DEBUG=1 shows where)", error, 2)


def _stop(message: str, error: BaseException, code: int) -> NoReturn:
    tell("\n".join([f"sltrans: {message}", *getattr(error, "__notes__", ())]))
    sys.exit(code)


def _drop_output() -> None:
    """Python would otherwise fail again, and say so, when it flushes standard output at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


def _show_version(ctx: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted and not ctx.resilient_parsing:
        from sltrans.resources import signature

        click.echo(signature())
        ctx.exit()


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the versions of the program, its rules and its dictionaries.",
)
def sltrans() -> None:
    """Translate Japanese dialogue into English, offline.

    \b
    Examples:
      sltrans translate 会議は三時に始まります。
      sltrans batch --help
    """


def collect_seldom() -> None:
    """What outlives its turn is a rule or a memo, and searching those for garbage would take a seventh of a run."""
    gc.set_threshold(200_000, 1_000)
    atexit.register(gc.freeze)


def main() -> None:
    collect_seldom()
    sltrans(prog_name="sltrans")
