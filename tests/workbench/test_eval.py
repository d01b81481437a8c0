import json

import pytest
import sacrebleu

TERMS = 'ぽぽぽ => "The first train has left."\nぷぷぷ => "It\'s not ready."\n'


def jsonl(*rows):
    return "".join(json.dumps(row) + "\n" for row in rows)


def row_of(out, title):
    return next(line.split()[-1] for line in out.splitlines() if line.strip().startswith(title))


def test_scores_and_coverage(command, write, tmp_path):
    write("terms.lex", TERMS)
    pairs = {"ぽぽぽ。": "The first train has gone.", "私はザルガバルを買いました。": "I bought a zargabal."}
    write("in.tsv", "ja\ten\n" + "".join(f"{ja}\t{en}\n" for ja, en in pairs.items()))
    out = command("eval", "in.tsv", "--glossary", "terms.lex", "-o", "out.jsonl", "--unfired").stdout
    got = [json.loads(line)["translation"] for line in (tmp_path / "out.jsonl").read_text("utf-8").splitlines()]
    assert f"chrF {sacrebleu.corpus_chrf(got, [list(pairs.values())]).score:.2f} nrefs:1" in " ".join(out.split())
    assert f"BLEU {sacrebleu.corpus_bleu(got, [list(pairs.values())]).score:.2f} nrefs:1" in " ".join(out.split())
    assert row_of(out, "generated whole") == row_of(out, "turns answered by fixed text") == "1/2"
    assert row_of(out, "content words with a line") == "2/3"
    assert "1  ザルガバル" in out.partition("Commonest unknown words")[2]
    idle = out.partition("Never fired")[2]
    assert "rule relative-clause\n" in idle and "rule object\n" not in idle
    assert "ザルガバル" not in command("eval", "in.tsv", "--top", "0").stdout


def test_cases_by_group_and_against_a_baseline(command, write):
    write("old.lex", TERMS)
    write("new.lex", 'ぽぽぽ => "The last bus has left."\nぷぷぷ => "It\'s ready."\n')
    cases = jsonl(
        {"group": "time", "ja": "ぽぽぽ。", "en": "The last bus has left.", "must": ["LAST"]},
        {"group": "polarity", "ja": "ぷぷぷ。", "en": "It is not ready.", "must": ["is not"], "must_not": ["bus"]},
        {
            "group": "reply",
            "context": [["A", "傘を買いましたか。"]],
            "speaker": "B",
            "ja": "買いました。",
            "must": ["^Yes, I "],
        },
    )
    write("cases.jsonl", cases)
    before = command("eval", "cases.jsonl", "--glossary", "old.lex", "-o", "old.jsonl", "--failures").stdout
    assert [row_of(before, group) for group in ("time", "polarity", "reply", "all")] == ["0/1", "1/1", "1/1", "2/3"]
    assert "lacks /LAST/" in before
    after = command("eval", "cases.jsonl", "--glossary", "new.lex", "--baseline", "old.jsonl").stdout
    better, _, worse = after.partition("\nBetter\n")[2].partition("\nWorse\n")
    assert "ぽぽぽ。  (now passes" in better and "ぷぷぷ。  (now fails" in worse
    assert "3 turns compared: 2 changed, 1 better, 1 worse" in after


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (jsonl({"ja": "はい"}), (), "in.jsonl:1: expected the reference"),
        (jsonl({"ja": "はい", "must": ["("]}), (), "in.jsonl:1: bad pattern"),
        (jsonl({"ja": "はい", "must": "yes"}), (), "must be a list"),
        (jsonl({"ja": "はい", "must": [], "context": ["はい"]}), (), "context must be"),
        ("", (), "no turns"),
        (jsonl({"ja": "はい", "en": "Yes."}), ("-o", "in.jsonl"), "is an input"),
        (jsonl({"ja": "はい", "en": "Yes."}), ("--baseline", "in.jsonl"), "not a file of results"),
    ],
)
def test_bad_input_is_refused(command, write, text, options, message):
    path = write("in.jsonl", text)
    done = command("eval", "in.jsonl", *options)
    assert (done.returncode, path.read_text()) == (2, text)
    assert message in done.stderr
