"""The generate stage."""

from __future__ import annotations

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from sltrans.fs.node import Node, walk
from sltrans.generation.added_words import Stop
from sltrans.generation.doubts import Doubts
from sltrans.generation.fidelity import check_fidelity, pairs
from sltrans.generation.generator import Generated, Generator, load_network
from sltrans.generation.preparation import Semantics
from sltrans.generation.punctuation import final_stop, punctuate
from sltrans.generation.realiser import Realisation
from sltrans.generation.spelling import Speller, Token
from sltrans.lexicon.lexicon import Lexicon
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import EnglishWord, Sentence, Turn

_FLUENCY = 0.35  # the n-gram model's weight against the entries'
_WIDTH = 3
_REMEMBERED = 1 << 14


class Rendering(NamedTuple):
    score: float
    text: str


class GenerateStage:
    def __init__(self, resources: Resources, lexicon: Lexicon, trace: Trace) -> None:
        self._trace = trace
        words = lexicon.english_words
        self.generator = Generator(load_network(resources, "english"), words.inflect, lexicon.english_entries)
        self._speller = Speller(resources, words.begins_with_vowel_sound)
        self._doubts = Doubts(resources)
        self._ngrams = lexicon.ngrams
        self._association = lru_cache(_REMEMBERED)(self._associate)

    def run(self, turn: Turn, nbest: int = 1) -> None:
        """Sets the turn's translation and its status, and with `nbest` above 1 that many alternatives, best first."""
        best = [Rendering(0, "")]
        for sentence in turn.sentences:
            endings = self._render(turn, sentence, nbest)
            joined = [Rendering(a.score + b.score, f"{a.text} {b.text}".strip(" ")) for a in best for b in endings]
            best = sorted(joined, key=lambda rendering: -rendering.score)[: max(1, nbest)]
        turn.translation = best[0].text
        if turn.sentences and not turn.translation and turn.ja.strip():
            turn.translation = "..."
            turn.warn("no word of the turn has any English")
        turn.scores = {rendering.text: rendering.score for rendering in reversed(best)}
        turn.alternatives = list(dict.fromkeys(r.text or turn.translation for r in best)) if nbest > 1 else []

    def best(self, root: Node) -> Generated:
        """The search that `run` makes for one sentence."""
        return self.generator.generate(root, _WIDTH, self._association)

    def _associate(self, before: str, previous: str, word: str) -> float:
        before, previous = self._speller.article(before, previous), self._speller.article(previous, word)
        return _FLUENCY * self._ngrams.fit(before.lower(), previous.lower(), word.lower())

    def _render(self, turn: Turn, sentence: Sentence, nbest: int) -> list[Rendering]:
        fs = sentence.fs
        frame = fs["frame"] if type(fs.get("frame")) is Node else Node()
        before, after = frame.get("before", ""), frame.get("after", "")
        if type(fs.get("sem")) is not Node:
            return [Rendering(0, f"{before}{after}")]
        generated = self._generate(turn, fs["sem"], _WIDTH)
        best, semantics = generated.realisations[0], generated.semantics
        check_fidelity(turn, fs, semantics, best, self._speller.negation)
        if doubt := self._doubts.warning(semantics.nodes):
            turn.warn(doubt)
        self._record(best)
        tokens = self._finish(turn, frame, semantics, best)
        sentence.words = [EnglishWord(_printed(token), _span(token.node), token.node) for token in tokens]
        sentence.tree = semantics.root
        found = {" ".join(word.text for word in sentence.words): 0.0}
        if nbest > 1:  # A second, wider search, so that the translation does not depend on `nbest`.
            wider = self._generate(turn, fs["sem"], _WIDTH + nbest)
            for realisation in wider.realisations:
                text = " ".join(map(_printed, self._finish(turn, frame, wider.semantics, realisation)))
                found.setdefault(text, min(0.0, realisation.score - best.score))
        return [Rendering(score, f"{before}{text}{after}") for text, score in found.items()]

    def _generate(self, turn: Turn, root: Node, width: int) -> Generated:
        try:
            generated = self.generator.generate(root, width, self._association)
        except RecursionError:
            turn.warn("the sentence is nested too deeply, so its words are only listed")
            words = [Node({f: v for f, v in n.items() if type(v) not in (Node, list)}) for n in walk(root)]
            listed = [Node(word, fragment="+") for word in words if "span" in word]
            generated = self.generator.generate(Node(entries=("bare -",), links=listed), 1)
        self._trace.steps["generate"] += generated.steps
        return generated

    def _finish(self, turn: Turn, frame: Node, semantics: Semantics, realisation: Realisation) -> list[Token]:
        tokens = [
            Token(word, node, "literal" in node and _was_typed(word, turn.ja))
            for word, node in zip(realisation.words, realisation.origins, strict=True)
        ]
        default = tokens[-1].text if tokens and isinstance(tokens[-1].text, Stop) else ""
        root = semantics.root
        content = root["obje"] if semantics.is_a(root, "force") and "obje" in root else root
        stop = final_stop(root, default or ".", frame, semantics.is_a(content, "sentential"))
        subjects = {
            n[layout.word.entry.subject] for n, layout in realisation.uses if layout and layout.word.entry.subject in n
        }
        tokens = self._speller.spell(tokens, subjects)
        spans = _inherited_spans(semantics) if "enclosures" in frame else {}
        return punctuate(tokens[:-1] if default else tokens, stop, frame, spans)

    def _record(self, realisation: Realisation) -> None:
        if self._trace.events is None:
            return
        for node, layout in realisation.uses:
            if layout is not None:
                for source in layout.word.sources:
                    self._trace.fired(source, _span(node), layout.word.entry.reln or layout.word.entry.type)
                for rule in (self.generator.grammar.rules[number] for number in layout.plan.rules):
                    if any(daughter.kind not in ("head", "part") for daughter in rule.daughters):
                        self._trace.fired(rule.source, _span(node), rule.name)


def _was_typed(word: str, japanese: str) -> bool:
    return word in japanese or word in unicodedata.normalize("NFKC", japanese)


def _printed(token: Token) -> str:
    return f"{token.opening}{token.text}{token.closing}"


def _span(node: Node) -> tuple[int, ...]:
    spans = pairs(node.get("span"))
    return spans[0] if spans else ()


def _inherited_spans(semantics: Semantics) -> dict[Node, tuple[int, ...]]:
    """A supplied word lies where its head does."""
    spans = {node: _span(node) for node in semantics.nodes}
    for node in semantics.nodes:
        for dependent in semantics.dependents(node):
            spans[dependent] = spans.get(dependent) or spans[node]
    return spans
