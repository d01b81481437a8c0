"""The parse stage: the best tree, its f-structure, and the semantics with its cases analysed."""

from __future__ import annotations

from sltrans.fs.node import Node, append, walk
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.matching import Surroundings
from sltrans.parsing.cases import CaseAnalyser
from sltrans.parsing.chart import Arc, Chart
from sltrans.parsing.grammar import Rule, read_rules
from sltrans.parsing.projection import Projector
from sltrans.parsing.signatures import signature
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import Chunk, Sentence, Turn

_TREES = 3


class ParseStage:
    def __init__(self, resources: Resources, lexicon: Lexicon, trace: Trace) -> None:
        self._lexicon, self._trace = lexicon, trace
        self.rules = read_rules(resources.lines("rules/analysis", "*.lfg"))
        self._chart = Chart(self.rules)
        self._cases = CaseAnalyser(resources, lexicon, trace)

    def run(self, turn: Turn) -> None:
        for sentence in turn.sentences:
            if "phrases" in sentence.fs:
                self._parse(sentence, turn)

    def _parse(self, sentence: Sentence, turn: Turn) -> None:
        phrases, frame = sentence.fs["phrases"], sentence.fs.get("frame", Node())
        arcs, structures = self._best_solution(phrases)
        for phrase, arc in zip(phrases, arcs, strict=False):
            if arc.rule is None:
                turn.warn(f"could not attach {turn.quote(phrase['span'])}")
            else:
                self._trace.fired(arc.rule.source, phrase["span"], f"{arc.rule.name}, score {arc.score:.1f}")
        sentence.chunks = _bunsetsu(sentence.chunks, arcs, structures)
        projector = Projector(self._lexicon.notation, "?" in frame.get("stop", ""))
        semantics = projector.project(structures[-1])
        for clause in projector.clauses:
            self._cases.assign(clause)
        surroundings = Surroundings(semantics)
        for clause in projector.clauses:
            self._cases.settle(clause, surroundings)
        sentence.fs = Node(frame=frame, sem=semantics, owed=_owed(semantics))
        self._trace.steps["parse"] += self._chart.steps
        self._chart.steps = 0

    def _best_solution(self, phrases: list[Node]) -> tuple[list[Arc], list[Node]]:
        """Equations are solved for the best tree. If they clash, the arc is banned and the next best is tried."""
        following = [*phrases[1:], None]
        signatures = [signature(phrase, after, self._lexicon) for phrase, after in zip(phrases, following, strict=True)]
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


def _solve(rule: Rule | None, mother: Node, daughter: Node) -> bool:
    """A fragment, like the dependent of a clashing rule, is set before its head's clause."""
    if rule is not None and all(equation.solve(mother, daughter) for equation in rule.equations):
        return True
    daughter["fragment"] = "+"
    append(mother, "links", daughter)
    return rule is None


def _bunsetsu(chunks: list[Chunk], arcs: list[Arc], structures: list[Node]) -> list[Chunk]:
    """The parts of a compound are phrases to the chart, but one bunsetsu."""
    if len(chunks) != len(structures):
        return chunks
    ends = [n for n, structure in enumerate(structures) if structure.get("use") != "compound"]
    number = [sum(end < n for end in ends) for n in range(len(structures))]
    starts = [0, *(end + 1 for end in ends)]
    return [
        Chunk(chunks[first].start, chunks[last].end, number[arcs[last].head] if last < len(arcs) else -1)
        for first, last in zip(starts, ends, strict=False)
    ]


def _owed(semantics: Node) -> Node:
    """What the English must account for: the offsets of each content word, and the number of negations."""
    nodes = list(walk(semantics))
    words = sorted(node["span"] for node in nodes if "text" in node)
    owed = Node(negations=sum("neg" in node for node in nodes))
    if words:
        owed["words"] = tuple(offset for span in words for offset in span)
    return owed
