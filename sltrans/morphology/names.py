"""Names: romanised by their reading, and joined with their given names, titles and the rest of an address."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from sltrans.errors import RuleError
from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.kana import to_hiragana
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import PREDICATES
from sltrans.lexicon.romaji import Romaniser
from sltrans.morphology.atoms import Atom
from sltrans.morphology.nodes import Found, verbatim_node
from sltrans.resources import Resources
from sltrans.tables import split_row

_LONGEST_TITLE = 3  # atoms
_MOST_PARTS = 8
_MOST_NAMES = 4
_LONGEST_SCRAP = 2
_LONGEST_GIVEN_NAME = 5


class Title(NamedTuple):
    hosts: frozenset[str]  # the classes of the names that it follows; `literal` for Latin text
    noun_class: str
    english: str


class Name(NamedTuple):
    english: str
    noun_class: str
    end: int


class NameReader:
    def __init__(self, resources: Resources, lexicon: Lexicon) -> None:
        self._lexicon, self._romaniser = lexicon, Romaniser(resources)
        self._titles: dict[str, Title] = {}
        self._leading: dict[str, Title] = {}
        for source in resources.lines("rules/analysis", "names.table"):
            left, right = split_row(source)
            hosts, *words = left.split()
            english, _, noun_class = right.partition(";")
            if "{}" not in english or noun_class.strip() not in lexicon.notation.classes.masks:
                raise RuleError(source, "expected `CLASSES WORD… => ENGLISH with {} for the name ; CLASS`")
            for word in words:
                titles = self._leading if hosts == "before" else self._titles
                titles.setdefault(word, Title(frozenset(hosts.split("|")), noun_class.strip(), english.strip()))

    def name(self, atom: Atom) -> Node:
        node = verbatim_node(atom, self._spelled(atom), "noun")
        node["class"] = _class_of(atom)
        add_marks(node, "name")
        return node

    def unknown(self, atoms: list[Atom], start: int) -> Node:
        atom = atoms[start]
        if name := self._lexicon.dictionary.foreign_name(atom.surface):
            node = verbatim_node(atom, name, "noun")
            add_marks(node, "name")
            return node
        if _is_katakana(atom.surface) and self._is_person(atoms, start, start + 1):
            return _name_node([atom], self._romanised(atom).title(), "person")
        node = verbatim_node(atom, self._romanised(atom), next((p for p in PREDICATES if p in atom.tags), "noun"))
        node["unknown"] = "+"
        return node

    def foreign(self, atoms: list[Atom], start: int) -> Found | None:
        """A run of katakana as one name, where the tagger has cut it into scraps."""
        if start + 2 < len(atoms) and "symbol" in atoms[start + 1].tags and _is_katakana(atoms[start].typed):
            text = "".join(atom.typed for atom in atoms[start : start + 3])
            if listed := self._lexicon.dictionary.foreign_name(text):
                return Found(_name_node(atoms[start : start + 3], listed, "person"), start + 3, "listed")
        end = start
        while end < min(len(atoms), start + _MOST_PARTS) and _is_katakana(atoms[end].typed):
            end += 1
            if end < len(atoms) and atoms[end].start > atoms[end - 1].end:
                break
        if end - start < 2:
            return None
        run = atoms[start:end]
        text = "".join(atom.typed for atom in run)
        listed = self._lexicon.dictionary.foreign_name(text)
        scraps = [atom for atom in run if not any(w.commonness for w in self._lexicon.dictionary.find(atom.typed))]
        if all(len(atom.typed) <= _LONGEST_SCRAP for atom in run):
            scraps = run
        if self._lexicon.dictionary.is_personal_name(text) and not self._lexicon.dictionary.find(text):
            return Found(_name_node(run, listed or text, "person"), end, "listed")
        if not scraps or not (listed or any(len(atom.typed) <= _LONGEST_SCRAP for atom in scraps)):
            return None
        english = listed or (self._romaniser.romanise(text) or text).title()
        is_person = not listed and self._is_person(atoms, start, end)
        node = _name_node(run, english, "person" * is_person)
        if not (listed or is_person) and not (end < len(atoms) and "suffix" in atoms[end].tags):
            node["unknown"] = "+"
        return Found(node, end, "foreign")

    def personal(self, atoms: list[Atom], start: int) -> Found | None:
        """A foreign given name and surname as one person, though either may be a common word or cut into several."""
        if not (_is_katakana(atoms[start].typed) or _is_initial(atoms, start)) or _runs_on(atoms, start):
            return None
        parts = list(islice(_katakana_words(atoms, start), _MOST_NAMES))
        while parts:
            end = parts[-1][1]
            names = [name for text, _ in parts for name in self._unglued(text)]
            titled = end < len(atoms) and self._is_personal_title(atoms[end].typed)
            titled = titled or (len(names) == 1 and _ends_in_a_scrap(atoms[start:end]))
            dotted = any("symbol" in atom.tags for atom in atoms[start:end])
            if end > start + 1 and self._is_full_name(names, "person" in atoms[start].tags, titled, dotted):
                english = " ".join(map(self._spelled_name, names))
                return Found(_name_node(atoms[start:end], english, "person"), end, "listed")
            parts.pop()
        return None

    def company(self, atoms: list[Atom], start: int) -> Found | None:
        """Katakana before a word such as 社 is a name, even if its parts are common words."""
        if not _is_katakana(atoms[start].typed) or _runs_on(atoms, start):
            return None
        for _, end in islice(_katakana_words(atoms, start), _MOST_NAMES):
            if end < len(atoms) and atoms[end].typed in self._lexicon.notation.japanese["company-titles"]:
                parts = [atom for atom in atoms[start:end] if "symbol" not in atom.tags]
                whole = self._lexicon.dictionary.foreign_name("".join(atom.typed for atom in parts))
                english = whole or " ".join(self._as_loanword(atom) or self._spelled(atom) for atom in parts)
                title = self._titles.get(atoms[end].typed)
                english = title.english.replace("{}", english) if title and title.english.startswith("{}") else english
                return Found(_name_node(atoms[start : end + 1], english, "organisation"), end + 1, "listed")
        return None

    def _as_loanword(self, atom: Atom) -> str | None:
        """The one English word that a part of a company's name came from."""
        for part in ("noun", "adj") if "name" not in atom.tags else ():
            word = self._lexicon.word(atom.surface, part)
            line = self._lexicon.dictionary_line(word.name, part) if word else None
            if line and (english := line.english[0].split()[-1 if part == "adj" else 0]).isalpha():
                return english.title()
        return None

    def _unglued(self, text: str) -> tuple[str, ...]:
        """Two listed names that were typed with nothing between them."""
        dictionary = self._lexicon.dictionary
        for cut in range(_LONGEST_SCRAP, len(text) - 1):
            halves = (text[:cut], text[cut:])
            if all(map(dictionary.is_personal_name, halves)):
                return (text,) if self._is_word(text) or dictionary.foreign_name(text) else halves
        return (text,)

    def _is_full_name(self, names: list[str], tagged: bool, titled: bool, dotted: bool) -> bool:
        dictionary, (first, *rest) = self._lexicon.dictionary, names
        if not rest:
            return titled and not self._is_word(first) and (tagged or dictionary.foreign_name(first) is not None)
        listed = [name.isascii() or dictionary.is_personal_name(name) for name in names]
        if not (listed[0] or tagged or (not self._is_word(first) and (titled or any(listed)))):
            return False
        if any(name in self._titles for name in rest) or self._is_word("".join(names)):
            return False
        if all(listed):
            return titled or dotted or not all(map(self._is_word, names))
        if self._is_word(first) and not titled:
            return all(not self._is_word(name) and (dotted or len(name) <= _LONGEST_GIVEN_NAME) for name in rest)
        return all(not self._is_word(name) or dictionary.foreign_name(name) for name in rest)

    def _is_word(self, text: str) -> bool:
        return not text.isascii() and bool(self._lexicon.spelled(text) or self._lexicon.dictionary.find(text))

    def _is_personal_title(self, text: str) -> bool:
        title = self._titles.get(text)
        return text in self._lexicon.notation.japanese["titles"] or (title is not None and title.noun_class == "person")

    def _spelled_name(self, text: str) -> str:
        if text.isascii():
            return f"{text}."
        return self._lexicon.dictionary.foreign_name(text) or (self._romaniser.romanise(text) or text).title()

    def _is_person(self, atoms: list[Atom], start: int, end: int) -> bool:
        """Katakana that is no word: a Japanese name, or one that is called out between pauses."""
        text = "".join(atom.typed for atom in atoms[start:end])
        if len(text) <= _LONGEST_SCRAP or self._lexicon.dictionary.find(text):
            return False
        opens = start == 0 or (start > 1 and "comma" in atoms[start - 1].tags and "noun" not in atoms[start - 2].tags)
        if opens and ("comma" in atoms[end].tags if end < len(atoms) else start > 0):
            return True
        return len(text) <= _LONGEST_GIVEN_NAME and self._lexicon.dictionary.foreign_name(to_hiragana(text)) is not None

    def extended(self, atoms: list[Atom], start: int, found: Found) -> Found | None:
        """The longer name that begins with this word, if there is one."""
        word, last = found.node, atoms[found.end - 1]
        if (title := self._leading.get(word["text"])) and found.end < len(atoms):
            end = found.end + 1 + ("symbol" in atoms[found.end].tags and found.end + 1 < len(atoms))
            atom = atoms[end - 1]
            if not atom.tags.isdisjoint(("name", "loanword")) or atom.token.tag == "literal":
                english = title.english.replace("{}", atom.token.english or self._spelled(atom))
                return Found(_name_node(atoms[start:end], english, title.noun_class), end, "name")
        is_name = "name" in word.get("marks", ()) or "name" in last.tags or "unknown" in word
        if word["cat"] != "noun" or found.end == len(atoms) or not is_name:
            return None
        noun_class = _class_of(last) if "name" in last.tags else word.get("class", "literal")
        name = Name(self._english(word, last), noun_class, found.end)
        for _ in range(_MOST_PARTS):
            longer = self._with_title(atoms, name) or self._with_name(atoms, name) or self._with_place(atoms, name)
            if longer is None:
                break
            name = longer
        if name.end == found.end:
            return None
        return Found(_name_node(atoms[start : name.end], name.english, name.noun_class), name.end, "name")

    def _english(self, word: Node, last: Atom) -> str:
        if "literal" in word:
            return str(word["literal"].title() if "unknown" in word else word["literal"])
        lines = self._lexicon.lines(word["reln"], "noun").plain
        line = lines[0] if lines else self._lexicon.dictionary_line(word["reln"], "noun")
        is_proper = line is not None and line.english[0].istitle() and (line.layer > 0 or "person" not in last.tags)
        return line.english[0] if line and (is_proper or word["text"] != last.typed) else self._spelled(last)

    def _with_title(self, atoms: list[Atom], name: Name) -> Name | None:
        for end in range(min(name.end + _LONGEST_TITLE, len(atoms)), name.end, -1):
            title = self._titles.get("".join(atom.typed for atom in atoms[name.end : end]))
            if title is not None and name.noun_class in title.hosts:
                return Name(title.english.replace("{}", name.english), title.noun_class, end)
        return None

    def _with_name(self, atoms: list[Atom], name: Name) -> Name | None:
        """A given name goes first. The parts of a foreign name, with a dot between them, keep their order."""
        if name.noun_class not in ("person", "literal") or name.end == len(atoms):
            return None
        before, atom = atoms[name.end - 1], atoms[name.end]
        if "symbol" in atom.tags and atom.token.english == "," and name.end + 1 < len(atoms):
            part = atoms[name.end + 1]
            foreign = _is_katakana(before.surface) and _is_katakana(part.surface)
            return Name(f"{name.english} {self._spelled(part)}", "person", name.end + 2) if foreign else None
        cut_up = _is_katakana(before.surface + atom.surface) and before.end == atom.start
        if _is_katakana(before.surface + atom.surface) and not cut_up and self._is_second_name(before, atom):
            return Name(f"{name.english} {self._spelled(atom)}", "person", name.end + 1)
        if "person" not in atom.tags or "person" not in before.tags or cut_up:
            return None
        parts = (name.english, self._spelled(atom))
        return Name(" ".join(parts if _is_katakana(before.surface) else parts[::-1]), "person", name.end + 1)

    def _is_second_name(self, first: Atom, second: Atom) -> bool:
        """After a space, katakana that is no word belongs to the name before it."""
        dictionary = self._lexicon.dictionary
        return "person" in first.tags and (
            dictionary.is_personal_name(second.surface) or not dictionary.find(second.surface)
        )

    def _with_place(self, atoms: list[Atom], name: Name) -> Name | None:
        """An address runs from the largest part to the smallest, and English the other way."""
        if name.noun_class != "area" or name.end == len(atoms):
            return None
        atom = atoms[name.end]
        if atom.token.noun_class == "information":
            return Name(f"{atom.token.english} {name.english}", "place", name.end + 1)
        if "suffix" not in atoms[name.end - 1].tags and atoms[name.end - 1].typed not in self._titles:
            return None
        if "noun" not in atom.tags or "protected" in atom.tags:
            return None
        part = Name(self._spelled(atom), "area", name.end + 1)
        titled = self._with_title(atoms, part)
        if titled is None and "name" not in atom.tags:
            return None
        part = titled or part
        return Name(f"{part.english}, {name.english}", "area", part.end)

    def _spelled(self, atom: Atom) -> str:
        """A loanword in a name is spelled as the English word that it came from."""
        english = self._lexicon.dictionary.foreign_name(atom.surface)
        if not english and "loanword" in atom.tags and "name" not in atom.tags:
            word = self._lexicon.word(atom.surface, "noun")
            line = self._lexicon.dictionary_line(word.name, "noun") if word else None
            english = line.english[0].title() if line and line.english[0].isalpha() else None
        return english or self._romanised(atom).title()

    def _romanised(self, atom: Atom) -> str:
        return self._romaniser.romanise(atom.reading) or atom.surface


