import re

import pytest

from sltrans.context.stage import History
from sltrans.fs.node import walk
from sltrans.pipeline import Pipeline
from sltrans.turn import Turn


class Reader:
    """Runs dialogues written `turn / turn`. A and B alternate, unless a turn has a label."""

    def __init__(self):
        self.pipeline = Pipeline()

    def turn(self, text, history, speaker=None):
        return self.pipeline.run(Turn(text, speaker=speaker), history, "context")

    def last(self, dialogue):
        history, speaker = History(), "B"
        for text in dialogue.split(" / "):
            labelled = re.fullmatch(r"(\w+): (.*)", text)
            speaker, text = labelled.groups() if labelled else ("B" if speaker == "A" else "A", text)
            turn = self.turn(text, history, speaker)
        return turn

    @staticmethod
    def values(turn, claim):
        """For `WORD FEATURE`, all that its value may be called; for `FEATURE` alone, its value in `prag`."""
        *word, feature = claim.split()
        if not word:
            value = turn.sentences[-1].fs["prag"][feature]
            return [value if isinstance(value, str) else " ".join(value) or "none"]
        nodes = [node for sentence in turn.sentences for node in walk(sentence.fs["sem"])]
        named = [node for node in nodes if word[0] in (node.get("reln"), node.get("base"), node.get("text"))]
        assert named, f"no {word[0]} among {[node.get('reln') for node in nodes]}"
        value = named[0].get(feature, "none")
        if isinstance(value, dict):
            return [value[name] for name in ("label", "antecedent", "refers", "reln", "text") if name in value]
        return [value] if isinstance(value, str) else list(value)

    def check(self, dialogue, expected):
        words = expected.split()
        cut = 1 if words[0] in ("act", "after") else 2
        assert " ".join(words[cut:]) in self.values(self.last(dialogue), " ".join(words[:cut]))


@pytest.fixture(scope="session")
def reader():
    return Reader()
