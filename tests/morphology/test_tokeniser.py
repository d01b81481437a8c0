"""Typed text: protection, normalising and sentence splitting."""

import random
from pathlib import Path

import pytest

from sltrans.errors import RuleError
from sltrans.morphology.tokeniser import Tokeniser
from sltrans.resources import Resources

TOKENISER = Tokeniser(Resources())


def outline(text: str) -> list[str]:
    return [
        sentence.before + "".join(token.surface for token in sentence.tokens) + sentence.stop + sentence.after
        for sentence in TOKENISER.sentences(text)
    ]


@pytest.mark.parametrize(
    "literal",
    [
        *("https://example.org/a_(b)?x=1&y=2#top", "www.example.org", "https://example.org/wiki/京都"),
        *("a.b+c@example.co.jp", "@hana_01", "#旅行", "{{名前}}", "{0}", "%s", "%1$d", "${x}", "`ls -l`", "<br>"),
        *("/usr/local/bin", "C:\\Users\\花子\\a.txt", "見積_v2.xlsx", "192.168.0.1", "v1.2.3", "10²", "5kg", "○○"),
        *("Visual Studio Code", "Wi-Fi", "A4", "B2B", "C++", "Windows 11", "U.S.A.", "Ольга", "한국어", "नमस्ते", "🍎"),
    ],
)
def test_protected_text_is_one_token(literal: str) -> None:
    (sentence,) = TOKENISER.sentences(f"あとで{literal}を調べます。")
    token, particle = sentence.tokens[2:4]
    assert (token.tag, token.english, token.start, token.end) == ("literal", literal, 3, 3 + len(literal))
    assert particle.tag == "助詞-格助詞"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("ﾊﾟﾝとｹｰｷ", "パンとケーキ"),
        ("か\u3099っこう", "がっこう"),
        ("葛\U000e0100を煮る", "葛を煮る"),
        ("雨\0が\u200b降\ud800る", "雨が降る"),
        ("ＵＳＢを　挿す", "USBを挿す"),
        ("こゝろ", "こころ"),
        ("たゞの水", "ただの水"),
        ("たのしーーーい", "たのしい"),
        ("すごーい", "すごい"),
        ("行きますよ〜", "行きますよ"),
        ("そーですねー", "そうですね"),
        ("ありがとー", "ありがとう"),
        ("コーヒーーー", "コーヒー"),
        ("うーん", "うーん"),
        ("ぼーっとする", "ぼーっとする"),
        ("5㌔歩く", "5キロ歩く"),
    ],
)
def test_normalising(typed: str, expected: str) -> None:
    (sentence,) = TOKENISER.sentences(typed)
    assert outline(typed) == [expected]
    assert (sentence.tokens[0].start, sentence.tokens[-1].end) == (0, len(typed))


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("寒い。帰る？本当！？", ["寒い.", "帰る?", "本当?!"]),
        ("ええと……帰る…", ["ええと、帰る..."]),
        ("着いた😊また後で", ["着いた 😊", "また後で"]),
        ("今日は☀️暑い", ["今日は暑い ☀️"]),
        ("頼むm(_ _)m", ["頼む m(_ _)m"]),
        ("転んだwww", ["転んだ lol"]),
        ("転んだ（笑）。", ["転んだ. lol"]),
        ("彼の苦笑", ["彼の苦笑"]),
        ("・朝食つき", ["- 朝食つき"]),
        ("１．手を洗う", ["1. 手を洗う"]),
        ("【連絡】店を閉めます", ["連絡", "店を閉めます"]),
        ("***休業***", ["*** 休業 ***"]),
        ("昼食（和食）を頼む。", ["昼食を頼む.", "(和食)"]),
        ("姉は「眠い。帰る」と言った。", ["姉は眠い、帰ると言った."]),
        ("「眠い。帰る。」", ['"眠い.', '帰る."']),
        ("「来る？」「うん」", ["来る?", "うん"]),
        ("「閉じ忘れた", ['"閉じ忘れた']),
        ("承知しました 明日送ります", ["承知しました", "明日送ります"]),
        ("Thanks. 助かる", ["Thanks.", "助かる"]),
        ("Ｙｅｓ、ｐｌｅａｓｅ。", ["Yes, please."]),
        ("。。。？", ["...?"]),
        (" \n", []),
    ],
)
def test_sentences(typed: str, expected: list[str]) -> None:
    assert outline(typed) == expected


