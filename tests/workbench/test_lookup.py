import json

from sltrans import Translator
from sltrans.fs.codec import from_json
from sltrans.turn import Turn
from sltrans.workbench.reverse import ReverseLexicon

TERMS = """Xが Y:foodを 焦がす => X frazzle Y
Xが Y:documentを 燃やす => X frazzle Y
Xが Yに 油を 差す => X grease Y up
梱包箱 => shipping crate ; concrete
食パン => pan loaf ; food
伝票 => chit ; document
"""


def test_layers_come_in_the_order_in_which_they_win(command, write):
    write("terms.lex", "傘 => brolly\n")
    write("mine/a.lex", "傘 => gamp\n")
    out = command("lookup", "傘", "--glossary", "terms.lex", "--rules", "mine").stdout
    entries = out.partition("傘 (noun)\n")[2].partition("\n\n")[0].splitlines()
    assert list(dict.fromkeys(line.split()[0] for line in entries[::3])) == [
        "glossary",
        "--rules",
        "ours",
        "dictionary",
    ]
    assert entries[2].split() == ["out", "noun", "brolly"]


def test_an_inflected_word_shows_its_compiled_pattern(command, write):
    write("terms.lex", TERMS)
    out = command("lookup", "焦がしました", "油", "--glossary", "terms.lex").stdout
    assert "[[reln 焦がす] [agen ?X] [cat verb] [obje ?Y:food]]" in out
    assert "terms.lex:3" in out.rpartition("As a fixed word")[2]


def test_english_words_find_their_lines(command, write):
    write("terms.lex", TERMS)
    done = command("lookup", "--reverse", "Grease up", "xyzzy", "--glossary", "terms.lex")
    assert done.stdout.split()[2] == "terms.lex:3"
    assert (done.returncode, done.stderr) == (1, "sltrans: no lexicon has xyzzy\n")


def test_an_english_structure_becomes_the_one_that_the_japanese_parses_to(write):
    translator = Translator(write("terms.lex", TERMS))
    lexicon = ReverseLexicon(translator.pipeline.lexicon, translator.pipeline.resources)

    def skeleton(node):
        return node["reln"], node.get("tense"), {r: skeleton(node[r]) for r in ("agen", "obje", "recp") if r in node}

    for verb, role, noun, japanese in [
        ("frazzle", "obje", "pan_loaf", "彼女が食パンを焦がした。"),
        ("frazzle", "obje", "chit", "彼女が伝票を燃やした。"),
        ("grease_up", "recp", "shipping_crate", "彼女が梱包箱に油を差した。"),
    ]:
        english = from_json({"reln": verb, "tense": "past", "agen": {"reln": "she"}, role: {"reln": noun}})
        structure, used, missing = lexicon.japanese(english)
        parsed = translator.dialogue().advance(Turn(japanese), "parse").sentences[0].fs["sem"]
        assert (skeleton(structure), len(used), missing) == (skeleton(parsed), 3, [])


def test_a_word_with_no_line_is_reported_and_a_broken_structure_refused(command):
    assert "! no line gives xyzzy" in command("lookup", "--reverse", stdin=json.dumps({"reln": "xyzzy"})).stdout
    done = command("lookup", "--reverse", '{"reln": ')
    assert done.returncode == 2 and "not a structure" in done.stderr
