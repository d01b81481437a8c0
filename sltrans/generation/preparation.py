"""A working copy of the semantics, with what one node's rules must know about its neighbours written on it."""

from __future__ import annotations

from sltrans.fs.node import Choice, Node, append, copy
from sltrans.generation.grammar import Grammar
from sltrans.generation.words import Word, Words, supplied_roles
from sltrans.lexicon.entry import escape

ADJUNCTS = ("links", "mods")
# Features of a key that are never part of the input.
DERIVED = ("kind", "subj", "gap", "comps", "long", "temporal", "conjoined", "more", "measured", "located")
UNKNOWN_TYPE = "bare"
ANAPHOR = "ANAPHOR"


class Semantics:
    """Serves one sentence. A node without a word is printed as it was typed, and listed in `wordless`."""

    def __init__(self, root: Node, grammar: Grammar, words: Words) -> None:
        self._grammar, self._words = grammar, words
        self._known: dict[Node, list[Word]] = {}
        self.wordless: list[Node] = []
        self.root = copy(root)
        self.nodes = self._gather()
        if not any("span" in node for node in self.nodes):
            for node in self.nodes:
                node["span"] = ()  # With no Japanese behind it, every node counts as overt.
        for node in reversed(self.nodes):
            if type(scope := node.get("obje")) is Node:
                self._share_with_scope(node, scope)
                self._open_before_conjunction(node, scope)
            for mod in node.get("mods", ()):
                if mod.get("use") == "compound":
                    self._strip_compound(node, mod)
                elif "obje" in mod and all(word.entry.type == "premodifier" for word in self.words(mod)):
                    self._strip_compound(node, mod["obje"])
        for node in self.nodes:
            if "mods" in node:
                self._note_modifiers(node)
            if type(node.get("count")) is Node and self.is_a(node["count"], "common"):
                node["measured"] = "+"
            if "owner" in node or "part" in node:
                self._pronominalise(node)
        for node in self.nodes:
            if type(subject := node.get("agen")) is Node and self.is_a(subject, "expletive"):
                self._agree_with_object(node, subject)

    def words(self, node: Node) -> list[Word]:
        words = self._known.get(node)
        if words is None:
            words = self._known[node] = self._words.of(node)
        return words

    def is_a(self, node: Node, lexical_type: str) -> bool:
        """Judged by its best entry."""
        words = self.words(node)
        return bool(words) and self._grammar.is_a(words[0].entry.type, lexical_type)

    def dependents(self, node: Node) -> list[Node]:
        found = [node[role] for role in self._grammar.roles if role in node and type(node[role]) is Node]
        return [*node.get("links", ()), *found, *node.get("mods", ())]

    def _gather(self) -> list[Node]:
        """The nodes to be said, parents first. A filler that names nothing is as good as absent."""
        nodes, seen = [self.root], {self.root}
        for node in nodes:
            self._tidy(node)
            if not self.words(node):
                self._spell_out(node)
            for dependent in self.dependents(node):
                if dependent not in seen:
                    seen.add(dependent)
                    nodes.append(dependent)
        return nodes

    def _tidy(self, node: Node) -> None:
        for feature in ADJUNCTS:
            if type(value := node.get(feature)) is Node:
                node[feature] = [value]
            elif feature in node and not (value and type(value) is list):
                del node[feature]
        for role in self._grammar.roles:
            if role in node and (type(node[role]) is not Node or not self._names_something(node[role])):
                del node[role]

    def _names_something(self, node: Node) -> bool:
        named = "reln" in node or "entries" in node or "span" in node or "literal" in node
        return named or str(node.get("label")) in self._grammar.entries

    def _spell_out(self, node: Node) -> None:
        text = str(node.get("literal") or node.get("text") or node.get("reln") or "")
        if "literal" not in node:
            self.wordless.append(node)
        node["entries"] = (f"{UNKNOWN_TYPE} {escape(text) or '-'}",)
        del self._known[node]

    def _share_with_scope(self, node: Node, scope: Node) -> None:
        """An operator or frame and its scope are one clause: it has one subject and one beginning."""
        frame = self.is_a(node, "utterance")
        if not self.is_a(scope, "predicate") or not (frame or self._is_operator(node)):
            return
        subject = scope.get(self.words(scope)[0].entry.subject)
        if not frame and "agen" not in node and subject is not None:
            node["agen"] = subject
            del self._known[node]
        for feature in ADJUNCTS:
            self._move([n for n in scope.get(feature, ()) if self._opens_clause(n, feature)], feature, scope, node)
            self._move([n for n in node.get(feature, ()) if self.is_a(n, "vp-coordinator")], feature, node, scope)

    def _open_before_conjunction(self, node: Node, clause: Node) -> None:
        """English says "but if it rains", never "if but it rains"."""
        if self.is_a(node, "subordinator") and node.get("position") != "end":
            for feature in ADJUNCTS:
                openers = [n for n in clause.get(feature, ()) if self._opens_clause(n, feature)]
                self._move([n for n in openers if not self.is_a(n, "linker")], feature, clause, node, "links")

    def _strip_compound(self, head: Node, compound: Node) -> None:
        """The first part of a compound has no determiner: the whole takes it."""
        if "spec" in compound and "spec" not in head:
            head["spec"] = compound.pop("spec")
        self._move([n for n in compound.get("mods", ()) if self.is_a(n, "specifier")], "mods", compound, head)
        for mod in compound.get("mods", ()):
            if mod.get("use") == "conjunct" or (self.is_a(mod, "conjunct") and "obje" in mod):
                compound["def"] = mod.get("obje", mod)["def"] = "none"

    def _is_operator(self, node: Node) -> bool:
        words = self.words(node)
        closed = "entries" not in node and node.get("reln") in self._grammar.entries
        raising = node.get("scope") == "raising" and any(
            c.kind in ("vp", "inf", "ing") for c in words[0].entry.complements
        )
        return self.is_a(node, "predicate") and (raising or (closed and not self.is_a(node, "copula")))

    def _opens_clause(self, adjunct: Node, feature: str) -> bool:
        if feature == "mods":
            return bool(adjunct.get("position") == "front")
        return adjunct.get("position") != "end" and not self.is_a(adjunct, "vp-coordinator")

    @staticmethod
    def _move(members: list[Node], feature: str, origin: Node, target: Node, into: str = "") -> None:
        if members:
            kept = [member for member in origin.pop(feature) if member not in members]
            append(origin, feature, *kept)
            append(target, into or feature, *members)

    def _note_modifiers(self, node: Node) -> None:
        conjuncts = [mod for mod in node["mods"] if mod.get("use") == "conjunct" or self.is_a(mod, "conjunct")]
        if conjuncts:
            node["conjoined"] = "+"
            for conjunct, following in zip(conjuncts, conjuncts[1:], strict=False):
                if self._conjunction(conjunct) in (None, self._conjunction(following)):
                    conjunct["more"] = "+"
            if node.get("use") == "conjunct" and self._conjunction(conjuncts[-1]) is None:
                conjuncts[-1]["more"] = "+"
        if any(mod.get("degree") == "superlative" and self.is_a(mod, "adj") for mod in node["mods"]):
            node["def"] = "definite"

    def _conjunction(self, conjunct: Node) -> object:
        return self.words(conjunct)[0].entry if self.is_a(conjunct, "conjunct") else None

    def _pronominalise(self, node: Node) -> None:
        """In "X brush X's teeth", the second X is a pronoun."""
        for holder, role in ((node, "owner"), (node.get("part", Node()), "spec")):
            owner = holder.get(role)
            if owner is None or self.is_a(owner, "pronominal"):
                continue
            if any(node.get(other) is owner for other in self._grammar.roles if other != role):
                number = "pl" if self._is_plural(owner) else "sg"
                holder[role] = Node(reln=ANAPHOR, num=number, human=owner.get("human", "-"))

    def _agree_with_object(self, node: Node, subject: Node) -> None:
        """An expletive takes the number of the first object below it."""
        objects = (node[c.role] for c in self.words(node)[0].entry.complements if c.role)
        if associate := next((filler for filler in objects if self.is_a(filler, "nominal")), None):
            if "mods" in node and node in associate.get("mods", ()):
                node.update(located="+", supplied=(*supplied_roles(node), "agen"))
            if isinstance(associate.get("num"), Choice):
                associate["num"] = "sg"
            subject["num"] = "pl" if self._is_plural(self._first_conjunct(associate)) else "sg"

    def _first_conjunct(self, noun: Node) -> Node:
        """English says "there is a pen and two books"."""
        for mod in noun.get("mods", ()):
            if mod.get("use") == "conjunct":
                return self._first_conjunct(mod)
            if self.is_a(mod, "conjunct") and "obje" in mod:
                return self._first_conjunct(mod["obje"])
        return noun

    def _is_plural(self, noun: Node) -> bool:
        if "conjoined" in noun or self.is_a(noun, "plural") or self.is_a(noun, "bare-plural"):
            return True
        if "measured" in noun:
            noun = noun["count"]
        if "num" in noun:
            return noun["num"] == "pl" and ("count" in noun or not self.is_a(noun, "singular"))
        return "count" in noun and not self.is_a(noun, "invariant")
