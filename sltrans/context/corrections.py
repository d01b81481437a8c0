"""Applies a user's corrections to a turn, and keeps them for the turns after it."""

from __future__ import annotations

from sltrans.context.fillers import Fillers
from sltrans.context.memory import Correction, History, Mention, Utterance
from sltrans.context.outline import Clause, Outline
from sltrans.context.rules import LABELS, PERSONS, THIRD_PERSONS
from sltrans.context.scene import Scene

_SOMEONE = frozenset(["agent", "animate", "person"])


def correct(history: History, scene: Scene, outline: Outline, fillers: Fillers, said: Utterance) -> Utterance:
    """Fill the corrected gaps before any rule does, and return what to remember of the sentence."""
    for correction in history.corrections:
        for clause in outline.clauses:
            role = correction.role or clause.role
            if _is_meant(correction, clause) and role != "none" and role not in clause.predicate:
                found = _referent(correction.referent, history, scene)
                filler = fillers.mentioned(found) if found else fillers.label(correction.referent)
                fillers.fill(clause, role, filler, "user", None)
                said = _remembered(said, clause, role, found, correction.referent)
    return said


def _is_meant(correction: Correction, clause: Clause) -> bool:
    if not correction.word:
        return clause.place == "main"
    return any(correction.word in (node.get("reln"), node.get("text"), node.get("base")) for node in clause.chain)


def _referent(referent: str, history: History, scene: Scene) -> Mention | None:
    """A third-person pronoun names the person in focus from now on; "we" and "I" say how the speaker speaks."""
    if referent not in LABELS:
        mentions = (mention for heard in scene.heard for mention in heard.utterance.mentions)
        return next((mention for mention in mentions if mention.word == referent), None)
    if referent == "we":
        history.pronouns[scene.speaker or "speaker"] = referent
    elif referent == "speaker":
        history.pronouns.pop(scene.speaker or "speaker", None)
    if referent not in THIRD_PERSONS:
        return None
    if scene.focus is None or not scene.focus.mention.word or "pronoun" in scene.focus.mention.tags:
        return Mention("", _SOMEONE, features=(("refers", referent),))
    history.pronouns[scene.focus.mention.word] = referent
    return scene.focus.mention


def _remembered(said: Utterance, clause: Clause, role: str, found: Mention | None, referent: str) -> Utterance:
    word, is_subject = clause.predicate.get("reln", ""), role == clause.role
    if found is not None:
        tags = found.tags - {"half", "conjunct", "subject", "topic"}
        found = found._replace(tags=tags | {"subject", "topic", "corrected"} if is_subject else tags)
        found = found._replace(slot=role, predicate=word)
        said = said._replace(mentions=(*said.mentions, found))
    if not is_subject:
        return said
    person = referent if referent in PERSONS else ""
    skeletons = (
        s._replace(subject=found, person=person, firm=bool(person), tags=s.tags | {"corrected"})
        if s.word == word
        else s
        for s in said.skeletons
    )
    return said._replace(skeletons=tuple(skeletons))
