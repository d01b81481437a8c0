"""Which lexicon lines match a semantic node, and which of them wins."""

from __future__ import annotations

from functools import lru_cache

from sltrans.fs.node import Node, children
from sltrans.lexicon.conditions import Conditions, is_named
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import FORMULA, PREDICATES, Line, Slot
from sltrans.lexicon.surroundings import Surroundings

CORE_ROLES = ("agen", "obje", "recp", "expr")
LISTS = ("mods", "links")


class Filler:
    __slots__ = ("feature", "holder", "node", "owner")

    def __init__(self, node: Node, owner: Node, feature: str, holder: Node) -> None:
        self.node, self.owner = node, owner
        self.feature = feature  # a role of `owner`, or one of its `LISTS`
        self.holder = holder  # what `owner` holds: the node itself, or its particle


class Match:
    __slots__ = ("bound", "depth", "doubts", "fixed", "line", "met", "node", "rank", "unfilled")

    def __init__(self, line: Line, node: Node) -> None:
        self.line, self.node = line, node
        self.bound: dict[str, Filler] = {}
        self.fixed: list[Filler] = []
        self.met = 0
        self.depth = 0  # how far down the hierarchy its classes lie
        self.doubts = 0
        self.unfilled = 0.0
        self.rank: tuple[object, ...] = ()

    def fillers(self) -> list[Filler]:
        return [*self.bound.values(), *self.fixed]

    def describe(self) -> str:
        counts = {"fixed words": len(self.fixed), "conditions met": self.met, "in doubt": self.doubts}
        return ", ".join([f"layer {self.line.layer}", *(f"{name} {n}" for name, n in counts.items() if n)])


