"""Turns a Japanese node into an English one by the lexicon line that it matched."""

from __future__ import annotations

from sltrans.fs.node import Node, add_marks, append, remove
from sltrans.lexicon.english_side import STAR_ROLE, Alternative, EnglishSide
from sltrans.lexicon.entry import escape, read_entry
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import DICTIONARY, PREDICATES
from sltrans.lexicon.matching import CORE_ROLES, LISTS, Filler, Match
from sltrans.lexicon.surroundings import Surroundings
from sltrans.transfer.choosing import Chooser

_LOST_ROLE = 6.0  # the cost of an alternative that has no place for an overt argument
_EMPTY_ROLE = 1.2  # and of one that needs an argument which the Japanese omits
_LITERAL_SHAPES = {"verb": "verb $agen {} ($obje)", "adj": "adj $agen {}"}
_PEOPLE = frozenset(["person", "agent"])
_THINGS = ("it", "this", "that")
_MARKS_OF_THE_TEXT = frozenset(["topic", "given", "polite", "respected", "name", "honorific", "humble"])


class Rewriter:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._chooser = Chooser(lexicon)
        self._particle_of = lexicon.notation.particle_of

    def apply(self, match: Match, surroundings: Surroundings, fs: Node) -> bool:
        """True if an argument had no slot, and went back to its particle."""
        node, line = match.node, match.line
        side = self._lexicon.english.read(line)
        if not side.alternatives:
            self._drop(node, surroundings, fs)
            return False
        weighed = self._chooser.weighed(line, side, node, surroundings)
        displaced = line.cat == "adj" and not line.slots and self._place_experiencer(node)
        fillers = self._take_arguments(match, side)
        overt = {role for role, filler in fillers.items() if "label" not in filler}
        present = {*fillers, node.get("subject", "agen")}
        modified = any(_needs_a_noun(word.node) for word in match.fixed)
        starred = [alternative for alternative in weighed if modified and alternative.star]
        alternatives = _best_alternatives(starred or weighed, present, overt, bool(line.slots))
        first = alternatives[0]
        _spare_supplied_things(fillers, first, node)
        entries = [alternative.entry for alternative in alternatives]
        if line.cat == "verb" and line.slots and "label" not in node.get("obje", {"label"}) and "obje" not in fillers:
            fillers["obje"] = node.pop("obje")
            entries = [_with_object(entry) for entry in entries]
        freed = line.cat in PREDICATES and bool(line.slots) and self._free_leftovers(node)
        roles = read_entry(entries[0]).roles
        for role, filler in fillers.items():
            if role in roles or any(role in alternative.roles for alternative in alternatives):
                node[role] = filler
                filler.update(first.filler_features.get(role, ()))
                if filler.get("def") == "none":
                    filler.pop("owner", None)
            elif role in overt:
                node.pop(role, None)
                append(node, "mods", filler)
        self._take_fixed_words(match, first)
        self._take_endings(match, surroundings)
        _rename(node, entries, [alternative.weight for alternative in alternatives])
        self._describe(node, match, first)
        if lacking := sorted(first.needed.difference(fillers)):
            node["open"] = tuple(lacking)
            people = (side.roles.get(s.variable) for s in line.slots if s.classes and _PEOPLE.issuperset(s.classes))
            if someone := next((role for role in people if role in lacking), None):
                node["someone"] = someone
        return freed or displaced

    def keep(self, node: Node, surroundings: Surroundings) -> None:
        """A literal, or a word that no line translates."""
        cat = node["cat"]
        if "literal" not in node and "obje" in node and cat not in PREDICATES:
            _rename(node, ["prep - $obje:any"], [0.0])
            return
        if "literal" not in node:
            node["unknown"] = "+"
        english = escape(node.get("literal") or self._lexicon.romanised(node.get("reln", "")))
        head = surroundings.parent.get(node)
        counts = cat == "number" and head is not None and head.get("count") is node
        _rename(node, [("number {}" if counts else _LITERAL_SHAPES.get(cat, "bare {}")).format(english)], [0.0])

    def _drop(self, node: Node, surroundings: Surroundings, fs: Node) -> None:
        """A classifier leaves its number. Any other word that English leaves out goes, if its head can spare it."""
        head = surroundings.parent.get(node) or Node()
        if "count" in node:
            _rename(node, ["invariant -"], [0.0])
        elif place := next((feature for feature in ("mods", "links") if node in head.get(feature, ())), ""):
            remove(head, place, node)
            append(head, place, *node.get("mods", ()), *node.get("links", ()))
            cover(fs, node)
            del node["cat"]
        else:
            line = self._lexicon.dictionary_line(node["reln"], node["cat"])
            if line and self._lexicon.english.read(line).alternatives:
                self.apply(Match(line, node), surroundings, fs)

    @staticmethod
    def _take_arguments(match: Match, side: EnglishSide) -> dict[str, Node]:
        """The fillers by their English roles, taken off the node with their reasons renamed."""
        node, fillers = match.node, {}
        if not match.line.slots:
            return {role: node[role] for role in CORE_ROLES if role in node}
        reasons, supplied, promoted = node.pop("supplied", Node()), Node(), node.pop("subject", "")
        slots = {slot.variable: slot for slot in match.line.slots}
        for variable, filler in match.bound.items():
            role = side.roles.get(variable)
            if role is None:
                continue
            _detach(filler)
            value = filler.node
            if value.get("reln") == "FACT" and variable in slots and slots[variable].kind and "obje" in value:
                value = value["obje"]
            elif variable in slots and slots[variable].kind == "adj":
                value["use"] = "complement"
            fillers[role] = value
            if filler.feature in reasons:
                supplied[role] = reasons.pop(filler.feature)
            if filler.feature == promoted and "voice" in node:
                node["subject"] = role
        for filler in match.fixed:
            _detach(filler)
        if "voice" in node and "subject" not in node:
            node["subject"] = promoted
        if supplied or reasons:
            node["supplied"] = Node({**reasons, **supplied})
        return fillers

    def _place_experiencer(self, node: Node) -> bool:
        """A plain adjective has no place for an outer subject. True if that went back to its particle."""
        if "label" in node.get("expr", {"label"}):
            return False
        noun = node.pop("expr")
        node.pop("subject", None)
        if "label" in node.get("agen", {"label"}):
            node["agen"] = noun
            node.get("supplied", Node()).pop("agen", None)
            return False
        particle = self._particle_of["expr"]
        append(node, "mods", Node(reln=particle, case=particle, cat="case", obje=noun))
        return True

    def _free_leftovers(self, node: Node) -> bool:
        leftovers = [(role, node.pop(role)) for role in CORE_ROLES if role in node]
        overt = [(role, noun) for role, noun in leftovers if "label" not in noun]
        for role, noun in overt:
            particle = self._particle_of["expr" if role == "agen" else role]
            append(node, "mods", Node(reln=particle, case=particle, cat="case", obje=noun))
        return bool(overt)

    @staticmethod
    def _take_fixed_words(match: Match, alternative: Alternative) -> None:
        node, words = match.node, [filler.node for filler in match.fixed]
        nouns = [word for word in words if "tense" not in word and word.get("cat") != "adv"]
        starred = max(nouns or words, key=lambda word: "mods" in word or "spec" in word) if alternative.star else None
        for word in words:
            if word is not starred:
                cover(node, word)
                append(node, "mods", *(mod for mod in word.get("mods", ()) if mod not in words))
                node.update({feature: word[feature] for feature in ("also",) if feature in word})
        if starred is not None and alternative.star is not None:
            entry, determiner = alternative.star
            _rename(starred, [entry], [0.0])
            starred["usual"] = "own" if determiner.startswith("$") else determiner or "none"
            starred.pop("owner", None)
            node[STAR_ROLE] = starred

    @staticmethod
    def _take_endings(match: Match, surroundings: Surroundings) -> None:
        node = match.node
        for need in () if match.line.host else match.line.needs:
            holder = surroundings.parent.get(node) if need == "ability" else node
            if holder is not None and need == "ability":
                holder["reln"] = "PLAIN"
            elif node.pop(need, None) and need == "neg":
                node["negations"] = node.get("negations", 0) + 1

    @staticmethod
    def _describe(node: Node, match: Match, alternative: Alternative) -> None:
        line = match.line
        if line.cat not in PREDICATES and not line.host:
            node["marks"] = tuple(_MARKS_OF_THE_TEXT.intersection(node.get("marks", ())))
        add_marks(node, *alternative.marks)
        node["marks"] = tuple(sorted(node.get("marks", ())))
        if not node["marks"]:
            del node["marks"]
        if line.layer == DICTIONARY:
            node["source"] = "dictionary"
        if line.noun_class and "title" not in node:
            node["class"] = line.noun_class
        features = dict(alternative.features)
        if "neg" in features and "neg" in node:
            del node["neg"], features["neg"]
            node["negations"] = node.get("negations", 0) + 1
        node.update(features)
        if alternative.subject:
            node["agen"] = Node(reln=alternative.subject)
        if alternative.bound:
            node["owned-by"] = alternative.bound[0]
        node.pop("wants", None)


