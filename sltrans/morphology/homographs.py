"""Settles words that are written alike, such as Bill and a building, by the words around them."""

from __future__ import annotations

from collections import defaultdict

from sltrans.errors import RuleError
from sltrans.lexicon.lexicon import Lexicon
from sltrans.morphology.atoms import Atom
from sltrans.resources import Resources
from sltrans.tables import Condition, split_row

_REACH = 12  # atoms on each side that `with:` sees
_NAMESAKE = "namesake"
_PERSON = frozenset(["name", "person", "certain"])


class Homographs:
    def __init__(self, resources: Resources, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._rows: dict[str, list[tuple[Condition, str]]] = defaultdict(list)
        self._asked: dict[str, set[str]] = defaultdict(set)
        self._far_seeing: set[Condition] = set()  # those that test `with:`
        for source in resources.lines("rules/analysis", "homographs.table"):
            left, outcome = split_row(source)
            words, _, tags = left.strip().partition(" ")
            if len(outcome.split()) != 1:
                raise RuleError(source, "expected `WORDS TAGS => SPELLING`, `SPELLING/READING`, `person` or `same`")
            condition = Condition.read(tags)
            for word in words.split("|"):
                self._rows[word].append((condition, outcome.strip()))
            for place, _, tag in [tag.partition(":") for tag in condition.tags()]:
                self._asked[place].add(tag)
                if place == "with":
                    self._far_seeing.add(condition)

    def settle(self, atoms: list[Atom]) -> None:
        for position, atom in enumerate(atoms):
            rows = self._rows.get(atom.text, [])
            is_personal = "loanword" in atom.tags and self._lexicon.dictionary.is_personal_name(atom.text)
            if is_personal:
                rows = [*rows, *self._rows[_NAMESAKE]]
            if not rows:
                continue
            outcome = self._outcome(rows, atoms, position)
            if outcome == "person":
                atom.tags = atom.tags - {"area", "verbal", "may-adj", "suffix"} | _PERSON
            elif outcome != "same":
                atom.text, _, reading = outcome.partition("/")
                atom.sound = atom.sound if "inflects" in atom.tags else atom.text
                atom.reading, atom.tags = reading or atom.reading, atom.tags - _PERSON

    def _outcome(self, rows: list[tuple[Condition, str]], atoms: list[Atom], position: int) -> str:
        tags = self._neighbourhood(atoms, position)
        looked_further = False
        for condition, outcome in rows:
            if condition in self._far_seeing and not looked_further:
                for other in atoms[max(0, position - _REACH) : position] + atoms[position + 1 : position + _REACH]:
                    tags |= self._tested("with", (other.text, other.sound, *self._classes(other)))
                looked_further = True
            if condition.holds(tags):
                return outcome
        return "same"

    def _neighbourhood(self, atoms: list[Atom], position: int) -> set[str]:
        atom = atoms[position]
        tags = {*atom.tags, f"typed:{atom.surface}"}
        if "loanword" in atom.tags and self._is_common_noun(atom.text):
            tags.add("common")
        for place, offset in (("earlier", -2), ("before", -1), ("next", 1), ("then", 2)):
            other = atoms[position + offset] if 0 <= position + offset < len(atoms) else None
            seen = (*other.tags, other.text, other.sound, *self._classes(other)) if other else ("edge",)
            tags |= self._tested(place, seen)
        return tags

    def _tested(self, place: str, tags: tuple[str, ...]) -> set[str]:
        """Those that some row asks of this place, as it writes them."""
        return {f"{place}:{tag}" for tag in self._asked[place].intersection(tags)}

    def _is_common_noun(self, text: str) -> bool:
        word = self._lexicon.word(text, "noun")
        return (word is not None and word.layer >= 0) or any(w.commonness for w in self._lexicon.dictionary.find(text))

    def _classes(self, atom: Atom) -> list[str]:
        if "noun" not in atom.tags:
            return []
        name = atom.token.noun_class or next((tag for tag in ("person", "area") if tag in atom.tags), "")
        if not name and (word := self._lexicon.word(atom.text, "noun", atom.reading)):
            name = word.noun_class
        classes = self._lexicon.notation.classes
        return [f"is-{above}" for above in classes.above(name)] if name in classes.masks else []
