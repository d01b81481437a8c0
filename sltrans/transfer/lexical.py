"""Lexical transfer: all matches are collected on the unchanged structure, and a cover without overlaps is applied."""

from __future__ import annotations

from sltrans.fs.node import Node
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import FORMULA
from sltrans.lexicon.matching import Match, Matcher
from sltrans.lexicon.surroundings import Surroundings
from sltrans.trace import Trace
from sltrans.transfer.lexical_rewriting import Rewriter

IDIOM, GENERAL, DEFAULT = "idiom", "general", "default"


def phase_of(match: Match) -> str:
    """Several words make an idiom, and a line with slots or conditions is general."""
    line = match.line
    if match.fixed or line.cat == FORMULA:
        return IDIOM
    return GENERAL if line.slots or line.conditions else DEFAULT


class LexicalTransfer:
    def __init__(self, lexicon: Lexicon, trace: Trace) -> None:
        self._lexicon, self._trace = lexicon, trace
        self._matcher = Matcher(lexicon)
        self._rewriter = Rewriter(lexicon)

    def run(self, fs: Node, phase: str) -> None:
        """The default phase goes on until no Japanese is left, since a rewrite may set a particle free."""
        prag = fs.get("prag", Node())
        for _ in range(2 if phase == DEFAULT else 1):
            surroundings = Surroundings(fs["sem"], prag.get("after", ()), ongoing="ongoing" in prag)
            pending = [node for node in surroundings.parent if "cat" in node and self.may_apply(node, phase)]
            used: set[Node] = set()
            chosen = [match for node in pending if (match := self._choose(node, surroundings, phase, used))]
            freed = [self._rewriter.apply(match, surroundings, fs) for match in chosen]
            if phase == DEFAULT:
                for node in pending:
                    if "cat" in node and node not in used:
                        self._rewriter.keep(node, surroundings)
            if not any(freed):
                return

    def may_apply(self, node: Node, phase: str) -> bool:
        if phase == DEFAULT:
            return True
        if "literal" in node:
            return False
        lines = self._lexicon.lines(node.get("reln", ""), node["cat"])
        if phase == IDIOM:
            candidates = self._matcher.lines(node) if lines.by_fixed_word else ()
            return node["cat"] == FORMULA or any(slot.names for line in candidates for slot in line.slots)
        return any(line.slots or line.conditions for line in lines.plain)

    def _choose(self, node: Node, surroundings: Surroundings, phase: str, used: set[Node]) -> Match | None:
        """Heads come first, so a word that a head's line has taken is not translated again."""
        if node in used or "literal" in node:
            return None
        self._trace.steps["transfer"] += 1
        matches = self._matcher.ranked(node, surroundings)
        matches = [match for match in matches if not (match.fixed and any(f.node in used for f in match.fixed))]
        if not matches or phase not in (DEFAULT, phase_of(matches[0])):
            return None
        best = matches[0]
        for filler in best.fixed:
            used.update((filler.node, filler.holder))
        for filler in best.bound.values():
            if filler.holder is not filler.node:
                used.add(filler.holder)
        if self._trace.events is not None:
            for match in matches:
                self._trace.fired(match.line.source, node.get("span", ()), match.describe(), chosen=match is best)
        return best
