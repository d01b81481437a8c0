"""Case analysis: gives each argument its role, by its particle, the predicate's voice and its frames."""

from __future__ import annotations

from sltrans.fs.node import Node, add_marks, append, remove
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import Line, Slot
from sltrans.lexicon.matching import Matcher
from sltrans.lexicon.surroundings import Surroundings
from sltrans.parsing.projection import Clause
from sltrans.parsing.slots import OUTER, Argument, SlotFiller, without_repeats
from sltrans.parsing.usage import Usage
from sltrans.resources import Resources
from sltrans.tables import Table
from sltrans.trace import Trace

_FRAME_MARKS = frozenset(["private", "stative", "honorific", "humble", "momentaneous", "achievement", "passive"])
_OTHER_READING = 2.0
_DOWN, _UNSAID = "down", "-"
Frames = dict[tuple[Slot, ...], int]  # each with its layer


class CaseAnalyser:
    def __init__(self, resources: Resources, lexicon: Lexicon, usage: Usage, trace: Trace) -> None:
        self._lexicon, self._usage, self._trace = lexicon, usage, trace
        self._matcher = Matcher(lexicon)
        self._roles = Table(resources.lines("rules/analysis", "cases.table"))
        self._readings = Table(resources.lines("rules/analysis", "voice.table"))
        self._filler = SlotFiller(self._roles, lexicon, usage)
        self._things = Table(resources.lines("rules/analysis", "things.table"))
        self._leftovers = Table(resources.lines("rules/analysis", "leftovers.table"))
        self._parties = Table(resources.lines("rules/analysis", "parties.table"))
        self._with_party = tuple(lexicon.notation.japanese["with-party"])
        particle_of = lexicon.notation.particle_of
        self._subject_only = (Slot("X", particle_of["agen"], "agen"),)

    def assign(self, clause: Clause) -> None:
        arguments = without_repeats([self._argument(node) for node in clause.arguments])
        if clause.operators and len(arguments) > 1:
            self._take_party(clause, arguments)
        if arguments:
            arguments[0] = arguments[0]._replace(tags=(*arguments[0].tags, "leading"))
        if clause.nominal is not None:
            self._read_nominal(clause, clause.nominal, arguments)
        if clause.antecedent is not None:
            arguments.append(Argument(clause.antecedent, None, ("gap", *self._noun_tags(clause.antecedent))))
        if "homophones" in clause.predicate:
            self._choose_homophone(clause, arguments)
        frames = self._frames(clause, arguments)
        voice, outer = self._voice(clause, arguments, frames)
        _, roles = self._best_assignment(clause, frames, arguments, voice, outer)
        leftovers = []
        for argument, slot in zip(arguments, roles, strict=True):
            if slot is not None:
                self._attach(argument, slot, outer if slot.role == OUTER and outer else clause.predicate)
            elif outcome := self._leftovers.outcome([*argument.tags, *self._clause_tags(clause, arguments, voice)]):
                if outcome[0] == _DOWN:
                    placed = self._possesses(clause, argument, arguments, roles) or _handed_down(clause, argument)
                    if not placed and _UNSAID not in outcome:
                        leftovers.append(argument.particle or argument.noun)
                elif outcome[0] != _UNSAID:
                    leftovers.append(Node(reln=outcome[0], case=outcome[0], cat="case", obje=argument.noun))
            elif "gap" not in argument.tags and not self._possesses(clause, argument, arguments, roles):
                leftovers.append(argument.particle or argument.noun)
        append(clause.predicate, "mods", *leftovers)
        if "mods" in clause.predicate:
            clause.predicate["mods"].sort(key=lambda mod: mod.get("span", (0,)))
        if voice == "passive":
            clause.predicate["subject"] = self._passive_subject(clause.predicate, arguments, roles)

    def _take_party(self, clause: Clause, arguments: list[Argument]) -> None:
        """Where the clause has a subject of its own, an earlier person is the `party` who thinks it or sees to it."""
        operator = next((o for o in clause.operators if o["reln"].endswith(self._with_party)), None)
        if operator is None:
            return
        for position, argument in enumerate(arguments[:-1]):
            tags = [*argument.tags, *(f"with:{other['reln']}" for other in clause.operators)]
            for later in arguments[position + 1 :]:
                if self._parties.outcome([*tags, *(f"then:{tag}" for tag in later.tags)]):
                    operator["party"] = arguments.pop(position).noun
                    return

    def _passive_subject(self, predicate: Node, arguments: list[Argument], roles: list[Slot | None]) -> str:
        """The recipient is promoted where the object keeps its particle, or the recipient has lost its own."""
        recipient = next((a for a, slot in zip(arguments, roles, strict=True) if slot and slot.role == "recp"), None)
        if "recp" in predicate and "obje" not in predicate:
            return "recp" if recipient is not None and self._role(recipient) != "recp" else "obje"
        keeps_object = any(self._role(argument) == "obje" for argument in arguments)
        is_unmarked = "recp" in predicate and not (recipient is not None and self._role(recipient) == "recp")
        return "recp" if keeps_object or is_unmarked else "obje"

    def _clause_tags(self, clause: Clause, arguments: list[Argument], voice: str) -> list[str]:
        markings = [argument.tags[0] for argument in arguments]
        tags = [f"voice:{voice}", *(f"beside:{marking}" for marking in markings)]
        tags += (f"several:{marking}" for marking in markings if markings.count(marking) > 1)
        tags += (f"{argument.tags[0]}:{tag}" for argument in arguments for tag in argument.tags[1:])
        tags += ["several:noun"] * (len(markings) > 1)
        tags += [clause.predicate.get("cat", ""), *(f"with:{operator['reln']}" for operator in clause.operators)]
        tags += (f"verb:{mark}" for mark in (clause.predicate["reln"], *clause.predicate.get("marks", ())))
        tags += (f"with:{mark}" for operator in clause.operators for mark in operator.get("marks", ()) if ":" in mark)
        tags += (f"{feature}={clause.predicate.get(feature)}" for feature in ("tense", "aspt"))
        if clause.nominal is not None or clause.antecedent is not None:
            tags.append("inner")
        tags += (f"near:{argument.noun['reln']}" for argument in arguments)
        tags += (f"mood={operator['mood']}" for operator in clause.operators if "mood" in operator)
        return [*tags, *self._usage.of_word(clause.predicate["reln"])]

    def _best_assignment(
        self, clause: Clause, frames: Frames, arguments: list[Argument], voice: str, outer: Node | None
    ) -> tuple[float, list[Slot | None]]:
        tags, word = self._clause_tags(clause, arguments, voice), clause.predicate["reln"]
        if any(slot.role == "obje" for slots in frames for slot in slots):
            tags.append("transitive")
        bits = self._roles.bits(tags)
        options = (self._filler.assignment(word, option, arguments, bits, outer) for option in frames.items())
        return max(options, key=lambda option: option[0])

    def _choose_homophone(self, clause: Clause, arguments: list[Argument]) -> None:
        """The tagger's reading of a verb in kana stands, unless another one's frames fit clearly better."""
        node = clause.predicate
        spelling, scores = node.get("base", node["reln"]), {}
        for position, name in enumerate((node["reln"], *node.pop("homophones"))):
            node["reln"] = name
            score, _ = self._best_assignment(clause, self._frames(clause, arguments), arguments, "active", None)
            scores[name] = score - _OTHER_READING * bool(position)
        node["reln"] = max(scores, key=scores.__getitem__)
        if node["reln"] != spelling:
            node["base"] = spelling

    def _read_nominal(self, clause: Clause, nominal: Node, arguments: list[Argument]) -> None:
        """Turn a nominalised clause into a noun with a relative clause, where things.table says so."""
        node = clause.predicate
        tags = [nominal.pop("base", ""), node.get("cat", ""), f"verb:{node['reln']}", *(a.tags[0] for a in arguments)]
        tags += [f"{f}={part.get(f)}" for f in ("tense", "aspt") for part in (node, *clause.operators)]
        tags += (f"with:{operator['reln']}" for operator in clause.operators)
        if not arguments:
            tags.append("alone")
        has_object = any(self._role(argument) == "obje" or "clause" in argument.tags for argument in arguments)
        if not has_object and any(slot.role == "obje" for slots in self._frames(clause, arguments) for slot in slots):
            tags.append("open")
        for spelling in self._things.outcome(tags):
            if word := self._lexicon.word(spelling, "noun"):
                relative = nominal.pop("obje")
                relative["use"] = "relative"
                nominal.update({"reln": word.name, "cat": "noun", "class": word.noun_class})
                append(nominal, "mods", relative)
                clause.antecedent = nominal

    def _possesses(self, clause: Clause, topic: Argument, arguments: list[Argument], roles: list[Slot | None]) -> bool:
        """象は鼻が長い: a topic with no role of its own may own the subject."""
        subject = next((a for a, slot in zip(arguments, roles, strict=True) if slot and slot.role == "agen"), None)
        if subject is None or topic.particle is None or {"spec", "mods"} & subject.noun.keys():
            return False
        tags = ["slot:owner", clause.predicate.get("cat", ""), f"verb:{clause.predicate['reln']}", *topic.tags]
        tags += (f"subject:{tag}" for tag in subject.tags)
        if self._roles.total(self._roles.bits(tags)) <= 0:
            return False
        particle = self._lexicon.notation.japanese["adnominal"][0]
        owner = Node(reln=particle, case=particle, cat="adnominal", obje=topic.noun, span=topic.particle["span"])
        append(subject.noun, "mods", owner)
        return True

    def settle(self, clause: Clause, surroundings: Surroundings) -> None:
        """Note what the winning line says for the context stage: its marks, its subject and its open roles."""
        node = clause.predicate
        matches = self._matcher.ranked(node, surroundings) if node.get("cat") in ("verb", "adj", "operator") else []
        if not matches:
            return
        line = matches[0].line
        self._trace.fired(line.source, node.get("span", ()), "frame")
        node["marks"] = tuple(sorted({*node.get("marks", ())} - {"private", "stative"} | (line.marks & _FRAME_MARKS)))
        if "if:past" in line.conditions:  # The line may change the tense, and must match again in transfer.
            add_marks(node, "past-form")
        node.update(line.features)
        add_marks(node, *(mark for mark in line.marks if ":" in mark))
        if matches[0].fixed:
            add_marks(node, "collocation")
        for filler in matches[0].bound.values():
            if filler.owner is node and filler.feature == "mods" and filler.holder is not filler.node:
                role = self._lexicon.notation.role_of.get(filler.holder["case"])
                if role == "recp" and role not in node and "mods" not in filler.holder:
                    remove(node, "mods", filler.holder)
                    node[role] = filler.node
        for slot in line.slots:
            owner = matches[0].bound.get(slot.variable)
            if slot.role == "expr" and owner is not None and owner.owner is not node:
                remove(owner.owner, "mods", owner.holder)
                node[slot.role] = owner.node
        side = self._lexicon.english.read(line)
        subject = next((s for s in line.slots if side.roles.get(s.variable) == "agen"), None)
        if subject is not None and subject.role != "agen":
            node.setdefault("subject", subject.role or "none")
        elif side.alternatives and side.alternatives[0].subject:
            node.setdefault("subject", "none")
        wants = {
            s.role: s.classes or (s.kind or "any",) for s in line.slots if s.role and s.variable and s.role not in node
        }
        if wants:
            node["wants"] = Node(wants)
        if not node["marks"]:
            del node["marks"]

    def _argument(self, node: Node) -> Argument:
        if "case" not in node or (node.get("cat") == "adnominal" and "topicalised" in node):
            return Argument(node, None, ("unmarked", "bare", *self._noun_tags(node)))
        noun = node["obje"]
        if node.get("use") == "subject":  # の for が, in a relative clause
            del node["use"]
            subject = self._lexicon.notation.particle_of["agen"]
            node.update(reln=subject, case=subject, cat="case")
        marking: tuple[str, ...] = (
            ("unmarked", "topic") if "topic" in node.get("marks", ()) and not self._is_oblique(node) else ()
        )
        marking += ("topicalised",) * self._is_oblique(node)
        return Argument(noun, node, (node["case"], *marking, *self._noun_tags(noun)))

    def _is_oblique(self, particle: Node) -> bool:
        """には and では: a topic that keeps its case."""
        return "topicalised" in particle

    def _noun_tags(self, noun: Node) -> list[str]:
        tags = [f"is:{name}" for name in self._lexicon.notation.classes.above(noun.get("class", ""))]
        tags += (mark for mark in noun.get("marks", ()) if mark != "bare")  # Here, bare means without a particle.
        tags.append(f"noun:{noun['reln']}")
        if noun.get("cat") in ("counter", "adv"):
            tags.append(noun["cat"])
        if "mods" in noun:
            tags.append("modified")
        tags += (feature for feature in ("whole", "concerning") if feature in noun)
        if any(mod.get("use") == "counted" for mod in noun.get("mods", ())):
            tags.append("counted-noun")
        return [*tags, "clause"] if "tense" in noun or noun["reln"] in ("FACT", "WHETHER") else tags

    def _role(self, argument: Argument) -> str:
        return self._lexicon.notation.role_of.get(argument.particle["case"], "") if argument.particle else ""

    def _frames(self, clause: Clause, arguments: list[Argument]) -> Frames:
        """Each distinct frame, with its layer. The host of a construction is filled already."""
        node = clause.predicate
        if node.get("cat") not in ("verb", "adj"):
            return {self._subject_only: 0}
        lines: list[Line] = self._matcher.lines(node, [argument.noun for argument in arguments] + node.get("mods", []))
        if all(line.fixed_slots() for line in lines):
            lines = [*lines, *filter(None, [self._lexicon.dictionary_line(node["reln"], node["cat"])])]
        particle_of = self._lexicon.notation.particle_of
        open_frame = (*self._subject_only, Slot("Y", particle_of["obje"], "obje"))
        default = open_frame if node["cat"] == "verb" else self._subject_only
        frames: Frames = {}
        for line in lines:
            if "ability" not in line.needs or any(operator["reln"] == "ABILITY" for operator in clause.operators):
                frames.setdefault(line.slots or default, line.layer)
        return frames or {default: 0}

    def _voice(self, clause: Clause, arguments: list[Argument], frames: Frames) -> tuple[str, Node | None]:
        """The voice, and the operator that has a subject of its own."""
        for operator in clause.operators:
            if operator["reln"] == "PASSIVE":
                self._choose_reading(clause, operator, arguments, frames)
        voices = [
            m[6:] for node in (clause.predicate, *clause.operators) for m in node.get("marks", ()) if m[:6] == "voice:"
        ]
        voice = next(
            (name for name in ("causative", "passive", "potential", "adversative") if name in voices), "active"
        )
        own = [o for o in clause.operators if "voice:causative" in o.get("marks", ()) or o["scope"] == "own"]
        return voice, own[0] if own else None

    def _choose_reading(self, clause: Clause, operator: Node, arguments: list[Argument], frames: Frames) -> None:
        """Passive, potential, honorific or spontaneous."""
        node = clause.predicate
        tags = [
            f"verb:{node['reln']}",
            *node.get("marks", ()),
            *(f"{f}={v}" for f, v in operator.items() if type(v) is str),
        ]
        tags += (f"{argument.tags[0]}:{tag}" for argument in arguments for tag in ("any", *argument.tags[1:]))
        for other in clause.operators:
            tags += [f"with:{other['reln']}", f"mood={other.get('mood')}"]
        if any(slot.role == "obje" for slots in frames for slot in slots):
            tags.append("transitive")
        for row in self._readings.matches(tags)[:1]:
            self._trace.fired(row.source, operator["span"], " ".join(row.outcome))
            operator["reln"], operator["marks"] = row.outcome[0], tuple(sorted(row.outcome[1:]))

    def _attach(self, argument: Argument, slot: Slot, owner: Node) -> None:
        noun, particle = argument.noun, argument.particle
        if not slot.role or slot.role == "obje" and "obje" in owner:  # A construction's host is its object already.
            if "unmarked" in argument.tags or "gap" in argument.tags:
                particle = Node(reln=slot.particle, case=slot.particle, cat="case", obje=noun)
            append(owner, "mods", particle if particle is not None and slot.particle else noun)
            return
        if particle is not None:
            append(noun, "mods", *particle.get("mods", ()))
            noun.update({feature: particle[feature] for feature in ("also", "only", "even") if feature in particle})
            if "topic" in argument.tags and "also" not in particle:
                add_marks(noun, "topic")
        owner["agen" if slot.role == OUTER else slot.role] = noun


def _handed_down(clause: Clause, topic: Argument) -> bool:
    """A topic with no role goes to the first inner clause after it that has no topic. That is analysed later."""
    node = topic.particle or topic.noun
    for inner in sorted(clause.inner, key=lambda inner: inner.predicate["span"]):
        has_topic = any("topic" in other.get("marks", ()) and "also" not in other for other in inner.arguments)
        if inner.predicate["span"] > node["span"] and not has_topic:
            inner.arguments.insert(0, node)
            return True
    return False
