"""Rewrites a predicate that stands in for another, and completes a fragment that answers a question."""

from __future__ import annotations

from collections.abc import Iterator

from sltrans.context.memory import Mention, Skeleton
from sltrans.context.outline import ROLES, Clause, Outline
from sltrans.context.recasts import move
from sltrans.context.rules import Rules
from sltrans.context.scene import Scene
from sltrans.errors import RuleError, Source
from sltrans.fs.node import Node, add_marks, append
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.matching import Matcher
from sltrans.lexicon.surroundings import Surroundings
from sltrans.tables import Row
from sltrans.trace import Trace

_GENERAL_CLASSES = ("thing", "animate", "abstract", "concrete")
_KEPT_MARKS = frozenset(["private", "stative", "momentaneous", "achievement", "passive"])
_NOT_IN_PHRASES = ("half", "agent", "wh", "pronoun")
_PLACE = ("span", "text")


class Substitutes:
    def __init__(self, rules: Rules, lexicon: Lexicon, trace: Trace) -> None:
        self._rules, self._lexicon, self._trace = rules, lexicon, trace
        self._matcher = Matcher(lexicon)

    def rewrite(self, root: Node, outline: Outline, scene: Scene) -> Node | None:
        """The sentence's new root, if anything was rewritten."""
        clause = outline.main
        if clause is None or ("verb:stand-in" not in clause.tags and scene.question is None):
            return None
        previous = next((s for s in _answered(scene) if s.cat == "verb" and s.word != clause.predicate["reln"]), None)
        parallel = self._parallel(clause, scene)
        tags = _tags(clause, scene)
        for prefix, skeleton in (("previous", previous), ("parallel", parallel and parallel[0])):
            if skeleton is not None:
                tags.update(f"{prefix}:{tag}" for tag in (*skeleton.tags, "any"))
        for row in self._rules.substitutes.matches(tags)[:1]:
            kind, node = row.outcome[0], clause.predicate
            settings = dict(setting.partition("=")[::2] for setting in row.outcome[1:])
            if kind == "none":
                return None
            if kind == "tense":
                node["tense"] = "past"
                self._trace.fired(row.source, clause.span, "the tense of the question")
                return root
            if kind == "exists":
                _reopen_existence(node)
                self._trace.fired(row.source, clause.span, "what exists is what was asked about")
                return root
            if kind == "fragment" and "obje" in node and node is root:
                self._trace.fired(row.source, clause.span, "the answer stands alone")
                return _alone(node)
            if kind == "phrase" and (asked := scene.asked) is not None:
                _restore_phrase(node, asked)
            elif kind == "answer" and parallel is not None:
                self._answer(node, *parallel)
            elif kind == "previous" and previous is not None:
                _rename(node, previous.word)
                if "feature" in settings:
                    node.pop("existence", None)
                    node[settings["feature"]] = "+"
            elif kind == "own-verb" and "verb" in node.get("obje", ()):
                _verbalise(node)
            elif kind == "verb" and "word" in settings:
                _rename(node, self._verb(settings["word"], row.source))
            elif kind == "adjective" and "word" in settings and "obje" in node:
                node.update((feature, value) for feature, value in node.pop("obje").items() if feature in _PLACE)
                _rename(node, self._known(settings["word"], "adj", row.source), "adj")
            elif kind != "same":
                return None
            if kind not in ("answer", "phrase") and "recp" in node:  # No recipient of the asking, so a place.
                move(node, "recp", self._lexicon.notation.particle_of["recp"])
            for step in settings["move"].split(",") if "move" in settings else ():
                move(node, *step.partition(">")[::2])
            self._trace.fired(row.source, clause.span, f"stands for {node['reln']}")
            root = self._end(root, node, settings["ending"], row) if "ending" in settings else root
            self._reframe(node, root)
            return root
        return None

    def _parallel(self, clause: Clause, scene: Scene) -> tuple[Skeleton, Mention] | None:
        """A clause of the other speaker's with a phrase that the complement here could replace."""
        phrase = clause.predicate.get("obje")
        if phrase is None or "cat" in clause.predicate:
            return None
        noun = phrase.get("obje", phrase) if "case" in phrase else phrase
        classes = set(self._rules.above(noun.get("class", ""))).difference(_GENERAL_CLASSES)
        for skeleton in _answered(scene):
            for found in skeleton.mentions if skeleton.cat == "verb" else ():
                if "half" in found.tags or ("case" in phrase and phrase["case"] != found.slot):
                    continue
                if "wh" not in found.tags and ("subject" in found.tags or "agen" not in clause.predicate):
                    continue
                vague = "wh" in found.tags and found.tags.isdisjoint(("thing", "animate")) and found.slot == "obje"
                if "case" in phrase or not classes.isdisjoint(found.tags) or (vague and classes):
                    return skeleton, found
        return None

    @staticmethod
    def _answer(node: Node, skeleton: Skeleton, found: Mention) -> None:
        phrase = node.pop("obje")
        _rename(node, skeleton.word)
        if "past" in skeleton.tags:
            node["tense"] = "past"
        if "aspt=continuing" in skeleton.tags:
            node["aspt"] = "continuing"
        if "case" in phrase or found.slot == "mod":
            append(node, "mods", phrase)
        elif found.slot in ROLES and found.slot not in node:
            node[found.slot] = phrase
        else:
            append(node, "mods", Node(reln=found.particle, case=found.slot, cat="case", obje=phrase))

    def _verb(self, spelling: str, source: Source) -> str:
        word = self._lexicon.word(spelling, "verb")
        return word.name if word is not None else self._known(spelling, "verb", source)

    def _known(self, name: str, cat: str, source: Source) -> str:
        if not self._lexicon.lines(name, cat).plain:
            raise RuleError(source, f"no lexicon line has the {cat} {name}", name)
        return name

    def _end(self, root: Node, node: Node, ending: str, row: Row) -> Node:
        """Put the predicate under a construction, in place of its own endings."""
        kind, _, japanese = ending.partition("/")
        text = f"{japanese.replace('+', ' ')} => - ; {kind}"
        name = self._lexicon.reader.read(row.source._replace(text=text), (), 0).name
        line = self._lexicon.lines(self._known(name, kind, row.source), kind).plain[0]
        top = Node(line.features, reln=line.operator or name, obje=node, tense="pres", span=root.get("span", ()))
        if line.english[0] != "-" and not line.operator:
            top["cat"] = kind
        top.update({"scope": "act", "force": "REQUEST", "mood": "request"} if kind == "act" else {"scope": "raising"})
        add_marks(top, *line.marks, "polite")
        if kind != "act":
            top["polite"] = "+"
        member = root
        while True:
            append(top, "links", *member.pop("links", ()))
            member.pop("mood", None)
            if member is node:
                return top
            member = member["obje"]

    def _reframe(self, node: Node, root: Node) -> None:
        """The open roles of the new verb, as the parser notes them."""
        for match in self._matcher.ranked(node, Surroundings(root))[:1]:
            line = match.line
            add_marks(node, *line.marks & _KEPT_MARKS)
            node.update(line.features)
            roles = self._lexicon.english.read(line).roles
            subject = next((slot.role for slot in line.slots if roles.get(slot.variable) == "agen"), None)
            if "existence" in node or subject == "expr":
                node["subject"] = subject or "none"
            slots = (slot for slot in line.slots if slot.role and slot.variable and slot.role not in node)
            if wants := {slot.role: slot.classes or (slot.kind or "any",) for slot in slots}:
                node["wants"] = Node(wants)


