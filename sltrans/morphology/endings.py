"""Functional units: the constructions that follow a word, each fused into one node."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.conditions import read_condition
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import DROPPED, FORMULA, Line
from sltrans.lexicon.matching import Matcher
from sltrans.morphology.atoms import Atom

Hosts = tuple[str, ...]  # what the next unit may attach to, the most specific first
NOUN: Hosts = ("N", "F")
ADJECTIVAL_NOUN: Hosts = ("A:stem", "N", "F")
CLOSED: Hosts = ("F",)
STATED: Hosts = ("F", "stated")  # after a set statement, which a loose link may still join to the next clause
_AFTER_KIND: dict[str, Hosts] = {
    "case": ("P", "F"),
    "adnominal": ("P", "F"),
    "link": ("P", "F"),
    "act": CLOSED,
    "nominal": NOUN,
}
_PLACED = frozenset(["final", "medial", "closing"])
_FOR_MORPH = _PLACED | {"nouns-too"}
_TRAILING = frozenset(["final", "comma", "symbol"])
_MOST_UNITS = 14  # which bounds the depth of the semantics
_QUOTING_REACH = 6  # atoms from と to the verb that quotes with it
_WORDLIKE = frozenset(["verbal", "may-adj"])
_DECIDABLE = frozenset(["polite", "neg", "past", "continuing", "volitional"])
_PROPERTIES = {("neg", "+"): "neg", ("tense", "past"): "past", ("aspt", "continuing"): "continuing"}


class Ending(NamedTuple):
    units: list[Node]
    end: int  # the position of the next atom
    lines: tuple[Line, ...] = ()


class Place(NamedTuple):
    """What a unit is being added to."""

    host: Node
    units: list[Node]
    start: int
    asked: bool
    banned: str  # the name of a construction


class Candidate(NamedTuple):
    line: Line
    end: int
    needs_copula: bool  # a construction for predicates, straight after a noun
    lacks_copula: bool  # it ends in a copula that the text leaves out


def hosts_after(atom: Atom) -> Hosts:
    form = "stem" if "bound" in atom.tags else "plain"
    if "verb" in atom.tags:
        return (f"V:{form}", f"S:{form}", "F")
    return ("A:stem", "S:stem", "F") if {"adj", "bound"} <= atom.tags else (f"S:{form}", "F")


def hosts_of(word: Node, last: Atom, clipped: bool) -> Hosts:
    if word["cat"] in (FORMULA, "conj", "det", "prefix") or clipped:
        return CLOSED
    if word["cat"] in ("verb", "adj") and "inflects" in last.tags:
        hosts = hosts_after(last)
    else:
        hosts = {"verb": ("V:stem", "S:stem", "F"), "adj": ADJECTIVAL_NOUN}.get(word["cat"], NOUN)
    return ("V:hon", *hosts) if hosts[0] == "V:stem" and "respected" in word.get("marks", ()) else hosts


class EndingReader:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._matcher = Matcher(lexicon)
        self._attachable = lru_cache(3_000)(self._lines_for)
        self._copula = lexicon.notation.japanese["copula"][0]
        self._question = lexicon.notation.japanese["question"][0]
        self._quoting = lexicon.notation.japanese["quoting"]
        self._without_copula = lexicon.notation.japanese["without-copula"]
        self._loose = tuple(lexicon.notation.japanese["loose"])
        self._reporting = lexicon.notation.japanese["reporting"]
        self._good = lexicon.notation.japanese["good"]
        self._inner_particles = lexicon.notation.japanese["inner-particles"]
        self._telling = tuple(lexicon.notation.japanese["telling"])
        self._titles = (*lexicon.notation.japanese["titles"], *lexicon.notation.japanese["addressees"])
        self._recipient = lexicon.notation.particle_of["recp"]
        self._past = lexicon.notation.japanese["past"]
        self._clause_nouns = lexicon.notation.japanese["clause-nouns"]
        self._thinking = lexicon.notation.japanese["thinking"]
        self._enquiring = lexicon.notation.japanese["enquiring"]

    def read(self, word: Node, atoms: list[Atom], span: tuple[int, int], hosts: Hosts, asked: bool) -> list[Ending]:
        """The units after the word at `span`, each the longest that fits its host.

        If that strands what follows, the readings without each of the last two units are offered too.
        """
        ending = self._greedy(word, atoms, span, hosts, asked, "")
        endings = [ending]
        if ending.end < len(atoms) and ending.units:
            following, last = atoms[ending.end].tags, atoms[ending.end - 1].tags
            if "function" in following or ("linker" in last and not following.isdisjoint(("auxiliary", "made"))):
                endings += (self._greedy(word, atoms, span, hosts, asked, line.name) for line in ending.lines[:-3:-1])
        last_atom = atoms[-1]
        if asked and word["cat"] != FORMULA and {"inflects", "plain"} <= last_atom.tags:
            text, tags = self._question, frozenset(["particle", "function", "final"])
            spoken = [*atoms, Atom(text, text, "", text, tags, last_atom.end, last_atom.end, last_atom.token)]
            longer = self._greedy(word, spoken, span, hosts, asked, "")  # The question mark counts as its particle.
            if longer.end == len(spoken):
                return [longer._replace(end=len(atoms))]
            if ending.end == len(atoms):
                return [ending]
        return endings

    def _greedy(
        self, word: Node, atoms: list[Atom], word_span: tuple[int, int], hosts: Hosts, asked: bool, banned: str
    ) -> Ending:
        units: list[Node] = []
        lines: list[Line] = []
        first, start = word_span
        place = Place(word, units, first, asked, banned)
        while start < len(atoms) and len(units) < _MOST_UNITS and (best := self._longest(place, atoms, start, hosts)):
            line, span = best.line, (atoms[start].start, atoms[best.end - 1].end)
            if best.needs_copula:
                for copula in [line for line in self._lexicon.units(self._copula) if line.host == "N"][:1]:
                    units.append(self._node(copula, (span[0], span[0])))
                    lines.append(copula)
            units.append(self._node(line, span))
            lines.append(line)
            hosts = _hosts_after_unit(best, atoms[best.end - 1], hosts)
            place = place._replace(host=units[-1]) if line.cat == "nominal" else place
            start = best.end
        return Ending(units, start, tuple(lines))

    def _longest(self, place: Place, atoms: list[Atom], start: int, hosts: Hosts) -> Candidate | None:
        sounds, beginnings = [""], self._lexicon.unit_beginnings
        for position in range(start, len(atoms)):
            sound = sounds[-1] + atoms[position].sound
            if sound not in beginnings or (position > start and self._follows_quotation(atoms, position)):
                break
            sounds.append(sound)
        for length in range(len(sounds) - 1, 0, -1):
            if (best := self._best(place, atoms, start + length, sounds[length], hosts)) is not None:
                return best
        return None

    def _follows_quotation(self, atoms: list[Atom], position: int) -> bool:
        """A closing mark leaves a gap before the quoting particle, and no unit reaches across it."""
        return atoms[position].start > atoms[position - 1].end and atoms[position].sound in self._quoting

    def _best(self, place: Place, atoms: list[Atom], end: int, sound: str, hosts: Hosts) -> Candidate | None:
        """Of the units that are spelled `sound` and stop at `end`."""
        best, best_rank = None, None
        endings = [sound]
        if sound + self._copula in self._lexicon.unit_beginnings and self._may_lack_copula(atoms, end):
            endings.append(sound + self._copula)
        for ending in endings:
            for closeness, line in self._attachable(ending, hosts):
                if best_rank is not None and closeness < best_rank[0]:
                    break
                if ending != sound and line.cat == "adnominal":  # Only a predicate leaves its copula out.
                    continue
                met = None if line.name == place.banned else self._conditions_met(line, place, atoms, end)
                if met is not None:
                    rank = (closeness, line.layer, met, ending == sound, line.weight, line.source.text)
                    if best_rank is None or rank > best_rank:
                        needs_copula = line.host not in hosts and not _joins_on(line, hosts)
                        best, best_rank = Candidate(line, end, needs_copula, ending != sound), rank
        return best

    def _lines_for(self, ending: str, hosts: Hosts) -> list[tuple[float, Line]]:
        """The lines that these hosts can take, each with how close its own host is; the closest first."""
        found = [
            (float(-hosts.index(line.host)) if line.host in hosts else 1.5 - len(hosts), line)
            for line in self._lexicon.units(ending)
            if line.host in hosts or _joins_on(line, hosts) or ("N" in hosts and "nouns-too" in line.marks)
        ]
        return sorted(found, key=lambda pair: -pair[0])

    def _closes(self, atoms: list[Atom], end: int) -> bool:
        """Whether a clause ends here: before a pause, a quoting particle, or a new clause after a polite ending."""
        following = atoms[end]
        if following.sound in self._quoting or not following.tags.isdisjoint(("final", "comma")):
            return True
        return "content" in following.tags and _is_polite(atoms[max(0, end - 3) : end])

    def _leads_on(self, line: Line, atoms: list[Atom], end: int) -> bool:
        following = "".join(atom.sound for atom in atoms[end : end + 4])
        return _is_statement(line) and "inflects" in atoms[end - 1].tags and following.startswith(self._loose)

    def _is_embedded(self, line: Line, place: Place, atoms: list[Atom], end: int) -> bool:
        """Whether a later verb needs the line's last particle, to quote or to ask with."""
        last, following = atoms[end - 1].sound, atoms[end]
        if last in self._quoting:
            return line.cat in ("case", "link") and line.sound != last and self._is_reported(atoms, end)
        if last != self._question or "asks" not in line.marks or _is_polite(atoms[place.start : end]):
            return False
        if "final" in following.tags and any(atom.sound in self._thinking for atom in atoms[end + 2 : end + 3]):
            return True  # いいかなと思う asks nobody.
        if following.sound in self._quoting:
            return "REQUEST" in line.marks and any(atom.sound in self._thinking for atom in atoms[end + 1 : end + 2])
        return any(atom.sound in self._enquiring for atom in atoms[end:])

    def _is_reported(self, atoms: list[Atom], end: int) -> bool:
        """A verb that quotes comes next, or after no more than its topic or an adverb: 簡単だと私は思う."""
        if atoms[end].sound in self._reporting:
            return True
        for position, atom in enumerate(atoms[end : end + _QUOTING_REACH]):
            if "inflects" in atom.tags or atom.sound in self._inner_particles:
                return position > 1 and "verb" in atom.tags and atom.sound in self._reporting
        return False

    def _has_its_hearer(self, line: Line, place: Place, atoms: list[Atom]) -> bool:
        """Sと伝えて says "tell them", and so is no use where the sentence names who is to be told."""
        if not line.sound.startswith(self._telling):
            return False
        pairs = zip(atoms[: place.start], atoms[1 : place.start], strict=False)
        return any(
            particle.sound == self._recipient and ("person" in noun.tags or noun.sound in self._titles)
            for noun, particle in pairs
        )

    def _ends_in_an_attribute(self, line: Line, atoms: list[Atom], end: int) -> bool:
        """The last word of Nのほうがいい or Sといい belongs to a noun that follows it: 寝るといい案が出る."""
        if end == len(atoms) or atoms[end - 1].sound not in self._good or "noun" not in atoms[end].tags:
            return False
        return line.host == "N" or (atoms[end - 2].sound in self._quoting and "may-adv" not in atoms[end].tags)

    def _takes_a_clause(self, atoms: list[Atom], end: int) -> bool:
        return end < len(atoms) and atoms[end - 1].sound in self._past and atoms[end].sound in self._clause_nouns

    def _may_lack_copula(self, atoms: list[Atom], end: int) -> bool:
        if "inflects" in atoms[end - 1].tags or "case" in atoms[end - 1].tags:
            return False
        return end == len(atoms) or atoms[end].sound in self._without_copula

    def _conditions_met(self, line: Line, place: Place, atoms: list[Atom], end: int) -> float | None:
        """None if the line cannot apply. Conditions on the clause wait for transfer, and count against it here."""
        is_final = not _PLACED.isdisjoint(line.marks) and all(atom.tags & _TRAILING for atom in atoms[end : end + 4])
        if ("final" in line.marks and not is_final) or ("medial" in line.marks and is_final):
            return None
        if "closing" in line.marks and not (is_final or self._closes(atoms, end) or self._leads_on(line, atoms, end)):
            return None
        if line.cat == "act" and {"REQUEST", "asks"} <= line.marks and "explained" in atoms[end - 1].marks:
            return None  # くれるんですか asks about a fact.
        if end < len(atoms) and self._is_embedded(line, place, atoms, end):
            return None
        if _is_statement(line) and end < len(atoms) and atoms[end].sound == self._question:
            return None  # 問題ないか states nothing.
        if "joins" in line.marks and not _noun_follows(atoms, end):
            return None
        last = atoms[end - 1].tags
        if line.cat in ("case", "adnominal", "link") and ("verb" in last or {"adj", "inflects"} <= last):
            continues = end < len(atoms) and "function" in atoms[end].tags and "bound" in last
            if ("bound" in last) != ("bound" in line.needs) or continues:
                return None
        if line.cat == "adnominal" and "inflects" in last and not _modifies(atoms, end):
            return None
        if line.cat == "adnominal" and line.sound[0] not in self._quoting and self._takes_a_clause(atoms, end):
            return None  # 車を使ったことがある holds a clause.
        if self._ends_in_an_attribute(line, atoms, end) or self._has_its_hearer(line, place, atoms):
            return None
        host = place.host
        if line.cat in ("operator", "modifier") and host.get("cat") == "adj" and _ends_a_pair(line, atoms, place.start):
            return None
        if host.get("cat") == "adv" and end - 2 > place.start and not _WORDLIKE.isdisjoint(atoms[end - 2].tags):
            return None  # ただいま担当の者が: an adverb takes no suffix that is a noun.
        if line.cat == "operator" and host.get("cat") == "adv" and atoms[end - 2].tags >= {"adjnoun", "content"}:
            return None  # 技術的には可能だ: an adverb is no part of a compound
        if (
            line.cat == "feature"
            and line.noun_class
            and (host.get("cat") == "adv" or self._matcher.is_a(host, ("time",)))
        ):
            return None  # A title follows a name, and the same word after an adverb is a pronoun.
        met = float("final" in line.marks or "medial" in line.marks)
        if "closing" in line.marks:
            met += 2 if is_final or "comma" not in atoms[end].tags or _is_polite(atoms[place.start : end]) else 0.5
        if classes := line.slots[0].classes:
            if not self._matcher.is_a(host, classes):
                return None
            met += 1
        for condition in line.conditions:
            kind, values = read_condition(condition)
            if values == ("question",) and kind != "after" and line.cat in ("act", "feature"):
                holds = place.asked == (kind == "if")
            elif kind in ("if", "unless") and _is_decidable(line, values):
                holds = _properties(place, atoms[place.start : end]).isdisjoint(values) == (kind == "unless")
            elif kind == "with" and (line.operator or line.cat in ("feature", "operator", "act", "nominal")):
                holds = host.get("reln") in values or host.get("base") in values
                holds = holds or bool(self._matcher.is_a(host, values))
            elif kind == "with" and not _may_occur(values, atoms):
                return None
            else:
                met -= 2
                continue
            if not holds:
                return None
            met += 1
        return met

    @staticmethod
    def _node(line: Line, span: tuple[int, int]) -> Node:
        operator = line.operator
        node = Node(reln=operator or line.name, unit=line.cat, span=span)
        if not operator and (line.english[0] != DROPPED or line.cat in ("case", "adnominal", "link", "modifier")):
            node["cat"] = line.cat
        if line.cat in ("case", "adnominal", "link"):
            node["case"] = line.sound
        if line.cat == "nominal":
            node["base"] = line.sound
        if line.noun_class:
            node["class"] = line.noun_class
        if line.features:
            node["sets"] = Node(line.features)
        add_marks(node, *line.marks - _FOR_MORPH)
        return node


