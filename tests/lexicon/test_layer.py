from types import SimpleNamespace

import pytest

from sltrans.lexicon.analyses import Analyser
from sltrans.lexicon.layer import Layer
from sltrans.lexicon.line import Line
from sltrans.resources import RuleFile


@pytest.fixture
def compiled(tmp_path, monkeypatch):
    """The names of a layer's lines, and the files that were read, under a tokeniser with these readings."""
    monkeypatch.setenv("SLTRANS_CACHE", str(tmp_path / "cache"))

    def compile_layer(words, readings):
        for name, word in words.items():
            (tmp_path / name).write_text(word, "utf-8")
        atom = {"sound": "", "surface": "", "tags": frozenset(), "start": 0}
        version, read = "".join(readings.values()), []
        analyser = Analyser(lambda text: [SimpleNamespace(text=text, reading=readings[text], **atom)], version)

        def read_file(file):
            read.append(file.name)
            return [Line(s, 0, analyser(s.text)[0].reading, "noun", s.text, ("word",)) for s in file.lines()]

        layer = Layer("sample", [RuleFile(tmp_path / name, name) for name in words], "1", analyser, read_file)
        return {line.name for line in layer.all_lines()}, read

    return compile_layer


def test_an_edit_to_the_tokeniser_recompiles_the_files_that_it_changes(compiled):
    words = {"a": "今日", "b": "明日"}
    assert compiled(words, {"今日": "きょう", "明日": "あす"}) == ({"きょう", "あす"}, ["a", "b"])
    assert compiled(words, {"今日": "きょう", "明日": "あした"}) == ({"きょう", "あした"}, ["b"])
    assert compiled(words, {"今日": "きょう", "明日": "あす", "昨日": "きのう"}) == ({"きょう", "あす"}, [])


def test_an_edit_to_a_file_after_that_recompiles_it_alone(compiled):
    compiled({"a": "今日", "b": "明日"}, {"今日": "きょう", "明日": "あす"})
    readings = {"今日": "きょう", "明日": "あした", "昨日": "きのう"}
    compiled({"a": "今日", "b": "明日"}, readings)
    assert compiled({"a": "昨日", "b": "明日"}, readings) == ({"きのう", "あした"}, ["a"])
