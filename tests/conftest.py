import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from sltrans import Translator

ROOT = Path(__file__).parent.parent


class Command:
    """The command line, in a process of its own."""

    words = (sys.executable, "-m", "sltrans")

    def __init__(self, folder):
        self.folder = folder

    def start(self, *arguments, env=None, **given):
        streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        environment = os.environ | {"SLTRANS_DEBUG": ""} | (env or {})
        return subprocess.Popen(
            [*self.words, *map(str, arguments)], cwd=self.folder, env=environment, **streams | given
        )

    def __call__(self, *arguments, stdin="", **given):
        process = self.start(*arguments, **given)
        out, err = process.communicate(stdin.encode() if isinstance(stdin, str) else stdin, timeout=600)
        assert b"Traceback" not in err, err.decode()
        return subprocess.CompletedProcess(arguments, process.returncode, out.decode(), err.decode())


@pytest.fixture
def command(tmp_path):
    return Command(tmp_path)


@pytest.fixture(scope="session")
def translator():
    return Translator()


@pytest.fixture(scope="session")
def corpus_lines():
    """The lines of corpora/, as JSON."""
    paths = sorted((ROOT / "corpora").glob("*.jsonl"))
    return [line for path in paths for line in path.read_text("utf-8").splitlines(keepends=True)]


@pytest.fixture(scope="session")
def assert_says(translator):
    """Asserts a `full` translation that has the key words, in which `...` stands for any words."""

    def check(japanese, key_words):
        result = translator.translate(japanese)
        assert re.search(".*".join(map(re.escape, key_words.split(" ... "))), result.translation, re.IGNORECASE)
        assert result.status == "full", result.warnings

    return check
