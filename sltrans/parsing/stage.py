"""The parse stage: the best tree, its f-structure, and the semantics with its cases analysed."""

from __future__ import annotations

from bisect import bisect_left

from sltrans.fs.node import Node, append, walk
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.surroundings import Surroundings
from sltrans.parsing.cases import CaseAnalyser
from sltrans.parsing.chart import Arc, Chart, Signature
from sltrans.parsing.dividing import divide
from sltrans.parsing.grammar import Rule, read_rules
from sltrans.parsing.projection import Projector
from sltrans.parsing.signatures import Signer
from sltrans.parsing.usage import Usage
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import Chunk, Sentence, Turn

_TREES = 3


class ParseStage:
    def __init__(self, resources: Resources, lexicon: Lexicon, trace: Trace) -> None:
        self._lexicon, self._trace = lexicon, trace
        self.rules = read_rules(resources.lines("rules/analysis", "*.lfg"))
        usage = Usage(resources, lexicon)
        self._chart = Chart(self.rules, usage)
        self._signer = Signer(resources, lexicon)
        self._cases = CaseAnalyser(resources, lexicon, usage, trace)

    def run(self, turn: Turn) -> None:
        for sentence in turn.sentences:
            if "phrases" in sentence.fs:
                self._parse(sentence, turn)

    def _parse(self, sentence: Sentence, turn: Turn) -> None:
        phrases, frame = sentence.fs["phrases"], sentence.fs.get("frame", Node())
        signatures = self._signer.signatures(phrases, "?" in frame.get("stop", ""))
        quotations = [enclosure["span"] for enclosure in frame.get("enclosures", ())]
        if quotations:
            signatures = [_placed(s, p["span"], quotations) for s, p in zip(signatures, phrases, strict=True)]
        parts = divide(signatures)
        root = parts[-1][-1]
        heads = dict.fromkeys((part[-1] for part in parts), root) | {root: -1}
        structures: dict[int, Node] = {}
        for part in parts:
            if _lacks_copula([signatures[n].tags for n in part]):
                signatures[part[-1]] = self._signer.with_copula(phrases[part[-1]])
            arcs, solved = self._best_solution([phrases[n] for n in part], _as_sentence(signatures, part))
            structures.update(zip(part, solved, strict=True))
            for position, arc in zip(part, arcs, strict=False):
                heads[position] = part[arc.head]
                self._report(arc, phrases[position], turn)
        for part in reversed(parts[:-1]):
            structures[part[-1]]["use"] = "run-on"
            structures[root]["links"] = [structures[part[-1]], *structures[root].get("links", ())]
        sentence.chunks = _bunsetsu(sentence.chunks, [structures[n] for n in range(len(phrases))], heads, signatures)
        projector = Projector(self._lexicon.notation, "?" in frame.get("stop", ""))
        semantics = projector.project(structures[root])
        for clause in projector.clauses:
            self._cases.assign(clause)
        surroundings = Surroundings(semantics)
        for clause in projector.clauses:
            self._cases.settle(clause, surroundings)
        sentence.fs = Node(frame=frame, sem=semantics, owed=_owed(semantics))
        self._trace.steps["parse"] += self._chart.steps
        self._chart.steps = 0

    def _report(self, arc: Arc, phrase: Node, turn: Turn) -> None:
        if arc.rule is None:
            turn.warn(f"could not attach {turn.quote(phrase['span'])}")
        else:
            self._trace.fired(arc.rule.source, phrase["span"], f"{arc.rule.name}, score {arc.score:.1f}")

    def _best_solution(self, phrases: list[Node], signatures: list[Signature]) -> tuple[list[Arc], list[Node]]:
        """Equations are solved for the best tree. If they clash, the arc is banned and the next best is tried."""
        banned: set[tuple[int, int, Rule | None]] = set()
        for _ in range(_TREES):
            arcs = self._chart.parse(signatures, banned)
            structures = [Node(phrase) for phrase in phrases]
            clashes = [
                (dependent, arc.head, arc.rule)
                for dependent, arc in enumerate(arcs)
                if not _solve(arc.rule, structures[arc.head], structures[dependent])
            ]
            if not clashes:
                break
            banned.update(clashes)
        return arcs, structures


def _placed(signature: Signature, span: tuple[int, int], quotations: list[tuple[int, int]]) -> Signature:
    """A phrase is `enclosed` in a quotation, or `ends-a-quotation` if its particle lies outside."""
    if any(start < span[1] < end for start, end in quotations):
        return signature.with_tags(["enclosed"])
    if any(start <= span[0] < end for start, end in quotations):
        return signature.with_tags(["ends-a-quotation"])
    return signature


def _lacks_copula(phrases: list[frozenset[str]]) -> bool:
    """A sentence that ends in a noun says that its subject is that noun, if it has a subject to spare."""
    relative = False  # A relative clause may take a subject, but not a topic.
    for tags in reversed(phrases[:-1]) if "may-be-predicate" in phrases[-1] else ():
        if "before-a-noun" in tags and "hides-subject" in tags:
            relative = True
        elif ("wants-predicate" in tags and ("outer-topic" in tags or not relative)) or "hides-subject" in tags:
            return "wants-predicate" in tags
    return "is-predicate" in phrases[-1]


def _as_sentence(signatures: list[Signature], part: list[int]) -> list[Signature]:
    """The head of a part is `last`, and what was said after it is `moved`."""
    head = part[-1]
    added = [
        ("last",) if n == head else ("moved", "comma") if n == max(part) else ("moved",) * (n > head) for n in part
    ]
    return [signatures[n].with_tags(tags) for n, tags in zip(part, added, strict=True)]


def _solve(rule: Rule | None, mother: Node, daughter: Node) -> bool:
    """A fragment, like the dependent of a clashing rule, is set before its head's clause."""
    if rule is not None and all(equation.solve(mother, daughter) for equation in rule.equations):
        return True
    daughter["fragment"] = "+"
    append(mother, "links", daughter)
    return rule is None


def _bunsetsu(chunks: list[Chunk], phrases: list[Node], heads: dict[int, int], signs: list[Signature]) -> list[Chunk]:
    """The parts of a compound are phrases to the chart, but one bunsetsu. Those within a phrase depend on the next."""
    starts = [phrase["span"][0] for phrase in phrases]
    owners = [max(bisect_left(starts, chunk.end) - 1, 0) for chunk in chunks]
    merged: list[tuple[int, int, int]] = []
    first: dict[int, int] = {}
    last: dict[int, int] = {}
    start = None
    for chunk, owner, following in zip(chunks, owners, [*owners[1:], None], strict=False):
        start = chunk.start if start is None else start
        first.setdefault(owner, len(merged))
        last[owner] = len(merged)
        joined = phrases[owner].get("use") in ("compound", "counted") or "symbol" in phrases[owner]
        if following in (owner, None) or not joined or heads[owner] != owner + 1:
            merged.append((start, chunk.end, owner))
            start = None
    result = []
    for number, (start, end, owner) in enumerate(merged):
        wide = not signs[owner].tags.isdisjoint(("loose", "conj", "complete"))
        head = number + 1 if number < last[owner] else (last if wide else first).get(heads[owner], -1)
        result.append(Chunk(start, end, head if head != number else -1))
    return result


def _owed(semantics: Node) -> Node:
    """What the English must account for: the offsets of each content word, and the number of negations."""
    nodes = list(walk(semantics))
    words = sorted(node["span"] for node in nodes if "text" in node)
    owed = Node(negations=sum("neg" in node for node in nodes))
    if words:
        owed["words"] = tuple(offset for span in words for offset in span)
    return owed