def _needs_a_noun(word: Node) -> bool:
    """Whether a fixed word has a dependent that only an English noun can take."""
    return "spec" in word or "count" in word or any(mod.get("use") == "relative" for mod in word.get("mods", ()))


def _spare_supplied_things(fillers: dict[str, Node], alternative: Alternative, node: Node) -> None:
    """An optional phrase is not worth saying for a supplied pronoun, unless that is a recipient.

    Nor is a second object ("tell me"), or the object of a verb marked `terse` ("I know").
    """
    for position, complement in enumerate(read_entry(alternative.entry).complements):
        filler = fillers.get(complement.role)
        weak = complement.words or position or "terse" in alternative.marks
        spare = complement.optional and weak and complement.role != node.get("subject")
        if spare and filler is not None and filler.get("label") in _THINGS:
            del fillers[complement.role]


def _best_alternatives(
    alternatives: list[Alternative], present: set[str], overt: set[str], framed: bool
) -> list[Alternative]:
    """The one that loses and lacks the fewest roles, and those that can stand on the same node as its equals."""
    if len(alternatives) == 1:
        return alternatives

    def cost(alternative: Alternative) -> float:
        lost = len(overt - alternative.roles) if framed else 0
        return _LOST_ROLE * lost + _EMPTY_ROLE * len(alternative.needed - present)

    def demands(alternative: Alternative) -> tuple[object, ...]:
        fillers = {role: features for role, features in alternative.filler_features.items() if features}
        own = (alternative.features, alternative.subject, alternative.star, alternative.bound)
        return (cost(alternative), alternative.needed - present, fillers, *own)

    best = max(alternatives, key=lambda alternative: alternative.weight - cost(alternative))
    wanted = demands(best)
    return [best, *(other for other in alternatives if other is not best and demands(other) == wanted)]


