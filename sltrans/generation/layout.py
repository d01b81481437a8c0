"""Fits semantic nodes to plans: which entry, which rules, and where each dependent goes."""

from __future__ import annotations

import itertools
from typing import NamedTuple

from sltrans.fs.node import Choice, Node, children
from sltrans.generation.planner import SUBJECT, Plan, Planner, Question, Step
from sltrans.generation.words import Candidate, Words
from sltrans.lexicon.entry import NOUN_PHRASE, Entry

FRAGMENT = -1  # the demand on a node that fits nowhere
_MAX_PLACINGS = 4
_FAULT = 1000  # a misplaced node costs more than any number of faults below it


class Part(NamedTuple):
    """A dependent in its place."""

    node: Node
    demand: int
    gap: Node | None = None
    controller: Node | None = None


class Layout(NamedTuple):
    candidate: Candidate
    plan: Plan
    pieces: tuple[str | Part, ...]


class Fit(NamedTuple):
    faults: int
    layouts: list[Layout]


NO_FIT = Fit(_FAULT, [])


class Fitter:
    """Serves one sentence. Of all layouts of a node it keeps those with the fewest fragments."""

    def __init__(self, planner: Planner, words: Words) -> None:
        self._planner, self._words = planner, words
        self._fits: dict[Part, Fit] = {}
        self._candidates: dict[Node, list[Candidate]] = {}
        self._active: set[Node] = set()

    @property
    def steps(self) -> int:
        return len(self._fits)

    def fit(self, part: Part) -> Fit:
        found = self._fits.get(part)
        if found is None:
            if part.node in self._active:
                return NO_FIT
            self._active.add(part.node)
            found = self._fits[part] = self._fit(part)
            self._active.remove(part.node)
        return found

    def candidates(self, node: Node) -> list[Candidate]:
        if node not in self._candidates:
            self._candidates[node] = self._words.candidates(node)
        return self._candidates[node]

    def _fit(self, part: Part) -> Fit:
        best = NO_FIT
        for candidate in self.candidates(part.node):
            if not self._planner.reaches(candidate.entry.type, part.demand):
                continue
            question = self._question(part, candidate.entry)
            for plan in self._planner.plans(candidate.entry, candidate.constraints, question, part.demand):
                fit = self._lay_out(part, candidate, plan, question, best.faults if best.layouts else None)
                if fit.layouts and (not best.layouts or fit.faults < best.faults):
                    best = fit
                elif fit.layouts and fit.faults == best.faults:
                    best.layouts.extend(fit.layouts)
        return Fit(min(best.faults, _FAULT - 1), best.layouts) if best.layouts else NO_FIT

    def _question(self, part: Part, entry: Entry) -> Question:
        node, gap = part.node, part.gap
        features = []
        for feature, default in self._planner.grammar.lexical_types[entry.type].reads:
            value = node.get(feature, default)
            if type(value) is not str:
                value = "|".join(sorted(value)) if isinstance(value, Choice) else "full"
            features.append(value)
        statuses = [self._status(part, entry.subject, SUBJECT)]
        statuses += [self._status(part, c.role, 1) if c.role else "full" for c in entry.complements]
        if gap is None:
            where = "nowhere"
        elif entry.subject and node.get(entry.subject) is gap:
            where = "outer"
        else:
            where = "inner" if _contains(node, gap) else "nowhere"
        return Question(tuple(features), tuple(statuses), where)

    def _status(self, part: Part, role: str, place: int) -> str:
        filler = part.node.get(role)
        if type(filler) is not Node:
            return "absent"
        if filler is part.controller:
            return "controlled"
        if filler is part.gap:
            return "gap"
        if place == SUBJECT:
            return "tacit" if role in part.node.get("supplied", ()) else "full"
        own = self.candidates(filler)
        return "pronoun" if own and own[0].entry.type == "pronoun" else "full"

    def _lay_out(self, part: Part, candidate: Candidate, plan: Plan, question: Question, limit: int | None) -> Fit:
        node, entry = part.node, candidate.entry
        faults = 0
        segments: list[list[str | Part]] = []
        sites: list[tuple[int, Step]] = []
        controller = node.get(entry.subject) or part.controller
        for step in plan.steps:
            pieces: list[str | Part] = []
            filler = None
            if step.kind == "head":
                pieces += self._words.head_words(entry, step.text)
            elif step.kind == "word":
                pieces.append(step.text)
            elif step.kind == "role":
                filler = node.get(step.text)
            elif step.kind != "slot":
                sites.append((len(segments), step))
            elif step.place == SUBJECT:
                filler = node.get(entry.subject) if question.statuses[SUBJECT] != "gap" else None
            elif (status := question.statuses[step.place]) != "absent":
                complement = entry.complements[step.place - 1]
                pieces += complement.words
                filler = node.get(complement.role) if status != "gap" else None
            if type(filler) is Node:
                dependent = self._dependent(part, filler, step, controller)
                fit = self.fit(dependent)
                faults += fit.faults
                if limit is not None and faults > limit:
                    return NO_FIT
                pieces.append(dependent if fit.layouts else dependent._replace(demand=FRAGMENT))
                if step.place and self._controls(entry, step.place):
                    controller = filler
            segments.append(pieces)
        faults += _FAULT * self._unsaid(part, entry, plan)
        segments.append([])
        placings = []
        for feature in ("links", "mods"):
            for adjunct in node.get(feature, ()):
                if adjunct is not part.gap:
                    cost, places = self._places(part, adjunct, feature, sites, node.get(entry.subject))
                    faults += cost
                    placings.append(places or [(len(segments) - 1, Part(adjunct, FRAGMENT, part.gap))])
        layouts = []
        for placing in itertools.islice(itertools.product(*placings), _MAX_PLACINGS):
            layouts.append(Layout(candidate, plan, _assemble(segments, placing, plan)))
        return Fit(faults, layouts)

    def _unsaid(self, part: Part, entry: Entry, plan: Plan) -> int:
        """Roles that this entry has no place for, though another entry of the node has."""
        candidates = self.candidates(part.node)
        if len(candidates) == 1:
            return 0
        roles = {role for other in candidates if other.entry.shape != entry.shape for role in other.entry.roles}
        supplied = part.node.get("supplied", ())
        return sum(role in part.node and role not in supplied for role in roles.difference(entry.roles))

    @staticmethod
    def _controls(entry: Entry, place: int) -> bool:
        """An object is the subject of a verb phrase after it."""
        return entry.complements[place - 1].kind == NOUN_PHRASE

    def _dependent(self, part: Part, filler: Node, step: Step, controller: Node | None) -> Part:
        gap = part.gap
        if step.binds:
            gap = part.node if step.binds == "self" else part.node.get(step.binds)
        if gap is not None and not step.binds and not _contains(filler, gap):
            gap = None
        return Part(filler, step.demand, gap, controller if filler is not controller else None)

    def _places(
        self, part: Part, adjunct: Node, feature: str, sites: list[tuple[int, Step]], subject: Node | None
    ) -> tuple[int, list[tuple[int, Part]]]:
        """The first site that each of the adjunct's lexical types fits. Links may fall back on the sites of mods."""
        wanted = {candidate.entry.type for candidate in self.candidates(adjunct)}
        least, places = _FAULT, []
        for position, step in sorted(sites, key=lambda site: site[1].kind != feature):
            if step.kind == "links" and feature == "mods" and places:
                break
            if not any(self._planner.reaches(lexical_type, step.demand) for lexical_type in wanted):
                continue
            dependent = self._dependent(part, adjunct, step, subject or part.controller)
            fit = self.fit(dependent)
            if fit.faults < least:
                least, places = fit.faults, [(position, dependent)]
            elif fit.faults == 0:
                places.append((position, dependent))
            if fit.faults == 0:
                wanted -= {layout.candidate.entry.type for layout in fit.layouts}
                if not wanted:
                    break
        return least, places


def _assemble(
    segments: list[list[str | Part]], placing: tuple[tuple[int, Part], ...], plan: Plan
) -> tuple[str | Part, ...]:
    """Adjuncts are listed outermost first, so those after the head stand in reverse."""
    if not placing:
        return tuple(itertools.chain.from_iterable(segments))
    head = next(position for position, step in enumerate(plan.steps) if step.kind == "head")
    filled = [list(segment) for segment in segments]
    for position, dependent in placing:
        filled[position].insert(0 if position > head else len(filled[position]), dependent)
    return tuple(itertools.chain.from_iterable(filled))


def _contains(node: Node, gap: Node) -> bool:
    seen, pending = {node}, [node]
    while pending:
        for child in children(pending.pop()):
            if child is gap:
                return True
            if child not in seen:
                seen.add(child)
                pending.append(child)
    return False