@pytest.mark.parametrize(
    "text", ["It's “fine”… (really)  at 9:30, #1 -- ok?!", "12,800", "👨‍👩‍👧", "(^_^)", "a <b>c</b>"]
)
def test_text_with_no_japanese_is_untouched(text: str) -> None:
    (sentence,) = TOKENISER.sentences(text)
    assert (sentence.tokens, sentence.before, sentence.stop, sentence.after) == ([], text, "", "")


def test_enclosures() -> None:
    text = "兄は「<i>青い</i>『海』を見た？」と聞いた"
    (sentence,) = TOKENISER.sentences(text)
    assert [(text[mark.start], text[mark.end - 1], *mark[2:]) for mark in sentence.enclosures] == [
        ("青", "た", '"', '"', True, "?"),
        ("青", "い", "<i>", "</i>", False, ""),
        ("海", "海", "'", "'", True, ""),
    ]


def test_token_fields() -> None:
    unknown, _, verb, *_ = TOKENISER.tag("ズヴォギャリンで帰った")
    assert (unknown.base, unknown.lemma, unknown.reading) == ("ズヴォギャリン", "ズヴォギャリン", "ずゔぉぎゃりん")
    assert (verb.base, verb.reading, verb.form, verb.conjugation) == ("帰る", "かえる", "連用形-促音便", "五段-ラ行")


FRAGMENTS = [
    *[
        "猫",
        "です",
        "を",
        "ー",
        "〜",
        "っ",
        "一",
        "十",
        "万",
        "3",
        "0",
        ".",
        ",",
        "、",
        "。",
        "?",
        "年",
        "月",
        "日",
        "時",
        "半",
        "分",
        "の",
        "第",
        "「",
        "」",
        "(",
        ")",
        "（",
        "）",
        "<b>",
        "</b>",
        "**",
        '"',
        "{",
        "}",
        "`",
        "@",
        "#",
        "%",
        "/",
        "-",
    ],
    *["a", "w", "笑", "ゞ", "ﾊ", "ﾞ", "㌔", "㈱", "😊", "^", "_", "…", "・", "http://", "\x00", "�", "\u200d", "️", "゙"],
    *" \n\t\u3000",
]


@pytest.mark.parametrize("seed", range(4))
def test_any_text_gives_sound_offsets(seed: int) -> None:
    chance = random.Random(seed)
    for _ in range(500):
        text = "".join(
            chance.choice(FRAGMENTS)
            if chance.random() < 0.9
            else chr(chance.randrange(chance.choice([0x3400, 0x110000])))
            for _ in range(chance.randrange(chance.choice([8, 40, 200])))
        )
        sentences = TOKENISER.sentences(text)
        for sentence in sentences:
            assert 0 <= sentence.start < sentence.end <= len(text)
            starts = [token.start for token in sentence.tokens]
            assert starts == sorted(starts)
            for span in [*sentence.tokens, *sentence.enclosures]:
                assert sentence.start <= span.start < span.end <= sentence.end
            printed = sentence.before + sentence.after + "".join(token.english for token in sentence.tokens)
            assert b"\0" not in printed.encode()
        surfaces = "".join(token.surface for sentence in sentences for token in sentence.tokens)
        assert "".join(outline(text)).count("猫") >= text.count("猫"), surfaces
        assert all(token.start < token.end for token in TOKENISER.tag(text))


@pytest.mark.parametrize(
    "unit",
    [
        "あ",
        "ア",
        "猫が鳴く",
        "雨で、",
        "一",
        "1",
        "1,",
        "a",
        "a.",
        "a ",
        "(",
        "「猫",
        "(猫)",
        "<b>",
        "ー",
        "w",
        "/a",
        "😊",
    ],
)
def test_long_turns_are_cut(unit: str) -> None:
    sentences = TOKENISER.sentences("猫" + unit * (10_000 // len(unit)))
    assert sentences
    assert all(len(sentence.tokens) <= 160 for sentence in sentences)


def test_a_fault_in_a_table_is_located(tmp_path: Path) -> None:
    (tmp_path / "analysis").mkdir()
    (tmp_path / "analysis" / "spellings.table").write_text("when  .\nrespell  <KANA>  x\n", "utf-8")
    with pytest.raises(RuleError, match="spellings.table:2.*KANA is not defined"):
        Tokeniser(Resources(tmp_path)).sentences("猫")


def test_terminal_colour_codes_are_dropped():
    assert outline("\x1b[1;32m会議\x1b[0mです。\x1b[K") == outline("会議です。")
