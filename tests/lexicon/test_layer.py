from types import SimpleNamespace

import pytest

from sltrans.lexicon.analyses import Analyser, Step
from sltrans.lexicon.layer import Layer
from sltrans.lexicon.line import Line
from sltrans.resources import RuleFile, digest


@pytest.fixture
def steps():
    return []


@pytest.fixture
def compiled(tmp_path, monkeypatch, steps):
    """The names of a layer's lines, and the files that were read, under a tokeniser with these readings."""
    monkeypatch.setenv("SLTRANS_CACHE", str(tmp_path / "cache"))

    def compile_layer(words, readings, normal_forms=None, cutter="1"):
        steps.clear()
        for name, word in words.items():
            (tmp_path / name).write_text(word, "utf-8")
        atom = {"sound": "", "surface": "", "tags": frozenset(), "start": 0}
        read = []

        def cut(text):
            steps.append("cut")
            return text

        def tag(text):
            steps.append("tag")
            return readings[text].encode()

        def atomise(tokens):
            steps.append("atomise")
            return [
                SimpleNamespace(text="", reading=(normal_forms or {}).get(tokens.decode(), tokens.decode()), **atom)
            ]

        analyser = Analyser(
            Step(cut, cutter), Step(tag, digest(repr(readings))), Step(atomise, digest(repr(normal_forms)))
        )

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


def test_an_edit_to_one_step_of_the_tokeniser_repeats_that_step_alone(compiled, steps):
    words, readings = {"a": "今日", "b": "明日"}, {"今日": "きょう", "明日": "あす"}
    compiled(words, readings)
    assert compiled(words, readings, {"きのう": "さくじつ"}) == ({"きょう", "あす"}, [])
    assert steps == ["atomise"] * 2
    assert compiled(words, readings | {"昨日": "きのう"}, {"きのう": "さくじつ"}) == ({"きょう", "あす"}, [])
    assert steps == ["tag"] * 2
    assert compiled(words, readings, cutter="2") == ({"きょう", "あす"}, [])
    assert steps == ["cut"] * 2
    assert compiled(words, readings, {"あす": "あした"}) == ({"きょう", "あした"}, ["b"])
