import pytest

from sltrans.context.rules import FOLDER, is_example
from sltrans.resources import Resources


def examples():
    row = None
    for line in Resources().lines(FOLDER, "*.table"):
        if is_example(line):
            yield pytest.param(row, line, id=str(line))
        else:
            row = line


@pytest.mark.parametrize(("row", "example"), list(examples()))
def test_an_example_gives_its_result(reader, row, example):
    dialogue, _, expected = example.text.strip().removeprefix("example ").partition(" => ")
    reader.pipeline.trace.events = events = []
    try:
        reader.check(dialogue, expected)
    finally:
        reader.pipeline.trace.events = None
    if not row.file.endswith("cohesion.table"):  # its rows add up, and only the strongest is traced
        assert row in [event.source for event in events]
