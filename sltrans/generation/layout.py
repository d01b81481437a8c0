"""Fits semantic nodes to plans: which entry, which rules, and where each dependent goes."""

from __future__ import annotations

import itertools
from typing import NamedTuple

from sltrans.fs.node import Node
from sltrans.generation.added_words import GrammarWord, Stop
from sltrans.generation.network import Step
from sltrans.generation.planner import Plan, Planner, Site
from sltrans.generation.preparation import ADJUNCTS, Semantics
from sltrans.generation.words import Word, Words, supplied_roles
from sltrans.lexicon.entry import Complement

FRAGMENT = -1  # the demand on a node that fits nowhere
TRACE = ""  # the word that stands in a gap
FAULT = 10  # the cost of a fragment; a needed complement without a filler costs 1
_MAX_PLACINGS = 6
_MAX_DEPTH = 150  # of nested nodes; compiled code would not meet Python's own limit


class Part(NamedTuple):
    """A dependent in its place."""

    node: Node
    demand: int
    gap: Node | None = None
    controller: Node | None = None


class Reading:
    __slots__ = ("keys", "node", "word")

    def __init__(self, word: Word, node: Node, keys: list[int]) -> None:
        self.word, self.keys = word, keys
        self.node = node  # the node, or a view of it with another determiner


class Layout:
    __slots__ = ("pieces", "plan", "understood", "word")

    def __init__(self, word: Word, plan: Plan, pieces: tuple[str | Part, ...], understood: tuple[Node, ...]) -> None:
        self.word, self.plan, self.pieces = word, plan, pieces
        self.understood = understood  # subjects that the entry's own words stand for


class Fit:
    __slots__ = ("faults", "layouts")

    def __init__(self, faults: int, layouts: list[Layout]) -> None:
        self.faults, self.layouts = faults, layouts


NO_FIT = Fit(1 << 30, [])
_Placing = tuple[Site, Part]


