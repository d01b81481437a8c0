"""Reduces a parsed sentence to what is worth remembering, without looking at any other."""

from __future__ import annotations

from sltrans.context.memory import Mention, Skeleton, Utterance
from sltrans.context.outline import Clause, Noun, Outline
from sltrans.context.rules import LABELS, Rules, reason
from sltrans.fs.node import Node

_REPEATED = ("class", "num", "literal", "title", "refers", "verb")


def digest(outline: Outline, moves: tuple[str, ...], rules: Rules) -> Utterance:
    mentions = {noun: mention(noun, rules) for noun in outline.nouns if noun.node.get("use") != "compound"}
    clauses = [clause for clause in outline.clauses if clause.place not in ("adverbial", "compound", "relative")]
    words = [noun.node for noun in outline.nouns] + [clause.predicate for clause in outline.clauses] + outline.formulas
    themes = frozenset[str]().union(*(rules.word_tags(word) & rules.themes for word in words))
    return Utterance(moves, tuple(_skeleton(c, mentions, rules) for c in clauses), tuple(mentions.values()), themes)


def mention(noun: Noun, rules: Rules) -> Mention:
    node, clause, holder = noun.node, noun.clause, noun.holder
    extra = ["titled"] if "title" in node else []
    if noun.head is not None:
        extra.append("conjunct" if noun.is_conjunct else "half")
    elif holder is not None and "topic" in holder.get("marks", ()) and "topicalised" not in holder:
        extra.append("topic")
    elif clause is not None and clause.predicate.get("scope") == "act":
        extra += ["topic", "subject"]
    elif clause is not None and node is clause.predicate.get("agen" if clause.role == "none" else clause.role):
        extra.append("subject")
    if clause is None or clause.place == "main":
        extra.append("main")
    extra += [feature for feature in ("wh", "count") if feature in node]
    if _is_several(noun):
        extra.append("several")
    tags = rules.word_tags(node)
    if "organisation" in tags and any("outsider" in rules.word_tags(word) for word in _modifiers(node)):
        extra.append("outsider")
    predicate = clause.predicate.get("reln", "") if clause and clause.predicate.get("scope") != "act" else ""
    return Mention(
        node.get("reln", ""),
        tags.union(extra) if extra else tags,
        noun.slot,
        predicate,
        names(node) if "agent" in tags else (),
        tuple((feature, node[feature]) for feature in _REPEATED if feature in node),
        holder.get("reln", "") if holder is not None else "",
    )


def _modifiers(node: Node) -> list[Node]:
    words = [mod.get("obje", mod) if "case" in mod else mod for mod in node.get("mods", ())]
    return [*words, node["spec"]] if "spec" in node else words


def _is_several(noun: Noun) -> bool:
    """More than one, by its own number or by a counter that floats in its clause."""
    counted = [noun.node]
    if noun.clause is not None and noun.head is None and noun.slot == "obje":
        counted += (other.node for other in noun.clause.nouns if other.slot == "mod" and other.head is None)
    classifiers = [node for node in counted if "classifier" in node.get("marks", ())]
    classifiers += [node["count"] for node in counted[:1] if "classifier" in node.get("count", {}).get("marks", ())]
    return any(node.get("count", {}).get("literal", "1") != "1" for node in classifiers)


def names(node: Node) -> tuple[str, ...]:
    """A person's name if there is one, as in 佐藤部長, or else the role."""
    parts = [node, *(mod for mod in node.get("mods", ()) if mod.get("use") == "compound")]
    named = [part for part in parts if "name" in part.get("marks", ())] or [node]
    return tuple(str(part[feature]).lower() for part in named for feature in ("reln", "literal") if feature in part)


def _skeleton(clause: Clause, mentions: dict[Noun, Mention], rules: Rules) -> Skeleton:
    own = [mentions[noun] for noun in clause.nouns if noun in mentions]
    subject = next((mention for mention in own if "subject" in mention.tags), None)
    person, firm = "", False
    if clause.subject is None and clause.role != "none":
        for row in rules.subjects.matches(clause.tags)[:1]:
            if row.outcome[0] in LABELS:
                person, firm = row.outcome[0], reason(row) in ("ending", "humble", "request")
    predicate = clause.predicate
    cat = "" if predicate.get("scope") == "act" else predicate.get("cat", "copula")
    return Skeleton(predicate.get("reln", ""), cat, frozenset(clause.tags), subject, person, firm, tuple(own))