def _name_node(atoms: list[Atom], english: str, noun_class: str) -> Node:
    text = "".join(atom.typed for atom in atoms)
    node = Node(
        reln=text, cat="noun", text=text, literal=english, span=(atoms[0].start, atoms[-1].end), marks=("name",)
    )
    if noun_class:
        node["class"] = noun_class
    return node


def _katakana_words(atoms: list[Atom], start: int) -> Iterator[tuple[str, int]]:
    """The words and initials from here on that only a space or a dot divides, each with its end."""
    while start < len(atoms) and (_is_katakana(atoms[start].typed) or _is_initial(atoms, start)):
        end = start + 1
        while end < len(atoms) and _runs_on(atoms, end):
            if end - start == _MOST_PARTS:
                return
            end += 1
        yield "".join(atom.typed for atom in atoms[start:end]), end
        start = end + _is_dot(atoms, end)


def _ends_in_a_scrap(run: list[Atom]) -> bool:
    """A given name with a syllable or two after it is one name, as surely as if it had a title."""
    return len(run) == 2 and "person" in run[0].tags and len(run[1].typed) <= _LONGEST_SCRAP


def _runs_on(atoms: list[Atom], position: int) -> bool:
    """Whether this atom continues the katakana before it."""
    atom, before = atoms[position], atoms[position - 1]
    return position > 0 and before.end == atom.start and _is_katakana(atom.typed) and _is_katakana(before.typed)


def _is_initial(atoms: list[Atom], position: int) -> bool:
    text = atoms[position].typed
    return len(text) == 1 and "A" <= text <= "Z" and _is_dot(atoms, position + 1)


def _is_dot(atoms: list[Atom], position: int) -> bool:
    return position < len(atoms) and "symbol" in atoms[position].tags and atoms[position].token.english == ","


def _class_of(atom: Atom) -> str:
    return "person" if "person" in atom.tags else "area" if "area" in atom.tags else "organisation"


def _is_katakana(text: str) -> bool:
    return bool(text) and all("\u30a1" <= letter <= "\u30fc" and letter != "\u30fb" for letter in text)
