"""Runs the `console`, `sh` and `python` blocks of each page, in order, in one directory.

In a `console` block, the lines after a `$` command are its output. `...` stands for any text, and line numbers and
spacing may differ. Commands that install, or that need a server, are not run.
"""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(console|sh|bash|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)
NOT_RUN = re.compile(
    r"^(?:\S*/)?(?:make|git|pipx?|uv|cd|dask|source|\.|pytest)\s| -m (?:venv|pip)|--scheduler|benchmarks/"
)


def commands(page):
    for language, block in BLOCK.findall(page.read_text("utf-8")):
        if language == "python":
            yield f"{shlex.quote(sys.executable)} -c {shlex.quote(block)}", ""
            continue
        block = block.replace("\\\n", " ")
        for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:] if language == "console" else block.splitlines():
            command, _, output = step.partition("\n")
            if command.strip() and not NOT_RUN.search(command):
                yield command, output


def fits(expected, output):
    def plain(text):
        return " ".join(re.sub(r"(\.[a-z]+):\d+", r"\1", text).split())

    parts = (re.escape(part.strip()) for part in re.split(r"(?<!\S)\.\.\.(?!\S)", plain(expected)))
    return re.fullmatch(".*".join(parts), plain(output)) is not None


@pytest.fixture
def desk(tmp_path):
    """A directory like a checkout, with the files that the pages ask the reader to bring."""
    for folder in ("corpora", "lexicons", "rules"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    (tmp_path / "corpus.jsonl").write_bytes((ROOT / "corpora/hotel.jsonl").read_bytes())
    program = tmp_path / ".venv/bin/sltrans"
    program.parent.mkdir(parents=True)
    program.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m sltrans "$@"\n')
    program.chmod(0o755)
    return tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if any(commands(page))], ids=lambda page: page.name)
def test_the_commands_of_a_page_do_what_it_says(page, desk):
    path = f"{desk / '.venv/bin'}{os.pathsep}{os.environ['PATH']}"
    for command, expected in commands(page):
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", command],
            cwd=desk,
            env=os.environ | {"PATH": path, "PYTHONUTF8": "1"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=600,
        )
        report = f"$ {command}\n{done.stdout}"
        assert done.returncode in ((0, 1) if expected else (0,)), report
        assert not expected or fits(expected, done.stdout), report


def test_output_that_differs_is_noticed():
    assert fits("a.lex:3  one\n...\nlast", "a.lex:41 one\ntwo\nlast\n")
    assert not fits("one\n...\nlast", "one\ntwo\n")
    assert not fits("one", "one\ntwo\n")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
