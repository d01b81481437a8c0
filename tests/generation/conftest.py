import pytest

from sltrans.fs.node import Node
from sltrans.generation.two_way import TwoWayGrammar
from sltrans.pipeline import Pipeline
from sltrans.resources import Resources
from sltrans.turn import Sentence, Turn


@pytest.fixture(scope="session")
def english():
    return TwoWayGrammar(Resources())


@pytest.fixture(scope="session")
def pipeline():
    return Pipeline()


@pytest.fixture(scope="session")
def run(pipeline):
    """Runs the generate stage on one sentence."""

    def run(sem, ja="文", nbest=1, **features):
        turn = Turn(ja, sentences=[Sentence(0, len(ja), Node(sem=sem, **features))])
        pipeline.generate.run(turn, nbest)
        return turn

    return run
