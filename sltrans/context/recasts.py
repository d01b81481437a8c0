"""Gives a phrase another place in its clause, where the Japanese subject is not the one that English wants."""

from __future__ import annotations

from sltrans.context.outline import ROLES, Clause, Outline
from sltrans.context.rules import Rules
from sltrans.fs.node import Node, add_marks, append, remove
from sltrans.trace import Trace


def recast(outline: Outline, rules: Rules, trace: Trace) -> bool:
    """Applies `recasts.table` to every clause. True if the outline is now out of date."""
    changed = False
    for clause in outline.clauses:
        for row in rules.recasts.matches(clause.tags)[:1]:
            if row.outcome[0] == "move":
                for step in row.outcome[1:]:
                    changed |= _move_in(clause, *step.partition(">")[::2])
                trace.fired(row.source, clause.span, " ".join(row.outcome))
    return changed


def move(node: Node, source: str, target: str) -> bool:
    """From one role or particle to another. False if there is no such phrase."""
    phrase = node.pop(source, None) if source in ROLES else None
    for mod in node.get("mods", ()):
        if phrase is None and mod.get("case") == source:
            remove(node, "mods", mod)
            phrase = mod["obje"]
    if phrase is not None:
        _place(node, phrase, target)
    return phrase is not None


def _move_in(clause: Clause, source: str, target: str) -> bool:
    if source != "vocative":
        return move(clause.predicate, source, target)
    for member in clause.chain:
        for link in member.get("links", ()):
            if link.get("use") == "vocative":
                remove(member, "links", link)
                del link["use"]
                add_marks(link, "topic")
                _place(clause.predicate, link, clause.role if target == "subject" else target)
                return True
    return False


def _place(node: Node, phrase: Node, target: str) -> None:
    if target in ROLES:
        node[target] = phrase
    else:
        append(node, "mods", Node(reln=target, case=target, cat="case", obje=phrase))
