"""The content words that may begin at an atom, from every layer of the lexicon."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from sltrans.fs.node import add_marks
from sltrans.lexicon.jmdict import Headword
from sltrans.lexicon.kana import to_katakana
from sltrans.lexicon.lexicon import Lexicon, Word
from sltrans.lexicon.line import PREDICATES
from sltrans.morphology.atoms import Atom
from sltrans.morphology.names import NameReader
from sltrans.morphology.nodes import Found, literal_node, word_node
from sltrans.resources import Resources
from sltrans.tables import Table

_LONGEST = 12  # atoms in a word of ours
_LONGEST_COMPOUND = 4  # and in one of JMdict's
_NOUN_REACH = 3  # atoms between the start of a collocation and its verb
_SHORTEST_IN_KANA = 3
_SHORTEST_RESPELLED = 4  # kana that spell, over several tokens, a word that is usually in kanji
_INSERTED = frozenset(["made", "stem", "verb"])


class WordFinder:
    def __init__(self, resources: Resources, lexicon: Lexicon, stem_endings: list[tuple[str, str]]) -> None:
        self._lexicon, self._stem_endings = lexicon, stem_endings
        self._parts = Table(resources.lines("rules/analysis", "parts.table"))
        self._next_bits, self._end_bits = lru_cache(5_000)(self._bits_as_next), self._parts.bits(["next:end"])
        self._names = NameReader(resources, lexicon)
        self._verbal = lexicon.notation.japanese["verbal"][0]
        self._honorific = lexicon.notation.japanese["honorific"]
        self._predicating = lexicon.notation.japanese["predicating"]
        self._adnominal = lexicon.notation.japanese["adnominal"]

    def candidates(self, atoms: list[Atom], start: int, context: tuple[str, ...] = ()) -> list[Found]:
        """`context` may hold `first` (a clause may begin here), `counted`, `modified` and `kana`."""
        atom = atoms[start]
        found = list(self._ours(atoms, start, context))
        honorific = "prefix" in atom.tags and atom.text in self._honorific and "respected" not in context
        if honorific and start + 1 < len(atoms) and "content" in atoms[start + 1].tags:
            for bare in self.candidates(atoms, start + 1, ("respected",)):
                bare.node["span"] = (atom.start, bare.node["span"][1])
                add_marks(bare.node, "respected")
                found.append(bare)
            return found
        if "protected" in atom.tags:
            found.append(Found(literal_node(atom), start + 1, "literal"))
        else:
            found += self._in_dictionary(atoms, start, found[-1].end if found else start + 1, context)
            found.append(self._single(atoms, start, context))
            found += filter(None, [self._names.foreign(atoms, start)])
        found += filter(None, [self._names.personal(atoms, start), self._names.company(atoms, start)])
        verbs = [verb for word in found if (verb := self._as_verb(atoms, start, word))]
        names = [name for word in found if (name := self._names.extended(atoms, start, word))]
        return [*verbs, *found, *names]

    def _candidate_parts(self, atoms: list[Atom], end: int, context: tuple[str, ...]) -> tuple[str, ...]:
        last = atoms[end - 1]
        following = self._next_bits(atoms[end].tags, atoms[end].sound) if end < len(atoms) else self._end_bits
        return self._parts.outcome((last.sound, *context), self._parts.known_bits(last.tags) | following)

    def _bits_as_next(self, tags: frozenset[str], sound: str) -> int:
        return self._parts.bits([f"next:{tag}" for tag in (*tags, sound)])

    def _ours(self, atoms: list[Atom], start: int, context: tuple[str, ...]) -> Iterator[Found]:
        """Words that are not simply one token in its base form. They are sought as typed, and in normal form."""
        first = atoms[start].token.surface[:1]
        spelled, begins_word = self._lexicon.spelled, self._lexicon.begins_word
        if start and not atoms[start - 1].typed and "made" in atoms[start].tags:
            return
        typed = normal = ""
        for end in range(start + 1, min(start + _LONGEST, len(atoms)) + 1):
            last = atoms[end - 1]
            if typed and "inflects" in last.tags:
                forms = (typed + last.text, typed + last.token.base, normal + last.text, normal + last.sound)
                for spelling in dict.fromkeys(forms):
                    words = spelled(spelling) if spelling[0] == first else ()
                    for part in {part for part, _, _ in words if part in last.tags}:
                        word = self._lexicon.word(spelling, part) if part in PREDICATES else None
                        if word is not None and self._is_usable(word, atoms[max(0, start - _LONGEST) : start]):
                            yield self._inflected(word, atoms, (start, end), spelling)
            if last.tags >= _INSERTED:  # A verb inserted for an ending to follow closes the word.
                break
            typed, normal = typed + last.typed, normal + last.surface
            is_new = end > start + 1 or "protected" in last.tags or "inflects" in last.tags
            if last.typed and is_new and typed[0] == first and spelled(typed):
                for word in self._uninflected(typed, atoms, end, context):
                    yield Found(word_node(word, atoms[start:end], typed), end, _origin(word))
            if typed and not (typed[0] == first and begins_word(typed) or normal[:1] == first and begins_word(normal)):
                break

    def _inflected(self, word: Word, atoms: list[Atom], span: tuple[int, int], spelling: str) -> Found:
        """A verb that has its honorific prefix built in, such as お邪魔する, takes the endings that follow one."""
        start, end = span
        node = word_node(word, atoms[start:end], spelling)
        if atoms[end - 1].tags >= _INSERTED and "prefix" in atoms[start].tags and "particle" not in atoms[end].tags:
            add_marks(node, "respected")
        return Found(node, end, _origin(word))

    def _is_usable(self, word: Word, before: list[Atom]) -> bool:
        """A head that only collocations have needs one of their fixed words."""
        lines = self._lexicon.lines(word.name, word.cat)
        return bool(lines.plain) or any(atom.text in lines.by_fixed_word for atom in before)

    def _uninflected(self, spelling: str, atoms: list[Atom], end: int, context: tuple[str, ...]) -> Iterator[Word]:
        parts = [part for part, _, _ in self._lexicon.spelled(spelling)]
        inflects = "inflects" in atoms[end - 1].tags and "plain" in atoms[end - 1].tags
        for part in dict.fromkeys((*self._candidate_parts(atoms, end, context), *parts)):
            if part not in parts or part == "verb" or (part == "adj" and inflects):
                continue
            if (part == "conj" and "first" not in context) or (part == "counter" and "counted" not in context):
                continue
            word = self._lexicon.word(spelling, part)
            if word and not (part == "noun" and self._needs_copula(word, atoms, end)):
                yield word

    def _needs_copula(self, word: Word, atoms: list[Atom], end: int) -> bool:
        """A case particle follows a noun whose every line is for a predicate: 休暇中に."""
        if end == len(atoms) or "case" not in atoms[end].tags or atoms[end].sound in self._predicating:
            return False
        lines = self._lexicon.lines(word.name, word.cat).plain
        return bool(lines) and all("if:predicate" in line.conditions for line in lines)

    def _in_dictionary(self, atoms: list[Atom], start: int, longer: int, context: tuple[str, ...]) -> Iterator[Found]:
        for end in range(min(start + _LONGEST_COMPOUND, len(atoms)), longer, -1):
            run = atoms[start:end]
            if _is_compound(run) or (end - start == 3 and self._is_expression(atoms, start, end)):
                spelling = "".join(atom.surface for atom in run[:-1]) + run[-1].text
                headwords = (
                    word for word in self._lexicon.dictionary.find(spelling) if _may_spell(spelling, run, word)
                )
                parts = {part for headword in headwords for part in headword.parts}
                for part in self._candidate_parts(atoms, end, context) if parts else ():
                    if part in parts and (word := self._lexicon.word(spelling, part)):
                        yield Found(word_node(word, run, spelling), end, "dictionary")
                        break
            if "kana" in context and run[-1].typed:
                yield from self._in_kana(run, end)

    def _in_kana(self, run: list[Atom], end: int) -> Iterator[Found]:
        """The tagger cuts up nouns that are usually in kanji."""
        spelling = "".join(atom.typed for atom in run)
        if len(spelling) < _SHORTEST_IN_KANA:
            return
        for headword in self._lexicon.dictionary.find(spelling) or self._lexicon.dictionary.find(to_katakana(spelling)):
            word = self._lexicon.word(headword.spellings[0], "noun", spelling)
            if word is not None and word.layer >= 0:
                yield Found(word_node(word, run, headword.spellings[0]), end, "respelled")
                return

    def _is_expression(self, atoms: list[Atom], start: int, end: int) -> bool:
        """An unmodified noun, a particle and a predicate, for which we have no collocation."""
        if "noun" not in atoms[start].tags or "case" not in atoms[start + 1].tags:
            return False
        head = atoms[end - 1]
        part = next((part for part in PREDICATES if part in head.tags), "")
        before = atoms[start - 1] if start else None
        if not part or "made" in head.tags or "pronoun" in atoms[start].tags:
            return False
        if before and (before.tags & {"det", "attributive", "noun"} or before.sound in self._adnominal):
            return False
        word = self._lexicon.word(head.text, part, head.reading, head.token.lemma)
        return word is None or self._collocating(atoms, end - 1, word) is None

    def _collocating(self, atoms: list[Atom], position: int, chosen: Word) -> Word | None:
        """Of the predicates spelled so, one that has a collocation with the noun before: お腹が空く is すく."""
        nouns = [atom.text for atom in atoms[max(0, position - _NOUN_REACH) : position] if "noun" in atom.tags][-1:]
        others = (word.name for word in self._lexicon.dictionary.find(atoms[position].text) if chosen.cat in word.parts)
        for name in (chosen.name, *others) if nouns else ():
            if nouns[0] in self._lexicon.lines(name, chosen.cat).by_fixed_word:
                return chosen if name == chosen.name else self._lexicon.named(name, chosen.cat)
        return None

    def _single(self, atoms: list[Atom], start: int, context: tuple[str, ...]) -> Found:
        atom = atoms[start]
        if "deverbal" in atom.tags and (verb := self._verb_of_stem(atom.surface)):
            return Found(word_node(verb, [atom], verb.name), start + 1, _origin(verb))
        lemma, best = atom.token.lemma, None
        parts = self._candidate_parts(atoms, start + 1, context)
        own_parts = [part for part, _, _ in self._lexicon.spelled(atom.text)]
        others = [] if "inflects" in atom.tags else [p for p in own_parts if p in ("noun", "adv", "det", "conj")]
        if "first" in context and "conj" in own_parts and ("conj" in parts or _before_a_comma(atoms, start)):
            parts = ("conj", *parts)
        needs_noun = start + 1 < len(atoms) and "noun" in atom.tags and "case" in atoms[start + 1].tags
        for part in (*parts, *others):
            word = self._lexicon.word(atom.text, part, atom.reading, lemma)
            if word is not None and word.layer >= 0 and not (needs_noun and best and part in ("conj", "det")):
                best = word
                break
            best = best or word
        if best is None and lemma and lemma != atom.text and "name" not in atom.tags and "made" not in atom.tags:
            best = next(filter(None, (self._lexicon.word(lemma, part, atom.reading) for part in parts)), None)
        if "name" in atom.tags and (best is None or ("person" in atom.tags and not _is_term(best, atoms, start))):
            return Found(self._names.name(atom), start + 1, "literal")
        if best is None:
            node = self._names.unknown(atoms, start)
            return Found(node, start + 1, "unknown" if "unknown" in node else "literal")
        if best.cat == "verb" and (collocating := self._collocating(atoms, start, best)):
            return Found(word_node(collocating, [atom], atom.text), start + 1, _origin(collocating))
        node = word_node(best, [atom], atom.text)
        if best.cat == "verb" and max(atom.text) < "\u30a0" and (names := self._homophones(atom.text, best.name)):
            node["homophones"] = names
        return Found(node, start + 1, _origin(best))

    def _homophones(self, kana: str, chosen: str) -> tuple[str, ...]:
        """A verb in kana keeps its other readings, for case analysis to choose among."""
        names = (word.name for word in self._lexicon.dictionary.find(kana) if word.commonness and word.name != chosen)
        return tuple(name for name in names if any(self._lexicon.lines(name, "verb")))

    def _verb_of_stem(self, stem: str) -> Word | None:
        spellings = (stem.removesuffix(old) + new for old, new in self._stem_endings if stem.endswith(old))
        verb = next(filter(None, (self._lexicon.word(spelling, "verb") for spelling in spellings)), None)
        return verb or self._lexicon.word(stem, "verb", suffix=self._verbal)

    def _as_verb(self, atoms: list[Atom], start: int, found: Found) -> Found | None:
        """A verbal noun is a verb before する, and may be one before a pause. As a noun it notes its verb."""
        node, last = found.node, atoms[found.end - 1]
        following = atoms[found.end] if found.end < len(atoms) else None
        fused = following is not None and following.sound == self._verbal
        if (
            "inflects" in last.tags
            or "literal" in node
            or "function" in last.tags
            or not (fused or "verbal" in last.tags)
        ):
            return None
        spelling = node["text"]
        verb = self._lexicon.word(spelling, "verb", last.reading, last.token.lemma, self._verbal)
        if verb is None or (
            node["cat"] != "noun" and "verbal" not in last.tags and verb.name != spelling + self._verbal
        ):
            return None
        if fused:
            run = atoms[start : found.end + 1]
            return Found(word_node(verb, run, spelling + self._verbal), found.end + 1, _origin(verb))
        node["verb"] = verb.name
        if following is None or "comma" in following.tags:
            return Found(word_node(verb, atoms[start : found.end], spelling + self._verbal), found.end, "clipped")
        return None


def _origin(word: Word) -> str:
    return "term" if word.layer > 0 else "ours" if word.layer == 0 else "dictionary"


def _is_term(word: Word, atoms: list[Atom], start: int) -> bool:
    """The tagger takes many plain nouns for names; a title after one settles it."""
    titled = start + 1 < len(atoms) and not atoms[start + 1].tags.isdisjoint({"suffix", "name"})
    is_open = not titled and "certain" not in atoms[start].tags
    return word.layer > 0 or (word.layer == 0 and is_open and len(atoms[start].text) > 1)


def _may_spell(spelling: str, run: list[Atom], word: Headword) -> bool:
    """Short runs of hiragana sound like some word in kanji by chance: はい and そう are not 配送."""
    if max(spelling) > "\u30a0" or word.usually_kana:
        return True
    is_long = len(spelling) >= _SHORTEST_RESPELLED
    return is_long and bool(word.commonness) and all(atom.tags.isdisjoint(("interjection", "adv")) for atom in run)


def _is_compound(run: list[Atom]) -> bool:
    for atom in run[:-1]:
        if (
            "content" not in atom.tags
            or "protected" in atom.tags
            or ("inflects" in atom.tags and "bound" not in atom.tags)
        ):
            return False
    return "content" in run[-1].tags and "protected" not in run[-1].tags and bool(run[0].typed)


def _before_a_comma(atoms: list[Atom], position: int) -> bool:
    return position + 1 < len(atoms) and "comma" in atoms[position + 1].tags