def _joins_on(line: Line, hosts: Hosts) -> bool:
    return hosts == STATED and line.host == "S:plain" and "loose" in line.marks


def _hosts_after_unit(unit: Candidate, last: Atom, hosts: Hosts) -> Hosts:
    line = unit.line
    if _is_statement(line) and {"inflects", "plain"} <= last.tags:
        return STATED
    if line.cat in _AFTER_KIND:
        return _AFTER_KIND[line.cat]
    if unit.lacks_copula:
        return ("S:plain", "F")
    if "inflects" in last.tags:
        return hosts_after(last)
    if "adjnoun" in last.tags:
        return ADJECTIVAL_NOUN
    if line.host not in ("N", "P", "F") or unit.needs_copula:
        return ("P", "F") if line.host == "A:stem" else CLOSED
    return hosts


def _may_occur(words: tuple[str, ...], atoms: list[Atom]) -> bool:
    """A class can only be tested after the parse, but a word must at least begin somewhere in the sentence."""
    starts = tuple(form for atom in atoms if "function" not in atom.tags for form in (atom.text, atom.sound) if form)
    return any(word.isascii() or word.startswith(starts) for word in words)


def _ends_a_pair(line: Line, atoms: list[Atom], start: int) -> bool:
    """The phrase before ends in the noun and particle that the line begins with: 楽しいことも悲しいこともある."""
    before = atoms[max(0, start - 2) : start]
    return len(before) == 2 and "noun" in before[0].tags and line.sound.startswith(before[0].sound + before[1].sound)