class Matcher:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._classes = lexicon.notation.classes
        self._role_of = lexicon.notation.role_of
        table = lexicon.notation.conditions
        self._hints, self._tangible, self._potential = frozenset(table["hints"]), table["tangible"], table["potential"]
        self._questions, self._facts = table["embedded-question"], table["embedded-fact"]
        self._owning = (table["owning-person"], table["owning-thing"])
        self._genitive = lexicon.notation.japanese["adnominal"][0]
        self._conditions = Conditions(lexicon.notation)
        self.refusal = ""  # why the last line tried did not match

    def is_a(self, node: Node, classes: tuple[str, ...]) -> bool | None:
        return self._conditions.is_a(node, classes)

    def lines(self, node: Node, words: list[Node] | None = None) -> list[Line]:
        """The lines worth trying: the plain ones, and the collocations whose fixed word is among the dependents."""
        lines = self._lexicon.lines(node.get("reln", ""), node["cat"])
        found = _as_spelled(lines.plain, node.get("base", node.get("reln", "")))
        if not lines.by_fixed_word:
            return found
        found = list(found)
        for word in children(node) if words is None else words:
            word = word.get("obje", word) if "case" in word else word
            for name in dict.fromkeys((word.get("ja", word.get("reln", "")), word.get("text", ""))):
                found += (line for line in lines.by_fixed_word.get(name, ()) if line not in found)
        return found

    def ranked(self, node: Node, surroundings: Surroundings) -> list[Match]:
        """Every match, best first. JMdict is asked only if no line matches."""
        lines = self.lines(node)
        matches = [match for line in lines if (match := self.match(line, node, surroundings))]
        if not matches and (line := self._lexicon.dictionary_line(node.get("reln", ""), node["cat"])):
            matches = [match] if (match := self.match(line, node, surroundings)) else []
        if not matches:
            lenient = (self.match(_unconditioned(line), node, surroundings) for line in lines if not line.fixed_slots())
            matches = [match for match in lenient if match]
        return sorted(matches, key=lambda match: match.rank, reverse=True) if len(matches) > 1 else matches

    def match(self, line: Line, node: Node, surroundings: Surroundings) -> Match | None:
        if line.needs and not line.host and not self._has_endings(line, node, surroundings):
            return None
        for condition in line.conditions:
            if not self._conditions.holds(condition, node, surroundings):
                return self._refuse(f"{condition} does not hold")
        match = Match(line, node)
        match.met += len(line.conditions)
        if line.cat == FORMULA and "if:question" in line.conditions:
            match.met += 2  # A question mark says more than the place in the dialogue.
        if line.cat == FORMULA and "final" in line.marks:
            if node in (surroundings.parent.get(node) or Node()).get("links", ()):
                return self._refuse("it is not final")
            match.met += 1
        if line.cat == "modifier":
            host = surroundings.parent.get(node)
            if line.slots[0].classes and not (host is not None and self.is_a(host, line.slots[0].classes)):
                return self._refuse(f"its host is not {'+'.join(line.slots[0].classes)}")
            match.met += bool(line.slots[0].classes)
        elif line.slots and not self._fill_all(line.slots, node, match):
            return None
        if match.fixed and not self._fixed_words_are_bare(match):
            return None
        if match.fixed and _swallows_passive_subject(match):
            return self._refuse("its fixed word is the subject of a passive")
        left = overt = adjectives = 0
        if line.slots:
            supplied = node.get("supplied", ())
            taken = [filler.feature for filler in match.fillers() if filler.owner is node]
            for role in CORE_ROLES:
                left += role not in taken and role in node and role not in supplied
            left += "mods" in node and _leaves_a_quotation(match)
            for slot in line.slots:
                adjectives += slot.kind == "adj" and slot.variable in match.bound
            for filler in match.bound.values():
                overt += filler.feature not in supplied
        match.rank = (
            bool(match.fixed) or not match.doubts,
            line.layer,
            len(match.fixed) + len(line.needs) + adjectives / 2,
            -left,
            -match.doubts,
            match.met,
            overt,
            match.depth,
            line.spelling == node.get("text" if line.cat == FORMULA else "base", line.name),
            line.weight,
            -match.unfilled,
            line.source.text,
        )
        return match

    def _refuse(self, reason: str) -> Match | None:
        self.refusal = reason
        return None

    def _has_endings(self, line: Line, node: Node, surroundings: Surroundings) -> bool:
        holder: Node | None = node
        if "ability" in line.needs:
            holder = surroundings.parent.get(node)
            if holder is None or holder.get("reln") not in self._potential:
                self.refusal = "the verb is not potential"
                return False
        self.refusal = f"the head lacks its ending ({', '.join(line.needs)})"
        return holder is not None and all(need == "ability" or need in holder for need in line.needs)

    def _fill_all(self, slots: tuple[Slot, ...], owner: Node, match: Match) -> bool:
        """Fixed words choose first."""
        for slot in slots:
            if slot.names and not self._fill(slot, owner, match):
                return False
        for slot in slots:  # noqa: SIM110
            if not slot.names and not self._fill(slot, owner, match):
                return False
        return True

    def _fill(self, slot: Slot, owner: Node, match: Match) -> bool:
        fillers = self._fillers(slot, owner)
        for filler in fillers + _stranded(slot, match) + self._owners(slot, match) if match.fixed else fillers:
            if _is_taken(filler.holder, match) or (slot.required and filler.feature in owner.get("supplied", ())):
                continue
            if slot.names and any(owner is mod or owner is mod.get("obje") for mod in filler.node.get("mods", ())):
                continue  # The head of a relative clause has to be said outside it.
            verdict = self._fits(slot, filler)
            if verdict and slot.classes and slot.role != "agen" and filler.feature in owner.get("supplied", ()):
                # A guessed antecedent is weak evidence: only a tangible one may choose a sense.
                verdict = self._hints.issuperset(slot.classes) or self.is_a(filler.node, self._tangible) or None
            if verdict is False and slot.classes == ("thing",) and slot.role == "agen" and not slot.required:
                verdict = False if match.line.fixed_slots() else None  # A person can do what things usually do.
            if verdict is False:
                if filler.feature in LISTS or not slot.role or (slot.names and slot.role == "recp"):
                    continue
                if filler.feature in owner.get("supplied", ()) and (slot.kind or slot.role == "recp"):
                    continue
                self.refusal = f"<{filler.feature}> is {filler.node.get('reln')}, not {_wanted(slot)}"
                return False
            if slot.names:
                match.fixed.append(filler)
                return all(self._fill(dependent, filler.node, match) for dependent in slot.dependents)
            match.bound[slot.variable] = filler
            match.met += slot.required and not slot.classes and match.line.cat in PREDICATES
            match.met += verdict is True and bool(slot.classes or slot.kind)
            match.depth += max(map(self._depth, slot.classes), default=0) if verdict and slot.classes else 0
            match.doubts += verdict is None
            return True
        if slot.names or slot.required:
            self.refusal = f"it lacks {_wanted(slot)}{slot.particle}"
            return False
        match.doubts += bool(slot.kind or not self._hints.issuperset(slot.classes))
        match.unfilled += 1.5 if slot.classes else 1
        return True

    def _depth(self, name: str) -> int:
        """A word lies below every class."""
        return len(self._classes.above(name) if name.isascii() else self._classes.masks)

    def _fillers(self, slot: Slot, owner: Node) -> list[Filler]:
        found = []
        roles = (slot.role,) if slot.role else ("spec", "count") if slot.names else ()
        for role in ("obje", "agen") if slot.kind == "wh" and not slot.particle else roles:
            if role in owner:
                found.append(Filler(owner[role], owner, role, owner[role]))
        for mod in reversed(owner["mods"]) if "mods" in owner else ():
            case = mod.get("case")
            if case is None:
                if not slot.particle or slot.names or slot.kind == "adj":
                    found.append(Filler(mod, owner, "mods", mod))
            elif "obje" in mod and (case == slot.particle or slot.role == "recp" == self._role_of.get(case)):
                found.append(Filler(mod["obje"], owner, "mods", mod))
        for link in owner.get("links", ()) if slot.kind == "vp" and not slot.role else ():
            if link.get("case") == slot.particle and "obje" in link:
                found.append(Filler(link["obje"], owner, "links", link))
        return found

    def _owners(self, slot: Slot, match: Match) -> list[Filler]:
        """The owner of the line's fixed subject is its outer subject: 車の調子が悪い is 車は調子が悪い."""
        if slot.role != "expr" or slot.names or any("*" in text for text in match.line.english):
            return []
        found = []
        for noun in [filler.node for filler in match.fixed if filler.feature == "agen"]:
            for mod in noun.get("mods", ()):
                owns = mod.get("case") == self._genitive and "obje" in mod
                if owns and self.is_a(mod["obje"], self._owning[slot.classes == ("thing",)]):
                    found.append(Filler(mod["obje"], noun, "mods", mod))
        return found

    def _fits(self, slot: Slot, filler: Filler) -> bool | None:
        node = filler.node
        if slot.names:
            return is_named(node, slot.names) and node.get("cat") != "counter"  # 2時間 is not 時間
        reln = node.get("reln")
        if slot.kind == "wh":
            return bool(reln in self._questions or ("mood" in node and node["mood"] == "question"))
        if slot.kind == "adj":
            return bool(node.get("use") == "adverbial")
        if slot.kind:
            return reln in self._facts or node.get("cat") == FORMULA or ("tense" in node and "use" not in node)
        if slot.classes:
            return self.is_a(node, slot.classes)
        # A slot for anything does not take the time of the event, or a clause that its line could not place.
        adverbial = "tense" in node or self.is_a(node, ("time",)) or (node.get("cat") == "adv" and "wh" not in node)
        return filler.feature != "mods" or not (adverbial or not slot.particle)

    def _fixed_words_are_bare(self, match: Match) -> bool:
        """A fixed word's modifiers would be lost, unless a starred English noun takes them. So would a user's term."""
        starred = any("*" in text for text in match.line.english)
        taken = {match.node, *(filler.holder for filler in match.fillers())}
        for filler in match.fixed:
            own = self._lexicon.lines(filler.node.get("reln", ""), filler.node.get("cat", "")).plain
            if any(line.layer > match.line.layer for line in own):
                self.refusal = f"{filler.node.get('reln')} has a line in a higher layer"
                return False
            extra = [c for c in children(filler.node) if c not in taken and c.get("cat") != "modifier" and "span" in c]
            measure = filler.node.get("count") in extra and self.is_a(filler.node, ("duration",))
            clause = "tense" in filler.node and filler.node.get("cat") != "adj"
            if extra and (measure or not starred) and not clause:
                self.refusal = f"{filler.node.get('reln')} is modified, and no English noun has a *"
                return False
        return True


