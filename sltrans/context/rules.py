"""The tables of `rules/context/`, and the tags that describe a word to them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache

from sltrans.errors import RuleError, Source, suggestion
from sltrans.fs.node import Node
from sltrans.lexicon.lexicon import Lexicon
from sltrans.resources import Resources
from sltrans.tables import Row, Table, read_pairs

FOLDER = "rules/context"
LEARNED_FILE = "cohesion.tsv"
PERSONS = ("speaker", "hearer", "we")
THIRD_PERSONS = ("he", "she", "they")
LABELS = (*PERSONS, *THIRD_PERSONS, "it", "this", "that", "generic")
_THIRD_PARTIES = ("antecedent", "focus", "someone")
_ANSWERS = ("answer", "exists", "phrase", "fragment", "tense")
_FIRST_WORDS = {
    "subjects": (*LABELS, *_THIRD_PARTIES, "governor", "topic", "earlier", "echo", "outer", "passive", "none"),
    "objects": (*LABELS, *_THIRD_PARTIES, "repeat", "none"),
    "possession": (*PERSONS, "focus", "governor", "none"),
    "owners": (*PERSONS, "subject", "topic", "focus", "none"),
    "demonstratives": (*PERSONS, "antecedent", "none"),
    "substitutes": ("verb", "own-verb", "previous", "same", "adjective", *_ANSWERS, "none"),
    "recasts": ("move", "none"),
    "steady": (*PERSONS, "none"),
}
_MEMO = 3_000

Tags = frozenset[str]


def is_a_party(tags: Tags) -> bool:
    """A person or a body. A firm is also a place, and counts only as an outsider that acts."""
    return "agent" in tags and ("thing" not in tags or {"outsider", "subject"} <= tags)


def is_example(line: Source) -> bool:
    return line.text.split()[0] == "example"


class Rules:
    def __init__(self, resources: Resources, lexicon: Lexicon) -> None:
        self._resources, self._lexicon = resources, lexicon
        self.takes_clause = lru_cache(_MEMO)(self._takes_clause)
        self.above = lexicon.notation.classes.above
        self._honorific_prefixes = lexicon.notation.japanese["honorific"]
        self._words: dict[str, set[str]] = {}
        for word, tags in read_pairs(self._lines("words")):
            self._words.setdefault(word, set()).update(tags)
        self.passed_down = frozenset(tag for tag, sets in self._words.items() if "passed-down" in sets)
        self.acts = self._table("acts", lexicon.notation.marks["force"])
        tables = {name: self._table(name, allowed) for name, allowed in _FIRST_WORDS.items()}
        self.subjects, self.steady, self.objects = tables["subjects"], tables["steady"], tables["objects"]
        self.possession, self.owners, self.recasts = tables["possession"], tables["owners"], tables["recasts"]
        self.demonstratives, self.substitutes = tables["demonstratives"], tables["substitutes"]
        self.given = self._table("given", ("given", "none"))
        self.cohesion = Table(self._lines("cohesion"))
        for row in self.cohesion.rows:
            if not row.outcome[0].lstrip("+-").isdecimal():
                raise RuleError(row.source, "expected a whole number", row.outcome[0])
        self.moves = lexicon.notation.marks["after:"]
        self.mention_bits = lru_cache(_MEMO)(self._mention_bits)
        tested = _tested(self.acts).union(*map(_tested, tables.values()))
        self.endings = tuple(sorted(_after("ends:", tested)))
        self.asked = _after("question:", tested)
        self.themes = _after("lately:", tested) | _after("own-lately:", tested) | _after("other-lately:", tested)
        self._describe = lru_cache(_MEMO)(self._tags)
        self.prefixed: Callable[[str, Tags], Tags] = lru_cache(_MEMO)(_prefixed)

    @cached_property
    def learned(self) -> frozenset[str]:
        """The rows that `learn cohesion` wrote, without their counts."""
        texts = (file.text() for file in self._resources.files("lexicons/learned", LEARNED_FILE))
        return frozenset(line.rpartition("\t")[0] for text in texts for line in text.splitlines())

    def word_tags(self, node: Node) -> Tags:
        """A word's name, classes and marks, and the sets of `words.table` that hold it."""
        spelling = node.get("base") or node.get("text", "")
        marks = node.get("marks", ())
        return self._describe(node.get("reln", ""), spelling, node.get("class", ""), marks, node.get("refers", ""))

    def sets(self, word: str) -> Tags:
        return self._describe(word, "", "", (), "")

    def _takes_clause(self, verb: str, particle: str) -> bool:
        lines = self._lexicon.lines(verb, "verb").plain
        return any(slot.particle == particle and slot.kind for line in lines for slot in line.slots)

    def _mention_bits(self, slot: str, tags: Tags, predicate: str) -> int:
        """What a noun that was mentioned says to the table of cohesion."""
        said = [f"it:{tag}" for tag in tags] + [f"was:{tag}" for tag in self.sets(predicate)]
        return self.cohesion.bits([f"slot:{slot}", *said])

    def _tags(self, reln: str, spelling: str, noun_class: str, marks: tuple[str, ...], refers: str) -> Tags:
        spellings = {reln, spelling or reln, reln.partition("/")[0]}
        if reln not in self._words and reln[:1] in self._honorific_prefixes and reln[1:] in self._words:
            spellings |= {reln[1:], "respected"}
        tags = {"any", *spellings, *marks, *self.above(noun_class)}
        tags.update(*(self._words.get(word, ()) for word in spellings))
        return frozenset(tags | {refers, "participant"} if refers in PERSONS else tags)

    def _lines(self, name: str) -> list[Source]:
        return [line for line in self._resources.lines(FOLDER, f"{name}.table") if not is_example(line)]

    def _table(self, name: str, allowed: Iterable[str]) -> Table:
        table, known = Table(self._lines(name)), set(allowed)
        for row in table.rows:
            if (first := row.outcome[0]) not in known:
                raise RuleError(row.source, f"unknown outcome {first}{suggestion(first, known)}", first)
        return table


def reason(row: Row) -> str:
    return row.outcome[1] if len(row.outcome) > 1 else "default"


def _tested(table: Table) -> Tags:
    return frozenset().union(*(row.condition.tags() for row in table.rows))


def _after(prefix: str, tags: Tags) -> Tags:
    return frozenset(tag.removeprefix(prefix) for tag in tags if tag.startswith(prefix))


def _prefixed(prefix: str, tags: Tags) -> Tags:
    return frozenset([f"{prefix}:{tag}" for tag in tags])
