"""Verb frames from the glosses of verbs and of verbal nouns."""

from __future__ import annotations

from enum import Enum

from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.gloss_text import GlossTables, Rendering
from sltrans.lexicon.gloss_words import adjective_of


class Object(Enum):
    NONE = ""
    OPTIONAL = "(Y)"
    NEEDED = "Y"


class VerbFramer:
    def __init__(self, tables: GlossTables, english: EnglishWords) -> None:
        self._tables, self._english = tables, english
        self._patterns, self._words = tables.patterns, tables.words

    def from_verb(self, gloss: str, takes: Object) -> Rendering | None:
        """The frame for a gloss that is an infinitive."""
        phrase = self._patterns.first("infinitive", gloss)
        return self._frame(phrase, takes) if phrase else None

    def from_noun(self, gloss: str, takes: Object) -> Rendering | None:
        """The frame for doing what `gloss` names: its own verb if it has one, or else a light verb."""
        english = self._english
        noun = self._patterns.chain("article", gloss)
        first, *rest = words = noun.split()
        if idiom := self._tables.paired("verb-of", noun):
            return self._frame(idiom, takes)
        verb = self._verb_of(first) if not rest else self._verb_of_gerund(first, rest)
        if verb in self._words["felt"] and not rest:
            return self._light("be", english.inflect(verb, "participle"))
        if verb:
            phrase = self._patterns.chain("gerund-object", " ".join([verb, *rest]))
            # "Training camp" is no more a verb and its object than "failure of supply" is.
            has_object = bool(rest) and english.is_listed_noun(phrase.split()[-1]) and len(phrase.split()) == 2
            if not (has_object and english.is_intransitive(verb)) and (frame := self._frame(phrase, takes)):
                return frame._replace(cost=frame.cost + 0.7 * has_object)
        if len(words) == 2 and english.is_adjective(first) and (verb := self._verb_of(rest[0])):
            adverb = english.inflect(first, "adverb")
            if " " not in adverb and (frame := self._frame(f"{verb} {adverb}", takes)):
                return frame._replace(cost=frame.cost + 0.8)
        return self._with_light_verb(noun, words)

    def _with_light_verb(self, noun: str, words: list[str]) -> Rendering | None:
        english, head = self._english, self._english.head(noun)
        if self._patterns.matches("is-adverb", noun):
            return self._light("adverb", noun, 3.0)
        if english.is_adjective(words[0 if head != words[-1] else -1]) and not english.is_listed_noun(head):
            return self._light("be", noun, 0.8)
        if len(words) == 1 and (adjective := adjective_of(noun, self._tables, english)):
            return self._light("be", adjective, 1.0)
        if light := self._tables.paired("light-verb", head):
            return self._light("phrase", f"{light} {self._indefinite(noun)}", 0.5)
        kind = "uncounted" if self._indefinite(noun) == noun else "counted"
        if english.noun_class(noun) in self._words["played"]:
            kind = "played"
        return self._light(kind, self._indefinite(noun), 1.5 + 0.2 * len(words))

    def _indefinite(self, noun: str) -> str:
        english = self._english
        if english.is_mass(noun) or english.is_plural(noun) or noun.split()[0] in self._words["determiner"]:
            return noun
        return self._patterns.chain("an" if english.begins_with_vowel_sound(noun) else "a", noun)

    def _light(self, kind: str, complement: str, cost: float = 0.0) -> Rendering:
        return Rendering(self._patterns.chain("owner", self._patterns.chain(f"light-{kind}", complement)), cost)

    def _verb_of(self, noun: str) -> str:
        if self._tables.paired("light-verb", noun) or noun in self._words["not-its-verb"]:
            return ""
        if verb := self._tables.paired("verb-of", noun):
            return verb
        if self._english.is_verb(noun):
            return noun
        derived = filter(self._english.is_verb, self._patterns.each("verb-of", noun))
        return self._verb_of_gerund(noun, []) or next(derived, "") or self._patterns.first("sure-verb-of", noun) or ""

    def _verb_of_gerund(self, word: str, rest: list[str]) -> str:
        """Also the verb of a noun that a preposition follows: "change of address"."""
        english = self._english
        stems = (stem for stem in self._patterns.each("gerund", word) if english.is_verb(stem))
        if verb := next((stem for stem in stems if english.inflect(stem, "ing") == word), ""):
            return verb
        return self._verb_of(word) if rest and english.is_preposition(rest[0]) else ""

    def _frame(self, phrase: str, takes: Object) -> Rendering | None:
        english = self._english
        words = self._patterns.chain("verb-phrase", phrase).split()
        if not words or words[0] in self._words["not-a-verb"] or not words[0].islower():
            return None
        if not english.is_verb(words[0]) and (english.is_adjective(words[0]) or not words[0].isascii()):
            return None
        cost = (0.0 if english.is_verb(words[0]) else 0.7) + 0.25 * max(0, len(words) - 2)
        if takes is Object.NONE:
            words = self._without_object(words)
        elif (with_object := self._with_object(words, takes)) is not None:
            words = with_object
        elif takes is Object.NEEDED:
            cost += 1.5
        cost += 1.0 * (not self._words["stand-in"].isdisjoint(words))
        return Rendering(self._patterns.chain("owner", " ".join(["X", *words])), cost)

    def _without_object(self, words: list[str]) -> list[str]:
        """Japanese marks a path with を even after an intransitive verb, so Y may still have a place."""
        if self._ends_in_preposition(words):
            return [*words[:-1], f"({words[-1]} Y)"]
        return [*words, "(Y)"] if len(words) == 1 and words[0] in self._words["takes-path"] else words

    def _with_object(self, words: list[str], takes: Object) -> list[str] | None:
        """`words` with Y in its place; None if it has none."""
        english, lists = self._english, self._words
        verb, *rest = words
        optional = takes is Object.OPTIONAL or (not rest and verb in lists["object-optional"])
        slot = "(Y)" if optional else "Y"
        if (place := next((n for n, word in enumerate(words) if word in lists["stand-in"]), 0)) > 0:
            return [*words[:place], "Y", *words[place + 1 :]]
        if not rest and (preposition := self._tables.paired("governs", verb)):
            return [verb, f"({preposition} Y)"]
        if not rest:
            return None if english.is_intransitive(verb) else [verb, slot]
        if self._ends_in_preposition(words):
            if len(rest) == 1 and self._leaves_object_out(verb, rest[0]):
                return [verb, slot]
            return [*words[:-1], f"({rest[-1]} Y)"] if optional else [*words, "Y"]
        if self._patterns.matches("open-infinitive", " ".join(words)):
            return [*words, slot]
        if verb in lists["causative"] and self._patterns.matches("infinitive", " ".join(rest)):
            return [verb, "Y", *rest]
        if verb in lists["copula"] or (english.is_intransitive(verb) and not english.is_particle(rest[0])):
            return None
        if english.is_particle(rest[0]) and len(rest) == 1:
            if verb in lists["inseparable"]:
                return None if optional else [*words, slot]
            return [verb, slot, *rest]
        if verb in lists["inseparable"] or english.is_intransitive(verb) or not self._follows_object(verb, rest):
            return None
        return [verb, slot, *rest]

    def _leaves_object_out(self, verb: str, preposition: str) -> bool:
        """In "furnish with" the object belongs before the preposition; in "deal with", after it."""
        lists = self._words
        if preposition not in lists["after-object"] or self._tables.paired("governs", verb):
            return False
        return not (
            self._english.is_intransitive(verb) or verb in lists["prepositional"] or verb in lists["inseparable"]
        )

    def _follows_object(self, verb: str, rest: list[str]) -> bool:
        """Whether `rest` leaves room for an object before it: "into account", "carefully", "clear"."""
        english = self._english
        if english.is_particle(rest[0]):
            return rest[1] not in self._words["determiner"] or rest[0] not in self._words["always-particle"]
        if english.is_preposition(rest[0]) or self._patterns.matches("is-adverb", " ".join(rest)):
            return True
        if len(rest) == 1 and verb in self._words["causative"] and english.is_verb(rest[0]):
            return not english.is_listed_noun(rest[0])
        return len(rest) == 1 and english.is_adjective(rest[0])

    def _ends_in_preposition(self, words: list[str]) -> bool:
        last = words[-1]
        if len(words) < 2 or not self._english.is_preposition(last) or last in self._words["always-particle"]:
            return False
        if not self._english.is_particle(last):
            return True
        return not (len(words) == 2 and f"{words[0]} {last}" in self._words["phrasal"])
