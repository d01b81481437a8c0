"""Fills the omitted subjects, objects and recipients of one sentence."""

from __future__ import annotations

from sltrans.clauses import referent
from sltrans.context.cohesion import Candidate, Cohesion
from sltrans.context.digest import mention
from sltrans.context.fillers import Fillers
from sltrans.context.memory import Mention
from sltrans.context.outline import Clause, Outline
from sltrans.context.rules import LABELS, PERSONS, Rules, reason
from sltrans.context.scene import Scene
from sltrans.fs.node import Node, add_marks, remove
from sltrans.tables import Row

_LINKED = ("link", "continuative")
_CHAINED = ("link", "continuative", "quote")
_ECHO_AGE = 2
_STRONG = 6  # a candidate's score from which it is called `cohesive`


class GapFiller:
    def __init__(self, rules: Rules, scene: Scene, outline: Outline, fillers: Fillers) -> None:
        self._rules, self._scene, self._fillers = rules, scene, fillers
        self._outline = outline
        self._cohesion = Cohesion(rules, scene, outline)
        self.ranked: list[Candidate] = []  # for the main clause's first gap
        self._chain: list[Clause] = []  # the main clause, and those that hang on it by links and quotations
        for clause in outline.clauses:
            if clause.governor is None or (clause.governor in self._chain and clause.place in _CHAINED):
                self._chain.append(clause)

    def run(self, themes: set[str]) -> None:
        setting = themes | {f"after:{move}" for move in self._scene.after or self._scene.occasion}
        if not self._scene.heard:
            setting.add("opening")
        if (focus := self._scene.focus) is not None:
            setting.update(["focus"], (f"focus:{tag}" for tag in focus.tags))
            setting |= self._rules.prefixed("focus:is", focus.mention.tags)
        if (someone := self._scene.someone) is not None:
            setting.update(["someone"], self._rules.prefixed("someone:was", self._rules.sets(someone.predicate)))
        if self._scene.is_about_us or any(noun.node.get("refers") == "we" for noun in self._outline.nouns):
            setting.add("we-talk")
        if self._scene.is_in_company:
            setting.add("in-company")
        if self._scene.has_just_ordered:
            setting.add("just-ordered")
        if self._scene.is_advising:
            setting.add("advising")
        if self._scene.is_planning:
            setting.add("planning")
        if (asked := self._scene.asked) is not None:
            setting |= self._rules.prefixed("question", asked.tags & self._rules.asked)
            if person := self._scene.person_of(asked, own=False):
                setting.add(f"asked-about:{person}")
        if self._scene.is_consulted:
            setting.add("consulted")
        if self._outline.main is not None and "order" in self._outline.main.tags:
            setting.add("in-order")
        if self._scene.pronouns.get(self._scene.speaker or "speaker") == "we":
            setting.add("speaks-as-we")
        for clause in self._outline.clauses:
            clause.tags |= setting
            if (governor := clause.governor) is not None:
                clause.tags.update(f"governor:{tag}" for tag in governor.tags & self._rules.passed_down)
                subject = _governing_subject(clause)
                clause.tags.update(f"governor:{kind}" for kind in self._kinds(subject))
                if subject is not None and subject.get("span", ()) > clause.span:
                    clause.tags.add("governor:later")
                if (main := self._outline.main) is not None:
                    clause.tags.update(f"main:{kind}" for kind in self._kinds(main.subject))
                if (topic := self._outline.topic) is not None and "third" in self._kinds(topic):
                    clause.tags.add("topic:third")
            if "existence=+" in clause.tags:
                self._fill_possessor(clause)
            if clause.role != "none" and clause.subject is None:
                self._fill_subject(clause)
            clause.tags.update(f"by:{kind}" for kind in self._kinds(clause.subject))
        self._steady()
        for clause in self._outline.clauses:
            for role in self._open_roles(clause):
                if role not in clause.predicate and role != clause.role and "voice" not in clause.predicate:
                    self._fill_object(clause, role)
        if self._outline.main is not None:
            self._name_topic_first(self._outline.main)

    def _steady(self) -> None:
        """Clauses that are chained together reconsider their supplied subjects in the light of each other's."""
        persons = {clause: referent(clause.subject) for clause in self._chain if clause.subject is not None}
        if len(set(persons.values())) < 2:
            return
        for clause, person in persons.items():
            why = clause.predicate.get("supplied", {}).get(clause.role)
            if why is None or person not in PERSONS:
                continue
            tags = clause.tags | {f"why:{why}"}
            for other, beside in persons.items():
                if other is not clause:
                    tags.add(f"beside:{beside}")
                    if other.role not in other.predicate.get("supplied", ()):
                        tags.add(f"beside:overt-{beside}")
            for row in self._rules.steady.matches(tags)[:1]:
                if (filler := self._named(row, clause)) is not None:
                    self._fillers.fill(clause, clause.role, filler, "clause", row.source)
                    clause.tags.remove(f"by:{person}")
                    clause.tags.add(f"by:{row.outcome[0]}")

    def _kinds(self, node: Node | None) -> list[str]:
        if node is None:
            return []
        person = referent(node)
        if person in PERSONS or person == "generic":
            return ["any", "animate", "participant", person]
        tags = self._rules.word_tags(node)
        animate = person in ("he", "she", "name") or "animate" in tags or (person == "they" and "thing" not in tags)
        kinds = ["any", "animate", "third"] if animate else ["any", "thing"]
        return (
            kinds
            + [tag for tag in ("topic", "wh", "nobody", "FACT") if tag in tags]
            + ["overt"] * ("label" not in node)
        )

    def _fill_possessor(self, clause: Clause) -> None:
        """What exists may be what someone has."""
        predicate = clause.predicate
        if "agen" not in predicate:
            self._fill_object(clause, "agen")
            clause.tags |= self._rules.prefixed("agen", self._rules.word_tags(predicate.get("agen", Node())))
        if "expr" in predicate:
            return
        for row in self._rules.possession.matches(clause.tags)[:1]:
            if (filler := self._named(row, clause)) is not None:
                predicate["subject"] = "expr"
                self._fillers.fill(clause, "expr", filler, reason(row), row.source)

    def _fill_subject(self, clause: Clause) -> None:
        tags, role = set(clause.tags), clause.role
        earlier, echo = self._earlier_subject(clause), self._echo(clause)
        if earlier is not None:
            tags.update(f"earlier:{kind}" for kind in self._kinds(earlier.subject))
            tags.update(f"earlier:{tag}" for tag in earlier.tags if tag.startswith("link:") or tag == "continuative")
        tags.update(f"echo:{kind}" for kind in self._kinds(echo))
        ranked = self._candidates(clause, role, tags)
        source = ""
        for row in self._rules.subjects.matches(tags):
            source, why, filler = row.outcome[0], reason(row), self._named(row, clause)
            if source == "earlier" and earlier is not None and earlier.subject is not None:
                filler = self._fillers.shared(earlier.subject)
            elif source == "echo":
                filler = echo
            elif source == "antecedent" and ranked:
                filler, why = self._chosen(clause, ranked), ranked[0].reason
            elif source == "outer" and not self._promote(clause, row):
                continue
            elif source == "passive":
                clause.predicate.update(voice="passive", subject="obje")
                self._fillers.note(row.source, clause.span, "an agentless passive")
                if "obje" not in clause.predicate:
                    self._fill_object(clause, "obje")
            if filler is not None:
                self._fillers.fill(clause, role, filler, why, row.source)
            break
        if clause.subject is None and source != "none":
            self._fillers.fill(clause, clause.role, self._fillers.label("it"), "default", None)

    def _open_roles(self, clause: Clause) -> list[str]:
        """Those of the frame, and those that the same verb had in the question, which may call for another frame."""
        predicate, question = clause.predicate, self._scene.question
        asked = question.mentions if question is not None and predicate.get("cat") == "verb" else ()
        echoed = {m.slot for m in asked if m.predicate == predicate["reln"] and m.slot in ("obje", "recp")}
        return sorted(echoed.union(predicate.get("wants", ())))

    def _fill_object(self, clause: Clause, role: str) -> None:
        classes = clause.predicate.get("wants", {}).get(role, ())
        tags = {f"role:{role}", *(f"class:{above}" for name in classes for above in self._rules.above(name) or [name])}
        ranked = self._candidates(clause, role, tags)
        for row in self._rules.objects.matches(clause.tags | tags)[:1]:
            if row.outcome[0] == "antecedent" and ranked:
                self._fillers.fill(clause, role, self._chosen(clause, ranked), ranked[0].reason, row.source)
            elif row.outcome[0] == "repeat" and ranked:
                noun = Node(reln=ranked[0].mention.word, cat="noun", antecedent=ranked[0].mention.word)
                noun.update(pair for pair in ranked[0].mention.features if pair[0] == "class")
                self._fillers.fill(clause, role, noun, ranked[0].reason, row.source)
            elif (filler := self._named(row, clause)) is not None:
                self._fillers.fill(clause, role, filler, reason(row), row.source)

    def _candidates(self, clause: Clause, role: str, tags: set[str]) -> list[Candidate]:
        """Adds what the best one is to `tags`."""
        subject = clause.subject.get("antecedent") if clause.subject is not None else None
        ranked = [found for found in self._cohesion.ranked(clause, role) if found.mention.word != subject]
        if ranked:
            tags.update(["candidate", "cohesive"] if ranked[0].score >= _STRONG else ["candidate"])
            tags |= self._rules.prefixed("candidate", ranked[0].mention.tags)
        return ranked

    def _chosen(self, clause: Clause, ranked: list[Candidate]) -> Node:
        if clause is self._outline.main and not self.ranked:
            self.ranked = ranked
        for found in ranked:
            note = f"{found.mention.word} scores {found.score}"
            self._fillers.note(found.strongest.source, clause.span, note, chosen=found is ranked[0])
        sure = ranked[0].score >= _STRONG or (clause.subject is not None and ranked[0].mention.slot == "obje")
        return self._fillers.mentioned(ranked[0].mention, sure=sure)

    def _named(self, row: Row, clause: Clause) -> Node | None:
        source = row.outcome[0]
        if source == "focus" and self._scene.focus is not None:
            return self._fillers.mentioned(self._scene.focus.mention)
        if source == "someone" and self._scene.someone is not None:
            return self._fillers.mentioned(self._scene.someone)
        if source == "governor" and (subject := _governing_subject(clause)) is not None:
            return self._fillers.shared(subject)
        if source == "topic" and self._outline.topic is not None:
            return self._fillers.shared(self._outline.topic)
        return self._fillers.label(source) if source in LABELS else None

    def _earlier_subject(self, clause: Clause) -> Clause | None:
        """The nearest linked clause before this one that names its subject, or else any whose topic is a person."""
        siblings = clause.governor.dependents if clause.governor and clause.place in _LINKED else []
        linked = [c for c in (*siblings, *clause.dependents) if c.place in _LINKED and c.span < clause.span]
        linked += [inner for outer in linked for inner in outer.dependents if inner.place in _LINKED]
        overt = [c for c in linked if c.subject is not None and "label" not in c.subject]
        if not overt and clause in self._chain:
            before = [c for c in self._chain if c.span < clause.span and c.governor is not clause]
            overt = [c for c in before if {"topic", "third", "overt"}.issubset(self._kinds(c.subject))]
        return max(overt, key=lambda c: c.span, default=None)

    def _echo(self, clause: Clause) -> Node | None:
        """The subject that the same predicate had a moment ago: a participant only if this answers that."""
        word = clause.predicate.get("reln")
        for age, heard in self._scene.recent():
            for skeleton in heard.utterance.skeletons if age <= _ECHO_AGE and "cat" in clause.predicate else ():
                if skeleton.word != word:
                    continue
                subject, person = skeleton.subject, self._scene.person_of(skeleton, heard.own)
                if person in PERSONS:
                    sure = subject is not None or skeleton.firm or "main" in skeleton.tags
                    return self._fillers.label(person) if sure and heard.utterance is self._scene.question else None
                if subject is not None and _is_someone(subject):
                    return self._fillers.mentioned(subject)
        return None

    def _promote(self, clause: Clause, row: Row) -> bool:
        """The doer is named by another particle, as in こちらから送ります, or is a topic that found no role."""
        for noun in clause.nouns:
            topic = noun.holder is not None and "topic" in noun.holder.get("marks", ())
            doer = noun.head is None and (topic or "participant" in mention(noun, self._rules).tags)
            if doer and noun.holder in clause.predicate.get("mods", ()) and noun.slot in row.outcome[1:]:
                remove(clause.predicate, "mods", noun.holder or noun.node)
                clause.predicate[clause.role] = noun.node
                if topic:
                    add_marks(noun.node, "topic")
                self._fillers.note(row.source, clause.span, f"{noun.node['reln']} is the subject")
                return True
        return False

    def _name_topic_first(self, main: Clause) -> None:
        """English names a subject in the first of the clauses that share it."""
        topic = main.subject
        if topic is None or "label" in topic or "topic" not in topic.get("marks", ()):
            return
        first, before = main, [main]
        for clause in before:
            fronted = (c for c in clause.dependents if c.place in _LINKED and "link:trailing" not in c.tags)
            before += (c for c in fronted if c.holder is None or c.holder.get("cat") != "adnominal")
            if clause.subject is not None and clause.subject.get("same") is topic and clause.span < first.span:
                first = clause
        if first is not main:
            supplied = first.predicate.pop("supplied")
            why = supplied.pop(first.role)
            if supplied:
                first.predicate["supplied"] = supplied
            self._fillers.fill(main, main.role, first.predicate[first.role], why, None)
            first.predicate[first.role] = topic
            for noun in main.nouns:
                if noun.node is topic:
                    noun.clause = first


def _is_someone(subject: Mention) -> bool:
    """Whether a pronoun can point back to it."""
    return "wh" not in subject.tags and ("nobody" not in subject.tags or "count" in subject.tags)


def _governing_subject(clause: Clause) -> Node | None:
    """The subject of the nearest clause above that has one."""
    governor = clause.governor
    while governor is not None and governor.subject is None:
        governor = governor.governor
    subject = governor.subject if governor is not None else None
    return subject.get("same", subject) if subject is not None else None
