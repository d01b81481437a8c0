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
        for source in resources.lines("rules/analysis", "homographs.table"):
            left, outcome = split_row(source)
            words, _, tags = left.strip().partition(" ")
            if len(outcome.split()) != 1:
                raise RuleError(source, "expected `WORDS TAGS => SPELLING`, `SPELLING/READING`, `person` or `same`")
            for word in words.split("|"):
                self._rows[word].append((Condition.read(tags), outcome.strip()))

    def settle(self, atoms: list[Atom]) -> None:
        for position, atom in enumerate(atoms):
            rows = self._rows.get(atom.text, [])
            is_personal = "loanword" in atom.tags and self._lexicon.dictionary.is_personal_name(atom.text)
            if is_personal:
                rows = [*rows, *self._rows[_NAMESAKE]]
            if not rows:
                continue
            tags = self._surroundings(atoms, position)
            outcome = next((outcome for condition, outcome in rows if condition.holds(tags)), "same")
            if outcome == "person":
                atom.tags = atom.tags - {"area", "verbal", "may-adj", "suffix"} | _PERSON
            elif outcome != "same":
                atom.text, _, reading = outcome.partition("/")
                atom.sound = atom.sound if "inflects" in atom.tags else atom.text
                atom.reading, atom.tags = reading or atom.reading, atom.tags - _PERSON

    def _surroundings(self, atoms: list[Atom], position: int) -> frozenset[str]:
        atom = atoms[position]
        tags = {*atom.tags, f"typed:{atom.surface}"}
        if "loanword" in atom.tags and self._is_common_noun(atom.text):
            tags.add("common")
        for place, offset in (("earlier", -2), ("before", -1), ("next", 1), ("then", 2)):
            other = atoms[position + offset] if 0 <= position + offset < len(atoms) else None
            seen = (*other.tags, other.text, other.sound, *self._classes(other)) if other else ("edge",)
            tags.update(f"{place}:{tag}" for tag in seen)
        for other in atoms[max(0, position - _REACH) : position] + atoms[position + 1 : position + _REACH]:
            tags.update(f"with:{tag}" for tag in (other.text, other.sound, *self._classes(other)))
        return frozenset(tags)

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
