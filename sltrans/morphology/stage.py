"""The morph stage: sentences of phrases, each a word with its functional units."""

from __future__ import annotations

from sltrans.fs.node import Node, add_marks, append
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import FORMULA, Line
from sltrans.morphology.atoms import Atom, Atomiser
from sltrans.morphology.endings import ADJECTIVAL_NOUN, CLOSED, NOUN, EndingReader, Hosts, hosts_after
from sltrans.morphology.tokeniser import Tokeniser
from sltrans.morphology.tokens import TokenisedSentence
from sltrans.morphology.words import Found, WordFinder
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import Chunk, Sentence, Turn


class MorphStage:
    def __init__(
        self, resources: Resources, tokeniser: Tokeniser, atomiser: Atomiser, lexicon: Lexicon, trace: Trace
    ) -> None:
        self._tokeniser, self._atomiser, self._lexicon, self._trace = tokeniser, atomiser, lexicon, trace
        self._words = WordFinder(resources, lexicon, atomiser.stem_endings)
        self._endings = EndingReader(lexicon, trace)
        self._japanese = lexicon.notation.japanese

    def run(self, turn: Turn) -> None:
        turn.sentences = [self._sentence(sentence, turn) for sentence in self._tokeniser.sentences(turn.ja)]

    def _sentence(self, sentence: TokenisedSentence, turn: Turn) -> Sentence:
        atoms = self._atomiser.atoms(sentence.tokens)
        self._trace.steps["morph"] += len(atoms)
        phrases = self._phrases(atoms, "?" in sentence.stop, turn)
        frame = Node({f: text for f in ("stop", "before", "after") if (text := getattr(sentence, f))})
        for start, end, opening, closing, _, stop in sentence.enclosures:
            append(frame, "enclosures", Node(span=(start, end), opening=opening, closing=closing, stop=stop))
        fs = Node(frame=frame)
        append(fs, "phrases", *phrases)
        return Sentence(sentence.start, sentence.end, fs, _bunsetsu(phrases, sentence.end))

    def _phrases(self, atoms: list[Atom], asked: bool, turn: Turn) -> list[Node]:
        phrases: list[Node] = []
        position = 0
        while position < len(atoms):
            atom = atoms[position]
            previous = phrases[-1] if phrases else None
            if "comma" in atom.tags or "symbol" in atom.tags:
                if previous is not None:
                    previous["comma" if "comma" in atom.tags else "symbol"] = atom.token.english or "+"
                    previous["span"] = (previous["span"][0], atom.end)
                position += 1
                continue
            first = _opens_clause(previous)
            found = self._formula(atoms, position, first, asked) or self._word(atoms, position, first)
            if "function" in atom.tags and found.node["cat"] != FORMULA and found.end == position + 1:
                found = self._stray(atoms, position, previous, found, turn)
            if found.node:
                found = self._phrase(atoms, position, found, asked)
                phrases.append(found.node)
            position = found.end
        return phrases

    def _stray(self, atoms: list[Atom], position: int, previous: Node | None, found: Found, turn: Turn) -> Found:
        """A function word that no construction took. At the start it may be a connective; elsewhere it is left out."""
        atom = atoms[position]
        connective = self._lexicon.word(atom.surface, "conj") if _opens_clause(previous) else None
        if connective is not None and connective.layer >= 0:
            return Found(Node(reln=connective.name, cat="conj", span=(atom.start, atom.end)), found.end)
        if atom.tags.isdisjoint(("final", "case", "made")):
            turn.warn(f"no construction for {turn.ja[atom.start : atom.end] or atom.text}")
        if previous is not None:
            previous["span"] = (previous["span"][0], atom.end)
        return Found(Node(), found.end)

    def _word(self, atoms: list[Atom], position: int, first: bool) -> Found:
        found = self._words.find(atoms, position, first=first)
        follows = atoms[found.end].tags if found.end < len(atoms) else frozenset()
        if found.node["cat"] == "number" and "noun" in follows and "protected" not in follows:
            counter = self._words.find(atoms, found.end, counted=True)
            if counter.node["cat"] in ("counter", "noun"):
                counter.node["count"] = found.node
                return counter
        return found

    def _phrase(self, atoms: list[Atom], start: int, found: Found, asked: bool) -> Found:
        word = found.node
        hosts = _hosts(word, atoms[found.end - 1])
        units, end = self._endings.read(word, atoms, found.end, hosts, asked)
        if asked and end == len(atoms) and word["cat"] != FORMULA and (spoken := self._with_question_particle(atoms)):
            longer, reached = self._endings.read(word, spoken, found.end, hosts, asked)
            units = longer if reached == len(spoken) else units
        last = atoms[end - 1]
        phrase = Node(word=word, span=(atoms[start].start, last.end))
        append(phrase, "units", *units)
        if "inflects" in last.tags:
            attributive = "attributive" in last.tags and last.sound in self._japanese["copula"]
            phrase["form"] = "bound" if "bound" in last.tags else "attributive" if attributive else "plain"
        add_marks(word, *(mark for atom in atoms[start:end] for mark in atom.marks))
        return Found(phrase, end)

    def _with_question_particle(self, atoms: list[Atom]) -> list[Atom]:
        """The atoms as they would be had the question mark been spoken; none if it follows no predicate."""
        last, particle = atoms[-1], self._japanese["question"][0]
        if not {"inflects", "plain"} <= last.tags:
            return []
        tags = frozenset(["particle", "function", "final"])
        return [*atoms, Atom(particle, particle, "", particle, tags, last.end, last.end, last.token)]

    def _formula(self, atoms: list[Atom], start: int, first: bool, asked: bool) -> Found | None:
        if not first and "interjection" not in atoms[start].tags:
            return None
        best, name = None, ""
        for end in range(start + 1, len(atoms) + 1):
            if "comma" in atoms[end - 1].tags:
                break
            name += atoms[end - 1].reading
            if name not in self._lexicon.formula_beginnings:
                break
            after = end
            while after < len(atoms) and "final" in atoms[after].tags and atoms[after].sound in self._japanese["soft"]:
                after += 1
            following = atoms[after] if after < len(atoms) else None
            lines = self._lexicon.lines(name, FORMULA).plain
            lines = [line for line in lines if _fits(line, atoms[end - 1], following, asked)]
            if lines:
                best = (lines[0], end)
        if best is None:
            return None
        line, end = best
        node = Node(reln=line.name, cat=FORMULA, span=(atoms[start].start, atoms[end - 1].end))
        node["text"] = "".join(atom.surface for atom in atoms[start:end])
        add_marks(node, *line.marks - {"final"})
        return Found(node, end)


