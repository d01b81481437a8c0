"""Formulas: greetings, responses and interjections that make a whole clause."""

from __future__ import annotations

from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import FORMULA, Line
from sltrans.morphology.atoms import Atom
from sltrans.morphology.nodes import Found


def find_formula(lexicon: Lexicon, atoms: list[Atom], start: int, asked: bool) -> Found | None:
    """The longest that begins here."""
    best, name = None, ""
    soft = lexicon.notation.japanese["soft"]
    for end in range(start + 1, len(atoms) + 1):
        if "comma" in atoms[end - 1].tags:
            break
        name += atoms[end - 1].reading
        if name not in lexicon.formula_beginnings:
            break
        after = end
        while after < len(atoms) and "final" in atoms[after].tags and atoms[after].sound in soft:
            after += 1
        following = atoms[after] if after < len(atoms) else None
        lines = [line for line in lexicon.lines(name, FORMULA).plain if _fits(line, atoms[start:end], following, asked)]
        if lines:
            best = (lines[0], end)
    if best is None:
        return None
    line, end = best
    node = Node(reln=line.name, cat=FORMULA, span=(atoms[start].start, atoms[end - 1].end))
    node["text"] = "".join(atom.typed for atom in atoms[start:end])
    add_marks(node, *line.marks - {"final"})
    return Found(node, end, FORMULA)


def _fits(line: Line, atoms: list[Atom], following: Atom | None, asked: bool) -> bool:
    """A question mark after a formula needs a line that expects one."""
    last = atoms[-1]
    if len(atoms) == 1 and "noun" in last.tags and last.surface != line.spelling and max(last.surface) > "\u30ff":
        return False  # A noun in kanji that only sounds like the formula.
    expects_question = "if:question" in line.conditions
    if following is None:
        if asked:
            return expects_question or "?" in line.english[0] or not last.tags.isdisjoint(("final", "interjection"))
        return not expects_question
    if expects_question or "final" in line.marks:
        return False
    stands_out = "interjection" in last.tags or "polite" in last.marks
    stands_out = stands_out or ("linker" in last.tags and len(atoms) > 2 and "polite" in atoms[-2].marks)
    return "comma" in following.tags or (stands_out and "content" in following.tags)