class Fitter:
    """Serves one sentence. Of all layouts of a node it keeps those with the fewest faults."""

    def __init__(self, planner: Planner, words: Words, semantics: Semantics, margin: float) -> None:
        """Once an entry fits, those more than `margin` behind it are not tried."""
        self._planner, self._words, self._semantics, self._margin = planner, words, semantics, margin
        self._network, self._grammar = planner.network, planner.network.grammar
        self.fits: dict[Part, Fit] = {}
        self._readings: dict[Node, list[Reading]] = {}
        self._below: dict[tuple[Node, Node], bool] = {}
        self._active: set[Node] = set()

    def fit(self, part: Part) -> Fit:
        found = self.fits.get(part)
        if found is None:
            if part.node in self._active:
                return NO_FIT
            if len(self._active) > _MAX_DEPTH:
                raise RecursionError
            self._active.add(part.node)
            found = self.fits[part] = self._fit(part)
            self._active.remove(part.node)
        return found

    def _fit(self, part: Part) -> Fit:
        best, put_off = NO_FIT, []
        for reading in self._read(part.node):
            word = reading.word
            if not best.faults and word.weight < best.layouts[0].word.weight - self._margin:
                break
            for key in reading.keys:
                if word.entry.subject or part.gap is not None:
                    key = self._situate(key, part, word)
                for plan in self._planner.plans(word.lexeme, key, part.demand):
                    subject = plan.subject and self._subject(part, word, plan.subject)
                    if subject and not self.fit(subject).layouts:
                        put_off.append((reading, plan))  # Most often it merely disagrees.
                    else:
                        best = _better(best, self._lay_out(part, reading, plan, best.faults))
        for reading, plan in put_off if best is NO_FIT else ():
            best = _better(best, self._lay_out(part, reading, plan, best.faults))
        return best

    def _read(self, node: Node) -> list[Reading]:
        readings = self._readings.get(node)
        if readings is None:
            views, read = self._views(node), self._grammar.keys.read
            words = self._semantics.words(node)
            readings = self._readings[node] = [Reading(w, view, read(view, w.key)) for w in words for view in views]
        return readings

    def _views(self, node: Node) -> list[Node]:
        """A dependent with entries of both sorts is tried as the determiner and as a modifier."""
        if "spec" in node:
            if any(self._can_be(node["spec"], kind) for kind in ("prep", "premodifier", "attribute", "adjectival")):
                view = Node(node, mods=[node["spec"], *node.get("mods", ())])
                del view["spec"]
                return [node, view]
        elif "mods" in node and self._can_be(node, "common"):
            for mod in node["mods"]:
                if self._can_be(mod, "specifier"):
                    view = Node(node, spec=mod, mods=[other for other in node["mods"] if other is not mod])
                    only = all(self._grammar.is_a(w.entry.type, "specifier") for w in self._semantics.words(mod))
                    only = only or ("obje" in mod and self._can_be(mod["obje"], "pronominal"))  # never "of me"
                    return [view] if only else [view, node]
        return [node]

    def _can_be(self, node: Node, lexical_type: str) -> bool:
        return any(self._grammar.is_a(word.entry.type, lexical_type) for word in self._semantics.words(node))

    def _situate(self, key: int, part: Part, word: Word) -> int:
        """Add to the key what the node's surroundings make of its subject, and where its gap is."""
        keys, subject = self._grammar.keys, part.node.get(word.entry.subject)
        if subject is not None and subject is part.gap:
            return keys.set(keys.set(key, "subj", "gap"), "gap", "outer")
        if part.gap is not None and self._contains(part.node, part.gap):
            key = keys.set(key, "gap", "inner")
        if subject is None:
            return key
        tacit = subject is part.controller or word.entry.subject in supplied_roles(part.node)
        return keys.set(key, "subj", "tacit" if tacit else "overt")

    def _subject(self, part: Part, word: Word, step: Step) -> Part | None:
        subject = part.node.get(word.entry.subject)
        return None if subject is None or subject is part.gap else self._dependent(part, subject, step, None)

    def _lay_out(self, part: Part, reading: Reading, plan: Plan, limit: int) -> Fit:
        word, node = reading.word, reading.node
        if part.demand in self._network.binding and not plan.fills:
            part = part._replace(gap=None)  # A question word that is not fronted stays in place.
        entry = word.entry
        controller = subject = node.get(entry.subject) or part.controller
        segments: list[list[str | Part]] = []
        understood: list[Node] = []
        host = 0
        for step in plan.steps:
            kind = step.kind
            pieces: list[str | Part] = []
            segments.append(pieces)
            if kind == "word":
                pieces.append(GrammarWord(step.text))
            elif kind == "stem":
                pieces += self._words.head_words(entry.before, entry.head, plan.form)
            elif kind in ("comps", "clauses"):
                host = step.demand if kind == "comps" else host
                late = word.late if plan.splits else len(entry.complements)
                for complement in entry.complements[:late] if kind == "comps" else entry.complements[late:]:
                    pieces += complement.words
                    if complement.role:
                        slot = self._network.slots.get((complement.kind, host))
                        filler, declared = node[complement.role], self._grammar.slots[complement.kind]
                        if slot is None or (declared.island and filler is part.gap):
                            return NO_FIT
                        if named := self._understood(word, complement, filler):
                            understood.append(named)
                        pieces.append(self._said(part, filler, slot, named or controller))
                        controller = filler if declared.controls else controller
            elif kind in ("subject", "role"):
                if filler := node.get(step.text or entry.subject):
                    pieces.append(self._said(part, filler, step, None if kind == "subject" else subject))
            elif kind == "filler" and part.gap is not None:
                pieces.append(Part(part.gap, step.demand))
            elif kind == "stop":
                pieces.append(Stop(node.get("stop") or step.text))
        faults, said = word.lacks, {part.gap, part.controller}
        for pieces in filter(None, segments):
            for position, piece in enumerate(pieces):
                if type(piece) is Part:
                    said.add(piece.node)
                    fit = self.fit(piece)
                    faults += fit.faults if fit.layouts else self._cost_of_fragment(piece)
                    if not fit.layouts:
                        pieces[position] = piece._replace(demand=FRAGMENT)
                    if faults > limit:
                        return NO_FIT
        strays = self._unsaid(node, said)
        placings = []
        for feature in ADJUNCTS:
            for adjunct in node.get(feature, ()):
                if adjunct is not part.gap:
                    cost, places = self._places(part, adjunct, plan.sites[feature], subject)
                    faults += cost
                    if places:
                        placings.append(places)
                    else:
                        strays.append(adjunct)
        for stray in strays:
            fragment = Part(stray, FRAGMENT, part.gap)
            faults += self._cost_of_fragment(fragment)
            last = len(segments) - 1 - (bool(plan.steps) and plan.steps[-1].kind == "stop")
            segments[max(last, 0)] += [GrammarWord(","), fragment]
        if faults > limit:
            return NO_FIT
        if not placings:
            return Fit(faults, [Layout(word, plan, tuple(itertools.chain(*segments)), tuple(understood))])
        chosen = itertools.islice(itertools.product(*placings), _MAX_PLACINGS)
        return Fit(faults, [Layout(word, plan, _assemble(segments, p), tuple(understood)) for p in chosen])

    def _cost_of_fragment(self, part: Part) -> int:
        fit = self.fit(Part(part.node, self._network.starts["fragment"], part.gap))
        return FAULT + (fit.faults if fit.layouts else 0)

    def _unsaid(self, node: Node, said: set[Node | None]) -> list[Node]:
        """Overt arguments that this entry or plan has no place for. A focus is said where its gap is filled."""
        unsaid = []
        for role in self._grammar.roles:
            if role not in node or node[role] in said:
                continue
            filler: Node = node[role]
            if "span" in filler and role not in supplied_roles(node) and filler not in self._active:
                others = said - self._active
                if not any(other and other is not filler and self._contains(other, filler) for other in others):
                    unsaid.append(filler)
        return unsaid

    def _understood(self, word: Word, complement: Complement, filler: Node) -> Node | None:
        """In "could you go" and "go", the frame or the mood already says who goes."""
        names = self._grammar.slots[complement.kind].understood
        if self._grammar.is_a(word.entry.type, "utterance"):
            names = (*names, word.entry.head, *(text for c in word.entry.complements for text in c.words))
        if not names:
            return None
        subject: Node | None = filler.get(self._semantics.words(filler)[0].entry.subject)
        if subject is None or "mods" in subject:
            return None
        return subject if self._semantics.words(subject)[0].entry.head in names else None

    def _said(self, part: Part, filler: Node, step: Step, controller: Node | None) -> str | Part:
        return TRACE if filler is part.gap else self._dependent(part, filler, step, controller)

    def _dependent(self, part: Part, filler: Node, step: Step, controller: Node | None) -> Part:
        gap = part.gap
        if step.binds:
            gap = part.node if step.binds == "self" else part.node.get(step.binds)
            gap = gap if type(gap) is Node and gap is not filler else None
        elif gap is not None and not self._contains(filler, gap):
            gap = None
        return Part(filler, step.demand, gap, controller if filler is not controller else None)

    def _places(
        self, part: Part, adjunct: Node, sites: tuple[Site, ...], subject: Node | None
    ) -> tuple[int, list[_Placing]]:
        """The first site that each of the adjunct's lexical types fits. `rest` is for what fits no other."""
        wanted = {word.entry.type for word in self._semantics.words(adjunct)}
        least = NO_FIT.faults
        places: list[_Placing] = []
        for site in sites:
            if site.step.kind == "rest" and not least:
                break
            dependent = self._dependent(part, adjunct, site.step, subject)
            fit = self.fit(dependent)
            if fit.faults < least:
                least, places = fit.faults, [(site, dependent)]
            elif not fit.faults and any(layout.word.entry.type in wanted for layout in fit.layouts):
                places.append((site, dependent))
            if not fit.faults:
                wanted.difference_update(layout.word.entry.type for layout in fit.layouts)
                if not wanted:
                    break
        return (least if places else 0), places

    def _contains(self, node: Node, gap: Node) -> bool:
        if (node, gap) not in self._below:
            found, seen = [node], {node}
            for member in found:
                if member is gap:
                    break
                new = [child for child in self._semantics.dependents(member) if child not in seen]
                seen.update(new)
                found += new
            self._below[node, gap] = gap in seen
        return self._below[node, gap]


def _better(best: Fit, fit: Fit) -> Fit:
    if not fit.layouts or fit.faults > best.faults:
        return best
    return fit if fit.faults < best.faults else Fit(best.faults, best.layouts + fit.layouts)


def _assemble(segments: list[list[str | Part]], placing: tuple[_Placing, ...]) -> tuple[str | Part, ...]:
    """Adjuncts are listed outermost first, so those after the head stand in reverse."""
    filled = list(segments)
    for site, dependent in placing:
        others = filled[site.position]
        filled[site.position] = [dependent, *others] if site.follows else [*others, dependent]
    return tuple(itertools.chain.from_iterable(filled))
