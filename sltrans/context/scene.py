"""The dialogue as the present speaker sees it: who is who, what was just said, and who is being talked about."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from sltrans.context.memory import History, Mention, Skeleton, Utterance
from sltrans.context.rules import PERSONS, Rules, is_a_party

_SENTENCES = 6  # how far back an antecedent may lie
_WE_SENTENCES = 2
_GREETINGS = 3  # sentences for which an introduction is still going on
_ASIDES = ("humble", "verb:aside")  # what a participant does about the person in focus
_PARTICULAR = ("name", "kin", "pronoun", "outsider")  # who can be in focus without being a subject
_PROPOSALS = ("move:proposal", "move:invitation", "with:subject:we")
_COMPANY = ("agen:we", "と:kin", "と:associate", "で:kin", "mod:together")
_TURNED = {"speaker": "hearer", "hearer": "speaker"}
_UNNAMED = Mention("", frozenset(["agent", "outsider"]), features=(("refers", "they"),))
_LABEL_WORD = re.compile(r"[a-z]+|[^\sa-z.]+")


class Heard(NamedTuple):
    utterance: Utterance
    own: bool  # the present speaker said it
    turns_ago: int


class Focus(NamedTuple):
    mention: Mention
    tags: tuple[str, ...]


class _Subject(NamedTuple):
    """A third person, and the last sentence that was about them."""

    mention: Mention
    standing: str  # topic, subject, owner or mentioned
    age: int
    heard: Heard

    def tags(self, age: int, own: bool, question: Utterance | None) -> tuple[str, ...]:
        """As seen by the speaker `own`, just after the sentence of that `age`."""
        tags = (f"age:{self.age - age}", "own" if self.heard.own == own else "other", self.standing)
        return (*tags, "asked") if self.heard.utterance is question else tags


class Scene:
    """Serves one sentence. `earlier` are the sentences before it in its turn; `called` the names that it calls."""

    def __init__(
        self, rules: Rules, history: History, speaker: str | None, earlier: list[Utterance], called: tuple[str, ...]
    ) -> None:
        self._rules = rules
        self.pronouns, self.speaker = history.pronouns, speaker
        self.heard = [Heard(utterance, True, 0) for utterance in reversed(earlier)]  # the latest first
        self._called = called
        self._other_label: str | None = None
        own, following = True, speaker
        for turns_ago, turn in enumerate(reversed(history.turns), 1):
            if turn.speaker is not None and speaker is not None:
                own = turn.speaker == speaker
            elif turn.speaker is not None and following is not None:
                own ^= turn.speaker != following
            else:
                own ^= any(utterance.moves for utterance in turn.utterances)
            if not own and self._other_label is None:
                self._other_label = turn.speaker
            self.heard += (Heard(utterance, own, turns_ago) for utterance in reversed(turn.utterances))
            following = turn.speaker
        self._recent = [h for h in self.heard if h.utterance.mentions or h.utterance.skeletons][:_SENTENCES]

    @cached_property
    def prompt(self) -> list[Utterance]:
        """The other speaker's last turn, its last sentence first, unless this speaker has said more than a formula."""
        found: list[Heard] = []
        for heard in self.heard:
            if found and heard.turns_ago != found[0].turns_ago:
                break
            if not heard.own:
                found.append(heard)
            elif heard.turns_ago > 1 or (heard.turns_ago and heard.utterance.skeletons):
                break
        return [heard.utterance for heard in found]

    @cached_property
    def question(self) -> Utterance | None:
        """What this sentence answers. Several questions are answered in order."""
        asked = [utterance for utterance in reversed(self.prompt) if utterance.moves]
        answered = sum(bool(heard.utterance.skeletons) for heard in self.heard if not heard.turns_ago)
        return asked[answered] if answered < len(asked) else None

    @property
    def asked(self) -> Skeleton | None:
        """The main clause of that question. A formula has none."""
        return next(iter(self.question.skeletons), None) if self.question is not None else None

    @cached_property
    def after(self) -> tuple[str, ...]:
        """A formula answers the last question."""
        if self.question is None:
            return ()
        return next(utterance.moves for utterance in self.prompt if utterance.moves)

    @cached_property
    def occasion(self) -> tuple[str, ...]:
        """What a formula follows when it answers no question."""
        answers = bool(self.prompt and self.heard[0].turns_ago)
        named = any(_introduces(s) for heard in self.heard[:_GREETINGS] for s in heard.utterance.skeletons)
        denied = answers and any("neg=+" in skeleton.tags for skeleton in self.prompt[0].skeletons[:1])
        return ("statement",) * answers + ("denial",) * denied + ("introduction",) * named

    @cached_property
    def known(self) -> set[str]:
        return {m.word for heard in self.heard for m in heard.utterance.mentions if "wh" not in m.tags}

    @cached_property
    def is_about_us(self) -> bool:
        """One of the last sentences had "we" for its subject. The other's "let's" leaves this speaker's part open."""
        return any(
            (skeleton.person == "we" and (heard.own or "with:act" not in skeleton.tags))
            or (skeleton.subject is not None and "we" in skeleton.subject.tags)
            for age, heard in self.recent()
            if age < _WE_SENTENCES
            for skeleton in heard.utterance.skeletons
        )

    @cached_property
    def is_in_company(self) -> bool:
        """This speaker has just told of something done with others."""
        own = (heard.utterance for age, heard in self.recent() if age < _WE_SENTENCES and heard.own)
        told = (skeleton.tags for said in own for skeleton in said.skeletons[:1])
        return any("past" in tags and not tags.isdisjoint(_COMPANY) for tags in told)

    @property
    def has_just_ordered(self) -> bool:
        """The sentence before this one in its turn was a request."""
        return bool(self.heard) and not self.heard[0].turns_ago and "request" in self.heard[0].utterance.moves

    @cached_property
    def is_advising(self) -> bool:
        """This speaker has just told the other what to do, and the other has asked for nothing to be done since."""
        for age, heard in self.recent():
            for skeleton in heard.utterance.skeletons[:1] if age <= _WE_SENTENCES else ():
                if heard.own and (skeleton.person == "generic" or "told:hearer" in skeleton.tags):
                    return "ask" not in skeleton.tags and skeleton.person != "we"
                if not heard.own and "order" in skeleton.tags:
                    return False
        return False

    @property
    def is_consulted(self) -> bool:
        """The other speaker's last sentence was about that speaker, and this one replies to it."""
        latest = self.prompt[0].skeletons[:1] if self.prompt else ()
        return any(self.person_of(skeleton, own=False) == "hearer" for skeleton in latest)

    @cached_property
    def is_planning(self) -> bool:
        """One of the last sentences, by either speaker, proposed doing something together."""
        latest = (heard.utterance for age, heard in self.recent() if age <= _WE_SENTENCES)
        return any(not skeleton.tags.isdisjoint(_PROPOSALS) for said in latest for skeleton in said.skeletons[:1])

    def themes(self, said: Utterance) -> set[str]:
        """What the talk has been about, this sentence included, and which of it came from this speaker."""
        found: set[str] = set()
        for utterance, own, _ in (Heard(said, True, 0), *self.heard):
            for theme in utterance.themes:
                found.update((f"lately:{theme}", f"{'own' if own else 'other'}-lately:{theme}"))
        return found

    def recent(self) -> Iterator[tuple[int, Heard]]:
        """The last sentences that had some content, each with its age."""
        return enumerate(self._recent)

    def participant(self, mention: Mention, own: bool) -> str:
        """`speaker`, `hearer` or `we` if a mention, by this speaker or the other, names one of them."""
        for person in PERSONS:
            if person in mention.tags:
                return turned(person, own)
        if mention.slot == "vocative" or "addressee" in mention.tags:
            return turned("hearer", own)
        for name in mention.names:
            if name in self._names:
                return self._names[name]
        return ""

    def person_of(self, skeleton: Skeleton, own: bool) -> str:
        """The subject of a remembered clause, as the present speaker would call it."""
        return self.participant(skeleton.subject, own) if skeleton.subject else turned(skeleton.person, own)

    @cached_property
    def _names(self) -> dict[str, str]:
        found: dict[str, str] = {}
        for heard in reversed(self.heard):
            for mention in heard.utterance.mentions:
                if mention.slot == "vocative":
                    found.update(dict.fromkeys(mention.names, turned("hearer", heard.own)))
            for skeleton in heard.utterance.skeletons:
                if skeleton.person == "speaker" and not skeleton.tags.isdisjoint(("verb:COPULA", "verb:naming")):
                    introduced = (m.names for m in skeleton.mentions if "name" in m.tags and "titled" not in m.tags)
                    found.update((name, turned("speaker", heard.own)) for names in introduced for name in names)
        for label, person in ((self._other_label, "hearer"), (self.speaker, "speaker")):
            found.update(dict.fromkeys(_LABEL_WORD.findall((label or "").lower()), person))
        return found | dict.fromkeys(self._called, "hearer")

    @cached_property
    def focus(self) -> Focus | None:
        """The third person whom the talk is about, until a participant is plainly the subject again.

        A sentence that left that person out, and still meant them, keeps the focus fresh.
        """
        latest: _Subject | None = None
        before: Heard | None = None
        for age, heard in reversed(list(self.recent())):
            if (named := self._named_in(heard)) is not None:
                latest = _Subject(*named, age, heard)
            elif (main := next(iter(heard.utterance.skeletons), None)) is not None:
                if latest is not None and self._goes_on_about(latest, main, age, heard, before):
                    latest = _Subject(latest.mention, "topic", age, heard)
                elif main.person == "they":
                    latest = _Subject(latest.mention if latest else _UNNAMED, "topic", age, heard)
                elif self._is_about_participant(main, heard.own):
                    latest = None
            before = heard
        return latest and Focus(latest.mention, latest.tags(0, True, self.question))

    def _named_in(self, heard: Heard) -> tuple[Mention, str] | None:
        people = [m for m in heard.utterance.mentions if self._is_third_person(m, heard.own)]
        for mention in reversed(people):
            if "subject" in mention.tags or "topic" in mention.tags or "corrected" in mention.tags:
                return mention, "topic" if "topic" in mention.tags else "subject"
            if {"half", "person"} <= mention.tags and (mention.slot == "agen" or not mention.predicate):
                return mention, "owner"
        named = [m for m in people if "half" not in m.tags and not m.tags.isdisjoint(_PARTICULAR)]
        return (named[-1], "mentioned") if named else None

    def _goes_on_about(self, latest: _Subject, main: Skeleton, age: int, heard: Heard, before: Heard | None) -> bool:
        """Whether the table of subjects, given that focus, would have filled this remembered clause with it."""
        if main.subject is not None or not main.tags.isdisjoint(("subject-role:none", "corrected")):
            return False
        if latest.standing == "owner":
            return False
        asked = before.utterance if before and before.own != heard.own and before.utterance.moves else None
        tags = ["focus", "someone", *(f"focus:{tag}" for tag in latest.tags(age + 1, heard.own, asked))]
        tags += (f"after:{move}" for move in (asked.moves if asked else ()))
        tags += self._rules.prefixed("focus:is", latest.mention.tags)
        outcome = self._rules.subjects.outcome(main.tags, self._rules.subjects.bits(tags))
        return bool(outcome) and outcome[0] in ("focus", "someone")

    @cached_property
    def someone(self) -> Mention | None:
        """The third party who was last named, in whatever role. Only a clause that cannot be ours falls back on it."""
        if self.focus is not None and "topic" in self.focus.tags:
            return self.focus.mention
        for _, heard in self.recent():
            people = [m for m in heard.utterance.mentions if self._is_third_person(m, heard.own)]
            if named := [m for m in people if not m.tags.isdisjoint((*_PARTICULAR, "subject", "topic"))]:
                return named[0]
        return self.focus.mention if self.focus is not None else None

    def _is_third_person(self, mention: Mention, own: bool) -> bool:
        tags = mention.tags
        if "pet" in tags:
            return "subject" in tags
        if not is_a_party(tags) or not tags.isdisjoint(("wh", "nobody", "count")):
            return False
        return not tags.isdisjoint(("person", "corrected", "name", "outsider")) and not self.participant(mention, own)

    def _is_about_participant(self, skeleton: Skeleton, own: bool) -> bool:
        if skeleton.subject is not None:
            return bool(self.participant(skeleton.subject, own))
        return "corrected" in skeleton.tags or (skeleton.firm and skeleton.tags.isdisjoint(_ASIDES))


def _introduces(skeleton: Skeleton) -> bool:
    named = any("name" in mention.tags and "titled" not in mention.tags for mention in skeleton.mentions)
    return named and skeleton.person == "speaker" and not skeleton.tags.isdisjoint(("verb:COPULA", "verb:naming"))


def turned(person: str, own: bool) -> str:
    """The other speaker's "I" is this speaker's "you"."""
    return person if own else _TURNED.get(person, person)
