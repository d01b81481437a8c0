"""The tags that LFG rules test on a phrase. docs/analysis.md lists them."""

from __future__ import annotations

from sltrans.fs.node import Node
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import PREDICATES
from sltrans.parsing.chart import Signature

NOMINALS = ("noun", "counter", "number")
_ENDINGS = ("case", "adnominal", "link", "act")


def signature(phrase: Node, following: Node | None, lexicon: Lexicon) -> Signature:
    word, units = phrase["word"], phrase.get("units", ())
    cat = word["cat"]
    tags = {"XP", f"word:{cat}", *(f"word:{mark}" for mark in word.get("marks", ()))}
    tags.add("NP" if cat in NOMINALS else "VP" if cat in PREDICATES else "AP")
    shape, particle, noun = ("noun" if cat in NOMINALS else "clause" if cat in PREDICATES else cat), "", word
    for unit in units:
        kind = unit["unit"]
        tags.update(unit.get("marks", ()))
        tags.add(f"has:{unit['reln']}")
        if kind == "operator" or (kind == "act" and shape != "clause"):
            tags.add("VP")
            shape, particle = "clause", ""
        if kind == "nominal":
            shape, particle, noun = "noun", "", unit
        elif kind in _ENDINGS:
            shape, particle = kind, unit.get("case", "")
        elif "sets" in unit:
            shape = "adnominal" if unit["sets"].get("use") == "adnominal" else shape
            tags.update(f"{feature}={value}" for feature, value in unit["sets"].items())
    tags.update((shape, f"form:{phrase.get('form', 'none')}"))
    if particle:
        tags.add(particle)
    if not units:
        tags.add("bare")
    tags.update(feature for feature in ("comma", "symbol") if feature in phrase)
    tags.update((f"word:{word['reln']}", f"refers:{word.get('refers')}"))
    tags.add("last" if following is None else f"next:{following['word']['reln']}")
    if "count" in word:
        tags.add("counted")
    if noun_class := noun.get("class"):
        classes = lexicon.notation.classes
        tags.add(f"class:{noun_class}")
        tags.update(f"is:{name}" for name in classes.above(noun_class))
    lines = lexicon.lines(word["reln"], cat)
    names = (word["reln"], word.get("text", ""))
    return Signature(frozenset(tags), particle, names, lines.particles, lines.by_fixed_word.keys())
