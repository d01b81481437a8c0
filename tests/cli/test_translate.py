import json
import re
import subprocess
import sys

import pytest

LINES = ["客: 傘はありますか。", "", "店員: はい、あります。", "---", "人数: 3人"]


def rows(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_one_line_out_for_each_line_in(command):
    done = command("translate", stdin="\r\n".join(LINES).encode("cp932"))
    first, blank, second, boundary, _ = done.stdout.splitlines()
    assert (first.split()[0], blank, second.split()[0], boundary) == ("Customer:", "", "Clerk:", "---")
    assert "umbrella" in first
    ascii_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert command("translate", "--", *LINES, env=ascii_locale).stdout == done.stdout


def test_json_rows_have_the_fields_of_the_library(command, translator):
    row = rows(command("translate", "--json", LINES[0], LINES[2]))[1]
    dialogue = translator.dialogue()
    dialogue.translate("傘はありますか。", speaker="客")
    expected = dialogue.translate("はい、あります。", speaker="店員").as_dict()
    assert row == {"dialogue": "1", "speaker": "店員", "label": "Clerk", "ja": "はい、あります。"} | expected


def test_labels_can_be_declared_or_switched_off(command):
    assert rows(command("translate", "--json", "--no-speakers", LINES[0]))[0]["ja"] == LINES[0]
    assert rows(command("translate", "--json", "--speakers", "甲,人数", LINES[4]))[0]["speaker"] == "人数"


def test_no_context_reads_each_turn_alone(command, translator):
    turns = ("A: 傘を買いましたか。", "B: 買いました。")
    alone = rows(command("translate", "--json", "--no-context", *turns))[1]["translation"]
    assert alone == translator.dialogue().translate("買いました。", "B").translation


def test_nbest_gives_different_translations(command, tmp_path):
    (tmp_path / "g.txt").write_text("雷電箱 => spark box | flash case\n", "utf-8")
    translations = command("translate", "--glossary", "g.txt", "--nbest", 3, "雷電箱です。").stdout.strip().split("\t")
    assert 2 <= len(set(translations)) == len(translations) <= 3


def test_each_answer_comes_before_the_next_line_is_sent(command):
    with command.start("translate") as process:
        for label in (b"A", b"B"):
            process.stdin.write(label + ": 雨です。\n".encode())
            process.stdin.flush()
            assert process.stdout.readline().startswith(label + b": ")


def test_exit_codes(command, tmp_path):
    unknown = "ヌポゲラペを買いました。"
    assert [command("translate", *flags, unknown).returncode for flags in ((), ("--strict",))] == [0, 1]
    done = command("translate", "あ" * 10_001, "A: 雨です。")
    assert (done.returncode, done.stdout[:4]) == (1, "\nA: ")
    assert "line 1: the turn has 10,001 characters; the limit is 10,000" in done.stderr
    (tmp_path / "terms.lex").write_text("雨 => rain\n雪 snow\n", "utf-8")
    done = command("translate", "--rules", ".", "雨です。")
    assert (done.returncode, done.stdout, "terms.lex:2" in done.stderr) == (2, "", True)


@pytest.mark.parametrize("arguments", [("translate",), ("translate", "--json"), ("stage", "morph"), ("batch", "-")])
def test_control_characters_never_come_out_raw(command, arguments):
    done = command(*arguments, stdin="\x1b]0;title\x07 OK \x9b2J\u202e\n雨\x1b[31mです\x00\n")
    assert len(done.stdout.splitlines()) == 2
    assert not re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]", done.stdout + done.stderr)


@pytest.mark.parametrize("arguments", [("translate",), ("batch", "-"), ("stage", "morph")])
def test_a_closed_pipe_ends_quietly(command, arguments):
    with command.start(*arguments) as process:
        process.stdout.close()
        process.stdin.write(b"OK\n" * 5000)
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_translating_imports_nothing_heavy():
    run = subprocess.run([sys.executable, "-X", "importtime", "-m", "sltrans", "translate", "雨"], capture_output=True)
    imported = set(re.findall(r"\| +(\w+)", run.stderr.decode()))
    assert "fugashi" in imported
    assert imported.isdisjoint({"pydantic", "rich", "openpyxl", "sacrebleu", "distributed", "multiprocessing"})


def test_the_version_names_rules_and_dictionaries(command):
    assert re.fullmatch(
        r"sltrans [\d.]+ \(rules \w{16}, jamdict-data .*unidic-lite .*\)\n", command("--version").stdout
    )


def test_shell_completion(command):
    asked = {"_SLTRANS_COMPLETE": "bash_complete", "COMP_WORDS": "sltrans stage transfer:i", "COMP_CWORD": "2"}
    assert command(env=asked).stdout.split() == ["plain,transfer:ift", "plain,transfer:idiom"]


@pytest.mark.parametrize("name", [(), ("translate",), ("batch",), ("stage",)])
def test_the_examples_in_the_help_work(command, tmp_path, name):
    examples = command(*name, "--help").stdout.partition("Examples:\n")[2].partition("\n\n")[0]
    assert "sltrans" in examples
    script = f'set -eo pipefail\nsltrans() {{ "{sys.executable}" -m sltrans "$@"; }}\n{examples}'
    done = subprocess.run(["bash", "-c", script], cwd=tmp_path, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
