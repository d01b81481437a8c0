"""Nouns, adjectives, adverbs and the minor parts of speech from their glosses."""

from __future__ import annotations

from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.gloss_text import GlossTables, Rendering
from sltrans.lexicon.jmdict import Sense

_COST_OF_A_WORD = 0.35  # beyond two: a long gloss is usually a definition
_WRONG_PART = 2.0


class WordShaper:
    """Each method takes a cleaned gloss, and gives the English with the marks that it needs."""

    def __init__(self, tables: GlossTables, english: EnglishWords) -> None:
        self._tables, self._english = tables, english
        self._patterns, self._words = tables.patterns, tables.words

    def noun(self, gloss: str, sense: Sense) -> Rendering | None:
        english = self._english
        if self._patterns.matches("not-a-noun", gloss):
            return None
        noun = self._patterns.chain("article", gloss)
        head, cost = english.head(noun), _length_cost(noun)
        marks = self._listed(noun, "pronoun", "wh", "bare", "past", "future", "habit", "now")
        if self._patterns.matches("gerund-phrase", noun):
            return Rendering(noun, cost + 0.5, ("mass",))
        if not marks and not english.is_listed_noun(head) and self._is_modifier(noun, head):
            # Such a word mostly stands before another noun, where the adjective is right.
            cost += 0.0 if sense.tags[:1] == ("adj-no",) else 0.8
            marks.append("mass")
        elif english.is_plural(noun):
            marks.append("plural")
        elif english.is_mass(noun):
            marks.append("mass")
        elif self._patterns.matches("capitalised-count", noun) and not marks:
            marks.append("count")
        noun_class = self._patterns.label("class", noun) or english.noun_class(noun)
        if noun_class in self._words["bare-class"] and "bare" not in marks:
            marks.append("bare")
        return Rendering(noun, cost, (noun_class, *marks) if noun_class else tuple(marks))

    def adjective(self, gloss: str, sense: Sense) -> Rendering | None:
        english = self._english
        text = self._patterns.chain("adjective", gloss)
        if self._patterns.matches("infinitive", text):
            return None
        first, *rest = text.split()
        cost = _length_cost(text)
        if self._patterns.matches("after-noun", text):
            return Rendering(text, cost + 0.5, ("after",))
        if not english.is_adjective(text) and not (rest and english.is_adjective(rest[-1])):
            if "adj-i" not in sense.tags and (adjective := adjective_of(text, self._tables, english)):
                text, cost = adjective, cost + 0.3
            elif rest and english.is_preposition(rest[0]) and english.is_adjective(first):
                return Rendering(text, cost + 0.3, ("after",))
            elif "noun" in sense.parts or (rest and english.is_listed_noun(english.head(text))):
                cost += _WRONG_PART
            else:
                cost += 0.5 * ("adj-i" not in sense.tags)
        return Rendering(text, cost, tuple(self._listed(text, "private")))

    def adverb(self, gloss: str, sense: Sense) -> Rendering | None:
        english = self._english
        if self._patterns.matches("infinitive", gloss):
            return None
        text, cost = gloss, _length_cost(gloss)
        is_adverb = self._listed(text, "mid", "front", "degree", "end") or self._patterns.matches("is-adverb", text)
        if "adv" not in sense.parts:
            adjective = self.adjective(gloss, sense)
            if adjective is None or "after" in adjective.marks:
                return adjective and adjective._replace(marks=())
            text, cost = english.inflect(adjective.english, "adverb"), adjective.cost
            cost += 0.5 * (" " in text)
        elif not is_adverb and english.is_adjective(text):
            text = english.inflect(text, "adverb")
            cost += 0.5 + 0.5 * (" " in text)
        elif not is_adverb and "noun" not in sense.parts:
            cost += 1.0 if english.is_listed_noun(english.head(text)) or " " not in text else 0.3
        marks = self._listed(text, "mid", "front", "degree")[:1]
        return Rendering(text, cost, (*marks, *self._listed(text, "wh", "past", "future", "habit", "perfect", "now")))

    def determiner(self, gloss: str, sense: Sense) -> Rendering | None:
        text = self._patterns.chain("article", self._patterns.chain("adjective", gloss))
        if self._patterns.matches("infinitive", text):
            return None
        marks = self._listed(text, "wh", "many") + ([] if text.split()[0] in self._words["determiner"] else ["inner"])
        return Rendering(text, _length_cost(text) + self._patterns.matches("after-noun", text), tuple(marks))

    def counter(self, gloss: str, sense: Sense) -> Rendering | None:
        if self._patterns.matches("classifier", gloss):
            noun_class = self._english.noun_class(self._patterns.chain("classifier", gloss) or gloss)
            return Rendering("-", 0.0, (noun_class,) if noun_class else ())
        return self.noun(gloss, sense)

    def prefix(self, gloss: str, sense: Sense) -> Rendering | None:
        marks = ("det",) if gloss in self._words["determiner"] else ()
        return Rendering(gloss, _length_cost(gloss), marks)

    def phrase(self, gloss: str, sense: Sense) -> Rendering | None:
        return Rendering(gloss, _length_cost(gloss) / 2)

    def _is_modifier(self, noun: str, head: str) -> bool:
        return self._english.is_adjective(head) or self._patterns.matches("is-adverb", noun)

    def _listed(self, text: str, *marks: str) -> list[str]:
        return [mark for mark in marks if text in self._words[mark]]


def adjective_of(noun: str, tables: GlossTables, english: EnglishWords) -> str:
    """The adjective that says what `noun` names, or nothing: "safe" for "safety"."""
    derived = () if " " in noun else tables.patterns.each("adjective-of", noun)
    return tables.paired("adjective-of", noun) or next(filter(english.is_listed_adjective, derived), "")


def _length_cost(text: str) -> float:
    return _COST_OF_A_WORD * max(0, text.count(" ") - 1)
