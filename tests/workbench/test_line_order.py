"""Kudo's property: the order of the lexicon's entries never changes a result."""

import json
import random

import pytest

from sltrans import Translator
from sltrans.lexicon.reader import marked_lines
from sltrans.resources import Resources, RuleFile

RIVALS = [
    "傘 => brolly",
    "傘 => gamp",
    "かさ => parasol",
    "Xが Yを 焦がす => X scorch Y",
    "Xが Yを 焦がす => X singe Y",
    "Xが Y:foodを 焦がす => X char Y",
    "Xが パンを 焦がす => X overdo the toast",
    "Xが 台所で 焦がす => X ruin dinner",
    'ぽぽぽ => "One."',
    'ぽぽぽ => "Two."',
    "Nについて => concerning N ; case",
    "Nについて => regarding N ; case",
]
SENTENCES = [
    "傘を焦がした。",
    "かさを買う。",
    "台所でパンを焦がした。",
    "魚を焦がした。",
    "ぽぽぽ。",
    "傘について話す。",
]


def results(translator, sentences):
    dialogue = translator.dialogue()
    return [dialogue.translate(sentence, nbest=3) for sentence in sentences]


@pytest.mark.parametrize("seed", range(4))
def test_lines_that_tie_give_one_result_in_any_order(write, seed):
    shuffled = random.Random(seed).sample(RIVALS, len(RIVALS))
    one, other = (Translator(write(name, "\n".join(lines))) for name, lines in (("a.lex", RIVALS), ("b.lex", shuffled)))
    assert results(other, SENTENCES) == results(one, SENTENCES)


def test_our_whole_lexicon_gives_the_same_results_shuffled(write, tmp_path, monkeypatch, translator, corpus_lines):
    """The lines move between files too."""
    files, shuffler = Resources().files("lexicons", "*.lex"), random.Random(7)
    lines = [f"@ {' '.join(marks)}\n{source.text}\n" for file in files for source, marks in marked_lines(file)]
    shuffler.shuffle(lines)
    for number, file in enumerate(files):
        write(f"shuffled/{file.name}", "".join(lines[number :: len(files)]))
    sentences = [json.loads(line)["ja"] for line in corpus_lines[::3]]
    expected = results(translator, sentences)
    shuffled = [RuleFile(tmp_path / "shuffled" / file.name, f"shuffled/{file.name}") for file in files]
    found = Resources.files
    monkeypatch.setattr(Resources, "files", lambda *a, **k: shuffled if a[2] == "*.lex" else found(*a, **k))
    other = Translator()
    assert other.pipeline.lexicon.files == shuffled
    assert results(other, sentences) == expected
