"""The first pass over a lexicon line: its marks and its Japanese side."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from typing import Protocol

from sltrans.errors import RuleError, Source, suggestion
from sltrans.lexicon.jmdict import Dictionary, Headword
from sltrans.lexicon.line import CLAUSE_KINDS, FORMULA, PREDICATES, Line, Slot
from sltrans.lexicon.notation import Notation
from sltrans.resources import RuleFile

_VARIABLE = re.compile(r"([XYZW])(!?)(?::([a-z+]+)|:\{([^{}]+)\})?([^\x00-\x7f]*)")
_HOST = re.compile(r"([NPFVSA])(?::([a-z+]+))?\s*(.*)")
_CONDITIONS = ("if:", "unless:", "with:", "after:", "by:")


class Analysed(Protocol):
    """A token in normal form, as the morph stage makes it."""

    text: str
    sound: str
    surface: str
    reading: str
    tags: frozenset[str]
    start: int


Analyse = Callable[[str], Sequence[Analysed]]


def marked_lines(file: RuleFile) -> Iterator[tuple[Source, tuple[str, ...]]]:
    """Each entry of a file, with the marks of the `@` line above it."""
    defaults: tuple[str, ...] = ()
    for source in file.lines():
        if source.text.startswith("@") and "=>" not in source.text:
            defaults = tuple(source.text[1:].split())
        else:
            yield source, defaults


class LineReader:
    def __init__(self, notation: Notation, dictionary: Dictionary, analyse: Analyse) -> None:
        self._notation, self._dictionary, self._analyse = notation, dictionary, analyse
        self._japanese = notation.japanese

    def read(self, source: Source, defaults: tuple[str, ...] = (), layer: int = 0) -> Line:
        japanese, arrow, rest = source.text.partition("=>")
        english, marks = rest.rsplit(";", 1) if ";" in rest.rpartition('"')[2] else (rest, "")
        alternatives = tuple(part.strip() for part in re.findall(r'\s*"[^"]*"\s*|[^|]+', english))
        if not arrow or not japanese.strip() or not alternatives or not all(alternatives):
            raise RuleError(source, "expected `JAPANESE => ENGLISH ; marks`")
        japanese = unicodedata.normalize("NFKC", japanese).strip()
        line = self._with_marks(Line(source, layer, "", "", japanese, alternatives), marks.split(), defaults)
        if alternatives[0].startswith('"'):
            return self._formula(line)
        line = self._construction(line) if line.cat in self._notation.marks["kind"] else self._frame(line)
        if line.cat in (*PREDICATES, "operator") and line.noun_class in self._notation.marks["aspect"]:
            return line._replace(noun_class="", marks=line.marks | {line.noun_class})
        return line

    def _with_marks(self, line: Line, own: list[str], defaults: tuple[str, ...]) -> Line:
        """A line's own part of speech, class, aspect or place overrides the default one."""
        groups = self._notation.marks
        exclusive = [(*groups["part"], *groups["kind"]), self._notation.classes.masks]
        exclusive += [groups["aspect"], groups["position"], groups["force"]]
        overridden = [group for group in exclusive if any(mark in group for mark in own)]
        marks = own + [mark for mark in defaults if not any(mark in group for group in overridden)]
        for mark in marks:
            self._notation.check_mark(mark, line.source)
        cat = "prefix" if "prefix" in marks else next((mark for mark in marks if mark in exclusive[0]), "")
        noun_class = next((mark for mark in marks if mark in exclusive[1]), "")
        conditions = tuple(mark for mark in marks if mark.startswith(_CONDITIONS))
        plain = (mark for mark in marks if "=" not in mark and not mark.startswith((*_CONDITIONS, "weight:")))
        return line._replace(
            cat=cat,
            noun_class=noun_class,
            conditions=conditions,
            marks=frozenset(plain) - {cat, noun_class},
            features=tuple(mark.partition("=")[::2] for mark in marks if "=" in mark),
            weight=next((float(mark[7:]) for mark in marks if mark.startswith("weight:")), 0.0),
        )

    def _formula(self, line: Line) -> Line:
        name = "".join(atom.reading for atom in self._analyse(line.spelling) if "comma" not in atom.tags)
        if not name:
            raise RuleError(line.source, "a formula needs Japanese words")
        return line._replace(name=name, cat=FORMULA)

    def _construction(self, line: Line) -> Line:
        found = _HOST.fullmatch(line.spelling)
        if found is None:
            raise RuleError(line.source, "a construction begins with its host, such as N or V:te", line.spelling)
        letter, detail, ending = found[1], found[2] or "", found[3].replace(" ", "")
        classes = self._classes(detail, line.source) if letter == "N" and detail else ()
        written = letter if classes or not detail else f"{letter}:{detail}"
        if written not in self._japanese:
            hosts = [key for key in self._japanese if key[0].isupper()]
            raise RuleError(line.source, f"unknown host {written}{suggestion(written, hosts)}", written)
        host, stand_in = self._japanese[written]
        atoms = self._analyse(stand_in + ending)[2 if host in ("P", "F") else 1 :]
        if ending and not (atoms and atoms[0].start <= len(stand_in)):  # The stand-in and the ending made one word.
            atoms = self._analyse(ending)
        sound = "".join(atom.sound for atom in atoms)
        if not sound:
            raise RuleError(line.source, "nothing is left of this ending once politeness is taken off", ending)
        label = "" if host == "N" and line.cat in ("case", "adnominal") else host.replace(":plain", "")
        ends_bound = line.cat in ("case", "adnominal", "link") and "bound" in atoms[-1].tags
        return line._replace(
            name=label.replace(":stem", "-").replace(":hon", "+") + sound,
            host=host,
            sound=sound,
            slots=(Slot(letter, role="obje", classes=classes),),
            needs=("bound",) if ends_bound else (),
        )

    def _classes(self, text: str, source: Source) -> tuple[str, ...]:
        for name in text.split("+"):
            if not self._notation.is_slot_class(name):
                raise RuleError(source, f"unknown class {name}{suggestion(name, self._notation.classes.masks)}", name)
        return tuple(text.split("+"))

    def _frame(self, line: Line) -> Line:
        *chunks, head = line.spelling.split()
        has_slot = not head.isascii() and any(_VARIABLE.fullmatch(chunk) for chunk in chunks)
        if not has_slot and all(chunk.isascii() for chunk in chunks):  # A term with spaces in it, as in a glossary.
            chunks, head = [], line.spelling
        if has_slot and not line.cat and line.noun_class in self._notation.marks["aspect"]:
            line = line._replace(noun_class="", marks=line.marks | {line.noun_class})  # `activity` names both.
        line = self._head(line, head)
        slots: list[Slot] = []
        waiting: list[Slot] = []
        for position, chunk in enumerate(chunks):
            slot = self._slot(chunk, line)._replace(dependents=tuple(waiting))
            if waiting and not slot.names:
                raise RuleError(line.source, "only a fixed word can have dependents", chunk)
            waiting = []
            if position + 1 < len(chunks) and self._is_adnominal(slot):
                waiting = [slot]
            else:
                slots.append(slot._replace(required=slot.required or line.cat not in PREDICATES))
        variables = [s.variable for slot in slots for s in (slot, *slot.dependents) if s.variable]
        if len(set(variables)) < len(variables):
            raise RuleError(line.source, "a slot is named twice")
        return line._replace(slots=self._with_roles(slots) if line.cat in PREDICATES else tuple(slots))

    def _is_adnominal(self, slot: Slot) -> bool:
        if slot.particle or not slot.names:
            return slot.particle in self._japanese["adnominal"]
        tags = self._analyse(slot.names[0])[-1].tags
        return "det" in tags or {"adj", "plain"} <= tags

    def _with_roles(self, slots: list[Slot]) -> tuple[Slot, ...]:
        """Of two subjects, the outer one is the experiencer."""
        roles = [self._notation.role_of.get(slot.particle, "") for slot in slots]
        if roles.count("agen") > 1:
            roles[roles.index("agen")] = "expr"
        if roles.count("recp") > 1:
            fixed_first = sorted(range(len(slots)), key=lambda n: not slots[n].names)
            roles[next(n for n in fixed_first if roles[n] == "recp")] = ""
        return tuple(slot._replace(role=role) for slot, role in zip(slots, roles, strict=True))

    def _slot(self, chunk: str, line: Line) -> Slot:
        if found := _VARIABLE.fullmatch(chunk):
            variable, required, detail, words, particle = found.groups("")
            if particle not in ("", *self._japanese["particles"]):
                stand_in = self._japanese["S" if detail in ("vp", "s") else "N"][1]
                particle = "".join(atom.sound for atom in self._analyse(stand_in + particle)[1:])
            if words:
                return Slot(variable, particle, classes=tuple(words.split("+")), required=True)
            if detail in CLAUSE_KINDS or not detail:
                return Slot(variable, particle, kind=detail, required=bool(required))
            return Slot(variable, particle, classes=self._classes(detail, line.source), required=bool(required))
        if re.match(r"[A-Z]([:!]|[^\x00-\x7f]|$)", chunk):
            raise RuleError(line.source, "a slot is X, Y, Z or W; a construction needs its kind as a mark", chunk)
        particle = next((p for p in self._japanese["particles"] if chunk.endswith(p) and chunk != p), "")
        return Slot("", particle, names=self._names(chunk.removesuffix(particle), chunk))

    def _names(self, spelling: str, chunk: str) -> tuple[str, ...]:
        plain = spelling[1:] if spelling[0] in self._japanese["honorific"] and len(spelling) > 2 else spelling
        words = [word for text in (spelling, plain) for word in self._dictionary.find(text)[:1]]
        in_kana = [reading for word in words for reading in word.readings[:1]]
        return tuple(dict.fromkeys([spelling, plain, chunk, *(word.name for word in words), *in_kana]))

    def _head(self, line: Line, head: str) -> Line:
        spelling, _, reading = head.partition("/") if re.search(r"/[\u3041-\u30ff]+$", head) else (head, "", "")
        cat, suffix = line.cat, ""
        needs: list[str] = []
        if cat in ("", *PREDICATES) and not (reading and reading[-2:] == spelling[-2:]):  # Read whole, it is one word.
            spelling, needs = self._without_endings(spelling)
            cat = "verb" if needs else cat
        verbal = self._japanese["verbal"][0]
        known = self._dictionary.find(spelling)
        if cat in ("", "verb") and spelling.endswith(verbal) and not any("verb" in word.parts for word in known):
            cat, suffix = "verb", verbal
        elif cat in ("", "adj") and spelling[-1] in self._japanese["adjectival"] and len(spelling) > 1:
            is_a_word = not cat and any(word.commonness and word.parts[0] != "expression" for word in known)
            cat, spelling = (cat, spelling) if is_a_word else ("adj", spelling[:-1])
        stem = spelling.removesuffix(suffix)
        words = [word for word in self._dictionary.find(stem) if not reading or reading in word.readings]
        cat = cat or self._guess_part(line, stem, words)
        word = choose_headword(words, "verbal" if suffix else cat)
        name = (word.name if word else f"{stem}/{reading}" if reading else stem) + suffix
        return line._replace(name=name, cat=cat, spelling=spelling, reading=reading, needs=tuple(needs))

    def _without_endings(self, head: str) -> tuple[str, list[str]]:
        endings = {key[8:]: value for key, value in self._japanese.items() if key.startswith("endings:")}
        if not head.endswith(tuple(value[-1][-1] for value in endings.values())):
            return head, []
        atoms = list(self._analyse(head))
        needs: list[str] = []
        for need, sounds in endings.items():
            ends_so = tuple(atom.sound for atom in atoms[-len(sounds) :]) == sounds
            if ends_so and len(atoms) > len(sounds) and "verb" in atoms[-len(sounds) - 1].tags:
                atoms, needs = atoms[: -len(sounds)], [*needs, need]
        if not needs:
            return head, []
        return "".join(atom.surface for atom in atoms[:-1]) + atoms[-1].text, needs

    def _guess_part(self, line: Line, spelling: str, words: list[Headword]) -> str:
        if line.noun_class:
            return "noun"
        parts = [part for word in words[:1] for part in word.parts if part in self._notation.marks["part"]]
        if parts:
            return parts[0]
        atoms = self._analyse(spelling)
        return next((part for part in PREDICATES if atoms and {part, "plain"} <= atoms[-1].tags), "noun")


def choose_headword(words: Sequence[Headword], part: str) -> Headword | None:
    """The likeliest with this part of speech. Nouns serve as adjectives, adverbs and counters too, and the reverse."""
    usable = (word for word in words if ("verb" in word.parts) == (part == "verb"))
    return next((word for word in words if part in word.parts), None) or next(usable, None)