def _swallows_passive_subject(match: Match) -> bool:
    """A collocation says its object in fixed words, which a passive cannot promote unless it has another to take."""
    node = match.node
    if node.get("subject") != "obje" or all(filler.node is not node.get("obje") for filler in match.fixed):
        return False
    return all(filler.feature == "agen" or "label" in filler.node for filler in match.bound.values())


def _is_taken(holder: Node, match: Match) -> bool:
    for other in match.bound.values():
        if other.holder is holder and other.feature in LISTS:
            return True
    return bool(match.fixed) and any(other.holder is holder and other.feature in LISTS for other in match.fixed)


def _leaves_a_quotation(match: Match) -> bool:
    for mod in match.node["mods"]:
        if mod.get("use") == "quote" and all(filler.holder is not mod for filler in match.bound.values()):
            return True
    return False


def _stranded(slot: Slot, match: Match) -> list[Filler]:
    """The arguments that the parser took for conjuncts of the line's fixed noun."""
    if not slot.particle or slot.names or slot.role or slot.required:
        return []
    return [
        Filler(mod["obje"], filler.node, "mods", mod)
        for filler in match.fixed
        for mod in filler.node.get("mods", ())
        if mod.get("case") == slot.particle and "obje" in mod
    ]


def _wanted(slot: Slot) -> str:
    return slot.names[0] if slot.names else slot.kind or "+".join(slot.classes) or slot.variable


def _unconditioned(line: Line) -> Line:
    return line._replace(conditions=(), slots=tuple(slot._replace(classes=(), required=False) for slot in line.slots))


def _as_spelled(lines: list[Line], spelling: str) -> list[Line]:
    """Where one entry has lines under different kanji (直す, 治す), a word in kanji keeps to its own."""
    if len(lines) < 2 or all(line.spelling == spelling for line in lines) or not (kanji := _kanji(spelling)):
        return lines
    own = [line for line in lines if line.layer > 0 or _kanji(line.spelling) in (kanji, "")]
    return own if any(_kanji(line.spelling) == kanji for line in own) else lines


@lru_cache(5_000)
def _kanji(spelling: str) -> str:
    return "".join(letter for letter in spelling if letter > "\u33ff")
