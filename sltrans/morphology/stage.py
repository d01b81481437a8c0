"""The morph stage: sentences of phrases, each a word with its functional units."""

from __future__ import annotations

from sltrans.fs.node import Node, append
from sltrans.lexicon.lexicon import Lexicon
from sltrans.morphology.atoms import Atom, Atomiser
from sltrans.morphology.bunsetsu import BunsetsuCutter
from sltrans.morphology.disfluencies import fluent
from sltrans.morphology.homographs import Homographs
from sltrans.morphology.loanwords import with_compounds_cut, with_letters_joined, with_native_spellings
from sltrans.morphology.phrases import Phraser, Step, phrase_of
from sltrans.morphology.recutting import with_nouns_parted, with_verbs_parted
from sltrans.morphology.tokeniser import Tokeniser
from sltrans.morphology.tokens import TokenisedSentence
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import Chunk, Sentence, Turn


class MorphStage:
    def __init__(
        self, resources: Resources, tokeniser: Tokeniser, atomiser: Atomiser, lexicon: Lexicon, trace: Trace
    ) -> None:
        self._tokeniser, self._atomiser, self._trace = tokeniser, atomiser, trace
        self._phraser = Phraser(resources, lexicon, atomiser.stem_endings)
        self._lexicon, self._homographs = lexicon, Homographs(resources, lexicon)
        self._cutter = BunsetsuCutter(resources)
        self._japanese = lexicon.notation.japanese
        tokeniser.keep_whole(lexicon.user_spellings())

    def run(self, turn: Turn) -> None:
        turn.sentences = [self._sentence(sentence, turn) for sentence in self._tokeniser.sentences(turn.ja)]

    def _sentence(self, sentence: TokenisedSentence, turn: Turn) -> Sentence:
        asked = "?" in sentence.stop
        tokens = with_letters_joined(sentence.tokens, self._tokeniser.tagger)
        tokens = with_native_spellings(with_compounds_cut(tokens, self._lexicon), self._lexicon)
        tokens = with_verbs_parted(tokens, self._tokeniser.tagger, self._lexicon)
        tokens = with_nouns_parted(tokens, self._tokeniser.tagger, self._lexicon)
        atoms = fluent(self._atomiser.atoms(tokens, asked), self._japanese)
        self._homographs.settle(atoms)
        self._trace.steps["morph"] += len(atoms)
        steps = self._phraser.path(atoms, asked)
        phrases = self._phrases(atoms, steps, turn)
        frame = Node({f: text for f in ("stop", "before", "after") if (text := getattr(sentence, f))})
        for start, end, opening, closing, _, stop in sentence.enclosures:
            append(frame, "enclosures", Node(span=(start, end), opening=opening, closing=closing, stop=stop))
        fs = Node(frame=frame)
        append(fs, "phrases", *phrases)
        return Sentence(sentence.start, sentence.end, fs, self._bunsetsu(atoms, steps, sentence))

    def _phrases(self, atoms: list[Atom], steps: list[Step], turn: Turn) -> list[Node]:
        phrases: list[Node] = []
        for step, following in zip(steps, [*(step.start for step in steps[1:]), len(atoms)], strict=False):
            atom = atoms[step.start]
            if step.word is not None:
                phrases.append(phrase_of(step, step.word, atoms, self._japanese["copula"]))
            elif atom.tags.isdisjoint(("final", "case")):
                turn.warn(f"no construction for {turn.ja[atom.start : atom.end] or atom.text}")
            for line, unit in zip(step.ending.lines, step.ending.units, strict=True):
                self._trace.fired(line.source, unit["span"], unit["unit"])
            if phrases:
                swallowed = "comma" in atoms[step.ending.end - 1].tags  # by a construction that ends in one
                for mark in atoms[step.ending.end - swallowed : following]:
                    phrases[-1]["comma" if "comma" in mark.tags else "symbol"] = mark.token.english or "+"
                phrases[-1]["span"] = (phrases[-1]["span"][0], atoms[following - 1].end)
        return phrases

    def _bunsetsu(self, atoms: list[Atom], steps: list[Step], sentence: TokenisedSentence) -> list[Chunk]:
        """An opening quotation mark belongs to the phrase after it."""
        quoted = {enclosure.start for enclosure in sentence.enclosures if enclosure.is_quote}
        phrases = (atoms[step.start : step.ending.end] for step in steps if step.word is not None)
        starts = [start - (start in quoted) for phrase in phrases for start in self._cutter.starts(phrase)]
        return [Chunk(start, following) for start, following in zip(starts, [*starts[1:], sentence.end], strict=False)]
