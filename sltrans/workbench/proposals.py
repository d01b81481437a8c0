"""Proposes lexicon lines from pairs of sentences: English that keeps a Japanese word company, and that we miss."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sltrans.errors import RuleError, Source
from sltrans.fs.node import Node, walk
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.word_lists import WordSets
from sltrans.translator import Translator
from sltrans.turn import Turn
from sltrans.workbench.wording import Wording

Phrase = tuple[str, ...]

_LONGEST = 4  # words in an English phrase
_LEAST_DICE = 0.5
_VERB_FORMS = ("third", "past", "participle", "ing")


class Unit(NamedTuple):
    """A Japanese word; a verb may have a fixed noun."""

    cat: str
    word: str
    fixed: str = ""  # with its particle


@dataclass
class _Pair:
    phrases: set[Phrase]  # of the reference
    ours: set[str]  # the words of our translation
    units: dict[Unit, str] = field(default_factory=dict)  # each with the role of its object, if it has one


class _English:
    def __init__(self, translator: Translator) -> None:
        resources = translator.pipeline.resources
        self.words, self._wording = translator.pipeline.lexicon.english_words, Wording(resources)
        lists = WordSets(resources, "lexicons/dictionary", "gloss-words.txt")
        self.articles = lists["determiner"]
        self.pronouns = {word.lower() for word in lists["pronoun"]}
        self.empty = self.articles | self.pronouns | WordSets(resources, "rules/workbench", "proposals.txt")["empty"]

    def tokens(self, text: str) -> list[str]:
        """In lower case, but for names; the first word cannot be told from one."""
        found = re.findall(r"[^\W_]+(?:-[^\W_]+)*|[.,?!;:]", self._wording.expanded(text))
        names = {word.lower(): word for word in re.findall(r"(?<=[a-z,] )[A-Z]\w+", text)}
        return [names.get(word, word) for word in found]

    def base_forms(self, vocabulary: set[str], known: Iterable[str]) -> dict[str, dict[str, str]]:
        """For verbs and for nouns, the base of each inflected word."""
        stems = sorted(
            {
                *known,
                *vocabulary,
                *(w[:-cut] + end for w in vocabulary for cut in (1, 2, 3, 4) for end in ("", "e", "y")),
            }
        )
        verbs = [stem for stem in stems if self.words.is_verb(stem)]
        nouns = [stem for stem in stems if stem in vocabulary or self.words.is_listed_noun(stem)]
        return {
            "verb": {verb: verb for verb in verbs} | {self.words.inflect(v, f): v for v in verbs for f in _VERB_FORMS},
            "noun": {self.words.inflect(noun, "plural"): noun for noun in nouns if not self.words.is_plural(noun)},
        }

    def phrases(self, tokens: list[str], bases: dict[str, dict[str, str]]) -> Iterator[Phrase]:
        """Each begins with its part of speech. A verb phrase may hold an article, and end in a particle."""

        def is_past(word: str) -> bool:
            verb = bases["verb"].get(word, word)
            return verb != word and word in (self.words.inflect(verb, "past"), self.words.inflect(verb, "participle"))

        for start, first in enumerate(tokens):
            for end in range(start + 1, min(len(tokens), start + _LONGEST) + 1):
                words, last = tokens[start:end], tokens[end - 1]
                if not last[0].isalpha() or last in self.pronouns:
                    break
                is_plain = not any(word in self.empty or self.words.is_preposition(word) for word in words)
                if is_plain and not any(map(is_past, words)) and not self.words.is_particle(last):
                    yield ("noun", *words[:-1], bases["noun"].get(last, last))
                if is_plain:
                    yield ("other", *words)
                if first in bases["verb"] and last not in self.empty and first not in self.articles:
                    yield ("verb", bases["verb"][first], *words[1:])


def propose_lines(translator: Translator, pairs: Iterable[tuple[str, str]], least: int = 3) -> list[str]:
    """Lines in the lexicon's notation, each with its evidence. The order of the pairs does not matter."""
    english, lexicon = _English(translator), translator.pipeline.lexicon
    corpus = _analysed(translator, english, sorted(set(pairs)))
    frequency = Counter(phrase for pair in corpus for phrase in pair.phrases)
    holders: dict[Unit, list[_Pair]] = defaultdict(list)
    for pair in corpus:
        for unit in pair.units:
            holders[unit].append(pair)
    best = {unit: found for unit, held in holders.items() if (found := _partner(unit, held, frequency, least))}
    lines = []
    for unit, (dice, count, phrase) in sorted(best.items(), key=lambda item: (-item[1][1], item[0])):
        shown = [pair for pair in holders[unit] if phrase in pair.phrases]
        content = {word.lower() for word in phrase[1:]} - english.empty
        if 2 * sum(content <= pair.ours for pair in shown) >= count or _is_explained(unit, shown, best, dice):
            continue
        role = Counter(pair.units[unit] for pair in shown).most_common(1)[0][0]
        line = _line(unit, phrase, role, english, lexicon)
        if _is_readable(line, lexicon):
            lines.append(f"{line}  # {count} of {len(holders[unit])} pairs, Dice {dice:.2f}")
    return lines


