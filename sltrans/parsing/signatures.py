"""The tags that LFG rules test on a phrase. docs/analysis.md lists them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import takewhile

from sltrans.fs.node import Node, append
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import PREDICATES
from sltrans.lexicon.word_nodes import node_of
from sltrans.parsing.chart import Signature
from sltrans.parsing.neighbours import Neighbours
from sltrans.resources import Resources
from sltrans.tables import Table, read_mapping

NOMINALS = ("noun", "counter", "number")
_ENDINGS = ("case", "adnominal", "link", "act")


class Signer:
    def __init__(self, resources: Resources, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._derived = Table(resources.lines("rules/analysis", "phrases.table"))
        self._neighbours = Neighbours(resources.lines("rules/analysis", "neighbours.table"))
        self._endings = read_mapping(resources.lines("rules/analysis", "endings.table"))

    def with_copula(self, phrase: Node) -> Signature:
        """Add the copula that the speaker left out, before any final particles."""
        units, end = phrase.get("units", []), phrase["span"][1]
        finals = [unit for unit in units if unit["reln"].startswith("F") and unit["unit"] == "feature"]
        copula = Node(reln="COPULA", unit="operator", span=(end, end), marks=("stative",))
        phrase["units"] = [*(unit for unit in units if unit not in finals), copula, *finals]
        return _signature(phrase, self._lexicon)

    def signatures(self, phrases: list[Node], asked: bool = False) -> list[Signature]:
        """A phrase whose ending its neighbours show to be misread is mended first."""
        signatures = self._own_signatures(phrases, asked)
        added = self._neighbours.outcomes([signature.tags for signature in signatures])
        mended = sum(self._reread(phrase, tags) for phrase, tags in zip(phrases, added, strict=True) if tags)
        for position in reversed([position for position, tags in enumerate(added) if "gapped" in tags]):
            mended += self._fill_gap(phrases, position, signatures, "apart" not in added[position])
        if mended:
            signatures = self._own_signatures(phrases, asked)
            added = self._neighbours.outcomes([signature.tags for signature in signatures])
        return [signature.with_tags(tags) for signature, tags in zip(signatures, added, strict=True)]

    def _fill_gap(self, phrases: list[Node], position: int, signatures: list[Signature], joined: bool) -> bool:
        """Repeat the next predicate after this phrase, which left it unsaid."""
        ahead = range(position + 1, len(signatures))
        source = next(
            (n for n in ahead if "VP" in signatures[n].tags and "premodifier" not in signatures[n].tags), None
        )
        if source is None:
            return False
        model, end = phrases[source + len(phrases) - len(signatures)], phrases[position]["span"][1]
        copy = Node(word=Node(model["word"]), span=(end, end), comma=phrases[position].pop("comma"))
        units = [Node(unit) for unit in takewhile(lambda unit: unit["unit"] != "link", model.get("units", ()))]
        if joined and all(unit["unit"] != "act" for unit in units):
            units += self._units(self._endings["gapped"], (end, end))
        elif "form" in model:
            copy["form"] = model["form"]
        append(copy, "units", *units)
        phrases.insert(position + 1, copy)
        return True

    def _units(self, names: Iterable[str], span: tuple[int, int]) -> Iterator[Node]:
        for name in filter(self._endings.__contains__, names):
            unit = Node(reln=name, span=span)
            for feature, _, value in (setting.partition("=") for setting in self._endings[name]):
                unit[feature] = (value,) if feature == "marks" else Node({value: "+"}) if feature == "sets" else value
            yield unit

    def _reread(self, phrase: Node, tags: list[str]) -> bool:
        classes = [tag.removeprefix("becomes:") for tag in tags if tag.startswith("becomes:")]
        nouns = [self._lexicon.word(tag.removeprefix("noun:"), "noun") for tag in tags if tag.startswith("noun:")]
        if nouns and nouns[0] is not None:
            phrase["word"] = node_of(nouns[0], phrase["word"]["text"], phrase["word"]["span"])
        if classes:
            phrase["word"]["class"] = classes[0]
        names = dict.fromkeys(tag.removeprefix("ending:") for tag in tags if tag.startswith("ending:"))
        if not names:
            return bool(classes)
        units = phrase.setdefault("units", [])
        replaced = [unit for unit in units if f"instead-of:{unit['reln']}" in tags]
        if not replaced and "instead-of:-" not in tags:
            replaced = units[-1:]
        position = units.index(replaced[0]) if replaced else len(units)
        span = (replaced[0]["span"][0], replaced[-1]["span"][1]) if replaced else (phrase["span"][1],) * 2
        units[:] = [unit for unit in units if unit not in replaced]
        units[position:position] = self._units(names, span)
        return True

    def _own_signatures(self, phrases: list[Node], asked: bool) -> list[Signature]:
        signatures = []
        for position, phrase in enumerate(phrases):
            signature = _signature(phrase, self._lexicon)
            tags = [f"after:{phrases[position - 1]['word']['cat']}" if position else "first"]
            if position + 1 < len(phrases):
                word = phrases[position + 1]["word"]
                tags += [f"next:{tag}" for tag in (word["reln"], word["cat"], *word.get("marks", ()))]
            elif asked:
                tags.append("asked")
            for row in self._derived.matches(tags, self._derived.bits(signature.tags)):
                tags += row.outcome
            signatures.append(signature.with_tags(tags))
        return signatures


def _signature(phrase: Node, lexicon: Lexicon) -> Signature:
    word, units = phrase["word"], phrase.get("units", ())
    cat = word["cat"]
    tags = {"XP", f"word:{cat}", f"word:{word['reln']}", f"refers:{word.get('refers')}"}
    for mark in word.get("marks", ()):
        tags.add(f"word:{mark}")
    tags.add("NP" if cat in NOMINALS else "VP" if cat in PREDICATES else "AP")
    shape, particle, noun = ("noun" if cat in NOMINALS else "clause" if cat in PREDICATES else cat), "", word
    for unit in units:
        kind = unit["unit"]
        tags.update(unit.get("marks", ()))
        tags.add(f"has:{unit['reln']}")
        if kind == "operator" or (kind == "act" and shape != "clause"):
            tags.add("VP")
            shape, particle = "clause", ""
        if kind == "feature" and unit["reln"].startswith("F"):
            tags.add("final-particle")
        if kind == "nominal":
            tags.update(("nominalised", f"spelt:{unit.get('base')}"))
            shape, particle, noun = "noun", "", unit
        elif kind in _ENDINGS:
            shape, particle = kind, unit.get("case", "")
        elif "sets" in unit:
            shape = "adnominal" if unit["sets"].get("use") == "adnominal" else shape
            if shape == "adnominal" and "topic" in unit.get("marks", ()):
                shape = "case"  # 私のは: the phrase stands for a noun
                tags.add("stands-for-noun")
        if "sets" in unit:
            tags.update([f"{feature}={value}" for feature, value in unit["sets"].items()])
    tags.update((shape, f"form:{phrase.get('form', 'none')}"))
    if "deferent" in phrase and shape == "clause":  # It does not end its sentence, as a polite ending would.
        tags.discard("word:polite")
    if particle:
        tags.add(particle)
    if not units:
        tags.add("bare")
    for feature in ("comma", "symbol"):
        if feature in phrase:
            tags.add(feature)
    if "count" in word:
        tags.update(("counted", f"count:{word['count'].get('literal')}"))
        tags.update([f"count:{mark}" for mark in word["count"].get("marks", ())])
    tags.update(feature for feature in ("unknown", "literal") if feature in word)
    if "\u30a0" < min(text := word.get("text") or " ") <= max(text) < "\u3100":
        tags.add("katakana")
    if "verb" in word:
        tags.add("verbal")
    if noun_class := noun.get("class"):
        classes = lexicon.notation.classes
        tags.add(f"class:{noun_class}")
        tags.update([f"is:{name}" for name in classes.above(noun_class)])
    lines = lexicon.lines(word["reln"], cat)
    if cat in PREDICATES:
        tags.update([f"clause:{slot.particle}" for line in lines.plain for slot in line.slots if slot.kind])
        tags.update([f"takes:{particle}" for particle in lines.particles])
    names = (word["reln"], word.get("text", ""))
    return Signature(frozenset(tags), particle, names, lines.particles, lines.by_fixed_word.keys(), noun_class or "")
