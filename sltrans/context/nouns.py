"""What the dialogue says of a noun: whom it names, what it points back to, whose it is, and whether it is known."""

from __future__ import annotations

from sltrans.clauses import referent
from sltrans.context.cohesion import Cohesion
from sltrans.context.digest import mention
from sltrans.context.fillers import Fillers, describe
from sltrans.context.outline import Noun, Outline
from sltrans.context.rules import PERSONS, THIRD_PERSONS, Rules
from sltrans.context.scene import Scene
from sltrans.fs.node import Node, add_marks


class NounReader:
    """Serves one sentence."""

    def __init__(self, rules: Rules, scene: Scene, outline: Outline, fillers: Fillers, mood: str) -> None:
        self._mood = mood
        self._rules, self._scene, self._outline, self._fillers = rules, scene, outline, fillers

    def identify(self) -> None:
        """Before gaps are filled, as a noun that names a participant lends that person to other clauses."""
        for noun in self._outline.nouns:
            tags = self._rules.word_tags(noun.node)
            if noun.slot == "vocative" or noun.node.get("use") == "compound":
                continue
            if "pronoun" not in tags and "agent" not in tags:
                continue
            if (pronoun := self._fillers.shared(noun.node).get("label")) in ("he", "she") and "pronoun" not in tags:
                noun.node["gender"] = pronoun
            found = mention(noun, self._rules)
            named = [f"names:{self._scene.participant(found, True)}"] if "pronoun" not in tags else []
            for row in self._rules.demonstratives.matches(self._tags(noun).union(named))[:1]:
                self._fillers.note(row.source, noun.node.get("span", ()), f"{found.word} is {row.outcome[0]}")
                if row.outcome[0] in PERSONS:
                    noun.node["refers"] = row.outcome[0]
                    if noun.clause is not None and noun.head is None:
                        noun.clause.tags |= self._rules.prefixed(noun.slot, self._rules.word_tags(noun.node))
                elif row.outcome[0] == "antecedent" and noun.clause is not None:
                    self._point_back(noun)

    def _point_back(self, noun: Noun) -> None:
        if noun.clause is not None:
            for found in Cohesion(self._rules, self._scene, self._outline).ranked(noun.clause, noun.slot)[:1]:
                noun.node["antecedent"] = found.mention.word

    def determine(self) -> None:
        """After gaps are filled, as a thing may be its clause's subject's."""
        known = set(self._scene.known)
        subjects = [clause.subject for clause in self._outline.clauses if clause.subject is not None]
        subjects += (noun.node for noun in self._outline.nouns if noun.slot == "agen" and noun.head is None)
        another = any(subject.get("class") == "person" and not referent(subject) for subject in subjects)
        for noun in self._outline.nouns:
            node = noun.node
            marks = node.get("marks", ())
            if node.get("refers") == "self":
                self._reflect(noun)
            if "pronoun" in marks or "literal" in node or "refers" in node or node.get("use") == "compound":
                continue
            if "cat" not in node or "wh" in node:
                continue
            tags = self._tags(noun)
            if node.get("reln") in known:
                tags.add("known")
            known.add(node.get("reln", ""))
            if another or (self._scene.focus is not None and "age:0" in self._scene.focus.tags):
                tags.add("about-another")
            for row in self._rules.owners.matches(tags)[:1]:
                if (owner := self._owner(row.outcome[0], noun)) is not None:
                    node["owner"] = owner
                    self._fillers.note(row.source, node.get("span", ()), f"its owner is {describe(owner)}")
            for row in self._rules.given.matches(tags)[:1]:
                if row.outcome[0] == "given":
                    add_marks(node, "given")
                    self._fillers.note(row.source, node.get("span", ()), "it is known")

    def _reflect(self, noun: Noun) -> None:
        """A reflexive means the subject of its clause, or of the nearest one above that has a person for it."""
        clause = noun.clause
        while clause is not None:
            subject = clause.subject or clause.predicate.get("expr")
            if subject is not None and subject is not noun.node:
                person = referent(self._fillers.shared(subject)).replace("generic", "hearer")
                if person in PERSONS + THIRD_PERSONS:
                    noun.node["refers"] = person
                    return
            clause = clause.governor
        if self._mood == "ask":
            noun.node["refers"] = "hearer"

    def _owner(self, source: str, noun: Noun) -> Node | None:
        subject = noun.clause.subject if noun.clause is not None else None
        if source == "subject" and subject is not None and subject is not noun.node:
            return self._fillers.shared(subject)
        if source == "topic" and (topic := self._outline.topic) is not None and topic is not noun.node:
            return self._fillers.shared(topic)
        if source == "focus" and self._scene.focus is not None:
            return self._fillers.shared(self._fillers.mentioned(self._scene.focus.mention))
        return self._fillers.label(source) if source in PERSONS else None

    def _tags(self, noun: Noun) -> set[str]:
        node, rules = noun.node, self._rules
        tags = {f"slot:{noun.slot}", *rules.prefixed("it", rules.word_tags(node))}
        tags.update(f"it:{feature}" for feature in ("spec", "count", "title", "also", "even") if feature in node)
        for mod in node.get("mods", ()):
            if mod.get("use") == "compound":
                tags.add("it:compound")
            elif mod.get("use") != "conjunct" and mod.get("cat") != "modifier":
                tags.add("it:genitive" if "case" in mod else "it:modified")
                tags |= rules.prefixed("of", rules.word_tags(mod["obje"] if "case" in mod and "obje" in mod else mod))
        if noun.holder is not None and "topic" in noun.holder.get("marks", ()) and "also" not in noun.holder:
            tags.add("it:topic")
        if noun.head is not None:
            tags.add("conjunct" if noun.is_conjunct else "half")
            tags |= rules.prefixed("head", rules.word_tags(noun.head.node))
        for other in noun.clause.nouns if noun.clause is not None else ():
            if (other.head is noun and other.is_conjunct) or (noun.head is other and noun.is_conjunct):
                tags |= rules.prefixed("beside", rules.word_tags(other.node))
        if noun.clause is not None:
            tags |= noun.clause.tags
            if node is noun.clause.subject:
                tags.add("slot:subject")
        else:
            tags.update(("verbless", self._mood))
        return tags
