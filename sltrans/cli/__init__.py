"""The command line. A command's module is imported only when it runs, which keeps start-up short."""

from __future__ import annotations

import importlib
import sys

import click

from sltrans.errors import SltransError

# Each is the function of that name in the module of that name.
COMMANDS = (
    "check",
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


@click.group(cls=_Commands)
def sltrans() -> None:
    """Translate Japanese dialogue into English, offline."""


def main() -> None:
    try:
        sltrans()
    except SltransError as error:
        click.echo(f"sltrans: {error}", err=True)
        sys.exit(2)
