"""Finds the content word that begins at an atom: the longest that a lexicon layer knows."""

from __future__ import annotations

from typing import NamedTuple

from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.lexicon import Lexicon, Word
from sltrans.lexicon.line import PREDICATES
from sltrans.lexicon.romaji import Romaniser
from sltrans.morphology.atoms import Atom
from sltrans.resources import Resources
from sltrans.tables import Table

_LONGEST = 8  # atoms in a word of ours
_LONGEST_COMPOUND = 4  # and in one of JMdict's
_KEPT_MARKS = frozenset(
    "wh pronoun adverbial name front degree mid private honorific humble stative past future habit perfect now many "
    "classifier preposition bare unique negative-polarity comparative superlative inner vocative".split()
)


class Found(NamedTuple):
    node: Node
    end: int  # the position of the next atom


class WordFinder:
    def __init__(self, resources: Resources, lexicon: Lexicon, stem_endings: list[tuple[str, str]]) -> None:
        self._lexicon, self._stem_endings = lexicon, stem_endings
        self._parts = Table(resources.lines("rules/analysis", "parts.table"))
        self._romaniser = Romaniser(resources)
        self._verbal = lexicon.notation.japanese["verbal"][0]
        self._honorific = lexicon.notation.japanese["honorific"]

    def find(self, atoms: list[Atom], start: int, *, first: bool = False, counted: bool = False) -> Found:
        """`first` says that a clause may begin here; `counted` that a number came before."""
        context = ["first"] * first + ["counted"] * counted
        atom = atoms[start]
        found = self._longest_of_ours(atoms, start, context)
        if "prefix" in atom.tags and atom.text in self._honorific and start + 1 < len(atoms):
            bare = self.find(atoms, start + 1)
            if found is None or found.end < bare.end or (found.end == bare.end and bare.node["cat"] == "verb"):
                bare.node["span"] = (atom.start, bare.node["span"][1])
                add_marks(bare.node, "respected")
                return bare
        if "protected" in atom.tags and found is None:
            return Found(self._literal(atom), start + 1)
        found = self._longest_in_dictionary(atoms, start, found.end if found else start + 1, context) or found
        found = found or self._single(atoms, start, context)
        return self._as_verb(atoms, start, found) or found

    def _candidate_parts(self, atoms: list[Atom], end: int, context: list[str]) -> tuple[str, ...]:
        following = [*atoms[end].tags, atoms[end].sound] if end < len(atoms) else ["end"]
        return self._parts.outcome([*atoms[end - 1].tags, *context, *[f"next:{tag}" for tag in following]])

    def _longest_of_ours(self, atoms: list[Atom], start: int, context: list[str]) -> Found | None:
        """Words of several atoms, and any that the tokeniser protected."""
        spellings = self._lexicon.spellings(atoms[start].surface[:1])
        if not spellings:
            return None
        best, before = None, ""
        for end in range(start + 1, min(start + _LONGEST, len(atoms)) + 1):
            last = atoms[end - 1]
            if "comma" in last.tags:
                break
            if end > start + 1 or "protected" in last.tags:
                for spelling in (before + last.surface, before + last.text):
                    if spelling in spellings and (word := self._own_word(spelling, atoms, start, end, context)):
                        best = (word, spelling, end)
            before += last.surface
        return Found(self._node(best[0], atoms[start : best[2]], best[1]), best[2]) if best else None

    def _own_word(self, spelling: str, atoms: list[Atom], start: int, end: int, context: list[str]) -> Word | None:
        last = atoms[end - 1]
        parts = [part for part, _, _ in self._lexicon.spellings(spelling[0])[spelling]]
        as_written = spelling.endswith(last.surface)
        stays_whole = "inflects" in last.tags and end < len(atoms) and "aux" in atoms[end].tags
        for part in (*self._candidate_parts(atoms, end, context), *parts):
            if part not in parts or (part == "conj" and "first" not in context):
                continue
            if part == "counter" and "counted" not in context:
                continue
            conjugates = part == "verb" or (part == "adj" and "inflects" in last.tags)
            if (part in last.tags and spelling.endswith(last.text)) if conjugates else as_written and not stays_whole:
                return self._lexicon.word(spelling, part)
        return None

    def _longest_in_dictionary(self, atoms: list[Atom], start: int, longer_than: int, context: list[str]) -> Found | None:
        for end in range(min(start + _LONGEST_COMPOUND, len(atoms)), longer_than, -1):
            run = atoms[start:end]
            if not (_is_compound(run) or self._is_expression(atoms, start, end)):
                continue
            spelling = "".join(atom.surface for atom in run[:-1]) + run[-1].text
            parts = {part for headword in self._lexicon.dictionary.find(spelling) for part in headword.parts}
            if not parts or ("suffix" in run[-1].tags and self._is_left_to_endings(run)):
                continue
            for part in self._candidate_parts(atoms, end, context):
                if part in parts and (word := self._lexicon.word(spelling, part)):
                    return Found(self._node(word, run, spelling), end)
        return None

    def _is_left_to_endings(self, run: list[Atom]) -> bool:
        return "name" in run[0].tags and bool(self._lexicon.units(run[-1].sound))

    def _is_expression(self, atoms: list[Atom], start: int, end: int) -> bool:
        """An unmodified noun, a particle and a predicate, for which we have no collocation."""
        if end - start != 3 or "noun" not in atoms[start].tags or "case" not in atoms[start + 1].tags:
            return False
        head = atoms[end - 1]
        part = next((part for part in PREDICATES if part in head.tags), "")
        before = atoms[start - 1] if start else None
        if not part or "made" in head.tags or "pronoun" in atoms[start].tags:
            return False
        if before and (before.tags & {"det", "attributive", "noun"} or before.sound in self._adnominal):
            return False
        word = self._lexicon.word(head.text, part, head.reading, head.token.lemma)
        return word is None or atoms[start].text not in self._lexicon.lines(word.name, part).by_fixed_word

    @property
    def _adnominal(self) -> tuple[str, ...]:
        return self._lexicon.notation.japanese["adnominal"]

    def _single(self, atoms: list[Atom], start: int, context: list[str]) -> Found:
        atom = atoms[start]
        if "deverbal" in atom.tags and (verb := self._verb_of_stem(atom.surface)):
            return Found(self._node(verb, [atom], verb.name), start + 1)
        lemma, best = atom.token.lemma, None
        parts = self._candidate_parts(atoms, start + 1, context)
        own_parts = [part for part, _, _ in self._lexicon.spellings(atom.text[0]).get(atom.text, ())]
        others = [] if "inflects" in atom.tags else [p for p in own_parts if p in ("noun", "adv", "det", "conj")]
        for part in (*parts, *others):
            word = self._lexicon.word(atom.text, part, atom.reading, lemma)
            if word is not None and word.layer >= 0:
                best = word
                break
            best = best or word
        if best is None and lemma and lemma != atom.text and "name" not in atom.tags and "made" not in atom.tags:
            best = next(filter(None, (self._lexicon.word(lemma, part, atom.reading) for part in parts)), None)
        if "name" in atom.tags and (best is None or ("person" in atom.tags and not self._is_term(best, atoms, start))):
            return Found(self._name(atom), start + 1)
        return Found(self._node(best, [atom], atom.text) if best else self._unknown(atom), start + 1)

    @staticmethod
    def _is_term(word: Word, atoms: list[Atom], start: int) -> bool:
        """The tagger takes many plain nouns for names; a title after one settles it."""
        titled = start + 1 < len(atoms) and not atoms[start + 1].tags.isdisjoint({"suffix", "name"})
        return word.layer > 0 or (word.layer == 0 and not titled and len(atoms[start].text) > 1)

    def _verb_of_stem(self, stem: str) -> Word | None:
        spellings = (stem.removesuffix(old) + new for old, new in self._stem_endings if stem.endswith(old))
        return next(filter(None, (self._lexicon.word(spelling, "verb") for spelling in spellings)), None)

    def _as_verb(self, atoms: list[Atom], start: int, found: Found) -> Found | None:
        """A verbal noun is a verb before する. Elsewhere it notes its verb, for the light verb rules."""
        node, last = found.node, atoms[found.end - 1]
        fused = found.end < len(atoms) and atoms[found.end].sound == self._verbal
        if "inflects" in last.tags or "literal" in node or not (fused or "verbal" in last.tags):
            return None
        spelling = node["text"]
        verb = self._lexicon.word(spelling, "verb", last.reading, last.token.lemma, self._verbal)
        if verb is not None and fused:
            return Found(self._node(verb, atoms[start : found.end + 1], spelling + self._verbal), found.end + 1)
        if verb is not None:
            node["verb"] = verb.name
        return None

    def _node(self, word: Word, atoms: list[Atom], spelling: str) -> Node:
        text = "".join(atom.surface for atom in atoms)
        node = Node(reln=word.name, cat=word.cat, text=text, span=(atoms[0].start, atoms[-1].end))
        node.update(word.features)
        if spelling != word.name:
            node["base"] = spelling
        noun_class = word.noun_class or ("area" if "area" in atoms[-1].tags else "")
        if noun_class:
            node["class"] = noun_class
        add_marks(node, *(word.marks & _KEPT_MARKS), *(atoms[-1].tags & {"name", "one-step"}))
        return node

    def _literal(self, atom: Atom) -> Node:
        token = atom.token
        node = self._verbatim(atom, token.english or token.surface, "number" if "number" in atom.tags else "noun")
        if token.noun_class == "ordinal":
            add_marks(node, "ordinal")
        elif token.noun_class:
            node["class"] = token.noun_class
        elif node["cat"] == "noun":
            add_marks(node, "name")
        return node

    def _name(self, atom: Atom) -> Node:
        english = self._lexicon.dictionary.foreign_name(atom.surface) or self._romanised(atom).title()
        node = self._verbatim(atom, english, "noun")
        node["class"] = "person" if "person" in atom.tags else "area" if "area" in atom.tags else "organisation"
        add_marks(node, "name")
        return node

    def _unknown(self, atom: Atom) -> Node:
        if name := self._lexicon.dictionary.foreign_name(atom.surface):
            node = self._verbatim(atom, name, "noun")
            add_marks(node, "name")
            return node
        node = self._verbatim(atom, self._romanised(atom), next((p for p in PREDICATES if p in atom.tags), "noun"))
        node["unknown"] = "+"
        return node

    def _romanised(self, atom: Atom) -> str:
        return self._romaniser.romanise(atom.reading) or atom.surface

    @staticmethod
    def _verbatim(atom: Atom, english: str, cat: str) -> Node:
        return Node(reln=atom.text, cat=cat, text=atom.surface, literal=english, span=(atom.start, atom.end))


def _is_compound(run: list[Atom]) -> bool:
    for atom in run[:-1]:
        if "content" not in atom.tags or "protected" in atom.tags or ("inflects" in atom.tags and "bound" not in atom.tags):
            return False
    return "content" in run[-1].tags and "protected" not in run[-1].tags