def _is_statement(line: Line) -> bool:
    return line.cat == "act" and "INFORM" in line.marks


def _is_polite(atoms: list[Atom]) -> bool:
    return any("polite" in atom.marks for atom in atoms)


def _properties(place: Place, atoms: list[Atom]) -> set[str]:
    """What is known of a predicate from its word and the units so far."""
    settings = [setting for unit in place.units for setting in unit.get("sets", {}).items()]
    found = {_PROPERTIES[setting] for setting in settings if setting in _PROPERTIES}
    outermost = next((unit for unit in reversed(place.units) if unit["unit"] == "operator"), place.host)
    unwilled = {"stative", "involuntary", "voice:passive"}.intersection(outermost.get("marks", ()))
    if place.host.get("cat") == "verb" and not unwilled and "continuing" not in found:
        found.add("volitional")
    return found | {"polite"} if _is_polite(atoms) else found


def _noun_follows(atoms: list[Atom], position: int) -> bool:
    """Whether a noun phrase may begin here, and not a predicate."""
    coming = [atom.tags for atom in atoms[position : position + 5] if "comma" not in atom.tags]
    if not coming or "function" in coming[0]:
        return False
    if "inflects" in coming[0] or ("verbal" in coming[0] and coming[1:] and "verb" in coming[1]):
        pairs = zip(coming, coming[1:], strict=False)
        return any("plain" in one and "noun" in other and "function" not in other for one, other in pairs)
    return True


def _modifies(atoms: list[Atom], end: int) -> bool:
    """Whether the predicate that ends here can modify a noun: といった本, but not 本と言いました."""
    if end == len(atoms) or _is_polite(atoms[max(0, end - 2) : end]):
        return False
    if "copula" in atoms[end - 1].tags:
        return "attributive" in atoms[end - 1].tags
    return atoms[end].tags.isdisjoint(("case", "final", "linker"))


def _is_decidable(line: Line, values: tuple[str, ...]) -> bool:
    """Nothing follows an act that could change its clause; an operator's tense and polarity are still to come."""
    return values == ("volitional",) or (line.cat in ("act", "feature") and _DECIDABLE.issuperset(values))
