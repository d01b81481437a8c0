from html.parser import HTMLParser

import pytest

from sltrans.errors import display_width

BOUGHT = "私は傘を買いました。"
RULE = """on <reln> 買う in :PHASE :JAPANESE
  in= [[obje [[reln 帽子]]]]
  input.neg = +
end
"""


def test_every_stage_is_shown_with_its_rules(command, write):
    write("terms.lex", "# Shop talk\n傘 => brolly | gamp ; tool\n")
    out = command("explain", "A: 傘を買いましたか。", "B: 傘を買いました。", "--glossary", "terms.lex").stdout
    headings = [line for line in out.splitlines() if line in ("morph", "parse", "context", "generate")]
    assert headings == ["morph", "parse", "context", "generate"]
    assert "terms.lex:2" in out
    assert "supplied: agen of 買う = speaker (" in out
    assert any(line.split()[:2] == ["lost", "傘"] for line in out.splitlines())
    ranked = [line.split() for line in out.partition("\ngenerate\n")[2].splitlines() if line.split()[0][0].isdigit()]
    assert ranked[0][1] == "0.00" and ranked[0][-1] == "brolly."
    assert any(float(words[1]) < 0 and words[-1] == "gamp." for words in ranked)
    assert "\x1b" not in out


def test_a_word_leads_back_to_its_japanese(command):
    out = command("explain", BOUGHT, "--word", "Umbrella").stdout
    assert "comes from 傘 (2-3)" in out
    assert "傘 => umbrella" in out
    assert "買う =>" not in out


def test_a_supplied_pronoun_leads_back_to_its_reason(command):
    out = command("explain", "傘を買いましたか。", "--word", "you").stdout
    assert "supplied: agen of 買う = hearer" in out
    assert "rules/context/" in out


@pytest.mark.parametrize(
    ("file", "text", "sentence", "reason"),
    [
        ("a.rules", RULE, BOUGHT, "<obje reln> is 傘; the rule needs 帽子"),
        ("a.rules", RULE, "私は帽子を買いました。", "it fired:"),
        ("a.rules", RULE, "私は泳ぎました。", "no node has <reln> 買う"),
        ("a.lex", "Xが Y:foodを 買う => X pick Y up\n", "私は車を買いました。", "<obje> is 車, not food"),
        ("a.lex", "傘 => brolly ; if:neg\n", BOUGHT, "if:neg does not hold"),
        ("a.lex", "傘 => brolly\n傘 => gamp ; weight:2\n", BOUGHT, "mine/a.lex:2 wins"),
        ("a.lex", "帽子 => lid\n", BOUGHT, "it needs 帽子 (noun)"),
        (
            "analysis/a.lfg",
            "rule mine\n  VP -> [を comma] VP[]\n  ↓ ∈ (↑ args)\n",
            BOUGHT,
            "傘を as the dependent: lacks comma",
        ),
    ],
)
def test_why_not_names_the_obstacle(command, write, file, text, sentence, reason):
    write(f"mine/{file}", text)
    assert reason in command("explain", sentence, "--rules", "mine", "--why-not", f"mine/{file}:1").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((BOUGHT, "--word", "umbrela"), "did you mean umbrella?"),
        ((BOUGHT, "--why-not", "nothing"), "FILE:LINE"),
        ((BOUGHT, "--why-not", "absent.lex:1"), "no rule or lexicon file"),
        ((BOUGHT, "--why-not", "main.rules:9999"), "no rule at line 9999"),
        ((BOUGHT, "--html", "absent/page.html"), "absent/page.html"),
        ((" ",), "no text"),
    ],
)
def test_bad_requests_are_refused(command, arguments, message):
    done = command("explain", *arguments)
    assert done.returncode == 2
    assert message in done.stderr


def test_stepping_stops_and_runs_on_when_asked(command):
    stopped = command("explain", BOUGHT, "--step", stdin="\nq\n").stdout
    assert "\nparse\n" in stopped and "\ncontext\n" not in stopped
    finished = command("explain", BOUGHT, "--step", stdin="c\n")
    assert "\ngenerate\n" in finished.stdout
    assert finished.stderr.count("Enter") == 1


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.texts.append(data)


def test_the_page_has_both_trees_and_their_links(command, tmp_path):
    command("explain", BOUGHT, "--html", "page.html")
    page = Page((tmp_path / "page.html").read_text("utf-8"))
    assert {"私は", "傘を", "bought", "agen", "obje"} <= set(page.texts)
    assert sum(attributes.get("class") == "link" for _, attributes in page.tags) >= 3
    assert not any({"src", "href"} & attributes.keys() for _, attributes in page.tags)


def test_the_users_text_stays_text_on_the_page(command, tmp_path):
    text = '</title><script>alert(1)</script>傘を<img src=x onerror="alert(2)">買いました。'
    command("explain", text, "--html", "page.html")
    page = Page((tmp_path / "page.html").read_text("utf-8"))
    assert text in page.texts
    assert not {"script", "img"} & {tag for tag, _ in page.tags}


def test_the_table_of_words_is_aligned_under_japanese(command):
    lines = command("stage", "morph", "--pretty", stdin="ABCと消しゴムと傘\n").stdout.splitlines()
    columns = {display_width(line[: line.index(kind)]) for line in lines for kind in (" noun", " kind") if kind in line}
    assert len(lines) > 4 and len(columns) == 1
