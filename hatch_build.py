"""Compiles the hot modules of a wheel with mypyc. Without a compiler the wheel is plain Python. See docs/speed.md."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# None of these may use cached_property, which mypyc does not cache, or extend a built-in type or an exception.
COMPILED = {
    ".": "clauses tables",
    "fs": "node",
    "lexicon": "conditions entry matching surroundings word_nodes",
    "morphology": "assembling atoms bunsetsu endings formulas homographs names nodes phrases stage tagger tokens words",
    "parsing": "cases chart neighbours projection signatures slots stage usage",
    "context": "cohesion digest gaps nouns outline stage",
    "transfer": "choosing diagnosis engine graph lexical lexical_rewriting results rulebook",
    "generation": "doubts fidelity layout planner preparation realiser spelling stage words",
}


def sources() -> list[str]:
    return [
        Path("sltrans", folder, f"{name}.py").as_posix() for folder, names in COMPILED.items() for name in names.split()
    ]


class CompilingHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="sltrans-build-")
        if version == "editable" or os.environ.get("SLTRANS_PLAIN", "") not in ("", "0"):
            return
        scratch = Path(self._scratch.name)
        shutil.copytree(Path(self.root, "sltrans"), scratch / "sltrans", ignore=shutil.ignore_patterns("__pycache__"))
        done = subprocess.run([sys.executable, __file__], cwd=scratch, capture_output=True, text=True, errors="replace")
        if done.returncode:
            said = [line for line in (done.stdout + done.stderr).splitlines() if ": warning: " not in line]
            self.app.display_warning("\n".join([*said[-10:], "sltrans: nothing was compiled; it will run more slowly"]))
            return
        for path in filter(Path.is_file, (scratch / "compiled").rglob("*")):
            build_data["force_include"][str(path)] = path.relative_to(scratch / "compiled").as_posix()
        build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()


def compile_modules() -> None:
    """From `sltrans/` in the working directory into `compiled/`."""
    from mypyc.build import mypycify
    from setuptools import setup
    from setuptools.command.build_ext import build_ext

    class OnEveryCore(build_ext):
        """All the C belongs to one extension, whose files setuptools would compile one after another."""

        def build_extensions(self) -> None:
            compile_files = self.compiler.compile

            def compile_each(files: list[str], **options: Any) -> list[str]:
                with ThreadPoolExecutor(os.cpu_count()) as pool:
                    return list(pool.map(lambda file: compile_files([file], **options)[0], files))

            self.compiler.compile = compile_each
            super().build_extensions()

    checking = ["--config-file=", "--ignore-missing-imports", "--follow-imports=silent"]
    # Higher levels take far longer and gain little, as most of the time is spent in Python's own library.
    extensions = mypycify(checking + sources(), opt_level="1", debug_level="0", multi_file=True, group_name="sltrans")
    arguments = ["--quiet", "build_ext", "--build-lib", "compiled"]
    setup(
        name="sltrans", packages=[], ext_modules=extensions, cmdclass={"build_ext": OnEveryCore}, script_args=arguments
    )


if __name__ == "__main__":
    compile_modules()