def _analysed(translator: Translator, english: _English, pairs: list[tuple[str, str]]) -> list[_Pair]:
    references = [english.tokens(reference) for _, reference in pairs]
    units, ours = [], []
    for japanese, _ in pairs:
        dialogue = translator.dialogue()
        turn = dialogue.advance(Turn(japanese), "parse")
        nodes = [node for sentence in turn.sentences for node in walk(sentence.fs.get("sem", Node()))]
        units.append(dict(found for node in nodes for found in _units(node, translator.pipeline.lexicon)))
        ours.append(english.tokens(dialogue.advance(turn).translation.lower()))
    vocabulary = {word for tokens in (*references, *ours) for word in tokens}
    bases = english.base_forms(vocabulary, translator.pipeline.lexicon.english_heads())
    return [
        _Pair(
            set(english.phrases(reference, bases)),
            {forms.get(w, w) for w in said for forms in ({}, *bases.values())},
            own,
        )
        for reference, said, own in zip(references, ours, units, strict=True)
    ]


def _units(node: Node, lexicon: Lexicon) -> Iterator[tuple[Unit, str]]:
    cat, name = node.get("cat"), str(node.get("reln")).partition("/")[0]
    if "text" not in node or "count" in node or cat not in ("noun", "verb", "adj", "adv") or name.isascii():
        return
    roles = [role for role in ("obje", "recp") if role in node or role in node.get("wants", ())]
    yield Unit(cat, name), next(iter(roles), "")
    for role in ("obje", "recp") if cat == "verb" else ():
        noun = node.get(role, {})
        if noun.get("cat") == "noun" and "literal" not in noun and "pronoun" not in noun.get("marks", ()):
            fixed = noun["reln"].partition("/")[0] + lexicon.notation.particle_of[role]
            yield Unit(cat, name, fixed), next((other for other in roles if other != role and other in node), "")


def _partner(unit: Unit, held: list[_Pair], frequency: Counter[Phrase], least: int) -> tuple[float, int, Phrase] | None:
    """The phrase with the highest Dice coefficient; of equals, the longest."""
    kind = unit.cat if unit.cat in ("noun", "verb") else "other"
    counts = (
        Counter(phrase for pair in held for phrase in pair.phrases if phrase[0] == kind) if len(held) >= least else {}
    )
    scored = [(2 * n / (len(held) + frequency[phrase]), n, phrase) for phrase, n in counts.items() if n >= least]
    found = max(scored, key=lambda score: (score[0], len(score[2]), score[2]), default=None)
    return found if found and found[0] >= _LEAST_DICE else None


def _is_explained(unit: Unit, shown: list[_Pair], best: dict[Unit, tuple[float, int, Phrase]], dice: float) -> bool:
    """Whether a neighbour has a better claim to the same English. A collocation wins a tie with its own words."""
    words = set(best[unit][2][1:])
    for other in set.intersection(*(set(pair.units) for pair in shown)) - {unit}:
        overlaps = other in best and not words.isdisjoint(best[other][2][1:])
        if overlaps and (best[other][0], bool(other.fixed)) > (dice, bool(unit.fixed)):
            return True
    return False


def _line(unit: Unit, phrase: Phrase, role: str, english: _English, lexicon: Lexicon) -> str:
    words, particle_of = list(phrase[1:]), lexicon.notation.particle_of
    if unit.cat != "verb":
        return f"{unit.word} => {' '.join(words)} ; {unit.cat}"
    chunks = [f"X{particle_of['agen']}", role and f"Y{particle_of[role]}", unit.fixed, unit.word]
    if role:
        separable = len(words) == 2 and english.words.is_particle(words[1])
        words.insert(1 if separable else len(words), "Y")
    return f"{' '.join(filter(None, chunks))} => X {' '.join(words)}"


def _is_readable(text: str, lexicon: Lexicon) -> bool:
    try:
        lexicon.english.read(lexicon.reader.read(Source("proposal", 0, text)))
    except RuleError:
        return False
    return True