def _fits(line: Line, last: Atom, following: Atom | None, asked: bool) -> bool:
    """A formula is a whole clause. A question mark after it needs a line that expects one."""
    expects_question = "if:question" in line.conditions
    if following is None:
        if asked:
            return expects_question or "?" in line.english[0] or not last.tags.isdisjoint(("final", "interjection"))
        return not expects_question
    if expects_question or "final" in line.marks:
        return False
    stands_out = "interjection" in last.tags or "polite" in last.marks
    return "comma" in following.tags or (stands_out and "content" in following.tags)


def _opens_clause(previous: Node | None) -> bool:
    if previous is None or previous["word"]["cat"] in (FORMULA, "conj"):
        return True
    return "comma" in previous and not any(unit["unit"] == "case" for unit in previous.get("units", ())[-1:])


def _hosts(word: Node, last: Atom) -> Hosts:
    if word["cat"] in (FORMULA, "conj", "det", "prefix"):
        return CLOSED
    if word["cat"] in ("verb", "adj") and "inflects" in last.tags:
        hosts = hosts_after(last)
    else:
        hosts = {"verb": ("V:stem", "S:stem", "F"), "adj": ADJECTIVAL_NOUN}.get(word["cat"], NOUN)
    return ("V:hon", *hosts) if hosts[0] == "V:stem" and "respected" in word.get("marks", ()) else hosts


def _bunsetsu(phrases: list[Node], end: int) -> list[Chunk]:
    starts = [phrase["span"][0] for phrase in phrases]
    return [Chunk(start, following) for start, following in zip(starts, [*starts[1:], end], strict=False)]
