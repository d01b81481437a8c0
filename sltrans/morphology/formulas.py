"""Formulas: greetings, responses and interjections that make a whole clause."""

from __future__ import annotations

from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import FORMULA, Line
from sltrans.morphology.atoms import Atom
from sltrans.morphology.nodes import Found

_SHORTEST_HEDGED = 4  # atoms; a shorter formula before のだが is more often a clause with a meaning of its own
_LONGEST_HEDGE = 5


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
        own, known = atoms[start:end], lexicon.lines(name, FORMULA).plain
        if lines := [line for line in known if _fits(line, own, following, asked)]:
            best = (lines[0], end, False)
        elif _is_whole_sentence(atoms, start, end, after):
            lines = [line for line in known if _fits(line, own, None, False)]
            best = (lines[0], end, True) if lines else best
        elif not asked and end - start >= _SHORTEST_HEDGED and (hedge := _hedge_end(lexicon, atoms, end)):
            lines = [line for line in known if _fits(line, own, None, False)]
            best = (lines[0], hedge, False) if lines else best
    if best is None:
        return None
    line, end, is_whole = best
    node = Node(reln=line.name, cat=FORMULA, span=(atoms[start].start, atoms[end - 1].end))
    node["text"] = "".join(atom.typed for atom in atoms[start:end])
    add_marks(node, *line.marks - {"final"})
    if is_whole:
        add_marks(node, "whole-sentence")
    return Found(node, end, FORMULA)


def _hedge_end(lexicon: Lexicon, atoms: list[Atom], start: int) -> int | None:
    """Where the ending stops that softens the predicate before `start`, if no more than that is left."""
    rest = atoms[start:]
    if len(rest) > _LONGEST_HEDGE or "plain" not in atoms[start - 1].tags:
        return None
    hedge = [atom for atom in rest if atom.sound not in lexicon.notation.japanese["soft"]]
    is_hedge = "".join(atom.sound for atom in hedge) in lexicon.notation.japanese["hedges"]
    return start + len(hedge) if is_hedge else None


def _is_whole_sentence(atoms: list[Atom], start: int, end: int, after: int) -> bool:
    """A predicate before a comma has ended its sentence, so a `final` formula may stand there."""
    if after == len(atoms) or "comma" not in atoms[after].tags:
        return False
    if start and "comma" in atoms[start - 1].tags and atoms[start - 2].tags & {"case", "noun", "linker"}:
        return False
    last = atoms[end - 1].tags
    return "plain" in last or "final" in last or (after > end and "inflects" in last)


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
    stands_out = stands_out or (following.start > last.end and "plain" in last.tags)  # a space or a final particle
    return "comma" in following.tags or (stands_out and "content" in following.tags)
