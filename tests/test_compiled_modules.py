"""The modules that the wheel compiles keep to what mypyc handles as Python does."""

import ast
import importlib
import inspect
import shutil
import subprocess
import sys
from functools import cached_property
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


def compiled_files():
    """Read from the source, since hatchling is installed only while a wheel is built."""
    statements = ast.parse((ROOT / "hatch_build.py").read_text("utf-8")).body
    (table,) = [s.value for s in statements if isinstance(s, ast.Assign) and s.targets[0].id == "COMPILED"]
    folders = ast.literal_eval(table).items()
    return [Path("sltrans", folder, f"{name}.py") for folder, names in folders for name in names.split()]


@pytest.mark.parametrize("file", compiled_files(), ids=Path.as_posix)
def test_classes_are_of_the_kinds_that_compile_soundly(file):
    module = importlib.import_module(".".join(file.with_suffix("").parts))
    for _, found in inspect.getmembers(module, inspect.isclass):
        if found.__module__ == module.__name__:
            assert not issubclass(found, BaseException | str | dict | list | set | frozenset), found
            assert not any(isinstance(member, cached_property) for member in vars(found).values()), found


def test_mypyc_turns_them_into_c(tmp_path):
    """If it could not, the wheel would fall back to plain Python."""
    shutil.copytree(ROOT / "sltrans", tmp_path / "sltrans", ignore=shutil.ignore_patterns("__pycache__", "*.so"))
    script = "import sys; from mypyc.build import mypycify; mypycify(sys.argv[1:])"
    checking = ["--ignore-missing-imports", "--follow-imports=silent"]
    command = [sys.executable, "-c", script, *checking, *compiled_files()]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, [line for line in (done.stdout + done.stderr).splitlines() if "warning" not in line]
