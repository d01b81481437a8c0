"""The context stage: the speech act, then cohesion and endings, for each sentence of a turn."""

from __future__ import annotations

from sltrans.context.corrections import correct
from sltrans.context.digest import digest, names
from sltrans.context.fillers import Fillers
from sltrans.context.gaps import GapFiller
from sltrans.context.memory import WINDOW, History, Memory, Utterance
from sltrans.context.nouns import NounReader
from sltrans.context.outline import Outline
from sltrans.context.recasts import recast
from sltrans.context.rules import Rules
from sltrans.context.scene import Scene
from sltrans.context.substitutes import Substitutes
from sltrans.fs.node import Node
from sltrans.lexicon.lexicon import Lexicon
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import Sentence, Turn

__all__ = ["WINDOW", "ContextStage", "History"]

_MOODS = {"REQUEST": "order", "QUESTIONIF": "ask", "QUESTIONREF": "ask", "QUESTIONCONF": "ask"}
_PRONOUNS = {"speaker": "I", "hearer": "you", "generic": "you"}
_SENTENCES = 12  # of one turn that are remembered, which keeps the time for a long turn linear


class ContextStage:
    def __init__(self, resources: Resources, lexicon: Lexicon, trace: Trace) -> None:
        self._trace = trace
        self._rules = Rules(resources, lexicon)
        self._substitutes = Substitutes(self._rules, lexicon, trace)

    def run(self, turn: Turn, history: History) -> None:
        """A blank turn leaves `history` as it is."""
        said: list[Utterance] = []
        for sentence in turn.sentences:
            sentence.fs["prag"] = Node(speaker=Node(label="speaker"), hearer=Node(label="hearer"))
            if "sem" in sentence.fs:
                said = [*said, self._interpret(sentence, turn, history, said)][-_SENTENCES:]
        if turn.ja.strip():
            history.remember(Memory(turn.speaker, tuple(said)))

    def outline(self, sentence: Sentence, turn: Turn) -> tuple[Outline, tuple[str, ...]]:
        """The sentence's clauses and nouns; and its provisional force, followed by its moves."""
        root, rules = sentence.fs["sem"], self._rules
        outline = Outline(root, rules)
        text = turn.ja[sentence.start : sentence.end]
        while text and not text[-1].isalnum():
            text = text[:-1]
        act: tuple[str, ...] = ("INFORM",)
        if outline.main is None:
            tags = {f"{feature}={root[feature]}" for feature in ("force", "mood", "wh", "cat") if feature in root}
            tags.update(f"mark:{mark}" for mark in root.get("marks", ()))
            act = self._act(tags | {"verbless", *rules.prefixed("verb", rules.word_tags(root))}, root) or act
        for clause in outline.clauses:
            if clause is outline.main:
                clause.tags.update(f"ends:{ending}" for ending in rules.endings if text.endswith(ending))
                own = act = self._act(clause.tags, root) or act
            else:
                own = rules.acts.outcome(clause.tags) if clause.place in ("main", "quote") else ()
            clause.tags.add(_MOODS.get(own[0], "tell") if own else "tell")
            clause.tags.update((f"act:{force}" for force in own[:1]), (f"move:{move}" for move in own[1:]))
        return outline, act

    def _act(self, tags: set[str], root: Node) -> tuple[str, ...]:
        for row in self._rules.acts.matches(tags)[:1]:
            self._trace.fired(row.source, root.get("span", ()), " ".join(row.outcome))
            return row.outcome
        return ()

    def _interpret(self, sentence: Sentence, turn: Turn, history: History, earlier: list[Utterance]) -> Utterance:
        rules, prag = self._rules, sentence.fs["prag"]
        outline, act = self.outline(sentence, turn)
        if recast(outline, rules, self._trace):
            outline, act = self.outline(sentence, turn)
        said = digest(outline, tuple(move for move in act[1:] if move in rules.moves), rules)
        called = tuple(name for noun in outline.nouns if noun.slot == "vocative" for name in names(noun.node))
        scene = Scene(rules, history, turn.speaker, earlier, called)
        if (root := self._substitutes.rewrite(sentence.fs["sem"], outline, scene)) is not None:
            sentence.fs["sem"] = root
            outline, act = self.outline(sentence, turn)
        fillers = Fillers(rules, scene, prag, self._trace)
        nouns = NounReader(rules, scene, outline, fillers, _MOODS.get(act[0], "tell"))
        gaps = GapFiller(rules, scene, outline, fillers)
        said = correct(history, scene, outline, fillers, said)
        nouns.identify()
        gaps.run(scene.themes(said))
        nouns.determine()
        prag.update(act=act[0], after=scene.after or scene.occasion)
        if turn.speaker or (scene.heard and scene.heard[-1].turns_ago):
            prag["ongoing"] = "+"
        if (asked := scene.asked) is not None:
            prag["previous"] = asked.word
            if "past" in asked.tags:
                prag["asked-past"] = "+"
        if gaps.ranked:
            prag["candidates"] = tuple(candidate.mention.word for candidate in gaps.ranked)
        self._trace.steps["context"] += len(outline.clauses) + len(outline.nouns)
        _report_guesses(outline, turn)
        return said


def _report_guesses(outline: Outline, turn: Turn) -> None:
    """A guessed "it" commits the English to nothing, so only persons are reported."""
    for clause in outline.clauses:
        for role, why in clause.predicate.get("supplied", {}).items():
            label = clause.predicate.get(role, {}).get("label", "it")
            if why == "default" and label not in ("it", "this", "that"):
                word = turn.quote(clause.span) or clause.predicate.get("reln")
                turn.warn(f'guessed "{_PRONOUNS.get(label, label)}" for {word}', partial=False)
