"""Makes the nodes that fill gaps, and records why each was chosen."""

from __future__ import annotations

from sltrans.context.memory import Mention
from sltrans.context.outline import Clause
from sltrans.context.rules import PERSONS, THIRD_PERSONS, Rules, Tags, is_a_party
from sltrans.context.scene import Scene
from sltrans.errors import Source
from sltrans.fs.node import Node
from sltrans.trace import Trace


class Fillers:
    """Serves one sentence."""

    def __init__(self, rules: Rules, scene: Scene, prag: Node, trace: Trace) -> None:
        self._rules, self._scene, self._prag, self._trace = rules, scene, prag, trace
        self._we = Node(label="we")

    def label(self, label: str) -> Node:
        if label in ("speaker", "hearer"):
            participant: Node = self._prag[label]
            return participant
        return self._we if label == "we" else Node(label=label)

    def mentioned(self, mention: Mention, *, sure: bool = True) -> Node:
        """A pronoun for something said before. A name is repeated if the gender is unknown.

        Unless the link is `sure`, things stay "it", which also serves if they were not meant.
        """
        features = dict(mention.features)
        if not mention.word:
            return self.label(features["refers"])
        node = Node(label=self._pronoun(mention.word, mention.tags, features), antecedent=mention.word)
        kept = ["class", "num"]
        chosen = mention.word in self._scene.pronouns
        if node["label"] == "they" and {"name", "person"} <= mention.tags and "literal" in features and not chosen:
            node["label"] = "name"
            kept += ["literal", "title"]
        node.update((feature, features[feature]) for feature in kept if feature in features)
        many = mention.tags & {"plural", "many"} and "count" not in mention.tags
        if (many or "several" in mention.tags) and (node["label"] == "they" or (sure and node["label"] == "it")):
            node["num"] = "pl"
        return node

    def shared(self, subject: Node) -> Node:
        """What stands in one clause for the subject of another."""
        if subject.get("label") == "name":
            return Node({f: value for f, value in subject.items() if f not in ("literal", "title")}, label="they")
        if "label" in subject:
            return subject
        if subject.get("refers") in PERSONS:
            return self.label(subject["refers"])
        features = {f: subject[f] for f in ("class", "num", "refers") if f in subject}
        word = subject.get("reln", "")
        node = Node(label=self._pronoun(word, self._rules.word_tags(subject), features), antecedent=word, same=subject)
        node.update((feature, features[feature]) for feature in ("class", "num") if feature in features)
        return node

    def fill(self, clause: Clause, role: str, filler: Node, why: str, source: Source | None) -> None:
        predicate = clause.predicate
        predicate[role] = filler
        predicate["supplied"] = Node(predicate.get("supplied", ()), **{role: why})
        self.note(source, clause.span, f"{role} is {describe(filler)} ({why})")

    def note(self, source: Source | None, span: tuple[int, ...], text: str, *, chosen: bool = True) -> None:
        if source is not None:
            self._trace.fired(source, span, text, chosen=chosen)

    def _pronoun(self, word: str, tags: Tags, features: dict[str, str]) -> str:
        if word in self._scene.pronouns:
            return self._scene.pronouns[word]
        if features.get("num") == "pl" or "plural" in tags:
            return "they"
        if features.get("refers") in THIRD_PERSONS:
            return features["refers"]
        if is_a_party(tags):
            return "he" if "male" in tags else "she" if "female" in tags else "they"
        return "it"


def describe(filler: Node) -> str:
    label = filler.get("label") or filler.get("reln", "")
    return f"{label} = {filler['antecedent']}" if "antecedent" in filler else str(label)