def _tags(clause: Clause, scene: Scene) -> set[str]:
    tags = {*clause.tags, *(f"after:{invited}" for invited in scene.after)}
    if "verb" in clause.predicate.get("obje", ()):
        tags.add("obje:deed")
    if (asked := scene.asked) is not None:
        tags.update(f"question:{tag}" for tag in asked.tags)
        if asked.word.endswith(clause.predicate.get("reln", " ")):
            tags.add("repeats" if asked.word == clause.predicate["reln"] else "shortens")
    elif scene.question is not None:
        tags.add("question:formula")
    return tags


def _answered(scene: Scene) -> Iterator[Skeleton]:
    for utterance in scene.prompt if scene.question is not None else ():
        yield from utterance.skeletons


def _rename(node: Node, word: str, cat: str = "verb") -> None:
    for feature in ("base", "wants", "subject", "class", "marks"):
        node.pop(feature, None)
    node.update(reln=word, cat=cat, marks=("polite", "substitute"))


def _verbalise(node: Node) -> None:
    """The object names the deed, and its の-phrase what is acted on."""
    noun = node.pop("obje")
    _rename(node, noun["verb"])
    if "span" in noun and "span" in node:
        node["span"] = (noun["span"][0], node["span"][1])
    node.update((feature, noun[feature]) for feature in ("text", "also") if feature in noun)
    for mod in reversed(noun.get("mods", ())):
        if "obje" not in node and (mod.get("use") == "compound" or mod.get("cat") == "adnominal"):
            node["obje"] = mod.get("obje", mod)
            node["obje"].pop("use", None)
        else:
            append(node, "mods", mod)


def _reopen_existence(node: Node) -> None:
    """Leaves a gap for what exists. A bare count, as in 二人います, counts that."""
    if "agen" in node:
        append(node, "mods", node.pop("agen"))
    node.update(existence="+", subject="none")
    node.pop("wants", None)


def _restore_phrase(node: Node, asked: Skeleton) -> None:
    """The noun that made a set phrase of the question's verb, which the answer leaves out."""
    for found in asked.mentions:
        if found.slot in ("agen", "obje") and found.slot not in node and found.tags.isdisjoint(_NOT_IN_PHRASES):
            noun = Node(found.features, reln=found.word, cat="noun", antecedent=found.word)
            if noun.get("verb", "").endswith(node["reln"]):
                _rename(node, noun["verb"])
            else:
                node[found.slot] = noun
    for feature in ("wants", "subject"):
        node.pop(feature, None)


def _alone(copula: Node) -> Node:
    phrase: Node = copula["obje"]
    append(phrase, "links", *copula.get("links", ()))
    return phrase