def _rename(node: Node, entries: list[str], weights: list[float]) -> None:
    node["ja"], node["pos"] = node.get("reln", ""), node.pop("cat", "")
    first = read_entry(entries[0])
    node["reln"] = first.reln or node["ja"]
    node["type"], node["entries"] = first.type, tuple(entries)
    if len(entries) > 1:
        node["weights"] = tuple(round(weight - weights[0], 2) for weight in weights)


def _with_object(text: str) -> str:
    entry = read_entry(text)
    if "obje" in entry.roles:
        return text
    if entry.type != "verb" or any(not complement.role for complement in entry.complements):
        return f"{text} $obje"
    lexical_type, subject, head, *rest = text.split(" ")
    return " ".join([lexical_type, subject, head, "$obje", *rest])


def _detach(filler: Filler) -> None:
    """What a particle says beyond its case stays with its noun."""
    if filler.feature not in LISTS:
        filler.owner.pop(filler.feature, None)
        return
    remove(filler.owner, filler.feature, filler.holder)
    if filler.holder is not filler.node:
        append(filler.node, "mods", *filler.holder.get("mods", ()))
        filler.node.update({f: filler.holder[f] for f in ("also", "only") if f in filler.holder})


def cover(keeper: Node, word: Node) -> None:
    """Note that `keeper` says what `word` said, for the fidelity check."""
    keeper["covers"] = (*keeper.get("covers", ()), *word.get("span", ()), *word.get("covers", ()))
