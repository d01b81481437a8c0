"""Compares two files of stage records, and names the rule that made each difference."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from sltrans.errors import SltransError
from sltrans.files.reading import ReadOptions
from sltrans.files.staging import read_records
from sltrans.fs.codec import from_json
from sltrans.fs.node import Node
from sltrans.records import Record
from sltrans.turn import STAGES, Turn
from sltrans.workbench.display import Heading, counted, indented, section, table
from sltrans.workbench.structure_diff import Difference, differences, paired

Firing = dict[str, Any]  # an event of a record's trace
_FIELDS = ("stage", "speaker", "ift", "status", "warnings", "alternatives")
_CULPRITS_SHOWN = 3


class Culprit(NamedTuple):
    place: str
    text: str
    verdict: str


class Change(NamedTuple):
    line: int
    old: Turn | None
    new: Turn | None
    stage: str = ""  # the first that differs, if the records kept their stages
    differences: Sequence[Difference] = ()
    culprits: Sequence[Culprit] = ()  # the likeliest first


def read(path: Path) -> list[tuple[int, Record]]:
    records = list(read_records(path, ReadOptions("jsonl")))
    for line, record in records:
        if not record.turn.stage:
            cause = "".join(record.turn.warnings[-1:]) or f"line {line}: this is not a record of `sltrans stage`"
            raise SltransError(f"{path}: {cause}")
    return records


def compare(old: Sequence[tuple[int, Record]], new: Sequence[tuple[int, Record]]) -> Iterator[Change]:
    """Turns are paired by their Japanese, so one that was added does not put the rest out of step."""
    blame = _Blame([record for _, record in old], [record for _, record in new])
    for left, right in paired(*([record.turn.ja for _, record in records] for records in (old, new))):
        if left is not None and right is not None and old[left][1].turn.ja == new[right][1].turn.ja:
            yield from _changed(new[right][0], old[left][1], new[right][1], blame)
            continue
        if left is not None:
            yield Change(old[left][0], old[left][1].turn, None)
        if right is not None:
            yield Change(new[right][0], None, new[right][1].turn)


def _changed(line: int, old: Record, new: Record, blame: _Blame) -> Iterator[Change]:
    fields = [
        Difference((name,), str(getattr(old.turn, name)), str(getattr(new.turn, name)))
        for name in _FIELDS
        if getattr(old.turn, name) != getattr(new.turn, name)
    ]
    kept = [stage for stage in STAGES if stage in old.stages and stage in new.stages]
    for stage in kept:
        structures = ([from_json(fs) for fs in record.stages[stage]] for record in (old, new))
        if old.stages[stage] != new.stages[stage] and (found := _compared(*structures)):
            yield Change(line, old.turn, new.turn, stage, found + fields, blame.culprits(old, new, stage, found))
            return
    found = _compared(*([sentence.fs for sentence in record.turn.sentences] for record in (old, new)))
    chunks = [str([tuple(c) for sentence in record.turn.sentences for c in sentence.chunks]) for record in (old, new)]
    found += [Difference(("chunks",), chunks[0], chunks[1])] * (chunks[0] != chunks[1] and not found)
    if found or fields or old.turn.translation != new.turn.translation:
        stage = kept[-1] if kept and not found else ""
        yield Change(line, old.turn, new.turn, stage, found + fields, blame.culprits(old, new, stage, []))


def _compared(old: list[Node], new: list[Node]) -> list[Difference]:
    if len(old) != len(new):
        return [Difference(("sentences",), str(len(old)), str(len(new)))]
    return [
        found._replace(path=(f"sentence-{number}", *found.path)) if len(old) > 1 else found
        for number, pair in enumerate(zip(old, new, strict=True), 1)
        for found in differences(*pair)
    ]


def _file(firing: Firing) -> tuple[str, ...]:
    """The same for our file and for its replacement in an overlay."""
    return Path(firing["file"]).parts[-2:]


def _heading(firing: Firing) -> tuple[object, ...]:
    return _file(firing), tuple(firing["text"].partition("=>")[0].split()), tuple(firing["span"])


def _version(firing: Firing) -> tuple[object, ...]:
    return _heading(firing), firing["rule_digest"], tuple(firing["text"].split())


class _Blame:
    def __init__(self, old: Sequence[Record], new: Sequence[Record]) -> None:
        before, after = ({_file(f): f["file_digest"] for r in records for f in r.trace} for records in (old, new))
        self._edited_files = {file for file in {*before, *after} if before.get(file) != after.get(file)}
        self._known = [{(_file(f), f["rule_digest"]) for r in records for f in r.trace} for records in (old, new)]

    def culprits(self, old: Record, new: Record, stage: str, found: Sequence[Difference]) -> list[Culprit]:
        """Rules that were edited, then those that fire in only one run. A later stage may trace a lexicon line that
        an earlier one only consulted."""
        before, after = ([firing for firing in record.trace if firing["chosen"]] for record in (old, new))
        versions = [{_version(firing) for firing in firings} for firings in (before, after)]
        changed = [
            [f for f in firings if _version(f) not in versions[1 - n]] for n, firings in enumerate((before, after))
        ]
        gone, come = ({_heading(firing) for firing in firings} for firings in changed)
        spans = {difference.span[:1] for difference in found}
        ranked = []
        for side, firing in [(n, firing) for n in (1, 0) for firing in changed[n]]:
            unseen = (_file(firing), firing["rule_digest"]) not in self._known[1 - side]
            in_edited_file = _file(firing) in self._edited_files
            edited = _heading(firing) in gone & come and unseen and in_edited_file
            if (firing["stage"] == stage or (edited and firing["file"].endswith(".lex"))) and (side or not edited):
                verdict = "was edited" if edited else "now fires" if side else "no longer fires"
                rank = (not edited, not in_edited_file, not unseen, tuple(firing["span"][:1]) not in spans)
                text = " ".join(firing["text"].split())
                ranked.append((rank, Culprit(f"{firing['file']}:{firing['line']}", text, verdict)))
        return list(dict.fromkeys(culprit for _, culprit in sorted(ranked, key=lambda pair: pair[0])))


def change_lines(change: Change, paths: int) -> Iterator[str]:
    old, new = change.old, change.new
    if old is None or new is None:
        turn = old or new or Turn("")
        yield Heading(f"line {change.line}: {turn.ja}  (only in {'OLD' if old else 'NEW'})")
        return
    yield Heading(f"line {change.line}: {new.ja}")
    if old.translation != new.translation:
        yield from (f"  - {old.translation}", f"  + {new.translation}")
    elif new.translation:
        yield f"  = {new.translation}"
    if change.stage:
        yield f"  first differs at {change.stage}"
    yield from indented(table([(c.place, f"{c.verdict}:", c.text) for c in change.culprits[:_CULPRITS_SHOWN]]))
    yield from indented(map(str, itertools.islice(change.differences, paths)))
    if len(change.differences) > paths:
        yield f"  and {counted(len(change.differences) - paths, 'more path')}"


def summary_lines(changes: Sequence[Change], turns: int) -> list[str]:
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for change in changes:
        if change.stage:
            groups[change.stage, *(change.culprits[0][:2] if change.culprits else ("no traced rule", ""))].append(
                change.line
            )
    rows = [
        (len(lines), *key, f"(lines {' '.join(map(str, lines[:8]))}{' …' * (len(lines) > 8)})")
        for key, lines in sorted(groups.items(), key=lambda group: -len(group[1]))
    ]
    reworded = sum(1 for c in changes if c.old and c.new and c.old.translation != c.new.translation)
    total = f"{len(changes)} of {counted(turns, 'turn')} differ; the English of {reworded} changed"
    return [*section("By rule", table(rows)), *[""] * bool(changes), total]
