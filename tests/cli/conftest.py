import json

import pytest

from sltrans.files.batch import BatchOptions, translate_file


@pytest.fixture(scope="session")
def one_dialogue(tmp_path_factory, corpus_lines, translator):
    """A file that is one long dialogue, and what one process makes of it."""
    source, target = (tmp_path_factory.mktemp("long") / name for name in ("in.jsonl", "out.jsonl"))
    source.write_text("".join(json.dumps(json.loads(line) | {"dialogue": 1}) + "\n" for line in corpus_lines[:500]))
    translate_file(translator, source, target, BatchOptions(jobs=1))
    return source.read_bytes(), target.read_bytes()


@pytest.fixture
def unbroken(tmp_path, one_dialogue):
    """The output of an unbroken run on in.jsonl."""
    (tmp_path / "in.jsonl").write_bytes(one_dialogue[0])
    return one_dialogue[1]
