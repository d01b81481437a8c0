"""Finds rules by their place. A rule is a line in the first column, with the indented lines below it."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path

from sltrans.errors import SltransError, Source
from sltrans.pipeline import Pipeline
from sltrans.records import Record
from sltrans.resources import RuleFile, digest

RULE_KINDS = (".rules", ".lfg", ".hpsg", ".table")


def rule_files(pipeline: Pipeline) -> list[RuleFile]:
    """Every file of rules or lexicon lines that is in force."""
    resources = pipeline.resources
    found = resources.files("rules/transfer", "*.rules", anywhere=True) + pipeline.lexicon.files
    for folder in ("analysis", "context", "english", "japanese"):
        found += (file for file in resources.files(f"rules/{folder}", "*.*") if file.path.suffix in RULE_KINDS)
    return list(dict.fromkeys(found))


def blocks(file: RuleFile) -> list[list[Source]]:
    found: list[list[Source]] = []
    for line in file.lines():
        if found and (line.text[0].isspace() or line.text.lower() == "end"):
            found[-1].append(line)
        else:
            found.append([line])
    return found


def find_rule(pipeline: Pipeline, place: str) -> tuple[RuleFile, Source]:
    """`place` is FILE:LINE, with any ending of the file's path and any line of the rule."""
    name, _, number = place.rpartition(":")
    if not name or not number.isdecimal():
        raise SltransError(f"name a rule or lexicon line as FILE:LINE, not as {place}")
    files = rule_files(pipeline)
    named = [file for file in files if file.path.resolve() == Path(name).resolve()]
    named = named or [file for file in files if f"/{file.name}".endswith(f"/{name}")]
    if len(named) != 1:
        choices = " or ".join(file.name for file in named)
        raise SltransError(f"{name} may be {choices}" if named else f"no rule or lexicon file is named {name}")
    for block in blocks(named[0]):
        if block[0].line <= int(number) <= block[-1].line:
            return named[0], block[0]
    raise SltransError(f"{named[0].name} has no rule at line {number}")


class Stamps:
    """A trace names a rule by its first line. Digests of the rule and its file let `diff` see an edit further down."""

    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self._digests: dict[str, dict[int, str]] = {}

    @cached_property
    def _files(self) -> dict[str, RuleFile]:
        return {file.name: file for file in rule_files(self._pipeline)}

    def stamp(self, record: Record) -> None:
        for event in record.trace:
            if event["file"] in self._files and not event.get("file_digest"):
                digests = self._of_file(self._files[event["file"]])
                event["rule_digest"], event["file_digest"] = digests.get(event["line"], ""), digests[0]

    def _of_file(self, file: RuleFile) -> dict[int, str]:
        """By the number of a rule's first line; the file's own is at 0."""
        if file.name not in self._digests:
            found = {0: digest(file.content)[:8]}
            if file in self._pipeline.lexicon.files:
                rules = {line.line: [line.text, *marks] for line, marks in self._pipeline.lexicon.entries_of(file)}
            else:
                rules = {block[0].line: [line.text for line in block if not is_example(line)] for block in blocks(file)}
            self._digests[file.name] = found | {n: digest(*" ".join(texts).split())[:8] for n, texts in rules.items()}
        return self._digests[file.name]


def is_example(line: Source) -> bool:
    return line.text[0].isspace() and line.text.split()[0].lower() in ("example", "not-for")
