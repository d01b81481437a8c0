"""What stopped a transfer rule, a parse rule or a lexicon line."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from sltrans.errors import SltransError, Source
from sltrans.fs.node import Node, copy
from sltrans.lexicon.line import Line
from sltrans.lexicon.matching import Matcher
from sltrans.lexicon.surroundings import Surroundings
from sltrans.parsing.chart import relation
from sltrans.parsing.signatures import Signer
from sltrans.pipeline import Pipeline
from sltrans.tables import Condition
from sltrans.transfer import diagnosis
from sltrans.transfer.rule import Rule
from sltrans.transfer.rulebook import Index
from sltrans.translator import Dialogue, Translator
from sltrans.turn import STAGES, Turn
from sltrans.workbench.display import section
from sltrans.workbench.explain import event_lines, headline
from sltrans.workbench.observation import Observation, observe
from sltrans.workbench.rule_files import find_rule

Attempt = tuple[str, Node, Node]  # the phase, and copies of the root and the node as the rule met them


def why_not(translator: Translator, dialogue: Dialogue, turn: Turn, place: str) -> list[str]:
    pipeline = translator.pipeline
    file, source = find_rule(pipeline, place)
    rule = next((rule for rule in pipeline.transfer.engine.rulebook.rules if rule.source[:2] == source[:2]), None)
    if rule is not None:
        seen, attempts = _watched(translator, dialogue, turn, rule)
        reasons = _transfer_reasons(pipeline, seen, rule, attempts)
    else:
        seen = observe(translator, dialogue, turn)
        if file in pipeline.lexicon.files:
            reasons = line_reasons(pipeline, seen, _line_at(pipeline, source))
        elif file.path.suffix == ".lfg":
            reasons = _parse_reasons(pipeline, seen, source)
        else:
            reasons = iter(["it was not used; only transfer rules, parse rules and lexicon lines can say why"])
    fired = [
        event for event in seen.events if event.source[:2] == source[:2] and event.chosen and event.note != "frame"
    ]
    lines = ["it fired:", *event_lines(fired, turn, stages=True)] if fired else list(dict.fromkeys(reasons))
    return [*headline(turn), *section(f"{source}  {' '.join(source.text.split())}", lines)]


def _watched(translator: Translator, dialogue: Dialogue, turn: Turn, rule: Rule) -> tuple[Observation, list[Attempt]]:
    """A rule meets structures that exist only in the middle of a phase, so each is copied as it is tried."""
    attempts: list[Attempt] = []
    original = rule.match

    def match(node: Node, run: Any, start: Node) -> Iterator[tuple[Any, ...]]:
        twin = copy(Node(root=run.root, node=node))
        attempts.append((translator.pipeline.trace.stage, twin["root"], twin["node"]))
        matches = original(node, run, start)
        rule.match = match  # Loading its code on first use replaces this.
        return matches

    rule.match = match
    try:
        return observe(translator, dialogue, turn), attempts
    finally:
        rule.match = original


def _transfer_reasons(pipeline: Pipeline, seen: Observation, rule: Rule, attempts: list[Attempt]) -> Iterator[str]:
    transfer, turn = pipeline.transfer, seen.turn
    for phase, root, node in attempts:
        obstacle = diagnosis.why_not(transfer.engine, transfer.files, replace(rule, on_view=False), root, node, turn)
        yield f"{phase}, at {_name(node, turn)}: {obstacle or 'it matched, but the rule that called it failed'}"
    if attempts:
        return
    index, trigger = Index([rule], ()), f"<{' '.join(rule.path)}> {' or '.join(map(str, rule.values or ()))}".strip()
    stages = [stage for stage in STAGES[2:-1] if any(index.triggered(node) for node in seen.nodes(stage))]
    if not stages:
        yield f"it was never tried: no node has {trigger}"
        if values := dict.fromkeys(_values(seen, rule.path)):
            yield f"the values of <{' '.join(rule.path)}> were {' '.join(values)}"
        return
    parameters = " ".join(f":{key.upper()} :{value}" for key, value in rule.parameters)
    yield f"it was never tried: a node has {trigger} after {', '.join(stages)}"
    yield f"but not while {parameters or 'a rewrite'} was in force, or another rule changed that node first"


def _values(seen: Observation, path: tuple[str, ...]) -> Iterator[str]:
    found: list[Any] = [node for stage in STAGES[2:-1] for node in seen.nodes(stage)]
    for feature in path:
        values = (node[feature] for node in found if isinstance(node, Node) and feature in node)
        found = [member for value in values for member in (value if isinstance(value, list | tuple) else [value])]
    return (str(value) for value in found if not isinstance(value, Node))


def _name(node: Node, turn: Turn) -> str:
    return turn.quote(node.get("span", ())) or str(node.get("reln", node.get("label", "the root")))


def _line_at(pipeline: Pipeline, source: Source) -> Line:
    for line in pipeline.lexicon.all_lines():
        if line.source[:2] == source[:2]:
            return line
    raise SltransError(f"{source} is not a lexicon line")


def line_reasons(pipeline: Pipeline, seen: Observation, line: Line) -> Iterator[str]:
    turn, matcher, met = seen.turn, Matcher(pipeline.lexicon), False
    before = seen.after.get("transfer:japanese")
    for sentence in before.sentences if before else ():
        surroundings = Surroundings(sentence.fs.get("sem", Node()), sentence.fs.get("prag", {}).get("after", ()))
        for node in surroundings.parent:
            if node.get("reln") != line.name or node.get("cat") != line.cat:
                continue
            met = True
            match = matcher.match(line, node, surroundings)
            if match is None:
                yield f"at {_name(node, turn)}: {matcher.refusal}"
                continue
            best = matcher.ranked(node, surroundings)[0]
            if best.line.source != line.source:
                verdict = f"it matches ({match.describe()}), but {best.line.source} wins ({best.describe()})"
                yield f"at {_name(node, turn)}: {verdict}"
            else:
                yield f"at {_name(node, turn)}: it matches, but the word is a literal, or its head's line took it"
    if met:
        return
    if any(node.get("reln") == line.name and node.get("cat") == line.cat for node in seen.nodes("morph")):
        yield f"{line.name} was read, but a rule rewrote it before the lexicon was asked"
    else:
        words = [f"{n['reln']} ({n.get('unit', n.get('cat'))})" for n in seen.nodes("morph") if "reln" in n]
        yield f"it needs {line.name} ({line.cat}), but morph read {', '.join(words) or 'nothing'}"


def _parse_reasons(pipeline: Pipeline, seen: Observation, source: Source) -> Iterator[str]:
    rule = next(rule for rule in pipeline.parse.rules if rule.source[:2] == source[:2])
    turn = seen.turn
    for sentence in seen.after["morph"].sentences if "morph" in seen.after else ():
        phrases = sentence.fs.get("phrases", [])
        signatures = Signer(pipeline.resources, pipeline.lexicon).signatures(phrases)
        for position, own in enumerate(signatures[:-1]):
            dependent = _name(phrases[position], turn)
            if lack := _lack(rule.dependent, own.tags):
                yield f"{dependent} as the dependent: {lack}"
                continue
            for distance, head in enumerate(signatures[position + 1 :], 1):
                lack = _lack(rule.head, head.tags | relation(own, head, distance))
                verdict = f"the head {lack}" if lack else "it fits, but an earlier rule or a better tree won"
                yield f"{dependent} on {_name(phrases[position + distance], turn)}: {verdict}"
        if len(phrases) < 2:
            yield "a sentence of one phrase needs no rule"


def _lack(condition: Condition, tags: frozenset[str]) -> str:
    missing = sorted(condition.needed - tags) + ["|".join(sorted(c)) for c in condition.choices if c.isdisjoint(tags)]
    parts = {"lacks": missing, "has": sorted(condition.forbidden & tags)}
    return ", and ".join(f"{verb} {' '.join(found)}" for verb, found in parts.items() if found)
