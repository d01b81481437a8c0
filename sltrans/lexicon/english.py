"""What the English words themselves decide: their inflection, countability, class and aspect."""

from __future__ import annotations

from functools import cached_property, lru_cache

from sltrans.errors import RuleError, suggestion
from sltrans.lexicon.word_lists import RewriteTable, WordSets, keyed_lines, read_lists
from sltrans.resources import Resources

FORMS = ("base", "third", "past", "participle", "ing", "plural", "comparative", "superlative", "adverb")

_FOLDER = "lexicons/english"
_VERB_FORMS = ("past", "participle", "third", "ing")
_IRREGULAR_COLUMNS = {
    "verb": _VERB_FORMS,
    "noun": ("plural",),
    "grade": ("comparative", "superlative"),
    "adverb": ("adverb",),
}
_REMEMBERED = 1 << 12


class EnglishWords:
    """Each table is read when first needed. A phrase counts as its head: "bank transfer", "piece of paper"."""

    def __init__(self, resources: Resources) -> None:
        self._resources = resources
        self.inflect = lru_cache(_REMEMBERED)(self._inflect)
        self.is_mass = lru_cache(_REMEMBERED)(self._is_mass)
        self.is_plural = lru_cache(_REMEMBERED)(self._is_plural)
        self.noun_class = lru_cache(_REMEMBERED)(self._noun_class)
        self.begins_with_vowel_sound = lru_cache(_REMEMBERED)(self._begins_with_vowel_sound)

    def aspect(self, verb: str) -> str:
        """A verb with its particle may have a class of its own: "get up"."""
        words = verb.split() or [""]
        return self._aspects.get(" ".join(words[:2])) or self._aspects.get(words[0], "activity")

    def is_particle(self, word: str) -> bool:
        return word in self._lists["particle"]

    def is_preposition(self, word: str) -> bool:
        return word in self._lists["preposition"]

    def is_verb(self, word: str) -> bool:
        """Whether `word` can be the base form of a verb. Many such words are nouns too."""
        return word in self._verbs

    def is_intransitive(self, verb: str) -> bool:
        return self._transitivity.get(verb) == "intransitive"

    def is_adjective(self, word: str) -> bool:
        return word in self._adjectives or (word not in self._classes and self._patterns.matches("adjective", word))

    def is_listed_adjective(self, word: str) -> bool:
        return word in self._adjectives

    def is_listed_noun(self, word: str) -> bool:
        return word in self._classes or word in self._lists["mass"] or word in self._lists["count"]

    def head(self, noun: str) -> str:
        words = noun.split(" ")
        return words[self._head_index(words)]

    def _is_mass(self, noun: str) -> bool:
        lists = self._lists
        for word in (noun, self.head(noun)):
            if word in lists["count"] or word in lists["mass"]:
                return word in lists["mass"]
        return self._patterns.matches("mass", self.head(noun))

    def _is_plural(self, noun: str) -> bool:
        head = self.head(noun)
        if head in self._lists["plural"] or head in self._singulars:
            return True
        return (
            head not in self._lists["singular"] and self._patterns.matches("is-plural", head) and not self.is_mass(noun)
        )

    def _noun_class(self, noun: str) -> str:
        classes, head = self._classes, self.head(noun)
        known = [noun, head, head.lower(), head.rpartition("-")[2]]
        if self.is_plural(head):
            head = head.lower()
            known += [self._singulars.get(head, head), *self._patterns.each("singular", head)]
        guesses = (self._patterns.label("class", word) for word in known)
        return next((classes[word] for word in known if word in classes), "") or next(filter(None, guesses), "")

    def _begins_with_vowel_sound(self, word: str) -> bool:
        return self._patterns.label("onset", word.lstrip("\"'“‘([")) == "vowel"

    def _inflect(self, stem: str, form: str) -> str:
        """A verb phrase inflects its first word and a noun phrase its head."""
        if form not in FORMS:
            raise ValueError(f"unknown form {form}")
        if form == "base" or not stem.strip():
            return stem
        if irregular := self._irregulars[form].get(stem):
            return irregular
        if form == "adverb":
            return self._patterns.first(form, stem) or stem
        if form in ("comparative", "superlative"):
            return self._grade(stem, form)
        words = stem.split(" ")
        index = self._head_index(words) if form == "plural" else 0
        words[index] = self._inflect_word(words[index], form)
        return " ".join(words)

    def _inflect_word(self, word: str, form: str) -> str:
        if irregular := self._irregulars[form].get(word):
            return irregular
        if form == "plural" and (word in self._lists["invariant"] or self.is_plural(word)):
            return word
        if word[:1].isupper() and word[1:].islower() and word.lower() in self._irregulars[form]:
            return self._irregulars[form][word.lower()].capitalize()
        first, hyphen, last = word.rpartition("-")
        if first and last:
            return first + hyphen + self._inflect_word(last, form)
        if form in _VERB_FORMS and word not in self._lists["regular"]:
            for prefix in self._lists["verb-prefix"]:
                rest = word.removeprefix(prefix)
                if rest != word and len(rest) > 1 and rest in self._irregulars["past"]:
                    return prefix + self._inflect_word(rest, form)
        return self._add_suffix(word, "past" if form == "participle" else form)

    def _grade(self, adjective: str, form: str) -> str:
        lists = self._lists
        short = adjective not in lists["periphrastic"] and self._patterns.matches("short-adjective", adjective)
        if short or adjective in lists["suffixed"]:
            return self._add_suffix(adjective, form)
        return self._patterns.first(f"long-{form}", adjective) or adjective

    def _add_suffix(self, word: str, form: str) -> str:
        if form not in ("third", "plural") and (
            word in self._lists["doubling"] or self._patterns.matches("doubling", word)
        ):
            word += word[-1]
        return self._patterns.first(form, word) or word

    def _head_index(self, words: list[str]) -> int:
        ends = self._lists["after-head"]
        return next((index - 1 for index, word in enumerate(words) if index and word in ends), len(words) - 1)

    @cached_property
    def _patterns(self) -> RewriteTable:
        return RewriteTable(self._resources, _FOLDER, "patterns.txt")

    @cached_property
    def _lists(self) -> WordSets:
        return WordSets(self._resources, _FOLDER, "words.txt", "countability.txt")

    @cached_property
    def _irregulars(self) -> dict[str, dict[str, str]]:
        forms: dict[str, dict[str, str]] = {form: {} for form in FORMS}
        for kind, rest, source in keyed_lines(self._resources, _FOLDER, "irregular.txt"):
            if kind not in _IRREGULAR_COLUMNS:
                raise RuleError(source, f"unknown kind {kind}{suggestion(kind, _IRREGULAR_COLUMNS)}", kind)
            for entry in rest.split():
                stem, *inflected = entry.replace("_", " ").split("/")
                for form, word in zip(_IRREGULAR_COLUMNS[kind], inflected, strict=False):
                    forms[form][stem] = word
        return forms

    @cached_property
    def _singulars(self) -> dict[str, str]:
        return {plural: singular for singular, plural in self._irregulars["plural"].items()}

    @cached_property
    def _classes(self) -> dict[str, str]:
        return self._by_word("nouns.txt")

    @cached_property
    def _aspects(self) -> dict[str, str]:
        return self._by_word("aspect.txt")

    @cached_property
    def _verbs(self) -> frozenset[str]:
        return frozenset([*self._transitivity, *self._irregulars["past"], *self._aspects])

    @cached_property
    def _transitivity(self) -> dict[str, str]:
        return self._by_word("verbs.txt")

    @cached_property
    def _adjectives(self) -> dict[str, str]:
        return self._by_word("adjectives.txt")

    def _by_word(self, name: str) -> dict[str, str]:
        return {word: key for key, words in read_lists(self._resources, _FOLDER, name).items() for word in words}
